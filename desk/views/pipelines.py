"""The pipeline tariffs that are switched on, their values, their receipt points and their shared credits."""

from datetime import date
from itertools import groupby

import django_filters as filters
import django_tables2 as tables
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from accounts.access import Right, requires
from core import wording
from core.business_date import today
from core.listing import ActionColumn, Listing, Written, day_column, number_column
from core.pages import list_page
from core.sections import Offer, Section, facts_of, link, yes_or_no
from desk.actions import pipelines as actions
from desk.actions.shippers import PrequalifyShipper
from desk.filters import Filters, choice_filter
from desk.money_filters import Dated
from desk.offers import offer_links, offers, record_page
from desk.timeline import history_of
from desk.uploads import kinds_for, upload_address
from desk.views.shippers import shipper_tabs
from pipelines.deadlines import credits_to_share
from pipelines.models import Pipeline, PostedValue, ReceiptPoint, Sharing
from pipelines.models.agreements import tidy
from pipelines.models.pipelines import choices_of
from pipelines.operate import SETTINGS
from pipelines.queries import values_of
from pipelines.sections import deadlines_section, last_day_of
from tariffs.periods import ONE_DAY
from tariffs.pipelines.catalogue import CATALOGUE
from tariffs.pipelines.services import TARIFF_NAMES

_SHARINGS = (actions.ShareRichGasCredit, actions.ShareBiddableRevenue, actions.ShareCostVariances)


@requires(Right.SEE_ACCOUNTS)
def pipeline_list(request: HttpRequest) -> HttpResponse:
    rows = [(link(each), each.company, each.shippers.count()) for each in Pipeline.objects.order_by("id")]
    headers = [_("Tariff"), _("Company"), _("Shippers")]
    return record_page(
        request,
        str(_("Pipeline tariffs")),
        [Section(headers=headers, rows=rows, figures=1, empty=str(_("Nothing is on record.")))],
        tabs=shipper_tabs(),
        buttons=offers(request, None, actions.OperatePipeline),
    )


@requires(Right.SEE_ACCOUNTS)
def pipeline_page(request: HttpRequest, pk: int) -> HttpResponse:
    pipeline, on = get_object_or_404(Pipeline, pk=pk), today()
    company = facts_of(pipeline.company, "name", "address", "phone", "emergency_phone", "gst_number", "qst_number")
    settings = Section(
        _("Settings"), facts=facts_of(pipeline, *SETTINGS), offers=offers(request, pipeline, actions.EditPipeline)
    )
    coming = sorted(credits_to_share(pipeline, on), key=lambda each: each.date)
    return record_page(
        request,
        str(pipeline),
        [
            *((_outages(request, pipeline), _sharings(request, pipeline)) if pipeline.is_alliance else ()),
            _values(pipeline, on),
        ],
        [deadlines_section(coming, None) if coming else None, Section(_("Company"), facts=company), settings],
        back=(_("Pipeline tariffs"), reverse("pipelines")),
        buttons=offers(request, pipeline, actions.PostValue, PrequalifyShipper, lead=True),
        events=history_of([Pipeline.objects.filter(pk=pk), pipeline.outages.all()]),
    )


def _values(pipeline: Pipeline, on: date) -> Section:
    kinds, in_force = CATALOGUE[pipeline.key], values_of(pipeline).in_force(on)
    shown = {
        name: " · ".join(
            f"{each.scope} = {wording.number(each.value)}".removeprefix(" = ").replace(" ", "\xa0") for each in alike
        )
        for name, alike in groupby(in_force, lambda each: each.name)
    }
    return Section(
        _("Values in force today"),
        headers=[_("Value"), _("Name in files"), _("Figure"), _("Article")],
        rows=[
            (wording.say(kind.label), name, shown.get(name, "—"), kind.article or "—") for name, kind in kinds.items()
        ],
    )


