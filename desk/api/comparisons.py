from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.api_base import StaffApi
from core.api import DateField
from desk.api.loads import FileSerializer, read_options
from desk.comparisons import RIGHT_TO_COMPARE, OldBills
from desk.uploads import check_size

_ROWS_A_PAGE = 500


class OldBillsSerializer(FileSerializer):
    first = DateField(default=None, help_text="The file has no bill dated before this.")
    last = DateField(default=None, help_text="The file has no bill dated after this.")
    sample = serializers.BooleanField(default=False, help_text="The file has only some of the accounts.")
    page = serializers.IntegerField(min_value=1, max_value=1_000_000, default=1)


class DiscrepancySerializer(serializers.Serializer[Any]):
    account = serializers.CharField()
    kind = serializers.CharField()
    row = serializers.IntegerField(allow_null=True)
    bill = serializers.CharField(allow_null=True)
    date = serializers.DateField()
    column = serializers.CharField()
    theirs = serializers.CharField(allow_null=True)
    ours = serializers.CharField(allow_null=True)
    gap = serializers.CharField()


class FindingsSerializer(serializers.Serializer[Any]):
    same = serializers.IntegerField()
    bills = serializers.DictField(child=serializers.IntegerField())
    count = serializers.IntegerField(source="total")
    results = DiscrepancySerializer(source="differences", many=True)
    ignored_headers = serializers.ListField(child=serializers.CharField())


class Comparisons(StaffApi):
    right = RIGHT_TO_COMPARE
    parser_classes = [MultiPartParser]

    @extend_schema(request=OldBillsSerializer, responses=FindingsSerializer)
    def create(self, request: Request) -> Response:
        """Lists how another system's bills differ from Gasbook's, 500 differences a page, and stores nothing."""
        given = self.valid(OldBillsSerializer)
        check_size(given["file"])
        old_bills = OldBills(given["file"].read(), read_options(given), given["first"], given["last"], given["sample"])
        findings = old_bills.compare(keep=range((given["page"] - 1) * _ROWS_A_PAGE, given["page"] * _ROWS_A_PAGE))
        return Response(FindingsSerializer(findings).data)
