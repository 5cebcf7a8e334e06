"""Payments at the counter and by mail, their receipts, and the clerk's daily batch."""

import uuid
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from django.db import transaction
from django.db.models import Q, Sum
from django.utils import timezone

from accounts.letters import Facts, Part, send_letter
from accounts.models import Account, Book, Entry
from accounts.post import Movement, NewEntry, post_entries
from accounts.queries import standing_of
from billing.models import CashBatch, Method, Payment, Reversal
from billing.payments.post import NewPayment, post_one
from core.models import Letter, WorkItem
from core.work import Concern, raise_work_items, resolve_work_items
from tariffs.periods import months_after
from tariffs.phrases import Dollars, Phrase, Refusal, check_date_within
from tariffs.rounding import ZERO

METHODS = {Method.CASH: Phrase("Cash"), Method.CHEQUE: Phrase("Cheque"), Method.MONEY_ORDER: Phrase("Money order")}
_MONTHS_BACK = 6


class Takings(NamedTuple):
    cash: Decimal
    cheques: Decimal


@transaction.atomic
def take_payment(
    account: Account | None,
    *,
    amount: Decimal,
    method: str,
    received_date: date,
    reference: str = "",
    payer: str = "",
    send_receipt: bool = False,
    on: date,
    by_id: int,
) -> Payment:
    earliest = months_after(on, -_MONTHS_BACK)
    check_date_within(received_date, first=earliest, last=on, field="received_date")
    batch = _open_batch(by_id, on)
    number, key = account.number if account else "", f"counter:{uuid.uuid4().hex}"
    new = NewPayment(number, received_date, amount, reference, method=method, payer=payer, batch_id=batch.pk, key=key)
    payment = post_one(new, on=on, by_id=by_id)
    if account:
        _write_receipt(payment, account, send_receipt, on, by_id)
    return payment


def receipt_of(payment: Payment) -> Letter | None:
    return Letter.objects.filter(key=f"receipt:{payment.pk}").defer("pdf").first()


def takings(batch: CashBatch) -> Takings:
    cancelled = Reversal.objects.filter(kind=Reversal.Kind.CANCELLED)
    entered = batch.payments.exclude(reversal__in=cancelled).exclude(parts__reversal__in=cancelled)
    in_cash = Q(method=Method.CASH)
    sums = entered.aggregate(cash=Sum("amount", filter=in_cash), cheques=Sum("amount", filter=~in_cash))
    return Takings(sums["cash"] or ZERO, sums["cheques"] or ZERO)


@transaction.atomic
def balance_batch(batch: CashBatch, counted: Takings, *, reason: str = "", may_accept: bool, by_id: int) -> None:
    batch.refresh_from_db(from_queryset=CashBatch.objects.select_for_update(no_key=True))
    if batch.balanced_at:
        raise Refusal(Phrase("This batch is already balanced."))
    entered = takings(batch)
    for field, found, expected in zip(("counted_cash", "counted_cheques"), counted, entered, strict=True):
        if found != expected and not (may_accept and reason):
            why = Phrase(
                "The batch holds {expected}, which is {difference} from your count. Enter what is missing, or cancel "
                "what is wrong. Only an admin other than the clerk can accept a difference, with a reason.",
                expected=Dollars(expected),
                difference=Dollars(abs(found - expected)),
            )
            raise Refusal(why, field=field)
    batch.counted_cash, batch.counted_cheques = counted
    batch.difference, batch.reason = sum(counted, ZERO) - sum(entered, ZERO), reason
    if batch.difference:
        movements = [Movement(Book.CASH, batch.difference), Movement(Book.CASH_DIFFERENCES, -batch.difference)]
        entry = NewEntry(Entry.Kind.CASH_DIFFERENCE, batch.date, str(batch.pk), movements)
        (batch.entry_id,) = post_entries([entry], by_id=by_id)
    batch.balanced_at = timezone.now()
    batch.save()
    resolve_work_items(WorkItem.Kind.CASH_BATCH, [batch.pk], by_id=by_id)


def _open_batch(clerk_id: int, on: date) -> CashBatch:
    """Locked, so that nothing slips into a batch while it is being balanced."""
    batches = CashBatch.objects.select_for_update(no_key=True)
    batch, is_new = batches.get_or_create(clerk_id=clerk_id, date=on, balanced_at=None)
    if is_new:
        message = Phrase("Count and balance the batch of {date}.", date=on)
        raised = raise_work_items([Concern(WorkItem.Kind.CASH_BATCH, message, batch.pk)], on=on)
        WorkItem.objects.filter(pk__in=raised).update(owner_id=clerk_id)
    return batch


def _write_receipt(payment: Payment, account: Account, send: bool, on: date, by_id: int) -> None:
    left = standing_of(account.pk, on).payable
    facts = [
        (Phrase("Receipt number"), payment.pk),
        (Phrase("Received"), Dollars(payment.amount)),
        (Phrase("Date received"), payment.date),
        (Phrase("Method"), METHODS[Method(payment.method)]),
        (Phrase("Reference"), payment.reference),
        (Phrase("Left to pay") if left >= 0 else Phrase("Credit in your favour"), Dollars(abs(left))),
    ]
    parts: list[Part] = [
        Phrase("Thank you. Your payment counts from the day we received it (article 7.2.1)."),
        Facts(facts),
    ]
    title = Phrase("Receipt for your payment")
    send_letter(account, key=f"receipt:{payment.pk}", title=title, parts=parts, on=on, by_id=by_id, send=send)
