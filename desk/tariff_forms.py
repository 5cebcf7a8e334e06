"""Turns a draft's values into form fields, and what was typed back into the draft."""

import re
from collections.abc import Iterable
from copy import deepcopy
from datetime import date
from decimal import Decimal
from typing import Any

from django import forms
from django.utils.translation import gettext as _

from billing.presentation.tariff_values import Path, flatten, in_reading_order, label_of
from contracts.models import Service
from core.forms import DayField, Line, NumberField

_SPARE_RIDERS = 2


def name_of(path: Path | str) -> str:
    """Also takes the path that a refusal names, such as `$.rates.1.delivery.blocks[0].cents`."""
    return "_".join(re.findall(r"\w+", path) if isinstance(path, str) else map(str, path))


def with_spare_rows(content: dict[str, Any]) -> dict[str, Any]:
    """Room for one more block on each rate that has several, and for new riders."""
    content = deepcopy(content)
    for rate in content["rates"].values():
        blocks = rate["delivery"].get("blocks", [])
        for block in blocks:
            block.pop("from", None)
        if len(blocks) > 1:
            blocks[-1] = {"up_to": None, **blocks[-1]}
            blocks.append({"up_to": None, "cents": None})
    blank = {"code": None, "first_day": None, "last_day": None, "cents": dict.fromkeys(Service.values), "article": None}
    content["riders"] += [deepcopy(blank) for _row in range(_SPARE_RIDERS)]
    return content


def editable(content: dict[str, Any], parts: Iterable[str]) -> dict[Path, Any]:
    values = {
        path: value
        for part in parts
        for path, value in flatten(content[part], (part,))
        if label_of(path) or (part == "riders" and path[-1] == "article")
    }
    return {path: values[path] for path in in_reading_order(values)}


def field_for(path: Path) -> forms.Field:
    label, required = label_of(path), path[0] != "riders" and "blocks" not in path
    if path[-1] in ("first_day", "last_day"):
        return DayField(label, required=required)
    if path[-1] in ("code", "article") or "season" in path:
        return Line(label or _("Article"), 40, required=required)
    return NumberField(
        label, places=4, digits=14, required=required, min_value=Decimal(-1000 if path[0] == "riders" else 0)
    )


def filled(content: dict[str, Any], paths: Iterable[Path], typed: dict[str, Any]) -> dict[str, Any]:
    """`content` has its spare rows. A block or a rider whose fields are all empty is dropped."""
    content = deepcopy(content)
    for path in paths:
        node: Any = content
        for step in path[:-1]:
            node = node[step]
        value = typed[name_of(path)]
        node[path[-1]] = (
            value.isoformat()
            if isinstance(value, date)
            else f"{value:f}"
            if isinstance(value, Decimal)
            else value or None
        )
    for rate in content["rates"].values():
        if blocks := rate["delivery"].get("blocks"):
            kept = [block for block in blocks if any(block.values())] or blocks
            # An empty top on any but the last block stays, so that it is refused by name.
            kept[-1] = {key: value for key, value in kept[-1].items() if value or key == "cents"}
            rate["delivery"]["blocks"] = kept
    content["riders"] = [rider for rider in content["riders"] if any(value for _path, value in flatten(rider))]
    return content
