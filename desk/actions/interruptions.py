"""Approving, dispatching, carrying out and calling off an interruption, and reconnecting after one."""

from datetime import date
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from accounts.access import Right
from accounts.actions import Action, Done
from accounts.models import Account, Role, User
from collection import interrupt, reconnect
from collection.cases import case_of
from collection.models import Interruption
from contracts.seals import reconnection_fee
from core.forms import DayField, MoneyField, ReasonField, dial_field
from core.sections import Section, link
from desk.actions.fields import A_CENT, about_balance, ask_for_readings, readings_from
from desk.collection_sections import conditions_today
from metering.models import FieldOrder
from tariffs.phrases import Phrase, Refusal


class ApproveInterruption(Action[Account]):
    model = Account
    title = _("Approve the interruption")
    lead = _("This raises a field order. Its conditions are checked again when it is dispatched, and at the door.")
    right = Right.MANAGE_COLLECTIONS
    instructions = ReasonField(_("Instructions"), required=False)

    def obstacle(self) -> Refusal | None:
        case = case_of(self.subject.pk, self.on)
        if case.ordered:
            return Refusal(Phrase("Such an order is already open at this address."))
        return interrupt.obstacle_to_interrupting(case)

    def explain(self) -> list[Section]:
        return [about_balance(self.subject, self.on), conditions_today(case_of(self.subject.pk, self.on))]

    def perform(self, typed: dict[str, Any]) -> Done:
        return Done(
            _("The order is raised."), interrupt.approve_interruption(self.subject, **typed, user=self.user, on=self.on)
        )


class OnInterruption(Action[Interruption]):
    model = Interruption

    def explain(self) -> list[Section]:
        where = (_("Service address"), link(self.subject.order.metering_point))
        return [about_balance(self.subject.account, self.on, where)]


class OnOrdered(OnInterruption):
    @classmethod
    def fits(cls, subject: Interruption, on: date) -> bool:
        return subject.order.state == FieldOrder.State.OPEN


class Checked(OnOrdered):
    def obstacle(self) -> Refusal | None:
        return interrupt.obstacle_to_interrupting(case_of(self.subject.account_id, self.on))

    def explain(self) -> list[Section]:
        return [*super().explain(), conditions_today(case_of(self.subject.account_id, self.on))]


class DispatchInterruption(Checked):
    title = _("Dispatch it")
    holder = forms.IntegerField(label=_("Who holds the order"))

    def prepare(self) -> None:
        staff = User.objects.filter(is_active=True, role__in=[Role.REP, Role.ADMIN]).order_by("name", "email")
        hint = _("They are alerted at once if it is cancelled, and must be able to stop the crew.")
        self.fields["holder"] = forms.ModelChoiceField(
            staff, label=_("Who holds the order"), empty_label=None, help_text=hint
        )

    def start(self) -> dict[str, Any]:
        return {"holder": self.user.pk}

    def perform(self, typed: dict[str, Any]) -> Done:
        interrupt.dispatch(self.subject, **typed, on=self.on, by_id=self.user.pk)
        return Done(_("The order is dispatched."), self.subject)


class CarryOutInterruption(Checked):
    title = _("Confirm at the door")
    submit = _("Confirm, then turn the gas off")
    lead = _("Do this before the valve is closed. Ask the customer to tell the owner of the property (article 9.4.2).")
    reading = dial_field(_("Reading"))

    @classmethod
    def fits(cls, subject: Interruption, on: date) -> bool:
        return super().fits(subject, on) and interrupt.was_dispatched(subject)

    def prepare(self) -> None:
        ask_for_readings(self, self.subject.order.metering_point)

    def perform(self, typed: dict[str, Any]) -> Done:
        interrupt.carry_out(
            self.subject, readings_from(typed, self.subject.order.metering_point), on=self.on, by_id=self.user.pk
        )
        return Done(_("The interruption is on record. Its letter asks the customer to tell the owner."), self.subject)


class CancelInterruption(OnOrdered):
    title = _("Cancel the order")
    reason = ReasonField()

    def perform(self, typed: dict[str, Any]) -> Done:
        interrupt.cancel_interruption(
            self.subject, Phrase("{text}", text=typed["reason"]), on=self.on, by_id=self.user.pk
        )
        return Done(_("The order is cancelled."), self.subject)


class RecordCutInError(OnInterruption):
    title = _("The gas was turned off in error")
    submit = _("Order it turned on today")
    lead = _("For a crew that closed the valve without confirming at the door. The customer pays nothing.")
    done_date = DayField(_("Date done"))
    reading = dial_field(_("Reading"), required=False)

    @classmethod
    def fits(cls, subject: Interruption, on: date) -> bool:
        return not subject.shutoff_id and interrupt.was_dispatched(subject)

    def prepare(self) -> None:
        ask_for_readings(self, self.subject.order.metering_point)

    def start(self) -> dict[str, Any]:
        return {"done_date": self.on}

    def perform(self, typed: dict[str, Any]) -> Done:
        readings = readings_from(typed, self.subject.order.metering_point)
        interrupt.record_cut_in_error(
            self.subject, readings, done_date=typed["done_date"], on=self.on, by_id=self.user.pk
        )
        return Done(_("The order is raised."), self.subject)


class WhileOff(OnInterruption):
    right = Right.MANAGE_COLLECTIONS
    moves_money = True

    @classmethod
    def fits(cls, subject: Interruption, on: date) -> bool:
        return subject.awaits_reconnection and (subject.notice.sequence.contract.end_date or date.max) > on


class EstimateReconnection(WhileOff):
    title = _("Estimate the reconnection charge")
    cost = MoneyField(_("Estimated cost of reconnecting"), min_value=A_CENT)

    @classmethod
    def fits(cls, subject: Interruption, on: date) -> bool:
        return (
            super().fits(subject, on)
            and reconnection_fee(subject.notice.sequence.contract.terms_on(on).rate, on) is None
        )

    def perform(self, typed: dict[str, Any]) -> Done:
        reconnect.set_reconnection_cost(self.subject, **typed, on=self.on)
        return Done(_("The change is saved."), self.subject)


class ReconnectNow(WhileOff):
    title = _("Reconnect without waiting")
    lead = _("For hardship, or after an agreement. The arrears stay owing, and no reconnection charge is billed.")
    reason = ReasonField()

    def perform(self, typed: dict[str, Any]) -> Done:
        reconnect.order_reconnection(
            self.subject, Phrase("{text}", text=typed["reason"]), on=self.on, by_id=self.user.pk
        )
        return Done(_("The order is raised."), self.subject)
