"""Scheduling Alliance's nominations, and curtailing them (general terms 14.2, 15 and 16). Quantities are in GJ."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence, Set
from decimal import Decimal
from enum import IntEnum, StrEnum
from itertools import groupby, product
from typing import NamedTuple

from tariffs.phrases import Phrase
from tariffs.pipelines.places import place_name
from tariffs.pipelines.pro_rata import Claim, Weigh, share_out


class Priority(IntEnum):
    """Scheduled from the first, and curtailed from the last. A diversion towards the delivery point comes first."""

    FIRM = 1
    FIRM_DIVERSION_ON_PATH = 2
    FIRM_DIVERSION = 3
    PITS = 4
    INTERRUPTIBLE = 5
    MAKE_UP = 6
    PITS_DIVERSION_ON_PATH = 7
    PITS_DIVERSION = 8


class Basis(StrEnum):
    FIRM = "firm"
    INTERRUPTIBLE = "interruptible"
    MAKE_UP = "make_up"


# Each with the paragraph that schedules it, and the one that curtails it.
_PRIORITIES = {
    Priority.FIRM: (Phrase("Firm"), "14.2(a)", "vi"),
    Priority.FIRM_DIVERSION_ON_PATH: (Phrase("Firm diversion, on its path"), "15.1(b)(i)", "v"),
    Priority.FIRM_DIVERSION: (Phrase("Firm diversion"), "15.1(b)(ii)", "v"),
    Priority.PITS: (Phrase("PITS"), "14.2(c)", "iv"),
    Priority.INTERRUPTIBLE: (Phrase("Interruptible"), "14.2(d)", "iii"),
    Priority.MAKE_UP: (Phrase("Make-up gas"), "14.2(e)", "ii"),
    Priority.PITS_DIVERSION_ON_PATH: (Phrase("PITS diversion, on its path"), "15.1(c)(i)", "i"),
    Priority.PITS_DIVERSION: (Phrase("PITS diversion"), "15.1(c)(ii)", "i"),
}
FIRM_DIVERSIONS = (Priority.FIRM_DIVERSION_ON_PATH, Priority.FIRM_DIVERSION)


class Entitlement(NamedTuple):
    """A firm agreement's, at one of its points. A delivery service has no point."""

    agreement: int
    shipper: int
    point: str
    places: tuple[str, ...]
    capacity: int
    pits: int = 0
    # The part of its capacity that cannot be diverted (15.1(d)).
    rich_gas: int = 0


class Request(NamedTuple):
    key: int
    agreement: int
    shipper: int
    point: str
    places: tuple[str, ...]
    # As nominated, or as an operator confirmed it if that is less.
    quantity: int
    basis: Basis = Basis.FIRM
    toll: Decimal = Decimal(0)
    # The shipper's own order. The lowest is the last to be cut.
    rank: int = 1
    on_path: bool = False
    flowed: int = 0
    # From the day's last run.
    earlier: tuple["Portion", ...] = ()


class Portion(NamedTuple):
    priority: Priority
    wanted: int
    given: int = 0
    # The place that was full, where it got less.
    cut_at: str = ""
    curtailed: bool = False

    @property
    def why(self) -> Phrase:
        name, scheduled_by, curtailed_by = _PRIORITIES[self.priority]
        if not self.cut_at:
            return Phrase("{priority}: all {given} GJ.", priority=name, given=Decimal(self.given))
        article = f"GTC 16.1(c)({curtailed_by})" if self.curtailed else f"GTC {scheduled_by}"
        return Phrase(
            "{priority}: {given} of {wanted} GJ. {cause} (article {article})",
            priority=name,
            given=Decimal(self.given),
            wanted=Decimal(self.wanted),
            cause=_cause(self),
            article=article,
        )


def _cause(portion: Portion) -> Phrase:
    place = place_name(portion.cut_at)
    if not portion.given:
        return Phrase("{place}: higher priorities or tolls took all of the capacity.", place=place)
    if portion.curtailed:
        return Phrase("{place}: curtailed in proportion to what was scheduled.", place=place)
    if portion.priority in (Priority.FIRM, Priority.PITS):
        return Phrase("{place}: what was left is shared in proportion to contracted capacity.", place=place)
    return Phrase("{place}: what was left is shared in proportion to nominations.", place=place)


Schedule = dict[int, list[Portion]]


def schedule(
    requests: Sequence[Request],
    entitlements: Sequence[Entitlement],
    capacity: Mapping[str, int],
    curtailed: Set[str] = frozenset(),
) -> Schedule:
    """By each request's key. A place that `capacity` does not name has no limit.

    Where the day is already `curtailed`, shares keep the proportions that article 16 gave them, unless it gave
    nothing to one who now asks.
    """
    contracted: dict[Priority, Counter[tuple[int, str]]] = {Priority.FIRM: Counter(), Priority.PITS: Counter()}
    for each in entitlements:
        for place in each.places:
            contracted[Priority.FIRM][each.shipper, place] += each.capacity
            contracted[Priority.PITS][each.shipper, place] += each.pits
    asked, kept = _portions(requests, entitlements), set(product(Priority, curtailed))
    for priority, place in product(contracted, curtailed):
        had = _scheduled_before([each for each in requests if place in each.places], asked, priority)
        if all(had.values()):
            for shipper, quantity in had.items():
                contracted[priority][shipper, place] = quantity
        else:
            kept.remove((priority, place))
    served = _serve(requests, asked, capacity, {priority: _weigher(held) for priority, held in contracted.items()})
    return {
        key: [each._replace(curtailed=(each.priority, each.cut_at) in kept) for each in own]
        for key, own in served.items()
    }


