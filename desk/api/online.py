"""The portal's records, for staff."""

from typing import Any

from django.db.models import QuerySet
from rest_framework import serializers

from accounts.api_base import Records, records
from core.api import PhraseField
from core.listing import by_ids
from desk.money_filters import OnlineRequestFilters
from portal.models import Access, OnlineRequest


class OnlineRequestSerializer(serializers.ModelSerializer[OnlineRequest]):
    summary = PhraseField()
    status = serializers.CharField()

    class Meta:
        model = OnlineRequest
        fields = [
            *("id", "kind", "account", "holder", "date", "language", "summary", "details", "status", "answer"),
            *("readings", "complaint", "agreement", "service_request"),
        ]


class OnlineRequests(Records):
    queryset: QuerySet[Any] = OnlineRequest.objects.with_status().prefetch_related("readings").order_by("id")
    serializer_class = OnlineRequestSerializer
    filterset_class = OnlineRequestFilters


ONLINE_RESOURCES: dict[str, type[Records]] = {
    "online-requests": OnlineRequests,
    "online-accesses": records(
        Access,
        "holder email start_date end_date end_reason",
        by_ids("holder", account="holder__account"),
        email=serializers.CharField(source="user.email"),
    ),
}
