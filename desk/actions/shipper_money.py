"""A shipper's credit and security, other charges, and claims on its bills."""

import uuid
from datetime import date
from decimal import Decimal
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from accounts.access import Right
from accounts.actions import Action, Done
from accounts.next_bill import leave_charge
from billing.models import Bill
from billing.presentation.charges import charge_rows
from core import wording
from core.forms import DayField, Line, MoneyField, OneOf, ReasonField, Tick, values_of
from core.sections import Section, facts_of
from desk.actions.fields import A_CENT, about_account, about_balance
from desk.actions.pipelines import SAVED, label_of
from desk.actions.shippers import OnShipper
from pipelines import claims, security
from pipelines.models import BilledMonth, Claim, Security, Shipper
from pipelines.security_caps import security_caps
from pipelines.wake import begin_change
from tariffs import lines
from tariffs.phrases import Refusal


def lines_section(title: Any, priced: list[lines.Line], **others: Any) -> Section:
    rows = [
        (" ".join(filter(None, [row["label"], row["detail"]])), "; ".join(row["steps"]), row["article"], row["amount"])
        for row in charge_rows(priced)
    ]
    total = [_("Subtotal"), "", "", wording.money(sum((each.amount for each in priced), Decimal("0.00")))]
    headers = [_("Charge"), _("Working"), _("Article"), _("Amount")]
    return Section(title, headers=headers, rows=rows, total=total, figures=1, **others)


def bill_to_come(bill: Bill | None) -> list[Section]:
    if not bill:
        return [Section(_("The bill"), _("There is nothing to pay."))]
    facts = [(_("New charges, with taxes"), wording.money(bill.total)), (_("Due date"), wording.day(bill.due_date))]
    return [lines_section(_("The bill"), bill.priced_lines, facts=facts)]


class OnShippersMoney(OnShipper):
    right = Right.MANAGE_SHIPPERS


class AssessCredit(OnShippersMoney):
    title = _("Assess its credit")
    submit = _("Save")
    edits = True
    rating_agency = forms.ChoiceField(
        label=label_of(Shipper, "rating_agency"), choices=[("", "—"), *Shipper.AGENCIES], required=False
    )
    rating = Line(label_of(Shipper, "rating"), 20, required=False, help_text=_("Of long-term, senior unsecured debt."))
    guarantor = Line(label_of(Shipper, "guarantor"), 200, required=False)
    judged_creditworthy = Tick(label_of(Shipper, "judged_creditworthy"))

    def start(self) -> dict[str, Any]:
        return values_of(self.subject, self.fields)

    def perform(self, typed: dict[str, Any]) -> Done:
        security.assess_credit(self.subject, agency=typed.pop("rating_agency"), **typed, on=self.on)
        return Done(SAVED, self.subject)


class RequireSecurity(OnShippersMoney):
    title = _("Set the security required")
    lead = _("The shipper is told by letter. Enter 0 to require none.")
    amount = MoneyField(_("Amount"))
    expected_a_month = MoneyField(
        _("A month's charges for service still to come"),
        required=False,
        help_text=_("For what it will bid for, or be assigned. The most that may be asked rises by as many months."),
    )

    def explain(self) -> list[Section]:
        try:
            caps = security_caps(self.subject, self.on)
        except Refusal as refusal:
            return [*super().explain(), Section(_("The most that may be asked"), wording.say(refusal.explanation))]
        limited = [each.amount for each in caps if each.amount is not None]
        section = Section(
            _("The most that may be asked"),
            _("The coming months' charges at full use, before tax."),
            headers=[_("Agreement"), _("Months"), _("Amount")],
            rows=[
                (a, months, _("No limit") if amount is None else wording.money(amount)) for a, months, amount in caps
            ],
            total=[_("Total"), "", wording.money(sum(limited, Decimal("0.00")))],
            figures=2,
        )
        return [*super().explain(), section]

    def perform(self, typed: dict[str, Any]) -> Done:
        expected = typed["expected_a_month"] or Decimal(0)
        security.require_security(
            self.subject, typed["amount"], expected_a_month=expected, on=self.on, by_id=self.user.pk
        )
        return Done(SAVED, self.subject)


