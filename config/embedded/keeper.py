"""The process that starts one server, and stops it once nobody holds its users' lock."""

import fcntl
import os
import signal
import sys
import threading
import time
from pathlib import Path

from config.early_text import translate as _
from config.embedded.errors import ServerError
from config.embedded.locks import is_free, try_lock
from config.embedded.postgres import Postgres
from config.embedded.server import POLL_SECONDS, Server
from config.embedded.valkey import Valkey

_WATCH_SECONDS = 0.1


def keep(server: Server, package_folder: Path) -> None:
    unwanted = _watch_users(server)
    running = server.open_lock("running")
    while not try_lock(running):
        # An earlier keeper was killed. Its server may have clients, so it is kept rather than restarted.
        if unwanted.wait(_WATCH_SECONDS):
            server.stop_orphan(running)
            return
    with server.launch(package_folder, running) as process:
        os.close(running)
        running = server.open_lock("running")
        while process.poll() is None and not unwanted.wait(_WATCH_SECONDS):
            pass
        status = process.poll()
        server.stop_child(process)
        while not is_free(running):
            time.sleep(POLL_SECONDS)
    if status is not None:
        raise ServerError(_("{program} ended with status {status}.").format(program=server.title, status=status))


def _watch_users(server: Server) -> threading.Event:
    """The lock is never given back, so a newcomer waits until the server has stopped and then starts another."""
    unwanted, users = threading.Event(), server.open_lock("users")

    def wait_for_last_user() -> None:
        fcntl.flock(users, fcntl.LOCK_EX)
        unwanted.set()

    def wait_for_signal() -> None:
        os.read(signals, 1)
        unwanted.set()

    # Setting an event from a signal handler can deadlock, so a thread does it.
    signals, wakeup = os.pipe()
    os.set_blocking(wakeup, False)
    signal.set_wakeup_fd(wakeup)
    for number in (signal.SIGTERM, signal.SIGINT, signal.SIGHUP):
        signal.signal(number, lambda _number, _frame: None)
    for wait in (wait_for_last_user, wait_for_signal):
        threading.Thread(target=wait, daemon=True).start()
    return unwanted


if __name__ == "__main__":
    name, home, package = sys.argv[1:]
    kind = Postgres if name == Postgres.name else Valkey
    try:
        keep(kind(Path(home), short_folder=Path()), Path(package))
    except (ServerError, OSError) as error:
        sys.exit(str(error))
    # Skipping the interpreter's clean-up makes the release of the locks the last thing that happens.
    os._exit(0)
