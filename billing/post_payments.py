"""Posts payments, each once however often it is offered."""

import hashlib
import json
from collections import Counter
from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from accounts.models import Account, Book, Entry
from accounts.post import Movement, NewEntry, lock_accounts, post_entries
from billing.models import Payment
from core.bulk import copy_rows
from tariffs.phrases import Dollars, Phrase, Refusal


class NewPayment(NamedTuple):
    account: str
    date: date
    amount: Decimal
    reference: str = ""
    bank_id: str = ""


def post_payments(payments: Sequence[NewPayment], *, on: date, by_id: int | None = None) -> list[bool | Refusal]:
    """True for each one posted, False for one already stored. A file's identical rows must come in one call."""
    account_ids = dict(Account.objects.filter(number__in={p.account for p in payments}).values_list("number", "id"))
    lock_accounts(list(account_ids.values()))
    keys = _keys(payments)
    known = Payment.objects.filter(key__in=keys).values_list("key", "account__number", "date", "amount")
    stored = {row[0]: row[1:] for row in known}
    outcomes: list[bool | Refusal] = []
    new = []
    for key, payment in zip(keys, payments, strict=True):
        outcome = _refusal(payment, account_ids, stored.get(key), on) or key not in stored
        outcomes.append(outcome)
        if outcome is True:
            stored[key] = (payment.account, payment.date, payment.amount)
            new.append((key, account_ids[payment.account], payment))
    entry_ids = post_entries([_entry(account_id, payment) for _, account_id, payment in new], by_id=by_id)
    copy_rows(
        Payment,
        ("key", "account_id", "date", "amount", "reference", "entry_id"),
        (
            (key, account_id, payment.date, payment.amount, payment.reference, entry_id)
            for (key, account_id, payment), entry_id in zip(new, entry_ids, strict=True)
        ),
    )
    return outcomes


def _keys(payments: Sequence[NewPayment]) -> list[str]:
    """The bank's identifier; without one, the payment's details and its rank among its twins."""
    ranks: Counter[NewPayment] = Counter()
    keys = []
    for payment in payments:
        ranks[payment] += 1
        details = [
            payment.account,
            payment.date.isoformat(),
            f"{payment.amount:.2f}",
            payment.reference,
            ranks[payment],
        ]
        digest = hashlib.sha256(json.dumps(details).encode()).hexdigest()[:32]
        keys.append(f"bank:{payment.bank_id}" if payment.bank_id else f"row:{digest}")
    return keys


def _refusal(
    payment: NewPayment, account_ids: dict[str, int], stored: tuple[str, date, Decimal] | None, today: date
) -> Refusal | None:
    if payment.account not in account_ids:
        return Refusal(Phrase("There is no account {account}.", account=payment.account), field="account")
    if payment.date > today:
        return Refusal(Phrase("{date} is in the future.", date=payment.date), field="date")
    if stored and stored != (payment.account, payment.date, payment.amount):
        reason = Phrase(
            "This identifier belongs to a payment of {amount} to account {account} on {date}.",
            account=stored[0],
            date=stored[1],
            amount=Dollars(stored[2]),
        )
        return Refusal(reason, field="bank_id")
    return None


def _entry(account_id: int, payment: NewPayment) -> NewEntry:
    movements = [Movement(Book.CASH, payment.amount), Movement(Book.RECEIVABLE, -payment.amount, account_id)]
    return NewEntry(Entry.Kind.PAYMENT, payment.date, payment.reference, movements)
