"""The rows under the header, and whether each one's cells line up with it."""

import re
from collections.abc import Collection, Iterator, Sequence
from itertools import islice

from django.utils.translation import gettext as _

from core.tables.cells import Record, Unreadable, header_key, is_blank
from core.tables.columns import Column
from core.tables.header import Header
from core.tables.kinds import Number

_ROWS_SAMPLED_FOR_WIDTH = 100
_DISTINCT_CELLS_REMEMBERED = 50_000
_SPLIT_NUMBER = re.compile(r"[^.,]*\d,\d[\d.]*\W*")


class Body:
    def __init__(self, header: Header, columns: Sequence[Column]) -> None:
        self._header = header
        self._grid = header.grid
        self._positions = positions = header.positions
        self._title_keys = {position: header_key(header.cells[position]) for position in positions.values()}
        self._width = max(header.titles) + 1
        present = [column for column in columns if column.name in positions]
        required = {positions[column.name] for column in present if column.required}
        self._required_width = max(required, default=-1) + 1
        # Where the second half of a number could slip into the next column unnoticed.
        self._splittable = [
            positions[column.name]
            for column in present
            if isinstance(column.kind, Number) and positions[column.name] + 1 not in required
        ]
        # Some exports end every row but the header with a separator.
        sampled = (len(cells) for _row, cells in islice(self._records(), _ROWS_SAMPLED_FOR_WIDTH))
        self._usual_width = min(sampled, default=0)

    def rows(self) -> Iterator[tuple[int, list[str], str | None]]:
        """Each row, filled out to the header's width, with the reason if its cells do not line up."""
        full_rows = short_rows = 0
        for row, cells in self._records():
            if len(cells) == self._width > 1:
                full_rows += 1
                yield row, cells, None
                continue
            fault = self._fault(cells, after_only_full_rows=full_rows > 0 and not short_rows)
            short_rows += len(cells) < self._width
            yield row, cells + [""] * (self._width - len(cells)), fault

    def distinct_cells(self, names: Collection[str]) -> Iterator[tuple[int, str, str]]:
        """The row, column and text of the cells in these columns, leaving out most repeats."""
        columns: list[tuple[str, int, set[str]]] = [(n, p, set()) for n, p in self._positions.items() if n in names]
        if not columns:
            return
        for row, cells, fault in self.rows():
            for name, position, seen in columns:
                if not fault and (cell := cells[position]) not in seen:
                    if len(seen) > _DISTINCT_CELLS_REMEMBERED:
                        seen.clear()
                    seen.add(cell)
                    yield row, name, cell

    def repeats_header(self, cells: list[str]) -> bool:
        """However it is spelled, as when two exports are pasted together."""
        return all(
            position < len(cells) and header_key(cells[position]) == key for position, key in self._title_keys.items()
        )

    def _records(self) -> Iterator[Record]:
        header_row, header_cells = self._header.row, self._header.cells
        for record in self._grid.records():
            row, cells = record
            if row > header_row and cells and (cells[0].isalnum() or not is_blank(cells)) and cells != header_cells:
                yield record

    def _fault(self, cells: list[str], *, after_only_full_rows: bool) -> str | None:
        if self._grid.separator is None:
            return None
        if isinstance(cells[0], Unreadable):
            return str(cells[0])
        if len(cells) < self._width and self._grid.ended_abruptly and after_only_full_rows:
            cause = _("The file ends partway through this row, after {found} of {expected} cells. It may be cut short.")
        elif len(cells) < self._required_width:
            cause = _("The row has only {found} of the header’s {expected} cells.")
        elif len(cells) > self._width and self._overflows(cells):
            cause = _(
                "The row has {found} cells, but the header has {expected}. Put quotation marks around any value "
                "that holds the separator, such as a number with a decimal comma."
            )
        else:
            return None
        return cause.format(found=len(cells), expected=self._width)

    def _overflows(self, cells: list[str]) -> bool:
        if not is_blank(cells[self._width :]):
            return True
        if len(cells) <= len(self._header.cells):
            return False
        # The surplus is blank, but a stray separator may have pushed a blank last cell out there.
        return len(cells) > self._usual_width or (
            self._grid.separator == ","
            and any(_SPLIT_NUMBER.fullmatch(",".join(cells[position : position + 2])) for position in self._splittable)
        )
