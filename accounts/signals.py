"""The signal that lets higher apps follow a balance, and what may be done to collect it."""

from collections.abc import Collection, Mapping
from datetime import date

from django.dispatch import Signal

# Sent inside the transaction, under the accounts' locks, with `account_ids`, `on` and `since`. The last gives the
# earliest day that now looks better than it did, for each account whose past has changed.
balance_changed = Signal()


def announce_balances(account_ids: Collection[int], *, on: date, since: Mapping[int, date] | None = None) -> None:
    if account_ids:
        balance_changed.send(None, account_ids=list(account_ids), on=on, since=since or {})
