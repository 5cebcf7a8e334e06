"""Stands collections down the moment a balance or a contract changes. Nothing here ever moves against a customer."""

from collections.abc import Collection, Mapping, Sequence
from datetime import date
from typing import Any

from collection.agreements import complete_if_paid, restore_agreement
from collection.cases import IS_MONTHLY, Case, load_cases
from collection.interrupt import cancel_interruption
from collection.late_charges import undo_late_charges
from collection.models import Agreement, Interruption, LateCharge, Notice, NoticeSequence
from collection.notices import end_sequence, is_worth_pursuing, undo_notices, withdraw_unsent
from collection.reconnect import reconnect_if_paid, undo_interruptions
from contracts.models import Contract
from core.bulk import execute, fetch
from metering.models import FieldOrder
from tariffs.phrases import Phrase

_ACTIVE = """
    SELECT account_id FROM collections_noticesequence WHERE account_id = ANY(%(ids)s) AND end_date IS NULL
    UNION SELECT account_id FROM collections_agreement WHERE account_id = ANY(%(ids)s) AND end_date IS NULL
    UNION SELECT interruption.account_id FROM collections_interruption AS interruption
    JOIN metering_fieldorder AS field_order ON field_order.id = order_id
    LEFT JOIN metering_shutoff AS shutoff ON shutoff.id = shutoff_id
    WHERE interruption.account_id = ANY(%(ids)s)
      AND (field_order.state = 'open' OR (shutoff.id IS NOT NULL AND shutoff.end_date IS NULL))
"""


def follow_balances(*, account_ids: Collection[int], on: date, since: Mapping[int, date], **_signal: Any) -> None:
    for account_id in _with_something_to_undo(since):
        day = since[account_id]
        undo_late_charges(account_id, since=day, on=on)
        if wrongly_broken := restore_agreement(account_id, since=day, on=on):
            undo_late_charges(account_id, since=wrongly_broken, on=on)
        undo_notices(account_id, since=day, on=on, all_from=wrongly_broken or date.max)
        # A notice's fee that was taken back had borne late charges of its own.
        undo_late_charges(account_id, since=day, on=on)
        undo_interruptions(account_id, since=day, on=on, all_from=wrongly_broken or date.max)
    active = [account_id for (account_id,) in fetch(_ACTIVE, ids=list(account_ids))]
    for case in load_cases(active, on).values() if active else ():
        stand_down(case)
    _watch(account_ids, active, on)


def follow_contracts(*, contracts: Sequence[Contract], on: date, new: bool, **_signal: Any) -> None:
    """Any move at an address cancels its order, so that nobody is cut off for the last tenant's debt."""
    points = [contract.metering_point_id for contract in contracts]
    for interruption in Interruption.objects.filter(
        order__state=FieldOrder.State.OPEN, order__metering_point__in=points
    ):
        cancel_interruption(interruption, Phrase("Somebody is moving in or out."), on=on)
    if not new:
        follow_balances(account_ids=[contract.account_id for contract in contracts], on=on, since={})


def stand_down(case: Case) -> None:
    complete_if_paid(case)
    if ordered := case.ordered:
        conditions = case.conditions()
        if unmet := next((each for each in conditions if not each.met), None):
            cancel_interruption(ordered, unmet.why_not, conditions=conditions, on=case.on)
            case.interruption = None
    elif case.interruption:
        reconnect_if_paid(case.interruption, case.on)
    if case.sequence and not (case.in_service and is_worth_pursuing(case.left_of_notice())):
        ending = NoticeSequence.Ending.PAID if case.in_service else NoticeSequence.Ending.SERVICE_ENDED
        end_sequence(case.sequence, ending, case.on)
        withdraw_unsent(case)
        case.sequence, case.notices = None, []
    elif case.is_paused:
        withdraw_unsent(case)


def _with_something_to_undo(since: Mapping[int, date]) -> list[int]:
    if not since:
        return []
    of_them, first = {"account_id__in": since}, min(since.values())
    charged = LateCharge.objects.filter(**of_them, due_date__gte=first, amount__gt=0).values_list(
        "account_id", "due_date"
    )
    noticed = (
        Notice.objects.filter(**of_them, date__gte=first, withdrawn_date=None)
        .order_by()
        .values_list("account_id", "date")
    )
    broken = Agreement.objects.filter(**of_them, end_date__gte=first, state=Agreement.State.BROKEN).values_list(
        "account_id", "end_date"
    )
    cut = Interruption.objects.filter(**of_them, shutoff__start_date__gte=first).values_list(
        "account_id", "shutoff__start_date"
    )
    return sorted({account_id for account_id, day in charged.union(noticed, broken, cut) if day >= since[account_id]})


def _watch(account_ids: Collection[int], active: Collection[int], on: date) -> None:
    """The close works out the true next day. This only has to be no later than that."""
    execute(
        f"""
        INSERT INTO collections_watch AS watch (account_id, next_date)
        SELECT id, next_date FROM (
            SELECT account.id, least(
                (SELECT min(due_date) + 1 FROM billing_bill AS bill
                 WHERE account_id = account.id AND due_date > coalesce(charged_through, '-infinity') AND {IS_MONTHLY}),
                (SELECT min(new_date) + 1 FROM billing_extension
                 WHERE account_id = account.id AND new_date > coalesce(charged_through, '-infinity')
                   AND NOT (SELECT is_shipper FROM accounts_account WHERE id = account.id)),
                CASE WHEN account.id = ANY(%(active)s::bigint[]) OR NOT EXISTS (
                    -- The offset stops the planner from hashing every contract there is.
                    SELECT FROM contracts_contract WHERE account_id = account.id AND end_date IS NULL OFFSET 0
                ) AND NOT (SELECT is_shipper FROM accounts_account WHERE id = account.id) THEN %(on)s::date END
            ) AS next_date
            FROM unnest(%(ids)s::bigint[]) AS account (id) LEFT JOIN collections_watch ON account_id = account.id
            OFFSET 0
        ) AS wanted WHERE next_date IS NOT NULL
        ON CONFLICT (account_id) DO UPDATE SET next_date = excluded.next_date
        WHERE watch.next_date IS NULL OR watch.next_date > excluded.next_date
        """,
        ids=list(set(account_ids)),
        active=list(active),
        on=on,
    )
