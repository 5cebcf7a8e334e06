"""The servers' log files."""

import os
from pathlib import Path

from config.embedded.files import make_private_folder, open_private_file

_LARGEST_LOG = 5_000_000
_QUOTED_LINES = 6


def open_log(log: Path) -> int:
    make_private_folder(log.parent)
    if log.exists() and log.stat().st_size > _LARGEST_LOG:
        log.replace(log.with_suffix(".log.1"))
    return open_private_file(log)


def last_lines(log: Path, start: int) -> list[str]:
    try:
        with log.open("rb") as file:
            file.seek(max(start, os.fstat(file.fileno()).st_size - 8192))
            return file.read().decode(errors="replace").splitlines()[-_QUOTED_LINES:]
    except OSError:
        return []
