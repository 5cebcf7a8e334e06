"""Nothing that a replay wrote was ever sent, so none of it may be a step towards an interruption (9.4.1)."""

from collections.abc import Sequence
from datetime import date

from accounts.models import PendingCharge
from collection.cases import IS_MONTHLY, Case
from collection.models import Notice, NoticeSequence, Watch
from core.bulk import execute


def leave_replay_behind(*, live_through: date, replayed_through: date, on: date) -> None:
    """Before the next live close. The reminders lose their turn, and that close is made to look at the notices."""
    execute(
        f"""
        UPDATE collections_watch AS watch SET noticed_through = replayed.due_date
        FROM (
            SELECT account_id, max(due_date) AS due_date FROM billing_bill AS bill
            WHERE bill_date > %(live)s AND bill_date <= %(replayed)s AND {IS_MONTHLY} GROUP BY account_id
        ) AS replayed
        WHERE replayed.account_id = watch.account_id AND noticed_through < replayed.due_date
        """,
        live=live_through,
        replayed=replayed_through,
    )
    sequences = NoticeSequence.objects.filter(end_date=None, notices__replayed=True, notices__withdrawn_date=None)
    Watch.objects.filter(pk__in=sequences.values("account_id")).update(next_date=on)


def withdraw_replayed(cases: Sequence[Case], on: date) -> bool:
    """Live collections go on from the last notice that really went out. A fee that was billed is history, and stays."""
    replayed, ended = [], []
    for case in cases:
        first = next((position for position, notice in enumerate(case.notices) if notice.replayed), None)
        if first is not None and case.sequence:
            replayed += [notice.pk for notice in case.notices[first:]]
            if first == 0:
                ended.append(case.sequence.pk)
    if replayed:
        Notice.objects.filter(pk__in=replayed).update(withdrawn_date=on)
        PendingCharge.objects.filter(key__in=[f"notice:{id_}" for id_ in replayed], bill_number="").delete()
        NoticeSequence.objects.filter(pk__in=ended).update(end_date=on, ending=NoticeSequence.Ending.WITHDRAWN)
    return bool(replayed)
