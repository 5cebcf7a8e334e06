"""Compares another system's bills with Gasbook's: one pass over each, both in order of account."""

import heapq
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date, timedelta
from decimal import Decimal
from itertools import groupby
from operator import itemgetter
from typing import Any, NamedTuple

from django.db.models import F
from django.db.models.functions import Collate
from django.utils.translation import gettext as _

from billing.models import Bill, BillStatus
from core.batches import grouped_batches
from core.tables import Table
from jobs.load.loading import ROWS_IN_A_BATCH
from tariffs.periods import ONE_DAY

Figure = date | Decimal | None
Figures = dict[str, Any]

DIFFERS, ONLY_IN_FILE, ONLY_IN_GASBOOK = "differs", "only_in_file", "only_in_gasbook"
_DATES = ("start", "end", "bill_date", "due_date")
_COMPARED = (*_DATES, "volume_m3", "subtotal", "gst", "qst", "taxes", "total", "amount_due")
# Under half a cycle, so that a bill is never taken for its neighbour.
_MOST_DAYS_APART = 10


class Difference(NamedTuple):
    account: str
    kind: str
    row: int | None
    bill: str | None
    date: date
    column: str
    theirs: Figure
    ours: Figure
    # Ours less theirs. For dates, in days.
    gap: Decimal


@dataclass
class Comparison:
    # These narrow which of Gasbook's bills the file is expected to hold.
    first_date: date = date.min
    last_date: date = date.max
    only_its_accounts: bool = False
    # How many bills are the same, and how many of each kind of difference.
    same: int = 0
    counts: Counter[str] = field(default_factory=Counter)

    def differences(self, table: Table) -> Iterator[Difference]:
        """A bad file raises BadFile before the first."""
        both = heapq.merge(_their_bills(table), _our_bills(), key=itemgetter("account"))
        for _account, group in groupby(both, itemgetter("account")):
            bills = list(group)
            theirs, ours = [each for each in bills if "row" in each], [each for each in bills if "row" not in each]
            if theirs or not self.only_its_accounts:
                yield from sorted(self._of_account(theirs, ours), key=lambda difference: difference.date)

    def _of_account(self, theirs: Sequence[Figures], ours: Sequence[Figures]) -> Iterator[Difference]:
        pairs = _paired(theirs, ours)
        for their in theirs:
            if not (our := pairs.get(their["row"])):
                self.counts[ONLY_IN_FILE] += 1
                yield _difference(ONLY_IN_FILE, "total", their, {})
            elif names := _unequal(their, our):
                self.counts[DIFFERS] += 1
                yield from (_difference(DIFFERS, name, their, our) for name in names)
            else:
                self.same += 1
        paired = {our["number"] for our in pairs.values()}
        for our in ours:
            expected = our["status"] == BillStatus.ISSUED and self.first_date <= our["bill_date"] <= self.last_date
            if expected and our["number"] not in paired:
                self.counts[ONLY_IN_GASBOOK] += 1
                yield _difference(ONLY_IN_GASBOOK, "total", {}, our)


def _their_bills(table: Table) -> Iterator[Figures]:
    # Sorting reads the whole file, so every problem is known by the first batch.
    for batch in grouped_batches(_dated_rows(table), itemgetter("account"), ROWS_IN_A_BATCH):
        table.raise_problems()
        for bills in batch.values():
            yield from bills
    table.raise_problems()


def _dated_rows(table: Table) -> Iterator[Figures]:
    for row in table:
        bill = row.values | {"row": row.number, "end": row["end"] or (row["last_day"] and row["last_day"] + ONE_DAY)}
        if row["last_day"] and bill["end"] != row["last_day"] + ONE_DAY:
            table.refuse(row.number, "last_day", _("A period's last day is the day before its end."))
        elif not (bill["end"] or bill["bill_date"]):
            table.refuse(row.number, "bill_date", _("Give the bill's date, or the end of its period."))
        elif bill["start"] and bill["end"] and bill["end"] <= bill["start"]:
            table.refuse(row.number, "end", _("A period must end after it starts."))
        else:
            yield bill


def _our_bills() -> Iterator[Figures]:
    names = ("number", "status", "bill_date", "due_date", "volume_m3", "subtotal", "gst", "qst", "total", "amount_due")
    named = {"of": F("account__number"), "start": F("period_start"), "end": F("period_end")}
    # "C" sorts text as Python does.
    bills = Bill.objects.order_by(Collate("account__number", "C"), "sequence").values(*names, **named)
    for bill in bills.iterator(ROWS_IN_A_BATCH):
        yield {**bill, "account": bill["of"], "taxes": bill["gst"] + bill["qst"]}


def _paired(theirs: Sequence[Figures], ours: Sequence[Figures]) -> dict[int, Figures]:
    """By row. The nearest in date go together, then the most alike. A replaced bill pairs only with its equal."""
    by_day = defaultdict(list)
    for our in ours:
        for name in ("end", "bill_date"):
            by_day[name, our[name]].append(our)
    pairs: dict[int, Figures] = {}
    taken = set()
    for days in range(_MOST_DAYS_APART + 1):
        candidates = []
        for their in (each for each in theirs if each["row"] not in pairs):
            name = "end" if their["end"] else "bill_date"
            for day in {their[name] - timedelta(days), their[name] + timedelta(days)}:
                for our in by_day.get((name, day), ()):
                    replaced = our["status"] == BillStatus.REPLACED
                    if not replaced or their["total"] == our["total"]:
                        rank = (their["total"] != our["total"], len(_unequal(their, our)), replaced)
                        candidates.append(((*rank, their["row"], our["number"]), their, our))
        for _rank, their, our in sorted(candidates, key=itemgetter(0)):
            if their["row"] not in pairs and our["number"] not in taken:
                pairs[their["row"]] = our
                taken.add(our["number"])
    return pairs


def _unequal(their: Figures, our: Figures) -> list[str]:
    return [name for name in _COMPARED if their[name] is not None and their[name] != our[name]]


def _difference(kind: str, name: str, their: Figures, our: Figures) -> Difference:
    theirs, ours, either = their.get(name), our.get(name), our or their
    if name in _DATES:
        gap = Decimal((ours - theirs).days if ours and theirs else 0)
    else:
        theirs = None if theirs is None else round(theirs, 2)
        gap = Decimal(ours or 0) - (theirs or 0)
    day = either["bill_date"] or either["end"]
    return Difference(either["account"], kind, their.get("row"), our.get("number"), day, name, theirs, ours, gap)
