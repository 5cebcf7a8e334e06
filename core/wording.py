"""Phrases, dates, numbers and a bill's working, in the reader's language."""

import re
import unicodedata
from datetime import date, datetime
from decimal import Decimal
from functools import cache, lru_cache

from babel import Locale
from babel.dates import format_date
from babel.numbers import format_currency, format_decimal
from django.utils import timezone
from django.utils.translation import get_language, gettext, ngettext

from tariffs.periods import Period
from tariffs.phrases import Dollars, Phrase

NBSP = "\N{NO-BREAK SPACE}"
_WORKING_PART = re.compile(r"(?P<sign>-?)(?P<dollar>\$?)(?P<digits>\d+(?:\.\d+)?)(?P<unit>%| [^\s×÷+=−;()]+)?")


def say(phrase: Phrase) -> str:
    return gettext(phrase.template).format(**{name: written(value) for name, value in phrase.values.items()})


def money(amount: Decimal) -> str:
    return _money(str(amount), _locale())


def number(value: Decimal | int) -> str:
    """With as many decimals as the value carries."""
    return _number(str(value), _locale())


# By their digits, since 1.0 equals 1.00. Prices and small amounts come up again and again.
@lru_cache(maxsize=8192)
def _money(digits: str, locale: Locale) -> str:
    return _typeset(format_currency(Decimal(digits), "CAD", locale=locale, decimal_quantization=False))


@lru_cache(maxsize=8192)
def _number(digits: str, locale: Locale) -> str:
    value = Decimal(digits)
    places = max(0, -int(value.as_tuple().exponent))
    return _typeset(format_decimal(value, "#,##0" + ("." + "0" * places if places else ""), locale=locale))


def cubic_metres(volume: Decimal) -> str:
    return f"{number(volume)}{NBSP}m³"


def celsius(temperature: float) -> str:
    return f"{number(Decimal(f'{temperature:.1f}') + 0)}{NBSP}°C"


def day(value: date) -> str:
    return _dated(value, "d MMM y", _locale()).replace(" ", NBSP)


def long_day(value: date) -> str:
    text = _dated(value, "d MMMM y", _locale())
    return text.replace("1", "1er", 1) if value.day == 1 and _locale().language == "fr" else text


def month(value: date, pattern: str = "LLLL y") -> str:
    return _dated(value, pattern, _locale())


_dated = lru_cache(maxsize=4096)(format_date)


def moment(value: datetime) -> str:
    local = timezone.localtime(value)
    return f"{day(local.date())}, {local:%H:%M}"


def age(since: date, on: date) -> str:
    days = max((on - since).days, 0)
    return ngettext("{count} day", "{count} days", days).format(count=number(days)) if days else gettext("Today")


def period(value: Period) -> str:
    return gettext("{start} to {end}").format(start=day(value.start), end=day(value.end))


def period_through(value: Period) -> str:
    """To its last day, rather than to the reading that ends it."""
    return period(Period(value.start, value.last_day))


def labelled(label: object, value: object) -> str:
    return gettext("{label}: {value}").format(label=label, value=value)


def working(notation: str) -> str:
    """Rewrites a line's stored arithmetic with the reader's separators and units."""
    units = {"days": gettext("days"), "meters": gettext("meters"), "degree-days": gettext("degree-days")}
    units |= {"months": gettext("months"), "m³/day": gettext("m³/day"), "m³/degree-day": gettext("m³/degree-day")}

    def localise(part: re.Match[str]) -> str:
        value, unit = Decimal(part["sign"] + part["digits"]), (part["unit"] or "").strip()
        text = money(value) if part["dollar"] else number(value)
        if unit == "%" and _locale().language == "en":
            return text + unit
        if value == 1 and unit in ("days", "months"):
            return text + NBSP + (gettext("day") if unit == "days" else gettext("month"))
        return f"{text}{NBSP}{units.get(unit, unit)}" if unit else text

    return _WORKING_PART.sub(localise, notation)


def search_words(text: str) -> list[str]:
    """Letters and digits only, without case or accents."""
    unaccented = "".join(c for c in unicodedata.normalize("NFKD", text.casefold()) if not unicodedata.combining(c))
    return re.findall(r"[^\W_]+", unaccented.replace("œ", "oe").replace("æ", "ae"))


def written(value: object) -> object:
    """Any value that a phrase can hold."""
    match value:
        case Phrase():
            return say(value)
        case Dollars():
            return money(value.amount)
        case Decimal():
            return number(value)
        case date():
            return day(value)
        case Period():
            return period(value)
    return value


def _typeset(text: str) -> str:
    return text.replace("-", "−").replace("\N{NARROW NO-BREAK SPACE}", NBSP)


def _locale() -> Locale:
    return _canadian((get_language() or "en")[:2])


@cache
def _canadian(language: str) -> Locale:
    return Locale(language, "CA")
