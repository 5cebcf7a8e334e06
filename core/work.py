"""Raising and resolving work items."""

import json
from collections.abc import Collection, Iterable
from datetime import date
from typing import NamedTuple

from django.db.models.functions import Now

from core.bulk import fetch
from core.models import WorkItem
from tariffs.phrases import Phrase, Refusal

# Marking one of these done would hide it while its cause remains.
CLEARED_BY_THEIR_FIX = {
    WorkItem.Kind.BILL_HELD,
    WorkItem.Kind.CLOSE_BEHIND,
    WorkItem.Kind.COMPANY_DETAILS,
    WorkItem.Kind.READING_HELD,
    WorkItem.Kind.SERVICE_REQUEST,
    WorkItem.Kind.ONLINE_REQUEST,
    WorkItem.Kind.RELOCATION,
    WorkItem.Kind.VERIFICATION,
    WorkItem.Kind.DEPOSIT_UNPAID,
    WorkItem.Kind.DEPOSIT_TO_RETURN,
    WorkItem.Kind.PRIME_RATE,
    WorkItem.Kind.SUSPENSE,
    WorkItem.Kind.BANK_RETURN,
    WorkItem.Kind.CASH_BATCH,
    WorkItem.Kind.APPROVAL,
    WorkItem.Kind.REFUND_DUE,
    WorkItem.Kind.DEBIT_FILE,
    WorkItem.Kind.COMPLAINT,
    WorkItem.Kind.AGREEMENT,
    WorkItem.Kind.THIRD_BREACH,
    WorkItem.Kind.REPRICING_HELD,
    WorkItem.Kind.BANKED_GAS,
    WorkItem.Kind.EXCESS_DEBIT,
    WorkItem.Kind.TARIFF_DRAFT,
    WorkItem.Kind.SHIPPER_REQUEST,
    WorkItem.Kind.SHIPPER_CLAIM,
    WorkItem.Kind.BIDS_TO_AWARD,
    WorkItem.Kind.GAS_DAY_HELD,
    WorkItem.Kind.MONTH_TO_CLOSE,
}


class Concern(NamedTuple):
    kind: WorkItem.Kind
    message: Phrase
    subject_id: int = 0
    account_id: int | None = None
    metering_point_id: int | None = None


def raise_work_items(concerns: Iterable[Concern], *, on: date) -> list[int]:
    """An item that is already open keeps its age and its owner, and takes the new message."""
    latest = {(concern.kind.value, concern.subject_id): concern for concern in concerns}
    if not latest:
        return []
    rows = [{**latest[key]._asdict(), "message": latest[key].message.to_json()} for key in sorted(latest)]
    raised = fetch(
        """
        INSERT INTO core_workitem (kind, subject_id, account_id, metering_point_id, message, raised_date)
        SELECT kind, subject_id, account_id, metering_point_id, message, %(on)s
        FROM jsonb_populate_recordset(NULL::core_workitem, %(rows)s::jsonb)
        ON CONFLICT (kind, subject_id) WHERE resolved_at IS NULL DO UPDATE SET message = excluded.message
        RETURNING id
        """,
        rows=json.dumps(rows),
        on=on,
    )
    return [item_id for (item_id,) in raised]


def resolve_work_items(
    kind: WorkItem.Kind, subject_ids: Collection[int] = (0,), *, by_id: int | None = None, resolution: str = ""
) -> None:
    WorkItem.objects.filter(kind=kind, subject_id__in=subject_ids, resolved_at=None).update(
        resolved_at=Now(), resolved_by_id=by_id, resolution=resolution
    )


def mark_done(item: WorkItem, *, resolution: str, by_id: int) -> None:
    if item.kind in CLEARED_BY_THEIR_FIX:
        raise Refusal(Phrase("This item clears by itself once its cause is fixed."))
    if not item.resolved_at:
        resolve_work_items(WorkItem.Kind(item.kind), [item.subject_id], by_id=by_id, resolution=resolution)
