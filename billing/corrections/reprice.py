"""The close's part in a correction: bills whose tariff, prices or daily facts changed after they were issued."""

import json
from collections import defaultdict
from collections.abc import Collection, Sequence
from datetime import date
from decimal import Decimal

from django.db.models import Exists, OuterRef

from accounts.post import lock_accounts
from billing.bill_accounts import Billed
from billing.corrections.correct import Fixed, Redrafting, outcomes, tell
from billing.drafts import Draft
from billing.issue_bills import issue_bills
from billing.models import Bill, BillStatus, Correction
from contracts.models import Contract, Repricing
from core.models import WorkItem
from core.queries import business_calendar, current_tariff
from core.work import Concern, raise_work_items, resolve_work_items
from metering.record_readings import lock_metering_points
from tariffs.phrases import Phrase, Refusal
from tariffs.rounding import ZERO

_MOST_CAUSES_TOLD = 4


def accounts_to_reprice(on: date) -> list[int]:
    # One whose dates have changed is restated by the bill run first.
    waiting = Repricing.objects.filter(contract__cycle__restate=False)
    return sorted(set(waiting.values_list("contract__account_id", flat=True)))


def next_repricing_day() -> date:
    return date.min if Repricing.objects.exists() else date.max


def reprice_accounts(account_ids: Collection[int], *, on: date, live: bool = True) -> Billed:
    lock_accounts(account_ids)
    rows = Repricing.objects.filter(contract__account__in=account_ids, contract__cycle__restate=False)
    billed = Bill.objects.filter(
        contract=OuterRef("contract"), status=BillStatus.ISSUED, period_end__gte=OuterRef("since")
    )
    rows.filter(~Exists(billed)).delete()
    waiting: dict[Contract, list[Repricing]] = defaultdict(list)
    for row in rows.select_related("contract").order_by("id"):
        waiting[row.contract].append(row)
    if not waiting:
        return Billed()
    lock_metering_points([each.metering_point_id for each in waiting])
    redrafting, concerns = Redrafting(list(waiting), on), []
    by_cause: dict[tuple[bool, str], list[Draft]] = defaultdict(list)
    for contract, own in list(waiting.items()):
        fixed = _fixed(own)
        try:
            drafts = redrafting.drafts(contract, fixed)
        except Refusal as refusal:
            message = Phrase("{cause} The next close tries again.", cause=refusal.explanation)
            concerns.append(Concern(WorkItem.Kind.REPRICING_HELD, message, contract.pk, contract.account_id))
            del waiting[contract]
        else:
            by_cause[all(row.for_tariff for row in own), json.dumps(fixed.change.to_json())] += drafts
    redrafting.save()
    done = Billed(work_item_ids=raise_work_items(concerns, on=on))
    for (for_tariff, cause), drafts in by_cause.items():
        if drafts:
            kind = Correction.Kind.TARIFF if for_tariff else Correction.Kind.FACT
            done.drafts += drafts
            done.total += _issue(
                Correction.objects.create(kind=kind, date=on, change=json.loads(cause)), drafts, on, live
            )
    Repricing.objects.filter(pk__in=[row.pk for own in waiting.values() for row in own]).delete()
    resolve_work_items(WorkItem.Kind.REPRICING_HELD, [contract.pk for contract in waiting])
    return done


def _fixed(rows: Sequence[Repricing]) -> Fixed:
    first, *others = {json.dumps(row.cause): Phrase.from_json(row.cause) for row in rows}.values()
    for other in others[:_MOST_CAUSES_TOLD]:
        first = Phrase("{first} {second}", first=first, second=other)
    months = {row.heating_month for row in rows if row.heating_month}
    return Fixed(first, min(row.since for row in rows), heating_months=months)


def _issue(correction: Correction, drafts: Sequence[Draft], on: date, live: bool) -> Decimal:
    marked = [draft._replace(correction_id=correction.pk) for draft in drafts]
    issued = issue_bills(marked, on=on, tariff=current_tariff(), calendar=business_calendar(), live=live)
    correction.accounts.set({draft.account_id for draft in drafts})
    for outcome in outcomes(correction):
        tell(correction, outcome, on, live=live)
    return sum((each.change for each in issued), ZERO)
