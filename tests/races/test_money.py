"""A race with `locked` runs twice. Without its locks it must go wrong, which shows that the test can catch it."""

import threading
from decimal import Decimal as D

import pytest
from django.db import transaction

from accounts.next_bill import leave_charge
from billing.bill_accounts import bill_changes
from billing.debits.files import make_debit_file, post_debits
from billing.models import Bill, Debit, DebitFile, Originator, Payment
from billing.payments.adjust import ask_for_adjustment, priced
from core.business_date import today
from tests.support.bank import detail, entry, load, statement
from tests.support.desk import BANK, MANDATE
from tests.support.races import meet_after, together, without

pytestmark = pytest.mark.django_db(transaction=True)


@pytest.fixture(params=[True, False])
def locked(request):
    return request.param


@pytest.fixture
def race(monkeypatch, locked):
    def race(*steps, after, locks):
        meet_after(monkeypatch, after, patience=0.5 if locked else 3)
        without(monkeypatch, *(() if locked else locks))
        return together(*steps)

    return race


def test_a_credit_is_not_spent_twice(desk, race, locked):
    account = desk.utility.open(start_date="2013-09-15", opening_balance="-50")

    @transaction.atomic
    def charge():
        line = {"code": "dishonoured_payment", "amount": D(80), "article": "", "at_once": True}
        leave_charge(key=str(threading.get_ident()), account_id=account.pk, on=today(), **line)
        bill_changes([account.pk], on=today())

    race(charge, charge, after="billing.issue_bills.running_accounts", locks=["billing.bill_accounts.lock_accounts"])
    assert (sorted(Bill.objects.values_list("amount_due", flat=True)) == [30, 110]) is locked


def test_a_credit_is_not_refunded_twice(desk, race, locked):
    account = desk.utility.open(start_date="2013-09-15", opening_balance="-40")

    def refund():
        cheque = priced(account.pk, "refund", D(40), tax_date=today())
        cheque.reference = "1"
        ask_for_adjustment(cheque, user=desk.admin, on=today())

    race(refund, refund, after="billing.payments.adjust.refundable", locks=["billing.payments.adjust.lock_accounts"])
    assert desk.standing().balance == (0 if locked else 40)


def test_one_bank_file_loaded_twice_at_once_posts_once_and_the_loser_ends_cleanly(desk, race, locked):
    content = statement(entry("75", detail(text="nobody's"), bank_id="B1"))
    loads = race(
        *[lambda: load(content)] * 2,
        after="billing.payments.post.reserve_ids",
        locks=["jobs.load.load_file.lock_until_commit"],
    )
    assert Payment.objects.count() == 1
    assert any(isinstance(each, Exception) for each in loads) is not locked


@pytest.fixture
def debit_of_120(desk):
    account = desk.utility.open(start_date="2013-09-15", opening_balance="108.45")
    desk.do("set_bank_settings", **BANK)
    desk.do("set_up_debit", account, **MANDATE)
    desk.on("2013-10-16")
    desk.utility.read({"2013-10-15": 1000})
    desk.night("2013-10-18")
    desk.on("2013-10-31")


def test_two_admins_make_one_debit_file(debit_of_120, race, locked, monkeypatch):
    if not locked:
        monkeypatch.setattr(Originator.objects, "select_for_update", Originator.objects.all)
    locks = ["billing.debits.files.lock_accounts", "billing.debits.files.lock_until_commit"]
    made = race(
        *[lambda: make_debit_file(on=today(), by_id=None)] * 2,
        after="billing.debits.files.amounts_to_take",
        locks=locks,
    )
    assert [file.total for file in DebitFile.objects.all()] == [120]
    (loser,) = (each for each in made if isinstance(each, Exception))
    assert ("No debit is coming due" if locked else "frozen") in str(loser)


def test_a_credit_that_arrives_as_two_workers_post_the_debit_is_kept(desk, debit_of_120):
    make_debit_file(on=today(), by_id=None)
    desk.on("2013-11-04")
    ids = list(Debit.objects.values_list("account_id", flat=True))
    workers = [transaction.atomic(lambda: post_debits(ids, on=today())) for _ in range(2)]
    assert together(lambda: desk.utility.pay("2013-11-04", "30").added, *workers) == [1, [], []]
    assert desk.standing().balance == -30
