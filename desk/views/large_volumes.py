"""Written contracts: their list, each one's page, curtailments and force majeure."""

from datetime import date
from decimal import Decimal
from typing import Any

import django_tables2 as tables
from django.db.models import F, OuterRef, Q, Subquery
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404
from django.urls import reverse
from django.utils.http import urlencode
from django.utils.translation import gettext_lazy as _
from django_filters import CharFilter

from accounts.access import Right, requires
from billing.cycles import billed_through
from billing.large_contracts import with_obligations
from billing.presentation.large_volumes import obligations_section
from contracts.large_volumes.dealings import dealings_of
from contracts.models import AgreedMinimum, Contract, ContractTerms, Curtailment, ForceMajeure, Rate, Service
from contracts.reprice import with_dealings
from core import wording
from core.business_date import today
from core.listing import FIGURE, Listing, Written, day_column
from core.models import WorkItem
from core.pages import list_page
from core.queries import current_tariff
from core.sections import Offer, Section, facts_of, link, yes_or_no
from desk import contract_sections as sections
from desk.actions import curtailments, large_volumes, moves, supply
from desk.actions.fields import about_account
from desk.filters import Filters, choice_filter
from desk.money_filters import OfAccounts
from desk.offers import back_to, offers, record_page
from desk.queries import names_on
from desk.timeline import history_of
from desk.uploads import upload_address
from metering.models import DailyVolume
from tariffs.dealings import FIRM_RATES, SMALL_RATES

_EVENTS_SHOWN = 20
_ALERTS = (WorkItem.Kind.BILL_HELD, WorkItem.Kind.THIRD_BREACH, WorkItem.Kind.REPRICING_HELD, WorkItem.Kind.TERM_ENDING)


def large_volume_tabs() -> list[tuple[Any, str]]:
    tabs = [
        (_("Contracts"), "large_contracts"),
        (_("Curtailments"), "curtailments"),
        (_("Supply arrangements"), "supply_arrangements"),
        (_("Force majeure"), "force_majeures"),
    ]
    return [(label, reverse(name)) for label, name in tabs]


class ContractListing(Listing):
    account = tables.Column(
        _("Account"), order_by="account__number", linkify=lambda record: reverse("contract", args=[record.pk])
    )
    names = tables.Column(_("Name"))
    rate = tables.Column(_("Rate"))
    service = Written(_("Service"), lambda service: str(Service(service).label))
    term_end_date = day_column(_("End of the term"))
    obligations = tables.Column(_("Forecast shortfall (m³)"), orderable=False, attrs=FIGURE)

    def value_obligations(self, value: list[dict[str, Any]]) -> Decimal:
        return sum((Decimal(each["shortfall_m3"]) for each in value if not each["is_closed"]), Decimal(0))

    def render_obligations(self, value: list[dict[str, Any]]) -> str:
        return wording.number(shortfall) if (shortfall := self.value_obligations(value)) else "—"


class ContractFilters(OfAccounts):
    rate = choice_filter(_("Rate"), Rate.choices)
    service = choice_filter(_("Service"), Service.choices)


@requires(Right.SEE_ACCOUNTS)
def contract_list(request: HttpRequest) -> HttpResponseBase:
    on = today()
    terms = ContractTerms.objects.filter(contract=OuterRef("pk"), effective_date__lte=on).order_by("-effective_date")
    contracts = with_obligations(with_dealings(on)).annotate(
        names=names_on("account"), **{name: Subquery(terms.values(name)[:1]) for name in ("rate", "service")}
    )
    return list_page(
        request,
        ContractListing,
        ContractFilters(request.GET, contracts.select_related("account").order_by("account__number")),
        title=_("Large volumes"),
        lead=_("Contracts with a subscribed volume, their own supply, or a minimum obligation."),
        empty=_("Nothing is on record."),
        tabs=large_volume_tabs(),
        buttons=[Offer(_("Upload daily volumes"), upload_address("daily_volumes"), True)],
    )


