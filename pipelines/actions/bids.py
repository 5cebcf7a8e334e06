"""Bidding for posted capacity."""

from collections.abc import Sequence
from datetime import date, timedelta
from typing import Any, ClassVar

from django.db.models import QuerySet
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from accounts.actions import Done
from core.forms import DayField, Line, NumberField, OneOf, Tick
from pipelines.actions.base import ShipperAction
from pipelines.actions.fields import gigajoules, offer, offer_points, pick, point_field, point_or_none, volume
from pipelines.auctions.bid import place_bid, withdraw_bid
from pipelines.models import Bid, Lot, Shipper
from pipelines.models.auctions import LONG_TERM_METHODS, MOVES, SEASONAL_METHODS, Method
from pipelines.queries import not_ended, own_terms
from tariffs.periods import ONE_DAY
from tariffs.phrases import Phrase, Refusal
from tariffs.pipelines.relocations import Move
from tariffs.pipelines.services import FIRM_RECEIPT, POST_CAPACITY, PipelineTariff
from tariffs.pipelines.terms import month_of

# A lot stays on offer this long after its close, so that a late bid is told why it is refused.
_LATELY = timedelta(days=7)
_WHOLE_PERIOD = _("Leave it empty for the whole period.")
_LEAST = _("A smaller share is refused, and given to others.")


def standing_bids(shipper: Shipper) -> QuerySet[Bid]:
    return shipper.bids.filter(state=Bid.State.STANDING).select_related("lot__point").order_by("id")


def _bid_choices(shipper: Shipper) -> list[tuple[int, str]]:
    return [(each.pk, f"{each.pk} · {each.lot}") for each in standing_bids(shipper)]


class Bidding(ShipperAction):
    found_on, submit = "shipper_bids", _("Send the bid")
    methods: ClassVar[Sequence[str]]
    tariff: ClassVar[PipelineTariff] = PipelineTariff.ALLIANCE
    lot = pick(_("Posted capacity"))
    replaces = pick(_("It replaces the bid"), required=False, help_text=_("If this one is refused, that one stands."))

    @classmethod
    def fits(cls, subject: Shipper, on: date) -> bool:
        return subject.pipeline.key is cls.tariff

    def lots(self) -> QuerySet[Lot]:
        auctions = self.subject.pipeline.auctions.filter(
            method__in=self.methods, closes_at__gt=timezone.now() - _LATELY
        )
        return Lot.objects.filter(auction__in=auctions).select_related("auction", "point").order_by("id")

    def prepare(self) -> None:
        self.fields["replaces"] = self.fields.pop("replaces")
        offer(self, "lot", ((each.pk, f"{each.auction} · {each}") for each in self.lots()))
        offer(self, "replaces", _bid_choices(self.subject))

    def obstacle(self) -> Refusal | None:
        return None if self.lots().exists() else Refusal(Phrase("No capacity is posted for this."))

    def details(self, lot: Lot, typed: dict[str, Any]) -> dict[str, Any]:
        """What only this kind of bid has."""
        return {}

    def perform(self, typed: dict[str, Any]) -> Done:
        lot, last_day = self.lots().get(pk=typed["lot"]), typed.get("last_day")
        usual = {
            "start_date": typed.get("first_day") or lot.start_date,
            "end_date": last_day + ONE_DAY if last_day else lot.end_date,
            "minimum": typed.get("minimum") or 0,
            "price": typed.get("price"),
        }
        bid = Bid(
            lot=lot,
            shipper=self.subject,
            made_by=self.user,
            quantity=typed["quantity"],
            **usual | self.details(lot, typed),
        )
        replaced = self.subject.bids.get(pk=typed["replaces"]) if typed["replaces"] else None
        place_bid(bid, replaces=replaced, at=timezone.now(), on=self.on)
        return self.done(_("Bid {number} is received.").format(number=bid.pk), bid)


class BidForCapacity(Bidding):
    title = _("Bid for firm service")
    lead = _("A bid is binding. What it wins becomes an agreement.")
    methods = (*LONG_TERM_METHODS, *SEASONAL_METHODS)
    suggestible = ("lot", "replaces", "quantity", "minimum", "price", "first_day", "last_day", "has_us_service")
    quantity = volume(_("Daily quantity (10³m³)"))
    minimum = volume(_("Least quantity (10³m³)"), "0", required=False, help_text=_LEAST)
    price = NumberField(
        _("Demand charge ($/10³m³ a day)"),
        places=4,
        max_value=10_000,
        required=False,
        help_text=_("For seasonal service."),
    )
    first_day = DayField(_("First day"), required=False, help_text=_WHOLE_PERIOD)
    last_day = DayField(_("Last day"), required=False, help_text=_WHOLE_PERIOD)
    has_us_service = Tick(_("Matching U.S. service is held"))

    def details(self, lot: Lot, typed: dict[str, Any]) -> dict[str, Any]:
        return {"has_us_service": typed["has_us_service"]}


