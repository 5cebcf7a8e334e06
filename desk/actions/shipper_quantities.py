"""Entering an agreement's days by hand, and correcting them after a meter test."""

from datetime import date
from decimal import Decimal
from typing import Any

from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from accounts.access import Right
from accounts.actions import Done
from core.forms import DayField, MoneyField, NumberField, ReasonField, Tick
from desk.actions.fields import DayRangeFields
from desk.actions.pipelines import SAVED, label_of
from desk.actions.shipper_requests import OnAgreement, dew_point_field
from pipelines.models import DailyQuantity, MeterTest, ServiceAgreement
from pipelines.record_quantities import Recorder, record_idle_days
from pipelines.verify_meter import record_meter_test
from tariffs.periods import ONE_DAY, Period
from tariffs.pipelines.terms import Flow


def _figure(name: str, places: int = 4, **limits: Any) -> NumberField:
    return NumberField(label_of(DailyQuantity, name), places=places, required=False, **limits or {"max_value": 10**7})


class WithDays(OnAgreement):
    @classmethod
    def fits(cls, subject: ServiceAgreement, on: date) -> bool:
        return subject.is_signed and bool(subject.offering.needs)


class EnterQuantities(WithDays):
    title = _("Enter a day's quantities")
    suggestible = ("date", *Flow._fields)
    date = DayField(_("Gas day"))
    nominated = _figure("nominated")
    allocated = _figure("allocated")
    scheduled_gj = _figure("scheduled_gj")
    balance_gj = _figure("balance_gj")
    nominated_gj = _figure("nominated_gj")
    delivered_gj = _figure("delivered_gj")
    toll = _figure("toll", max_value=10_000)
    hcdp = dew_point_field(_("Dew point (°C)"), required=False)
    diverted_to_zone_2 = _figure("diverted_to_zone_2")
    make_up = _figure("make_up")
    ot1 = _figure("ot1")
    nominal = _figure("nominal")
    mj_per_m3 = _figure("mj_per_m3", 3, min_value=30, max_value=130)
    demand_credit = _figure("demand_credit", 2)
    no_credit = Tick(
        label_of(DailyQuantity, "no_credit"),
        help_text=_("A diversion, gas that was refused, or a failed pairing (articles FRS 5.1 and GTC 30)."),
    )
    pipeline_at_fault = Tick(label_of(DailyQuantity, "pipeline_at_fault"))
    provisional = Tick(_("These figures are provisional"))
    correction = Tick(_("They correct final figures"))

    def prepare(self) -> None:
        offering = self.subject.offering
        for name in Flow._fields:
            if name in offering.needs:
                self.fields[name].required = True
            elif name not in offering.takes:
                del self.fields[name]

    def perform(self, typed: dict[str, Any]) -> Done:
        day, flags = typed.pop("date"), {name: typed.pop(name) for name in ("provisional", "correction")}
        Recorder(self.subject, self.on).record(day, typed, **flags)
        return Done(SAVED, self.subject.days.get(date=day))


class RecordIdleDays(DayRangeFields, WithDays):
    title = _("Record days with no flow")
    lead = _("Days that already have quantities are left as they are.")

    def perform(self, typed: dict[str, Any]) -> Done:
        count = record_idle_days(self.subject, Period(typed["first_day"], typed["last_day"] + ONE_DAY), on=self.on)
        address = f"{reverse('agreement_days', args=[self.subject.pk])}?month={typed['last_day']:%Y-%m}"
        return Done(_("Days recorded: {count}.").format(count=count), self.subject, address)


class RecordMeterTest(OnAgreement):
    title = _("Record a meter test")
    lead = _("Past 2%, the days are corrected, and a claim is opened for each month already billed (article GTC 4.2).")
    right = Right.MANAGE_SHIPPERS
    date = DayField(_("Date"))
    error_percent = NumberField(
        label_of(MeterTest, "error_percent"),
        min_value=Decimal(-90),
        max_value=100,
        help_text=_("Negative if it read low."),
    )
    wrong_since = DayField(_("The error began, if that is known"), required=False)
    last_test_date = DayField(_("Otherwise, the last test"), required=False)
    by_shipper = Tick(label_of(MeterTest, "by_shipper"))
    cost = MoneyField(_("Cost of the test"), required=False, help_text=_("Billed only if the meter was right."))
    note = ReasonField(_("Description"))

    @classmethod
    def fits(cls, subject: ServiceAgreement, on: Any) -> bool:
        return subject.is_signed and bool({"allocated", "delivered_gj"} & set(subject.offering.needs))

    def perform(self, typed: dict[str, Any]) -> Done:
        found = {name: typed.pop(name) for name in ("date", "error_percent", "by_shipper")}
        test = MeterTest(agreement=self.subject, made_by=self.user, **found)
        typed["cost"] = typed["cost"] or 0
        return Done(SAVED, record_meter_test(test, **typed, on=self.on))
