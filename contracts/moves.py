"""Forming, ending, redating and undoing contracts (4.5, 4.9). Bills follow by signal."""

from collections.abc import Sequence
from datetime import date, timedelta
from decimal import Decimal
from itertools import pairwise

from django.db import transaction
from django.db.models import Q

from accounts.models import CreditEvent
from accounts.next_bill import cancel_charges
from accounts.post import lock_accounts
from contracts.deposits.review import review_deposits
from contracts.models import Contract, ContractTerms, EndReason, RequestState, ServiceRequest
from contracts.queries import cycle_day_at
from contracts.search import refresh_search
from contracts.signals import contracts_changed
from core.models import WorkItem
from core.queries import current_tariff
from core.work import Concern, raise_work_items, resolve_work_items
from metering.field_orders import cancel_orders_at, cancel_orders_of, raise_order
from metering.models import FieldOrder, Installation, MeteringPoint, ReadingSource, ReadingStatus
from metering.record_readings import NewReading, lock_metering_points, record_reading, why_held
from metering.review_reading import reinstate_reading
from tariffs.deposits import winter_of
from tariffs.periods import months_after
from tariffs.phrases import Phrase, Refusal, check_date_within
from tariffs.pricing import Terms

Readings = Sequence[tuple[Installation, Decimal]]

# A move can make someone owe more, which article 6.1.4 limits to three years back.
_MONTHS_BACK, _MONTHS_AHEAD = 36, 12
# A meter is not sealed this close to somebody's arrival (4.4.1).
TIME_TO_TURN_ON = timedelta(weeks=1)


def lock_address(point: MeteringPoint, *other_account_ids: int) -> list[int]:
    """Accounts first and the metering point after, in the order that the close takes them."""
    account_ids = [*point.contracts.values_list("account_id", flat=True), *other_account_ids]
    lock_accounts(account_ids)
    lock_metering_points([point.pk])
    return account_ids


def check_move_date(day: date, on: date, *, field: str) -> None:
    earliest = max(months_after(on, -_MONTHS_BACK), current_tariff().versions[0].effective_date)
    latest = months_after(on, _MONTHS_AHEAD)
    check_date_within(day, first=earliest, last=latest, field=field)


def obstacle_to_starting(point: MeteringPoint, start_date: date) -> Refusal | None:
    """A contract in the way that a new one cannot simply replace."""
    sitting = point.contracts.not_ended(start_date).last()
    if not sitting:
        return None
    account = sitting.account.number
    if sitting.start_date >= start_date:
        reason = Phrase("Account {account} has a contract here from {date}.", account=account, date=sitting.start_date)
        return Refusal(reason, field="start_date")
    if sitting.end_date:
        reason = Phrase("Account {account} has a contract here until {date}.", account=account, date=sitting.end_date)
        return Refusal(reason, field="start_date")
    if sitting.is_written and (sitting.term_end_date or date.max) > start_date:
        reason = Phrase("Account {account} has a written contract here, which must be ended first.", account=account)
        return Refusal(reason, article="4.9.1")
    return None


@transaction.atomic
def start_contract(contract: Contract, terms: Terms, *, on: date) -> Contract:
    """Saves a new contract. One in force at the address ends on its start date (4.9.2)."""
    point = contract.metering_point
    lock_address(point, contract.account_id)
    check_move_date(contract.start_date, on, field="start_date")
    if obstacle := obstacle_to_starting(point, contract.start_date):
        raise obstacle
    if sitting := point.contracts.not_ended(contract.start_date).last():
        sitting.end_date, sitting.end_reason = contract.start_date, EndReason.REPLACED
        _save_dates([sitting], on)
    contract.cycle_day = cycle_day_at(point.pk, contract.start_date)
    contract.save()
    ContractTerms.objects.create(contract=contract, effective_date=contract.start_date, **terms._asdict())
    refresh_search([contract.account_id])
    # Nobody may be sealed off for what the last customer asked.
    cancel_orders_at(point, FieldOrder.Kind.SEAL, on=on, due_from=contract.start_date - TIME_TO_TURN_ON)
    resolve_work_items(WorkItem.Kind.VACANT, [point.pk])
    contracts_changed.send(Contract, contracts=[contract], new=True, on=on)
    return contract


