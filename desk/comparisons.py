"""Comparing another system's bills, from a browser or a program, with Gasbook's."""

import io
from collections.abc import Iterator
from datetime import date
from typing import NamedTuple

from accounts.access import Right
from core.bulk import one_snapshot
from core.tables import ReadOptions, read_table
from jobs.changeover.columns import BILLS
from jobs.changeover.compare import DIFFERS, ONLY_IN_FILE, ONLY_IN_GASBOOK, Comparison, Difference
from tariffs.phrases import Phrase, Refusal

# The kind of upload that is compared, and never loaded.
OLD_BILLS = "old_bills"
RIGHT_TO_COMPARE = Right.CONFIGURE


class Findings(NamedTuple):
    same: int
    # Bills, by kind of difference. One bill can differ in several columns, so `total` can be more than their sum.
    bills: dict[str, int]
    total: int
    differences: list[Difference]
    ignored_headers: list[str]


class OldBills(NamedTuple):
    content: bytes
    options: ReadOptions
    first: date | None
    last: date | None
    sample: bool

    def compare(self, *, keep: range) -> Findings:
        """Counts every difference, and keeps only those whose position is wanted."""
        comparison, table = self._comparison(), read_table(io.BytesIO(self.content), BILLS, self.options)
        kept, total = [], 0
        with one_snapshot():
            for difference in comparison.differences(table):
                if total in keep:
                    kept.append(difference)
                total += 1
        bills = {kind: comparison.counts[kind] for kind in (DIFFERS, ONLY_IN_FILE, ONLY_IN_GASBOOK)}
        return Findings(comparison.same, bills, total, kept, list(table.ignored_headers))

    def all_differences(self) -> Iterator[Difference]:
        with one_snapshot():
            yield from self._comparison().differences(read_table(io.BytesIO(self.content), BILLS, self.options))

    def _comparison(self) -> Comparison:
        first, last = self.first or date.min, self.last or date.max
        if first > last:
            raise Refusal(Phrase("The first day is after the last."), field="first")
        return Comparison(first, last, self.sample)
