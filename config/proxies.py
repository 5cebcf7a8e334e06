"""Finds the client's address behind the proxies, once, for every limit that counts by address."""

from collections.abc import Callable
from contextlib import suppress
from ipaddress import ip_address
from urllib.parse import urlsplit

from django.conf import settings
from django.http import HttpRequest, HttpResponseBase


def find_client(respond: Callable[[HttpRequest], HttpResponseBase]) -> Callable[[HttpRequest], HttpResponseBase]:
    def middleware(request: HttpRequest) -> HttpResponseBase:
        if settings.GASBOOK_PROXIES:
            # Each proxy adds its caller on the right. Anything further left is the client's own claim.
            written = request.META.get("HTTP_X_FORWARDED_FOR", "").split(",")[-settings.GASBOOK_PROXIES :][0].strip()
            with suppress(ValueError):
                has_port = written.startswith("[") or written.count(":") == 1
                host = urlsplit(f"//{written}").hostname if has_port else written
                request.META["REMOTE_ADDR"] = str(ip_address(host or ""))
        return respond(request)

    return middleware
