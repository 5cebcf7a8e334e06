"""A bill that is priced but not yet issued, and the issued ones that it follows."""

import json
from collections import defaultdict
from collections.abc import Collection
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from billing.snapshot import GasShown, MeterShown
from core.bulk import fetch
from tariffs.lines import Line
from tariffs.periods import Period

PERIODS_CHARTED = 13


class Gas(NamedTuple):
    contract_id: int
    period: Period
    rate: str
    volume_m3: Decimal
    basis: str
    shown: GasShown


class Draft(NamedTuple):
    account_id: int
    service_address: str
    lines: list[Line]
    gas: Gas | None = None
    replaces_id: int | None = None


class PastBill(NamedTuple):
    id: int | None
    period: Period
    volume_m3: Decimal
    basis: str
    # Loaded only from the last bill on an actual reading onward, since no earlier one can change.
    meters: list[MeterShown] | None


def past_bills(contract_ids: Collection[int]) -> dict[int, list[PastBill]]:
    """Oldest first: every bill since the last actual one, and a chart's worth before."""
    past: dict[int, list[PastBill]] = defaultdict(list)
    for contract_id, id_, start, end, volume, basis, meters in fetch(
        """
        SELECT contract.id, bill.id, period_start, period_end, volume_m3, basis,
               CASE WHEN period_start >= settled.start THEN (snapshot #> '{gas,meters}')::text END
        FROM unnest(%(ids)s::bigint[]) AS contract (id),
        LATERAL (
            SELECT coalesce(max(period_start), %(earliest)s) AS start FROM billing_bill
            WHERE contract_id = contract.id AND status = 'issued' AND basis = 'actual'
        ) AS settled,
        LATERAL (
            SELECT * FROM billing_bill
            WHERE contract_id = contract.id AND status = 'issued' AND period_start >= settled.start - %(days)s::int
            ORDER BY period_start
        ) AS bill
        """,
        ids=list(contract_ids),
        earliest=date.min,
        days=PERIODS_CHARTED * 31,
    ):
        past[contract_id].append(PastBill(id_, Period(start, end), volume, basis, meters and json.loads(meters)))
    for bills in past.values():
        bills.sort(key=lambda bill: bill.period)
    return past
