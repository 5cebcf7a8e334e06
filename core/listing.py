"""The table of a list page, and columns that show on screen in the reader's style and export as plain values."""

from collections.abc import Callable, Iterator
from typing import Any

import django_filters
import django_tables2 as tables
from django_tables2.rows import BoundRow

from core import wording
from core.forms import DayField

_FIGURE = {"cell": {"class": "figure-cell"}}


class Listing(tables.Table):  # type: ignore[misc]
    def paginate(self, *args: Any, per_page: int, **options: Any) -> Any:
        # The size comes from the address, so it needs a ceiling.
        return super().paginate(*args, per_page=min(max(per_page, 1), 200), **options)

    def streamed_values(self) -> Iterator[list[Any]]:
        columns = [column for column in self.columns if not column.column.exclude_from_export]
        yield [column.header for column in columns]
        for record in self.data.data.iterator(1000):
            row = BoundRow(record, table=self)
            yield [row.get_cell_value(column.name) for column in columns]


class Written(tables.Column):  # type: ignore[misc]
    def __init__(self, heading: Any, write: Callable[[Any], str], **options: Any) -> None:
        super().__init__(verbose_name=heading, **options)
        self._write = write

    def render(self, value: Any) -> str:
        return self._write(value)

    def value(self, value: Any) -> Any:
        return value


def day_column(heading: Any, **options: Any) -> Written:
    return Written(heading, wording.day, **options)


def money_column(heading: Any, **options: Any) -> Written:
    return Written(heading, wording.money, attrs=_FIGURE, **options)


def number_column(heading: Any, **options: Any) -> Written:
    return Written(heading, wording.number, attrs=_FIGURE, **options)


class DayFilter(django_filters.DateFilter):  # type: ignore[misc]
    field_class = DayField
