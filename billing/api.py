from typing import Any

from django.http import HttpResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.api_base import Records
from billing.compare_bills import comparisons
from billing.filters import BillFilters
from billing.models import Bill
from billing.presentation.document import bill_pdf
from core.pages import pdf_response


class LineSerializer(serializers.Serializer[Any]):
    code = serializers.CharField()
    amount = serializers.CharField()
    quantity = serializers.CharField(allow_null=True)
    unit_price = serializers.CharField(allow_null=True)
    article = serializers.CharField()
    working = serializers.CharField()


class BillSerializer(serializers.ModelSerializer[Bill]):
    account = serializers.CharField(source="account.number")
    start = serializers.DateField(source="period_start", allow_null=True)
    end = serializers.DateField(source="period_end", allow_null=True)
    estimated = serializers.BooleanField()
    lines = LineSerializer(many=True)

    class Meta:
        model = Bill
        fields = [
            *("id", "number", "account", "status", "replaces", "bill_date", "due_date", "start", "end", "rate"),
            *("volume_m3", "estimated", "lines", "subtotal", "gst", "qst", "total", "amount_due"),
        ]


class PartsSerializer(serializers.Serializer[Any]):
    days = serializers.CharField()
    weather = serializers.CharField()
    other_use = serializers.CharField()
    prices = serializers.CharField()
    estimates = serializers.CharField()
    fees = serializers.CharField()


class ComparisonSerializer(serializers.Serializer[Any]):
    against = serializers.CharField(help_text="last_month or last_year")
    bill = serializers.CharField(source="earlier.number")
    dollars = PartsSerializer(source="difference.dollars")
    volumes_m3 = PartsSerializer(source="difference.volumes_m3")


class Bills(Records):
    queryset = Bill.objects.select_related("account").defer("snapshot").order_by("id")
    serializer_class = BillSerializer
    filterset_class = BillFilters

    @extend_schema(responses={(200, "application/pdf"): OpenApiTypes.BINARY})
    @action(detail=True)
    def pdf(self, request: Request, pk: int) -> HttpResponse:
        bill = self.get_object()
        return pdf_response(bill_pdf(bill), bill.number)

    @extend_schema(responses=ComparisonSerializer(many=True))
    @action(detail=True, pagination_class=None, filter_backends=[])
    def differences(self, request: Request, pk: int) -> Response:
        bill = self.get_object()
        return Response(ComparisonSerializer(comparisons(bill, bill.account.bills.all()), many=True).data)
