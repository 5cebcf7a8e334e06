"""A bill's lines as labelled rows."""

from collections.abc import Iterable, Sequence
from datetime import date
from typing import TypedDict

from django.utils.translation import gettext as _

from accounts.charges import charge_kind
from core import wording
from tariffs.lines import STEP_SEPARATOR, Line
from tariffs.periods import Period
from tariffs.tariff_file import bundled_tariff


class ChargeRow(TypedDict):
    label: str
    detail: str
    steps: list[str]
    article: str
    amount: str


def charge_rows(lines: Iterable[Line]) -> list[ChargeRow]:
    return [
        {
            "label": str(charge_kind(line.code).label),
            "detail": ", ".join(filter(None, [_rate(line), _block(line), _part(line.part), line.note, _untaxed(line)])),
            "steps": steps(line.working),
            "article": line.article,
            "amount": wording.money(line.amount),
        }
        for line in lines
    ]


def steps(working: str) -> list[str]:
    return [wording.working(step) for step in working.split(STEP_SEPARATOR) if step]


def tariff_note(effective_dates: Sequence[date]) -> str:
    if list(effective_dates) == [bundled_tariff().versions[0].effective_date]:
        note = _("Prices are those of the tariff of {dates}, which stay in force until a later version is added.")
    else:
        note = _("Prices are those of the tariff of {dates}.")
    return note.format(dates=_(", then of ").join(map(wording.long_day, effective_dates)))


def _block(line: Line) -> str:
    if not line.block:
        return ""
    bottom, top = line.block
    if top is None:
        return _("over {bottom}").format(bottom=wording.cubic_metres(bottom.normalize()))
    return _("{bottom} to {top}").format(
        bottom=wording.number(bottom.normalize()), top=wording.cubic_metres(top.normalize())
    )


def _part(part: Period | None) -> str:
    if not part:
        return ""
    return wording.day(part.start) if part.days == 1 else wording.period(part)


def _rate(line: Line) -> str:
    return _("Rate {rate}").format(rate=line.rate) if line.rate else ""


def _untaxed(line: Line) -> str:
    return "" if line.taxable else _("not taxed")
