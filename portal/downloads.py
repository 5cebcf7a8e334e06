"""A customer's data, to take away. The columns are named as `gasbook export` names them."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from django.http import HttpResponse
from django.utils.text import slugify

from billing.compare_bills import gas_bills
from core.pages import file_response
from jobs.green_button import MEDIA_TYPE, green_button
from portal.use import months_of_use
from portal.visits import Visit


def use_rows(visit: Visit) -> Iterator[list[Any]]:
    yield ["start", "end", "days", "volume_m3", "estimated", "mean_temp_c", "bill"]
    for bill, mean_c in months_of_use(visit):
        mean = None if mean_c is None else Decimal(str(mean_c))
        yield [*bill.gas_period, bill.gas_period.days, bill.volume_m3, bill.estimated, mean, bill.number]


def bill_rows(visit: Visit) -> Iterator[list[Any]]:
    names = ["number", "status", "bill_date", "due_date", "volume_m3", "estimated", "subtotal", "gst", "qst", "total"]
    yield [*names[:4], "start", "end", *names[4:]]
    for bill in visit.bills().defer("lines", "snapshot").order_by("sequence"):
        values = [getattr(bill, name) for name in names]
        yield [*values[:4], bill.period_start, bill.period_end, *values[4:]]


def green_button_response(visit: Visit) -> HttpResponse:
    feed = "".join(green_button(gas_bills(visit.bills()), on=visit.on))
    return file_response(feed.encode(), f"green-button-{slugify(visit.account.number)}.xml", MEDIA_TYPE)
