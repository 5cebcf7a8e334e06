"""Empties and refills the test database, far sooner than truncating it or telling its story again."""

import pickle
from contextlib import contextmanager
from functools import cache

from django.db import connection, transaction
from django.utils import timezone

from core.bulk import execute, fetch

# Filled by migrating, and the same for every test.
_KEPT = {"django_migrations", "django_content_type", "auth_permission"}
_remembered = {}


@contextmanager
def _past_the_guards():
    """The ledger refuses a delete, and the audit trail would record each row again."""
    with transaction.atomic():
        execute("SET LOCAL session_replication_role = replica")
        yield
        execute("SET LOCAL session_replication_role = origin")


@cache
def _probe():
    tables = set(connection.introspection.table_names()) - _KEPT
    return " UNION ALL ".join(f"SELECT '{table}' WHERE EXISTS (SELECT FROM {table})" for table in sorted(tables))


def _tables_with_rows():
    return [table for (table,) in fetch(_probe())]


def empty_tables():
    with _past_the_guards():
        for table in _tables_with_rows():
            execute(f"DELETE FROM {table}")


def remembered(build, desk, key):
    """What `build` returns, with the rows that it writes. It really runs once for each key and set of users."""
    if _tables_with_rows() != ["accounts_user", "accounts_userevent"]:
        return build(desk)
    key = (build, key, *fetch("SELECT id, email, role FROM accounts_user ORDER BY id"))
    if key not in _remembered:
        built = build(desk)
        _remembered[key] = (
            {table: _rows_of(table) for table in _tables_with_rows()},
            pickle.dumps(built),
            timezone.now(),
        )
        return built
    tables, built, now = _remembered[key]
    empty_tables()
    with _past_the_guards(), connection.cursor() as cursor:
        for table, rows in tables.items():
            with cursor.copy(f"COPY {table} FROM STDIN") as copy:
                copy.write(rows)
    desk.clock.move_to(now)
    return pickle.loads(built)


def _rows_of(table):
    with connection.cursor() as cursor, cursor.copy(f"COPY {table} TO STDOUT") as copy:
        return b"".join(copy)
