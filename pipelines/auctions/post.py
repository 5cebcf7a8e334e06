"""Drafting, publishing and withdrawing a posting of capacity."""

from datetime import date, datetime, time, timedelta

from django.db import transaction

from accounts.letters import send_letter
from core.models import WorkItem
from core.work import Concern, raise_work_items, resolve_work_items
from pipelines.models import Auction, Bid, Lot, Shipper
from pipelines.models.auctions import LONG_TERM_METHODS, SEASONAL_METHODS, Method
from pipelines.queries import calendar_of, values_of
from tariffs.periods import ONE_DAY, months_after
from tariffs.phrases import Phrase, Refusal
from tariffs.pipelines.eligibility import check_bid_floor
from tariffs.pipelines.gas_day import CENTRAL, central, clock_time, start_of
from tariffs.pipelines.services import FIRM_RECEIPT, SEASONAL, Form, Service
from tariffs.pipelines.terms import month_of, path_between

_SHORTEST_POSTING, _SHORTEST_DAYS, _LAST_DAY_TO_OFFER, _DAYS_TO_RELOCATE = timedelta(hours=48), 7, 15, 5


def lock_auction(auction: Auction) -> None:
    auction.refresh_from_db(from_queryset=Auction.objects.select_for_update(no_key=True))


def draft_auction(auction: Auction) -> Auction:
    if auction.method == Method.SHORT_TERM and not 2 <= len(auction.route) == len(set(auction.route)):
        raise Refusal(Phrase("Name two points or more, each once, as in Empress > Emerson > Dawn."), field="route")
    auction.takes_shorter |= auction.method in (*LONG_TERM_METHODS, Method.TOLL, Method.RELOCATION)
    auction.save()
    return auction


def stretch(route: list[str], receipt_point: str, delivery_point: str) -> tuple[str, ...]:
    """The links of the route between two of its points. Empty unless gas flows that way."""
    if not {receipt_point, delivery_point} <= set(route):
        return ()
    return tuple(route[route.index(receipt_point) : route.index(delivery_point)])


@transaction.atomic
def add_lot(lot: Lot) -> Lot:
    auction, period = lot.auction, lot.period
    lock_auction(auction)
    if auction.opens_at:
        raise Refusal(Phrase("This has already been decided."))
    if period.days <= 0:
        raise Refusal(Phrase("The last day cannot come before the first."), field="last_day")
    if auction.method == Method.SHORT_TERM:
        _check_segment(lot)
    elif auction.method == Method.RELOCATION:
        if not lot.point or lot.point.for_liquids:
            raise Refusal(Phrase("Choose a receipt point."), field="point")
    else:
        _check_firm(lot)
    lot.save()
    return lot


def _check_segment(lot: Lot) -> None:
    lot.service = Service.STFT.value
    if not stretch(lot.auction.route, lot.receipt_point, lot.delivery_point):
        raise Refusal(Phrase("The delivery point comes after the receipt point."), field="delivery_point")
    if lot.period.days < _SHORTEST_DAYS or lot.end_date >= months_after(lot.start_date, 12):
        raise Refusal(Phrase("It lasts at least seven days, and less than a year."), article="2.4", field="last_day")
    if (lot.floor or 0) < 100:
        raise Refusal(Phrase("The floor is at least 100% of the toll."), article="3.3(b)", field="floor")


def _check_firm(lot: Lot) -> None:
    service = Service(lot.service)
    if (service in FIRM_RECEIPT) != bool(lot.point) or (lot.point and lot.point.for_liquids):
        reason = (
            Phrase("Choose a receipt point.") if service in FIRM_RECEIPT else Phrase("This service starts at the pool.")
        )
        raise Refusal(reason, field="point")
    if lot.auction.method not in SEASONAL_METHODS:
        lot.form = Form.LONG_TERM.value
        return
    if lot.form not in SEASONAL or service is Service.FDS_IBR:
        raise Refusal(Phrase("Index-based service is long-term."), article="FDS 2.4", field="service")
    if lot.end_date >= months_after(lot.start_date, 12) or (lot.form == Form.SEASONAL and lot.period.days == 1):
        raise Refusal(Phrase("It lasts more than a day, and less than a year."), article="GTC 1.1", field="last_day")
    assert lot.floor is not None
    zone = lot.point.zone if lot.point else None
    check_bid_floor(values_of(lot.auction.pipeline), service, zone, lot.floor, lot.start_date, field="floor")


