from typing import Any

from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.access import Right
from accounts.api_base import Records
from billing.best_rate import rates_compared
from billing.large_contracts import with_obligations
from contracts.deposits.register import register, tie_out
from contracts.models import (
    Connection,
    Contract,
    ContractTerms,
    Deposit,
    DepositMovement,
    OwnerNotice,
    PrimeRate,
    Relocation,
    ServiceRequest,
)
from contracts.requests.conditions import conditions
from contracts.requests.take import possible_matches
from core.api import PhraseField
from core.business_date import today
from core.listing import by_ids
from core.wording import say
from desk.filters import DepositFilters, RequestFilters
from tariffs.pricing import Terms


class ConnectionSerializer(serializers.ModelSerializer[Connection]):
    class Meta:
        model = Connection
        exclude = ["id", "request"]


class RequestSerializer(serializers.ModelSerializer[ServiceRequest]):
    connection = ConnectionSerializer(allow_null=True)

    class Meta:
        model = ServiceRequest
        fields = "__all__"


class ChecksSerializer(serializers.Serializer[Any]):
    conditions = serializers.ListField(child=serializers.DictField())
    possible_matches = serializers.ListField(child=serializers.IntegerField(), help_text="Ids of customers.")


class Requests(Records):
    queryset = ServiceRequest.objects.select_related("connection").order_by("id")
    serializer_class = RequestSerializer
    filterset_class = RequestFilters

    @extend_schema(responses=ChecksSerializer)
    @action(detail=True)
    def checks(self, request: Request, pk: int) -> Response:
        """What acceptance waits on, and who the applicant may already be."""
        asked = self.get_object()
        listed = [
            {"statement": say(each.statement), "met": each.met, "article": each.article}
            for each in conditions(asked, today())
        ]
        return Response(
            {
                "conditions": listed,
                "possible_matches": [each.pk for each in possible_matches(asked.account.customers()[0])],
            }
        )


class TermsSerializer(serializers.ModelSerializer[ContractTerms]):
    class Meta:
        model = ContractTerms
        fields = ["effective_date", *Terms._fields]


class ContractSerializer(serializers.ModelSerializer[Contract]):
    terms = TermsSerializer(many=True)

    class Meta:
        model = Contract
        fields = "__all__"


class ObligationSerializer(serializers.Serializer[Any]):
    rate = serializers.CharField(help_text="Empty for a connection's.")
    start = serializers.DateField()
    end = serializers.DateField()
    minimum_m3 = serializers.DecimalField(16, 2)
    withdrawn_m3 = serializers.DecimalField(16, 2)
    shortfall_m3 = serializers.DecimalField(16, 2)
    is_closed = serializers.BooleanField()
    article = serializers.CharField()


class RateOptionSerializer(serializers.Serializer[Any]):
    rate = serializers.CharField()
    subscribed_m3 = serializers.DecimalField(16, 2, allow_null=True)
    load_factor = serializers.DecimalField(5, 2, allow_null=True)
    cost = serializers.DecimalField(16, 2, allow_null=True)
    is_best = serializers.BooleanField()
    obstacle = PhraseField(allow_null=True)


class Contracts(Records):
    queryset = Contract.objects.prefetch_related("terms").order_by("id")
    serializer_class = ContractSerializer
    filterset_class = by_ids("account", "metering_point")

    @extend_schema(responses=ObligationSerializer(many=True))
    @action(detail=True, pagination_class=None, filter_backends=[])
    def obligations(self, request: Request, pk: int) -> Response:
        """Its minimum obligations as of its last bill, each with the shortfall that is forecast."""
        contract = with_obligations(Contract.objects.all()).get(pk=self.get_object().pk)
        return Response(ObligationSerializer(contract.obligations or [], many=True).data)

    @extend_schema(responses=RateOptionSerializer(many=True))
    @action(detail=True, pagination_class=None, filter_backends=[])
    def rates(self, request: Request, pk: int) -> Response:
        """Its last twelve bills under each rate. The present rate comes first."""
        _use, comparison = rates_compared(self.get_object(), today())
        options = [
            {
                **each.terms._asdict(),
                "cost": each.cost,
                "is_best": each is comparison.best,
                "obstacle": each.obstacle and each.obstacle.explanation,
            }
            for each in (comparison.present, *comparison.others)
        ]
        return Response(RateOptionSerializer(options, many=True).data)


class RelocationSerializer(serializers.ModelSerializer[Relocation]):
    class Meta:
        model = Relocation
        fields = "__all__"


class Relocations(Records):
    queryset = Relocation.objects.order_by("id")
    serializer_class = RelocationSerializer
    filterset_class = by_ids("account")


class OwnerNoticeSerializer(serializers.ModelSerializer[OwnerNotice]):
    deemed_date = serializers.DateField(allow_null=True)

    class Meta:
        model = OwnerNotice
        fields = "__all__"


class OwnerNotices(Records):
    queryset = OwnerNotice.objects.order_by("id")
    serializer_class = OwnerNoticeSerializer
    filterset_class = by_ids("metering_point")


class MovementSerializer(serializers.ModelSerializer[DepositMovement]):
    class Meta:
        model = DepositMovement
        fields = ["id", "kind", "date", "amount", "interest", "interest_working", "reference", "reverses"]


class DepositSerializer(serializers.ModelSerializer[Deposit]):
    cash = serializers.DecimalField(14, 2)
    movements = MovementSerializer(many=True)

    class Meta:
        model = Deposit
        exclude = ["cap_working", "next_review_date", "taken_over_until"]


class TieOutSerializer(serializers.Serializer[Any]):
    register = serializers.DecimalField(16, 2)
    owed_to_customers = serializers.DecimalField(16, 2)
    trust_account = serializers.DecimalField(16, 2)
    ties = serializers.BooleanField()


class Deposits(Records):
    serializer_class = DepositSerializer
    filterset_class = DepositFilters

    def initial(self, request: Request, *args: Any, **kwargs: Any) -> None:
        # As on the pages, a rep may open an account's deposit, but not the register.
        if not self.detail:
            self.right = Right.MANAGE_DEPOSITS
        super().initial(request, *args, **kwargs)

    @classmethod
    def rows(cls) -> QuerySet[Any]:
        return register().prefetch_related("movements").order_by("id")

    @extend_schema(responses=TieOutSerializer)
    @action(detail=False, url_path="tie-out")
    def tie_out(self, request: Request) -> Response:
        return Response(TieOutSerializer(tie_out()).data)


class PrimeRateSerializer(serializers.ModelSerializer[PrimeRate]):
    interest_percent = serializers.DecimalField(8, 5)

    class Meta:
        model = PrimeRate
        fields = "__all__"


class PrimeRates(Records):
    right = Right.MANAGE_DEPOSITS
    queryset = PrimeRate.objects.order_by("year")
    serializer_class = PrimeRateSerializer
