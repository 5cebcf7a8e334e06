"""Taking a nomination, or refusing it with the rule that it breaks (general terms 12)."""

from datetime import date, datetime
from decimal import Decimal

from django.db import transaction

from accounts.post import lock_accounts
from pipelines.gas_days.day import GasDay, check_open, entitlements_of, factor_at, in_force, over
from pipelines.models import GasNomination, ServiceAgreement, Shipper
from pipelines.models.agreements import tidy
from pipelines.queries import not_ended, terms_of
from tariffs.periods import EARLIEST_DATE, ONE_DAY, Period, one_day
from tariffs.phrases import Phrase, Refusal
from tariffs.pipelines.allocation import fuel_for
from tariffs.pipelines.demand_credits import left_to_make_up
from tariffs.pipelines.gas_day import Cycle, clock_time, deadlines_for, gas_day_at, start_of
from tariffs.pipelines.places import BORDER, places_passed
from tariffs.pipelines.services import (
    ALLIANCE_FIRM,
    ALLIANCE_INTERRUPTIBLE,
    ALLIANCE_TRANSPORTATION,
    FIRM_RECEIPT,
    FROM_A_POINT,
    Service,
    toll_scope,
)
from tariffs.pipelines.t1 import deficiency_before
from tariffs.pipelines.terms import Terms
from tariffs.pipelines.values import Values
from tariffs.rounding import to_whole

Kind = GasNomination.Kind
MOST_DAYS = 366
_TRADE_AT_THE_POOL = (Service.TITLE_TRANSFER, *ALLIANCE_TRANSPORTATION)


@transaction.atomic
def nominate(nomination: GasNomination, *, at: datetime) -> GasNomination:
    agreement, period = nomination.agreement, nomination.period
    lock_accounts([agreement.shipper.account_id])
    nomination.shipper, nomination.received_at = agreement.shipper, at
    gas_day = GasDay(agreement.shipper.pipeline, period.start)
    (terms,) = terms_of(
        [agreement], days=period if nomination.kind != Kind.MAKE_UP else Period(EARLIEST_DATE, period.end)
    )
    _check_days(nomination, terms)
    if agreement.kind is Service.T1:
        _check_t1(nomination, gas_day.values, terms, at)
    else:
        _check_deadline(nomination, at)
        if nomination.is_physical:
            _check_transportation(nomination, gas_day, terms, at)
        elif nomination.kind == Kind.DRAW:
            _at_most(nomination, min(map(terms.capacity_on, period.each_day())), period.start, "TPAL 2.3")
    nomination.save()
    return nomination


def agreement_to_trade_under(shipper: Shipper, days: Period) -> ServiceAgreement | None:
    """Its title transfer agreement, or failing that any for transportation."""
    held = not_ended(
        shipper.agreements.filter(service__in=_TRADE_AT_THE_POOL, start_date__lte=days.start), days.last_day
    )
    return min(held, key=lambda each: each.kind is not Service.TITLE_TRANSFER, default=None)


def _check_days(nomination: GasNomination, terms: Terms) -> None:
    period = nomination.period
    if not 0 < period.days <= MOST_DAYS:
        reason = Phrase("A nomination is for 1 to {most} days.", most=MOST_DAYS)
        raise Refusal(reason, article="GTC 12.1(a)", field="last_day")
    if period.overlap(terms.period) != period:
        reason = Phrase("Those days must be within the agreement's term.")
        raise Refusal(
            reason, article="GTC 12.1(a)", field="last_day" if terms.period.holds(period.start) else "first_day"
        )
    if nomination.quantity and any(each.holds(period.start) for each in terms.suspensions):
        raise Refusal(Phrase("Service under this agreement is suspended."), article="GTC 29.2", field="agreement")


