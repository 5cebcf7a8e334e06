"""What runs in each process. All are forked from one that has imported Gasbook, which makes a start cheap."""

import gc
import multiprocessing
import os
import signal
import sys
import threading
import warnings
from collections.abc import Callable
from datetime import timedelta
from importlib import import_module
from pathlib import Path
from typing import Any

import django
import time_machine
from django.conf import settings
from django.db.migrations.loader import MigrationLoader
from django.test import Client

from config import launcher
from config.celery import app
from config.processes import worker_arguments

os.environ.update(C_FORCE_ROOT="1", CELERY_SKIP_CHECKS="1")
gc.set_threshold(100_000)
django.setup()
MigrationLoader(None)
app.loader.import_default_modules()
for _module in ("celery.bin.celery", "celery.apps.worker", "jobs.close.close_days", "jobs.load.load_file"):
    import_module(_module)
gc.freeze()


def enter(home: Path, log: Path, clock_shift: timedelta, job: Callable[..., None], *arguments: Any) -> None:
    os.setsid()
    threading.Thread(target=_end_with_the_harness, daemon=True).start()
    with log.open("a") as file:
        for stream in (sys.stdout, sys.stderr):
            os.dup2(file.fileno(), stream.fileno())
    os.chdir(home)
    os.environ["GASBOOK_HOME"], settings.GASBOOK_HOME = str(home), home
    with time_machine.travel(clock_shift):
        job(*arguments)


def worker() -> None:
    os.register_at_fork(after_in_child=lambda: _sign_database_sessions("worker"))
    warnings.filterwarnings("ignore", "You're running the worker")
    # Celery would wait ten seconds for the result of a process that has died.
    app.conf.worker_lost_wait = 0.1
    app.start(worker_arguments(1)[1:])


def command(*arguments: str) -> None:
    _sign_database_sessions(arguments[0])
    sys.argv = ["gasbook", *arguments]
    launcher.main()


def serve(token: str, files: dict[str, Path]) -> None:
    """Answers a request for each address, and saves the answer."""
    client = Client(headers={"Authorization": f"Bearer {token}", "Host": "localhost"})
    for address, file in files.items():
        file.write_bytes(client.get(address).getvalue())


def _sign_database_sessions(role: str) -> None:
    os.environ["PGAPPNAME"] = f"{role} {os.getpid()}"


def _end_with_the_harness() -> None:
    harness = multiprocessing.parent_process()
    assert harness
    harness.join()
    os.killpg(os.getpid(), signal.SIGKILL)
