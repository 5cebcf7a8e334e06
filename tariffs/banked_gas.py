"""A T-Service arrangement's monthly charge, its limit, and its balance at the end (11.2.10, 23.1.1.8)."""

from collections.abc import Mapping
from datetime import date, timedelta
from decimal import Decimal
from typing import NamedTuple

from tariffs.lines import STEP_SEPARATOR, dollars
from tariffs.market_prices import MarketPrices, Series
from tariffs.periods import Period
from tariffs.rounding import ZERO, plain, to_hundredths, to_price
from tariffs.schedule import BankedGasRules, Cited, Rate, Tariff


class Clocks(NamedTuple):
    last_day_to_elect: date
    adjustment: Period


class Split(NamedTuple):
    """What becomes of a closing balance, before the adjustment period."""

    to_return: Decimal = ZERO
    sold: Decimal = ZERO
    carried: Decimal = ZERO
    bought: Decimal = ZERO


def administration_charge(fees: Mapping[str, Cited], *, new: int, renewals: int) -> tuple[Decimal, str]:
    base, most = fees["t_service_base"].value, fees["t_service_most"].value
    counted = [(new, fees["t_service_new_account"].value), (renewals, fees["t_service_renewal_account"].value)]
    amount = to_hundredths(base + sum(count * fee for count, fee in counted))
    working = " + ".join([dollars(base), *(f"{count} × {dollars(fee)}" for count, fee in counted if count)])
    working += f" = {dollars(amount)}"
    return (
        (amount, working) if amount <= most else (most, f"{working}{STEP_SEPARATOR}{dollars(amount)} > {dollars(most)}")
    )


def clocks(rules: BankedGasRules, period: Period) -> Clocks:
    adjustment = Period(period.end, period.end + timedelta(days=rules.adjustment_days))
    return Clocks(period.last_day + timedelta(days=rules.days_to_elect), adjustment)


def debit_limit(rules: BankedGasRules, *, deposit_m3: Decimal, annual_m3: Decimal) -> Decimal:
    return to_hundredths(deposit_m3 + min(annual_m3 * rules.limit_percent / 100, rules.limit_m3))


def deposit_amount(rate: Rate, volume_m3: Decimal) -> tuple[Decimal, str]:
    """Article 8.2.3."""
    supply, transportation = rate.supply_cents.value, rate.transportation_cents.value
    amount = to_hundredths(volume_m3 * (supply + transportation) / 100)
    return amount, f"{plain(volume_m3)} m³ × ({supply:f} ¢/m³ + {transportation:f} ¢/m³) = {dollars(amount)}"


def split_balance(balance_m3: Decimal, *, return_m3: Decimal, carry_m3: Decimal, most_m3: Decimal) -> Split:
    """A credit is positive. The two elected volumes count only as far as the balance and `most_m3` go."""
    if balance_m3 < 0:
        to_return = min(return_m3, most_m3, -balance_m3)
        return Split(to_return=to_return, sold=-balance_m3 - to_return)
    carried = min(carry_m3, most_m3, balance_m3)
    return Split(carried=carried, bought=balance_m3 - carried)


def sale_price(tariff: Tariff, prices: MarketPrices, period: Period, rate: str) -> tuple[Decimal, str]:
    index, working = _share_of_index(prices, period, tariff.version_on(period.last_day).banked_gas.sale_percent)
    by_version = (
        version.rate(rate).transportation_cents.value * part.days for part, version in tariff.versions_over(period)
    )
    transportation = to_price(sum(by_version, ZERO) / period.days)
    cents = to_price(index + transportation)
    return cents, f"{working} + {transportation:f} ¢/m³ = {cents:f} ¢/m³{STEP_SEPARATOR}"


def purchase_price(tariff: Tariff, prices: MarketPrices, period: Period) -> tuple[Decimal, str]:
    index, working = _share_of_index(prices, period, tariff.version_on(period.last_day).banked_gas.purchase_percent)
    return to_price(index), f"{working} = {to_price(index):f} ¢/m³{STEP_SEPARATOR}"


def _share_of_index(prices: MarketPrices, period: Period, percent: Decimal) -> tuple[Decimal, str]:
    empress, fuel = (prices.average(each, period) for each in (Series.EMPRESS, Series.COMPRESSOR_FUEL))
    return (empress + fuel) * percent / 100, f"({empress:f} ¢/m³ + {fuel:f} ¢/m³) × {percent:f}%"
