"""Stores what daily recorders measured."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from django.db import transaction

from contracts.large_volumes.change import dealings_changed
from contracts.models import Contract
from core.daily_rows import CHANGES, Stored, store_daily_rows
from metering.models import DailyVolume, Installation, MeteringPoint
from tariffs.periods import EARLIEST_DATE
from tariffs.phrases import Phrase, Refusal, check_date_within


class NewVolume(NamedTuple):
    meter: str
    date: date
    volume_m3: Decimal


@transaction.atomic
def record_daily_volumes(volumes: Sequence[NewVolume], *, on: date, replace: bool = False) -> list[Stored | Refusal]:
    """An outcome for each. Without `replace`, one that contradicts a stored volume is refused."""
    places: dict[str, list[Installation]] = defaultdict(list)
    for each in Installation.objects.filter(meter__number__in={new.meter for new in volumes}).select_related("meter"):
        places[each.meter.number].append(each)
    found = [_place(new, places[new.meter], on) for new in volumes]
    rows = [
        place
        if isinstance(place, Refusal)
        else DailyVolume(meter_id=place.meter_id, date=new.date, volume_m3=new.volume_m3)
        for new, place in zip(volumes, found, strict=True)
    ]
    outcomes = store_daily_rows(DailyVolume, "meter_id", ["volume_m3"], rows, replace=replace)
    since: dict[int, date] = {}
    for new, place, outcome in zip(volumes, found, outcomes, strict=True):
        if outcome in CHANGES and isinstance(place, Installation):
            since[place.metering_point_id] = min(new.date, since.get(place.metering_point_id, date.max))
    for point_id, day in since.items():
        contracts = Contract.objects.filter(metering_point=point_id).not_ended(day).values_list("pk", flat=True)
        dealings_changed(list(contracts), day, Phrase("We have new daily volumes, from {date}.", date=day), on=on)
    return outcomes


@transaction.atomic
def set_recorder(point: MeteringPoint, *, has_one: bool, since: date | None, on: date) -> None:
    """It is dated, because a recorder does away with the variable daily volume, and only from then on (14.2.3)."""
    if (has_one, since) == (point.daily_recorder, point.recorder_date):
        return
    if not since or (has_one != point.daily_recorder and since == point.recorder_date):
        reason = Phrase("Give the day of the change. If the record was always wrong, give the start of service.")
        raise Refusal(reason, field="recorder_date")
    check_date_within(since, first=EARLIEST_DATE, last=on, field="recorder_date")
    first = min(since, point.recorder_date or date.min) if has_one == point.daily_recorder else since
    point.daily_recorder, point.recorder_date = has_one, since
    point.save(update_fields=["daily_recorder", "recorder_date"])
    cause = Phrase("We put in or took out your daily recorder on {date}.", date=since)
    dealings_changed(list(point.contracts.not_ended(first).values_list("pk", flat=True)), first, cause, on=on)


def _place(new: NewVolume, installations: Sequence[Installation], on: date) -> Installation | Refusal:
    if not installations:
        return Refusal(Phrase("There is no meter {meter}.", meter=new.meter), field="meter")
    if new.date >= on:
        return Refusal(Phrase("The gas day of {date} is not over.", date=new.date), field="date")
    for each in installations:
        if (each.start_date or date.min) <= new.date <= (each.end_date or date.max):
            return each
    return Refusal(Phrase("Meter {meter} was not in place on {date}.", meter=new.meter, date=new.date), field="date")
