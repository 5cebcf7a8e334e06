"""Closing gas days and months, which gives the bills their quantities."""

from collections import defaultdict
from collections.abc import Iterable
from datetime import date

from django.db import transaction

from accounts.post import lock_accounts
from core.models import WorkItem
from core.work import Concern, raise_work_items, resolve_work_items
from pipelines.gas_days.day import GasDay, first_open_day, lock_gas_days
from pipelines.gas_days.parks import balances_before
from pipelines.gas_days.work_out import Meter, WorkedDay
from pipelines.models import Allocation, DailyQuantity, MonthEnd, MonthImbalance, Pipeline, PoolDay
from pipelines.pool.remedies import announce_imbalance
from pipelines.wake import wake
from tariffs.periods import ONE_DAY, Period
from tariffs.phrases import Phrase, Refusal, in_a_row
from tariffs.pipelines.pro_rata import apportion
from tariffs.pipelines.terms import Flow, month_of


def store_pool_days(day: date, accounts: Iterable[PoolDay]) -> None:
    PoolDay.objects.filter(date=day).delete()
    PoolDay.objects.bulk_create(accounts)


def close_gas_day(gas_day: GasDay) -> None:
    """The first open one. The caller holds the gas days' lock."""
    pipeline, day = gas_day.pipeline, gas_day.day
    worked = WorkedDay(gas_day, balances_before(pipeline, day))
    _store_quantities(pipeline, day, worked)
    store_pool_days(day, worked.pool.values())
    pipeline.closed_through = day
    pipeline.save(update_fields=["closed_through"])
    if month_to_close(pipeline):
        message = Phrase(
            "Enter the operators' totals for the month from {date}, then close it.", date=_next_month(pipeline).start
        )
        raise_work_items([Concern(WorkItem.Kind.MONTH_TO_CLOSE, message, pipeline.pk)], on=day + ONE_DAY)


def _store_quantities(pipeline: Pipeline, day: date, worked: WorkedDay) -> None:
    if worked.missing:
        raise Refusal(Phrase("The gas day of {date} is not closed. {cause}", date=day, cause=in_a_row(worked.missing)))
    lock_accounts(list(pipeline.shippers.values_list("account", flat=True)))
    DailyQuantity.objects.bulk_create(
        worked.quantities.values(),
        update_conflicts=True,
        unique_fields=["agreement", "date"],
        update_fields=[*Flow._fields, "provisional", "receipts"],
    )
    wake(pipeline.shippers.all(), day)


def reopen_from(pipeline: Pipeline, day: date) -> None:
    """No further back than the first month that is not closed."""
    if (day := max(day, _next_month(pipeline).start)) < first_open_day(pipeline):
        pipeline.closed_through = None if day == pipeline.scheduled_from else day - ONE_DAY
        pipeline.save(update_fields=["closed_through"])


def reopen_for_changed_terms(pipeline: Pipeline) -> bool:
    """Whether any agreement has changed since this was last asked."""
    changed = dict(pipeline.shippers.exclude(rework_from=None).values_list("pk", "rework_from"))
    if changed:
        # An account's lock comes before its shipper's row.
        lock_accounts(list(pipeline.shippers.values_list("account", flat=True)))
    for pk, day in sorted(changed.items()):
        reopen_from(pipeline, day or date.max)
        pipeline.shippers.filter(pk=pk, rework_from=day).update(rework_from=None)
    return bool(changed)


def _next_month(pipeline: Pipeline) -> Period:
    last = pipeline.month_ends.order_by("month").last()
    return month_of(last.month, 1) if last else month_of(pipeline.scheduled_from or date.min)


def month_to_close(pipeline: Pipeline) -> Period | None:
    month = _next_month(pipeline)
    return month if pipeline.scheduled_from and month.end <= first_open_day(pipeline) else None


@transaction.atomic
def close_month(pipeline: Pipeline, *, on: date, by_id: int | None) -> MonthEnd:
    """An operator's total that differs from its days is spread over them, and is the month-end imbalance (19.1)."""
    lock_gas_days(pipeline)
    if pipeline.shippers.filter(rework_from__lt=_next_month(pipeline).end).exists():
        raise Refusal(Phrase("An agreement has changed since. Close the days that are over, then the month."))
    if not (month := month_to_close(pipeline)):
        raise Refusal(Phrase("The gas day of {date} is not closed.", date=first_open_day(pipeline)))
    first, (corrections, imbalances) = GasDay(pipeline, month.start), _corrections(pipeline, month)
    if any(imbalances.values()):
        first.values.on("billing_month_index", month.start)
    # Make-up gas is held to what was lost, which a correction can lessen.
    made_up = DailyQuantity.objects.filter(agreement__shipper__pipeline=pipeline, date__gte=month.start, make_up__gt=0)
    for day in sorted(
        {*corrections, *made_up.filter(date__lt=first_open_day(pipeline)).values_list("date", flat=True)}
    ):
        worked = WorkedDay(first.on(day), balances_before(pipeline, day), corrections[day])
        _store_quantities(pipeline, day, worked)
    lock_accounts(list(pipeline.shippers.values_list("account", flat=True)))
    days = DailyQuantity.objects.filter(
        agreement__shipper__pipeline=pipeline, date__range=(month.start, month.last_day)
    )
    days.update(provisional=False)
    closed = pipeline.month_ends.create(month=month.start, date=on, made_by_id=by_id)
    for shipper_id, quantity in sorted(imbalances.items()):
        if quantity:
            found = MonthImbalance(month_end=closed, shipper_id=shipper_id, quantity_gj=quantity, left_gj=quantity)
            found.save()
            announce_imbalance(found, on=on, by_id=by_id)
    wake(pipeline.shippers.all(), month.start)
    if not month_to_close(pipeline):
        resolve_work_items(WorkItem.Kind.MONTH_TO_CLOSE, [pipeline.pk], by_id=by_id)
    return closed


def _corrections(pipeline: Pipeline, month: Period) -> tuple[dict[date, dict[Meter, int]], dict[int, int]]:
    """By day, and by shipper."""
    daily: dict[Meter, dict[date, int]] = defaultdict(dict)
    corrections: dict[date, dict[Meter, int]] = defaultdict(dict)
    imbalances: dict[int, int] = defaultdict(int)
    allocations = Allocation.objects.filter(shipper__pipeline=pipeline, date__range=(month.start, month.last_day))
    for each in allocations.filter(month_end=False):
        daily[each.shipper_id, each.point_id][each.date] = each.energy_gj
    for total in allocations.filter(month_end=True).select_related("point", "shipper__account"):
        meter = total.shipper_id, total.point_id
        if total.energy_gj and not any(daily[meter].values()):
            raise Refusal(
                Phrase(
                    "Account {account} has a month's total at {code}, but no day's gas there.",
                    account=total.shipper.account.number,
                    code=total.point.code,
                )
            )
        for day, share in apportion(total.energy_gj, daily[meter]).items():
            if share != daily[meter][day]:
                corrections[day][meter] = share - daily[meter][day]
        if not total.point.for_liquids:
            imbalances[total.shipper_id] += total.energy_gj - sum(daily[meter].values())
    return corrections, imbalances
