"""Joining and leaving the plan, and restoring one that was ended over a debt or a move that was never real."""

from collections.abc import Mapping, Sequence
from datetime import date
from decimal import Decimal
from typing import Any

from django.db import transaction

from accounts.charges import charge_kind
from accounts.letters import Facts, Part, send_letter
from accounts.models import DEFERRED, Account, Due
from accounts.next_bill import leave_message
from accounts.post import NewDue, add_dues, lock_accounts
from accounts.queries import Moment, standing_of, unpaid_in_hindsight
from accounts.signals import announce_balances
from billing.budget.forecast import Forecasts, Working
from billing.cycles import billed_through
from billing.models import Bill, BillStatus, BudgetPlan
from billing.postpone import due_date_now
from contracts.models import Contract
from core.queries import business_calendar, current_tariff
from core.sections import Check
from core.wording import say
from tariffs import budget
from tariffs.calendars import nearest_cycle_date
from tariffs.periods import ONE_DAY, months_after
from tariffs.phrases import Dollars, Phrase, Refusal
from tariffs.rounding import ZERO
from tariffs.taxes import add_taxes

State = BudgetPlan.State


def plan_in_force(account: Account) -> BudgetPlan | None:
    return account.budget_plans.filter(end_date=None).first()


def conditions(account: Account, on: date) -> list[tuple[Phrase, bool]]:
    contract = _contract(account)
    return [
        (Phrase("The service has started or is arranged, and has no end date"), bool(contract)),
        (Phrase("The customer heats with gas"), bool(contract and contract.heating)),
        (Phrase("The account is on Rate 1 or 2"), bool(contract and contract.terms_on(on).rate in budget.RATES)),
        (Phrase("Nothing is overdue"), not standing_of(account.pk, on).overdue),
    ]


def condition_checks(account: Account, on: date) -> list[Check]:
    return [Check(say(text), met, "7.2.3") for text, met in conditions(account, on)]


def obstacle_to_joining(account: Account, on: date) -> Refusal | None:
    plan = plan_in_force(account)
    if plan and plan.state == State.RUNNING:
        return Refusal(Phrase("This account is already on the budget plan."))
    if unmet := next((text for text, met in conditions(account, on) if not met), None):
        return Refusal(Phrase("This condition is not met: {condition}.", condition=unmet), article="7.2.3")
    return None


def quote_instalment(account: Account, on: date) -> tuple[Decimal, Working]:
    contract = _contract(account)
    if not contract or not contract.cycle.next_cycle_date:
        raise Refusal(Phrase("This account will get no more monthly bills."), article="7.2.3")
    return Forecasts([contract.pk], on).instalment(
        contract.pk,
        billed_to=billed_through(contract) or contract.start_date,
        first_cycle=contract.cycle.next_cycle_date,
        deferred=standing_of(account.pk, on).deferred,
    )


@transaction.atomic
def join_plan(account: Account, *, on: date, by_id: int | None = None) -> BudgetPlan:
    """Someone who asked to leave, and has had no bill since, simply stays."""
    lock_accounts([account.pk])
    if obstacle := obstacle_to_joining(account, on):
        raise obstacle
    plan = plan_in_force(account) or BudgetPlan(account=account, start_date=on)
    if not plan.pk:
        plan.instalment, plan.working = quote_instalment(account, on)
    plan.state = State.RUNNING
    plan.save()
    parts: list[Part] = [
        Phrase("You are on the budget billing plan from your next bill, at no cost (article 7.2.3)."),
        Facts([(Phrase("Monthly instalment"), Dollars(plan.instalment))]),
        Phrase(
            "The instalment is revised on your April and September bills. Your August bill settles the difference "
            "between your instalments and the real cost. You may leave the plan at any time."
        ),
    ]
    key, title = f"budget:{plan.pk}:{account.letters.count()}", Phrase("Your budget billing plan")
    send_letter(account, key=key, title=title, parts=parts, on=on, by_id=by_id)
    return plan


@transaction.atomic
def leave_plan(plan: BudgetPlan) -> None:
    lock_accounts([plan.account_id])
    if not BudgetPlan.objects.filter(pk=plan.pk, state=State.RUNNING).update(state=State.ENDING):
        raise Refusal(Phrase("This plan is not running."))


