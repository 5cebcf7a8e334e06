"""A shipper's account at the Alliance Trading Pool: its tolerance, its fees and its cash-outs (general terms 18)."""

from collections.abc import Iterator, Sequence
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from tariffs.periods import Period
from tariffs.phrases import Phrase
from tariffs.pipelines.catalogue import CASH_OUT_BANDS
from tariffs.pipelines.services import ENERGY
from tariffs.pipelines.sheet import Charge, Rate, Sheet, figure
from tariffs.pipelines.terms import NOTHING
from tariffs.pipelines.values import Values

DAYS_OF_FEES, BALANCING_PERIOD = 5, 30


class Movement(NamedTuple):
    day: date
    # A surplus is positive.
    change: Decimal
    # What the tolerance is a share of (18.5). None once the shipper has no agreement.
    basis: Decimal | None


class Balance(NamedTuple):
    day: date
    change: Decimal
    # Before any cash-out.
    imbalance: Decimal
    basis: Decimal | None
    tolerance: Decimal
    days_out: int = 0
    first_day_out: date | None = None
    cashed_out: Decimal = NOTHING

    @property
    def excess(self) -> Decimal:
        return max(abs(self.imbalance) - self.tolerance, NOTHING) if self.days_out else NOTHING

    @property
    def closing(self) -> Decimal:
        return self.imbalance - self.cashed_out

    @property
    def why(self) -> Phrase:
        if self.basis is None:
            if self.cashed_out:
                return Phrase("Cashed out, 30 days after the last agreement ended (article GTC 18.9).")
            return Phrase("No agreement is in force.")
        if self.cashed_out:
            return Phrase("Sixth day out of tolerance: the excess is cashed out (article GTC 18.7).")
        if self.days_out:
            return Phrase(
                "Day {count} out of tolerance: the excess bears the fee (article GTC 18.6).", count=self.days_out
            )
        return Phrase("Within tolerance.")


def balances(values: Values, movements: Sequence[Movement]) -> Iterator[Balance]:
    """From the account's first day."""
    closing, out, days_without = NOTHING, list[date](), 0
    for day, change, basis in sorted(movements, key=lambda each: each.day):
        imbalance, days_without = closing + change, 0 if basis is not None else days_without + 1
        tolerance = basis * values.on("tolerance_percent", day) / 100 if basis else NOTHING
        out = [*out, day] if basis is not None and abs(imbalance) > tolerance else []
        balance = Balance(day, change, imbalance, basis, tolerance, len(out), min(out, default=None))
        if len(out) > DAYS_OF_FEES:
            balance, out = balance._replace(cashed_out=balance.excess.copy_sign(imbalance)), []
        elif days_without >= BALANCING_PERIOD:
            balance = balance._replace(cashed_out=imbalance)
        closing = balance.closing
        yield balance


def balancing_fee(values: Values, day: date) -> Decimal:
    highest = values.find("highest_tpal_fee", day)
    return max(values.on("balancing_fee", day), highest.value if highest else NOTHING)


def pool_charges(values: Values, movements: Sequence[Movement], month: Period) -> list[Charge]:
    sheet = Sheet("", month)
    for each in (each for each in balances(values, movements) if month.holds(each.day)):
        if each.cashed_out:
            _cash_out(sheet, values, each)
        elif each.excess:
            fee = Rate.of(balancing_fee(values, each.day))
            sheet.add("balancing_fee", "GTC 18.6", ENERGY, each.day, each.excess, fee)
    return sheet.charges()


def _cash_out(sheet: Sheet, values: Values, balance: Balance) -> None:
    side = "surplus" if balance.cashed_out > 0 else "deficit"
    if balance.first_day_out:
        whole, basis = abs(balance.imbalance), balance.basis or NOTHING
        band = next((name for name, most in CASH_OUT_BANDS.items() if most and whole * 100 <= most * basis), "over 20")
        percent = values.on(f"{side}_percent", balance.day, band)
        rate, article = Rate.of(values.on("same_day_index", balance.first_day_out)).percent(percent), "GTC 18.7"
        if basis:
            share = figure(round(100 * whole / basis, 4))
            sheet.explain(f"{side}_cash_out", f"{figure(whole)} {ENERGY} ÷ {figure(basis)} {ENERGY} = {share}%")
    else:
        rate, article = Rate.of(values.on("billing_month_index", balance.day)), "GTC 18.9"
    rate = -rate if side == "surplus" else rate
    sheet.add(f"{side}_cash_out", article, ENERGY, balance.day, abs(balance.cashed_out), rate)
