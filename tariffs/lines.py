"""A line of a bill, with its arithmetic and its article."""

from datetime import date
from decimal import Decimal
from typing import Any, NamedTuple

from tariffs.periods import Period
from tariffs.rounding import to_hundredths

STEP_SEPARATOR = "; "


class Line(NamedTuple):
    """`working` is in one notation for every language: numbers, signs, units, and the words days and meters."""

    code: str
    amount: Decimal
    article: str
    working: str = ""
    quantity: Decimal | None = None
    unit_price: Decimal | None = None
    # The volumes between which a delivery block lies.
    block: tuple[Decimal, Decimal | None] | None = None
    # Set when the line covers only a part of the bill's period.
    part: Period | None = None
    taxable: bool = True
    note: str = ""
    # Set where several rates share one bill.
    rate: str = ""

    def to_json(self) -> dict[str, Any]:
        stored: dict[str, Any] = {
            "code": self.code,
            "amount": str(self.amount),
            "quantity": _text(self.quantity),
            "unit_price": _text(self.unit_price),
            "article": self.article,
            "working": self.working,
        }
        if self.block:
            stored["block_m3"] = [_text(self.block[0]), _text(self.block[1])]
        if self.part:
            stored["start"], stored["end"] = self.part.start.isoformat(), self.part.end.isoformat()
        if not self.taxable:
            stored["taxable"] = False
        if self.note:
            stored["note"] = self.note
        if self.rate:
            stored["rate"] = self.rate
        return stored

    @classmethod
    def from_json(cls, stored: dict[str, Any]) -> "Line":
        block, start = stored.get("block_m3"), stored.get("start")
        return cls(
            code=stored["code"],
            amount=Decimal(stored["amount"]),
            article=stored["article"],
            working=stored["working"],
            quantity=_number(stored["quantity"]),
            unit_price=_number(stored["unit_price"]),
            block=(Decimal(block[0]), _number(block[1])) if block else None,
            part=Period(date.fromisoformat(start), date.fromisoformat(stored["end"])) if start else None,
            taxable=stored.get("taxable", True),
            note=stored.get("note", ""),
            rate=stored.get("rate", ""),
        )


def volume_line(
    code: str,
    quantity: Decimal,
    cents: Decimal,
    article: str,
    *,
    before: str = "",
    block: tuple[Decimal, Decimal | None] | None = None,
    part: Period | None = None,
) -> Line:
    """`before` is the steps that lead to the quantity or the price."""
    unit_price = cents.scaleb(-2)
    amount = to_hundredths(quantity * unit_price)
    working = f"{before}{quantity} m³ × {cents:f} ¢/m³ = {dollars(amount)}"
    return Line(code, amount, article, working, quantity, unit_price, block, part)


def dollars(amount: Decimal) -> str:
    return f"-${-amount:f}" if amount < 0 else f"${amount:f}"


def _text(value: Decimal | None) -> str | None:
    return None if value is None else f"{value:f}"


def _number(text: str | None) -> Decimal | None:
    return None if text is None else Decimal(text)
