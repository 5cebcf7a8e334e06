"""Writes a file that only its owner can read, whole or not at all."""

import os
import tempfile
from contextlib import suppress
from pathlib import Path


def write_secret(path: Path, text: str, *, replace: bool = False) -> None:
    """Without `replace`, a secret that another process wrote first is kept."""
    path.parent.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    path.parent.mkdir(mode=0o700, exist_ok=True)
    descriptor, name = tempfile.mkstemp(dir=path.parent)
    draft = Path(name)
    try:
        with os.fdopen(descriptor, "w") as file:
            file.write(text)
            file.flush()
            os.fsync(descriptor)
        if replace:
            draft.replace(path)
        else:
            with suppress(FileExistsError):
                os.link(draft, path)
    finally:
        draft.unlink(missing_ok=True)
