"""For a page that shows many kinds of record, of which one subject has only a few."""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from functools import cached_property
from typing import Any, Generic

from django.db import connection
from django.db.models import QuerySet

from core.prepared import M, Prepared, Statement

Found = Mapping[str, Sequence[Any]]


class Sources(Generic[M]):
    """One query finds those that are worth running. A source may depend on nothing but its subject's id."""

    def __init__(self, model: type[M], **sources: Callable[[M], QuerySet[Any]]) -> None:
        self._sources = {name: Prepared(model, source) for name, source in sources.items()}

    def of(self, subject: M) -> Found:
        """By name, in order. One with no rows is left out, and reads as empty."""
        with connection.cursor() as cursor:
            cursor.execute(*self._probe.call(subject.pk))
            answers = cursor.fetchone()
        pairs = zip(self._sources.items(), answers, strict=True)
        return defaultdict(tuple, {name: source.of(subject) for (name, source), has_rows in pairs if has_rows})

    @cached_property
    def _probe(self) -> Statement:
        return Statement("SELECT " + ", ".join(source.sql_of_exists() for source in self._sources.values()))
