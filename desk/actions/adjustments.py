"""Credits, charges, refunds and write-offs, and their approval."""

from datetime import date
from typing import Any, ClassVar

from django import forms
from django.utils.translation import gettext_lazy as _

from accounts.access import Right, rights_of
from accounts.actions import Action, Done
from accounts.charges import CHARGE_KINDS
from accounts.models import Account
from accounts.queries import standing_of
from billing.models import Adjustment
from billing.payments import adjust
from core import wording
from core.forms import Line, MoneyField, OneOf, ReasonField
from core.sections import Section, facts_of
from desk.actions.fields import A_CENT, about_balance
from pipelines.models import Shipper
from pipelines.queries import not_ended, security_held
from tariffs.phrases import Phrase, Refusal

Kind = Adjustment.Kind


def adjustment_facts(adjustment: Adjustment) -> list[tuple[Any, Any]]:
    facts: list[tuple[Any, Any]] = [(_("Kind"), adjustment.get_kind_display())]
    if adjustment.code:
        facts.append((_("What it is for"), CHARGE_KINDS[adjustment.code].label))
    if adjustment.gst or adjustment.qst:
        facts += facts_of(adjustment, "amount", "gst", "qst")
    return [*facts, (_("Change to the balance"), wording.money(adjustment.total))]


class Adjusting(Action[Account]):
    model = Account
    moves_money = previews = True
    fixed_kind: ClassVar[str] = ""
    amount = MoneyField(_("Amount"), min_value=A_CENT)
    reason = ReasonField()

    def explain(self) -> list[Section]:
        return [about_balance(self.subject, self.on)]

    def obstacle(self) -> Refusal | None:
        return adjust.obstacle_to(self.fixed_kind, self.subject, A_CENT, self.on)

    def perform(self, typed: dict[str, Any]) -> Done:
        kind, code = self.fixed_kind or typed["kind"], typed.get("code", "")
        adjustment = adjust.priced(self.subject.pk, kind, typed["amount"], code=code, tax_date=self.on)
        adjustment.reason, adjustment.reference = typed["reason"], typed.get("reference", "")
        adjust.ask_for_adjustment(adjustment, user=self.user, on=self.on)
        return Done(_("It is posted.") if adjustment.entry_id else _("It waits for an admin's approval."), adjustment)

    def consequences(self, done: Done) -> list[Section]:
        adjustment, balance = done.result, standing_of(self.subject.pk, self.on).balance
        after = balance if adjustment.entry_id else balance + adjustment.total
        text = "" if adjustment.entry_id else _("It needs a second person, so it will wait for an admin's approval.")
        return [
            Section(text=text, facts=[*adjustment_facts(adjustment), (_("Balance afterwards"), wording.money(after))])
        ]


class AdjustBalance(Adjusting):
    title = _("Adjust the balance")
    submit = _("Post the adjustment")
    lead = _("For a wrong reading, factor or rate, correct that instead, so that the bills are right too.")
    kind = OneOf(_("Kind"), [(Kind.CREDIT.value, Kind.CREDIT.label), (Kind.CHARGE.value, Kind.CHARGE.label)])
    code = forms.ChoiceField(
        label=_("What it is for"), choices=[(code, CHARGE_KINDS[code].label) for code in adjust.ADJUSTABLE]
    )
    amount = MoneyField(_("Amount before taxes"), min_value=A_CENT)
    field_order = ["kind", "code"]


class RefundCredit(Adjusting):
    for_shippers = True
    title = _("Refund the credit")
    fixed_kind = Kind.REFUND
    reference = Line(_("Cheque number"), 140, required=False, help_text=_("Whoever approves it can enter this."))
    field_order = ["amount", "reference"]

    def prepare(self) -> None:
        if Right.MANAGE_MONEY not in rights_of(self.user):
            del self.fields["reference"]

    def start(self) -> dict[str, Any]:
        return {"amount": adjust.refundable(self.subject, self.on)}


class WriteOff(Adjusting):
    for_shippers = True
    title = _("Write the debt off")
    lead = _("It leaves the receivables, and stays on the customer's record. A later payment recovers it.")
    fixed_kind = Kind.WRITE_OFF

    def obstacle(self) -> Refusal | None:
        shipper = Shipper.objects.filter(account=self.subject).first()
        if shipper and not_ended(shipper.agreements.all(), self.on).exists():
            return Refusal(Phrase("Only an account whose service has ended can be written off."))
        if shipper and security_held(shipper, self.on):
            return Refusal(Phrase("Apply the security first."))
        return super().obstacle()

    def start(self) -> dict[str, Any]:
        return {"amount": standing_of(self.subject.pk, self.on).overdue}


class Deciding(Action[Adjustment]):
    model = Adjustment
    right = Right.MANAGE_MONEY
    moves_money = True

    @classmethod
    def fits(cls, subject: Adjustment, on: date) -> bool:
        return subject.state == Adjustment.State.WAITING

    def explain(self) -> list[Section]:
        asked = Section(facts=[*adjustment_facts(self.subject), *facts_of(self.subject, "reason", "asked_by")])
        return [asked, about_balance(self.subject.account, self.on)]


class ApproveAdjustment(Deciding):
    title = _("Approve it")
    reference = Line(_("Cheque number"), 140, required=False)
    remark = ReasonField(_("Remark"), required=False)

    def prepare(self) -> None:
        if self.subject.kind != Kind.REFUND:
            del self.fields["reference"]

    def start(self) -> dict[str, Any]:
        return {"reference": self.subject.reference}

    def obstacle(self) -> Refusal | None:
        if self.subject.asked_by == self.user:
            return Refusal(Phrase("You asked for this, so someone else must approve it."))
        return None

    def perform(self, typed: dict[str, Any]) -> Done:
        adjust.decide_adjustment(self.subject, approve=True, **typed, user=self.user, on=self.on)
        return Done(_("It is posted."), self.subject)


class DeclineAdjustment(Deciding):
    title = _("Decline it")
    remark = ReasonField()

    def perform(self, typed: dict[str, Any]) -> Done:
        adjust.decide_adjustment(self.subject, approve=False, **typed, user=self.user, on=self.on)
        return Done(_("The change is saved."), self.subject)
