import io

import pytest
from django.urls import reverse
from playwright.sync_api import expect
from pypdf import PdfReader

from accounts.models import Account
from jobs.close.lifecycle import advance
from jobs.close.run_chunk import run_chunk
from jobs.models import Chunk
from metering.models import Reading
from tests.support.desk import SIN
from tests.support.portal import NEW_HOME
from tests.support.portal_routes import page_addresses
from tests.support.routes import ROUTES
from tests.support.utility import PASSWORD

pytestmark = pytest.mark.django_db(transaction=True)


def test_a_rep_signs_in_finds_an_account_and_opens_its_bill_and_pdf(utility, page, sign_in, rep):
    utility.open(name="Éloïse Côté (made up)", start_date="2012-10-15")
    utility.open(account="1002", meter="M2", start_date="2012-10-15")
    utility.read({"2012-11-15": 1180})
    utility.close("2012-11-30")

    sign_in(rep)
    page.keyboard.press("/")
    page.keyboard.type("eloise COTE")
    page.keyboard.press("Enter")
    expect(page.get_by_role("heading", level=1)).to_have_text("Éloïse Côté (made up)")
    page.get_by_role("link", name="20 Nov 2012", exact=True).click()
    expect(page.locator(".due")).to_contain_text("$87.65")
    expect(page.get_by_role("row", name="100 to 320")).to_contain_text("80.00 m³ × 21.22 ¢/m³ = $16.98")

    pdf = page.request.get(page.get_by_role("link", name="PDF").get_attribute("href"))
    assert pdf.headers["content-type"] == "application/pdf"
    assert "$87.65" in PdfReader(io.BytesIO(pdf.body())).pages[0].extract_text()


def test_a_held_reading_leads_to_its_review(utility, page, sign_in, rep):
    account = utility.open()
    sign_in(rep)
    page.goto(account.get_absolute_url())
    page.get_by_role("link", name="Enter a reading").click()
    page.get_by_label("Reading", exact=True).fill("12345")
    page.get_by_role("button", name="Record the reading").click()
    expect(page.get_by_text("has 4 dials and cannot show 12345")).to_be_visible()
    expect(page.get_by_label("Reading", exact=True)).to_have_value("12345")

    page.get_by_label("Reading", exact=True).fill("900")
    page.get_by_role("button", name="Record the reading").click()
    expect(page.get_by_text("It is below the reading of 15 Jul 2013")).to_be_visible()
    page.get_by_label("Reject it").check()
    page.get_by_label("Reason").fill("The customer misread it")
    page.get_by_role("button", name="Record the decision").click()
    expect(page.get_by_role("row", name="0900")).to_contain_text("Rejected")


def test_an_admin_starts_a_close_and_watches_it_finish(utility, page, sign_in, admin):
    utility.open(start_date="2012-06-15")
    sign_in(admin)
    page.goto(reverse("closes"))
    page.get_by_role("link", name="Run the close").click()
    page.get_by_role("button", name="Issue the bills").click()
    expect(page.get_by_text("Running: 0 of 1 accounts")).to_be_visible()

    advance(run_chunk(Chunk.objects.get().pk).close_id)
    expect(page.get_by_text("Finished", exact=True)).to_be_visible()
    expect(page.get_by_role("row", name="Bill not issued")).to_contain_text("No tariff is in force")


@pytest.mark.slow
def test_every_page_is_accessible_and_fits_a_phone(world, page, sign_in, admin, as_admin, swap_in, violations):
    page.goto("/")
    found = violations()
    sign_in(admin)
    page.set_viewport_size({"width": 360, "height": 740})
    for address in ("/auth/password/change/", "/auth/2fa/", "/auth/2fa/totp/activate/"):
        page.goto(address)
        found += violations()
    for name in (name for name, route in ROUTES.items() if route.is_page):
        swap_in(ROUTES[name].address(name, world))
        found += violations("main")
        if page.evaluate("document.documentElement.scrollWidth > innerWidth"):
            found.append((name, "scrolls sideways"))
    assert found == []


def test_every_portal_page_is_accessible_and_fits_a_phone(desk, page, customer, violations):
    def look():
        found.extend(violations())
        if page.evaluate("document.documentElement.scrollWidth > innerWidth"):
            found.append((page.url, "scrolls sideways"))

    account, found = customer.account, []
    desk.do("record_tampering", account, details="Seal broken")
    desk.do("require_deposit", account, amount="20")
    desk.close_to("2013-10-20")
    desk.do("make_agreement", account)
    records = {"bill": account.bills.last(), "online_request": customer.do("start_service", **NEW_HOME)}
    page.set_viewport_size({"width": 360, "height": 740})
    for address in ("/portal/sign-up/x/", "/auth/password/reset/?next=/portal/", "/portal/"):
        page.goto(address)
        look()
    page.get_by_label("Courriel").fill(customer.user.email)
    page.get_by_label("Mot de passe").fill(PASSWORD)
    page.get_by_role("button", name="Se connecter").click()
    page.get_by_role("button", name="Français").click()
    page.get_by_role("button", name="English").wait_for()
    for address in ("/portal/?all", "/auth/password/change/", *page_addresses(account, records)):
        page.goto(address)
        look()
    # A step with faults, then a review.
    page.goto(reverse("portal:send_reading", args=[account.pk]))
    for reading, then in (("", "Ce champ est obligatoire"), ("1", "Ce relevé semble erroné")):
        page.get_by_label("Relevé du compteur").fill(reading)
        page.get_by_role("button", name="Continuer").click()
        page.get_by_text(then).wait_for()
        look()
    assert found == []


