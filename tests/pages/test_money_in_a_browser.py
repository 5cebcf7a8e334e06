import pytest
from playwright.sync_api import expect

from tests.support.bank import detail, entry, statement

pytestmark = pytest.mark.django_db(transaction=True)


def test_a_correction_is_shown_old_beside_new_before_it_is_confirmed(desk, point, page, click, sign_in, rep):
    sign_in(rep)
    page.goto(point.get_absolute_url())
    click("Correct the reading")
    page.get_by_label("The right reading", exact=True).fill("6620")
    page.get_by_label("Reason").fill("A photo of the dials")
    click("Preview", "button")
    expect(page.get_by_role("row", name="15 Aug 2013 to 15 Sep 2013")).to_contain_text("310.00 m³210.00 m³")
    assert not desk.utility.bills(status="replaced")
    click("Confirm, and issue the corrected bills", "button")
    expect(page.get_by_text("meter M1 read 6620, not 6720")).to_be_visible()
    assert desk.utility.volumes() == [310, 210]


def test_a_bank_file_is_previewed_and_its_stray_payment_placed(desk, sitting, page, click, sign_in, admin):
    sign_in(admin)
    click("Payments")
    click("Load a bank file")
    content = statement(entry("100", detail(text="1001")), entry("43.81", detail(text="gas 01001")))
    page.get_by_label("File", exact=True).set_input_files({"name": "b.xml", "mimeType": "text/xml", "buffer": content})
    click("Preview", "button")
    expect(page.get_by_text("Credits in the file (CAD)").locator("+ dd")).to_have_text("143.81")
    click("Load the file", "button")
    page.get_by_role("row", name="In suspense").get_by_role("link").click()
    click("Move it here")
    page.get_by_label("Reason").fill("Its number, with a zero")
    click("Preview", "button")
    click("Move the payment", "button")
    expect(page.get_by_text("Overdue", exact=True).locator("+ dd")).to_have_text("$0.00")


def test_from_a_missed_bill_through_a_broken_agreement_to_interruption_and_reconnection(
    desk, sitting, page, click, sign_in, rep, admin
):
    def open_collections(user):
        sign_in(user)
        page.goto(sitting.account.get_absolute_url())
        page.get_by_text("Billing", exact=True).click()
        page.get_by_role("main").get_by_role("link", name="Collections").click()

    desk.night("2013-10-04")
    desk.do("make_print_batch")
    open_collections(rep)
    click("Make a payment agreement")
    page.get_by_label("Down payment").fill("49,78")
    click("Preview", "button")
    expect(page.get_by_role("row", name="4 Nov 2013")).to_contain_text("$80.00")
    click("Confirm the agreement", "button")
    expect(page.get_by_role("heading", level=1)).to_contain_text("Being kept")

    for night in ("2013-10-10", "2013-10-15"):
        desk.night(night)
    desk.on("2013-10-25")
    open_collections(admin)
    expect(page.get_by_role("row", name="Broken")).to_be_visible()
    page.get_by_role("row", name="Final notice").get_by_role("link", name="Record its proof").click()
    page.get_by_label("Delivered").check()
    page.get_by_label("Date").fill("2013-10-17")
    page.get_by_label("The proof").fill("RN123")
    click("Record its proof", "button")
    click("Approve the interruption")
    expect(page.get_by_role("alert")).to_contain_text("The earliest lawful date is 26 Oct 2013")

    desk.on("2013-10-28")
    sign_in(admin)
    click("Collections")
    click("Candidates")
    page.get_by_role("row", name="All are met").get_by_role("link").first.click()
    for step in ("Approve the interruption", "Dispatch it"):
        click(step)
        click(step, "button")
    click("Confirm at the door")
    page.get_by_label("Reading").fill("7150")
    click("Confirm, then turn the gas off", "button")

    sign_in(rep)
    page.goto(sitting.account.get_absolute_url())
    click("Gas is off for non-payment")
    # Two bills and the first late charge are $289.78, and the $50 charge is $57.49 with taxes.
    expect(page.get_by_role("row", name="To be paid")).to_contain_text("$347.27")
    click("Take a payment")
    page.get_by_label("Amount").fill("347.27")
    page.get_by_label("Cash").check()
    click("Take a payment", "button")
    page.goto(sitting.account.get_absolute_url())
    click("Turn on")
    click("Record it as done")
    page.get_by_label("Reading").fill("7150")
    click("Record it as done", "button")
    expect(page.get_by_text("Gas is on")).to_be_visible()
    assert desk.utility.faults() == {}
