"""Interest at prime plus a margin: Alliance's general terms 7.5 and 7.8."""

from collections.abc import Mapping, Sequence
from datetime import date
from decimal import Decimal

from tariffs.lines import dollars
from tariffs.periods import ONE_DAY, Period, days_in_year
from tariffs.pipelines.sheet import Charge, Rate, Sheet
from tariffs.pipelines.terms import months_over
from tariffs.pipelines.values import Values
from tariffs.rounding import ZERO, plain


def late_interest(
    values: Values,
    margin: Decimal,
    unpaid: Mapping[date, Decimal],
    billed: Sequence[tuple[date, Decimal]],
    period: Period,
    article: str,
) -> dict[date, Charge]:
    """By month. `unpaid` is what was overdue as each day began, and `billed` the interest billed, by due date.

    While arrears last, each month's interest joins them. Once they are paid, it bears none until its own due date.
    """
    months, accrued = {}, ZERO
    for month in months_over(period):
        sheet = Sheet("", month)
        for day in (each for each in month.each_day() if unpaid.get(each)):
            # Interest whose due date has passed is in the arrears already, or was paid.
            compounded = max(accrued - sum(amount for due_date, amount in billed if due_date < day), ZERO)
            _accrue(sheet, "late_interest", article, values, margin, day, unpaid[day] + compounded)
        for charge in sheet.charges():
            months[month.start] = charge._replace(line=charge.line._replace(part=month, taxable=False))
            accrued += charge.line.amount
    return months


def refund_interest(
    values: Values, margin: Decimal, overpaid: Decimal, due_date: date, on: date, article: str
) -> list[Charge]:
    """Simple interest, for each day after the due date up to the refund."""
    period = Period(due_date + ONE_DAY, on + ONE_DAY)
    sheet = Sheet("", period)
    for day in period.each_day():
        _accrue(sheet, "refund_interest", article, values, margin, day, -overpaid)
    return [each._replace(line=each.line._replace(taxable=False)) for each in sheet.charges()]


def _accrue(sheet: Sheet, code: str, article: str, values: Values, margin: Decimal, day: date, owed: Decimal) -> None:
    percent, days = values.on("prime_rate", day) + margin, days_in_year(day.year)
    rate = Rate(owed * percent / 100 / days, f"{dollars(owed)} × {plain(percent)}% ÷ {days}")
    sheet.add(code, article, "days", day, Decimal(1), rate)
