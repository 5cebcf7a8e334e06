"""GST and QST, each computed once on the sum of a bill's taxable lines."""

from collections.abc import Iterable
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from tariffs.lines import Line, dollars
from tariffs.rounding import ZERO, to_hundredths


class TaxRates(NamedTuple):
    effective_date: date
    gst_percent: Decimal
    qst_percent: Decimal
    qst_on_gst: bool


class Exempt(NamedTuple):
    gst: bool = False
    qst: bool = False

    def applied_to(self, rates: TaxRates) -> TaxRates:
        if self.gst:
            rates = rates._replace(gst_percent=Decimal(0))
        return rates._replace(qst_percent=Decimal(0)) if self.qst else rates


class Totals(NamedTuple):
    subtotal: Decimal
    gst: Decimal
    qst: Decimal
    gst_working: str
    qst_working: str

    @property
    def total(self) -> Decimal:
        return self.subtotal + self.gst + self.qst


def add_taxes(lines: Iterable[Line], rates: TaxRates) -> Totals:
    subtotal = taxable = ZERO
    for line in lines:
        subtotal += line.amount
        if line.taxable:
            taxable += line.amount
    gst = to_hundredths(taxable * rates.gst_percent / 100)
    qst = to_hundredths((taxable + gst if rates.qst_on_gst else taxable) * rates.qst_percent / 100)
    qst_base = f"({dollars(taxable)} + {dollars(gst)})" if rates.qst_on_gst else dollars(taxable)
    return Totals(
        subtotal,
        gst,
        qst,
        gst_working=f"{dollars(taxable)} × {rates.gst_percent:f}% = {dollars(gst)}",
        qst_working=f"{qst_base} × {rates.qst_percent:f}% = {dollars(qst)}",
    )
