"""The processes and servers under test: starting them, watching them and killing them."""

import multiprocessing
import os
import signal
import tempfile
import time
from collections.abc import Callable
from contextlib import suppress
from datetime import timedelta
from multiprocessing import forkserver
from multiprocessing.process import BaseProcess
from pathlib import Path
from typing import Any

import psycopg
import redis
from django.conf import settings
from django.db import connection

from benchmarks.faults import children
from benchmarks.faults.mail_server import MailServer
from config.celery import app
from config.embedded.server import Server
from core.bulk import execute, fetch

WORKERS = 2
_SECONDS_TO_WAIT = 90
_NAME = "under-test"


class Stuck(Exception):
    pass


def wait_until(condition: Callable[[], object], what: str) -> None:
    deadline = time.monotonic() + _SECONDS_TO_WAIT
    while not condition():
        if time.monotonic() > deadline:
            raise Stuck(f"Gave up waiting for {what}")
        time.sleep(0.03)


def administer(*statements: str) -> None:
    with psycopg.connect(os.environ["DATABASE_URL"], dbname="postgres", autocommit=True) as server:
        for statement in statements:
            server.execute(statement)


class Rig:
    def __init__(self, folder: Path, mail: MailServer, clock_shift: timedelta) -> None:
        self.folder, self.mail, self.log = folder, mail, folder / "log"
        self.redis: Any = redis.Redis.from_url(settings.REDIS_URL)
        self.workers: list[BaseProcess] = []
        self.homes: list[Path] = []
        self._started: list[BaseProcess] = []
        self._clock_shift = clock_shift
        self._forks = multiprocessing.get_context("forkserver")
        self._forks.set_forkserver_preload([children.__name__])
        # It imports while the databases are prepared.
        forkserver.ensure_running()
        self._database = connection.settings_dict["NAME"]

    def start(self, job: Callable[..., None], *arguments: Any) -> BaseProcess:
        """Each process gets a new, empty home."""
        self.homes.append(Path(tempfile.mkdtemp(prefix=f"{job.__name__}-", dir=self.folder)))
        process = self._forks.Process(
            target=children.enter, args=(self.homes[-1], self.log, self._clock_shift, job, *arguments), name=_NAME
        )
        process.start()
        self._started = [each for each in self._started if each.is_alive()] + [process]
        return process

    def start_workers(self) -> None:
        self.workers = [worker for worker in self.workers if worker.is_alive()]
        self.workers += [self.start(children.worker) for _ in range(WORKERS - len(self.workers))]

    def worker_of(self, pid: int) -> BaseProcess:
        for worker in self.workers:
            if worker.pid == os.getpgid(pid):
                return worker
        raise Stuck("The work was not on a worker")

    def kill(self, process: BaseProcess) -> None:
        """With its children."""
        if process.pid and process.is_alive():
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)
            process.kill()
        process.join()

    def kill_all(self) -> None:
        for process in self._started:
            self.kill(process)

    def crash(self, kind: type[Server], *children_first: int) -> None:
        """Returns once the server's keeper has started it again."""
        server = kind(settings.GASBOOK_HOME, settings.GASBOOK_HOME / kind.name)
        pid = server.listening_pid()
        assert pid
        for each in (*children_first, pid):
            os.kill(each, signal.SIGKILL)
        wait_until(lambda: server.listening_pid() not in (None, pid) and server.is_ready(), server.title)
        connection.close()

    def save(self, name: str) -> None:
        connection.close()
        administer(f"CREATE DATABASE {name} TEMPLATE {self._database} STRATEGY FILE_COPY")

    def restore(self, name: str) -> None:
        connection.close()
        administer(
            f"DROP DATABASE {self._database} WITH (FORCE)",
            f"CREATE DATABASE {self._database} TEMPLATE {name} STRATEGY FILE_COPY",
        )
        self.redis.flushall()
        self.mail.reset()
        self.log.write_text("")

    def a_process_raised(self) -> bool:
        """Rather than ending with a message."""
        return f"Process {_NAME}:" in self.log.read_text()

    def tasks_queued(self) -> int:
        return int(self.redis.llen(f"{settings.REDIS_PREFIX}:celery"))

    def is_quiet(self) -> bool:
        """Nothing is queued, and nobody is writing."""
        ((busy,),) = fetch("SELECT count(backend_xid) FROM pg_stat_activity")
        return not busy and not self.tasks_queued()

    def workers_are_idle(self) -> bool:
        """Every worker answers, and none has a task in hand."""
        with app.connection_for_write() as broker:
            ask = app.control.inspect(timeout=0.5, limit=WORKERS, connection=broker)
            # Twice, since a task can queue another and end between two questions.
            return all(
                not self.tasks_queued() and list((tasks() or {}).values()) == [[]] * WORKERS
                for tasks in (ask.scheduled, ask.reserved, ask.active) * 2
            )

    def pass_a_minute(self) -> None:
        """Ages what is waiting for another try, and sends what beat sends each minute."""
        for table, column, waiting in (
            ("jobs_chunk", "queued_at", "finished_at IS NULL"),
            ("core_delivery", "next_attempt_at", "attempts > 0 AND sent_at IS NULL"),
        ):
            execute(
                f"UPDATE {table} SET {column} = {column} - interval '1 minute' "
                f"WHERE id IN (SELECT id FROM {table} WHERE {waiting} FOR UPDATE SKIP LOCKED)"
            )
        for entry in settings.CELERY_BEAT_SCHEDULE.values():
            if entry["schedule"] == 60:
                app.send_task(str(entry["task"]))
