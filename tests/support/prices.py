"""A month on Rate 1 or 2 after June 2013, when no rider applies, worked out from articles 12.2 and 13.2."""

from decimal import ROUND_HALF_UP
from decimal import Decimal as D

_RATES = {
    "1": ("17.13", [(100, "19.91"), (220, "18.83"), (680, "17.77"), (2200, "16.67")]),
    "2": ("10.05", [(50, "22.48"), (50, "21.86"), (220, "21.22"), (680, "20.60"), (10**6, "19.96")]),
}


def cents(amount):
    return amount.quantize(D("0.01"), ROUND_HALF_UP)


def before_tax(volume, rate="2"):
    fixed, blocks = _RATES[rate]
    total, left = D(fixed) + cents(volume * D("0.0567")) + cents(volume * D("0.0991")), volume
    for size, price in blocks:
        total += cents(min(left, size) * D(price) / 100)
        left -= min(left, size)
    return total


def taxed(amount):
    return amount + cents(amount * D("0.05")) + cents(amount * D("0.09975"))


def month_of(volume, rate="2"):
    return taxed(before_tax(volume, rate))
