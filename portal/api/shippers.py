"""What a shipper, or its agent, can read and do."""

from typing import Any

from django.http import HttpResponse
from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.viewsets import GenericViewSet

from accounts.access import View
from accounts.action_route import action_route
from accounts.models import User
from accounts.queries import standing_of
from billing.api import BillSerializer
from billing.presentation.document import bill_pdf
from core.business_date import today
from core.pages import pdf_response
from pipelines.actions.base import ShipperAction
from pipelines.agreements.schedule import schedule_pdf
from pipelines.deadlines import deadlines_of
from pipelines.gas_days.sections import day_asked, latest_quantities, nominations_of
from pipelines.models import Shipper
from pipelines.pool.sections import listed_for, month_of_account
from pipelines.queries import security_held, shippers_of
from pipelines.sections import month_asked
from pipelines.serializers import (
    DAY,
    MONTH,
    AuctionSerializer,
    BidSerializer,
    DailyQuantitySerializer,
    DeadlineSerializer,
    GasNominationSerializer,
    ImbalanceRemedySerializer,
    MonthImbalanceSerializer,
    PoolBalanceSerializer,
    ScheduledQuantitySerializer,
    ServiceAgreementSerializer,
)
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


class ListedImbalanceSerializer(serializers.Serializer[Any]):
    account = serializers.CharField(source="shipper.account.number")
    name = serializers.CharField(source="shipper")
    month = serializers.DateField(source="month_end.month")
    left_gj = serializers.IntegerField()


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

    @extend_schema(responses=DailyQuantitySerializer(many=True), parameters=[MONTH])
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

    @extend_schema(responses=AuctionSerializer(many=True))
    @action(detail=True)
    def postings(self, request: Request, pk: int) -> Response:
        published = self.get_object().pipeline.auctions.exclude(opens_at=None)
        return self._page(published.prefetch_related("lots__point").order_by("-id"), AuctionSerializer)

    @extend_schema(responses=BidSerializer(many=True))
    @action(detail=True)
    def bids(self, request: Request, pk: int) -> Response:
        return self._page(self.get_object().bids.select_related("from_point").order_by("-id"), BidSerializer)

    @extend_schema(responses=GasNominationSerializer(many=True), parameters=[DAY])
    @action(detail=True)
    def nominations(self, request: Request, pk: int) -> Response:
        standing = nominations_of(self.get_object(), day_asked(request.query_params.get("day", "")))
        return self._page(standing, GasNominationSerializer)

    @extend_schema(responses=ScheduledQuantitySerializer(many=True), parameters=[DAY])
    @action(detail=True, url_path="scheduled-quantities")
    def scheduled(self, request: Request, pk: int) -> Response:
        shipper, day = self.get_object(), day_asked(request.query_params.get("day", ""))
        return self._page(
            latest_quantities(shipper.pipeline, day).filter(nomination__shipper=shipper), ScheduledQuantitySerializer
        )

    @extend_schema(responses=PoolBalanceSerializer(many=True), parameters=[MONTH])
    @action(detail=True, pagination_class=None)
    def pool(self, request: Request, pk: int) -> Response:
        _, days = month_of_account(self.get_object(), request.query_params.get("month", ""))
        return Response(PoolBalanceSerializer(days, many=True).data)

    @extend_schema(responses=MonthImbalanceSerializer(many=True))
    @action(detail=True)
    def imbalances(self, request: Request, pk: int) -> Response:
        return self._page(self.get_object().imbalances.order_by("-id"), MonthImbalanceSerializer)

    @extend_schema(responses=ListedImbalanceSerializer(many=True))
    @action(detail=True, url_path="listed-imbalances")
    def listed(self, request: Request, pk: int) -> Response:
        return self._page(listed_for(self.get_object()), ListedImbalanceSerializer)

    def _page(self, rows: Any, serializer: Any) -> Response:
        return self.get_paginated_response(serializer(self.paginate_queryset(rows), many=True).data)


def shipper_action_route(kind: type[ShipperAction]) -> View:
    def build(request: Any, pk: Any, data: Any) -> ShipperAction:
        return kind(get_object_or_404(shippers_of(request.user), pk=pk), request.user, today(), data)

    def represent(model: Any, pk: int) -> dict[str, Any]:
        forms: Any = (BidSerializer, GasNominationSerializer, ImbalanceRemedySerializer, MonthImbalanceSerializer)
        return dict(next(each for each in forms if each.Meta.model is model)(model.objects.get(pk=pk)).data)

    name = f"portal_{kind.url_name()}"
    return action_route(kind, tag="portal", build=build, represent=represent, permission=CustomersOnly, name=name)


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
