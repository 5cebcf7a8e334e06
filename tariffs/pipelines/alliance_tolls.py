"""The demand charge of an Alliance firm agreement: by its term, staged, or index-based."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal

from tariffs.lines import dollars
from tariffs.periods import days_in_year
from tariffs.pipelines.catalogue import TERM_BANDS
from tariffs.pipelines.services import Service, firm_scope
from tariffs.pipelines.sheet import Rate, figure
from tariffs.pipelines.terms import Terms, Tranche
from tariffs.pipelines.values import Values
from tariffs.rounding import plain, to_hundredths

_GJ_A_DTH = Decimal("1.055056")


def charge_for_term(values: Values, service: Service, zone: int | None, years: int, day: date) -> Decimal:
    band = next((each for each in TERM_BANDS if years >= each), 1)
    return values.on(f"demand_{band}yr", day, firm_scope(service, zone))


def staged_charge(values: Values, service: Service, tranches: Sequence[Tranche], day: date) -> tuple[Decimal, str]:
    """Schedule B, and its arithmetic."""
    weighted = [(each.quantity, charge_for_term(values, service, each.zone, each.term_years, day)) for each in tranches]
    capacity = sum(quantity for quantity, _ in weighted)
    charge = to_hundredths(sum(quantity * price for quantity, price in weighted) / Decimal(capacity))
    parts = " + ".join(f"{plain(quantity)} × {dollars(price)}" for quantity, price in weighted)
    return charge, f"({parts}) ÷ {plain(Decimal(capacity))} = {dollars(charge)}"


def index_based_charge(values: Values, day: date) -> tuple[Decimal, list[str]]:
    """FDS 10.1, and its steps. The first three are in US dollars a dekatherm."""
    floor, rate, factor = (values.on(name, day) for name in ("index_floor", "usd_per_cad", "delivery_factor"))
    chicago, aeco, ft1 = (values.on(name, day) for name in ("chicago_usd_dth", "aeco_cad_gj", "ft1_floor_usd_dth"))
    allocation, percent = values.on("index_allocation", day), values.on("index_share_percent", day)
    days = days_in_year(day.year)
    floor_usd = floor * 12 / days * rate * _GJ_A_DTH / factor
    basis = chicago - aeco * _GJ_A_DTH * rate
    share = max((basis - floor_usd - ft1) * allocation * percent / 100, Decimal(0))
    charge = to_hundredths((floor_usd + share) / rate * days / 12 * factor / _GJ_A_DTH)
    shown_floor, shown_basis, shown_share = map(figure, (floor_usd, basis, share))
    return charge, [
        f"{dollars(floor)} × 12 ÷ {days} × {plain(rate)} × {_GJ_A_DTH} ÷ {plain(factor)} = {shown_floor}",
        f"{plain(chicago)} − {plain(aeco)} × {_GJ_A_DTH} × {plain(rate)} = {shown_basis}",
        f"({shown_basis} − {shown_floor} − {plain(ft1)}) × {plain(allocation)} × {plain(percent)}% "
        + (f"= {shown_share}" if share else "≤ 0"),
        f"({shown_floor} + {shown_share}) ÷ {plain(rate)} × {days} ÷ 12 × {plain(factor)} ÷ {_GJ_A_DTH} "
        f"= {dollars(charge)}",
    ]


def demand_charge(values: Values, terms: Terms, tranche: Tranche, day: date) -> Rate:
    """For a month, or for a day on seasonal service."""
    if tranche.price is not None:
        return Rate.of(tranche.price)
    if terms.service is Service.FDS_IBR:
        return Rate.of(index_based_charge(values, day)[0])
    return Rate.of(charge_for_term(values, terms.service, tranche.zone, tranche.term_years, day))


def daily_demand_charge(values: Values, terms: Terms, day: date) -> Rate:
    charge = demand_charge(values, terms, terms.held_on(day)[0], day)
    return charge if terms.is_seasonal else charge.daily(day)