def restore_plans(*, since: Mapping[int, date], on: date, **_signal: Any) -> None:
    ended = BudgetPlan.objects.filter(account_id__in=since, end_reason=BudgetPlan.EndReason.ARREARS)
    for plan in ended.select_related("account") if since else ():
        account, day = plan.account, plan.end_date
        if day and day >= since[account.pk] and not account.budget_plans.filter(pk__gt=plan.pk).exists():
            (unpaid,) = unpaid_in_hindsight([Moment(account.pk, day - ONE_DAY, day)])
            if not budget.is_too_far_behind(unpaid, plan.instalment) and (contract := _contract(account)):
                _restore(plan, contract, on)


def restore_after_moves(*, contracts: Sequence[Contract], new: bool, on: date, **_signal: Any) -> None:
    """For a move out that is undone or put off. It runs before the rebilling, which then follows the plan."""
    for contract in () if new else contracts:
        if (contract.end_date or date.max) > on:
            plan = contract.account.budget_plans.order_by("id").last()
            moved = plan and plan.end_reason == BudgetPlan.EndReason.MOVED
            if plan and moved and contract.bills.filter(sequence__lte=plan.last_sequence or 0).exists():
                _restore_after_move(plan, contract, on)


def _restore(plan: BudgetPlan, contract: Contract, on: date) -> None:
    ending = _ending_bill(plan)
    later = _bills_from(ending, contract)
    months = {nearest_cycle_date(bill.period_end, contract.cycle_day).month for bill in later if bill.period_end}
    if budget.SETTLED_IN in months:
        plan.deferring_from = None
    else:
        _defer_again(plan, ending, later, on)
    if months & {*budget.REVISED_IN, budget.SETTLED_IN}:
        plan.instalment, plan.working = quote_instalment(plan.account, on)
    _run_again(plan, Phrase("Your budget plan was ended over an amount that you did not owe, so it is restored."), on)


def _restore_after_move(plan: BudgetPlan, contract: Contract, on: date) -> None:
    ending = _ending_bill(plan)
    if ending.replaces_id or not ending.period_start:
        # It has no gas, or it took over what an earlier bill had put off.
        _defer_again(plan, ending, [], on)
    else:
        # The final bill gives way to this cycle's bill, if its day has come.
        cycle = nearest_cycle_date(months_after(ending.period_start, 1), contract.cycle_day)
        if cycle.month == budget.SETTLED_IN and cycle <= business_calendar().latest_billable_cycle_date(on):
            plan.deferring_from = None
        else:
            _defer_again(plan, ending, _bills_from(ending, contract), on)
    _run_again(plan, Phrase("Your service goes on, so your budget plan is restored."), on)
    announce_balances([plan.account_id], on=on, since={plan.account_id: ending.bill_date})


def _ending_bill(plan: BudgetPlan) -> Bill:
    return plan.account.bills.get(sequence=plan.last_sequence or 0)


def _bills_from(ending: Bill, contract: Contract) -> list[Bill]:
    return list(contract.bills.filter(status=BillStatus.ISSUED, period_start__gte=ending.period_start or date.max))


def _defer_again(plan: BudgetPlan, ending: Bill, later: Sequence[Bill], on: date) -> None:
    settled, due_date = (
        Due.objects.filter(account=plan.account, entry=None, date=ending.bill_date),
        due_date_now(ending),
    )
    for due in settled.filter(due_date__in=[DEFERRED, ending.due_date, due_date]):
        add_dues([NewDue(plan.account_id, DEFERRED if due.due_date == DEFERRED else due_date, -due.amount)], on=on)
    for bill in later:
        _defer(bill, plan.instalment, on)
    if later:
        plan.deferring_from = plan.deferring_from or ending.period_start


def _run_again(plan: BudgetPlan, message: Phrase, on: date) -> None:
    key = f"budget-restored:{plan.pk}:{plan.last_sequence}"
    plan.state, plan.end_date, plan.end_reason, plan.last_sequence = State.RUNNING, None, "", None
    plan.save()
    leave_message(key=key, account_id=plan.account_id, message=message, on=on)


def _defer(bill: Bill, instalment: Decimal, on: date) -> None:
    gas = [line for line in bill.priced_lines if not charge_kind(line.code).is_fee]
    deferred = add_taxes(gas, bill.exempt.applied_to(current_tariff().tax_rates_on(bill.tax_date))).total - instalment
    less = max(bill.total - deferred, ZERO) - max(bill.total, ZERO)
    dues = [NewDue(bill.account_id, DEFERRED, deferred), NewDue(bill.account_id, due_date_now(bill), less)]
    add_dues(dues, on=on, entry_id=bill.entry_id)


def _contract(account: Account) -> Contract | None:
    return account.contracts.filter(end_date=None).select_related("cycle").first()
