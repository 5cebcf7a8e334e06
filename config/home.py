"""The folder that holds an installation's data and secrets."""

import os
import secrets
import tempfile
from collections.abc import Callable
from pathlib import Path


def home_folder(*, demo: bool = False) -> Path:
    """The demo has a folder of its own by default, so that it never mixes with real accounts."""
    if chosen := os.environ.get("GASBOOK_HOME"):
        return Path(chosen).expanduser().absolute()
    data = Path(os.environ.get("XDG_DATA_HOME") or Path.home() / ".local" / "share")
    return data / ("gasbook-demo" if demo else "gasbook")


def stored_secret(home: Path, name: str, make: Callable[[], str] = lambda: secrets.token_urlsafe(48)) -> str:
    """Made on first use, and readable by its owner only."""
    path = home / "secrets" / name
    if not path.exists():
        home.mkdir(mode=0o700, parents=True, exist_ok=True)
        path.parent.mkdir(mode=0o700, exist_ok=True)
        with tempfile.NamedTemporaryFile("w", dir=path.parent) as draft:
            draft.write(make())
            draft.flush()
            os.fsync(draft.fileno())
            try:
                # Linking fails if another command got there first; renaming would overwrite its secret.
                os.link(draft.name, path)
            except FileExistsError:
                return path.read_text()
    return path.read_text()
