"""A debit that the payor's bank sent back."""

import re
from datetime import date

from accounts.models import PendingCharge
from accounts.post import lock_accounts
from billing.debits.mandates import cancel_mandate
from billing.models import BankReturn, Debit, Mandate
from billing.payments.charges import take_back_charge
from billing.payments.reverse import dishonour, tell_of_dishonour
from billing.postpone import postpone_debit
from tariffs.phrases import Phrase

# A record that we wrote badly, or a debit that we had no agreement for.
_OUR_FAULT = ("900", "915")
# Trying again next month would only earn the customer another fee.
_ENDS_THE_MANDATE = ("902", "905", "907", "910", "911", "912", "915", "917")
_LACK_OF_FUNDS = ("901", "908")


def debit_called(reference: str) -> Debit | None:
    """By the cross-reference that its file gave it."""
    named = re.fullmatch(r"GB([0-9]{1,17})", reference)
    return Debit.objects.exclude(file=None).filter(pk=int(named[1])).first() if named else None


def return_debit(debit: Debit, *, code: str, returned_date: date, our_fault: bool, on: date, by_id: int | None) -> None:
    lock_accounts([debit.account_id])
    debit.refresh_from_db()
    mandate = Mandate.objects.get(pk=debit.mandate_id)
    our_fault |= code in _OUR_FAULT or _was_entitled_to_refuse(debit, mandate, code)
    if debit.state == Debit.State.PAID and debit.payment:
        day = max(returned_date, debit.payment.date)
        dishonour(debit.payment, returned_date=day, reason=code, our_fault=our_fault, on=on, by_id=by_id)
    elif debit.state == Debit.State.FILED:
        Debit.objects.filter(pk=debit.pk).update(state=Debit.State.RETURNED)
        tell_of_dishonour(debit.account, str(debit), debit.amount, debit.due_date, not our_fault, on, by_id)
        if our_fault:
            postpone_debit(debit, on=on)
    if code in _ENDS_THE_MANDATE and not mandate.end_date:
        cancel_mandate(mandate, reason=code, on=on, by_id=by_id)


def learn_reason(debit: Debit, returned: BankReturn, *, on: date, by_id: int | None) -> None:
    """A statement can tell of a return before the file that says why."""
    lock_accounts([debit.account_id])
    returned.settled, returned.payment = True, debit.payment
    returned.save()
    source = f"payment:{debit.payment_id}" if debit.payment_id else str(debit)
    fee_key = f"dishonoured:{source}:{debit.account_id}"
    if returned.code in _OUR_FAULT and PendingCharge.objects.filter(key=fee_key).exists():
        take_back_charge(fee_key, None, Phrase("The debit failed through our own error."), on=on)
        postpone_debit(debit, on=on)
    if returned.code in _ENDS_THE_MANDATE and not debit.mandate.end_date:
        cancel_mandate(debit.mandate, reason=returned.code, on=on, by_id=by_id)


def _was_entitled_to_refuse(debit: Debit, mandate: Mandate, code: str) -> bool:
    """They had cancelled, or had told us of another bank account and this one did not simply lack the money."""
    if not mandate.end_date or mandate.end_date > debit.due_date:
        return False
    later = Mandate.objects.filter(account_id=debit.account_id, pk__gt=mandate.pk, start_date=mandate.end_date)
    return not (code in _LACK_OF_FUNDS and later.exists())
