"""Requiring, receiving, using and returning deposits."""

from datetime import date
from functools import cached_property
from typing import Any

from django import forms
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from accounts.access import Right
from accounts.actions import Action, Done
from accounts.models import Account, NumberKind
from accounts.protect_numbers import record_number
from accounts.queries import standings
from contracts.deposits import money
from contracts.deposits.assess import Assessment, assess_deposit
from contracts.deposits.balance import cash_held, interest_not_credited
from contracts.deposits.register import set_prime_rate, write_rate_report
from contracts.deposits.require import obstacle_to_deposit, require_deposit, waive_deposit
from contracts.deposits.reverse import reverse_receipt, reversible_receipts
from contracts.models import Deposit, DepositState, PrimeRate, RequestState, ServiceRequest
from core import wording
from core.forms import DayField, Line, MoneyField, NumberField, OneOf, ReasonField, Tick
from core.sections import Section, facts_of
from desk.actions.customers import secret_number_field
from desk.actions.fields import A_CENT, about_account
from desk.explanations import cap_section, grounds_section
from tariffs.phrases import Refusal


class RequireDeposit(Action[Account]):
    model = Account
    title = _("Require a deposit")
    submit = _("Require it, and send the reasons")
    right = Right.MANAGE_DEPOSITS
    moves_money = True
    amount = MoneyField(_("Amount"), min_value=A_CENT)
    acceptance_waits = Tick(_("Acceptance waits until the deposit is paid"))

    @cached_property
    def assessment(self) -> Assessment:
        return assess_deposit(self.subject, self.on)

    def prepare(self) -> None:
        self._requests = ServiceRequest.objects.filter(account=self.subject, state=RequestState.OPEN)
        if not self._requests.exists():
            del self.fields["acceptance_waits"]

    def start(self) -> dict[str, Any]:
        return {"acceptance_waits": True}

    def obstacle(self) -> Refusal | None:
        return obstacle_to_deposit(self.subject, self.assessment)

    def explain(self) -> list[Section]:
        return [
            about_account(self.subject),
            grounds_section(self.assessment),
            cap_section(self.assessment.cap_working()),
        ]

    def perform(self, typed: dict[str, Any]) -> Done:
        deposit = require_deposit(self.subject, amount=typed["amount"], on=self.on, by_id=self.user.pk)
        self._requests.update(waits_on_deposit=typed.get("acceptance_waits", False))
        return Done(_("The deposit is required, and its letter is in the outbox."), deposit)


class OnDeposit(Action[Deposit]):
    model = Deposit
    right = Right.MANAGE_DEPOSITS
    moves_money = True

    @classmethod
    def fits(cls, subject: Deposit, on: date) -> bool:
        return subject.state == DepositState.REQUIRED

    def explain(self) -> list[Section]:
        return [about_account(self.subject.account, *facts_of(self.subject, "amount", "security"), *self.figures())]

    def figures(self) -> list[tuple[Any, str]]:
        return [(_("Cash held"), wording.money(cash_held(self.subject)))]


class ReceiveDeposit(OnDeposit):
    title = _("Receive cash")
    lead = _("It goes to the trust account, and never settles a bill. The customer is sent a receipt (article 8.3).")
    amount = MoneyField(_("Amount"), min_value=A_CENT)
    received_date = DayField(_("Date received"))
    reference = Line(_("Reference"), 140, required=False)
    number = secret_number_field(
        _("Social insurance number"), help_text=_("For tax purposes only. It is encrypted (article 8.1).")
    )

    def prepare(self) -> None:
        self._payer = money.lacks_social_insurance_number(self.subject)
        if self._payer:
            self.fields["number"].label = f"{self.fields['number'].label} ({self._payer})"
        self.fields["number"].required = bool(self._payer)
        if not self._payer:
            self.fields["number"].widget = forms.HiddenInput()

    def start(self) -> dict[str, Any]:
        return {"amount": self.subject.amount - cash_held(self.subject), "received_date": self.on}

    def perform(self, typed: dict[str, Any]) -> Done:
        number = typed.pop("number")
        if self._payer:
            record_number(self._payer, NumberKind.SOCIAL_INSURANCE, number, by_id=self.user.pk)
        money.receive_cash(self.subject, **typed, on=self.on, by_id=self.user.pk)
        return Done(_("It is received, and the receipt is in the outbox."), self.subject)


class ReceiveSecurity(OnDeposit):
    title = _("Receive other security")
    security = Line(
        _("What it is"), 300, help_text=_("Such as a letter of credit, with its issuer, number and expiry.")
    )

    def perform(self, typed: dict[str, Any]) -> Done:
        money.receive_security(self.subject, **typed, on=self.on, by_id=self.user.pk)
        return Done(_("It is received, and the receipt is in the outbox."), self.subject)


class WaiveDeposit(OnDeposit):
    title = _("Waive the deposit")
    reason = ReasonField()

    def perform(self, typed: dict[str, Any]) -> Done:
        waive_deposit(self.subject, **typed, on=self.on)
        return Done(_("The deposit is no longer required."), self.subject)


class OnHeldDeposit(OnDeposit):
    @classmethod
    def fits(cls, subject: Deposit, on: date) -> bool:
        return subject.state == DepositState.HELD or (
            subject.state == DepositState.REQUIRED and bool(cash_held(subject))
        )


