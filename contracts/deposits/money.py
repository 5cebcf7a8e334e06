"""Moves a deposit into the trust account and out of it (8.3, 8.6). It never settles a bill on its way in."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal

from django.db import transaction

from accounts.letters import Facts, Part, send_letter
from accounts.models import DEFERRED, Book, CreditEvent, Customer, Due, Entry, NumberKind
from accounts.post import Movement, NewEntry, lock_accounts, post_entries
from accounts.queries import missed_due_dates, standing_of
from accounts.signals import announce_balances
from contracts.deposits.balance import cash_held, interest_not_credited, standing_movements, yearly_interest
from contracts.deposits.require import conditions_of_return
from contracts.deposits.review import review_deposit, service_end
from contracts.models import Deposit, DepositMovement, DepositState
from core.models import WorkItem
from core.work import resolve_work_items
from tariffs.periods import Period
from tariffs.phrases import Dollars, Phrase, Refusal, check_date_within
from tariffs.rounding import ZERO

Kind = DepositMovement.Kind


def lacks_social_insurance_number(deposit: Deposit) -> Customer | None:
    """The individual who must give one before paying in cash (8.1)."""
    individuals = [each for each in deposit.account.customers() if each.kind == Customer.Kind.INDIVIDUAL]
    if any(each.protected_numbers.filter(kind=NumberKind.SOCIAL_INSURANCE).exists() for each in individuals):
        return None
    return individuals[0] if individuals else None


@transaction.atomic
def receive_cash(
    deposit: Deposit, *, amount: Decimal, received_date: date, reference: str, on: date, by_id: int | None = None
) -> None:
    _lock(deposit, DepositState.REQUIRED)
    earliest = max(deposit.required_date, deposit.interest_paid_to or date.min)
    check_date_within(received_date, first=earliest, last=on, field="received_date")
    left = deposit.amount - cash_held(deposit)
    if amount > left:
        raise Refusal(Phrase("Only {amount} of the deposit is left to pay.", amount=Dollars(left)), field="amount")
    if lacks_social_insurance_number(deposit):
        reason = Phrase("An individual who pays a deposit in cash must give a social insurance number.")
        raise Refusal(reason, article="8.1", field="number")
    movement = record_movement(
        deposit, Kind.RECEIVED, amount, [Movement(Book.TRUST, amount)], received_date, reference, by_id
    )
    if amount == left:
        deposit.state, deposit.held_date = DepositState.HELD, max(each.date for each in standing_movements(deposit))
    review_deposit(deposit, on=on)
    received = [
        (Phrase("Received"), Dollars(amount)),
        (Phrase("Date received"), received_date),
        (Phrase("Left to pay"), Dollars(left - amount)),
    ]
    _send_receipt(deposit, f"deposit-receipt:{movement.pk}", received, on, by_id)
    announce_balances([deposit.account_id], on=on)


@transaction.atomic
def receive_security(deposit: Deposit, *, security: str, on: date, by_id: int | None = None) -> None:
    _lock(deposit, DepositState.REQUIRED)
    if standing_movements(deposit).exists():
        raise Refusal(Phrase("Part of this deposit was paid in cash, so the rest must be too."))
    deposit.state, deposit.held_date, deposit.security = DepositState.HELD, on, security
    review_deposit(deposit, on=on)
    received = [
        (Phrase("Security"), security),
        (Phrase("Value"), Dollars(deposit.amount)),
        (Phrase("Date received"), on),
    ]
    _send_receipt(deposit, f"deposit-security:{deposit.pk}", received, on, by_id)
    announce_balances([deposit.account_id], on=on)


def applicable_amount(deposit: Deposit, on: date) -> Decimal:
    """How much article 8.6.1 lets the distributor take today. Refuses where that is nothing."""
    standing, ended = standing_of(deposit.account_id, on), service_end(deposit)
    if ended and ended <= on:
        unpaid, article = standing.balance, "8.6.1.2"
    elif (unpaid := _unpaid_after_interruption(deposit, on)) > 0:
        article = "8.6.1.1"
    else:
        reason = Phrase(
            "During a contract, a deposit can be used only when the bill that follows an interruption for non-payment "
            "is unpaid on its due date, even if the customer asks."
        )
        raise Refusal(reason, article="8.6.1.1")
    if unpaid <= 0:
        raise Refusal(Phrase("No bill is unpaid."), article=article)
    return min(unpaid, deposit.amount if deposit.security else cash_held(deposit))


@transaction.atomic
def apply_deposit(deposit: Deposit, *, reference: str, on: date, by_id: int | None = None) -> Decimal:
    """Other security is cashed in whole first, and what is not needed stays in trust to be returned."""
    _lock(deposit, DepositState.HELD, DepositState.REQUIRED)
    amount = applicable_amount(deposit, on)
    if deposit.security:
        record_movement(
            deposit,
            Kind.RECEIVED,
            deposit.amount,
            [Movement(Book.TRUST, deposit.amount)],
            on,
            deposit.security[:140],
            by_id,
        )
        deposit.security = ""
    if not amount:
        raise Refusal(Phrase("Nothing has been received for this deposit."))
    if amount == cash_held(deposit):
        _pay_out(deposit, Kind.APPLIED, reference, on, by_id)
    else:
        record_movement(deposit, Kind.APPLIED, -amount, _to_account(deposit, amount), on, reference, by_id)
    review_deposit(deposit, on=on)
    resolve_work_items(WorkItem.Kind.DEPOSIT_TO_APPLY, [deposit.pk], by_id=by_id)
    announce_balances([deposit.account_id], on=on)
    parts: list[Part] = [
        Phrase("We have applied your deposit to your unpaid bills (article 8.6.1)."),
        Facts([(Phrase("Applied"), Dollars(amount)), (Phrase("Deposit still held"), Dollars(cash_held(deposit)))]),
    ]
    key = f"deposit-applied:{deposit.pk}:{deposit.movements.count()}"
    send_letter(
        deposit.account, key=key, title=Phrase("Your deposit has been applied"), parts=parts, on=on, by_id=by_id
    )
    return amount


@transaction.atomic
def return_deposit(
    deposit: Deposit, *, by_cheque: bool, reference: str, reason: str, on: date, by_id: int | None = None
) -> None:
    _lock(deposit, DepositState.HELD, DepositState.REQUIRED)
    review_deposit(deposit, on=on)
    if not deposit.refund_deadline and not reason:
        raise Refusal(
            Phrase("The deposit is still being retained. Give a reason for returning it early."), field="reason"
        )
    deposit.closed_reason = reason
    if deposit.security:
        deposit.state = DepositState.CLOSED
        parts: list[Part] = [
            Phrase("We are returning the security that you gave: {security}.", security=deposit.security)
        ]
    elif not cash_held(deposit):
        raise Refusal(Phrase("Nothing has been received for this deposit."))
    else:
        if by_cheque and not reference:
            raise Refusal(Phrase("Enter the cheque's number."), field="reference")
        paid = _pay_out(deposit, Kind.CHEQUE if by_cheque else Kind.CREDITED, reference, on, by_id)
        sums = [
            (Phrase("Deposit"), -paid.amount),
            (Phrase("Interest"), paid.interest),
            (Phrase("Total"), paid.interest - paid.amount),
        ]
        parts = [
            Phrase("We are returning your deposit, with its interest, by cheque {number}.", number=reference)
            if by_cheque
            else Phrase("We have credited your deposit, with its interest, to your account."),
            Facts([(label, Dollars(amount)) for label, amount in sums]),
        ]
    review_deposit(deposit, on=on)
    announce_balances([deposit.account_id], on=on)
    title = Phrase("Your deposit is returned")
    send_letter(deposit.account, key=f"deposit-returned:{deposit.pk}", title=title, parts=parts, on=on, by_id=by_id)


@transaction.atomic
def extend_deadline(deposit: Deposit, *, on: date) -> None:
    _lock(deposit, DepositState.HELD, DepositState.REQUIRED)
    ended = service_end(deposit)
    if not ended or ended > on:
        raise Refusal(Phrase("The deadline can be extended only when the contract has ended."), article="8.6.2")
    deposit.deadline_extended = True
    review_deposit(deposit, on=on)


def _lock(deposit: Deposit, *allowed: DepositState) -> None:
    lock_accounts([deposit.account_id])
    deposit.refresh_from_db()
    if deposit.state not in allowed:
        raise Refusal(Phrase("This deposit is already paid, or closed."))


def _unpaid_after_interruption(deposit: Deposit, on: date) -> Decimal:
    """What is left of the bill that followed the latest interruption, with its arrears, once it is overdue."""
    interruptions = CreditEvent.objects.filter(
        account_id=deposit.account_id, kind=CreditEvent.Kind.INTERRUPTION, withdrawn_reason="", date__lte=on
    )
    latest = interruptions.order_by("date").last()
    if not latest:
        return ZERO
    later_dues = Due.objects.filter(
        account_id=deposit.account_id, date__gte=latest.date, due_date__gt=latest.date, amount__gt=0
    ).exclude(due_date=DEFERRED)
    following = later_dues.order_by("date", "-due_date").first()
    missed = missed_due_dates([deposit.account_id], Period(latest.date, on)).get(deposit.account_id, [])
    if not following or following.due_date not in missed:
        return ZERO
    # Later bills are out of the deposit's reach.
    since = sum(
        (due.amount for due in deposit.account.dues.filter(date__lte=on, due_date__gt=following.due_date)), ZERO
    )
    return standing_of(deposit.account_id, on).balance - since


def _to_account(deposit: Deposit, amount: Decimal, interest: Decimal = ZERO) -> list[Movement]:
    return [
        Movement(Book.TRUST, -amount),
        Movement(Book.CASH, amount),
        Movement(Book.INTEREST, interest),
        Movement(Book.RECEIVABLE, -amount - interest, deposit.account_id),
    ]


def _pay_out(
    deposit: Deposit, kind: DepositMovement.Kind, reference: str, on: date, by_id: int | None
) -> DepositMovement:
    """Empties the deposit, with the interest not yet credited."""
    amount, (interest, working) = cash_held(deposit), interest_not_credited(deposit, until=on)
    yearly_interest(deposit).filter(bill_number="").delete()
    by_cheque = [Movement(Book.TRUST, -amount), Movement(Book.INTEREST, interest), Movement(Book.CASH, -interest)]
    others = by_cheque if kind == Kind.CHEQUE else _to_account(deposit, amount, interest)
    deposit.state, deposit.interest_paid_to = DepositState.CLOSED, on
    return record_movement(
        deposit, kind, -amount, others, on, reference, by_id, interest=interest, interest_working=working
    )


def record_movement(
    deposit: Deposit,
    kind: DepositMovement.Kind,
    amount: Decimal,
    others: Sequence[Movement],
    day: date,
    reference: str,
    by_id: int | None,
    **details: object,
) -> DepositMovement:
    movements = [Movement(Book.DEPOSITS, -amount, deposit.account_id), *others]
    (entry_id,) = post_entries([NewEntry(Entry.Kind.DEPOSIT, day, reference, movements)], by_id=by_id)
    return deposit.movements.create(
        kind=kind, date=day, amount=amount, reference=reference, entry_id=entry_id, made_by_id=by_id, **details
    )


def _send_receipt(
    deposit: Deposit, key: str, received: Sequence[tuple[Phrase, object]], on: date, by_id: int | None
) -> None:
    parts: list[Part] = [
        Phrase("We confirm that we have received your deposit (article 8.3)."),
        Facts(received),
        conditions_of_return(deposit),
    ]
    send_letter(deposit.account, key=key, title=Phrase("Receipt for your deposit"), parts=parts, on=on, by_id=by_id)
