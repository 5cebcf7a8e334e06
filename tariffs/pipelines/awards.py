"""Awarding posted capacity: Alliance's general terms 9 and 11, and section 3.3 of STFT."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from datetime import date, datetime
from decimal import Decimal
from itertools import groupby, pairwise
from typing import Any, NamedTuple

from tariffs.periods import Period
from tariffs.phrases import Phrase
from tariffs.pipelines.best_award import Candidate, most_revenue
from tariffs.pipelines.pro_rata import Claim, pro_rata, share_out

SHORT_NOTICE_DIVISOR = Decimal("1.1")


class Lot(NamedTuple):
    key: int
    # The stretches of pipe, or the point, that it takes. Lots with one in common compete for it.
    links: tuple[str, ...]
    period: Period
    quantity: Decimal


class Bid(NamedTuple):
    key: int
    lot: int
    period: Period
    quantity: Decimal
    minimum: Decimal
    received_at: datetime
    # Of one unit: its toll for a day, and what it brings in over the bid's days.
    toll: Decimal = Decimal(0)
    worth: Decimal = Decimal(0)
    # The bid that must also be accepted.
    condition: int | None = None
    # The part of its lot's links that it takes, if not all.
    links: tuple[str, ...] = ()
    # Bids with one owner get one share, by the owner's weight rather than by what they ask for.
    owner: tuple[int, Decimal] | None = None

    def takes(self, lots: set[int], link: str, day: date) -> bool:
        return self.lot in lots and self.period.holds(day) and (not self.links or link in self.links)


class Award(NamedTuple):
    quantity: Decimal
    why: Phrase


class Market:
    """The lots, less what was `taken` by earlier awards. Quantities are whole numbers of `step`."""

    def __init__(self, lots: Sequence[Lot], bids: Sequence[Bid], taken: Sequence[Bid] = (), *, step: Decimal) -> None:
        self._step, self._bids = step, {each.key: each for each in sorted(bids, key=lambda each: each.key)}
        self._room: dict[Any, int] = {}
        self._places: dict[int, list[Any]] = defaultdict(list)
        periods = [each.period for each in lots] + [each.period for each in (*bids, *taken)]
        edges = sorted({day for period in periods for day in period})
        for day, _ in pairwise(edges):
            for link, sharing, quantity in _limits([each for each in lots if each.period.holds(day)]):
                room = quantity - sum(each.quantity for each in taken if each.takes(sharing, link, day))
                using = [each for each in self._bids.values() if each.takes(sharing, link, day)]
                if sum(each.quantity for each in using) > room:
                    place = link, tuple(sorted(sharing)), day
                    self._room[place] = self._units(max(room, Decimal(0)))
                    for each in using:
                        self._places[each.key].append(place)

    def in_order(self, rank: Callable[[Bid], Any], ahead: Phrase) -> dict[int, Award]:
        """The lowest rank first, and equal ranks pro rata. `ahead` names those that came before."""
        room, awards = dict(self._room), dict[int, Award]()
        for _, alike in groupby(sorted(self._bids.values(), key=rank), rank):
            tied = list(alike)
            while True:
                left = dict(room)
                claims = [
                    Claim(b.key, self._units(b.quantity), tuple(self._places[b.key]), self._owner(b)) for b in tied
                ]
                shares = share_out(claims, left, lambda owner, _: owner[1])
                if not (under := self._under_minimum(shares)):
                    break
                awards |= {key: self._refused(key, shares[key], ahead) for key in under}
                tied = [each for each in tied if each.key not in under]
            room = left
            for each in tied:
                rivals = [other for other in tied if set(self._places[each.key]) & set(self._places[other.key])]
                rest = Phrase("It got what was left after {others}.", others=ahead)
                awards[each.key] = self._granted(each, shares[each.key], len(rivals), rest)
        return awards

    def for_most_revenue(self) -> dict[int, Award]:
        """Equal bids share pro rata what the best award gives them. A share under its minimum is given out again."""
        ahead, awards = Phrase("bids that together bring in more"), dict[int, Award]()
        while True:
            standing = [each for key, each in self._bids.items() if key not in awards]
            groups = self._equal_groups(standing)
            candidates = [self._candidate(bid, is_tied=len(group) > 1) for group in groups for bid in group]
            shares, ties = self._evened(groups, most_revenue(sorted(candidates), self._room))
            if not (under := self._under_minimum({key: shares[key] for key in ties})):
                break
            awards |= {key: self._refused(key, shares[key], ahead) for key in under}
        for bid in standing:
            if shares[bid.key]:
                rest = Phrase("It got what was left after {others}.", others=ahead)
                awards[bid.key] = self._granted(bid, shares[bid.key], ties.get(bid.key, 1), rest)
            elif bid.condition is not None and not shares.get(bid.condition):
                why = Phrase("It was conditional on bid {number}, which got nothing.", number=bid.condition)
                awards[bid.key] = Award(Decimal(0), why)
            else:
                awards[bid.key] = self._refused(bid.key, 0, ahead)
        return awards

    def _equal_groups(self, bids: Sequence[Bid]) -> list[list[Bid]]:
        equals: dict[Any, list[Bid]] = defaultdict(list)
        for bid in bids:
            equals[bid.worth, tuple(self._places[bid.key])].append(bid)
        return list(equals.values())

    def _evened(self, groups: Sequence[list[Bid]], best: dict[int, int]) -> tuple[dict[int, int], dict[int, int]]:
        """Also returns how many share with each bid that was tied."""
        served = [group for group in groups if any(best[each.key] for each in group)]
        accepted = {key for key, quantity in best.items() if quantity}
        while more := {b.key for g in served for b in g if b.condition is None or b.condition in accepted} - accepted:
            accepted |= more
        shares, ties = dict(best), dict[int, int]()
        for group in served:
            wanted = {each.key: self._units(each.quantity) for each in group if each.key in accepted}
            shares |= pro_rata(sum(best[key] for key in wanted), wanted)
            ties |= dict.fromkeys(wanted, len(wanted))
        return shares, ties

    def _candidate(self, bid: Bid, *, is_tied: bool) -> Candidate:
        """A tied bid's minimum is tested against its share, so it must not shrink what there is to share."""
        least, most = 1 if is_tied else max(self._units(bid.minimum), 1), self._units(bid.quantity)
        return Candidate(bid.key, bid.worth, least, most, self._places[bid.key], bid.condition)

    def _under_minimum(self, shares: Mapping[int, int]) -> list[int]:
        return [key for key, share in shares.items() if not share or share * self._step < self._bids[key].minimum]

    def _granted(self, bid: Bid, units: int, tied: int, otherwise: Phrase) -> Award:
        if units == self._units(bid.quantity):
            return Award(bid.quantity, Phrase("Awarded in full."))
        shared = Phrase("{count} equal bids shared pro rata what was left for them.", count=tied)
        return Award(units * self._step, shared if tied > 1 else otherwise)

    def _refused(self, key: int, units: int, ahead: Phrase) -> Award:
        if not units:
            return Award(Decimal(0), Phrase("The capacity went to {others}.", others=ahead))
        why = Phrase(
            "Its share, {share}, was under its minimum of {minimum}.",
            share=units * self._step,
            minimum=self._bids[key].minimum,
        )
        return Award(Decimal(0), why)

    def _owner(self, bid: Bid) -> tuple[int, int]:
        key, weight = bid.owner or (bid.key, bid.quantity)
        return key, self._units(weight)

    def _units(self, quantity: Decimal) -> int:
        return int(quantity / self._step)