def test_from_a_request_to_a_deposit_a_first_bill_a_move_out_and_a_refund(desk, page, sign_in, rep, admin):
    def click(name, role="link"):
        page.get_by_role(role, name=name, exact=True).first.click()

    def open_account(user):
        sign_in(user)
        page.get_by_label("Find an account").fill("lavoie")
        page.keyboard.press("Enter")
        expect(page.get_by_role("heading", level=1)).to_have_text("Lavoie (made up)")

    utility = desk.utility
    utility.open_steady()
    utility.read({"2013-08-15": 6410, "2013-09-15": 6720})
    utility.close("2013-09-19")
    desk.do("set_prime_rate", percent="3", source="A bank")

    sign_in(rep)
    click("Move someone in")
    page.get_by_label("Address or meter").fill("1 rue exemple")
    click("Filter", "button")
    page.get_by_role("row", name="1 rue Exemple").get_by_role("link", name="Move someone in").click()
    page.get_by_label("Reading that the customer gives").fill("6770")
    page.get_by_label("Family name, or legal name").fill("Lavoie (made up)")
    page.get_by_label("Telephone", exact=True).fill("819 555-0160")
    page.get_by_label("English").check()
    page.get_by_label("Domestic").check()
    page.get_by_label("Yes").check()
    click("Save and check the request", "button")
    expect(page.get_by_role("listitem").filter(has_text="was not provided")).to_contain_text("Applies")
    expect(page.get_by_role("link", name="Require a deposit")).to_have_count(0)
    request_page = page.url

    sign_in(admin)
    page.goto(request_page)
    click("Require a deposit")
    page.get_by_label("Amount").fill("9999")
    click("Require it, and send the reasons", "button")
    expect(page.get_by_text("The deposit cannot be more than $287.62")).to_be_visible()
    page.get_by_label("Amount").fill("180,00")
    click("Require it, and send the reasons", "button")
    deposit_page = page.url
    page.goto(request_page)
    click("Accept the request")
    expect(page.get_by_role("alert")).to_contain_text("The deposit of $180.00 must be paid. (article 4.1.2)")
    page.goto(deposit_page)
    click("Receive cash")
    page.get_by_label("Social insurance number").fill(SIN)
    page.get_by_role("button", name="Receive cash").dblclick()
    expect(page.get_by_role("row", name="Received")).to_have_count(1)

    sign_in(rep)
    page.goto(request_page)
    click("Accept the request")
    click("Accept the request", "button")
    expect(page.get_by_text("The contract is formed")).to_be_visible()

    desk.on("2013-10-19")
    utility.read({"2013-10-15": 6770})
    utility.close("2013-10-18")
    open_account(rep)
    click("18 Oct 2013")
    # The fixed charge of $10.05 and the opening charge of $20, with taxes.
    expect(page.locator(".due")).to_contain_text("$34.55")
    expect(page.get_by_text("Deposit held").locator("+ dd")).to_have_text("$180.00")

    desk.on("2013-11-14")
    utility.pay("2013-10-25", "34.55", account=Account.objects.latest("id").number)
    open_account(rep)
    click("Move out")
    page.get_by_label("Final reading").fill("6770")
    click("End the contract", "button")
    expect(page.get_by_role("row", name="Final bill")).to_contain_text("$11.55")

    sign_in(admin)
    page.get_by_role("row", name="14 Dec 2013").get_by_role("link").click()
    click("Apply it to unpaid bills")
    page.get_by_label("Reason").fill("The final bill")
    click("Apply it to unpaid bills", "button")
    click("Return the deposit")
    page.get_by_label("By cheque").check()
    page.get_by_label("Cheque number").fill("501")
    click("Return the deposit", "button")
    # 180 × 0.41% × 55 ÷ 365 = 0.11
    expect(page.get_by_role("row", name="Returned by cheque")).to_contain_text("$0.11−$168.45")
    assert utility.faults() == {}


def test_readings_are_uploaded_with_their_columns_matched_and_a_preview(utility, page, sign_in, rep):
    utility.open()
    sign_in(rep)
    page.get_by_role("link", name="Upload a file").click()
    export = "End Date\tMeter Read\n8/9/2013\t1040\n9/10/2013\t1090\n".encode("utf-16")
    page.get_by_label("File").set_input_files({"name": "export.csv", "mimeType": "text/csv", "buffer": export})
    page.get_by_role("button", name="Preview").click()
    page.get_by_label("date", exact=True).select_option("End Date")
    page.get_by_label("reading", exact=True).select_option("Meter Read")
    page.get_by_label("Or the same meter").fill("M1")
    page.get_by_role("button", name="Preview again").click()
    expect(page.get_by_text("read both ways")).to_be_visible()
    page.get_by_label("Order of dates").select_option("Month, day, year")
    page.get_by_role("button", name="Preview again").click()
    expect(page.get_by_text("To add").locator("+ dd")).to_have_text("2")
    assert Reading.objects.count() == 1
    page.get_by_role("button", name="Load the file").click()
    expect(page.get_by_role("row", name="10 Sep")).to_contain_text("1090")


def test_the_accessibility_check_can_fail(page, violations):
    page.set_content('<html lang="en"><title>A page</title><main><input></main></html>')
    assert "label" in [rule for _address, rule, _nodes in violations()]
