"""A first look at a file whose columns are not known yet, so that a person can match them."""

from contextlib import ExitStack
from itertools import islice
from typing import IO

from core.tables import limits
from core.tables.cells import is_blank
from core.tables.delimited import text_grids
from core.tables.source import open_source
from core.tables.workbook import is_workbook, sheet_grids

_ROWS_SHOWN = 6
_COLUMNS_SHOWN = 40


def peek(source: IO[bytes]) -> list[list[str]]:
    """The first of the widest rows, taken for the header, and the few rows under it."""
    best: list[list[str]] = []
    with ExitStack() as resources:
        file = open_source(source, resources)
        for grid in sheet_grids(file, resources) if is_workbook(file) else text_grids(file):
            filled = (cells for _, cells in grid.records() if not is_blank(cells))
            rows = [
                [str(cell).strip() for cell in cells[:_COLUMNS_SHOWN]]
                for cells in islice(filled, limits.ROWS_SEARCHED_FOR_HEADER)
            ]
            for position, row in enumerate(rows):
                if not best or _width(row) > _width(best[0]):
                    best = rows[position : position + _ROWS_SHOWN]
    return best


def _width(row: list[str]) -> int:
    return sum(map(bool, row))