def _outages(request: HttpRequest, pipeline: Pipeline) -> Section:
    return Section(
        _("Outages"),
        headers=[_("First day"), _("Last day"), _("Cause"), _("Location"), _("Description"), _("Actions")],
        rows=[
            (
                wording.day(o.start_date),
                last_day_of(o),
                o.get_cause_display(),
                ", ".join(o.points) or _("The whole pipeline"),
                o,
                offer_links(request, o, actions.EditOutage),
            )
            for o in pipeline.outages.order_by("-start_date")
        ],
        empty=str(_("Nothing is on record.")),
        offers=offers(request, pipeline, actions.RecordOutage),
    )


def _sharings(request: HttpRequest, pipeline: Pipeline) -> Section:
    return Section(
        _("Shared credits"),
        facts=[(wording.day(each.end_date - ONE_DAY), link(each)) for each in pipeline.sharings.order_by("-end_date")],
        empty=str(_("Nothing is on record.")),
        offers=offers(request, pipeline, *_SHARINGS),
    )


@requires(Right.SEE_ACCOUNTS)
def sharing_page(request: HttpRequest, pk: int) -> HttpResponse:
    sharing = get_object_or_404(Sharing, pk=pk)
    section = actions.shares_section(sharing)
    title, section.title = section.title, ""
    return record_page(request, title, [section], back=(str(sharing.pipeline), sharing.pipeline.get_absolute_url()))


class ValueListing(Listing):
    date = day_column(_("From"))
    tariff = tables.Column(_("Tariff"), accessor="pipeline__tariff")
    name = tables.Column(_("Value"))
    scope = tables.Column(_("Applies to"))
    value = Written(_("Figure"), lambda value: wording.number(tidy(value)))
    withdraw = ActionColumn(_("Withdraw the value"), "withdraw_value")

    def render_name(self, record: PostedValue) -> str:
        return str(record)

    def value_name(self, value: str) -> str:
        return value


class ValueFilters(Dated):
    tariff = choice_filter(_("Tariff"), choices_of(TARIFF_NAMES), field_name="pipeline__tariff")


@requires(Right.SEE_ACCOUNTS)
def value_list(request: HttpRequest) -> HttpResponseBase:
    rows = PostedValue.objects.select_related("pipeline").order_by("-date", "-id")
    menu = [
        Offer(str(each), offer.address)
        for each in Pipeline.objects.order_by("id")
        for offer in offers(request, each, actions.PostValue)
    ]
    may_load = "pipeline_values" in kinds_for(request.user)  # type: ignore[arg-type]
    return list_page(
        request,
        ValueListing if may_load else type("ValueListing", (ValueListing,), {"withdraw": None}),
        ValueFilters(request.GET, rows),
        title=_("Posted values"),
        lead=_("Each tariff's page shows the values in force, with those that it prints."),
        empty=_("Nothing is on record."),
        tabs=shipper_tabs(),
        buttons=[Offer(_("Upload a file"), upload_address("pipeline_values"))] * may_load,
        menus=[(actions.PostValue.title, menu)],
    )


class PointListing(Listing):
    name = tables.Column(_("Name"))
    code = tables.Column(_("Code"))
    number = tables.Column(_("Number"))
    for_liquids = Written(_("For liquids"), yes_or_no)
    zone = number_column(_("Zone"))
    pressure_kpa = number_column(_("Receipt pressure (kPa)"))


class PointFilters(Filters):
    name = filters.CharFilter(label=_("Name"), lookup_expr="icontains")
    zone = choice_filter(_("Zone"), [(1, "1"), (2, "2")])


@requires(Right.SEE_ACCOUNTS)
def point_list(request: HttpRequest) -> HttpResponseBase:
    return list_page(
        request,
        PointListing,
        PointFilters(request.GET, ReceiptPoint.objects.order_by("name")),
        title=_("Receipt points"),
        empty=_("Only the Alliance tariff lists its receipt points."),
        tabs=shipper_tabs(),
        buttons=[offer for each in Pipeline.objects.all() for offer in offers(request, each, actions.AddReceiptPoint)],
    )
