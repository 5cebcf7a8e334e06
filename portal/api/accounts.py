"""What a customer can read."""

from typing import Any

from django.http import HttpResponse
from django.shortcuts import get_object_or_404
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import action
from rest_framework.permissions import AllowAny, BasePermission
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView
from rest_framework.viewsets import GenericViewSet

from accounts.models import User
from billing.api import BillSerializer, ComparisonSerializer
from billing.compare_bills import comparisons
from billing.presentation.document import bill_pdf
from core.business_date import today
from core.commands import as_json
from core.documents import letter_pdf
from core.pages import pdf_response
from core.queries import current_tariff
from jobs.green_button import MEDIA_TYPE
from portal.api import serializers
from portal.arrangements import arrangements
from portal.downloads import green_button_response
from portal.owing import owing
from portal.use import months_of_use
from portal.visits import Visit, holders_of, is_customer, open_visit

AS_PDF = extend_schema(responses={(200, "application/pdf"): OpenApiTypes.BINARY})


class CustomersOnly(BasePermission):
    def has_permission(self, request: Request, view: APIView) -> bool:
        return is_customer(request.user)


@extend_schema(tags=["portal"])
class OwnAccounts(GenericViewSet[Any]):
    permission_classes = [CustomersOnly]
    serializer_class = serializers.OwnAccountSerializer
    filter_backends = []
    lookup_value_converter = "int"

    def list(self, request: Request) -> Response:
        assert isinstance(request.user, User)
        holders = self.paginate_queryset(holders_of(request.user)) or []
        return self.get_paginated_response([self._account(Visit(holder, today())) for holder in holders])

    def retrieve(self, request: Request, pk: int) -> Response:
        return Response(self._account(self._visit()))

    @extend_schema(responses=OpenApiTypes.OBJECT, description="The budget plan, agreement, debit and deposits.")
    @action(detail=True)
    def arrangements(self, request: Request, pk: int) -> Response:
        return Response(as_json(arrangements(self._visit())))

    @extend_schema(responses=BillSerializer(many=True))
    @action(detail=True)
    def bills(self, request: Request, pk: int) -> Response:
        return self._page(self._visit().bills().defer("snapshot").order_by("-sequence"), BillSerializer)

    @AS_PDF
    @action(detail=True, url_path="bills/<int:bill_id>/pdf")
    def bill_pdf(self, request: Request, pk: int, bill_id: int) -> HttpResponse:
        bill = get_object_or_404(self._visit().bills(), pk=bill_id)
        return pdf_response(bill_pdf(bill), bill.number)

    @extend_schema(responses=ComparisonSerializer(many=True))
    @action(detail=True, url_path="bills/<int:bill_id>/differences", pagination_class=None)
    def differences(self, request: Request, pk: int, bill_id: int) -> Response:
        bills = self._visit().bills()
        return Response(ComparisonSerializer(comparisons(get_object_or_404(bills, pk=bill_id), bills), many=True).data)

    @extend_schema(responses=serializers.OwnPaymentSerializer(many=True))
    @action(detail=True)
    def payments(self, request: Request, pk: int) -> Response:
        return self._page(self._visit().payments().order_by("-date", "-id"), serializers.OwnPaymentSerializer)

    @extend_schema(responses=serializers.OwnLetterSerializer(many=True))
    @action(detail=True)
    def letters(self, request: Request, pk: int) -> Response:
        letters = self._visit().letters().defer("pdf", "content").order_by("-date", "-id")
        return self._page(letters, serializers.OwnLetterSerializer)

    @AS_PDF
    @action(detail=True, url_path="letters/<int:letter_id>/pdf")
    def letter_pdf(self, request: Request, pk: int, letter_id: int) -> HttpResponse:
        letter = get_object_or_404(self._visit().letters(), pk=letter_id)
        return pdf_response(letter_pdf(letter), f"{letter.date}-{letter.pk}")

    @extend_schema(responses=serializers.UseSerializer(many=True))
    @action(detail=True)
    def use(self, request: Request, pk: int) -> Response:
        return self._page(months_of_use(self._visit())[::-1], serializers.UseSerializer)

    @extend_schema(responses=serializers.OwnRequestSerializer(many=True))
    @action(detail=True)
    def requests(self, request: Request, pk: int) -> Response:
        return self._page(self._visit().requests(), serializers.OwnRequestSerializer)

    @extend_schema(responses={(200, MEDIA_TYPE): OpenApiTypes.BINARY})
    @action(detail=True, url_path="green-button")
    def green_button(self, request: Request, pk: int) -> HttpResponse:
        return green_button_response(self._visit())

    def _visit(self) -> Visit:
        return open_visit(self.request.user, self.kwargs["pk"], today())

    def _account(self, visit: Visit) -> Any:
        return serializers.OwnAccountSerializer({"visit": visit, "owing": owing(visit.account, visit.on)}).data

    def _page(self, rows: Any, serializer: Any) -> Response:
        return self.get_paginated_response(serializer(self.paginate_queryset(rows), many=True).data)


class RatesInForce(APIView):
    permission_classes = [AllowAny]

    @extend_schema(
        tags=["portal"], responses=OpenApiTypes.OBJECT, description="Today's version, as a tariff file has it."
    )
    def get(self, request: Request) -> Response:
        return Response(current_tariff().version_on(today()).source)
