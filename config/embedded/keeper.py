"""The process that starts one server, restarts it if it crashes, and stops it once nobody holds its users' lock."""

import fcntl
import os
import signal
import sys
import threading
from pathlib import Path

from config.early_text import translate as _
from config.embedded.errors import ServerError
from config.embedded.locks import is_free
from config.embedded.postgres import Postgres
from config.embedded.server import Server
from config.embedded.valkey import Valkey

_WATCH_SECONDS = 0.1


def keep(server: Server, package_folder: Path) -> None:
    unwanted, running = _watch_users(server), server.open_lock("running")
    while not unwanted.is_set():
        if not is_free(running):
            # An earlier keeper was killed. Its server may have clients, so it is kept rather than restarted.
            unwanted.wait(_WATCH_SECONDS)
        elif server.folder.samefile(Path.cwd()):
            _run_once(server, package_folder, unwanted, running)
        else:
            # The home was moved, and what is at its path now is someone else's.
            break
    server.stop_orphan(running)


def _run_once(server: Server, package_folder: Path, unwanted: threading.Event, running: int) -> None:
    """Returns when the server is unwanted or has crashed. One that never answered is not worth another try."""
    inherited = server.open_lock("running")
    fcntl.flock(inherited, fcntl.LOCK_EX)
    with server.launch(package_folder, inherited) as process:
        os.close(inherited)
        answered = False
        try:
            while process.poll() is None and not unwanted.wait(_WATCH_SECONDS):
                answered = answered or server.is_ready()
        finally:
            server.stop_child(process)
            server.stop_orphan(running)
    if not answered and not unwanted.is_set():
        message = _("{program} ended with status {status}.")
        raise ServerError(message.format(program=server.title, status=process.returncode))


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
