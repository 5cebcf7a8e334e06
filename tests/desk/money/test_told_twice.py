"""Banks tell of one event in several files, and each must count once."""

from decimal import Decimal as D

import pytest

from accounts.models import PendingCharge
from billing.models import BankReturn, Payment
from tests.support.bank import detail, entry, load, statement

BACK = {"bank_id": "R", "side": "DBIT", "reversal": True}
ROW = {"account": "1001", "date": "2013-09-19", "amount": "75"}


def standing_dates():
    return [str(each.date) for each in Payment.objects.standing().order_by("id")]


@pytest.fixture
def paid_twice(account):
    august = entry("75", detail(text="1001"), on="2013-08-20", bank_id="A")
    load(statement(august, entry("75", detail(text="1001", end_to_end="E2"), on="2013-09-17", bank_id="B")))


def test_a_return_entered_by_hand_does_not_fall_on_another_payment(desk, paid_twice):
    desk.do("dishonour_payment", Payment.objects.get(key="bank:B"), reason="NSF", returned_date="2013-09-19")
    load(statement(entry("75", detail(text="1001", returned="AM04"), **BACK)))
    assert (standing_dates(), BankReturn.objects.get().settled) == (["2013-08-20"], False)


def test_a_return_in_a_notification_and_a_statement(paid_twice):
    load(statement(entry("75", detail(text="1001", end_to_end="E2", bank_id="T9", returned="AM04"), **BACK)))
    assert load(statement(entry("75", detail(text="1001", end_to_end="E2", returned="AM04"), **BACK))).skipped == 1
    assert (standing_dates(), PendingCharge.objects.filter(code="dishonoured_payment").count()) == (["2013-08-20"], 1)


@pytest.mark.parametrize("table_first", [True, False])
@pytest.mark.parametrize(
    ("row", "credit"),
    [
        ({"reference": "1001"}, entry("75", detail(text="1001"))),
        ({"bank_id": "B1"}, entry("75", detail(text="1001", bank_id="T1"), bank_id="B1")),
    ],
    ids=["reference", "identifier"],
)
def test_a_payment_in_a_table_and_a_statement(desk, account, row, credit, table_first):
    loads = [lambda: desk.utility.load("payments", ROW | row), lambda: load(statement(credit))]
    for each in loads if table_first else reversed(loads):
        each()
    assert Payment.objects.get().amount == 75


def test_a_twin_posted_by_hand_is_known_when_a_statement_holds_both(desk, account):
    credit = entry("75", detail(text="1001"))
    load(statement(credit))
    desk.do("post_twin", Payment.objects.get(), reason="Paid twice")
    assert (load(statement(credit, credit)).skipped, Payment.objects.count()) == (2, 2)


def test_two_credits_that_share_an_entry_identifier_both_post(account):
    first, second = (entry("75", detail(text="1001", bank_id=each), bank_id="B1") for each in ("T1", "T2"))
    load(statement(first))
    load(statement(first, second))
    assert account.payments.count() == 2


def test_a_batch_that_lists_one_of_its_payments_waits_in_suspense(account):
    load(statement(entry("500", detail("100", text="1001"), bank_id="B")))
    assert Payment.objects.in_suspense().get().amount == D(500)
