"""What each agreement must meet before it is signed, or renewed."""

from collections.abc import Iterator, Sequence
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from tariffs.periods import ONE_DAY, Period, months_after
from tariffs.phrases import Phrase, Refusal
from tariffs.pipelines.alliance import schedule_of
from tariffs.pipelines.alliance_tolls import charge_for_term
from tariffs.pipelines.services import (
    ALLIANCE_FIRM,
    ALLIANCE_TRANSPORTATION,
    FIRM_RECEIPT,
    FROM_A_POINT,
    Form,
    PipelineTariff,
    Service,
)
from tariffs.pipelines.sheet import Rate
from tariffs.pipelines.terms import NOTHING, Terms, Tranche, whole_years
from tariffs.pipelines.values import Values
from tariffs.rounding import to_hundredths, to_price

# Best first, down to the lowest that needs no security (GTC 26.1(b)).
_INVESTMENT_GRADE = {
    "dbrs": ("AAA", "AA (high)", "AA", "AA (low)", "A (high)", "A", "A (low)", "BBB (high)", "BBB"),
    "moodys": ("Aaa", "Aa1", "Aa2", "Aa3", "A1", "A2", "A3", "Baa1", "Baa2", "Baa3"),
    "sp": ("AAA", "AA+", "AA", "AA-", "A+", "A", "A-", "BBB+", "BBB", "BBB-"),
}
_LOWER = {
    "dbrs": ("BBB (low)", "BB (high)", "BB", "BB (low)", "B (high)", "B", "B (low)", "CCC", "CC", "C", "D"),
    "moodys": ("Ba1", "Ba2", "Ba3", "B1", "B2", "B3", "Caa1", "Caa2", "Caa3", "Ca", "C"),
    "sp": ("BB+", "BB", "BB-", "B+", "B", "B-", "CCC+", "CCC", "CCC-", "CC", "C", "D"),
}
RATINGS = {agency: (*grades, *_LOWER[agency]) for agency, grades in _INVESTMENT_GRADE.items()}
_LEAST_YEARS = {Service.FRS: 3, Service.FFPS: 3, Service.FDS: 1, Service.FDS_IBR: 5}
_CREDIT_ARTICLES = {PipelineTariff.ALLIANCE: "GTC 26.1", PipelineTariff.T1: "1(b)", PipelineTariff.STFT: "2.1(b)"}
_HIGHEST_FLOOR = Decimal("1.25")
_STAGED_YEARS, _RENEWABLE_YEARS, _SHORTEST_STFT_DAYS = 5, 3, 7


class Rule(NamedTuple):
    statement: Phrase
    met: bool
    article: str


class Application(NamedTuple):
    terms: Terms
    on: date
    is_subscriber: bool
    is_creditworthy: bool
    # The shipper's other agreements, signed or asked for.
    others: Sequence[Terms] = ()
    has_us_service: bool = False
    at_liquids_point: bool = False
    # For rich gas and pairing.
    firm: Terms | None = None
    partner: Terms | None = None
    paired_hcdp: Decimal | None = None

    @property
    def priced_on(self) -> date:
        return max(self.on, self.terms.period.start)


def is_investment_grade(agency: str, rating: str) -> bool:
    return rating in _INVESTMENT_GRADE.get(agency, ())


