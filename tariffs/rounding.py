"""Rounding to the cent and to 0.01 m³. Halves round away from zero."""

from collections.abc import Sequence
from decimal import ROUND_HALF_UP, Decimal

ZERO = Decimal("0.00")
_HUNDREDTH, _TEN_THOUSANDTH = Decimal("0.01"), Decimal("0.0001")


def to_hundredths(value: Decimal) -> Decimal:
    # Adding zero turns -0.00 into 0.00.
    return value.quantize(_HUNDREDTH, ROUND_HALF_UP) + ZERO


def to_price(cents: Decimal) -> Decimal:
    """A price that is converted or averaged keeps four decimals of a cent."""
    return Decimal(plain(cents.quantize(_TEN_THOUSANDTH, ROUND_HALF_UP)))


def to_whole(value: Decimal) -> Decimal:
    return value.to_integral_value(ROUND_HALF_UP)


def split(total: Decimal, weights: Sequence[int | Decimal]) -> list[Decimal]:
    """Shares of `total` in hundredths. Rounding the running total makes them add up and keeps their sign."""
    whole, running, given = sum(weights), ZERO, ZERO
    shares = []
    for weight in weights:
        running += weight
        shares.append(to_hundredths(total * running / whole) - given)
        given += shares[-1]
    return shares


def plain(value: Decimal) -> str:
    """Without trailing zeros or an exponent."""
    return f"{value.normalize():f}"
