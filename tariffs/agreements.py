"""The schedule of a payment agreement (9.1)."""

import math
from datetime import date, timedelta
from decimal import Decimal

from tariffs.periods import months_after
from tariffs.rounding import split

_DAYS_APART = {"weekly": 7, "two_weekly": 14}
# Five years of weekly ones.
MOST_INSTALMENTS = 261


def schedule(
    amount: Decimal, *, down_payment: Decimal, on: date, frequency: str, count: int, first_date: date
) -> list[tuple[date, Decimal]]:
    """The down payment is due at once."""
    dates = _dates(first_date, frequency, count)
    parts = [(on, down_payment), *zip(dates, split(amount - down_payment, [1] * count), strict=True)]
    return [(day, part) for day, part in parts if part]


def schedule_by_instalment(
    amount: Decimal, *, instalment: Decimal, frequency: str, first_date: date
) -> list[tuple[date, Decimal]]:
    """The last one is whatever is left."""
    *dates, last = _dates(first_date, frequency, min(math.ceil(amount / instalment), MOST_INSTALMENTS))
    return [*((day, instalment) for day in dates), (last, amount - instalment * len(dates))]


def _dates(first_date: date, frequency: str, count: int) -> list[date]:
    """Monthly dates keep the first one's day, so the 31st does not drift."""
    if frequency in _DAYS_APART:
        return [first_date + timedelta(days=_DAYS_APART[frequency] * n) for n in range(count)]
    return [months_after(first_date, n) for n in range(count)]
