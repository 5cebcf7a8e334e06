"""The command lines of the web server, the worker and beat, and running them as children."""

import os
import signal
import socket
import subprocess
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress

from django.conf import settings

_SECONDS_TO_STOP = 20
_CELERY = ("celery", "--quiet", "--app=config.celery")


def web_arguments(listener: socket.socket, concurrency: int = 4, *, seconds_to_finish: int = 3) -> list[str]:
    return [
        "gunicorn",
        "config.wsgi",
        f"--bind=fd://{listener.fileno()}",
        *(f"--workers={concurrency}", "--threads=2", "--preload", f"--graceful-timeout={seconds_to_finish}"),
        *("--log-level=warning", "--logger-class=config.web_server_log.WebServerLog", "--no-control-socket"),
    ]


def worker_arguments(concurrency: int | None = None) -> list[str]:
    return [
        *_CELERY,
        "worker",
        f"--concurrency={concurrency or min(os.cpu_count() or 1, 4)}",
        f"--hostname=gasbook-{os.getpid()}@%h",
        *("--without-gossip", "--without-mingle", "--without-heartbeat"),
    ]


def beat_arguments() -> list[str]:
    return [*_CELERY, "beat", f"--schedule={settings.GASBOOK_HOME / 'beat-schedule'}"]


@contextmanager
def children(*commands: Sequence[str], sharing: Sequence[int] = ()) -> Iterator[list[subprocess.Popen[bytes]]]:
    started: list[subprocess.Popen[bytes]] = []
    try:
        for command in commands:
            started.append(
                subprocess.Popen(
                    # -P and the folder keep a `config` or `core` in the user's own folder from shadowing ours.
                    [sys.executable, "-P", "-m", "config.tether", *command],
                    cwd=settings.BASE_DIR,
                    env=os.environ
                    | {
                        "C_FORCE_ROOT": "1",
                        "CELERY_SKIP_CHECKS": "1",
                        "PYTHONWARNINGS": "ignore:You're running the worker",
                    },
                    stdin=subprocess.PIPE,
                    stdout=sys.stderr,
                    pass_fds=sharing if command[0] == "gunicorn" else (),
                    start_new_session=True,
                )
            )
        yield started
    finally:
        _stop(started)


def wait_for_any(started: Sequence[subprocess.Popen[bytes]]) -> subprocess.Popen[bytes]:
    while True:
        for child in started:
            with suppress(subprocess.TimeoutExpired):
                child.wait(0.5)
                return child


def _stop(started: Sequence[subprocess.Popen[bytes]]) -> None:
    # A second Ctrl-C must not leave the job half done.
    interrupt = signal.signal(signal.SIGINT, signal.SIG_IGN)
    for child in started:
        assert child.stdin
        child.stdin.close()
    for child in started:
        with suppress(subprocess.TimeoutExpired):
            child.wait(_SECONDS_TO_STOP)
        with suppress(ProcessLookupError, PermissionError):
            os.killpg(child.pid, signal.SIGKILL)
        child.wait()
    signal.signal(signal.SIGINT, interrupt)
