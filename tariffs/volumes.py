"""From a meter's dials to billed cubic metres (5.2, 6.1.1)."""

from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from tariffs.rounding import plain, to_hundredths

_CUBIC_FOOT_M3 = Decimal("0.02832784")
UNIT_M3 = {"m3": Decimal(1), "ft3": _CUBIC_FOOT_M3, "ccf": _CUBIC_FOOT_M3 * 100, "mcf": _CUBIC_FOOT_M3 * 1000}
UNIT_SYMBOLS = {"m3": "m³", "ft3": "ft³", "ccf": "ccf", "mcf": "Mcf"}
BILLING_MJ_PER_M3 = Decimal("37.89")
MINIMUM_MJ_PER_M3 = Decimal("36.0")


class Factors(NamedTuple):
    unit: str
    multiplier: Decimal
    pressure_factor: Decimal

    @property
    def m3_per_unit(self) -> Decimal:
        return self.multiplier * UNIT_M3[self.unit] * self.pressure_factor


def billed_volume(advances: Sequence[tuple[Decimal, Factors]], mj_per_m3: Decimal | None) -> tuple[Decimal, str]:
    """Sums the meters, adjusts to the billing heating value, rounds once, and shows the working."""
    volume = sum((units * factors.m3_per_unit for units, factors in advances), Decimal(0))
    working = " + ".join(_advance_working(units, factors) for units, factors in advances)
    if mj_per_m3 is not None:
        volume = volume * mj_per_m3 / BILLING_MJ_PER_M3
        working = f"({working})" if len(advances) > 1 else working
        working += f" × {plain(mj_per_m3)} MJ/m³ ÷ {BILLING_MJ_PER_M3} MJ/m³"
    volume = to_hundredths(volume)
    return volume, f"{working} = {volume} m³"


def at_billing_value(measured_m3: Decimal, mj_per_m3: Decimal | None, basis: Decimal = BILLING_MJ_PER_M3) -> Decimal:
    return to_hundredths(measured_m3 * (mj_per_m3 or basis) / basis)


def _advance_working(units: Decimal, factors: Factors) -> str:
    symbol = UNIT_SYMBOLS[factors.unit]
    working = f"{plain(units)} {symbol}"
    if factors.multiplier != 1:
        working += f" × {plain(factors.multiplier)}"
    if factors.unit != "m3":
        working += f" × {plain(UNIT_M3[factors.unit])} m³/{symbol}"
    if factors.pressure_factor != 1:
        working += f" × {plain(factors.pressure_factor)}"
    return working


def is_rollover(earlier: Decimal, later: Decimal, dials: int | None, band: Decimal) -> bool:
    """From the top band of the dials' range to the bottom one. Without a number of dials there is no telling."""
    if dials is None or later >= earlier:
        return False
    span = Decimal(10) ** dials
    return earlier >= span * (1 - band) and later < span * band


def as_on_dials(value: Decimal, dials: int | None) -> str:
    whole, point, fraction = plain(value).partition(".")
    return whole.zfill(dials or 0) + point + fraction
