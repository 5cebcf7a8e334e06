"""Reading and writing many rows at once, where building a model for each would be most of the cost."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from django.db import connection, transaction
from django.db.models import Model

from core.id_lists import are_many_ids, as_array


def fetch(sql: str, **parameters: Any) -> list[tuple[Any, ...]]:
    with connection.cursor() as cursor:
        cursor.execute(sql, _quick(parameters))
        rows: list[tuple[Any, ...]] = cursor.fetchall()
    return rows


def execute(sql: str, **parameters: Any) -> None:
    with connection.cursor() as cursor:
        cursor.execute(sql, _quick(parameters))


def _quick(parameters: dict[str, Any]) -> dict[str, Any]:
    return {name: as_array(value) if are_many_ids(value) else value for name, value in parameters.items()}


def reserve_ids(model: type[Model], count: int) -> list[int]:
    rows = fetch(
        "SELECT nextval((SELECT pg_get_serial_sequence(%(table)s, 'id')::regclass)) FROM generate_series(1, %(count)s)",
        table=model._meta.db_table,
        count=count,
    )
    return [reserved for (reserved,) in rows]


def copy_rows(model: type[Model], columns: Sequence[str], rows: Iterable[Sequence[Any]]) -> None:
    """One COPY statement. Constraints and triggers apply as they do to an INSERT."""
    names = ", ".join(map(connection.ops.quote_name, columns))
    with (
        connection.cursor() as cursor,
        connection.wrap_database_errors,
        cursor.copy(f"COPY {model._meta.db_table} ({names}) FROM STDIN") as copy,
    ):
        for row in rows:
            copy.write_row(row)


@contextmanager
def one_snapshot() -> Iterator[None]:
    """Every query inside sees the database as it was at the first, whatever a close commits meanwhile."""
    outermost = not connection.in_atomic_block
    with transaction.atomic():
        if outermost:
            execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY")
        yield
