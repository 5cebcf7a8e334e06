from typing import Any

from django.http import HttpResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request

from accounts.api_base import Records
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


class Bills(Records):
    queryset = Bill.objects.select_related("account").defer("snapshot").order_by("id")
    serializer_class = BillSerializer
    filterset_class = BillFilters

    @extend_schema(responses={(200, "application/pdf"): OpenApiTypes.BINARY})
    @action(detail=True)
    def pdf(self, request: Request, pk: int) -> HttpResponse:
        bill = self.get_object()
        return pdf_response(bill_pdf(bill), bill.number)
