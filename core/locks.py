"""PostgreSQL advisory locks, for work that only one process may do at a time."""

from collections.abc import Iterator
from contextlib import contextmanager
from enum import IntEnum

from django.db import connection

_GASBOOK = 0x6A5B


class Lock(IntEnum):
    MIGRATION = 1
    CLOSE = 2
    LOAD = 3
    DEMO = 4
    DEBIT_FILE = 5
    CLOSE_COMMAND = 6


def lock_until_commit(lock: Lock, *, shared: bool = False) -> None:
    assert connection.in_atomic_block
    function = "pg_advisory_xact_lock_shared" if shared else "pg_advisory_xact_lock"
    with connection.cursor() as cursor:
        cursor.execute(f"SELECT {function}(%s, %s)", [_GASBOOK, int(lock)])


def try_lock_until_commit(lock: Lock | str, *, shared: bool = False) -> bool:
    """Does not wait. A text stands for one thing among many, such as an envelope."""
    assert connection.in_atomic_block
    function = "pg_try_advisory_xact_lock_shared" if shared else "pg_try_advisory_xact_lock"
    key = "%s, %s" if isinstance(lock, Lock) else "hashtextextended(%s, %s)"
    with connection.cursor() as cursor:
        cursor.execute(
            f"SELECT {function}({key})", [_GASBOOK, int(lock)] if isinstance(lock, Lock) else [lock, _GASBOOK]
        )
        return bool(cursor.fetchone()[0])


@contextmanager
def session_lock(lock: Lock) -> Iterator[None]:
    """For work that spans several transactions."""
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_advisory_lock(%s, %s)", [_GASBOOK, int(lock)])
        try:
            yield
        finally:
            cursor.execute("SELECT pg_advisory_unlock(%s, %s)", [_GASBOOK, int(lock)])
