"""Asking to start, stop or move service. Staff match the address and carry it out."""

from collections.abc import Iterator
from datetime import date
from typing import Any

from django.db import transaction
from django.utils.translation import gettext_lazy as _

from accounts.actions import Done
from accounts.forms import NEW_CUSTOMER, check_organisation, customer_from
from contracts.models import Contract
from core import wording
from core.forms import OneOf
from core.models import WorkItem
from core.once import fingerprint
from core.queries import current_tariff
from core.sections import Section
from core.throttle import count_try
from core.work import Concern, raise_work_items
from portal.actions.base import CustomerAction, InSteps
from portal.decide import close_request
from portal.models import OnlineRequest, Status
from portal.record import reading_language
from portal.service_forms import ApplicantFields, ArrivingFields, ForwardingFields, LeavingFields, to_store
from portal.visits import Visit
from tariffs.periods import ONE_DAY, months_after
from tariffs.phrases import Phrase, Refusal, check_date_within

Kind = OnlineRequest.Kind


def _wrong_dates(typed: dict[str, Any], on: date, leaving: Contract | None = None) -> Iterator[Refusal]:
    """Someone may say a little late that they have moved in, but a contract is not ended in the past (4.9.2)."""
    limits = {"start_date": (months_after(on, -1), months_after(on, 12))}
    if leaving:
        # It has an end already when the next customer called first.
        limits["end_date"] = max(on, leaving.start_date + ONE_DAY), leaving.end_date or months_after(on, 12)
    for name in limits.keys() & typed.keys():
        try:
            check_date_within(typed[name], first=limits[name][0], last=limits[name][1], field=name)
        except Refusal as refusal:
            yield refusal


def _to_start(typed: dict[str, Any]) -> Phrase:
    return Phrase("Start service at {address} on {date}.", address=typed["service_address"], date=typed["start_date"])


def _queue(asked: OnlineRequest, name: object) -> None:
    message = Phrase("{name} asks: {what}", name=str(name), what=Phrase.from_json(asked.summary))
    raise_work_items([Concern(WorkItem.Kind.ONLINE_REQUEST, message, asked.pk, asked.account_id)], on=asked.date)


def _cost_of_opening(on: date) -> Section:
    text = _(
        "Opening an account costs {fee} plus taxes, on the first bill. We may ask for a deposit first. If the address "
        "has no gas line yet, we will send you the form for a connection (article 4.1)."
    )
    fee = current_tariff().version_on(on).fees["new_account"].value
    return Section(_("What will happen"), text.format(fee=wording.money(fee)))


class AskingStaff(CustomerAction):
    submit = _("Send the request")
    found_on = "requests"

    def check(self, typed: dict[str, Any]) -> Iterator[Refusal]:
        return _wrong_dates(typed, self.on, self.subject.contract)

    def ask(self, typed: dict[str, Any], summary: Phrase) -> Done:
        done = self.done(summary, details=to_store(typed), state=Status.WAITING)
        _queue(done.result, self.subject.customer)
        return done


class StartService(ArrivingFields, AskingStaff):
    kind = Kind.START
    title = _("Add an address")
    lead = _("The new address gets its own account, and this one goes on as it is.")

    def perform(self, typed: dict[str, Any]) -> Done:
        return self.ask(typed, _to_start(typed))

    def consequences(self, done: Done) -> list[Section]:
        return [_cost_of_opening(self.on)]


class Leaving(LeavingFields, AskingStaff):
    @classmethod
    def fits(cls, subject: Visit, on: date) -> bool:
        return bool(subject.contract and subject.contract.may_be_ended(on))

    def obstacle(self) -> Refusal | None:
        if self.subject.account.online_requests.filter(kind__in=[Kind.STOP, Kind.MOVE], state=Status.WAITING).exists():
            return Refusal(Phrase("A request to leave this address is already waiting. Withdraw it to send another."))
        return None

    def explain(self) -> list[Section]:
        if not (contract := self.subject.contract) or not contract.is_written:
            return []
        text = Phrase(
            "A written contract ends on the date that it states, unless both sides agree otherwise in writing."
        )
        return [Section(text=wording.say(text), tone="warning")]


