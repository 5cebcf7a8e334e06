"""The list of shippers, a shipper's page, and the calendar."""

from datetime import date
from typing import Any

import django_tables2 as tables
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404
from django.urls import reverse
from django.utils.html import format_html
from django.utils.http import urlencode
from django.utils.translation import gettext_lazy as _

from accounts.access import Right, SignedInRequest, requires
from accounts.models import PendingCharge
from accounts.next_bill import charge_line
from accounts.queries import standing_of
from core import wording
from core.business_date import today
from core.listing import Listing, money_column
from core.pages import list_page
from core.sections import Offer, Section, facts_of, link, tag
from desk.actions import (
    adjustments,
    auctions,
    customers,
    pool,
    shipper_defaults,
    shipper_money,
    shipper_requests,
    shippers,
)
from desk.actions.payments import TakePayment
from desk.filters import Filters, choice_filter
from desk.offers import offer_links, offers, record_page
from desk.queries import accounts_overview
from desk.timeline import account_timeline, history_of
from pipelines import sections
from pipelines.deadlines import credits_to_share, deadlines_of
from pipelines.models import Pipeline, Shipper
from pipelines.models.pipelines import choices_of
from pipelines.own_pages import OwnPage, own_tabs
from pipelines.queries import is_creditworthy, not_ended
from tariffs.pipelines.services import POST_CAPACITY, TARIFF_NAMES, PipelineTariff

_BILLS_SHOWN, _MONTHS_SHOWN, _EVENTS_SHOWN = 6, 24, 20
_STAFF_ALONE = {"bids": (auctions.RecordShortNoticeBid,), "pool": (pool.AdjustPoolAccount, pool.ParkImbalance)}
_REQUESTS = (
    shipper_requests.RequestFirmService,
    shipper_requests.RequestInterruptibleService,
    shipper_requests.RequestParkOrLoan,
    shipper_requests.RequestTitleTransfer,
    shipper_requests.RequestNorthernService,
    shipper_requests.RequestT1Service,
    shipper_requests.RequestShortTermService,
)


def shipper_tabs() -> list[tuple[Any, str]]:
    tariffs = set(Pipeline.objects.values_list("tariff", flat=True))
    tabs = [
        (_("Shippers"), "shippers"),
        (_("Service agreements"), "service_agreements"),
        *[(_("Capacity postings"), "auctions")] * bool(tariffs & set(POST_CAPACITY)),
        *[(_("Gas day"), "gas_day"), (_("Trading pool"), "trading_pool")] * (PipelineTariff.ALLIANCE in tariffs),
        *[(_("Make-up gas"), "make_up_day")] * (PipelineTariff.T1 in tariffs),
        (_("Calendar"), "shipper_calendar"),
        (_("Pipeline tariffs"), "pipelines"),
        (_("Posted values"), "pipeline_values"),
        (_("Receipt points"), "receipt_points"),
    ]
    return [(label, reverse(name)) for label, name in tabs]


def back_to_shipper(shipper: Shipper) -> tuple[str, str]:
    return str(shipper), shipper.get_absolute_url()


class ShipperListing(Listing):
    number = tables.Column(_("Account"), linkify=lambda record: record.shipper.get_absolute_url())
    names = tables.Column(_("Name"))
    tariff = tables.Column(_("Tariff"), accessor="shipper__pipeline__tariff")
    balance = money_column(_("Balance"))
    overdue = money_column(_("Overdue"))


class ShipperFilters(Filters):
    tariff = choice_filter(_("Tariff"), choices_of(TARIFF_NAMES), field_name="shipper__pipeline__tariff")


@requires(Right.SEE_ACCOUNTS)
def shipper_list(request: HttpRequest) -> HttpResponseBase:
    rows = (
        accounts_overview(today()).filter(shipper__isnull=False).select_related("shipper__pipeline").order_by("names")
    )
    menu = [Offer(str(each), shippers.PrequalifyShipper.address(each)) for each in Pipeline.objects.order_by("id")]
    return list_page(
        request,
        ShipperListing,
        ShipperFilters(request.GET, rows),
        title=_("Shippers"),
        empty=_("Nothing is on record."),
        tabs=shipper_tabs(),
        menus=[(shippers.PrequalifyShipper.title, menu)],
    )


@requires(Right.SEE_ACCOUNTS)
def calendar_page(request: HttpRequest) -> HttpResponse:
    on = today()
    found = [
        (each, shipper) for shipper in Shipper.objects.select_related("pipeline") for each in deadlines_of(shipper, on)
    ]
    dated: list[Any] = [
        *found,
        *((each, None) for pipeline in Pipeline.objects.all() for each in credits_to_share(pipeline, on)),
    ]
    rows = [
        (
            wording.day(each.date),
            link(shipper) if shipper else "—",
            link(each.record, wording.say(each.what)),
            each.article or "—",
        )
        for each, shipper in sorted(dated, key=lambda pair: pair[0].date)
    ]
    section = Section(
        headers=[_("Date"), _("Shipper"), _("What"), _("Article")], rows=rows, empty=str(_("Nothing is waiting."))
    )
    lead = _("Each notice date also raises a work item, 60 days ahead.")
    return record_page(request, str(_("Calendar")), [section], tabs=shipper_tabs(), lead=lead)


