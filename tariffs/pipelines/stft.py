"""Sections 4 and 5 of the short term firm transportation toll schedule."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal

from tariffs.lines import Line
from tariffs.periods import Period
from tariffs.pipelines.services import ENERGY
from tariffs.pipelines.sheet import Charge, Rate, Sheet, figure
from tariffs.pipelines.terms import NOTHING, Terms, Tranche
from tariffs.pipelines.values import Values
from tariffs.rounding import ZERO, to_whole


def price_stft(sheet: Sheet, values: Values, terms: Terms, month: Period) -> None:
    for day in terms.days_in(month):
        for tranche in terms.held_on(day):
            for code, article, _, rate in _tolls(values, terms, tranche, day):
                sheet.add(code, article, ENERGY, day, tranche.quantity, rate)
    for day in terms.days_in(month):
        flow, held = terms.flow(day), terms.held_on(day)
        short = min(flow.nominated_gj, terms.capacity_on(day)) - flow.delivered_gj
        if flow.pipeline_at_fault and short > 0:
            for code, _, article, rate in _tolls(values, terms, held[0], day):
                sheet.add(f"{code}_adjustment", article, ENERGY, day, short, -rate)


def fuel_in_kind(values: Values, terms: Terms, month: Period) -> list[Charge]:
    """A line of no dollars, which says how much gas was owed."""
    delivered = sum((terms.flow(day).delivered_gj for day in terms.days_in(month)), NOTHING)
    if not delivered:
        return []
    percent = values.on("fuel_percent", month.start, terms.path)
    fuel = to_whole(delivered * percent / 100)
    working = f"{figure(delivered)} {ENERGY} × {figure(percent)}% = {fuel} {ENERGY}"
    return [Charge(Line("fuel_in_kind", ZERO, "4.4", working, fuel, note=terms.number), ENERGY, [])]


def _tolls(values: Values, terms: Terms, tranche: Tranche, day: date) -> Iterator[tuple[str, str, str, Rate]]:
    """Each with its code, its section, and that of its adjustment."""

    def toll(name: str, scope: str = "") -> Rate:
        return Rate.of(values.on(name, day, scope))

    yield "short_term", "4.1", "5.1", toll("ft_daily_toll", terms.path).percent(tranche.price or Decimal(0))
    if terms.has_delivery_pressure or values.find("pressure_daily_toll", day, terms.delivery_point):
        yield "delivery_pressure", "4.2", "5.2", toll("pressure_daily_toll", terms.delivery_point)
    if terms.from_dawn:
        yield "dawn_surcharge", "4.3", "5.1", toll("dawn_daily_toll")
    yield "abandonment", "4.5", "5.1", toll("daily_abandonment", terms.path)
