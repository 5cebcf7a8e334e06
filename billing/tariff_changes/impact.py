"""What a draft would do to the last twelve months of real bills, against the prices that it replaces."""

from bisect import bisect_right
from collections import defaultdict
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import Any

from django.db.models import QuerySet

from billing.bills_again import volumes_by_contract
from billing.models import Bill, BillStatus
from billing.tariff_changes.draft import State, along_with, prices_before, without
from core.models import TariffVersion
from tariffs.periods import months_after
from tariffs.phrases import Refusal
from tariffs.rounding import ZERO

# The edges, in percent, between the bands in which customers are counted.
BANDS = (-10, -5, -1, 1, 5, 10)
_HELD_NAMED = 50


@dataclass
class _OfRate:
    bills: int = 0
    before: Decimal = ZERO
    after: Decimal = ZERO
    largest_rise: Decimal = ZERO
    customers: list[int] = field(default_factory=lambda: [0] * (len(BANDS) + 1))


def last_years_bills(on: date) -> QuerySet[Bill]:
    return Bill.objects.filter(status=BillStatus.ISSUED, period_end__gt=months_after(on, -12), period_end__lte=on)


def baseline_of(version: TariffVersion) -> str:
    return prices_before(without(version), version.effective_date).effective_date.isoformat()


def is_assessed(version: TariffVersion) -> bool:
    """Not if another version has since been approved in between."""
    return bool(version.impact and version.impact.get("against") == baseline_of(version))


def assess_draft(version_id: int, *, on: date) -> None:
    """Takes no lock while it works, and keeps its result only if the draft is still the same."""
    version = TariffVersion.objects.get(pk=version_id)
    if version.state == State.DRAFT:
        impact = _impact(version, on)
        TariffVersion.objects.filter(pk=version_id, state=State.DRAFT, content=version.content).update(impact=impact)


def _impact(version: TariffVersion, on: date) -> dict[str, Any]:
    day, others = version.effective_date, without(version)
    old, new = (
        others.as_it_stands_on(max(day, others.versions[0].effective_date)),
        along_with(version).as_it_stands_on(day),
    )
    rates: dict[str, _OfRate] = defaultdict(_OfRate)
    held, count_held = [], 0
    for contract, _, bills in volumes_by_contract(last_years_bills(on)):
        try:
            before, after = (sum((bill.cost(tariff) for bill in bills), ZERO) for tariff in (old, new))
        except Refusal as refusal:
            count_held += 1
            if count_held <= _HELD_NAMED:
                held.append((contract.account_id, refusal.explanation.to_json()))
            continue
        own = rates[contract.terms_on(bills[-1].period.last_day).rate]
        own.bills, own.before, own.after = own.bills + len(bills), own.before + before, own.after + after
        own.largest_rise = max(own.largest_rise, after - before)
        own.customers[bisect_right(BANDS, (after - before) * 100 / abs(before) if before else 0)] += 1
    return {
        "date": on.isoformat(),
        "against": baseline_of(version),
        "rates": {
            code: {name: str(value) if isinstance(value, Decimal) else value for name, value in vars(own).items()}
            for code, own in rates.items()
        },
        "held": held,
        "count_held": count_held,
    }
