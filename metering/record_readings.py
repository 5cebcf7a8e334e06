"""Takes in readings, from a file or a person, and holds the ones that cannot be trusted."""

from bisect import insort
from collections import defaultdict
from collections.abc import Collection, Sequence
from datetime import date
from decimal import Decimal
from enum import Enum, auto
from itertools import pairwise
from typing import NamedTuple

from django.conf import settings
from django.db import transaction

from core.bulk import copy_rows, fetch, reserve_ids
from core.models import WorkItem
from core.work import Concern, raise_work_items, resolve_work_items
from metering.models import Installation, Reading, ReadingSource, ReadingStatus
from metering.queries import registers
from tariffs.phrases import Phrase, Refusal, check_not_future
from tariffs.plausibility import Verdict, assess, dip
from tariffs.registers import Actual, InstalledMeter, Register
from tariffs.rounding import plain


class NewReading(NamedTuple):
    meter: str
    date: date
    value: Decimal
    source: str = ReadingSource.DISTRIBUTOR


class Outcome(Enum):
    ACCEPTED = auto()
    QUERIED = auto()
    HELD = auto()
    UNUSED = auto()
    ALREADY_STORED = auto()


class Place(NamedTuple):
    metering_point_id: int
    register: Register
    meter: InstalledMeter


def lock_metering_points(ids: Collection[int]) -> None:
    """A reading is judged against its neighbours, which must not change meanwhile."""
    fetch("SELECT id FROM metering_meteringpoint WHERE id = ANY(%(ids)s) ORDER BY id FOR NO KEY UPDATE", ids=list(ids))


@transaction.atomic
def record_reading(reading: NewReading, *, on: date, by_id: int | None = None) -> Reading:
    """Entering the same reading again returns the stored one."""
    (outcome,) = record_readings([reading], on=on, by_id=by_id)
    if isinstance(outcome, Refusal):
        raise outcome
    return Reading.objects.filter(meter__number=reading.meter, date=reading.date, value=reading.value).latest("id")


def record_readings(readings: Sequence[NewReading], *, on: date, by_id: int | None = None) -> list[Outcome | Refusal]:
    """Stores all that are not refused, and says what became of each."""
    places = _places(readings)
    stored = _stored_values(readings)
    outcomes: dict[int, Outcome | Refusal] = {}
    new: list[tuple[NewReading, Place, Verdict, ReadingStatus]] = []
    before = _each_ones_predecessor(readings)
    for position in _order_of_judging(readings, places):
        reading = readings[position]
        try:
            place = _place_of(reading, places, on)
            if _is_stored(reading, stored):
                outcomes[position] = Outcome.ALREADY_STORED
                continue
        except Refusal as refusal:
            outcomes[position] = refusal
            continue
        verdict, status, outcomes[position] = _judge(reading, place, before.get(reading))
        stored[reading.meter, reading.date].append((reading.value, status))
        new.append((reading, place, verdict, status))
    _store(new, on, by_id)
    return [outcomes[position] for position in range(len(readings))]


def why_held(reading: Reading) -> Phrase | str:
    item = WorkItem.objects.filter(kind=WorkItem.Kind.READING_HELD, subject_id=reading.pk).first()
    return item.phrase if item else ""


def check_fits_dials(value: Decimal, dials: int | None, meter: str, *, field: str = "reading") -> None:
    if dials and value >= 10**dials:
        reason = Phrase(
            "Meter {meter} has {dials} dials and cannot show {value}.", meter=meter, dials=dials, value=plain(value)
        )
        raise Refusal(reason, field=field)


def _places(readings: Sequence[NewReading]) -> dict[str, list[Place]]:
    earliest: dict[str, date] = {}
    for reading in readings:
        earliest[reading.meter] = min(reading.date, earliest.get(reading.meter, date.max))
    needed_from: dict[int, date] = {}
    installations = Installation.objects.filter(meter__number__in=earliest)
    for point_id, number in installations.values_list("metering_point_id", "meter__number"):
        needed_from[point_id] = min(earliest[number], needed_from.get(point_id, date.max))
    lock_metering_points(needed_from)
    places = defaultdict(list)
    for point_id, slots in registers(needed_from).items():
        for register in slots:
            for meter in register.meters:
                places[meter.number].append(Place(point_id, register, meter))
    return places


def _stored_values(readings: Sequence[NewReading]) -> dict[tuple[str, date], list[tuple[Decimal, str]]]:
    stored = defaultdict(list)
    for number, day, value, status in fetch(
        """
        SELECT meter.number, reading.date, reading.value, reading.status
        FROM unnest(%(numbers)s::text[], %(days)s::date[]) AS new (number, date)
        JOIN metering_meter AS meter USING (number)
        JOIN metering_reading AS reading ON reading.meter_id = meter.id AND reading.date = new.date
        """,
        numbers=[reading.meter for reading in readings],
        days=[reading.date for reading in readings],
    ):
        stored[number, day].append((value, status))
    return stored