class ReceiveShipperSecurity(OnShippersMoney):
    title = _("Receive security")
    moves_money = True
    form = OneOf(label_of(Security, "form"), Security.Form.choices)
    amount = MoneyField(_("Amount"), min_value=A_CENT)
    reference = Line(_("Reference"), 100)
    received_date = DayField(_("Received"))
    last_day = DayField(_("Last day"), required=False, help_text=_("Of a letter of credit."))

    def start(self) -> dict[str, Any]:
        return {"received_date": self.on}

    def perform(self, typed: dict[str, Any]) -> Done:
        received_date = typed.pop("received_date")
        held = Security(shipper=self.subject, **typed)
        return Done(SAVED, security.receive_security(held, received_date=received_date, on=self.on, by_id=self.user.pk))


class OnSecurity(Action[Security]):
    model = Security
    right = Right.MANAGE_SHIPPERS
    moves_money = True
    amount = MoneyField(_("Amount"), min_value=A_CENT)

    @classmethod
    def fits(cls, subject: Security, on: date) -> bool:
        return subject.amount > 0

    def explain(self) -> list[Section]:
        return [
            about_balance(self.subject.shipper.account, self.on, *facts_of(self.subject, "form", "reference", "amount"))
        ]


class ApplySecurity(OnSecurity):
    title = _("Apply it to unpaid bills")

    def perform(self, typed: dict[str, Any]) -> Done:
        security.apply_security(self.subject, typed["amount"], on=self.on, by_id=self.user.pk)
        return Done(SAVED, self.subject)


class ReleaseSecurity(OnSecurity):
    title = _("Return it")

    def perform(self, typed: dict[str, Any]) -> Done:
        security.release_security(self.subject, typed["amount"], on=self.on, by_id=self.user.pk)
        return Done(SAVED, self.subject)


class ChargeShipper(OnShippersMoney):
    title = _("Add another surcharge")
    lead = _("It goes on the next monthly bill, and is taxed. A negative amount is a credit.")
    moves_money = True
    amount = MoneyField(_("Amount"), min_value=None)
    note = Line(_("What it is for"), 100, help_text=_("The bill shows these words."))
    article = Line(_("Article"), 20)

    def perform(self, typed: dict[str, Any]) -> Done:
        begin_change(self.subject)
        key, working = f"surcharge:{uuid.uuid4()}", lines.dollars(typed["amount"])
        leave_charge(
            key=key, account_id=self.subject.account_id, code="other_surcharge", working=working, on=self.on, **typed
        )
        return Done(SAVED, self.subject)


class OpenClaim(Action[BilledMonth]):
    model = BilledMonth
    title = _("Open a dispute or an adjustment")
    lead = _("The bill stays due in full. The shipper is told by letter.")
    kind = OneOf(_("Kind"), Claim.Kind.choices)
    description = ReasonField(_("Description"))
    found_date = DayField(label_of(Claim, "found_date"))
    notice_date = DayField(label_of(Claim, "notice_date"))

    def start(self) -> dict[str, Any]:
        return {"notice_date": self.on}

    def explain(self) -> list[Section]:
        return [
            about_account(
                self.subject.shipper.account, (_("Month"), self.subject), *facts_of(self.subject, "bill_date")
            )
        ]

    def perform(self, typed: dict[str, Any]) -> Done:
        return Done(SAVED, claims.open_claim(Claim(month=self.subject, **typed), on=self.on, by_id=self.user.pk))


class DecidingClaim(Action[Claim]):
    model = Claim
    right = Right.MANAGE_SHIPPERS
    answer = ReasonField(_("Answer"), help_text=_("The shipper is sent these words."))

    @classmethod
    def fits(cls, subject: Claim, on: date) -> bool:
        return subject.state == Claim.State.OPEN

    def explain(self) -> list[Section]:
        month = self.subject.month
        return [
            about_account(month.shipper.account, (_("Month"), month), *facts_of(self.subject, "kind", "description"))
        ]


class SettleClaim(DecidingClaim):
    title = _("Adjust the month")
    lead = _("Correct its quantities, values or terms first. The difference is billed or credited at once.")
    previews = moves_money = True

    def perform(self, typed: dict[str, Any]) -> Done:
        return Done(SAVED, claims.settle_claim(self.subject, **typed, on=self.on, by_id=self.user.pk))

    def consequences(self, done: Done) -> list[Section]:
        return bill_to_come(done.result.bill)


class RejectClaim(DecidingClaim):
    title = _("Reject the claim")

    def perform(self, typed: dict[str, Any]) -> Done:
        return Done(SAVED, claims.reject_claim(self.subject, **typed, on=self.on, by_id=self.user.pk))
