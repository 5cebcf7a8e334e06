"""Takes over budget plans, each with its instalment and its running difference."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from datetime import date
from decimal import Decimal

from django.utils.translation import gettext as _

from accounts.models import DEFERRED
from accounts.post import NewDue, add_dues
from accounts.queries import standings
from billing.budget.forecast import Working
from billing.models import BudgetPlan
from jobs.changeover.takeover import Item, Takeover
from jobs.load.loading import Loading
from jobs.models import TakenOver
from tariffs.periods import ONE_DAY
from tariffs.phrases import Phrase, Refusal


class BudgetPlans(Takeover):
    kind = "budget_plans"

    def occupied(self, account_ids: Collection[int]) -> set[tuple[int, str]]:
        running = BudgetPlan.objects.filter(account_id__in=account_ids, end_date=None)
        return {(id_, "") for id_ in running.values_list("account_id", flat=True)}

    def faults(self, item: Item) -> Iterator[Refusal]:
        if (billed := item.account.last_bill_date) and billed > item.as_of:
            reason = Phrase("This account was billed on {date}. Give its figures as of then, or later.", date=billed)
            yield Refusal(reason, field="as_of")

    def store(self, items: Sequence[Item], loading: Loading) -> list[int]:
        for item in items:
            loading.summary.count(_("Running differences"), item.row["difference"])
        return [plan.pk for plan in BudgetPlan.objects.bulk_create(map(_plan, items))]

    def begin(self, taken: Sequence[TakenOver], *, on: date) -> None:
        """The difference is in the balance already. This only says how much of the balance is put off."""
        plans = BudgetPlan.objects.filter(pk__in=[each.record_id for each in taken])
        running = standings(list(plans.filter(end_date=None).values_list("account_id", flat=True)), on)
        dues = defaultdict(list)
        for each in (each for each in taken if each.account_id in running):
            more = Decimal(each.values["difference"]) - running[each.account_id].deferred
            dues[each.as_of].append(NewDue(each.account_id, DEFERRED, more))
            if more < 0:
                # What is no longer put off must be asked for by a bill before it can be overdue.
                dues[each.as_of].append(NewDue(each.account_id, None, -more))
        for as_of, of_that_day in dues.items():
            add_dues(of_that_day, on=as_of - ONE_DAY)
        plans.update(awaits_changeover=False)


def _plan(item: Item) -> BudgetPlan:
    working: Working = {
        "date": str(item.as_of),
        "method": "taken_over",
        "months": [],
        "deferred": str(item.row["difference"]),
        "formula": "",
    }
    return BudgetPlan(
        account_id=item.account.id,
        start_date=item.row["start_date"],
        instalment=item.row["instalment"],
        working=working,
        awaits_changeover=True,
    )
