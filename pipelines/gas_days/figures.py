"""The operators' figures for a gas day: confirmations, allocations and analyses."""

from collections.abc import Iterator, Mapping
from datetime import date, datetime
from decimal import Decimal
from typing import Any

from django.db.models import Model

from core.daily_rows import Stored
from core.models import WorkItem
from core.work import Concern, raise_work_items, resolve_work_items
from pipelines.gas_days.advance import advance_gas_days
from pipelines.gas_days.close import reopen_from
from pipelines.gas_days.day import check_open, first_open_day, lock_gas_days
from pipelines.models import (
    Allocation,
    Capacity,
    Confirmation,
    GasAnalysis,
    Pipeline,
    QualityWaiver,
    ReceiptPoint,
    ServiceAgreement,
    Shipper,
)
from pipelines.models.agreements import tidy
from pipelines.queries import values_of
from tariffs.periods import ONE_DAY
from tariffs.phrases import Phrase, Refusal, check_not_future, in_a_row
from tariffs.pipelines.gas_day import gas_day_at
from tariffs.pipelines.quality import MEASURES, Flag, flags
from tariffs.pipelines.services import ALLIANCE_TRANSPORTATION, FROM_A_POINT, Service
from tariffs.pipelines.values import Values

# Each measure's decimals, and the range outside which it is a slip rather than bad gas.
LIMITS = {
    **dict.fromkeys(MEASURES, (3, 0, 10_000)),
    **{name: (3, 0, 100) for name in MEASURES if name.endswith("_percent")},
    **{"mj_per_m3": (3, 30, 130), "hcdp": (2, -60, 60), "temperature_c": (2, -60, 200)},
}


class Figures:
    """The caller holds a transaction, and calls `finish`."""

    def __init__(self, pipeline: Pipeline, *, at: datetime, on: date) -> None:
        lock_gas_days(pipeline)
        first_open_day(pipeline)
        self._pipeline, self._at, self._on, self._values = pipeline, at, on, values_of(pipeline)
        self._closed_months = set(pipeline.month_ends.values_list("month", flat=True))
        self.last: Any = None

    def confirm(
        self, agreement: ServiceAgreement, point: ReceiptPoint | None, day: date, figures: Mapping[str, Any]
    ) -> Stored:
        """Each operator's figure replaces its own last one."""
        check_open(self._pipeline, day, field="date")
        if agreement.kind not in ALLIANCE_TRANSPORTATION or not agreement.period.holds(day):
            reason = Phrase("Agreement {number} has no service on {date}.", number=agreement.number, date=day)
            raise Refusal(reason, field="date")
        own = {each.point for each in agreement.capacities.all() if each.period.holds(day)}
        point = point or (own.pop() if len(own) == 1 else None)
        if bool(point) != (agreement.kind in FROM_A_POINT):
            reason = Phrase("This service starts at the pool.") if point else Phrase("Choose a receipt point.")
            raise Refusal(reason, field="point")
        given = {name: value for name, value in figures.items() if value is not None}
        return self._store(Confirmation, {"agreement": agreement, "point": point, "date": day}, given, replace=True)

    def allocate(
        self, shipper: Shipper, point: ReceiptPoint, day: date, energy: int, *, month_end: bool, correction: bool
    ) -> Stored:
        key = {
            "shipper": shipper,
            "point": point,
            "date": day.replace(day=1) if month_end else day,
            "month_end": month_end,
        }
        return self._measured(Allocation, key, {"energy_gj": energy}, correction, reopens=not month_end)

    def analyse(self, point: ReceiptPoint | None, day: date, figures: Mapping[str, Any], *, correction: bool) -> Stored:
        given = {name: figures[name] for name in MEASURES if figures.get(name) is not None}
        stored = self._measured(GasAnalysis, {"point": point, "date": day}, given, correction, reopens=True)
        if stored is not Stored.ALREADY:
            flag_receipt(self.last, self._values, self._on)
        return stored

    def finish(self) -> Phrase | None:
        return advance_gas_days(self._pipeline, at=self._at, on=self._on, has_changed=True)

    def _measured(
        self, model: type[Model], key: dict[str, Any], figures: Mapping[str, Any], correction: bool, *, reopens: bool
    ) -> Stored:
        pipeline, day = self._pipeline, key["date"]
        check_not_future(day, on=gas_day_at(self._at), field="date")
        if day < (first := pipeline.scheduled_from or date.max):
            raise Refusal(Phrase("The first gas day that is open is {date}.", date=first), field="date")
        if day.replace(day=1) in self._closed_months and not model._default_manager.filter(**key, **figures).exists():
            reason = Phrase("That month is closed. Correct the agreement's days, and open a claim.")
            raise Refusal(reason, article="GTC 7.5", field="date")
        stored = self._store(model, key, figures, replace=correction)
        if stored is not Stored.ALREADY and reopens:
            reopen_from(pipeline, day)
        return stored

    def _store(self, model: Any, key: dict[str, Any], figures: Mapping[str, Any], *, replace: bool) -> Stored:
        self.last, is_new = model.objects.get_or_create(**key, defaults=figures)
        differing = [name for name, value in figures.items() if getattr(self.last, name) != value]
        if not differing:
            return Stored.ADDED if is_new else Stored.ALREADY
        for name in differing:
            if (known := getattr(self.last, name)) is not None and not replace:
                reason = Phrase(
                    "{date} already has another value: {value}.", date=key["date"], value=tidy(Decimal(known))
                )
                raise Refusal(reason, field=name)
            setattr(self.last, name, figures[name])
        self.last.save()
        return Stored.REPLACED


