"""Moving the gas days along: by the clock, or because staff ask."""

from collections.abc import Iterator, Mapping
from datetime import date, datetime, time
from itertools import pairwise

from django.db import transaction
from django.db.models import Max

from accounts.letters import send_letter
from core.models import WorkItem
from core.work import Concern, raise_work_items, resolve_work_items
from pipelines.gas_days.close import close_gas_day, reopen_for_changed_terms, store_pool_days
from pipelines.gas_days.day import GasDay, check_open, first_open_day, lock_gas_days
from pipelines.gas_days.parks import balances_before
from pipelines.gas_days.schedule import cycle_due, run_schedule
from pipelines.gas_days.work_out import WorkedDay
from pipelines.models import DailyQuantity, Outage, Pipeline, Schedule, Shipper
from pipelines.operate import save_outage
from pipelines.pool.accounts import warn_of_fees
from tariffs.periods import ONE_DAY, Period
from tariffs.phrases import Phrase, Refusal
from tariffs.pipelines import places
from tariffs.pipelines.gas_day import Cycle, clock_time, deadlines_for, gas_day_at, open_cycle, start_of
from tariffs.pipelines.values import Values

_DAYS_AHEAD = 2 * ONE_DAY


@transaction.atomic
def start_scheduling(pipeline: Pipeline, first_day: date) -> None:
    lock_gas_days(pipeline)
    if pipeline.scheduled_from:
        raise Refusal(Phrase("This has already been decided."))
    if first_day.day != 1:
        raise Refusal(Phrase("Choose the first day of a month."), field="first_day")
    Values(pipeline.key).on("tolerance_percent", first_day)
    loaded = DailyQuantity.objects.filter(agreement__shipper__pipeline=pipeline).aggregate(last=Max("date"))["last"]
    billed = pipeline.shippers.aggregate(last=Max("months__month"))["last"]
    if (last := max(loaded or date.min, billed or date.min)) >= first_day:
        raise Refusal(Phrase("Quantities or bills are on record up to {date}.", date=last), field="first_day")
    pipeline.scheduled_from = first_day
    pipeline.save(update_fields=["scheduled_from"])


def post_deadlines(pipeline: Pipeline, times: Mapping[str, time]) -> None:
    pipeline.deadlines, day = {cycle: f"{times[cycle]:%H:%M}" for cycle in Cycle}, date(2026, 1, 15)
    deadlines = deadlines_for(day, pipeline.deadlines)
    for earlier, later in pairwise(deadlines):
        if deadlines[later] <= deadlines[earlier]:
            raise Refusal(Phrase("Each deadline comes after the one before it."), field=later)
    if deadlines[Cycle.Y_DAY] < start_of(day + ONE_DAY):
        raise Refusal(Phrase("The gas day ends at 09:00."), field=Cycle.Y_DAY)
    pipeline.save(update_fields=["deadlines"])


@transaction.atomic
def advance_gas_days(pipeline: Pipeline, *, at: datetime, on: date, has_changed: bool = False) -> Phrase | None:
    """Runs each cycle that is due, and closes each day that can be. Returns what holds the rest."""
    lock_gas_days(pipeline)
    has_changed |= reopen_for_changed_terms(pipeline)
    held, gas_day = None, GasDay(pipeline, first_open_day(pipeline))
    for day in Period(first_open_day(pipeline), gas_day_at(at) + _DAYS_AHEAD).each_day():
        try:
            if cycle := cycle_due(gas_day := gas_day.on(day), at):
                run_schedule(gas_day, cycle, at=at, by_id=None)
                has_changed = True
            if day == first_open_day(pipeline) and not open_cycle(day, pipeline.deadlines, at):
                close_gas_day(gas_day.on(day))
                has_changed = True
        except Refusal as refusal:
            held = held or refusal.explanation
    try:
        if has_changed:
            estimate_open_days(pipeline, at=at, on=on)
    except Refusal as refusal:
        held = held or refusal.explanation
    if held:
        raise_work_items([Concern(WorkItem.Kind.GAS_DAY_HELD, held, pipeline.pk)], on=on)
    else:
        resolve_work_items(WorkItem.Kind.GAS_DAY_HELD, [pipeline.pk])
    return held


