"""Builds the schema that a backup was made from, loads its rows, then migrates to this release."""

from collections.abc import Iterable
from pathlib import Path
from zipfile import ZipFile

from django.core.management import call_command
from django.db import DataError, IntegrityError, connection, transaction
from django.db.migrations.executor import MigrationExecutor

from core import vault
from core.locks import Lock, session_lock
from jobs.backup import catalogue
from jobs.backup.archive import (
    BLOCK_BYTES,
    VAULT_KEYS,
    Manifest,
    damaged,
    from_a_newer_release,
    member_of,
    open_backup,
)
from jobs.backup.catalogue import quoted
from tariffs.phrases import Phrase, Refusal

_FILLED_BY_MIGRATING = {"auth_permission", "django_content_type"}


def restore(path: Path) -> tuple[Manifest, list[str]]:
    """Also names the file's tables that Gasbook did not make, and so left out."""
    with open_backup(path) as (archive, manifest), session_lock(Lock.MIGRATION):
        known = {f"{app}.{name}" for app, name in MigrationExecutor(connection).loader.graph.nodes}
        if not known.issuperset(manifest.migrations):
            raise from_a_newer_release(path, manifest.release)
        _require_no_records(catalogue.saved_tables())
        _build_schema(set(manifest.migrations))
        present = catalogue.saved_tables()
        tables = {table: columns for table, columns in manifest.columns.items() if table in present}
        for table, columns in tables.items():
            if set(columns) != set(present[table]):
                reason = Phrase(
                    "The table {table} in {path} has other columns than its release gives it.",
                    table=table,
                    path=str(path),
                )
                raise Refusal(reason)
        if VAULT_KEYS in archive.namelist():
            vault.adopt_keys(archive.read(VAULT_KEYS).decode().split())
        try:
            with transaction.atomic():
                if _load(archive, tables) != {table: manifest.rows[table] for table in tables}:
                    raise damaged(path)
                _set_sequences(manifest.sequences)
        except (DataError, IntegrityError):
            raise damaged(path) from None
        call_command("migrate", verbosity=0, interactive=False, skip_checks=True)
    return manifest, sorted(manifest.columns.keys() - tables.keys())


def _require_no_records(tables: Iterable[str]) -> None:
    for table in sorted(set(tables) - _FILLED_BY_MIGRATING):
        if _run(f"SELECT FROM {quoted(table)} LIMIT 1"):
            reason = Phrase(
                "This installation already has records, in {table}. Restore into a new home or an empty database.",
                table=table,
            )
            raise Refusal(reason)


def _build_schema(migrations: set[str]) -> None:
    if catalogue.applied_migrations() - migrations:
        _drop_empty_schema()
    missing = migrations - catalogue.applied_migrations()
    executor = MigrationExecutor(connection)
    plan = executor.migration_plan(executor.loader.graph.leaf_nodes())
    if steps := [(step, backwards) for step, backwards in plan if f"{step.app_label}.{step.name}" in missing]:
        executor.migrate(None, steps)


@transaction.atomic
def _drop_empty_schema() -> None:
    """Any command migrates a new home, which takes it past an older backup."""
    ours = [*connection.introspection.django_table_names(only_existing=True, include_views=False), "django_migrations"]
    _lock_empty(catalogue.saved_tables())
    _run(f"DROP TABLE {', '.join(map(quoted, ours))} CASCADE")
    apps = tuple({f"{table.partition('_')[0]}_" for table in ours})
    for name in catalogue.sequence_positions():
        if name.startswith(apps):
            _run(f"DROP SEQUENCE {quoted(name)}")


def _lock_empty(tables: Iterable[str]) -> None:
    """A web server may have written something since the first look."""
    for table in tables:
        _run(f"LOCK TABLE {quoted(table)}")
    _require_no_records(tables)


def _load(archive: ZipFile, tables: dict[str, list[str]]) -> dict[str, int]:
    """Triggers would write the history a second time. They are off for this transaction alone."""
    catalogue.prepare_to_copy()
    _lock_empty(tables)
    # Checking each link once, at the end, spares the server a queue with an entry for every row.
    set_aside = catalogue.links_and_indexes(tables)
    for drop, _ in set_aside:
        _run(drop)
    counts = {}
    for table, columns in tables.items():
        _run(f"ALTER TABLE {quoted(table)} DISABLE TRIGGER USER; DELETE FROM {quoted(table)}")
        counts[table] = _load_table(archive, table, columns)
        _run(f"ALTER TABLE {quoted(table)} ENABLE TRIGGER USER")
        # A table that is known to be empty gets plans that turn slow as soon as it fills.
        if counts[table]:
            _run(f"ANALYZE {quoted(table)}")
    for _, make in set_aside:
        _run(make)
    return counts


def _load_table(archive: ZipFile, table: str, columns: list[str]) -> int:
    with connection.cursor() as cursor, connection.wrap_database_errors, archive.open(member_of(table)) as member:
        with cursor.copy(f"COPY {catalogue.copy_target(table, columns)} FROM STDIN") as copy:
            while block := member.read(BLOCK_BYTES):
                copy.write(block)
        return int(cursor.rowcount)


def _set_sequences(positions: dict[str, int]) -> None:
    with connection.cursor() as cursor:
        for name in catalogue.sequence_positions():
            cursor.execute("SELECT setval(%s, %s, %s)", [quoted(name), positions.get(name, 1), name in positions])


def _run(statement: str) -> int:
    with connection.cursor() as cursor:
        cursor.execute(statement)
        return int(cursor.rowcount)
