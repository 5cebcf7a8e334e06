"""One load in progress: its table, and its count of what became of each row."""

from collections import Counter
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal

from core.bulk import execute
from core.tables import BadFile, Row, Table
from core.wording import say
from tariffs.phrases import Refusal

ROWS_IN_A_BATCH = 2000
_SKIPPED_ROWS_KEPT = 1000
_SIZES_TO_ANALYZE_AT = {5000 * 8**step for step in range(6)}


@dataclass
class Summary:
    added: int = 0
    skipped: int = 0
    skipped_rows: list[int] = field(default_factory=list)
    # How many rows each remark applies to.
    remarks: Counter[str] = field(default_factory=Counter)
    ignored_headers: list[str] = field(default_factory=list)
    # Sums of money, by what they are and their currency.
    totals: dict[str, Decimal] = field(default_factory=dict)
    # The stored payment that each skipped row was taken for.
    repeats: dict[int, int] = field(default_factory=dict)

    def add(self, remark: str = "") -> None:
        self.added += 1
        if remark:
            self.remarks[remark] += 1

    def skip(self, row_number: int, payment_id: int | None = None) -> None:
        self.skipped += 1
        if len(self.skipped_rows) < _SKIPPED_ROWS_KEPT:
            self.skipped_rows.append(row_number)
            if payment_id:
                self.repeats[row_number] = payment_id

    def count(self, label: str, amount: Decimal, currency: str = "CAD") -> None:
        name = f"{label} ({currency})"
        self.totals[name] = self.totals.get(name, 0) + amount


class NotPosted(BadFile):
    """The file was read, and these are its totals, but it cannot be posted."""

    summary: Summary


@dataclass
class Loading:
    table: Table
    on: date
    by_id: int | None
    summary: Summary = field(default_factory=Summary)

    def add(self, remark: str = "") -> None:
        self.summary.add(remark)
        if self.summary.added in _SIZES_TO_ANALYZE_AT:
            # Nothing else can see the new rows, so each batch would be planned as if the tables were still small.
            execute("ANALYZE")

    def skip(self, row: Row) -> None:
        self.summary.skip(row.number)

    def refuse(self, row: Row, refusal: Refusal, column: str = "") -> None:
        self.table.refuse(row.number, column or refusal.field or None, say(refusal.explanation))
