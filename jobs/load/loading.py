"""One load in progress: its table, and its count of what became of each row."""

from collections import Counter
from dataclasses import dataclass, field
from datetime import date

from core.tables import Row, Table
from core.wording import say
from tariffs.phrases import Refusal

ROWS_IN_A_BATCH = 2000
_SKIPPED_ROWS_KEPT = 1000


@dataclass
class Summary:
    added: int = 0
    skipped: int = 0
    skipped_rows: list[int] = field(default_factory=list)
    # How many rows each remark applies to.
    remarks: Counter[str] = field(default_factory=Counter)
    ignored_headers: list[str] = field(default_factory=list)


@dataclass
class Loading:
    table: Table
    on: date
    by_id: int | None
    summary: Summary = field(default_factory=Summary)

    def add(self, remark: str = "") -> None:
        self.summary.added += 1
        if remark:
            self.summary.remarks[remark] += 1

    def skip(self, row: Row) -> None:
        self.summary.skipped += 1
        if len(self.summary.skipped_rows) < _SKIPPED_ROWS_KEPT:
            self.summary.skipped_rows.append(row.number)

    def refuse(self, row: Row, refusal: Refusal, column: str = "") -> None:
        self.table.refuse(row.number, column or refusal.field or None, say(refusal.explanation))
