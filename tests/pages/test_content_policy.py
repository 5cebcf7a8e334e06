"""The `page` fixture fails any browser test in which the policy blocks something. These are the libraries' pages."""

import re
from pathlib import Path

import pytest
from playwright.sync_api import expect


def test_every_kind_of_answer_carries_the_policy(as_admin):
    for address in ("/", "/portal/", "/admin/", "/api/docs/", "/api/v1/accounts/", "/nothing/", "/auth/2fa/"):
        policy = as_admin.get(address)["Content-Security-Policy"]
        assert policy.startswith("default-src 'none'; script-src 'self'; style-src 'self';")
        assert "unsafe" not in policy


def test_no_template_has_an_inline_script_or_style(settings):
    inline = re.compile(r"""<style|<script(?![^>]* src=)|\s(style|on[a-z]+|hx-on\S*)=["']|javascript:""")
    markup = {
        path: re.sub(r"{%.*?%}", "", path.read_text()) for path in Path(settings.BASE_DIR, "templates").rglob("*.html")
    }
    assert (len(markup) > 20, [path.name for path, text in markup.items() if inline.search(text)]) == (True, [])


@pytest.mark.django_db(transaction=True)
def test_the_api_reference_and_the_admin_work_under_it(page, sign_in, admin):
    sign_in(admin)
    page.goto("/api/docs/")
    holders = page.locator(".opblock-get", has=page.locator('[data-path="/api/v1/account-holders/"]'))
    holders.locator(".opblock-summary-control").click()
    holders.get_by_role("button", name="Try it out").click()
    holders.get_by_role("button", name="Execute").click()
    expect(holders.locator(".live-responses-table")).to_contain_text('"count": 0')

    page.goto("/admin/core/closingday/add/")
    page.locator(".datetimeshortcuts a").first.click()
    page.get_by_label("Name").fill("Inventory")
    page.get_by_role("button", name="Save", exact=True).click()
    expect(page.locator("#result_list")).to_contain_text("Inventory")

    injected = "document.body.append(Object.assign(document.createElement('script'), {text: 'window.ran = true'}))"
    unwatched = page.context.new_page()
    unwatched.goto("/")
    unwatched.evaluate(injected)
    assert unwatched.evaluate("window.ran") is None
