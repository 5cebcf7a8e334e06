"""When a shipper's bill is made and when it is due: Alliance's general terms 7.1 and 7.3."""

from collections.abc import Iterable
from datetime import date, timedelta

import holidays

from tariffs.calendars import Calendar
from tariffs.choices import Choices
from tariffs.periods import ONE_DAY, Period, day_of_month


class ShipperCalendar(Calendar):
    def __init__(
        self,
        closing_days: Iterable[date],
        province: str,
        *,
        bill_day: int,
        due_day: int,
        days_to_pay: int | None = None,
    ) -> None:
        """`days_to_pay` is for a bill outside the monthly round."""
        super().__init__(Choices(), closing_days, province)
        self._bill_day, self._due_day, self._days_to_pay = bill_day, due_day, days_to_pay

    def bill_date_for(self, month: Period) -> date:
        return self.business_day_from(day_of_month(month.end, self._bill_day))

    def due_date(self, bill_date: date) -> date:
        if self._days_to_pay is not None:
            return self._banking_day_from(bill_date + timedelta(days=self._days_to_pay))
        due = day_of_month(bill_date, self._due_day)
        return self._banking_day_from(due if due >= bill_date else day_of_month(due, self._due_day, months_later=1))

    def _banking_day_from(self, day: date) -> date:
        """Banks also close on federal holidays."""
        federal = holidays.country_holidays("CA", categories=("government",))
        while day in federal or not self.is_business_day(day):
            day += ONE_DAY
        return day

    def send_date(self, bill_date: date, *, high_pressure: bool) -> date:
        return bill_date
