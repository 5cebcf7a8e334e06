"""The ways to write a date, and each date that a spelling could mean."""

import re
from datetime import date, timedelta
from functools import cache

from babel.dates import get_day_names, get_month_names
from django.utils.translation import gettext as _

from core.tables.cells import NumberCell, without_accents
from core.tables.problems import BadValue, shown
from tariffs.periods import FIRST_YEAR, LAST_YEAR

ORDERS = ("dmy", "mdy", "ymd")
# The date under each order that fits, or under ANY_ORDER when the spelling leaves no doubt.
Readings = dict[str, date]
ANY_ORDER = "any"

_FIRST_SHORT_YEAR = 1969
# 1982 to 2064. Other numbers are more likely something else in the wrong column.
_LIKELY_SERIALS = range(30_000, 60_000)
_LONGEST = 80
_LOCALES = ("en", "fr")

_TIME = re.compile(
    r"""(?:(?<=\d)t|,?\ (?:a\ |at\ )?) (?:[01]?\d|2[0-3]) (?::[0-5]\d(?::[0-5]\d(?:[.,]\d+)?)?|\ ?h(?:\ ?[0-5]\d)?)
    (?:\ ?[ap]\.?\ ?m\.?)? (?:\ ?(?:z|utc|gmt|e[sd]t|h[na]e))? (?:\ ?[-+]\d\d(?::?\d\d)?)? $""",
    re.VERBOSE,
)
_ORDINAL = re.compile(r"(?<=\d)(?:er|st|nd|rd|th)\b")
_DATE_CHARACTERS = re.compile(r"[a-z0-9][a-z0-9 ,./\-‐‑–−]*")
_PARTS = re.compile(r"[a-z]+|[0-9]+")
_SERIAL = re.compile(r"([0-9]{5})(?:[.,][0-9]+)?")


def day_readings(text: str) -> Readings:
    if readings := _days(text, _parts(text)):
        return readings
    cause = _("“{text}” is not a date from {first} to {last}, such as 2013-01-31.")
    raise BadValue(cause.format(text=shown(text), first=FIRST_YEAR, last=LAST_YEAR))


def month_readings(text: str) -> Readings:
    parts = _parts(text)
    if month := _month(parts):
        return {ANY_ORDER: month}
    if days := _days(text, parts):
        # A spreadsheet rewrites a month as its first day, which tells the day from the month.
        firsts = {order: day for order, day in days.items() if day.day == 1}
        return {order: day.replace(day=1) for order, day in (firsts or days).items()}
    raise BadValue(_("“{text}” is not a month such as 2013-01.").format(text=shown(text)))


def choose(readings: Readings, text: str, order: str | None) -> date:
    if day := readings.get(ANY_ORDER) or readings.get(order or ANY_ORDER):
        return day
    cause = _("“{text}” does not fit the date order {order}.")
    raise BadValue(cause.format(text=shown(text), order=order))


def _parts(text: str) -> list[str]:
    """The day, month and year as written, without the weekday and the time."""
    if len(text) > _LONGEST:
        return []
    plain = _ORDINAL.sub("", _TIME.sub("", without_accents(text)))
    if not _DATE_CHARACTERS.fullmatch(plain):
        return []
    parts = [part for part in _PARTS.findall(plain) if part not in ("le", "of")]
    # "mar" is both March and mardi, so a weekday is only dropped from a date that is whole without it.
    return parts[1:] if len(parts) == 4 and parts[0] in _weekdays() else parts


def _days(text: str, parts: list[str]) -> Readings:
    if serial := _SERIAL.fullmatch(text):
        return _serial_day(text, int(serial[1]))
    if len(parts) == 1 and len(digits := parts[0]) == 8 and digits.isdigit():
        year_first = _fitting({ANY_ORDER: (digits[:4], digits[4:6], digits[6:])})
        return year_first or _days(text, [digits[:2], digits[2:4], digits[4:]])
    if len(parts) != 3:
        return {}
    first, second, third = parts
    if first.isalpha():
        return _fitting({ANY_ORDER: (third, first, second)})
    if len(first) == 4:
        return _fitting({ANY_ORDER: (first, second, third)})
    if second.isalpha():
        # 15-Jan-13 is how Excel writes a date, always with the day first.
        return _fitting({ANY_ORDER: (third, second, first)})
    candidates = {"dmy": (third, second, first), "mdy": (third, first, second)}
    if len(first) == len(second) == len(third) == 2:
        candidates["ymd"] = (first, second, third)
    return _fitting(candidates)


def _serial_day(text: str, serial: int) -> Readings:
    if serial not in _LIKELY_SERIALS:
        return {}
    if isinstance(text, NumberCell):
        return {ANY_ORDER: text.day_zero + timedelta(days=serial)}
    # Outside its workbook, nothing says which day a serial number counts from.
    cause = _(
        "“{text}” looks like a spreadsheet’s serial number for a date. Format the column as dates and save again."
    )
    raise BadValue(cause.format(text=shown(text)))


def _month(parts: list[str]) -> date | None:
    if len(parts) == 1 and len(parts[0]) == 6:
        parts = [parts[0][:4], parts[0][4:]]
    if len(parts) != 2:
        return None
    first, second = parts
    if first.isalpha() or (len(second) == 4 and second.isdigit()):
        return _date(second, first, "1")
    return _date(first, second, "1") if len(first) == 4 else None


def _fitting(candidates: dict[str, tuple[str, str, str]]) -> Readings:
    return {order: day for order, parts in candidates.items() if (day := _date(*parts))}


def _date(year: str, month: str, day: str) -> date | None:
    month_number = int(month) if month.isdigit() and len(month) <= 2 else _months().get(month)
    if not (month_number and year.isdigit() and len(year) in (2, 4) and day.isdigit() and len(day) <= 2):
        return None
    full_year = int(year) if len(year) == 4 else _FIRST_SHORT_YEAR + (int(year) - _FIRST_SHORT_YEAR) % 100
    try:
        return date(full_year, month_number, int(day)) if FIRST_YEAR <= full_year <= LAST_YEAR else None
    except ValueError:
        return None


@cache
def _months() -> dict[str, int]:
    """Each month's name, and each shortening of it that fits no other month."""
    months: dict[str, set[int]] = {}
    for locale in _LOCALES:
        for number, name in get_month_names("wide", locale=locale).items():
            for length in range(3, len(name) + 1):
                months.setdefault(without_accents(name)[:length], set()).add(number)
    return {name: numbers.pop() for name, numbers in months.items() if len(numbers) == 1}


@cache
def _weekdays() -> set[str]:
    names = (name for locale in _LOCALES for name in get_day_names("wide", locale=locale).values())
    return {without_accents(name)[:length] for name in names for length in range(3, len(name) + 1)}
