"""The distribution tariff as dated data: versions of Rates 1 to 9, their riders and fees, and the taxes."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import date
from decimal import Decimal
from enum import StrEnum
from typing import Any, NamedTuple

from tariffs.periods import ONE_DAY, Period
from tariffs.phrases import Phrase, Refusal
from tariffs.taxes import TaxRates

RATE_CODES = tuple("123456789")


class Service(StrEnum):
    """Article 10.1."""

    SALES = "sales"
    BUY_SELL = "buy_sell"
    T_SERVICE = "t_service"


class FixedBasis(StrEnum):
    METERING_POINT = "metering_point"
    METER = "meter"
    SUBSCRIBED_M3 = "subscribed_m3"


class Cited(NamedTuple):
    value: Decimal
    article: str


class FixedCharge(NamedTuple):
    dollars: Decimal
    basis: FixedBasis
    by_days_available: bool
    article: str


class Step(NamedTuple):
    """A price in cents that holds up to and including a volume or a load factor; the last step has no top."""

    up_to: Decimal | None
    cents: Decimal


class Delivery(NamedTuple):
    """Exactly one of the three ways of pricing is set."""

    article: str
    blocks: tuple[Step, ...] = ()
    by_load_factor: tuple[Step, ...] = ()
    negotiated_cents: tuple[Decimal, Decimal] | None = None


class CurtailmentCredit(NamedTuple):
    dollars: Decimal
    months: frozenset[int]
    article: str


class Eligibility(NamedTuple):
    article: str
    least_daily_m3: Decimal | None = None
    under_daily_m3: Decimal | None = None
    least_load_factor: Decimal | None = None
    least_annual_m3: Decimal | None = None


class Season(NamedTuple):
    """Each limit is a month and a day, and is included. An extension may reach the outer two."""

    first: tuple[int, int]
    last: tuple[int, int]
    earliest: tuple[int, int]
    latest: tuple[int, int]
    article: str

    def usual(self, year: int) -> Period:
        return Period(date(year, *self.first), date(year, *self.last) + ONE_DAY)

    def widest(self, year: int) -> Period:
        return Period(date(year, *self.earliest), date(year, *self.latest) + ONE_DAY)


class Overrun(NamedTuple):
    authorized_percent: Decimal
    price_percent: Decimal
    article: str


class MinimumBasis(StrEnum):
    LOAD_FACTOR = "load_factor"
    COMMITMENT = "commitment"


class Deficiency(NamedTuple):
    """Up to and including a load factor. `most_cents` caps the price once the upstream share is added."""

    up_to: Decimal | None
    cents: Decimal
    most_cents: Decimal


class Minimum(NamedTuple):
    basis: MinimumBasis
    # Empty where the price follows from the negotiated delivery charge.
    deficiency: tuple[Deficiency, ...]
    article: str


class Interruption(NamedTuple):
    notice_hours: int
    # For the first and the second notice that is not obeyed. The next forfeits the rate.
    penalty_cents: tuple[Decimal, Decimal]
    article: str


class BankedGasRules(NamedTuple):
    days_to_elect: int
    adjustment_days: int
    times_mean_daily: Decimal
    sale_percent: Decimal
    purchase_percent: Decimal
    limit_percent: Decimal
    limit_m3: Decimal
    days_to_return_excess: int
    article: str


@dataclass(frozen=True)
class Rate:
    code: str
    fixed: FixedCharge | None
    delivery: Delivery
    transportation_cents: Cited
    supply_cents: Cited
    # The shortest and longest periods that are not prorated. Without them, only one month exactly is not.
    normal_days: tuple[int, int] | None
    variable_daily_percent: Cited | None
    curtailment_credit: CurtailmentCredit | None
    eligibility: Eligibility | None
    season: Season | None
    overrun: Overrun | None
    minimum: Minimum | None
    interruption: Interruption | None


class Rider(NamedTuple):
    code: str
    in_force: Period
    cents: Mapping[Service, Decimal]
    article: str


@dataclass(frozen=True)
class Version:
    effective_date: date
    normal_period_days: int
    rates: Mapping[str, Rate]
    riders: tuple[Rider, ...]
    fees: Mapping[str, Cited]
    banked_gas: BankedGasRules
    source: dict[str, Any] = field(compare=False, repr=False)

    def rate(self, code: str) -> Rate:
        if code not in self.rates:
            reason = Phrase("The tariff of {date} has no Rate {rate}.", date=self.effective_date, rate=code)
            raise Refusal(reason, field="rate")
        return self.rates[code]


@dataclass(frozen=True)
class Tariff:
    """Versions and tax rates are oldest first. Each stays in force until the next."""

    versions: tuple[Version, ...]
    tax_rates: tuple[TaxRates, ...]

    def version_on(self, day: date) -> Version:
        for version in reversed(self.versions):
            if version.effective_date <= day:
                return version
        reason = Phrase(
            "No tariff is in force on {date}: the first took effect on {first}.",
            date=day,
            first=self.versions[0].effective_date,
        )
        raise Refusal(reason, article="24.1.1", field="start")

    def rate_on(self, code: str, day: date) -> Rate:
        return self.version_on(day).rate(code)

    def versions_over(self, period: Period) -> list[tuple[Period, Version]]:
        """The period, cut wherever a new version takes effect."""
        starts = [period.start]
        starts += [
            version.effective_date for version in self.versions if period.start < version.effective_date < period.end
        ]
        return [
            (Period(start, end), self.version_on(start))
            for start, end in zip(starts, [*starts[1:], period.end], strict=True)
        ]

    def as_it_stands_on(self, day: date) -> "Tariff":
        """That day's prices and riders, as though they had always been in force and always would be."""
        version, always = self.version_on(day), Period(date.min, date.max)
        riders = tuple(r._replace(in_force=always) for r in version.riders if r.in_force.start <= day < r.in_force.end)
        return Tariff((replace(version, effective_date=date.min, riders=riders),), self.tax_rates)

    def tax_rates_on(self, day: date) -> TaxRates:
        for rates in reversed(self.tax_rates):
            if rates.effective_date <= day:
                return rates
        raise Refusal(Phrase("No tax rates are in force on {date}.", date=day), field="bill_date")
