"""How far back a correction may charge (6.1.4)."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from tariffs.lines import Line, dollars
from tariffs.periods import Period, months_after
from tariffs.rounding import ZERO, to_hundredths

TIME_BARRED = "time_barred"
_LIMIT_MONTHS = 36


class PriceChange(NamedTuple):
    period: Period
    # The new price of the period's gas less the old one, before tax.
    change: Decimal
    # What earlier corrections could not charge for this period.
    barred: Decimal = ZERO


def limit_date(on: date) -> date:
    return months_after(on, -_LIMIT_MONTHS)


def time_barred_lines(changes: Sequence[PriceChange], *, on: date, excepted: bool) -> list[Line | None]:
    """For each of one customer's periods, the line that takes off what cannot be charged.

    The limit applies only when the customer owes more, both in all and for the time before it.
    """
    limit = limit_date(on)
    parts = [_old_part(each, limit) for each in changes]
    owed_in_all = sum(each.change + each.barred - kept for each, (kept, _, _) in zip(changes, parts, strict=True))
    limited = not excepted and owed_in_all > 0 and sum(fresh for _, fresh, _ in parts) > 0
    lines: list[Line | None] = []
    for each, (kept, fresh, days) in zip(changes, parts, strict=True):
        amount = kept + (fresh if limited else ZERO)
        working = f"{dollars(each.change)} × {days} days ÷ {each.period.days} days = {dollars(amount)}"
        lines.append(Line(TIME_BARRED, -amount, "6.1.4", "" if each.barred else working) if amount else None)
    return lines


def _old_part(price_change: PriceChange, limit: date) -> tuple[Decimal, Decimal, int]:
    """What stays barred from before, the rest of the change that lies before the limit, and the days before it."""
    period, change, barred = price_change
    days = min(max((limit - period.start).days, 0), period.days)
    old = to_hundredths(change * days / period.days)
    # What was never charged is not refunded.
    absorbed = min(abs(old), abs(barred)).copy_sign(old) if old * barred < 0 else ZERO
    return barred + absorbed, old - absorbed, days
