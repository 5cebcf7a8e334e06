import pytest
from django.urls import reverse
from playwright.sync_api import expect

from accounts.add_user import add_user
from accounts.models import Role
from tests.support.plant import RATE_9, Plant
from tests.support.utility import PASSWORD

pytestmark = pytest.mark.django_db(transaction=True)


def test_one_admin_drafts_a_tariff_and_another_approves_it(sitting, page, click, sign_in, admin):
    sign_in(admin)
    click("Tariff")
    click("Draft a version")
    expect(page.get_by_label("Takes effect on")).to_have_value("2013-10-01")
    click("Draft a version", "button")
    click("Set the price of gas")
    page.get_by_label("Natural gas supply").fill("12")
    click("Save", "button")
    click("Work out its effect")
    click("Work out its effect", "button")
    # Two bills of 310 m³, at 12 ¢ in place of 9.91 ¢.
    expect(page.get_by_role("row", name="Total")).to_contain_text("$12.96")
    click("Approve the version")
    expect(page.get_by_role("alert")).to_contain_text("another admin")

    sign_in(add_user(email="second@example.com", name="", role=Role.ADMIN, password=PASSWORD))
    click("Tariff")
    click("1 Oct 2013")
    click("Approve the version")
    click("Approve the version", "button")
    expect(page.get_by_role("heading", level=1)).to_contain_text("Approved")


def test_an_admin_orders_a_curtailment(desk, page, click, sign_in, admin):
    plant = Plant(desk, RATE_9)
    sign_in(admin)
    page.goto(reverse("contract", args=[plant.contract.pk]))
    click("Order a curtailment")
    page.get_by_label("How, and to whom").fill("By telephone, to the foreman")
    page.get_by_label("Starts on").fill("2013-09-20")
    page.get_by_label("Starts at").fill("13:00")
    click("Order a curtailment", "button")
    # It is noon, and the tariff asks for two hours of notice.
    expect(page.get_by_role("main").locator("form")).to_contain_text("20.2.3.1")
    page.get_by_label("Starts at").fill("15:00")
    click("Order a curtailment", "button")
    expect(page.get_by_role("row", name="2001")).to_contain_text("By telephone, to the foreman")
    assert plant.account.letters.count() == 1
