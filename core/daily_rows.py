"""Stores rows of which there is one a day for each owner: a meter's volumes, an account's deliveries, a price."""

from collections.abc import Sequence
from decimal import Decimal
from enum import Enum, auto
from typing import Any

from django.db.models import Model

from tariffs.phrases import Phrase, Refusal
from tariffs.rounding import plain


class Stored(Enum):
    ADDED = auto()
    REPLACED = auto()
    ALREADY = auto()


CHANGES = (Stored.ADDED, Stored.REPLACED)


def store_daily_rows(
    model: type[Model], owner: str, values: Sequence[str], rows: Sequence[Any], *, replace: bool = False
) -> list[Stored | Refusal]:
    """An outcome for each row. A refusal among them is passed on. Without `replace`, a contradiction is refused."""
    wanted = [row for row in rows if not isinstance(row, Refusal)]
    among = {f"{owner}__in": {getattr(row, owner) for row in wanted}, "date__in": {row.date for row in wanted}}
    stored: Any = model._default_manager.filter(**among)
    known = {(getattr(row, owner), row.date): row for row in stored}

    def outcome(row: Any) -> Stored | Refusal:
        other = known.setdefault((getattr(row, owner), row.date), row)
        differing = [name for name in values if getattr(row, name) != getattr(other, name)]
        if differing and not replace:
            value = Decimal(plain(getattr(other, differing[0]) or Decimal(0)))
            return Refusal(
                Phrase("{date} already has another value: {value}.", date=row.date, value=value), field=differing[0]
            )
        if differing:
            model._default_manager.filter(pk=other.pk).update(**{name: getattr(row, name) for name in values})
            return Stored.REPLACED
        return Stored.ADDED if other is row else Stored.ALREADY

    outcomes = [row if isinstance(row, Refusal) else outcome(row) for row in rows]
    model._default_manager.bulk_create(row for row in known.values() if row.pk is None)
    return outcomes


def raise_any(outcomes: Sequence[Stored | Refusal]) -> None:
    for outcome in outcomes:
        if isinstance(outcome, Refusal):
            raise outcome