def _check_deadline(nomination: GasNomination, at: datetime) -> None:
    pipeline, last = nomination.shipper.pipeline, Cycle.INTRADAY_3 if nomination.is_physical else Cycle.Y_DAY
    if at > (deadline := deadlines_for(nomination.start_date, pipeline.deadlines)[last]):
        reason = Phrase(
            "Nominations for {date} closed on {time}.", date=nomination.start_date, time=clock_time(deadline)
        )
        raise Refusal(reason, article="GTC 12.2(a)" if nomination.is_physical else "GTC 18.4", field="first_day")
    check_open(pipeline, nomination.start_date, field="first_day")


def _check_t1(nomination: GasNomination, values: Values, terms: Terms, at: datetime) -> None:
    day, schedules = nomination.start_date, nomination.shipper.pipeline.schedules
    if day < gas_day_at(at) or schedules.filter(date__range=(day, nomination.period.last_day)).exists():
        raise Refusal(Phrase("That day is over, or its capacity is already shared."), article="8.2", field="first_day")
    _at_most(nomination, round(deficiency_before(values, terms, day), 1), day, "8.2")


def _check_transportation(nomination: GasNomination, gas_day: GasDay, terms: Terms, at: datetime) -> None:
    values, first = gas_day.values, nomination.start_date
    _settle_point(nomination, gas_day, terms)
    if nomination.quantity < (flowed := gas_day.flowed(nomination.line, at)):
        reason = Phrase("{flowed} GJ has already flowed today. Nominate at least that.", flowed=Decimal(flowed))
        raise Refusal(reason, article="GTC 12.2(c)", field="quantity")
    code = gas_day.code_of(nomination.point_id)
    _check_revision(nomination, at)
    _check_confirmed_toll(nomination, gas_day, at)
    if not nomination.quantity and terms.service not in ALLIANCE_INTERRUPTIBLE:
        return
    with values.naming_every_fault():
        factor_at(values, code, first)
        fuel_for(values, terms.service, int(nomination.quantity), first)
        for place in {code, BORDER} & set(places_passed(terms.service, code, None)):
            values.on("capacity_gj", first, place)
    if nomination.kind == Kind.MAKE_UP:
        _check_make_up(nomination, values, terms, code)
    elif terms.service in ALLIANCE_INTERRUPTIBLE:
        _check_interruptible(nomination, values, terms, code)
    else:
        _check_firm(nomination, gas_day, terms, code)


def _check_revision(nomination: GasNomination, at: datetime) -> None:
    first = nomination.start_date
    earlier = in_force(over(nomination.agreement.nominations.all(), one_day(first)), first).get(nomination.line)
    if at >= start_of(first) and earlier and nomination.allocation_order is None:
        nomination.allocation_order = earlier.allocation_order
    if at >= start_of(first) and nomination.allocation_order != (earlier and earlier.allocation_order):
        reason = Phrase("The order of allocation is set before the day starts.")
        raise Refusal(reason, article="GTC 19.4(a)", field="allocation_order")
    if earlier and earlier.toll is not None and (nomination.toll is None or not nomination.quantity):
        # Gas goes on flowing until a cancellation is scheduled.
        nomination.toll = earlier.toll


def _check_confirmed_toll(nomination: GasNomination, first: GasDay, at: datetime) -> None:
    """Past a day's evening cycle, what is scheduled starts to flow before any run can change it."""
    for day in nomination.period.each_day():
        if nomination.toll is None or at <= deadlines_for(day, first.pipeline.deadlines)[Cycle.EVENING]:
            return
        row = first.on(day).scheduled.get(nomination.line)
        if row and row.quantity and nomination.toll < (row.nomination.toll or 0):
            reason = Phrase("Gas is scheduled at the toll that you bid, so it cannot be lowered.")
            raise Refusal(reason, article=f"{nomination.agreement.service} 2.5", field="toll")


def _settle_point(nomination: GasNomination, gas_day: GasDay, terms: Terms) -> None:
    own = {each.point for each in terms.held_on(nomination.start_date)}
    if terms.service not in FROM_A_POINT:
        if nomination.point:
            raise Refusal(Phrase("This service starts at the pool."), field="point")
    elif not nomination.point:
        if len(own) != 1:
            raise Refusal(Phrase("Choose a receipt point."), field="point")
        nomination.point = next(each for each in gas_day.points.values() if each.code in own)
    if nomination.toll is not None and terms.service not in ALLIANCE_INTERRUPTIBLE:
        raise Refusal(Phrase("Only interruptible service bids a toll."), field="toll")


