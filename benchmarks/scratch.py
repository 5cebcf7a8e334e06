"""An installation that a benchmark may fill, and what a command costs in it."""

import json
import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any

import django

from config.launcher import installation


@contextmanager
def scratch_installation(home: Path | None = None) -> Iterator[Path]:
    """Always on servers of its own, so that it can never fill a real database."""
    for name in ("DATABASE_URL", "REDIS_URL"):
        os.environ.pop(name, None)
    os.environ["DJANGO_SETTINGS_MODULE"] = "config.settings"
    with ExitStack() as stack:
        home = home or Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="gasbook-benchmark-")))
        stack.enter_context(installation(home))
        django.setup()
        from config.schema import migrate_if_needed

        migrate_if_needed()
        yield home


def in_its_own_process(module: str, *arguments: object) -> Any:
    """Django can be set up on one database only."""
    return json.loads(subprocess.check_output([sys.executable, "-m", module, *map(str, arguments)]))


def peak_mb(pid: int) -> int:
    """Zero once it has ended."""
    try:
        found = re.search(r"VmHWM:\s*(\d+)", Path(f"/proc/{pid}/status").read_text())
    except (FileNotFoundError, ProcessLookupError):
        return 0
    return int(found[1]) // 1024 if found else 0


def _children(pid: int) -> list[int]:
    return [int(child) for child in Path(f"/proc/{pid}/task/{pid}/children").read_text().split()]


def peak_mb_of_children(pid: int) -> int:
    return max(map(peak_mb, _children(pid)), default=0)


def cpu_seconds_of_children(pid: int) -> float:
    return sum(int(Path(f"/proc/{child}/schedstat").read_text().split()[0]) for child in _children(pid)) / 1e9


def tell(step: str) -> None:
    print(f"{step}…", file=sys.stderr, flush=True)
