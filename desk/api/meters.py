from typing import Any

from django.db.models import QuerySet
from rest_framework import serializers

from accounts.api_base import Records
from contracts.meters_due import meters_in_service
from core.business_date import today
from core.listing import by_ids
from desk.filters import AddressFilters, FieldOrderFilters, InstallationFilters, MetersDueFilters, ReadingFilters
from desk.queries import addresses_overview
from metering.models import FieldOrder, Installation, MeteringPoint, Reading, Verification


class MeteringPointSerializer(serializers.ModelSerializer[MeteringPoint]):
    address = serializers.CharField()
    account_number = serializers.CharField(allow_null=True)
    sealed = serializers.BooleanField()

    class Meta:
        model = MeteringPoint
        fields = ["id", "address", "account_number", "sealed", "high_pressure", "daily_recorder", "recorder_date"]


class MeteringPoints(Records):
    serializer_class = MeteringPointSerializer
    filterset_class = AddressFilters

    @classmethod
    def rows(cls) -> QuerySet[Any]:
        return addresses_overview(today()).order_by("id")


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
            "slot",
            "start_date",
            "end_date",
            "multiplier",
            "pressure_factor",
        ]


class Installations(Records):
    """Each meter's time at a metering point."""

    queryset = Installation.objects.select_related("meter").order_by("id")
    serializer_class = InstallationSerializer
    filterset_class = InstallationFilters


class MeterDueSerializer(InstallationSerializer):
    account_number = serializers.CharField()
    last_read_date = serializers.DateField()
    read_by_date = serializers.DateField()

    class Meta(InstallationSerializer.Meta):
        fields = ["id", "meter", "unit", "dials", "metering_point", "account_number", "last_read_date", "read_by_date"]


class MetersDue(Records):
    serializer_class = MeterDueSerializer
    filterset_class = MetersDueFilters

    @classmethod
    def rows(cls) -> QuerySet[Any]:
        return meters_in_service(today()).order_by("read_by_date", "id")


class ReadingSerializer(serializers.ModelSerializer[Reading]):
    meter = serializers.CharField()
    reading = serializers.DecimalField(15, 3, source="value", normalize_output=True)

    class Meta:
        model = Reading
        fields = ["id", "meter", "date", "reading", "source", "status", "review_reason"]


class Readings(Records):
    queryset = Reading.objects.select_related("meter").order_by("id")
    serializer_class = ReadingSerializer
    filterset_class = ReadingFilters


class FieldOrderSerializer(serializers.ModelSerializer[FieldOrder]):
    class Meta:
        model = FieldOrder
        fields = "__all__"


class FieldOrders(Records):
    queryset = FieldOrder.objects.order_by("id")
    serializer_class = FieldOrderSerializer
    filterset_class = FieldOrderFilters


class VerificationSerializer(serializers.ModelSerializer[Verification]):
    class Meta:
        model = Verification
        fields = "__all__"


class Verifications(Records):
    queryset = Verification.objects.order_by("id")
    serializer_class = VerificationSerializer
    filterset_class = by_ids("account", "installation")
