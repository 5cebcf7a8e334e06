"""A bill that is priced but not yet issued, and the issued ones that it follows."""

from collections import defaultdict
from collections.abc import Collection, Sequence
from datetime import date
from decimal import Decimal
from typing import NamedTuple

import orjson

from billing.snapshot import GasShown, MeterShown, ShipmentShown
from core.bulk import fetch
from tariffs.lines import Line
from tariffs.periods import Period
from tariffs.taxes import TaxRates

PERIODS_CHARTED = 13
# On these rates an estimate stands, and the next bill catches up. On the others it is always revised (6.1.1).
CATCH_UP_RATES = ["1", "2"]


class Gas(NamedTuple):
    contract_id: int
    period: Period
    rate: str
    volume_m3: Decimal
    basis: str
    is_final: bool
    shown: GasShown
    cycle_date: date
    high_pressure: bool


class Shipment(NamedTuple):
    """What a bill under a pipeline tariff has in place of gas."""

    tax_rates: TaxRates
    shown: ShipmentShown


class Draft(NamedTuple):
    account_id: int
    service_address: str
    lines: list[Line]
    gas: Gas | None = None
    replaces_id: int | None = None
    # A bill with no gas that leaves the monthly bill its own charges.
    only_at_once: bool = False
    # For an account that will get no more monthly bills.
    service_ended: bool = False
    # Stands in for the monthly bill of a closed account, even with no line on it.
    is_statement: bool = False
    correction_id: int | None = None
    # One of 6.1.4's exceptions lifts the three-year limit.
    excepted: bool = False
    shipment: Shipment | None = None

    @property
    def is_last(self) -> bool:
        return self.service_ended or bool(self.gas and self.gas.is_final)


class PastBill(NamedTuple):
    id: int | None
    period: Period
    volume_m3: Decimal
    basis: str
    is_final: bool
    is_first: bool
    # Loaded only for the bills that could change.
    meters: list[MeterShown] | None
    services: Sequence[Sequence[str]] | None = None


def past_bills(contract_ids: Collection[int], *, restated: Collection[int]) -> dict[int, list[PastBill]]:
    """Oldest first: every bill that could change, and a chart's worth before.

    On Rates 1 and 2 those are the ones since the last actual reading, unless the contract is being restated.
    """
    past: dict[int, list[PastBill]] = defaultdict(list)
    for contract_id, id_, start, end, volume, basis, is_final, is_first, meters, services in fetch(
        """
        SELECT contract.id, bill.id, period_start, period_end, volume_m3, basis, is_final, period_start = first.start,
               CASE WHEN period_start >= settled.start THEN
                   (SELECT (snapshot #> '{gas,meters}')::text FROM billing_bill WHERE id = bill.id) END,
               CASE WHEN first.is_large THEN
                   (SELECT (snapshot #> '{gas,services}')::text FROM billing_bill WHERE id = bill.id) END
        FROM unnest(%(ids)s::bigint[]) AS contract (id),
        LATERAL (
            SELECT min(period_start) AS start, EXISTS (
                SELECT FROM contracts_contractterms WHERE contract_id = contract.id AND rate <> ALL(%(catching_up)s)
            ) AS is_large
            FROM billing_bill WHERE contract_id = contract.id AND status = 'issued' OFFSET 0
        ) AS first,
        LATERAL (
            SELECT coalesce(max(period_start), first.start) AS start FROM billing_bill
            WHERE contract_id = contract.id AND status = 'issued' AND basis = 'actual'
              AND rate = ANY(%(catching_up)s) AND contract.id <> ALL(%(restated)s::bigint[])
        ) AS settled,
        LATERAL (
            SELECT id, period_start, period_end, volume_m3, basis, is_final FROM billing_bill
            WHERE contract_id = contract.id AND status = 'issued' AND period_start >= settled.start - %(days)s::int
            ORDER BY period_start
        ) AS bill
        """,
        ids=list(contract_ids),
        restated=list(restated),
        catching_up=CATCH_UP_RATES,
        days=PERIODS_CHARTED * 31,
    ):
        past[contract_id].append(
            PastBill(
                id_,
                Period(start, end),
                volume,
                basis,
                is_final,
                is_first,
                meters and orjson.loads(meters),
                services and orjson.loads(services),
            )
        )
    for bills in past.values():
        bills.sort(key=lambda bill: bill.period)
    return past
