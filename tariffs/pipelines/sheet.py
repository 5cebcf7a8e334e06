"""Adds up a month's charges unrounded, and rounds each line once."""

from collections import defaultdict
from collections.abc import Iterable
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from tariffs.lines import STEP_SEPARATOR, Line, dollars
from tariffs.periods import Period, days_in_year
from tariffs.rounding import plain, to_hundredths, to_price

_RATES_SPELT_OUT = 4


class Rate(NamedTuple):
    """A price for one unit, unrounded, with the arithmetic that gives it."""

    value: Decimal
    working: str

    @classmethod
    def of(cls, price: Decimal) -> "Rate":
        return cls(price, dollars(price))

    def daily(self, day: date) -> "Rate":
        days = days_in_year(day.year)
        return Rate(self.value * 12 / days, f"{self.working} × 12 ÷ {days}")

    def times(self, factor: Decimal, unit: str = "") -> "Rate":
        return Rate(self.value * factor, f"{self.working} × {figure(factor)} {unit}".strip())

    def percent(self, percent: Decimal) -> "Rate":
        return Rate(self.value * percent / 100, f"{self.working} × {plain(percent)}%")

    def per(self, divisor: Decimal) -> "Rate":
        return Rate(self.value / divisor, f"{self.working} ÷ {plain(divisor)}")

    def __neg__(self) -> "Rate":
        return Rate(-self.value, self.working[1:] if self.working.startswith("-") else f"-{self.working}")


class Item(NamedTuple):
    # None for what is charged once for the month.
    day: date | None
    quantity: Decimal
    rate: Rate


class Charge(NamedTuple):
    """A line whose note is its agreement's number, and the items that it adds up."""

    line: Line
    unit: str
    items: list[Item]


class Sheet:
    def __init__(self, agreement: str, month: Period) -> None:
        self._agreement, self._month = agreement, month
        self._items: dict[tuple[str, str, str], list[Item]] = defaultdict(list)
        self._steps: dict[str, list[str]] = defaultdict(list)

    def add(self, code: str, article: str, unit: str, day: date | None, quantity: Decimal, rate: Rate) -> None:
        if quantity and rate.value:
            self._items[code, article, unit].append(Item(day, quantity, rate))

    def add_monthly(self, code: str, article: str, unit: str, held: Iterable[tuple[date, Decimal, Rate]]) -> None:
        """What is held all month bears the monthly charge, shared out if its rate changes. The rest is by the day."""
        by_rate: dict[Rate, dict[date, Decimal]] = defaultdict(lambda: defaultdict(Decimal))
        totals = dict.fromkeys(self._month.each_day(), Decimal(0))
        for day, quantity, rate in held:
            by_rate[rate][day] += quantity
            totals[day] += quantity
        steady = {
            rate: min(by_day.values()) if len(by_day) == self._month.days else Decimal(0)
            for rate, by_day in by_rate.items()
        }
        repriced = dict.fromkeys(totals, min(totals.values()) - sum(steady.values()))
        for rate, by_day in by_rate.items():
            self.add(code, article, unit, None, steady[rate], rate)
            for day, quantity in by_day.items():
                shared = min(quantity - steady[rate], repriced[day])
                repriced[day] -= shared
                self.add(code, article, unit, day, shared, rate.per(Decimal(self._month.days)))
                self.add(code, article, unit, day, quantity - steady[rate] - shared, rate.daily(day))

    def explain(self, code: str, *steps: str) -> None:
        """Steps that come before a line's own arithmetic."""
        self._steps[code] += [step for step in steps if step not in self._steps[code]]

    def charges(self) -> list[Charge]:
        return [self._charge(*key, items) for key, items in self._items.items()]

    def _charge(self, code: str, article: str, unit: str, items: list[Item]) -> Charge:
        amount = to_hundredths(sum((item.quantity * item.rate.value for item in items), Decimal(0)))
        by_rate: dict[Rate, Decimal] = defaultdict(Decimal)
        for item in items:
            by_rate[item.rate] += item.quantity
        if len(by_rate) > _RATES_SPELT_OUT:
            working = f"Σ {len({item.day for item in items})} days"
        else:
            working = " + ".join(term(quantity, unit, rate) for rate, quantity in by_rate.items())
        if working != dollars(amount):
            working += f" = {dollars(amount)}"
        line = Line(
            code,
            amount,
            article,
            STEP_SEPARATOR.join([*self._steps[code], working]),
            to_price(sum(by_rate.values(), Decimal(0))),
            Decimal(plain(round(items[0].rate.value, 8))) if len(by_rate) == 1 else None,
            note=self._agreement,
        )
        return Charge(line, unit, items)


def figure(value: Decimal) -> str:
    """Only for showing: a quotient is cut to six decimals."""
    return plain(round(value, 6))


def term(quantity: Decimal, unit: str, rate: Rate) -> str:
    if quantity == 1 and not unit:
        return rate.working
    return f"{figure(quantity)} {unit}".strip() + f" × {rate.working}"
