"""Finds the one order of day, month and year that fits all of a file's dates."""

from collections.abc import Iterable, Mapping
from itertools import combinations
from typing import NamedTuple

from django.utils.translation import gettext as _

from core.tables.cells import tidy
from core.tables.dates import ANY_ORDER, ORDERS, Readings
from core.tables.kinds import Day, Month
from core.tables.problems import BadFile, BadValue, shown


class _Example(NamedTuple):
    row: int
    column: str
    text: str
    readings: Readings


def find_date_order(cells: Iterable[tuple[int, str, str]], kinds: Mapping[str, Day | Month]) -> str:
    possible = list(ORDERS)
    ruled_out_by: dict[str, _Example] = {}
    disagreements: dict[tuple[str, str], _Example] = {}
    for row, column, cell in cells:
        try:
            text = tidy(cell)
            readings = kinds[column].readings(text)
        except BadValue:
            # Reported with its row when the table is read.
            continue
        if ANY_ORDER in readings:
            continue
        example = _Example(row, column, text, readings)
        if not any(order in readings for order in possible):
            raise _mixed(example, ruled_out_by[next(iter(readings))])
        ruled_out_by |= {order: example for order in possible if order not in readings}
        possible = [order for order in possible if order in readings]
        for one, other in combinations(possible, 2):
            if readings[one] != readings[other]:
                disagreements.setdefault((one, other), example)
    for pair in combinations(possible, 2):
        if pair in disagreements:
            raise _both_ways(disagreements[pair], *pair)
    return possible[0]


def _mixed(example: _Example, earlier: _Example) -> BadFile:
    cause = _(
        "The file mixes date orders: “{text}” cannot be in the same order as “{other}” in row {row}. "
        "Correct the dates, or name the right order with --date-order to list those that do not fit."
    )
    return _at(example, cause.format(text=shown(example.text), other=shown(earlier.text), row=earlier.row))


def _both_ways(example: _Example, one: str, other: str) -> BadFile:
    cause = _(
        "The dates in this file read both ways: “{text}” is {one_date} with --date-order {one}, "
        "and {other_date} with --date-order {other}. Say which is meant."
    )
    dates = {"one_date": example.readings[one], "other_date": example.readings[other]}
    return _at(example, cause.format(text=shown(example.text), one=one, other=other, **dates))


def _at(example: _Example, cause: str) -> BadFile:
    # A value given with --set has no row.
    return BadFile.because(cause, example.row or None, example.column)