@transaction.atomic
def end_contract(contract: Contract, *, end_date: date, reason: str, in_writing: bool, on: date) -> None:
    _lock(contract)
    if contract.end_date and (contract.end_reason != EndReason.REPLACED or end_date > contract.end_date):
        raise Refusal(Phrase("This contract already ends on {date}.", date=contract.end_date))
    _check_ending(contract, end_date, reason, in_writing, on, field="end_date")
    contract.end_date, contract.end_reason = end_date, reason
    _save_dates([contract], on)
    resolve_work_items(WorkItem.Kind.TERM_ENDING, [contract.pk])


@transaction.atomic
def redate_move(contract: Contract, *, at_start: bool, new_date: date, in_writing: bool, on: date) -> None:
    """Where one customer left as the other arrived, both dates move together."""
    _lock(contract)
    old_date = contract.start_date if at_start else contract.end_date
    if not old_date or old_date == new_date:
        raise Refusal(Phrase("Choose a date other than the one on record."), field="new_date")
    for day in (old_date, new_date):
        check_move_date(day, on, field="new_date")
    here = list(contract.metering_point.contracts.real())
    leaving = next((each for each in here if each.end_date == old_date), None)
    arriving = next((each for each in here if each.start_date == old_date), None)
    if leaving:
        _check_ending(leaving, new_date, leaving.end_reason, in_writing, on, field="new_date")
        leaving.end_date = new_date
    if arriving:
        _move_start(arriving, new_date)
    for earlier, later in pairwise(here):
        if (earlier.end_date or date.max) > later.start_date:
            other = later if earlier in (leaving, arriving) else earlier
            reason = Phrase("That would overlap the contract of account {account}.", account=other.account.number)
            raise Refusal(reason, field="new_date")
    moved = [each for each in (leaving, arriving) if each]
    # Whichever shrinks is saved first, so that the two never overlap.
    _save_dates(moved if new_date < old_date else moved[::-1], on)
    orders, due_date = contract.metering_point.field_orders.filter(state=FieldOrder.State.OPEN), max(new_date, on)
    if leaving:
        seals = orders.filter(kind=FieldOrder.Kind.SEAL, due_date__gte=old_date)
        seals.filter(Q(account=leaving.account) | Q(account=None)).update(due_date=due_date)
        if new_date > on:
            _restore_gas(leaving, sealed_since=old_date, on=on)
    if arriving:
        orders.filter(kind=FieldOrder.Kind.TURN_ON, account=arriving.account).update(due_date=due_date)


@transaction.atomic
def undo_move_in(contract: Contract, *, reason: str, on: date) -> None:
    _lock(contract)
    if contract.end_date:
        raise Refusal(Phrase("This contract has a move out. Undo that first."))
    check_move_date(contract.start_date, on, field="")
    here = contract.metering_point.contracts.real()
    displaced = here.filter(end_date=contract.start_date, end_reason=EndReason.REPLACED).first()
    ServiceRequest.objects.filter(contract=contract).update(
        state=RequestState.WITHDRAWN, decided_date=on, reason=reason
    )
    cancel_orders_of(contract.account_id, outcome=reason, on=on)
    cancel_charges(
        contract.account_id, ["new_account", "reconnection", "non_standard_connection", "contribution"], on=on
    )
    contract.end_date, contract.end_reason = contract.start_date, EndReason.UNDONE
    if displaced:
        displaced.end_date, displaced.end_reason = None, ""
    _save_dates([contract, displaced] if displaced else [contract], on)


@transaction.atomic
def undo_move_out(contract: Contract, *, reason: str, on: date) -> None:
    _lock(contract)
    if not contract.end_date or contract.end_reason == EndReason.UNDONE:
        raise Refusal(Phrase("This contract has no move out."))
    check_move_date(contract.end_date, on, field="")
    if later := contract.metering_point.contracts.real().filter(start_date__gte=contract.end_date).first():
        raise Refusal(Phrase("Account {account} has moved in since. Undo that first.", account=later.account.number))
    cancel_orders_at(contract.metering_point, FieldOrder.Kind.SEAL, on=on, outcome=reason)
    _restore_gas(contract, sealed_since=contract.end_date, on=on)
    contract.end_date, contract.end_reason = None, ""
    _save_dates([contract], on)


def _restore_gas(contract: Contract, *, sealed_since: date, on: date) -> None:
    """A seal that followed a mistaken move out is taken off at once, and at no charge."""
    point, kind = contract.metering_point, FieldOrder.Kind.TURN_ON
    ordered = point.field_orders.filter(kind=kind, account=contract.account, state=FieldOrder.State.OPEN).exists()
    if not ordered and point.shutoffs.filter(end_date=None, start_date__gte=sealed_since).exists():
        raise_order(kind, point, contract.account, due_date=on, on=on)


