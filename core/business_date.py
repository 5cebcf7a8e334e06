"""The one place that reads the clock for a date. Everything inward takes the date as an argument."""

from datetime import date, timedelta

from django.utils import timezone

_NIGHT_ENDS_AT_HOUR = 6


def today() -> date:
    return timezone.localdate(timezone=timezone.get_default_timezone())


def tonight() -> date:
    """The day that the night's close is for. A close that runs past midnight still belongs to its evening."""
    now = timezone.localtime(timezone=timezone.get_default_timezone())
    return now.date() - timedelta(days=now.hour < _NIGHT_ENDS_AT_HOUR)
