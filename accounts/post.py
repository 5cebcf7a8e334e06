"""The one way into the ledger."""

from collections.abc import Collection, Sequence
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from django.db import connection
from django.db.models import Max

from accounts.models import Book, Due, Entry, Posting
from core.bulk import copy_rows, fetch, reserve_ids


class Movement(NamedTuple):
    book: str
    amount: Decimal
    account_id: int | None = None


class NewDue(NamedTuple):
    account_id: int
    due_date: date | None
    amount: Decimal


class NewEntry(NamedTuple):
    kind: Entry.Kind
    date: date
    reference: str
    movements: Sequence[Movement]
    dues: Sequence[NewDue] = ()
    reverses_id: int | None = None


def lock_accounts(account_ids: Collection[int]) -> None:
    """Whoever reads a balance and then posts holds this. Taking the locks in order rules out a deadlock."""
    fetch(
        "SELECT id FROM accounts_account WHERE id = ANY(%(ids)s) ORDER BY id FOR NO KEY UPDATE", ids=list(account_ids)
    )


def post_entries(entries: Sequence[NewEntry], *, by_id: int | None = None) -> list[int]:
    assert connection.in_atomic_block
    ids = reserve_ids(Entry, len(entries))
    numbered = list(zip(ids, entries, strict=True))
    copy_rows(
        Entry,
        ("id", "kind", "date", "reference", "reverses_id", "posted_by_id"),
        ((id_, entry.kind.value, entry.date, entry.reference, entry.reverses_id, by_id) for id_, entry in numbered),
    )
    copy_rows(
        Posting,
        ("entry_id", "position", "date", "book", "amount", "account_id"),
        (
            (id_, position, entry.date, str(book), amount, account_id)
            for id_, entry in numbered
            for position, (book, amount, account_id) in enumerate((m for m in entry.movements if m.amount), start=1)
        ),
    )
    copy_rows(
        Due,
        ("entry_id", "date", "account_id", "due_date", "amount"),
        ((id_, entry.date, *due) for id_, entry in numbered for due in entry.dues),
    )
    return ids


def add_dues(dues: Sequence[NewDue], *, on: date, entry_id: int | None = None) -> None:
    """Changes when amounts fall due, without changing the balance."""
    rows = [Due(entry_id=entry_id, date=on, **due._asdict()) for due in dues if due.amount]
    Due.objects.bulk_create(rows)


def opening_balance(account_id: int, amount: Decimal, *, on: date) -> NewEntry:
    """What a loaded account owed its last system. It falls due with the first bill; a negative one is a credit."""
    movements = [Movement(Book.RECEIVABLE, amount, account_id), Movement(Book.OPENING, -amount)]
    dues = [NewDue(account_id, None, amount)] if amount > 0 else []
    return NewEntry(Entry.Kind.OPENING_BALANCE, on, "", movements, dues)


def latest_entry_id() -> int:
    return int(Entry.objects.aggregate(last=Max("id"))["last"] or 0)