class BidForShortTerm(Bidding):
    title = _("Bid for short term service")
    lead = BidForCapacity.lead
    methods, tariff = (Method.SHORT_TERM,), PipelineTariff.STFT
    suggestible = ("lot", "replaces", "quantity", "minimum", "price", "receipt_point", "delivery_point", "condition")
    quantity = gigajoules(_("Daily quantity (GJ)"), 1)
    minimum = gigajoules(_("Least quantity (GJ)"), required=False, help_text=_LEAST)
    price = NumberField(_("Bid (% of the toll)"), places=4, max_value=100_000)
    receipt_point = Line(_("Receipt point"), 100, required=False, help_text=_("Leave it empty for the whole segment."))
    delivery_point = Line(_("Delivery point"), 100, required=False)
    condition = pick(_("Only if this other bid is accepted"), required=False)

    def prepare(self) -> None:
        super().prepare()
        offer(self, "condition", _bid_choices(self.subject))

    def details(self, lot: Lot, typed: dict[str, Any]) -> dict[str, Any]:
        spelt = {each.casefold(): each for each in lot.auction.route}
        ends = {name: spelt.get(typed[name].casefold(), typed[name]) for name in ("receipt_point", "delivery_point")}
        return ends | {"condition_id": int(condition) if (condition := typed.get("condition")) else None}


class BidForRelocation(Bidding):
    title = _("Ask to relocate")
    lead = _("It moves firm capacity to a posted receipt point (article GTC 11.1).")
    methods = (Method.RELOCATION,)
    suggestible = ("lot", "replaces", "quantity", "agreement", "point", "move")
    agreement = pick(_("Agreement"))
    point = point_field(help_text=_("The one that it leaves, if the agreement has several."))
    quantity = volume(_("Daily quantity (10³m³)"))
    move = OneOf(_("Relocation"), MOVES)
    first_day = DayField(_("First day"), required=False, help_text=_("Only for a later month."))
    last_day = DayField(_("New last day"), required=False, help_text=_("Only for a later month."))

    def prepare(self) -> None:
        super().prepare()
        firm = not_ended(self.subject.agreements.filter(service__in=FIRM_RECEIPT).exclude(end_date=None), self.on)
        offer(self, "agreement", ((each.number, each.number) for each in firm))
        offer_points(self, self.subject.pipeline)

    def details(self, lot: Lot, typed: dict[str, Any]) -> dict[str, Any]:
        moved, move = self.subject.agreements.get(number=typed["agreement"]), Move(typed["move"])
        for name in ("first_day", "last_day"):
            if bool(typed[name]) != (move is Move.FUTURE_DATED):
                raise Refusal(Phrase("Give both days for a later month, and otherwise neither."), field=name)
        own = {each.point for each in own_terms(moved).held_on(typed["first_day"] or lot.start_date) if each.quantity}
        source = point_or_none(self.subject.pipeline, typed["point"] or (own.pop() if len(own) == 1 else ""))
        if not source:
            raise Refusal(Phrase("Choose one of the agreement's receipt points."), field="point")
        ends = {Move.PERMANENT: moved.period.end, Move.TEMPORARY: min(moved.period.end, month_of(lot.start_date).end)}
        return {"moved": moved, "from_point": source, "move": move.value} | (
            {"end_date": ends[move]} if move in ends else {}
        )


class WithdrawBid(ShipperAction):
    title = _("Withdraw a bid")
    lead = _("A bid can be withdrawn until bidding closes.")
    found_on, suggestible = "shipper_bids", ("bid",)
    bid = pick(_("Bid"))

    @classmethod
    def fits(cls, subject: Shipper, on: date) -> bool:
        return subject.pipeline.key in POST_CAPACITY

    def prepare(self) -> None:
        offer(self, "bid", _bid_choices(self.subject))

    def perform(self, typed: dict[str, Any]) -> Done:
        bid = self.subject.bids.get(pk=typed["bid"])
        withdraw_bid(bid, at=timezone.now())
        return self.done(_("The bid is withdrawn."), bid)
