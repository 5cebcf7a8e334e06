"""Taking a service request, and deciding it."""

from datetime import date
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from accounts.actions import Action, Done
from accounts.forms import NEW_CUSTOMER, CustomerFields, check_organisation, customer_from
from contracts.customer_changes import check_paperless
from contracts.models import Channel, RequestState, Service, ServiceRequest
from contracts.requests.conditions import (
    agreed_start,
    connection_of,
    debtors_at_address,
    record_signature,
    wait_on_arrears,
)
from contracts.requests.decide import can_be_withdrawn, decline_request, obstacle_to_accepting
from contracts.requests.take import change_request, possible_matches, recognise, take_request, unconnected_point
from contracts.seals import reconnection_fee, reconnection_fee_applies
from core import wording
from core.forms import DayField, Line, MoneyField, OneOf, ReasonField, Tick, dial_field, values_of
from core.sections import Section, link
from desk import moves
from desk.actions.fields import TermsFields, terms_from, terms_shown
from desk.explanations import about_address, what_acceptance_does
from metering.models import MeteringPoint
from tariffs.phrases import Phrase, Refusal

_HEADINGS = {"channel": _("The request"), "kind": _("The customer"), "use": _("The gas"), "billing_address": _("Mail")}


class RequestFields(TermsFields):
    channel = forms.ChoiceField(label=_("It came by"), choices=Channel.choices)
    start_date = DayField(_("Date service is wanted"))
    reading = dial_field(_("Reading that the customer gives"), required=False)
    other_accounts = Line(_("Other active accounts with us"), 200, required=False)


def _filled(request: ServiceRequest, typed: dict[str, Any]) -> ServiceRequest:
    for name, value in (
        {name: typed.get(name) for name in RequestFields.base_fields} | terms_from(typed)._asdict()
    ).items():
        setattr(request, name, value)
    return request


class NewRequest(CustomerFields, RequestFields, Action[Any]):
    submit = _("Save and check the request")
    lead = _("Next you will see what acceptance waits on, and what it will do.")
    headings = _HEADINGS
    billing_address = Line(_("Billing address, if not the service address"), 300, required=False)
    paperless = Tick(_("The customer asks for letters by e-mail"))
    field_order = [
        *("channel", "service_address", "owner_authority", "start_date", "reading"),
        *CustomerFields.base_fields,
        "other_accounts",
        *TermsFields.base_fields,
    ]

    def start(self) -> dict[str, Any]:
        return {**NEW_CUSTOMER, "channel": Channel.TELEPHONE, "start_date": self.on, "service": Service.SALES}

    def take(self, typed: dict[str, Any], point: MeteringPoint) -> Done:
        customer = customer_from(typed, self.on)
        check_organisation(customer)
        check_paperless(typed["paperless"], customer)
        mail = {"billing_address": typed["billing_address"], "paperless": typed["paperless"]}
        request = take_request(_filled(ServiceRequest(metering_point=point), typed), [customer], **mail, on=self.on)
        return Done(_("The request is saved."), request)


class MoveIn(NewRequest):
    model = MeteringPoint
    title = _("Move someone in")

    def obstacle(self) -> Refusal | None:
        return (
            None
            if self.subject.meters_in_place()
            else Refusal(Phrase("This address is not connected."), article="4.1.1.2")
        )

    def explain(self) -> list[Section]:
        return [about_address(self.subject, self.on)]

    def perform(self, typed: dict[str, Any]) -> Done:
        return self.take(typed, self.subject)


class RequestConnection(NewRequest):
    title = _("Request a new connection")
    service_address = Line(_("Address to connect"), 300)
    owner_authority = Tick(
        _("The applicant owns the property, or declares having the owner's authority (article 4.1.1.2)"), required=True
    )

    def prepare(self) -> None:
        del self.fields["reading"]

    def start(self) -> dict[str, Any]:
        return super().start() | {"channel": Channel.FORM}

    def perform(self, typed: dict[str, Any]) -> Done:
        return self.take(typed, unconnected_point(typed["service_address"]))


class OnOpenRequest(Action[ServiceRequest]):
    model = ServiceRequest

    @classmethod
    def fits(cls, subject: ServiceRequest, on: date) -> bool:
        return subject.state == RequestState.OPEN


class EditRequest(RequestFields, OnOpenRequest):
    title = _("Edit the request")
    submit = _("Save")
    edits = True
    waits_on_deposit = Tick(_("Acceptance waits until the deposit is paid"))
    field_order = ["channel", "start_date", "reading", "other_accounts"]

    def start(self) -> dict[str, Any]:
        return values_of(self.subject, [name for name in self.fields if name != "fuels_vehicles"]) | terms_shown(
            self.subject
        )

    def explain(self) -> list[Section]:
        return [Section(facts=[(_("Service address"), link(self.subject.metering_point))])]

    def perform(self, typed: dict[str, Any]) -> Done:
        self.subject.waits_on_deposit = typed["waits_on_deposit"]
        change_request(_filled(self.subject, typed), on=self.on)
        return Done(_("The change is saved."), self.subject)


