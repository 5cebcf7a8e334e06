"""A customer's own reading, checked before it is sent."""

import datetime
from datetime import timedelta
from typing import Any

from django.utils.html import escape
from django.utils.translation import gettext_lazy as _

from accounts.actions import Done
from core import wording
from core.forms import DayField, dial_field
from core.sections import Section
from metering.models import Installation, Reading, ReadingSource, ReadingStatus
from metering.record_readings import NewReading, record_reading
from portal.actions.base import CustomerAction
from portal.models import OnlineRequest
from portal.visits import Visit
from tariffs.phrases import Phrase, Refusal, check_date_within
from tariffs.rounding import to_whole

_OLDEST = timedelta(days=7)
_STANDING = (ReadingStatus.ACCEPTED, ReadingStatus.HELD)


class SendReading(CustomerAction):
    kind = OnlineRequest.Kind.READING
    title = _("Send a reading")
    submit = _("Send the reading")
    lead = _("Copy the digits from left to right. Leave out any that are in red, or after the point.")
    reading = dial_field(_("Reading"))
    date = DayField(_("Date read"))

    @classmethod
    def fits(cls, subject: Visit, on: datetime.date) -> bool:
        contract = subject.contract
        if not contract or contract.metering_point.daily_recorder:
            return False
        return contract.start_date <= on and (contract.end_date or on) >= on - _OLDEST

    def prepare(self) -> None:
        contract = self.subject.contract
        meters = contract.metering_point.meters_in_place() if contract else []
        self._meters = {"reading" if each.slot == 1 else f"reading_{each.slot}": each for each in meters}
        self.fields = {name: self._field(each) for name, each in self._meters.items()} | {"date": self.fields["date"]}

    def obstacle(self) -> Refusal | None:
        return None if self._meters else Refusal(Phrase("The metering point has no meter."))

    def start(self) -> dict[str, Any]:
        return {"date": self._last_day()}

    def perform(self, typed: dict[str, Any]) -> Done:
        day = typed["date"]
        check_date_within(day, first=max(self._first_day(), self.on - _OLDEST), last=self._last_day(), field="date")
        readings = []
        for name, installation in self._meters.items():
            that_day = installation.meter.readings.filter(date=day, status__in=_STANDING)
            if other := that_day.exclude(value=typed[name]).first():
                reason = Phrase(
                    "We already have {reading} for that day. If that is wrong, call us.", reading=other.shown
                )
                raise Refusal(reason, field=name)
            new = NewReading(installation.meter.number, day, typed[name], ReadingSource.CUSTOMER)
            try:
                readings.append(record_reading(new, on=self.on, by_id=self.user.pk))
            except Refusal as refusal:
                raise Refusal(refusal.reason, field=name if refusal.field == "reading" else "date") from None
            if readings[-1].status == ReadingStatus.REJECTED:
                raise Refusal(Phrase("We could not use this reading. Please read the meter again."), field=name)
        done = self.done(Phrase("{reading} on {date}", reading=", ".join(each.shown for each in readings), date=day))
        done.result.readings.set(readings)
        return done

    def consequences(self, done: Done) -> list[Section]:
        meters = {each.meter_id: each for each in self._meters.values()}
        return [self._verdict(each, meters[each.meter_id]) for each in done.result.readings.order_by("id")]

    def _verdict(self, reading: Reading, installation: Installation) -> Section:
        """The desk's own message would quote the use of whoever lived here before."""
        last = self._last_reading(installation, before=reading.date)
        if reading.status == ReadingStatus.HELD:
            text = str(_("It is far from what we expected."))
            if last and reading.value < last.value:
                text = _("It is below your reading of {date}, {reading}.").format(
                    date=wording.long_day(last.date), reading=last.shown
                )
            then = _("Look at the dials again. If it is right, send it, and we will check it before we use it.")
            return Section(_("This reading looks wrong"), f"{text} {then}", tone="warning")
        used = ""
        if last:
            units = reading.value - last.value + (reading.rollovers - last.rollovers) * 10 ** (reading.meter.dials or 0)
            used = _("You have used about {volume} since {date}.").format(
                volume=wording.cubic_metres(to_whole(units * installation.factors.m3_per_unit)),
                date=wording.long_day(last.date),
            )
        return Section(_("We can use this reading"), used, tone="success")

    def _field(self, installation: Installation) -> Any:
        hint = ""
        if last := self._last_reading(installation, before=self._last_day() + timedelta(days=1)):
            hint = _("Last read {reading} on {date}.").format(reading=last.shown, date=wording.day(last.date))
        return dial_field(_("Reading of meter {meter}").format(meter=installation.meter), help_text=escape(hint))

    def _last_reading(self, installation: Installation, *, before: datetime.date) -> Reading | None:
        own = installation.meter.readings.filter(date__gte=self._first_day(), date__lt=before)
        return own.filter(status=ReadingStatus.ACCEPTED).order_by("date").last()

    def _first_day(self) -> datetime.date:
        return max(self.subject.since, self.subject.contract.start_date) if self.subject.contract else self.on

    def _last_day(self) -> datetime.date:
        return min(self.on, (self.subject.contract and self.subject.contract.end_date) or self.on)
