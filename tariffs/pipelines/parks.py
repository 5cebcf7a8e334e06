"""Confirming and recalling parks and loans (toll schedule TPAL), and matching title transfers (general terms 14.1)."""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from itertools import groupby
from typing import NamedTuple

from tariffs.phrases import Phrase
from tariffs.pipelines.pro_rata import pro_rata

UNMATCHED = Phrase("The other party has not nominated the same quantity (article GTC 14.1).")


class Confirmed(NamedTuple):
    quantity: int
    why: Phrase


class Park(NamedTuple):
    """Or a loan."""

    key: int
    balance: int
    total: int
    fee: Decimal = Decimal(0)
    # What was nominated for the day.
    drawn: int = 0
    repaid: int = 0


def confirm_repayment(park: Park) -> Confirmed:
    if park.repaid > park.balance:
        return Confirmed(park.balance, Phrase("Only the balance can be repaid (article TPAL 2.6)."))
    return Confirmed(park.repaid, Phrase("Confirmed in full."))


def confirm_parks(parks: Sequence[Park], available: int | None) -> dict[int, Confirmed]:
    """For all the parks, or all the loans."""
    within = {p.key: max(min(p.drawn, p.total - p.balance + confirm_repayment(p).quantity), 0) for p in parks}
    shares = within if available is None else pro_rata(available, within, {each.key: each.drawn for each in parks})

    def why(park: Park) -> Phrase:
        if shares[park.key] < within[park.key]:
            return Phrase("What is available is shared in proportion to nominations (article TPAL 2.4).")
        if within[park.key] < park.drawn:
            return Phrase("Confirmed up to the agreement's total quantity (article TPAL 2.3).")
        return Phrase("Confirmed in full.")

    return {each.key: Confirmed(shares[each.key], why(each)) for each in parks}


def recall(quantity: int, parks: Sequence[Park]) -> dict[int, int]:
    """The lowest fee first, and equal fees in proportion to their balances (3.1(b))."""
    recalled: dict[int, int] = {}
    for _, alike in groupby(sorted(parks, key=lambda each: each.fee), lambda each: each.fee):
        recalled |= pro_rata(quantity - sum(recalled.values()), {each.key: each.balance for each in alike})
    return {key: each for key, each in recalled.items() if each}


def match_transfers(
    sales: Mapping[tuple[int, int], int],
    purchases: Mapping[tuple[int, int], int],
    earlier: Mapping[tuple[int, int], int],
) -> dict[tuple[int, int], Confirmed]:
    """By seller and buyer. One side alone cannot undo a transfer that an earlier cycle confirmed."""

    def matched(pair: tuple[int, int]) -> Confirmed:
        if sales.get(pair, 0) == purchases.get(pair, 0):
            return Confirmed(sales.get(pair, 0), Phrase("Both parties nominated this quantity."))
        if earlier.get(pair):
            why = Phrase("The two nominations now differ, so the earlier transfer stands (article GTC 14.1).")
            return Confirmed(earlier[pair], why)
        return Confirmed(0, UNMATCHED)

    return {pair: matched(pair) for pair in {*sales, *purchases}}
