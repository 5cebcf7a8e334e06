"""Moving out, moving across town, putting a mistaken move right, and amending a contract."""

from datetime import date
from typing import Any

from django import forms
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from accounts.actions import Action, Done
from accounts.post import lock_accounts
from billing.cycles import billed_through
from billing.large_contracts import variable_daily_volume
from contracts.amend import amend_contract
from contracts.models import Channel, Contract, EndReason, Origin, RequestState, ServiceRequest, Use
from core import wording
from core.forms import DayField, Line, OneOf, ReasonField, Tick, YesNoField, dial_field, values_of
from core.sections import Section, facts_of, link
from desk import moves
from desk.actions.fields import (
    KNOWN_USES,
    TermsFields,
    about_account,
    ask_for_readings,
    readings_from,
    terms_from,
    terms_shown,
)
from metering.addresses import one_metering_point

_STAFF_REASONS = [
    (reason.value, reason.label) for reason in EndReason if reason not in (EndReason.REPLACED, EndReason.UNDONE)
]
_MOVES = [("in", _("The move in")), ("out", _("The move out"))]
_ESTIMATED_IF_EMPTY = _("Leave it empty, and it is estimated now and corrected later.")


class OnContract(Action[Contract]):
    model = Contract

    @classmethod
    def fits(cls, subject: Contract, on: date) -> bool:
        return subject.end_date is None

    def explain(self) -> list[Section]:
        contract, billed = self.subject, billed_through(self.subject)
        facts = [
            (_("Service address"), link(contract.metering_point)),
            *facts_of(contract, "start_date", "end_date", "term_end_date"),
        ]
        return [about_account(contract.account, *facts, (_("Billed up to"), wording.day(billed) if billed else "—"))]


class Leaving(OnContract):
    moves_money = True
    end_date = DayField(_("Date service ends"))
    reading = dial_field(_("Final reading"), required=False, help_text=_ESTIMATED_IF_EMPTY)
    in_writing = Tick(
        _("We have it in writing"),
        help_text=_("Needed from 1 December to 1 March, and for a written contract (article 4.9)."),
    )

    @classmethod
    def fits(cls, subject: Contract, on: date) -> bool:
        return subject.may_be_ended(on)

    def prepare(self) -> None:
        ask_for_readings(self, self.subject.metering_point)

    def start(self) -> dict[str, Any]:
        return {"end_date": self.on, "reason": EndReason.CUSTOMER}


class MoveOut(Leaving):
    title = _("Move out")
    submit = _("End the contract")
    lead = _("With a reading, the final bill is issued now. Without one, it follows three business days after the end.")
    reason = OneOf(_("Why it ends"), _STAFF_REASONS)
    forwarding_address = Line(_("Forwarding address"), 300, required=False)
    seal = Tick(_("Turn the gas off and seal the meter"))
    field_order = ["end_date", "reading", "reason"]

    def perform(self, typed: dict[str, Any]) -> Done:
        details = {name: typed[name] for name in ("end_date", "reason", "in_writing", "forwarding_address", "seal")}
        moves.move_out(
            self.subject, readings_from(typed, self.subject.metering_point), **details, on=self.on, by_id=self.user.pk
        )
        return Done(_("The move out is recorded."), self.subject)


class MoveAcrossTown(Leaving):
    title = _("Move across town")
    submit = _("Make the move")
    lead = _("This contract ends. The same customers get a new account at the new address, with its opening charge.")
    headings = {"end_date": _("Leaving"), "destination": _("Arriving")}
    destination = Line(
        _("New address, or its meter's number"), 300, help_text=_("Enough of it to match one connected address.")
    )
    start_date = DayField(_("Date service is wanted"))
    opening_reading = dial_field(_("Opening reading"), required=False, help_text=_ESTIMATED_IF_EMPTY)
    use = OneOf(_("Use"), KNOWN_USES)
    heating = YesNoField(_("Heats with gas"))
    channel = forms.ChoiceField(label=_("It came by"), choices=Channel.choices)

    def prepare(self) -> None:
        super().prepare()
        self.fields["destination"].widget.attrs["data-suggest"] = reverse("address_suggestions")

    def start(self) -> dict[str, Any]:
        return {"end_date": self.on, "start_date": self.on, "use": self.subject.use, "channel": Channel.TELEPHONE}

    def perform(self, typed: dict[str, Any]) -> Done:
        asked = {name: typed[name] for name in ("start_date", "use", "heating", "channel")}
        point = one_metering_point(typed["destination"], field="destination")
        request = moves.move_across_town(
            self.subject,
            readings_from(typed, self.subject.metering_point),
            ServiceRequest(metering_point=point, reading=typed["opening_reading"], **asked),
            end_date=typed["end_date"],
            in_writing=typed["in_writing"],
            on=self.on,
            by_id=self.user.pk,
        )
        if request.state == RequestState.ACCEPTED:
            return Done(
                _("The move is recorded. This is the new account."), request, request.account.get_absolute_url()
            )
        return Done(_("The move out is recorded. The request at the new address must wait."), request)


