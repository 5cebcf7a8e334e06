"""The list of a sign-in's accounts, and the page that says what to pay."""

from collections.abc import Iterator
from datetime import date, timedelta
from decimal import Decimal
from typing import Any, NamedTuple

from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _

from accounts.access import SignedInRequest
from billing.compare_bills import comparisons, gas_bills
from billing.cycles import next_bill_date
from billing.presentation.difference import headline
from collection.models import Notice
from contracts.deposits.require import open_deposits
from contracts.models import DepositState
from core import wording
from core.business_date import today
from core.queries import current_tariff
from core.sections import Offer
from pipelines.queries import shippers_of
from portal.actions.base import CustomerAction
from portal.actions.details import GoPaperless
from portal.actions.paying import JoinBudgetPlan, ProposeAgreement
from portal.actions.questions import QuestionBill
from portal.actions.readings import SendReading
from portal.actions.service import MoveService
from portal.models import Status
from portal.owing import Owing, owing
from portal.record import progress
from portal.use import months_of_use, use_chart, volume_text
from portal.views.base import account_page, for_customers, of_account
from portal.visits import Visit, holders_of

_NEW_RATES_ARE_NEWS_FOR = timedelta(days=60)
_TASKS: list[type[CustomerAction]] = [
    SendReading,
    QuestionBill,
    ProposeAgreement,
    JoinBudgetPlan,
    GoPaperless,
    MoveService,
]


class Alert(NamedTuple):
    tone: str
    text: str
    link: Offer | None = None


@for_customers
def home(request: SignedInRequest) -> HttpResponseBase:
    visits = [Visit(holder, today()) for holder in holders_of(request.user)]
    shippers = list(shippers_of(request.user))
    if len(visits) + len(shippers) == 1 and "all" not in request.GET:
        return redirect(visits[0].address("account")) if visits else redirect("portal:shipper", shippers[0].pk)
    accounts = [(visit, owing(visit.account, visit.on)) for visit in visits]
    return render(
        request, "portal/accounts.html", {"title": _("My accounts"), "accounts": accounts, "shippers": shippers}
    )


@of_account
def overview(request: SignedInRequest, visit: Visit) -> HttpResponse:
    latest, owed = gas_bills(visit.bills()).last(), owing(visit.account, visit.on)
    # The other pages offer these even when they are barred, and say why.
    possible = [each for each in _TASKS if not each(visit, request.user, visit.on).barred()]
    context: dict[str, Any] = {
        "owing": owed,
        "alerts": list(_alerts(visit, owed)),
        "bill": latest,
        "instalment": latest and Decimal(latest.snapshot.get("budget", {}).get("instalment") or 0),
        "volume": latest and volume_text(latest),
        "changes": [(each.against, headline(each)) for each in comparisons(latest, visit.bills())] if latest else [],
        "next_bill_date": next_bill_date(visit.contract, visit.on),
        "chart": use_chart(months_of_use(visit)),
        "waiting": [progress(each) for each in visit.requests().filter(status=Status.WAITING)],
        "tasks": [Offer(each.title, each.address(visit)) for each in possible],
    }
    return account_page(request, visit, "overview", "account", **context)


def _alerts(visit: Visit, owed: Owing) -> Iterator[Alert]:
    account, contract = visit.account, visit.contract
    notice = Notice.objects.filter(account=account, sequence__end_date=None, withdrawn_date=None).last()
    if account.interruptions.filter(shutoff__isnull=False, shutoff__end_date=None).exists() and visit.in_service:
        yield Alert("error", _("Your gas is off because of unpaid bills. Call us to have it turned back on."))
    elif notice and not account.agreements.filter(end_date=None).exists():
        link = Offer(ProposeAgreement.title, ProposeAgreement.address(visit))
        yield Alert("error", _of_notice(notice, owed, visit.on), link)
    for deposit in open_deposits(account).filter(state=DepositState.REQUIRED):
        text = _("A deposit of {amount} is required by {date}.")
        text = text.format(amount=wording.money(deposit.amount), date=wording.long_day(deposit.due_date))
        yield Alert("warning", text, Offer(_("See the deposit"), f"{visit.address('payments')}#deposit"))
    if not contract:
        yield Alert("info", _("Service has not started on this account."))
    elif contract.end_date:
        yield Alert("info", _("End of service: {date}.").format(date=wording.long_day(contract.end_date)))
    elif contract.start_date > visit.on:
        yield Alert("info", _("Your service starts on {date}.").format(date=wording.long_day(contract.start_date)))
    if visit.in_service and (day := _new_rates(visit.on)):
        text = _("New rates apply from {date}.").format(date=wording.long_day(day))
        yield Alert("info", text, Offer(_("See the rates"), f"{reverse('portal:rates')}?on={day}"))


def _new_rates(on: date) -> date | None:
    changes = [version.effective_date for version in current_tariff().versions[1:]]
    return max((day for day in changes if abs(day - on) <= _NEW_RATES_ARE_NEWS_FOR), default=None)


def _of_notice(notice: Notice, owed: Owing, on: date) -> str:
    text = _("We sent you a notice on {sent}: pay {amount} by {date}, or propose a payment agreement.")
    if notice.kind == Notice.Kind.FINAL and notice.pay_by < on:
        text = _(
            "The date on our final notice has passed. Pay {amount} now or make an agreement, or your gas "
            "may be cut off."
        )
    elif notice.kind == Notice.Kind.FINAL:
        text = _(
            "Final notice of {sent}: unless you pay {amount} by {date} or make an agreement, your gas may be cut off."
        )
    days = {"sent": wording.long_day(notice.date), "date": wording.long_day(notice.pay_by)}
    return text.format(amount=wording.money(min(notice.amount, owed.overdue or notice.amount)), **days)
