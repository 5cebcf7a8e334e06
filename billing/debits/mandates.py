"""Setting up and cancelling pre-authorized debit, each confirmed in writing."""

from datetime import date
from typing import Any

from django.db import transaction
from django.views.decorators.debug import sensitive_variables

from accounts.letters import Facts, Part, send_letter
from accounts.models import Account, NumberKind
from accounts.post import lock_accounts
from accounts.protect_numbers import record_number
from billing.models import Debit, Mandate
from tariffs.phrases import Dollars, Phrase, Refusal


def mandate_in_force(account: Account) -> Mandate | None:
    return account.mandates.filter(end_date=None).select_related("number").first()


@sensitive_variables()
@transaction.atomic
def start_mandate(account: Account, *, number: str, payor: str, channel: str, on: date, by_id: int | None) -> Mandate:
    """It takes over from any mandate in force, with the debits that bills have already announced."""
    lock_accounts([account.pk])
    protected = record_number(account.customers()[0], NumberKind.MANDATE, number, by_id=by_id)
    account.mandates.filter(end_date=None).update(end_date=on)
    mandate = account.mandates.create(number=protected, payor=payor, channel=channel, start_date=on)
    taken_over = account.debits.filter(state=Debit.State.PLANNED).update(mandate=mandate)
    parts: list[Part] = [
        Phrase("You have authorized us to debit this bank account for your natural gas bills (article 7.2.1)."),
        Facts(
            [
                (Phrase("Holder of the bank account"), payor),
                (Phrase("Bank account"), str(protected)),
                (Phrase("Date"), on),
            ]
        ),
        *terms_of_debit(bool(taken_over)),
    ]
    title = Phrase("Your pre-authorized debit is confirmed")
    send_letter(account, key=f"mandate:{mandate.pk}", title=title, parts=parts, on=on, by_id=by_id)
    return mandate


@transaction.atomic
def cancel_mandate(mandate: Mandate, *, reason: str, on: date, by_id: int | None) -> None:
    lock_accounts([mandate.account_id])
    if not Mandate.objects.filter(pk=mandate.pk, end_date=None).update(end_date=on, end_reason=reason):
        raise Refusal(Phrase("This pre-authorized debit has already ended."))
    parts: list[Part] = [
        Phrase("Your pre-authorized debit has ended. Please pay your bills another way from now on."),
        *fate_of_debits(mandate),
    ]
    mandate.debits.filter(state=Debit.State.PLANNED).update(state=Debit.State.DROPPED)
    title = Phrase("Your pre-authorized debit has ended")
    send_letter(mandate.account, key=f"mandate-ended:{mandate.pk}", title=title, parts=parts, on=on, by_id=by_id)


def terms_of_debit(takes_over: bool) -> list[Phrase]:
    return [
        Phrase("The debit that your last bill announced will be taken from this account.")
        if takes_over
        else Phrase("Debits start with your next bill. Please pay any bill that you already have as usual."),
        Phrase(
            "The amount varies. Each bill tells you the amount and its date, at least ten days ahead, and we never "
            "take more. You may cancel at any time. If a debit does not follow this agreement, your financial "
            "institution can reimburse you."
        ),
    ]


def fate_of_debits(mandate: Mandate) -> list[Phrase]:
    """What cancelling does to those that bills have announced."""
    parts = []
    for debit in mandate.debits.filter(state__in=[Debit.State.PLANNED, Debit.State.FILED]):
        facts: dict[str, Any] = {"amount": Dollars(debit.amount), "date": debit.due_date}
        parts.append(
            Phrase("The debit of {amount} on {date} is already with the bank, and will still be taken.", **facts)
            if debit.file_id
            else Phrase("We will not take the {amount} announced for {date}. It is still to be paid by then.", **facts)
        )
    return parts
