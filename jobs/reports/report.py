"""What a report is made of, and one pass over it."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import Any, NamedTuple

from django.db import connection
from django.db.models import Sum

from accounts.models import Posting
from tariffs.rounding import ZERO

Row = dict[str, Any]


class Span(NamedTuple):
    """Both days are included."""

    first: date
    last: date


class Column(NamedTuple):
    name: str
    label: Any
    # "money", "volume" and "count" are added up. The others are "text", "day" and "account".
    kind: str = "money"
    # The words for a column of codes.
    choices: Mapping[str, Any] | None = None

    @property
    def is_figure(self) -> bool:
        return self.kind in ("money", "volume", "count")


class Tie(NamedTuple):
    label: Any
    report: Decimal
    ledger: Decimal


@dataclass(frozen=True)
class Report:
    title: Any
    lead: Any
    columns: Sequence[Column]
    rows: Callable[[Span], Iterator[Row]]
    ties: Callable[[Span, Mapping[str, Decimal]], list[Tie]]
    # The chart has a bar for each of these columns, or, with `chart_by`, for each value of that column.
    charted: Sequence[str]
    chart_by: str = ""
    # What it covers unless told: "day", "month", or "all" for a position as of one day.
    covers: str = "month"

    def span(self, first: date | None, last: date) -> Span:
        usual = {"day": last, "month": last.replace(day=1)}.get(self.covers)
        return Span(first or usual, last) if usual else Span(date.min, last)


@dataclass
class Result:
    rows: list[Row] = field(default_factory=list)
    count: int = 0
    totals: dict[str, Decimal] = field(default_factory=dict)
    bars: dict[Any, Decimal] = field(default_factory=lambda: defaultdict(Decimal))
    ties: list[Tie] = field(default_factory=list)


def run_report(report: Report, span: Span, *, keep: range) -> Result:
    """Adds up every row, and keeps only those whose position is wanted."""
    result = Result(totals={c.name: ZERO if c.kind != "count" else Decimal(0) for c in report.columns if c.is_figure})
    for position, row in enumerate(report.rows(span)):
        result.count += 1
        if position in keep:
            result.rows.append(row)
        for name in result.totals:
            result.totals[name] += row[name]
        for name in report.charted:
            result.bars[row[report.chart_by] if report.chart_by else name] += row[name]
    result.ties = report.ties(span, result.totals)
    return result


def select(sql: str, **parameters: Any) -> Iterator[Row]:
    with connection.chunked_cursor() as cursor:
        cursor.execute(sql, parameters)
        for row in cursor:
            yield dict(zip((column.name for column in cursor.description), row, strict=True))


def ledger_total(span: Span, **conditions: Any) -> Decimal:
    return Posting.objects.filter(date__range=span, **conditions).aggregate(total=Sum("amount"))["total"] or ZERO
