"""What its budget plan does to each bill that is being issued."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from functools import cached_property
from typing import NamedTuple

from accounts.queries import Standing
from billing.budget.forecast import Forecasts, Month
from billing.drafts import Draft, Gas
from billing.models import BudgetPlan
from billing.originals import Original
from billing.snapshot import BudgetShown
from tariffs import budget
from tariffs.rounding import ZERO

State, EndReason = BudgetPlan.State, BudgetPlan.EndReason


class Split(NamedTuple):
    # The part of this bill's total that is put off.
    deferred: Decimal
    # Whether the whole running difference falls due with this bill.
    settles: bool = False
    shown: BudgetShown | None = None


class PlansOnBills:
    def __init__(self, drafts: Sequence[Draft], on: date) -> None:
        self._drafts, self._on = drafts, on
        running = BudgetPlan.objects.filter(account_id__in={draft.account_id for draft in drafts}, end_date=None)
        self._plans = {plan.account_id: plan for plan in running if not plan.awaits_changeover or plan.start_date <= on}
        self._changed: dict[int, BudgetPlan] = {}

    def is_running(self, account_id: int) -> bool:
        return account_id in self._plans

    def must_settle(self, draft: Draft) -> bool:
        return self.is_running(draft.account_id) and draft.is_last

    def deferred_again(self, draft: Draft, original: Original, change: Decimal) -> Decimal:
        """In the plan's current year the instalment stands, and a correction goes to the running difference."""
        plan = self._plans.get(draft.account_id)
        if plan and plan.deferring_from and (original.bill.period_start or date.min) >= plan.deferring_from:
            return original.deferred + change if draft.gas else ZERO
        return original.deferred

    def split(
        self, draft: Draft, original: Original | None, cost: Decimal, change: Decimal, standing: Standing, sequence: int
    ) -> Split:
        """`cost` is that of the gas with its taxes, and `change` what the bill adds to the balance."""
        plan, gas = self._plans.get(draft.account_id), draft.gas
        deferred = self.deferred_again(draft, original, change) if original else ZERO
        if not plan:
            return Split(deferred)
        shown: BudgetShown = {"instalment": None, "cost": str(cost) if gas else None, "formula": "", "ended": ""}
        if reason := EndReason.MOVED if draft.is_last else gas and not original and _end_reason(plan, gas, standing):
            plan.state, plan.end_date, plan.end_reason, plan.last_sequence = State.ENDED, self._on, reason, sequence
            self._changed[plan.pk] = self._plans.pop(draft.account_id)
            return Split(deferred, True, shown | {"ended": reason.value})
        if original or not gas:
            return Split(deferred, False, shown)
        if gas.cycle_date.month == budget.SETTLED_IN:
            plan.deferring_from, self._changed[plan.pk] = None, plan
            return Split(ZERO, True, shown)
        if _is_revised(gas) and not plan.awaits_changeover:
            plan.instalment, plan.working = self._forecasts.instalment(
                gas.contract_id,
                billed_to=gas.period.end,
                first_cycle=gas.cycle_date,
                deferred=standing.deferred,
                in_hand=Month(gas.period, gas.volume_m3, cost, is_billed=True),
            )
        if _is_revised(gas) or not plan.deferring_from:
            shown["formula"] = plan.working["formula"]
            plan.deferring_from, self._changed[plan.pk] = plan.deferring_from or gas.period.start, plan
        return Split(cost - plan.instalment, False, shown | {"instalment": str(plan.instalment)})

    def save(self) -> None:
        fields = ["state", "instalment", "working", "deferring_from", "end_date", "end_reason", "last_sequence"]
        BudgetPlan.objects.bulk_update(self._changed.values(), fields)

    @cached_property
    def _forecasts(self) -> Forecasts:
        on_plan = (draft.gas for draft in self._drafts if draft.account_id in self._plans)
        return Forecasts({gas.contract_id for gas in on_plan if gas and _is_revised(gas)}, self._on)


def _is_revised(gas: Gas) -> bool:
    return gas.cycle_date.month in budget.REVISED_IN


def _end_reason(plan: BudgetPlan, gas: Gas, standing: Standing) -> BudgetPlan.EndReason | None:
    if plan.state == State.ENDING:
        return EndReason.ASKED
    if plan.awaits_changeover:
        return None
    if gas.rate not in budget.RATES:
        return EndReason.RATE
    return EndReason.ARREARS if budget.is_too_far_behind(standing.overdue, plan.instalment) else None
