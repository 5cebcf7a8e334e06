"""Loads a file whole, or not at all."""

from collections.abc import Callable, Sequence
from contextlib import ExitStack
from dataclasses import replace
from datetime import date
from functools import partial
from pathlib import Path
from typing import IO, BinaryIO, NamedTuple

from django.db import transaction

from billing.bank_files.camt import is_xml
from core.bulk import execute
from core.locks import Lock, lock_until_commit
from core.tables import BadFile, Column, ReadOptions, read_table
from core.tables.source import open_source
from jobs.changeover import columns as changeover
from jobs.changeover.agreements import Agreements
from jobs.changeover.budget_plans import BudgetPlans
from jobs.changeover.deposits import Deposits
from jobs.changeover.holds import Holds
from jobs.changeover.load import take_over, without_long_numbers
from jobs.changeover.mandates import Mandates
from jobs.load import columns, gas_days, large_columns, large_volumes, shippers
from jobs.load.accounts import load_accounts
from jobs.load.bank_files import load_returns, load_statement
from jobs.load.loading import Loading, Summary
from jobs.load.meters import load_exchanges, load_readings
from jobs.load.payments import load_payments
from jobs.load.proofs import load_proofs
from jobs.load.reference_data import load_company, load_heating_values, load_weather
from jobs.load.tariff import load_tariff

_ROWS_THAT_OUTDATE_STATISTICS = 5000


class Kind(NamedTuple):
    columns: Sequence[Column]
    store: Callable[[Loading], None]


KINDS = {
    "accounts": Kind(columns.ACCOUNTS, load_accounts),
    "readings": Kind(columns.READINGS, load_readings),
    "exchanges": Kind(columns.EXCHANGES, load_exchanges),
    "payments": Kind(columns.PAYMENTS, load_payments),
    "proofs": Kind(columns.PROOFS, load_proofs),
    "weather": Kind(columns.WEATHER, load_weather),
    "heating_values": Kind(columns.HEATING_VALUES, load_heating_values),
    "daily_volumes": Kind(large_columns.DAILY_VOLUMES, large_volumes.load_daily_volumes),
    "hourly_volumes": Kind(large_columns.HOURLY_VOLUMES, large_volumes.load_hourly_volumes),
    "deliveries": Kind(large_columns.DELIVERIES, large_volumes.load_deliveries),
    "delivered_supply": Kind(large_columns.DELIVERED_SUPPLY, large_volumes.load_delivered_supply),
    "arrangement_accounts": Kind(large_columns.ARRANGEMENT_ACCOUNTS, large_volumes.load_arrangement_accounts),
    "market_prices": Kind(large_columns.MARKET_PRICES, large_volumes.load_market_prices),
    "shipper_quantities": Kind(shippers.QUANTITIES, shippers.load_quantities),
    "pipeline_values": Kind(shippers.VALUES, shippers.load_values),
    "confirmations": Kind(gas_days.CONFIRMATIONS, gas_days.load_confirmations),
    "allocations": Kind(gas_days.ALLOCATIONS, gas_days.load_allocations),
    "gas_analyses": Kind(gas_days.ANALYSES, gas_days.load_analyses),
    "company": Kind(columns.COMPANY, load_company),
    "deposits": Kind(changeover.DEPOSITS, partial(take_over, Deposits())),
    "budget_plans": Kind(changeover.BUDGET_PLANS, partial(take_over, BudgetPlans())),
    "agreements": Kind(changeover.AGREEMENTS, partial(take_over, Agreements())),
    "holds": Kind(changeover.HOLDS, partial(take_over, Holds())),
    "mandates": Kind(changeover.MANDATES, partial(take_over, Mandates())),
}
_NOT_TABLES = {"returns": load_returns, "tariff": load_tariff}
ALL_KINDS = [*KINDS, *_NOT_TABLES]


def is_a_table(kind: str, file: IO[bytes]) -> bool:
    return kind in KINDS and not (kind == "payments" and is_xml(file))


def safe_to_show(kind: str, text: str) -> str:
    """For anything that may quote a file of that kind."""
    return without_long_numbers(text) if kind == "mandates" else text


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
    try:
        return _load(kind, source, options, on, dry_run, by_id)
    except BadFile as bad:
        bad.problems[:] = [replace(each, cause=safe_to_show(kind, each.cause)) for each in bad.problems]
        raise bad from None


def _load(
    kind: str, source: Path | BinaryIO, options: ReadOptions | None, on: date, dry_run: bool, by_id: int | None
) -> Summary:
    with ExitStack() as resources:
        file, summary = open_source(source, resources), Summary()
        table = read_table(file, KINDS[kind].columns, options) if is_a_table(kind, file) else None
        with transaction.atomic():
            lock_until_commit(Lock.LOAD)
            if not table:
                _NOT_TABLES.get(kind, load_statement)(file, summary, on, by_id)
            else:
                summary.ignored_headers = [safe_to_show(kind, header) for header in table.ignored_headers]
                KINDS[kind].store(Loading(table, on, by_id, summary))
                table.raise_problems()
            transaction.set_rollback(dry_run)
    if not dry_run and summary.added >= _ROWS_THAT_OUTDATE_STATISTICS:
        # A close that starts at once would otherwise be planned for the tables as they were.
        execute("ANALYZE")
    summary.skipped_rows.sort()
    return summary
