"""Who the customer is, and what is on record about them."""

from datetime import date
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from accounts.access import Right
from accounts.actions import Action, Done
from accounts.customers import add_holder, record_death, remove_holder
from accounts.forms import NEW_CUSTOMER, CustomerFields, customer_from
from accounts.models import (
    Account,
    AccountHolder,
    CreditEvent,
    Customer,
    Note,
    NumberKind,
    ProtectedNumber,
    Representative,
)
from accounts.protect_numbers import record_number, reveal_number
from contracts.customer_changes import record_credit_event, save_account, save_customer
from contracts.search import refresh_search
from core.forms import DayField, Line, OneOf, PhoneField, ReasonField, Tick, values_of
from core.sections import Section, facts_of, link
from desk.actions.fields import about_account


class LogCall(Action[Account]):
    model = Account
    for_shippers = True
    title = _("Log a call or a note")
    submit = _("Save")
    kind = OneOf(_("Kind"), Note.Kind.choices)
    text = ReasonField(_("What was said or done"), help_text=_("Never write a social insurance or bank number here."))

    def start(self) -> dict[str, Any]:
        return {"kind": Note.Kind.CALL_IN}

    def explain(self) -> list[Section]:
        return [about_account(self.subject)]

    def perform(self, typed: dict[str, Any]) -> Done:
        return Done(_("It is on the timeline."), self.subject.notes.create(**typed, written_by=self.user))


class EditAccount(Action[Account]):
    model = Account
    for_shippers = True
    title = _("Change where mail goes")
    submit = _("Save")
    edits = True
    billing_address = Line(_("Billing address"), 300)
    paperless = Tick(_("The customer asks for bills and letters by e-mail"))

    def start(self) -> dict[str, Any]:
        return values_of(self.subject, self.fields)

    def explain(self) -> list[Section]:
        return [about_account(self.subject)]

    def perform(self, typed: dict[str, Any]) -> Done:
        save_account(self.subject, **typed)
        return Done(_("The change is saved."), self.subject)


class EditCustomer(CustomerFields, Action[Customer]):
    model = Customer
    title = _("Edit the customer")
    submit = _("Save")
    edits = True

    def prepare(self) -> None:
        # A loaded customer may never have given one.
        self.fields["phone"].required = bool(self.subject.phone)

    def start(self) -> dict[str, Any]:
        return values_of(self.subject, self.fields)

    def perform(self, typed: dict[str, Any]) -> Done:
        save_customer(customer_from(typed, self.on, self.subject), on=self.on)
        return Done(_("The change is saved."), self.subject)


class AddCustomer(CustomerFields, Action[Account]):
    model = Account
    title = _("Add a joint customer")
    lead = _("Each customer named on a bill is liable for all of it (article 7.3).")

    def start(self) -> dict[str, Any]:
        return dict(NEW_CUSTOMER)

    def explain(self) -> list[Section]:
        return [about_account(self.subject)]

    def perform(self, typed: dict[str, Any]) -> Done:
        holder = add_holder(self.subject, customer_from(typed, self.on), on=self.on)
        refresh_search([self.subject.pk])
        return Done(_("The customer is named on bills from now on."), holder.customer, holder.get_absolute_url())


class RemoveCustomer(Action[AccountHolder]):
    model = AccountHolder
    title = _("Take off the account")
    lead = _("They stay liable for the bills that already name them (article 7.3).")

    @classmethod
    def fits(cls, subject: AccountHolder, on: date) -> bool:
        return subject.end_date is None

    def explain(self) -> list[Section]:
        return [about_account(self.subject.account, (_("Customer"), self.subject.customer))]

    def perform(self, typed: dict[str, Any]) -> Done:
        remove_holder(self.subject, on=self.on)
        return Done(_("The customer is no longer named on new bills."), self.subject.account)


class AuthorisePerson(Action[Customer]):
    model = Customer
    title = _("Add an authorised person")
    lead = _("They may speak for the customer, and are not liable for the bills.")
    name = Line(_("Name"), 200)
    relationship = Line(_("Relationship"), 100)
    phone = PhoneField(_("Telephone"), required=False)
    authority = Line(_("How the authority was given"), 300)
    end_date = DayField(_("Until"), required=False)

    def explain(self) -> list[Section]:
        return [Section(facts=[(_("Customer"), link(self.subject))])]

    def perform(self, typed: dict[str, Any]) -> Done:
        return Done(_("The change is saved."), self.subject.representatives.create(**typed))


