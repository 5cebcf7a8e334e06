"""Requiring a deposit, with its written reasons (8.1 to 8.3), and dropping the requirement."""

from datetime import date
from decimal import Decimal

from django.db import transaction
from django.db.models import QuerySet

from accounts.letters import Facts, Items, Part, send_letter
from accounts.models import Account
from accounts.post import lock_accounts
from accounts.signals import announce_balances
from contracts.deposits.assess import Assessment, assess_deposit
from contracts.deposits.balance import standing_movements
from contracts.deposits.review import review_deposit
from contracts.models import Deposit, DepositState
from core.queries import business_calendar
from tariffs.deposits import MISSING_INFORMATION, retention_months
from tariffs.phrases import Dollars, Phrase, Refusal


def open_deposits(account: Account) -> QuerySet[Deposit]:
    """The ordinary deposit, then the one for banked gas."""
    return account.deposits.exclude(state=DepositState.CLOSED).order_by("for_banked_gas")


def open_deposit(account: Account, *, for_banked_gas: bool = False) -> Deposit | None:
    return open_deposits(account).filter(for_banked_gas=for_banked_gas).first()


def obstacle_to_deposit(account: Account, assessment: Assessment) -> Refusal | None:
    if open_deposit(account):
        return Refusal(Phrase("This account already has a deposit."))
    if assessment.applying:
        return None
    remark = next((ground.remark for ground in assessment.grounds if ground.remark), "")
    return Refusal(Phrase("No ground for a deposit applies. {why}", why=remark), article=assessment.grounds[0].article)


@transaction.atomic
def require_deposit(account: Account, *, amount: Decimal, on: date, by_id: int | None = None) -> Deposit:
    lock_accounts([account.pk])
    assessment = assess_deposit(account, on)
    if obstacle := obstacle_to_deposit(account, assessment):
        raise obstacle
    if amount > assessment.cap.amount:
        reason = Phrase("The deposit cannot be more than {cap}.", cap=Dollars(assessment.cap.amount))
        raise Refusal(reason, article=assessment.cap.article, field="amount")
    deposit = Deposit.objects.create(
        account=account,
        amount=amount,
        grounds=[ground.code for ground in assessment.applying],
        reasons=[(ground.article, ground.statement.to_json()) for ground in assessment.applying],
        cap_working=assessment.cap_working(),
        required_date=on,
        due_date=business_calendar().due_date(on),
        retention_months=retention_months(domestic=assessment.record.domestic),
    )
    review_deposit(deposit, on=on)
    reasons = [
        Phrase("{reason} (article {article})", reason=each.statement, article=each.article)
        for each in assessment.applying
    ]
    parts: list[Part] = [
        Phrase("We require a deposit for your natural gas service, for these reasons:"),
        Items(reasons),
        Facts(
            [
                (Phrase("Deposit"), Dollars(amount)),
                (Phrase("Due date"), deposit.due_date),
                (Phrase("Most that the tariff allows"), Dollars(assessment.cap.amount)),
            ]
        ),
        Phrase(
            "You may pay it in cash or give equivalent security. If you are an individual and pay in "
            "cash, we need your social insurance number, for tax purposes only (article 8.1). If the meter is "
            "sealed, the deposit must be paid before we turn the gas on (article 8.3)."
        ),
        conditions_of_return(deposit),
    ]
    title = Phrase("A deposit is required")
    send_letter(account, key=f"deposit-required:{deposit.pk}", title=title, parts=parts, on=on, by_id=by_id)
    return deposit


def conditions_of_return(deposit: Deposit) -> Phrase:
    if deposit.for_banked_gas:
        return Phrase(
            "We keep this deposit for as long as you take T-Service, and return it within 30 days after that. Cash is "
            "held in trust and earns interest (articles 8.4 to 8.6)."
        )
    if deposit.grounds == [MISSING_INFORMATION]:
        return Phrase(
            "We keep the deposit until you give us your full name, date of birth and last address, and "
            "return it within 30 days after that. Cash is held in trust and earns interest (articles 8.4 to 8.6)."
        )
    return Phrase(
        "We keep the deposit for {months} months, and start that period again if a bill is not paid by "
        "its due date. We return it within 30 days after that, or after your contract ends. Cash is held in trust "
        "and earns interest (articles 8.4 to 8.6).",
        months=deposit.retention_months,
    )


@transaction.atomic
def waive_deposit(deposit: Deposit, *, reason: str, on: date) -> None:
    lock_accounts([deposit.account_id])
    deposit.refresh_from_db()
    if deposit.state != DepositState.REQUIRED or standing_movements(deposit).exists():
        raise Refusal(Phrase("Something has been received for this deposit, so it must be returned instead."))
    deposit.state, deposit.closed_reason = DepositState.CLOSED, reason
    review_deposit(deposit, on=on)
    announce_balances([deposit.account_id], on=on)