def rules_for(values: Values, asked: Application) -> Iterator[Rule]:
    terms = asked.terms
    if values.tariff is PipelineTariff.ALLIANCE:
        yield Rule(Phrase("The shipper has signed the subscriber agreement."), asked.is_subscriber, "GTC 8.2")
    statement = Phrase("The shipper is creditworthy, or has given the security asked of it.")
    yield Rule(statement, asked.is_creditworthy, _CREDIT_ARTICLES.get(values.tariff, "2"))
    if terms.service in FROM_A_POINT:
        yield Rule(
            Phrase("Its receipt points are in one zone."), len({t.zone for t in terms.tranches}) == 1, "GTC 8.2(b)"
        )
    if terms.service in FROM_A_POINT and terms.service is not Service.ITFPS:
        yield Rule(Phrase("No receipt point is for liquids."), not asked.at_liquids_point, "GTC 1.1")
    if terms.service in (Service.FFPS, Service.FDS_IBR, Service.ITFPS):
        statement = Phrase("The shipper or its affiliate holds matching service on the U.S. pipeline.")
        yield Rule(statement, asked.has_us_service, f"{schedule_of(terms)} 1.1(c)")
    if terms.service in ALLIANCE_FIRM:
        yield from _firm(values, asked)
    elif terms.service is Service.TPAL:
        yield from _park_and_loan(values, asked)
    elif terms.service in (Service.RICH_GAS, Service.PAIRING):
        yield from _rich_gas(values, asked)
    elif terms.service is Service.NORTHERN_FIRM:
        yield _term_of(terms, 1, "3")
    elif terms.service is Service.STFT:
        period = terms.period
        fits = period.days >= _SHORTEST_STFT_DAYS and period.end < months_after(period.start, 12)
        yield Rule(Phrase("It lasts at least seven days, and less than a year."), fits, "2.4")
        yield Rule(Phrase("The bid is at least 100% of the toll."), (terms.tranches[0].price or 0) >= 100, "3.3(b)")


def lowest_bid(values: Values, service: Service, zone: int | None, day: date) -> Decimal:
    """No floor may be posted under the ten-year charge."""
    return to_price(Rate.of(charge_for_term(values, service, zone, 10, day)).daily(day).value)


def bid_rule(values: Values, service: Service, tranche: Tranche, day: date) -> Rule:
    floor = lowest_bid(values, service, tranche.zone, day)
    statement = Phrase("The bid is at least the ten-year demand charge, ${floor} a day.", floor=floor)
    return Rule(statement, (tranche.price or NOTHING) >= floor, "GTC 1.1")


def check_bid_floor(
    values: Values, service: Service, zone: int | None, floor: Decimal, day: date, *, field: str
) -> None:
    """A seasonal floor is from 100% to 125% of the ten-year charge, and an interruptible one is at most 125%."""
    ten_year = Rate.of(charge_for_term(values, service, zone, 10, day)).daily(day).value
    lowest, highest = to_price(ten_year) * (service in ALLIANCE_FIRM), to_price(ten_year * _HIGHEST_FLOOR)
    if not lowest <= floor <= highest:
        reason = Phrase("The value must be from {low} to {high}.", low=lowest.normalize() + 0, high=highest)
        raise Refusal(reason, article="GTC 1.1", field=field)


def may_renew(terms: Terms) -> bool:
    if terms.service in (Service.T1, Service.NORTHERN_FIRM):
        return True
    years = _STAGED_YEARS if terms.form is Form.STAGED or terms.service is Service.FDS_IBR else _RENEWABLE_YEARS
    return terms.service in (*ALLIANCE_FIRM, Service.RICH_GAS) and terms.initial_years >= years


def last_day_for_notice(end: date, months: int) -> date:
    """So many whole months before the last day of service ends."""
    return months_after(end, -months) - ONE_DAY


def _term_of(terms: Terms, years: int, article: str) -> Rule:
    statement = Phrase("Its term in years is at least {years}.", years=years)
    return Rule(statement, whole_years(terms.period) >= years, article)


def _firm(values: Values, asked: Application) -> Iterator[Rule]:
    terms, period = asked.terms, asked.terms.period
    if terms.form is Form.LONG_TERM:
        article = "FDS 2.4" if terms.service is Service.FDS_IBR else f"{terms.service} A"
        yield _term_of(terms, _LEAST_YEARS[terms.service], article)
    elif terms.form is Form.SEASONAL:
        fits = period.days > 1 and period.end < months_after(period.start, 12)
        yield Rule(Phrase("It lasts more than a day, and less than a year."), fits, "GTC 1.1")
        yield bid_rule(values, terms.service, terms.tranches[0], asked.priced_on)
    elif terms.form is Form.STAGED:
        yield _term_of(terms, _STAGED_YEARS, "GTC 28.1(b)")
        years = [each.term_years for each in terms.tranches if each.quantity]
        yield Rule(Phrase("Each stage lasts at least a year."), min(years, default=0) > 0, "FRS B")
        staged = [terms, *(each for each in asked.others if each.form is Form.STAGED)]
        held = sum((t.quantity * t.period.days_in(period) for each in staged for t in each.tranches), NOTHING)
        least = values.on("staged_minimum", asked.priced_on)
        statement = Phrase(
            "The shipper's staged capacity averages at least {least} 10³m³ a day. It averages {found}.",
            least=least,
            found=to_hundredths(held / period.days),
        )
        yield Rule(statement, held >= least * period.days, "GTC 28.1(b)")


