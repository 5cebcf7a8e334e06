"""Awarding a posting's bids, and turning each award into an agreement."""

from collections.abc import Sequence
from datetime import date, datetime
from decimal import Decimal

from django.db import transaction

from accounts.letters import Items, send_letter
from accounts.post import lock_accounts
from pipelines.agreements.relocate import move_capacity
from pipelines.agreements.request import add_capacity, request_service, sign_agreement
from pipelines.auctions.bid import check_bid
from pipelines.auctions.post import end_auction, lock_auction, stretch
from pipelines.models import Auction, Bid, Capacity, Lot, ServiceAgreement
from pipelines.models.agreements import tidy
from pipelines.models.auctions import Method
from pipelines.queries import not_ended, own_terms, values_of
from tariffs.periods import ONE_DAY, Period
from tariffs.phrases import Phrase, Refusal
from tariffs.pipelines import awards
from tariffs.pipelines.alliance_tolls import charge_for_term
from tariffs.pipelines.gas_day import clock_time, gas_day_at
from tariffs.pipelines.places import BORDER
from tariffs.pipelines.relocations import Move, Point, Relocation, is_on_path, relocate
from tariffs.pipelines.services import Form, Service
from tariffs.pipelines.terms import path_between, whole_years
from tariffs.pipelines.values import Values

State = Bid.State
_DAWN = ("dawn", "union dawn")


@transaction.atomic
def award_bids(auction: Auction, *, at: datetime, on: date, by_id: int | None) -> list[Bid]:
    """First come, first served can be awarded as its bids come in. Any other waits for its close."""
    lock_auction(auction)
    if not auction.closes_at or auction.ended_at:
        raise Refusal(Phrase("This cannot be done to this record as it now stands."))
    if auction.is_sealed(at):
        raise Refusal(Phrase("The bids are sealed until {time}.", time=clock_time(auction.closes_at)))
    made = Bid.objects.filter(lot__auction=auction).select_related("lot__point", "lot__auction", "shipper", "moved")
    bids, values = list(made.filter(state=State.STANDING).order_by("id")), values_of(auction.pipeline)
    lock_accounts([each.shipper.account_id for each in bids])
    conforming: list[Bid] = []
    for bid in bids:
        conforming += [bid] * _conforms(bid, [each for each in conforming if each.shipper == bid.shipper], at, on)
    with values.naming_every_fault():
        priced = [_priced(values, each, each.quantity) for each in conforming]
        taken = [_priced(values, each, each.awarded) for each in made.filter(state=State.AWARDED)]
    market = awards.Market([_lot(each) for each in auction.lots.all()], priced, taken, step=auction.step)
    won = _award(auction, values, market, conforming)
    for bid in conforming:
        bid.awarded, why = won[bid.pk]
        bid.state, bid.why = State.AWARDED if bid.awarded else State.LOST, why.to_json()
        if bid.awarded and not bid.is_short_notice:
            bid.agreement = _agreement_for(bid, values, on, by_id)
    Bid.objects.bulk_update(bids, ["state", "awarded", "why", "agreement", "end_date"])
    _tell_bidders(auction, bids, on, by_id)
    if at >= auction.closes_at:
        end_auction(auction, at=at, by_id=by_id)
    return bids


def _conforms(bid: Bid, earlier: list[Bid], at: datetime, on: date) -> bool:
    """A bidder's credit, or the agreement that it would move, may have changed since it bid."""
    try:
        if bid.start_date < gas_day_at(at):
            raise Refusal(Phrase("Its service was to start on {date}, before the award.", date=bid.start_date))
        if bid.moved and bid.move != Move.FUTURE_DATED:
            wanted = bid.end_date if bid.move == Move.TEMPORARY else date.max
            bid.end_date = max(min(wanted, bid.moved.period.end), bid.start_date + ONE_DAY)
        check_bid(bid, on, earlier)
    except Refusal as refusal:
        bid.state, bid.why = State.REJECTED, refusal.explanation.to_json()
        return False
    return True


def _lot(lot: Lot) -> awards.Lot:
    if lot.receipt_point:
        links = stretch(lot.auction.route, lot.receipt_point, lot.delivery_point)
    else:
        links = (lot.point.code if lot.point else BORDER,)
    return awards.Lot(lot.pk, links, lot.period, lot.quantity)


