"""A cell's text: how it is tidied and compared, and what a workbook knows beyond it."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from datetime import date
from typing import Protocol

from django.utils.translation import gettext as _

from core.tables.problems import BadValue, shown

_INVISIBLE = re.compile("[\u00ad\u200b\u200e\u200f\u202a-\u202c\u2060\u2066-\u2069\ufeff]")
_CONTROL = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x9f\u202d\u202e\ud800-\udfff\ufffe\uffff]")
_KEPT_AS_TEXT = re.compile(r"""="(.*)"|'([\d=+\-@].*)""")
_SPREADSHEET_ERROR = re.compile(r"#(N/A|DIV/0!|(REF|VALUE|VALEUR|NUM|NOMBRE|NULL?|SPILL|ERROR)!|(NAME|NOM)\?|##+)")
_GROUPED_BY_SPREADSHEET = re.compile(r"[1-9]\d{0,2}([\xa0\u202f]\d{3})+")
_FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}
_NOT_LETTER_OR_DIGIT = re.compile(r"[\W_]+")


class NumberCell(str):
    """A workbook's number. Its point is always a decimal point."""

    day_zero = date(1899, 12, 30)


class NumberCell1904(NumberCell):
    """A number in a workbook that counts its days from 1904, as Excel for Mac once did."""

    day_zero = date(1904, 1, 1)


class DateCell(str):
    """A workbook's date, in ISO form."""


class GroupedDigits(str):
    """Digits that were grouped with no-break spaces, which is a number format's doing and not a typist's."""


class Unreadable(str):
    """Stands in for a cell, or a whole row, that has no usable value. Its text is the cause."""


Record = tuple[int, list[str]]


class Grid(Protocol):
    """One way to see a file as numbered rows of cells."""

    # None for a sheet, whose cells cannot slip into the next column.
    separator: str | None
    # Whether the row just read ended the file without a line end.
    ended_abruptly: bool

    def records(self) -> Iterator[Record]: ...


def tidy(cell: str) -> str:
    """The text that the person meant: no padding, line breaks or marks that only speak to Excel."""
    if type(cell) is not str:
        if isinstance(cell, Unreadable):
            raise BadValue(str(cell))
        return cell
    if not (cell.isascii() and cell.isprintable()):
        if control := _CONTROL.search(cell):
            cause = _("“{text}” holds an invisible control character (U+{code}). Type it again.")
            raise BadValue(cause.format(text=shown(cell), code=f"{ord(control[0]):04X}"))
        if "\ufffd" in cell:
            cause = _("“{text}” lost a character when it was saved in the wrong encoding. Type it again.")
            raise BadValue(cause.format(text=shown(cell)))
        if _GROUPED_BY_SPREADSHEET.fullmatch(cell):
            return GroupedDigits(" ".join(cell.split()))
        cell = unicodedata.normalize("NFC", _INVISIBLE.sub("", cell).translate(_FULL_WIDTH))
    text = " ".join(cell.split())
    if text[:1] in "='#":
        if _SPREADSHEET_ERROR.fullmatch(text):
            raise BadValue(_("“{text}” is a spreadsheet error, not a value.").format(text=shown(text)))
        if kept := _KEPT_AS_TEXT.fullmatch(text):
            return (kept[1] or kept[2] or "").strip()
    return text


def printable(text: str) -> str:
    """Without the characters that show nothing, and could ring a terminal or turn the words after them around."""
    return text if text.isprintable() else _CONTROL.sub("", _INVISIBLE.sub("", text))


def is_blank(cells: Iterable[str]) -> bool:
    return not _INVISIBLE.sub("", "".join(cells)).strip()


def without_accents(text: str) -> str:
    """Also in lower case, with m³ as m3."""
    if text.isascii():
        return text.lower()
    return "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c)).casefold()


def header_key(text: str) -> str:
    return _NOT_LETTER_OR_DIGIT.sub("", without_accents(text))
