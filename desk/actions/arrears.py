"""Payment agreements, holds, and what is recorded about a notice."""

from datetime import date
from typing import Any

from django.utils.translation import gettext_lazy as _

from accounts.access import Right, rights_of
from accounts.actions import Action, Done
from accounts.models import Account
from collection import agreements, holds, notices
from collection.cases import case_of
from collection.forms import AgreementFields, agreement_terms, schedule_section, usual_terms
from collection.models import Agreement, Contact, Hold, Notice
from core import wording
from core.forms import DayField, Line, OneOf, ReasonField
from core.sections import Section, facts_of
from desk.actions.fields import about_account, about_balance
from tariffs.phrases import Phrase, Refusal


class MakeAgreement(AgreementFields, Action[Account]):
    model = Account
    title = _("Make a payment agreement")
    submit = _("Confirm the agreement")
    lead = _("It takes the place of any other, stops notices, and cancels any order to interrupt (article 9.1).")
    previews = True

    def start(self) -> dict[str, Any]:
        return usual_terms(self.subject, self.on)

    def obstacle(self) -> Refusal | None:
        return (
            None
            if agreements.to_spread(self.subject, self.on, everything=True)[0]
            else Refusal(Phrase("There is nothing to spread."))
        )

    def explain(self) -> list[Section]:
        return [about_balance(self.subject, self.on)]

    def perform(self, typed: dict[str, Any]) -> Done:
        made = agreements.make_agreement(self.subject, agreement_terms(typed), user=self.user, on=self.on)
        in_force = made.state == Agreement.State.KEPT
        return Done(
            _("The agreement is made, and its letter is in the outbox.")
            if in_force
            else _("It waits for an admin's approval."),
            made,
        )

    def consequences(self, done: Done) -> list[Section]:
        made, sections = done.result, [schedule_section(done.result)]
        if made.state == Agreement.State.PROPOSED:
            why = " ".join(map(wording.say, agreements.beyond_a_reps_limits(made)))
            sections.append(Section(_("It will wait for an admin's approval"), why))
        return sections


class OnProposal(Action[Agreement]):
    model = Agreement

    @classmethod
    def fits(cls, subject: Agreement, on: date) -> bool:
        return subject.state == Agreement.State.PROPOSED

    def obstacle(self) -> Refusal | None:
        if agreements.may_approve(self.subject, rights_of(self.user)):
            return None
        return Refusal(Phrase("These terms are beyond a rep's limits, so an admin must decide."))

    def explain(self) -> list[Section]:
        return [about_balance(self.subject.account, self.on), schedule_section(self.subject)]


class ApproveAgreement(OnProposal):
    title = _("Approve it")
    remark = ReasonField(_("Remark"), required=False)

    def perform(self, typed: dict[str, Any]) -> Done:
        agreements.decide_agreement(self.subject, approve=True, **typed, user=self.user, on=self.on)
        return Done(_("The agreement is made, and its letter is in the outbox."), self.subject)


class DeclineAgreement(OnProposal):
    title = _("Decline it")
    remark = ReasonField(_("Answer, in the customer's language"))

    def perform(self, typed: dict[str, Any]) -> Done:
        agreements.decide_agreement(self.subject, approve=False, **typed, user=self.user, on=self.on)
        return Done(_("The letter is in the outbox."), self.subject)


class PlaceHold(Action[Account]):
    model = Account
    title = _("Put collections on hold")
    lead = _(
        "No notice goes out and nobody is cut off until it ends. Late charges go on, except under "
        "insolvency protection."
    )
    kind = OneOf(_("Why"), Hold.Kind.choices)
    end_date = DayField(_("Last day"))
    reason = ReasonField(_("Details"))

    def explain(self) -> list[Section]:
        return [
            about_balance(
                self.subject, self.on, (_("Latest last day"), wording.day(holds.last_day_allowed(self.user, self.on)))
            )
        ]

    def perform(self, typed: dict[str, Any]) -> Done:
        return Done(
            _("The account is on hold."),
            holds.place_hold(Hold(account=self.subject, **typed), user=self.user, on=self.on),
        )


