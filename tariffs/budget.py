"""The calendar and the arithmetic of the budget billing plan (7.2.3)."""

from datetime import date
from decimal import Decimal

from tariffs.lines import dollars
from tariffs.periods import day_of_month
from tariffs.rounding import ZERO, to_whole

RATES = ("1", "2")
REVISED_IN = (4, 9)
SETTLED_IN = 8
INSTALMENTS_BEHIND_TO_END = 2


def cycles_left(next_cycle: date, cycle_day: int) -> list[date]:
    """From that cycle date through August's."""
    count = (SETTLED_IN - next_cycle.month) % 12 + 1
    return [day_of_month(next_cycle, cycle_day, months_later=month) for month in range(count)]


def instalment(cost: Decimal, deferred: Decimal, bills: int) -> tuple[Decimal, str]:
    """To the dollar, and never below zero. Returns its working too."""
    amount = max(to_whole((cost + deferred) / bills), ZERO) + ZERO
    return (
        amount,
        f"({dollars(cost)} {'−' if deferred < 0 else '+'} {dollars(abs(deferred))}) ÷ {bills} ≈ {dollars(amount)}",
    )


def is_too_far_behind(overdue: Decimal, monthly: Decimal) -> bool:
    return monthly > 0 and overdue >= INSTALMENTS_BEHIND_TO_END * monthly
