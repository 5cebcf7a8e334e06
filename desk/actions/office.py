"""Work items, the outbox and the close."""

from datetime import date
from typing import Any, TypeVar

from django import forms
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from accounts.access import Right
from accounts.actions import Action, Done
from accounts.letters import deliver
from accounts.models import Account, Role, User
from billing.cycles import accounts_to_bill
from billing.models import Bill
from core import wording
from core.forms import OneOf, ReasonField
from core.models import Letter, WorkItem
from core.printing import make_print_batch
from core.sections import Section
from core.work import CLEARED_BY_THEIR_FIX, mark_done
from jobs.close.lifecycle import closed_through, days_behind
from jobs.close.start_close import start_close
from tariffs.phrases import Phrase

Document = TypeVar("Document", Letter, Bill)


class OnOpenItem(Action[WorkItem]):
    model = WorkItem

    @classmethod
    def fits(cls, subject: WorkItem, on: date) -> bool:
        return subject.resolved_at is None

    def explain(self) -> list[Section]:
        return [Section(self.subject.get_kind_display(), wording.say(self.subject.phrase))]


class AssignWork(OnOpenItem):
    title = _("Choose its owner")
    submit = _("Save")
    edits = True
    owner = forms.TypedChoiceField(label=_("Owner"), coerce=int, empty_value=None, required=False)

    def prepare(self) -> None:
        staff = User.objects.filter(is_active=True, role__in=[Role.REP, Role.ADMIN]).order_by("name", "email")
        choices = [("", _("Nobody")), *((each.pk, str(each)) for each in staff)]
        self.fields["owner"] = forms.TypedChoiceField(
            label=_("Owner"), choices=choices, coerce=int, empty_value=None, required=False
        )

    def start(self) -> dict[str, Any]:
        return {"owner": self.subject.owner_id or self.user.pk, "owner_on_record": self.subject.owner_id}

    def perform(self, typed: dict[str, Any]) -> Done:
        self.subject.owner_id = typed["owner"]
        self.subject.save(update_fields=["owner"])
        return Done(_("The change is saved."), self.subject)


class FinishWork(OnOpenItem):
    title = _("Mark as done")
    resolution = ReasonField(_("What was done"))

    @classmethod
    def fits(cls, subject: WorkItem, on: date) -> bool:
        return super().fits(subject, on) and subject.kind not in CLEARED_BY_THEIR_FIX

    def perform(self, typed: dict[str, Any]) -> Done:
        mark_done(self.subject, **typed, by_id=self.user.pk)
        return Done(_("The item is done."), self.subject, reverse("work"))


class Resending(Action[Document]):
    title = _("Send again")
    lead = _("It goes exactly as it was written, to today's mailing or e-mail address.")
    by = OneOf(_("How"), [("print", _("On paper"))])

    def prepare(self) -> None:
        account: Account | None = self.subject.account
        self._email: str = account.customers()[0].email if account else ""
        by_email: list[Any] = [("email", _("By e-mail to {email}").format(email=self._email))] if self._email else []
        self.fields["by"] = OneOf(_("How"), [("print", _("On paper")), *by_email])

    def email(self, typed: dict[str, Any]) -> str:
        return self._email if typed["by"] == "email" else ""


class ResendLetter(Resending[Letter]):
    model = Letter

    def explain(self) -> list[Section]:
        return [Section(facts=[(_("Letter"), wording.say(Phrase.from_json(self.subject.title)))])]

    def perform(self, typed: dict[str, Any]) -> Done:
        return Done(_("The letter is in the outbox."), deliver(self.subject, email=self.email(typed), on=self.on))


class MakePrintBatch(Action[None]):
    title = _("Make a print batch")
    lead = _("Up to 500 documents that are due to go out on paper become one PDF. Each morning does this by itself.")

    def perform(self, typed: dict[str, Any]) -> Done:
        return Done(_("The batch is ready to print."), make_print_batch(on=self.on, by_id=self.user.pk))


class RunClose(Action[None]):
    title = _("Run the close")
    submit = _("Issue the bills")
    lead = _("Every bill that is due is issued now and dated today. Missed days can no longer be replayed after this.")
    right = Right.RUN_CLOSE
    moves_money = True

    def explain(self) -> list[Section]:
        last = closed_through()
        facts = [
            (_("Closed through"), wording.long_day(last) if last else _("Never")),
            (_("Days missed"), wording.number(days_behind(self.on))),
            (_("Accounts due for a bill"), wording.number(len(accounts_to_bill(self.on)))),
        ]
        return [Section(facts=facts)]

    def perform(self, typed: dict[str, Any]) -> Done:
        return Done(_("The close has started."), start_close(today=self.on, by_id=self.user.pk))
