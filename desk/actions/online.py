"""What staff do about the portal: its requests, its sign-ins, and seeing what a customer sees."""

from datetime import date
from typing import Any

from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from accounts.actions import Action, Done
from accounts.forms import customer_from
from accounts.models import Account
from contracts.amend import default_rate
from contracts.models import Channel, Contract, ServiceRequest
from contracts.requests.take import take_request
from core.forms import DayField, Line, OneOf, ReasonField, Tick
from core.sections import Section, facts_of
from desk import moves
from desk.actions.fields import about_account
from metering.addresses import one_metering_point
from portal import decide, sign_up
from portal.models import Access, OnlineRequest, Status, Viewing
from portal.service_forms import answers_of, shown_answers
from tariffs.phrases import Phrase, Refusal

Kind = OnlineRequest.Kind


class OnWaitingRequest(Action[OnlineRequest]):
    model = OnlineRequest

    @classmethod
    def fits(cls, subject: OnlineRequest, on: date) -> bool:
        return subject.state == Status.WAITING

    def explain(self) -> list[Section]:
        asked = self.subject
        answers = Section(asked.get_kind_display(), facts=shown_answers(asked))
        return [answers, *([about_account(asked.account)] if asked.account else [])]


class CarryOutOnlineRequest(OnWaitingRequest):
    title = _("Carry it out")
    lead = _("A start becomes a service request. A stop or a move ends the contract, and counts as made in writing.")
    moves_money = True
    end_date = DayField(_("Date service ends"))
    in_writing = Tick(_("We agree in writing to end the written contract early"))
    seal = Tick(_("Turn the gas off and seal the meter"))
    destination = Line(
        _("New address, or its meter's number"), 300, help_text=_("Enough of it to match one connected address.")
    )
    start_date = DayField(_("Date service is wanted"))

    def prepare(self) -> None:
        asked = self.subject
        self._answers = answers_of(asked)
        self._leaving = asked.account.contracts.real().last() if asked.account and asked.kind != Kind.START else None
        self.fields["destination"].widget.attrs["data-suggest"] = reverse("address_suggestions")
        arrives = asked.kind != Kind.STOP
        wanted = {
            "end_date": self._leaving,
            "in_writing": self._leaving and self._leaving.is_written,
            "seal": not arrives,
            "destination": arrives,
            "start_date": arrives,
        }
        self.fields = {name: field for name, field in self.fields.items() if wanted[name]}

    def start(self) -> dict[str, Any]:
        return self._answers | {"destination": self._answers.get("service_address")}

    def obstacle(self) -> Refusal | None:
        holder = self.subject.holder
        if holder and holder.end_date:
            return Refusal(Phrase("{name} is no longer named on this account.", name=str(holder.customer)))
        if self.subject.kind != Kind.START and not (self._leaving and self._leaving.may_be_ended(self.on)):
            return Refusal(Phrase("This account's contract has already been ended."))
        return None

    def perform(self, typed: dict[str, Any]) -> Done:
        asked = self.subject
        decide.close_request(asked, Status.DONE, by_id=self.user.pk)
        if self._leaving and asked.kind == Kind.STOP:
            forwarding = self._answers["forwarding_address"]
            ending = self._ending(self._leaving, typed)
            moves.move_out(self._leaving, forwarding_address=forwarding, seal=typed["seal"], **ending)
            return Done(_("The move out is recorded."), self._leaving)
        taken = self._arrive(typed)
        decide.follow_request(asked, taken, on=self.on)
        return Done(_("The request is saved."), taken)

    def _ending(self, contract: Contract, typed: dict[str, Any]) -> dict[str, Any]:
        in_writing = typed["in_writing"] if contract.is_written else True
        return {"end_date": typed["end_date"], "in_writing": in_writing, "on": self.on, "by_id": self.user.pk}

    def _arrive(self, typed: dict[str, Any]) -> ServiceRequest:
        answers, holder = self._answers, self.subject.holder
        request = ServiceRequest(
            metering_point=one_metering_point(typed["destination"], field="destination"),
            channel=Channel.WEB,
            start_date=typed["start_date"],
            rate=default_rate(answers["use"]),
            **{name: answers[name] for name in ("use", "heating", "reading", "other_accounts") if name in answers},
        )
        if self._leaving:
            return moves.move_across_town(self._leaving, [], request, **self._ending(self._leaving, typed))
        if holder:
            request.other_accounts = holder.account.number
            return take_request(request, [holder.customer], billing_address=holder.account.billing_address, on=self.on)
        applicant = customer_from(answers, self.on)
        return take_request(request, [applicant], billing_address=answers["billing_address"], on=self.on)


class DeclineOnlineRequest(OnWaitingRequest):
    title = _("Decline it")
    lead = _("Also for an address that is not connected, which needs the signed form (article 4.1.1.2).")
    answer = ReasonField(_("Answer, in the customer's language"))

    def explain(self) -> list[Section]:
        return [Section(facts=facts_of(self.subject, "language")), *super().explain()]

    def perform(self, typed: dict[str, Any]) -> Done:
        decide.decline_request(self.subject, **typed, on=self.on, by_id=self.user.pk)
        return Done(_("The letter is in the outbox."), self.subject)


class ViewAsCustomer(Action[Account]):
    model = Account
    title = _("See what the customer sees")
    submit = _("Open the portal")
    lead = _("You can look for 30 minutes, and change nothing. It goes on the account's timeline.")
    in_api = False
    holder = OneOf(_("As"), [])
    reason = Line(_("Reason"), 200)

    def prepare(self) -> None:
        self._holders = {str(each.pk): each for each in self.subject.holders.filter(end_date=None)}
        self.fields["holder"] = OneOf(_("As"), [(key, str(each.customer)) for key, each in self._holders.items()])

    def start(self) -> dict[str, Any]:
        return {"holder": next(iter(self._holders))}

    def perform(self, typed: dict[str, Any]) -> Done:
        viewing = Viewing.objects.create(
            holder=self._holders[typed["holder"]], user=self.user, reason=typed["reason"], opened_at=timezone.now()
        )
        return Done(_("It is on the timeline."), viewing)


class SendSignUpCode(Action[Account]):
    model = Account
    title = _("Mail the sign-up code")
    lead = _("It goes on paper, to the billing address. Never read it out on the telephone.")
    renew = Tick(_("Make a new code, so that the one on earlier bills stops working"))

    def explain(self) -> list[Section]:
        return [about_account(self.subject, *facts_of(self.subject, "billing_address"))]

    def perform(self, typed: dict[str, Any]) -> Done:
        letter = sign_up.send_code(self.subject, **typed, on=self.on, by_id=self.user.pk)
        return Done(_("The letter is in the outbox."), letter, self.subject.get_absolute_url())


class EndOnlineAccess(Action[Access]):
    model = Access
    title = _("End online access")
    lead = _("That sign-in loses this account at once. The next bill has a new sign-up code.")
    reason = ReasonField()

    @classmethod
    def fits(cls, subject: Access, on: date) -> bool:
        return not subject.end_date

    def explain(self) -> list[Section]:
        holder = self.subject.holder
        return [about_account(holder.account, (_("Customer"), holder.customer), (_("E-mail"), self.subject))]

    def perform(self, typed: dict[str, Any]) -> Done:
        sign_up.end_access(self.subject, **typed, on=self.on)
        return Done(_("The change is saved."), self.subject)
