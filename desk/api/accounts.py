from typing import Any

from django.db.models import QuerySet
from rest_framework import serializers
from rest_framework.mixins import ListModelMixin, RetrieveModelMixin

from accounts.api_base import StaffApi
from accounts.models import Account
from core.business_date import today
from desk.filters import AccountFilters
from desk.queries import accounts_overview


class AccountSerializer(serializers.ModelSerializer[Account]):
    names = serializers.CharField()
    service_address = serializers.CharField(allow_null=True)
    rate = serializers.CharField(allow_null=True)
    balance = serializers.DecimalField(14, 2)
    overdue = serializers.DecimalField(14, 2)

    class Meta:
        model = Account
        fields = ["id", "number", "names", "service_address", "billing_address", "rate", "balance", "overdue"]


class Accounts(ListModelMixin, RetrieveModelMixin, StaffApi):
    serializer_class = AccountSerializer
    filterset_class = AccountFilters

    def get_queryset(self) -> QuerySet[Any]:
        return accounts_overview(today()).order_by("number")
