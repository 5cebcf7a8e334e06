"""Westcoast's Zone 3 toll schedule, for one shipper's month. Its credits cross the shipper's agreements."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal

from tariffs.periods import Period
from tariffs.pipelines.catalogue import HAULS
from tariffs.pipelines.services import NORTHERN_DEMAND, VOLUME, Service
from tariffs.pipelines.sheet import Charge, Rate, Sheet
from tariffs.pipelines.terms import NOTHING, Terms, Tranche
from tariffs.pipelines.values import Values

_SUMMER, _LONGEST_TERM, _SHORT_HAUL_KM = range(4, 11), 5, 75


def is_short_haul(
    distance_km: Decimal, *, to_northern_utility: bool, to_downstream_pipeline: bool, on_posted_segment: bool
) -> bool:
    """Section 1(f)."""
    return to_northern_utility or (distance_km < _SHORT_HAUL_KM and not (to_downstream_pipeline or on_posted_segment))


def haul_of(terms: Terms, day: date) -> str:
    is_short = terms.is_short_haul and not terms.is_relocated and day < (terms.long_haul_from or date.max)
    return "short" if is_short else "long"


def westcoast_charges(values: Values, agreements: Sequence[Terms], month: Period) -> list[Charge]:
    """All but the tax on fuel gas."""
    sheets, shared = {each.number: Sheet(each.number, month) for each in agreements}, Sheet("", month)
    for terms in (each for each in agreements if each.service in NORTHERN_DEMAND):
        held = [
            (day, each.quantity * _shrinkage(values, terms, day), demand_toll(values, terms, each, day))
            for day in terms.days_in(month)
            for each in terms.held_on(day)
        ]
        article = "5(a)" if terms.service is Service.NORTHERN_FIRM else "6(a)"
        sheets[terms.number].add_monthly("demand", article, VOLUME, held)
    for day in month.each_day():
        _price_day(values, [each for each in agreements if each.period.holds(day)], day, sheets, shared)
    return [charge for sheet in (*sheets.values(), shared) for charge in sheet.charges()]


def fuel_tax(values: Values, account: str, month: Period) -> list[Charge]:
    sheet = Sheet("", month)
    sheet.add(
        "fuel_tax", "5(b), 6(b), 7(b)", "", None, Decimal(1), Rate.of(values.on("fuel_tax", month.start, account))
    )
    return sheet.charges()


def _price_day(values: Values, agreements: Sequence[Terms], day: date, sheets: dict[str, Sheet], shared: Sheet) -> None:
    extra, unused = dict.fromkeys(HAULS, NOTHING), {}
    for terms in agreements:
        firm = terms.capacity_on(day) if terms.service in NORTHERN_DEMAND else NOTHING
        beyond = (terms.flow(day).allocated - firm) * _shrinkage(values, terms, day)
        unused[terms.number] = max(-beyond, NOTHING)
        if beyond > 0:
            extra[haul_of(terms, day)] += beyond
            code = "northern_overrun" if terms.service in NORTHERN_DEMAND else "commodity"
            sheets[terms.number].add(
                code, "7(a)", VOLUME, day, beyond, _commodity_toll(values, haul_of(terms, day), day)
            )
    if any(extra.values()) and any(each.service is Service.NORTHERN_INTERRUPTIBLE for each in agreements):
        _credit_unused(
            values, [each for each in agreements if each.service is Service.NORTHERN_FIRM], day, extra, unused, shared
        )
    for terms in (each for each in agreements if each.flow(day).demand_credit):
        toll = demand_toll(values, terms, terms.held_on(day)[0], day).daily(day)
        asked, sheet = terms.flow(day).demand_credit, sheets[terms.number]
        if asked <= unused[terms.number] * toll.value:
            sheet.add("contract_demand_credit", "10", "", day, Decimal(1), Rate.of(-asked))
        else:
            sheet.add("capped_demand_credit", "10", VOLUME, day, unused[terms.number], -toll)


def _credit_unused(
    values: Values,
    firm: Sequence[Terms],
    day: date,
    extra: dict[str, Decimal],
    unused: dict[str, Decimal],
    sheet: Sheet,
) -> None:
    """Section 9, in the order that costs the shipper least. Leaves in `unused` what earned no credit."""
    spare = {haul: sum((unused[each.number] for each in firm if haul_of(each, day) == haul), NOTHING) for haul in HAULS}
    at_long_toll = min(spare["long"], extra["long"])
    at_short_toll = min(sum(spare.values()) - at_long_toll, sum(extra.values()) - at_long_toll)
    sheet.add("long_haul_credit", "9(e)", VOLUME, day, at_long_toll, -_commodity_toll(values, "long", day))
    sheet.add("short_haul_credit", "9(c), (d), (f)", VOLUME, day, at_short_toll, -_commodity_toll(values, "short", day))
    # Short haul is used up first, which leaves the dearer haul for a contract demand credit.
    used = {"short": min(spare["short"], at_short_toll)}
    used["long"] = at_long_toll + at_short_toll - used["short"]
    for terms in (each for each in firm if unused[each.number]):
        unused[terms.number] -= used[haul_of(terms, day)] * unused[terms.number] / spare[haul_of(terms, day)]


def _shrinkage(values: Values, terms: Terms, day: date) -> Decimal:
    return values.on("straddle_factor", day) if terms.at_straddle_plant else Decimal(1)


def demand_toll(values: Values, terms: Terms, tranche: Tranche, day: date) -> Rate:
    by_term = f"demand_{min(max(tranche.term_years, 1), _LONGEST_TERM)}yr"
    name = by_term if terms.service is Service.NORTHERN_FIRM else "temporary_demand"
    return Rate.of(values.on(name, day, haul_of(terms, day)))


def _commodity_toll(values: Values, haul: str, day: date) -> Rate:
    return Rate.of(values.on("summer_commodity" if day.month in _SUMMER else "winter_commodity", day, haul))
