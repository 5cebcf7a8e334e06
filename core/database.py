"""Fields, constraints and triggers that several apps' models share."""

from typing import Any, TypedDict

import pgtrigger
from django.conf import settings
from django.contrib.postgres.constraints import ExclusionConstraint
from django.contrib.postgres.fields import BigIntegerRangeField, DateRangeField, RangeOperators
from django.db import models
from django.utils.translation import gettext_lazy as _

from tariffs.periods import Period


class Hundredths(TypedDict):
    max_digits: int
    decimal_places: int


# Money and volumes are both kept in hundredths.
HUNDREDTHS: Hundredths = {"max_digits": 14, "decimal_places": 2}


def refuse(name: str, operation: pgtrigger.Operation | pgtrigger.Operations) -> pgtrigger.Trigger:
    return pgtrigger.Trigger(
        name=name,
        level=pgtrigger.Statement,
        when=pgtrigger.Before,
        operation=operation,
        func="RAISE EXCEPTION '% is append-only: % is refused', TG_TABLE_NAME, TG_OP USING ERRCODE = '23000';",
    )


def append_only() -> pgtrigger.Trigger:
    return refuse("append_only", pgtrigger.Update | pgtrigger.Delete | pgtrigger.Truncate)


def no_overlap(name: str, *keys: str, condition: models.Q | None = None) -> ExclusionConstraint:
    """No two rows with the same integer keys may share a day from `start_date` up to `end_date`."""
    # A one-number range stands in for btree_gist, which the embedded PostgreSQL lacks.
    same: list[models.Func] = [
        models.Func(key, key, models.Value("[]"), function="int8range", output_field=BigIntegerRangeField())
        for key in keys
    ]
    ranges = [*same, models.Func("start_date", "end_date", function="daterange", output_field=DateRangeField())]
    overlapping: list[tuple[Any, str]] = [(each, RangeOperators.OVERLAPS) for each in ranges]
    return ExclusionConstraint(name=name, expressions=overlapping, condition=condition)


def one_of(name: str, field: str, choices: type[models.TextChoices]) -> models.CheckConstraint:
    return models.CheckConstraint(name=name, condition=models.Q(**{f"{field}__in": choices.values}))


def frozen_unless(condition: str) -> pgtrigger.Trigger:
    """Refuses an update of any row that does not meet the SQL condition."""
    return pgtrigger.Trigger(
        name="frozen",
        when=pgtrigger.Before,
        operation=pgtrigger.Update,
        func=f"""
            IF {condition} THEN RETURN NEW; END IF;
            RAISE EXCEPTION 'This row of % is frozen', TG_TABLE_NAME USING ERRCODE = '23000';
        """,
    )


def staff_member(label: Any) -> "models.ForeignKey[Any, Any]":
    """Who did something. Empty where Gasbook did it by itself."""
    return models.ForeignKey(
        settings.AUTH_USER_MODEL, models.PROTECT, null=True, db_index=False, related_name="+", verbose_name=label
    )


class OverDays(models.Model):
    """Holds from its start date up to, not including, its end date. One that was cancelled has no days."""

    start_date = models.DateField(_("start date"))
    end_date = models.DateField(_("end date"))

    class Meta:
        abstract = True

    @property
    def period(self) -> Period:
        return Period(self.start_date, self.end_date)
