"""All that the account page shows, in a fixed number of queries."""

from collections.abc import Iterable
from datetime import date
from heapq import nlargest
from typing import Any

from django.core.paginator import Paginator
from django.http import HttpRequest
from django.urls import reverse
from django.utils.html import format_html
from django.utils.translation import gettext as _

from accounts.models import Account
from accounts.next_bill import charge_line
from accounts.queries import overdue_since, standing_of
from billing.cycles import next_bill_date
from billing.drafts import PERIODS_CHARTED
from billing.models import Bill, BillStatus
from billing.presentation.charges import charge_rows
from billing.presentation.chart import Chart, Used, use_chart
from contracts.models import Contract, ContractTerms
from core.prepared import Prepared
from core.sections import Offer, Section
from desk.account_money import money_facts
from desk.actions import connections, customers, deposits, meters, moves, online
from desk.actions.large_volumes import AgreeMinimum
from desk.actions.payments import TakePayment
from desk.happenings import HAPPENINGS
from desk.offers import offer_links, offers
from desk.open_matters import OPEN_MATTERS
from desk.timeline import timeline_of
from metering.models import Installation, MeteringPoint, Shutoff
from portal.models import Access
from tariffs.rounding import ZERO

_BILLS_SHOWN = 6
_EVENTS_A_PAGE = 15
_HOLDERS = Prepared(Account, lambda account: account.holders.filter(end_date=None).select_related("customer"))
_LATEST_CONTRACT = Prepared(
    Account, lambda account: account.contracts.real().select_related("metering_point__address").reverse()[:1]
)
_TERMS = Prepared(Contract, lambda contract: ContractTerms.objects.filter(contract=contract))
_INSTALLATIONS = Prepared(
    MeteringPoint, lambda point: point.installations.filter(end_date=None).select_related("meter").order_by("slot")
)
_SHUTOFFS = Prepared(MeteringPoint, lambda point: Shutoff.objects.filter(metering_point=point, end_date=None))


def account_facts(request: HttpRequest, account: Account, on: date) -> dict[str, Any]:
    contract = next(iter(_LATEST_CONTRACT.of(account)), None)
    matters, happened = OPEN_MATTERS.of(account), HAPPENINGS.of(account)
    asked = next(iter(matters["requests"]), None)
    point = contract.metering_point if contract else asked.metering_point if asked else None
    terms = _TERMS.of(contract) if contract else []
    installations = _INSTALLATIONS.of(point) if point else []
    payments = (each for each in happened["payments"] if not each.is_reversed)
    held = matters["deposits"]
    standing = standing_of(account.pk, on)
    return {
        **money_facts(request, account, contract, standing, matters, on),
        "account": account,
        "customers": [holder.customer for holder in _HOLDERS.of(account)],
        "representatives": [each for each in matters["representatives"] if (each.end_date or date.max) > on],
        "tampered": "tampering" in matters,
        "standing": standing,
        "overdue_since": overdue_since(account.pk, on) if standing.overdue else None,
        "alerts": list(matters["alerts"]),
        "orders": list(matters["orders"]),
        "shutoff": next(iter(_SHUTOFFS.of(point)), None) if point else None,
        "contract": contract,
        "service_request": asked,
        "point": point,
        "terms": next((each for each in reversed(terms) if each.effective_date <= on), terms[0] if terms else None),
        "later_terms": [each for each in terms[1:] if each.effective_date > on],
        "installations": installations,
        "deposits": held,
        "next_bill_date": next_bill_date(contract, on),
        "waiting_charges": charge_rows(map(charge_line, matters["charges"])),
        "bills": nlargest(_BILLS_SHOWN, happened["bills"], key=lambda bill: bill.sequence),
        "last_payment": max(payments, key=lambda each: (each.date, each.pk), default=None),
        "chart": _chart(happened["bills"]),
        "events": Paginator(timeline_of(happened), _EVENTS_A_PAGE).get_page(request.GET.get("page")),
        "online": _online(request, account, matters["accesses"]),
        "buttons": _buttons(request, account, contract, installations),
        "more": _more(request, account, contract, has_deposit=any(not each.for_banked_gas for each in held)),
    }


def _chart(bills: Iterable[Bill]) -> Chart:
    used = [
        Used(bill.period, bill.volume_m3 or ZERO, bill.estimated)
        for bill in bills
        if bill.status == BillStatus.ISSUED and bill.contract_id and bill.period
    ]
    return use_chart(sorted(used, key=lambda each: each.period.start)[-PERIODS_CHARTED:])


def _online(request: HttpRequest, account: Account, accesses: Iterable[Access]) -> Section:
    return Section(
        _("Portal"),
        facts=[
            (each.holder.customer, format_html("{} {}", each, offer_links(request, each, online.EndOnlineAccess)))
            for each in accesses
        ],
        empty=_("Nobody has signed up."),
        offers=offers(request, account, online.ViewAsCustomer, online.SendSignUpCode),
    )


def _buttons(
    request: HttpRequest, account: Account, contract: Contract | None, installations: list[Installation]
) -> list[Offer]:
    buttons = offers(request, account, customers.LogCall, TakePayment, lead=True)
    if contract and not contract.end_date and len(installations) == 1:
        buttons += offers(request, installations[0], meters.EnterReading)
    if contract and contract.is_written:
        buttons.append(Offer(_("Contract"), reverse("contract", args=[contract.pk])))
    return buttons + (offers(request, contract, moves.MoveOut) if contract else [])


def _more(request: HttpRequest, account: Account, contract: Contract | None, *, has_deposit: bool) -> list[Offer]:
    on_contract = (moves.MoveAcrossTown, moves.AmendContract, moves.RedateMove, moves.UndoMove)
    on_account = (
        customers.EditAccount,
        customers.AddCustomer,
        connections.RequestRelocation,
        customers.RecordTampering,
        customers.RecordCreditEvent,
    )
    return [
        *(offers(request, contract, *on_contract) if contract else []),
        *([Offer(_("Compare rates"), reverse("rate_comparison", args=[contract.pk]))] if contract else []),
        *offers(request, account, AgreeMinimum),
        *offers(request, account, *on_account, *([] if has_deposit else [deposits.RequireDeposit])),
    ]
