"""The state of the machine that a figure depends on."""

import os
from collections.abc import Callable
from pathlib import Path

from core.bulk import fetch

_SHARE_OF_MEMORY = 0.75
_STEAL = 7


def fill_the_cache() -> None:
    """As on a server that has been in use: the smallest tables and indexes first, for as long as they fit."""
    room = _SHARE_OF_MEMORY * os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")
    folder, block = Path(f"/proc/{fetch('SELECT pg_backend_pid()')[0][0]}/cwd").resolve(), bytearray(2**22)
    for (name,) in fetch(
        "SELECT pg_relation_filepath(oid) FROM pg_class WHERE pg_relation_size(oid) > 0 ORDER BY pg_relation_size(oid)"
    ):
        first = folder / name
        later = sorted(first.parent.glob(f"{first.name}.*"), key=lambda segment: -int(segment.suffix[1:]))
        for segment in (*later, first):
            if (room := room - segment.stat().st_size) < 0:
                return
            with segment.open("rb", buffering=0) as file:
                while file.readinto(block):
                    pass


def watch_stolen_time() -> Callable[[], int]:
    """Gives a function that tells what percent of the processors' time has since gone to other virtual machines."""

    def ticks() -> list[int]:
        return [int(each) for each in Path("/proc/stat").read_text().split()[1 : _STEAL + 2]]

    before = ticks()

    def stolen_percent() -> int:
        now = ticks()
        return round(100 * (now[_STEAL] - before[_STEAL]) / max(sum(now) - sum(before), 1))

    return stolen_percent
