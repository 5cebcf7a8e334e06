import io

import pytest
from django.urls import reverse
from playwright.sync_api import expect
from pypdf import PdfReader

from jobs.close.lifecycle import advance
from jobs.close.run_chunk import run_chunk
from jobs.models import Chunk
from tests.support.routes import ROUTES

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
    page.get_by_role("link", name="20 Nov 2012").click()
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


def test_every_page_is_accessible_and_fits_a_phone(world, page, sign_in, admin, violations):
    page.goto("/")
    found = violations()
    sign_in(admin)
    page.set_viewport_size({"width": 360, "height": 740})
    for name in (name for name, route in ROUTES.items() if route.is_page):
        page.goto(ROUTES[name].address(name, world))
        found += violations()
        if page.evaluate("document.documentElement.scrollWidth > innerWidth"):
            found.append((name, "scrolls sideways"))
    assert found == []
