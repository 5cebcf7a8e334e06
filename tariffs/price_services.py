"""Prices a period for a contract that has daily volumes, several services, a season or its own supply."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from tariffs.daily_use import Day, account_for_day, needs_daily_volumes, require_daily_volumes, unsettled_forfeit
from tariffs.dealings import SEASONAL_RATE, Dealings, Stint
from tariffs.lines import Line
from tariffs.market_prices import MarketPrices
from tariffs.periods import Period
from tariffs.phrases import Phrase, Refusal, some_days
from tariffs.price_days import DayPricer
from tariffs.pricing import Terms, Withdrawal, price_gas, require_credit_volume
from tariffs.rounding import ZERO, split
from tariffs.schedule import Service, Tariff
from tariffs.volumes import at_billing_value


class Served(NamedTuple):
    """A service's part of a bill's volume."""

    period: Period
    terms: Terms
    volume_m3: Decimal


class Priced(NamedTuple):
    lines: list[Line]
    # Empty where the volume was not shared out.
    served: list[Served]
    days: list[Day]


class Metered(NamedTuple):
    withdrawal: Withdrawal
    mj_per_m3: Decimal | None
    # How far the daily volumes may be from the meter's own count.
    tolerance_m3: Decimal


def price_services(dealings: Dealings, tariff: Tariff, prices: MarketPrices, metered: Metered) -> Priced:
    withdrawal, period = metered.withdrawal, metered.withdrawal.period
    stints, dates = dealings.stints_in(tariff, period), list(period.each_day())
    by_day = needs_daily_volumes(dealings, stints, tariff, period)
    if by_day:
        require_daily_volumes(dealings, dates)
        _check_against_meter(sum((dealings.daily_m3[day] for day in dates), ZERO), metered)
        if breach := unsettled_forfeit(dealings, tariff, period):
            raise Refusal(third_breach(breach.first_day), article="20.2.1.8")
    days = [account_for_day(dealings, tariff, stints, day, dealings.daily_m3[day] if by_day else None) for day in dates]
    _require_own_supply(dealings, days)
    for stint in stints:
        if stint.period.end == period.end:
            require_credit_volume(tariff, stint.terms, period)
    pricer = DayPricer(dealings, tariff, prices, metered.mj_per_m3)
    if not by_day and not any(each.out_of_season or each.terms.rate == SEASONAL_RATE for each in stints):
        return Priced(
            [*price_gas(tariff, dealings.terms[0][1], withdrawal, dealings.terms[1:]), *pricer.lines(days)], [], days
        )
    weights = _daily_weights(stints, days) if by_day else _seasonal_weights(stints)
    own_used = sum((day.own_used for day in days), ZERO)
    *volumes, own_m3 = split(withdrawal.volume_m3, [*weights, own_used])
    served = [Served(stint.period, stint.terms, volume) for stint, volume in zip(stints, volumes, strict=True)]
    lines = [
        line._replace(rate=stint.terms.rate) if len({each.terms.rate for each in stints}) > 1 else line
        for stint, volume in zip(stints, volumes, strict=True)
        if volume or not stint.out_of_season
        for line in price_gas(tariff, stint.terms, _withdrawal_of(stint, volume, days, metered))
    ]
    return Priced([*lines, *pricer.delivered_supply(own_m3, days, period), *pricer.lines(days)], served, days)


def third_breach(day: date) -> Phrase:
    return Phrase(
        "On {date}, gas was withdrawn against a curtailment for the third time in the contract period. End the "
        "interruptible service, or correct the record.",
        date=day,
    )


def _require_own_supply(dealings: Dealings, days: Sequence[Day]) -> None:
    """From its first arrangement on, or the gas that it burns would be on nobody's books."""
    own = dealings.contract_id
    uncovered = [
        day.date
        for day in days
        if day.top.terms.service is not Service.SALES
        and not dealings.pool_on(day.date)
        and any(pool.joined_by(own, day.date) for pool in dealings.pools)
    ]
    if uncovered:
        reason = Phrase(
            "No supply arrangement covers {days}. Renew it, or amend the contract.", days=some_days(uncovered)
        )
        raise Refusal(reason, article="11.2.1")
    for pool in dealings.pools:
        pool.require_deliveries([day.date for day in days if pool.mean_of(own, day.date)])


def _check_against_meter(recorded_m3: Decimal, metered: Metered) -> None:
    recorded, billed = at_billing_value(recorded_m3, metered.mj_per_m3), metered.withdrawal.volume_m3
    if abs(recorded - billed) > metered.tolerance_m3:
        reason = Phrase(
            "From {start} to {end}, the daily volumes add up to {recorded} m³ and the readings give {billed} m³.",
            start=metered.withdrawal.period.start,
            end=metered.withdrawal.period.end,
            recorded=recorded,
            billed=billed,
        )
        raise Refusal(reason, article="6.1.1")


def _daily_weights(stints: Sequence[Stint], days: Sequence[Day]) -> list[Decimal]:
    measured: dict[Stint, Decimal] = defaultdict(Decimal)
    for day in days:
        for stint, volume in day.by_stint.items():
            measured[stint] += volume
    return [measured[each] for each in stints] if any(day.withdrawn for day in days) else _seasonal_weights(stints)


def _seasonal_weights(stints: Sequence[Stint]) -> list[Decimal]:
    """With nothing to say otherwise, a seasonal customer took its gas in season."""
    in_season = [Decimal(0 if each.out_of_season or each.added else each.period.days) for each in stints]
    return in_season if any(in_season) else [Decimal(each.period.days) for each in stints]


def _withdrawal_of(stint: Stint, volume: Decimal, days: Sequence[Day], metered: Metered) -> Withdrawal:
    own = [day for day in days if day.top == stint]
    unavailable = sum(day.is_unavailable for day in own)
    # Without a banked account to keep it in, spare delivered supply takes the place of the distributor's gas.
    spare = sum((day.own_spare for day in own if stint.terms.service is not Service.T_SERVICE), ZERO)
    return metered.withdrawal._replace(
        period=stint.period,
        within=metered.withdrawal.period,
        volume_m3=volume,
        available_days=stint.period.days - unavailable if unavailable else None,
        overrun_m3=sum((at_billing_value(day.overrun, metered.mj_per_m3) for day in own), ZERO),
        own_gas_m3=at_billing_value(spare, metered.mj_per_m3),
    )
