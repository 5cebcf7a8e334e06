"""Accepts a service request, or closes it."""

from datetime import date
from decimal import Decimal

from django.db import transaction

from accounts.letters import send_letter
from accounts.next_bill import leave_charge
from contracts.amend import check_written_term
from contracts.deposits.review import review_deposits
from contracts.models import Contract, Origin, RequestState, ServiceRequest
from contracts.moves import lock_address, record_move_readings, start_contract, undo_move_in
from contracts.requests.conditions import agreed_start, conditions, connection_of, lock_open
from contracts.requests.confirmation import send_confirmation
from contracts.requests.connect import bill_work_done, order_connection
from contracts.seals import order_turn_on
from core.models import WorkItem
from core.queries import current_tariff
from core.work import resolve_work_items
from metering.models import ReadingStatus
from tariffs.lines import dollars
from tariffs.phrases import Phrase, Refusal


def obstacle_to_accepting(request: ServiceRequest, on: date) -> Refusal | None:
    unmet = next((condition for condition in conditions(request, on) if not condition.met), None)
    return Refusal(unmet.statement, article=unmet.article) if unmet else None


@transaction.atomic
def accept_request(
    request: ServiceRequest, *, reconnection_cost: Decimal | None = None, on: date, by_id: int | None = None
) -> Contract:
    point = request.metering_point
    lock_address(point, request.account_id)
    lock_open(request)
    if obstacle := obstacle_to_accepting(request, on):
        raise obstacle
    start_date = agreed_start(request, on)
    if request.signed_date:
        check_written_term(request.rate, start_date, request.term_end_date)
    _record_opening_reading(request, start_date, on, by_id)
    formed = Contract(
        account=request.account,
        metering_point=point,
        start_date=start_date,
        use=request.use,
        heating=request.heating,
        origin=Origin.REQUEST,
        is_written=request.signed_date is not None,
        term_end_date=request.term_end_date,
    )
    request.contract = start_contract(formed, request.for_pricing, on=on)
    _close(request, RequestState.ACCEPTED, "", on, by_id)
    fee, article = current_tariff().version_on(on).fees["new_account"]
    leave_charge(
        key=f"new-account:{request.pk}",
        account_id=request.account_id,
        code="new_account",
        amount=fee,
        article=article,
        working=dollars(fee),
        on=on,
    )
    if connection := connection_of(request):
        order_connection(connection, start_date, on=on)
    elif point.is_sealed:
        order_turn_on(formed, wanted_date=start_date, reconnection_cost=reconnection_cost, on=on)
    send_confirmation(request, formed, on=on, by_id=by_id)
    return formed


@transaction.atomic
def decline_request(request: ServiceRequest, *, reason: str, on: date, by_id: int | None = None) -> None:
    lock_open(request)
    _close(request, RequestState.DECLINED, reason, on, by_id)
    parts = [
        Phrase(
            "We cannot accept your request for natural gas service at {address}, for this reason:",
            address=str(request.metering_point),
        ),
        Phrase("{text}", text=reason),
        Phrase("You may complain to us and, if you disagree with our answer, ask the Régie de l'énergie to review it."),
    ]
    send_letter(
        request.account,
        key=f"declined:{request.pk}",
        title=Phrase("Your service request"),
        parts=parts,
        on=on,
        by_id=by_id,
    )


def can_be_withdrawn(request: ServiceRequest) -> bool:
    """An accepted connection can still be called off until its meter is in."""
    unconnected = not request.metering_point.meters_in_place()
    return request.state == RequestState.OPEN or (request.state == RequestState.ACCEPTED and unconnected)


@transaction.atomic
def withdraw_request(
    request: ServiceRequest, *, reason: str, cost_of_work: Decimal | None = None, on: date, by_id: int | None = None
) -> None:
    lock_address(request.metering_point, request.account_id)
    request.refresh_from_db()
    if not can_be_withdrawn(request):
        raise Refusal(Phrase("This request has already been decided."))
    if request.contract:
        undo_move_in(request.contract, reason=reason, on=on)
    _close(request, RequestState.WITHDRAWN, reason, on, by_id)
    if cost_of_work:
        if not connection_of(request):
            raise Refusal(
                Phrase("Only a withdrawn connection can be billed for work done."),
                article="4.3.1",
                field="cost_of_work",
            )
        bill_work_done(
            request.account_id, cost_of_work, key=f"connection-withdrawn:{request.pk}", article="4.3.1", on=on
        )


def _close(request: ServiceRequest, state: RequestState, reason: str, on: date, by_id: int | None) -> None:
    request.state, request.decided_date, request.reason = state, on, reason
    request.save()
    resolve_work_items(WorkItem.Kind.SERVICE_REQUEST, [request.pk], by_id=by_id, resolution=reason)
    review_deposits([request.account_id], on=on)


def _record_opening_reading(request: ServiceRequest, start_date: date, on: date, by_id: int | None) -> None:
    """The applicant's reading counts only for a day that has come, and that nobody else has a reading for (4.6)."""
    meters = request.metering_point.meters_in_place()
    if request.reading is None or start_date > on or not meters:
        return
    if not meters[0].meter.readings.filter(date=start_date, status=ReadingStatus.ACCEPTED).exists():
        record_move_readings([(meters[0], request.reading)], day=start_date, on=on, by_id=by_id)
