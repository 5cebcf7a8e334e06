"""Accounts for each gas day: which service its gas was, and what was overrun (1.3, 6.1.1, 11.2.7, 20.2)."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from tariffs.dealings import INTERRUPTIBLE_RATE, Dealings, Order, Stint, runs, span_of
from tariffs.periods import ONE_DAY, Period, contract_year
from tariffs.phrases import Phrase, Refusal, some_days
from tariffs.pools import Share
from tariffs.rounding import ZERO, to_hundredths
from tariffs.schedule import Overrun, Service, Tariff

PENALTIES_BEFORE_FORFEIT = 2


@dataclass
class Day:
    """Volumes are as measured, before any adjustment to the billing heating value."""

    date: date
    # The service that takes whatever the others do not.
    top: Stint
    share: Share | None
    withdrawn: Decimal | None = None
    by_stint: dict[Stint, Decimal] = field(default_factory=dict)
    authorized: Decimal | None = None
    curtailed: Decimal = ZERO
    granted: Decimal = ZERO
    overrun: Decimal = ZERO
    # Withdrawn contrary to an order.
    contrary: Decimal = ZERO
    order_id: int | None = None
    # Delivered supply during a curtailment: what was burnt, and what was left (20.2.4).
    own_used: Decimal = ZERO
    own_spare: Decimal = ZERO
    # T-Service gas that was not delivered, and is deemed bought (11.2.7).
    undelivered: Decimal = ZERO
    # T-Service gas that the distributor keeps and pays for (20.2.3.3).
    taken: Decimal = ZERO

    @property
    def is_unavailable(self) -> bool:
        return bool(self.curtailed) and self.curtailed == self.top.terms.subscribed_m3


class Breach(NamedTuple):
    """An order that was not obeyed, however many days it lasted."""

    order_id: int
    first_day: date
    # One for the first in its contract period.
    rank: int

    @property
    def forfeits(self) -> bool:
        return self.rank > PENALTIES_BEFORE_FORFEIT


def needs_daily_volumes(dealings: Dealings, stints: Sequence[Stint], tariff: Tariff, period: Period) -> bool:
    """A recorder counts from its first day on record, so that history can be billed from readings alone."""
    if not any(tariff.rate_on(each.terms.rate, each.period.start).overrun for each in stints):
        return False
    is_recording = dealings.has_recorder(period) and any(day < period.end for days in dealings.recorded for day in days)
    interruptible = [each.period for each in stints if each.terms.rate == INTERRUPTIBLE_RATE]
    is_curtailed = any(order.days.overlap(span) for order in dealings.orders for span in interruptible)
    return is_recording or is_curtailed or any(each.added for each in stints)


def require_daily_volumes(dealings: Dealings, days: Sequence[date]) -> None:
    if missing := [day for day in days if day not in dealings.daily_m3]:
        raise Refusal(Phrase("No daily volume is on record for {days}.", days=some_days(missing)), article="6.1.1")


def account_for_day(
    dealings: Dealings, tariff: Tariff, stints: Sequence[Stint], day: date, withdrawn: Decimal | None
) -> Day:
    in_force = [each for each in stints if each.period.holds(day)]
    pool = dealings.pool_on(day)
    share = pool.share(dealings.contract_id, day) if pool and day in pool.deliveries else None
    found = Day(day, in_force[-1], share, withdrawn)
    overrun = tariff.rate_on(found.top.terms.rate, day).overrun
    if not overrun:
        found.by_stint = {found.top: withdrawn or ZERO}
        found.undelivered = share.shortfall_m3 if share else ZERO
    elif withdrawn is not None:
        _against_subscription(found, withdrawn, dealings, in_force, overrun)
    return found


def _against_subscription(
    day: Day, withdrawn: Decimal, dealings: Dealings, stints: Sequence[Stint], rule: Overrun
) -> None:
    top, shortfall = day.top.terms.subscribed_m3 or ZERO, day.share.shortfall_m3 if day.share else ZERO
    orders = [
        each for each in dealings.orders if each.days.holds(day.date) and day.top.terms.rate == INTERRUPTIBLE_RATE
    ]
    day.curtailed = min(to_hundredths(sum((each.curtailed_on(day.date, top) for each in orders), ZERO)), top)
    available = sum((each.terms.subscribed_m3 or ZERO for each in stints), ZERO) - day.curtailed
    if day.curtailed:
        day.order_id = max(orders, key=lambda each: each.curtailed_on(day.date, top)).id
        shortfall -= _during_curtailment(day, dealings.curtailment_supply_m3.get(day.date, ZERO), withdrawn - available)
    taken = withdrawn - day.own_used
    tolerated = to_hundredths(available * rule.authorized_percent / 100)
    allowed = sum((volume for span, volume in dealings.granted if span.holds(day.date)), ZERO)
    day.authorized = max(tolerated - max(shortfall, ZERO), ZERO)
    excess = max(taken - day.authorized, ZERO)
    day.granted = min(excess, allowed)
    day.overrun = excess - day.granted
    day.contrary = max(taken - tolerated - allowed, ZERO) if day.curtailed else ZERO
    for stint in stints:
        day.by_stint[stint] = taken if stint is day.top else min(taken, stint.terms.subscribed_m3 or ZERO)
        taken -= day.by_stint[stint]


def _during_curtailment(day: Day, supplied: Decimal, beyond_available: Decimal) -> Decimal:
    """Returns the part of the delivered supply that goes first to make up the mean daily volume."""
    terms, share = day.top.terms, day.share
    making_up = min(supplied, max(share.owed_m3 - share.delivered.volume_m3, ZERO)) if share else ZERO
    day.own_used = min(supplied - making_up, max(beyond_available, ZERO))
    day.own_spare = supplied - day.own_used
    if share and share.service is Service.T_SERVICE:
        assert terms.subscribed_m3
        delivered, mean = share.delivered.volume_m3 + making_up, terms.mean_daily_m3 or ZERO
        day.undelivered = max(mean - delivered, ZERO)
        day.taken = to_hundredths(min(delivered, mean) * day.curtailed / terms.subscribed_m3)
    return making_up


def interruptible_period(dealings: Dealings, day: date) -> Period | None:
    """The contract period of Rate 9 that holds the day. Amended terms do not start a new one."""
    for run in runs([each for each in dealings.contract_stints() if each.terms.rate == INTERRUPTIBLE_RATE]):
        if (span := span_of(run)).holds(day):
            return span.overlap(contract_year(span.start, day))
    return None


def breaches(dealings: Dealings, tariff: Tariff, last_day: date) -> list[Breach]:
    """In the contract period that holds `last_day`, up to that day, as far as the daily volumes show."""
    period = interruptible_period(dealings, last_day)
    if not period:
        return []
    so_far = Period(period.start, last_day + ONE_DAY)
    stints = dealings.stints_in(tariff, so_far)
    found: dict[int, Breach] = {}
    for each in so_far.each_day():
        if each in dealings.daily_m3 and any(order.days.holds(each) for order in dealings.orders):
            day = account_for_day(dealings, tariff, stints, each, dealings.daily_m3[each])
            if day.contrary and day.order_id and day.order_id not in found:
                found[day.order_id] = Breach(day.order_id, each, len(found) + 1)
    return list(found.values())


def unsettled_forfeit(dealings: Dealings, tariff: Tariff, period: Period) -> Breach | None:
    """A third breach, up to the period's end, after which the contract still shows Rate 9."""
    for order in dealings.orders:
        if days := order.days.overlap(period):
            for last_day in {days.start, days.last_day}:
                for breach in breaches(dealings, tariff, last_day):
                    span = interruptible_period(dealings, breach.first_day + ONE_DAY)
                    if breach.forfeits and span and span.start <= breach.first_day:
                        return breach
    return None


def days_interrupted(orders: Sequence[Order], period: Period) -> int:
    """Whole gas days with no interruptible service at all (20.2.3.2)."""
    stopping = [each for each in orders if each.reduction_m3 is None]
    return sum(sum(each.curtailed_on(day, Decimal(1)) for each in stopping) >= 1 for day in period.each_day())
