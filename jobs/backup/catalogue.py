"""What PostgreSQL says is in Gasbook's schema."""

from collections.abc import Iterable

from django.db import connection
from django.db.migrations.recorder import MigrationRecorder

from core.bulk import execute, fetch

# Migrating fills the first again. A row of the second would let whoever holds the file sign in.
_NOT_SAVED = ("django_migrations", "django_session")

quoted = connection.ops.quote_name


def saved_tables() -> dict[str, list[str]]:
    """Each with the columns that COPY writes. An extension's own tables are not Gasbook's."""
    found = fetch(
        """
        SELECT relname::text, array_agg(attname::text ORDER BY attname)
        FROM pg_class JOIN pg_attribute ON attrelid = pg_class.oid
        WHERE relnamespace = to_regnamespace(quote_ident(current_schema())) AND relkind = 'r'
            AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
            AND NOT EXISTS (SELECT FROM pg_depend WHERE objid = pg_class.oid AND deptype = 'e')
        GROUP BY relname ORDER BY relname
        """
    )
    return {table: columns for table, columns in found if table not in _NOT_SAVED}


def sequence_positions() -> dict[str, int | None]:
    """None for one that was never used."""
    return dict(fetch("SELECT sequencename::text, last_value FROM pg_sequences WHERE schemaname = current_schema()"))


def applied_migrations() -> set[str]:
    return {f"{app}.{name}" for app, name in MigrationRecorder(connection).applied_migrations()}


def links_and_indexes(tables: Iterable[str]) -> list[tuple[str, str]]:
    """The statements that drop and make again each foreign key, and each plain index."""
    return fetch(
        """
        SELECT format('ALTER TABLE %%s DROP CONSTRAINT %%I', conrelid::regclass, conname),
            format('ALTER TABLE %%s ADD CONSTRAINT %%I %%s', conrelid::regclass, conname, pg_get_constraintdef(oid))
        FROM pg_constraint WHERE contype = 'f' AND conrelid = ANY(%(tables)s::regclass[])
        UNION ALL
        SELECT format('DROP INDEX %%s', indexrelid::regclass), pg_get_indexdef(indexrelid)
        FROM pg_index WHERE indrelid = ANY(%(tables)s::regclass[]) AND NOT indisunique AND NOT indisexclusion
            AND indpred IS NULL AND indexprs IS NULL
        """,
        tables=[quoted(table) for table in tables],
    )


def copy_target(table: str, columns: Iterable[str]) -> str:
    return f"{quoted(table)} ({', '.join(map(quoted, columns))})"


def prepare_to_copy() -> None:
    """Whatever this server's defaults, values are written as any other reads them, and nothing times out."""
    execute(
        "SET LOCAL DateStyle = ISO; SET LOCAL IntervalStyle = postgres; SET LOCAL extra_float_digits = 3; "
        "SET LOCAL statement_timeout = 0; SET LOCAL idle_in_transaction_session_timeout = 0"
    )
