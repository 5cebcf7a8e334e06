"""Taking, moving and reversing payments, the daily batch, and the bank's returns."""

from datetime import date
from decimal import Decimal
from typing import Any

from django import forms
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from accounts.access import Right, rights_of
from accounts.actions import Action, Done
from accounts.dishonour_charge import dishonour_fee
from accounts.models import Account
from accounts.queries import standing_of
from billing.models import BankReturn, CashBatch, Debit, Method, Payment
from billing.payments import bank_returns, counter
from billing.payments import reverse as reversing
from billing.payments.post import post_twin
from core import wording
from core.forms import DayField, Line, MoneyField, OneOf, ReasonField, Tick
from core.sections import Section, facts_of, link
from desk.actions.fields import A_CENT, AccountField, about_account, about_balance
from tariffs.phrases import Dollars, Phrase, Refusal
from tariffs.rounding import ZERO


class PaymentFields(forms.Form):
    amount = MoneyField(_("Amount"), min_value=A_CENT)
    received_date = DayField(_("Date received"))
    method = OneOf(_("Method"), [(method.value, method.label) for method in counter.METHODS])
    reference = Line(_("Reference"), 140, required=False, help_text=_("Such as the cheque's number."))


class TakePayment(PaymentFields, Action[Account]):
    model = Account
    for_shippers = True
    title = _("Take a payment")
    lead = _("At the counter or from the mail. It goes in your batch for today, and settles the oldest debt first.")
    moves_money = True
    send_receipt = Tick(_("Send the receipt to the customer"))

    def start(self) -> dict[str, Any]:
        return {"received_date": self.on}

    def explain(self) -> list[Section]:
        coming = self.subject.debits.filter(state=Debit.State.FILED)
        facts = [
            (_("Debit with the bank"), f"{wording.money(each.amount)}, {wording.day(each.due_date)}") for each in coming
        ]
        return [about_balance(self.subject, self.on, *facts)]

    def perform(self, typed: dict[str, Any]) -> Done:
        payment = counter.take_payment(self.subject, **typed, on=self.on, by_id=self.user.pk)
        left = standing_of(self.subject.pk, self.on).payable
        told = (
            _("Payment taken. Left to pay: {amount}.")
            if left >= 0
            else _("Payment taken. The account is {amount} in credit.")
        )
        return Done(told.format(amount=wording.money(abs(left))), payment)


class TakeUnknownPayment(PaymentFields, Action[None]):
    title = _("Take a payment with no account")
    lead = _("It waits in suspense until its account is found. For any other payment, open the account.")
    moves_money = True
    payer = Line(_("Payer"), 140)

    def start(self) -> dict[str, Any]:
        return {"received_date": self.on}

    def perform(self, typed: dict[str, Any]) -> Done:
        return Done(
            _("The payment is in suspense."), counter.take_payment(None, **typed, on=self.on, by_id=self.user.pk)
        )


class OnPayment(Action[Payment]):
    model = Payment
    moves_money = True
    reason = ReasonField()

    @classmethod
    def fits(cls, subject: Payment, on: date) -> bool:
        return not subject.is_reversed

    def explain(self) -> list[Section]:
        payment = self.subject
        facts = facts_of(payment, "amount", "date", "method", "reference", "payer")
        return [about_account(payment.account, *facts) if payment.account else Section(facts=facts)]


class MovePayment(OnPayment):
    title = _("Move it to the right account")
    submit = _("Move the payment")
    lead = _("It counts there from the day it was received, and undoes any late charge that it would have prevented.")
    previews = True
    suggestible = ("account",)
    account = AccountField(_("Account number"), required=False, help_text=_("Leave it empty to put it in suspense."))
    amount = MoneyField(_("Amount"), min_value=A_CENT, required=False, help_text=_("Leave it empty for all of it."))
    field_order = ["account", "amount"]

    def prepare(self) -> None:
        if self.subject.account_id:
            del self.fields["amount"]
        else:
            self.fields["account"].required, self.fields["account"].help_text = True, ""

    def perform(self, typed: dict[str, Any]) -> Done:
        moved = reversing.move_payment(self.subject, typed.pop("account"), **typed, on=self.on, by_id=self.user.pk)
        return Done(_("The payment is moved."), moved)

    def consequences(self, done: Done) -> list[Section]:
        rows = [
            (link(each), ", ".join(map(str, each.customers())), wording.money(standing_of(each.pk, self.on).balance))
            for each in (self.subject.account, done.result.account)
            if each
        ]
        return [Section(headers=[_("Account"), _("Name"), _("Balance afterwards")], rows=rows, figures=1)]


class DishonourPayment(OnPayment):
    title = _("Record it as not honoured")
    right = Right.MANAGE_MONEY
    returned_date = DayField(_("Date returned"))
    our_fault = Tick(_("It was our error, so there is no charge"))
    field_order = ["returned_date", "our_fault"]

    @classmethod
    def fits(cls, subject: Payment, on: date) -> bool:
        return super().fits(subject, on) and subject.method != Method.CASH

    def start(self) -> dict[str, Any]:
        return {"returned_date": self.on}

    def explain(self) -> list[Section]:
        text = _("The payment is reversed, the customer is told, and {fee} goes on the next bill (article 7.2.1).")
        return [*super().explain(), Section(text=text.format(fee=wording.money(dishonour_fee(self.on))))]

    def perform(self, typed: dict[str, Any]) -> Done:
        reversing.dishonour(self.subject, **typed, on=self.on, by_id=self.user.pk)
        return Done(_("The payment is reversed."), self.subject)


