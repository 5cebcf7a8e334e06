"""The tariff's versions, and the other figures that bills rest on."""

from typing import Any

from django.http import Http404
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.access import Right
from accounts.api_base import Records, records
from accounts.models import Company
from billing.presentation.tariff_values import changes
from billing.tariff_changes.draft import Part, prices_before, without
from billing.tariff_changes.reach import bills_to_correct
from contracts.models import MarketPrice
from core.models import ClosingDay, TariffVersion
from desk.filters import Filters
from desk.money_filters import Dated
from desk.views.tariff import MarketPriceFilters
from metering.models import HeatingValue


class VersionSerializer(serializers.ModelSerializer[TariffVersion]):
    class Meta:
        model = TariffVersion
        fields = "__all__"


class ChangeSerializer(serializers.Serializer[Any]):
    where = serializers.CharField()
    what = serializers.CharField()
    before = serializers.CharField(allow_null=True)
    after = serializers.CharField(allow_null=True)


class ReachedBillSerializer(serializers.Serializer[Any]):
    id = serializers.IntegerField()
    number = serializers.CharField()


class Versions(Records):
    right = Right.CONFIGURE
    queryset = TariffVersion.objects.order_by("id")
    serializer_class = VersionSerializer

    @extend_schema(responses=ChangeSerializer(many=True))
    @action(detail=True, pagination_class=None)
    def changes(self, request: Request, pk: int) -> Response:
        """Each price that differs from the version before."""
        version = self._prices()
        found = changes(prices_before(without(version), version.effective_date).source, version.content)
        rows = [dict(zip(("where", "what", "before", "after"), each, strict=True)) for each in found]
        return Response(ChangeSerializer(rows, many=True).data)

    @extend_schema(responses=ReachedBillSerializer(many=True))
    @action(detail=True)
    def bills(self, request: Request, pk: int) -> Response:
        """The issued bills that approving it would price again."""
        page = self.paginate_queryset(bills_to_correct(self._prices()).order_by("id").values("id", "number"))
        return self.get_paginated_response(ReachedBillSerializer(page, many=True).data)

    def _prices(self) -> TariffVersion:
        version: TariffVersion = self.get_object()
        if version.part != Part.PRICES:
            raise Http404
        return version


TARIFF_RESOURCES: dict[str, type[Records]] = {
    "tariff-versions": Versions,
    "market-prices": records(MarketPrice, "series date cents", MarketPriceFilters, right=Right.CONFIGURE),
    "heating-values": records(HeatingValue, "month mj_per_m3", Filters, right=Right.CONFIGURE),
    "closing-days": records(ClosingDay, "date name", Dated, right=Right.CONFIGURE),
    "companies": records(
        Company, "name address phone emergency_phone website gst_number qst_number", Filters, right=Right.CONFIGURE
    ),
}
