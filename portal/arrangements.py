"""Where a customer's budget plan, agreement, debit and deposits stand."""

from datetime import date
from decimal import Decimal
from typing import Any

from accounts.queries import standing_of
from billing.budget.plans import plan_in_force
from billing.debits.mandates import mandate_in_force
from billing.models import BillStatus, BudgetPlan
from collection.cases import Unpaid, shortfall
from collection.models import Agreement
from contracts.deposits.balance import cash_held
from contracts.deposits.require import conditions_of_return, open_deposits
from contracts.models import Deposit
from core.wording import say
from portal.visits import Visit
from tariffs.rounding import ZERO


def arrangements(visit: Visit) -> dict[str, Any]:
    account = visit.account
    plan, mandate = plan_in_force(account), mandate_in_force(account)
    agreement = account.agreements.filter(state=Agreement.State.KEPT).first()
    return {
        "budget_plan": plan and _plan(plan, visit),
        "agreement": agreement and _agreement(agreement, visit.on),
        "debit": mandate and {"bank_account": str(mandate), "payor": mandate.payor, "start_date": mandate.start_date},
        "deposits": [_deposit(each) for each in open_deposits(account)],
    }


def _deposit(deposit: Deposit) -> dict[str, Any]:
    return {
        "for_banked_gas": deposit.for_banked_gas,
        "state": deposit.state,
        "amount": deposit.amount,
        "cash_held": cash_held(deposit),
        "due_date": deposit.due_date,
        "retained_until": deposit.retained_until,
        "refund_deadline": deposit.refund_deadline,
        "conditions": say(conditions_of_return(deposit)),
    }


def _plan(plan: BudgetPlan, visit: Visit) -> dict[str, Any]:
    """Its figures since it was last settled."""
    bills = visit.bills().filter(status=BillStatus.ISSUED, period_start__gte=plan.deferring_from or date.max)
    shown = [each for each in bills.values_list("snapshot__budget", flat=True) if each and each["instalment"]]
    return {
        "state": plan.state,
        "instalment": plan.instalment,
        "bills": len(shown),
        "instalments_billed": sum((Decimal(each["instalment"]) for each in shown), ZERO),
        "real_cost": sum((Decimal(each["cost"] or 0) for each in shown), ZERO),
        "difference": standing_of(visit.pk, visit.on).deferred,
    }


def _agreement(agreement: Agreement, on: date) -> dict[str, Any]:
    """Payments count toward the instalments and the new bills in the order that they fall due."""
    unpaid = Unpaid()
    instalments: list[dict[str, Any]] = []
    for day, amount in agreement.instalments:
        short = shortfall(agreement, on, unpaid, owed_through=day)
        instalments.append({"due_date": day, "amount": amount, "left": min(short, amount)})
    left = sum((each["left"] for each in instalments), ZERO)
    return {"amount": agreement.amount, "paid": agreement.amount - left, "instalments": instalments}
