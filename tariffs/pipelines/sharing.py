"""Alliance's three credits that are worked out for the whole pipeline and then shared, to the cent."""

from collections.abc import Collection, Mapping, Sequence
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from tariffs.lines import dollars
from tariffs.periods import Period
from tariffs.phrases import Phrase, Refusal
from tariffs.pipelines.alliance import beyond_capacity
from tariffs.pipelines.alliance_tolls import charge_for_term
from tariffs.pipelines.services import (
    ALLIANCE_FIRM,
    ALLIANCE_INTERRUPTIBLE,
    FIRM_DELIVERY,
    FIRM_RECEIPT,
    Service,
)
from tariffs.pipelines.sheet import Rate, Sheet, figure
from tariffs.pipelines.terms import NOTHING, Terms, months_over
from tariffs.pipelines.values import Values
from tariffs.rounding import ZERO, split, to_hundredths

SETTLEMENT = Period(date(2025, 11, 1), date(2035, 11, 1))
FIRST_VARIANCE_YEAR = 2026


class Share(NamedTuple):
    agreement: str
    amount: Decimal
    working: str


class Shared(NamedTuple):
    shares: list[Share]
    # How the sum to share was reached.
    working: str
    # A rich gas debit, held against later quarters.
    carried: Decimal = ZERO


def settlement_year(year: int) -> Period:
    period = Period(date(year, 1, 1), date(year + 1, 1, 1)).overlap(SETTLEMENT)
    if not period:
        raise Refusal(Phrase("The ten-year settlement runs from November 2025 to October 2035."), field="year")
    return period


def share_rich_gas(
    values: Values,
    agreements: Sequence[Terms],
    quarter: Period,
    billed_month: Period,
    *,
    heating_value: Decimal,
    debit: Decimal,
    by_the_day: bool,
    assigned: Collection[str] = (),
) -> Shared:
    """FDS Schedule B. With `by_the_day`, its monthly demand charge is first made a charge for each unit that flowed."""
    eligible = [each for each in agreements if each.service in FIRM_DELIVERY and not each.is_seasonal]
    factor, tolled = values.on("delivery_factor", quarter.last_day), NOTHING
    for terms in eligible:
        for day in (each for each in terms.days_in(quarter) if terms.flow(each).scheduled_gj):
            charge = Rate.of(charge_for_term(values, Service.FDS, None, terms.held_on(day)[0].term_years, day))
            tolled += terms.flow(day).scheduled_gj / factor * (charge.daily(day) if by_the_day else charge).value
    found = to_hundredths(tolled * (heating_value - factor) / factor)
    working = f"{dollars(to_hundredths(tolled))} × ({figure(heating_value)} − {figure(factor)}) ÷ {figure(factor)}"
    working += f" − {dollars(debit)} = {dollars(found - debit)}"
    # One that was assigned as the month ended is still in effect, in other hands.
    in_effect = [each for each in eligible if each.period.holds(billed_month.end) or each.number in assigned]
    capacities = {each.number: _capacity_days(each, billed_month) / billed_month.days for each in in_effect}
    shares = _shares(max(found - debit, ZERO), capacities)
    return Shared(shares, working, debit - found + sum(each.amount for each in shares))


