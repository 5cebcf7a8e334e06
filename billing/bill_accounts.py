"""The monthly bill run for one chunk of accounts: a fixed number of reads, pricing in memory, bulk writes."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal

from django.db import transaction

from accounts.post import lock_accounts
from accounts.signals import announce_balances
from billing.cycles import advance_cycles, due_cycles
from billing.draft_gas_bills import Drafter
from billing.drafts import Draft, PastBill, past_bills
from billing.issue_bills import issue_bills
from billing.models import Basis, BillingCycle
from billing.price_period import Surroundings
from contracts.queries import ContractFacts, contract_facts
from contracts.reprice import reprice
from core.bulk import fetch
from core.models import WorkItem
from core.queries import business_calendar, current_tariff
from core.work import Concern, raise_work_items, resolve_work_items
from metering.queries import registers
from metering.record_readings import lock_metering_points
from tariffs.forecasting import SHUT_OFF
from tariffs.periods import months_after
from tariffs.phrases import Phrase, Refusal
from tariffs.rounding import ZERO
from tariffs.schedule import Tariff

_MONTHS_WITHOUT_ACCESS = 4


@dataclass
class Billed:
    drafts: list[Draft] = field(default_factory=list)
    total: Decimal = ZERO
    work_item_ids: list[int] = field(default_factory=list)


def bill_accounts(account_ids: Collection[int], *, on: date, live: bool = True) -> Billed:
    """Issues every bill that is due by `on`. A second call finds nothing due."""
    lock_accounts(account_ids)
    calendar, tariff = business_calendar(), current_tariff()
    drafts, concerns, looked_at = _draft_gas(account_ids, tariff, calendar.latest_billable_cycle_date(on), on)
    drafts += _draft_charges(account_ids, on)
    issued = issue_bills(drafts, on=on, tariff=tariff, calendar=calendar, live=live)
    resolve_work_items(WorkItem.Kind.BILL_HELD, looked_at - _held(concerns))
    return Billed(
        [bill.draft for bill in issued], sum((bill.change for bill in issued), ZERO), raise_work_items(concerns, on=on)
    )


@transaction.atomic
def bill_changes(account_ids: Collection[int], *, on: date) -> Billed:
    """What a move or a charge calls for at once. An account with nothing of the kind is left to the close."""
    changed = BillingCycle.objects.filter(contract__account_id__in=account_ids, restate=True)
    restated = set(changed.values_list("contract__account_id", flat=True))
    lock_accounts(account_ids)
    billed = bill_accounts(restated, on=on)
    issue_bills(_draft_charges(account_ids, on), on=on, tariff=current_tariff(), calendar=business_calendar())
    # Service can end with no new bill, on the day that the last one reached.
    announce_balances(restated, on=on)
    return billed


def _draft_gas(
    account_ids: Collection[int], tariff: Tariff, latest_cycle: date, on: date
) -> tuple[list[Draft], list[Concern], set[int]]:
    cycles = due_cycles(account_ids, through=latest_cycle)
    if not cycles:
        return [], [], set()
    restated = {contract_id for contract_id, restate in cycles.items() if restate}
    contracts, past = contract_facts(cycles), past_bills(cycles, restated=restated)
    needed_from: dict[int, date] = {}
    for contract in contracts.values():
        earliest = _unsettled_since(contract, past[contract.id])
        needed_from[contract.metering_point_id] = min(earliest, needed_from.get(contract.metering_point_id, date.max))
    lock_metering_points(needed_from)
    points = registers(needed_from, through=on)
    around = Surroundings(tariff, contracts, points, on)

    drafts: list[Draft] = []
    concerns: list[Concern] = []
    next_dates: dict[int, date | None] = {}
    # In order of time, so that a departing customer's last estimate is the floor of the handover.
    for contract in sorted(contracts.values(), key=lambda each: (each.start_date, each.id)):
        drafter = Drafter(contract, points[contract.metering_point_id], past[contract.id], around)
        try:
            own = drafter.draft(latest_cycle=latest_cycle, on=on)
        except Refusal as refusal:
            concerns.append(held_bill(contract.account_id, refusal.explanation))
        else:
            drafts += own
            if contract.id in around.dealings:
                _reprice_later_bills(contract.id, own, past[contract.id])
            concerns += [held_bill(contract.account_id, drafter.held_by.explanation)] if drafter.held_by else []
            concerns += _no_access(contract, own[-1]) if own else []
            next_dates[contract.id] = drafter.next_look(latest_cycle)
    advance_cycles(next_dates)
    around.handovers.save(settled_contract_ids=next_dates)
    return drafts, concerns, {contract.account_id for contract in contracts.values()}


def _reprice_later_bills(contract_id: int, drafts: list[Draft], past: list[PastBill]) -> None:
    """Their variable daily volume and their deficiency rest on the volumes that are being replaced."""
    ends = [draft.gas.period.end for draft in drafts if draft.replaces_id and draft.gas]
    if ends and min(ends) < past[-1].period.end and past[-1].id not in {draft.replaces_id for draft in drafts}:
        reprice([contract_id], min(ends), Phrase("The volume of an earlier bill was corrected."))


def closed_account_drafts(account_ids: Collection[int], on: date) -> list[Draft]:
    """An empty draft for each account that has had its last monthly bill."""
    return [draft for draft in _draft_charges(account_ids, on, every_account=True) if draft.service_ended]


def _draft_charges(account_ids: Collection[int], on: date, *, every_account: bool = False) -> list[Draft]:
    """For charges that cannot wait, and for any charge or budget plan on an account with no monthly bill to come."""
    rows = fetch(
        """
        SELECT account.id, coalesce(served.address, account.billing_address), coalesce(served.has_bills_to_come, false)
        FROM accounts_account AS account
        LEFT JOIN LATERAL (
            SELECT address.text AS address,
                   contract.end_date IS NULL OR contract.end_date > coalesce(
                       (SELECT max(period_end) FROM billing_bill WHERE contract_id = contract.id AND status = 'issued'),
                       contract.start_date
                   ) AS has_bills_to_come
            FROM contracts_contract AS contract
            JOIN metering_meteringpoint AS point ON point.id = contract.metering_point_id
            JOIN metering_serviceaddress AS address ON address.id = point.address_id
            WHERE contract.account_id = account.id ORDER BY contract.start_date DESC, contract.id DESC LIMIT 1
        ) AS served ON true
        WHERE account.id IN (
            SELECT account_id FROM accounts_pendingcharge
            WHERE account_id = ANY(%(ids)s) AND bill_number = '' AND date <= %(on)s
            UNION SELECT account_id FROM billing_budgetplan WHERE account_id = ANY(%(ids)s) AND end_date IS NULL
            UNION SELECT unnest(%(ids)s::bigint[]) WHERE %(every_account)s
        )
        ORDER BY account.id
        """,
        ids=list(account_ids),
        on=on,
        every_account=every_account,
    )
    return [
        Draft(account_id, address, [], only_at_once=has_bills_to_come, service_ended=not has_bills_to_come)
        for account_id, address, has_bills_to_come in rows
    ]


def held_bill(account_id: int, cause: Phrase) -> Concern:
    message = Phrase("{cause} The next close tries again.", cause=cause)
    return Concern(WorkItem.Kind.BILL_HELD, message, account_id, account_id=account_id)


def _held(concerns: list[Concern]) -> set[int]:
    return {concern.subject_id for concern in concerns if concern.kind == WorkItem.Kind.BILL_HELD}


def _unsettled_since(contract: ContractFacts, past: list[PastBill]) -> date:
    """The earliest day that may have to be worked out again."""
    open_to_change = next((bill for bill in past if bill.meters is not None), None)
    if not open_to_change:
        return contract.start_date
    return min(open_to_change.period.start, contract.start_date if open_to_change.is_first else date.max)


def _no_access(contract: ContractFacts, draft: Draft) -> Iterator[Concern]:
    if not draft.gas or draft.gas.is_final:
        return
    for estimate in draft.gas.shown["estimates"]:
        last_read = date.fromisoformat(estimate["last_actual_date"])
        limit = months_after(last_read, _MONTHS_WITHOUT_ACCESS)
        if draft.gas.basis == Basis.ESTIMATED and estimate["method"] != SHUT_OFF and draft.gas.period.end > limit:
            message = Phrase(
                "Meter {meter} was last read on {date}. Arrange to have it read (article 5.3.2).",
                meter=estimate["meter"],
                date=last_read,
            )
            point_id = contract.metering_point_id
            yield Concern(WorkItem.Kind.NO_ACCESS, message, point_id, contract.account_id, point_id)
