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


def lock_until_commit(lock: Lock, *, shared: bool = False) -> None:
    assert connection.in_atomic_block
    function = "pg_advisory_xact_lock_shared" if shared else "pg_advisory_xact_lock"
    with connection.cursor() as cursor:
        cursor.execute(f"SELECT {function}(%s, %s)", [_GASBOOK, int(lock)])


@contextmanager
def session_lock(lock: Lock) -> Iterator[None]:
    """For work that spans several transactions."""
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_advisory_lock(%s, %s)", [_GASBOOK, int(lock)])
        try:
            yield
        finally:
            cursor.execute("SELECT pg_advisory_unlock(%s, %s)", [_GASBOOK, int(lock)])
