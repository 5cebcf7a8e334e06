"""Work on the distribution system that a customer asks for (2.1.2)."""

from datetime import date
from decimal import Decimal

from django.db import transaction

from accounts.letters import Facts, Part, send_letter
from accounts.post import lock_accounts
from contracts.models import Relocation
from contracts.requests.connect import bill_work_done
from core.models import WorkItem
from core.work import Concern, raise_work_items, resolve_work_items
from tariffs.phrases import Dollars, Phrase, Refusal
from tariffs.rounding import ZERO


@transaction.atomic
def request_relocation(relocation: Relocation, *, on: date, by_id: int | None = None) -> Relocation:
    """How it will be billed is fixed now, and cannot change."""
    by_estimate = relocation.method == Relocation.Method.ESTIMATE
    if by_estimate and relocation.estimated_cost is None:
        raise Refusal(Phrase("To bill at an estimate, give it in advance."), article="2.1.2", field="estimated_cost")
    relocation.requested_date = on
    relocation.save()
    estimate = None if relocation.estimated_cost is None else Dollars(relocation.estimated_cost)
    parts: list[Part] = [
        Facts([(Phrase("Work requested"), relocation.work), (Phrase("Estimated cost of the work"), estimate)]),
        Phrase("We will bill the estimate above, plus taxes.")
        if by_estimate
        else Phrase("We will bill the actual cost, plus taxes."),
        Phrase("If you withdraw after work has begun, we may bill its actual cost (article 2.1.2)."),
    ]
    title = Phrase("Your request for relocation work")
    send_letter(relocation.account, key=f"relocation:{relocation.pk}", title=title, parts=parts, on=on, by_id=by_id)
    message = Phrase("Arrange this work: {work}", work=relocation.work)
    raise_work_items([Concern(WorkItem.Kind.RELOCATION, message, relocation.pk, relocation.account_id)], on=on)
    return relocation


@transaction.atomic
def close_relocation(
    relocation: Relocation, *, withdrawn: bool, actual_cost: Decimal | None, on: date, by_id: int | None = None
) -> None:
    lock_accounts([relocation.account_id])
    relocation.refresh_from_db()
    if relocation.state != Relocation.State.OPEN:
        raise Refusal(Phrase("This request has already been decided."))
    by_estimate = relocation.method == Relocation.Method.ESTIMATE and not withdrawn
    if not by_estimate and not withdrawn and actual_cost is None:
        raise Refusal(Phrase("This work is billed at its actual cost. Enter it."), article="2.1.2", field="actual_cost")
    relocation.billed = (relocation.estimated_cost if by_estimate else actual_cost) or ZERO
    relocation.state = Relocation.State.WITHDRAWN if withdrawn else Relocation.State.COMPLETED
    relocation.save()
    if relocation.billed:
        key = f"relocation:{relocation.pk}"
        bill_work_done(relocation.account_id, relocation.billed, key=key, article="2.1.2", note=relocation.work, on=on)
    resolve_work_items(WorkItem.Kind.RELOCATION, [relocation.pk], by_id=by_id)
