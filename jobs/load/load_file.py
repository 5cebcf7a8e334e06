"""Loads a file whole, or not at all."""

from collections.abc import Callable, Sequence
from datetime import date
from pathlib import Path
from typing import BinaryIO, NamedTuple

from django.db import transaction

from core.bulk import execute
from core.locks import Lock, lock_until_commit
from core.tables import Column, ReadOptions, read_table
from jobs.load import columns
from jobs.load.accounts import load_accounts
from jobs.load.loading import Loading, Summary
from jobs.load.meters import load_exchanges, load_readings
from jobs.load.payments import load_payments
from jobs.load.reference_data import load_company, load_heating_values, load_weather

_ROWS_THAT_OUTDATE_STATISTICS = 5000


class Kind(NamedTuple):
    columns: Sequence[Column]
    store: Callable[[Loading], None]


KINDS = {
    "accounts": Kind(columns.ACCOUNTS, load_accounts),
    "readings": Kind(columns.READINGS, load_readings),
    "exchanges": Kind(columns.EXCHANGES, load_exchanges),
    "payments": Kind(columns.PAYMENTS, load_payments),
    "weather": Kind(columns.WEATHER, load_weather),
    "heating_values": Kind(columns.HEATING_VALUES, load_heating_values),
    "company": Kind(columns.COMPANY, load_company),
}


def load_file(
    kind: str,
    source: Path | BinaryIO,
    options: ReadOptions | None = None,
    *,
    on: date,
    dry_run: bool = False,
    by_id: int | None = None,
) -> Summary:
    """A dry run does all the same work, then rolls it back."""
    table = read_table(source, KINDS[kind].columns, options)
    loading = Loading(table, on, by_id, Summary(ignored_headers=list(table.ignored_headers)))
    with transaction.atomic():
        lock_until_commit(Lock.LOAD)
        KINDS[kind].store(loading)
        table.raise_problems()
        transaction.set_rollback(dry_run)
    if not dry_run and loading.summary.added >= _ROWS_THAT_OUTDATE_STATISTICS:
        # A close that starts at once would otherwise be planned for the tables as they were.
        execute("ANALYZE")
    loading.summary.skipped_rows.sort()
    return loading.summary
