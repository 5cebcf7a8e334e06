"""Posts payments, each once however often it is offered. One that names no known account goes to suspense."""

from collections import Counter
from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from itertools import count
from typing import NamedTuple

from django.db import transaction
from django.db.models import Q

from accounts.models import Account, Book, Entry
from accounts.post import Movement, NewEntry, lock_accounts, post_entries
from accounts.signals import announce_balances
from billing.models import Method, Payment
from core.bulk import copy_rows, reserve_ids
from core.locks import Lock, lock_until_commit
from core.models import WorkItem
from core.once import digest
from core.work import Concern, raise_work_items
from tariffs.phrases import Dollars, Phrase, Refusal


class NewPayment(NamedTuple):
    account: str
    date: date
    amount: Decimal
    reference: str = ""
    bank_id: str = ""
    method: str = Method.BANK.value
    payer: str = ""
    bank_entry: str = ""
    trace: str = ""
    batch_id: int | None = None
    # For one that comes from no file.
    key: str = ""
    # What a file of the other kind, a table or a statement, would have called it.
    other_key: str = ""


class Posted(NamedTuple):
    id: int
    is_new: bool
    in_suspense: bool = False


def post_payments(payments: Sequence[NewPayment], *, on: date, by_id: int | None = None) -> list[Posted | Refusal]:
    """A file's identical rows must come in one call."""
    account_ids = dict(Account.objects.filter(number__in={p.account for p in payments}).values_list("number", "id"))
    lock_accounts(list(account_ids.values()))
    payments = with_keys(payments, Counter())
    keys = [payment.key for payment in payments]
    known = Payment.objects.filter(key__in=keys).values_list("key", "id", "account_given", "date", "amount")
    stored = {row[0]: row[1:] for row in known}
    stored |= _stored_by_other_key([each for each in payments if each.other_key and each.key not in stored])
    ids = iter(reserve_ids(Payment, len({*keys} - stored.keys())))
    outcomes: list[Posted | Refusal] = []
    new = []
    for key, payment in zip(keys, payments, strict=True):
        if refusal := _refusal(payment, stored.get(key), on):
            outcomes.append(refusal)
        elif key in stored:
            outcomes.append(Posted(stored[key][0], is_new=False))
        else:
            stored[key] = (next(ids), payment.account, payment.date, payment.amount)
            new.append((stored[key][0], key, account_ids.get(payment.account), payment))
            outcomes.append(Posted(stored[key][0], True, payment.account not in account_ids))
    if new:
        _store(new, on, by_id)
    return outcomes


@transaction.atomic
def post_twin(payment: Payment, *, reason: str, on: date, by_id: int) -> Payment:
    """For a row that was skipped as a repeat and was not one. It takes the next rank, as a later file would give it."""
    lock_until_commit(Lock.LOAD)
    twin = NewPayment(payment.account_given, payment.date, payment.amount, payment.reference, payer=payment.payer)
    keys = ((_row_key(twin, rank), _row_key(twin._replace(account=""), rank)) for rank in count(2))
    key = next(both[0] for both in keys if not Payment.objects.filter(key__in=both).exists())
    posted = post_one(twin._replace(key=key), on=on, by_id=by_id)
    if posted.account:
        posted.account.notes.create(kind="note", text=reason, written_by_id=by_id)
    else:
        concern = suspense_concern(posted.pk, posted.amount, posted.date)
        message = Phrase("{concern} It was posted as a twin: {reason}", concern=concern.message, reason=reason)
        raise_work_items([concern._replace(message=message)], on=on)
    return posted


def post_one(payment: NewPayment, *, on: date, by_id: int | None) -> Payment:
    (outcome,) = post_payments([payment], on=on, by_id=by_id)
    if isinstance(outcome, Refusal):
        raise outcome
    return Payment.objects.get(pk=outcome.id)


def held_in(account_id: int | None, amount: Decimal) -> Movement:
    return Movement(Book.RECEIVABLE, amount, account_id) if account_id else Movement(Book.SUSPENSE, amount)


