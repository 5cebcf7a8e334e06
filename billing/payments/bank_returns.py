"""Matches a bank's returns to the payments that they take back."""

from datetime import date, timedelta

from django.db import transaction
from django.db.models import QuerySet

from billing.debits.returns import return_debit
from billing.models import BankReturn, Debit, Method, Payment, Reversal
from billing.payments.reverse import dishonour, take_back
from core.models import WorkItem
from core.work import Concern, raise_work_items, resolve_work_items
from tariffs.phrases import Dollars, Phrase, Refusal, check_not_future

_LOOKS_BACK = timedelta(days=120)
_SAME_RETURN_WITHIN = timedelta(days=45)


def came_in(returned: BankReturn) -> QuerySet[Payment]:
    """Money of that amount that came in not long before."""
    return Payment.objects.exclude(method=Method.CASH).filter(
        origin=None, amount=returned.amount, date__range=(returned.date - _LOOKS_BACK, returned.date)
    )


def candidates(returned: BankReturn) -> QuerySet[Payment]:
    """Those that are still on the books somewhere."""
    ended = Reversal.objects.exclude(kind=Reversal.Kind.MOVED)
    return came_in(returned).exclude(reversal__in=ended).exclude(parts__reversal__in=ended)


def was_just_returned(account_number: str, returned: BankReturn) -> bool:
    """If so, this may be a second word of the same return."""
    since = returned.date - _SAME_RETURN_WITHIN
    theirs = {"account__number": account_number, "amount": returned.amount}
    taken_back = Reversal.objects.filter(kind__in=[Reversal.Kind.DISHONOURED, Reversal.Kind.RECALLED], date__gte=since)
    return (
        Payment.objects.filter(reversal__in=taken_back, **theirs).exists()
        or Debit.objects.filter(state=Debit.State.RETURNED, due_date__gte=since, **theirs).exists()
    )


def record_return(returned: BankReturn, target: Payment | Debit | None, *, on: date, by_id: int | None) -> None:
    check_not_future(returned.date, on=on, field="date")
    returned.save()
    if target:
        match_return(returned, target, on=on, by_id=by_id)
    else:
        message = Phrase(
            "The bank took back {amount} on {date}. Find the payment.",
            amount=Dollars(returned.amount),
            date=returned.date,
        )
        raise_work_items([Concern(WorkItem.Kind.BANK_RETURN, message, returned.pk)], on=on)


@transaction.atomic
def match_return(
    returned: BankReturn, target: Payment | Debit, *, our_fault: bool = False, on: date, by_id: int | None
) -> None:
    debit = target if isinstance(target, Debit) else Debit.objects.filter(payment=target).first()
    _settle(returned, target.payment if isinstance(target, Debit) else target, "", by_id)
    reason = " ".join(filter(None, [returned.code, returned.details]))
    if debit:
        return_debit(debit, code=returned.code, returned_date=returned.date, our_fault=our_fault, on=on, by_id=by_id)
        return
    assert isinstance(target, Payment)
    if returned.code or target.method != Method.BANK:
        dishonour(target, returned_date=returned.date, reason=reason, our_fault=our_fault, on=on, by_id=by_id)
    else:
        # With no reason given, the bank is putting its own entry right, which costs the customer nothing.
        take_back(target, Reversal.Kind.RECALLED, returned.date, reason=reason, our_fault=True, on=on, by_id=by_id)


@transaction.atomic
def dismiss_return(returned: BankReturn, *, reason: str, by_id: int) -> None:
    _settle(returned, None, reason, by_id)


def _settle(returned: BankReturn, payment: Payment | None, reason: str, by_id: int | None) -> None:
    waiting = BankReturn.objects.filter(pk=returned.pk, settled=False)
    if not waiting.update(settled=True, payment=payment, reason=reason):
        raise Refusal(Phrase("This has already been decided."))
    resolve_work_items(WorkItem.Kind.BANK_RETURN, [returned.pk], by_id=by_id, resolution=reason)
