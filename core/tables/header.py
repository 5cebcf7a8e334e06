"""Finds the header row, and the place of each column in it."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher
from itertools import islice

from django.utils.translation import gettext as _

from core.tables import limits
from core.tables.cells import Grid, Record, Unreadable, header_key, is_blank
from core.tables.columns import Column, ReadOptions
from core.tables.problems import BadFile, Problem, shown

_NEAR_MISS_SIMILARITY = 0.8
# A name this long is not part of another header by chance, as "unit" is of "unit price".
_DISTINCTIVE_LENGTH = 8
_LONGEST_HEADER = 200
_HEADERS_LISTED = 40


@dataclass(frozen=True)
class Header:
    grid: Grid
    row: int
    cells: list[str]
    # Every position that each column's name was found at.
    matches: dict[str, list[int]]
    rows_above: list[Record]

    @property
    def positions(self) -> dict[str, int]:
        return {name: found[0] for name, found in self.matches.items()}

    @property
    def titles(self) -> dict[int, str]:
        return {position: " ".join(cell.split()) for position, cell in enumerate(self.cells) if not is_blank([cell])}

    @property
    def ignored(self) -> list[str]:
        used = set(self.positions.values())
        return [shown(title) for position, title in self.titles.items() if position not in used]


def find_header(grids: Iterable[Grid], columns: Sequence[Column], options: ReadOptions) -> Header:
    """The first row that names every required column, or else the complaints about the nearest thing to it."""
    needed = {column.name for column in columns if column.required and column.name not in options.values}

    def merit(header: Header) -> tuple[bool, int, bool]:
        return needed <= header.matches.keys() and bool(header.matches), len(header.matches), len(header.titles) > 1

    best: Header | None = None
    for grid in grids:
        for header in _candidates(grid, columns, options):
            if best is None or merit(header) > merit(best):
                best = header
            if merit(header)[0]:
                break
        # Every separator is tried, but the first sheet that fits is taken.
        if best and merit(best)[0] and grid.separator is None:
            break
    if best is None:
        raise BadFile.because(_("The file is empty."))
    if problems := list(_problems(best, columns, options)):
        raise BadFile(problems)
    return best


def _candidates(grid: Grid, columns: Sequence[Column], options: ReadOptions) -> Iterator[Header]:
    above: list[Record] = []
    filled = (record for record in grid.records() if not is_blank(record[1]))
    for row, cells in islice(filled, limits.ROWS_SEARCHED_FOR_HEADER):
        if not is_blank(cells[limits.COLUMNS :]):
            raise BadFile.because(_("The table has more than {limit} columns.").format(limit=limits.COLUMNS), row)
        yield Header(grid, row, cells, _match(cells[: limits.COLUMNS], columns, options), list(above))
        above.append((row, cells[: limits.COLUMNS]))


def _match(cells: list[str], columns: Sequence[Column], options: ReadOptions) -> dict[str, list[int]]:
    keys = [header_key(cell) if len(cell) <= _LONGEST_HEADER else "" for cell in cells]

    def positions_of(spellings: Iterable[str]) -> list[int]:
        wanted = set(map(header_key, spellings))
        return [position for position, key in enumerate(keys) if key and key in wanted]

    matches = {}
    for name, title in options.columns.items():
        # The exact spelling tells apart headers such as "Amount ($)" and "Amount (%)".
        exact = [position for position, cell in enumerate(cells) if cell.strip() == title.strip() != ""]
        matches[name] = exact or positions_of([title])
    taken = {position for found in matches.values() for position in found}
    for column in columns:
        if column.name not in options.columns:
            matches[column.name] = [position for position in positions_of(column.spellings) if position not in taken]
    return {name: found for name, found in matches.items() if found}


def _problems(header: Header, columns: Sequence[Column], options: ReadOptions) -> Iterator[Problem]:
    if isinstance(header.cells[0], Unreadable) and not header.matches:
        yield Problem(header.row, None, str(header.cells[0]))
    elif not header.matches and not options.columns:
        cause = _(
            "No header row was found. The table needs these columns: {columns}. This row holds: {headers}. "
            "Add a header, or match the file’s own with --column NAME=HEADER and --set NAME=VALUE."
        )
        names = ", ".join(column.name for column in columns if column.required and column.name not in options.values)
        yield Problem(header.row, None, cause.format(columns=names, headers=_listed(header.titles.values())))
    else:
        for column in columns:
            if complaint := _complaint(header, column, options):
                yield Problem(header.row, column.name, complaint)


def _complaint(header: Header, column: Column, options: ReadOptions) -> str | None:
    name = column.name
    found = [header.titles[position] for position in header.matches.get(name, [])]
    if name in options.values:
        cause = _("--set gives this column a value, but the file has it too, as “{header}”. Use only one of them.")
        return cause.format(header=shown(found[0])) if found else None
    if len(found) > 1:
        cause = _("More than one header names this column: {headers}. Rename all but one, or choose with --column.")
        return cause.format(headers=_listed(found))
    if found:
        return None
    if title := options.columns.get(name):
        cause = _("--column names the header “{header}”, which the file lacks. Its headers are: {headers}.")
        return cause.format(header=shown(title), headers=_listed(header.titles.values()))
    if column.required:
        cause = _(
            "This required column is missing. The headers found are: {headers}. Name its header with "
            "--column {name}=HEADER, or give every row one value with --set {name}=VALUE."
        )
        return cause.format(name=name, headers=_listed(header.titles.values()))
    if name not in options.columns and (title := _near_miss(header, column)):
        cause = _(
            "The header “{header}” is close to this column’s name. To read it, correct it or use "
            '--column {name}="{header}". To leave it out, use --column {name}="".'
        )
        return cause.format(name=name, header=title)
    return None


def _near_miss(header: Header, column: Column) -> str | None:
    for title in header.ignored:
        key = header_key(title)
        for wanted in map(header_key, column.spellings):
            if (
                SequenceMatcher(None, key, wanted).ratio() >= _NEAR_MISS_SIMILARITY
                or sorted(key) == sorted(wanted)
                or (len(wanted) >= _DISTINCTIVE_LENGTH and wanted in key)
            ):
                return title
    return None


def _listed(titles: Iterable[str]) -> str:
    quoted = [_("“{text}”").format(text=shown(title)) for title in titles]
    return ", ".join(quoted[:_HEADERS_LISTED] + ["…"] * (len(quoted) > _HEADERS_LISTED))
