"""Splits a text file into rows and cells, in flat memory."""

import csv
import io
import re
from collections.abc import Iterator
from itertools import chain
from typing import IO

from django.utils.translation import gettext as _

from core.tables import limits
from core.tables.cells import Record, Unreadable
from core.tables.decoding import decoded, find_encoding
from core.tables.problems import BadFile

_SEPARATORS = ",;\t|"
_DECLARED_SEPARATOR = re.compile(r'"?sep=([^\w\r\n"])"?[,;\t]*[\r\n]', re.IGNORECASE)
_DOS_END_OF_FILE = "\x1a"


def text_grids(file: IO[bytes]) -> list["TextGrid"]:
    """The file as each separator would split it. The header tells which one is right."""
    encoding = find_encoding(file)
    declared = _DECLARED_SEPARATOR.match(next(decoded(file, encoding), ""))
    return [TextGrid(file, encoding, separator) for separator in (declared[1] if declared else _SEPARATORS)]


class TextGrid:
    def __init__(self, file: IO[bytes], encoding: str, separator: str) -> None:
        self.separator: str | None = separator
        self.ended_abruptly = False
        self._file = file
        self._encoding = encoding
        self._delimiter = separator
        boundary = rf"{re.escape(separator)}\r\n"
        self._padding_after_quote = re.compile(rf'" +(?![^{boundary}])')
        self._quoted_cell = re.compile(rf'((?<![^{boundary}]) *+"(?:[^"]++|"")*+")(?: +(?![^{boundary}]))?')

    def records(self) -> Iterator[Record]:
        """Each row is numbered by the line that it starts on."""
        row = 1
        on_unended_line = False

        def blocks_of_whole_lines() -> Iterator[str]:
            nonlocal on_unended_line
            rest, open_row, open_length = "", 0, 0
            for text in decoded(self._file, self._encoding):
                open_row, open_length = row, open_length + len(text) if open_row == row else 0
                if open_length > limits.ROW_CHARACTERS:
                    cause = _("The row is longer than the limit of {limit} characters.")
                    raise BadFile.because(cause.format(limit=limits.ROW_CHARACTERS), row)
                text = rest + text
                # A final carriage return waits, in case a line feed follows it.
                end = max(text.rfind("\n"), text.rfind("\r", 0, -1)) + 1
                rest = text[end:]
                yield text[:end]
            on_unended_line = not rest.endswith("\r")
            yield rest.removesuffix(_DOS_END_OF_FILE)

        lines = chain.from_iterable(map(self._lines, blocks_of_whole_lines()))
        reader = csv.reader(lines, delimiter=self._delimiter, skipinitialspace=True, strict=True)
        while True:
            try:
                for cells in reader:
                    last_line = reader.line_num
                    if last_line > row and self._swallows_a_row(cells):
                        cells = [_unclosed_quote()]
                    self.ended_abruptly = on_unended_line
                    yield row, cells
                    row = last_line + 1
                return
            except csv.Error as error:
                yield row, [_cell_too_long() if "field limit" in str(error) else _unclosed_quote()]
                row = reader.line_num + 1

    def _lines(self, block: str) -> io.StringIO:
        if '" ' in block and self._padding_after_quote.search(block):
            # Cell by cell, since a quotation mark and a blank can also stand inside one.
            block = self._quoted_cell.sub(r"\1", block)
        return io.StringIO(block, newline="")

    def _swallows_a_row(self, cells: list[str]) -> bool:
        """Two stray quotes join whole rows into one cell, which leaves every line with a full row's separators."""
        lines = self._delimiter.join(cells).splitlines()
        return len(cells) > 1 and sum(line.count(self._delimiter) >= len(cells) - 1 for line in lines) > 1


def _unclosed_quote() -> Unreadable:
    return Unreadable(_("A quotation mark opens a cell in this row, and does not close at the end of that cell."))


def _cell_too_long() -> Unreadable:
    cause = _("A cell is longer than {limit} characters, or its opening quotation mark is never closed.")
    return Unreadable(cause.format(limit=csv.field_size_limit()))
