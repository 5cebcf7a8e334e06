from decimal import Decimal as D

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from accounts.models import Account, PendingCharge
from collection.models import Notice
from collection.nightly import review_accounts
from core.business_date import today
from core.printing import batch_pdf
from core.tables import BadFile
from jobs.export import EXPORTS, Scope
from tests.support.prices import month_of
from tests.support.utility import amounts, bill_text, letter_text, pdf_text


def notices():
    return [(each.kind, str(each.date)) for each in Notice.objects.filter(withdrawn_date=None)]


def late_charges():
    return [str(each.amount) for each in PendingCharge.objects.filter(code="late_charge").order_by("id")]


def test_the_customer_who_never_pays(desk):
    desk.utility.open(account="2001", meter="M2001", dials=6, start_date="2012-09-15")
    desk.utility.read({"2012-10-15": 1090, "2012-11-14": 1290, "2012-12-16": 1640, "2013-01-15": 2060}, "M2001")
    desk.utility.close("2013-01-31")
    bills = desk.utility.bills("2001")
    assert [(str(bill.bill_date), str(bill.due_date)) for bill in bills] == [
        ("2012-10-18", "2012-11-02"),
        ("2012-11-20", "2012-12-05"),
        ("2012-12-19", "2013-01-03"),
        ("2013-01-18", "2013-02-04"),
    ]
    assert [amounts(bill, "late_charge") for bill in bills[:3]] == [[], ["0.75"], ["2.20"]]
    assert ([bill.total for bill in bills[:2]], amounts(bills[2], "notice_fee")) == (
        [D("50.06"), D("96.73")],
        ["3.00"] * 2,
    )
    exported = [
        (row["kind"], str(row["date"]), row["amount"], str(row["pay_by"]))
        for row in EXPORTS["notices"].records(Scope(None, today()))
    ]
    assert exported == [
        ("initial", "2012-12-06", D("146.79"), "2012-12-16"),
        ("final", "2012-12-17", D("146.79"), "2012-12-27"),
    ]
    assert "Reminder: $50.06 is overdue" in bill_text(bills[1])
    assert not any(each.letter.deliveries.exists() for each in Notice.objects.all())


def test_a_live_notice_goes_on_paper_and_says_what_the_tariff_asks(desk, account):
    desk.do("edit_customer", account.customers()[0], email="made-up@example.com")
    desk.do("edit_account", account, paperless=True)
    desk.night("2013-10-03")
    (coming,) = desk.api.get(reverse("api-notices-coming")).json()["results"]
    assert (coming, notices()) == ({"account": "1001", "kind": "initial", "date": "2013-10-04", "amount": "289.78"}, [])
    desk.night("2013-10-04")
    printed = pdf_text(batch_pdf(desk.do("make_print_batch")))
    for words in ("may be interrupted", "$289.78", "14 Oct 2013", "payment agreement", "19.56% a year", "$3.00"):
        assert words in printed
    desk.night("2013-10-14")
    desk.night("2013-10-15")
    assert "to your home may be interrupted" in letter_text(Notice.objects.last().letter)
    assert "From 1 December to 1 March" in letter_text(Notice.objects.last().letter)


def test_a_business_gets_its_own_wording(desk):
    desk.utility.open(use="other", rate="1", opening_balance="500")
    desk.close_to("2013-10-20")
    told = letter_text(Notice.objects.get(kind="final").letter)
    assert ("these premises" in told, "1 December" in told) == (True, False)


def test_a_customer_in_credit_is_not_chased(desk):
    desk.utility.open(opening_balance="-200")
    desk.utility.read({"2013-08-15": 1310, "2013-09-15": 1310})
    desk.close_to("2013-10-16")
    assert (late_charges(), notices()) == ([], [])


@pytest.mark.parametrize(("paid", "sent"), [("118.81", 1), ("118.82", 0)])
def test_a_notice_needs_25_dollars_of_the_reminded_amount(desk, account, paid, sent):
    desk.utility.pay("2013-09-20", paid)
    desk.close_to("2013-10-05")
    assert len(notices()) == sent


@pytest.mark.parametrize(("paid_on", "charges"), [("2013-10-03", ["2.16"]), ("2013-10-04", ["2.16", "4.35"])])
def test_the_late_charge_looks_at_the_end_of_the_due_date(desk, account, paid_on, charges):
    desk.on("2013-10-05")
    desk.utility.pay(paid_on, "289.78")
    desk.close_to("2013-10-06")
    assert (late_charges(), notices()) == (charges, [])


def test_no_amount_bears_the_charge_twice_in_one_cycle(desk, account, sitting):
    desk.on("2013-09-25")
    desk.do("move_out", sitting, end_date="2013-09-25", reading="6820")
    last = desk.utility.bills()[-1]
    desk.close_to("2013-10-12")
    assert late_charges() == ["2.16", "4.35", f"{last.total * D('0.015'):.2f}"]


