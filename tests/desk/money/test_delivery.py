import io
from decimal import Decimal as D

import pytest
from pypdf import PdfReader

from core.models import Delivery, PrintBatch
from core.outbox import email_waiting_documents
from core.printing import batch_pdf
from core.tasks import print_todays_mail
from tests.support.utility import amounts


def pages(batch):
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(batch_pdf(batch))).pages]


@pytest.fixture
def paperless(desk, account):
    desk.do("edit_customer", account.customers()[0], email="made-up@example.com")
    desk.do("edit_account", account, paperless=True)
    desk.on("2013-10-16")
    desk.utility.read({"2013-10-15": 7030})
    desk.night("2013-10-18")


@pytest.mark.parametrize(
    ("high_pressure", "day_before", "sent"), [("no", "2013-10-20", "2013-10-21"), ("yes", "2013-10-25", "2013-10-28")]
)
def test_a_bill_of_friday_18_october_goes_out_on_its_day(desk, high_pressure, day_before, sent, monkeypatch):
    monkeypatch.setattr("core.tasks.draw_print_batch.delay", lambda batch_id: None)
    desk.utility.open(start_date="2013-09-15", high_pressure=high_pressure)
    desk.on("2013-10-16")
    desk.utility.read({"2013-10-15": 1100})
    desk.night("2013-10-18")
    for today, batches in ((day_before, 0), (sent, 1), (sent, 1)):
        desk.on(today)
        print_todays_mail()
        assert PrintBatch.objects.count() == len(desk.utility.work("print_batch")) == batches
    assert "1001-0001" in pages(PrintBatch.objects.get())[0]


def test_a_bill_is_emailed_on_its_day_and_a_bounce_puts_it_on_paper(desk, account, paperless, mailoutbox):
    email_waiting_documents()
    assert mailoutbox == []
    desk.on("2013-10-21")
    email_waiting_documents()
    (sent,) = mailoutbox
    assert (sent.subject, sent.attachments[0].filename) == ("Natural gas bill 1001-0003", "1001-0003.pdf")
    assert "Due date: 4 November 2013" in sent.body

    desk.do("record_bounce", email="Made-up@example.com")
    account.refresh_from_db()
    assert "1001-0003" in pages(desk.do("make_print_batch"))[0]
    assert (account.paperless, len(desk.utility.work("email_failed"))) == (False, 1)


def test_a_bill_sent_again_follows_the_customer(desk, account):
    desk.do("edit_account", account, billing_address="9 rue Neuve")
    desk.do("resend_bill", desk.utility.bills()[0], by="print")
    cover, bill, _working = pages(desk.do("make_print_batch"))
    assert ("9 rue Neuve" in cover, "9 rue Neuve" in bill) == (True, False)


@pytest.mark.parametrize("by_email", [True, False])
def test_one_customers_bills_go_together_at_a_cost_that_was_announced(desk, account, by_email, mailoutbox):
    customer, other = account.customers()[0], desk.utility.open(account="1002", meter="M2", start_date="2013-09-15")
    assert "two accounts" in desk.refused("group_bills", customer, mailing_address="Head office")
    other.holders.update(customer=customer)
    desk.do("edit_customer", customer, email="made-up@example.com")
    desk.do("group_bills", customer, mailing_address="Head office", by_email=by_email, monthly_cost="2")
    desk.night("2013-10-18")
    desk.on("2013-10-21")
    email_waiting_documents()
    covers = [page for page in pages(desk.do("make_print_batch")) if "Documents enclosed" in page]
    if by_email:
        assert ([len(sent.attachments) for sent in mailoutbox], covers) == ([2], [])
    else:
        assert [("Head office" in page, "1001-0003" in page, "1002-0001" in page) for page in covers] == [(True,) * 3]
    desk.night("2013-11-20")
    assert [amounts(bill, "bill_grouping") for bill in desk.utility.bills()[-2:]] == [[], ["2.00"]]


def test_corrected_bills_and_their_letter_make_one_email(desk, point, paperless, mailoutbox):
    desk.do("correct_factors", point.installations.get(), multiplier="2", reason="A plate")
    desk.on("2013-10-21")
    email_waiting_documents()
    assert [(len(sent.attachments), sent.subject[:10]) for sent in mailoutbox] == [(5, "The result")]
    assert not Delivery.objects.filter(sent_at=None).exists()


def test_a_due_date_is_extended_within_a_limit_and_survives_a_correction(desk, account, point):
    august = desk.utility.bills()[0]
    assert "must be from" in desk.refused("extend_due_date", august, new_date="2013-10-05", reason="Away")
    assert str(desk.do("extend_due_date", august, new_date="2013-09-28", reason="Away").new_date) == "2013-09-30"
    assert [desk.utility.standing(on).overdue for on in ("2013-09-19", "2013-09-30", "2013-10-01")] == [
        D("143.81"),
        0,
        D("143.81"),
    ]
    desk.do("correct_factors", point.installations.get(), multiplier="0.5", reason="A plate")
    assert desk.utility.standing("2013-09-30").overdue == 0
