"""The yearly form of the late payment charge, which bills and notices state."""

from decimal import Decimal

from tariffs.rounding import to_hundredths


def yearly_percent(monthly_percent: Decimal) -> Decimal:
    return to_hundredths(((1 + monthly_percent / 100) ** 12 - 1) * 100)
