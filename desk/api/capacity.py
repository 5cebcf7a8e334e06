"""Postings and bids, gas days, and the trading pool."""

from typing import Any

from django.db.models import Q, QuerySet
from django.utils import timezone

from accounts.api_base import Records, records
from core.listing import IdFilter, by_ids
from desk.api.pipelines import whole
from desk.money_filters import Dated
from pipelines import models, serializers
from pipelines.models.auctions import Method


def _listed(rows: QuerySet[Any], serializer: type, filters: type) -> type[Records]:
    members = {"queryset": rows.order_by("id"), "serializer_class": serializer, "filterset_class": filters}
    return type(f"{rows.model.__name__}Records", (Records,), members)


def _dated(model: Any, *by: str) -> type[Records]:
    fields = " ".join(field.name for field in model._meta.fields if not field.primary_key)
    return records(model, fields, type("DatedFilters", (Dated,), {name: IdFilter() for name in by}))


class Bids(Records):
    queryset = models.Bid.objects.select_related("from_point").order_by("id")
    serializer_class = serializers.BidSerializer
    filterset_class = by_ids("shipper", "lot", auction="lot__auction")

    @classmethod
    def rows(cls) -> QuerySet[Any]:
        """Not even staff see a sealed one."""
        return (
            super()
            .rows()
            .filter(Q(lot__auction__closes_at__lte=timezone.now()) | Q(lot__auction__method=Method.FIRST_COME))
        )


_NOMINATIONS = models.GasNomination.objects.select_related("point", "counterparty__account")
_SCHEDULED = models.ScheduledQuantity.objects.select_related("nomination__point", "nomination__counterparty__account")
_IMBALANCES = models.MonthImbalance.objects.select_related("month_end").prefetch_related(
    "remedies__counterparty__account"
)

CAPACITY_RESOURCES: dict[str, type[Records]] = {
    "capacity-postings": _listed(
        models.Auction.objects.prefetch_related("lots__point"), serializers.AuctionSerializer, by_ids("pipeline")
    ),
    "capacity-bids": Bids,
    "gas-nominations": _listed(_NOMINATIONS, serializers.GasNominationSerializer, by_ids("shipper", "agreement")),
    "gas-confirmations": _dated(models.Confirmation, "agreement"),
    "gas-schedules": _dated(models.Schedule, "pipeline"),
    "scheduled-quantities": _listed(
        _SCHEDULED, serializers.ScheduledQuantitySerializer, by_ids("schedule", shipper="nomination__shipper")
    ),
    "gas-allocations": _dated(models.Allocation, "shipper", "point"),
    "gas-analyses": _dated(models.GasAnalysis, "point"),
    "quality-waivers": whole(models.QualityWaiver, "point"),
    "park-recalls": _dated(models.Recall, "agreement"),
    "pool-days": _dated(models.PoolDay, "shipper"),
    "pool-adjustments": _dated(models.PoolAdjustment, "shipper"),
    "month-ends": whole(models.MonthEnd, "pipeline"),
    "month-imbalances": _listed(_IMBALANCES, serializers.MonthImbalanceSerializer, by_ids("shipper", "month_end")),
}
