"""Moves a due date on: at a customer's request, or because our own debit failed."""

from collections import defaultdict
from datetime import date, timedelta
from decimal import Decimal

from django.conf import settings
from django.db import transaction

from accounts.letters import Facts, Part, send_letter
from accounts.models import Due
from accounts.post import NewDue, add_dues, lock_accounts
from accounts.queries import standing_of
from accounts.signals import announce_balances
from billing.models import Bill, Debit, Extension
from core.queries import business_calendar
from tariffs.phrases import Phrase, Refusal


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
    if not (first := max(old_date + timedelta(days=1), on)) <= new_date <= last:
        raise Refusal(Phrase("The date must be from {first} to {last}.", first=first, last=last), field="new_date")
    new_date = business_calendar().business_day_from(new_date)
    by_entry: dict[int | None, Decimal] = defaultdict(Decimal)
    for due in Due.objects.filter(account_id=account_id, due_date=old_date):
        by_entry[due.entry_id] += due.amount
    if sum(by_entry.values()) <= 0:
        raise Refusal(Phrase("Nothing falls due on that date."))
    for entry_id, amount in by_entry.items():
        add_dues(
            [NewDue(account_id, old_date, -amount), NewDue(account_id, new_date, amount)], on=on, entry_id=entry_id
        )
    debits = Debit.objects.filter(account_id=account_id, due_date=old_date)
    debits.filter(state=Debit.State.PLANNED).update(due_date=new_date)
    extension = bill.account.extensions.create(
        first_date=bill.due_date, new_date=new_date, reason=reason, date=on, made_by_id=by_id
    )
    parts: list[Part] = [
        Phrase("We have given you more time to pay this bill. It bears no late payment charge until then."),
        Facts([(Phrase("Bill"), bill.number), (Phrase("New due date"), new_date)]),
    ]
    if debits.filter(state=Debit.State.FILED).exists():
        parts.append(Phrase("Your debit is already with the bank, and will still be taken on {date}.", date=old_date))
    send_letter(
        bill.account,
        key=f"extension:{extension.pk}",
        title=Phrase("Your new due date"),
        parts=parts,
        on=on,
        by_id=by_id,
    )
    announce_balances([account_id], on=on, since={account_id: old_date})
    return extension


def postpone_debit(debit: Debit, *, on: date) -> None:
    """What a debit would have paid, had we not spoilt it, falls due with the next bill instead."""
    account_id, bill_due_date = debit.account_id, due_date_now(debit.bill)
    amount = min(debit.amount, standing_of(account_id, on).payable)
    if amount > 0:
        add_dues([NewDue(account_id, bill_due_date, -amount), NewDue(account_id, None, amount)], on=on)
        announce_balances([account_id], on=on, since={account_id: bill_due_date})