def _priced(values: Values, bid: Bid, quantity: Decimal) -> awards.Bid:
    lot, period, toll = bid.lot, bid.period, bid.price or Decimal(0)
    plain = awards.Bid(
        bid.pk, lot.pk, period, quantity, tidy(bid.minimum), bid.received_at, toll, condition=bid.condition_id
    )
    if bid.moved:
        owner = bid.moved.pk, own_terms(bid.moved).capacity_on(lot.start_date)
        return plain._replace(owner=owner if bid.move == Move.FUTURE_DATED else None)
    plain = plain._replace(links=stretch(lot.auction.route, bid.receipt_point, bid.delivery_point))
    if bid.is_short_notice:
        return plain._replace(worth=round(toll * period.days / awards.SHORT_NOTICE_DIVISOR, 10))
    if lot.service == Service.STFT:
        path = path_between(bid.receipt_point, bid.delivery_point)
        tolls = sum((values.on("ft_daily_toll", day, path) for day in period.each_day()), Decimal(0))
        return plain._replace(worth=round(tolls * toll / 100, 10))
    if bid.price is None:
        zone = lot.point.zone if lot.point else None
        toll = charge_for_term(values, Service(lot.service), zone, whole_years(period), period.start) * 12 / 365
    rate = lot.auction.discount_percent
    first = min(each.start_date for each in lot.auction.lots.all())
    return plain._replace(worth=awards.present_value(toll, period, at=first, yearly_percent=rate))


def _award(auction: Auction, values: Values, market: awards.Market, bids: Sequence[Bid]) -> dict[int, awards.Award]:
    if auction.method == Method.RELOCATION:
        return relocate(market, {each.pk: _relocation(values, each) for each in bids})
    if auction.method == Method.FIRST_COME:
        return awards.first_come(market)
    return awards.by_toll(market) if auction.method == Method.TOLL else market.for_most_revenue()


def _relocation(values: Values, bid: Bid) -> Relocation:
    assert bid.moved
    target, source = (Point(each.code, each.zone) for each in (bid.lot.point, bid.from_point) if each)
    on_path = is_on_path(values, target, source, bid.start_date)
    extension = Period(bid.moved.period.end, bid.end_date) if bid.move == Move.FUTURE_DATED else None
    return Relocation(Move(bid.move), bid.moved.form == Form.SEASONAL, on_path, extension)


def _agreement_for(bid: Bid, values: Values, on: date, by_id: int | None) -> ServiceAgreement:
    lot = bid.lot
    if bid.moved:
        assert bid.from_point
        assert lot.point
        return move_capacity(bid.moved, bid.from_point, lot.point, bid.period, bid.awarded, on=on, by_id=by_id)
    capacity = Capacity(point=lot.point, quantity=bid.awarded, price=bid.price)
    agreement = ServiceAgreement(
        shipper=bid.shipper,
        service=lot.service,
        form=lot.form,
        start_date=bid.start_date,
        end_date=bid.end_date,
        has_us_service=bid.has_us_service,
        receipt_point=bid.receipt_point,
        delivery_point=bid.delivery_point,
    )
    if lot.service == Service.STFT:
        agreement.has_delivery_pressure = bool(values.find("pressure_daily_toll", bid.start_date, bid.delivery_point))
        agreement.from_dawn = bid.receipt_point.casefold() in _DAWN
    if lot.form != Form.DAILY_SEASONAL:
        sign_agreement(request_service(agreement, capacity, on=on), on=on, by_id=by_id)
        return agreement
    agreement = _standing_agreement(bid, agreement, on, by_id)
    capacity.start_date, capacity.end_date = bid.period
    add_capacity(agreement, capacity, on=on)
    return agreement


def _standing_agreement(bid: Bid, new: ServiceAgreement, on: date, by_id: int | None) -> ServiceAgreement:
    """Daily seasonal service has one agreement for a point, with a window for each award."""
    alike = bid.shipper.agreements.filter(service=new.service, form=new.form, start_date__lte=bid.start_date)
    for each in not_ended(alike, bid.period.last_day):
        held = list(each.capacities.all())
        if held[0].point == bid.lot.point and not any(window.period.overlap(bid.period) for window in held):
            return each
    new.end_date = None
    sign_agreement(request_service(new, Capacity(point=bid.lot.point, quantity=0), on=on), on=on, by_id=by_id)
    return new


def _tell_bidders(auction: Auction, bids: Sequence[Bid], on: date, by_id: int | None) -> None:
    for shipper in sorted({each.shipper for each in bids}, key=lambda each: each.pk):
        own = [each for each in bids if each.shipper == shipper]
        results = [
            Phrase(
                "Bid {number}: {awarded} of {quantity} {unit} a day. {why}",
                number=each.pk,
                awarded=tidy(Decimal(each.awarded)),
                quantity=tidy(each.quantity),
                unit=auction.unit,
                why=Phrase.from_json(each.why),
            )
            for each in own
        ]
        title = Phrase("The result of your bids for “{title}”", title=auction.title)
        send_letter(shipper.account, key=f"award:{own[0].pk}", title=title, parts=[Items(results)], on=on, by_id=by_id)
