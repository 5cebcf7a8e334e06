"""Business days, and the dates of the monthly billing cycle."""

from collections.abc import Iterable
from datetime import date, timedelta
from functools import cache, lru_cache

import holidays

from tariffs.choices import Choices
from tariffs.periods import ONE_DAY, day_of_month


@cache
def _public_holidays(province: str, year: int) -> frozenset[date]:
    return frozenset(holidays.country_holidays("CA", subdiv=province, years=year))


class Calendar:
    def __init__(self, choices: Choices, closing_days: Iterable[date] = (), province: str = "QC") -> None:
        self._choices, self._province = choices, province
        self._closing_days = frozenset(closing_days)

    def is_business_day(self, day: date) -> bool:
        is_closed = day in self._closing_days or day in _public_holidays(self._province, day.year)
        return day.weekday() < 5 and not is_closed

    def business_day_from(self, day: date) -> date:
        while not self.is_business_day(day):
            day += ONE_DAY
        return day

    def add_business_days(self, day: date, count: int) -> date:
        for _ in range(count):
            day = self.business_day_from(day + ONE_DAY)
        return day

    def bill_date(self, cycle_date: date) -> date:
        """Article 6.2.1."""
        return self.add_business_days(cycle_date, self._choices.business_days_to_bill)

    def due_date(self, bill_date: date) -> date:
        """Article 7.1."""
        return self.business_day_from(bill_date + timedelta(days=self._choices.days_to_pay))

    def send_date(self, bill_date: date, *, high_pressure: bool) -> date:
        """Article 6.2.2."""
        return self.add_business_days(bill_date, 6 if high_pressure else 1)

    def latest_billable_cycle_date(self, day: date) -> date:
        cycle_date = day
        while self.bill_date(cycle_date) > day:
            cycle_date -= ONE_DAY
        return cycle_date


def first_cycle_date(start_date: date, cycle_day: int, choices: Choices) -> date:
    earliest = start_date + timedelta(days=choices.shortest_first_period_days)
    this_month = day_of_month(earliest, cycle_day)
    return this_month if this_month >= earliest else next_cycle_date(this_month, cycle_day)


def next_cycle_date(cycle_date: date, cycle_day: int) -> date:
    return day_of_month(cycle_date, cycle_day, months_later=1)


@lru_cache(maxsize=4096)
def cycle_after(day: date, cycle_day: int) -> date:
    cycle = day_of_month(day, cycle_day)
    return cycle if cycle > day else next_cycle_date(cycle, cycle_day)


@lru_cache(maxsize=4096)
def nearest_cycle_date(day: date, cycle_day: int) -> date:
    """Its month names a bill: the August bill is the one for August's cycle date."""
    return min((day_of_month(day, cycle_day, months_later=n) for n in (0, -1, 1)), key=lambda cycle: abs(cycle - day))
