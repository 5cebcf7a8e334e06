"""What a shipper, or its agent, can read."""

from typing import Any

from django.http import HttpResponse
from django.shortcuts import get_object_or_404
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.viewsets import GenericViewSet

from accounts.models import User
from accounts.queries import standing_of
from billing.api import BillSerializer
from billing.presentation.document import bill_pdf
from core.business_date import today
from core.pages import pdf_response
from pipelines.agreements.schedule import schedule_pdf
from pipelines.deadlines import deadlines_of
from pipelines.models import Shipper
from pipelines.queries import security_held, shippers_of
from pipelines.sections import month_asked
from pipelines.serializers import DailyQuantitySerializer, DeadlineSerializer, ServiceAgreementSerializer
from portal.api.accounts import AS_PDF, CustomersOnly


class OwnShipperSerializer(serializers.Serializer[Any]):
    id = serializers.IntegerField()
    account = serializers.CharField()
    name = serializers.CharField()
    tariff = serializers.CharField()
    balance = serializers.DecimalField(14, 2)
    overdue = serializers.DecimalField(14, 2)
    security_held = serializers.DecimalField(14, 2)
    security_required = serializers.DecimalField(14, 2)
    calendar = DeadlineSerializer(many=True)


class ShipperBillSerializer(BillSerializer):
    month = serializers.DateField(source="snapshot.shipment.month", allow_null=True)
    daily = serializers.ListField(source="snapshot.shipment.daily", child=serializers.DictField())

    class Meta(BillSerializer.Meta):
        fields = [*BillSerializer.Meta.fields, "month", "daily"]


@extend_schema(tags=["portal"])
class OwnShippers(GenericViewSet[Any]):
    permission_classes = [CustomersOnly]
    serializer_class = OwnShipperSerializer
    filter_backends = []
    lookup_value_converter = "int"

    def get_queryset(self) -> Any:
        user = self.request.user
        return shippers_of(user) if isinstance(user, User) else Shipper.objects.none()

    def list(self, request: Request) -> Response:
        return self.get_paginated_response(list(map(_summary, self.paginate_queryset(self.get_queryset()) or [])))

    def retrieve(self, request: Request, pk: int) -> Response:
        return Response(_summary(self.get_object()))

    @extend_schema(responses=ServiceAgreementSerializer(many=True))
    @action(detail=True)
    def agreements(self, request: Request, pk: int) -> Response:
        agreements = self.get_object().agreements.prefetch_related("capacities__point").order_by("id")
        return self._page(agreements, ServiceAgreementSerializer)

    @AS_PDF
    @action(detail=True, url_path="agreements/<int:agreement_id>/pdf")
    def schedule(self, request: Request, pk: int, agreement_id: int) -> HttpResponse:
        agreement = get_object_or_404(self.get_object().agreements, pk=agreement_id)
        return pdf_response(schedule_pdf(agreement, today()), agreement.number)

    @extend_schema(
        responses=DailyQuantitySerializer(many=True),
        parameters=[OpenApiParameter("month", OpenApiTypes.STR, description="Such as 2026-10. The latest by default.")],
    )
    @action(detail=True, url_path="agreements/<int:agreement_id>/quantities", pagination_class=None)
    def quantities(self, request: Request, pk: int, agreement_id: int) -> Response:
        agreement = get_object_or_404(self.get_object().agreements, pk=agreement_id)
        month = month_asked(agreement, request.query_params.get("month", ""), today())
        days = agreement.days.filter(date__range=(month.start, month.last_day)).order_by("date")
        return Response(DailyQuantitySerializer(days, many=True).data)

    @extend_schema(responses=ShipperBillSerializer(many=True))
    @action(detail=True)
    def bills(self, request: Request, pk: int) -> Response:
        return self._page(self.get_object().account.bills.order_by("-sequence"), ShipperBillSerializer)

    @AS_PDF
    @action(detail=True, url_path="bills/<int:bill_id>/pdf")
    def bill_pdf(self, request: Request, pk: int, bill_id: int) -> HttpResponse:
        bill = get_object_or_404(self.get_object().account.bills, pk=bill_id)
        return pdf_response(bill_pdf(bill), bill.number)

    def _page(self, rows: Any, serializer: Any) -> Response:
        return self.get_paginated_response(serializer(self.paginate_queryset(rows), many=True).data)


def _summary(shipper: Shipper) -> Any:
    on = today()
    standing = standing_of(shipper.account_id, on)
    found = {
        "id": shipper.pk,
        "account": shipper.account.number,
        "name": str(shipper),
        "tariff": shipper.pipeline.tariff,
        "balance": standing.balance,
        "overdue": standing.overdue,
        "security_held": security_held(shipper, on),
        "security_required": shipper.security_required,
        "calendar": deadlines_of(shipper, on),
    }
    return OwnShipperSerializer(found).data
