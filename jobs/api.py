from typing import Any

from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.api_base import Records, StaffApi
from billing.api import LineSerializer
from contracts.models import Rate, Service
from core.api import DateField
from core.queries import current_tariff
from jobs.filters import CloseFilters
from jobs.models import Close
from jobs.queries import closes_with_totals
from jobs.quote import quote, quote_shipper_month
from tariffs.json_fields import parse_json


class CloseSerializer(serializers.ModelSerializer[Close]):
    accounts = serializers.IntegerField()
    accounts_done = serializers.IntegerField()
    bills = serializers.IntegerField()
    estimated = serializers.IntegerField()
    corrected = serializers.IntegerField()
    exception_count = serializers.IntegerField()
    total = serializers.DecimalField(16, 2)

    class Meta:
        model = Close
        fields = [
            *("id", "date", "first_date", "replay", "started_at", "finished_at", "accounts", "accounts_done"),
            *("bills", "estimated", "corrected", "exception_count", "total"),
        ]


class Closes(Records):
    queryset = closes_with_totals()
    serializer_class = CloseSerializer
    filterset_class = CloseFilters


def _optional_figure(places: int = 2) -> serializers.DecimalField:
    return serializers.DecimalField(13, places, min_value=0, allow_null=True, default=None)


class PeriodSerializer(serializers.Serializer[Any]):
    id = serializers.CharField(default="", max_length=100)
    rate = serializers.ChoiceField(Rate.choices)
    service = serializers.ChoiceField(Service.choices, default=Service.SALES)
    start = DateField()
    end = DateField()
    bill_date = DateField(allow_null=True, default=None)
    volume_m3 = serializers.DecimalField(13, 2, min_value=0)
    meters = serializers.IntegerField(min_value=1, max_value=1000, default=1)
    available_days = serializers.IntegerField(min_value=0, allow_null=True, default=None)
    subscribed_m3 = _optional_figure()
    load_factor = _optional_figure()
    delivery_cents = _optional_figure(places=4)
    annual_contract_m3 = _optional_figure()
    mean_daily_m3 = _optional_figure()


class QuoteSerializer(serializers.Serializer[Any]):
    id = serializers.CharField()
    lines = LineSerializer(many=True)
    subtotal = serializers.CharField()
    gst = serializers.CharField()
    qst = serializers.CharField()
    total = serializers.CharField()


class Quotes(StaffApi):
    @extend_schema(request=PeriodSerializer, responses=QuoteSerializer)
    def create(self, request: Request) -> Response:
        """Prices one period and stores nothing."""
        return Response(quote(current_tariff(), self.valid(PeriodSerializer)).to_json())

    @extend_schema(request=OpenApiTypes.OBJECT, responses=QuoteSerializer)
    @action(detail=False, methods=["post"], url_path="shipper-month")
    def shipper_month(self, request: Request) -> Response:
        """Prices one shipper month, given as `gasbook quote` takes it, and stores nothing."""
        return Response(quote_shipper_month(parse_json(request.body)).to_json())
