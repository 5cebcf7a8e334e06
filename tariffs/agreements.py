"""The schedule of a payment agreement (9.1)."""

from datetime import date, timedelta
from decimal import Decimal

from tariffs.periods import months_after
from tariffs.rounding import split

_DAYS_APART = {"weekly": 7, "two_weekly": 14}


def schedule(
    amount: Decimal, *, down_payment: Decimal, on: date, frequency: str, count: int, first_date: date
) -> list[tuple[date, Decimal]]:
    """The down payment is due at once. Monthly dates keep the first one's day, so the 31st does not drift."""
    dates = [
        first_date + timedelta(days=_DAYS_APART[frequency] * n)
        if frequency in _DAYS_APART
        else months_after(first_date, n)
        for n in range(count)
    ]
    parts = [(on, down_payment), *zip(dates, split(amount - down_payment, [1] * count), strict=True)]
    return [(day, part) for day, part in parts if part]
