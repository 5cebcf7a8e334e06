"""What the two servers have in common."""

import os
import signal
import socket
import subprocess
import time
from abc import ABC, abstractmethod
from contextlib import AbstractContextManager, suppress
from dataclasses import dataclass
from importlib.util import find_spec
from pathlib import Path
from typing import ClassVar

from config.early_text import translate as _
from config.embedded.errors import ServerError
from config.embedded.files import open_private_file
from config.embedded.locks import is_free

ENVIRONMENT = {"PATH": os.defpath, "LC_ALL": "C", "TZ": "UTC"}
POLL_SECONDS = 0.005
_STOP_SECONDS = 120


@dataclass(frozen=True)
class Server(ABC):
    home: Path
    # Leads to `folder`, and is short enough for a socket's address.
    short_folder: Path

    name: ClassVar[str]
    title: ClassVar[str]
    package: ClassVar[str]
    variable: ClassVar[str]
    socket_name: ClassVar[str]
    pid_name: ClassVar[str]
    # Tried in turn, from the cleanest.
    stop_signals: ClassVar[tuple[signal.Signals, ...]]

    @abstractmethod
    def url(self) -> str: ...

    @abstractmethod
    def answers(self) -> bool: ...

    @abstractmethod
    def launch(self, package_folder: Path, running_lock: int) -> AbstractContextManager[subprocess.Popen[bytes]]:
        """Every process started inherits the lock, so it is free only once the last of them has ended."""

    @property
    def folder(self) -> Path:
        return self.home / self.name

    @property
    def log(self) -> Path:
        return self.home / "logs" / f"{self.name}.log"

    def open_lock(self, name: str) -> int:
        return open_private_file(self.folder / f"{name}.lock")

    def package_folder(self) -> Path:
        """Found without importing the package, which is slow."""
        spec = find_spec(self.package)
        if spec is None or spec.origin is None:
            message = _("The package {package} is not installed. Install it, or set {variable}.")
            raise ServerError(message.format(package=self.package, variable=self.variable))
        return Path(spec.origin).resolve().parent

    def connect(self) -> socket.socket:
        connection = socket.socket(socket.AF_UNIX)
        try:
            connection.settimeout(5)
            connection.connect(str(self.short_folder / self.socket_name))
        except OSError:
            connection.close()
            raise
        return connection

    def is_ready(self) -> bool:
        try:
            return self.answers()
        except PermissionError:
            # Another user started it, and waiting would change nothing.
            raise
        except OSError:
            return False

    def listening_pid(self) -> int | None:
        """A pid file is believed only while the server that wrote it is listening."""
        with suppress(OSError, ValueError), self.connect():
            pid = int((self.short_folder / self.pid_name).read_bytes().partition(b"\n")[0])
            return pid if pid > 1 else None
        return None

    def stop_orphan(self, running_lock: int) -> None:
        """Stops a server whose keeper was killed, and waits for what is left of one that crashed."""
        for number in self.stop_signals:
            deadline, signalled = time.monotonic() + _STOP_SECONDS, False
            while time.monotonic() < deadline:
                if is_free(running_lock):
                    return
                if not signalled and (pid := self.listening_pid()):
                    signalled = True
                    with suppress(ProcessLookupError):
                        os.kill(pid, number)
                time.sleep(POLL_SECONDS)

    def stop_child(self, process: subprocess.Popen[bytes]) -> None:
        for number in self.stop_signals:
            process.send_signal(number)
            deadline = time.monotonic() + _STOP_SECONDS
            while process.poll() is None and time.monotonic() < deadline:
                time.sleep(POLL_SECONDS)
