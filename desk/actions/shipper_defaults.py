"""A shipper's default, from its notice to its cure or to termination."""

from datetime import date
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from accounts.access import Right
from accounts.actions import Action, Done
from billing.models import Bill
from core.forms import DayField, Line, OneOf, ReasonField
from core.sections import Section, facts_of
from desk.actions.fields import about_balance
from desk.actions.pipelines import SAVED, label_of
from desk.actions.shipper_money import OnShippersMoney, bill_to_come
from pipelines import defaults
from pipelines.models import Default
from pipelines.queries import not_ended
from tariffs.phrases import Refusal


class ServeDefaultNotice(OnShippersMoney):
    title = _("Serve a default notice")
    lead = _("The days to remedy it count from when the shipper receives it.")
    kind = OneOf(_("Kind"), Default.Kind.choices)
    description = ReasonField(_("Description"), required=False, help_text=_("The shipper is sent these words."))

    def explain(self) -> list[Section]:
        return [about_balance(self.subject.account, self.on)]

    def perform(self, typed: dict[str, Any]) -> Done:
        default = defaults.serve_default_notice(Default(shipper=self.subject, **typed), on=self.on, by_id=self.user.pk)
        return Done(_("The notice is sent."), default)


class OnDefault(Action[Default]):
    model = Default
    right = Right.MANAGE_SHIPPERS

    @classmethod
    def fits(cls, subject: Default, on: date) -> bool:
        return not subject.cured_date

    def explain(self) -> list[Section]:
        facts = facts_of(self.subject, "kind", "amount", "served_date", "received_date")
        return [about_balance(self.subject.shipper.account, self.on, *facts)]


class RecordDefaultReceipt(OnDefault):
    title = _("Record its receipt")
    lead = _("An e-mail sent in business hours is received that day, and a courier's letter the next.")
    right = Right.SERVE_CUSTOMERS
    received_date = DayField(label_of(Default, "received_date"))
    proof = Line(label_of(Default, "proof"), 300)

    def perform(self, typed: dict[str, Any]) -> Done:
        defaults.record_receipt(self.subject, **typed, on=self.on)
        return Done(SAVED, self.subject)


class ActingOnDefault(OnDefault):
    agreement = forms.ChoiceField(label=_("Agreement"), required=False)
    reason = ReasonField()

    def prepare(self) -> None:
        field: Any = self.fields["agreement"]
        field.choices = [
            ("", _("All")),
            *not_ended(self.subject.shipper.agreements.all(), self.on).values_list("number", "number"),
        ]


class SuspendService(ActingOnDefault):
    title = _("Suspend service")
    lead = _("Its charges go on. The suspension ends by itself when the default is remedied.")

    def obstacle(self) -> Refusal | None:
        return defaults.obstacle(self.subject, self.on, to_terminate=False)

    def perform(self, typed: dict[str, Any]) -> Done:
        defaults.suspend(self.subject, typed["agreement"], reason=typed["reason"], on=self.on, by_id=self.user.pk)
        return Done(_("Service is suspended."), self.subject)


class TerminateService(ActingOnDefault):
    title = _("Terminate service")
    lead = _("This cannot be undone. All future demand charges fall due today, as liquidated damages.")
    previews = moves_money = True
    _damages: Bill | None = None

    def obstacle(self) -> Refusal | None:
        return defaults.obstacle(self.subject, self.on, to_terminate=True)

    def perform(self, typed: dict[str, Any]) -> Done:
        self._damages = defaults.terminate(
            self.subject, typed["agreement"], reason=typed["reason"], on=self.on, by_id=self.user.pk
        )
        return Done(_("Service is terminated."), self.subject)

    def consequences(self, done: Done) -> list[Section]:
        return bill_to_come(self._damages)


class CureDefault(OnDefault):
    title = _("Record that it is remedied")

    @classmethod
    def fits(cls, subject: Default, on: date) -> bool:
        return not subject.cured_date and subject.kind == Default.Kind.OTHER

    def perform(self, typed: dict[str, Any]) -> Done:
        defaults.cure(self.subject, on=self.on, by_id=self.user.pk)
        return Done(SAVED, self.subject)
