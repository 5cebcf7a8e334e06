"""Loads readings and meter exchanges."""

from django.utils.translation import gettext as _

from contracts.change_meter import change_meter
from core.batches import grouped_batches
from core.tables import Row
from jobs.load.loading import ROWS_IN_A_BATCH, Loading
from metering.exchange_meter import NewMeter
from metering.models import Installation, Reading, ReadingStatus
from metering.record_readings import NewReading, Outcome, record_readings
from tariffs.phrases import Phrase, Refusal

_EXCHANGE_COLUMNS = {"number": "new_meter", "first_reading": "new_reading"}


def load_readings(loading: Loading) -> None:
    remarks = {
        Outcome.HELD: _("Held for review, and not used for billing"),
        Outcome.QUERIED: _("Accepted, but unusual"),
        Outcome.UNUSED: _("Estimates, kept but not used"),
    }
    for batch in grouped_batches(loading.table, lambda row: row["meter"], ROWS_IN_A_BATCH):
        rows = [row for of_meter in batch.values() for row in of_meter]
        readings = [NewReading(row["meter"], row["date"], row["reading"], row["source"]) for row in rows]
        for row, outcome in zip(rows, record_readings(readings, on=loading.on, by_id=loading.by_id), strict=True):
            if isinstance(outcome, Refusal):
                loading.refuse(row, outcome)
            elif outcome is Outcome.ALREADY_STORED:
                loading.skip(row)
            else:
                loading.add(remarks.get(outcome, ""))


def load_exchanges(loading: Loading) -> None:
    for batch in grouped_batches(loading.table, lambda row: row["date"], ROWS_IN_A_BATCH):
        for row in (row for of_day in batch.values() for row in of_day):
            try:
                _exchange(row, loading)
            except Refusal as refusal:
                loading.refuse(row, refusal, _EXCHANGE_COLUMNS.get(refusal.field, ""))


def _exchange(row: Row, loading: Loading) -> None:
    installations = Installation.objects.filter(meter__number=row["meter"]).order_by("id")
    old = installations.filter(end_date=row["date"]).first() or installations.last()
    if not old:
        raise Refusal(Phrase("There is no meter {meter}.", meter=row["meter"]), field="meter")
    new = _new_meter(row, old)
    if _is_stored(old, new, row):
        loading.skip(row)
        return
    change_meter(old, new, exchange_date=row["date"], final_reading=row["reading"], on=loading.on, by_id=loading.by_id)
    loading.add()


def _new_meter(row: Row, old: Installation) -> NewMeter:
    """A default is safe only where the old meter had it too."""
    for name, had in old.factors._asdict().items():
        if row[name] is None and had != NewMeter._field_defaults[name]:
            raise Refusal(Phrase("The old meter's was not the default, so give the new one's."), field=name)
    details = {name: row[name] for name in NewMeter._field_defaults if row[name] is not None}
    return NewMeter(row["new_meter"], row["new_reading"], **details)


def _is_stored(old: Installation, new: NewMeter, row: Row) -> bool:
    that_day = Reading.objects.filter(date=row["date"], status=ReadingStatus.ACCEPTED)
    return (
        Installation.objects.filter(
            metering_point_id=old.metering_point_id,
            slot=old.slot,
            start_date=row["date"],
            meter__number=new.number,
            meter__unit=new.unit,
            multiplier=new.multiplier,
            pressure_factor=new.pressure_factor,
        ).exists()
        and that_day.filter(meter_id=old.meter_id, value=row["reading"]).exists()
        and that_day.filter(meter__number=new.number, value=new.reading).exists()
    )
