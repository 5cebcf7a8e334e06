"""Takes a payment off an account: it bounced, it never was, or it belongs elsewhere (7.2.1)."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal

from django.db import transaction
from django.db.models import Sum

from accounts.dishonour_charge import charge_for_dishonour
from accounts.letters import Facts, Part, send_letter
from accounts.models import Account, Book, Due, Entry
from accounts.next_bill import leave_message
from accounts.post import Movement, NewDue, NewEntry, add_dues, lock_accounts, post_entries
from accounts.queries import standing_of
from accounts.signals import announce_balances
from billing.models import Debit, Method, Payment, Reversal
from billing.payments.closed_accounts import undo_recovery
from billing.payments.post import held_in, suspense_concern
from core.models import WorkItem
from core.work import raise_work_items, resolve_work_items
from tariffs.periods import ONE_DAY
from tariffs.phrases import Dollars, Phrase, Refusal, check_date_within
from tariffs.rounding import ZERO

Kind = Reversal.Kind


@transaction.atomic
def dishonour(
    payment: Payment, *, returned_date: date, reason: str, our_fault: bool, on: date, by_id: int | None = None
) -> None:
    if payment.method == Method.CASH:
        raise Refusal(Phrase("Cash cannot be dishonoured. Cancel the payment if it was entered by mistake."))
    parts = take_back(payment, Kind.DISHONOURED, returned_date, reason=reason, our_fault=our_fault, on=on, by_id=by_id)
    Debit.objects.filter(payment__in=payment.family()).update(state=Debit.State.RETURNED)
    accounts = dict.fromkeys(part.account for part in parts if part.account)
    for position, account in enumerate(accounts):
        amount = sum((part.amount for part in parts if part.account == account), ZERO)
        # One payment earns one fee, however it was shared out.
        tell_of_dishonour(
            account, f"payment:{parts[0].pk}", amount, payment.date, not (our_fault or position), on, by_id
        )


def tell_of_dishonour(
    account: Account, key: str, amount: Decimal, paid_date: date, with_fee: bool, on: date, by_id: int | None
) -> None:
    key = f"dishonoured:{key}:{account.pk}"
    parts: list[Part] = [
        Phrase("Your financial institution did not honour this payment, so we have taken it off your account."),
        Facts([(Phrase("Payment"), Dollars(amount)), (Phrase("Date"), paid_date)]),
    ]
    # The charge and the payment agreement are the distribution tariff's.
    if not account.is_shipper:
        parts += [
            charge_for_dishonour(account.pk, key, on) if with_fee else Phrase("There is no charge to you."),
            Phrase("Please pay it another way. You may also call us to propose a payment agreement (article 9.1)."),
        ]
    send_letter(account, key=key, title=Phrase("A payment was not honoured"), parts=parts, on=on, by_id=by_id)


@transaction.atomic
def cancel_payment(payment: Payment, *, reason: str, on: date, by_id: int | None = None) -> None:
    """For money that never came in, so it is undone on its own date."""
    take_back(payment, Kind.CANCELLED, payment.date, reason=reason, our_fault=True, on=on, by_id=by_id)
    Debit.objects.filter(payment__in=payment.family()).update(state=Debit.State.DROPPED)


@transaction.atomic
def send_back(payment: Payment, *, reason: str, on: date, by_id: int | None = None) -> None:
    _lock([payment])
    _reverse(payment, Kind.SENT_BACK, on, [Movement(Book.CASH, -payment.amount)], reason, False, on, by_id)


def take_back(
    payment: Payment, kind: Reversal.Kind, day: date, *, reason: str, our_fault: bool, on: date, by_id: int | None
) -> list[Payment]:
    """Reverses the money wherever it has been moved since."""
    check_date_within(day, first=payment.date, last=on, field="returned_date")
    parts = list(payment.family().standing().select_related("account")) or [payment]
    _lock(parts)
    for part in parts:
        _reverse(part, kind, day, [Movement(Book.CASH, -part.amount)], reason, our_fault, on, by_id)
    announce_balances({part.account_id for part in parts if part.account_id}, on=on)
    return parts


@transaction.atomic
def move_payment(
    payment: Payment,
    to: Account | None,
    *,
    amount: Decimal | None = None,
    reason: str,
    on: date,
    by_id: int | None = None,
) -> Payment:
    """It counts from the day that it was received. Only what is in suspense can be shared out."""
    amount = amount or payment.amount
    if to == payment.account:
        raise Refusal(Phrase("The payment is already there."), field="account")
    if amount > payment.amount or (payment.account and amount != payment.amount):
        raise Refusal(Phrase("Only a payment in suspense can be moved in parts, up to its amount."), field="amount")
    _lock([payment], *([to.pk] if to else []))
    shares = [(to.pk if to else None, amount), *([(None, payment.amount - amount)] if amount < payment.amount else [])]
    credits = [held_in(account_id, -share) for account_id, share in shares]
    reversal = _reverse(payment, Kind.MOVED, payment.date, credits, reason, True, on, by_id)
    same = {name: getattr(payment, name) for name in ("account_given", "date", "method", "reference", "payer")}
    moved = [
        Payment.objects.create(
            key=f"moved:{payment.pk}:{position}",
            account_id=account_id,
            amount=share,
            origin_id=payment.origin_id or payment.pk,
            entry_id=reversal.entry_id,
            **same,
        )
        for position, (account_id, share) in enumerate(shares)
    ]
    raise_work_items([suspense_concern(p.pk, p.amount, p.date) for p in moved if not p.account_id], on=on)
    touched = [each.pk for each in (payment.account, to) if each]
    announce_balances(touched, on=on, since={to.pk: payment.date} if to else {})
    return moved[0]


def _lock(payments: Sequence[Payment], *other_account_ids: int) -> None:
    lock_accounts([*(each.account_id for each in payments if each.account_id), *other_account_ids])
    ids = list(Payment.objects.select_for_update(no_key=True).filter(pk__in=[p.pk for p in payments]).order_by("id"))
    if Reversal.objects.filter(payment__in=ids).exists():
        raise Refusal(Phrase("This payment has already been reversed or moved."))


def _reverse(
    payment: Payment,
    kind: Reversal.Kind,
    day: date,
    credits: Sequence[Movement],
    reason: str,
    our_fault: bool,
    on: date,
    by_id: int | None,
) -> Reversal:
    account_id = payment.account_id
    # Looking past today takes in a bill that is due today, which this payment was meant for.
    overdue_before = standing_of(account_id, on + ONE_DAY).overdue if account_id else ZERO
    entry_kind = Entry.Kind.PAYMENT_MOVE if kind == Kind.MOVED else Entry.Kind.PAYMENT_REVERSAL
    entry = NewEntry(entry_kind, day, payment.reference, [held_in(account_id, payment.amount), *credits])
    (entry_id,) = post_entries([entry], by_id=by_id)
    if not account_id:
        resolve_work_items(WorkItem.Kind.SUSPENSE, [payment.pk], by_id=by_id, resolution=reason)
    else:
        undo_recovery(payment, on=on)
        if our_fault:
            # Nobody falls into arrears through our mistake: what fell due while it stood is due with the next bill.
            meanwhile = Due.objects.filter(account_id=account_id, due_date__range=(payment.date, on))
            uncovered = standing_of(account_id, on + ONE_DAY).overdue - overdue_before
            grace = max(min(uncovered, meanwhile.aggregate(sum=Sum("amount"))["sum"] or ZERO), ZERO)
            add_dues([NewDue(account_id, None, grace)], on=day, entry_id=entry_id)
        leave_message(key=f"reversal:{payment.pk}", account_id=account_id, message=_message(payment, kind), on=on)
    return Reversal.objects.create(
        payment=payment, kind=kind, date=day, reason=reason, our_fault=our_fault, entry_id=entry_id
    )


def _message(payment: Payment, kind: Reversal.Kind) -> Phrase:
    amount, day = Dollars(payment.amount), payment.date
    if kind in (Kind.DISHONOURED, Kind.RECALLED):
        return Phrase("Adjustment: the bank took back the payment of {amount} of {date}.", amount=amount, date=day)
    return Phrase("Adjustment: the payment of {amount} of {date} was put here by mistake.", amount=amount, date=day)
