"""A connection's minimum annual obligation, and force majeure (4.3.3, 4.10)."""

from datetime import date
from decimal import Decimal

from django.db import transaction
from django.db.models import QuerySet

from accounts.letters import Facts, Part, send_letter
from accounts.models import Account, PendingCharge
from accounts.next_bill import leave_charge
from accounts.post import lock_accounts
from contracts.large_volumes.change import days_within, lock_contract
from contracts.models import AgreedMinimum, ForceMajeure
from contracts.reprice import reprice, with_dealings
from tariffs.lines import dollars
from tariffs.periods import Period
from tariffs.phrases import Phrase, Refusal


@transaction.atomic
def agree_minimum(
    account: Account, *, annual_m3: Decimal, cents: Decimal, years: int, on: date, by_id: int | None = None
) -> AgreedMinimum:
    """It holds from the start of service, so changing it corrects any year that has been billed."""
    lock_accounts([account.pk])
    agreed, _ = AgreedMinimum.objects.update_or_create(
        account=account, defaults={"annual_m3": annual_m3, "cents": cents, "years": years}
    )
    cause = Phrase("Your minimum annual obligation is {volume} m³.", volume=annual_m3)
    for contract in account.contracts.real():
        reprice([contract.pk], contract.start_date, cause)
    parts: list[Part] = [
        Phrase(
            "We confirm the minimum annual obligation agreed for your connection. What you do not withdraw of it is "
            "billed with the twelfth bill of each year of service (articles 4.3.3 and 6.1.2)."
        ),
        Facts(
            [
                (Phrase("Minimum volume a year (m³)"), annual_m3),
                (Phrase("Price of a deficiency (¢/m³)"), cents),
                (Phrase("Years"), years),
            ]
        ),
    ]
    key = f"agreed-minimum:{agreed.pk}:{account.letters.count()}"
    send_letter(account, key=key, title=Phrase("Minimum annual obligation"), parts=parts, on=on, by_id=by_id)
    return agreed


@transaction.atomic
def save_force_majeure(event: ForceMajeure, *, first_day: date, last_day: date) -> None:
    """A new one, or new dates for one that is stored."""
    if event.party == ForceMajeure.Party.CUSTOMER and not event.contract:
        raise Refusal(Phrase("Name the customer's account."), field="account")
    period = days_within(first_day, last_day, event.contract.span if event.contract else Period(date.min, date.max))
    since = min(first_day, event.start_date) if event.pk else first_day
    event.start_date, event.end_date = period
    event.save()
    _follow(event, since)


@transaction.atomic
def withdraw_force_majeure(event: ForceMajeure) -> None:
    event.end_date = event.start_date
    event.save(update_fields=["end_date"])
    _follow(event, event.start_date)


def _follow(event: ForceMajeure, since: date) -> None:
    if event.party == ForceMajeure.Party.DISTRIBUTOR:
        contracts = [event.contract_id] if event.contract_id else with_dealings(since).values_list("pk", flat=True)
        reprice(
            contracts,
            since,
            Phrase("We have counted again the days of our force majeure, from {date} (article 4.10).", date=since),
        )


def mitigation_credits(event: ForceMajeure) -> QuerySet[PendingCharge]:
    account_id = event.contract.account_id if event.contract else 0
    return PendingCharge.objects.filter(account_id=account_id, key__startswith=f"mitigation:{event.pk}:")


@transaction.atomic
def credit_mitigation(event: ForceMajeure, *, amount: Decimal, note: str, ceased: bool, on: date) -> None:
    assert event.contract
    lock_contract(event.contract)
    if ceased:
        raise Refusal(
            Phrase("A customer that has permanently ceased its operations earns no credit."),
            article="4.10",
            field="ceased",
        )
    leave_charge(
        key=f"mitigation:{event.pk}:{mitigation_credits(event).count()}",
        account_id=event.contract.account_id,
        code="mitigation_credit",
        amount=-amount,
        article="4.10",
        working=dollars(-amount),
        note=note,
        at_once=not event.contract.account.contracts.not_ended(on).exists(),
        on=on,
    )
