"""The ways to write a number."""

import re
import unicodedata
from decimal import Decimal
from typing import NamedTuple

from django.utils.translation import gettext as _

from core.tables.cells import NumberCell
from core.tables.problems import BadValue, shown

OTHER_MARK = {".": ",", ",": "."}

_LONGEST = 80
_PLAIN_CHARACTERS = str.maketrans("−–‐‑’", "----'")
_DOLLARS = r"(?:CAD\s?\$?|(?:CAN|CA|C)\s?\$|\$\s?(?:CAD|CAN|CA)?)"
_DRESSED = re.compile(
    rf"""(?P<lead>[-+(\ ]*) (?P<before>{_DOLLARS})? (?P<inner>[-+(\ ]*)
    (?P<digits>[.,]?\d(?:[\d.,'\ ]*\d)?) (?:E(?P<exponent>[-+]?\d{{1,3}}))?
    (?P<close>[)\ ]*) (?P<after>%|{_DOLLARS})? (?P<tail>[-)\ ]*)""",
    re.VERBOSE | re.IGNORECASE | re.ASCII,
)
# What stands around the digits (#), and the sign that it gives them.
_SIGNS = {"#": "", "+#": "", "-#": "-", "#-": "-", "(#)": "-"}
_UNGROUPED = re.compile(r"(\d*)(?:([.,])(\d+))?")
_GROUPED = re.compile(r"([1-9]\d{0,2}([., '])\d{3}(?:\2\d{3})*)(?:(?!\2)([.,])(\d+))?")
_READS_BOTH_WAYS = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_ROUNDED_BY_SPREADSHEET = re.compile(r"-?\d[.,]\d\dE\+(0[3-9]|1[01])")
_FOREIGN_CURRENCY = re.compile(r"(?<![A-Z])(USD?|EUR|GBP|CHF|AUD|JPY|MXN)(?![A-Z])", re.IGNORECASE)


class Figure(NamedTuple):
    # Where the mark is in doubt, this takes it as the decimal mark.
    value: Decimal
    decimal_mark: str | None = None
    group_mark: str | None = None
    doubtful_mark: str | None = None
    is_money: bool = False
    is_percent: bool = False


def read_figure(text: str) -> Figure:
    if isinstance(text, NumberCell):
        return Figure(Decimal(text.removesuffix("%")), is_percent=text.endswith("%"))
    plain = text if text.isascii() else text.translate(_PLAIN_CHARACTERS)
    match = _DRESSED.fullmatch(plain) if len(plain) <= _LONGEST else None
    if not match or (match["before"] and match["after"] == "%"):
        raise _not_a_number(text)
    sign = _SIGNS.get("{}{}#{}{}".format(*match.group("lead", "inner", "close", "tail")).replace(" ", ""))
    digits, exponent = match.group("digits", "exponent")
    group_mark = None
    if parts := _UNGROUPED.fullmatch(digits):
        whole, mark, fraction = parts.groups()
    elif parts := _GROUPED.fullmatch(digits):
        whole, group_mark, mark, fraction = parts.groups()
        whole = whole.replace(group_mark, "")
    if not parts or sign is None:
        raise _not_a_number(text)

    value = Decimal(f"{sign}{whole}.{fraction or ''}")
    if exponent:
        value = _scaled(value, int(exponent), plain)
    is_percent = match["after"] == "%"
    is_money = not is_percent and bool(match["before"] or match["after"])
    if not exponent and _READS_BOTH_WAYS.fullmatch(digits):
        return Figure(value, None, None, mark, is_money, is_percent)
    return Figure(value, mark, group_mark, None, is_money, is_percent)


def _scaled(value: Decimal, exponent: int, text: str) -> Decimal:
    if _ROUNDED_BY_SPREADSHEET.fullmatch(text):
        cause = _("A spreadsheet may have rounded this number to “{text}”. Format the column to show every digit.")
        raise BadValue(cause.format(text=shown(text)))
    if abs(exponent) > 30:
        raise BadValue(_("The exponent of “{text}” is out of range.").format(text=shown(text)))
    return Decimal(f"{Decimal(f'{value:f}E{exponent}'):f}")


def _not_a_number(text: str) -> BadValue:
    start = text[:_LONGEST]
    if _FOREIGN_CURRENCY.search(start) or any(unicodedata.category(c) == "Sc" and c not in "$¢" for c in start):
        cause = _("“{text}” is in another currency. Only Canadian dollars are accepted.")
    else:
        cause = _("“{text}” is not a number such as 1234.56.")
    return BadValue(cause.format(text=shown(text)))
