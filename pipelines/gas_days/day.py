"""All that one gas day is worked from, read once."""

from collections.abc import Iterator
from datetime import date, datetime
from decimal import Decimal
from functools import cached_property

from django.db.models import QuerySet

from pipelines.models import (
    GasNomination,
    Outage,
    Pipeline,
    ReceiptPoint,
    Schedule,
    ScheduledQuantity,
    ServiceAgreement,
)
from pipelines.queries import not_ended, terms_of, values_of
from tariffs.periods import ONE_DAY, Period, one_day
from tariffs.phrases import Phrase, Refusal
from tariffs.pipelines.alliance import has_pits
from tariffs.pipelines.gas_day import flowed_by
from tariffs.pipelines.places import places_passed
from tariffs.pipelines.scheduling import Entitlement
from tariffs.pipelines.services import ALLIANCE_FIRM
from tariffs.pipelines.terms import NOTHING, Terms, held_on
from tariffs.pipelines.values import Values
from tariffs.rounding import to_whole

Line = tuple[str, int, int | None]


def lock_gas_days(pipeline: Pipeline) -> None:
    """Comes before any account's lock."""
    pipeline.refresh_from_db(from_queryset=Pipeline.objects.select_for_update(no_key=True))


def first_open_day(pipeline: Pipeline) -> date:
    if not pipeline.scheduled_from:
        raise Refusal(Phrase("Gas days are not scheduled here. An admin can start that on the gas day's desk."))
    return pipeline.closed_through + ONE_DAY if pipeline.closed_through else pipeline.scheduled_from


def check_open(pipeline: Pipeline, day: date, *, field: str) -> None:
    if day < (first := first_open_day(pipeline)):
        raise Refusal(Phrase("The first gas day that is open is {date}.", date=first), field=field)


def over(nominations: QuerySet[GasNomination], days: Period) -> list[GasNomination]:
    return list(nominations.filter(start_date__lt=days.end, end_date__gt=days.start).order_by("id"))


def in_force(nominations: list[GasNomination], day: date) -> dict[Line, GasNomination]:
    return {each.line: each for each in nominations if each.period.holds(day)}


def factor_at(values: Values, point: str, day: date) -> Decimal:
    return values.on("point_factor", day, point) if point else values.on("delivery_factor", day)


def entitlements_of(values: Values, agreement: ServiceAgreement, terms: Terms, day: date) -> Iterator[Entitlement]:
    """At the posted conversion factors."""
    held = {each.point: each.zone for each in terms.held_on(day) if each.quantity}
    for point, zone in held.items() if terms.service in ALLIANCE_FIRM else ():
        capacity, factor = terms.capacity_at(point, day), factor_at(values, point, day)
        pits = capacity * values.on("pits_percent", day) / 100 if has_pits(terms) else NOTHING
        rich_gas = min(sum((each.quantity for each in held_on(terms.rich_gas, day)), NOTHING), capacity)
        energies = (int(to_whole(each * factor)) for each in (capacity, pits, rich_gas))
        yield Entitlement(
            agreement.pk, agreement.shipper_id, point, places_passed(terms.service, point, zone), *energies
        )


class GasDay:
    def __init__(self, pipeline: Pipeline, day: date) -> None:
        self.pipeline, self.day = pipeline, day

    def on(self, day: date) -> "GasDay":
        """Another day, or this one after a run, with what does not change between them."""
        other = GasDay(self.pipeline, day)
        other.values, other.points = self.values, self.points
        if day == self.day:
            vars(other).update({name: known for name, known in vars(self).items() if name in ("agreements", "terms")})
        return other

    @cached_property
    def values(self) -> Values:
        return values_of(self.pipeline)

    @cached_property
    def outages(self) -> list[Outage]:
        return list(self.pipeline.outages.filter(start_date__lte=self.day).exclude(end_date__lte=self.day))

    @cached_property
    def agreements(self) -> dict[int, ServiceAgreement]:
        started = ServiceAgreement.objects.filter(shipper__pipeline=self.pipeline, start_date__lte=self.day)
        return {each.pk: each for each in not_ended(started, self.day)}

    @cached_property
    def terms(self) -> dict[int, Terms]:
        return dict(zip(self.agreements, terms_of(self.agreements.values(), days=one_day(self.day)), strict=True))

    @cached_property
    def points(self) -> dict[int | None, ReceiptPoint]:
        return {each.pk: each for each in self.pipeline.points.all()}

    @cached_property
    def nominations(self) -> list[GasNomination]:
        made = over(GasNomination.objects.filter(shipper__pipeline=self.pipeline), one_day(self.day))
        return list(in_force(made, self.day).values())

    @cached_property
    def schedule(self) -> Schedule | None:
        return self.pipeline.schedules.filter(date=self.day).order_by("id").last()

    @cached_property
    def scheduled(self) -> dict[Line, ScheduledQuantity]:
        rows = self.schedule.quantities.select_related("nomination").order_by("id") if self.schedule else ()
        return {each.nomination.line: each for each in rows}

    def code_of(self, point_id: int | None) -> str:
        return self.points[point_id].code if point_id else ""

    def is_in_service(self, agreement_id: int) -> bool:
        terms = self.terms.get(agreement_id)
        return bool(terms and not any(each.holds(self.day) for each in terms.suspensions))

    def flowed(self, line: Line, at: datetime) -> int:
        if not self.schedule or not (row := self.scheduled.get(line)):
            return 0
        made_at = self.schedule.made_at
        return flowed_by(at, self.day, scheduled=int(row.quantity), scheduled_at=made_at, flowed_then=row.flowed_gj)
