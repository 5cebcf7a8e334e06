"""For a page that shows many kinds of record, of which one subject has only a few."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from typing import Any, Generic, TypeVar
from weakref import WeakSet

from django.db import connection
from django.db.models import Model, QuerySet

M = TypeVar("M", bound=Model)
Found = Mapping[str, Iterable[Any]]
_STAND_IN = 987_654_321_987


class Sources(Generic[M]):
    """Building and running a query costs a millisecond. One query, built once, finds those that are worth it.

    A source may depend on nothing but its subject's id.
    """

    def __init__(self, model: type[M], **sources: Callable[[M], QuerySet[Any]]) -> None:
        self._model, self._sources = model, sources
        self._name, self._prepared_on = f"sources_{id(self)}", WeakSet[Any]()

    def of(self, subject: M) -> Found:
        """By name, in order. One with no rows is left out, and reads as empty."""
        with connection.cursor() as cursor:
            # Planning it takes ten times as long as running it.
            if connection.connection not in self._prepared_on:
                cursor.execute(f"PREPARE {self._name} (bigint) AS {self._probe()}")
                self._prepared_on.add(connection.connection)
            cursor.execute(f"EXECUTE {self._name} (%s)", [subject.pk])
            answers = cursor.fetchone()
        pairs = zip(self._sources.items(), answers, strict=True)
        return defaultdict(tuple, {name: source(subject) for (name, source), has_rows in pairs if has_rows})

    def _probe(self) -> str:
        queries = (source(self._model(pk=_STAND_IN)).query.exists() for source in self._sources.values())
        written = (connection.ops.compose_sql(*query.sql_with_params()) for query in queries)  # type: ignore[attr-defined]
        return "SELECT " + ", ".join(f"EXISTS ({sql.replace(str(_STAND_IN), '$1')})" for sql in written)
