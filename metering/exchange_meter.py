"""Replaces one meter with another in the same slot (5.1.1)."""

from collections.abc import Mapping
from datetime import date
from decimal import Decimal
from typing import Any, NamedTuple

from django.db import transaction
from django.db.models import Q

from metering.models import Installation, Meter, Reading, ReadingStatus
from metering.record_readings import NewReading, check_fits_dials, lock_metering_points, record_reading, why_held
from tariffs.phrases import Phrase, Refusal


class NewMeter(NamedTuple):
    number: str
    reading: Decimal
    unit: str = Meter.Unit.M3
    dials: int | None = None
    multiplier: Decimal = Decimal(1)
    pressure_factor: Decimal = Decimal(1)

    @classmethod
    def from_fields(cls, fields: Mapping[str, Any]) -> "NewMeter":
        """From a form or an API request, where `reading` is the old meter's."""
        factors = (fields[name] or Decimal(1) for name in ("multiplier", "pressure_factor"))
        return cls(fields["number"], fields["first_reading"], fields["unit"], fields["dials"], *factors)


@transaction.atomic
def exchange_meter(
    old: Installation, new: NewMeter, *, exchange_date: date, final_reading: Decimal, on: date, by_id: int | None = None
) -> Installation:
    lock_metering_points([old.metering_point_id])
    old.refresh_from_db()
    if old.end_date:
        raise Refusal(Phrase("Meter {meter} was already removed on {date}.", meter=old.meter.number, date=old.end_date))
    if new.number == old.meter.number:
        raise Refusal(Phrase("The new meter must be another meter."), field="number")
    readings = old.meter.readings.filter(status__in=[ReadingStatus.ACCEPTED, ReadingStatus.HELD])
    first, last = readings.earliest("date"), readings.latest("date")
    if exchange_date < last.date or exchange_date <= (old.start_date or first.date):
        reason = Phrase(
            "Meter {meter} was still in place on {date}, when it was read.", meter=old.meter.number, date=last.date
        )
        raise Refusal(reason, field="date")
    final = record_reading(NewReading(old.meter.number, exchange_date, final_reading), on=on, by_id=by_id)
    if final.status != ReadingStatus.ACCEPTED:
        advice = Phrase(
            "Check this reading. If it is right, enter it alone and accept it first. {why}", why=why_held(final)
        )
        raise Refusal(advice, field="reading")
    old.end_date = exchange_date
    old.save(update_fields=["end_date"])
    return install_meter(
        new, metering_point_id=old.metering_point_id, slot=old.slot, start_date=exchange_date, by_id=by_id
    )


def install_meter(
    new: NewMeter, *, metering_point_id: int, slot: int, start_date: date, by_id: int | None = None
) -> Installation:
    check_fits_dials(new.reading, new.dials, new.number, field="first_reading")
    meter, _ = Meter.objects.get_or_create(number=new.number, defaults={"unit": new.unit, "dials": new.dials})
    if (meter.unit, meter.dials) != (new.unit, new.dials):
        reason = Phrase("Meter {meter} is on record with another unit or number of dials.", meter=meter.number)
        raise Refusal(reason, field="number")
    if meter.installations.filter(Q(end_date=None) | Q(end_date__gte=start_date)).exists():
        reason = Phrase("Meter {meter} is still installed elsewhere on {date}.", meter=meter.number, date=start_date)
        raise Refusal(reason, field="number")
    Reading.objects.create(
        meter=meter, date=start_date, value=new.reading, status=ReadingStatus.ACCEPTED, entered_by_id=by_id
    )
    return Installation.objects.create(
        meter=meter,
        metering_point_id=metering_point_id,
        slot=slot,
        start_date=start_date,
        multiplier=new.multiplier,
        pressure_factor=new.pressure_factor,
    )
