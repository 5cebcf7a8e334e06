import os

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import sync_playwright

from tests.support.browser import find_browser
from tests.support.utility import PASSWORD

WCAG = {
    "runOnly": ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"],
    "resultTypes": ["violations"],
    "preload": False,
}
AXE = Axe().axe_script
_SWAP = """([address, html]) => {
    history.replaceState(null, "", address);
    const other = new DOMParser().parseFromString(html, "text/html");
    document.querySelector("main").replaceWith(other.querySelector("main"));
    scrollTo(0, 0);
}"""
OFFLINE = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        program = find_browser(playwright)
        if not program:
            (pytest.fail if os.environ.get("GASBOOK_REQUIRE_BROWSER") else pytest.skip)("no Chromium was found")
        yield playwright.chromium.launch(executable_path=program, args=OFFLINE)


@pytest.fixture
def browser_options():
    return {}


@pytest.fixture
def page(browser, live_server, settings, browser_options):
    # The live server's threads would keep their connections, and with them the test database.
    settings.DATABASES["default"]["CONN_MAX_AGE"] = 0
    with browser.new_context(base_url=live_server.url, locale="en-CA", **browser_options) as context:
        page, faults = context.new_page(), []
        page.set_default_timeout(20_000)
        page.on("pageerror", lambda error: faults.append(error))
        page.on("response", lambda response: response.status in (404, 500) and faults.append(response.url))
        page.on("console", lambda line: "Content Security Policy" in line.text and faults.append((page.url, line.text)))
        yield page
        assert faults == []


@pytest.fixture
def click(page):
    def click(name, role="link"):
        # On a busy machine, a click on a page that is still loading can be lost.
        page.wait_for_load_state()
        page.get_by_role(role, name=name, exact=True).first.click()

    return click


@pytest.fixture
def sign_in(page):
    def sign_in(user):
        page.context.clear_cookies()
        page.goto("/")
        page.get_by_label("Email").fill(user.email)
        page.get_by_label("Password").fill(PASSWORD)
        page.get_by_role("button", name="Sign in").click()
        page.get_by_role("heading", name="Today").wait_for()

    return sign_in


@pytest.fixture
def swap_in(page, client):
    """Puts another staff page's content in the open one, which keeps its stylesheets and axe loaded."""

    def swap_in(address):
        response = client.get(address, follow=True)
        assert response.status_code == 200, address
        page.evaluate(_SWAP, [address, response.text])

    return swap_in


@pytest.fixture
def violations(page):
    def violations(within="html"):
        if not page.evaluate("() => !!window.axe"):
            page.evaluate(AXE)
        # The library would also carry back every rule that passed, which takes as long as running them.
        found = page.evaluate("given => axe.run(...given).then(results => results.violations)", [within, WCAG])
        return [(page.url, each["id"], [node["html"] for node in each["nodes"][:3]]) for each in found]

    return violations
