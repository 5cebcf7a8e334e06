"""A customer's use by billing period, beside the year before and the weather."""

from decimal import Decimal
from itertools import pairwise
from typing import Any, NamedTuple

from django.utils.translation import gettext as _

from billing.compare_bills import a_year_before, gas_bills
from billing.models import Bill
from billing.presentation.chart import months_named
from core import wording
from metering.queries import weather
from portal.visits import Visit
from tariffs.rounding import ZERO, to_whole

_MONTHS_CHARTED = 12
# In percent of the chart's height, from its top.
_WARMEST, _COLDEST, _BASELINE, _TALLEST = 9, 27, 87, 50


class Month(NamedTuple):
    bill: Bill
    # Empty where too little of its weather is on record.
    mean_c: float | None


def months_of_use(visit: Visit) -> list[Month]:
    bills = list(gas_bills(visit.bills()).defer("lines", "snapshot"))
    if not bills:
        return []
    sky = weather(since=bills[0].gas_period.start, through=bills[-1].gas_period.end)
    # A station misses a day now and then, which hardly moves a month's mean.
    known = [sky.missing_days(bill.gas_period) * 5 <= bill.gas_period.days for bill in bills]
    return [
        Month(bill, round(sky.mean_c(bill.gas_period), 1) if is_known else None)
        for bill, is_known in zip(bills, known, strict=True)
    ]


def beside_last_year(months: list[Month]) -> list[tuple[Month, Month | None]]:
    by_bill = {month.bill: month for month in months}
    before = ((month, a_year_before(month.bill, list(by_bill))) for month in months)
    return [(month, by_bill[earlier] if earlier else None) for month, earlier in before]


def use_chart(months: list[Month]) -> dict[str, Any] | None:
    pairs = beside_last_year(months)[-_MONTHS_CHARTED:]
    shown = [month for pair in pairs for month in pair if month]
    if not shown:
        return None
    highest = max(_volume(month) for month in shown) or Decimal(1)
    means = [month.mean_c for month in shown if month.mean_c is not None]
    scale, slot = (1000 if highest >= 10_000 else 1), 100 / max(len(pairs), 6)

    def bar(month: Month, left: float) -> dict[str, Any]:
        height = max(float(_volume(month) / highest) * _TALLEST, 0.4)
        sizes = {"left": left, "width": slot * 0.38, "top": _BASELINE - height, "height": height}
        return {name: round(size, 2) for name, size in sizes.items()} | {"estimated": month.bill.estimated}

    def level(month: Month | None) -> float | None:
        if not month or month.mean_c is None:
            return None
        return round(_COLDEST - (month.mean_c - min(means)) / (max(means) - min(means) or 1) * (_COLDEST - _WARMEST), 2)

    columns: list[dict[str, Any]] = []
    named = months_named([month.bill.gas_period for month, _before in pairs])
    for position, (month, before) in enumerate(pairs):
        middle, centre = named[position], slot * (position + 0.5)
        bars = [bar(each, left) if each else None for each, left in ((before, centre - slot * 0.4), (month, centre))]
        is_new_year = not position or named[position - 1].year != middle.year
        columns.append(
            {
                "centre": round(centre, 2),
                "month": wording.month(middle, "LLL").rstrip("."),
                "year": str(middle.year) if is_new_year else "",
                "bars": {"before": bars[0], "now": bars[1]},
                "value": wording.number(to_whole(_volume(month) / scale)),
                "value_centre": round(centre + slot * 0.19, 2),
                "value_top": min(each["top"] for each in bars if each),
                "level": level(month),
                "level_before": level(before),
                "degrees": "" if month.mean_c is None else f"{wording.number(round(month.mean_c))}°",
            }
        )
    return {
        "columns": columns,
        "unit": _("thousands of m³") if scale > 1 else "m³",
        "lines": [
            {"of": name, "x1": one["centre"], "y1": one[name], "x2": other["centre"], "y2": other[name]}
            for name in ("level_before", "level")
            for one, other in pairwise(columns)
            if one[name] is not None and other[name] is not None
        ],
        "has_weather": bool(means),
        "has_last_year": any(before for _month, before in pairs),
        "description": "; ".join(
            wording.labelled(wording.period(month.bill.gas_period), volume_text(month.bill)) for month, _before in pairs
        ),
    }


def volume_text(bill: Bill) -> str:
    volume = wording.cubic_metres(bill.volume_m3 or ZERO)
    return _("{volume}, estimated").format(volume=volume) if bill.estimated else volume


def _volume(month: Month) -> Decimal:
    return month.bill.volume_m3 or ZERO
