"""What pricing knows of an agreement, of each of its days, and of the pipeline's outages."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from enum import StrEnum
from typing import NamedTuple

from tariffs.periods import Period, day_of_month, months_after
from tariffs.pipelines.services import SEASONAL, Form, Service

NOTHING = Decimal(0)


class Tranche(NamedTuple):
    """A daily quantity over some days. Receipt points, stages, renewals and bidding windows are each one."""

    period: Period
    quantity: Decimal
    # The term whose demand charge applies.
    term_years: int = 0
    # Where the agreement sets one: a staged or bid demand charge, a toll, a fee, or a bid percentage.
    price: Decimal | None = None
    point: str = ""
    zone: int | None = None
    hcdp: Decimal | None = None
    most_delivered: Decimal | None = None


class Flow(NamedTuple):
    """One gas day. Volumes are in 10³m³."""

    allocated: Decimal = NOTHING
    scheduled_gj: Decimal = NOTHING
    balance_gj: Decimal = NOTHING
    nominated: Decimal = NOTHING
    nominated_gj: Decimal = NOTHING
    delivered_gj: Decimal = NOTHING
    # These three are parts of what was allocated.
    diverted_to_zone_2: Decimal = NOTHING
    make_up: Decimal = NOTHING
    ot1: Decimal = NOTHING
    # What would have flowed but for an outage.
    nominal: Decimal = NOTHING
    demand_credit: Decimal = NOTHING
    hcdp: Decimal | None = None
    toll: Decimal | None = None
    mj_per_m3: Decimal | None = None
    no_credit: bool = False
    pipeline_at_fault: bool = False


class Receipt(NamedTuple):
    """The part of a day's gas that came in at one point."""

    point: str
    volume: Decimal
    hcdp: Decimal | None


class Cause(StrEnum):
    OPERATIONS = "operations"
    FORCE_MAJEURE = "force_majeure"
    RICH_GAS = "rich_gas"


class Outage(NamedTuple):
    period: Period
    cause: Cause
    # The receipt points that it touches. With none, it is the whole pipeline's.
    points: tuple[str, ...] = ()


@dataclass(frozen=True)
class Terms:
    number: str
    service: Service
    period: Period
    tranches: Sequence[Tranche]
    flows: Mapping[date, Flow] = field(default_factory=dict)
    form: Form = Form.LONG_TERM
    initial_years: int = 0
    rich_gas: Sequence[Tranche] = ()
    paired: Sequence[Tranche] = ()
    suspensions: Sequence[Period] = ()
    is_short_haul: bool = False
    is_relocated: bool = False
    at_straddle_plant: bool = False
    receipt_point: str = ""
    delivery_point: str = ""
    has_delivery_pressure: bool = False
    from_dawn: bool = False
    long_haul_from: date | None = None
    # For the days that Gasbook scheduled.
    receipts: Mapping[date, Sequence[Receipt]] = field(default_factory=dict)

    @property
    def is_seasonal(self) -> bool:
        return self.form in SEASONAL

    @property
    def path(self) -> str:
        return path_between(self.receipt_point, self.delivery_point)

    def days_in(self, period: Period) -> list[date]:
        shared = self.period.overlap(period)
        return list(shared.each_day()) if shared else []

    def flow(self, day: date) -> Flow:
        return self.flows.get(day, Flow())

    def held_on(self, day: date) -> list[Tranche]:
        """A row that was emptied comes last, so that it never stands for the agreement."""
        return sorted(held_on(self.tranches, day), key=lambda each: not each.quantity) if self.period.holds(day) else []

    def capacity_on(self, day: date) -> Decimal:
        return sum((each.quantity for each in self.held_on(day)), NOTHING)

    def is_touched_by(self, outage: Outage, day: date) -> bool:
        own = {each.point for each in self.held_on(day)}
        return outage.period.holds(day) and not (outage.points and own.isdisjoint(outage.points))

    def capacity_at(self, point: str, day: date) -> Decimal:
        return sum((each.quantity for each in self.held_on(day) if each.point == point), NOTHING)

    def points_during(self, period: Period) -> set[str]:
        return {each.point for each in self.tranches if each.period.overlap(period)}

    def zone_on(self, day: date) -> int | None:
        """An agreement's points are all in one zone."""
        return (self.held_on(day) or self.tranches)[0].zone


def path_between(receipt_point: str, delivery_point: str) -> str:
    return f"{receipt_point} > {delivery_point}"


def held_on(tranches: Sequence[Tranche], day: date) -> list[Tranche]:
    return [each for each in tranches if each.period.holds(day)]


def month_of(day: date, later: int = 0) -> Period:
    return Period(day_of_month(day, 1, months_later=later), day_of_month(day, 1, months_later=later + 1))


def months_over(period: Period) -> list[Period]:
    months, month = [], month_of(period.start)
    while month.start < period.end:
        months.append(month)
        month = month_of(month.end)
    return months


def whole_years(period: Period) -> int:
    years = period.end.year - period.start.year
    return max(years - (months_after(period.start, 12 * years) > period.end), 0)
