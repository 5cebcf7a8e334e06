"""The budget plan, pre-authorized debit and payment agreements."""

from datetime import date, timedelta
from typing import Any

from django.utils.translation import gettext_lazy as _

from accounts.actions import Done
from accounts.queries import standing_of
from billing.budget import plans
from billing.debits import mandates
from billing.debits.forms import MandateFields, bank_number
from billing.models import BudgetPlan, Debit, Mandate
from collection import agreements
from collection.forms import AgreementFields, agreement_terms, schedule_section, usual_terms
from collection.models import Agreement
from core import wording
from core.forms import Tick
from core.queries import current_tariff
from core.sections import Section
from portal.actions.base import CustomerAction
from portal.models import OnlineRequest
from portal.visits import Visit
from tariffs.late_charge import yearly_percent
from tariffs.phrases import Dollars, Phrase, Refusal

Kind = OnlineRequest.Kind
# A proposal stops collections while it waits, so one after another would stop them for good.
_REST_AFTER_A_REFUSAL = timedelta(days=30)


def _is_on_plan(visit: Visit) -> bool:
    plan = plans.plan_in_force(visit.account)
    return bool(plan and plan.state == BudgetPlan.State.RUNNING)


class JoinBudgetPlan(CustomerAction):
    kind, found_on = Kind.BUDGET_PLAN, "payments"
    title = _("Join the budget plan")
    lead = _("Pay the same amount each month, at no cost. It is revised in April and September, and settled in August.")

    @classmethod
    def fits(cls, subject: Visit, on: date) -> bool:
        return bool(subject.contract and not subject.contract.end_date) and not _is_on_plan(subject)

    def obstacle(self) -> Refusal | None:
        account = self.subject.account
        overdue = standing_of(account.pk, self.on).overdue
        if overdue and sum(not met for _text, met in plans.conditions(account, self.on)) == 1:
            reason = Phrase("You can join once the {amount} that is overdue is paid.", amount=Dollars(overdue))
            return Refusal(reason, article="7.2.3")
        return plans.obstacle_to_joining(account, self.on)

    def explain(self) -> list[Section]:
        account = self.subject.account
        if self.barred():
            checks, verdicts = plans.condition_checks(account, self.on), (str(_("Met")), str(_("Not met")))
            return [Section(_("Conditions"), checks=checks, verdicts=verdicts, unmet_is_bad=True)]
        plan = plans.plan_in_force(account)
        amount = plan.instalment if plan else plans.quote_instalment(account, self.on)[0]
        return [
            Section(
                _("{amount} a month, from your next bill").format(amount=wording.money(amount)),
                _("That is what we expect your gas to cost through August, in equal parts. You may leave at any time."),
            )
        ]

    def perform(self, typed: dict[str, Any]) -> Done:
        plan = plans.join_plan(self.subject.account, on=self.on, by_id=self.user.pk)
        return self.done(Phrase("Join the budget plan, at {amount} a month.", amount=Dollars(plan.instalment)))


class LeaveBudgetPlan(CustomerAction):
    kind, found_on = Kind.BUDGET_PLAN, "payments"
    title = _("Leave the budget plan")

    @classmethod
    def fits(cls, subject: Visit, on: date) -> bool:
        return _is_on_plan(subject)

    def explain(self) -> list[Section]:
        difference = standing_of(self.subject.pk, self.on).deferred
        text = _("Your next bill will be for the gas that you used.")
        if difference > 0:
            text = _("Your next bill will be for the gas that you used, plus {amount} that the plan had put off.")
        elif difference < 0:
            text = _("Your next bill will be for the gas that you used, less {amount} that you had paid ahead.")
        return [Section(_("What will happen"), text.format(amount=wording.money(abs(difference))))]

    def perform(self, typed: dict[str, Any]) -> Done:
        plans.leave_plan(self.subject.account.budget_plans.get(end_date=None))
        return self.done(Phrase("Leave the budget plan with the next bill."))


