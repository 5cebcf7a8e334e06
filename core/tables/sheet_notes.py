"""Reads from a workbook's XML what calamine leaves out: number formats, errors, formulas and a sheet's extent."""

import posixpath
import re
from array import array
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple
from zipfile import ZipFile

from django.utils.translation import gettext as _

from core.tables import limits
from core.tables.problems import BadFile
from core.tables.xml_steps import Attributes, parse_in_steps

PERCENT = "%"

_BUILT_IN_FORMATS = {"9": "0%", "10": "0.00%"}
_LITERALS = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]')
_ZERO_PADDING = re.compile(r"0{2,40}")
_DIGITS = "0123456789"


class Allowance(NamedTuple):
    unpacked_bytes: int
    cells: int

    @classmethod
    def for_size(cls, size: int) -> "Allowance":
        size = max(size, limits.SMALLEST_SIZE_COUNTED)
        return cls(
            min(size * limits.UNPACKED_BYTES_A_BYTE, limits.UNPACKED_WORKBOOK_BYTES),
            min(size * limits.CELLS_A_BYTE, limits.SHEET_CELLS),
        )

    def check_unpacked(self, size: int) -> None:
        if size > self.unpacked_bytes:
            cause = _("The workbook unpacks to more than {megabytes} MB. Save it as CSV.")
            raise BadFile.because(cause.format(megabytes=self.unpacked_bytes // limits.MEGABYTE))


@dataclass
class SheetNotes:
    """Rows and columns count from 1."""

    # By row and then column: PERCENT, or the zeros that a number is padded to.
    formats: defaultdict[int, dict[int, str]] = field(default_factory=lambda: defaultdict(dict))
    errors: defaultdict[int, list[int]] = field(default_factory=lambda: defaultdict(list))
    formulas: defaultdict[int, list[int]] = field(default_factory=lambda: defaultdict(list))
    # Cells that are merged into one in a row above.
    merged: defaultdict[int, list[int]] = field(default_factory=lambda: defaultdict(list))


class WorkbookParts:
    def __init__(self, archive: ZipFile, allowance: Allowance) -> None:
        self._archive, self._allowance = archive, allowance
        self._names = {name.lower().replace("\\", "/"): name for name in archive.namelist()}
        self.counts_from_1904 = False
        self.sheet_paths: dict[str, str] = {}
        self._read_sheet_list()
        self._formats = self._read_formats()
        self._text_lengths = self._read_shared_texts()

    def notes(self, sheet_name: str) -> SheetNotes:
        scan = _SheetScan(self._formats, self._text_lengths, self._allowance)
        self._walk(self.sheet_paths[sheet_name], scan.visit, scan.leave, scan.text)
        return scan.notes

    def _read_sheet_list(self) -> None:
        targets: dict[str, str] = {}

        def visit(tag: str, attributes: Attributes) -> None:
            if tag == "Relationship":
                targets[attributes["Id"]] = posixpath.normpath(posixpath.join("/xl", attributes["Target"]))[1:]
            elif tag == "workbookPr" and attributes.get("date1904") in ("1", "true"):
                self.counts_from_1904 = True
            elif tag == "sheet" and attributes.get("state", "visible") == "visible":
                (link,) = (value for name, value in attributes.items() if name.endswith(":id"))
                self.sheet_paths[attributes["name"]] = targets[link]

        self._walk("xl/_rels/workbook.xml.rels", visit)
        self._walk("xl/workbook.xml", visit)

    def _read_formats(self) -> dict[str, str]:
        """The styles that change what a number means, by their position."""
        codes = dict(_BUILT_IN_FORMATS)
        format_ids: list[str] = []
        section = ""

        def visit(tag: str, attributes: Attributes) -> None:
            nonlocal section
            if tag in ("numFmts", "cellStyleXfs", "cellXfs", "dxfs"):
                section = tag
            elif (section, tag) == ("numFmts", "numFmt"):
                codes[attributes["numFmtId"]] = attributes.get("formatCode", "")
            elif (section, tag) == ("cellXfs", "xf"):
                format_ids.append(attributes.get("numFmtId", "0"))

        if "xl/styles.xml" in self._names:
            self._walk("xl/styles.xml", visit)
        formats = {}
        for position, format_id in enumerate(format_ids):
            code = _LITERALS.sub("", codes.get(format_id, "")).partition(";")[0]
            if PERCENT in code or _ZERO_PADDING.fullmatch(code):
                formats[str(position)] = PERCENT if PERCENT in code else code
        return formats

    def _read_shared_texts(self) -> "array[int]":
        lengths = array("L")

        def visit(tag: str, attributes: Attributes) -> None:
            if tag == "si":
                lengths.append(0)
            # calamine sets aside room for as many as the file claims.
            if max(len(lengths), int(attributes.get("uniqueCount", 0))) > self._allowance.cells:
                raise ValueError("more texts than cells")

        def count(text: str) -> None:
            if lengths:
                lengths[-1] += len(text)

        if "xl/sharedstrings.xml" in self._names:
            self._walk("xl/sharedStrings.xml", visit, None, count)
        return lengths

    def _walk(
        self,
        path: str,
        visit: Callable[[str, Attributes], None],
        leave: Callable[[str], None] | None = None,
        text: Callable[[str], None] | None = None,
    ) -> None:
        with self._archive.open(self._names[path.lower()]) as part:
            for _step in parse_in_steps(part, visit, leave, text):
                pass


class _SheetScan:
    def __init__(self, formats: dict[str, str], text_lengths: "array[int]", allowance: Allowance) -> None:
        self.notes = SheetNotes()
        self._formats, self._text_lengths, self._allowance = formats, text_lengths, allowance
        self._value, self._shared_length = "", 0
        self._row = self._column = self._height = self._width = self._merged_cells = 0
        self._cell: Attributes = {}

    def visit(self, tag: str, attributes: Attributes) -> None:
        self._value = ""
        if tag == "c":
            self._cell = attributes
            if "r" in attributes:
                self._row, self._column = _position(attributes["r"])
            else:
                self._column += 1
        elif tag in ("v", "is", "f"):
            self._note_content(tag)
        elif tag == "row":
            self._row, self._column = int(attributes.get("r", self._row + 1)), 0
        elif tag == "mergeCell":
            self._note_merge(attributes["ref"])

    def text(self, text: str) -> None:
        self._value += text

    def leave(self, tag: str) -> None:
        # The file holds a text once, and calamine copies it into each cell that names it.
        if tag == "v" and self._cell.get("t") == "s" and self._value:
            self._shared_length += self._text_lengths[int(self._value)]
            self._allowance.check_unpacked(self._shared_length)

    def _note_content(self, tag: str) -> None:
        row, column, kind = self._row, self._column, self._cell.get("t")
        if row > self._height or column > self._width:
            self._height, self._width = max(row, self._height), max(column, self._width)
            # Checked before calamine, which ends the process if it cannot allocate the whole rectangle.
            if self._height * self._width > self._allowance.cells:
                cause = _(
                    "The sheet spans more than {limit} cells. "
                    "Delete any stray cells far from the table, or save it as CSV."
                )
                raise BadFile.because(cause.format(limit=self._allowance.cells), row)
        if kind == "e":
            self.notes.errors[row].append(column)
        elif tag == "f" and kind != "str":
            self.notes.formulas[row].append(column)
        elif number_format := self._formats.get(self._cell.get("s", "0")):
            self.notes.formats[row][column] = number_format

    def _note_merge(self, reference: str) -> None:
        corners = reference.split(":")
        (top, column), (bottom, _right) = _position(corners[0]), _position(corners[-1])
        for row in range(top + 1, min(bottom, self._height) + 1):
            self._merged_cells += 1
            if self._merged_cells > self._height * self._width:
                raise ValueError("merged ranges overlap")
            self.notes.merged[row].append(column)


def _position(reference: str) -> tuple[int, int]:
    letters = reference.rstrip(_DIGITS)
    if len(letters) > 3:
        raise ValueError("not a cell reference")
    return int(reference[len(letters) :]), _column_number(letters)


@cache
def _column_number(letters: str) -> int:
    number = 0
    for letter in letters:
        number = number * 26 + int(letter, 36) - 9
    return number
