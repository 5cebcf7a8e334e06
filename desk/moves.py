"""Each move as one step: the contracts change, and the bills that this calls for are issued in the same transaction."""

from datetime import date
from decimal import Decimal

from django.db import transaction

from accounts.letters import Facts, Part, send_letter
from billing.bill_accounts import bill_changes
from billing.decide_reading import drop_undone_reading, release_move_reading
from contracts import moves
from contracts.amend import default_rate
from contracts.customer_changes import save_account
from contracts.models import Contract, EndReason, ServiceRequest
from contracts.requests.decide import accept_request, obstacle_to_accepting, withdraw_request
from contracts.requests.take import take_request
from contracts.seals import order_seal
from metering.models import MeteringPoint
from tariffs.phrases import Phrase, Refusal


def rebill(point: MeteringPoint, *other_account_ids: int, on: date) -> None:
    bill_changes([*point.contracts.values_list("account_id", flat=True), *other_account_ids], on=on)


@transaction.atomic
def accept(
    request: ServiceRequest, *, reconnection_cost: Decimal | None = None, on: date, by_id: int | None = None
) -> Contract:
    contract = accept_request(request, reconnection_cost=reconnection_cost, on=on, by_id=by_id)
    rebill(request.metering_point, on=on)
    return contract


@transaction.atomic
def withdraw(
    request: ServiceRequest, *, reason: str, cost_of_work: Decimal | None = None, on: date, by_id: int | None = None
) -> None:
    withdraw_request(request, reason=reason, cost_of_work=cost_of_work, on=on, by_id=by_id)
    rebill(request.metering_point, request.account_id, on=on)


@transaction.atomic
def move_out(
    contract: Contract,
    readings: moves.Readings = (),
    *,
    end_date: date,
    reason: str = EndReason.CUSTOMER,
    in_writing: bool = False,
    forwarding_address: str = "",
    seal: bool = False,
    on: date,
    by_id: int | None = None,
) -> None:
    account, point = contract.account, contract.metering_point
    moves.end_contract(contract, end_date=end_date, reason=reason, in_writing=in_writing, on=on)
    moves.record_move_readings(readings, day=end_date, on=on, by_id=by_id)
    if forwarding_address:
        save_account(
            account,
            billing_address=forwarding_address,
            paperless=account.paperless and bool(account.customers()[0].email),
        )
    if seal and not point.is_sealed:
        order_seal(point, asked_by=account if reason == EndReason.CUSTOMER else None, wanted_date=end_date, on=on)
    parts: list[Part] = [
        Facts([(Phrase("Service address"), str(point)), (Phrase("End of service"), end_date)]),
        Phrase(
            "Your contract ends on this date. Your final bill uses that day's reading. Without one we estimate it, and "
            "correct the bill when the meter is next read (article 5.3.3)."
        ),
    ]
    key = f"contract-end:{contract.pk}:{account.letters.count()}"
    send_letter(account, key=key, title=Phrase("End of your natural gas service"), parts=parts, on=on, by_id=by_id)
    rebill(point, on=on)


@transaction.atomic
def move_across_town(
    leaving: Contract,
    readings: moves.Readings,
    arriving: ServiceRequest,
    *,
    end_date: date,
    in_writing: bool,
    on: date,
    by_id: int | None = None,
) -> ServiceRequest:
    """The new address gets its own account (4.1.1.1). Its request is accepted at once, unless it must wait."""
    old_point, new_point = leaving.metering_point, arriving.metering_point
    if new_point == old_point:
        raise Refusal(Phrase("That is the address that they are leaving."), field="destination")
    moves.lock_address(old_point, *new_point.contracts.values_list("account_id", flat=True))
    customers = leaving.account.customers()
    for customer in customers:
        customer.last_address = str(old_point)
        customer.save(update_fields=["last_address"])
    arriving.rate = default_rate(arriving.use)
    request = take_request(arriving, customers, paperless=leaving.account.paperless, on=on)
    move_out(
        leaving,
        readings,
        end_date=end_date,
        in_writing=in_writing,
        forwarding_address=str(new_point),
        on=on,
        by_id=by_id,
    )
    if not obstacle_to_accepting(request, on):
        try:
            accept(request, on=on, by_id=by_id)
        except Refusal as refusal:
            field = "opening_reading" if refusal.field == "reading" else refusal.field
            raise Refusal(refusal.reason, article=refusal.article, field=field) from None
    return request


@transaction.atomic
def redate(
    contract: Contract,
    *,
    at_start: bool,
    new_date: date,
    move_reading: bool,
    in_writing: bool,
    reason: str,
    on: date,
    by_id: int | None = None,
) -> None:
    point, old_date = contract.metering_point, contract.start_date if at_start else contract.end_date
    moves.redate_move(contract, at_start=at_start, new_date=new_date, in_writing=in_writing, on=on)
    if move_reading and old_date:
        readings = release_move_reading(point, old_date, reason=reason, by_id=by_id)
        try:
            moves.record_move_readings(readings, day=new_date, on=on, by_id=by_id)
        except Refusal as refusal:
            raise Refusal(refusal.reason, field="move_reading") from None
    contract.account.notes.create(kind="note", text=reason, written_by_id=by_id)
    rebill(point, on=on)


@transaction.atomic
def undo(contract: Contract, *, at_start: bool, reason: str, on: date, by_id: int | None = None) -> None:
    day = contract.start_date if at_start else contract.end_date
    (moves.undo_move_in if at_start else moves.undo_move_out)(contract, reason=reason, on=on)
    if day:
        drop_undone_reading(contract.metering_point, day, reason=reason, by_id=by_id)
    contract.account.notes.create(kind="note", text=reason, written_by_id=by_id)
    rebill(contract.metering_point, on=on)