def _park_and_loan(values: Values, asked: Application) -> Iterator[Rule]:
    terms, ceiling = asked.terms, values.on("tpal_ceiling", asked.priced_on)
    has_one = any(
        each.service in (*ALLIANCE_TRANSPORTATION, Service.TITLE_TRANSFER) and _covers(each.period, terms.period)
        for each in asked.others
    )
    statement = Phrase("The shipper has a transportation or title transfer agreement for those days.")
    yield Rule(statement, has_one, "TPAL 1.1(a)")
    statement = Phrase("The fee is at most ${ceiling} a GJ a day.", ceiling=ceiling)
    yield Rule(statement, (terms.tranches[0].price or NOTHING) <= ceiling, "TPAL A")


def _rich_gas(values: Values, asked: Application) -> Iterator[Rule]:
    terms, firm, spec = asked.terms, asked.firm, values.on("hcdp_spec", asked.priced_on)
    assert firm
    wanted, points = terms.tranches[0], firm.points_during(terms.period)
    is_receipt = firm.service in FIRM_RECEIPT and len(points) <= 1
    yield Rule(Phrase("The firm agreement is FRS or FFPS, at one receipt point."), is_receipt, "GTC 8.2(b)")
    yield volume_rule(firm, wanted)
    is_rich = wanted.hcdp is not None and wanted.hcdp > spec
    yield Rule(Phrase("The dew point is above the specification of {spec} °C.", spec=spec), is_rich, "GTC 2.7")
    if terms.service is Service.PAIRING:
        partner = asked.partner
        assert partner
        is_another = partner.service in FIRM_RECEIPT and partner.number != firm.number
        yield Rule(Phrase("The partner's is another FRS or FFPS agreement."), is_another, "GTC 30.1(a)")
        fits = partner.service in ALLIANCE_FIRM and not partner.is_seasonal and not firm.is_seasonal
        yield Rule(Phrase("Both agreements are firm, and neither is seasonal."), fits, "GTC 30.1(b)")
        statement = Phrase("It ends no later than the partner's agreement.")
        yield Rule(statement, _covers(partner.period, terms.period), "GTC 30.1(a)")
        statement = Phrase("The paired stream meets the specification.")
        yield Rule(statement, asked.paired_hcdp is not None and asked.paired_hcdp <= spec, "GTC 30.1(a)")
        return
    is_alone = not any(each.period.overlap(terms.period) for each in firm.rich_gas)
    yield Rule(Phrase("The firm agreement has no other rich gas service on those days."), is_alone, "FRS 8.5")
    if firm.form is Form.SEASONAL:
        beside = any(
            each.rich_gas and not each.is_seasonal and each.tranches[0].point in points for each in asked.others
        )
        statement = Phrase("The seasonal service lasts over a month, beside long-term rich gas service at its point.")
        yield Rule(statement, beside and firm.period.end > months_after(firm.period.start, 1), "FRS 8.1")
    else:
        statement = Phrase("The firm agreement's initial term is at least three years.")
        yield Rule(statement, firm.initial_years >= _RENEWABLE_YEARS, "FRS 8.1")


def volume_rule(firm: Terms, wanted: Tranche) -> Rule:
    # Capacity changes only where a tranche starts or ends.
    edges = {wanted.period.start, wanted.period.last_day, *(day for each in firm.tranches for day in each.period)}
    fits = all(firm.capacity_on(day) >= wanted.quantity for day in edges if wanted.period.holds(day))
    return Rule(Phrase("The volume is within the firm agreement's capacity, on each of its days."), fits, "FRS 8.5(b)")


def _covers(outer: Period, inner: Period) -> bool:
    return outer.start <= inner.start and inner.end <= outer.end
