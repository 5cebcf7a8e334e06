"""Postings and bids, as staff and shippers see them."""

from collections.abc import Callable, Iterable
from datetime import datetime
from decimal import Decimal
from typing import Any

from django.utils import timezone
from django.utils.html import format_html
from django.utils.translation import gettext as _

from accounts.access import rights_of
from accounts.models import User
from core import wording
from core.sections import Section, facts_of, lines, link, tag
from pipelines.actions import bids as actions
from pipelines.models import Auction, Bid, Lot, Shipper
from pipelines.models.agreements import tidy, tidy_price
from pipelines.models.auctions import Method
from pipelines.sections import agreement_address
from tariffs.phrases import Phrase
from tariffs.pipelines.gas_day import clock_time
from tariffs.pipelines.terms import path_between
from tariffs.rounding import plain

_BIDS_SHOWN = 50
_TONES = {Bid.State.AWARDED: "success", Bid.State.STANDING: "warning", Bid.State.REJECTED: "error"}
_FORMS: dict[str, type[actions.Bidding]] = {
    method: form
    for form in (actions.BidForCapacity, actions.BidForShortTerm, actions.BidForRelocation)
    for method in form.methods
}


def state_of(auction: Auction, at: datetime) -> str:
    if auction.ended_at:
        return _("Withdrawn") if auction.withdrawn_reason else _("Awarded")
    if not auction.opens_at:
        return _("Draft")
    return _("Open for bids") if auction.is_open(at) else _("Published") if at < auction.opens_at else _("To award")


def auction_facts(auction: Auction) -> list[tuple[Any, Any]]:
    window = ((_("Bidding opens"), auction.opens_at), (_("Bidding closes"), auction.closes_at))
    discounted = auction.method in (Method.PRESENT_VALUE, Method.OPEN_SEASON)
    return [
        *facts_of(auction, "method"),
        *((label, wording.say(clock_time(at))) for label, at in window if at),
        *([(_("Route"), " > ".join(auction.route))] if auction.route else []),
        *facts_of(
            auction, *["discount_percent"] * discounted, *["takes_shorter"] * (auction.method == Method.PRESENT_VALUE)
        ),
        *facts_of(auction, "withdrawn_reason"),
    ]


def _price(value: Decimal | None, lot: Lot) -> str:
    if value is None:
        return "—"
    return wording.working(f"{plain(value)}%") if lot.receipt_point else wording.money(tidy_price(value))


def _days(record: Lot | Bid) -> str:
    return wording.period_through(record.period)


def lots_section(auction: Auction, last: Callable[[Lot], str] | None = None) -> Section:
    def row(lot: Lot) -> list[Any]:
        where = (
            path_between(lot.receipt_point, lot.delivery_point) if lot.receipt_point else lot.point or _("Trading pool")
        )
        service = " · ".join(filter(None, [lot.service, lot.get_form_display()])) or _("Relocation")
        return [
            where,
            service,
            _days(lot),
            wording.number(tidy(lot.quantity)),
            _price(lot.floor, lot),
            *([last(lot)] if last else []),
        ]

    headers = [_("Location"), _("Service"), _("Period"), _("{unit} a day").format(unit=auction.unit), _("Bid floor")]
    return Section(
        _("Posted capacity"),
        headers=[*headers, *([_("Actions")] if last else [])],
        rows=[row(each) for each in auction.lots.select_related("point").order_by("id")],
        figures=3 if last else 2,
        empty=_("Nothing is on record."),
    )


def bids_section(title: Any, bids: Iterable[Bid], user: User, first: tuple[Any, Callable[[Bid], Any]]) -> Section:
    """`first` is the heading and the cell that say whose bid it is, or for what."""

    def row(bid: Bid) -> list[Any]:
        if rights_of(user) and bid.lot.auction.is_sealed(timezone.now()):
            return [bid.pk, first[1](bid), "—", tag(_("Sealed")), "—", "—", "—"]
        price = (
            wording.money(tidy_price(bid.price)) if bid.is_short_notice and bid.price else _price(bid.price, bid.lot)
        )
        figures = (wording.number(tidy(Decimal(each))) for each in (bid.quantity, bid.awarded))
        asked, awarded = figures
        return [bid.pk, first[1](bid), _terms(bid), _result(bid, user), price, asked, awarded if bid.why else "—"]

    return Section(
        title,
        headers=[_("Bid"), first[0], _("Terms"), _("Result"), _("Price"), _("Asked for"), _("Awarded")],
        rows=list(map(row, bids)),
        figures=3,
        empty=_("Nothing is on record."),
    )


def _terms(bid: Bid) -> str:
    parts = [
        _days(bid),
        bid.receipt_point and path_between(bid.receipt_point, bid.delivery_point),
        bid.moved and f"{bid.moved} · {bid.from_point} · {bid.get_move_display()}",
        bid.minimum and _("At least {quantity}").format(quantity=wording.number(tidy(bid.minimum))),
        bid.condition_id and _("Only with bid {number}").format(number=bid.condition_id),
        bid.is_short_notice and "ST-SN",
    ]
    return lines(parts)


def _result(bid: Bid, user: User) -> str:
    why = wording.say(Phrase.from_json(bid.why)) if bid.why else ""
    more = link(bid.agreement, address=agreement_address(user, bid.agreement)) if bid.agreement else ""
    if bid.state == Bid.State.STANDING and bid.lot.auction.is_open(timezone.now()) and not bid.is_short_notice:
        known = {name: getattr(bid, name) for name in ("receipt_point", "delivery_point", "move")}
        known |= {name: plain(value) for name in ("quantity", "minimum", "price") if (value := getattr(bid, name))}
        known |= {"first_day": bid.start_date, "last_day": bid.period.last_day, "condition": bid.condition_id}
        known |= {"agreement": bid.moved, "has_us_service": "true" if bid.has_us_service else ""}
        revise = _FORMS[bid.lot.auction.method].link(
            user, bid.shipper, _("Revise"), lot=bid.lot_id, replaces=bid.pk, **known
        )
        more = format_html("{} · {}", revise, actions.WithdrawBid.link(user, bid.shipper, _("Withdraw"), bid=bid.pk))
    return format_html("{} {} {}", tag(bid.get_state_display(), _TONES.get(Bid.State(bid.state), "")), why, more)


def own_bids(user: User, shipper: Shipper) -> list[Section]:
    at, shown = timezone.now(), []
    for auction in shipper.pipeline.auctions.filter(closes_at__gt=at, ended_at=None).order_by("closes_at"):

        def bid_link(lot: Lot, auction: Auction = auction) -> str:
            return (
                _FORMS[auction.method].link(user, shipper, _("Place a bid"), lot=lot.pk) if auction.is_open(at) else "—"
            )

        shown.append(lots_section(auction, bid_link))
        shown[-1].title, shown[-1].facts = auction.title, auction_facts(auction)
    made = shipper.bids.select_related("lot__auction", "lot__point", "agreement", "moved", "from_point").order_by("-id")
    posting = _("Posted capacity"), lambda bid: f"{bid.lot.auction} · {bid.lot.point or bid.lot.service}"
    nothing = Section(_("Posted capacity"), empty=_("No capacity is open for bids."))
    return [*(shown or [nothing]), bids_section(_("Bids"), made[:_BIDS_SHOWN], user, posting)]