def test_missed_nights_move_collections_on_by_one_stage_and_a_repeat_by_none(desk, account):
    desk.night("2013-11-28")
    review_accounts([account.pk], on=today(), live=True)
    assert (notices(), late_charges()) == ([("initial", "2013-11-28")], ["2.16", "4.35"])
    assert "final notice" in desk.refused("approve_interruption", account)


def test_paying_the_older_of_two_bills_skips_no_stage(desk, account):
    desk.close_to("2013-10-05")
    desk.utility.pay("2013-10-05", "143.81")
    desk.night("2013-10-17")
    assert Notice.objects.values_list("kind", "amount", "pay_by__day").last() == ("final", D("145.97"), 27)


def test_paying_ends_the_sequence_and_keeps_an_unprinted_notice_from_going_out(desk, account):
    desk.night("2013-10-04")
    desk.on("2013-10-05")
    desk.utility.pay("2013-10-05", "264.79")
    assert (account.notice_sequences.get().ending, Notice.objects.get().letter.deliveries.count()) == ("paid", 0)


def test_a_payment_entered_late_undoes_charges_notices_and_their_fees(desk, account, final):
    desk.utility.pay("2013-09-04", "143.81")
    desk.utility.pay("2013-10-03", "143.81")
    assert notices() == []
    # Only October's 310 m³ is left, give or take a cent of tax on the two fees.
    assert abs(desk.standing().balance - month_of(310)) <= D("0.01")
    assert desk.standing().overdue == 0


def test_a_lower_bill_lowers_the_late_charges_that_it_bore(desk, account, final, point):
    desk.do(
        "correct_reading", point.installations.get().meter.readings.get(date="2013-08-15"), reading="6100", reason="x"
    )
    # The first bill is now $11.55: 1.5% of it is $0.17, and of 11.55 + 143.81 + 0.17 it is $2.33.
    assert [str(each.amount) for each in account.late_charges.order_by("id")] == ["0.17", "2.33"]
    assert notices() == []


def test_an_extension_moves_the_late_charge_to_the_new_date(desk, account):
    desk.utility.pay("2013-09-05", "143.81")
    desk.close_to("2013-10-05")
    desk.do("extend_due_date", desk.utility.bills()[1], new_date="2013-10-10", reason="Away")
    assert late_charges() == ["2.16"]
    desk.close_to("2013-10-12")
    assert late_charges() == ["2.16", "2.19"]


@pytest.mark.parametrize(("kind", "charges"), [("hardship", 2), ("insolvency", 1)])
def test_a_hold_pauses_notices_until_it_ends(desk, account, rep, kind, charges):
    assert "must be from" in desk.of(rep).refused("place_hold", account, kind=kind, end_date="2013-11-20", reason="x")
    desk.of(rep).do("place_hold", account, kind=kind, end_date="2013-10-09", reason="x")
    desk.close_to("2013-10-12")
    assert (notices(), len(late_charges())) == ([("initial", "2013-10-10")], charges)


def test_a_carriers_table_records_proofs_once(desk, final):
    row = {"account": "1001", "date": "2013-10-17", "status": "Livré", "tracking": "RN1"}
    with pytest.raises(BadFile, match="no such notice"):
        desk.utility.load("proofs", row | {"date": "2013-10-14"})
    assert desk.utility.load("proofs", row | {"status": "unclaimed"}).added == 0
    assert [desk.utility.load("proofs", row).added for _ in range(2)] == [1, 0]
    final.refresh_from_db()
    assert (str(final.delivered_date), final.proof) == ("2013-10-17", "RN1")


def test_a_closed_account_gets_a_statement_each_month_until_it_is_written_off(desk, account, sitting, rep):
    desk.do("move_out", sitting, end_date="2013-09-15")
    desk.close_to("2013-12-31")
    statements = account.bills.filter(is_statement=True).order_by("id")
    assert [(str(each.bill_date), amounts(each, "late_charge")) for each in statements] == [
        ("2013-10-18", ["4.35"]),
        ("2013-11-18", ["4.41"]),
        ("2013-12-18", ["4.48"]),
    ]
    assert (notices(), len(desk.utility.work("closed_debt"))) == ([], 1)
    desk.close_to("2014-01-06")
    owed = desk.standing().balance
    desk.do("approve_adjustment", desk.of(rep).do("write_off", account, amount=str(owed), reason="Gone"))
    desk.close_to("2014-04-01")
    assert (statements.all().count(), desk.standing().balance, desk.utility.work("closed_debt")) == (3, 0, [])


def test_the_queries_of_a_chunk_of_notices_do_not_grow_with_its_size(desk):
    desk.utility.open_many(22, opening_balance="100")
    desk.close_to("2013-10-04")
    ids = list(Account.objects.values_list("id", flat=True))
    counts = []
    for chunk in (ids[:2], ids[2:]):
        with CaptureQueriesContext(connection) as captured:
            review_accounts(chunk, on=today(), live=True)
        counts.append(len(captured))
    assert (Notice.objects.count(), counts[0]) == (22, counts[1])
