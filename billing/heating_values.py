"""Entering or correcting one month's heating value (6.1.1)."""

from datetime import date
from decimal import Decimal

from django.db import transaction

from billing.models import Bill, BillStatus
from contracts.reprice import reprice
from core.models import WorkItem
from core.work import Concern, raise_work_items
from metering.models import HeatingValue
from tariffs.periods import months_after
from tariffs.phrases import Phrase
from tariffs.volumes import MINIMUM_MJ_PER_M3


@transaction.atomic
def set_heating_value(month: date, value: Decimal, *, correct_bills: bool, on: date) -> HeatingValue:
    stored, _ = HeatingValue.objects.update_or_create(month=month, defaults={"mj_per_m3": value})
    raise_work_items([too_low(month, value)] if value < MINIMUM_MJ_PER_M3 else [], on=on)
    if correct_bills:
        bills = Bill.objects.filter(
            status=BillStatus.ISSUED, period_end__gt=month, period_end__lte=months_after(month, 1)
        )
        cause = Phrase(
            "The gas's heating value for {month} was {value} MJ/m³.", month=month.isoformat()[:7], value=value
        )
        reprice(bills.values_list("contract", flat=True), month, cause, heating_month=month)
    return stored


def too_low(month: date, value: Decimal) -> Concern:
    message = Phrase(
        "The heating value of {month} is {value} MJ/m³, under the minimum of {minimum} (article 6.1.1).",
        month=month.isoformat()[:7],
        value=value,
        minimum=MINIMUM_MJ_PER_M3,
    )
    return Concern(WorkItem.Kind.LOW_HEATING_VALUE, message, month.toordinal())
