"""Asks billing to look again at bills that rest on a fact that has changed."""

from collections.abc import Iterable
from datetime import date

from django.db.models import F, Q, QuerySet

from contracts.models import Contract, Member, Repricing, Service, SupplyArrangement
from core.batches import batched
from tariffs.dealings import SMALL_RATES
from tariffs.phrases import Phrase
from tariffs.schedule import RATE_CODES


def reprice(
    contract_ids: Iterable[int],
    since: date,
    cause: Phrase,
    *,
    for_tariff: bool = False,
    heating_month: date | None = None,
) -> None:
    shared = {"since": since, "cause": cause.to_json(), "for_tariff": for_tariff, "heating_month": heating_month}
    for batch in batched(sorted(set(contract_ids)), 5000):
        Repricing.objects.bulk_create(Repricing(contract_id=each, **shared) for each in batch)


def reprice_fellow_members(contract_id: int, since: date) -> None:
    """Deliveries are shared by mean daily volume, so a change to one account's moves the share of the others."""
    if ids := list(
        Member.objects.filter(contract=contract_id, end_date__gt=since).values_list("arrangement", flat=True)
    ):
        others = Member.objects.filter(arrangement__in=ids).exclude(contract=contract_id)
        cause = Phrase("Another account in your supply arrangement changed, and with it your share of the deliveries.")
        reprice(others.values_list("contract", flat=True), since, cause)
        review_soon(SupplyArrangement.objects.filter(pk__in=ids))


def review_soon(arrangements: QuerySet[SupplyArrangement]) -> None:
    arrangements.update(next_review_date=F("start_date"))


def with_dealings(since: date) -> QuerySet[Contract]:
    """Those in force from that day on whose bills rest on more than their readings."""
    special = (
        Q(terms__rate__in=set(RATE_CODES) - set(SMALL_RATES))
        | Q(terms__service__in=[Service.T_SERVICE, Service.BUY_SELL])
        | Q(account__agreed_minimum__isnull=False)
    )
    return Contract.objects.filter(pk__in=Contract.objects.filter(special).values("pk")).not_ended(since)
