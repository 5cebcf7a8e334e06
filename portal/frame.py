"""Which pages wear the portal's frame, and in what language."""

from collections.abc import Callable
from typing import Any

from django.conf import settings
from django.http import HttpRequest, HttpResponseBase
from django.utils import translation
from django.utils.functional import SimpleLazyObject

from accounts.access import rights_of
from accounts.models import AccountHolder, Language, User
from accounts.set_up_company import distributor
from pipelines.queries import shippers_of
from portal.visits import holders_of, is_customer

_PORTAL = "/portal/"


def in_portal(request: HttpRequest) -> bool:
    """The password pages are shared with staff, and belong to whichever they lead back to."""
    if request.path.startswith("/api/") or not hasattr(request, "user"):
        return False
    if request.path.startswith("/auth/") and (request.GET.get("next") or request.POST.get("next", "")).startswith(
        _PORTAL
    ):
        return True
    return request.path.startswith(_PORTAL) or is_customer(request.user)


def choose_frame(respond: Callable[[HttpRequest], HttpResponseBase]) -> Callable[[HttpRequest], HttpResponseBase]:
    """In Québec a customer is served in French unless they ask for English, whatever their browser says."""

    def middleware(request: HttpRequest) -> HttpResponseBase:
        has_chosen = request.COOKIES.get(settings.LANGUAGE_COOKIE_NAME) in Language.values
        if not has_chosen and in_portal(request) and not rights_of(request.user):
            holder = holders_of(request.user).first() if isinstance(request.user, User) else None
            if not holder and isinstance(request.user, User):
                holder = AccountHolder.objects.filter(account__shipper__in=shippers_of(request.user)).first()
            translation.activate(holder.customer.language if holder else Language.FRENCH.value)
        return respond(request)

    return middleware


def remember_language(response: HttpResponseBase, language: str) -> None:
    response.set_cookie(settings.LANGUAGE_COOKIE_NAME, language, max_age=settings.LANGUAGE_COOKIE_AGE, samesite="Lax")


def portal_frame(request: HttpRequest) -> dict[str, Any]:
    return {"in_portal": in_portal(request), "company": SimpleLazyObject(distributor)}
