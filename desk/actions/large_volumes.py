"""Renewing a written contract, and what can be agreed or recorded under one."""

from datetime import date
from decimal import Decimal
from typing import Any, TypeVar

from django import forms
from django.urls import reverse
from django.utils.text import capfirst
from django.utils.translation import gettext_lazy as _

from accounts.access import Right
from accounts.actions import Action, Done
from accounts.models import Account
from billing.cycles import billed_through
from billing.large_contracts import variable_daily_volume
from contracts.large_volumes import minimums, services
from contracts.large_volumes.daily_volumes import NewVolume, record_daily_volumes, set_recorder
from contracts.models import AddedService, AgreedMinimum, Contract, ForceMajeure, OverrunAuthorization, Rate
from contracts.queries import contract_of
from contracts.renew import renew_contract, renewal_date
from core import wording
from core.daily_rows import raise_any
from core.database import OverDays
from core.forms import DayField, Line, MoneyField, NumberField, OneOf, ReasonField, Tick, YesNoField, values_of
from core.sections import Section, facts_of
from desk.actions.fields import (
    A_CENT,
    DayRangeFields,
    VolumeFields,
    about_account,
    about_meter,
    terms_shown,
    volume_field,
)
from desk.actions.moves import OnContract
from metering.models import Installation, MeteringPoint
from tariffs.eligibility import VEHICLE_RATE, check_vehicle_use
from tariffs.periods import ONE_DAY, months_after
from tariffs.pricing import Terms

Dated = TypeVar("Dated", bound=OverDays)
SAVED = _("It is saved. Tonight's close corrects any bill that it changes.")


def contract_page(contract_id: int) -> str:
    return reverse("contract", args=[contract_id])


class Ending(Action[Dated]):
    """Cuts short something that holds over days."""

    right = Right.MANAGE_CONTRACTS
    end_date = DayField(_("First day without it"), help_text=_("To cancel it altogether, give its own first day."))

    @classmethod
    def fits(cls, subject: OverDays, on: date) -> bool:
        return subject.period.days > 0

    def explain(self) -> list[Section]:
        record = self.subject
        return [Section(capfirst(record._meta.verbose_name), str(record), days_of(record))]


def days_of(record: OverDays) -> list[tuple[Any, str]]:
    return [(_("First day"), wording.day(record.start_date)), (_("Last day"), wording.day(record.period.last_day))]


class RenewContract(VolumeFields, OnContract):
    title = _("Renew the contract")
    lead = _("The customer is sent a confirmation. To change the service option or the use, amend the contract.")
    edits = True
    term_end_date = DayField(_("End of the new term"))
    rate = forms.ChoiceField(label=_("Rate"), choices=Rate.choices)
    in_writing = Tick(_("We have it in writing"), required=True)
    field_order = ["term_end_date", "rate"]

    @classmethod
    def fits(cls, subject: Contract, on: date) -> bool:
        return subject.is_written and subject.end_date is None

    def start(self) -> dict[str, Any]:
        return terms_shown(self.subject.terms_on(date.max)) | {
            "term_end_date": months_after(renewal_date(self.subject, self.on), 12)
        }

    def explain(self) -> list[Section]:
        return [
            *super().explain(),
            Section(facts=[(_("The new term starts on"), wording.day(renewal_date(self.subject, self.on)))]),
        ]

    def perform(self, typed: dict[str, Any]) -> Done:
        contract = self.subject
        terms = contract.terms_on(date.max).for_pricing
        check_vehicle_use(typed["rate"], fuels_vehicles=terms.rate == VEHICLE_RATE)
        renew_contract(
            contract,
            terms._replace(**{name: typed[name] for name in ("rate", *VolumeFields.base_fields)}),
            term_end_date=typed["term_end_date"],
            billed_through=billed_through(contract),
            variable_daily_m3=variable_daily_volume(contract),
            on=self.on,
            by_id=self.user.pk,
        )
        return Done(_("The contract is renewed."), contract, contract_page(contract.pk))


