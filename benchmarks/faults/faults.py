"""The faults. Each starts the work, waits until it is in the middle of it, strikes, and says where that was."""

import os
import signal
from collections.abc import Callable, Sequence
from random import Random
from typing import NamedTuple

from django.utils import timezone

from benchmarks.faults import gate
from benchmarks.faults.attempt import Attempt
from benchmarks.faults.gate import Held
from benchmarks.faults.rig import Stuck, wait_until
from benchmarks.faults.story import LOAD, MAILING, NIGHTLY_CLOSE, REPLAY, WORKS, Work
from config.embedded.postgres import Postgres
from config.embedded.valkey import Valkey
from core.business_date import today
from core.models import Delivery, PrintBatch
from core.tasks import draw_print_batch
from jobs.close.lifecycle import advance, begin_close, closed_through
from jobs.close.run_chunk import run_chunk
from jobs.models import Chunk
from jobs.tasks import close_chunk


class Size(NamedTuple):
    """Of the undisturbed run."""

    writes: int
    emails: int


Strike = Callable[[Attempt, Size, Random], str]


class Fault(NamedTuple):
    name: str
    strike: Strike
    works: Sequence[Work]
    # It can come between a mail server taking a message and Gasbook recording that.
    may_repeat_email: bool = False
    # The work that it may leave for the next run. Any other must resume by itself.
    may_stop: Sequence[Work] = ()


def _at_a_write(act: Callable[[Attempt, Held], None]) -> Strike:
    def strike(attempt: Attempt, size: Size, chance: Random) -> str:
        write = chance.randint(1, size.writes)
        gate.close_at(write)
        attempt.send_tasks()
        wait_until(lambda: gate.held() or (attempt.move_on() and attempt.rig.workers_are_idle()), f"write {write}")
        if not (held := gate.held()):
            raise Stuck(f"The work ended before write {write}")
        act(attempt, held)
        gate.open_up()
        statement = held.statement.replace('"', "")
        return f"write {write} of {size.writes}, {statement}"

    return strike


@_at_a_write
def _kill_worker(attempt: Attempt, held: Held) -> None:
    attempt.rig.kill(attempt.rig.worker_of(held.client_pid))
    attempt.rig.start_workers()
    attempt.lost_before_it_began = attempt.work is NIGHTLY_CLOSE and closed_through() != today()


@_at_a_write
def _kill_pool_process(attempt: Attempt, held: Held) -> None:
    assert attempt.rig.worker_of(held.client_pid).pid != held.client_pid
    os.kill(held.client_pid, signal.SIGKILL)


@_at_a_write
def _kill_command(attempt: Attempt, held: Held) -> None:
    assert attempt.command
    attempt.rig.kill(attempt.command)


@_at_a_write
def _empty_redis(attempt: Attempt, held: Held) -> None:
    attempt.tasks_lost = attempt.rig.tasks_queued()
    attempt.rig.redis.flushall()


@_at_a_write
def _restart_redis(attempt: Attempt, held: Held) -> None:
    attempt.tasks_lost = attempt.rig.tasks_queued()
    attempt.rig.crash(Valkey)


@_at_a_write
def _crash_postgres(attempt: Attempt, held: Held) -> None:
    attempt.rig.crash(Postgres, held.backend_pid)


@_at_a_write
def _redeliver(attempt: Attempt, held: Held) -> None:
    """Every task so far, finished or not. The free worker takes them while the other is still held."""
    attempt.send_tasks()
    for chunk in Chunk.objects.exclude(queued_at=None):
        close_chunk.delay(chunk.pk)
    for batch_id in PrintBatch.objects.values_list("pk", flat=True):
        draw_print_batch.delay(batch_id)
    gate.let_others_pass()
    # The held worker may have reserved one more, and the free one may have to wait for it.
    wait_until(lambda: not attempt.rig.tasks_queued() or gate.others_wait_for_a_lock(), "the repeats to be taken")


@_at_a_write
def _run_twice(attempt: Attempt, held: Held) -> None:
    attempt.start_rival()
    wait_until(lambda: attempt.rival and gate.is_at_work(attempt.rival.pid), "the second command to start")


def _stop_mail_server(attempt: Attempt, size: Size, chance: Random) -> str:
    mail, message, kept = attempt.rig.mail, chance.randint(1, size.emails), chance.random() < 0.5
    mail.stop_at(message, keeping_it=kept)
    attempt.send_tasks()
    wait_until(Delivery.objects.exclude(last_fault="").exists, f"e-mail {message} to fail")
    wait_until(attempt.rig.workers_are_idle, "the workers to give up")
    mail.stopped = False
    return f"e-mail {message} of {size.emails}, which the server {'kept' if kept else 'lost'}"


def _skip_a_chunk(attempt: Attempt, size: Size, chance: Random) -> str:
    """What an emptied Redis would cost if it were the only queue."""
    close = begin_close(today(), replay=False)
    assert close
    while close.stage != "bills":
        for chunk in close.chunks.all():
            run_chunk(chunk.pk)
        close = advance(close.pk)
    Chunk.objects.filter(pk=close.chunks.latest("pk").pk).update(finished_at=timezone.now())
    attempt.send_tasks()
    return "the last chunk of bills"


def _lose_an_email(attempt: Attempt, size: Size, chance: Random) -> str:
    attempt.send_tasks()
    wait_until(lambda: attempt.rig.mail.messages, "an e-mail")
    del attempt.rig.mail.messages[0]
    return "the first e-mail"


# A load uses no worker and no task, and only a load or a replay is a command.
_ON_WORKERS = (REPLAY, NIGHTLY_CLOSE, MAILING)
FAULTS = (
    Fault("kill a worker", _kill_worker, _ON_WORKERS, may_repeat_email=True, may_stop=[MAILING]),
    Fault("kill a worker's process", _kill_pool_process, _ON_WORKERS, may_repeat_email=True),
    Fault("kill the command", _kill_command, (LOAD, REPLAY), may_stop=[LOAD, REPLAY]),
    Fault("empty Redis", _empty_redis, _ON_WORKERS, may_stop=[MAILING]),
    Fault("restart Redis", _restart_redis, WORKS, may_stop=[MAILING]),
    Fault("crash PostgreSQL", _crash_postgres, WORKS, may_repeat_email=True, may_stop=[LOAD, REPLAY]),
    Fault("redeliver tasks", _redeliver, _ON_WORKERS),
    Fault("run two at once", _run_twice, (LOAD, REPLAY, NIGHTLY_CLOSE)),
    Fault("stop the mail server", _stop_mail_server, [MAILING], may_repeat_email=True),
)
# Harm that nothing can recover from. The harness must notice it.
CONTROLS = (
    Fault("skip a chunk", _skip_a_chunk, [NIGHTLY_CLOSE]),
    Fault("lose an e-mail", _lose_an_email, [MAILING]),
)