def estimate_open_days(pipeline: Pipeline, *, at: datetime, on: date) -> None:
    """The best estimate of each pool account (general terms 18.5(b))."""
    first = first_open_day(pipeline)
    last = pipeline.schedules.aggregate(last=Max("date"))["last"] or date.min
    balances, gas_day = balances_before(pipeline, first), GasDay(pipeline, first)
    for day in Period(first, max(last + ONE_DAY, first)).each_day():
        worked = WorkedDay(gas_day.on(day), balances)
        store_pool_days(day, worked.pool.values())
        balances = worked.balances
    warn_of_fees(pipeline, at=at, on=on)


@transaction.atomic
def schedule_now(pipeline: Pipeline, day: date, *, at: datetime, on: date, by_id: int | None) -> Schedule:
    lock_gas_days(pipeline)
    check_open(pipeline, day, field="date")
    if day > (last := gas_day_at(at) + _DAYS_AHEAD):
        raise Refusal(Phrase("It is too early. Schedule a day up to {date}.", date=last), field="date")
    gas_day = GasDay(pipeline, day)
    if not (cycle := cycle_due(gas_day, at) or open_cycle(day, pipeline.deadlines, at)):
        raise Refusal(Phrase("That day's last cycle has been run."), field="date")
    made = run_schedule(gas_day, cycle, at=at, by_id=by_id)
    estimate_open_days(pipeline, at=at, on=on)
    return made


@transaction.atomic
def curtail(outage: Outage, *, at: datetime, on: date, by_id: int | None) -> list[Schedule]:
    """Cuts the days already scheduled by article 16. Later runs schedule within what is left."""
    pipeline = outage.pipeline
    lock_gas_days(pipeline)
    check_open(pipeline, outage.start_date, field="first_day")
    if outage.start_date < gas_day_at(at):
        raise Refusal(Phrase("That gas day is over."), field="first_day")
    outage.points = _points_behind(pipeline, outage.place)
    save_outage(outage)
    made = []
    for day in Period(outage.start_date, min(outage.period.end, gas_day_at(at) + 2 * _DAYS_AHEAD)).each_day():
        if (gas_day := GasDay(pipeline, day)).schedule:
            made.append(run_schedule(gas_day, gas_day.schedule.cycle, at=at, by_id=by_id, curtail=True))
            _tell_the_curtailed(gas_day, made[-1], on)
    estimate_open_days(pipeline, at=at, on=on)
    return made


def _points_behind(pipeline: Pipeline, place: str) -> list[str]:
    if place == places.BORDER:
        return []
    points = {places.ZONE_2: pipeline.points.filter(zone=2), places.RECEIPTS: pipeline.points.all()}
    return sorted(each.code for each in points[place]) if place in points else [place]


def _tell_the_curtailed(before: GasDay, made: Schedule, on: date) -> None:
    def cuts(shipper: Shipper) -> Iterator[Phrase]:
        for row in (row for row in cut if row.nomination.shipper_id == shipper.pk):
            for why in row.why:
                yield Phrase("{label}: {value}", label=row.nomination.agreement.number, value=Phrase.from_json(why))

    rows = made.quantities.select_related("nomination__agreement").order_by("id")
    cut = [row for row in rows if row.quantity < before.scheduled[row.nomination.line].quantity]
    for shipper in Shipper.objects.filter(pk__in={row.nomination.shipper_id for row in cut}):
        title = Phrase("Curtailment of the gas day of {date}", date=made.date)
        parts = [Phrase("Your schedule was cut on {time}.", time=clock_time(made.made_at)), *cuts(shipper)]
        send_letter(shipper.account, key=f"curtailed:{made.pk}:{shipper.pk}", title=title, parts=parts, on=on)
