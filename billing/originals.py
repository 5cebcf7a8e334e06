"""A bill that is about to be replaced, and what its replacement inherits."""

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from django.db.models import Sum

from accounts.charges import charge_kind
from accounts.models import DEFERRED, Due, Entry, Posting
from accounts.post import Movement, NewDue, NewEntry
from billing.drafts import Draft
from billing.models import Bill
from tariffs.corrections import TIME_BARRED, PriceChange, time_barred_lines
from tariffs.lines import Line
from tariffs.rounding import ZERO


@dataclass
class Original:
    bill: Bill
    movements: list[Movement]
    dues: list[NewDue]

    @property
    def fees(self) -> list[Line]:
        return [line for line in self.bill.priced_lines if charge_kind(line.code).is_fee]

    @property
    def deferred(self) -> Decimal:
        return sum((due.amount for due in self.dues if due.due_date == DEFERRED), ZERO)

    def reversal(self, on: date) -> NewEntry:
        return NewEntry(
            Entry.Kind.BILL_REVERSAL,
            on,
            self.bill.number,
            [movement._replace(amount=-movement.amount) for movement in self.movements],
            [due._replace(amount=-due.amount) for due in self.dues],
            reverses_id=self.bill.entry_id,
        )

    def dues_kept(self, new_total: Decimal) -> list[NewDue]:
        """What was already billed keeps its due date. A decrease comes off the latest first."""
        kept, left = [], max(new_total, ZERO)
        for due in self.dues:
            if due.due_date != DEFERRED and (amount := min(due.amount, left)):
                kept.append(due._replace(amount=amount))
                left -= amount
        return kept


def originals(bill_ids: Collection[int]) -> dict[int, Original]:
    bills = list(Bill.objects.filter(pk__in=bill_ids).defer("snapshot"))
    entry_ids = [bill.entry_id for bill in bills if bill.entry_id]
    movements: dict[int | None, list[Movement]] = defaultdict(list)
    for posting in Posting.objects.filter(entry_id__in=entry_ids).order_by("position"):
        movements[posting.entry_id].append(Movement(posting.book, posting.amount, posting.account_id))
    dues: dict[int | None, list[NewDue]] = defaultdict(list)
    of_accounts = Due.objects.filter(account_id__in={bill.account_id for bill in bills})
    by_date = of_accounts.filter(entry_id__in=entry_ids).values_list("entry_id", "account_id", "due_date")
    for entry_id, account_id, due_date, amount in (
        by_date.annotate(net=Sum("amount")).exclude(net=0).order_by("due_date")
    ):
        dues[entry_id].append(NewDue(account_id, due_date, amount))
    return {bill.pk: Original(bill, movements[bill.entry_id], dues[bill.entry_id]) for bill in bills}


def within_three_years(drafts: Sequence[Draft], replaced: Mapping[int, Original], on: date) -> list[Draft]:
    """The drafts, less what article 6.1.4 does not let a correction charge."""
    changes: dict[tuple[int, bool], dict[int, PriceChange]] = defaultdict(dict)
    for position, draft in enumerate(drafts):
        if draft.replaces_id and draft.gas:
            old = [line for line in replaced[draft.replaces_id].bill.priced_lines if not charge_kind(line.code).is_fee]
            barred = -sum((line.amount for line in old if line.code == TIME_BARRED), ZERO)
            change = sum(line.amount for line in draft.lines) - sum(line.amount for line in old) - barred
            changes[draft.account_id, draft.excepted][position] = PriceChange(draft.gas.period, change, barred)
    limited = list(drafts)
    for (_, excepted), own in changes.items():
        for position, line in zip(own, time_barred_lines(list(own.values()), on=on, excepted=excepted), strict=True):
            if line:
                limited[position] = drafts[position]._replace(lines=[*drafts[position].lines, line])
    return limited