class SetUpDebit(MandateFields, CustomerAction):
    kind, found_on = Kind.DEBIT, "payments"
    title = _("Set up pre-authorized debit")
    submit = _("Authorize the debits")
    lead = _("The numbers are on the foot of a cheque, or in your bank's app. We store them encrypted.")
    authorized = Tick(_("I hold this bank account, and authorize a debit of each bill on its due date"), required=True)

    @classmethod
    def fits(cls, subject: Visit, on: date) -> bool:
        return subject.in_service

    def start(self) -> dict[str, Any]:
        return {"payor": str(self.subject.customer)}

    def perform(self, typed: dict[str, Any]) -> Done:
        given = {"number": bank_number(typed), "payor": typed["payor"], "channel": Mandate.Channel.PORTAL}
        mandate = mandates.start_mandate(self.subject.account, **given, on=self.on, by_id=self.user.pk)
        return self.done(Phrase("Debit each bill from the bank account {number}.", number=str(mandate)))

    def consequences(self, done: Done) -> list[Section]:
        taken_over = self.subject.account.debits.filter(state=Debit.State.PLANNED).exists()
        return [Section(_("What will happen"), " ".join(map(wording.say, mandates.terms_of_debit(taken_over))))]


class CancelDebit(CustomerAction):
    kind, found_on = Kind.DEBIT, "payments"
    title = _("Cancel pre-authorized debit")

    @classmethod
    def fits(cls, subject: Visit, on: date) -> bool:
        return mandates.mandate_in_force(subject.account) is not None

    def explain(self) -> list[Section]:
        mandate = mandates.mandate_in_force(self.subject.account)
        pending = map(wording.say, mandates.fate_of_debits(mandate) if mandate else [])
        return [Section(_("What will happen"), " ".join([str(_("You will pay your bills yourself.")), *pending]))]

    def perform(self, typed: dict[str, Any]) -> Done:
        mandate = self.subject.account.mandates.get(end_date=None)
        mandates.cancel_mandate(mandate, reason="", on=self.on, by_id=self.user.pk)
        return self.done(Phrase("Stop the debits from the bank account {number}.", number=str(mandate)))


class ProposeAgreement(AgreementFields, CustomerAction):
    kind, found_on = Kind.AGREEMENT, "payments"
    title = _("Propose a payment agreement")
    submit = _("Send the proposal")
    lead = _("Tell us what you can manage. You would also pay each new bill as it comes (article 9.1).")

    @classmethod
    def fits(cls, subject: Visit, on: date) -> bool:
        return agreements.to_spread(subject.account, on, everything=True)[0] > 0

    def prepare(self) -> None:
        self._overdue, everything = (
            agreements.to_spread(self.subject.account, self.on, everything=each)[0] for each in (False, True)
        )
        self._not_yet_due = everything - self._overdue
        if not self._overdue or not self._not_yet_due:
            del self.fields["everything"]

    def start(self) -> dict[str, Any]:
        return usual_terms(self.subject.account, self.on)

    def obstacle(self) -> Refusal | None:
        made = self.subject.account.agreements
        if made.filter(state=Agreement.State.PROPOSED).exists():
            return Refusal(Phrase("A proposal is already waiting for our answer. Call us to change it."))
        if made.filter(state=Agreement.State.DECLINED, end_date__gt=self.on - _REST_AFTER_A_REFUSAL).exists():
            return Refusal(Phrase("We could not accept a recent proposal. Call us, and we will look for one together."))
        return None

    def explain(self) -> list[Section]:
        figures = [(_("Overdue"), self._overdue), (_("Billed, and not yet due"), self._not_yet_due)]
        facts = [(label, wording.money(amount)) for label, amount in figures if amount]
        return [Section(facts=facts)] if facts else []

    def perform(self, typed: dict[str, Any]) -> Done:
        terms = agreement_terms({"everything": not self._overdue} | typed)
        made = agreements.make_agreement(self.subject.account, terms, user=self.user, on=self.on)
        summary = Phrase("Spread {amount} until {date}.", amount=Dollars(made.amount), date=made.instalments[-1][0])
        return self.done(summary, agreement=made)

    def consequences(self, done: Done) -> list[Section]:
        monthly = current_tariff().version_on(self.on).fees["late_charge_percent"].value
        late = _("What is overdue still bears the late payment charge of {monthly}% a month, or {yearly}% a year.")
        figures = {"monthly": wording.number(monthly), "yearly": wording.number(yearly_percent(monthly))}
        made = done.result.agreement
        return [
            schedule_section(made),
            *([Section(text=late.format(**figures))] if made.amount > made.from_correction else []),
        ]
