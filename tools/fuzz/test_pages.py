"""Fills every field of every page, and the usual parameters of its address, with what no browser would send."""

import re
from functools import partial
from typing import Any

from django.test import Client
from django.urls import reverse

from tests.support.portal_routes import OF_A_SHIPPER, page_addresses, shippers_address
from tests.support.routes import ROUTES
from tools.fuzz.attempts import Attempts

pytest_plugins = ["tests.conftest"]

_JUNK = ("\0", "9" * 30, "²", "9999-12-31")
_PARAMETERS = (
    "q",
    "page",
    "per_page",
    "sort",
    "next",
    "on",
    "rate",
    "kind",
    "account",
    "payment",
    "bill",
    "request",
    "day",
    "month",
)


def test_no_page_crashes(world: dict[str, Any]) -> None:
    attempts = Attempts()
    pages = {
        None: [reverse(name) for name in ("account_login", "account_reset_password", "portal:sign_up")],
        world["access"].user: page_addresses(world["account"], world),
        world["alliance_access"].user: [
            shippers_address(name, world)
            for name, key in OF_A_SHIPPER.items()
            if name.startswith("portal:") and not key
        ],
        world["staff_member"]: [route.address(name, world) for name, route in ROUTES.items() if route.is_page],
    }
    for user, addresses in pages.items():
        browser = Client()
        if user:
            browser.force_login(user)
        for address in addresses:
            main = browser.get(address).content.decode().partition("<main")[2]
            names = {*re.findall(r'<(?:input|select|textarea)[^>]* name="(\w+)"', main), *_PARAMETERS}
            for junk in _JUNK:
                values = dict.fromkeys(names, junk)
                send = partial(_status, browser, address, values, is_posted='method="post"' in main)
                attempts.make(f"{address} {junk!a}", send)
    print(attempts)
    assert not attempts.crashes


def _status(browser: Client, address: str, values: dict[str, str], *, is_posted: bool) -> int:
    if is_posted:
        return browser.post(address, values, query_params=values).status_code
    return browser.get(address, values).status_code