def _order_of_judging(readings: Sequence[NewReading], places: dict[str, list[Place]]) -> list[int]:
    """Outward from each meter's first trusted reading: history backwards, then the rest forwards."""
    first_trusted = {
        number: min((place.meter.actuals[0].date for place in found if place.meter.actuals), default=date.min)
        for number, found in places.items()
    }

    def rank(position: int) -> tuple[bool, int]:
        reading = readings[position]
        forwards = reading.date >= first_trusted.get(reading.meter, date.min)
        return forwards, reading.date.toordinal() * (1 if forwards else -1)

    return sorted(range(len(readings)), key=rank)


def _each_ones_predecessor(readings: Sequence[NewReading]) -> dict[NewReading, NewReading]:
    in_order = sorted(reading for reading in readings if reading.source != ReadingSource.ESTIMATE)
    return {
        later: earlier
        for earlier, later in pairwise(in_order)
        if earlier.meter == later.meter and earlier.date < later.date
    }


def _place_of(reading: NewReading, places: dict[str, list[Place]], today: date) -> Place:
    if reading.meter not in places:
        raise Refusal(Phrase("There is no meter {meter}.", meter=reading.meter), field="meter")
    check_not_future(reading.date, on=today, field="date")
    for place in places[reading.meter]:
        if (place.meter.start_date or date.min) <= reading.date <= (place.meter.end_date or date.max):
            check_fits_dials(reading.value, place.meter.dials, reading.meter)
            return place
    reason = Phrase("Meter {meter} was not installed on {date}.", meter=reading.meter, date=reading.date)
    raise Refusal(reason, field="date")


def _is_stored(reading: NewReading, stored: dict[tuple[str, date], list[tuple[Decimal, str]]]) -> bool:
    """A rejected reading counts as stored, so that loading its file again does not bring it back."""
    is_estimate = reading.source == ReadingSource.ESTIMATE
    # Another system's estimate and an actual reading can share a day.
    same_day = [
        pair for pair in stored[reading.meter, reading.date] if (pair[1] == ReadingStatus.UNUSED) == is_estimate
    ]
    if any(value == reading.value for value, _ in same_day):
        return True
    for value, status in same_day:
        if status != ReadingStatus.REJECTED:
            reason = Phrase(
                "Meter {meter} already has another reading on {date}: {value}.",
                meter=reading.meter,
                date=reading.date,
                value=plain(value),
            )
            raise Refusal(reason, field="reading")
    return False


def _judge(reading: NewReading, place: Place, predecessor: NewReading | None) -> tuple[Verdict, ReadingStatus, Outcome]:
    if reading.source == ReadingSource.ESTIMATE:
        return Verdict(held=False), ReadingStatus.UNUSED, Outcome.UNUSED
    verdict = assess(place.register, place.meter, reading.date, reading.value, settings.GASBOOK_CHOICES)
    if predecessor and not verdict.held and not place.meter.actual_by(reading.date):
        earlier = (predecessor.date, predecessor.value)
        verdict = dip(place.meter, earlier, reading.value, settings.GASBOOK_CHOICES) or verdict
    if verdict.held:
        return verdict, ReadingStatus.HELD, Outcome.HELD
    insort(place.meter.actuals, Actual(reading.date, reading.value + verdict.rollovers * place.meter.full_turn))
    return verdict, ReadingStatus.ACCEPTED, Outcome.QUERIED if verdict.concern else Outcome.ACCEPTED


def _store(new: list[tuple[NewReading, Place, Verdict, ReadingStatus]], on: date, by_id: int | None) -> None:
    rows, concerns, read_points = [], [], set()
    for id_, (reading, place, verdict, status) in zip(reserve_ids(Reading, len(new)), new, strict=True):
        meter_id = place.meter.meter_id
        rows.append(
            (id_, meter_id, reading.date, reading.value, verdict.rollovers, str(reading.source), str(status), by_id)
        )
        if status == ReadingStatus.ACCEPTED and reading.date == place.meter.actuals[-1].date:
            read_points.add(place.metering_point_id)
        if verdict.concern:
            message = Phrase(
                "Meter {meter} read {value} on {date}. {concern}",
                meter=reading.meter,
                value=plain(reading.value),
                date=reading.date,
                concern=verdict.concern,
            )
            kind = WorkItem.Kind.READING_HELD if verdict.held else WorkItem.Kind.READING_UNUSUAL
            concerns.append(Concern(kind, message, id_, metering_point_id=place.metering_point_id))
    copy_rows(Reading, ("id", "meter_id", "date", "value", "rollovers", "source", "status", "entered_by_id"), rows)
    raise_work_items(concerns, on=on)
    resolve_work_items(WorkItem.Kind.NO_ACCESS, read_points, by_id=by_id)
