"""The stage of the close that puts in force what was loaded before the books had reached its day."""

from collections.abc import Collection
from datetime import date

from accounts.post import lock_accounts
from accounts.signals import announce_balances
from core.queries import earliest
from jobs.changeover.agreements import Agreements
from jobs.changeover.budget_plans import BudgetPlans
from jobs.changeover.holds import Holds
from jobs.models import TakenOver

# A plan comes first, since what it puts off is no part of the arrears that an agreement spreads.
_IN_ORDER = (BudgetPlans(), Agreements(), Holds())


def accounts_to_take_over(on: date) -> list[int]:
    return sorted(set(TakenOver.objects.filter(waiting=True, as_of__lte=on).values_list("account_id", flat=True)))


def next_takeover_day() -> date:
    return earliest(TakenOver.objects.filter(waiting=True), "as_of")


def begin_takeovers(account_ids: Collection[int], *, on: date) -> list[int]:
    lock_accounts(account_ids)
    waiting = TakenOver.objects.filter(account_id__in=account_ids, waiting=True, as_of__lte=on)
    due = list(waiting)
    for takeover in _IN_ORDER:
        if taken := [each for each in due if each.kind == takeover.kind]:
            takeover.begin(taken, on=on)
    waiting.update(waiting=False)
    announce_balances({each.account_id for each in due}, on=on)
    return []
