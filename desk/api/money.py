"""Payments, debits, plans, corrections and reports."""

from typing import Any

from django.http import Http404, HttpResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.access import Right
from accounts.api_base import Records, StaffApi, records
from accounts.models import TaxExemption
from billing import models
from billing.debits.files import download
from billing.payments.suspense import suggestions
from core.api import DateField, PhraseField
from core.bulk import one_snapshot
from core.business_date import today
from core.commands import as_json
from core.listing import by_ids
from core.models import Delivery
from core.pages import file_response
from core.wording import say
from desk import money_filters as filters
from jobs.reports import REPORTS
from jobs.reports.report import run_report

_ROWS_A_PAGE = 500
BY_NUMBER: dict[str, Any] = {"account": serializers.CharField(source="account.number")}


class PaymentSerializer(serializers.ModelSerializer[models.Payment]):
    account = serializers.CharField(source="account.number", allow_null=True)
    reversed = serializers.CharField(source="reversal.kind", allow_null=True)

    class Meta:
        model = models.Payment
        fields = [
            "id",
            "account",
            "account_given",
            "date",
            "amount",
            "method",
            "reference",
            "payer",
            "batch",
            "origin",
            "reversed",
        ]


class SuggestionSerializer(serializers.Serializer[Any]):
    account = serializers.CharField()
    reasons = serializers.ListField(child=serializers.CharField())


class Payments(Records):
    queryset = models.Payment.objects.select_related("account", "reversal").order_by("id")
    serializer_class = PaymentSerializer
    filterset_class = filters.PaymentFilters

    @extend_schema(responses=SuggestionSerializer(many=True), filters=False)
    @action(detail=True, pagination_class=None)
    def suggestions(self, request: Request, pk: int) -> Response:
        """The accounts that a payment in suspense might belong to, likeliest first."""
        found = suggestions(self.get_object())
        return Response([{"account": account.number, "reasons": list(map(say, reasons))} for account, reasons in found])


class DebitFileSerializer(serializers.ModelSerializer[models.DebitFile]):
    class Meta:
        model = models.DebitFile
        fields = ["id", "number", "date", "count", "total", "downloaded_at", "void_reason"]


class DebitFiles(Records):
    right = Right.MANAGE_MONEY
    queryset = models.DebitFile.objects.order_by("id")
    serializer_class = DebitFileSerializer
    filterset_class = filters.Dated

    @extend_schema(responses={(200, "text/plain"): OpenApiTypes.BINARY})
    @action(detail=True)
    def download(self, request: Request, pk: int) -> HttpResponse:
        """The Standard 005 file. It holds bank account numbers."""
        file = self.get_object()
        return file_response(download(file), f"debits-{file}.txt", "text/plain")


class ReportQuery(serializers.Serializer[Any]):
    first = DateField(default=None)
    last = DateField(default=None)
    page = serializers.IntegerField(default=1, min_value=1, max_value=10**9)


class ReportSerializer(serializers.Serializer[Any]):
    count = serializers.IntegerField()
    results = serializers.ListField(child=serializers.DictField())
    totals = serializers.DictField()
    ties = serializers.ListField(child=serializers.DictField())


class Reports(StaffApi):
    right = Right.SEE_REPORTS
    lookup_value_converter = "slug"

    @extend_schema(
        parameters=[ReportQuery, OpenApiParameter("id", str, "path", enum=list(REPORTS))], responses=ReportSerializer
    )
    def retrieve(self, request: Request, pk: str) -> Response:
        """500 rows a page, with the totals of all of them and the ledger's own figures."""
        if not (report := REPORTS.get(pk)):
            raise Http404
        query = ReportQuery(data=request.query_params)
        query.is_valid(raise_exception=True)
        first, last, page = query.validated_data.values()
        with one_snapshot():
            result = run_report(
                report, report.span(first, last or today()), keep=range((page - 1) * _ROWS_A_PAGE, page * _ROWS_A_PAGE)
            )
        ties = [tie._replace(label=str(tie.label))._asdict() for tie in result.ties]
        return Response(as_json({"count": result.count, "results": result.rows, "totals": result.totals, "ties": ties}))


MONEY_RESOURCES: dict[str, type[Records]] = {
    "payments": Payments,
    "cash-batches": records(
        models.CashBatch, "date clerk balanced_at counted_cash counted_cheques difference reason", filters.BatchFilters
    ),
    "bank-returns": records(
        models.BankReturn, "date amount code details payment settled reason", filters.Dated, right=Right.MANAGE_MONEY
    ),
    "adjustments": records(
        models.Adjustment,
        "account kind code state amount gst qst reason reference asked_date asked_by date decided_by decision",
        filters.AdjustmentFilters,
        **BY_NUMBER,
    ),
    "mandates": records(
        models.Mandate, "account payor channel start_date end_date end_reason", filters.OfAccounts, **BY_NUMBER
    ),
    "debits": records(
        models.Debit,
        "account bill mandate state announced amount due_date file payment",
        filters.DebitFilters,
        **BY_NUMBER,
    ),
    "debit-files": DebitFiles,
    "budget-plans": records(
        models.BudgetPlan,
        "account state start_date instalment working end_date end_reason",
        filters.PlanFilters,
        **BY_NUMBER,
    ),
    "corrections": records(
        models.Correction,
        "kind date change reason accounts bills exception excepted_account made_by",
        filters.CorrectionFilters,
        change=PhraseField(),
    ),
    "complaints": records(
        models.Complaint,
        "account bill received_date text disputed answer_by_date answered_date outcome answer",
        filters.ComplaintFilters,
        **BY_NUMBER,
    ),
    "extensions": records(
        models.Extension, "account first_date new_date reason date made_by", filters.OfAccounts, **BY_NUMBER
    ),
    "tax-exemptions": records(
        TaxExemption, "account gst qst certificate start_date end_date", filters.OfAccounts, **BY_NUMBER
    ),
    "bill-groups": records(
        models.BillGroup,
        "customer address by_email monthly_cost paying_account start_date end_date",
        by_ids("customer"),
    ),
    "deliveries": records(
        Delivery,
        "letter bill account state send_date email attempts last_fault sent_at batch",
        by_ids("letter", "bill", "account"),
    ),
}
