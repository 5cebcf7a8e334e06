"""The queue of what customers did and asked for in the portal."""

from typing import Any

import django_tables2 as tables
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from accounts.access import Right, requires
from core import wording
from core.business_date import today
from core.listing import FIGURE, Listing, Written
from core.pages import list_page
from core.sections import Offer, Section, facts_of, link, tag
from desk.actions.fields import about_balance
from desk.actions.meters import ReviewReading
from desk.actions.online import CarryOutOnlineRequest, DeclineOnlineRequest
from desk.money_filters import OnlineRequestFilters
from desk.money_listings import account_column, own_page
from desk.offers import offers, record_page
from desk.timeline import history_of
from desk.views.requests import request_tabs
from portal.models import OnlineRequest, Status
from portal.record import TONES, progress
from portal.service_forms import shown_answers
from tariffs.phrases import Phrase


class OnlineRequestListing(Listing):
    kind = tables.Column(_("Kind"), linkify=own_page)
    account = account_column()
    summary = tables.Column(_("Request"), orderable=False)
    status = Written(_("State"), lambda status: tag(Status(status).label, TONES[status]))
    date = Written(_("Age"), lambda day: wording.age(day, today()), attrs=FIGURE)

    def render_summary(self, value: dict[str, Any]) -> str:
        return wording.say(Phrase.from_json(value))


@requires(Right.SEE_ACCOUNTS)
def online_request_list(request: HttpRequest) -> HttpResponseBase:
    asked = OnlineRequest.objects.with_status().select_related("account").order_by("-id")
    frame: dict[str, Any] = {"title": _("Online requests"), "tabs": request_tabs(), "empty": _("Nothing is waiting.")}
    return list_page(request, OnlineRequestListing, OnlineRequestFilters(request.GET, asked), **frame)


@requires(Right.SEE_ACCOUNTS)
def online_request_page(request: HttpRequest, pk: int) -> HttpResponse:
    asked = get_object_or_404(OnlineRequest.objects.with_status(), pk=pk)
    told, facts = progress(asked), facts_of(asked, "date", "language", "decided_by")
    if asked.holder:
        facts.insert(0, (str(_("Customer")), link(asked.holder.customer)))
    buttons = offers(request, asked, CarryOutOnlineRequest, DeclineOnlineRequest, lead=True)
    buttons += [
        offer for reading in asked.readings.filter(status="held") for offer in offers(request, reading, ReviewReading)
    ]
    for led_to in filter(None, [asked.complaint, asked.agreement, asked.service_request]):
        buttons.append(Offer(_("Go to the record"), led_to.get_absolute_url(), True))
    return record_page(
        request,
        f"{asked.get_kind_display()} {asked}",
        [
            Section(told["summary"], facts=[*facts, *shown_answers(asked)]),
            Section(_("What the customer is told"), told["text"]) if told["text"] else None,
        ],
        [about_balance(asked.account, today())] if asked.account else [],
        state=told["label"],
        back=(_("Online requests"), reverse("online_requests")),
        buttons=buttons,
        events=history_of([OnlineRequest.objects.filter(pk=pk)]),
    )
