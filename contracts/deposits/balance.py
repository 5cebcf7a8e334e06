"""What a deposit holds and has earned."""

from datetime import date
from decimal import Decimal

from django.db.models import QuerySet

from accounts.models import PendingCharge
from contracts.models import Deposit, DepositMovement, PrimeRate
from tariffs.deposits import interest
from tariffs.lines import STEP_SEPARATOR
from tariffs.periods import Period
from tariffs.rounding import ZERO


def standing_movements(deposit: Deposit) -> QuerySet[DepositMovement]:
    """Without receipts that were reversed, or their reversals."""
    return deposit.movements.filter(reverses=None, reversal=None)


def cash_held(deposit: Deposit) -> Decimal:
    return sum((movement.amount for movement in deposit.movements.all()), ZERO)


def interest_owed(deposit: Deposit, *, until: date) -> tuple[Decimal, str]:
    """What has accrued since interest was last credited, with its working."""
    movements = [(movement.date, movement.amount) for movement in standing_movements(deposit)]
    if not movements:
        return ZERO, ""
    since = deposit.interest_paid_to or movements[0][0]
    return interest(movements, Period(since, until), dict(PrimeRate.objects.values_list("year", "percent")))


def yearly_interest(deposit: Deposit) -> QuerySet[PendingCharge]:
    """The credits left for each year's first bill, billed or not."""
    return PendingCharge.objects.filter(account_id=deposit.account_id, key__startswith=interest_key(deposit, ""))


def interest_key(deposit: Deposit, year: int | str) -> str:
    return f"deposit-interest:{deposit.pk}:{year}"


def interest_not_credited(deposit: Deposit, *, until: date) -> tuple[Decimal, str]:
    """What goes with a refund (8.6.2). It includes any year's interest that is still waiting for a bill."""
    parts = [(-each.amount, each.working) for each in yearly_interest(deposit).filter(bill_number="").order_by("id")]
    parts.append(interest_owed(deposit, until=until))
    return sum((amount for amount, _ in parts), ZERO), STEP_SEPARATOR.join(working for _, working in parts if working)