def _check_interruptible(nomination: GasNomination, values: Values, terms: Terms, code: str) -> None:
    if nomination.toll is None:
        raise Refusal(Phrase("Enter the toll that you bid."), article="GTC 10.1", field="toll")
    for day in nomination.period.each_day():
        if not terms.capacity_at(code, day):
            raise Refusal(Phrase("Only firm receipt gas can be diverted."), article="GTC 15.1(a)", field="point")
        _at_most(nomination, to_whole(terms.capacity_at(code, day) * factor_at(values, code, day)), day, "GTC 19.4(c)")
        floor = values.on("bid_floor", day, toll_scope(terms.service, terms.zone_on(day)))
        if nomination.quantity and nomination.toll < floor:
            reason = Phrase("The bid floor on {date} is {floor}.", date=day, floor=floor)
            raise Refusal(reason, article=f"{terms.service} 2.3", field="toll")


def _check_firm(nomination: GasNomination, gas_day: GasDay, terms: Terms, code: str) -> None:
    made = over(nomination.agreement.nominations.filter(kind=Kind.TRANSPORT), nomination.period)
    for day in nomination.period.each_day():
        held = {each.point: each for each in entitlements_of(gas_day.values, nomination.agreement, terms, day)}
        others = [each for line, each in in_force(made, day).items() if line != nomination.line]
        free = sum(each.capacity + each.pits for each in held.values()) - sum(each.quantity for each in others)
        if code in held or not held:
            own = held[code].capacity + held[code].pits if held else 0
            _at_most(nomination, min(own, free), day, "FRS 2.2" if code else "FDS 2.2")
            continue
        if terms.service not in FIRM_RECEIPT or (nomination.point and nomination.point.for_liquids):
            raise Refusal(Phrase("Only firm receipt gas can be diverted."), article="GTC 15.1(a)", field="point")
        if any(each.period.holds(day) for each in terms.paired) or _is_partner(nomination.agreement, day):
            raise Refusal(Phrase("Paired gas cannot be diverted."), article="GTC 30.1(a)", field="point")
        at_home = sum(each.quantity for each in others if gas_day.code_of(each.point_id) in held)
        kept = max(sum(each.rich_gas for each in held.values()) - at_home, 0)
        _at_most(nomination, free - kept, day, "GTC 15.1(d)" if kept else "GTC 15.1(a)")


def _is_partner(agreement: ServiceAgreement, day: date) -> bool:
    return not_ended(agreement.pairings.filter(start_date__lte=day), day).exists()


def _check_make_up(nomination: GasNomination, values: Values, terms: Terms, code: str) -> None:
    first = nomination.start_date
    if terms.service not in ALLIANCE_FIRM or not terms.capacity_at(code, first):
        raise Refusal(Phrase("Make-up gas flows at a firm agreement's own point."), article="FRS 5.5", field="point")
    unclosed = Period(max(terms.flows, default=first - ONE_DAY) + ONE_DAY, first + MOST_DAYS * ONE_DAY)
    made = over(nomination.agreement.nominations.filter(kind=Kind.MAKE_UP), unclosed)
    others = sum(
        each.quantity
        for day in unclosed.each_day()
        for line, each in in_force(made, day).items()
        if line != nomination.line or not nomination.period.holds(day)
    )
    left = to_whole(left_to_make_up(values, terms, first) * factor_at(values, code, first)) - others
    _at_most(nomination, left // nomination.period.days, first, "FRS 5.5")


def _at_most(nomination: GasNomination, most: Decimal | int, day: date, article: str) -> None:
    if nomination.quantity > most:
        reason = Phrase("On {date}, this can be at most {most}.", date=day, most=tidy(Decimal(max(most, 0))))
        raise Refusal(reason, article=article, field="quantity")
