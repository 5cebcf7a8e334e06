"""The running count of gas through one slot of a metering point, across rollovers and meter exchanges (5.4)."""

from bisect import bisect_right
from dataclasses import dataclass, field
from datetime import date, timedelta
from decimal import Decimal
from itertools import pairwise
from operator import itemgetter
from typing import NamedTuple

from tariffs.estimation import Use
from tariffs.periods import Period
from tariffs.phrases import Phrase, Refusal
from tariffs.volumes import Factors

_DATE = itemgetter(0)

Between = tuple[date | None, date | None]


class Actual(NamedTuple):
    date: date
    # The reading plus every full turn of the dials, so it never goes down.
    position: Decimal


@dataclass
class InstalledMeter:
    installation_id: int
    meter_id: int
    number: str
    dials: int | None
    factors: Factors
    start_date: date | None
    end_date: date | None
    actuals: list[Actual] = field(default_factory=list)

    @property
    def full_turn(self) -> int:
        return int(10**self.dials) if self.dials else 0

    def shown(self, position: Decimal) -> Decimal:
        """What the dials show at a position."""
        return (position % self.full_turn + self.full_turn) % self.full_turn if self.dials else position

    def actual_by(self, day: date) -> Actual | None:
        """The latest on or before the day."""
        found = bisect_right(self.actuals, day, key=_DATE)
        return self.actuals[found - 1] if found else None

    def actual_after(self, day: date) -> Actual | None:
        found = bisect_right(self.actuals, day, key=_DATE)
        return self.actuals[found] if found < len(self.actuals) else None


class Mark(NamedTuple):
    """Where a billing period starts or ends on a meter."""

    meter: InstalledMeter
    date: date
    position: Decimal
    estimated: bool = False
    # For a mark read back from a bill: the actual readings that were known on either side of it then.
    lay_between: Between = (None, None)

    def lies_between(self) -> Between:
        earlier, later = self.meter.actual_by(self.date), self.meter.actual_after(self.date)
        return earlier.date if earlier else None, later.date if later else None


class Advance(NamedTuple):
    start: Mark
    end: Mark

    @property
    def units(self) -> Decimal:
        return self.end.position - self.start.position


@dataclass
class Register:
    """The meters are in the order in which they were installed."""

    meters: list[InstalledMeter] = field(default_factory=list)
    shutoffs: list[Period] = field(default_factory=list)

    def meter_on(self, day: date) -> InstalledMeter:
        """On the day of an exchange, the new one."""
        for meter in reversed(self.meters):
            if meter.start_date is None or meter.start_date <= day:
                return meter
        raise Refusal(Phrase("No meter was installed on {date}.", date=day), article="5.1.1")

    def latest_actual(self, day: date) -> Mark:
        meter = self.meter_on(day)
        actual = meter.actual_by(day)
        if not actual:
            reason = Phrase("Meter {meter} has no actual reading on or before {date}.", meter=meter.number, date=day)
            raise Refusal(reason, article="5.4")
        return Mark(meter, *actual)

    def actual_near(self, cycle_date: date, window_days: int) -> Mark | None:
        """The actual reading nearest the day. The later wins a tie."""
        for distance in range(window_days + 1):
            for day in (cycle_date + timedelta(days=distance), cycle_date - timedelta(days=distance)):
                for meter in reversed(self.meters):
                    actual = meter.actual_by(day)
                    if actual and actual.date == day:
                        return Mark(meter, *actual)
        return None

    def advances(self, start: Mark, end: Mark) -> list[Advance]:
        """One for each meter that stood in the slot between two marks."""
        first, last = self.meters.index(start.meter), self.meters.index(end.meter)
        return [
            Advance(
                start if meter is start.meter else Mark(meter, *meter.actuals[0]),
                end if meter is end.meter else Mark(meter, *meter.actuals[-1]),
            )
            for meter in self.meters[first : last + 1]
        ]

    def history(self, period: Period) -> list[Use]:
        """Use between consecutive actual readings that fall within the period, apart from any with the gas off."""
        uses = []
        for meter in self.meters:
            m3_per_unit = float(meter.factors.m3_per_unit)
            for earlier, later in pairwise(meter.actuals):
                if period.start < later.date <= period.end:
                    between = Period(earlier.date, later.date)
                    if not any(between.overlap(shutoff) for shutoff in self.shutoffs):
                        uses.append(Use(between, float(later.position - earlier.position) * m3_per_unit))
        return uses

    def flowing(self, period: Period) -> list[Period]:
        """The parts of the period with the gas on."""
        parts, start = [], period.start
        for shutoff in sorted(self.shutoffs):
            if off := shutoff.overlap(period):
                parts.append(Period(start, off.start))
                start = off.end
        return [part for part in (*parts, Period(start, period.end)) if part.days > 0]
