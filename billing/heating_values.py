"""Entering or correcting one month's heating value (6.1.1)."""

from datetime import date
from decimal import Decimal

from django.db import transaction

from billing.models import Bill, BillStatus
from contracts.reprice import reprice
from core.models import WorkItem
from core.work import Concern, raise_work_items
from metering.models import HeatingValue
from tariffs.periods import months_after, months_between
from tariffs.phrases import Phrase
from tariffs.volumes import MINIMUM_MJ_PER_M3


@transaction.atomic
def set_heating_value(month: date, value: Decimal, *, correct_bills: bool, on: date) -> HeatingValue:
    stored, is_new = HeatingValue.objects.update_or_create(month=month, defaults={"mj_per_m3": value})
    raise_work_items([too_low(month, value)] if value < MINIMUM_MJ_PER_M3 else [], on=on)
    if correct_bills:
        cause = Phrase(
            "The gas's heating value for {month} was {value} MJ/m³.", month=month.isoformat()[:7], value=value
        )
        for each in [month, *([] if is_new else _months_without_their_own(month, on))]:
            bills = Bill.objects.filter(
                status=BillStatus.ISSUED, period_end__gt=each, period_end__lte=months_after(each, 1)
            )
            reprice(bills.values_list("contract", flat=True), each, cause, heating_month=each)
    return stored


def _months_without_their_own(month: date, on: date) -> list[date]:
    """Those that follow it, whose bills used its value."""
    later = HeatingValue.objects.filter(month__gt=month).order_by("month").values_list("month", flat=True).first()
    last = min(months_after(later, -1), on) if later else on
    return [months_after(month, n + 1) for n in range(months_between(month, last))]


def too_low(month: date, value: Decimal) -> Concern:
    message = Phrase(
        "The heating value of {month} is {value} MJ/m³, under the minimum of {minimum} (article 6.1.1).",
        month=month.isoformat()[:7],
        value=value,
        minimum=MINIMUM_MJ_PER_M3,
    )
    return Concern(WorkItem.Kind.LOW_HEATING_VALUE, message, month.toordinal())
