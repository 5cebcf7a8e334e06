"""The only way that gas is cut off for non-payment (9.4.2). Each step checks every condition again, under the locks."""

from collections.abc import Sequence
from datetime import date

from django.conf import settings
from django.db import transaction

from accounts.access import Right, rights_of
from accounts.letters import Part, Recipient, send_letter
from accounts.models import Account, CreditEvent, User
from collection.cases import Case, case_of
from collection.decisions import record_decision
from collection.models import Decision, Interruption, NoticeSequence
from collection.notices import end_sequence
from collection.reconnect import order_reconnection, price_of_reconnection, what_to_pay
from contracts.customer_changes import record_credit_event
from contracts.moves import Readings, lock_address, record_move_readings
from core.models import WorkItem
from core.work import Concern, raise_work_items
from metering.field_orders import cancel_order, complete_order, raise_order
from metering.models import FieldOrder, ReadingSource, SealReason, Shutoff
from tariffs.interruption import Condition, earliest_date
from tariffs.phrases import Phrase, Refusal, check_date_within

Step = Decision.Step


def obstacle_to_interrupting(case: Case) -> Refusal | None:
    unmet = next((each for each in case.conditions() if not each.met), None)
    if not unmet:
        return None
    reason = unmet.why_not
    if day := earliest_date(case.situation(), case.on, settings.GASBOOK_CHOICES):
        reason = Phrase("{reason} The earliest lawful date is {date}.", reason=reason, date=day)
    return Refusal(reason, article=unmet.article)


@transaction.atomic
def approve_interruption(account: Account, *, instructions: str = "", user: User, on: date) -> Interruption:
    if Right.MANAGE_COLLECTIONS not in rights_of(user):
        raise Refusal(Phrase("Only an admin can approve an interruption."), article="9.4.2")
    case = _checked(account, on)
    assert case.contract
    assert case.final
    point = case.contract.metering_point
    order = raise_order(FieldOrder.Kind.INTERRUPT, point, account, due_date=on, on=on, instructions=instructions)
    interruption = account.interruptions.create(notice=case.final, order=order, holder=user)
    record_decision(interruption, Step.APPROVED, on, user.pk, conditions=case.conditions())
    return interruption


@transaction.atomic
def dispatch(interruption: Interruption, *, holder: User, on: date, by_id: int) -> None:
    """The holder is whoever can stop the crew, and is alerted if the order is cancelled."""
    case = _checked(interruption.account, on, interruption)
    interruption.holder = holder
    interruption.save(update_fields=["holder"])
    record_decision(interruption, Step.DISPATCHED, on, by_id, conditions=case.conditions())


@transaction.atomic
def carry_out(interruption: Interruption, readings: Readings, *, on: date, by_id: int) -> None:
    """It is recorded at the door, before the valve is closed, so it has no date but today."""
    account = interruption.account
    case = _checked(account, on, interruption)
    if not was_dispatched(interruption):
        raise Refusal(Phrase("This order has not been dispatched."))
    if len(readings) < len(interruption.order.metering_point.meters_in_place()):
        raise Refusal(Phrase("Every meter must be read."), field="reading")
    complete_order(interruption.order, done_date=on, on=on)
    _seal(interruption, readings, SealReason.NON_PAYMENT, on, on, by_id)
    record_decision(interruption, Step.CARRIED_OUT, on, by_id, conditions=case.conditions())
    record_credit_event(account, kind=CreditEvent.Kind.INTERRUPTION, date=on, details=f"#{interruption.pk}", on=on)
    end_sequence(interruption.notice.sequence, NoticeSequence.Ending.INTERRUPTED, on)
    parts: list[Part] = [
        Phrase(
            "We interrupted your natural gas service on {date}, because our final notice was not paid (article 9.4.2).",
            date=on,
        ),
        Phrase("If you do not own the property, please tell its owner of this interruption now."),
        *what_to_pay(price_of_reconnection(interruption, on)),
    ]
    key, title = f"interruption:{interruption.pk}", Phrase("Your natural gas service is interrupted")
    send_letter(account, key=key, title=title, parts=parts, on=on, by_id=by_id, on_paper=True)


@transaction.atomic
def cancel_interruption(
    interruption: Interruption,
    reason: Phrase,
    *,
    conditions: Sequence[Condition] = (),
    on: date,
    by_id: int | None = None,
) -> None:
    order, account = interruption.order, interruption.account
    cancel_order(order, outcome="", on=on)
    record_decision(interruption, Step.CANCELLED, on, by_id, conditions=conditions, reason=reason)
    holder = interruption.holder
    if not holder or holder.pk == by_id:
        return
    message = Phrase(
        "Do not cut off {address}: the order is cancelled. {reason}", address=str(order.metering_point), reason=reason
    )
    raised = raise_work_items([Concern(WorkItem.Kind.ORDER_CANCELLED, message, interruption.pk, account.pk)], on=on)
    WorkItem.objects.filter(pk__in=raised).update(owner=holder)
    to = Recipient(account.company, [str(holder)], account.company.address, settings.LANGUAGE_CODE[:2], holder.email)
    title = Phrase("Stop: do not cut off {address}", address=str(order.metering_point))
    send_letter(to, key=f"stop:{interruption.pk}", title=title, parts=[message], on=on)


@transaction.atomic
def record_cut_in_error(
    interruption: Interruption, readings: Readings, *, done_date: date, on: date, by_id: int
) -> None:
    """The crew closed the valve although the order no longer stood. The gas goes back on at once, for nothing."""
    point = interruption.order.metering_point
    lock_address(point)
    interruption.refresh_from_db()
    if point.is_sealed or interruption.shutoff or not was_dispatched(interruption):
        raise Refusal(Phrase("This cannot be done to this record as it now stands."))
    check_date_within(done_date, first=interruption.order.raised_date, last=on, field="done_date")
    reason = Phrase("The gas was turned off without the conditions being confirmed at the door.")
    if interruption.order.state == FieldOrder.State.OPEN:
        cancel_interruption(interruption, reason, on=on, by_id=by_id)
    _seal(interruption, readings, SealReason.IN_ERROR, done_date, on, by_id)
    record_decision(interruption, Step.IN_ERROR, on, by_id, reason=reason)
    order_reconnection(interruption, reason, urgent=True, on=on, by_id=by_id)


def was_dispatched(interruption: Interruption) -> bool:
    return interruption.decisions.filter(step=Step.DISPATCHED).exists()


def _checked(account: Account, on: date, interruption: Interruption | None = None) -> Case:
    for contract in account.contracts.real():
        lock_address(contract.metering_point)
    case = case_of(account.pk, on)
    if interruption and (case.ordered != interruption or case.final != interruption.notice):
        raise Refusal(Phrase("This order is no longer open."))
    if obstacle := obstacle_to_interrupting(case):
        raise obstacle
    return case


def _seal(interruption: Interruption, readings: Readings, reason: SealReason, day: date, on: date, by_id: int) -> None:
    record_move_readings(readings, day=day, on=on, by_id=by_id, source=ReadingSource.DISTRIBUTOR)
    point = interruption.order.metering_point
    interruption.shutoff = Shutoff.objects.create(
        metering_point=point, start_date=day, reason=reason, account=interruption.account
    )
    interruption.save(update_fields=["shutoff"])
