"""Taking a bid, or refusing it with the rule that it breaks."""

from datetime import date, datetime
from decimal import Decimal

from django.db import transaction

from accounts.access import rights_of
from pipelines.agreements.relocate import least_held
from pipelines.agreements.request import require
from pipelines.auctions.post import lock_auction, stretch
from pipelines.models import Bid, Lot
from pipelines.models.agreements import tidy
from pipelines.models.auctions import SEASONAL_METHODS, Method
from pipelines.queries import calendar_of, is_creditworthy, not_ended, own_terms, values_of
from tariffs.periods import Period
from tariffs.phrases import Phrase, Refusal
from tariffs.pipelines.eligibility import Application, Rule, bid_rule, rules_for
from tariffs.pipelines.gas_day import clock_time
from tariffs.pipelines.relocations import Move, relocation_rules
from tariffs.pipelines.services import Form, Service
from tariffs.pipelines.terms import Terms, Tranche, path_between, whole_years

State = Bid.State
_ARTICLES = {
    Method.FIRST_COME: "GTC 9.2(a)",
    Method.OPEN_SEASON: "GTC 9.2(b)",
    **dict.fromkeys(SEASONAL_METHODS, "GTC 9.3(a)"),
    Method.RELOCATION: "GTC 9.4(a)",
    Method.SHORT_TERM: "3.3(a)",
}


@transaction.atomic
def place_bid(bid: Bid, *, replaces: Bid | None, at: datetime, on: date) -> Bid:
    """If it is refused, the one that it would replace stands."""
    auction = bid.lot.auction
    lock_auction(auction)
    _check_window(bid, at)
    article = _ARTICLES[Method(auction.method)]
    if replaces and not Bid.objects.filter(pk=replaces.pk, lot__auction=auction, state=State.STANDING).update(
        state=State.REPLACED
    ):
        raise Refusal(Phrase("Choose a standing bid for the same posting."), field="replaces")
    others = list(bid.shipper.bids.filter(lot__auction=auction, state=State.STANDING).select_related("lot"))
    if bid.condition and bid.condition not in others:
        raise Refusal(Phrase("Choose a standing bid for the same posting."), field="condition")
    if auction.is_sealed(at) and bid.made_by and rights_of(bid.made_by):
        # A refusal would tell staff what is in a sealed bid. The award checks it against the rest.
        others = [each for each in others if each.made_by_id == bid.made_by_id]
    if bid.minimum > bid.quantity:
        raise Refusal(Phrase("The minimum cannot be more than the quantity."), field="minimum")
    _check_price(bid, article)
    if auction.method == Method.SHORT_TERM:
        _check_short_term(bid)
    check_bid(bid, on, others)
    bid.received_at = at
    bid.save()
    if replaces:
        replaces.dependants.filter(state=State.STANDING).update(condition=bid)
    return bid


@transaction.atomic
def withdraw_bid(bid: Bid, *, at: datetime) -> None:
    lock_auction(bid.lot.auction)
    _check_window(bid, at)
    if not Bid.objects.filter(pk=bid.pk, state=State.STANDING).update(state=State.WITHDRAWN):
        raise Refusal(Phrase("This has already been decided."))


def _check_window(bid: Bid, at: datetime) -> None:
    auction = bid.lot.auction
    if not auction.is_open(at):
        assert auction.opens_at
        assert auction.closes_at
        reason = (
            Phrase("Bidding opens on {time}.", time=clock_time(auction.opens_at))
            if at < auction.opens_at
            else Phrase("Bidding closed on {time}.", time=clock_time(min(auction.closes_at, auction.ended_at or at)))
        )
        raise Refusal(reason, article=_ARTICLES[Method(auction.method)])


def _check_price(bid: Bid, article: str) -> None:
    floor = bid.lot.floor
    if floor is None and bid.price is not None:
        raise Refusal(Phrase("Long-term service is at the tariff's demand charge. Leave this empty."), field="price")
    if floor is not None and (bid.price or 0) < floor and not bid.is_short_notice:
        reason = Phrase("The bid must be at least the floor of {floor}.", floor=tidy(floor))
        raise Refusal(reason, article="3.3(b)" if bid.lot.service == Service.STFT else article, field="price")


def _check_short_term(bid: Bid) -> None:
    lot, route = bid.lot, bid.lot.auction.route
    bid.receipt_point, bid.delivery_point = (
        bid.receipt_point or lot.receipt_point,
        bid.delivery_point or lot.delivery_point,
    )
    path = set(stretch(route, bid.receipt_point, bid.delivery_point))
    if not path or not path <= set(stretch(route, lot.receipt_point, lot.delivery_point)):
        raise Refusal(Phrase("Both points must be within the segment."), article="3.3(b)", field="delivery_point")
    if bid.is_short_notice:
        return
    values_of(bid.shipper.pipeline).on(
        "ft_daily_toll", bid.start_date, path_between(bid.receipt_point, bid.delivery_point)
    )
    if (bid.price or 0) % Decimal("0.01"):
        raise Refusal(Phrase("Bid in steps of 0.01%."), article="3.3(b)", field="price")


