"""Prices that the tariff refers to and does not state. All are in cents a cubic metre."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Collection, Iterable
from datetime import date
from decimal import Decimal
from enum import Enum, StrEnum, auto
from typing import NamedTuple

from tariffs.periods import Period
from tariffs.phrases import Phrase, Refusal, some_days
from tariffs.rounding import ZERO, to_price
from tariffs.volumes import BILLING_MJ_PER_M3

WESTERN_MJ_PER_M3 = Decimal("37.69")
_GJ_IN_MMBTU = Decimal("1.055056")


class Series(StrEnum):
    IROQUOIS = auto()
    SUPPLIER = auto()
    EMPRESS = auto()
    WESTERN_BUY = auto()
    RATE_300 = auto()
    COMPRESSOR_FUEL = auto()
    LOAD_BALANCING_6 = auto()
    LOAD_BALANCING_8 = auto()
    LOAD_BALANCING_9 = auto()
    UPSTREAM_SHARE = auto()


class Holds(Enum):
    A_DAY = auto()
    A_MONTH = auto()
    UNTIL_THE_NEXT = auto()


class About(NamedTuple):
    name: Phrase
    holds: Holds
    article: str


ABOUT = {
    Series.IROQUOIS: About(Phrase("Iroquois, the day's highest"), Holds.A_DAY, "14.2.1.5"),
    Series.SUPPLIER: About(Phrase("Our supplier's rate for the day"), Holds.A_DAY, "11.2.6"),
    Series.EMPRESS: About(Phrase("Empress, the month's index"), Holds.A_MONTH, "11.2.10"),
    Series.WESTERN_BUY: About(Phrase("Western Canada Buy Price"), Holds.A_MONTH, "10.1"),
    Series.RATE_300: About(Phrase("Rate 300, the month's average"), Holds.A_MONTH, "20.2.4"),
    Series.COMPRESSOR_FUEL: About(Phrase("Compressor fuel"), Holds.UNTIL_THE_NEXT, "11.2.10"),
    Series.LOAD_BALANCING_6: About(Phrase("Load balancing on Rate {rate}", rate=6), Holds.UNTIL_THE_NEXT, "17.2.2.2"),
    Series.LOAD_BALANCING_8: About(Phrase("Load balancing on Rate {rate}", rate=8), Holds.UNTIL_THE_NEXT, "19.2.2.2"),
    Series.LOAD_BALANCING_9: About(Phrase("Load balancing on Rate {rate}", rate=9), Holds.UNTIL_THE_NEXT, "20.2.4"),
    Series.UPSTREAM_SHARE: About(Phrase("Upstream share of a deficiency"), Holds.UNTIL_THE_NEXT, "14.2.2.2"),
}


class Unit(StrEnum):
    CENTS_M3 = auto()
    CAD_GJ = auto()
    USD_MMBTU = auto()


def in_cents(series: Series, price: Decimal, unit: Unit, exchange_rate: Decimal | None) -> Decimal:
    """From a price as its publisher quotes it. The exchange rate is in Canadian dollars for one American."""
    if (exchange_rate is None) == (unit is Unit.USD_MMBTU):
        reason = Phrase("A price in American dollars needs an exchange rate, and no other price takes one.")
        raise Refusal(reason, field="exchange_rate")
    if unit is Unit.CENTS_M3:
        return to_price(price)
    cents = price * (WESTERN_MJ_PER_M3 if series is Series.WESTERN_BUY else BILLING_MJ_PER_M3) / 10
    return to_price(cents * exchange_rate / _GJ_IN_MMBTU if exchange_rate else cents)


def stored_under(series: Series, day: date) -> date:
    return day.replace(day=1) if ABOUT[series].holds is Holds.A_MONTH else day


class MarketPrices:
    def __init__(self, rows: Iterable[tuple[str, date, Decimal]]) -> None:
        self._rows: dict[str, list[tuple[date, Decimal]]] = defaultdict(list)
        for series, day, cents in sorted(rows):
            self._rows[series].append((day, to_price(cents)))

    def on(self, series: Series, day: date) -> Decimal:
        return self.for_days(series, [day])[day]

    def for_days(self, series: Series, days: Collection[date]) -> dict[date, Decimal]:
        found = {day: cents for day in days if (cents := self._find(series, day)) is not None}
        if missing := [day for day in days if day not in found]:
            name, _, article = ABOUT[series]
            reason = Phrase("The price “{name}” is missing for {days}.", name=name, days=some_days(missing))
            raise Refusal(reason, article=article)
        return found

    def average(self, series: Series, period: Period) -> Decimal:
        """Each day counts the same."""
        return to_price(sum(self.for_days(series, list(period.each_day())).values(), ZERO) / period.days)

    def _find(self, series: Series, day: date) -> Decimal | None:
        rows, key = self._rows[series], stored_under(series, day)
        position = bisect_right(rows, key, key=lambda row: row[0])
        if position and (rows[position - 1][0] == key or ABOUT[series].holds is Holds.UNTIL_THE_NEXT):
            return rows[position - 1][1]
        # Nothing is passed on until somebody has billed the distributor for it.
        return Decimal(0) if series is Series.UPSTREAM_SHARE else None
