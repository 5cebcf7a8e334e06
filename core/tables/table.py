"""Reads a table's rows, and collects what is wrong with them."""

import weakref
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from functools import cache, lru_cache, partial
from pathlib import Path
from typing import IO, Any

from django.utils.translation import gettext as _

from core.tables.body import Body
from core.tables.columns import Column, ReadOptions
from core.tables.date_order import find_date_order
from core.tables.dates import ORDERS
from core.tables.decimal_mark import MARKS, DecimalMark, gather_evidence
from core.tables.delimited import text_grids
from core.tables.header import Header, find_header
from core.tables.kinds import Conventions, Day, Integer, Month, Number, Text
from core.tables.problems import BadFile, BadValue, Problem, ProblemLog, shown
from core.tables.source import open_source
from core.tables.workbook import is_workbook, sheet_grids

_VALUES_CACHED_A_COLUMN = 8192


@dataclass(slots=True)
class Row:
    number: int
    values: dict[str, Any]

    def __getitem__(self, name: str) -> Any:
        return self.values[name]


def read_table(source: Path | IO[bytes], columns: Sequence[Column], options: ReadOptions | None = None) -> "Table":
    """Raises BadFile for a fault of the whole file. The table records the faults of single rows."""
    options = options or ReadOptions()
    if problems := list(_option_problems(columns, options)):
        raise BadFile(problems)
    with ExitStack() as resources:
        file = open_source(source, resources)
        grids = sheet_grids(file, resources) if is_workbook(file) else text_grids(file)
        return Table(find_header(grids, columns, options), columns, options, resources)


class Table:
    """Its rows can be read once. The file closes after the last one, or when the table is closed or dropped."""

    def __init__(self, header: Header, columns: Sequence[Column], options: ReadOptions, resources: ExitStack) -> None:
        self.headers = list(header.titles.values())
        self.ignored_headers = header.ignored
        self._log = ProblemLog()
        self._body = Body(header, columns)
        readers = _cell_readers(self._body, header, columns, options)
        positions = header.positions
        self._readers = [(name, position, readers[name]) for name, position in positions.items()]
        self._constants = {column.name: column.default for column in columns}
        for name, text in options.values.items():
            try:
                self._constants[name] = readers[name](text)
            except BadValue as bad:
                self.refuse(None, name, _("The value given with --set cannot be used. {cause}").format(cause=bad))
        self.raise_problems()
        self._refuse_data_above(header, [column for column in columns if column.name in positions])
        self._closer = weakref.finalize(self, resources.pop_all().close)

    def __iter__(self) -> Iterator[Row]:
        if not self._closer.alive:
            raise RuntimeError("the table was already read or closed")
        try:
            for number, cells, fault in self._body.rows():
                if fault:
                    self.refuse(number, None, fault)
                    continue
                values = self._constants.copy()
                try:
                    for name, position, read in self._readers:
                        values[name] = read(cells[position])
                except BadValue:
                    if not self._body.repeats_header(cells):
                        for name, cause in self._faults(cells):
                            self.refuse(number, name, cause)
                else:
                    yield Row(number, values)
        finally:
            self.close()

    def refuse(self, row: int | None, column: str | None, cause: str) -> None:
        self._log.add(Problem(row, column, cause))

    def raise_problems(self) -> None:
        self._log.raise_any()

    def close(self) -> None:
        self._closer()

    def _faults(self, cells: list[str]) -> Iterator[tuple[str, str]]:
        for name, position, read in self._readers:
            try:
                read(cells[position] if position < len(cells) else "")
            except BadValue as bad:
                yield name, str(bad)

    def _refuse_data_above(self, header: Header, present: Sequence[Column]) -> None:
        """Sorting a sheet can move its header down, and the rows above it must not pass for a title."""
        typed = sum(column.required and not isinstance(column.kind, Text) for column in present)
        # A title such as "Printed, 2013-01-31" would fit a table of one text and one date.
        if typed >= 2 or (typed and sum(column.required for column in present) > 2):
            for row, cells in header.rows_above:
                if not any(self._faults(cells)):
                    cause = _("This row holds data but is above the header, in row {row}. Move the header to the top.")
                    self.refuse(row, None, cause.format(row=header.row))


def _cell_readers(
    body: Body, header: Header, columns: Sequence[Column], options: ReadOptions
) -> dict[str, Callable[[str], Any]]:
    dated = {column.name: column.kind for column in columns if isinstance(column.kind, Day | Month)}
    set_dates = [(0, name, text) for name, text in options.values.items() if name in dated]
    set_date_order = options.date_order or find_date_order(set_dates, dated)
    date_order = options.date_order or find_date_order(body.distinct_cells(dated), dated)
    numeric = [column.name for column in columns if isinstance(column.kind, Number | Integer)]
    evidence = cache(lambda: gather_evidence(body.distinct_cells(numeric)))

    readers: dict[str, Callable[[str], Any]] = {}
    for column in columns:
        if column.name in options.values:
            # Typed by a person, so the way that the file writes its values says nothing about it.
            mark = DecimalMark(column.name, options.decimal, None, lambda: gather_evidence([]))
            conventions = Conventions(set_date_order, mark)
        else:
            mark = DecimalMark(column.name, options.decimal, header.grid.separator, evidence)
            conventions = Conventions(date_order, mark)
        readers[column.name] = lru_cache(_VALUES_CACHED_A_COLUMN, typed=True)(partial(column.read, conventions))
    return readers


def _option_problems(columns: Sequence[Column], options: ReadOptions) -> Iterator[Problem]:
    names = [column.name for column in columns]
    for flag, given in (("--column", options.columns), ("--set", options.values)):
        for name in given:
            if name not in names:
                cause = _("{option} names “{name}”, which is not a column of this table. Its columns are: {columns}.")
                yield Problem(None, None, cause.format(option=flag, name=shown(name), columns=", ".join(names)))
    for name in options.values:
        if options.columns.get(name):
            yield Problem(None, name, _("Both --column and --set name this column. Use only one of them."))
    for flag, value, allowed in (("--date-order", options.date_order, ORDERS), ("--decimal", options.decimal, MARKS)):
        if value and value not in allowed:
            cause = _("{option} must be one of: {choices}.")
            yield Problem(None, None, cause.format(option=flag, choices=", ".join(allowed)))
