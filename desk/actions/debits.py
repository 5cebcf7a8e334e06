"""Mandates, the bank's settings, and debit files."""

import re
from datetime import date
from typing import Any

from django import forms
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from accounts.access import Right
from accounts.actions import Action, Done
from accounts.models import Account
from billing.debits import files, mandates
from billing.debits.forms import MandateFields, bank_number
from billing.models import DebitFile, Mandate, Originator
from core import wording
from core.forms import Digits, Line, OneOf, ReasonField, Tick, values_of
from core.sections import Section, facts_of, link
from desk.actions.fields import about_account
from tariffs.phrases import Phrase, Refusal
from tariffs.rounding import ZERO


class SetUpDebit(MandateFields, Action[Account]):
    model = Account
    title = _("Set up pre-authorized debit")
    lead = _("The numbers are on the foot of a cheque. They are encrypted, and the customer is sent a confirmation.")
    channel = OneOf(_("Permission given"), Mandate.Channel.choices[:2])
    authorized = Tick(_("The holder authorizes a debit of each bill on its due date"), required=True)

    def start(self) -> dict[str, Any]:
        return {"payor": str(self.subject.customers()[0])}

    def explain(self) -> list[Section]:
        current = mandates.mandate_in_force(self.subject)
        return [about_account(self.subject, *([(_("It replaces"), link(current))] if current else []))]

    def perform(self, typed: dict[str, Any]) -> Done:
        given = {"number": bank_number(typed), "payor": typed["payor"], "channel": typed["channel"]}
        mandate = mandates.start_mandate(self.subject, **given, on=self.on, by_id=self.user.pk)
        return Done(_("Debits are set up, and the confirmation is in the outbox."), mandate)


class CancelDebit(Action[Mandate]):
    model = Mandate
    title = _("Cancel pre-authorized debit")
    lead = _("A debit that is already with the bank will still be taken.")
    reason = ReasonField()

    @classmethod
    def fits(cls, subject: Mandate, on: date) -> bool:
        return not subject.end_date

    def explain(self) -> list[Section]:
        return [about_account(self.subject.account, *facts_of(self.subject, "payor", "start_date"))]

    def perform(self, typed: dict[str, Any]) -> Done:
        mandates.cancel_mandate(self.subject, **typed, on=self.on, by_id=self.user.pk)
        return Done(_("Debits are cancelled, and the confirmation is in the outbox."), self.subject)


class SetBankSettings(Action[None]):
    title = _("Bank settings")
    submit = _("Save")
    lead = _("Your bank gives you these when it agrees to take Standard 005 files.")
    right = Right.MANAGE_MONEY
    edits = True
    number = Line(_("Originator number"), 10)
    data_centre = Digits(_("Destination data centre"), 5, 5)
    short_name = Line(_("Short name"), 15)
    long_name = Line(_("Long name"), 30)
    return_branch = Digits(_("Institution and transit for returns"), 8, 8)
    return_account = Digits(_("Account for returns"), 5, 12)
    transaction_code = Digits(
        _("Transaction code"), 3, 3, help_text=_("Confirm 436, for a utility bill, with your bank.")
    )
    next_file_number = forms.IntegerField(label=_("Next file number"), min_value=1, max_value=files.LAST_FILE_NUMBER)

    def start(self) -> dict[str, Any]:
        return values_of(Originator.objects.first() or Originator(), self.fields)

    def perform(self, typed: dict[str, Any]) -> Done:
        if not re.fullmatch(r"[0-9A-Z]{10}", typed["number"]):
            raise Refusal(Phrase("An originator number has ten digits or capital letters."), field="number")
        return Done(_("The change is saved."), Originator.objects.update_or_create(pk=1, defaults=typed)[0])


class MakeDebitFile(Action[None]):
    title = _("Make the debit file")
    lead = _("Each debit goes in one file, once, and is posted on its date. Send the file to the bank the same day.")
    right = Right.MANAGE_MONEY
    moves_money = True

    def obstacle(self) -> Refusal | None:
        if not Originator.objects.exists():
            return Refusal(Phrase("Enter the bank settings first."))
        return None if files.coming_due(self.on).exists() else Refusal(Phrase("No debit is coming due."))

    def explain(self) -> list[Section]:
        amounts = [
            each for each in files.amounts_to_take(list(files.coming_due(self.on).order_by("due_date", "id"))) if each
        ]
        return [
            Section(
                facts=[(_("Debits"), wording.number(len(amounts))), (_("Total"), wording.money(sum(amounts, ZERO)))]
            )
        ]

    def perform(self, typed: dict[str, Any]) -> Done:
        if file := files.make_debit_file(on=self.on, by_id=self.user.pk):
            return Done(_("The file is ready to download."), file)
        return Done(
            _("All that was announced has been paid, so no file is needed."),
            Originator.objects.get(),
            reverse("debits"),
        )


class VoidDebitFile(Action[DebitFile]):
    model = DebitFile
    title = _("Void the file")
    lead = _(
        "Only if the bank ran none of it. Its payments are cancelled at no cost to the customers, and their next bills "
        "announce the amounts again."
    )
    right = Right.MANAGE_MONEY
    moves_money = True
    reason = ReasonField()

    @classmethod
    def fits(cls, subject: DebitFile, on: date) -> bool:
        return not subject.void_reason

    def explain(self) -> list[Section]:
        return [Section(facts=facts_of(self.subject, "number", "date", "count", "total"))]

    def perform(self, typed: dict[str, Any]) -> Done:
        files.void_debit_file(self.subject, **typed, on=self.on, by_id=self.user.pk)
        return Done(_("The file is void."), self.subject)
