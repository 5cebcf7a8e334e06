from django.db.models import Q
from django.http import HttpRequest, HttpResponse, HttpResponseBase, JsonResponse
from django.shortcuts import get_object_or_404, redirect
from django.urls import reverse
from django.utils.http import urlencode
from django.utils.translation import gettext as _

from accounts.access import Right, SignedInRequest, requires
from contracts.meters_due import meters_in_service
from core import wording
from core.business_date import today
from core.models import WorkItem
from core.pages import list_page
from core.sections import Offer, Section, facts_of, link, shown_fields, tag
from desk import listings
from desk.actions import corrections, field_work, owners
from desk.actions import meters as actions
from desk.actions.fields import about_account
from desk.actions.large_volumes import EditMeteringPoint
from desk.actions.requests import MoveIn, RequestConnection
from desk.explanations import about_address
from desk.filters import AddressFilters, FieldOrderFilters, MetersDueFilters, ReadingFilters
from desk.offers import offer_links, offers, record_page
from desk.queries import addresses_overview
from desk.timeline import history_of
from metering.addresses import points_matching
from metering.models import FieldOrder, Installation, MeteringPoint, Reading, ReadingStatus, Verification

_READINGS_SHOWN = 14
_SUGGESTIONS = 8


def _tabs() -> list[tuple[str, str]]:
    return [
        (_("Addresses"), reverse("addresses")),
        (_("Due for reading"), reverse("meters_due")),
        (_("Readings"), reverse("readings")),
        (_("Field orders"), reverse("field_orders")),
        (_("No access"), f"{reverse('work')}?kind={WorkItem.Kind.NO_ACCESS}"),
    ]


@requires(Right.SEE_ACCOUNTS)
def address_list(request: HttpRequest) -> HttpResponseBase:
    return list_page(
        request,
        listings.AddressListing,
        AddressFilters(request.GET, addresses_overview(today()).order_by("address__key", "id")),
        title=_("Addresses"),
        lead=_("Find the address to move someone in. If it is not here, it is not connected."),
        buttons=offers(request, None, RequestConnection),
        tabs=_tabs(),
    )


@requires(Right.SEE_ACCOUNTS)
def address_suggestions(request: HttpRequest) -> HttpResponse:
    found = points_matching(
        MeteringPoint.objects.exclude(installations=None), request.GET.get("q", "").replace("\0", "")
    )
    return JsonResponse(
        {"suggestions": list(found.order_by("address__key").values_list("address__text", flat=True)[:_SUGGESTIONS])}
    )


@requires(Right.SEE_ACCOUNTS)
def meters_due_list(request: HttpRequest) -> HttpResponseBase:
    return list_page(
        request,
        listings.MeterDueListing,
        MetersDueFilters(request.GET, meters_in_service(today()).order_by("read_by_date", "id")),
        title=_("Due for reading"),
        lead=_("Every two months on Rates 1 and 2, monthly on the others, and daily for T-Service (article 5.3.2)."),
        empty=_("Nothing is waiting."),
        tabs=_tabs(),
    )


@requires(Right.SEE_ACCOUNTS)
def reading_list(request: HttpRequest) -> HttpResponseBase:
    filters = ReadingFilters(request.GET, Reading.objects.select_related("meter").order_by("-id"))
    buttons = [Offer(_("Upload a file"), reverse("uploads"), True)]
    return list_page(request, listings.ReadingListing, filters, title=_("Readings"), buttons=buttons, tabs=_tabs())


@requires(Right.SEE_ACCOUNTS)
def field_order_list(request: HttpRequest) -> HttpResponseBase:
    orders = FieldOrder.objects.select_related("account", "metering_point__address").order_by("due_date", "id")
    filters = FieldOrderFilters(request.GET, orders)
    return list_page(
        request,
        listings.FieldOrderListing,
        filters,
        title=_("Field orders"),
        empty=_("Nothing is waiting."),
        tabs=_tabs(),
    )


