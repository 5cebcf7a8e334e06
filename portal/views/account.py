"""Payments and how they are arranged, requests, and the profile."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache

from core.sections import Offer, facts_of
from portal.actions import details, paying, service
from portal.arrangements import arrangements
from portal.models import OnlineRequest, Status
from portal.owing import owing
from portal.record import progress
from portal.service_forms import shown_answers
from portal.views.base import account_page, of_account, offers, page_of
from portal.visits import Visit


@of_account
def payments(request: HttpRequest, visit: Visit) -> HttpResponse:
    arranged = arrangements(visit)
    debit_offers = offers(visit, paying.SetUpDebit, paying.CancelDebit)
    if arranged["debit"] and visit.in_service:
        debit_offers[0] = debit_offers[0]._replace(label=_("Change the bank account"))
    context = {
        "owing": owing(visit.account, visit.on),
        "page": page_of(request, visit.payments().order_by("-date", "-id")),
        "plan_offers": offers(visit, paying.JoinBudgetPlan, paying.LeaveBudgetPlan),
        "debit_offers": debit_offers,
        "agreement_offers": offers(visit, paying.ProposeAgreement),
    }
    return account_page(request, visit, "payments", "payments", **arranged, **context)


@of_account
def request_list(request: HttpRequest, visit: Visit) -> HttpResponse:
    page = page_of(request, visit.requests().select_related("complaint", "agreement", "service_request"))
    tasks = offers(visit, service.MoveService, service.StopService, service.StartService)
    return account_page(request, visit, "requests", "requests", page=page, rows=map(progress, page), tasks=tasks)


@of_account
def request_page(request: HttpRequest, visit: Visit, request_id: int) -> HttpResponse:
    asked = get_object_or_404(visit.requests(), pk=request_id)
    buttons = [Offer(_("Back to my account"), visit.address("account"), True)]
    if asked.state == Status.WAITING:
        buttons.append(Offer(_("Withdraw my request"), f"{service.WithdrawRequest.address(visit)}?request={asked.pk}"))
    context = {"title": asked.get_kind_display(), "row": progress(asked), "answers": shown_answers(asked)}
    return account_page(request, visit, "request", "requests", next_steps=buttons, **context)


@never_cache
def newcomer_request(request: HttpRequest, key: str) -> HttpResponse:
    """Whoever has the address sees the status, so the applicant's own details stay off it."""
    asked = get_object_or_404(OnlineRequest.objects.with_status(), key=key, account=None)
    return render(request, "portal/request.html", {"title": asked.get_kind_display(), "row": progress(asked)})


@of_account
def profile(request: HttpRequest, visit: Visit) -> HttpResponse:
    account, contract = visit.account, visit.contract
    terms = contract and contract.terms_on(visit.on)
    context = {
        "details": [
            *facts_of(visit.customer, "phone", "other_phone", "email", "language"),
            *facts_of(account, "billing_address"),
        ],
        "detail_offers": offers(visit, details.ChangeDetails),
        "mail_offers": offers(visit, details.GoPaperless, details.GoBackToPaper),
        "customers": account.customers(),
        "terms": terms,
    }
    return account_page(request, visit, "profile", "profile", **context)
