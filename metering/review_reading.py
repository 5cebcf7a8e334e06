"""A person's decision on a held reading."""

from decimal import Decimal

from django.conf import settings
from django.db import transaction
from django.db.models import Q

from core.models import WorkItem
from core.work import resolve_work_items
from metering.models import Installation, Reading, ReadingStatus
from metering.queries import registers
from metering.record_readings import lock_metering_points
from tariffs.phrases import Phrase, Refusal
from tariffs.plausibility import place

# With the whole range as the band, any fall counts as a turn of the dials.
_ANY_FALL = Decimal(1)


def installation_of(reading: Reading) -> Installation:
    return Installation.objects.filter(
        Q(start_date=None) | Q(start_date__lte=reading.date),
        Q(end_date=None) | Q(end_date__gte=reading.date),
        meter_id=reading.meter_id,
    ).latest("id")


@transaction.atomic
def accept_reading(reading: Reading, *, reason: str, rolled_over: bool = False, by_id: int | None = None) -> None:
    installation = _lock(reading)
    if reading.status == ReadingStatus.ACCEPTED and not rolled_over:
        _decide(reading, reason, by_id)
        return
    if reading.status != ReadingStatus.HELD:
        raise Refusal(Phrase("This reading is not held."))
    point_id = installation.metering_point_id
    slots = registers({point_id: reading.date})[point_id]
    meter = next(m for register in slots for m in register.meters if m.installation_id == installation.pk)
    band = _ANY_FALL if rolled_over else settings.GASBOOK_CHOICES.rollover_band
    verdict = place(meter, reading.date, reading.value, band=band)
    if verdict.held and verdict.concern:
        raise Refusal(Phrase("It cannot be accepted, because a meter only goes forward. {why}", why=verdict.concern))
    reading.status, reading.rollovers = ReadingStatus.ACCEPTED, verdict.rollovers
    _decide(reading, reason, by_id)


@transaction.atomic
def reinstate_reading(reading: Reading, *, by_id: int | None = None) -> None:
    """Accepts a rejected reading after all, if it still fits among the others."""
    _lock(reading)
    same_day = reading.meter.readings.filter(date=reading.date, status__in=[ReadingStatus.ACCEPTED, ReadingStatus.HELD])
    if other := same_day.first():
        raise Refusal(
            Phrase(
                "Meter {meter} already has another reading on {date}: {value}.",
                meter=reading.meter.number,
                date=reading.date,
                value=other.shown,
            )
        )
    reading.status = ReadingStatus.HELD
    reading.save(update_fields=["status"])
    accept_reading(reading, reason="", by_id=by_id)


@transaction.atomic
def reject_reading(reading: Reading, *, reason: str, by_id: int | None = None) -> None:
    """The caller makes sure that no bill rests on it: see `billing.decide_reading`."""
    installation = _lock(reading)
    if reading.status == ReadingStatus.REJECTED:
        raise Refusal(Phrase("This reading is already rejected."))
    if reading.date in (installation.start_date, installation.end_date):
        raise Refusal(Phrase("This reading was taken when the meter was installed or removed, so it must stay."))
    reading.status = ReadingStatus.REJECTED
    _decide(reading, reason, by_id)


def _lock(reading: Reading) -> Installation:
    installation = installation_of(reading)
    lock_metering_points([installation.metering_point_id])
    reading.refresh_from_db()
    return installation


def _decide(reading: Reading, reason: str, by_id: int | None) -> None:
    reading.review_reason = reason
    reading.save(update_fields=["status", "rollovers", "review_reason"])
    for kind in (WorkItem.Kind.READING_HELD, WorkItem.Kind.READING_UNUSUAL):
        resolve_work_items(kind, [reading.pk], by_id=by_id, resolution=reason)