class CancelPayment(OnPayment):
    title = _("Cancel the payment")
    lead = _("For one that was entered by mistake, or a bank line that is no customer's payment.")

    every_part = Tick(_("If it was shared out, cancel every part"))

    def obstacle(self) -> Refusal | None:
        batch = self.subject.batch
        if Right.MANAGE_MONEY in rights_of(self.user) or (batch and batch.clerk == self.user and not batch.balanced_at):
            return None
        return Refusal(Phrase("Only an admin can cancel a payment that is not in your own open batch."))

    def perform(self, typed: dict[str, Any]) -> Done:
        parts = self.subject.family().standing()
        if not typed.pop("every_part") and len(parts) > 1:
            why = Phrase(
                "This payment was shared out, and cancelling takes back all {amount} of it. Confirm that, or send "
                "this part back instead.",
                amount=Dollars(sum((part.amount for part in parts), ZERO)),
            )
            raise Refusal(why, field="every_part")
        reversing.cancel_payment(self.subject, **typed, on=self.on, by_id=self.user.pk)
        return Done(_("The payment is reversed."), self.subject)


class SendPaymentBack(OnPayment):
    title = _("Send it back to the payer")
    right = Right.MANAGE_MONEY
    reason = ReasonField(help_text=_("Include the number of our cheque."))

    @classmethod
    def fits(cls, subject: Payment, on: date) -> bool:
        return super().fits(subject, on) and not subject.account_id

    def perform(self, typed: dict[str, Any]) -> Done:
        reversing.send_back(self.subject, **typed, on=self.on, by_id=self.user.pk)
        return Done(_("The payment is reversed."), self.subject)


class PostTwin(OnPayment):
    title = _("Post its twin")
    lead = _("For a second, identical payment that a load skipped as a repeat of this one.")
    right = Right.MANAGE_MONEY

    @classmethod
    def fits(cls, subject: Payment, on: date) -> bool:
        return subject.method == Method.BANK and not subject.origin_id

    def perform(self, typed: dict[str, Any]) -> Done:
        twin = post_twin(self.subject, **typed, on=self.on, by_id=self.user.pk)
        return Done(_("The payment is posted."), twin)


class BalanceBatch(Action[CashBatch]):
    model = CashBatch
    title = _("Balance the batch")
    lead = _("Count what you hold. It must equal what was entered.")
    moves_money = True
    counted_cash = MoneyField(_("Cash counted"))
    counted_cheques = MoneyField(_("Cheques and money orders counted"))
    reason = ReasonField(_("Reason for accepting a difference"), required=False)

    @classmethod
    def fits(cls, subject: CashBatch, on: date) -> bool:
        return not subject.balanced_at

    @property
    def _may_accept(self) -> bool:
        return Right.MANAGE_MONEY in rights_of(self.user) and self.subject.clerk != self.user

    def prepare(self) -> None:
        if not self._may_accept:
            del self.fields["reason"]

    def obstacle(self) -> Refusal | None:
        if self._may_accept or self.subject.clerk == self.user:
            return None
        return Refusal(Phrase("Only its clerk or an admin can balance this batch."))

    def explain(self) -> list[Section]:
        return [Section(facts=facts_of(self.subject, "date", "clerk"))]

    def perform(self, typed: dict[str, Any]) -> Done:
        counted: list[Decimal] = [typed.pop("counted_cash"), typed.pop("counted_cheques")]
        counter.balance_batch(
            self.subject, counter.Takings(*counted), **typed, may_accept=self._may_accept, by_id=self.user.pk
        )
        return Done(_("The batch is balanced."), self.subject)


class OnBankReturn(Action[BankReturn]):
    model = BankReturn
    right = Right.MANAGE_MONEY
    moves_money = True

    @classmethod
    def fits(cls, subject: BankReturn, on: date) -> bool:
        return not subject.settled

    def explain(self) -> list[Section]:
        return [Section(facts=facts_of(self.subject, "date", "amount", "code", "details"))]


class MatchReturn(OnBankReturn):
    title = _("Reverse its payment")
    suggestible = ("payment",)
    payment = forms.IntegerField(label=_("Payment number"), min_value=1, max_value=10**15)
    our_fault = Tick(_("It was our error, so there is no charge"))

    def perform(self, typed: dict[str, Any]) -> Done:
        payment = bank_returns.candidates(self.subject).filter(pk=typed["payment"]).first()
        if not payment:
            raise Refusal(Phrase("That is not a recent payment of this amount that still stands."), field="payment")
        bank_returns.match_return(self.subject, payment, our_fault=typed["our_fault"], on=self.on, by_id=self.user.pk)
        return Done(_("The payment is reversed."), self.subject, reverse("payment", args=[payment.pk]))


class DismissReturn(OnBankReturn):
    title = _("Set it aside")
    lead = _("For a return that was already entered by hand, or that concerns no customer's payment.")
    reason = ReasonField()

    def perform(self, typed: dict[str, Any]) -> Done:
        bank_returns.dismiss_return(self.subject, **typed, by_id=self.user.pk)
        return Done(_("The change is saved."), self.subject)