class EndAuthority(Action[Representative]):
    model = Representative
    title = _("End the authority")

    @classmethod
    def fits(cls, subject: Representative, on: date) -> bool:
        return (subject.end_date or date.max) > on

    def explain(self) -> list[Section]:
        return [Section(facts=facts_of(self.subject, "name", "relationship"))]

    def perform(self, typed: dict[str, Any]) -> Done:
        self.subject.end_date = self.on
        self.subject.save(update_fields=["end_date"])
        return Done(_("The change is saved."), self.subject)


class RecordDeath(Action[Customer]):
    model = Customer
    title = _("Record a death")
    lead = _("The service goes on, and letters go on paper, until the estate says what it wants.")
    deceased_date = DayField(_("Date of death"))

    @classmethod
    def fits(cls, subject: Customer, on: date) -> bool:
        return subject.kind == Customer.Kind.INDIVIDUAL and not subject.deceased_date

    def explain(self) -> list[Section]:
        return [Section(facts=[(_("Customer"), self.subject)])]

    def perform(self, typed: dict[str, Any]) -> Done:
        record_death(self.subject, **typed, on=self.on)
        return Done(_("The change is saved."), self.subject)


class RecordTampering(Action[Account]):
    model = Account
    title = _("Record tampering")
    lead = _("It is a ground for a deposit (article 8.1), and for ending the contract (article 4.9).")
    date = DayField(_("Date found"))
    details = ReasonField(_("What was found"))

    def start(self) -> dict[str, Any]:
        return {"date": self.on}

    def explain(self) -> list[Section]:
        return [about_account(self.subject)]

    def perform(self, typed: dict[str, Any]) -> Done:
        event = record_credit_event(self.subject, **{"kind": CreditEvent.Kind.TAMPERING, **typed}, on=self.on)
        return Done(_("It is on the customer's record."), event, self.subject.get_absolute_url())


class RecordCreditEvent(RecordTampering):
    title = _("Add to the credit history")
    lead = _("For grounds that the ledger cannot show, such as those from before this system.")
    right = Right.MANAGE_DEPOSITS
    kind = OneOf(_("Kind"), CreditEvent.Kind.choices)
    date = DayField(_("Date"))
    end_date = DayField(
        _("Date it ended"), required=False, help_text=_("When the protection ended, or the gas came back on.")
    )
    details = ReasonField(_("Details"))
    field_order = ["kind", "date", "end_date"]


class WithdrawCreditEvent(Action[CreditEvent]):
    model = CreditEvent
    title = _("Withdraw it")
    lead = _("It stays on record, and no longer counts as a ground.")
    right = Right.MANAGE_DEPOSITS
    reason = ReasonField()

    @classmethod
    def fits(cls, subject: CreditEvent, on: date) -> bool:
        return not subject.withdrawn_reason

    def explain(self) -> list[Section]:
        return [Section(facts=facts_of(self.subject, "kind", "date", "details"))]

    def perform(self, typed: dict[str, Any]) -> Done:
        event = self.subject
        shared = CreditEvent.objects.filter(
            account=event.account, kind=event.kind, date=event.date, withdrawn_reason=""
        )
        shared.update(withdrawn_reason=typed["reason"])
        return Done(_("The change is saved."), event)


def secret_number_field(label: Any, **options: Any) -> Line:
    return Line(label, 40, widget=forms.TextInput(attrs={"autocomplete": "off", "inputmode": "numeric"}), **options)


class RecordNumber(Action[Customer]):
    model = Customer
    title = _("Record a protected number")
    lead = _("It is encrypted, and only its last three digits are shown afterwards.")
    kind = OneOf(_("Kind"), [pair for pair in NumberKind.choices if pair[0] != NumberKind.MANDATE])
    number = secret_number_field(
        _("Number"), help_text=_("For a bank account: the institution, the transit, then the account.")
    )

    def explain(self) -> list[Section]:
        return [Section(facts=[(_("Customer"), link(self.subject))])]

    def perform(self, typed: dict[str, Any]) -> Done:
        record_number(self.subject, typed["kind"], typed["number"], by_id=self.user.pk)
        return Done(_("The number is stored."), self.subject)


class RevealNumber(Action[ProtectedNumber]):
    model = ProtectedNumber
    title = _("Reveal the number")
    lead = _(
        "Your name and your reason go on the timeline. A social insurance number is for tax purposes "
        "only (article 8.1)."
    )
    right = Right.REVEAL_NUMBERS
    in_api = False
    reason = ReasonField()

    def explain(self) -> list[Section]:
        return [Section(facts=[(_("Customer"), link(self.subject.customer))])]

    def perform(self, typed: dict[str, Any]) -> Done:
        number = reveal_number(self.subject, **typed, by_id=self.user.pk)
        return Done(self.subject.get_kind_display(), self.subject, secret=number)
