"""A shipper's agreements, quantities, bills and letters, for its own people and its agents."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, render
from django.urls import reverse
from django.utils.translation import gettext as _

from accounts.access import SignedInRequest, View
from accounts.action_page import answer_action
from billing.presentation.document import bill_document, bill_pdf
from core import wording
from core.business_date import today
from core.documents import letter_pdf
from core.pages import csv_response, pdf_response
from core.sections import Offer, Section, link
from pipelines import sections
from pipelines.actions.base import ShipperAction
from pipelines.agreements.schedule import schedule_pdf
from pipelines.deadlines import deadlines_of
from pipelines.models import Shipper
from pipelines.own_pages import OwnPage, own_tabs
from pipelines.pool.sections import pool_warnings
from pipelines.queries import shippers_of
from portal.views.base import for_customers, page_of
from tariffs.phrases import Phrase

_LETTERS_SHOWN = 12


def _of_shipper(view: Callable[..., HttpResponseBase]) -> View:
    """Another's shipper and one that does not exist get the same answer."""

    @for_customers
    @wraps(view)
    def checked(request: SignedInRequest, pk: int, **arguments: Any) -> HttpResponseBase:
        return view(request, get_object_or_404(shippers_of(request.user), pk=pk), **arguments)

    return checked


def _address(shipper: Shipper, page: str) -> Callable[[Any], str]:
    return lambda record: reverse(f"portal:shipper_{page}", args=[shipper.pk, record.pk])


def _show(request: HttpRequest, shipper: Shipper, **context: Any) -> HttpResponse:
    usual = {"company": shipper.pipeline.company, "back": (str(shipper), reverse("portal:shipper", args=[shipper.pk]))}
    return render(request, "portal/shipper.html", usual | context)


@_of_shipper
def overview(request: SignedInRequest, shipper: Shipper) -> HttpResponse:
    on, account = today(), shipper.account
    bills = page_of(request, account.bills.defer("lines").order_by("-sequence"))
    letters = [
        (
            wording.day(each.date),
            link(None, wording.say(Phrase.from_json(each.title)), _address(shipper, "letter_pdf")(each)),
        )
        for each in account.letters.defer("pdf", "content").order_by("-date", "-id")[:_LETTERS_SHOWN]
    ]
    notes = [
        _("Default notice of {date}: {what}. Remedy it, or service may be suspended.").format(
            date=wording.day(each.served_date), what=str(each).lower()
        )
        for each in shipper.defaults.filter(cured_date=None)
    ]
    return _show(
        request,
        shipper,
        title=str(shipper),
        lead=f"{_('Account {number}').format(number=account)} · {shipper.pipeline}",
        back=(_("My accounts"), f"{reverse('portal:home')}?all"),
        tabs=own_tabs(request.user, shipper),
        notes=[*notes, *pool_warnings(shipper)],
        tiles=sections.standing_tiles(shipper, on),
        page=bills,
        sections=[
            sections.agreements_section(shipper, on, _address(shipper, "agreement")),
            sections.deadlines_section(deadlines_of(shipper, on), None),
            Section(_("Notices and letters"), facts=letters, empty=_("Nothing is on record.")),
        ],
        bills=sections.bills_section(bills, _address(shipper, "bill")),
    )


@_of_shipper
def own_page(request: SignedInRequest, shipper: Shipper, page: OwnPage) -> HttpResponse:
    back = (_("My accounts"), f"{reverse('portal:home')}?all")
    return _show(request, shipper, back=back, **page.show(request.user, shipper, request.GET))


@_of_shipper
def action_page(request: SignedInRequest, shipper: Shipper, kind: type[ShipperAction]) -> HttpResponse:
    return answer_action(request, kind, lambda: Shipper.objects.get(pk=shipper.pk), company=shipper.pipeline.company)


@_of_shipper
def agreement_page(request: HttpRequest, shipper: Shipper, agreement_id: int) -> HttpResponse:
    agreement, on = get_object_or_404(shipper.agreements, pk=agreement_id), today()
    shown, buttons = (
        list(sections.terms_sections(agreement, on)),
        [Offer(_("Schedule (PDF)"), _address(shipper, "schedule")(agreement))],
    )
    if agreement.is_signed and agreement.offering.needs:
        shown.append(
            sections.days_section(agreement, sections.month_asked(agreement, request.GET.get("month", ""), on), on)
        )
        buttons.append(Offer(_("Export CSV"), _address(shipper, "quantities")(agreement)))
    title = _("Agreement {number}").format(number=agreement)
    return _show(
        request, shipper, title=title, lead=sections.state_of(agreement, on)[0], sections=shown, buttons=buttons
    )


@_of_shipper
def schedule(request: HttpRequest, shipper: Shipper, agreement_id: int) -> HttpResponse:
    agreement = get_object_or_404(shipper.agreements, pk=agreement_id)
    return pdf_response(schedule_pdf(agreement, today()), agreement.number)


@_of_shipper
def quantities_as_csv(request: HttpRequest, shipper: Shipper, agreement_id: int) -> HttpResponseBase:
    agreement = get_object_or_404(shipper.agreements, pk=agreement_id)
    names = ["date", "provisional", *agreement.offering.needs, *agreement.offering.takes]
    rows = map(list, agreement.days.order_by("date").values_list(*names))
    return csv_response(agreement.number, iter([names, *rows]))


@_of_shipper
def bill_page(request: HttpRequest, shipper: Shipper, bill_id: int) -> HttpResponse:
    bill = get_object_or_404(shipper.account.bills, pk=bill_id)
    document, buttons = bill_document(bill), [Offer(_("Download the PDF"), _address(shipper, "bill_pdf")(bill))]
    return _show(request, shipper, title=document["full_title"], document=document, buttons=buttons)


@_of_shipper
def bill_as_pdf(request: HttpRequest, shipper: Shipper, bill_id: int) -> HttpResponse:
    bill = get_object_or_404(shipper.account.bills, pk=bill_id)
    return pdf_response(bill_pdf(bill), bill.number)


@_of_shipper
def letter_as_pdf(request: HttpRequest, shipper: Shipper, letter_id: int) -> HttpResponse:
    letter = get_object_or_404(shipper.account.letters, pk=letter_id)
    return pdf_response(letter_pdf(letter), f"{letter.date}-{letter.pk}")
