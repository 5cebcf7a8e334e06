"""The monthly bill run for one chunk of accounts: a fixed number of reads, pricing in memory, bulk writes."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal

from django.conf import settings

from accounts.post import lock_accounts
from billing.cycles import advance_cycles, due_cycles
from billing.draft_gas_bills import Drafter, Surroundings
from billing.drafts import Draft, PastBill, past_bills
from billing.issue_bills import issue_bills
from billing.models import Basis
from contracts.fallback_profiles import FallbackProfiles
from contracts.queries import ContractFacts, contract_facts
from core.models import WorkItem
from core.queries import business_calendar, current_tariff
from core.work import Concern, raise_work_items, resolve_work_items
from metering.queries import HeatingValues, registers, weather_for
from metering.record_readings import lock_metering_points
from tariffs.calendars import next_cycle_date
from tariffs.forecasting import SHUT_OFF
from tariffs.periods import day_of_month
from tariffs.phrases import Phrase, Refusal
from tariffs.rounding import ZERO

_MONTHS_WITHOUT_ACCESS = 4


@dataclass
class Billed:
    drafts: list[Draft] = field(default_factory=list)
    total: Decimal = ZERO
    work_item_ids: list[int] = field(default_factory=list)


def bill_accounts(account_ids: Collection[int], *, on: date) -> Billed:
    """Issues every bill that is due by `on`. A second call finds nothing due."""
    lock_accounts(account_ids)
    calendar, tariff = business_calendar(), current_tariff()
    latest_cycle = calendar.latest_billable_cycle_date(on)
    cycles = due_cycles(account_ids, through=latest_cycle)
    if not cycles:
        return Billed()
    contracts, past = contract_facts(cycles), past_bills(cycles)
    needed_from: dict[int, date] = {}
    for contract in contracts.values():
        earliest = _unsettled_since(contract, past[contract.id])
        needed_from[contract.metering_point_id] = min(earliest, needed_from.get(contract.metering_point_id, date.max))
    lock_metering_points(needed_from)
    points = registers(needed_from, through=on)
    around = Surroundings(
        tariff, settings.GASBOOK_CHOICES, weather_for(points, through=on), HeatingValues(), FallbackProfiles(on)
    )

    drafts: list[Draft] = []
    concerns: list[Concern] = []
    next_dates: dict[int, date | None] = {}
    for contract in contracts.values():
        try:
            drafter = Drafter(contract, points[contract.metering_point_id], past[contract.id], around)
            own, cycle_date = drafter.revise_estimates(), cycles[contract.id]
            while cycle_date <= latest_cycle:
                own.append(drafter.draft_cycle(cycle_date))
                cycle_date = next_cycle_date(cycle_date, contract.cycle_day)
        except Refusal as refusal:
            concerns.append(held_bill(contract.account_id, refusal.explanation))
        else:
            drafts += own
            concerns += _no_access(contract, own[-1])
            next_dates[contract.id] = cycle_date

    issued = issue_bills(drafts, on=on, tariff=tariff, calendar=calendar)
    advance_cycles(next_dates)
    resolve_work_items(WorkItem.Kind.BILL_HELD, {draft.account_id for draft in drafts} - _held(concerns))
    return Billed(drafts, sum((bill.change for bill in issued), ZERO), raise_work_items(concerns, on=on))


def held_bill(account_id: int, cause: Phrase) -> Concern:
    message = Phrase("{cause} The next close tries again.", cause=cause)
    return Concern(WorkItem.Kind.BILL_HELD, message, account_id, account_id=account_id)


def _held(concerns: list[Concern]) -> set[int]:
    return {concern.subject_id for concern in concerns if concern.kind == WorkItem.Kind.BILL_HELD}


def _unsettled_since(contract: ContractFacts, past: list[PastBill]) -> date:
    return next((bill.period.end for bill in reversed(past) if bill.basis == Basis.ACTUAL), contract.start_date)


def _no_access(contract: ContractFacts, draft: Draft) -> Iterator[Concern]:
    assert draft.gas
    for estimate in draft.gas.shown["estimates"]:
        last_read = date.fromisoformat(estimate["last_actual_date"])
        limit = day_of_month(last_read, last_read.day, months_later=_MONTHS_WITHOUT_ACCESS)
        if draft.gas.basis == Basis.ESTIMATED and estimate["method"] != SHUT_OFF and draft.gas.period.end > limit:
            message = Phrase(
                "Meter {meter} was last read on {date}. Arrange to have it read (article 5.3.2).",
                meter=estimate["meter"],
                date=last_read,
            )
            point_id = contract.metering_point_id
            yield Concern(WorkItem.Kind.NO_ACCESS, message, point_id, contract.account_id, point_id)
