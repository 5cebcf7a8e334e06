"""Prequalifying a shipper, its agents and its sign-ins."""

from datetime import date
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from accounts.access import Right
from accounts.actions import Action, Done
from accounts.models import Customer, Language
from core.forms import DayField, Line, OneOf, PhoneField, ReasonField, values_of
from core.sections import Section
from desk.actions.fields import about_account
from desk.actions.pipelines import SAVED, OnPipeline, label_of
from pipelines import prequalify
from pipelines.models import Agent, Shipper, ShipperAccess
from pipelines.wake import begin_change


class ShipperFields(forms.Form):
    place_of_business = Line(label_of(Shipper, "place_of_business"), 300)
    business_type = Line(label_of(Shipper, "business_type"), 100, help_text=_("Such as corporation or partnership."))
    formed_in = Line(label_of(Shipper, "formed_in"), 200)
    night_phone = PhoneField(label_of(Shipper, "night_phone"))
    representatives = ReasonField(label_of(Shipper, "representatives"))
    affiliation = Line(label_of(Shipper, "affiliation"), 200, required=False)
    subscribed_date = DayField(label_of(Shipper, "subscribed_date"), required=False)


class PrequalifyShipper(ShipperFields, OnPipeline):
    title = _("Add a shipper")
    lead = _("This opens its account. An admin then assesses its credit.")
    right = Right.SERVE_CUSTOMERS
    name = Line(_("Legal name"), 200)
    billing_address = Line(_("Billing address"), 300)
    phone = PhoneField(_("Telephone"))
    email = forms.EmailField(label=_("E-mail for bills and notices"), required=False, max_length=254)
    language = OneOf(_("Language"), Language.choices)
    bill_from = DayField(_("A day of the first month to bill"), help_text=_("Earlier months are never billed here."))
    field_order = ["name", "billing_address", "phone", "email", "language"]

    def start(self) -> dict[str, Any]:
        return {"bill_from": self.on.replace(day=1)}

    def perform(self, typed: dict[str, Any]) -> Done:
        customer = Customer(**{name: typed.pop(name) for name in ("name", "phone", "email", "language")})
        address = typed.pop("billing_address")
        shipper = prequalify.prequalify(
            Shipper(pipeline=self.subject, **typed), customer, billing_address=address, on=self.on
        )
        return Done(_("The shipper's account is open."), shipper)


class OnShipper(Action[Shipper]):
    model = Shipper

    def explain(self) -> list[Section]:
        return [about_account(self.subject.account, (_("Tariff"), self.subject.pipeline))]


class EditShipper(ShipperFields, OnShipper):
    title = _("Edit the shipper")
    submit = _("Save")
    edits = True

    def start(self) -> dict[str, Any]:
        return values_of(self.subject, self.fields)

    def perform(self, typed: dict[str, Any]) -> Done:
        begin_change(self.subject)
        vars(self.subject).update(typed)
        prequalify.save_shipper(self.subject, on=self.on)
        return Done(SAVED, self.subject)


class NameAgent(OnShipper):
    title = _("Name an agent")
    lead = _("On the shipper's written notice. An agent acts for it, and is not liable for its bills.")
    name = Line(_("Name"), 200)
    mailing_address = Line(_("Mailing address"), 300)
    phone = PhoneField(_("Telephone"))
    functions = Line(label_of(Agent, "functions"), 300)

    def perform(self, typed: dict[str, Any]) -> Done:
        return Done(SAVED, self.subject.agents.create(address=typed.pop("mailing_address"), **typed))


class EndAgency(Action[Agent]):
    model = Agent
    title = _("End the agency")
    lead = _("Its people lose their online access to this shipper at once.")

    @classmethod
    def fits(cls, subject: Agent, on: date) -> bool:
        return not subject.end_date

    def explain(self) -> list[Section]:
        return [about_account(self.subject.shipper.account, (_("Agent"), self.subject))]

    def perform(self, typed: dict[str, Any]) -> Done:
        prequalify.end_agency(self.subject, on=self.on)
        return Done(SAVED, self.subject)


class GiveShipperAccess(OnShipper):
    title = _("Give online access")
    lead = _("They will see this shipper's agreements, quantities and bills. Someone new is sent a link by e-mail.")
    right = Right.MANAGE_SHIPPERS
    email = forms.EmailField(label=_("E-mail"), max_length=254)
    name = Line(_("Name"), 150)
    agent = forms.TypedChoiceField(label=_("Works for"), coerce=int, empty_value=None, required=False)

    def prepare(self) -> None:
        field: Any = self.fields["agent"]
        field.choices = [("", str(self.subject)), *self.subject.agents.filter(end_date=None).values_list("pk", "name")]

    def perform(self, typed: dict[str, Any]) -> Done:
        agent = self.subject.agents.filter(pk=typed.pop("agent") or 0).first()
        return Done(SAVED, prequalify.give_access(self.subject, **typed, agent=agent))


class EndShipperAccess(Action[ShipperAccess]):
    model = ShipperAccess
    title = _("End the access")

    @classmethod
    def fits(cls, subject: ShipperAccess, on: date) -> bool:
        return not subject.end_date

    def explain(self) -> list[Section]:
        return [about_account(self.subject.shipper.account, (_("E-mail"), self.subject))]

    def perform(self, typed: dict[str, Any]) -> Done:
        self.subject.end_date = self.on
        self.subject.save()
        return Done(SAVED, self.subject)
