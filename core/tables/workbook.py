"""Reads an xlsx workbook's sheets as the text that a person sees in them."""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from datetime import date
from decimal import Decimal
from math import isfinite
from typing import IO
from zipfile import ZipFile

from django.utils.translation import gettext as _
from python_calamine import CalamineSheet, CalamineWorkbook

from core.tables import limits
from core.tables.cells import DateCell, NumberCell, NumberCell1904, Record, Unreadable, is_blank
from core.tables.problems import BadFile
from core.tables.sheet_notes import PERCENT, Allowance, SheetNotes, WorkbookParts
from core.tables.source import chunks, size_of, too_large

_ZIP_START = b"PK\x03\x04"
# The container of both old workbooks and encrypted ones.
_COMPOUND_FILE_START = b"\xd0\xcf\x11\xe0"
_DIGITS_KEPT_BY_EXCEL = 15


def is_workbook(file: IO[bytes]) -> bool:
    return next(chunks(file), b"").startswith((_ZIP_START, _COMPOUND_FILE_START))


def sheet_grids(file: IO[bytes], resources: ExitStack) -> Iterator["SheetGrid"]:
    """The visible sheets, each loaded only when it is asked for."""
    if next(chunks(file)).startswith(_COMPOUND_FILE_START):
        cause = _(
            "The workbook is protected by a password, or is in the old xls format. "
            "Save it as xlsx with no password, or as CSV."
        )
        raise BadFile.because(cause)
    if size_of(file) > limits.WORKBOOK_BYTES:
        raise too_large(limits.WORKBOOK_BYTES)
    with _refusing_damage():
        archive = resources.enter_context(ZipFile(file))
        allowance = Allowance.for_size(size_of(file))
        _check_archive(archive, allowance)
        parts = WorkbookParts(archive, allowance)
        file.seek(0)
        workbook = resources.enter_context(CalamineWorkbook.from_filelike(file))
    for name in parts.sheet_paths:
        with _refusing_damage():
            notes = parts.notes(name)
            sheet = workbook.get_sheet_by_name(name)
        yield SheetGrid(sheet, notes, NumberCell1904 if parts.counts_from_1904 else NumberCell)


class SheetGrid:
    separator: str | None = None
    ended_abruptly = False

    def __init__(self, sheet: CalamineSheet, notes: SheetNotes, number_cell: type[NumberCell]) -> None:
        self._sheet = sheet
        self._notes = notes
        self._number_cell = number_cell

    def records(self) -> Iterator[Record]:
        if self._sheet.end is None:
            return
        width = self._sheet.end[1] + 1
        with _refusing_damage():
            # calamine starts at the sheet's first row, but at the first column that is used.
            for row, values in enumerate(self._sheet.iter_rows(), 1):
                formats = self._notes.formats.get(row, {})
                margin = width - len(values)
                cells = [""] * margin + [
                    value if isinstance(value, str) else self._text(value, formats.get(column))
                    for column, value in enumerate(values, margin + 1)
                ]
                self._mark_false_blanks(row, cells)
                yield row, cells

    def _text(self, value: object, number_format: str | None) -> str:
        if isinstance(value, date):
            return DateCell(str(value))
        if isinstance(value, bool):
            return str(value).upper()
        if not isinstance(value, int | float) or not isfinite(value):
            return str(value)
        # Fifteen digits give back the decimal that was typed. Longer whole numbers keep their telltale exponent.
        text = f"{value:.{_DIGITS_KEPT_BY_EXCEL}G}"
        if number_format == PERCENT:
            text = f"{Decimal(text).scaleb(2):f}%"
        elif number_format and text.isdigit():
            text = text.zfill(len(number_format))
        return self._number_cell(text)

    def _mark_false_blanks(self, row: int, cells: list[str]) -> None:
        """calamine gives these cells as empty, and an empty cell would take its column's default."""
        for column in self._notes.errors.get(row, ()):
            _mark(cells, column, _("The cell holds a spreadsheet error, not a value."))
        for column in self._notes.formulas.get(row, ()):
            if column > len(cells) or not cells[column - 1]:
                _mark(cells, column, _("The cell’s formula was never calculated. Open the workbook and save it again."))
        if row in self._notes.merged and not is_blank(cells):
            for column in self._notes.merged[row]:
                _mark(cells, column, _("The cell is merged with the one above. Give each row its own value."))


def _mark(cells: list[str], column: int, cause: str) -> None:
    cells.extend([""] * (column - len(cells)))
    cells[column - 1] = Unreadable(cause)


def _check_archive(archive: ZipFile, allowance: Allowance) -> None:
    if "xl/workbook.xml" not in archive.namelist():
        raise BadFile.because(
            _("The file is an archive or a document, but not an xlsx workbook. Save it as xlsx or CSV.")
        )
    allowance.check_unpacked(sum(part.file_size for part in archive.infolist()))
    if archive.testzip():
        raise ValueError("a part does not match its stated size and checksum")


@contextmanager
def _refusing_damage() -> Iterator[None]:
    try:
        yield
    except BadFile:
        raise
    except BaseException as error:
        # Damage surfaces as almost any error, or as a Rust panic, which is no Exception and cannot be imported.
        if not isinstance(error, Exception) and type(error).__name__ != "PanicException":
            raise
        raise BadFile.because(_("The workbook is damaged or incomplete. Save it again as xlsx or CSV.")) from error