def share_biddable_revenue(
    values: Values, agreements: Sequence[Terms], period: Period, *, revenue: Decimal, seasonal_volume: Decimal
) -> Shared:
    """FRS Schedule D."""
    firm = [each for each in agreements if each.service in ALLIANCE_FIRM and not each.is_seasonal]
    percent = values.on("revenue_share_percent", period.last_day)
    whole = to_hundredths(revenue * percent / 100)
    volume = sum((_capacity_days(each, period) for each in firm if each.service not in FIRM_DELIVERY), NOTHING)
    earned = {
        terms.number: sum(
            (each.quantity * (each.price or 0) for day in terms.days_in(period) for each in terms.held_on(day)), NOTHING
        )
        for terms in agreements
        if terms.service in ALLIANCE_FIRM and terms.is_seasonal
    }
    if seasonal_volume and not any(earned.values()):
        raise Refusal(Phrase("No seasonal service was contracted in that period."), field="seasonal_volume")
    notional = {each.number: _notional_demand(values, each, period) for each in firm}
    if not any(notional.values()) and not seasonal_volume:
        raise Refusal(Phrase("No firm service was contracted in that period."))
    for_firm = to_hundredths(whole * volume / (volume + seasonal_volume)) if seasonal_volume else whole
    working = (
        f"{dollars(revenue)} × {figure(percent)}% = {dollars(whole)}; {dollars(whole)} × {figure(volume)} ÷ "
        f"({figure(volume)} + {figure(seasonal_volume)}) = {dollars(for_firm)}"
    )
    return Shared([*_shares(for_firm, notional), *_shares(whole - for_firm, earned)], working)


def share_cost_variances(values: Values, agreements: Sequence[Terms], period: Period, *, costs: Decimal) -> Shared:
    """FRS Schedule E."""
    baseline = values.on("variance_baseline", period.start)
    notional = {
        each.number: _notional_demand(values, each, period) + _notional_use(values, each, period)
        for each in agreements
        if each.service in (*ALLIANCE_FIRM, *ALLIANCE_INTERRUPTIBLE)
    }
    working = f"{dollars(to_hundredths(baseline))} − {dollars(costs)} = {dollars(to_hundredths(baseline - costs))}"
    return Shared(_shares(to_hundredths(max(baseline - costs, ZERO)), notional), working)


def _shares(total: Decimal, weights: Mapping[str, Decimal]) -> list[Share]:
    counted = {number: weights[number] for number in sorted(weights) if weights[number]}
    if not total or not counted:
        return []
    whole = to_hundredths(sum(counted.values(), NOTHING))
    return [
        Share(number, amount, f"{dollars(total)} × {to_hundredths(weight)} ÷ {whole} = {dollars(amount)}")
        for (number, weight), amount in zip(counted.items(), split(total, list(counted.values())), strict=True)
    ]


def _capacity_days(terms: Terms, period: Period) -> Decimal:
    return sum((terms.capacity_on(day) for day in terms.days_in(period)), NOTHING)


def _one_year_charge(values: Values, service: Service, zone: int | None, day: date, period: Period) -> Rate:
    # The printed charges begin after the settlement does.
    known_from = day if values.find("demand_1yr", day, "FDS") else period.last_day
    return Rate.of(charge_for_term(values, service, zone, 1, known_from))


def _notional_demand(values: Values, terms: Terms, period: Period) -> Decimal:
    total = NOTHING
    for month in months_over(period) if terms.service in ALLIANCE_FIRM else ():
        held = [
            (day, each.quantity, _one_year_charge(values, terms.service, each.zone, day, period))
            for day in terms.days_in(month)
            for each in terms.held_on(day)
        ]
        if terms.is_seasonal:
            total += sum(quantity * rate.daily(day).value for day, quantity, rate in held)
        else:
            sheet = Sheet("", month)
            sheet.add_monthly("", "", "", held)
            total += sum(each.line.amount for each in sheet.charges())
    return total


def _notional_use(values: Values, terms: Terms, period: Period) -> Decimal:
    total = NOTHING
    for day in terms.days_in(period):
        flow = terms.flow(day)
        if terms.service in FIRM_RECEIPT:
            pits_1, pits_2, overrun = beyond_capacity(values, terms, day)
            used = [(terms.service, pits_1 + pits_2), (Service.FRS, overrun)]
        elif terms.service in ALLIANCE_INTERRUPTIBLE:
            used = [(terms.service, flow.allocated + flow.scheduled_gj / values.on("delivery_factor", day))]
        else:
            used = []
        for service, quantity in used:
            if quantity:
                total += quantity * _one_year_charge(values, service, terms.zone_on(day), day, period).daily(day).value
    return total
