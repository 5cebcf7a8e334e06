"""Runs one chunk. Whoever gets its row first does the work, and anyone else ends cleanly."""

import gc
import logging
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import date

from django.db import InterfaceError, OperationalError, transaction
from django.utils import timezone

from billing.bill_accounts import held_bill
from core.business_date import tonight
from core.locks import Lock, lock_until_commit
from core.work import raise_work_items
from jobs.close.stages import STAGES, Done, Stage
from jobs.models import Chunk
from tariffs.phrases import Phrase

logger = logging.getLogger(__name__)


@contextmanager
def _without_collecting_garbage() -> Iterator[None]:
    """A chunk's objects all live to its end, so the collector would only walk them over and over."""
    gc.disable()
    try:
        yield
    finally:
        gc.enable()


@_without_collecting_garbage()
@transaction.atomic
def run_chunk(chunk_id: int) -> Chunk | None:
    # A file is seen whole or not at all, and a load cannot deadlock with a chunk.
    lock_until_commit(Lock.LOAD, shared=True)
    unclaimed = Chunk.objects.select_for_update(skip_locked=True, of=["self"]).select_related("close")
    chunk = unclaimed.filter(pk=chunk_id, finished_at=None).first()
    if not chunk:
        return None
    close = chunk.close
    # A live close that is resumed days later must not backdate its bills.
    on = close.date if close.replay else max(close.date, tonight())
    done = _run_isolating_faults(STAGES[chunk.stage], chunk.account_ids, on, close.replay)
    close.exceptions.add(*done.work_item_ids)
    Chunk.objects.filter(pk=chunk.pk).update(finished_at=timezone.now(), total=done.total, **done.counts)
    return chunk


def _run_isolating_faults(stage: Stage, account_ids: Sequence[int], on: date, replay: bool) -> Done:
    """Halves the chunk until an unforeseen fault is down to one account."""
    try:
        with transaction.atomic():
            return stage.run(account_ids, on, replay)
    except (OperationalError, InterfaceError):
        # The database's trouble, not an account's. The chunk stays unfinished and is run again.
        raise
    except Exception as error:
        if len(account_ids) > 1:
            half = len(account_ids) // 2
            first = _run_isolating_faults(stage, account_ids[:half], on, replay)
            return first + _run_isolating_faults(stage, account_ids[half:], on, replay)
        logger.exception("The close failed on the account with id %s", account_ids[0])
        cause = Phrase(
            "Gasbook failed on this account ({fault}). Check its readings and factors, and the worker's log.",
            fault=type(error).__name__,
        )
        return Done(work_item_ids=raise_work_items([held_bill(account_ids[0], cause)], on=on))
