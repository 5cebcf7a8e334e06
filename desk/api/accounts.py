from typing import Any

from django.db.models import QuerySet
from django.http import HttpResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.access import Right
from accounts.api_base import Records
from accounts.models import Account, AccountHolder, CreditEvent, Customer, Note, Representative
from contracts.deposits.assess import assess_deposit
from core.business_date import today
from core.listing import by_ids
from core.pages import pdf_response
from core.wording import say
from desk.dossier import dossier_pdf
from desk.filters import AccountFilters
from desk.queries import accounts_overview
from desk.timeline import account_timeline


class AccountSerializer(serializers.ModelSerializer[Account]):
    names = serializers.CharField()
    service_address = serializers.CharField(allow_null=True)
    rate = serializers.CharField(allow_null=True)
    balance = serializers.DecimalField(14, 2)
    overdue = serializers.DecimalField(14, 2)

    class Meta:
        model = Account
        fields = [
            "id",
            "number",
            "names",
            "service_address",
            "billing_address",
            "paperless",
            "rate",
            "balance",
            "overdue",
        ]


class EventSerializer(serializers.Serializer[Any]):
    day = serializers.DateField()
    at = serializers.DateTimeField()
    title = serializers.CharField()
    text = serializers.CharField()
    by = serializers.CharField()
    changes = serializers.ListField(source="fields", help_text="Each is a label, the value before and the value after.")


class AssessmentSerializer(serializers.Serializer[Any]):
    grounds = serializers.ListField(child=serializers.DictField())
    cap = serializers.DictField()


class Accounts(Records):
    serializer_class = AccountSerializer
    filterset_class = AccountFilters

    @classmethod
    def rows(cls) -> QuerySet[Any]:
        return accounts_overview(today()).order_by("number")

    @extend_schema(responses=EventSerializer(many=True), filters=False)
    @action(detail=True)
    def timeline(self, request: Request, pk: int) -> Response:
        page = self.paginate_queryset(account_timeline(self.get_object()))
        return self.get_paginated_response(EventSerializer(page, many=True).data)

    @extend_schema(responses={(200, "application/pdf"): OpenApiTypes.BINARY})
    @action(detail=True)
    def dossier(self, request: Request, pk: int) -> HttpResponse:
        """Three years of bills, notices, proofs, contacts and decisions."""
        account = self.get_object()
        return pdf_response(dossier_pdf(account, today()), f"dossier-{account}")

    @extend_schema(responses=AssessmentSerializer)
    @action(detail=True, url_path="deposit-assessment", right=Right.MANAGE_DEPOSITS)
    def deposit_assessment(self, request: Request, pk: int) -> Response:
        """The grounds for a deposit, and its cap with the working."""
        assessment = assess_deposit(self.get_object(), today())
        grounds = [
            {"code": each.code, "article": each.article, "statement": say(each.statement), "applies": each.applies}
            for each in assessment.grounds
        ]
        return Response({"grounds": grounds, "cap": assessment.cap_working()})


class AccountHolderSerializer(serializers.ModelSerializer[AccountHolder]):
    class Meta:
        model = AccountHolder
        fields = ["id", "account", "customer", "start_date", "end_date"]


class AccountHolders(Records):
    queryset = AccountHolder.objects.order_by("id")
    serializer_class = AccountHolderSerializer
    filterset_class = by_ids("account", "customer")


class CustomerSerializer(serializers.ModelSerializer[Customer]):
    class Meta:
        model = Customer
        fields = [
            *("id", "kind", "given_name", "name", "birth_date", "business_name", "contact_person", "phone"),
            *("other_phone", "fax", "email", "last_address", "language", "deceased_date"),
        ]


class Customers(Records):
    queryset = Customer.objects.order_by("id")
    serializer_class = CustomerSerializer
    filterset_class = by_ids(account="holdings__account")


class NoteSerializer(serializers.ModelSerializer[Note]):
    class Meta:
        model = Note
        fields = ["id", "account", "kind", "text", "written_at", "written_by"]


class Notes(Records):
    queryset = Note.objects.order_by("id")
    serializer_class = NoteSerializer
    filterset_class = by_ids("account")


class RepresentativeSerializer(serializers.ModelSerializer[Representative]):
    class Meta:
        model = Representative
        fields = ["id", "customer", "name", "relationship", "phone", "authority", "end_date"]


class Representatives(Records):
    queryset = Representative.objects.order_by("id")
    serializer_class = RepresentativeSerializer
    filterset_class = by_ids("customer")


class CreditEventSerializer(serializers.ModelSerializer[CreditEvent]):
    class Meta:
        model = CreditEvent
        fields = ["id", "customer", "account", "kind", "date", "end_date", "details", "withdrawn_reason"]


class CreditEvents(Records):
    queryset = CreditEvent.objects.order_by("id")
    serializer_class = CreditEventSerializer
    filterset_class = by_ids("customer", "account")
