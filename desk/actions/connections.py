"""New connections, and other work on the distribution system."""

from datetime import date
from decimal import Decimal
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from accounts.access import Right
from accounts.actions import Action, Done
from accounts.models import Account
from billing.bill_accounts import bill_changes
from contracts.models import Relocation, RequestState, ServiceRequest
from contracts.relocations import close_relocation, request_relocation
from contracts.requests.conditions import connection_of
from contracts.requests.connect import repay_contribution, save_estimate
from core.forms import Line, MoneyField, NumberField, OneOf, ReasonField, Tick, values_of
from core.sections import Section, facts_of, link
from desk.actions.fields import about_account

_ESTIMATED = ("estimated_cost", "estimated_revenue", "from_corner_m", "line_m", "business_days")
_AGREED = ("contribution", "instalments", "repayment_terms")


class EstimateConnection(Action[ServiceRequest]):
    model = ServiceRequest
    title = _("Estimate the connection")
    submit = _("Save and send the estimate")
    lead = _("The applicant is sent these figures. A contract signed before must be signed again.")
    edits = True
    headings = {"estimated_cost": _("The work"), "contribution": _("Financial contribution")}
    estimated_cost = MoneyField(_("Estimated cost of the work"))
    estimated_revenue = MoneyField(_("Estimated yearly revenue"))
    from_corner_m = NumberField(
        _("Metres from the front corner"), digits=6, help_text=_("Up to 2 is standard (article 4.3.2).")
    )
    line_m = NumberField(
        _("Metres of line from the property line"), digits=6, help_text=_("Up to 50 is standard (article 4.3.2).")
    )
    quoted_charge = MoneyField(
        _("Price of a non-standard connection"),
        required=False,
        help_text=_("Not for domestic use, which is priced by the metre."),
    )
    business_days = forms.IntegerField(
        label=_("Lead time in business days"),
        min_value=1,
        max_value=200,
        required=False,
        help_text=_("Only if the mains need work or construction is constrained. Otherwise it is 30 (article 4.4.2)."),
    )
    contribution = MoneyField(_("Financial contribution"), required=False)
    instalments = forms.IntegerField(label=_("Monthly instalments"), min_value=1, max_value=6)
    repayment_terms = ReasonField(_("Conditions of repayment"), required=False)

    @classmethod
    def fits(cls, subject: ServiceRequest, on: date) -> bool:
        return subject.state == RequestState.OPEN and connection_of(subject) is not None

    def start(self) -> dict[str, Any]:
        if not (connection := connection_of(self.subject)):
            return {}
        quoted = connection.non_standard_charge if self.subject.use != "domestic" else None
        return values_of(connection, _ESTIMATED + _AGREED) | {"quoted_charge": quoted or None}

    def explain(self) -> list[Section]:
        return [Section(facts=[(_("Service address"), link(self.subject.metering_point))])]

    def perform(self, typed: dict[str, Any]) -> Done:
        connection = self.subject.connection
        for name in _ESTIMATED + _AGREED:
            setattr(connection, name, typed[name])
        connection.contribution = connection.contribution or Decimal(0)
        save_estimate(connection, quoted_charge=typed["quoted_charge"], on=self.on, by_id=self.user.pk)
        return Done(_("The estimate is saved, and its letter is in the outbox."), self.subject)


class RepayContribution(Action[ServiceRequest]):
    model = ServiceRequest
    title = _("Repay the contribution")
    lead = _("It is credited at once, with its taxes.")
    right = Right.MANAGE_DEPOSITS
    moves_money = True
    amount = MoneyField(_("Amount before taxes"), min_value=Decimal("0.01"))

    @classmethod
    def fits(cls, subject: ServiceRequest, on: date) -> bool:
        connection = connection_of(subject)
        return bool(
            subject.state == RequestState.ACCEPTED and connection and connection.repaid < connection.contribution
        )

    def explain(self) -> list[Section]:
        connection = connection_of(self.subject)
        return [Section(facts=facts_of(connection, "contribution", "repaid", "repayment_terms"))] if connection else []

    def perform(self, typed: dict[str, Any]) -> Done:
        repay_contribution(self.subject.connection, **typed, on=self.on)
        bill_changes([self.subject.account_id], on=self.on)
        return Done(_("The repayment is credited."), self.subject)


class RequestRelocation(Action[Account]):
    model = Account
    title = _("Request relocation work")
    lead = _("To move or alter a meter, a line or a main. How it is billed is settled now (article 2.1.2).")
    work = Line(_("Work requested"), 200)
    owner_authority = Tick(
        _("The applicant owns the property, or declares having the owner's authority"), required=True
    )
    method = OneOf(_("To be billed at"), Relocation.Method.choices)
    estimated_cost = MoneyField(_("Estimated cost of the work"), required=False)

    def explain(self) -> list[Section]:
        return [about_account(self.subject)]

    def perform(self, typed: dict[str, Any]) -> Done:
        asked = Relocation(
            account=self.subject, work=typed["work"], method=typed["method"], estimated_cost=typed["estimated_cost"]
        )
        return Done(_("The request is saved."), request_relocation(asked, on=self.on, by_id=self.user.pk))


class CloseRelocation(Action[Relocation]):
    model = Relocation
    title = _("Close and bill the work")
    lead = _("Completed work is billed as was agreed. Withdrawn work is billed its actual cost, if any.")
    moves_money = True
    outcome = OneOf(_("Outcome"), [("completed", _("Completed")), ("withdrawn", _("Withdrawn"))])
    actual_cost = MoneyField(_("Actual cost"), required=False)

    @classmethod
    def fits(cls, subject: Relocation, on: date) -> bool:
        return subject.state == Relocation.State.OPEN

    def explain(self) -> list[Section]:
        return [Section(facts=facts_of(self.subject, "work", "method", "estimated_cost"))]

    def perform(self, typed: dict[str, Any]) -> Done:
        withdrawn = typed["outcome"] == "withdrawn"
        close_relocation(
            self.subject, withdrawn=withdrawn, actual_cost=typed["actual_cost"], on=self.on, by_id=self.user.pk
        )
        bill_changes([self.subject.account_id], on=self.on)
        return Done(_("The request is closed."), self.subject)
