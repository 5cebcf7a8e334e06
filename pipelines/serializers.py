"""The API's form of the records that staff and shippers both read."""

from typing import Any

from rest_framework import serializers

from core.api import PhraseField
from pipelines.models import Capacity, DailyQuantity, ServiceAgreement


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


class DeadlineSerializer(serializers.Serializer[Any]):
    date = serializers.DateField()
    what = PhraseField()
    article = serializers.CharField()
