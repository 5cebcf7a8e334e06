"""The one period type: from its start date up to, not including, its end date."""

import calendar
from datetime import date, timedelta
from typing import NamedTuple

ONE_DAY = timedelta(days=1)


class Period(NamedTuple):
    start: date
    end: date

    @property
    def days(self) -> int:
        return (self.end - self.start).days

    @property
    def last_day(self) -> date:
        return self.end - ONE_DAY

    @property
    def middle(self) -> date:
        return self.start + timedelta(days=self.days // 2)

    def overlap(self, other: "Period") -> "Period | None":
        start, end = max(self.start, other.start), min(self.end, other.end)
        return Period(start, end) if start < end else None

    def is_one_month(self) -> bool:
        """Ends on the same day of the next month; a short month's last day stands for any later day."""
        if _month_number(self.end) - _month_number(self.start) != 1:
            return False
        if self.end.day < self.start.day:
            return _is_month_end(self.end)
        return self.end.day == self.start.day or _is_month_end(self.start)


def day_of_month(near: date, day: int, *, months_later: int = 0) -> date:
    """That day of `near`'s month or of a later one, or the last day where the month is shorter."""
    year, month = divmod(_month_number(near) + months_later, 12)
    return date(year, month + 1, min(day, calendar.monthrange(year, month + 1)[1]))


def months_after(day: date, months: int) -> date:
    return day_of_month(day, day.day, months_later=months)


def days_in_year(year: int) -> int:
    return 366 if calendar.isleap(year) else 365


def _month_number(day: date) -> int:
    return day.year * 12 + day.month - 1


def _is_month_end(day: date) -> bool:
    return day.day == calendar.monthrange(day.year, day.month)[1]
