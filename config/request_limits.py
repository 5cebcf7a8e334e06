"""Turns away a request that is too large or one too many, before its body is parsed or PostgreSQL is asked anything."""

from collections.abc import Callable
from contextlib import suppress
from http import HTTPStatus
from ipaddress import IPv6Address, ip_address, ip_network

from django.conf import settings
from django.core.exceptions import RequestDataTooBig
from django.http import HttpRequest, HttpResponse, HttpResponseBase, JsonResponse
from django.template.loader import render_to_string
from django.utils import translation
from django.utils.translation import gettext as _

from core.throttle import count
from core.wording import say
from tariffs.phrases import Phrase

MOST_MEGABYTES_WITH_A_FILE = 10
_MEGABYTE = 1_000_000
_MINUTE = 60
_MOST_BYTES_DISCARDED = 50 * _MEGABYTE


def limit_requests(respond: Callable[[HttpRequest], HttpResponseBase]) -> Callable[[HttpRequest], HttpResponseBase]:
    return lambda request: _refuse_if_too_many(request) or _refuse_if_too_large(request) or respond(request)


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    """Django's own refusals, such as that of an unknown host or of too many fields."""
    if isinstance(exception, RequestDataTooBig):
        return _too_large(request, settings.DATA_UPLOAD_MAX_MEMORY_SIZE)
    reason = Phrase("This request cannot be understood. Check the address, then try again.")
    return _refusal(request, HTTPStatus.BAD_REQUEST, "bad_request", reason)


def _refuse_if_too_many(request: HttpRequest) -> HttpResponse | None:
    most = settings.GASBOOK_REQUESTS_A_MINUTE
    if not most or count("requests", _network_of(request), seconds=_MINUTE) <= most:
        return None
    reason = Phrase("Too many requests have come from your network. Wait a minute, then try again.")
    response = _refusal(request, HTTPStatus.TOO_MANY_REQUESTS, "throttled", reason)
    response["Retry-After"] = _MINUTE
    return response


def _refuse_if_too_large(request: HttpRequest) -> HttpResponse | None:
    if not request.META.get("CONTENT_LENGTH") and "Transfer-Encoding" in request.headers:
        # Django would take the body for an empty one, and an action would run on its default values.
        reason = Phrase("Send the request with a Content-Length header.")
        return _refusal(request, HTTPStatus.LENGTH_REQUIRED, "length_required", reason)
    has_file = request.content_type == "multipart/form-data"
    most = MOST_MEGABYTES_WITH_A_FILE * _MEGABYTE if has_file else settings.DATA_UPLOAD_MAX_MEMORY_SIZE
    return _too_large(request, most) if _length_of(request) > most else None


def _length_of(request: HttpRequest) -> float:
    length = request.META.get("CONTENT_LENGTH") or ""
    return float(length) if length.isdecimal() else 0


def _discard_body(request: HttpRequest) -> None:
    """A proxy that is cut off while it sends reports a 502, and drops the answer."""
    with suppress(OSError):
        while _length_of(request) <= _MOST_BYTES_DISCARDED and request.read(1 << 16):
            pass


def _too_large(request: HttpRequest, most_bytes: int) -> HttpResponse:
    reason = Phrase("What you sent is over {size} MB, so nothing was stored.", size=most_bytes // _MEGABYTE)
    return _refusal(request, HTTPStatus.REQUEST_ENTITY_TOO_LARGE, "too_large", reason)


def _network_of(request: HttpRequest) -> str:
    """One IPv6 subscriber has a whole /64 to choose from."""
    try:
        address = ip_address(request.META.get("REMOTE_ADDR", ""))
    except ValueError:
        return ""
    if isinstance(address, IPv6Address):
        return str(address.ipv4_mapped or ip_network((int(address), 64), strict=False))
    return str(address)


def _refusal(request: HttpRequest, status: HTTPStatus, code: str, reason: Phrase) -> HttpResponse:
    _discard_body(request)
    is_new_to_portal = request.path.startswith("/portal/") and settings.LANGUAGE_COOKIE_NAME not in request.COOKIES
    with translation.override("fr" if is_new_to_portal else translation.get_language_from_request(request)):
        if request.path.startswith("/api/"):
            return JsonResponse(
                {"error": {"code": code, "message": say(reason), "article": None, "fields": {}}}, status=status
            )
        page = render_to_string("500.html", {"title": _("The request was refused"), "reason": say(reason)})
        return HttpResponse(page, status=status)
