"""The one period type: from its start date up to, not including, its end date."""

import calendar
from collections.abc import Iterator
from datetime import date, timedelta
from functools import lru_cache
from typing import NamedTuple

ONE_DAY = timedelta(days=1)
# No file or form may give a date outside these years.
FIRST_YEAR, LAST_YEAR = 1900, 2200
EARLIEST_DATE = date(FIRST_YEAR, 1, 1)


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

    def holds(self, day: date) -> bool:
        return self.start <= day < self.end

    def each_day(self) -> Iterator[date]:
        return (self.start + timedelta(days=offset) for offset in range(self.days))

    def days_in(self, other: "Period") -> int:
        return max((min(self.end, other.end) - max(self.start, other.start)).days, 0)

    def overlap(self, other: "Period") -> "Period | None":
        start, end = max(self.start, other.start), min(self.end, other.end)
        return Period(start, end) if start < end else None

    def is_one_month(self) -> bool:
        """Ends on the same day of the next month; a short month's last day stands for any later day."""
        if months_between(self.start, self.end) != 1:
            return False
        if self.end.day < self.start.day:
            return _is_month_end(self.end)
        return self.end.day == self.start.day or _is_month_end(self.start)


def one_day(day: date) -> Period:
    return Period(day, day + ONE_DAY)


def months_between(earlier: date, later: date) -> int:
    """By their months alone."""
    return _month_number(later) - _month_number(earlier)


@lru_cache(maxsize=4096)
def day_of_month(near: date, day: int, *, months_later: int = 0) -> date:
    """That day of `near`'s month or of a later one, or the last day where the month is shorter."""
    year, month = divmod(_month_number(near) + months_later, 12)
    return date(year, month + 1, min(day, calendar.monthrange(year, month + 1)[1]))


def months_after(day: date, months: int) -> date:
    return day_of_month(day, day.day, months_later=months)


def contract_year(contract_start: date, day: date) -> Period:
    def anniversary(years: int) -> date:
        return months_after(contract_start, 12 * years)

    years = day.year - contract_start.year
    years -= anniversary(years) > day
    return Period(anniversary(years), anniversary(years + 1))


def days_in_year(year: int) -> int:
    return 366 if calendar.isleap(year) else 365


def _month_number(day: date) -> int:
    return day.year * 12 + day.month - 1


def _is_month_end(day: date) -> bool:
    return day.day == calendar.monthrange(day.year, day.month)[1]