class UnderContract(OnContract):
    right = Right.MANAGE_CONTRACTS

    @classmethod
    def fits(cls, subject: Contract, on: date) -> bool:
        return subject.is_written and subject.span.days > 0


class AddService(VolumeFields, DayRangeFields, UnderContract):
    title = _("Add a service")
    lead = _("Each day's gas fills the firm service first, then the seasonal, then the interruptible (article 6.1.1).")
    rate = OneOf(_("Rate"), [(rate.value, rate.label) for rate in (Rate.SEASONAL, Rate.INTERRUPTIBLE)])
    in_writing = Tick(_("We have it in writing"), required=True)
    field_order = ["rate"]

    def perform(self, typed: dict[str, Any]) -> Done:
        terms = Terms(typed["rate"], **{name: typed[name] for name in VolumeFields.base_fields})
        return Done(
            SAVED,
            services.add_service(
                self.subject, terms, first_day=typed["first_day"], last_day=typed["last_day"], on=self.on
            ),
        )


class EndAddedService(Ending[AddedService]):
    model = AddedService
    title = _("End the added service")

    def perform(self, typed: dict[str, Any]) -> Done:
        services.end_early(self.subject, **typed, on=self.on)
        return Done(SAVED, self.subject)


class ExtendSeason(DayRangeFields, UnderContract):
    title = _("Extend the season")
    lead = _("Give that year's whole season. Gas that is withdrawn outside it is billed under Rate 1 (article 19.2.3).")
    enough_gas = Tick(_("The customer asks for it, and we have enough gas for our firm customers"), required=True)

    def perform(self, typed: dict[str, Any]) -> Done:
        del typed["enough_gas"]
        return Done(SAVED, services.extend_season(self.subject, **typed, on=self.on))


class AuthorizeOverrun(DayRangeFields, UnderContract):
    title = _("Authorize overrun")
    lead = _(
        "It is billed at the ordinary rate or, on T-Service, sold at our supplier's rate for the day (article 11.2.6)."
    )
    volume_m3 = volume_field(_("Volume a day beyond the authorized volume (m³)"))
    reason = ReasonField()

    def perform(self, typed: dict[str, Any]) -> Done:
        return Done(SAVED, services.authorize_overrun(self.subject, **typed, on=self.on))


class EndAuthorization(Ending[OverrunAuthorization]):
    model = OverrunAuthorization
    title = _("End the authorization")

    def perform(self, typed: dict[str, Any]) -> Done:
        services.end_early(self.subject, **typed, on=self.on)
        return Done(SAVED, self.subject)


class EnterDailyVolume(Action[Installation]):
    model = Installation
    title = _("Enter a daily volume")
    lead = _("For the gas day that starts at 10:00 Eastern Standard Time. It replaces any volume that the day has.")
    date = DayField(_("Gas day"))
    volume_m3 = volume_field(_("Volume (m³)"), min_value=Decimal(0))

    def start(self) -> dict[str, Any]:
        return {"date": self.on - ONE_DAY}

    def explain(self) -> list[Section]:
        return [about_meter(self.subject)]

    def perform(self, typed: dict[str, Any]) -> Done:
        raise_any(record_daily_volumes([NewVolume(self.subject.meter.number, **typed)], on=self.on, replace=True))
        contract = self.subject.metering_point.contracts.not_ended(typed["date"]).first()
        return Done(SAVED, self.subject, contract_page(contract.pk) if contract else "")


class EditMeteringPoint(Action[MeteringPoint]):
    model = MeteringPoint
    title = _("Edit the metering equipment")
    submit = _("Save")
    right = Right.MANAGE_CONTRACTS
    edits = True
    daily_recorder = Tick(
        _("It has an automatic daily recorder"),
        help_text=_("From its first daily volume on, a missing day holds the bill."),
    )
    recorder_date = DayField(_("The recorder was put in or taken out on"), required=False)
    high_pressure = Tick(_("It is served at high pressure"))

    def start(self) -> dict[str, Any]:
        return values_of(self.subject, self.fields)

    def perform(self, typed: dict[str, Any]) -> Done:
        set_recorder(self.subject, has_one=typed["daily_recorder"], since=typed["recorder_date"], on=self.on)
        self.subject.high_pressure = typed["high_pressure"]
        self.subject.save(update_fields=["high_pressure"])
        return Done(_("The change is saved."), self.subject)


