"""Runs each close not yet run and waits for it, on the workers if any are up."""

import time
from collections.abc import Callable
from datetime import date, timedelta
from functools import cached_property

from core.locks import Lock, session_lock
from jobs.close.lifecycle import Lookahead, advance, begin_close, closed_through, first_open_day, unfinished_close
from jobs.close.run_chunk import run_chunk
from jobs.models import Close
from jobs.tasks import queue_chunks, workers_are_up
from tariffs.phrases import Phrase, Refusal

# Told the day in hand, and the share of the whole job that is done.
Watcher = Callable[[date, float], None]

_POLL_SECONDS = 0.02
_PATIENCE = timedelta(seconds=10)


def close_days(*, through: date, today: date, watcher: Watcher = lambda day, share: None) -> list[Close]:
    """Through a past date it is a replay, a day at a time. Through today it is one live close for all missed days."""
    if through > today:
        raise Refusal(Phrase("{date} is in the future, and cannot be closed yet.", date=through))
    # What a replay skips rests on what it has closed so far, so nobody else may close a day meanwhile.
    with session_lock(Lock.CLOSE_COMMAND):
        return _close_each_day(through, through < today, watcher)


def _close_each_day(through: date, replay: bool, watcher: Watcher) -> list[Close]:
    runner = _Runner()
    if interrupted := unfinished_close():
        runner.finish(interrupted, lambda share: None)
    again = closed_through() == through
    first = min(first_open_day() or through, through) if replay else through
    count, ahead = (through - first).days + 1, Lookahead()
    for position in range(count):
        day = first + timedelta(days=position)

        def report(share: float, day: date = day, position: int = position) -> None:
            watcher(day, (position + share) / count)

        if day == through or ahead.anything_due(day):
            while close := begin_close(day, replay=replay, again=again):
                runner.finish(close, report)
                again = False
            ahead = Lookahead()
        report(1)
    return list(runner.finished.values())


class _Runner:
    def __init__(self) -> None:
        self.finished: dict[int, Close] = {}

    @cached_property
    def _on_workers(self) -> bool:
        return workers_are_up()

    def finish(self, close: Close, report: Callable[[float], None]) -> None:
        last_seen, last_change = None, time.monotonic()
        while not close.finished_at:
            chunks = dict(close.chunks.order_by("id").values_list("id", "finished_at"))
            waiting = [chunk_id for chunk_id, finished_at in chunks.items() if not finished_at]
            report(1 - len(waiting) / len(chunks))
            if waiting != last_seen:
                last_seen, last_change = waiting, time.monotonic()
            if waiting and self._on_workers:
                queue_chunks(close)
                time.sleep(_POLL_SECONDS * min(len(waiting), 50))
                if time.monotonic() - last_change > _PATIENCE.total_seconds():
                    # The workers, or the tasks, may be gone.
                    del self._on_workers
                    queue_chunks(close, lost_after=_PATIENCE)
                    last_change = time.monotonic()
            elif waiting and not any(run_chunk(chunk_id) for chunk_id in waiting):
                time.sleep(_POLL_SECONDS)
            close = advance(close.pk)
        self.finished[close.pk] = close
