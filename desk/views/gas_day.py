"""The desk of the gas day."""

from collections import Counter
from datetime import date
from typing import Any

import django_tables2 as tables
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404
from django.urls import reverse
from django.utils import timezone
from django.utils.html import format_html
from django.utils.translation import gettext_lazy as _

from accounts.access import Right, requires
from core import wording
from core.listing import FIGURE, DayFilter, Listing, Written, number_column
from core.models import WorkItem
from core.pages import list_page
from core.sections import Offer, Section, lines, tag
from desk.actions import gas_day as actions
from desk.filters import Filters, choice_filter
from desk.offers import offer_links, offers, record_page
from desk.uploads import upload_address
from desk.views.pool import out_of_tolerance
from desk.views.shippers import shipper_tabs
from pipelines.gas_days import sections
from pipelines.gas_days.day import GasDay
from pipelines.gas_days.figures import flags_of
from pipelines.gas_days.parks import balances_before
from pipelines.gas_days.work_out import WorkedDay
from pipelines.models import GasAnalysis, GasNomination, Pipeline, QualityWaiver, Recall, ScheduledQuantity
from pipelines.models.agreements import tidy
from tariffs.pipelines.gas_day import CYCLE_NAMES, clock_time, deadlines_for, start_of
from tariffs.pipelines.places import place_name, places_passed
from tariffs.pipelines.services import PipelineTariff

_FILES = {
    "confirmations": _("Upload confirmations"),
    "allocations": _("Upload allocations"),
    "gas_analyses": _("Upload gas analyses"),
}
_MISSING_SHOWN = 12


def _for_day(found: list[Offer], day: date) -> list[Offer]:
    return [each._replace(address=f"{each.address}?date={day}&first_day={day}") for each in found]


@requires(Right.SEE_ACCOUNTS)
def desk_page(request: HttpRequest) -> HttpResponse:
    pipeline = get_object_or_404(Pipeline, tariff=PipelineTariff.ALLIANCE)
    if not pipeline.scheduled_from:
        text = _("Gas days are not scheduled here. Bills rest on the daily quantities that you load.")
        buttons = offers(request, pipeline, actions.StartScheduling, lead=True)
        return record_page(request, str(_("Gas day")), [Section(text=text)], tabs=shipper_tabs(), buttons=buttons)
    day = sections.day_asked(request.GET.get("day", ""))
    gas_day = GasDay(pipeline, day)
    cuts = actions.cuts_section(gas_day.schedule) if gas_day.schedule else None
    if cuts:
        cuts.offers = [Offer(_("The whole schedule"), f"{reverse('scheduled_quantities')}?day={day}")]
    by_hand = offers(request, pipeline, actions.EnterConfirmation, actions.EnterAllocation, actions.EnterAnalysis)
    more = (actions.CloseGasDays, actions.RecallBalances, actions.WaiveQuality, actions.PostDeadlines)
    return record_page(
        request,
        str(_("Gas day")),
        [
            _day_section(gas_day),
            _capacity_section(gas_day),
            cuts,
            out_of_tolerance(pipeline, day),
            _quality_section(request, gas_day),
            sections.recalls_section(Recall.objects.all(), day),
            _cycles_section(gas_day),
        ],
        tabs=shipper_tabs(),
        alerts=WorkItem.objects.filter(kind=WorkItem.Kind.GAS_DAY_HELD, resolved_at=None),
        buttons=_for_day(offers(request, pipeline, actions.ScheduleGasDay, actions.CurtailGasDay, lead=True), day),
        menus=[
            (
                _("Operators' figures"),
                [*(Offer(label, upload_address(kind)) for kind, label in _FILES.items()), *_for_day(by_hand, day)],
            ),
            (_("More"), offers(request, pipeline, *more)),
        ],
    )


def _day_section(gas_day: GasDay) -> Section:
    section, run = (
        sections.cycle_section(gas_day.pipeline, gas_day.day),
        {row.nomination_id for row in gas_day.scheduled.values()},
    )
    waiting = sum(each.pk not in run for each in gas_day.nominations)
    section.facts = [*section.facts, (_("Nominations"), len(gas_day.nominations)), (_("Not yet scheduled"), waiting)]
    is_open = gas_day.day > (gas_day.pipeline.closed_through or date.min)
    if gas_day.schedule and is_open and timezone.now() >= start_of(gas_day.day):
        missing = list(
            dict.fromkeys(map(wording.say, WorkedDay(gas_day, balances_before(gas_day.pipeline, gas_day.day)).missing))
        )
        section.facts += [(_("Needed to close it"), lines(missing[:_MISSING_SHOWN]))] * bool(missing)
    return section


