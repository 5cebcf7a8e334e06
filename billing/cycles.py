"""Which contracts are due for their monthly bill."""

from collections.abc import Collection, Mapping, Sequence
from datetime import date
from typing import Any

from django.conf import settings

from billing.models import BillingCycle
from contracts.models import Contract
from core.bulk import execute
from core.queries import business_calendar
from tariffs.calendars import first_cycle_date


def follow_contracts(*, contracts: Sequence[Contract], **_signal: Any) -> None:
    choices = settings.GASBOOK_CHOICES
    cycles = [
        BillingCycle(
            contract=contract, next_cycle_date=first_cycle_date(contract.start_date, contract.cycle_day, choices)
        )
        for contract in contracts
    ]
    BillingCycle.objects.bulk_create(cycles, ignore_conflicts=True)


def accounts_to_bill(on: date) -> list[int]:
    due = BillingCycle.objects.filter(next_cycle_date__lte=business_calendar().latest_billable_cycle_date(on))
    return sorted(set(due.values_list("contract__account_id", flat=True)))


def due_cycles(account_ids: Collection[int], *, through: date) -> dict[int, date]:
    due = BillingCycle.objects.filter(contract__account_id__in=account_ids, next_cycle_date__lte=through)
    return {contract_id: day for contract_id, day in due.values_list("contract_id", "next_cycle_date") if day}


def advance_cycles(next_dates: Mapping[int, date | None]) -> None:
    execute(
        """
        UPDATE billing_billingcycle AS cycle SET next_cycle_date = next.date
        FROM unnest(%(ids)s::bigint[], %(dates)s::date[]) AS next (id, date) WHERE cycle.contract_id = next.id
        """,
        ids=list(next_dates),
        dates=list(next_dates.values()),
    )
