from typing import Any

from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.mixins import ListModelMixin, RetrieveModelMixin
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.api_base import StaffApi
from core.models import WorkItem
from core.wording import say
from core.work import mark_done
from desk.filters import WorkFilters
from desk.queries import work_items_overview


class WorkItemSerializer(serializers.ModelSerializer[WorkItem]):
    account = serializers.CharField(source="about_number", allow_null=True)
    message = serializers.SerializerMethodField()

    class Meta:
        model = WorkItem
        fields = ["id", "kind", "subject_id", "account", "message", "raised_date", "resolved_at", "resolution"]

    def get_message(self, item: WorkItem) -> str:
        return say(item.phrase)


class DoneSerializer(serializers.Serializer[Any]):
    resolution = serializers.CharField(max_length=2000)


class WorkItems(ListModelMixin, RetrieveModelMixin, StaffApi):
    queryset = work_items_overview().order_by("id")
    serializer_class = WorkItemSerializer
    filterset_class = WorkFilters

    def filter_queryset(self, queryset: QuerySet[Any]) -> QuerySet[Any]:
        return queryset if self.detail else super().filter_queryset(queryset)

    @extend_schema(request=DoneSerializer)
    @action(detail=True, methods=["post"])
    def done(self, request: Request, pk: int) -> Response:
        item = self.get_object()
        mark_done(item, **self.valid(DoneSerializer), by_id=self.user_id)
        return self.answer(item)