def suspense_concern(payment_id: int, amount: Decimal, day: date) -> Concern:
    message = Phrase("A payment of {amount} on {date} belongs to no account yet.", amount=Dollars(amount), date=day)
    return Concern(WorkItem.Kind.SUSPENSE, message, payment_id)


def _store(new: list[tuple[int, str, int | None, NewPayment]], on: date, by_id: int | None) -> None:
    entries = [
        NewEntry(Entry.Kind.PAYMENT, p.date, p.reference, [Movement(Book.CASH, p.amount), held_in(account, -p.amount)])
        for _, _, account, p in new
    ]
    details = ("date", "amount", "reference", "method", "payer", "bank_entry", "trace", "batch_id")
    copy_rows(
        Payment,
        ("id", "key", "account_id", "entry_id", "account_given", *details),
        [
            (id_, key, account_id, entry_id, payment.account, *(getattr(payment, name) for name in details))
            for (id_, key, account_id, payment), entry_id in zip(new, post_entries(entries, by_id=by_id), strict=True)
        ],
    )
    raise_work_items([suspense_concern(id_, p.amount, p.date) for id_, _, account, p in new if not account], on=on)
    since: dict[int, date] = {}
    for _, _, account_id, payment in new:
        if account_id:
            since[account_id] = min(payment.date, since.get(account_id, on))
    announce_balances(since, on=on, since=since)


def with_keys(
    payments: Sequence[NewPayment], ranks: Counter[tuple[object, ...]], *, from_statement: bool = False
) -> list[NewPayment]:
    """The key is the bank's identifier; without one, the payment's details and its rank among its twins."""
    keyed = []
    for payment in payments:
        if payment.key:
            key, other = payment.key, payment.other_key
        elif payment.bank_id:
            key = f"bank:{payment.bank_id}"
            other = f"bank:{payment.bank_entry}" if from_statement else f"entry:{payment.bank_id}"
        else:
            # Which account a statement's reference names can change between two loads, so its key leaves that out.
            nameless = payment._replace(account="")
            own, alike = (nameless, payment) if from_statement else (payment, nameless)
            ranks[own[:4]] += 1
            key, other = _row_key(own, ranks[own[:4]]), _row_key(alike, ranks[own[:4]])
        keyed.append(payment._replace(key=key, other_key=other if other != key else ""))
    return keyed


def _stored_by_other_key(payments: Sequence[NewPayment]) -> dict[str, tuple[int, str, date, Decimal]]:
    others = {each.other_key for each in payments}
    entries = {key.removeprefix("entry:") for key in others if key.startswith("entry:")}
    alike = Payment.objects.filter(Q(key__in=others) | (Q(bank_entry__in=entries) & ~Q(bank_entry="")))
    found = {
        (name, each.account_given, each.date, each.amount): each.pk
        for each in alike
        for name in (each.key, f"entry:{each.bank_entry}")
    }
    return {each.key: (id_, *each[:3]) for each in payments if (id_ := found.pop((each.other_key, *each[:3]), None))}


def _row_key(payment: NewPayment, rank: int) -> str:
    return "row:" + digest(payment.account, str(payment.date), f"{payment.amount:.2f}", payment.reference, rank)


def _refusal(payment: NewPayment, stored: tuple[int, str, date, Decimal] | None, today: date) -> Refusal | None:
    if payment.date > today:
        return Refusal(Phrase("{date} is in the future.", date=payment.date), field="date")
    if not stored:
        return None
    _, account, day, amount = stored
    # One of two files may lack the account, but they cannot name two.
    if (day, amount) != (payment.date, payment.amount) or len({account, payment.account} - {""}) > 1:
        reason = Phrase(
            "This identifier belongs to a payment of {amount} to account {account} on {date}.",
            account=account or "—",
            date=day,
            amount=Dollars(amount),
        )
        return Refusal(reason, field="bank_id")
    return None
