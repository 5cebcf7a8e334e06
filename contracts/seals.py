"""Sealing a meter and turning it on again (4.4.1, 6.1.2, 8.3). Sealing here is never for non-payment."""

from datetime import date
from decimal import Decimal

from django.db import transaction
from django.db.models import Q

from accounts.models import Account, CreditEvent
from accounts.next_bill import leave_charge
from contracts.models import Contract, Deposit, DepositState, Rate
from contracts.moves import TIME_TO_TURN_ON, Readings, lock_address, note_vacancy, record_move_readings
from core.models import WorkItem
from core.queries import business_calendar, current_tariff
from core.work import resolve_work_items
from metering.field_orders import cancel_orders_at, complete_order, raise_order
from metering.models import FieldOrder, MeteringPoint, ReadingSource, SealReason, Shutoff
from tariffs.connections import BUSINESS_DAYS_TO_TURN_ON
from tariffs.lines import dollars
from tariffs.phrases import Dollars, Phrase, Refusal

_FEE_BY_RATE: dict[str, str] = {Rate.GENERAL: "reconnection_rate_1", Rate.RESIDENTIAL: "reconnection_rate_2"}


@transaction.atomic
def order_seal(
    point: MeteringPoint, *, asked_by: Account | None, wanted_date: date, instructions: str = "", on: date
) -> FieldOrder:
    """At a customer's request, or because the address has no contract."""
    lock_address(point)
    if point.is_sealed or not point.meters_in_place():
        raise Refusal(Phrase("The gas is not on at this address."))
    reason = SealReason.CUSTOMER if asked_by else SealReason.VACANT
    _check_may_seal(point, asked_by, wanted_date)
    order = raise_order(
        FieldOrder.Kind.SEAL,
        point,
        asked_by,
        due_date=wanted_date,
        on=on,
        instructions=instructions,
        seal_reason=reason,
    )
    note_vacancy(point, on=on)
    return order


@transaction.atomic
def complete_seal(
    order: FieldOrder, readings: Readings, *, done_date: date, on: date, by_id: int | None = None
) -> None:
    point = order.metering_point
    lock_address(point)
    complete_order(order, done_date=done_date, on=on)
    _check_may_seal(point, order.account, done_date)
    if point.shutoffs.exclude(end_date__lte=done_date).exists():
        raise Refusal(Phrase("The meter was already sealed on that day."), field="done_date")
    record_move_readings(readings, day=done_date, on=on, by_id=by_id, source=ReadingSource.DISTRIBUTOR)
    Shutoff.objects.create(metering_point=point, start_date=done_date, reason=order.seal_reason, account=order.account)
    resolve_work_items(WorkItem.Kind.NO_ACCESS, [point.pk], by_id=by_id)
    if arriving := point.contracts.real().filter(start_date__gt=done_date).exclude(account=order.account).first():
        raise_order(FieldOrder.Kind.TURN_ON, point, arriving.account, due_date=arriving.start_date, on=on)


def reconnection_fee_applies(point: MeteringPoint, account_id: int) -> bool:
    """Article 4.4.1: only where the customer who wants the gas back is one who had it turned off."""
    theirs = {"account__holders__customer__holdings__account": account_id}
    return point.shutoffs.filter(end_date=None, reason=SealReason.CUSTOMER, **theirs).exists()


def reconnection_fee(rate: str, on: date) -> Decimal | None:
    """None on the rates where it is an estimate of the actual cost (23.1.1.3)."""
    return current_tariff().version_on(on).fees[_FEE_BY_RATE[rate]].value if rate in _FEE_BY_RATE else None


@transaction.atomic
def order_turn_on(
    contract: Contract, *, wanted_date: date, reconnection_cost: Decimal | None = None, instructions: str = "", on: date
) -> FieldOrder:
    point = contract.metering_point
    lock_address(point)
    shutoff = point.shutoffs.filter(end_date=None).first()
    if not shutoff:
        raise Refusal(Phrase("The meter is not sealed."))
    if shutoff.reason == SealReason.NON_PAYMENT and shutoff.account_id == contract.account_id:
        raise Refusal(Phrase("This meter was sealed for non-payment. See the account's collections."), article="9.5")
    due_date = max(wanted_date, business_calendar().add_business_days(on, BUSINESS_DAYS_TO_TURN_ON))
    order = raise_order(
        FieldOrder.Kind.TURN_ON, point, contract.account, due_date=due_date, on=on, instructions=instructions
    )
    if reconnection_fee_applies(point, contract.account_id):
        fee = reconnection_fee(contract.terms_on(on).rate, on) or reconnection_cost
        if fee is None:
            reason = Phrase("On this rate the reconnection charge is an estimate of the actual cost. Enter it.")
            raise Refusal(reason, article="23.1.1.3", field="reconnection_cost")
        leave_charge(
            key=f"reconnection:{shutoff.pk}:{contract.account_id}",
            account_id=contract.account_id,
            code="reconnection",
            amount=fee,
            article="23.1.1.3",
            working=dollars(fee),
            on=on,
            at_once=True,
        )
    return order


def obstacle_to_turning_on(order: FieldOrder, on: date) -> Refusal | None:
    contracts = order.metering_point.contracts.not_ended(on)
    if not contracts.exists():
        return Refusal(Phrase("Nobody has a contract at this address."), article="4.5.2")
    if order.metering_point.shutoffs.filter(end_date=None, reason=SealReason.IN_ERROR).exists():
        return None
    served = contracts.filter(Q(start_date__lte=on) | Q(account=order.account))
    if unpaid := Deposit.objects.filter(account__contracts__in=served, state=DepositState.REQUIRED).first():
        reason = Phrase(
            "The deposit of {amount} must be paid before the gas is turned on.", amount=Dollars(unpaid.amount)
        )
        return Refusal(reason, article="8.3")
    return None


@transaction.atomic
def complete_turn_on(
    order: FieldOrder, readings: Readings, *, done_date: date, on: date, by_id: int | None = None
) -> None:
    point = order.metering_point
    lock_address(point)
    if obstacle := obstacle_to_turning_on(order, on):
        raise obstacle
    complete_order(order, done_date=done_date, on=on)
    record_move_readings(readings, day=done_date, on=on, by_id=by_id, source=ReadingSource.DISTRIBUTOR)
    for shutoff in point.shutoffs.filter(end_date=None).exclude(account=None):
        events = CreditEvent.objects.filter(account=shutoff.account_id, date=shutoff.start_date, end_date=None)
        events.filter(kind=CreditEvent.Kind.INTERRUPTION).update(end_date=done_date)
    point.shutoffs.filter(end_date=None).update(end_date=done_date)
    resolve_work_items(WorkItem.Kind.WRONGLY_OFF, [order.pk], by_id=by_id)
    cancel_orders_at(point, FieldOrder.Kind.TURN_ON, on=on)


def _check_may_seal(point: MeteringPoint, asked_by: Account | None, day: date) -> None:
    if point.contracts.not_ended(day).filter(start_date__lte=day + TIME_TO_TURN_ON).exclude(account=asked_by).exists():
        raise Refusal(Phrase("Someone has a contract here, so the meter is sealed only if they ask."), article="6.1.2")
