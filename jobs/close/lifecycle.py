"""Begins a close, moves it from stage to stage, and finishes it. Every step is safe to repeat."""

from datetime import date

from django.conf import settings
from django.db import transaction
from django.db.models import Max, Min
from django.utils import timezone

from accounts.models import PendingCharge
from collection.after_replay import leave_replay_behind
from contracts.models import Contract
from core.batches import batched
from core.locks import Lock, lock_until_commit, try_lock_until_commit
from core.models import WorkItem
from core.work import Concern, raise_work_items, resolve_work_items
from jobs.close.stages import STAGES
from jobs.models import Chunk, Close
from pipelines.models import Shipper
from tariffs.periods import ONE_DAY
from tariffs.phrases import Phrase


def closed_through() -> date | None:
    last: date | None = Close.objects.aggregate(last=Max("date"))["last"]
    return last


def first_open_day() -> date | None:
    """None while there is no account, so that an empty installation can still replay its history later."""
    if last := closed_through():
        return last + ONE_DAY
    firsts: list[date | None] = [
        Contract.objects.aggregate(first=Min("start_date"))["first"],
        PendingCharge.objects.aggregate(first=Min("date"))["first"],
        Shipper.objects.aggregate(first=Min("bill_from"))["first"],
    ]
    return min(filter(None, firsts), default=None)


def days_behind(day: date) -> int:
    return max((day - (first_open_day() or day)).days, 0)


def unfinished_close() -> Close | None:
    return Close.objects.filter(finished_at=None).first()


def command_is_closing() -> bool:
    """If not, none can start until the caller commits."""
    return not try_lock_until_commit(Lock.CLOSE_COMMAND, shared=True)


class Lookahead:
    """Whether a day has anything due. It holds until the next close runs."""

    def __init__(self) -> None:
        self._stages = [(stage.quiet_until(), stage) for stage in STAGES.values()]

    def anything_due(self, day: date) -> bool:
        return any(until <= day and stage.accounts_due(day) for until, stage in self._stages)


@transaction.atomic
def begin_close(day: date, *, replay: bool, again: bool = False, by_id: int | None = None) -> Close | None:
    """The close to work on, which is an earlier one while that is unfinished. None if the day needs none.

    `again` reopens the latest close for accounts that were fixed or loaded since.
    """
    lock_until_commit(Lock.CLOSE)
    if unfinished := unfinished_close():
        return unfinished
    first = first_open_day()
    if first and first <= day:
        if not replay:
            _go_live(day)
        close = Close.objects.create(date=day, first_date=first, replay=replay, started_by_id=by_id)
        resolve_work_items(WorkItem.Kind.CLOSE_BEHIND, by_id=by_id)
    elif again and day == closed_through() and Lookahead().anything_due(day):
        close = Close.objects.get(date=day)
        close.stage, close.finished_at = "", None
    else:
        return None
    _plan_next_stage(close)
    return close


def begin_scheduled_close(day: date) -> Close | None:
    behind = days_behind(day)
    if behind <= settings.GASBOOK_CHOICES.most_days_behind:
        return begin_close(day, replay=False)
    message = Phrase(
        "The close is {days} days behind, so it did not start by itself. Replay the missed days, or run today's close.",
        days=behind,
    )
    raise_work_items([Concern(WorkItem.Kind.CLOSE_BEHIND, message)], on=day)
    return None


@transaction.atomic
def advance(close_id: int) -> Close:
    lock_until_commit(Lock.CLOSE)
    close = Close.objects.get(pk=close_id)
    if not close.finished_at and not close.chunks.filter(finished_at=None).exists():
        _plan_next_stage(close)
    return close


def _go_live(day: date) -> None:
    last = Close.objects.order_by("date").last()
    if last and last.replay:
        live_through = Close.objects.filter(replay=False).aggregate(last=Max("date"))["last"] or date.min
        leave_replay_behind(live_through=live_through, replayed_through=last.date, on=day)


def _plan_next_stage(close: Close) -> None:
    names = list(STAGES)
    for name in names[names.index(close.stage) + 1 if close.stage else 0 :]:
        close.stage = name
        if account_ids := STAGES[name].accounts_due(close.date):
            Chunk.objects.bulk_create(
                Chunk(close=close, stage=name, account_ids=ids, size=len(ids))
                for ids in batched(account_ids, settings.GASBOOK_CHUNK_SIZE)
            )
            break
    else:
        close.finished_at = timezone.now()
    close.save(update_fields=["stage", "finished_at"])
