from typing import Any

from django.db.models import QuerySet
from django.http import HttpResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request

from accounts.access import Right
from accounts.api_base import Records
from accounts.models import ApiToken, User
from core.api import PhraseField
from core.documents import letter_pdf
from core.listing import by_ids
from core.models import Delivery, Letter, PrintBatch, WorkItem
from core.pages import pdf_response
from core.printing import batch_pdf
from desk.filters import StaffFilters, WorkFilters
from desk.queries import staff_overview, work_items_overview

_AS_PDF = extend_schema(responses={(200, "application/pdf"): OpenApiTypes.BINARY})


class WorkItemSerializer(serializers.ModelSerializer[WorkItem]):
    account_number = serializers.CharField(source="about_number", allow_null=True)
    message = PhraseField()

    class Meta:
        model = WorkItem
        fields = [
            "id",
            "kind",
            "subject_id",
            "account_number",
            "message",
            "owner",
            "raised_date",
            "resolved_at",
            "resolution",
        ]


class WorkItems(Records):
    queryset = work_items_overview().order_by("id")
    serializer_class = WorkItemSerializer
    filterset_class = WorkFilters


class MailingSerializer(serializers.ModelSerializer[Delivery]):
    class Meta:
        model = Delivery
        fields = ["state", "email", "attempts", "sent_at", "batch"]


class LetterSerializer(serializers.ModelSerializer[Letter]):
    title = PhraseField()
    deliveries = MailingSerializer(many=True)

    class Meta:
        model = Letter
        fields = ["id", "account", "date", "title", "deliveries"]


class Letters(Records):
    queryset = Letter.objects.defer("pdf", "content").prefetch_related("deliveries").order_by("id")
    serializer_class = LetterSerializer
    filterset_class = by_ids("account")

    @_AS_PDF
    @action(detail=True)
    def pdf(self, request: Request, pk: int) -> HttpResponse:
        return pdf_response(letter_pdf(self.get_object()), str(pk))


class PrintBatchSerializer(serializers.ModelSerializer[PrintBatch]):
    class Meta:
        model = PrintBatch
        fields = ["id", "made_at", "made_by"]


class PrintBatches(Records):
    queryset = PrintBatch.objects.defer("pdf").order_by("id")
    serializer_class = PrintBatchSerializer

    @_AS_PDF
    @action(detail=True)
    def pdf(self, request: Request, pk: int) -> HttpResponse:
        return pdf_response(batch_pdf(self.get_object()), str(pk))


class StaffSerializer(serializers.ModelSerializer[User]):
    two_step = serializers.BooleanField()

    class Meta:
        model = User
        fields = ["id", "email", "name", "role", "is_active", "two_step", "last_login"]


class Staff(Records):
    right = Right.MANAGE_STAFF
    queryset = staff_overview().order_by("id")
    serializer_class = StaffSerializer
    filterset_class = StaffFilters


class TokenSerializer(serializers.ModelSerializer[ApiToken]):
    class Meta:
        model = ApiToken
        fields = ["id", "name", "created_at", "revoked_at"]


class Tokens(Records):
    """Your own."""

    queryset = ApiToken.objects.order_by("id")
    serializer_class = TokenSerializer

    def get_queryset(self) -> QuerySet[Any]:
        return self.rows().filter(user=self.request.user.pk)
