"""What the portal's pages share: signing in, the account's menu, and offers."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from allauth.account.adapter import get_adapter
from django.contrib.auth.views import redirect_to_login
from django.core.exceptions import PermissionDenied
from django.core.paginator import Page, Paginator
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache

from accounts.access import View
from core.business_date import today
from core.sections import Offer
from portal.actions.base import CustomerAction
from portal.visits import Visit, is_customer, open_visit

_ROWS_A_PAGE = 24


def for_customers(view: View) -> View:
    @wraps(view)
    @never_cache
    def checked(request: HttpRequest, **arguments: Any) -> HttpResponseBase:
        if not request.user.is_authenticated:
            return _to_sign_in(request)
        return view(request, **arguments) if is_customer(request.user) else redirect("home")

    return checked


def of_account(view: Callable[..., HttpResponseBase]) -> View:
    """The view is given the visit in place of the account's id."""

    @wraps(view)
    @never_cache
    def checked(request: HttpRequest, pk: int, **arguments: Any) -> HttpResponseBase:
        if not request.user.is_authenticated:
            return _to_sign_in(request)
        visit = open_visit(request.user, pk, today())
        if visit.read_only and request.method not in ("GET", "HEAD"):
            raise PermissionDenied
        return view(request, visit, **arguments)

    return checked


def account_page(request: HttpRequest, visit: Visit, template: str, section: str, **context: Any) -> HttpResponse:
    sections = {
        "account": _("Overview"),
        "bills": _("Bills"),
        "use": _("Gas used"),
        "payments": _("Payments"),
        "letters": _("Letters"),
        "requests": _("Requests"),
        "profile": _("Profile"),
    }
    menu = [(label, visit.address(name), name == section) for name, label in sections.items()]
    return render(
        request, f"portal/{template}.html", {"visit": visit, "menu": menu, "title": sections[section]} | context
    )


def offers(visit: Visit, *actions: type[CustomerAction]) -> list[Offer]:
    return [Offer(action.title, action.address(visit)) for action in actions if action.fits(visit, visit.on)]


def page_of(request: HttpRequest, rows: Any) -> Page[Any]:
    return Paginator(rows, _ROWS_A_PAGE).get_page(request.GET.get("page"))


def caller_of(request: Any) -> str:
    """The network address, as the sign-in's own limits see it."""
    return str(get_adapter().get_client_ip(request))


def _to_sign_in(request: HttpRequest) -> HttpResponseBase:
    return redirect_to_login(request.get_full_path(), reverse("portal:sign_in"))