def relocations_close(auction: Auction, opening: date) -> datetime:
    """At 16:00 on the posting's fifth business day (general terms 9.4(a))."""
    return central(calendar_of(auction.pipeline).add_business_days(opening - ONE_DAY, _DAYS_TO_RELOCATE), time(16))


@transaction.atomic
def publish(auction: Auction, *, opens_at: datetime, closes_at: datetime | None, at: datetime, on: date) -> None:
    lock_auction(auction)
    lots, opens_at = list(auction.lots.all()), max(opens_at, at)
    if auction.opens_at or not lots:
        raise Refusal(Phrase("Only a draft with some capacity can be published."))
    if auction.method == Method.RELOCATION:
        opening = opens_at.astimezone(CENTRAL).date()
        if opening.day > _LAST_DAY_TO_OFFER or any(each.start_date != month_of(opening).end for each in lots):
            reason = Phrase("Relocations are offered by the 15th, from the first of the next month.")
            raise Refusal(reason, article="GTC 9.4(a)", field="opening_day")
        closes_at = relocations_close(auction, opening)
    assert closes_at
    if not opens_at < closes_at <= start_of(min(each.start_date for each in lots)):
        raise Refusal(Phrase("Bidding closes after it opens, and before service starts."), field="closing_day")
    if auction.method == Method.SHORT_TERM:
        if closes_at - opens_at < _SHORTEST_POSTING and not all(map(_is_left_over, lots)):
            raise Refusal(
                Phrase("Capacity is posted for at least 48 hours, unless an earlier posting left it over."),
                article="3.2",
                field="closing_day",
            )
        values = values_of(auction.pipeline)
        with values.naming_every_fault():
            for each in lots:
                values.on("ft_daily_toll", each.start_date, path_between(each.receipt_point, each.delivery_point))
    auction.opens_at, auction.closes_at = opens_at, closes_at
    auction.save()
    message = Phrase("Award “{title}”. Bidding closes on {time}.", title=auction.title, time=clock_time(closes_at))
    raise_work_items([Concern(WorkItem.Kind.BIDS_TO_AWARD, message, auction.pk)], on=on)


def _is_left_over(lot: Lot) -> bool:
    """From the posting that its own continues (3.2)."""
    segment = {"receipt_point": lot.receipt_point, "delivery_point": lot.delivery_point}
    for earlier in Lot.objects.filter(auction=lot.auction.continues_id or 0, **segment):
        left = earlier.quantity - sum(each.awarded for each in earlier.bids.all())
        if lot.period.overlap(earlier.period) == lot.period and lot.quantity <= left:
            return True
    return False


def end_auction(auction: Auction, *, at: datetime, by_id: int | None) -> None:
    auction.ended_at, auction.ended_by_id = at, by_id
    auction.save()
    resolve_work_items(WorkItem.Kind.BIDS_TO_AWARD, [auction.pk], by_id=by_id)


@transaction.atomic
def withdraw_auction(auction: Auction, *, reason: str, at: datetime, on: date, by_id: int | None) -> None:
    lock_auction(auction)
    if auction.ended_at:
        raise Refusal(Phrase("This has already been decided."))
    standing, why = Bid.objects.filter(lot__auction=auction, state=Bid.State.STANDING), Phrase("{text}", text=reason)
    for shipper in Shipper.objects.filter(pk__in=standing.values("shipper")):
        title = Phrase("“{title}” is withdrawn", title=auction.title)
        send_letter(
            shipper.account, key=f"unposted:{auction.pk}:{shipper.pk}", title=title, parts=[why], on=on, by_id=by_id
        )
    standing.update(state=Bid.State.LOST, why=why.to_json())
    auction.withdrawn_reason = reason
    end_auction(auction, at=at, by_id=by_id)
