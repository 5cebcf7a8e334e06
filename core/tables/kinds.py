"""The kinds of value that a column can hold."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Context, Decimal
from typing import Any, Protocol

from django.utils.translation import gettext as _

from core.tables import dates
from core.tables.cells import DateCell, GroupedDigits, without_accents
from core.tables.decimal_mark import DecimalMark
from core.tables.numbers import Figure, read_figure
from core.tables.problems import BadValue, shown

_BOUND = Decimal(10**12)
_EXACT = Context(prec=300)
# Binary floats are off after 15 significant digits, and by a little more once subtracted.
_RELATIVE_NOISE = Decimal("1e-15")
_ABSOLUTE_NOISE = Decimal("1e-10")

_PLAIN_NUMBER = re.compile(r"[0-9]{1,12}(?:\.([0-9]{1,2}))?")
_SCIENTIFIC = re.compile(r"\d([.,]\d+)?[Ee]\+\d+")
_FORMATTED_AS_QUANTITY = re.compile(r"\d+\.0|[1-9]\d{0,2}(,\d{3})+")
_WHOLE_NUMBER = re.compile(r"0*(\d+)(?:[.,]00?)?")
_WORD_BREAKS = re.compile(r"(?<=.)[\s_\-–]+|\.$")


@dataclass(frozen=True)
class Conventions:
    """How one column of one file writes what could be read in two ways."""

    date_order: str | None
    decimal_mark: DecimalMark


class Kind(Protocol):
    def parse(self, text: str, conventions: Conventions) -> Any:
        """Reads tidy text that is not blank, or raises BadValue."""


@dataclass(frozen=True)
class Text:
    max_length: int = 200
    identifier: bool = False

    def parse(self, text: str, conventions: Conventions) -> str:
        if len(text) > self.max_length:
            cause = _("The text has {length} characters; the most allowed is {limit}.")
            raise BadValue(cause.format(length=len(text), limit=self.max_length))
        if self.identifier and not text.isalnum():
            _refuse_if_mangled(text)
        return str(text)


def _refuse_if_mangled(text: str) -> None:
    if _SCIENTIFIC.fullmatch(text):
        cause = _(
            "A spreadsheet turned this identifier into “{text}”, which can lose digits. "
            "Format the column as text and enter it again."
        )
    elif isinstance(text, DateCell):
        cause = _(
            "A spreadsheet turned this identifier into the date {text}. Format the column as text and enter it again."
        )
    elif isinstance(text, GroupedDigits) or _FORMATTED_AS_QUANTITY.fullmatch(text):
        cause = _("The identifier “{text}” was saved as a quantity. Format the column as text and enter it again.")
    else:
        return
    raise BadValue(cause.format(text=shown(text)))


@dataclass(frozen=True)
class Number:
    places: int = 2
    minimum: Decimal | int | None = None
    maximum: Decimal | int | None = None
    percent: bool = False

    def parse(self, text: str, conventions: Conventions) -> Decimal:
        # Most cells need none of the work below.
        plain = _PLAIN_NUMBER.fullmatch(text)
        if plain and (not plain[1] or (len(plain[1]) <= self.places and conventions.decimal_mark.stated != "comma")):
            value = Decimal(text)
        else:
            figure = read_figure(text)
            self._check_symbol(figure, text)
            value = conventions.decimal_mark.value_of(figure, text, self.places, self.maximum)
            if not -_BOUND < value < _BOUND:
                raise BadValue(_("“{text}” is too large.").format(text=shown(text)))
            value = self._within_places(value, text)
        if self.minimum is not None and value < self.minimum:
            cause = _("“{text}” is below the lowest value allowed, {limit}.")
            raise BadValue(cause.format(text=shown(text), limit=self.minimum))
        if self.maximum is not None and value > self.maximum:
            cause = _("“{text}” is above the highest value allowed, {limit}.")
            raise BadValue(cause.format(text=shown(text), limit=self.maximum))
        return value

    def _check_symbol(self, figure: Figure, text: str) -> None:
        if figure.is_percent and not self.percent:
            raise BadValue(_("“{text}” is a percentage, which this column does not hold.").format(text=shown(text)))
        # Dollars have two places. In a column of cents or factors, a dollar sign means another unit.
        if figure.is_money and (self.percent or self.places != 2):
            raise BadValue(_("“{text}” is in dollars, which this column does not hold.").format(text=shown(text)))

    def _within_places(self, value: Decimal, text: str) -> Decimal:
        rounded = _EXACT.quantize(value, Decimal(1).scaleb(-self.places))
        if rounded == value:
            # Keep the places as typed, unless they are surplus zeros.
            value = max(value, rounded, key=lambda number: int(number.as_tuple().exponent))
        elif abs(rounded - value) <= _ABSOLUTE_NOISE + abs(value) * _RELATIVE_NOISE and abs(rounded) < _BOUND:
            value = rounded
        elif self.places:
            cause = _("“{text}” has too many decimal places; the most allowed is {places}.")
            raise BadValue(cause.format(text=shown(text), places=self.places))
        else:
            raise BadValue(_("“{text}” is not a whole number.").format(text=shown(text)))
        return value if value else abs(value)


class Integer:
    def __init__(self, minimum: int | None = None, maximum: int | None = None) -> None:
        self._number = Number(places=0, minimum=minimum, maximum=maximum)

    def parse(self, text: str, conventions: Conventions) -> int:
        return int(self._number.parse(text, conventions))


@dataclass(frozen=True)
class Day:
    def readings(self, text: str) -> dates.Readings:
        return dates.day_readings(text)

    def parse(self, text: str, conventions: Conventions) -> date:
        return dates.choose(self.readings(text), text, conventions.date_order)


@dataclass(frozen=True)
class Month:
    def readings(self, text: str) -> dates.Readings:
        return dates.month_readings(text)

    def parse(self, text: str, conventions: Conventions) -> date:
        return dates.choose(self.readings(text), text, conventions.date_order)


class Choice:
    def __init__(self, choices: Mapping[str, Sequence[str]]) -> None:
        self.choices = choices
        self._keys = {_choice_key(alias): key for key, aliases in choices.items() for alias in aliases}
        self._keys |= {_choice_key(key): key for key in choices}

    def parse(self, text: str, conventions: Conventions) -> str:
        key = self._keys.get(_choice_key(text))
        if key is None:
            cause = _("“{text}” is not one of the values allowed: {choices}.")
            raise BadValue(cause.format(text=shown(text), choices=", ".join(self.choices)))
        return key


@dataclass(frozen=True)
class YesNo:
    def parse(self, text: str, conventions: Conventions) -> bool:
        key = _choice_key(text)
        if key in ("yes", "y", "oui", "o", "true", "vrai", "1"):
            return True
        if key in ("no", "n", "non", "false", "faux", "0"):
            return False
        raise BadValue(_("“{text}” is neither yes nor no.").format(text=shown(text)))


def _choice_key(text: str) -> str:
    plain = without_accents(text)
    if whole := _WHOLE_NUMBER.fullmatch(plain):
        return whole[1]
    return _WORD_BREAKS.sub("", plain)
