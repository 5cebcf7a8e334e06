"""Tells the audit trail who is behind a request."""

from django.http import HttpRequest
from pghistory.middleware import HistoryMiddleware


class RecordWho(HistoryMiddleware):
    def get_context(self, request: HttpRequest) -> dict[str, object]:
        # Not the address too, as pghistory would: a password link is an address.
        return {"user": request.user.pk}
