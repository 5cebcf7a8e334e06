"""What is wrong with a file, and where."""

from collections.abc import Iterable
from dataclasses import dataclass

from django.utils.translation import gettext as _

from core.tables import limits

_LONGEST_QUOTATION = 60


@dataclass(frozen=True)
class Problem:
    row: int | None
    column: str | None
    cause: str

    def __str__(self) -> str:
        if self.row is not None and self.column is not None:
            layout = _("Row {row}, column “{column}”: {cause}")
        elif self.row is not None:
            layout = _("Row {row}: {cause}")
        elif self.column is not None:
            layout = _("Column “{column}”: {cause}")
        else:
            return self.cause
        return layout.format(row=self.row, column=self.column, cause=self.cause)


class BadFile(Exception):
    def __init__(self, problems: Iterable[Problem], total: int | None = None) -> None:
        given = list(problems)
        self.problems = _earliest(given)
        self.total = len(given) if total is None else total
        super().__init__(self.problems, self.total)

    @classmethod
    def because(cls, cause: str, row: int | None = None, column: str | None = None) -> "BadFile":
        return cls([Problem(row, column, cause)])

    def __str__(self) -> str:
        lines = [str(problem) for problem in self.problems]
        if self.total > len(lines):
            summary = _("Only the first {listed} of {total} problems are listed.")
            lines.append(summary.format(listed=len(lines), total=self.total))
        return "\n".join(lines)


class BadValue(Exception):
    """Why one cell cannot be read. The table adds the row and the column."""


class ProblemLog:
    """Counts every problem and keeps those of the earliest rows, in whatever order they come."""

    def __init__(self) -> None:
        self.total = 0
        self._kept: list[Problem] = []

    def add(self, problem: Problem) -> None:
        self.total += 1
        self._kept.append(problem)
        if len(self._kept) > 2 * limits.PROBLEMS_KEPT:
            self._kept = _earliest(self._kept)

    def raise_any(self) -> None:
        if self.total:
            raise BadFile(self._kept, self.total)


def shown(text: str) -> str:
    """A file's own text, made short and safe to print on one line."""
    visible = "".join(c if c.isprintable() else " " if c.isspace() else "�" for c in text[:_LONGEST_QUOTATION])
    return visible + "…" if len(text) > _LONGEST_QUOTATION else visible


def _earliest(problems: list[Problem]) -> list[Problem]:
    return sorted(problems, key=lambda problem: problem.row or 0)[: limits.PROBLEMS_KEPT]
