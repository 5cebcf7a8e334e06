"""Folders outside the home, for what cannot be reached inside it. They never hold data."""

import fcntl
import os
import re
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from config.early_text import translate as _
from config.embedded.errors import ServerError
from config.embedded.locks import try_lock

_PREFIX = "gasbook-embedded-"
_MARKER = "gasbook-temporary-folder"
# Leaves room for a socket's name within the 104 bytes of macOS, and needs no quoting in a URL.
_SHORT_AND_PLAIN = re.compile(r"[A-Za-z0-9/._-]{1,80}")


@contextmanager
def short_path(folder: Path) -> Iterator[Path]:
    """A path to the folder that fits in a socket's address."""
    if _SHORT_AND_PLAIN.fullmatch(str(folder)):
        yield folder
        return
    with temporary_folder() as (parent, _lock):
        (link := parent / folder.name).symlink_to(folder)
        yield link


@contextmanager
def temporary_folder(*, for_programs: bool = False) -> Iterator[tuple[Path, int]]:
    """Yields the folder and its lock, which keeps both our clean-up and systemd's away while any process has it."""
    place = _choose_place(for_programs=for_programs)
    _remove_abandoned(place)
    folder = Path(tempfile.mkdtemp(prefix=_PREFIX, dir=place))
    descriptor = os.open(folder, os.O_RDONLY)
    maker = os.getpid()
    try:
        fcntl.flock(descriptor, fcntl.LOCK_SH)
        (folder / _MARKER).touch()
        yield folder, descriptor
    finally:
        os.close(descriptor)
        if os.getpid() == maker:
            shutil.rmtree(folder, ignore_errors=True)


def _choose_place(*, for_programs: bool) -> Path:
    """TMPDIR is left out: it may be as long, or as private, as the home."""
    places = ("/tmp", "/var/tmp", "/dev/shm", "/run", "/var/lib")
    for place in map(Path, places):
        if not os.access(place, os.W_OK):
            continue
        if not for_programs or (place.stat().st_mode & 0o001 and not _forbids_programs(place)):
            return place
    raise ServerError(_("None of these folders can hold temporary files: {folders}").format(folders=", ".join(places)))


def _forbids_programs(place: Path) -> bool:
    return bool(os.statvfs(place).f_flag & getattr(os, "ST_NOEXEC", 0))


def _remove_abandoned(place: Path) -> None:
    for folder in place.glob(f"{_PREFIX}*"):
        with suppress(OSError):
            descriptor = os.open(folder, os.O_RDONLY | os.O_DIRECTORY | os.O_NOFOLLOW)
            try:
                if os.fstat(descriptor).st_uid == os.geteuid() and (folder / _MARKER).exists() and try_lock(descriptor):
                    shutil.rmtree(folder)
            finally:
                os.close(descriptor)
