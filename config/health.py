"""The health checks that a load balancer and a monitor poll."""

from collections.abc import Callable
from datetime import date
from typing import Any

from django.conf import settings
from django.db import Error as DatabaseFault
from django.db import connection
from django.http import HttpRequest, HttpResponseBase, JsonResponse
from django.urls import path
from django.views.decorators.cache import never_cache
from redis import Redis, RedisError

from core.business_date import tonight
from jobs.close.lifecycle import first_open_day, unfinished_close
from jobs.models import Close

_SECONDS_TO_ANSWER = 2


@never_cache
def everything(request: HttpRequest) -> JsonResponse:
    """A late close is reported, but no web server is at fault for it."""
    answers = {"database": _database_answers(), "broker": _broker_answers()}
    return _report(all(answers.values()), **answers, close=_state_of_close() if answers["database"] else None)


@never_cache
def database(request: HttpRequest) -> JsonResponse:
    return _report(_database_answers())


@never_cache
def broker(request: HttpRequest) -> JsonResponse:
    return _report(_broker_answers())


@never_cache
def close(request: HttpRequest) -> JsonResponse:
    state = _state_of_close() if _database_answers() else None
    return _report(bool(state and state["on_time"]), close=state)


urlpatterns = [
    path("healthz", everything, name="healthz"),
    *(
        path(f"healthz/{check.__name__}", check, name=f"healthz-{check.__name__}")
        for check in (database, broker, close)
    ),
]


def answer_first(respond: Callable[[HttpRequest], HttpResponseBase]) -> Callable[[HttpRequest], HttpResponseBase]:
    """A load balancer asks by address, over plain HTTP and often, which the other middleware would all refuse."""
    checks = {f"/{route.pattern}": route.callback for route in urlpatterns}
    return lambda request: checks.get(request.path_info, respond)(request)


def _report(healthy: bool, **details: Any) -> JsonResponse:
    return JsonResponse({"status": "ok" if healthy else "failing", **details}, status=200 if healthy else 503)


def _database_answers() -> bool:
    try:
        with connection.cursor() as cursor:
            cursor.execute("SELECT 1")
    except DatabaseFault:
        return False
    return True


def _broker_answers() -> bool:
    patience = {"socket_timeout": _SECONDS_TO_ANSWER, "socket_connect_timeout": _SECONDS_TO_ANSWER}
    try:
        with Redis.from_url(settings.REDIS_URL, **patience) as redis:
            return bool(redis.ping())
    except RedisError:
        return False


def _state_of_close() -> dict[str, Any]:
    """A day is late once its night has ended, at 06:00."""
    last: date | None = Close.objects.exclude(finished_at=None).order_by("date").values_list("date", flat=True).last()
    running = unfinished_close()
    oldest_open = running.first_date if running else first_open_day()
    days_late = max((tonight() - oldest_open).days, 0) if oldest_open else 0
    return {"on_time": not days_late, "closed_through": last, "days_late": days_late}
