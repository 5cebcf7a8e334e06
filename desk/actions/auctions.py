"""Posting capacity, and awarding it."""

from datetime import date, time
from decimal import Decimal
from typing import Any

from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from accounts.access import Right
from accounts.actions import Action, Done
from core import wording
from core.forms import DayField, Line, NumberField, OneOf, ReasonField, Tick, TimeField
from core.sections import Section
from desk.actions.fields import DayRangeFields
from desk.actions.pipelines import SAVED, OnPipeline, label_of
from pipelines.actions.bids import BidForShortTerm
from pipelines.actions.fields import gigajoules, offer, offer_points, pick, point_field, point_or_none, volume
from pipelines.auctions import post
from pipelines.auctions.award import award_bids
from pipelines.auctions.sections import auction_facts, lots_section
from pipelines.models import Auction, Lot, Pipeline
from pipelines.models.agreements import FORMS, SERVICES, tidy
from pipelines.models.auctions import LONG_TERM_METHODS, SEASONAL_METHODS, Method
from tariffs.periods import ONE_DAY
from tariffs.phrases import Phrase, Refusal
from tariffs.pipelines.gas_day import central, clock_time
from tariffs.pipelines.services import ALLIANCE_FIRM, POST_CAPACITY, SEASONAL


class PostCapacity(OnPipeline):
    title = _("Post capacity")
    lead = _("This makes a draft. Add its capacity next, then publish it.")
    submit = _("Save the draft")
    name = Line(label_of(Auction, "title"), 100)
    method = OneOf(label_of(Auction, "method"), Method.choices[:-1])
    discount_percent = NumberField(
        label_of(Auction, "discount_percent"), max_value=30, required=False, help_text=_("For net present values.")
    )
    takes_shorter = Tick(label_of(Auction, "takes_shorter"), help_text=_("For seasonal service by net present value."))
    route = Line(
        _("Route"), 1000, help_text=_("The points in the order that gas passes them: Empress > Emerson > Dawn.")
    )
    continues = pick(
        _("It continues the posting"), required=False, help_text=_("For capacity left over, which needs no 48 hours.")
    )

    @classmethod
    def fits(cls, subject: Pipeline, on: date) -> bool:
        return subject.key in POST_CAPACITY

    def prepare(self) -> None:
        awarded = self.subject.auctions.exclude(ended_at=None).filter(withdrawn_reason="").order_by("-id")
        offer(self, "continues", ((each.pk, each.title) for each in awarded[:20]))
        for name in (
            ("route", "continues") if self.subject.is_alliance else ("method", "discount_percent", "takes_shorter")
        ):
            del self.fields[name]

    def perform(self, typed: dict[str, Any]) -> Done:
        auction = Auction(
            pipeline=self.subject,
            title=typed["name"],
            method=typed.get("method", Method.SHORT_TERM),
            discount_percent=typed.get("discount_percent") or 0,
            takes_shorter=typed.get("takes_shorter", False),
            route=[name for each in typed.get("route", "").split(">") if (name := each.strip()[:100])],
            continues_id=typed.get("continues") or None,
        )
        return Done(SAVED, post.draft_auction(auction))


class OnAuction(Action[Auction]):
    model = Auction
    right = Right.MANAGE_SHIPPERS

    @classmethod
    def fits(cls, subject: Auction, on: date) -> bool:
        return not subject.ended_at

    def explain(self) -> list[Section]:
        return [Section(self.subject.title, facts=auction_facts(self.subject))]


class OnDraft(OnAuction):
    @classmethod
    def fits(cls, subject: Auction, on: date) -> bool:
        return not subject.ended_at and not subject.opens_at


