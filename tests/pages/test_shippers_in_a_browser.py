import pytest
from playwright.sync_api import expect

from pipelines.models import ServiceAgreement
from tests.support.shippers import Shipping, operate

pytestmark = pytest.mark.django_db(transaction=True)


def test_from_an_agreement_to_a_bill_a_default_and_its_cure(desk, page, sign_in, admin, click, violations):
    def fill(answers):
        for label, answer in answers.items():
            page.get_by_label(label, exact=True).fill(answer)

    def from_menu(menu, name):
        page.locator("summary", has_text=menu).click()
        click(name)

    def back_to_shipper():
        page.get_by_role("link", name="Expéditeur fictif").first.click()

    def open_shipper():
        sign_in(admin)
        page.get_by_label("Find an account").fill("expediteur")
        page.keyboard.press("Enter")

    desk.on("2026-09-01")
    shipping = Shipping(desk, operate(desk, "alliance"), creditworthy=False)
    open_shipper()
    from_menu("Request service", "Request firm service")
    page.get_by_label("Firm receipt service").check()
    page.get_by_label("Long-term").check()
    page.get_by_label("Receipt point").select_option("WMBLY")
    fill({"First day": "2026-09-01", "Last day": "2031-08-31", "Daily quantity (10³m³)": "100"})
    click("Save and check the request", "button")
    expect(page.get_by_role("listitem").filter(has_text="creditworthy")).to_contain_text("Not met")
    back_to_shipper()
    click("Assess its credit")
    page.get_by_label("Rating agency").select_option("S&P")
    fill({"Credit rating": "BBB-"})
    click("Save", "button")
    number = ServiceAgreement.objects.get().number
    click(number)
    click("Sign the agreement")
    click("Sign the agreement", "button")
    expect(page.get_by_role("row", name="WMBLY")).to_contain_text("$390.84")

    desk.on("2026-10-01")
    open_shipper()
    click(number)
    click("Daily quantities")
    click("Upload daily quantities")
    days = "agreement,date,allocated\n" + "".join(f"{number},2026-09-{day:02},100\n" for day in range(1, 31))
    page.get_by_label("File", exact=True).set_input_files(
        {"name": "d.csv", "mimeType": "text/csv", "buffer": days.encode()}
    )
    click("Preview", "button")
    click("Load the file", "button")
    page.get_by_role("status").wait_for()

    desk.close_to("2026-11-04")
    open_shipper()
    click("20 Oct 2026")
    # ($39,084.00 + 3,000 × $0.96) × 1.05
    expect(page.locator(".due")).to_contain_text("$44,062.20")
    assert violations() == []
    page.go_back()
    from_menu("More", "Serve a default notice")
    page.get_by_label("A bill is unpaid").check()
    click("Serve a default notice", "button")
    click("Record its receipt")
    fill({"Notice received": "2026-11-04", "Proof": "Read receipt"})
    click("Record its receipt", "button")
    click("Suspend service")
    expect(page.get_by_role("alert")).to_contain_text("until 9 Nov 2026")
    suspending = page.url

    desk.close_to("2026-11-10")
    sign_in(admin)
    page.goto(suspending)
    fill({"Reason": "Still unpaid"})
    click("Suspend service", "button")
    back_to_shipper()
    expect(page.get_by_role("row", name=number)).to_contain_text("Suspended")
    shipping.pay("2026-11-10", "44062.20")
    page.reload()
    expect(page.get_by_role("row", name=number)).to_contain_text("In force")
    expect(page.get_by_text("Remedied", exact=True)).to_be_visible()
    assert desk.utility.faults() == {}
