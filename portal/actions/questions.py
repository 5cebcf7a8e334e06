"""Questioning a bill (6.1.3)."""

from datetime import date
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from accounts.actions import Done
from billing.corrections.complaints import log_complaint
from billing.models import BillStatus, Complaint
from core import wording
from core.forms import MoneyField, ReasonField
from portal.actions.base import CustomerAction
from portal.models import OnlineRequest
from portal.visits import Visit
from tariffs.phrases import Dollars, Phrase, Refusal
from tariffs.rounding import ZERO


class QuestionBill(CustomerAction):
    kind, found_on = OnlineRequest.Kind.QUESTION, "bills"
    title = _("Question a bill")
    submit = _("Send the question")
    lead = _("We will check the bill and answer you in writing (article 6.1.3).")
    suggestible = ("bill",)
    bill = forms.ChoiceField(label=_("Bill"))
    text = ReasonField(_("What looks wrong?"), help_text=_("Never write a social insurance or bank number here."))
    disputed = MoneyField(
        _("Amount disputed"), required=False, help_text=_("We will not debit or pursue it until we have answered.")
    )

    @classmethod
    def fits(cls, subject: Visit, on: date) -> bool:
        return subject.bills().exists()

    def prepare(self) -> None:
        standing = self.subject.bills().filter(status=BillStatus.ISSUED).defer("lines", "snapshot")
        self._bills = {bill.number: bill for bill in standing.order_by("-sequence")}
        choices = [
            (number, f"{wording.day(bill.bill_date)} · {wording.money(bill.total)} · {number}")
            for number, bill in self._bills.items()
        ]
        self.fields["bill"] = forms.ChoiceField(label=_("Bill"), choices=choices)

    def perform(self, typed: dict[str, Any]) -> Done:
        bill, disputed = self._bills[typed["bill"]], typed["disputed"] or ZERO
        earlier = self.subject.account.complaints.filter(bill=bill)
        if earlier.filter(answered_date=None).exists():
            raise Refusal(Phrase("We are already looking into this bill. Call us to add anything."), field="bill")
        if disputed > max(bill.total, ZERO):
            raise Refusal(Phrase("This bill is for {amount}.", amount=Dollars(bill.total)), field="disputed")
        if disputed and earlier.filter(disputed__gt=0).exists():
            reason = Phrase(
                "We have already answered a dispute of this bill. Leave the amount out, or ask the Régie de l'énergie "
                "to review our answer."
            )
            raise Refusal(reason, field="disputed")
        complaint = Complaint(
            account=self.subject.account, bill=bill, received_date=self.on, text=typed["text"], disputed=disputed
        )
        log_complaint(complaint, on=self.on, by_id=self.user.pk)
        return self.done(Phrase("Bill {number}: {text}", number=bill.number, text=typed["text"]), complaint=complaint)
