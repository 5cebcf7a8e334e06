"""What a customer must pay, and by when."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from django.db.models import Sum

from accounts.models import DEFERRED, Account
from accounts.queries import standing_of
from billing.debits.files import amounts_to_take
from billing.models import Debit
from collection.cases import Unpaid, shortfall
from collection.models import Agreement
from core.queries import business_calendar
from tariffs.periods import ONE_DAY
from tariffs.rounding import ZERO


class ComingDebit(NamedTuple):
    due_date: date
    amount: Decimal
    is_with_bank: bool


@dataclass
class Owing:
    # The balance, less what a budget plan has put off. It is negative for a credit.
    payable: Decimal
    overdue: Decimal
    # What is unpaid and not overdue yet, soonest first.
    coming: list[tuple[date, Decimal]]
    # What falls due only with the next bill.
    undated: Decimal
    agreement: Agreement | None
    debits: list[ComingDebit]
    # Under a complaint that has no answer yet.
    disputed: Decimal
    # It is off the balance, and still owed.
    written_off: Decimal

    @property
    def to_pay_now(self) -> Decimal:
        """A debit that is with the bank is taken whatever is paid meanwhile."""
        with_bank = sum((each.amount for each in self.debits if each.is_with_bank), ZERO)
        return max(self.overdue - self.disputed - with_bank, ZERO)

    @property
    def counted(self) -> list[tuple[date, Decimal]]:
        """An agreement asks only for its next date."""
        return self.coming[:1] if self.agreement else self.coming

    @property
    def following(self) -> tuple[date, Decimal] | None:
        return next(iter(self.coming[len(self.counted) :]), None)

    @property
    def amount_due(self) -> Decimal:
        return self.overdue + sum((amount for _, amount in self.counted), ZERO)

    @property
    def credit(self) -> Decimal:
        return max(-self.payable, ZERO)

    @property
    def due_date(self) -> date | None:
        return self.coming[0][0] if self.coming else None


def owing(account: Account, on: date) -> Owing:
    standing = standing_of(account.pk, on)
    dues = account.dues.filter(date__lte=on).exclude(due_date__lt=on).exclude(due_date=DEFERRED)
    nets: dict[date | None, Decimal] = dict(dues.values_list("due_date").annotate(net=Sum("amount")))
    undated = max(min(nets.pop(None, ZERO), standing.payable), ZERO)
    days = {day for day in nets if day}
    agreement = account.agreements.filter(state=Agreement.State.KEPT).first()
    unpaid = Unpaid()

    def owed_through(day: date) -> Decimal:
        if agreement:
            return shortfall(agreement, on, unpaid, owed_through=day)
        # Credits settle the oldest due first.
        later = sum((net for due_date, net in nets.items() if due_date and due_date > day), undated)
        return max(standing.payable - later, ZERO)

    if agreement:
        days |= {day for day, _ in agreement.instalments if day >= on}
    so_far = overdue = owed_through(on - ONE_DAY) if agreement else standing.overdue
    coming = []
    for day in sorted(days):
        if (amount := owed_through(day) - so_far) > 0:
            coming.append((day, amount))
            so_far += amount
    disputed = account.complaints.filter(answered_date=None).aggregate(total=Sum("disputed"))["total"] or ZERO
    debits = _coming_debits(account, on)
    return Owing(standing.payable, overdue, coming, undated, agreement, debits, disputed, standing.written_off)


def _coming_debits(account: Account, on: date) -> list[ComingDebit]:
    """One that is not with the bank yet is shown as it would be filed today."""
    debits = list(account.debits.filter(state__in=[Debit.State.PLANNED, Debit.State.FILED]).order_by("due_date", "id"))
    found = [ComingDebit(each.due_date, each.amount, True) for each in debits if each.state == Debit.State.FILED]
    if planned := [each for each in debits if each.state == Debit.State.PLANNED]:
        calendar = business_calendar()
        found += [
            ComingDebit(calendar.business_day_from(max(each.due_date, on)), amount, False)
            for each, amount in zip(planned, amounts_to_take(planned), strict=True)
            if amount
        ]
    return found