def _capacity_section(gas_day: GasDay) -> Section | None:
    if not gas_day.schedule:
        return None
    nominated, scheduled = Counter[str](), Counter[str]()
    for row in (row for row in gas_day.scheduled.values() if row.nomination.is_physical):
        asked, point = row.nomination, gas_day.points.get(row.nomination.point_id)
        where = (point.code, point.zone) if point else ("", None)
        for place in (
            places_passed(gas_day.terms[asked.agreement_id].service, *where)
            if asked.agreement_id in gas_day.terms
            else ()
        ):
            nominated[place] += int(asked.quantity)
            scheduled[place] += int(row.quantity)
    capacities = gas_day.schedule.capacities
    rows = [
        (
            format_html(
                "{} {}", wording.say(place_name(place)), tag(_("Full"), "error") if scheduled[place] >= capacity else ""
            ),
            *map(wording.number, (capacity, nominated[place], scheduled[place], max(capacity - scheduled[place], 0))),
        )
        for place, capacity in sorted(capacities.items(), key=lambda each: (each[1] - scheduled[each[0]], each[0]))
        if place in nominated
    ]
    headers = [_("Location"), _("Capacity"), _("Nominated"), _("Scheduled"), _("Left")]
    return Section(_("Capacity (GJ)"), headers=headers, rows=rows, figures=4, empty=str(_("Nothing is nominated.")))


def _quality_section(request: HttpRequest, gas_day: GasDay) -> Section | None:
    facts: list[tuple[Any, Any]] = [
        (
            analysis.point,
            format_html(
                "{} {}", tag(_("Waived")) if waived else tag(_("Off specification"), "error"), wording.say(why)
            ),
        )
        for analysis in GasAnalysis.objects.filter(date=gas_day.day).select_related("point").order_by("id")
        for why, waived in flags_of(analysis, gas_day.values)
    ]
    for each in (
        QualityWaiver.objects.filter(start_date__lte=gas_day.day).exclude(end_date__lte=gas_day.day).order_by("id")
    ):
        limit = "—" if each.limit is None else wording.number(tidy(each.limit))
        facts.append(
            (_("Waiver"), format_html("{} · {} {}", each, limit, offer_links(request, each, actions.RevokeWaiver)))
        )
    return Section(_("Gas quality"), facts=facts) if facts else None


def _cycles_section(gas_day: GasDay) -> Section:
    runs = list(gas_day.pipeline.schedules.filter(date=gas_day.day).order_by("id"))

    def described(run: Any) -> str:
        at = wording.say(clock_time(run.made_at))
        return wording.labelled(_("Curtailed"), at) if run.is_curtailment else at

    rows = [
        (
            wording.say(CYCLE_NAMES[cycle]),
            wording.say(clock_time(deadline)),
            " · ".join(described(run) for run in runs if run.cycle == cycle) or "—",
        )
        for cycle, deadline in deadlines_for(gas_day.day, gas_day.pipeline.deadlines).items()
    ]
    return Section(_("Cycles"), headers=[_("Cycle"), _("Nominate by"), _("Scheduled")], rows=rows)


class ScheduledListing(Listing):
    agreement = tables.Column(_("Agreement"), accessor="nomination__agreement", linkify=True)
    what = Written(_("What"), sections.what_is_nominated, accessor="nomination", orderable=False)
    why = tables.Column(_("Why"), orderable=False)
    nominated = Written(
        _("Nominated"), lambda gj: wording.number(tidy(gj)), accessor="nomination__quantity", attrs=FIGURE
    )
    quantity = Written(_("Scheduled"), lambda gj: wording.number(tidy(gj)), attrs=FIGURE)
    fuel_gj = number_column(_("Fuel"))
    us_fuel_gj = number_column(_("U.S. fuel"))

    def render_why(self, record: ScheduledQuantity) -> str:
        return " ".join(sections.reasons(record))

    def value_what(self, value: GasNomination) -> str:
        return sections.what_is_nominated(value)


class ScheduledFilters(Filters):
    day = DayFilter(label=_("Gas day"), method=lambda rows, name, day: rows)
    kind = choice_filter(_("Kind"), GasNomination.Kind.choices, field_name="nomination__kind")


@requires(Right.SEE_ACCOUNTS)
def scheduled_list(request: HttpRequest) -> HttpResponseBase:
    pipeline, day = (
        get_object_or_404(Pipeline, tariff=PipelineTariff.ALLIANCE),
        sections.day_asked(request.GET.get("day", "")),
    )
    return list_page(
        request,
        ScheduledListing,
        ScheduledFilters(request.GET, sections.latest_quantities(pipeline, day)),
        title=_("Schedule of {date}").format(date=wording.long_day(day)),
        lead=_("In GJ."),
        empty=_("Nothing is nominated."),
        back=(_("Gas day"), f"{reverse('gas_day')}?day={day}"),
    )


@requires(Right.SEE_ACCOUNTS)
def make_up_page(request: HttpRequest) -> HttpResponse:
    pipeline, day = (
        get_object_or_404(Pipeline, tariff=PipelineTariff.T1),
        sections.day_asked(request.GET.get("day", "")),
    )
    gas_day = GasDay(pipeline, day)
    rows = [(each, gas_day.scheduled.get(each.line)) for each in gas_day.nominations]
    return record_page(
        request,
        str(_("Make-up gas")),
        [sections.cycle_section(pipeline, day), sections.scheduled_section(_("Nominations (10³m³)"), rows)],
        lead=str(pipeline),
        tabs=shipper_tabs(),
        buttons=_for_day(offers(request, pipeline, actions.ShareMakeUpCapacity, lead=True), day),
    )