def _limits(lots: Sequence[Lot]) -> Iterator[tuple[str, set[int], Decimal]]:
    """Each lot was posted as free on its own, so a link that several take has room for the largest of them."""
    for link in sorted({link for each in lots for link in each.links}):
        sharing = sorted(each for each in lots if link in each.links)
        yield from ((link, {each.key}, each.quantity) for each in sharing)
        if sharing[1:]:
            yield link, {each.key for each in sharing}, max(each.quantity for each in sharing)


def first_come(market: Market) -> dict[int, Award]:
    """General terms 9.2(a)."""
    return market.in_order(lambda bid: bid.received_at, Phrase("earlier requests"))


def by_toll(market: Market) -> dict[int, Award]:
    """General terms 9.3(b): the highest toll, then the earliest start."""
    return market.in_order(lambda bid: (-bid.toll, bid.period.start), Phrase("higher tolls or earlier starts"))


def present_value(toll: Decimal, period: Period, *, at: date, yearly_percent: Decimal) -> Decimal:
    """Of a daily toll on one unit, discounted day by day."""
    if not yearly_percent:
        return toll * period.days
    a_day = (1 + yearly_percent / 100) ** (Decimal(-1) / 365)
    return round(toll * a_day ** (period.start - at).days * (1 - a_day**period.days) / (1 - a_day), 6)
