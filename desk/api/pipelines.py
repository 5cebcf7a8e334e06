"""Pipelines, their shippers, and what is recorded under their agreements."""

from typing import Any

from django.db.models import Model
from django.http import HttpResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.api_base import Records, records
from core.api import PhraseField
from core.business_date import today
from core.listing import IdFilter, by_ids
from core.pages import pdf_response
from desk.money_filters import Dated
from pipelines import models
from pipelines.agreements.request import rules_of
from pipelines.agreements.schedule import schedule_pdf
from pipelines.deadlines import deadlines_of
from pipelines.pool.sections import month_of_account
from pipelines.queries import values_of
from pipelines.serializers import (
    MONTH,
    DailyQuantitySerializer,
    DeadlineSerializer,
    PoolBalanceSerializer,
    ServiceAgreementSerializer,
)

_A_PLAIN_LIST: dict[str, Any] = {"detail": True, "pagination_class": None, "filter_backends": []}


def whole(model: type[Model], *by: str) -> type[Records]:
    fields = " ".join(field.name for field in model._meta.fields if not field.primary_key)
    return records(model, fields, by_ids(*by))


class PipelineSerializer(serializers.ModelSerializer[models.Pipeline]):
    class Meta:
        model = models.Pipeline
        exclude: list[str] = []


class ValueInForceSerializer(serializers.Serializer[Any]):
    name = serializers.CharField()
    scope = serializers.CharField()
    date = serializers.DateField()
    value = serializers.CharField()


class Pipelines(Records):
    queryset = models.Pipeline.objects.order_by("id")
    serializer_class = PipelineSerializer
    filterset_class = by_ids("company")

    @extend_schema(responses=ValueInForceSerializer(many=True))
    @action(**_A_PLAIN_LIST, url_path="in-force")
    def in_force(self, request: Request, pk: int) -> Response:
        return Response(ValueInForceSerializer(values_of(self.get_object()).in_force(today()), many=True).data)


class ShipperSerializer(serializers.ModelSerializer[models.Shipper]):
    class Meta:
        model = models.Shipper
        exclude = ["next_date", "recheck_from", "rework_from"]


class Shippers(Records):
    queryset = models.Shipper.objects.order_by("id")
    serializer_class = ShipperSerializer
    filterset_class = by_ids("pipeline", "account")

    @extend_schema(responses=DeadlineSerializer(many=True))
    @action(**_A_PLAIN_LIST)
    def calendar(self, request: Request, pk: int) -> Response:
        return Response(DeadlineSerializer(deadlines_of(self.get_object(), today()), many=True).data)

    @extend_schema(responses=PoolBalanceSerializer(many=True), parameters=[MONTH])
    @action(**_A_PLAIN_LIST)
    def pool(self, request: Request, pk: int) -> Response:
        _, days = month_of_account(self.get_object(), request.query_params.get("month", ""))
        return Response(PoolBalanceSerializer(days, many=True).data)


class RuleSerializer(serializers.Serializer[Any]):
    statement = PhraseField()
    met = serializers.BooleanField()
    article = serializers.CharField()


class ServiceAgreements(Records):
    queryset = models.ServiceAgreement.objects.prefetch_related("capacities__point").order_by("id")
    serializer_class = ServiceAgreementSerializer
    filterset_class = by_ids("shipper")

    @extend_schema(responses=RuleSerializer(many=True))
    @action(**_A_PLAIN_LIST)
    def checks(self, request: Request, pk: int) -> Response:
        return Response(RuleSerializer(rules_of(self.get_object(), today()), many=True).data)

    @extend_schema(responses={(200, "application/pdf"): OpenApiTypes.BINARY})
    @action(detail=True)
    def pdf(self, request: Request, pk: int) -> HttpResponse:
        agreement = self.get_object()
        return pdf_response(schedule_pdf(agreement, today()), agreement.number)


class QuantityFilters(Dated):
    agreement = IdFilter()


class Quantities(Records):
    queryset = models.DailyQuantity.objects.order_by("id")
    serializer_class = DailyQuantitySerializer
    filterset_class = QuantityFilters


PIPELINE_RESOURCES: dict[str, type[Records]] = {
    "pipelines": Pipelines,
    "pipeline-points": whole(models.ReceiptPoint, "pipeline"),
    "pipeline-values": whole(models.PostedValue, "pipeline"),
    "pipeline-outages": whole(models.Outage, "pipeline"),
    "pipeline-credits": whole(models.Sharing, "pipeline"),
    "credit-shares": whole(models.CreditShare, "sharing", "agreement"),
    "shippers": Shippers,
    "shipper-agents": whole(models.Agent, "shipper"),
    "shipper-accesses": whole(models.ShipperAccess, "shipper"),
    "shipper-securities": whole(models.Security, "shipper"),
    "shipper-defaults": whole(models.Default, "shipper"),
    "shipper-suspensions": whole(models.Suspension, "default", "agreement"),
    "shipper-claims": whole(models.Claim, "month"),
    "shipper-quantities": Quantities,
    "billed-months": whole(models.BilledMonth, "shipper"),
    "service-agreements": ServiceAgreements,
    "agreement-notices": whole(models.AgreementNotice, "agreement"),
    "assignments": whole(models.Assignment, "agreement", "assignee"),
    "meter-tests": whole(models.MeterTest, "agreement"),
}
