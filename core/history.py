"""The audit trail. Triggers copy each tracked row as it changes, so no code path can skip it."""

from collections.abc import Callable, Iterable, Iterator
from datetime import datetime
from itertools import groupby
from typing import Any, NamedTuple, TypeVar

import pghistory
from django.db.models import Model, QuerySet

M = TypeVar("M", bound=type[Model])

# Triggers fire in the order of their names, which puts this copy ahead of its "update".
_BEFORE = "before"


class FieldChange(NamedTuple):
    field: Any
    before: Any
    after: Any


class Change(NamedTuple):
    model: type[Model]
    # The row as the change left it, or as it was when deleted.
    row: Any
    # "insert", "update" or "delete".
    operation: str
    fields: list[FieldChange]
    at: datetime
    user_id: int | None


def tracked(*, exclude: tuple[str, ...] = (), changes_only: bool = False) -> Callable[[M], M]:
    events = [pghistory.UpdateEvent(), pghistory.DeleteEvent()]
    events.append(pghistory.UpdateEvent(_BEFORE, row=pghistory.Old) if changes_only else pghistory.InsertEvent())
    decorate: Callable[[M], M] = pghistory.track(*events, exclude=list(exclude) or None)
    return decorate


def trail_of(rows: QuerySet[Any]) -> QuerySet[Any]:
    trail: QuerySet[Any] = rows.model.pgh_event_model.objects.filter(pgh_obj__in=rows.values("pk"))
    return trail.order_by("pgh_obj", "pgh_id")


def changes(trail: Iterable[Any]) -> Iterator[Change]:
    """Every change in a trail, with what each field was before and after."""
    for _, (first, *others) in groupby(trail, lambda event: event.pgh_obj_id):
        model, of_one_row = first.pgh_tracked_model, (first, *others)
        copied = {field.name for field in first._meta.fields}
        fields = [field for field in model._meta.fields if field.name in copied and not field.primary_key]
        previous = None
        for event in of_one_row:
            moved = [
                FieldChange(field, previous and getattr(previous, field.attname), getattr(event, field.attname))
                for field in fields
                if previous is None or getattr(previous, field.attname) != getattr(event, field.attname)
            ]
            if event.pgh_label != _BEFORE:
                yield Change(
                    model, event, event.pgh_label, moved, event.pgh_created_at, (event.pgh_context or {}).get("user")
                )
            previous = event
