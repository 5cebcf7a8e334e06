"""What a bill under a pipeline tariff shows in place of a meter, and of the distribution tariff's terms."""

from collections.abc import Iterator, Sequence
from datetime import date
from decimal import Decimal
from itertools import groupby
from typing import Any

from django.utils.translation import gettext as _

from accounts.charges import charge_kind
from billing.models import Bill
from billing.snapshot import DailyShown, ShipmentShown
from core import wording
from core.batches import batched
from tariffs.phrases import Phrase

_LINES_A_TABLE = 4


def as_a_shippers(document: dict[str, Any], bill: Bill) -> dict[str, Any]:
    shown: ShipmentShown = bill.snapshot["shipment"]
    overdue = Decimal(bill.snapshot["statement"]["overdue"])
    notices = [{"tone": "info", "text": _say(each)} for each in (*shown["remarks"], *bill.snapshot["messages"])]
    if overdue and "carried_to" not in bill.snapshot:
        text = _("{amount} is overdue, and bears interest each day.").format(amount=wording.money(overdue))
        notices.insert(0, {"tone": "warning", "text": text})
    month = [(_("Month"), _month(shown["month"]))] if shown["month"] else []
    agreements = [(number, _say(name)) for number, name in shown["agreements"]]
    subtotal, gst, qst, total = document["charges"]["totals"]
    taxes = [gst | {"label": _("GST or HST")}, *([qst | {"label": _("Provincial sales tax")}] if bill.qst else [])]
    return document | {
        "notices": notices,
        "summary": document["summary"] | {"facts": document["summary"]["facts"][:2]},
        "service": document["service"] | {"facts": [(_("Tariff"), _say(shown["tariff"])), *month, *agreements]},
        "charges": document["charges"] | {"totals": [subtotal, *taxes, total]},
        "details": list(_daily_tables(shown["daily"])),
        "terms": [(_say(title), _say(text)) for title, text in shown["terms"]],
        "stub": None,
    }


def _say(stored: dict[str, Any]) -> str:
    return wording.say(Phrase.from_json(stored))


def _month(first_day: str) -> str:
    return wording.month(date.fromisoformat(first_day))


def _daily_tables(daily: Sequence[DailyShown]) -> Iterator[dict[str, Any]]:
    def heading(each: DailyShown) -> tuple[str, str]:
        return each["month"] or "", each["agreement"]

    for (month, agreement), alike in groupby(sorted(daily, key=heading), heading):
        for lines in batched(alike, _LINES_A_TABLE):
            columns = [_cells(each) for each in lines]
            days = sorted({day for cells in columns for day in cells})
            yield {
                "title": " · ".join(filter(None, [_("Daily detail"), agreement, month and _month(month)])),
                "text": _("Each day's quantity, with its rate where that varies. A line is rounded once, at its end."),
                "headers": [_("Gas day"), *map(_header, lines)],
                "rows": [
                    [wording.day(date.fromisoformat(day)), *(cells.get(day, "—") for cells in columns)] for day in days
                ],
                "figures": len(lines),
            }


def _counts_time(line: DailyShown) -> bool:
    return line["unit"] in ("", "days", "months")


def _header(line: DailyShown) -> str:
    label = str(charge_kind(line["code"]).label)
    return label if _counts_time(line) else f"{label} ({line['unit']})"


def _cells(line: DailyShown) -> dict[str, str]:
    one_rate = len({rate for _day, _quantity, rate in line["days"]}) == 1
    cells: dict[str, list[str]] = {}
    for day, quantity, rate in line["days"]:
        cells.setdefault(day, []).append(
            rate if _counts_time(line) else quantity if one_rate else f"{quantity} × {rate}"
        )
    return {day: wording.working(" + ".join(terms)) for day, terms in cells.items()}
