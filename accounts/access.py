"""Who may do what. Pages and the API both ask here."""

from collections.abc import Callable
from enum import StrEnum, auto
from functools import wraps
from typing import Any

from django.contrib.auth.models import AnonymousUser
from django.contrib.auth.views import redirect_to_login
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponseBase
from django.urls import resolve

from accounts.models import Role, User

View = Callable[..., HttpResponseBase]


class Right(StrEnum):
    SEE_ACCOUNTS = auto()
    SERVE_CUSTOMERS = auto()
    MANAGE_DEPOSITS = auto()
    MANAGE_MONEY = auto()
    MANAGE_COLLECTIONS = auto()
    MANAGE_CONTRACTS = auto()
    MANAGE_SHIPPERS = auto()
    SEE_REPORTS = auto()
    REVEAL_NUMBERS = auto()
    MANAGE_STAFF = auto()
    RUN_CLOSE = auto()
    CONFIGURE = auto()


_RIGHTS: dict[str, frozenset[Right]] = {
    Role.CUSTOMER: frozenset(),
    Role.REP: frozenset({Right.SEE_ACCOUNTS, Right.SERVE_CUSTOMERS}),
    Role.ADMIN: frozenset(Right),
}


class SignedInRequest(HttpRequest):
    user: User


def rights_of(user: User | AnonymousUser) -> frozenset[Right]:
    return _RIGHTS[user.role] if isinstance(user, User) and user.is_active else frozenset()


def requires(right: Right) -> Callable[[View], View]:
    def protect(view: View) -> View:
        @wraps(view)
        def checked(request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
            if not request.user.is_authenticated:
                return redirect_to_login(request.get_full_path())
            if right not in rights_of(request.user):
                raise PermissionDenied
            return view(request, *args, **kwargs)

        checked.right = right  # type: ignore[attr-defined]
        return checked

    return protect


def may_open(user: User | AnonymousUser, address: str) -> bool:
    """For the address of a view that `requires` a right."""
    return resolve(address).func.right in rights_of(user)  # type: ignore[attr-defined]
