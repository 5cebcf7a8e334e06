"""Shares in whole units that add up, and that do not depend on the order in which they were asked for."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Mapping, MutableMapping, Sequence
from fractions import Fraction
from itertools import groupby
from typing import Any, NamedTuple, TypeVar

K = TypeVar("K", bound=Any)


class Claim(NamedTuple):
    key: Any
    wanted: int
    # It needs room in each of these.
    places: tuple[Hashable, ...]
    # An owner's claims get one share between them, which goes to the lowest rank first.
    owner: Any
    rank: int = 0


# An owner's weight at a place.
Weigh = Callable[[Any, Any], int]


def pro_rata(total: int, wanted: Mapping[K, int], weights: Mapping[K, int] | None = None) -> dict[K, int]:
    """What one does not want goes to the others. Odd units go to the largest remainders, then the lowest keys."""
    if sum(wanted.values()) <= total:
        return dict(wanted)
    weight = {key: max((weights or wanted)[key], 1) for key in wanted}
    shares, left, whole = {}, max(total, 0), sum(weight.values())
    for key in sorted(wanted, key=lambda each: Fraction(wanted[each], weight[each])):
        if wanted[key] * whole > left * weight[key]:
            break
        shares[key], left, whole = wanted[key], left - wanted[key], whole - weight[key]
    exact = {key: divmod(left * weight[key], whole) for key in wanted if key not in shares}
    odd = left - sum(share for share, _ in exact.values())
    by_remainder = sorted(exact, key=lambda key: (-exact[key][1], key))
    return shares | {key: exact[key][0] + (position < odd) for position, key in enumerate(by_remainder)}


def apportion(total: int, weights: Mapping[K, int]) -> dict[K, int]:
    """All of it, whatever its size."""
    return pro_rata(
        total, dict.fromkeys(weights, total) | {k: 0 for k, weight in weights.items() if not weight}, weights
    )


def share_out(claims: Iterable[Claim], room: MutableMapping[Any, int], weigh: Weigh | None = None) -> dict[Any, int]:
    """Takes what it gives from `room`. A claim is left short only where one of its places is full.

    Places are cut from the narrowest to the widest. What a later cut frees at an earlier one is shared again.
    """
    claims = sorted(claims, key=lambda each: each.key)
    given = dict.fromkeys((each.key for each in claims), 0)
    while waiting := [c for c in claims if given[c.key] < c.wanted and all(room.get(p, 1) > 0 for p in c.places)]:
        taking, through = {each.key: each.wanted - given[each.key] for each in waiting}, defaultdict(list)
        for claim in waiting:
            for place in filter(room.__contains__, claim.places):
                through[place].append(claim)
        for place in sorted(through, key=lambda each: (len(through[each]), str(each))):
            if sum(taking[each.key] for each in through[place]) > room[place]:
                taking |= _cut(through[place], taking, room[place], place, weigh)
        for place, passing in through.items():
            room[place] -= sum(taking[each.key] for each in passing)
        for key, quantity in taking.items():
            given[key] += quantity
    return given


def _cut(
    claims: Sequence[Claim], asked: Mapping[Any, int], room: int, place: Any, weigh: Weigh | None
) -> dict[Any, int]:
    owned: dict[Any, list[Claim]] = defaultdict(list)
    for claim in claims:
        owned[claim.owner].append(claim)
    wanted = {owner: sum(asked[each.key] for each in own) for owner, own in owned.items()}
    weights = {o: weigh(o, place) if weigh else sum(each.wanted for each in own) for o, own in owned.items()}
    shares: dict[Any, int] = {}
    for owner, left in pro_rata(room, wanted, weights).items():
        for _, alike in groupby(sorted(owned[owner], key=lambda each: each.rank), lambda each: each.rank):
            found = pro_rata(left, {each.key: asked[each.key] for each in alike})
            shares.update(found)
            left -= sum(found.values())
    return shares