class AddLot(DayRangeFields, OnDraft):
    title = _("Add capacity")
    lead = _("Give what is free on its own. Capacity at one point, or over the same pipe, is not awarded twice.")
    field_order = ["service", "form", "point", "receipt_point", "delivery_point"]
    service = OneOf(_("Service"), [pair for pair in SERVICES if pair[0] in ALLIANCE_FIRM])
    form = OneOf(_("Form of service"), [pair for pair in FORMS if pair[0] in SEASONAL])
    point = point_field()
    receipt_point = pick(_("Receipt point"))
    delivery_point = pick(_("Delivery point"))
    quantity = volume(_("Daily quantity (10³m³)"))
    floor = NumberField(_("Bid floor ($/10³m³ a day)"), places=4, max_value=10_000)

    def prepare(self) -> None:
        auction = self.subject
        offer_points(self, auction.pipeline)
        for name in ("receipt_point", "delivery_point"):
            offer(self, name, zip(auction.route, auction.route, strict=True))
        wanted = {
            **dict.fromkeys(LONG_TERM_METHODS, ("service", "point")),
            **dict.fromkeys(SEASONAL_METHODS, ("service", "form", "point", "floor")),
            Method.RELOCATION: ("point",),
            Method.SHORT_TERM: ("receipt_point", "delivery_point", "floor"),
        }[Method(auction.method)]
        for name in {*self.field_order, "floor"} - set(wanted):
            del self.fields[name]
        if auction.method == Method.SHORT_TERM:
            self.fields["quantity"] = gigajoules(_("Daily quantity (GJ)"), 1)
            self.fields["floor"] = NumberField(_("Bid floor (% of the toll)"), max_value=100_000)

    def perform(self, typed: dict[str, Any]) -> Done:
        point, days = (
            point_or_none(self.subject.pipeline, typed.pop("point", "")),
            (typed.pop("first_day"), typed.pop("last_day")),
        )
        post.add_lot(Lot(auction=self.subject, point=point, start_date=days[0], end_date=days[1] + ONE_DAY, **typed))
        return Done(SAVED, self.subject)


class PublishPosting(OnDraft):
    title = _("Publish the posting")
    lead = _("Shippers then see it in the portal, and it can no longer be changed. Times are Central clock time.")
    opening_day = DayField(_("Bidding opens"))
    opening_time = TimeField(_("At"), required=False, help_text=_("Leave it empty for the start of that day, or now."))
    closing_day = DayField(_("Bidding closes"))
    closing_time = TimeField(_("At"))

    def prepare(self) -> None:
        if self.subject.method == Method.RELOCATION:
            del self.fields["closing_day"], self.fields["closing_time"]

    def start(self) -> dict[str, Any]:
        return {"opening_day": self.on, "closing_time": "16:00"}

    def explain(self) -> list[Section]:
        return [*super().explain(), lots_section(self.subject)]

    def perform(self, typed: dict[str, Any]) -> Done:
        opens_at = central(typed["opening_day"], typed["opening_time"] or time())
        closes_at = central(typed["closing_day"], typed["closing_time"]) if "closing_day" in typed else None
        post.publish(self.subject, opens_at=opens_at, closes_at=closes_at, at=timezone.now(), on=self.on)
        return Done(_("The posting is published."), self.subject)


class WithdrawPosting(OnAuction):
    title = _("Withdraw the posting")
    reason = ReasonField(help_text=_("Its bidders are sent these words."))

    def perform(self, typed: dict[str, Any]) -> Done:
        post.withdraw_auction(self.subject, **typed, at=timezone.now(), on=self.on, by_id=self.user.pk)
        return Done(SAVED, self.subject)


class AwardBids(OnAuction):
    title = _("Award the bids")
    lead = _("Each award becomes an agreement, and each bidder is sent its result.")
    previews = True

    @classmethod
    def fits(cls, subject: Auction, on: date) -> bool:
        return not subject.ended_at and bool(subject.opens_at)

    def obstacle(self) -> Refusal | None:
        closes_at = self.subject.closes_at
        if closes_at and self.subject.is_sealed(timezone.now()):
            return Refusal(Phrase("The bids are sealed until {time}.", time=clock_time(closes_at)))
        return None

    def perform(self, typed: dict[str, Any]) -> Done:
        self.decided = award_bids(self.subject, at=timezone.now(), on=self.on, by_id=self.user.pk)
        return Done(_("The bids are awarded."), self.subject)

    def consequences(self, done: Done) -> list[Section]:
        rows = [
            (
                bid.pk,
                str(bid.shipper),
                wording.say(Phrase.from_json(bid.why)),
                *(wording.number(tidy(Decimal(each))) for each in (bid.quantity, bid.awarded)),
            )
            for bid in self.decided
        ]
        headers = [_("Bid"), _("Shipper"), _("Result"), _("Asked for"), _("Awarded")]
        return [Section(_("Bids"), headers=headers, rows=rows, figures=2, empty=str(_("Nothing is on record.")))]


class RecordShortNoticeBid(BidForShortTerm):
    title = _("Record an ST-SN bid")
    lead = _("It competes at its allocation price ÷ 1.1 (article 3.3(c)). Its own toll schedule governs its contract.")
    right = Right.MANAGE_SHIPPERS
    price = NumberField(
        _("ST-SN allocation price ($/GJ a day)"), places=6, min_value=Decimal("0.000001"), max_value=1000
    )

    def details(self, lot: Lot, typed: dict[str, Any]) -> dict[str, Any]:
        return super().details(lot, typed) | {"is_short_notice": True}
