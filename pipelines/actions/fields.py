"""Fields that shippers' and staff's forms share."""

from collections.abc import Iterable
from decimal import Decimal
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from core.forms import NumberField
from pipelines.models import Pipeline, ReceiptPoint
from pipelines.operate import point_coded


def pick(label: Any, **options: Any) -> forms.ChoiceField:
    """Its choices are set for each subject, by `offer`."""
    return forms.ChoiceField(label=label, **options)


def offer(form: forms.Form, name: str, choices: Iterable[tuple[Any, Any]]) -> None:
    field: Any = form.fields[name]
    listed = list(choices)
    field.choices = listed if field.required and len(listed) == 1 else [("", "—"), *listed]


def point_field(**options: Any) -> forms.ChoiceField:
    return pick(_("Receipt point"), required=False, **options)


def offer_points(form: forms.Form, pipeline: Pipeline, name: str = "point") -> None:
    offer(form, name, ((each.code, f"{each} · {_('Zone')} {each.zone}") for each in pipeline.points.order_by("name")))


def point_or_none(pipeline: Pipeline, code: str | None) -> ReceiptPoint | None:
    return point_coded(pipeline, code) if code else None


def gigajoules(label: Any, least: int = 0, **options: Any) -> NumberField:
    return NumberField(label, places=0, min_value=Decimal(least), max_value=10**8, **options)


def volume(label: Any, least: str = "0.1", **options: Any) -> NumberField:
    return NumberField(label, places=1, min_value=Decimal(least), max_value=10**7, **options)
