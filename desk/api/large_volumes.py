"""What is recorded under written contracts and supply arrangements."""

from typing import Any

from django_filters import CharFilter
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.api_base import Records, records
from billing.banked_gas.balance import banked_gas
from billing.banked_gas.letters import limit_of
from contracts import models
from core.api import PhraseField
from core.listing import IdFilter, by_ids
from desk.money_filters import Dated
from metering.models import DailyVolume
from tariffs.phrases import Phrase, Refusal
from tariffs.pricing import Terms

_DAYS = "start_date end_date"
_OF_CONTRACT, _OF_ARRANGEMENT = by_ids("contract"), by_ids("arrangement")


class ArrangementSerializer(serializers.ModelSerializer[models.SupplyArrangement]):
    class Meta:
        model = models.SupplyArrangement
        exclude = ["next_review_date"]


class BankedEntrySerializer(serializers.Serializer[Any]):
    what = PhraseField()
    volume_m3 = serializers.DecimalField(16, 2)


class BankedGasSerializer(serializers.Serializer[Any]):
    end_date = serializers.DateField(help_text="Every account is billed up to, not including, this day.")
    entries = BankedEntrySerializer(many=True)
    balance_m3 = serializers.DecimalField(16, 2, help_text="A credit is positive.")
    limit_m3 = serializers.DecimalField(16, 2)


class Arrangements(Records):
    queryset = models.SupplyArrangement.objects.order_by("id")
    serializer_class = ArrangementSerializer
    filterset_class = by_ids("account")

    @extend_schema(responses=BankedGasSerializer)
    @action(detail=True, url_path="banked-gas")
    def banked_gas(self, request: Request, pk: int) -> Response:
        arrangement = self.get_object()
        if not arrangement.banks_gas:
            raise Refusal(Phrase("Only T-Service has a banked gas account."), article="11.2.9")
        banked = banked_gas(arrangement)
        entries = [{"what": what, "volume_m3": volume} for what, volume in banked.entries]
        found = {
            "end_date": banked.period.end,
            "entries": entries,
            "balance_m3": banked.balance_m3,
            "limit_m3": limit_of(arrangement),
        }
        return Response(BankedGasSerializer(found).data)


class DailyVolumeFilters(Dated):
    meter = CharFilter("meter__number")


class DeliveryFilters(Dated):
    account = IdFilter()


LARGE_VOLUME_RESOURCES: dict[str, type[Records]] = {
    "daily-volumes": records(
        DailyVolume,
        "meter date volume_m3",
        DailyVolumeFilters,
        meter=serializers.SlugRelatedField("number", read_only=True),
    ),
    "added-services": records(models.AddedService, f"contract {_DAYS} {' '.join(Terms._fields)}", _OF_CONTRACT),
    "season-extensions": records(models.SeasonExtension, f"contract {_DAYS}", _OF_CONTRACT),
    "overrun-authorizations": records(models.OverrunAuthorization, f"contract {_DAYS} volume_m3 reason", _OF_CONTRACT),
    "curtailments": records(
        models.Curtailment, "contract notified_at notice starts_at ends_at reduction_m3 allows_supply", _OF_CONTRACT
    ),
    "delivered-supplies": records(models.CurtailmentSupply, "contract date volume_m3", _OF_CONTRACT),
    "force-majeures": records(models.ForceMajeure, f"party contract {_DAYS} description", _OF_CONTRACT),
    "agreed-minimums": records(models.AgreedMinimum, "account annual_m3 cents years", by_ids("account")),
    "supply-arrangements": Arrangements,
    "arrangement-members": records(
        models.Member, f"arrangement contract {_DAYS} is_renewal", by_ids("arrangement", "contract")
    ),
    "nominations": records(models.Nomination, f"arrangement purpose {_DAYS} volume_m3 received_date", _OF_ARRANGEMENT),
    "diversions": records(models.Diversion, f"arrangement source destination {_DAYS} volume_m3", _OF_ARRANGEMENT),
    "gas-deliveries": records(
        models.GasDelivery, "account date volume_m3 mj_per_m3 alternative_m3 alternative_cents", DeliveryFilters
    ),
    "banked-statements": records(models.BankedStatement, "arrangement end_date balance_m3 letter", _OF_ARRANGEMENT),
    "excess-notices": records(
        models.ExcessNotice, "arrangement date volume_m3 received_date last_day is_settled", _OF_ARRANGEMENT
    ),
    "dispositions": records(models.Disposition, "arrangement kind date volume_m3 amount working", _OF_ARRANGEMENT),
}
