"""The parts that a record's page, or the explanation above a form, is made of."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from datetime import date, datetime
from decimal import Decimal
from html import unescape
from typing import Any, NamedTuple

from django.db.models import Field, Model
from django.utils.html import format_html, format_html_join, strip_tags
from django.utils.safestring import SafeData
from django.utils.text import capfirst
from django.utils.translation import gettext as _

from core import wording


class Offer(NamedTuple):
    label: Any
    address: str
    primary: bool = False


class Check(NamedTuple):
    text: str
    met: bool
    article: str = ""
    remark: str = ""


class Bar(NamedTuple):
    label: Any
    text: str
    # Of the longest bar, in percent, as a stylesheet would write it.
    width: str
    is_negative: bool


def bars(values: Sequence[tuple[Any, Decimal, str]]) -> list[Bar]:
    longest = max((abs(value) for _label, value, _text in values), default=0) or 1
    return [Bar(label, text, f"{abs(value) * 100 / longest:.1f}%", value < 0) for label, value, text in values]


@dataclass
class Section:
    title: Any = ""
    text: Any = ""
    facts: Sequence[tuple[Any, Any]] = ()
    checks: Sequence[Check] = ()
    # What a met and an unmet check are called.
    verdicts: tuple[str, str] = ("", "")
    unmet_is_bad: bool = False
    bars: Sequence[Bar] = ()
    # Safe HTML.
    chart: str = ""
    headers: Sequence[Any] = ()
    rows: Sequence[Sequence[Any]] = ()
    total: Sequence[Any] = ()
    # How many of the last columns hold figures.
    figures: int = 0
    empty: str = ""
    # "success" or "warning", where it gives a verdict.
    tone: str = ""
    offers: Sequence[Offer] = field(default_factory=list)

    def as_data(self) -> dict[str, Any]:
        def words(cells: Iterable[Any]) -> list[str]:
            return [unescape(strip_tags(str(cell))) if isinstance(cell, SafeData) else str(cell) for cell in cells]

        table = [self.headers, *self.rows, *([self.total] if self.total else [])] if self.rows else []
        title, text = words([self.title, self.text])
        return {"title": title, "text": text, "facts": list(map(words, self.facts)), "table": list(map(words, table))}


def link(record: Any, text: object = None, address: str = "") -> str:
    return format_html('<a href="{}">{}</a>', address or record.get_absolute_url(), record if text is None else text)


def lines(texts: Iterable[object]) -> str:
    return format_html_join("", "<div>{}</div>", ((each,) for each in texts if each))


def tag(text: object, tone: str = "") -> str:
    return format_html('<span class="tag tag-{}">{}</span>', tone, text)


def facts_of(record: Model, *names: str) -> list[tuple[str, str]]:
    """The named fields under their own labels, leaving out the empty ones."""
    fields: Iterable[Any] = (record._meta.get_field(name) for name in names)
    pairs = ((each, getattr(record, each.name)) for each in fields)
    return [(capfirst(each.verbose_name), shown(each, value)) for each, value in pairs if value not in (None, "")]


def shown_fields(record: Model, *names: str) -> list[str]:
    fields: Iterable[Any] = (record._meta.get_field(name) for name in names)
    return [shown(each, getattr(record, each.name)) for each in fields]


def yes_or_no(value: bool) -> str:
    return _("Yes") if value else _("No")


def shown(model_field: "Field[Any, Any]", value: object) -> str:
    if value is None or value in ("", []):
        return "—"
    if model_field.choices:
        return str(dict(model_field.flatchoices).get(value, value))
    match value:
        case bool():
            return yes_or_no(value)
        case list():
            return ", ".join(map(str, value))
        case datetime():
            return wording.moment(value)
        case date():
            return wording.day(value)
        case Decimal():
            is_money = getattr(model_field, "max_digits", 0) == 14 and not model_field.name.endswith("_m3")
            return wording.money(value) if is_money else wording.number(value.normalize())
    return str(value)
