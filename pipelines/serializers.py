"""The API's form of the records that staff and shippers both read."""

from typing import Any

from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter
from rest_framework import serializers

from core.api import PhraseField
from pipelines.models import (
    Auction,
    Bid,
    Capacity,
    DailyQuantity,
    GasNomination,
    ImbalanceRemedy,
    Lot,
    MonthImbalance,
    ScheduledQuantity,
    ServiceAgreement,
)

MONTH = OpenApiParameter("month", OpenApiTypes.STR, description="Such as 2026-10. The latest by default.")
DAY = OpenApiParameter("day", OpenApiTypes.DATE, description="A gas day. The present one by default.")


class CapacitySerializer(serializers.ModelSerializer[Capacity]):
    point = serializers.CharField(source="point.code", allow_null=True)

    class Meta:
        model = Capacity
        exclude = ["agreement"]


class ServiceAgreementSerializer(serializers.ModelSerializer[ServiceAgreement]):
    capacities = CapacitySerializer(many=True)

    class Meta:
        model = ServiceAgreement
        exclude = ["decided_by", "reason"]


class DailyQuantitySerializer(serializers.ModelSerializer[DailyQuantity]):
    class Meta:
        model = DailyQuantity
        exclude: list[str] = []


class LotSerializer(serializers.ModelSerializer[Lot]):
    point = serializers.CharField(source="point.code", allow_null=True)

    class Meta:
        model = Lot
        exclude = ["auction"]


class AuctionSerializer(serializers.ModelSerializer[Auction]):
    lots = LotSerializer(many=True)

    class Meta:
        model = Auction
        exclude = ["ended_by"]


class BidSerializer(serializers.ModelSerializer[Bid]):
    from_point = serializers.CharField(source="from_point.code", allow_null=True)
    why = PhraseField(allow_null=True)

    class Meta:
        model = Bid
        exclude = ["made_by"]


class GasNominationSerializer(serializers.ModelSerializer[GasNomination]):
    point = serializers.CharField(source="point.code", allow_null=True)
    counterparty = serializers.CharField(source="counterparty.account.number", allow_null=True)

    class Meta:
        model = GasNomination
        exclude = ["made_by"]


class ScheduledQuantitySerializer(serializers.ModelSerializer[ScheduledQuantity]):
    nomination = GasNominationSerializer()
    why = serializers.ListField(child=PhraseField())

    class Meta:
        model = ScheduledQuantity
        exclude: list[str] = []


class PoolBalanceSerializer(serializers.Serializer[Any]):
    day = serializers.DateField()
    change = serializers.DecimalField(16, 2)
    imbalance = serializers.DecimalField(16, 2)
    tolerance = serializers.DecimalField(16, 2)
    days_out = serializers.IntegerField()
    excess = serializers.DecimalField(16, 2)
    cashed_out = serializers.DecimalField(16, 2)
    why = PhraseField()


class ImbalanceRemedySerializer(serializers.ModelSerializer[ImbalanceRemedy]):
    counterparty = serializers.CharField(source="counterparty.account.number", allow_null=True)

    class Meta:
        model = ImbalanceRemedy
        exclude = ["made_by"]


class MonthImbalanceSerializer(serializers.ModelSerializer[MonthImbalance]):
    month = serializers.DateField(source="month_end.month")
    remedies = ImbalanceRemedySerializer(many=True)

    class Meta:
        model = MonthImbalance
        exclude: list[str] = []


class DeadlineSerializer(serializers.Serializer[Any]):
    date = serializers.DateField()
    what = PhraseField()
    article = serializers.CharField()