class CorrectingMove(OnContract):
    moves_money = True
    which = OneOf(_("Which move"), _MOVES)
    reason = ReasonField()

    @classmethod
    def fits(cls, subject: Contract, on: date) -> bool:
        return subject.end_reason != EndReason.UNDONE and (
            subject.origin != Origin.LOADED or subject.end_date is not None
        )

    def prepare(self) -> None:
        # A loaded contract's start is where this system's records begin, not a move.
        moved = {"in": self.subject.origin != Origin.LOADED, "out": self.subject.end_date is not None}
        self.fields["which"] = OneOf(_("Which move"), [choice for choice in _MOVES if moved[choice[0]]])

    def start(self) -> dict[str, Any]:
        return {"which": "out" if self.subject.end_date else "in"}


class RedateMove(CorrectingMove):
    title = _("Redate a move")
    lead = _("Whoever left or arrived on the same day moves with it. Bills that no longer fit are replaced now.")
    new_date = DayField(_("The right date"))
    move_reading = Tick(_("The move's reading was taken on the right date too"))
    in_writing = Tick(_("We have it in writing"))
    field_order = ["which", "new_date", "move_reading", "in_writing"]

    def perform(self, typed: dict[str, Any]) -> Done:
        at_start = typed.pop("which") == "in"
        moves.redate(self.subject, at_start=at_start, **typed, on=self.on, by_id=self.user.pk)
        return Done(_("The move is redated."), self.subject)


class UndoMove(CorrectingMove):
    title = _("Undo a move")
    lead = _(
        "Undoing a move in cancels its bills and charges, and restores any contract that it displaced. Undoing a move "
        "out replaces the final bill."
    )

    def perform(self, typed: dict[str, Any]) -> Done:
        moves.undo(
            self.subject, at_start=typed["which"] == "in", reason=typed["reason"], on=self.on, by_id=self.user.pk
        )
        return Done(_("The move is undone."), self.subject)


class AmendContract(TermsFields, OnContract):
    title = _("Amend the contract")
    submit = _("Save")
    lead = _("A period that straddles new terms is split by days.")
    edits = True
    use = OneOf(_("Use"), Use.choices)
    heating = YesNoField(_("Heats with gas"), may_be_unknown=True)
    effective_date = DayField(_("New terms start on"))
    term_end_date = DayField(_("End of the term"), required=False, help_text=_("For a written contract."))
    in_writing = Tick(_("We have it in writing"))
    field_order = ["effective_date"]

    @classmethod
    def fits(cls, subject: Contract, on: date) -> bool:
        return subject.end_reason != EndReason.UNDONE

    def start(self) -> dict[str, Any]:
        contract = self.subject
        terms = contract.terms_on(date.max)
        effective_date = max(billed_through(contract) or contract.start_date, terms.effective_date)
        heating = "unknown" if contract.heating is None else contract.heating
        return (
            terms_shown(terms)
            | values_of(contract, ["use", "term_end_date"])
            | {"effective_date": effective_date, "heating": heating}
        )

    def perform(self, typed: dict[str, Any]) -> Done:
        lock_accounts([self.subject.account_id])
        details = {name: typed[name] for name in ("effective_date", "use", "heating", "in_writing", "term_end_date")}
        amend_contract(
            self.subject,
            terms_from(typed),
            **details,
            billed_through=billed_through(self.subject),
            variable_daily_m3=variable_daily_volume(self.subject),
        )
        return Done(_("The contract is amended."), self.subject)
