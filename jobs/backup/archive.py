"""The backup file: a ZIP of each table in COPY's text format, and a manifest. Every release reads every format."""

import json
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from zipfile import BadZipFile, ZipFile

from tariffs.phrases import Phrase, Refusal

FORMAT = 1
MANIFEST = "gasbook-backup.json"
VAULT_KEYS = "vault-keys"
BLOCK_BYTES = 1 << 17

# What zipfile and json raise, according to which byte is wrong.
_SIGNS_OF_DAMAGE = (BadZipFile, zlib.error, EOFError, OSError, RuntimeError, KeyError, TypeError, ValueError)


@dataclass(frozen=True)
class Manifest:
    format: int
    release: str
    made_at: str
    # Each as "app.name". They stand for the schema, which is not in the file.
    migrations: list[str]
    columns: dict[str, list[str]]
    rows: dict[str, int]
    sequences: dict[str, int]


def member_of(table: str) -> str:
    return f"tables/{table}"


def from_a_newer_release(path: Path, release: str) -> Refusal:
    return Refusal(
        Phrase(
            "{path} was made by a newer Gasbook ({release}). Restore it with that release or a later one.",
            path=str(path),
            release=release,
        )
    )


def damaged(path: Path) -> Refusal:
    return Refusal(Phrase("{path} is damaged or cut short, or is not a Gasbook backup.", path=str(path)))


@contextmanager
def open_backup(path: Path) -> Iterator[tuple[ZipFile, Manifest]]:
    """Reads the whole file against its checksums first."""
    try:
        file = path.open("rb")
    except OSError as error:
        raise Refusal(Phrase("{path} cannot be read: {cause}.", path=str(path), cause=str(error.strerror))) from None
    with file:
        try:
            archive = ZipFile(file)
            written = json.loads(archive.read(MANIFEST))
            if written["format"] > FORMAT:
                raise from_a_newer_release(path, written["release"])
            manifest = Manifest(**written)
            if {member_of(table) for table in manifest.columns} - set(archive.namelist()) or archive.testzip():
                raise damaged(path)
        except _SIGNS_OF_DAMAGE:
            raise damaged(path) from None
        yield archive, manifest
