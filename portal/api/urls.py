from typing import Any

from django.db.models import Model
from django.urls import path
from rest_framework.permissions import AllowAny
from rest_framework.routers import SimpleRouter

from accounts.access import View
from accounts.action_route import action_route
from core.business_date import today
from pipelines.actions import SHIPPER_ACTIONS
from portal.actions import ACTIONS, route_of
from portal.actions.base import CustomerAction
from portal.actions.service import BecomeCustomer
from portal.api.accounts import CustomersOnly, OwnAccounts, RatesInForce
from portal.api.serializers import OwnRequestSerializer
from portal.api.shippers import OwnShippers, shipper_action_route
from portal.models import OnlineRequest
from portal.views.base import caller_of
from portal.visits import open_visit

app_name = "portal-api"

_router = SimpleRouter(use_regex_path=False)
_router.register("accounts", OwnAccounts, basename="accounts")
_router.register("shippers", OwnShippers, basename="shippers")


def _represent(model: type[Model], pk: int) -> dict[str, Any]:
    return dict(OwnRequestSerializer(OnlineRequest.objects.with_status().get(pk=pk)).data)


def _route(kind: type[CustomerAction]) -> View:
    def build(request: Any, pk: Any, data: Any) -> CustomerAction:
        return kind(open_visit(request.user, pk, today()), request.user, today(), data)

    return action_route(kind, tag="portal", build=build, represent=_represent, permission=CustomersOnly)


def _newcomer(request: Any, pk: Any, data: Any) -> BecomeCustomer:
    return BecomeCustomer(caller_of(request), request.user, today(), data)


urlpatterns = [
    *_router.urls,
    *(path(route_of(action), _route(action), name=action.url_name()) for action in ACTIONS),
    *(
        path(f"shippers/<int:pk>/{each.slug()}/", shipper_action_route(each), name=each.url_name())
        for each in SHIPPER_ACTIONS
    ),
    path("rates/", RatesInForce.as_view(), name="rates"),
    path(
        "start-service/",
        action_route(BecomeCustomer, tag="portal", build=_newcomer, represent=_represent, permission=AllowAny),
        name="become_customer",
    ),
]
