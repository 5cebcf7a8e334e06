"""What a customer has undertaken to withdraw, and the yearly form of the late charge. Bills state both."""

from datetime import date
from decimal import Decimal

from tariffs.periods import Period, months_after
from tariffs.pricing import Terms, daily_volume
from tariffs.rounding import to_hundredths
from tariffs.schedule import Tariff

_BY_LOAD_FACTOR = ("3", "4", "5")
_BY_COMMITMENT = ("6", "9")


def minimum_annual_volume(
    tariff: Tariff, terms: Terms, contract_start: date, period: Period, largest_month_m3: Decimal | None
) -> Decimal | None:
    """Articles 14.2.2.1, 15.2.2.1, 16.2.2.1, 17.2.2.1 and 20.2.2.1, as they stand at this period."""
    if terms.rate in _BY_COMMITMENT:
        return terms.annual_contract_m3
    if terms.rate not in _BY_LOAD_FACTOR or terms.load_factor is None:
        return None
    daily_m3, _ = daily_volume(tariff.version_on(period.last_day).rate(terms.rate), terms, largest_month_m3)
    return to_hundredths(daily_m3 * contract_year(contract_start, period.middle).days * terms.load_factor / 100)


def contract_year(contract_start: date, day: date) -> Period:
    def anniversary(years: int) -> date:
        return months_after(contract_start, 12 * years)

    years = day.year - contract_start.year
    years -= anniversary(years) > day
    return Period(anniversary(years), anniversary(years + 1))


def yearly_percent(monthly_percent: Decimal) -> Decimal:
    return to_hundredths(((1 + monthly_percent / 100) ** 12 - 1) * 100)
