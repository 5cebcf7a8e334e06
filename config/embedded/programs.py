"""Runs PostgreSQL's programs; as root, under another account and without opening any folder up to it."""

import os
import shutil
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from config.early_text import translate as _
from config.embedded.account import Account, account_for, spare_account
from config.embedded.errors import ServerError
from config.embedded.files import give_tree, make_private_folder
from config.embedded.server import ENVIRONMENT
from config.embedded.temporary import temporary_folder

_INSTALLATION = "pginstall"
_NEEDED = ("bin/postgres", "bin/initdb", "lib/postgresql/*.so", "share/postgresql/**/*")


@dataclass(frozen=True)
class Programs:
    folder: Path
    inherited_locks: tuple[int, ...]

    def start_server(self, data: Path, arguments: list[str]) -> subprocess.Popen[bytes]:
        account = account_for(data.parent) if os.geteuid() == 0 else None
        return subprocess.Popen([self.folder / "postgres", *arguments], **self._inside(data, account))

    def set_up(self, name: str, data: Path, arguments: list[str], statement: str = "") -> None:
        # These programs look their user up by name, and the home's owner may have none.
        account = spare_account() if os.geteuid() == 0 else None
        command = [str(self.folder / name), *arguments]
        result = subprocess.run(
            command, input=statement.encode(), stdout=subprocess.DEVNULL, **self._inside(data, account)
        )
        if result.returncode:
            raise ServerError(_("{program} ended with status {status}.").format(program=name, status=result.returncode))

    def _inside(self, data: Path, account: Account | None) -> dict[str, Any]:
        """Readies the data folder for the account, and gives the options that start a process in it."""
        options = {"cwd": data, "pass_fds": self.inherited_locks, "env": ENVIRONMENT | {"PGDATA": str(data)}}
        if account is None:
            make_private_folder(data)
            return options
        try:
            give_tree(data, account.user, account.group)
            data.chmod(0o700)
        except OSError as error:
            message = _(
                "PostgreSQL refuses to run as root, and {folder} cannot be given to another user: {cause}. "
                "Run Gasbook as an ordinary user, or set DATABASE_URL."
            )
            raise ServerError(message.format(folder=data, cause=error.strerror)) from error
        # The child enters the folder while still root. This path then leads there without crossing its parents.
        options["env"] = ENVIRONMENT | {"PGDATA": "/proc/self/cwd"}
        return options | {"user": account.user, "group": account.group, "extra_groups": []}


@contextmanager
def postgres_programs(package: Path, running_lock: int) -> Iterator[Programs]:
    programs = package / _INSTALLATION / "bin"
    if os.geteuid() != 0 or _anyone_can_run(programs / "postgres"):
        yield Programs(programs, (running_lock,))
        return
    # PostgreSQL resolves its own real path to find its other files, so no link can stand in for a copy.
    with temporary_folder(for_programs=True) as (copy, copy_lock):
        _copy_for_anyone(package, copy)
        yield Programs(copy / programs.relative_to(package.parent), (running_lock, copy_lock))


def _anyone_can_run(program: Path) -> bool:
    return all(path.stat().st_mode & 0o001 for path in (program, *program.parents))


def _copy_for_anyone(package: Path, copy: Path) -> None:
    sources = [path for pattern in _NEEDED for path in (package / _INSTALLATION).glob(pattern) if path.is_file()]
    sources += package.with_name(f"{package.name}.libs").glob("libpq*")
    mask = os.umask(0o022)
    try:
        for source in sources:
            target = copy / source.relative_to(package.parent)
            target.parent.mkdir(parents=True, exist_ok=True)
            _link_or_copy(source, target)
    finally:
        os.umask(mask)
    copy.chmod(0o755)


def _link_or_copy(source: Path, target: Path) -> None:
    status = source.stat()
    # A hard link shares its owner and mode with the original, so both must be right already.
    if status.st_uid == 0 and status.st_mode & 0o777 in (0o644, 0o755):
        with suppress(OSError):
            target.hardlink_to(source)
            return
    shutil.copyfile(source, target)
    target.chmod(0o755)
