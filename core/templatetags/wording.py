"""The functions of `core.wording` as template filters. Each shows a dash for a missing value."""

from collections.abc import Callable
from typing import Any

from django import template

from core import wording

register = template.Library()


def _or_dash(write: Callable[[Any], str]) -> Callable[[Any], str]:
    return lambda value: "—" if value is None or value == "" else write(value)


for _name in (
    "celsius",
    "cubic_metres",
    "day",
    "long_day",
    "moment",
    "money",
    "month",
    "number",
    "period",
    "say",
    "working",
):
    register.filter(_name, _or_dash(getattr(wording, _name)))
register.filter("magnitude", lambda value: abs(value))
