"""A year of a customer's use, priced under each rate that it qualifies for (11.1.1)."""

from collections.abc import Sequence
from datetime import date
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from typing import NamedTuple

from tariffs.dealings import INTERRUPTIBLE_RATE
from tariffs.deficiency import provision_of
from tariffs.eligibility import VEHICLE_RATE, requirements
from tariffs.periods import Period
from tariffs.phrases import Phrase, Refusal
from tariffs.pricing import Terms, Withdrawal, price_gas
from tariffs.rounding import ZERO, to_hundredths
from tariffs.schedule import Rate, Tariff

# What 14.2.3 takes a peak day to be, as a share of the largest month.
_PEAK_OF_A_MONTH = Decimal("0.04")
# The days of twelve bills whose first is as short as can be.
_SHORT_YEAR = 330


class YearOfUse(NamedTuple):
    months: Sequence[Withdrawal]
    terms: Terms
    # None where the use is not known.
    domestic: bool | None
    # Where days are recorded.
    highest_day_m3: Decimal | None = None

    @property
    def volume_m3(self) -> Decimal:
        return sum((month.volume_m3 for month in self.months), ZERO)

    @property
    def days(self) -> int:
        return sum(month.period.days for month in self.months)

    @property
    def peak_m3(self) -> Decimal:
        return self.highest_day_m3 or max(month.volume_m3 for month in self.months) * _PEAK_OF_A_MONTH


class Option(NamedTuple):
    terms: Terms
    # Before taxes, with any deficiency. None where the rate is not open to this customer.
    cost: Decimal | None
    obstacle: Refusal | None = None


class Comparison(NamedTuple):
    present: Option
    others: list[Option]

    @property
    def best(self) -> Option:
        """Interruptible service is a different thing, so it is never the answer for a firm customer."""
        firm = [each for each in self.others if each.cost is not None and each.terms.rate != INTERRUPTIBLE_RATE]
        return min([self.present, *firm], key=lambda each: each.cost or ZERO)

    @property
    def saving(self) -> Decimal:
        return (self.present.cost or ZERO) - (self.best.cost or ZERO)


def compare_rates(tariff: Tariff, use: YearOfUse, on: date) -> Comparison:
    prices, others = tariff.as_it_stands_on(on), []
    for code, rate in prices.versions[0].rates.items():
        if code != use.terms.rate:
            terms = _terms_under(rate, use)
            obstacle = _obstacle(rate, terms, use)
            others.append(Option(terms, None if obstacle else _cost(prices, rate, terms, use), obstacle))
    return Comparison(Option(use.terms, _cost(prices, prices.rate_on(use.terms.rate, on), use.terms, use)), others)


def least_volume_for_a_choice(tariff: Tariff, on: date) -> Decimal:
    """Under this much a year, no rate with a subscribed volume is within reach."""
    limits = [rate.eligibility for rate in tariff.version_on(on).rates.values() if rate.minimum and rate.eligibility]
    yearly = (
        each.least_annual_m3 or (each.least_daily_m3 or ZERO) * (each.least_load_factor or ZERO) * _SHORT_YEAR / 100
        for each in limits
    )
    return min(yearly, default=ZERO)


def _terms_under(rate: Rate, use: YearOfUse) -> Terms:
    """The least subscription that covers the peak day, and the highest price that could be negotiated."""
    service = use.terms.service
    terms = Terms(
        rate.code,
        service,
        mean_daily_m3=use.terms.mean_daily_m3 or max(to_hundredths(use.volume_m3 / use.days), Decimal(1)),
    )
    if not rate.eligibility or not rate.minimum:
        return terms
    subscribed = max(use.peak_m3.to_integral_value(ROUND_CEILING), rate.eligibility.least_daily_m3 or Decimal(1))
    days = sum(_days_in_season(rate, month.period) for month in use.months) if rate.season else use.days
    load_factor = min((use.volume_m3 * 100 / subscribed / max(days, 1)).to_integral_value(ROUND_FLOOR), Decimal(100))
    negotiated = rate.delivery.negotiated_cents
    return terms._replace(
        subscribed_m3=subscribed,
        load_factor=load_factor,
        delivery_cents=negotiated[1] if negotiated else None,
        annual_contract_m3=use.volume_m3,
    )


def _days_in_season(rate: Rate, period: Period) -> int:
    assert rate.season
    return sum(period.days_in(rate.season.usual(year)) for year in {period.start.year, period.last_day.year})


def _obstacle(rate: Rate, terms: Terms, use: YearOfUse) -> Refusal | None:
    if VEHICLE_RATE in (rate.code, use.terms.rate):
        return Refusal(Phrase("Rate 7 is for fuelling vehicles, and no other rate is."), article="18.1")
    if rate.code == "1" and use.domestic is not False and (use.domestic or use.terms.rate == "2"):
        return Refusal(Phrase("Rate 1 is not for domestic use."), article="12.1")
    if rate.code == "2" and not use.domestic:
        return Refusal(Phrase("Rate 2 is for homes and institutions."), article="13.1")
    if rate.season and any(month.volume_m3 and not _days_in_season(rate, month.period) for month in use.months):
        return Refusal(Phrase("Gas was withdrawn outside the season."), article="19.1")
    unmet = next((each for each in requirements(rate, terms) if not each.met), None)
    return Refusal(unmet.statement, article=unmet.article) if unmet else None


def _cost(tariff: Tariff, rate: Rate, terms: Terms, use: YearOfUse) -> Decimal:
    largest = None if use.highest_day_m3 else max(month.volume_m3 for month in use.months)
    months = [month._replace(largest_month_m3=largest) for month in use.months]
    cost = sum((line.amount for month in months for line in price_gas(tariff, terms, month)), ZERO)
    if provision := provision_of(rate, terms, months[-1]):
        days = sum(_days_in_season(rate, month.period) for month in months) if rate.season else use.days
        minimum = provision.volume_m3 * (1 if provision.load_factor is None else days * provision.load_factor / 100)
        cost += to_hundredths(max(minimum - use.volume_m3, ZERO) * provision.cents / 100)
    return cost
