"""What the bill shows, on the page and in the PDF."""

import io
import re
from decimal import Decimal as D
from html import unescape

import pytest
from django.utils import translation
from pypdf import PdfReader

from accounts.models import Book, Entry
from accounts.next_bill import leave_charge
from accounts.post import Movement, NewEntry, post_entries
from billing.presentation.document import bill_pdf
from tests.support.utility import day

COMPANY = {
    "name": "Made-up Gas",
    "address": "9 rue du Gaz",
    "phone": "819 555-0110",
    "emergency_phone": "819 555-0111",
    "gst_number": "111111111 RT0001",
    "qst_number": "2222222222 TQ0001",
}


def tidy(text):
    return re.sub(r"\s+", " ", text)


def pdf_text(bill):
    return tidy(" ".join(page.extract_text() for page in PdfReader(io.BytesIO(bill_pdf(bill))).pages))


def page_text(client, bill):
    return tidy(unescape(re.sub(r"<[^>]+>", " ", client.get(bill.get_absolute_url()).text)))


@pytest.fixture
def full_bill(utility):
    """The second bill of a Rate 3 account that is behind, with a deposit and a contribution."""
    utility.load("company", COMPANY)
    account = utility.open(rate="3", subscribed_m3="1000", load_factor="60", billing_address="PO Box 5, Hull")
    utility.read({"2013-08-15": 1000, "2013-09-15": 1100})
    utility.pay("2013-09-03", "37.77")
    deposit = [Movement(Book.TRUST, D(500)), Movement(Book.DEPOSITS, D(-500), account.pk)]
    post_entries([NewEntry(Entry.Kind.OPENING_BALANCE, day("2013-08-01"), "", deposit)])
    for code, amount in {"late_charge": "3.00", "contribution": "250.00", "deposit_interest": "-2.05"}.items():
        leave_charge(key=code, account_id=account.pk, code=code, amount=D(amount), article="", on=day("2013-09-05"))
    utility.close("2013-09-30")
    return utility.bills()[1]


# 206.80 + 8.55 + 5.67 + 9.91 + 250.00 = 480.93 taxable; GST 24.05; QST 47.97; 0.95 untaxed; 200.00 carried forward.
ITEMS_OF_ARTICLE_6_2_4 = [
    "Customer service 819 555-0110",
    "emergency, day and night 819 555-0111",
    "Billing date 18 September 2013",
    "Made-up Customer",
    "Account number 1001",
    "Meter M1",
    "Service address 1 rue Exemple, Gatineau",
    "PO Box 5, Hull",
    "Rate 3, low volume firm service",
    "Billing period 15 Aug 2013 to 15 Sep 2013 (31 days)",
    "Consumption 100.00 m³, actual",
    "Amount due $753.90",
    "Amount in arrears $200.00 Late payment charge $3.00",
    "Due date 3 October 2013",
    "Gas used (m³)",
    "Monthly fixed charge 1,000 m³ × 20.68 ¢/m³ = $206.80 14.2.1.1",
    "Minimum annual obligation 219,000 m³",
    "Last payment $37.77 on 3 Sep 2013",
    "Financial contribution $250.00",
    "Deposit held $500.00 Interest paid on the deposit $2.05",
]
ALSO = ["111111111 RT0001", "2222222222 TQ0001", "Payment stub", "19.56% a year", "payment agreement", "1 July 2012"]


def test_the_page_and_the_pdf_show_all_twenty_items(full_bill, as_rep):
    assert len(ITEMS_OF_ARTICLE_6_2_4) == 20
    for text in (page_text(as_rep, full_bill), pdf_text(full_bill)):
        assert [item for item in ITEMS_OF_ARTICLE_6_2_4 + ALSO if item not in text.replace("Sept ", "Sep ")] == []


def test_the_pdf_is_tagged_titled_and_the_same_each_time(full_bill):
    content = bill_pdf(full_bill)
    reader = PdfReader(io.BytesIO(content))
    root = reader.trailer["/Root"]
    assert (bool(root["/MarkInfo"]["/Marked"]), "/StructTreeRoot" in root, root["/Lang"]) == (True, True, "en-CA")
    assert b"pdfuaid" in root["/Metadata"].get_data()
    assert (reader.metadata.title, len(reader.pages)) == ("Natural gas bill 1001-0002", 2)
    assert bill_pdf(full_bill) == content


def test_every_surface_rounds_alike(utility, as_rep):
    # 10.05 of fixed charge and this fee make $140.00 taxable.
    account = utility.open()
    utility.read({"2013-08-15": 1000})
    leave_charge(
        key="x", account_id=account.pk, code="contribution", amount=D("129.95"), article="", on=day("2013-08-01")
    )
    utility.close("2013-08-31")
    (bill,) = utility.bills()

    for text in (page_text(as_rep, bill), pdf_text(bill)):
        assert "= $7.00 $7.00 QST $140.00 × 9.975% = $13.97 $13.97 Total of new charges $160.97" in text
    served = as_rep.get(f"/api/v1/bills/{bill.pk}/").json()
    assert (served["gst"], served["qst"], served["total"]) == ("7.00", "13.97", "160.97")
    posted = dict(bill.entry.postings.values_list("book", "amount"))
    assert (posted[Book.GST], posted[Book.QST], posted[Book.RECEIVABLE]) == (D("-7.00"), D("-13.97"), D("160.97"))


def test_the_pdf_follows_the_customers_language_not_the_clerks(utility):
    utility.open(language="", opening_balance="1223.01")
    utility.read({"2013-08-15": 1000})
    utility.close("2013-08-31")
    with translation.override("en"):
        assert "Montant total à payer 1 234,56 $ Date d’échéance 4 septembre 2013" in pdf_text(utility.bills()[0])


@pytest.mark.parametrize(
    "name", ['#panic("x") *bold* $x$ @ref <b>\\', "<script>alert(1)</script>", 'O\'Neil & "Fils" {x} %s']
)
def test_a_name_stays_text(utility, as_rep, name):
    utility.open(name=name, service_address=name)
    utility.close("2013-08-31")
    (bill,) = utility.bills()
    assert name in pdf_text(bill)
    assert name in page_text(as_rep, bill)


def test_a_name_in_another_script_still_gets_its_pdf(utility):
    utility.open(name="Wang 王 🔥 ᐊᓂᔑ")
    utility.close("2013-08-31")
    assert "Wang" in pdf_text(utility.bills()[0])


def test_an_estimate_and_its_correction_explain_themselves(utility, as_rep):
    utility.open_steady()
    utility.read({"2013-09-15": 6390})
    utility.close("2013-09-30")
    original, corrected = page_text(as_rep, utility.bills(status="replaced")[0]), pdf_text(utility.bills()[0])

    for shown in ("310.00 m³, estimated", "own history", "10 m³/day × 31 days = 310.00 m³", "replaced by 1001-0002"):
        assert shown in original
    for shown in (
        "Corrected bill",
        "replaces bill 1001-0001",
        "290.00 m³ × 310.00 m³ ÷ 620.00 m³ = 145.00 m³",
        "Specimen",
    ):
        assert shown in corrected
