"""Shippers' agreements, and their days."""

from datetime import date
from typing import Any

import django_tables2 as tables
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404
from django.urls import reverse
from django.utils.html import format_html
from django.utils.http import urlencode
from django.utils.translation import gettext_lazy as _

from accounts.access import Right, requires
from core import wording
from core.business_date import today
from core.listing import Listing, day_column
from core.pages import list_page, pdf_response
from core.sections import Offer, Section, facts_of, link, shown_fields
from desk.actions import service_agreements as changes
from desk.actions import shipper_quantities as quantities
from desk.actions import shipper_requests as requests
from desk.actions.shipper_money import lines_section
from desk.filters import Filters, choice_filter
from desk.offers import offer_links, offers, record_page
from desk.queries import names_on
from desk.timeline import history_of
from desk.uploads import upload_address
from desk.views.shippers import back_to_shipper, shipper_tabs
from pipelines import sections
from pipelines.agreements.schedule import schedule_pdf
from pipelines.deadlines import deadlines_of
from pipelines.models import ServiceAgreement
from pipelines.models.agreements import SERVICES, tidy
from pipelines.queries import Books
from tariffs.periods import Period
from tariffs.phrases import Refusal
from tariffs.pipelines.terms import Flow
from tariffs.rounding import plain

_EVENTS_SHOWN = 20
_CHANGES = (
    changes.RenewAgreement,
    changes.ExtendAgreement,
    changes.AmendAgreement,
    changes.RelocateInPath,
    changes.RelocateForOperations,
    requests.RequestRichGas,
    requests.RequestPairing,
    changes.AssignAgreement,
    changes.AssignForATime,
    changes.GiveTermUpNotice,
    changes.GiveInactivityNotice,
    quantities.RecordMeterTest,
    changes.EndServiceAgreement,
)


class ServiceAgreementListing(Listing):
    number = tables.Column(_("Agreement"), linkify=True)
    names = tables.Column(_("Shipper"))
    service = tables.Column(_("Service"))
    start_date = day_column(_("First day"))
    end_date = day_column(_("Last day"))
    state = tables.Column(_("State"))

    def render_end_date(self, record: ServiceAgreement) -> str:
        return sections.last_day_of(record)

    def value_end_date(self, record: ServiceAgreement) -> date:
        return record.period.last_day

    def render_state(self, record: ServiceAgreement) -> str:
        return sections.state_of(record, today())[0]


class ServiceAgreementFilters(Filters):
    service = choice_filter(_("Service"), SERVICES)
    state = choice_filter(_("State"), ServiceAgreement.State.choices)


@requires(Right.SEE_ACCOUNTS)
def agreement_list(request: HttpRequest) -> HttpResponseBase:
    rows = ServiceAgreement.objects.annotate(names=names_on("shipper__account")).prefetch_related("suspensions")
    return list_page(
        request,
        ServiceAgreementListing,
        ServiceAgreementFilters(request.GET, rows.order_by("-id")),
        title=_("Service agreements"),
        empty=_("To request one, open its shipper."),
        tabs=shipper_tabs(),
        buttons=[Offer(_("Upload daily quantities"), upload_address("shipper_quantities"))],
    )


@requires(Right.SEE_ACCOUNTS)
def agreement_page(request: HttpRequest, pk: int) -> HttpResponse:
    agreement, on = get_object_or_404(ServiceAgreement, pk=pk), today()
    terms, capacity = sections.terms_sections(agreement, on)
    terms.facts = [*terms.facts, *facts_of(agreement, "decided_date", "ending", "reason")]
    capacity.offers = offers(request, agreement, requests.AddCapacity)
    buttons = offers(request, agreement, requests.SignAgreement, requests.DeclineServiceRequest, lead=True)
    if quantities.WithDays.fits(agreement, on):
        buttons.append(Offer(_("Daily quantities"), reverse("agreement_days", args=[pk]), True))
    buttons.append(Offer(_("Schedule (PDF)"), reverse("service_agreement_pdf", args=[pk])))
    dates = [each for each in deadlines_of(agreement.shipper, on) if each.record == agreement]
    return record_page(
        request,
        _("Agreement {number}").format(number=agreement),
        [
            requests.rules_section(agreement, on) if agreement.state == agreement.State.REQUESTED else None,
            capacity,
            _related(request, agreement),
            _meter_tests(agreement),
        ],
        [terms, sections.deadlines_section(dates, None) if dates else None],
        state=sections.state_of(agreement, on)[0],
        back=back_to_shipper(agreement.shipper),
        buttons=buttons,
        menus=[(_("More"), offers(request, agreement, *_CHANGES))],
        events=history_of([ServiceAgreement.objects.filter(pk=pk), agreement.capacities.all()])[:_EVENTS_SHOWN],
    )


