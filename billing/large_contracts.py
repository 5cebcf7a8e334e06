"""What the bills say of a large contract."""

from decimal import Decimal
from typing import Any

from django.db.models import JSONField, OuterRef, QuerySet, Subquery

from billing.cycles import billed_through
from billing.models import Bill, BillStatus
from contracts.large_volumes.dealings import dealings_of
from contracts.models import Contract
from core.queries import current_tariff
from tariffs.periods import one_day
from tariffs.pricing import Terms, Withdrawal, daily_volume, peaks_before
from tariffs.rounding import ZERO

_A_RATE_THAT_HAS_ONE = "3"


def variable_daily_volume(contract: Contract) -> Decimal:
    """As it would be on the next bill, leaving the subscribed volume aside. Nothing where there is a daily recorder."""
    day = billed_through(contract)
    if not day or contract.metering_point.daily_recorder:
        return ZERO
    months = (
        contract.bills.filter(status=BillStatus.ISSUED).order_by("period_start").values_list("volume_m3", flat=True)
    )
    largest, highest = peaks_before(day, [each or ZERO for each in months], dealings_of(contract.pk).daily_m3)
    rate = current_tariff().rate_on(_A_RATE_THAT_HAS_ONE, day)
    return daily_volume(
        rate, Terms(rate.code), Withdrawal(one_day(day), ZERO, largest_month_m3=largest, highest_day_m3=highest)
    )[0]


def with_obligations(contracts: QuerySet[Contract]) -> QuerySet[Any]:
    """Each with its `obligations`, as its last bill showed them."""
    last = Bill.objects.filter(contract=OuterRef("pk"), status=BillStatus.ISSUED).order_by("-period_start")
    return contracts.annotate(
        obligations=Subquery(last.values("snapshot__gas__obligations")[:1], output_field=JSONField())
    )
