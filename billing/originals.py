"""A bill that is about to be replaced, and what its replacement inherits."""

from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from accounts.charges import charge_kind
from accounts.models import Due, Entry, Posting
from accounts.post import Movement, NewDue, NewEntry
from billing.models import Bill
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
            if amount := min(due.amount, left):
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
    for due in of_accounts.filter(entry_id__in=entry_ids).order_by("due_date"):
        dues[due.entry_id].append(NewDue(due.account_id, due.due_date, due.amount))
    return {bill.pk: Original(bill, movements[bill.entry_id], dues[bill.entry_id]) for bill in bills}
