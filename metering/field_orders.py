"""The life of a field order, whatever its kind."""

from datetime import date

from accounts.models import Account
from metering.models import FieldOrder, MeteringPoint
from metering.record_readings import lock_metering_points
from tariffs.phrases import Phrase, Refusal, check_date_within

Kind, State = FieldOrder.Kind, FieldOrder.State


def raise_order(
    kind: FieldOrder.Kind,
    point: MeteringPoint,
    account: Account | None,
    *,
    due_date: date,
    on: date,
    instructions: str = "",
    seal_reason: str = "",
) -> FieldOrder:
    lock_metering_points([point.pk])
    alike = point.field_orders.filter(kind=kind, state=State.OPEN)
    # The next customer's order may be months away, and must not keep this one waiting for gas.
    if (alike.filter(account=account) if kind == Kind.TURN_ON else alike).exists():
        raise Refusal(Phrase("Such an order is already open at this address."))
    return point.field_orders.create(
        kind=kind,
        account=account,
        raised_date=on,
        due_date=max(due_date, on),
        instructions=instructions,
        seal_reason=seal_reason,
    )


def complete_order(order: FieldOrder, *, done_date: date, on: date) -> None:
    _lock_open(order)
    check_date_within(done_date, first=order.raised_date, last=on, field="done_date")
    order.state, order.closed_date = State.COMPLETED, done_date
    order.save(update_fields=["state", "closed_date"])


def cancel_order(order: FieldOrder, *, outcome: str, on: date) -> None:
    _lock_open(order)
    order.state, order.closed_date, order.outcome = State.CANCELLED, on, outcome
    order.save(update_fields=["state", "closed_date", "outcome"])


def cancel_orders_of(account_id: int, *, outcome: str, on: date) -> None:
    orders = FieldOrder.objects.filter(account_id=account_id, state=State.OPEN).exclude(
        kind__in=[Kind.EXCHANGE, Kind.INTERRUPT]
    )
    orders.update(state=State.CANCELLED, closed_date=on, outcome=outcome)


def cancel_orders_at(
    point: MeteringPoint, kind: FieldOrder.Kind, *, on: date, due_from: date = date.min, outcome: str = ""
) -> None:
    orders = point.field_orders.filter(kind=kind, state=State.OPEN, due_date__gte=due_from)
    orders.update(state=State.CANCELLED, closed_date=on, outcome=outcome)


def _lock_open(order: FieldOrder) -> None:
    lock_metering_points([order.metering_point_id])
    order.refresh_from_db()
    if order.state != State.OPEN:
        raise Refusal(Phrase("This order is no longer open."))
