"""One go at a piece of work, from its saved database to its end."""

import time
from multiprocessing.process import BaseProcess

from benchmarks.faults import children
from benchmarks.faults.rig import Rig, Stuck, wait_until
from benchmarks.faults.story import Work
from config.celery import app

# On the product's clock. Past this, what has not resumed by itself gets its next run.
_MINUTES_TO_RESUME = 6
_QUIET_SECONDS_IN_A_MINUTE = 0.2


class Attempt:
    def __init__(self, rig: Rig, work: Work) -> None:
        self.rig, self.work = rig, work
        self.command: BaseProcess | None = None
        self.rival: BaseProcess | None = None
        self.lost_before_it_began = False
        self.ran_again, self.tasks_lost = False, 0
        self._commands_left = list(work.commands)
        self._minutes, self._busy_at = 0, time.monotonic()
        rig.restore(work.name)
        rig.start_workers()
        wait_until(rig.workers_are_idle, "the workers to start")

    def send_tasks(self) -> None:
        for name in self.work.tasks:
            app.send_task(name)

    def start_rival(self) -> None:
        """A second copy of the command in hand, or a close by hand beside the nightly one."""
        self.rival = self.rig.start(children.command, *(self._commands_left or [["close_day"]])[0])

    def move_on(self) -> bool:
        """Starts each command when the one before has ended. Returns whether the work is done."""
        if self.command and self.command.exitcode is not None:
            if self.command.exitcode:
                self._count_another_run()
            else:
                del self._commands_left[0]
            self.command = None
        if self._commands_left and not self.command:
            self.command = self.rig.start(children.command, *self._commands_left[0])
        return not self._commands_left and self.work.is_done()

    def finish(self, *, with_beat: bool) -> None:
        def has_ended() -> bool:
            if not (done := self.move_on()) and with_beat:
                self._keep_time()
            return done

        wait_until(has_ended, "the work to end")
        if rival := self.rival:
            wait_until(lambda: not rival.is_alive(), "the second command to end")
            if rival.exitcode:
                raise Stuck("The second command failed")
        wait_until(self.rig.workers_are_idle, "the workers to answer, with nothing in hand")

    def _keep_time(self) -> None:
        """Minutes pass quickly, and only while nothing is happening."""
        if not self.rig.is_quiet():
            self._busy_at = time.monotonic()
        elif time.monotonic() - self._busy_at > _QUIET_SECONDS_IN_A_MINUTE:
            if self._minutes >= _MINUTES_TO_RESUME and self._is_abandoned():
                self._count_another_run()
                self.send_tasks()
                self._minutes = 0
            self.rig.pass_a_minute()
            self._minutes, self._busy_at = self._minutes + 1, time.monotonic()

    def _is_abandoned(self) -> bool:
        return bool(self.work.tasks) and self.rig.workers_are_idle() and not self.work.is_done()

    def _count_another_run(self) -> None:
        if self.ran_again:
            raise Stuck("The next run failed too")
        self.ran_again = True
