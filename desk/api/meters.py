from decimal import Decimal
from typing import Any

import django_filters as filters
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.mixins import ListModelMixin, RetrieveModelMixin
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.api_base import StaffApi
from billing.decide_reading import decide_reading
from contracts.change_meter import change_meter
from core.business_date import today
from metering.exchange_meter import NewMeter
from metering.models import Installation, Meter, Reading, ReadingSource, ReadingStatus
from metering.record_readings import NewReading, record_reading


def dial_reading(**options: Any) -> serializers.DecimalField:
    return serializers.DecimalField(13, 3, min_value=0, normalize_output=True, **options)


def _factor() -> serializers.DecimalField:
    return serializers.DecimalField(12, 6, min_value=Decimal("0.000001"), default=Decimal(1))


class ReadingSerializer(serializers.Serializer[Any]):
    id = serializers.IntegerField(read_only=True)
    meter = serializers.CharField(max_length=40)
    date = serializers.DateField()
    reading = dial_reading(source="value")
    source = serializers.ChoiceField(ReadingSource.choices, default=ReadingSource.DISTRIBUTOR)  # type: ignore[assignment]
    status = serializers.ChoiceField(ReadingStatus.choices, read_only=True)


class ReviewSerializer(serializers.Serializer[Any]):
    decision = serializers.ChoiceField(["accept", "rollover", "reject"])
    reason = serializers.CharField(max_length=2000)


class ReadingFilters(filters.FilterSet):  # type: ignore[misc]
    meter = filters.CharFilter("meter__number")
    status = filters.ChoiceFilter(choices=ReadingStatus.choices)


class Readings(ListModelMixin, RetrieveModelMixin, StaffApi):
    queryset = Reading.objects.select_related("meter").order_by("id")
    serializer_class = ReadingSerializer
    filterset_class = ReadingFilters

    def create(self, request: Request) -> Response:
        """Records a reading. Its status says whether it was accepted or held."""
        new = NewReading(**self.valid(ReadingSerializer))
        return self.answer(record_reading(new, on=today(), by_id=self.user_id), status=201)

    @extend_schema(request=ReviewSerializer)
    @action(detail=True, methods=["post"])
    def review(self, request: Request, pk: int) -> Response:
        reading = self.get_object()
        decide_reading(reading, **self.valid(ReviewSerializer), by_id=self.user_id)
        return self.answer(reading)


class InstallationSerializer(serializers.ModelSerializer[Installation]):
    meter = serializers.CharField()
    unit = serializers.CharField(source="meter.unit")
    dials = serializers.IntegerField(source="meter.dials", allow_null=True)

    class Meta:
        model = Installation
        fields = [
            "id",
            "meter",
            "unit",
            "dials",
            "metering_point",
            "start_date",
            "end_date",
            "multiplier",
            "pressure_factor",
        ]


class NewMeterSerializer(serializers.Serializer[Any]):
    number = serializers.CharField(max_length=40)
    first_reading = dial_reading()
    unit = serializers.ChoiceField(Meter.Unit.choices, default=Meter.Unit.M3)
    dials = serializers.IntegerField(min_value=3, max_value=10, allow_null=True, default=None)
    multiplier = _factor()
    pressure_factor = _factor()


class ExchangeSerializer(NewMeterSerializer):
    date = serializers.DateField()
    reading = dial_reading(help_text="The old meter's final reading.")


class InstallationFilters(filters.FilterSet):  # type: ignore[misc]
    meter = filters.CharFilter("meter__number")
    account = filters.CharFilter("metering_point__contracts__account__number", distinct=True)


class Installations(ListModelMixin, RetrieveModelMixin, StaffApi):
    """Each meter's time at a metering point."""

    queryset = Installation.objects.select_related("meter").order_by("id")
    serializer_class = InstallationSerializer
    filterset_class = InstallationFilters

    @extend_schema(request=ExchangeSerializer, responses={201: InstallationSerializer})
    @action(detail=True, methods=["post"])
    def exchange(self, request: Request, pk: int) -> Response:
        old, given = self.get_object(), self.valid(ExchangeSerializer)
        new = NewMeter.from_fields(given)
        installed = change_meter(
            old, new, exchange_date=given["date"], final_reading=given["reading"], on=today(), by_id=self.user_id
        )
        return self.answer(installed, status=201)
