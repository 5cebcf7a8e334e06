"""Stores each agreement's daily quantities."""

from collections.abc import Mapping
from datetime import date
from decimal import Decimal
from typing import Any

from django.db import transaction

from core.daily_rows import Stored
from pipelines.models import DailyQuantity, ServiceAgreement
from pipelines.models.agreements import tidy
from pipelines.queries import comes_from_schedule, terms_of
from pipelines.wake import begin_agreement_change
from tariffs.periods import Period
from tariffs.phrases import Phrase, Refusal, check_not_future
from tariffs.pipelines.month import missing_days
from tariffs.pipelines.services import ALLIANCE_INTERRUPTIBLE, Service
from tariffs.pipelines.terms import Flow

Figures = Mapping[str, Any]


class Recorder:
    """For one agreement. The caller holds a transaction."""

    def __init__(self, agreement: ServiceAgreement, on: date) -> None:
        begin_agreement_change(agreement)
        self._agreement, self._on, (self._terms,) = agreement, on, terms_of([agreement])
        self._changed_from = date.max

    def record(self, day: date, figures: Figures, *, provisional: bool, correction: bool = False) -> Stored:
        """A provisional day gives way to any later row, and a final one only to a correction."""
        flow, agreement = self._checked(day, figures), self._agreement
        known = agreement.days.filter(date=day).first()
        if known and known.flow == flow and (provisional or not known.provisional):
            return Stored.ALREADY
        if known and not known.provisional and (provisional or not correction):
            raise Refusal(Phrase("{date} already has other, final quantities. Mark this as a correction.", date=day))
        row = DailyQuantity(agreement=agreement, date=day, provisional=provisional, **flow._asdict())
        row.pk = known.pk if known else None
        row.save()
        if day.replace(day=1) < self._changed_from:
            self._changed_from = day.replace(day=1)
            begin_agreement_change(agreement, day)
        return Stored.REPLACED if known else Stored.ADDED

    def _checked(self, day: date, figures: Figures) -> Flow:
        agreement, offering = self._agreement, self._agreement.offering
        check_not_future(day, on=self._on, field="date")
        if not offering.needs or not self._terms.period.holds(day):
            reason = Phrase("Agreement {number} has no service on {date}.", number=agreement.number, date=day)
            raise Refusal(reason, field="date")
        if comes_from_schedule(agreement.shipper.pipeline, day):
            reason = Phrase("This day's quantities come from its schedule and allocations, until its month is closed.")
            raise Refusal(reason, field="date")
        given = _with_volume({name: value for name, value in figures.items() if value is not None})
        for name in given.keys() - {*offering.needs, *offering.takes}:
            if given.pop(name) and name != "mj_per_m3":
                raise Refusal(
                    Phrase("This does not apply to {service} service.", service=agreement.service), field=name
                )
        for name in offering.needs:
            if name not in given:
                raise Refusal(Phrase("{service} service needs this figure.", service=agreement.service), field=name)
        flow = Flow(**given)
        self._check_parts(day, flow)
        return flow

    def _check_parts(self, day: date, flow: Flow) -> None:
        agreement = self._agreement
        if not flow.scheduled_gj and max(flow.diverted_to_zone_2, flow.make_up + flow.ot1) > flow.allocated:
            raise Refusal(Phrase("Diverted, make-up and OT-1 gas are parts of what was allocated."), field="allocated")
        if flow.diverted_to_zone_2 and self._terms.zone_on(day) != 1:
            raise Refusal(Phrase("This agreement is in Zone 2 already."), field="diverted_to_zone_2")
        if flow.diverted_to_zone_2 and any(each.period.holds(day) for each in self._terms.paired):
            reason = Phrase("Paired gas cannot be diverted.")
            raise Refusal(reason, article="GTC 30.1(a)", field="diverted_to_zone_2")
        if agreement.kind in ALLIANCE_INTERRUPTIBLE and flow.toll is None and (flow.allocated or flow.scheduled_gj):
            raise Refusal(Phrase("{service} service needs this figure.", service=agreement.service), field="toll")
        if agreement.kind is Service.TPAL and flow.balance_gj > (agreement.total_gj or 0):
            reason = Phrase("The quantity can be at most {most}.", most=tidy(agreement.total_gj or Decimal(0)))
            raise Refusal(reason, article="TPAL 2.3", field="balance_gj")
        if not self._terms.held_on(day) and flow != Flow():
            reason = Phrase("Agreement {number} has no service on {date}.", number=agreement.number, date=day)
            raise Refusal(reason, field="date")


def _with_volume(given: dict[str, Any]) -> dict[str, Any]:
    """Allocated energy becomes a volume at the actual heating value (general terms 19.3)."""
    if (energy := given.pop("allocated_gj", None)) is None:
        return given
    if "allocated" in given or not given.get("mj_per_m3"):
        raise Refusal(Phrase("Give either a volume, or the energy with its heating value."), field="allocated_gj")
    return given | {"allocated": round(energy / given["mj_per_m3"], 4)}


@transaction.atomic
def record_idle_days(agreement: ServiceAgreement, period: Period, *, on: date) -> int:
    """Fills the days that have no quantities with zeros, and returns how many."""
    recorder = Recorder(agreement, on)
    check_not_future(period.last_day, on=on, field="last_day")
    days = missing_days(terms_of([agreement], days=period)[0], period)
    for day in days:
        recorder.record(day, dict.fromkeys(agreement.offering.needs, Decimal(0)), provisional=False)
    return len(days)
