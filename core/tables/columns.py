"""What a caller expects of a table, and what a person says about one file."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from django.utils.translation import gettext as _

from core.tables.cells import tidy
from core.tables.kinds import Conventions, Kind
from core.tables.problems import BadValue


@dataclass(frozen=True)
class Column:
    name: str
    kind: Kind
    required: bool = True
    aliases: Sequence[str] = ()
    default: Any = None
    blank_ok: bool = False

    @property
    def spellings(self) -> tuple[str, ...]:
        return (self.name, *self.aliases)

    def read(self, conventions: Conventions, cell: str) -> Any:
        if text := tidy(cell):
            return self.kind.parse(text, conventions)
        if self.required and not self.blank_ok:
            raise BadValue(_("This value is required, but it is blank."))
        return self.default


@dataclass(frozen=True)
class ReadOptions:
    # The header to read each column from. An empty header says that the file lacks the column.
    columns: Mapping[str, str] = field(default_factory=dict)
    # One value for every row, for each column that the file lacks.
    values: Mapping[str, str] = field(default_factory=dict)
    date_order: str | None = None
    decimal: str | None = None
