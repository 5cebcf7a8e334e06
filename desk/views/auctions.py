"""Postings of capacity, and their bids."""

import django_tables2 as tables
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from accounts.access import Right, SignedInRequest, requires
from core import wording
from core.listing import Listing, Written
from core.pages import list_page
from core.sections import Offer, Section, link
from desk.actions import auctions as actions
from desk.filters import Filters, choice_filter
from desk.offers import offers, record_page
from desk.timeline import history_of
from desk.views.shippers import shipper_tabs
from pipelines.auctions import sections
from pipelines.models import Auction, Bid, Pipeline
from pipelines.models.auctions import Method
from tariffs.pipelines.gas_day import clock_time


class AuctionListing(Listing):
    title = tables.Column(_("Title"), linkify=True)
    method = tables.Column(_("Awarded as"))
    closes_at = Written(_("Bidding closes"), lambda at: wording.say(clock_time(at)))
    state = tables.Column(_("State"), empty_values=(), orderable=False)

    def render_state(self, record: Auction) -> str:
        return sections.state_of(record, timezone.now())


class AuctionFilters(Filters):
    method = choice_filter(_("Awarded as"), Method.choices)


@requires(Right.SEE_ACCOUNTS)
def auction_list(request: HttpRequest) -> HttpResponseBase:
    menu = [
        Offer(str(each), offer.address)
        for each in Pipeline.objects.order_by("id")
        for offer in offers(request, each, actions.PostCapacity)
    ]
    return list_page(
        request,
        AuctionListing,
        AuctionFilters(request.GET, Auction.objects.order_by("-id")),
        title=_("Capacity postings"),
        empty=_("Nothing is on record."),
        tabs=shipper_tabs(),
        menus=[(actions.PostCapacity.title, menu)],
    )


@requires(Right.SEE_ACCOUNTS)
def auction_page(request: SignedInRequest, pk: int) -> HttpResponse:
    auction, at = get_object_or_404(Auction, pk=pk), timezone.now()
    lots, bids = sections.lots_section(auction), Bid.objects.filter(lot__auction=auction)
    lots.facts, lots.offers = sections.auction_facts(auction), offers(request, auction, actions.AddLot)
    if auction.is_sealed(at):
        count = bids.filter(state=Bid.State.STANDING).count()
        shown = Section(_("Bids"), _("They are sealed until bidding closes. Received: {count}.").format(count=count))
    else:
        bids = bids.select_related("lot__auction", "shipper", "agreement", "moved", "from_point").order_by("lot", "id")
        shown = sections.bids_section(_("Bids"), bids, request.user, (_("Shipper"), lambda bid: link(bid.shipper)))
    lead = actions.AwardBids if auction.opens_at else actions.PublishPosting
    return record_page(
        request,
        auction.title,
        [lots, shown if auction.opens_at else None],
        lead=str(auction.pipeline),
        state=sections.state_of(auction, at),
        back=(_("Capacity postings"), reverse("auctions")),
        buttons=offers(request, auction, lead, actions.WithdrawPosting, lead=True),
        events=history_of([Auction.objects.filter(pk=pk)]),
    )
