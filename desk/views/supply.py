"""Supply arrangements, and their banked gas."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from typing import Any

import django_tables2 as tables
from django.db.models import Count, OuterRef, Subquery
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from accounts.access import Right, requires
from billing.banked_gas.balance import Banked, Use, banked_gas
from billing.banked_gas.letters import balance_in_words, limit_of
from contracts.deposits.require import open_deposit
from contracts.models import BankedStatement, SupplyArrangement
from contracts.supply.deliver import delivery_days
from contracts.supply.elect import clocks_of, split_of
from core import wording
from core.business_date import today
from core.listing import Listing, day_column, number_column
from core.models import WorkItem
from core.pages import list_page
from core.sections import Offer, Section, bars, facts_of, link, shown_fields
from desk.actions import supply
from desk.actions.fields import about_account
from desk.contract_sections import day_range
from desk.money_filters import OfAccounts
from desk.money_listings import account_column, own_page
from desk.offers import offer_links, offers, record_page
from desk.queries import names_on
from desk.timeline import history_of
from desk.uploads import upload_address
from desk.views.large_volumes import large_volume_tabs
from tariffs.periods import ONE_DAY
from tariffs.phrases import some_days
from tariffs.pools import Pool, Purpose
from tariffs.rounding import to_hundredths

_DAYS_SHOWN, _ACCOUNTS_SHOWN, _EVENTS_SHOWN = 7, 100, 20
_ALERTS = (WorkItem.Kind.ARRANGEMENT_ENDING, WorkItem.Kind.BANKED_GAS, WorkItem.Kind.EXCESS_DEBIT)


class ArrangementListing(Listing):
    start_date = day_column(_("First day"), linkify=own_page)
    end_date = day_column(_("Last day"), accessor="period__last_day", order_by="end_date")
    account = account_column()
    names = tables.Column(_("Name"))
    service = tables.Column(_("Service"))
    accounts = number_column(_("Accounts"))
    balance_m3 = number_column(_("Banked gas (m³)"))


@requires(Right.SEE_ACCOUNTS)
def arrangement_list(request: HttpRequest) -> HttpResponseBase:
    last = BankedStatement.objects.filter(arrangement=OuterRef("pk")).order_by("-id").values("balance_m3")[:1]
    rows = SupplyArrangement.objects.select_related("account").annotate(
        names=names_on("account"), accounts=Count("member_set"), balance_m3=Subquery(last)
    )
    return list_page(
        request,
        ArrangementListing,
        OfAccounts(request.GET, rows.order_by("-start_date", "id")),
        title=_("Supply arrangements"),
        lead=_("To start one, open the contract of the account that will be billed for it."),
        empty=_("Nothing is on record."),
        tabs=large_volume_tabs(),
    )


@requires(Right.SEE_ACCOUNTS)
def arrangement_page(request: HttpRequest, pk: int) -> HttpResponse:
    arrangement, on = get_object_or_404(SupplyArrangement, pk=pk), today()
    banked = banked_gas(arrangement)
    neighbours = [(_("Period before"), arrangement.previous()), (_("Renewal"), arrangement.renewal())]
    facts = [
        (_("Period"), day_range(arrangement)),
        *facts_of(arrangement, "point_of_acceptance", "annual_m3", "most_daily_m3", "allows_diversions"),
        *((label, link(each, day_range(each))) for label, each in neighbours if each),
    ]
    about = about_account(arrangement.account, *facts)
    about.offers = offers(request, arrangement, supply.EditArrangement, supply.RenewArrangement, supply.EndArrangement)
    mean = banked.pool.mean_on(min(max(on, arrangement.start_date), arrangement.period.last_day))
    tiles = [(_("Mean daily volume"), wording.cubic_metres(mean))]
    if arrangement.banks_gas:
        tiles += [
            (_("Banked gas"), wording.say(balance_in_words(banked.balance_m3))),
            (_("Most that the debit may be"), wording.cubic_metres(to_hundredths(limit_of(arrangement)))),
        ]
    theirs = (
        arrangement.member_set.all(),
        arrangement.nomination_set.all(),
        arrangement.diversion_set.all(),
        arrangement.excessnotice_set.all(),
    )
    return record_page(
        request,
        str(arrangement),
        [
            *(_bank(arrangement, banked) if arrangement.banks_gas else ()),
            _deliveries(request, arrangement, banked.pool, on),
            _nominations(request, arrangement),
            _members(request, arrangement, banked, on),
            _diversions(request, arrangement),
        ],
        [about, *(_clocks(request, arrangement, banked.pool) if arrangement.banks_gas else ())],
        tiles=tiles,
        back=(_("Supply arrangements"), reverse("supply_arrangements")),
        alerts=WorkItem.objects.filter(kind__in=_ALERTS, subject_id=pk, resolved_at=None),
        buttons=offers(request, arrangement, supply.Nominate, lead=True),
        events=history_of([SupplyArrangement.objects.filter(pk=pk), *theirs, arrangement.account.gas_deliveries.all()])[
            :_EVENTS_SHOWN
        ],
    )


def _bank(arrangement: SupplyArrangement, banked: Banked) -> Iterator[Section]:
    if not banked.period.days:
        return
    yield Section(
        _("Banked gas"),
        _("{period}, as far as every account is billed. A credit is positive.").format(period=day_range(banked.period)),
        headers=[_("What"), _("Volume (m³)")],
        rows=[(wording.say(label), wording.number(volume)) for label, volume in banked.entries],
        total=[_("Balance"), wording.number(banked.balance_m3)],
        figures=1,
    )
    if dispositions := arrangement.disposition_set.order_by("id"):
        rows = [
            (
                *shown_fields(each, "date", "kind"),
                wording.working(each.working),
                *shown_fields(each, "volume_m3", "amount"),
            )
            for each in dispositions
        ]
        yield Section(
            _("Settled"),
            headers=[_("Date"), _("What"), _("Working"), _("Volume (m³)"), _("Amount")],
            rows=rows,
            figures=2,
        )
    statements = {each.end_date: each for each in arrangement.bankedstatement_set.order_by("id")}.values()
    values = [
        (
            link(None, wording.day(each.end_date - ONE_DAY), reverse("letter_pdf", args=[each.letter_id])),
            each.balance_m3,
            wording.number(each.balance_m3),
        )
        for each in statements
    ]
    if values:
        yield Section(_("Balance on each statement (m³)"), bars=bars(values))


def _clocks(request: HttpRequest, arrangement: SupplyArrangement, pool: Pool) -> Iterator[Section]:
    clocks, split = clocks_of(arrangement), split_of(arrangement)
    facts: list[tuple[Any, str]] = [
        (_("Last day to elect"), wording.day(clocks.last_day_to_elect)),
        (_("Last day to adjust"), wording.day(clocks.adjustment.last_day)),
        *(facts_of(arrangement, "elected_date", "return_m3", "carry_m3") if arrangement.elected_date else ()),
    ]
    for label, purpose, volume in (
        (_("Returned or nominated (m³)"), Purpose.RETURN, split.to_return),
        (_("Used up or nominated (m³)"), Purpose.REDUCE, split.carried),
    ):
        if volume:
            done = pool.adjusted(clocks.adjustment, purpose, on=date.min)
            facts.append((label, f"{wording.number(done)} / {wording.number(volume)}"))
    yield Section(_("At the period's end"), facts=facts, offers=offers(request, arrangement, supply.Elect))
    for notice in arrangement.excessnotice_set.order_by("-id"):
        facts = facts_of(notice, "date", "volume_m3", "received_date", "last_day", "is_settled")
        yield Section(
            _("Notice of an excess debit"), facts=facts, offers=offers(request, notice, supply.RecordExcessReceipt)
        )
    deposit = open_deposit(arrangement.account, for_banked_gas=True)
    held = [(deposit.get_state_display(), link(deposit, wording.money(deposit.amount)))] if deposit else []
    yield Section(
        _("Deposit"),
        facts=[*(facts_of(arrangement, "deposit_m3") if arrangement.deposit_m3 else ()), *held],
        empty=str(_("Nothing is on record.")),
        offers=offers(request, arrangement, supply.RequireBankedDeposit),
    )


def _deliveries(request: HttpRequest, arrangement: SupplyArrangement, pool: Pool, on: date) -> Section:
    known = [day for day in delivery_days(arrangement).each_day() if day in pool.deliveries]
    missing = [
        day for day in arrangement.period.each_day() if day < on and day not in pool.deliveries and pool.mean_on(day)
    ]

    def figures(day: date) -> list[Decimal | None]:
        nominated = pool.nominated_on(day)
        return [pool.mean_on(day), nominated.volume_m3 if nominated else None, pool.deliveries[day].volume_m3]

    buttons = offers(request, arrangement, supply.ConfirmDeliveries, supply.EnterDelivery)
    return Section(
        _("Latest deliveries (m³)"),
        _("Missing: {days}.").format(days=wording.say(some_days(missing))) if missing else "",
        headers=[_("Gas day"), _("Mean daily volume"), _("Nominated"), _("Delivered to us")],
        rows=[
            (wording.day(day), *("—" if n is None else wording.number(n.normalize()) for n in figures(day)))
            for day in reversed(known[-_DAYS_SHOWN:])
        ],
        figures=3,
        empty=str(_("Nothing is on record.")),
        offers=buttons and [*buttons, Offer(_("Upload a file"), upload_address("deliveries"))],
    )


def _nominations(request: HttpRequest, arrangement: SupplyArrangement) -> Section:
    rows = [
        (day_range(each), each, offer_links(request, each, supply.EndNomination), *shown_fields(each, "volume_m3"))
        for each in arrangement.nomination_set.order_by("-id")
    ]
    headers = [_("Period"), _("Purpose"), _("Actions"), _("Volume a day (m³)")]
    return Section(
        _("Nominations"), headers=headers, rows=rows, figures=1, empty=str(_("Nothing has been nominated yet."))
    )


def _members(request: HttpRequest, arrangement: SupplyArrangement, banked: Banked, on: date) -> Section:
    members, rows = arrangement.member_set.select_related("contract__account").order_by("id"), []
    for each in members[:_ACCOUNTS_SHOWN]:
        id_ = each.contract_id
        figures = [banked.pool.mean_of(id_, min(max(on, each.start_date), each.period.last_day))]
        if arrangement.banks_gas:
            figures.append(banked.delivered_for(id_) - banked.uses.get(id_, Use()).debited)
        account = link(each.contract.account, address=reverse("contract", args=[id_]))
        rows.append(
            (account, day_range(each), offer_links(request, each, supply.EndMember), *map(wording.number, figures))
        )
    buttons, count = offers(request, arrangement, supply.AddMember), members.count()
    return Section(
        _("Accounts"),
        _("The first {shown} of {count}.").format(shown=len(rows), count=wording.number(count))
        if count > len(rows)
        else "",
        headers=[
            _("Account"),
            _("Period"),
            _("Actions"),
            _("Mean daily volume (m³)"),
            *([_("Delivered less debited (m³)")] * arrangement.banks_gas),
        ],
        rows=rows,
        figures=1 + arrangement.banks_gas,
        offers=buttons and [*buttons, Offer(_("Upload a file"), upload_address("arrangement_accounts"))],
    )


def _diversions(request: HttpRequest, arrangement: SupplyArrangement) -> Section | None:
    rows = [
        (
            day_range(each),
            f"{each.source.account} → {each.destination.account}",
            offer_links(request, each, supply.EndDiversion),
            *shown_fields(each, "volume_m3"),
        )
        for each in arrangement.diversion_set.select_related("source__account", "destination__account").order_by("-id")
    ]
    if not rows and not (arrangement.allows_diversions and arrangement.banks_gas):
        return None
    return Section(
        _("Diversions"),
        headers=[_("Period"), _("Accounts"), _("Actions"), _("Volume a day (m³)")],
        rows=rows,
        figures=1,
        empty=str(_("Nothing is on record.")),
        offers=offers(request, arrangement, supply.Divert),
    )