@requires(Right.SEE_ACCOUNTS)
def contract_page(request: HttpRequest, pk: int) -> HttpResponse:
    contract = get_object_or_404(with_obligations(Contract.objects.all()), pk=pk)
    on, tariff, dealings, account = today(), current_tariff(), dealings_of(pk), contract.account
    events = list(
        ForceMajeure.objects.filter(Q(contract=contract) | Q(contract=None), end_date__gt=contract.start_date).order_by(
            "-start_date"
        )
    )
    agreed = AgreedMinimum.objects.filter(account=account, annual_m3__gt=0).first()
    arrangements = [
        (sections.day_range(each), link(each.arrangement))
        for each in contract.memberships.select_related("arrangement__account").order_by("-start_date")
    ]
    alerts = WorkItem.objects.filter(account=account, resolved_at=None, kind__in=_ALERTS)
    return record_page(
        request,
        _("Contract of account {number}").format(number=account),
        [
            obligations_section(contract.obligations) if contract.obligations else None,
            sections.exceptional_charges_section(contract),
            sections.curtailment_section(request, contract, dealings, tariff, on),
            sections.recent_days_section(
                request, contract, dealings, tariff, billed_through(contract) or contract.start_date
            ),
            sections.authorization_section(request, contract),
            sections.force_majeure_section(request, events, str(_("Force majeure"))) if events else None,
        ],
        [
            about_account(
                account,
                (_("Service address"), link(contract.metering_point)),
                (_("Daily recorder"), yes_or_no(dealings.daily_recorder)),
            ),
            *sections.service_sections(request, contract, tariff, on),
            sections.season_section(request, contract, dealings, tariff, on),
            Section(_("Minimum annual obligation"), facts=facts_of(agreed, "annual_m3", "cents", "years"))
            if agreed
            else None,
            Section(_("Supply arrangements"), facts=arrangements) if arrangements else None,
            Section(_("More"), offers=_more(request, contract, on)),
        ],
        back=back_to(account),
        alerts=alerts,
        buttons=[
            *offers(
                request,
                contract,
                *(curtailments.ForfeitRate for each in alerts if each.kind == WorkItem.Kind.THIRD_BREACH),
                lead=True,
            ),
            *offers(request, contract, large_volumes.RenewContract, moves.AmendContract),
            Offer(_("Compare rates"), reverse("rate_comparison", args=[pk])),
        ],
        events=history_of(
            [
                contract.terms.all(),
                contract.addedservice_set.all(),
                contract.seasonextension_set.all(),
                contract.overrunauthorization_set.all(),
                contract.curtailment_set.all(),
                contract.curtailmentsupply_set.all(),
                ForceMajeure.objects.filter(contract=contract),
                AgreedMinimum.objects.filter(account=account),
                DailyVolume.objects.filter(meter__installations__metering_point=contract.metering_point_id),
            ]
        )[:_EVENTS_SHOWN],
    )


def _more(request: HttpRequest, contract: Contract, on: date) -> list[Offer]:
    terms, query = contract.terms_on(on), urlencode({"account": contract.account.number})
    fitting = {
        large_volumes.AddService: terms.rate in FIRM_RATES,
        large_volumes.AuthorizeOverrun: terms.rate not in SMALL_RATES,
        supply.StartArrangement: contract.terms.exclude(service=Service.SALES).exists(),
    }
    return [
        *offers(request, contract, *(action for action, fits in fitting.items() if fits)),
        *offers(request, contract.account, large_volumes.AgreeMinimum),
        *(
            each._replace(address=f"{each.address}?{query}")
            for each in offers(request, None, large_volumes.RecordForceMajeure)
        ),
        *offers(request, contract.metering_point, large_volumes.EditMeteringPoint),
    ]


class CurtailmentListing(Listing):
    starts_at = Written(_("Starts"), wording.moment, linkify=lambda record: record.get_absolute_url())
    ends_at = Written(_("Ends"), wording.moment)
    account = tables.Column(_("Account"), accessor="contract__account", order_by="contract__account__number")
    notified_at = Written(_("Notice given"), wording.moment)
    notice = tables.Column(_("How, and to whom"))
    reduction_m3 = Written(_("Reduction (m³ a day)"), sections.reduction, attrs=FIGURE, empty_values=())


class CurtailmentFilters(Filters):
    account = CharFilter("contract__account__number", label=_("Account"))


@requires(Right.SEE_ACCOUNTS)
def curtailment_list(request: HttpRequest) -> HttpResponseBase:
    orders = (
        Curtailment.objects.exclude(ends_at=F("starts_at"))
        .select_related("contract__account")
        .order_by("-starts_at", "id")
    )
    return list_page(
        request,
        CurtailmentListing,
        CurtailmentFilters(request.GET, orders),
        title=_("Curtailments"),
        empty=_("Nothing is on record."),
        tabs=large_volume_tabs(),
        buttons=offers(request, None, curtailments.OrderCurtailment, lead=True),
    )


@requires(Right.SEE_ACCOUNTS)
def force_majeure_page(request: HttpRequest) -> HttpResponse:
    events = ForceMajeure.objects.select_related("contract__account").order_by("-start_date")
    return record_page(
        request,
        str(_("Force majeure")),
        [sections.force_majeure_section(request, list(events))],
        lead=large_volumes.RecordForceMajeure.lead,
        tabs=large_volume_tabs(),
        buttons=offers(request, None, large_volumes.RecordForceMajeure, lead=True),
    )
