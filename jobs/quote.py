"""Prices periods without storing anything."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from core.tables import Row, Table
from core.wording import say
from jobs.load.accounts import terms_of
from tariffs.lines import Line
from tariffs.periods import Period
from tariffs.phrases import Refusal
from tariffs.pricing import Withdrawal, price_gas
from tariffs.rounding import to_hundredths
from tariffs.schedule import Tariff
from tariffs.taxes import Totals, add_taxes


class Quote(NamedTuple):
    id: str
    rate: str
    period: Period
    lines: list[Line]
    totals: Totals

    def to_json(self) -> dict[str, Any]:
        figures = {name: str(getattr(self.totals, name)) for name in ("subtotal", "gst", "qst", "total")}
        return {"id": self.id, "lines": [line.to_json() for line in self.lines], **figures}


def quote(tariff: Tariff, asked: Row | dict[str, Any]) -> Quote:
    period = Period(asked["start"], asked["end"])
    withdrawal = Withdrawal(period, to_hundredths(asked["volume_m3"]), asked["meters"], asked["available_days"])
    lines = price_gas(tariff, terms_of(asked), withdrawal)
    totals = add_taxes(lines, tariff.tax_rates_on(asked["bill_date"] or period.end))
    return Quote(asked["id"], asked["rate"], period, lines, totals)


def quote_table(tariff: Tariff, table: Table) -> Iterator[Quote]:
    """Raises `BadFile` at the end if any row was refused."""
    for row in table:
        try:
            yield quote(tariff, row)
        except Refusal as refusal:
            table.refuse(row.number, refusal.field or None, say(refusal.explanation))
    table.raise_problems()
