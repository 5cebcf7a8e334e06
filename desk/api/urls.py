from typing import Any

from django.shortcuts import get_object_or_404
from django.urls import path, re_path
from rest_framework.request import Request
from rest_framework.routers import SimpleRouter

from accounts.access import View
from accounts.action_route import action_route
from accounts.actions import Action
from accounts.api_base import StaffApi
from accounts.models import User
from billing.api import Bills
from core.api import no_such_route
from core.business_date import today
from desk.actions import ACTIONS, COLLECTIONS, route_of
from desk.api.comparisons import Comparisons
from desk.api.loads import Loads
from desk.api.money import Reports
from desk.api.resources import RESOURCES, represent
from jobs.api import Quotes

_router = SimpleRouter(use_regex_path=False)
_others: dict[str, type[StaffApi]] = {
    "bills": Bills,
    "reports": Reports,
    "quotes": Quotes,
    "loads": Loads,
    "comparisons": Comparisons,
}
for _prefix, _viewset in {**RESOURCES, **_others}.items():
    _router.register(_prefix, _viewset, basename=f"api-{_prefix}")


def _route(kind: type[Action[Any]]) -> View:
    def build(request: Request, pk: int | None, data: Any) -> Action[Any]:
        assert isinstance(request.user, User)
        return kind(get_object_or_404(kind.model, pk=pk) if kind.model else None, request.user, today(), data)

    return action_route(
        kind, tag=COLLECTIONS[kind.model] if kind.model else "general", build=build, represent=represent
    )


urlpatterns = [
    *_router.urls,
    *(
        path(
            route_of(action),
            _route(action),
            name=f"api-{action.url_name()}",
        )
        for action in ACTIONS
        if action.in_api
    ),
    re_path("", no_such_route),
]
