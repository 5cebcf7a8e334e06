"""Moves a due date on: at a customer's request, or because our own debit failed."""

from collections import defaultdict
from datetime import date, timedelta
from decimal import Decimal

from django.conf import settings
from django.db import transaction
from django.db.models import Q, Sum

from accounts.letters import Facts, Part, send_letter
from accounts.models import Due
from accounts.post import NewDue, add_dues, lock_accounts
from accounts.queries import standing_of
from accounts.signals import announce_balances
from billing.models import Bill, Debit, Extension
from core.queries import business_calendar
from tariffs.phrases import Phrase, Refusal, check_date_within
from tariffs.rounding import ZERO


def due_date_now(bill: Bill) -> date:
    latest = Extension.objects.filter(account_id=bill.account_id, first_date=bill.due_date).order_by("id").last()
    return latest.new_date if latest else bill.due_date


def latest_extension_date(bill: Bill) -> date:
    return bill.due_date + timedelta(days=settings.GASBOOK_CHOICES.longest_extension_days)


@transaction.atomic
def extend_due_date(bill: Bill, *, new_date: date, reason: str, on: date, by_id: int | None) -> Extension:
    """All that fell due with the bill moves with it. The frozen bill keeps its printed date."""
    account_id = bill.account_id
    lock_accounts([account_id])
    old_date, last = due_date_now(bill), latest_extension_date(bill)
    check_date_within(new_date, first=max(old_date + timedelta(days=1), on), last=last, field="new_date")
    new_date = business_calendar().business_day_from(new_date)
    replaced = _replaced_by(bill)
    moving = _kept_from_before(bill, replaced, new_date, on)
    for due in Due.objects.filter(account_id=account_id, due_date=old_date):
        moving[old_date, due.entry_id] += due.amount
    if sum(moving.values()) <= 0:
        raise Refusal(Phrase("Nothing falls due on that date."))
    for (day, entry_id), amount in moving.items():
        add_dues([NewDue(account_id, day, -amount), NewDue(account_id, new_date, amount)], on=on, entry_id=entry_id)
    debits = Debit.objects.filter(
        Q(due_date=old_date) | Q(bill__in=replaced, due_date__lt=new_date), account_id=account_id
    )
    debits.filter(state=Debit.State.PLANNED).update(due_date=new_date)
    extension = bill.account.extensions.create(
        first_date=bill.due_date, new_date=new_date, reason=reason, date=on, made_by_id=by_id
    )
    parts: list[Part] = [
        Phrase("We have given you more time to pay this bill. It bears no late payment charge until then."),
        Facts([(Phrase("Bill"), bill.number), (Phrase("New due date"), new_date)]),
    ]
    for day in sorted({debit.due_date for debit in debits.filter(state=Debit.State.FILED)}):
        parts.append(Phrase("Your debit is already with the bank, and will still be taken on {date}.", date=day))
    send_letter(
        bill.account,
        key=f"extension:{extension.pk}",
        title=Phrase("Your new due date"),
        parts=parts,
        on=on,
        by_id=by_id,
    )
    announce_balances([account_id], on=on, since={account_id: min(day for day, _ in moving)})
    return extension


def _replaced_by(bill: Bill) -> list[Bill]:
    return [bill.replaces, *_replaced_by(bill.replaces)] if bill.replaces else []


def _kept_from_before(
    bill: Bill, replaced: list[Bill], new_date: date, on: date
) -> dict[tuple[date, int | None], Decimal]:
    """What a corrected bill still owes on its originals' dates, by date and entry.

    A part that is paid stays where it is: moved on, it would hide the arrears of other bills.
    """
    dues, kept = Due.objects.filter(account_id=bill.account_id), defaultdict[tuple[date, int | None], Decimal](Decimal)
    own = Q(entry=None, due_date__in=[due_date_now(each) for each in replaced])
    if bill.entry_id:
        own |= Q(entry_id=bill.entry_id)
    earlier = dues.filter(own, due_date__lt=new_date).exclude(due_date=due_date_now(bill))
    balance = standing_of(bill.account_id, on).balance
    for day in {due.due_date for due in earlier if due.due_date}:
        nets = dict(earlier.filter(due_date=day).values_list("entry_id").annotate(net=Sum("amount")))
        due_later = dues.exclude(due_date__lte=day).aggregate(net=Sum("amount", default=ZERO))["net"]
        unpaid = min(balance - due_later, sum(nets.values(), ZERO))
        for entry_id, net in nets.items():
            if (amount := min(net, unpaid)) > 0:
                kept[day, entry_id], unpaid = amount, unpaid - amount
    return kept


def postpone_debit(debit: Debit, *, on: date) -> None:
    """What a debit would have paid, had we not spoilt it, falls due with the next bill instead."""
    account_id, bill_due_date = debit.account_id, due_date_now(debit.bill)
    amount = min(debit.amount, standing_of(account_id, on).payable)
    if amount > 0:
        add_dues([NewDue(account_id, bill_due_date, -amount), NewDue(account_id, None, amount)], on=on)
        announce_balances([account_id], on=on, since={account_id: bill_due_date})
