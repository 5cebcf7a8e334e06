"""The bars of a chart of use. Positions are percentages, so any medium can draw them at any size."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from typing import NamedTuple, TypedDict

from django.utils.translation import gettext as _

from billing.drafts import PERIODS_CHARTED
from core import wording
from tariffs.periods import Period, months_after
from tariffs.rounding import to_whole

_BASELINE, _TALLEST = 80, 70
_WHOLE_MONTH_DAYS, _MEAN_MONTH_DAYS = 24, 30.44


class Used(NamedTuple):
    period: Period
    volume_m3: Decimal
    estimated: bool


class Bar(TypedDict):
    month: str
    year: str
    value: str
    description: str
    estimated: bool
    latest: bool
    centre: float
    left: float
    width: float
    top: float
    height: float


class Chart(TypedDict):
    title: str
    unit: str
    bars: list[Bar]
    description: str
    legend: dict[str, str]


def use_chart(history: Sequence[Used]) -> Chart:
    highest = max((used.volume_m3 for used in history), default=0) or Decimal(1)
    in_thousands = highest >= 10_000
    slot = 100 / max(len(history), PERIODS_CHARTED)
    bars: list[Bar] = []
    years = set()
    named = months_named([used.period for used in history]) if history else []
    for position, (used, middle) in enumerate(zip(history, named, strict=True)):
        height = max(float(used.volume_m3 / highest) * _TALLEST, 0.5)
        description = _("{period}: {volume}, estimated") if used.estimated else _("{period}: {volume}")
        bars.append(
            {
                "month": wording.month(middle, "LLL").rstrip("."),
                "year": "" if middle.year in years else str(middle.year),
                "value": wording.number(to_whole(used.volume_m3 / (1000 if in_thousands else 1))),
                "description": description.format(
                    period=wording.period(used.period), volume=wording.cubic_metres(used.volume_m3)
                ),
                "estimated": used.estimated,
                "latest": position == len(history) - 1,
                "centre": round(slot * (position + 0.5), 2),
                "left": round(slot * (position + 0.16), 2),
                "width": round(slot * 0.68, 2),
                "top": round(_BASELINE - height, 2),
                "height": round(height, 2),
            }
        )
        years.add(middle.year)
    return {
        "title": _("Gas used"),
        "unit": _("thousands of m³") if in_thousands else "m³",
        "bars": bars,
        "description": "; ".join(bar["description"] for bar in bars),
        "legend": {"actual": _("Actual"), "estimated": _("Estimated")},
    }


def months_named(periods: Sequence[Period]) -> list[date]:
    """Counted from the last whole one. Near the 1st, their own middles would name one month twice and skip the next."""
    anchor = next((each for each in reversed(periods) if each.days >= _WHOLE_MONTH_DAYS), periods[-1]).middle
    return [
        months_after(anchor, round((each.middle - anchor).days / _MEAN_MONTH_DAYS))
        if each.days >= _WHOLE_MONTH_DAYS
        else each.middle
        for each in periods
    ]
