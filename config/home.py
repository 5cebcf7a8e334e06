"""The folder that holds an installation's data and secrets."""

import os
from collections.abc import Callable
from pathlib import Path

from core.secret_files import write_secret

# Marks a demo's secret key, so that production can refuse it.
DEMO_KEY_PREFIX = "demo-"


def home_folder(*, demo: bool = False) -> Path:
    """The demo has a folder of its own by default, so that it never mixes with real accounts."""
    if chosen := os.environ.get("GASBOOK_HOME"):
        return Path(chosen).expanduser().absolute()
    data = Path(os.environ.get("XDG_DATA_HOME") or Path.home() / ".local" / "share")
    return data / ("gasbook-demo" if demo else "gasbook")


def stored_secret(home: Path, name: str, make: Callable[[], str]) -> str:
    """Made on first use."""
    path = home / "secrets" / name
    if not path.exists():
        write_secret(path, make())
    return path.read_text()
