"""The tariff's versions, and the other figures that bills rest on."""

from datetime import date
from decimal import Decimal
from typing import Any

import django_tables2 as tables
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from accounts.access import Right, requires
from accounts.models import Company, User
from accounts.set_up_company import distributor
from billing.tariff_changes.impact import is_assessed
from billing.tariff_changes.reach import bills_to_correct
from contracts.models import MarketPrice
from core import wording
from core.listing import FIGURE, ActionColumn, Listing, Written, day_column, money_column
from core.models import ClosingDay, TariffVersion
from core.pages import file_response, list_page
from core.queries import current_tariff
from core.sections import Offer, Section, facts_of, link, tag
from desk.actions import reference, tariff
from desk.actions.pipelines import OperatePipeline
from desk.filters import Filters, choice_filter
from desk.money_filters import Dated, OfAccounts
from desk.money_listings import account_column, own_page
from desk.offers import offers, record_page
from desk.tariff_sections import changes_section, impact_sections, reach_section, tax_headers, tax_row
from desk.timeline import history_of
from desk.uploads import upload_address
from metering.models import HeatingValue
from tariffs.market_prices import ABOUT, Series
from tariffs.rounding import to_price
from tariffs.tariff_file import bundled_tariff, write_tariff, write_tax_rates

Part, State = TariffVersion.Part, TariffVersion.State


def tariff_tabs() -> list[tuple[Any, str]]:
    tabs = [
        (_("Versions"), "tariff"),
        (_("Market prices"), "market_prices"),
        (_("Heating values"), "heating_values"),
        (_("Interest rates"), "prime_rates"),
        (_("Closing days"), "closing_days"),
        (_("Company"), "company"),
    ]
    return [(label, reverse(name)) for label, name in tabs]


def _upload(kind: str) -> Offer:
    return Offer(_("Upload a file"), upload_address(kind))


@requires(Right.CONFIGURE)
def tariff_page(request: HttpRequest) -> HttpResponse:
    added, bundled = list(TariffVersion.objects.order_by("-effective_date", "-id").defer("impact")), bundled_tariff()
    tones = {State.DRAFT.value: "warning", State.APPROVED.value: "success"}

    def heading(version: TariffVersion) -> list[str]:
        return [
            link(version, wording.day(version.effective_date)),
            tag(version.get_state_display(), tones.get(version.state, "")),
            version.reference,
        ]

    def first(day: date, address: str = "") -> list[Any]:
        return [
            link(None, wording.day(day), address) if address else wording.day(day),
            tag(State.APPROVED.label, "success"),
            _("Comes with Gasbook"),
        ]

    prices = [heading(each) for each in added if each.part == Part.PRICES]
    prices += [first(each.effective_date, _published(each.effective_date)) for each in bundled.versions]
    taxes = [[*heading(each), *tax_row(each.content)] for each in added if each.part == Part.TAXES]
    taxes += [[*first(each.effective_date), *tax_row(write_tax_rates(each))] for each in reversed(bundled.tax_rates)]
    headers = [_("Takes effect on"), _("State"), _("Decision or source")]
    return record_page(
        request,
        str(_("Tariff")),
        [
            Section(_("Prices"), headers=headers, rows=prices),
            Section(
                _("Tax rates"),
                headers=[*headers, *tax_headers()],
                rows=taxes,
                figures=2,
                offers=offers(request, None, tariff.DraftTaxRates),
            ),
        ],
        lead=_("Each approved version stays in force until the next."),
        tabs=tariff_tabs(),
        buttons=[
            Offer(_("Download"), reverse("tariff_file")),
            _upload("tariff"),
            *offers(request, None, tariff.DraftTariff, lead=True),
        ],
    )


def _published(day: date) -> str:
    return f"{reverse('portal:rates')}?on={day}"


@requires(Right.CONFIGURE)
def tariff_file(request: HttpRequest) -> HttpResponse:
    return file_response(write_tariff(current_tariff()).encode(), "tariff.json", "application/json")


@requires(Right.CONFIGURE)
def version_page(request: HttpRequest, pk: int) -> HttpResponse:
    version = get_object_or_404(TariffVersion, pk=pk)
    authors = ", ".join(map(str, User.objects.filter(pk__in=version.author_ids)))
    facts = [
        *facts_of(version, "reference", "added_at"),
        (_("By"), authors or "—"),
        *facts_of(version, "approved_date", "approved_by"),
    ]
    edits = offers(
        request, version, tariff.SetGasPrices, tariff.EditRates, tariff.EditRiders, tariff.EditFees, tariff.RedateDraft
    )
    if (version.part, version.state) == (Part.PRICES, State.APPROVED):
        edits = [Offer(_("Read it in full"), _published(version.effective_date))]
    ready = version.part == Part.TAXES or is_assessed(version)
    steps = (tariff.ApproveVersion, tariff.AssessDraft) if ready else (tariff.AssessDraft, tariff.ApproveVersion)
    return record_page(
        request,
        _("{kind} from {date}").format(kind=version.get_part_display(), date=wording.long_day(version.effective_date)),
        [reach_section(version), changes_section(version), *impact_sections(version)],
        [Section(facts=facts, offers=edits)],
        state=version.get_state_display(),
        back=(_("Tariff"), reverse("tariff")),
        buttons=offers(request, version, *steps, tariff.WithdrawVersion, lead=True),
        events=history_of([TariffVersion.objects.filter(pk=pk)]),
    )