class StopService(ForwardingFields, Leaving):
    kind = Kind.STOP
    title = _("Stop service")
    field_order = ["end_date"]

    def perform(self, typed: dict[str, Any]) -> Done:
        address = self.subject.service_address
        return self.ask(typed, Phrase("End service at {address} on {date}.", address=address, date=typed["end_date"]))

    def consequences(self, done: Done) -> list[Section]:
        text = _("Service ends for everybody named on the account. Your final bill settles any budget plan.")
        return [Section(_("What will happen"), text)]


class MoveService(ArrivingFields, Leaving):
    kind = Kind.MOVE
    title = _("Move to a new address")
    steps = {"end_date": _("Leaving"), "service_address": _("Arriving")}
    field_order = ["end_date"]

    def perform(self, typed: dict[str, Any]) -> Done:
        summary = Phrase(
            "End service here on {end}, and start at {address} on {start}.",
            end=typed["end_date"],
            address=typed["service_address"],
            start=typed["start_date"],
        )
        return self.ask(typed, summary)

    def consequences(self, done: Done) -> list[Section]:
        return [_cost_of_opening(self.on)]


class WithdrawRequest(CustomerAction):
    found_on = "requests"
    title = _("Withdraw a request")
    submit = _("Withdraw my request")
    suggestible = ("request",)
    request = OneOf(_("Which request"), [])

    @classmethod
    def fits(cls, subject: Visit, on: date) -> bool:
        return subject.requests().filter(state=Status.WAITING).exists()

    def prepare(self) -> None:
        self._waiting = {str(each.pk): each for each in self.subject.requests().filter(state=Status.WAITING)}
        choices = [(key, wording.say(Phrase.from_json(each.summary))) for key, each in self._waiting.items()]
        self.fields["request"] = OneOf(_("Which request"), choices)

    def start(self) -> dict[str, Any]:
        return {"request": next(iter(self._waiting))} if len(self._waiting) == 1 else {}

    def perform(self, typed: dict[str, Any]) -> Done:
        asked = self._waiting[typed["request"]]
        close_request(asked, Status.WITHDRAWN, by_id=self.user.pk)
        return Done(_("Your request is withdrawn."), asked, asked.status_address)


class BecomeCustomer(ApplicantFields, ArrivingFields, InSteps[str]):
    """Needs no sign-in (4.1.1.1). Its subject is the caller's network address."""

    title = _("Start service")
    submit = _("Send the request")
    steps = {"service_address": _("The address"), "kind": _("About you"), "phone": _("How to reach you")}
    sometimes_required = ("business_name", "contact_person", "last_address")
    field_order = [
        *ArrivingFields.base_fields,
        *("reading", "kind", "given_name", "name", "birth_date", "business_name", "contact_person", "last_address"),
        *("other_accounts", "phone", "other_phone", "email", "fax", "billing_address", "language"),
    ]

    def prepare(self) -> None:
        self._key = "rehearsal"
        self.fields["kind"].label = _("You are")
        self.fields["last_address"].help_text = _(
            "Without your full name, date of birth and last address, we may ask for a deposit."
        )

    def start(self) -> dict[str, Any]:
        return NEW_CUSTOMER | {"language": reading_language()}

    def check(self, typed: dict[str, Any]) -> Iterator[Refusal]:
        yield from _wrong_dates(typed, self.on)
        try:
            check_organisation(customer_from(dict.fromkeys(self.base_fields, "") | typed, self.on))
        except Refusal as refusal:
            yield refusal

    def carry_out(self, *, key: str, request: object, **options: Any) -> tuple[dict[str, Any], str]:
        """With no user to remember the key for, the request's own key makes a repeat count once."""
        count_try("become-customer", self.subject, most_an_hour=10)
        self._key = fingerprint([key, request])
        with transaction.atomic():
            done = self._checked_and_done()
        answer = {"message": str(done.message), "model": OnlineRequest._meta.label, "id": done.result.pk}
        return answer | {"address": done.address}, ""

    def perform(self, typed: dict[str, Any]) -> Done:
        applicant = customer_from(typed, self.on)
        facts = {"kind": Kind.START, "date": self.on, "language": typed["language"], "state": Status.WAITING}
        asked, is_new = OnlineRequest.objects.get_or_create(
            key=self._key, defaults=facts | {"summary": _to_start(typed).to_json(), "details": to_store(typed)}
        )
        if is_new:
            _queue(asked, applicant)
        return Done(_("We have received your request."), asked, asked.status_address)

    def consequences(self, done: Done) -> list[Section]:
        return [_cost_of_opening(self.on)]