class RecogniseCustomer(OnOpenRequest):
    title = _("It is the same customer")
    lead = _("Their record takes the details just given, and brings its history to this request.")
    customer = OneOf(_("The applicant is"), [])

    def prepare(self) -> None:
        self._matches = {str(each.pk): each for each in possible_matches(self.subject.account.customers()[0])}
        described = {
            key: " · ".join(filter(None, [str(each), each.phone, each.email])) for key, each in self._matches.items()
        }
        self.fields["customer"] = OneOf(self.fields["customer"].label, list(described.items()))

    def obstacle(self) -> Refusal | None:
        return None if self._matches else Refusal(Phrase("No other customer looks like this applicant."))

    def perform(self, typed: dict[str, Any]) -> Done:
        recognise(self.subject, self._matches[typed["customer"]])
        return Done(_("The request is now under the existing customer."), self.subject)


class WaitOnArrears(OnOpenRequest):
    title = _("Wait on arrears")
    lead = _(
        "A newcomer never answers for the last customer's debt. It counts only if that customer is staying "
        "(article 4.1.2)."
    )
    debtor = OneOf(_("Whose arrears"), [], required=False)
    debtor_stays = Tick(_("That customer will go on living or working at this address"))

    def prepare(self) -> None:
        owing = debtors_at_address(self.subject, self.on)
        self._debtors = {account.number: account for account in owing}
        choices = [
            (account.number, f"{account} · {account.customers()[0]} · {wording.money(owed)}")
            for account, owed in owing.items()
        ]
        self.fields["debtor"] = OneOf(
            self.fields["debtor"].label, [*choices, ("", _("Nobody's: stop waiting"))], required=False
        )

    def obstacle(self) -> Refusal | None:
        if self._debtors or self.subject.debtor:
            return None
        return Refusal(Phrase("Nobody who has had a contract at this address is in arrears."), article="4.1.2")

    def perform(self, typed: dict[str, Any]) -> Done:
        wait_on_arrears(
            self.subject, self._debtors.get(typed["debtor"]), debtor_stays=typed["debtor_stays"], on=self.on
        )
        return Done(_("The change is saved."), self.subject)


class RecordSignature(OnOpenRequest):
    title = _("Record the signed contract")
    signed_date = DayField(_("Date signed"))
    term_end_date = DayField(
        _("End of the term"), help_text=_("At least 12 months, except on Rates 8 and 9 (article 11.1.3).")
    )

    def start(self) -> dict[str, Any]:
        return {"signed_date": self.on}

    def explain(self) -> list[Section]:
        return [Section(facts=[(_("Start of service"), wording.day(agreed_start(self.subject, self.on)))])]

    def perform(self, typed: dict[str, Any]) -> Done:
        record_signature(self.subject, **typed, on=self.on)
        return Done(_("The change is saved."), self.subject)


class AcceptRequest(OnOpenRequest):
    title = _("Accept the request")
    moves_money = True
    reconnection_cost = MoneyField(_("Estimated cost of reconnecting"), required=False)

    def prepare(self) -> None:
        request = self.subject
        if not reconnection_fee_applies(request.metering_point, request.account_id) or reconnection_fee(
            request.rate, self.on
        ):
            del self.fields["reconnection_cost"]

    def obstacle(self) -> Refusal | None:
        return obstacle_to_accepting(self.subject, self.on)

    def explain(self) -> list[Section]:
        return [what_acceptance_does(self.subject, self.on)]

    def perform(self, typed: dict[str, Any]) -> Done:
        contract = moves.accept(self.subject, **typed, on=self.on, by_id=self.user.pk)
        return Done(_("The contract is formed, and its confirmation is in the outbox."), contract)


class DeclineRequest(OnOpenRequest):
    title = _("Decline the request")
    reason = ReasonField(help_text=_("The applicant is sent this, as you write it."))

    def perform(self, typed: dict[str, Any]) -> Done:
        decline_request(self.subject, **typed, on=self.on, by_id=self.user.pk)
        return Done(_("The request is closed."), self.subject)


class WithdrawRequest(Action[ServiceRequest]):
    model = ServiceRequest
    title = _("The applicant withdraws")
    moves_money = True
    reason = ReasonField()
    cost_of_work = MoneyField(
        _("Actual cost of the work already done"),
        required=False,
        help_text=_("It is billed at once. The opening charge and any contribution are cancelled (article 4.3.1)."),
    )

    @classmethod
    def fits(cls, subject: ServiceRequest, on: date) -> bool:
        return can_be_withdrawn(subject)

    def prepare(self) -> None:
        if not connection_of(self.subject):
            del self.fields["cost_of_work"]

    def explain(self) -> list[Section]:
        return [Section(facts=[(_("Service address"), link(self.subject.metering_point))])]

    def perform(self, typed: dict[str, Any]) -> Done:
        moves.withdraw(self.subject, **typed, on=self.on, by_id=self.user.pk)
        return Done(_("The request is closed."), self.subject)
