"""One process's use of the servers.

Four locks in each server's folder say who is there:

- `users`: held shared by every user. The keeper waits to hold it alone, then stops the server.
- `keeper`: held by the keeper.
- `running`: held by the server's own processes.
- `gate`: held while a user joins or leaves, so that exactly one finds itself last.
"""

import fcntl
import os
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

from config.early_text import translate as _
from config.embedded.errors import ServerError
from config.embedded.files import make_private_folder
from config.embedded.locks import is_free, locked, try_lock
from config.embedded.logs import last_lines, open_log
from config.embedded.postgres import Postgres
from config.embedded.server import POLL_SECONDS, Server
from config.embedded.temporary import short_path
from config.embedded.valkey import Valkey

# Long enough to replay a full write-ahead log after a power cut.
_START_SECONDS = 600
_PROJECT_FOLDER = Path(__file__).resolve().parents[2]

# A keeper can outlive the block that started it, and must still be reaped.
_keepers: list[subprocess.Popen[bytes]] = []


@contextmanager
def embedded_servers(home: Path, *, postgres: bool = True, valkey: bool = True) -> Iterator[dict[str, str]]:
    """Yields DATABASE_URL and REDIS_URL, each if asked for. They are good until the block ends."""
    home = home.resolve()
    kinds: list[type[Server]] = [kind for kind, wanted in ((Postgres, postgres), (Valkey, valkey)) if wanted]
    with ExitStack() as cleanup:
        try:
            leases = [_Lease(_prepare(kind, home, cleanup), cleanup) for kind in kinds]
            for lease in leases:
                lease.ensure_keeper()
            for lease in leases:
                lease.wait_until_ready()
        except OSError as error:
            message = _("The embedded servers cannot use {folder}: {cause}")
            raise ServerError(message.format(folder=home, cause=error)) from error
        yield {lease.server.variable: lease.server.url() for lease in leases}


def _prepare(kind: type[Server], home: Path, cleanup: ExitStack) -> Server:
    home.mkdir(mode=0o700, parents=True, exist_ok=True)
    make_private_folder(home / kind.name)
    return kind(home, cleanup.enter_context(short_path(home / kind.name)))


class _Lease:
    def __init__(self, server: Server, cleanup: ExitStack) -> None:
        self.server = server
        self._holder = os.getpid()
        self._started: subprocess.Popen[bytes] | None = None
        self._log_start = 0
        # Opened now, so that leaving works even if the home is deleted meanwhile.
        self._gate, self._users, self._keeper, self._running = (
            self._open_lock(name, cleanup) for name in ("gate", "users", "keeper", "running")
        )
        with locked(self._gate):
            fcntl.flock(self._users, fcntl.LOCK_SH)
        cleanup.callback(self._leave)

    def ensure_keeper(self) -> None:
        if self._started is not None:
            return
        with ExitStack() as cleanup:
            # The keeper inherits the lock already taken, so that two users cannot both start one.
            if not try_lock(lock := self._open_lock("keeper", cleanup)):
                return
            cleanup.callback(os.close, log := open_log(self.server.log))
            self._log_start = os.fstat(log).st_size
            arguments = [self.server.name, str(self.server.home), str(self.server.package_folder())]
            self._started = subprocess.Popen(
                [sys.executable, "-S", "-P", "-m", "config.embedded.keeper", *arguments],
                cwd=self.server.folder,
                env=os.environ | {"PYTHONPATH": str(_PROJECT_FOLDER)},
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
                pass_fds=[lock],
                start_new_session=True,
                umask=0o077,
            )
            _keepers.append(self._started)

    def wait_until_ready(self) -> None:
        deadline = time.monotonic() + _START_SECONDS
        while not self.server.is_ready():
            if time.monotonic() > deadline:
                raise self._failure(_("{server} is still not answering. Its log is {log}"))
            if self._started is not None and self._started.poll() is not None:
                raise self._failure(_("{server} could not start. Its log is {log}"))
            time.sleep(POLL_SECONDS)
            self.ensure_keeper()

    def _failure(self, message: str) -> ServerError:
        summary = message.format(server=self.server.title, log=self.server.log)
        return ServerError("\n  ".join([summary, *last_lines(self.server.log, self._log_start)]))

    def _open_lock(self, name: str, cleanup: ExitStack) -> int:
        cleanup.callback(os.close, descriptor := self.server.open_lock(name))
        return descriptor

    def _leave(self) -> None:
        if os.getpid() != self._holder:
            # A forked child has the same locks as its parent, and must not release them.
            return
        with locked(self._gate):
            fcntl.flock(self._users, fcntl.LOCK_UN)
            # Users hold the lock shared. If it cannot even be shared, the keeper has it and is stopping the server.
            if is_free(self._users) or not is_free(self._users, fcntl.LOCK_SH):
                with locked(self._keeper):
                    self.server.stop_orphan(self._running)
                if self._started is not None:
                    self._started.wait()
        _keepers[:] = [keeper for keeper in _keepers if keeper.poll() is None]