def flags_of(analysis: GasAnalysis, values: Values) -> Iterator[Flag]:
    """A revised specification, rich gas service and a pairing each stand for a waiver of the dew point."""
    point, day = analysis.point, analysis.date
    if not point or point.for_liquids:
        return
    waivers = {each.measure: each.limit for each in point.waivers.order_by("id") if each.period.holds(day)}
    riders = Capacity.objects.filter(
        agreement__service__in=[Service.RICH_GAS, Service.PAIRING],
        agreement__state=ServiceAgreement.State.SIGNED,
        agreement__firm__capacities__point=point,
        start_date__lte=day,
        end_date__gt=day,
        agreement__end_date__gt=day,
    )
    revised = values.find("revised_hcdp_spec", day, point.code)
    agreed = [each for each in (*riders.values_list("hcdp", flat=True), revised and revised.value) if each is not None]
    if agreed and (limit := waivers.get("hcdp", max(agreed))) is not None:
        waivers["hcdp"] = max(limit, *agreed)
    found = {name: value if (value := getattr(analysis, name)) is None else tidy(value) for name in MEASURES}
    spec = values.find("hcdp_spec", day)
    yield from flags(found, waivers, spec.value if spec else MEASURES["hcdp"].highest)


def flag_receipt(analysis: GasAnalysis, values: Values, on: date) -> None:
    if not (faults := [each.why for each in flags_of(analysis, values) if not each.waived]):
        resolve_work_items(WorkItem.Kind.GAS_QUALITY, [analysis.pk])
        return
    message = Phrase(
        "At {point} on {date}: {cause} Waive it, or refuse the gas with a confirmation of zero (article GTC 2.3).",
        point=str(analysis.point),
        date=analysis.date,
        cause=in_a_row(faults),
    )
    raise_work_items([Concern(WorkItem.Kind.GAS_QUALITY, message, analysis.pk)], on=on)


def save_waiver(waiver: QualityWaiver, *, on: date) -> QualityWaiver:
    if waiver.period.end < waiver.start_date:
        raise Refusal(Phrase("The last day cannot come before the first."), field="last_day")
    waiver.save()
    values = values_of(waiver.point.pipeline)
    for analysis in GasAnalysis.objects.filter(point=waiver.point, date__gte=waiver.start_date):
        if waiver.period.holds(analysis.date) or analysis.date >= on - ONE_DAY:
            flag_receipt(analysis, values, on)
    return waiver
