"""What PostgreSQL itself refuses, whoever asks."""

from decimal import Decimal as D

import pytest
from django.db import IntegrityError, connection, transaction

from accounts.models import Book, Entry, Posting
from accounts.post import Movement, NewEntry, post_entries
from billing.models import Bill
from contracts.models import Contract
from tests.support.utility import day


@pytest.fixture
def billed(utility):
    utility.open()
    utility.pay("2013-08-01", "10")
    utility.close("2013-08-31")
    connection.check_constraints()
    return utility


def entry(*amounts):
    return NewEntry(
        Entry.Kind.OPENING_BALANCE, day("2013-01-01"), "", [Movement(Book.CASH, D(each)) for each in amounts]
    )


def test_an_unbalanced_entry_is_refused(db):
    with pytest.raises(IntegrityError, match="balance"):
        post_entries([entry("10.00", "-9.99")])


def test_two_entries_cannot_balance_each_other(db):
    with pytest.raises(IntegrityError, match="balance"):
        post_entries([entry("10"), entry("-10")])


def test_postings_cannot_be_added_to_an_old_entry(billed):
    old = Entry.objects.earliest("id")
    more = [Posting(entry=old, position=n, date=old.date, book=Book.CASH, amount=sign) for n, sign in ((8, 1), (9, -1))]
    with pytest.raises(IntegrityError, match="whole"):
        Posting.objects.bulk_create(more)


@pytest.mark.parametrize(
    "statement",
    [
        "UPDATE accounts_posting SET amount = -amount",
        "DELETE FROM accounts_posting",
        "TRUNCATE accounts_posting",
        "UPDATE accounts_entry SET date = date + 1",
        "DELETE FROM accounts_entry",
        "TRUNCATE accounts_account CASCADE",
        "UPDATE billing_payment SET amount = 1",
        "UPDATE billing_bill SET due_date = due_date + 1",
        "UPDATE billing_bill SET status = 'replaced', lines = '[]'",
        "DELETE FROM billing_bill",
    ],
)
def test_history_cannot_be_changed(billed, statement):
    with pytest.raises(IntegrityError, match=r"append-only|frozen"), connection.cursor() as cursor:
        cursor.execute(statement)


def test_a_replaced_bill_cannot_be_revived(billed):
    Bill.objects.update(status="replaced")
    with pytest.raises(IntegrityError, match="frozen"):
        Bill.objects.update(status="issued")


def test_a_period_cannot_be_billed_twice(billed):
    twin = Bill.objects.get()
    twin.pk, twin.number, twin.sequence = None, "other", 2
    with pytest.raises(IntegrityError, match="period_billed_once"):
        twin.save()


def test_two_contracts_cannot_overlap_at_a_metering_point(billed):
    twin = Contract.objects.get()
    twin.pk, twin.start_date = None, day("2014-01-01")
    with pytest.raises(IntegrityError, match="one_contract_at_a_metering_point"), transaction.atomic():
        twin.save()