def _scheduled_before(requests: Sequence[Request], asked: Schedule, priority: Priority) -> dict[int, int]:
    """For each shipper that now asks for gas of this priority."""
    had: dict[int, int] = defaultdict(int)
    for request in requests:
        if any(each.priority is priority for each in asked[request.key]):
            had[request.shipper] += sum(each.given for each in request.earlier if each.priority is priority)
    return had


def curtail(requests: Sequence[Request], scheduled: Schedule, capacity: Mapping[str, int]) -> Schedule:
    """Nothing that has already flowed is taken back."""
    asked = {key: [Portion(each.priority, each.given) for each in portions] for key, portions in scheduled.items()}
    served = _serve(requests, asked, capacity, {})
    return {
        key: [
            before._replace(given=after.given, cut_at=after.cut_at, curtailed=True) if after.cut_at else before
            for before, after in zip(scheduled[key], portions, strict=True)
        ]
        for key, portions in served.items()
    }


def _weigher(held: Counter[tuple[int, str]]) -> Weigh:
    return lambda shipper, place: held[shipper, place]


def _portions(requests: Sequence[Request], entitlements: Sequence[Entitlement]) -> Schedule:
    held: dict[int, dict[str, Entitlement]] = defaultdict(dict)
    for entitlement in entitlements:
        held[entitlement.agreement][entitlement.point] = entitlement
    portions: Schedule = {each.key: [] for each in requests}
    firm: dict[int, list[Request]] = defaultdict(list)
    for each in requests:
        wanted = max(each.quantity, each.flowed)
        if each.basis is Basis.FIRM:
            firm[each.agreement].append(each._replace(quantity=wanted))
        elif wanted:
            portions[each.key].append(Portion(Priority[each.basis.name], wanted))
    for agreement, own in firm.items():
        for key, priority, wanted in _within_agreement(own, held[agreement]):
            if wanted:
                portions[key].append(Portion(priority, wanted))
    return portions


def _within_agreement(requests: list[Request], held: dict[str, Entitlement]) -> Iterator[tuple[int, Priority, int]]:
    """Its own points fill capacity, then PITS. Diversions get what those leave unused, in the same order."""
    spare_firm = {point: each.capacity - each.rich_gas for point, each in held.items()}
    spare_pits = sum(each.pits for each in held.values())
    unflowed = sum(each.capacity + each.pits for each in held.values()) - sum(each.flowed for each in requests)
    more = share_out(
        (Claim(each.key, each.quantity - each.flowed, ("",), 0, each.rank) for each in requests if each.point in held),
        {"": unflowed},
    )
    for each in (each for each in requests if each.point in held):
        firm = min(each.flowed + more[each.key], held[each.point].capacity)
        pits = min(each.flowed + more[each.key] - firm, held[each.point].pits)
        spare_firm[each.point] = min(spare_firm[each.point], held[each.point].capacity - firm)
        spare_pits -= pits
        yield from ((each.key, Priority.FIRM, firm), (each.key, Priority.PITS, pits))
    if not (diverted := [each for each in requests if each.point not in held]):
        return
    # What has flowed comes before any rank.
    left = {(r.key, rank): gj for r in diverted for rank, gj in ((0, r.flowed), (r.rank, r.quantity - r.flowed))}
    for spare, on_path, off_path in (
        (sum(spare_firm.values()), Priority.FIRM_DIVERSION_ON_PATH, Priority.FIRM_DIVERSION),
        (spare_pits, Priority.PITS_DIVERSION_ON_PATH, Priority.PITS_DIVERSION),
    ):
        shares = share_out((Claim(key, wanted, ("",), 0, key[1]) for key, wanted in left.items()), {"": spare})
        left = {key: wanted - shares[key] for key, wanted in left.items()}
        for each in diverted:
            yield each.key, on_path if each.on_path else off_path, shares[each.key, 0] + shares[each.key, each.rank]


def _serve(
    requests: Iterable[Request], asked: Schedule, capacity: Mapping[str, int], weights: Mapping[Priority, Weigh]
) -> Schedule:
    room, served = dict(capacity), {key: list(portions) for key, portions in asked.items()}
    waiting = []
    for request in requests:
        flowed = request.flowed
        for position, portion in enumerate(asked[request.key]):
            gone = min(flowed, portion.wanted)
            flowed -= gone
            for place in filter(room.__contains__, request.places):
                room[place] -= gone
            claim = Claim((request.key, position), portion.wanted - gone, request.places, request.shipper, request.rank)
            toll = request.toll if portion.priority is Priority.INTERRUPTIBLE else 0
            waiting.append(((portion.priority, -toll), claim))
    for (priority, _), alike in groupby(sorted(waiting), lambda each: each[0]):
        claims = [claim for _, claim in alike]
        given = share_out(claims, room, weights.get(priority))
        for claim in claims:
            (key, position), short = claim.key, claim.wanted - given[claim.key]
            full = next(str(place) for place in claim.places if room.get(str(place), 1) <= 0) if short else ""
            portion = served[key][position]
            served[key][position] = portion._replace(given=portion.wanted - short, cut_at=full)
    return served
