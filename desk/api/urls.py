from django.urls import path, re_path
from rest_framework.routers import SimpleRouter

from accounts.api_base import StaffApi
from billing.api import Bills
from core.api import no_such_route
from desk.actions import ACTIONS, COLLECTIONS, route_of
from desk.api.action import action_route
from desk.api.loads import Loads
from desk.api.money import Reports
from desk.api.resources import RESOURCES
from jobs.api import Quotes

_router = SimpleRouter(use_regex_path=False)
_others: dict[str, type[StaffApi]] = {"bills": Bills, "reports": Reports, "quotes": Quotes, "loads": Loads}
for _prefix, _viewset in {**RESOURCES, **_others}.items():
    _router.register(_prefix, _viewset, basename=f"api-{_prefix}")

urlpatterns = [
    *_router.urls,
    *(
        path(
            route_of(action),
            action_route(action, COLLECTIONS[action.model] if action.model else "general"),
            name=f"api-{action.url_name()}",
        )
        for action in ACTIONS
        if action.in_api
    ),
    re_path("", no_such_route),
]