class LiftHold(Action[Hold]):
    model = Hold
    title = _("Lift the hold")
    right = Right.MANAGE_COLLECTIONS
    reason = ReasonField()

    @classmethod
    def fits(cls, subject: Hold, on: date) -> bool:
        return subject.end_date >= on

    def explain(self) -> list[Section]:
        return [about_account(self.subject.account, *facts_of(self.subject, "kind", "reason", "end_date"))]

    def perform(self, typed: dict[str, Any]) -> Done:
        holds.lift_hold(self.subject, **typed, on=self.on)
        return Done(_("The change is saved."), self.subject)


class OnNotice(Action[Notice]):
    model = Notice

    @classmethod
    def fits(cls, subject: Notice, on: date) -> bool:
        return not subject.withdrawn_date

    def explain(self) -> list[Section]:
        account = self.subject.account
        phones = [
            (_("Telephone"), phone) for each in account.customers() for phone in (each.phone, each.other_phone) if phone
        ]
        return [
            about_balance(account, self.on, *phones),
            Section(facts=facts_of(self.subject, "kind", "date", "amount", "pay_by", "proof")),
        ]


class RecordProof(OnNotice):
    title = _("Record its proof")
    lead = _(
        "A home's final notice needs proof of delivery. For other uses, proof of sending is enough (article 9.4.1)."
    )
    status = OneOf(_("It shows that the notice was"), [("delivered", _("Delivered")), ("sent", _("Sent"))])
    proof_date = DayField(_("Date"))
    proof = Line(_("The proof"), 140, help_text=_("Such as the carrier's tracking number, or who handed it over."))

    @classmethod
    def fits(cls, subject: Notice, on: date) -> bool:
        return super().fits(subject, on) and not subject.delivered_date

    def perform(self, typed: dict[str, Any]) -> Done:
        given = {
            "delivered": typed["status"] == "delivered",
            "proof_date": typed["proof_date"],
            "proof": typed["proof"],
        }
        notices.record_proof(self.subject, **given, on=self.on)
        return Done(_("The proof is on record."), self.subject)


class WithdrawProof(OnNotice):
    title = _("Withdraw its proof")
    lead = _("For a proof that was recorded on the wrong notice, or with the wrong date.")
    right = Right.MANAGE_COLLECTIONS
    reason = ReasonField()

    @classmethod
    def fits(cls, subject: Notice, on: date) -> bool:
        return super().fits(subject, on) and bool(subject.proof) and not subject.sequence.end_date

    def perform(self, typed: dict[str, Any]) -> Done:
        notices.withdraw_proof(self.subject, on=self.on)
        self.subject.account.notes.create(kind="note", text=typed["reason"], written_by=self.user)
        return Done(_("The proof is withdrawn."), self.subject)


class RecordContact(OnNotice):
    title = _("Record a call")
    lead = _(
        "In winter, a home that heats with gas must be reached and offered an agreement before it is cut off "
        "(article 9.4.1)."
    )
    outcome = OneOf(_("Outcome"), Contact.Outcome.choices)
    contact_date = DayField(_("Date"))
    details = ReasonField(_("Who you spoke to, and what was said"))

    @classmethod
    def fits(cls, subject: Notice, on: date) -> bool:
        return super().fits(subject, on) and subject.kind == Notice.Kind.FINAL

    def start(self) -> dict[str, Any]:
        return {"contact_date": self.on}

    def perform(self, typed: dict[str, Any]) -> Done:
        return Done(
            _("The call is on record."), notices.record_contact(self.subject, **typed, on=self.on, by_id=self.user.pk)
        )


class SendFinalNoticeAgain(Action[Account]):
    model = Account
    title = _("Send a new final notice")
    lead = _("It has its own charge and time to pay, and needs its own proof and winter call.")
    moves_money = True

    def obstacle(self) -> Refusal | None:
        return notices.obstacle_to_sending_again(case_of(self.subject.pk, self.on))

    def explain(self) -> list[Section]:
        return [about_balance(self.subject, self.on)]

    def perform(self, typed: dict[str, Any]) -> Done:
        return Done(
            _("The letter is in the outbox."),
            notices.send_final_notice_again(self.subject, on=self.on, by_id=self.user.pk),
        )
