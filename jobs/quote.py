"""Prices periods, and shipper months, without storing anything."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from core.tables import Row, Table
from core.wording import say
from jobs.load.accounts import terms_of
from tariffs.json_fields import BadNode, Node, parse_json
from tariffs.lines import Line
from tariffs.periods import Period
from tariffs.phrases import Phrase, Refusal
from tariffs.pipelines.quotes import quote_month
from tariffs.pricing import Withdrawal, price_gas
from tariffs.rounding import to_hundredths
from tariffs.schedule import Tariff
from tariffs.taxes import Totals, add_taxes

_MOST_MEGABYTES = 20
# Byte order marks, the zeros of UTF-16, and white space.
_BEFORE_JSON = b"\xef\xbb\xbf\xff\xfe\0 \t\r\n"


class Quote(NamedTuple):
    id: str
    # Or a pipeline tariff.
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


def shipper_months_in(path: Path) -> Node | None:
    """None for anything but JSON. The table reader says why a file cannot be read."""
    try:
        # A pipe can be read only once.
        if not path.is_file():
            return None
        with path.open("rb") as file:
            opening = (start := file.read(4096)).translate(None, _BEFORE_JSON)[:2]
            if opening not in (b"[{", b"[]", b'{"') and path.suffix.lower() != ".json":
                return None
            content = start + file.read(_MOST_MEGABYTES * 1_000_000)
    except OSError:
        return None
    if len(content) > _MOST_MEGABYTES * 1_000_000:
        raise Refusal(Phrase("The file is over {size} MB.", size=_MOST_MEGABYTES))
    return parse_json(content)


def quote_shipper_month(asked: Node) -> Quote:
    try:
        name, tariff, month, lines, rates = quote_month(asked)
    except BadNode:
        raise
    except Refusal as refusal:
        raise Refusal(Phrase("At {path}: {cause}", path=asked.path, cause=refusal.explanation)) from None
    return Quote(name, tariff, month, lines, add_taxes(lines, rates))


def quote_shipper_months(listed: Node) -> list[Quote]:
    return [quote_shipper_month(each) for each in listed.items(may_be_empty=True)]
