"""Prices a shipper's month under any of the four tariffs, as it happened or as it would be."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from decimal import Decimal

from tariffs.periods import Period
from tariffs.phrases import Phrase, some_days
from tariffs.pipelines.alliance import AllianceMonth
from tariffs.pipelines.demand_credits import add_demand_credits
from tariffs.pipelines.pool import Movement, pool_charges
from tariffs.pipelines.services import ALLIANCE_FIRM, OFFERINGS, PipelineTariff, Service
from tariffs.pipelines.sheet import Charge, Sheet
from tariffs.pipelines.stft import fuel_in_kind, price_stft
from tariffs.pipelines.t1 import carried_into, check_shares, price_t1, totals_of
from tariffs.pipelines.terms import Flow, Outage, Terms, months_over
from tariffs.pipelines.values import Values
from tariffs.pipelines.westcoast import fuel_tax, westcoast_charges
from tariffs.rounding import ZERO


def missing_days(terms: Terms, period: Period) -> list[date]:
    if not OFFERINGS[terms.service].needs:
        return []
    return [day for day in terms.days_in(period) if day not in terms.flows and terms.held_on(day)]


def price_month(
    values: Values,
    account: str,
    agreements: Sequence[Terms],
    outages: Sequence[Outage],
    month: Period,
    pool: Sequence[Movement] = (),
) -> list[Charge]:
    """Refuses with every day and every value that is missing."""
    with values.naming_every_fault():
        for terms in agreements:
            if missing := missing_days(terms, month):
                reason = Phrase(
                    "Agreement {number} has no quantities for {days}.", number=terms.number, days=some_days(missing)
                )
                values.fault(terms.number, reason)
            if terms.service is Service.T1:
                check_shares(values, terms, month)
        charges = [*charges_for(values, agreements, outages, month), *pool_charges(values, pool, month)]
        if values.tariff is PipelineTariff.WESTCOAST and any(each.days_in(month) for each in agreements):
            charges += fuel_tax(values, account, month)
        if values.tariff is PipelineTariff.STFT:
            charges += [charge for each in agreements for charge in fuel_in_kind(values, each, month)]
    return charges


def charges_for(values: Values, agreements: Sequence[Terms], outages: Sequence[Outage], month: Period) -> list[Charge]:
    """What follows from the agreements and their days. A day that is not on record had no flow."""
    if values.tariff is PipelineTariff.WESTCOAST:
        return westcoast_charges(values, agreements, month)
    charges = []
    for terms in agreements:
        sheet = Sheet(terms.number, month)
        if terms.service is Service.T1:
            price_t1(sheet, values, terms, month, totals_of(terms, month), carried_into(values, terms, month))
        elif terms.service is Service.STFT:
            price_stft(sheet, values, terms, month)
        else:
            AllianceMonth(sheet, values, terms, month).price()
            if terms.service in ALLIANCE_FIRM:
                add_demand_credits(sheet, values, terms, outages, month)
        charges += sheet.charges()
    return charges


def projected(values: Values, terms: Terms, period: Period, *, on: date, in_full_use: bool) -> dict[date, Decimal]:
    """Each month's charges at the values in force on a day. An index-based charge is taken at its floor."""
    values = values.as_of(on)
    with values.naming_every_fault():
        if terms.service is Service.FDS_IBR:
            floor = values.on("index_floor", on)
            terms = replace(terms, tranches=[each._replace(price=floor) for each in terms.tranches])
        used = {day: _full_use(values, terms, day) for day in terms.days_in(period)} if in_full_use else {}
        terms = replace(terms, flows=used)
        return {
            month.start: sum((each.line.amount for each in charges_for(values, [terms], (), month)), ZERO)
            for month in months_over(period)
        }


def as_surcharge(rich_gas: Terms) -> Terms:
    """A rich gas agreement is priced with its firm one. This prices it alone."""
    return replace(rich_gas, service=Service.FRS, tranches=[], rich_gas=rich_gas.tranches)


def _full_use(values: Values, terms: Terms, day: date) -> Flow:
    capacity, toll = terms.capacity_on(day), next((each.price for each in terms.held_on(day)), None)
    if "scheduled_gj" in OFFERINGS[terms.service].needs:
        return Flow(scheduled_gj=capacity * values.on("delivery_factor", day), toll=toll or ZERO)
    return Flow(allocated=capacity, toll=toll or ZERO)
