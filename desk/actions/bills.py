"""The budget plan, due dates, and how bills reach the customer."""

from datetime import date
from typing import Any

from django import forms
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from accounts.actions import Action, Done
from accounts.letters import post_document
from accounts.models import Account, Customer
from billing.budget import plans
from billing.deliver_bills import accounts_to_group, group_bills
from billing.models import Bill, BillGroup, BillStatus, BudgetPlan
from billing.postpone import due_date_now, extend_due_date, latest_extension_date
from core import wording
from core.forms import DayField, Line, MoneyField, ReasonField, Tick
from core.outbox import fall_back_to_paper
from core.sections import Section, facts_of, link
from desk.actions.fields import about_account, about_balance
from desk.actions.office import Resending
from desk.explanations import instalment_section
from tariffs.phrases import Phrase, Refusal
from tariffs.rounding import ZERO


class JoinBudgetPlan(Action[Account]):
    model = Account
    title = _("Join the budget plan")
    lead = _("Equal monthly instalments, revised in April and September and settled in August (article 7.2.3).")

    def obstacle(self) -> Refusal | None:
        return plans.obstacle_to_joining(self.subject, self.on)

    def explain(self) -> list[Section]:
        checks = plans.condition_checks(self.subject, self.on)
        met = Section(_("Conditions"), checks=checks, verdicts=(str(_("Met")), str(_("Not met"))), unmet_is_bad=True)
        if self.barred() or plans.plan_in_force(self.subject):
            return [about_account(self.subject), met]
        return [about_account(self.subject), instalment_section(*plans.quote_instalment(self.subject, self.on)), met]

    def perform(self, typed: dict[str, Any]) -> Done:
        return Done(
            _("The plan starts with the next bill."), plans.join_plan(self.subject, on=self.on, by_id=self.user.pk)
        )


class LeaveBudgetPlan(Action[BudgetPlan]):
    model = BudgetPlan
    title = _("Leave the budget plan")
    lead = _("The next bill asks for its real cost, and settles the running difference (article 7.2.3).")

    @classmethod
    def fits(cls, subject: BudgetPlan, on: date) -> bool:
        return subject.state == BudgetPlan.State.RUNNING

    def explain(self) -> list[Section]:
        return [about_balance(self.subject.account, self.on)]

    def perform(self, typed: dict[str, Any]) -> Done:
        plans.leave_plan(self.subject)
        return Done(_("The plan ends with the next bill."), self.subject)


class ExtendDueDate(Action[Bill]):
    model = Bill
    title = _("Extend the due date")
    lead = _("The customer is sent the new date. For more time than this allows, make a payment agreement.")
    moves_money = True
    new_date = DayField(_("New due date"))
    reason = ReasonField()

    @classmethod
    def fits(cls, subject: Bill, on: date) -> bool:
        return subject.status == BillStatus.ISSUED and subject.amount_due > 0 and latest_extension_date(subject) >= on

    def explain(self) -> list[Section]:
        bill = self.subject
        dates = [(_("Due date"), due_date_now(bill)), (_("Latest new date"), latest_extension_date(bill))]
        return [about_balance(bill.account, self.on, *((label, wording.day(day)) for label, day in dates))]

    def perform(self, typed: dict[str, Any]) -> Done:
        extension = extend_due_date(self.subject, **typed, on=self.on, by_id=self.user.pk)
        return Done(_("The bill is now due on {date}.").format(date=wording.day(extension.new_date)), extension)


class ResendBill(Resending[Bill]):
    model = Bill

    def explain(self) -> list[Section]:
        return [about_account(self.subject.account, (_("Bill"), self.subject.number))]

    def perform(self, typed: dict[str, Any]) -> Done:
        bill = self.subject
        sent = post_document(
            bill.account, bill.snapshot["billing_address"], email=self.email(typed), on=self.on, bill=bill
        )
        return Done(_("The bill is in the outbox."), sent, bill.get_absolute_url())


class GroupBills(Action[Customer]):
    model = Customer
    title = _("Group their bills")
    lead = _("Bills that go out on the same day then share one envelope or one e-mail (article 6.2.3).")
    mailing_address = Line(_("Mailing address"), 300)
    by_email = Tick(_("Send them by e-mail"))
    monthly_cost = MoneyField(
        _("Monthly cost"), required=False, help_text=_("Only our actual cost. The customer is told ten days ahead.")
    )

    def explain(self) -> list[Section]:
        rows = [
            (link(account), contract.metering_point, contract.cycle_day)
            for account in accounts_to_group(self.subject, self.on)
            for contract in account.contracts.not_ended(self.on)
        ]
        return [Section(headers=[_("Account"), _("Service address"), _("Cycle day")], rows=rows, figures=1)]

    def perform(self, typed: dict[str, Any]) -> Done:
        typed["address"], typed["monthly_cost"] = typed.pop("mailing_address"), typed["monthly_cost"] or ZERO
        return Done(
            _("The letter is in the outbox."), group_bills(self.subject, **typed, on=self.on, by_id=self.user.pk)
        )


class UngroupBills(Action[BillGroup]):
    model = BillGroup
    title = _("Stop grouping")

    @classmethod
    def fits(cls, subject: BillGroup, on: date) -> bool:
        return not subject.end_date

    def explain(self) -> list[Section]:
        customer = (_("Customer"), link(self.subject.customer))
        return [Section(facts=[customer, *facts_of(self.subject, "address", "monthly_cost", "start_date")])]

    def perform(self, typed: dict[str, Any]) -> Done:
        self.subject.end_date = self.on
        self.subject.save(update_fields=["end_date"])
        return Done(_("The change is saved."), self.subject)


class RecordBounce(Action[None]):
    title = _("Record a bounce")
    lead = _("What went to that address in the last week goes again on paper, as will that customer's later mail.")
    email = forms.EmailField(label=_("E-mail"), max_length=254)

    def perform(self, typed: dict[str, Any]) -> Done:
        lost = fall_back_to_paper(typed["email"], on=self.on)
        if not lost:
            raise Refusal(Phrase("Nothing was sent to that address in the last week."), field="email")
        Account.objects.filter(pk__in=[each.account_id for each in lost if each.account_id]).update(paperless=False)
        BillGroup.objects.filter(customer__email__iexact=typed["email"], end_date=None).update(by_email=False)
        return Done(_("Documents put on paper: {count}.").format(count=len(lost)), lost[0], reverse("letters"))
