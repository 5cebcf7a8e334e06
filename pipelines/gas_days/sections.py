"""A gas day, as staff and shippers see it."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from datetime import date
from decimal import Decimal
from functools import partial
from typing import Any

from django.db.models import QuerySet
from django.utils import timezone
from django.utils.html import format_html
from django.utils.translation import gettext as _

from accounts.models import User
from core import wording
from core.sections import Offer, Section, lines, tag
from pipelines.actions import nominations as actions
from pipelines.gas_days.day import in_force, over
from pipelines.models import GasNomination, Pipeline, Recall, ScheduledQuantity, Shipper
from pipelines.models.agreements import tidy, tidy_price
from tariffs.periods import FIRST_YEAR, LAST_YEAR, ONE_DAY, one_day
from tariffs.phrases import Phrase
from tariffs.pipelines.gas_day import CYCLE_NAMES, Cycle, clock_time, deadlines_for, gas_day_at, hours_in, open_cycle
from tariffs.pipelines.services import Service
from tariffs.rounding import plain

Kind = GasNomination.Kind
_WITH = ("agreement", "point", "counterparty__account")


def day_asked(typed: str) -> date:
    with suppress(ValueError):
        if FIRST_YEAR <= (day := date.fromisoformat(typed)).year <= LAST_YEAR:
            return day
    return gas_day_at(timezone.now())


def neighbouring_days(day: date) -> list[Offer]:
    return [
        Offer(label, f"?day={day + step * ONE_DAY}") for label, step in ((_("Day before"), -1), (_("Day after"), 1))
    ]


def nominations_of(shipper: Shipper, day: date) -> list[GasNomination]:
    return list(in_force(over(shipper.nominations.select_related(*_WITH), one_day(day)), day).values())


def latest_quantities(pipeline: Pipeline, day: date) -> QuerySet[ScheduledQuantity]:
    rows = ScheduledQuantity.objects.filter(schedule=pipeline.schedules.filter(date=day).order_by("id").last())
    return rows.select_related(*(f"nomination__{name}" for name in _WITH)).order_by("id")


def cycle_section(pipeline: Pipeline, day: date) -> Section:
    last, cycle = (
        pipeline.schedules.filter(date=day).order_by("id").last(),
        open_cycle(day, pipeline.deadlines, timezone.now()),
    )
    facts: list[tuple[Any, Any]] = [(_("Hours, from 09:00 Central"), hours_in(day))]
    if cycle and pipeline.is_alliance:
        deadline = wording.say(clock_time(deadlines_for(day, pipeline.deadlines)[cycle]))
        facts += [(_("Open cycle"), wording.say(CYCLE_NAMES[cycle])), (_("Nominate by"), deadline)]
    if last:
        facts.append(
            (_("Curtailed") if last.is_curtailment else _("Last scheduled"), wording.say(clock_time(last.made_at)))
        )
    if day <= (pipeline.closed_through or date.min):
        facts.append((_("State"), tag(_("Closed"), "success")))
    title = _("Gas day of {date}").format(date=wording.long_day(day))
    return Section(title, facts=facts, offers=neighbouring_days(day))


def what_is_nominated(nomination: GasNomination) -> str:
    toll, other = nomination.toll, nomination.counterparty
    details = (
        nomination.point and nomination.point.code,
        other and other.account.number,
        toll and wording.money(tidy_price(toll)),
    )
    return " · ".join([nomination.get_kind_display(), *(str(each) for each in details if each)])


def reasons(row: ScheduledQuantity) -> list[str]:
    return [wording.say(Phrase.from_json(each)) for each in row.why]


def scheduled_section(
    title: Any,
    rows: Iterable[tuple[GasNomination, ScheduledQuantity | None]],
    revise: Callable[[GasNomination], str] | None = None,
) -> Section:
    def figure(value: Decimal | int) -> str:
        return wording.number(tidy(Decimal(value)))

    def cells(nomination: GasNomination, row: ScheduledQuantity | None) -> list[Any]:
        why = reasons(row) if row and row.nomination_id == nomination.pk else [_("It waits for the next cycle.")]
        is_cut = row and row.nomination_id == nomination.pk and row.quantity < nomination.quantity
        scheduled = (
            format_html('<span class="bad">{}</span>', figure(row.quantity))
            if row and is_cut
            else row and figure(row.quantity)
        )
        return [
            nomination.agreement,
            format_html("{} {}", what_is_nominated(nomination), revise(nomination) if revise else ""),
            lines(why),
            figure(nomination.quantity),
            scheduled or "—",
            figure(row.fuel_gj + row.us_fuel_gj) if row and nomination.is_physical else "—",
        ]

    headers = [_("Agreement"), _("What"), _("Why"), _("Nominated"), _("Scheduled"), _("Fuel")]
    return Section(
        title, headers=headers, rows=[cells(*each) for each in rows], figures=3, empty=_("Nothing is nominated.")
    )


def _revise(user: User, day: date, nomination: GasNomination) -> str:
    cycle = open_cycle(day, nomination.shipper.pipeline.deadlines, timezone.now())
    if not cycle or (cycle is Cycle.Y_DAY and nomination.is_physical):
        return ""
    form: type[actions.Nominating] = actions.NominateGas
    if not nomination.is_physical:
        form = actions.NominateTitleTransfer if nomination.counterparty else actions.NominateParkOrLoan
    elif nomination.agreement.kind is Service.T1:
        form = actions.NominateMakeUp
    known = {name: getattr(nomination, name) for name in ("agreement", "kind", "rank", "allocation_order")}
    return form.link(
        user,
        nomination.shipper,
        _("Revise"),
        **known,
        first_day=day,
        quantity=plain(nomination.quantity),
        point=nomination.point and nomination.point.code,
        toll=nomination.toll and plain(nomination.toll),
        counterparty=nomination.counterparty and nomination.counterparty.account.number,
        is_make_up="true" if nomination.kind == Kind.MAKE_UP else "",
    )


def recalls_section(recalls: QuerySet[Recall], day: date) -> Section | None:
    rows = [
        (each.agreement, wording.day(each.due_date), wording.number(each.quantity_gj))
        for each in recalls.filter(date__lte=day, due_date__gte=day).select_related("agreement").order_by("id")
    ]
    headers = [_("Agreement"), _("Repay by gas day"), _("Quantity (GJ)")]
    return Section(_("Recalls"), headers=headers, rows=rows, figures=1) if rows else None


def own_gas_day(user: User, shipper: Shipper, day: date) -> list[Section | None]:
    pipeline = shipper.pipeline
    scheduled = {
        row.nomination.line: row for row in latest_quantities(pipeline, day).filter(nomination__shipper=shipper)
    }
    rows = [(each, scheduled.get(each.line)) for each in nominations_of(shipper, day)]
    title = _("Nominations (GJ)") if pipeline.is_alliance else _("Nominations (10³m³)")
    return [
        cycle_section(pipeline, day),
        recalls_section(Recall.objects.filter(agreement__shipper=shipper), day),
        scheduled_section(title, rows, partial(_revise, user, day)),
    ]