def check_bid(bid: Bid, on: date, others: list[Bid]) -> None:
    """What must still hold at the award, beside the shipper's other bids."""
    lot, auction = bid.lot, bid.lot.auction
    article = _ARTICLES[Method(auction.method)]
    if bid.period.overlap(lot.period) != bid.period or (bid.period != lot.period and not auction.takes_shorter):
        reason = (
            Phrase("The bid must be within {first} to {last}.", first=lot.start_date, last=lot.period.last_day)
            if auction.takes_shorter
            else Phrase("The bid must be for all of {first} to {last}.", first=lot.start_date, last=lot.period.last_day)
        )
        raise Refusal(reason, article=article, field="last_day")
    if bid.is_short_notice:
        return
    rivals = [each for each in others if _is_same_place(each.lot, lot) and not each.is_short_notice]
    if bid.quantity > (free := _left_to_bid(bid, rivals)):
        reason = Phrase("With your other bids, this one can be at most {most}.", most=tidy(free))
        raise Refusal(reason, article=article, field="quantity")
    if auction.method == Method.SHORT_TERM and any(each.price == bid.price for each in rivals):
        reason = Phrase("Another of your bids for this segment has the same percentage.")
        raise Refusal(reason, article=article, field="price")
    require(_rules_of_bid(bid, on, others))


def _is_same_place(one: Lot, other: Lot) -> bool:
    """STFT limits a shipper's bids for a segment, whatever their service periods."""
    segments = {(each.receipt_point, each.delivery_point) for each in (one, other)}
    return one == other or (bool(one.receipt_point) and len(segments) == 1)


def _left_to_bid(bid: Bid, rivals: list[Bid]) -> Decimal:
    lot = bid.lot
    posted: Decimal = max(
        each.lot.quantity for each in (bid, *rivals) if each is bid or each.period.overlap(bid.period)
    )
    in_lot = _on_busiest_day([each for each in rivals if each.lot == lot], bid.period)
    return min(lot.quantity - in_lot, posted - _on_busiest_day(rivals, bid.period))


def _on_busiest_day(bids: list[Bid], period: Period) -> Decimal:
    days = {period.start, *(each.start_date for each in bids if period.holds(each.start_date))}
    return max(sum((each.quantity for each in bids if each.period.holds(day)), Decimal(0)) for day in days)


def _rules_of_bid(bid: Bid, on: date, others: list[Bid]) -> list[Rule]:
    """What its agreement would have to meet."""
    shipper, lot = bid.shipper, bid.lot
    if bid.moved:
        return _relocation_rules(bid, on, others)
    years, point = whole_years(bid.period), lot.point
    tranche = Tranche(
        bid.period, bid.quantity, years, bid.price, point.code if point else "", point.zone if point else None
    )
    terms = Terms("", Service(lot.service), bid.period, [tranche], form=Form(lot.form or Form.LONG_TERM))
    asked = Application(
        terms, on, bool(shipper.subscribed_date), is_creditworthy(shipper, on), has_us_service=bid.has_us_service
    )
    rules = list(rules_for(values_of(shipper.pipeline), asked))
    if terms.form is Form.DAILY_SEASONAL:
        working_days = sum(map(calendar_of(shipper.pipeline).is_business_day, bid.period.each_day()))
        rules.append(Rule(Phrase("It lasts one day, or over a weekend or a holiday."), working_days <= 1, "GTC 1.1"))
        rules.append(bid_rule(values_of(shipper.pipeline), terms.service, tranche, bid.start_date))
    return rules


def _relocation_rules(bid: Bid, on: date, others: list[Bid]) -> list[Rule]:
    assert bid.moved
    assert bid.from_point
    terms, start = own_terms(bid.moved), bid.start_date
    rules = list(relocation_rules(terms, Move(bid.move), start, bid.end_date, on))
    partnered = not_ended(bid.moved.pairings.all(), start).exists()
    alike = [each for each in others if (each.moved_id, each.from_point_id) == (bid.moved_id, bid.from_point_id)]
    free = least_held(terms, bid.from_point.code, bid.period) - _on_busiest_day(alike, bid.period)
    return [
        *rules,
        Rule(Phrase("The agreement is not paired."), not partnered, "GTC 30.1(a)"),
        Rule(
            Phrase("The agreement runs to the end of its term."),
            not (bid.moved.ending and bid.end_date > terms.period.end),
            "GTC 9.4(b)",
        ),
        Rule(Phrase("It moves to another receipt point."), bid.from_point != bid.lot.point, "GTC 11.1"),
        Rule(
            Phrase("The agreement holds that much at its point, beside its other bids."),
            bid.quantity <= free,
            "GTC 11.1",
        ),
    ]
