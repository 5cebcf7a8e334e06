from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.access import Right
from accounts.api_base import Records, records
from accounts.models import Account
from collection import models
from collection.cases import case_of
from collection.decisions import conditions_found
from collection.nightly import coming_notices
from collection.reconnect import price_of_reconnection
from core.api import PhraseField
from core.business_date import today
from core.listing import by_ids
from desk import collection_lists as lists
from desk.api.money import BY_NUMBER
from desk.collection_sections import lawful_from
from desk.views.collections import next_notice_day


class ConditionSerializer(serializers.Serializer[Any]):
    code = serializers.CharField()
    article = serializers.CharField()
    statement = PhraseField()
    met = serializers.BooleanField()
    evidence = PhraseField()


class CandidateSerializer(serializers.Serializer[Any]):
    account_id = serializers.IntegerField()
    account = serializers.CharField()
    earliest_date = serializers.DateField(allow_null=True)
    conditions = ConditionSerializer(many=True)


class ComingSerializer(serializers.Serializer[Any]):
    account = serializers.CharField()
    kind = serializers.CharField()
    date = serializers.DateField()
    amount = serializers.DecimalField(14, 2)


class NoticeSerializer(serializers.ModelSerializer[models.Notice]):
    account = serializers.CharField(source="account.number")

    class Meta:
        model = models.Notice
        fields = [
            "id",
            "account",
            "kind",
            "date",
            "amount",
            "pay_by",
            "letter",
            "sent_date",
            "delivered_date",
            "proof",
            "withdrawn_date",
        ]


class Notices(Records):
    queryset = models.Notice.objects.select_related("account").order_by("id")
    serializer_class = NoticeSerializer
    filterset_class = lists.NoticeFilters

    def _page(
        self, rows: Any, serializer: type[serializers.BaseSerializer[Any]], shown: Any = lambda row: row
    ) -> Response:
        return self.get_paginated_response(
            serializer([shown(row) for row in self.paginate_queryset(rows) or ()], many=True).data
        )

    @extend_schema(responses=ComingSerializer(many=True), filters=False)
    @action(detail=False)
    def coming(self, request: Request) -> Response:
        """What the next close on a business day will send, unless something is paid or agreed first."""
        day = next_notice_day(today())
        coming = dict(coming_notices(day))
        accounts = Account.objects.filter(pk__in=coming).order_by("number")
        return self._page(
            accounts,
            ComingSerializer,
            lambda account: {"account": account, "date": day, **coming[account.pk]._asdict()},
        )

    @extend_schema(responses=NoticeSerializer(many=True), filters=False)
    @action(detail=False, url_path="winter-calls")
    def winter_calls(self, request: Request) -> Response:
        """The final notices of homes that heat with gas and have yet to be reached."""
        return self._page(lists.winter_calls(today()), NoticeSerializer)

    @extend_schema(responses=CandidateSerializer(many=True), filters=False)
    @action(detail=False, right=Right.MANAGE_COLLECTIONS)
    def candidates(self, request: Request) -> Response:
        """Each account whose final notice is unpaid, with every condition for an interruption."""

        def shown(notice: models.Notice) -> dict[str, Any]:
            case = case_of(notice.account_id, today())
            return {
                "account_id": case.account_id,
                "account": notice.account,
                "earliest_date": lawful_from(case),
                "conditions": case.conditions(),
            }

        return self._page(lists.final_notices_standing(), CandidateSerializer, shown)


class DecisionSerializer(serializers.ModelSerializer[models.Decision]):
    reason = PhraseField(allow_null=True)
    conditions = serializers.SerializerMethodField()

    class Meta:
        model = models.Decision
        fields = ["step", "date", "made_by", "reason", "conditions"]

    def get_conditions(self, decision: models.Decision) -> list[dict[str, Any]]:
        return list(ConditionSerializer(conditions_found(decision), many=True).data)


class InterruptionSerializer(serializers.ModelSerializer[models.Interruption]):
    account = serializers.CharField(source="account.number")
    state = serializers.CharField(source="order.state")
    gas_is_off = serializers.BooleanField()
    decisions = DecisionSerializer(many=True)

    class Meta:
        model = models.Interruption
        fields = ["id", "account", "notice", "order", "state", "holder", "gas_is_off", "reconnection", "decisions"]


class PriceSerializer(serializers.Serializer[Any]):
    arrears = serializers.DecimalField(14, 2)
    fee_with_taxes = serializers.DecimalField(14, 2, allow_null=True)
    on_account = serializers.DecimalField(14, 2, help_text="The arrears and the fee together.")
    deposit = serializers.DecimalField(14, 2)


class Interruptions(Records):
    queryset = (
        models.Interruption.objects.select_related("account", "order", "shutoff")
        .prefetch_related("decisions")
        .order_by("id")
    )
    serializer_class = InterruptionSerializer
    filterset_class = lists.InterruptionFilters

    @extend_schema(responses=PriceSerializer)
    @action(detail=True)
    def price(self, request: Request, pk: int) -> Response:
        """What must be paid today for the gas to be turned on again."""
        return Response(PriceSerializer(price_of_reconnection(self.get_object(), today())).data)


COLLECTION_RESOURCES: dict[str, type[Records]] = {
    "notices": Notices,
    "interruptions": Interruptions,
    "agreements": records(
        models.Agreement,
        "account state start_date amount from_correction frequency schedule made_by decided_by remark end_date",
        lists.AgreementFilters,
        **BY_NUMBER,
    ),
    "holds": records(
        models.Hold, "account kind reason start_date end_date made_by lifted_reason", lists.HoldFilters, **BY_NUMBER
    ),
    "contacts": records(
        models.Contact, "notice date outcome details made_by", by_ids("notice", account="notice__account")
    ),
}
