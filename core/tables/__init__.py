"""The one reader of CSV, TSV and xlsx tables, as people save them."""

from core.tables.columns import Column, ReadOptions
from core.tables.kinds import Choice, Day, Integer, Kind, Month, Number, Text, YesNo
from core.tables.problems import BadFile, Problem
from core.tables.table import Row, Table, read_table

__all__ = [
    "BadFile",
    "Choice",
    "Column",
    "Day",
    "Integer",
    "Kind",
    "Month",
    "Number",
    "Problem",
    "ReadOptions",
    "Row",
    "Table",
    "Text",
    "YesNo",
    "read_table",
]
