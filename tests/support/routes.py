"""Every route against every role. A new route fails the tests until it is in this table."""

from typing import NamedTuple

from django.urls import reverse

EVERYONE = {"anonymous", "customer", "rep", "admin"}
STAFF = {"rep", "admin"}
ADMIN = {"admin"}


class Route(NamedTuple):
    # The key of the row in the `world` fixture that the address names.
    subject: str | None = None
    get: set[str] | None = STAFF
    post: set[str] | None = None
    is_page: bool = True

    def address(self, name, world):
        return reverse(name, args=[world[self.subject].pk] if self.subject else [])


def form(subject=None, roles=STAFF):
    return Route(subject, roles, roles)


def data(subject=None, get=STAFF, post=None):
    return Route(subject, get, post, is_page=False)


def action(subject=None, roles=STAFF):
    return data(subject, get=None, post=roles)


ROUTES = {
    "home": Route(),
    "search": Route(),
    "accounts": Route(),
    "account": Route("account"),
    "bills": Route(),
    "bill": Route("bill"),
    "bill_pdf": data("bill"),
    "metering_point": Route("metering_point"),
    "enter_reading": form("installation"),
    "exchange_meter": form("installation"),
    "review_reading": form("reading"),
    "work": Route(),
    "work_item": form("work_item"),
    "closes": Route(),
    "close": Route("close"),
    "run_close": form(roles=ADMIN),
    "admin:index": data(get=ADMIN),
    "healthz": data(get=EVERYONE),
    "set_language": action(roles=EVERYONE),
    "api-schema": data(get=EVERYONE),
    "api-docs": data(get=EVERYONE),
    "api-accounts-list": data(),
    "api-accounts-detail": data("account"),
    "api-bills-list": data(),
    "api-bills-detail": data("bill"),
    "api-bills-pdf": data("bill"),
    "api-payments-list": data(),
    "api-payments-detail": data("payment"),
    "api-readings-list": data(post=STAFF),
    "api-readings-detail": data("reading"),
    "api-readings-review": action("reading"),
    "api-installations-list": data(),
    "api-installations-detail": data("installation"),
    "api-installations-exchange": action("installation"),
    "api-work-items-list": data(),
    "api-work-items-detail": data("work_item"),
    "api-work-items-done": action("work_item"),
    "api-closes-list": data(post=ADMIN),
    "api-closes-detail": data("close"),
    "api-quotes-list": action(),
}
