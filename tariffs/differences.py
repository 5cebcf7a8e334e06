"""Splits the change from one bill to another into its causes. The parts add up to the cent."""

from collections.abc import Callable, Sequence
from decimal import Decimal
from typing import NamedTuple

from tariffs.estimation import Profile, Use
from tariffs.periods import Period
from tariffs.rounding import ZERO, to_hundredths
from tariffs.weather import Weather


class Billed(NamedTuple):
    period: Period
    volume_m3: Decimal
    # Whether it ends on an estimate.
    estimated: bool
    # With taxes. The rest of the total is fees.
    gas_cost: Decimal
    total: Decimal


class Parts(NamedTuple):
    days: Decimal
    weather: Decimal
    other_use: Decimal
    prices: Decimal
    estimates: Decimal
    fees: Decimal


class Difference(NamedTuple):
    dollars: Parts
    # The change in billed volume, split the same way.
    volumes_m3: Parts


def runs(bills: Sequence[Billed]) -> list[list[Billed]]:
    """Consecutive bills from one actual reading to the next. Estimates that no reading has followed are left out."""
    found: list[list[Billed]] = [[]]
    for bill in bills:
        found[-1].append(bill)
        if not bill.estimated:
            found.append([])
    return found[:-1]


def measured(bills: Sequence[Billed]) -> list[Use]:
    return [
        Use(Period(run[0].period.start, run[-1].period.end), float(sum(bill.volume_m3 for bill in run)))
        for run in runs(bills)
    ]


def true_volume(bill: Billed, bills: Sequence[Billed], profile: Profile, weather: Weather) -> Decimal:
    """Its share, by expected use, of what the meter measured between the actual readings around it."""
    run = next((run for run in runs(bills) if bill in run), [bill])
    weights = [Decimal(profile.expected_m3(each.period, weather)) for each in run]
    if not sum(weights):
        weights = [Decimal(each.period.days) for each in run]
    return to_hundredths(sum((each.volume_m3 for each in run), ZERO) * weights[run.index(bill)] / sum(weights))


def split_change(
    earlier: Billed,
    later: Billed,
    bills: Sequence[Billed],
    *,
    profile: Profile,
    weather: Weather,
    old_cost: Callable[[Period, Decimal], Decimal],
) -> Difference:
    """Changes one thing at a time, and prices each step with `old_cost`: the earlier bill's prices and taxes."""
    before, after = earlier.period, later.period
    was, now = (true_volume(each, bills, profile, weather) for each in (earlier, later))
    same_pace = to_hundredths(was * after.days / before.days)
    colder = weather.degree_days(after, profile.balance_c) - (
        weather.degree_days(before, profile.balance_c) * after.days / before.days
    )
    # A home that took no gas in either period did not feel the weather.
    heating = to_hundredths(Decimal(profile.m3_per_degree_day * colder)) if was or now else ZERO
    steps = [
        (before, earlier.volume_m3),
        (before, was),
        (after, same_pace),
        (after, max(same_pace + heating, ZERO)),
        (after, now),
        (after, later.volume_m3),
    ]
    costs = [old_cost(*step) for step in steps]
    return Difference(
        _parts(
            costs,
            prices=(later.gas_cost - costs[-1]) - (earlier.gas_cost - costs[0]),
            fees=(later.total - later.gas_cost) - (earlier.total - earlier.gas_cost),
        ),
        _parts([volume for _, volume in steps], prices=ZERO, fees=ZERO),
    )


def _parts(steps: Sequence[Decimal], *, prices: Decimal, fees: Decimal) -> Parts:
    billed_before, true_before, with_days, with_weather, true_after, billed_after = steps
    return Parts(
        days=with_days - true_before,
        weather=with_weather - with_days,
        other_use=true_after - with_weather,
        prices=prices,
        estimates=(true_before - billed_before) + (billed_after - true_after),
        fees=fees,
    )