def _related(request: HttpRequest, agreement: ServiceAgreement) -> Section | None:
    def days(record: Any) -> str:
        return f"{wording.day(record.start_date)} – {sections.last_day_of(record)}"

    others = [agreement.firm, agreement.partner, *agreement.riders.all(), *agreement.pairings.all()]
    facts: list[tuple[Any, Any]] = [(each.get_service_display(), link(each)) for each in others if each]
    for each in agreement.assignments.order_by("id"):
        label = _("Assigned for good") if each.successor else _("Assigned for a time")
        to = link(each.successor or each.assignee, each.assignee)
        facts.append((label, format_html("{} · {} · {}", to, wording.number(tidy(each.quantity)), days(each))))
    for notice in agreement.notices.order_by("id"):
        answer = facts_of(notice, "answered_date") or facts_of(notice, "last_day")
        facts.append(
            (notice, format_html("{} {}", wording.labelled(*answer[0]), offer_links(request, notice, changes.TermUp)))
        )
    facts += [(_("Suspended"), link(each.default, days(each))) for each in agreement.suspensions.order_by("id")]
    return Section(_("Linked to it"), facts=facts) if facts else None


def _meter_tests(agreement: ServiceAgreement) -> Section | None:
    rows = [
        shown_fields(each, "date", "corrected_from", "error_percent") for each in agreement.meter_tests.order_by("date")
    ]
    headers = [_("Date"), _("Quantities corrected from"), _("Error (%)")]
    return Section(_("Meter tests"), headers=headers, rows=rows, figures=1) if rows else None


@requires(Right.SEE_ACCOUNTS)
def schedule(request: HttpRequest, pk: int) -> HttpResponse:
    agreement = get_object_or_404(ServiceAgreement, pk=pk)
    return pdf_response(schedule_pdf(agreement, today()), agreement.number)


@requires(Right.SEE_ACCOUNTS)
def days_page(request: HttpRequest, pk: int) -> HttpResponse:
    agreement, on = get_object_or_404(ServiceAgreement, pk=pk), today()
    month = sections.month_asked(agreement, request.GET.get("month", ""), on)
    known = {each.date: each for each in agreement.days.filter(date__range=(month.start, month.last_day))}

    def entry_form(day: date) -> str:
        stored = {name: value for name in Flow._fields if (value := getattr(known.get(day), name, None)) is not None}
        typed = {
            name: "true" if value is True else plain(value) for name, value in stored.items() if value is not False
        }
        return f"{quantities.EnterQuantities.address(agreement)}?{urlencode({'date': day.isoformat(), **typed})}"

    trail = history_of([agreement.days.filter(date__range=(month.start, month.last_day))])
    return record_page(
        request,
        _("Daily quantities of {number}").format(number=agreement),
        [_priced_so_far(agreement, month, on), sections.days_section(agreement, month, on, entry_form)],
        back=(_("Agreement {number}").format(number=agreement), agreement.get_absolute_url()),
        buttons=[
            Offer(_("Upload daily quantities"), upload_address("shipper_quantities"), True),
            *offers(request, agreement, quantities.EnterQuantities, quantities.RecordIdleDays),
        ],
        events=trail[:_EVENTS_SHOWN],
    )


def _priced_so_far(agreement: ServiceAgreement, month: Period, on: date) -> Section | None:
    if month.end > on or month.start < agreement.shipper.bill_from:
        return None
    title = _("The month, as it prices now")
    try:
        charges = Books(agreement.shipper, on).price(month)
    except Refusal as refusal:
        return Section(title, wording.say(refusal.explanation), tone="warning")
    lines = [each.line._replace(note="") for each in charges if each.line.note == agreement.number]
    return lines_section(title, lines) if lines else None