@requires(Right.SEE_ACCOUNTS)
def metering_point_page(request: HttpRequest, pk: int) -> HttpResponse:
    point, on = get_object_or_404(MeteringPoint.objects.select_related("address"), pk=pk), today()
    installations = list(point.installations.select_related("meter").order_by("slot", "-id"))
    is_vacant = not point.contracts.not_ended(on).exists()
    contracts = Section(
        _("Contracts"),
        headers=[_("Account"), _("Since"), _("Until"), _("Formed by")],
        rows=[
            (link(each.account), *shown_fields(each, "start_date", "end_date", "origin"))
            for each in point.contracts.real().select_related("account").reverse()
        ],
        empty=_("Nothing is on record."),
        offers=offers(request, point, owners.DeemOccupant, *([owners.NotifyOwner] if is_vacant else [])),
    )
    notices = [
        Section(
            _("Notice to the owner"),
            facts=facts_of(each, "name", "address", "sent_date", "delivered_date", "answer"),
            offers=offers(request, each, owners.RecordNoticeDelivery, owners.RecordOwnerAnswer, owners.DeemOwner),
        )
        for each in point.owner_notices.filter(contract=None).order_by("-id")[:1]
    ]
    switch = field_work.OrderTurnOn if point.is_sealed else field_work.OrderSeal
    orders = Section(
        _("Field orders"),
        headers=[_("Kind"), _("To be done by"), _("State")],
        rows=[(link(each), *shown_fields(each, "due_date", "state")) for each in point.field_orders.order_by("-id")],
        empty=_("Nothing is on record."),
        offers=offers(request, point, switch, field_work.OrderExchange) if installations else [],
    )
    return record_page(
        request,
        str(point),
        [*notices, _readings(request, installations), contracts, orders],
        [about_address(point, on), *(_meter(request, each) for each in installations)],
        back=(_("Addresses"), reverse("addresses")),
        buttons=offers(request, point, MoveIn, EditMeteringPoint, lead=True) if installations else [],
        alerts=point.work_items.filter(resolved_at=None),
    )


@requires(Right.SEE_ACCOUNTS)
def field_order_page(request: SignedInRequest, pk: int) -> HttpResponse:
    order = get_object_or_404(FieldOrder, pk=pk)
    if order.kind == FieldOrder.Kind.INTERRUPT:
        return redirect(order.interruption)
    facts = facts_of(order, "raised_date", "due_date", "seal_reason", "instructions", "closed_date", "outcome")
    buttons = offers(request, order, field_work.CompleteOrder, field_work.CompleteConnection, field_work.CancelOrder)
    notes = []
    for kind in (field_work.CompleteOrder, field_work.CompleteConnection):
        if kind.fits(order, today()) and (obstacle := kind(order, request.user, today()).barred()):
            notes.append(wording.say(obstacle.explanation))
    if order.kind == FieldOrder.Kind.EXCHANGE and order.state == FieldOrder.State.OPEN:
        for each in order.metering_point.meters_in_place():
            buttons.insert(
                0, Offer(f"{actions.ExchangeMeter.title} {each.meter}", actions.ExchangeMeter.address(each), True)
            )
    return record_page(
        request,
        order.get_kind_display(),
        [about_account(order.account, *facts) if order.account else Section(facts=facts)],
        [about_address(order.metering_point, today())],
        state=order.get_state_display(),
        back=(_("Field orders"), reverse("field_orders")),
        buttons=buttons,
        notes=notes,
        events=history_of([FieldOrder.objects.filter(pk=pk)]),
    )


@requires(Right.SEE_ACCOUNTS)
def verification_page(request: HttpRequest, pk: int) -> HttpResponse:
    check = get_object_or_404(Verification, pk=pk)
    facts = facts_of(check, "requested_date", "by_customer", "doubted", "fee", "result", "findings")
    return record_page(
        request,
        _("Meter verification"),
        [about_account(check.account, (_("Meter"), link(check.installation, check)), *facts)],
        buttons=offers(request, check, actions.RecordVerification, lead=True),
        events=history_of([Verification.objects.filter(pk=pk)]),
    )


def _meter(request: HttpRequest, installation: Installation) -> Section:
    facts = [
        *facts_of(installation.meter, "unit", "dials"),
        *facts_of(installation, "multiplier", "pressure_factor", "start_date", "end_date"),
    ]
    offered = (
        actions.EnterReading,
        actions.ExchangeMeter,
        actions.SendReadingCard,
        actions.VerifyMeter,
        actions.ChargeReadingMethod,
        corrections.CorrectFactors,
        corrections.CorrectCrossedMeters,
    )
    return Section(
        _("Meter {number}").format(number=installation.meter),
        facts=facts,
        offers=offers(request, installation, *offered, lead=True),
    )


def _readings(request: HttpRequest, installations: list[Installation]) -> Section | None:
    if not installations:
        return None
    while_here = Q(pk=None)
    for each in installations:
        dates = {"date__gte": each.start_date, "date__lte": each.end_date}
        while_here |= Q(meter=each.meter, **{test: day for test, day in dates.items() if day})
    rows = [
        (
            link(None, wording.day(each.date), actions.ReviewReading.address(each)),
            each.meter,
            offer_links(request, each, corrections.CorrectReading),
            each.get_source_display(),
            each.get_status_display()
            if each.status == ReadingStatus.ACCEPTED
            else tag(each.get_status_display(), "warning"),
            each.shown,
        )
        for each in Reading.objects.filter(while_here)
        .select_related("meter")
        .order_by("-date", "-id")[:_READINGS_SHOWN]
    ]
    everything = f"{reverse('readings')}?{urlencode({'meter': installations[0].meter.number, 'sort': '-date'})}"
    headers = [_("Date read"), _("Meter"), _("Actions"), _("Read by"), _("Status"), _("Reading")]
    return Section(_("Readings"), headers=headers, rows=rows, figures=1, offers=[Offer(_("All readings"), everything)])
