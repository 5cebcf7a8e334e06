"""Queries that a busy page repeats. Writing and planning one takes ten times as long as running it."""

from collections.abc import Callable
from copy import copy
from functools import cached_property
from typing import Any, Generic, TypeVar
from uuid import uuid4
from weakref import WeakSet

from django.db import DEFAULT_DB_ALIAS, connection, connections
from django.db.models import Model, QuerySet

M = TypeVar("M", bound=Model)
_STAND_IN = 987_654_321_987


class Statement:
    """SQL that takes an id as $1, and is planned once on each connection."""

    def __init__(self, sql: str) -> None:
        self._sql, self._name, self._prepared_on = sql, f"statement_{uuid4().hex}", WeakSet[Any]()

    def call(self, subject_id: int) -> tuple[str, list[int]]:
        if connection.connection not in self._prepared_on:
            with connection.cursor() as cursor:
                cursor.execute(f"PREPARE {self._name} (bigint) AS {self._sql}")
            self._prepared_on.add(connection.connection)
        return f"EXECUTE {self._name} (%s)", [subject_id]


class Prepared(Generic[M]):
    """A queryset that depends on nothing but its subject's id."""

    def __init__(self, model: type[M], source: Callable[[M], QuerySet[Any]]) -> None:
        self._model, self._source = model, source

    def of(self, subject: M) -> list[Any]:
        written, statement = self._compiled
        # Django still builds the instances, from a compiler that has already done its writing.
        compiler, rows = copy(written), self._rows.all()
        compiler.connection = connections[DEFAULT_DB_ALIAS]
        compiler.as_sql = lambda: statement.call(subject.pk)
        rows.query.get_compiler = lambda using: compiler
        rows._known_related_objects = {field: {subject.pk: subject} for field in rows._known_related_objects}
        return list(rows)

    def sql_of_exists(self) -> str:
        return f"EXISTS ({_with_parameter(*self._rows.query.exists().sql_with_params())})"

    @cached_property
    def _rows(self) -> Any:
        return self._source(self._model(pk=_STAND_IN))

    @cached_property
    def _compiled(self) -> tuple[Any, Statement]:
        compiler = self._rows.all().query.get_compiler(DEFAULT_DB_ALIAS)
        return compiler, Statement(_with_parameter(*compiler.as_sql()))


def _with_parameter(sql: str, values: Any) -> str:
    written: str = connection.ops.compose_sql(sql, values)  # type: ignore[attr-defined]
    return written.replace(str(_STAND_IN), "$1")
