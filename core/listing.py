"""The table of a list page, and columns that show on screen in the reader's style and export as plain values."""

from collections.abc import Callable, Iterator
from typing import Any

import django_filters
import django_tables2 as tables
from django import forms
from django.urls import reverse
from django.utils.html import format_html
from django.utils.translation import gettext_lazy as _
from django_tables2.rows import BoundRow

from core import wording
from core.forms import DayField
from core.sections import link

FIGURE = {"cell": {"class": "figure-cell"}}


class Listing(tables.Table):  # type: ignore[misc]
    def paginate(self, *args: Any, per_page: int, **options: Any) -> Any:
        # The size comes from the address, so it needs a ceiling.
        return super().paginate(*args, per_page=min(max(per_page, 1), 200), **options)

    def cells_by_row(self) -> Iterator[list[tuple[str, Any]]]:
        """Each cell with its attributes, which are written once for a whole column."""
        columns = list(self.columns)
        attributes = [format_html('data-label="{}" {}', each.header, each.attrs["td"].as_html()) for each in columns]
        for row in self.paginated_rows:
            yield [(written, row.get_cell(each.name)) for written, each in zip(attributes, columns, strict=True)]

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


class ActionColumn(tables.Column):  # type: ignore[misc]
    """A link on each row. It is not exported."""

    def __init__(self, label: Any, url_name: str, *, key: str = "pk", when: Callable[[Any], Any] = bool) -> None:
        super().__init__(_("Actions"), accessor=key, orderable=False, exclude_from_export=True, attrs=FIGURE)
        self._label, self._url_name, self._when = label, url_name, when

    def render(self, value: int, record: Any) -> str:
        return link(None, self._label, reverse(self._url_name, args=[value])) if self._when(record) else ""


def day_column(heading: Any, **options: Any) -> Written:
    return Written(heading, wording.day, **options)


def money_column(heading: Any, **options: Any) -> Written:
    return Written(heading, wording.money, attrs=FIGURE, **options)


def number_column(heading: Any, **options: Any) -> Written:
    return Written(heading, wording.number, attrs=FIGURE, **options)


class DayFilter(django_filters.DateFilter):  # type: ignore[misc]
    field_class = DayField


class IdFilter(django_filters.Filter):  # type: ignore[misc]
    field_class = forms.IntegerField


def by_ids(*names: str, **paths: str) -> type[django_filters.FilterSet]:
    """Filters that take the ids of related records."""
    lookups = {name: name for name in names} | paths
    return type(
        "ByIds",
        (django_filters.FilterSet,),
        {name: IdFilter(path, distinct=path != name) for name, path in lookups.items()},
    )


class _WithoutRepeat(forms.Select):
    """The default state may be named in an address, but the menu lists it once."""

    def optgroups(self, name: str, value: Any, attrs: Any = None) -> Any:
        groups = super().optgroups(name, value, attrs)
        return [groups[0], *(group for group in groups[1:] if group[1][0]["label"] != groups[0][1][0]["label"])]


class OpenByDefault(django_filters.ChoiceFilter):  # type: ignore[misc]
    """Shows what is open until another state, or all of them, is chosen."""

    def __init__(self, label: Any, states: Any, *, default: str = "open") -> None:
        choices = dict(states)
        super().__init__(
            label=label,
            empty_label=choices[default],
            choices=[*choices.items(), ("all", _("All"))],
            widget=_WithoutRepeat,
        )
        self._default = default

    def filter(self, rows: Any, chosen: str) -> Any:
        return rows if chosen == "all" else rows.filter(**{self.field_name: chosen or self._default})
