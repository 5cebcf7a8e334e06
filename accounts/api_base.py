"""What API routes share."""

from typing import Any

from rest_framework.response import Response
from rest_framework.serializers import BaseSerializer
from rest_framework.viewsets import GenericViewSet

from accounts.access import Right


class StaffApi(GenericViewSet[Any]):
    """The base of every API route: staff may read, and `write_right` says who may change."""

    read_right: Right | None = Right.SEE_ACCOUNTS
    write_right: Right | None = Right.SERVE_CUSTOMERS
    lookup_value_converter = "int"

    @property
    def user_id(self) -> int:
        assert self.request.user.pk
        return self.request.user.pk

    def valid(self, serializer: type[BaseSerializer[Any]]) -> dict[str, Any]:
        checked = serializer(data=self.request.data)
        checked.is_valid(raise_exception=True)
        return dict(checked.validated_data)

    def answer(self, instance: Any, status: int = 200) -> Response:
        """The row as the list would give it, after a change."""
        return Response(self.get_serializer(self.get_queryset().get(pk=instance.pk)).data, status=status)