@requires(Right.SEE_ACCOUNTS)
def shipper_page(request: SignedInRequest, pk: int) -> HttpResponse:
    shipper, on = get_object_or_404(Shipper.objects.select_related("account", "pipeline"), pk=pk), today()
    account, standing = shipper.account, standing_of(shipper.account_id, today())
    bills = sections.bills_section(account.bills.defer("lines").order_by("-sequence")[:_BILLS_SHOWN])
    of_account = urlencode({"account": account.number})
    bills.offers = [
        Offer(label, f"{reverse(name)}?{of_account}")
        for label, name in ((_("All bills"), "bills"), (_("All payments"), "payments"))
    ]
    waiting = [
        charge_line(each) for each in PendingCharge.objects.filter(account=account, bill_number="").order_by("id")
    ]
    may_write_off = standing.overdue and not not_ended(shipper.agreements.all(), on).exists()
    money = [
        *offers(request, shipper, shipper_money.ChargeShipper, shipper_defaults.ServeDefaultNotice),
        *(offers(request, account, adjustments.RefundCredit) if standing.balance < 0 else []),
        *(offers(request, account, adjustments.WriteOff) if may_write_off else []),
    ]
    own = [Shipper.objects.filter(pk=pk), shipper.agents.all(), shipper.accesses.all(), shipper.securities.all()]
    events = sorted([*account_timeline(account), *history_of(own)], key=lambda each: (each.day, each.at), reverse=True)
    return record_page(
        request,
        str(shipper),
        [
            sections.agreements_section(shipper, on),
            bills,
            shipper_money.lines_section(_("Not yet billed"), waiting) if waiting else None,
            _months(shipper),
        ],
        [
            _defaults(shipper),
            sections.deadlines_section(deadlines_of(shipper, on)),
            _credit(request, shipper, on),
            _about(request, shipper),
            _people(request, shipper),
        ],
        lead=f"{_('Account {number}').format(number=account)} · {shipper.pipeline}",
        back=(_("Shippers"), reverse("shippers")),
        tabs=own_tabs(request.user, shipper),
        alerts=account.work_items.filter(resolved_at=None).order_by("id"),
        tiles=sections.standing_tiles(shipper, on),
        buttons=offers(request, account, customers.LogCall, TakePayment, lead=True),
        menus=[(_("Request service"), offers(request, shipper, *_REQUESTS)), (_("More"), money)],
        events=events[:_EVENTS_SHOWN],
    )


@requires(Right.SEE_ACCOUNTS)
def own_page(request: SignedInRequest, pk: int, page: OwnPage) -> HttpResponse:
    shipper = get_object_or_404(Shipper, pk=pk)
    shown = page.show(request.user, shipper, request.GET)
    shown["buttons"] += offers(request, shipper, *_STAFF_ALONE.get(page.slug, ()))
    return record_page(request, main=shown.pop("sections"), back=(_("Shippers"), reverse("shippers")), **shown)


def _months(shipper: Shipper) -> Section | None:
    months = shipper.months.defer("lines").order_by("-month")[:_MONTHS_SHOWN]
    return (
        Section(
            _("Billed months"),
            _("Open one to dispute it, or to see whether it still prices as billed."),
            offers=[
                Offer(f"{each} ({_('provisional')})" if each.provisional else str(each), each.get_absolute_url())
                for each in months
            ],
        )
        if months
        else None
    )


def _defaults(shipper: Shipper) -> Section | None:
    facts = [
        (
            wording.day(each.served_date),
            format_html("{} {}", link(each), tag(_("Remedied")) if each.cured_date else tag(_("Open"), "error")),
        )
        for each in shipper.defaults.order_by("-id")
    ]
    return Section(_("Defaults"), facts=facts) if facts else None


def _credit(request: HttpRequest, shipper: Shipper, on: date) -> Section:
    verdict = tag(_("Met"), "success") if is_creditworthy(shipper, on) else tag(_("Not met"), "error")
    held = [
        (
            str(each),
            format_html(
                "{}<br>{}",
                wording.money(each.amount),
                offer_links(request, each, shipper_money.ApplySecurity, shipper_money.ReleaseSecurity),
            ),
        )
        for each in shipper.securities.filter(amount__gt=0).order_by("id")
    ]
    return Section(
        _("Credit and security"),
        facts=[
            (_("Credit requirement"), verdict),
            *facts_of(shipper, "rating_agency", "rating", "guarantor", "security_required"),
            *held,
        ],
        offers=offers(
            request,
            shipper,
            shipper_money.AssessCredit,
            shipper_money.RequireSecurity,
            shipper_money.ReceiveShipperSecurity,
        ),
    )


def _about(request: HttpRequest, shipper: Shipper) -> Section:
    account = shipper.account
    customer = account.customers()[0]
    return Section(
        _("Shipper"),
        facts=[
            (_("Name"), link(customer)),
            *facts_of(customer, "phone", "email"),
            *facts_of(account, "billing_address"),
            *facts_of(shipper, *shippers.ShipperFields.base_fields, "bill_from"),
        ],
        offers=[*offers(request, shipper, shippers.EditShipper), *offers(request, account, customers.EditAccount)],
    )


def _people(request: HttpRequest, shipper: Shipper) -> Section:
    agents = [
        (
            _("Agent"),
            format_html(
                "{} · {} · {}<br>{}", each, each.phone, each.functions, offer_links(request, each, shippers.EndAgency)
            ),
        )
        for each in shipper.agents.filter(end_date=None).order_by("id")
    ]
    accesses = [
        (
            _("Online"),
            format_html(
                "{} ({})<br>{}", each, each.agent or shipper, offer_links(request, each, shippers.EndShipperAccess)
            ),
        )
        for each in shipper.accesses.filter(end_date=None).select_related("user", "agent").order_by("id")
    ]
    return Section(
        _("Agents and online access"),
        facts=[*agents, *accesses],
        empty=str(_("Nothing is on record.")),
        offers=offers(request, shipper, shippers.NameAgent, shippers.GiveShipperAccess),
    )
