"""What API routes share."""

from collections.abc import Sequence
from typing import Any

from django.db.models import Model, QuerySet
from rest_framework.mixins import ListModelMixin, RetrieveModelMixin
from rest_framework.parsers import BaseParser
from rest_framework.serializers import BaseSerializer, ModelSerializer
from rest_framework.viewsets import GenericViewSet

from accounts.access import Right
from core.api import JsonParser


class StaffApi(GenericViewSet[Any]):
    right = Right.SEE_ACCOUNTS
    lookup_value_converter = "int"
    parser_classes: Sequence[type[BaseParser]] = [JsonParser]

    def valid(self, serializer: type[BaseSerializer[Any]]) -> dict[str, Any]:
        checked = serializer(data=self.request.data)
        checked.is_valid(raise_exception=True)
        return dict(checked.validated_data)


class Records(ListModelMixin, RetrieveModelMixin, StaffApi):
    # Read-only: records change through actions.

    @classmethod
    def rows(cls) -> QuerySet[Any]:
        assert isinstance(cls.queryset, QuerySet)
        return cls.queryset.all()

    def get_queryset(self) -> QuerySet[Any]:
        return self.rows()

    def filter_queryset(self, queryset: QuerySet[Any]) -> QuerySet[Any]:
        # A list's default filter, such as "open", must not hide a record that is asked for by its id.
        return queryset if self.detail else super().filter_queryset(queryset)


def records(
    model: type[Model], fields: str, filters: type, *, right: Right = Right.SEE_ACCOUNTS, **declared: Any
) -> type[Records]:
    """A list and a detail route that show these fields of a model. `declared` gives some a form of their own."""
    names = ["id", *fields.split()]
    meta = type("Meta", (), {"model": model, "fields": names})
    serializer = type(f"{model.__name__}Serializer", (ModelSerializer,), {"Meta": meta, **declared})
    rows = model._default_manager.order_by("id")
    if related := [name for name in ("account", "meter") if name in declared]:
        rows = rows.select_related(*related)
    members = {"queryset": rows, "serializer_class": serializer, "filterset_class": filters, "right": right}
    return type(f"{model.__name__}Records", (Records,), members)