def record_move_readings(
    readings: Readings, *, day: date, on: date, by_id: int | None, source: str = ReadingSource.CUSTOMER
) -> None:
    """Two bills will rest on these, so a doubtful one is put back to the person rather than held."""
    for installation, value in readings:
        field = "reading" if installation.slot == 1 else f"reading_{installation.slot}"
        if day > on:
            raise Refusal(Phrase("A reading cannot be given before its day. Enter it then."), field=field)
        try:
            reading = record_reading(NewReading(installation.meter.number, day, value, source), on=on, by_id=by_id)
            if reading.status == ReadingStatus.REJECTED:
                # Correcting a move rejects its reading, which must not stop the same one being given again.
                reinstate_reading(reading, by_id=by_id)
        except Refusal as refusal:
            raise Refusal(refusal.reason, field=field) from None
        if reading.status != ReadingStatus.ACCEPTED:
            reason = Phrase(
                "Check this reading, or leave it out and it will be estimated. {why}", why=why_held(reading)
            )
            raise Refusal(reason, field=field)


def _lock(contract: Contract) -> None:
    lock_address(contract.metering_point)
    contract.refresh_from_db()


def _check_ending(contract: Contract, end_date: date, reason: str, in_writing: bool, on: date, *, field: str) -> None:
    check_move_date(end_date, on, field=field)
    if end_date <= contract.start_date:
        raise Refusal(
            Phrase("The contract started on {date}, and must end after that.", date=contract.start_date), field=field
        )
    if reason == EndReason.TAMPERING:
        events = CreditEvent.objects.filter(customer__in=contract.account.customers(), withdrawn_reason="")
        if not events.filter(kind=CreditEvent.Kind.TAMPERING).exists():
            raise Refusal(Phrase("Record the tampering first."), article="4.9", field="reason")
    elif contract.is_written and contract.term_end_date != end_date:
        term_is_over = contract.term_end_date and contract.term_end_date < end_date
        if not in_writing and not term_is_over:
            why = Phrase(
                "A written contract ends on the date that it states, unless both sides agree otherwise in writing."
            )
            raise Refusal(why, article="4.9.1", field="in_writing")
    elif reason == EndReason.TERM and not contract.is_written:
        raise Refusal(Phrase("This contract is not in writing, so it has no term."), article="4.7", field="reason")
    elif reason == EndReason.CUSTOMER and not in_writing and (winter_of(on) or winter_of(end_date)):
        why = Phrase("From 1 December to 1 March, the customer must end the contract in writing.")
        raise Refusal(why, article="4.9.2", field="in_writing")


def _move_start(contract: Contract, new_date: date) -> None:
    first, *later = contract.terms.all()
    limit = min(filter(None, [contract.end_date, *(terms.effective_date for terms in later)]), default=date.max)
    if new_date >= limit:
        raise Refusal(Phrase("The contract must start before {date}.", date=limit), field="new_date")
    contract.start_date = first.effective_date = new_date
    first.save(update_fields=["effective_date"])


def _save_dates(contracts: Sequence[Contract], on: date) -> None:
    for contract in contracts:
        contract.save(update_fields=["start_date", "end_date", "end_reason"])
    review_deposits([contract.account_id for contract in contracts], on=on)
    note_vacancy(contracts[0].metering_point, on=on)
    contracts_changed.send(Contract, contracts=contracts, new=False, on=on)


def note_vacancy(point: MeteringPoint, *, on: date) -> None:
    last = point.contracts.real().last()
    ordered = point.field_orders.filter(kind=FieldOrder.Kind.SEAL, state=FieldOrder.State.OPEN)
    sealing = point.is_sealed or ordered.exists()
    if last and last.end_date and last.end_reason != EndReason.REPLACED and not sealing:
        message = Phrase(
            "The gas is on at {address}, with no contract from {date}. Find the occupant, write to the owner, or seal "
            "the meter (article 4.5.2).",
            address=str(point),
            date=last.end_date,
        )
        raise_work_items([Concern(WorkItem.Kind.VACANT, message, point.pk, metering_point_id=point.pk)], on=on)
    else:
        resolve_work_items(WorkItem.Kind.VACANT, [point.pk])
