import hashlib
from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.access import Right
from accounts.api_base import StaffApi
from accounts.models import User
from core.business_date import today
from core.idempotency import idempotency_key, key_parameter
from core.once import once
from core.tables import ReadOptions
from desk.uploads import check_size, load_upload
from jobs.load.load_file import ALL_KINDS

# Accounts come with their opening balances.
_MOVING_MONEY = ("payments", "returns", "accounts", "deposits")


def _pairs(example: str) -> serializers.ListField:
    return serializers.ListField(
        child=serializers.RegexField("^[^=]+=", max_length=300), default=list, help_text=example
    )


class FileSerializer(serializers.Serializer[Any]):
    file = serializers.FileField()
    column = _pairs("date=End Date")
    set = _pairs("meter=M1")
    date_order = serializers.ChoiceField(["dmy", "mdy", "ymd"], default=None)
    decimal = serializers.ChoiceField(["point", "comma"], default=None)


def read_options(given: dict[str, Any]) -> ReadOptions:
    columns, values = (dict(pair.split("=", 1) for pair in given[name]) for name in ("column", "set"))
    return ReadOptions(columns, values, given["date_order"], given["decimal"])


class LoadSerializer(FileSerializer):
    kind = serializers.ChoiceField(ALL_KINDS)
    dry_run = serializers.BooleanField(default=False)


class SummarySerializer(serializers.Serializer[Any]):
    added = serializers.IntegerField()
    skipped = serializers.IntegerField()
    skipped_rows = serializers.ListField(child=serializers.IntegerField())
    remarks = serializers.DictField(child=serializers.IntegerField())
    totals = serializers.DictField(child=serializers.DecimalField(20, 2))
    ignored_headers = serializers.ListField(child=serializers.CharField())


class Loads(StaffApi):
    right = Right.SERVE_CUSTOMERS
    parser_classes = [MultiPartParser]

    @extend_schema(request=LoadSerializer, parameters=[key_parameter(required=False)], responses=SummarySerializer)
    def create(self, request: Request) -> Response:
        """Loads a table or a bank file whole or not at all, as the load command does. Sending it again adds nothing."""
        given = self.valid(LoadSerializer)
        check_size(given["file"])
        options = read_options(given)
        user, content, dry_run = request.user, given.pop("file").read(), given["dry_run"]
        assert isinstance(user, User)

        def load() -> dict[str, Any]:
            summary = load_upload(given["kind"], content, options, dry_run=dry_run, user=user, on=today())
            return dict(SummarySerializer(summary).data)

        if dry_run:
            return Response(load())
        key = idempotency_key(request, required=given["kind"] in _MOVING_MONEY)
        sent = [request.path, given, hashlib.sha256(content).hexdigest()]
        return Response(once(user_id=user.pk, key=key, request=sent, act=load))
