"""What a deposit holds and has earned."""

from datetime import date
from decimal import Decimal

from contracts.models import Deposit, PrimeRate
from tariffs.deposits import interest
from tariffs.periods import Period
from tariffs.rounding import ZERO


def cash_held(deposit: Deposit) -> Decimal:
    return sum((movement.amount for movement in deposit.movements.all()), ZERO)


def interest_owed(deposit: Deposit, *, until: date) -> tuple[Decimal, str]:
    """What has accrued since interest was last credited, with its working."""
    movements = [(movement.date, movement.amount) for movement in deposit.movements.all()]
    if not movements:
        return ZERO, ""
    since = deposit.interest_paid_to or movements[0][0]
    return interest(movements, Period(since, until), dict(PrimeRate.objects.values_list("year", "percent")))