class AgreeMinimum(Action[Account]):
    model = Account
    title = _("Agree on a minimum obligation")
    lead = _(
        "For a connection that needs one to pay its way, on any rate. It runs from the start of service "
        "(article 4.3.3)."
    )
    right = Right.MANAGE_CONTRACTS
    edits = True
    annual_m3 = volume_field(_("Minimum volume a year (m³)"), min_value=Decimal(0), help_text=_("Zero withdraws it."))
    cents = NumberField(_("Price of a deficiency (¢/m³)"), places=4, digits=7)
    years = forms.IntegerField(label=_("Years"), min_value=1, max_value=40)
    in_writing = Tick(_("We have it in writing"), required=True)

    def start(self) -> dict[str, Any]:
        agreed = AgreedMinimum.objects.filter(account=self.subject).first()
        return values_of(agreed, ("annual_m3", "cents", "years")) if agreed else {}

    def explain(self) -> list[Section]:
        return [about_account(self.subject)]

    def perform(self, typed: dict[str, Any]) -> Done:
        del typed["in_writing"]
        return Done(
            _("The letter is in the outbox."),
            minimums.agree_minimum(self.subject, **typed, on=self.on, by_id=self.user.pk),
        )


class RecordForceMajeure(DayRangeFields, Action[None]):
    title = _("Record a force majeure")
    lead = _(
        "Only the distributor's relieves minimum obligations. The customer's earns it whatever we can "
        "save (article 4.10)."
    )
    right = Right.MANAGE_CONTRACTS
    suggestible = ("account",)
    party = OneOf(_("Suffered by"), ForceMajeure.Party.choices)
    account = Line(_("Account"), 40, required=False, help_text=_("Leave it empty if ours reached every customer."))
    description = Line(_("What happened"), 300)
    field_order = ["party", "account"]

    def perform(self, typed: dict[str, Any]) -> Done:
        contract = contract_of(typed["account"], typed["first_day"]) if typed["account"] else None
        event = ForceMajeure(party=typed["party"], contract=contract, description=typed["description"])
        minimums.save_force_majeure(event, first_day=typed["first_day"], last_day=typed["last_day"])
        return Done(SAVED, event)


class OnForceMajeure(Action[ForceMajeure]):
    model = ForceMajeure
    right = Right.MANAGE_CONTRACTS

    def explain(self) -> list[Section]:
        return [Section(facts=[*facts_of(self.subject, "party", "description"), *days_of(self.subject)])]


class RedateForceMajeure(DayRangeFields, OnForceMajeure):
    title = _("Change its dates")
    edits = True
    withdraw = Tick(_("It was recorded by mistake"))

    def start(self) -> dict[str, Any]:
        event = self.subject
        return {"first_day": event.start_date, "last_day": max(event.period.last_day, event.start_date)}

    def perform(self, typed: dict[str, Any]) -> Done:
        if typed.pop("withdraw"):
            minimums.withdraw_force_majeure(self.subject)
        else:
            minimums.save_force_majeure(self.subject, **typed)
        return Done(SAVED, self.subject)


class CreditMitigation(OnForceMajeure):
    title = _("Credit a benefit")
    lead = _(
        "All that we gain by easing the customer's obligations goes to the customer, on its next bill (article 4.10)."
    )
    moves_money = True
    amount = MoneyField(_("Amount before taxes"), min_value=A_CENT)
    note = Line(_("What the bill says it is for"), 100)
    ceased = YesNoField(_("The customer has permanently ceased its operations"))

    @classmethod
    def fits(cls, subject: ForceMajeure, on: date) -> bool:
        return subject.party == ForceMajeure.Party.CUSTOMER and subject.period.days > 0

    def perform(self, typed: dict[str, Any]) -> Done:
        minimums.credit_mitigation(self.subject, **typed, on=self.on)
        return Done(_("The credit waits for the next bill."), self.subject)