class ApplyDeposit(OnHeldDeposit):
    title = _("Apply it to unpaid bills")
    reference = Line(_("Reason"), 140)

    def obstacle(self) -> Refusal | None:
        money.applicable_amount(self.subject, self.on)
        return None

    def figures(self) -> list[tuple[Any, str]]:
        return [
            *super().figures(),
            (_("Will be applied"), wording.money(money.applicable_amount(self.subject, self.on))),
        ]

    def perform(self, typed: dict[str, Any]) -> Done:
        applied = money.apply_deposit(self.subject, **typed, on=self.on, by_id=self.user.pk)
        return Done(_("{amount} is applied to the account.").format(amount=wording.money(applied)), self.subject)


class ReturnDeposit(OnHeldDeposit):
    title = _("Return the deposit")
    method = OneOf(_("How"), [("credit", _("As a credit on the account")), ("cheque", _("By cheque"))])
    reference = Line(_("Cheque number"), 140, required=False)
    reason = ReasonField(required=False, help_text=_("Needed only to return it early."))

    def prepare(self) -> None:
        if self.subject.security:
            del self.fields["method"], self.fields["reference"]

    def obstacle(self) -> Refusal | None:
        interest_not_credited(self.subject, until=self.on)
        return None

    def figures(self) -> list[tuple[Any, str]]:
        deposit = self.subject
        interest, working = interest_not_credited(deposit, until=self.on)
        balance = standings([deposit.account_id], self.on)[deposit.account_id].balance
        return [
            *super().figures(),
            (_("Interest"), wording.working(working).replace("; ", " ") or wording.money(interest)),
            (_("Will be returned"), wording.money(cash_held(deposit) + interest)),
            (_("Balance of the account"), wording.money(balance)),
        ]

    def perform(self, typed: dict[str, Any]) -> Done:
        how = {
            "by_cheque": typed.get("method") == "cheque",
            "reference": typed.get("reference", ""),
            "reason": typed["reason"],
        }
        money.return_deposit(self.subject, **how, on=self.on, by_id=self.user.pk)
        return Done(_("The deposit is returned, and its letter is in the outbox."), self.subject)


class ExtendDepositDeadline(OnHeldDeposit):
    title = _("Extend the deadline")
    lead = _(
        "By ten business days after a contract ends, to be sure that the last payment is honoured (article 8.6.2)."
    )
    moves_money = False

    @classmethod
    def fits(cls, subject: Deposit, on: date) -> bool:
        return subject.refund_deadline is not None and not subject.deadline_extended

    def perform(self, typed: dict[str, Any]) -> Done:
        money.extend_deadline(self.subject, on=self.on)
        return Done(_("The change is saved."), self.subject)


class ReverseDepositReceipt(OnDeposit):
    title = _("Reverse a receipt")
    lead = _("For a cheque that was not honoured, or an entry made by mistake. The customer is told.")
    receipt = OneOf(_("Receipt"), [])
    reason = Line(_("Reason"), 140)
    with_fee = Tick(_("The bank did not honour it, through no error of ours: bill the charge (article 7.2.1)"))

    @classmethod
    def fits(cls, subject: Deposit, on: date) -> bool:
        return bool(reversible_receipts(subject))

    def prepare(self) -> None:
        self._receipts = {str(each.pk): each for each in reversible_receipts(self.subject)}
        choices = [
            (key, " · ".join(filter(None, (wording.day(each.date), wording.money(each.amount), each.reference))))
            for key, each in self._receipts.items()
        ]
        self.fields["receipt"] = OneOf(_("Receipt"), choices)

    def perform(self, typed: dict[str, Any]) -> Done:
        reverse_receipt(self._receipts[typed.pop("receipt")], **typed, on=self.on, by_id=self.user.pk)
        return Done(_("The receipt is reversed, and the customer's letter is in the outbox."), self.subject)


class SetPrimeRate(Action[None]):
    title = _("Enter a prime rate")
    submit = _("Save")
    lead = _("Deposits earn 97% of the banker's prime rate on 1 January, less 2.5 points (article 8.5.1).")
    right = Right.MANAGE_DEPOSITS
    year = forms.IntegerField(label=_("Year"), min_value=2000, max_value=2200)
    percent = NumberField(_("Prime rate on 1 January (%)"), digits=4)
    source = Line(_("Source"), 200)

    def start(self) -> dict[str, Any]:
        return {"year": self.on.year}

    def perform(self, typed: dict[str, Any]) -> Done:
        return Done(_("The change is saved."), set_prime_rate(**typed, on=self.on))


class WriteRateReport(Action[PrimeRate]):
    model = PrimeRate
    title = _("Write the report")
    lead = _("The regulator must have the rate and its source by 30 January (article 8.5.1).")
    right = Right.MANAGE_DEPOSITS
    mailing_address = Line(_("The regulator's mailing address"), 300)

    def explain(self) -> list[Section]:
        return [Section(facts=facts_of(self.subject, "year", "percent", "source"))]

    def perform(self, typed: dict[str, Any]) -> Done:
        letter = write_rate_report(self.subject, address=typed["mailing_address"], on=self.on, by_id=self.user.pk)
        return Done(_("The letter is in the outbox."), letter, reverse("letters"))
