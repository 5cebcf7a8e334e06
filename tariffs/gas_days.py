"""The day of Section III, which starts at 10:00 Eastern Standard Time all year, and so always has 24 hours (1.3)."""

from datetime import date, datetime, time, timedelta, timezone

_STANDARD_TIME = timezone(timedelta(hours=-5))
_STARTS_AT = timedelta(hours=10)
HOURS = 24


def gas_day_of(instant: datetime) -> date:
    return (instant.astimezone(_STANDARD_TIME) - _STARTS_AT).date()


def start_of(day: date) -> datetime:
    return datetime.combine(day, time(), _STANDARD_TIME) + _STARTS_AT