class ReachedBillListing(Listing):
    number = tables.Column(_("Bill"), linkify=own_page)
    account = account_column()
    period_start = day_column(_("Starts"))
    period_end = day_column(_("Ends"))
    rate = Written(_("Rate"), str, accessor="rate")
    total = money_column(_("New charges"))


@requires(Right.CONFIGURE)
def reached_bill_list(request: HttpRequest, pk: int) -> HttpResponseBase:
    version = get_object_or_404(TariffVersion, pk=pk, part=Part.PRICES)
    bills = (
        bills_to_correct(version)
        .select_related("account")
        .defer("lines", "snapshot")
        .order_by("account__number", "sequence")
    )
    return list_page(
        request,
        ReachedBillListing,
        OfAccounts(request.GET, bills),
        title=_("Bills that it would correct"),
        lead=_("One that comes out the same is left as it is."),
        empty=_("Nothing is on record."),
        back=(_("Back"), version.get_absolute_url()),
    )


def _with_two_decimals_or_more(value: Decimal) -> str:
    return wording.number(to_price(value) + Decimal("0.00"))


class MarketPriceListing(Listing):
    date = day_column(_("Date"))
    series = Written(_("Which price"), lambda series: wording.say(ABOUT[Series(series)].name))
    cents = Written(_("Price (¢/m³)"), _with_two_decimals_or_more, attrs=FIGURE)


class MarketPriceFilters(Dated):
    series = choice_filter(_("Which price"), reference.series_choices)


def _reference_list(request: HttpRequest, listing: type[Listing], rows: Filters, **context: Any) -> HttpResponseBase:
    return list_page(request, listing, rows, tabs=tariff_tabs(), empty=_("Nothing is on record."), **context)


@requires(Right.CONFIGURE)
def market_price_list(request: HttpRequest) -> HttpResponseBase:
    return _reference_list(
        request,
        MarketPriceListing,
        MarketPriceFilters(request.GET, MarketPrice.objects.order_by("-date", "series")),
        title=_("Market prices"),
        lead=_(
            "The tariff refers to these and does not state them. One that is missing holds only the bills that need it."
        ),
        buttons=[_upload("market_prices"), *offers(request, None, reference.SetMarketPrice, lead=True)],
    )


class HeatingValueListing(Listing):
    month = Written(_("Month"), wording.month)
    mj_per_m3 = Written(_("Heating value (MJ/m³)"), _with_two_decimals_or_more, attrs=FIGURE)


@requires(Right.CONFIGURE)
def heating_value_list(request: HttpRequest) -> HttpResponseBase:
    return _reference_list(
        request,
        HeatingValueListing,
        Filters(request.GET, HeatingValue.objects.order_by("-month")),
        title=_("Heating values"),
        lead=reference.SetHeatingValue.lead,
        buttons=[_upload("heating_values"), *offers(request, None, reference.SetHeatingValue, lead=True)],
    )


class ClosingDayListing(Listing):
    date = day_column(_("Date"))
    name = tables.Column(_("Name"))
    remove = ActionColumn(reference.RemoveClosingDay.title, "remove_closing_day")


@requires(Right.CONFIGURE)
def closing_day_list(request: HttpRequest) -> HttpResponseBase:
    return _reference_list(
        request,
        ClosingDayListing,
        Dated(request.GET, ClosingDay.objects.order_by("-date")),
        title=_("Closing days"),
        lead=reference.AddClosingDay.lead,
        buttons=offers(request, None, reference.AddClosingDay, lead=True),
    )


@requires(Right.CONFIGURE)
def company_page(request: HttpRequest) -> HttpResponse:
    company = distributor()
    names = ("name", "address", "phone", "emergency_phone", "website", "gst_number", "qst_number")
    return record_page(
        request,
        str(_("Company")),
        [Section(facts=facts_of(company, *names) if company else [], empty=str(_("Nothing is on record.")))],
        tabs=tariff_tabs(),
        buttons=offers(request, None, reference.EditCompany, OperatePipeline, lead=True),
        events=history_of([Company.objects.filter(is_pipeline=False)]),
    )
