"""Writes CSV that a spreadsheet opens as text and figures, never as formulas."""

import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from decimal import Decimal

# A spreadsheet set to French splits at semicolons and misses the quotation marks, so a cell can also start mid-text.
_BEFORE_A_FORMULA = re.compile(r'^(?=\s*[=+\-@\t\r\n＝＋－＠])|(?<=[;\t\r\n])(?="*[=+\-@])')


def csv_lines(header: Sequence[str], rows: Iterable[Iterable[object]]) -> Iterator[str]:
    yield _line(header)
    for row in rows:
        yield _line(row)


def _line(values: Iterable[object]) -> str:
    buffer = io.StringIO()
    csv.writer(buffer).writerow(map(_cell, values))
    return buffer.getvalue()


def _cell(value: object) -> str:
    match value:
        case None:
            return ""
        case bool():
            return "true" if value else "false"
        case Decimal():
            return f"{value:f}"
        case int():
            return str(value)
        case date():
            return value.isoformat()
    return _BEFORE_A_FORMULA.sub("'", str(value))
