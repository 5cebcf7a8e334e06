"""Contracts with their terms, as plain values."""

from collections.abc import Collection
from dataclasses import dataclass, field
from datetime import date
from typing import Any

from django.db.models import BigIntegerField, OuterRef, QuerySet, Subquery
from django.db.models.functions import Coalesce

from contracts.models import Contract
from core.bulk import fetch
from core.models import WorkItem
from tariffs.dealings import Dealings
from tariffs.periods import Period
from tariffs.phrases import Phrase, Refusal
from tariffs.pricing import Terms
from tariffs.schedule import Service


@dataclass
class ContractFacts:
    id: int
    account_id: int
    metering_point_id: int
    start_date: date
    end_date: date | None
    cycle_day: int
    use: str
    heating: bool | None
    service_address: str
    daily_recorder: bool
    high_pressure: bool
    terms: list[tuple[date, Terms]] = field(default_factory=list)

    def terms_on(self, day: date) -> Terms:
        """Before the contract starts, its first terms."""
        return next((terms for start, terms in reversed(self.terms) if start <= day), self.terms[0][1])

    def dealings(self) -> Dealings:
        """With nothing in them yet but the terms."""
        span = Period(self.start_date, self.end_date or date.max)
        return Dealings(self.id, span, self.cycle_day, self.daily_recorder, self.terms)


def contract_facts(contract_ids: Collection[int]) -> dict[int, ContractFacts]:
    contracts = {
        row[0]: ContractFacts(*row)
        for row in fetch(
            """
            SELECT contract.id, account_id, metering_point_id, start_date, end_date, cycle_day, use, heating,
                   address.text, point.daily_recorder, point.high_pressure
            FROM contracts_contract AS contract
            JOIN metering_meteringpoint AS point ON point.id = contract.metering_point_id
            JOIN metering_serviceaddress AS address ON address.id = point.address_id
            WHERE contract.id = ANY(%(ids)s) ORDER BY account_id, start_date, contract.id
            """,
            ids=list(contract_ids),
        )
    }
    for contract_id, effective_date, rate, service, *figures in fetch(
        """
        SELECT contract_id, effective_date, rate, service,
               subscribed_m3, trim_scale(load_factor), trim_scale(delivery_cents), annual_contract_m3, mean_daily_m3
        FROM contracts_contractterms WHERE contract_id = ANY(%(ids)s) ORDER BY effective_date
        """,
        ids=list(contract_ids),
    ):
        contracts[contract_id].terms.append((effective_date, Terms(rate, Service(service), *figures)))
    return contracts


def contract_of(account_number: str, day: date, *, field: str = "account") -> Contract:
    contract = Contract.objects.filter(account__number=account_number, start_date__lte=day).not_ended(day).first()
    if not contract:
        raise Refusal(
            Phrase("Account {account} has no contract on {date}.", account=account_number, date=day), field=field
        )
    return contract


def cycle_day_at(metering_point_id: int, start_date: date) -> int:
    """An address keeps its place on the reading route. A new one is read on the day its service starts."""
    latest = Contract.objects.filter(metering_point_id=metering_point_id).last()
    return latest.cycle_day if latest else start_date.day


def work_items_with_accounts() -> QuerySet[Any]:
    """An item about a meter belongs to whoever holds the latest contract there."""
    latest = Contract.objects.filter(metering_point=OuterRef("metering_point")).real().reverse()
    return WorkItem.objects.annotate(
        about_id=Coalesce("account_id", Subquery(latest.values("account_id")[:1]), output_field=BigIntegerField()),
        about_number=Coalesce("account__number", Subquery(latest.values("account__number")[:1])),
    )
