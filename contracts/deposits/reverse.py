"""Takes back cash that was recorded for a deposit and never came: a cheque bounced, or the entry was a mistake."""

from datetime import date

from django.db import transaction

from accounts.dishonour_charge import charge_for_dishonour
from accounts.letters import Facts, Part, send_letter
from accounts.models import Book
from accounts.post import Movement, lock_accounts
from accounts.signals import announce_balances
from contracts.deposits.balance import cash_held, standing_movements, yearly_interest
from contracts.deposits.money import record_movement
from contracts.deposits.review import review_deposit
from contracts.models import Deposit, DepositMovement, DepositState
from tariffs.phrases import Dollars, Phrase, Refusal


def reversible_receipts(deposit: Deposit) -> list[DepositMovement]:
    """None once any of the deposit is used, or its interest billed, or where another system received it."""
    standing = list(standing_movements(deposit))
    is_used = any(each.kind != DepositMovement.Kind.RECEIVED for each in standing)
    if is_used or deposit.taken_over_date or yearly_interest(deposit).exclude(bill_number="").exists():
        return []
    return standing


@transaction.atomic
def reverse_receipt(
    receipt: DepositMovement, *, reason: str, with_fee: bool, on: date, by_id: int | None = None
) -> None:
    deposit = receipt.deposit
    lock_accounts([deposit.account_id])
    deposit.refresh_from_db()
    if receipt not in reversible_receipts(deposit):
        raise Refusal(Phrase("This receipt can no longer be reversed."))
    trust = [Movement(Book.TRUST, -receipt.amount)]
    record_movement(deposit, DepositMovement.Kind.REVERSED, -receipt.amount, trust, on, reason, by_id, reverses=receipt)
    # The review works out last year's interest again, on what did come.
    yearly_interest(deposit).delete()
    deposit.state = DepositState.REQUIRED
    deposit.held_date = deposit.retained_until = deposit.interest_paid_to = None
    review_deposit(deposit, on=on)
    key = f"deposit-reversed:{receipt.pk}"
    left = [] if deposit.state == DepositState.CLOSED else [deposit.amount - cash_held(deposit)]
    parts: list[Part] = [
        Phrase("This payment towards your deposit did not reach us, so its receipt no longer holds."),
        Facts(
            [
                (Phrase("Payment"), Dollars(receipt.amount)),
                (Phrase("Date"), receipt.date),
                *((Phrase("Left to pay"), Dollars(amount)) for amount in left),
            ]
        ),
    ]
    if with_fee:
        parts.append(charge_for_dishonour(deposit.account_id, key, on))
    title = Phrase("A receipt for your deposit is reversed")
    send_letter(deposit.account, key=key, title=title, parts=parts, on=on, by_id=by_id)
    announce_balances([deposit.account_id], on=on)
