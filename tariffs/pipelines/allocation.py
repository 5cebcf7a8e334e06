"""Fuel in kind, and a shipper's measured gas at one point shared among its agreements (general terms 19 and 20)."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from typing import Any, NamedTuple

from tariffs.pipelines.places import FULL_PATH
from tariffs.pipelines.pro_rata import Claim, apportion, pro_rata, share_out
from tariffs.pipelines.services import ALLIANCE_FIRM, Service, fuel_scope
from tariffs.pipelines.values import Values
from tariffs.rounding import to_whole


class Fuel(NamedTuple):
    canadian: int = 0
    us: int = 0


class Receiver(NamedTuple):
    """An agreement at the point. Its limits are in GJ at the day's actual heating value."""

    key: int
    service: Service
    scheduled: int
    # Its contracted capacity less what it diverted elsewhere, its maximum daily quantity, or what it diverted there.
    capacity: int
    pits: int = 0
    # The shipper's instruction (19.4(a)). The lowest comes first.
    order: int | None = None


def fuel_for(values: Values, service: Service, quantity: int, day: date) -> Fuel:
    """On top of the quantity, to the nearest GJ (12.5)."""
    if not quantity:
        return Fuel()
    percents = (
        values.on("fuel_percent", day, fuel_scope(service)),
        values.on("us_fuel_percent", day) if service in FULL_PATH else Decimal(0),
    )
    return Fuel(*(int(to_whole(quantity * percent / 100)) for percent in percents))


def allocate(energy: int, receivers: Sequence[Receiver]) -> dict[int, int]:
    """All of it, net of fuel. A shipper's instruction fills agreements to their schedules, in its order."""
    scheduled = {each.key: each.scheduled for each in receivers}
    if any(each.order for each in receivers) and any(scheduled.values()):
        claims = [Claim(each.key, each.scheduled, ("",), 0, each.order or 10**6) for each in receivers]
        given, over = share_out(claims, {"": energy}), apportion(max(energy - sum(scheduled.values()), 0), scheduled)
        return {key: given[key] + over[key] for key in scheduled}
    by_service: dict[Service, list[Receiver]] = defaultdict(list)
    for each in receivers:
        by_service[each.service].append(each)
    firm = [service for service in by_service if service in ALLIANCE_FIRM]
    takers = firm if firm and not any(scheduled.values()) else by_service
    shares = apportion(energy, _weights({service: by_service[service] for service in takers}))
    # Interruptible gas stops at its maximum daily quantity, where a firm agreement can take the rest (19.4(c)).
    spilled = 0
    for service in (each for each in shares if firm and each not in firm):
        most = sum(max(each.capacity, each.scheduled) for each in by_service[service] if each.scheduled)
        spilled, shares[service] = spilled + max(shares[service] - most, 0), min(shares[service], most)
    for service, more in apportion(spilled, _weights({service: by_service[service] for service in firm})).items():
        shares[service] += more
    given = dict.fromkeys(scheduled, 0)
    for service, share in shares.items():
        own = by_service[service]
        given |= _filled(share, own) if service in firm else apportion(share, _weights({r.key: [r] for r in own}))
    return given


def _weights(groups: dict[Any, list[Receiver]]) -> dict[Any, int]:
    """By what was scheduled, or failing that by capacity."""
    scheduled = {key: sum(each.scheduled for each in own) for key, own in groups.items()}
    by_capacity = {key: max(sum(each.capacity for each in own), 1) for key, own in groups.items()}
    return scheduled if any(scheduled.values()) else by_capacity


def _filled(energy: int, firm: Sequence[Receiver]) -> dict[int, int]:
    """Each to its own schedule, then any unused capacity, then unused PITS (19.4(b)). The rest is overrun (19.5)."""
    own = pro_rata(energy, {each.key: min(each.scheduled, each.capacity) for each in firm})
    unused = pro_rata(energy - sum(own.values()), {each.key: each.capacity - own[each.key] for each in firm})
    capacity = {key: own[key] + unused[key] for key in own}
    pits = pro_rata(energy - sum(capacity.values()), {each.key: each.pits for each in firm})
    over = apportion(energy - sum(capacity.values()) - sum(pits.values()), _weights({r.key: [r] for r in firm}))
    return {key: capacity[key] + pits[key] + over[key] for key in capacity}
