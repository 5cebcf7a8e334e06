"""An issued bill's volumes, ready to be priced under another tariff."""

from collections.abc import Iterator
from decimal import Decimal
from itertools import groupby
from typing import NamedTuple

from django.db.models import Case, F, JSONField, QuerySet, When

from billing.models import Bill
from billing.snapshot import GasShown, services_shown
from contracts.large_volumes.dealings import gather_dealings
from contracts.queries import ContractFacts, contract_facts
from core.batches import batched
from tariffs.dealings import Dealings
from tariffs.periods import Period
from tariffs.pricing import Terms, Withdrawal, price_gas
from tariffs.rounding import ZERO
from tariffs.schedule import Tariff

_CONTRACTS_AT_A_TIME = 500


class Volumes(NamedTuple):
    bill_id: int
    period: Period
    volume_m3: Decimal
    meters: int
    # One for each service.
    parts: list[tuple[Terms, Withdrawal]]

    def cost(self, tariff: Tariff) -> Decimal:
        """The monthly charges and riders, before taxes."""
        return sum((line.amount for part in self.parts for line in price_gas(tariff, *part)), ZERO)


def volumes_by_contract(bills: QuerySet[Bill]) -> Iterator[tuple[ContractFacts, Dealings | None, list[Volumes]]]:
    """In batches, so memory does not grow with the books."""
    # A snapshot is costly to read, and adds nothing on the two rates that have most of the bills.
    gas = Case(When(rate__in=["1", "2"], then=None), default=F("snapshot__gas"), output_field=JSONField())
    contract_ids = bills.exclude(contract=None).order_by("contract").values_list("contract", flat=True).distinct()
    for batch in batched(contract_ids.iterator(), _CONTRACTS_AT_A_TIME):
        contracts = contract_facts(batch)
        dealings = gather_dealings(contracts)
        rows = bills.filter(contract__in=batch).order_by("contract", "period_start")
        found = rows.values_list("contract", "id", "period_start", "period_end", "volume_m3", gas)
        for id_, own in groupby(found, lambda row: row[0]):
            contract, more = contracts[id_], dealings.get(id_)
            yield (
                contract,
                more,
                [_volumes(contract, more, pk, Period(start, end), *rest) for _, pk, start, end, *rest in own],
            )


def _volumes(
    contract: ContractFacts,
    dealings: Dealings | None,
    bill_id: int,
    period: Period,
    volume: Decimal,
    gas: GasShown | None,
) -> Volumes:
    terms, whole = contract.terms_on(period.last_day), Withdrawal(period, volume)
    if not gas:
        return Volumes(bill_id, period, volume, 1, [(terms, whole)])
    largest, highest = (Decimal(each) if each else None for each in gas.get("peaks", (None, None)))
    meters = sum(each["end"]["date"] == gas["meters"][-1]["end"]["date"] for each in gas["meters"])
    whole = whole._replace(meters=meters, largest_month_m3=largest, highest_day_m3=highest)
    stints = dealings.contract_stints() if dealings else []
    parts = []
    for rate, span, share in services_shown(gas.get("services")):
        own = next((each.terms for each in stints if each.terms.rate == rate and each.period.overlap(span)), None)
        if own or share:
            parts.append(
                (own or Terms(rate, terms.service), whole._replace(period=span, volume_m3=share, within=period))
            )
    return Volumes(bill_id, period, volume, meters, parts if "services" in gas else [(terms, whole)])
