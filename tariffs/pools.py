"""The gas that a customer delivers under its arrangements, and each account's share of it (11.2.3 to 11.2.8)."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from enum import StrEnum, auto
from typing import NamedTuple

from tariffs.periods import Period
from tariffs.phrases import Phrase, Refusal, some_days
from tariffs.rounding import ZERO, to_hundredths
from tariffs.schedule import Service


class Purpose(StrEnum):
    """Why a nomination differs from the mean daily volume. All but the first make adjustment days (11.2.10)."""

    STANDING = auto()
    RETURN = auto()
    REDUCE = auto()
    EXCESS = auto()


class Nominated(NamedTuple):
    period: Period
    volume_m3: Decimal
    purpose: Purpose


class Delivered(NamedTuple):
    """At the service's own heating value. It includes any alternative supply, which has its own price (11.2.3)."""

    volume_m3: Decimal
    alternative_m3: Decimal = ZERO
    alternative_cents: Decimal = ZERO


class Diverted(NamedTuple):
    period: Period
    from_id: int
    to_id: int
    volume_m3: Decimal


class Share(NamedTuple):
    service: Service
    owed_m3: Decimal
    delivered: Delivered

    @property
    def shortfall_m3(self) -> Decimal:
        return max(self.owed_m3 - self.delivered.volume_m3, ZERO) if self.service is Service.T_SERVICE else ZERO


@dataclass
class Pool:
    service: Service
    # By contract: its mean daily volumes, which add up where it has several services.
    members: dict[int, list[tuple[Period, Decimal]]] = field(default_factory=dict)
    # A later one takes the place of an earlier.
    nominations: list[Nominated] = field(default_factory=list)
    deliveries: dict[date, Delivered] = field(default_factory=dict)
    diversions: list[Diverted] = field(default_factory=list)
    _means: dict[date, Decimal] = field(default_factory=dict)

    def mean_of(self, contract_id: int, day: date) -> Decimal:
        return sum((volume for span, volume in self.members.get(contract_id, ()) if span.holds(day)), ZERO)

    def mean_on(self, day: date) -> Decimal:
        if day not in self._means:
            self._means[day] = sum((self.mean_of(each, day) for each in self.members), ZERO)
        return self._means[day]

    def joined_by(self, contract_id: int, day: date) -> bool:
        return any(span.start <= day for span, _ in self.members[contract_id])

    def nominated_on(self, day: date) -> Nominated | None:
        return next((each for each in reversed(self.nominations) if each.period.holds(day)), None)

    def require_deliveries(self, days: Sequence[date]) -> None:
        if missing := [day for day in days if day not in self.deliveries]:
            reason = Phrase("No delivery of the customer's gas is on record for {days}.", days=some_days(missing))
            raise Refusal(reason, article="11.2.3")

    def adjusted(self, period: Period, purpose: Purpose, *, on: date = date.max) -> Decimal:
        """The gas returned in kind, or held back. From `on`, a day with no delivery yet counts as nominated."""
        planned = [
            (day, each) for day in period.each_day() if (each := self.nominated_on(day)) and each.purpose is purpose
        ]
        self.require_deliveries([day for day, _ in planned if day < on])
        total = ZERO
        for day, (_, nominated, _) in planned:
            delivered, mean = self.deliveries.get(day, Delivered(nominated)).volume_m3, self.mean_on(day)
            is_reduction = purpose is Purpose.REDUCE
            total += max(mean - max(delivered, nominated) if is_reduction else min(delivered, nominated) - mean, ZERO)
        return total

    def share(self, contract_id: int, day: date) -> Share:
        """In proportion to the mean daily volumes, then as diverted, which can move a shortfall but never make one."""
        whole, nominated = self.mean_on(day), self.nominated_on(day)
        is_reduced = nominated and nominated.purpose is Purpose.REDUCE
        owed = min(nominated.volume_m3, whole) if nominated and is_reduced else whole
        volume, alternative, cents = self.deliveries[day]

        def part(of: Decimal, member_id: int = contract_id) -> Decimal:
            return to_hundredths(of * self.mean_of(member_id, day) / whole)

        received, due = {contract_id: part(volume)}, {contract_id: part(owed)}
        for span, from_id, to_id, wanted in self.diversions:
            if span.holds(day) and self.mean_of(to_id, day):
                for member_id in (from_id, to_id):
                    received.setdefault(member_id, part(volume, member_id))
                    due.setdefault(member_id, part(owed, member_id))
                moved = min(wanted, received[from_id])
                spare = max(moved - max(due[to_id] - received[to_id], ZERO), ZERO)
                due[from_id] -= spare
                due[to_id] += spare
                received[from_id] -= moved
                received[to_id] += moved
        return Share(self.service, due[contract_id], Delivered(received[contract_id], part(alternative), cents))
