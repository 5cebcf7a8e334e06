"""Keeps a session alive while it is in use, and tells the audit trail who is behind a request."""

import time
from collections.abc import Callable

from django.http import HttpRequest, HttpResponseBase
from pghistory.middleware import HistoryMiddleware

_SECONDS_BETWEEN_RENEWALS = 30


def renew_session(respond: Callable[[HttpRequest], HttpResponseBase]) -> Callable[[HttpRequest], HttpResponseBase]:
    """Not on every request, or each page would wait for a write to reach the disk."""

    def middleware(request: HttpRequest) -> HttpResponseBase:
        now = int(time.time())
        if request.user.is_authenticated and abs(now - request.session.get("renewed", 0)) >= _SECONDS_BETWEEN_RENEWALS:
            request.session["renewed"] = now
        return respond(request)

    return middleware


class RecordWho(HistoryMiddleware):
    def get_context(self, request: HttpRequest) -> dict[str, object]:
        # Not the address too, as pghistory would: a password link is an address.
        return {"user": request.user.pk}
