"""Which contracts are due for their monthly bill."""

from collections.abc import Collection, Mapping, Sequence
from datetime import date
from typing import Any

from django.conf import settings
from django.db.models import Max, Q, QuerySet
from django.db.models.functions import Now

from accounts.models import PendingCharge
from billing.models import BillingCycle, BillStatus
from billing.tariff_changes.announce import announce_tariff
from contracts.models import AgreedMinimum, Contract
from contracts.reprice import reprice, reprice_fellow_members
from core.bulk import execute
from core.queries import business_calendar, current_tariff, earliest
from tariffs.calendars import first_cycle_date
from tariffs.phrases import Phrase


def follow_contracts(*, contracts: Sequence[Contract], new: bool, on: date, **_signal: Any) -> None:
    if not new:
        BillingCycle.objects.filter(contract__in=contracts).update(restate=True, changed_at=Now())
        for each in contracts:
            if each.is_written:
                reprice_fellow_members(each.pk, each.start_date)
            if each.end_date and (each.is_written or AgreedMinimum.objects.filter(account=each.account_id).exists()):
                # Where it ends just as its last bill did, that bill must now close its minimum obligation.
                reprice([each.pk], each.end_date, Phrase("Your contract ended on {date}.", date=each.end_date))
        return
    choices = settings.GASBOOK_CHOICES
    BillingCycle.objects.bulk_create(
        BillingCycle(contract=each, next_cycle_date=first_cycle_date(each.start_date, each.cycle_day, choices))
        for each in contracts
    )
    for version in current_tariff().versions:
        if version.effective_date > on:
            announce_tariff(version.effective_date, [each.pk for each in contracts])


def accounts_to_bill(on: date) -> list[int]:
    due = _due(business_calendar().latest_billable_cycle_date(on)).values_list("contract__account_id", flat=True)
    return sorted({*due, *charges_due_at_once(on).values_list("account_id", flat=True)})


def next_billing_day() -> date:
    if BillingCycle.objects.filter(restate=True).exists():
        return date.min
    return min(earliest(BillingCycle.objects.all(), "next_cycle_date"), earliest(charges_due_at_once(date.max), "date"))


def due_cycles(account_ids: Collection[int], *, through: date) -> dict[int, bool]:
    """Each contract that is due, and whether it must be restated."""
    return dict(_due(through).filter(contract__account_id__in=account_ids).values_list("contract_id", "restate"))


def charges_due_at_once(on: date) -> QuerySet[PendingCharge]:
    return PendingCharge.objects.filter(at_once=True, bill_number="", date__lte=on)


def billed_through(contract: Contract) -> date | None:
    last: date | None = contract.bills.filter(status=BillStatus.ISSUED).aggregate(last=Max("period_end"))["last"]
    return last


def _due(through: date) -> QuerySet[BillingCycle]:
    return BillingCycle.objects.filter(Q(next_cycle_date__lte=through) | Q(restate=True))


def advance_cycles(next_dates: Mapping[int, date | None]) -> None:
    execute(
        """
        UPDATE billing_billingcycle AS cycle SET next_cycle_date = next.date, restate = false
        FROM unnest(%(ids)s::bigint[], %(dates)s::date[]) AS next (id, date) WHERE cycle.contract_id = next.id
        """,
        ids=list(next_dates),
        dates=list(next_dates.values()),
    )


def next_bill_date(contract: Contract | None, on: date) -> date | None:
    cycle, calendar = BillingCycle.objects.filter(contract=contract.pk if contract else 0).first(), business_calendar()
    if (
        not contract
        or not cycle
        or not cycle.next_cycle_date
        or cycle.next_cycle_date > (contract.end_date or date.max)
    ):
        return None
    return max(calendar.bill_date(cycle.next_cycle_date), on)
