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
from core.tables import ReadOptions
from desk.uploads import check_size, load_upload
from jobs.load.load_file import KINDS


def _pairs(example: str) -> serializers.ListField:
    return serializers.ListField(
        child=serializers.RegexField("^[^=]+=", max_length=300), default=list, help_text=example
    )


class LoadSerializer(serializers.Serializer[Any]):
    kind = serializers.ChoiceField(list(KINDS))
    file = serializers.FileField()
    dry_run = serializers.BooleanField(default=False)
    column = _pairs("date=End Date")
    set = _pairs("meter=M1")
    date_order = serializers.ChoiceField(["dmy", "mdy", "ymd"], default=None)
    decimal = serializers.ChoiceField(["point", "comma"], default=None)


class SummarySerializer(serializers.Serializer[Any]):
    added = serializers.IntegerField()
    skipped = serializers.IntegerField()
    skipped_rows = serializers.ListField(child=serializers.IntegerField())
    remarks = serializers.DictField(child=serializers.IntegerField())
    ignored_headers = serializers.ListField(child=serializers.CharField())


class Loads(StaffApi):
    right = Right.SERVE_CUSTOMERS
    parser_classes = [MultiPartParser]

    @extend_schema(request=LoadSerializer, responses=SummarySerializer)
    def create(self, request: Request) -> Response:
        """Loads a table whole or not at all, as the load command does. Sending it again adds nothing."""
        given = self.valid(LoadSerializer)
        check_size(given["file"])
        columns, values = (dict(pair.split("=", 1) for pair in given[name]) for name in ("column", "set"))
        options = ReadOptions(columns, values, given["date_order"], given["decimal"])
        assert isinstance(request.user, User)
        summary = load_upload(
            given["kind"], given["file"].read(), options, dry_run=given["dry_run"], user=request.user, on=today()
        )
        return Response(SummarySerializer(summary).data)
