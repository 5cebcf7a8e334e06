"""Alliance's day, from 09:00 Central clock time, and its nomination cycles (general terms 1.1, 12 and 18.4)."""

from collections.abc import Mapping
from datetime import UTC, date, datetime, time, timedelta
from enum import StrEnum
from zoneinfo import ZoneInfo

from tariffs.periods import ONE_DAY
from tariffs.phrases import Phrase

CENTRAL, _STARTS = ZoneInfo("America/Winnipeg"), time(9)


class Cycle(StrEnum):
    TIMELY = "timely"
    EVENING = "evening"
    INTRADAY_1 = "intraday_1"
    INTRADAY_2 = "intraday_2"
    INTRADAY_3 = "intraday_3"
    Y_DAY = "y_day"


CYCLE_NAMES = {
    Cycle.TIMELY: Phrase("Timely, the day before"),
    Cycle.EVENING: Phrase("Evening, the day before"),
    Cycle.INTRADAY_1: Phrase("First intraday"),
    Cycle.INTRADAY_2: Phrase("Second intraday"),
    Cycle.INTRADAY_3: Phrase("Last intraday"),
    Cycle.Y_DAY: Phrase("Y day, the day after"),
}
# The tariff leaves these to be posted. The first five are the North American standard's.
USUAL_DEADLINES = dict(zip(Cycle, ("13:00", "18:00", "10:00", "14:30", "19:00", "12:00"), strict=True))
_DAYS_LATER = dict(zip(Cycle, (-1, -1, 0, 0, 0, 1), strict=True))


def central(day: date, clock: time) -> datetime:
    """In UTC, since two times in one zone subtract by their clocks."""
    return datetime.combine(day, clock, CENTRAL).astimezone(UTC)


def start_of(day: date) -> datetime:
    return central(day, _STARTS)


def hours_in(day: date) -> int:
    return (start_of(day + ONE_DAY) - start_of(day)) // timedelta(hours=1)


def gas_day_at(instant: datetime) -> date:
    day = instant.astimezone(CENTRAL).date()
    return day if instant >= start_of(day) else day - ONE_DAY


def clock_time(instant: datetime) -> Phrase:
    local = instant.astimezone(CENTRAL)
    return Phrase("{date}, {time} Central", date=local.date(), time=f"{local:%H:%M}")


def deadlines_for(day: date, posted: Mapping[str, str]) -> dict[Cycle, datetime]:
    return {
        cycle: central(day + timedelta(days=later), time.fromisoformat(posted.get(cycle, USUAL_DEADLINES[cycle])))
        for cycle, later in _DAYS_LATER.items()
    }


def open_cycle(day: date, posted: Mapping[str, str], at: datetime) -> Cycle | None:
    return next((cycle for cycle, deadline in deadlines_for(day, posted).items() if at <= deadline), None)


def flowed_by(at: datetime, day: date, *, scheduled: int, scheduled_at: datetime, flowed_then: int) -> int:
    """What a schedule had left to flow does so evenly over the rest of the day (12.2(c)). It is rounded up."""
    since, end = max(scheduled_at, start_of(day)), start_of(day + ONE_DAY)
    if at >= end:
        return scheduled
    second = timedelta(seconds=1)
    return flowed_then - (flowed_then - scheduled) * max((at - since) // second, 0) // max((end - since) // second, 1)
