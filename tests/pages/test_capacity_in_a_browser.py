import pytest
from playwright.sync_api import expect

from jobs.tasks import run_gas_days
from tests.support.shippers import Shipping, start_gas_days
from tests.support.utility import PASSWORD

pytestmark = pytest.mark.django_db(transaction=True)


def test_from_a_bid_through_a_curtailed_day_to_the_bill(desk, page, sign_in, admin, click, violations):
    def fill(answers):
        for label, answer in answers.items():
            page.get_by_label(label, exact=True).fill(answer)

    def confirm(name):
        click("Preview", "button")
        click(name, "button")

    def as_shipper(tab):
        page.context.clear_cookies()
        page.goto("/portal/sign-in/")
        page.locator("[name=login]").fill(user.email)
        page.locator("[name=password]").fill(PASSWORD)
        page.keyboard.press("Enter")
        click(tab)

    def as_staff(tab):
        sign_in(admin)
        click("Shippers")
        click(tab)

    desk.at("2026-08-25 10:00")
    shipping = Shipping(desk, start_gas_days(desk), "2026-08-25")
    user = desk.do("give_shipper_access", shipping.shipper, email="desk@example.com", name="Desk").user
    user.set_password(PASSWORD)
    user.save()
    for name in ("same_day_index", "billing_month_index"):
        shipping.post(name, "2", date="2026-09-01")
    auction = desk.do("post_capacity", shipping.pipeline, name="Autumn", method="present_value")
    days = {"first_day": "2026-09-01", "last_day": "2026-10-31"}
    desk.do("add_lot", auction, service="FRS", form="seasonal", point="WMBLY", quantity=100, floor=12, **days)
    desk.do("publish_posting", auction, closing_day="2026-08-28")

    as_shipper("Bids")
    click("Place a bid")
    fill({"Daily quantity (10³m³)": "100", "Demand charge ($/10³m³ a day)": "11"})
    click("Send the bid", "button")
    expect(page.get_by_text("at least the floor of 12")).to_be_visible()
    fill({"Demand charge ($/10³m³ a day)": "13"})
    click("Send the bid", "button")
    expect(page.get_by_role("row", name="Standing")).to_contain_text("$13.00")
    assert violations() == []

    desk.at("2026-08-31 10:00")
    as_staff("Capacity postings")
    click("Autumn")
    click("Award the bids")
    confirm("Award the bids")
    expect(page.get_by_role("row", name="Awarded in full")).to_be_visible()
    as_shipper("Gas day")
    click("Nominate transportation")
    fill({"First gas day": "2026-09-01", "Daily quantity (GJ)": "4000"})
    click("Send the nomination", "button")
    expect(page.get_by_text("It waits for the next cycle.")).to_be_visible()

    desk.at("2026-08-31 18:05")
    run_gas_days()
    desk.at("2026-09-01 15:00")
    as_staff("Gas day")
    click("Curtail")
    page.get_by_label("Location").select_option("WMBLY")
    page.get_by_label("Within the pipeline's control").check()
    fill({"Capacity left (GJ a day)": "3000", "Last gas day": "2026-09-01", "Description": "Compressor"})
    confirm("Curtail")
    expect(page.get_by_role("row", name="GTC 16.1(c)(vi)")).to_contain_text("3,000 of 4,000 GJ")
    assert violations() == []
    as_shipper("Pool account")
    expect(page.get_by_text("heading 2,840 GJ out of tolerance")).to_be_visible()
    assert violations() == []

    desk.at("2026-11-01 12:05")
    shipping.measure("2026-09-01", gj=3030)
    for _month in range(2):
        desk.do("close_pipeline_month", shipping.pipeline)
    shipping.post("prime_rate", "6.3")
    desk.close_to("2026-11-21")
    as_shipper("20 Oct 2026")
    # 100 × $13 × 30 + 75 × $0.96, five days' fee on 2,840 GJ, and that gas bought at half of $2. With GST.
    expect(page.locator(".due")).to_contain_text("$40,429.20")
    page.go_back()
    click("20 Nov 2026")
    expect(page.get_by_role("row", name="Demand charge credit").first).to_contain_text("−$325.00")
    assert desk.utility.faults() == {}
