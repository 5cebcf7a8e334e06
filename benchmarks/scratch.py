"""An installation that a benchmark may fill, and what a command costs in it."""

import json
import os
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


def peak_mb_of_children(pid: int) -> int:
    children = Path(f"/proc/{pid}/task/{pid}/children").read_text().split()
    statuses = (Path(f"/proc/{child}/status").read_text() for child in children)
    return max(int(status.partition("VmHWM:")[2].split()[0]) for status in statuses) // 1024


def tell(step: str) -> None:
    print(f"{step}…", file=sys.stderr, flush=True)
