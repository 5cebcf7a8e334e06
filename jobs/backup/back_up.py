"""Writes a backup from one snapshot, while the system goes on working."""

import io
import json
import os
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import asdict
from importlib.metadata import version
from pathlib import Path
from typing import IO
from zipfile import ZIP_DEFLATED, ZipFile

from django.db import connection
from django.utils import timezone

from core.bulk import one_snapshot
from core.locks import Lock, session_lock
from jobs.backup import catalogue
from jobs.backup.archive import BLOCK_BYTES, FORMAT, MANIFEST, VAULT_KEYS, Manifest, member_of
from tariffs.phrases import Phrase, Refusal


def back_up(path: Path, *, vault_keys: Sequence[str] = ()) -> Manifest:
    with (
        _new_file(path) as file,
        ZipFile(file, "w", ZIP_DEFLATED, compresslevel=1) as archive,
        session_lock(Lock.MIGRATION),
        one_snapshot(),
    ):
        catalogue.prepare_to_copy()
        tables = catalogue.saved_tables()
        manifest = Manifest(
            format=FORMAT,
            release=version("gasbook"),
            made_at=timezone.now().isoformat(timespec="seconds"),
            migrations=sorted(catalogue.applied_migrations()),
            columns=tables,
            # Sequences ignore the snapshot, so each is at least as far on as the rows that it numbered.
            sequences={name: last for name, last in catalogue.sequence_positions().items() if last is not None},
            rows={table: _save_table(archive, table, columns) for table, columns in tables.items()},
        )
        archive.writestr(MANIFEST, json.dumps(asdict(manifest), indent=1))
        if vault_keys:
            archive.writestr(VAULT_KEYS, "\n".join(vault_keys))
    return manifest


def _save_table(archive: ZipFile, table: str, columns: list[str]) -> int:
    with connection.cursor() as cursor, connection.wrap_database_errors:
        with (
            archive.open(member_of(table), "w", force_zip64=True) as member,
            io.BufferedWriter(member, BLOCK_BYTES) as blocks,
            cursor.copy(f"COPY {catalogue.copy_target(table, columns)} TO STDOUT") as rows,
        ):
            for row in rows:
                blocks.write(row)
        return int(cursor.rowcount)


@contextmanager
def _new_file(path: Path) -> Iterator[IO[bytes]]:
    """Only its owner can read it, and it takes its name once it is whole."""
    try:
        if path.exists() and (not path.is_file() or path.stat().st_size):
            raise Refusal(Phrase("{path} already exists. Give each backup a new name.", path=str(path)))
        descriptor, name = tempfile.mkstemp(dir=path.parent, prefix=".gasbook-", suffix=".unfinished")
        try:
            with os.fdopen(descriptor, "wb") as file:
                yield file
                file.flush()
                os.fsync(descriptor)
            Path(name).replace(path)
        finally:
            Path(name).unlink(missing_ok=True)
    except OSError as error:
        raise Refusal(Phrase("{path} cannot be written: {cause}.", path=str(path), cause=str(error.strerror))) from None
