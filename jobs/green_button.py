"""Bills as a Green Button feed (NAESB ESPI), written as it goes."""

import re
import uuid
from collections.abc import Iterator
from datetime import UTC, date, datetime, time, timedelta
from decimal import Decimal
from itertools import groupby
from typing import Any
from xml.etree.ElementTree import Element, SubElement, tostring

from django.conf import settings
from django.db.models import QuerySet
from django.utils import timezone, translation

from accounts.charges import charge_kind
from billing.models import Bill
from tariffs.periods import Period
from tariffs.rounding import ZERO

MEDIA_TYPE = "application/atom+xml"
_ESPI = "http://naesb.org/espi"
_GAS_SERVICE, _GAS_COMMODITY, _VOLUME, _CUBIC_METRES, _DOLLARS_CAD = 1, 7, 58, 42, 124
_REVENUE_QUALITY, _ESTIMATED = 19, 8
_DELTA_DATA, _FORWARD = 4, 1
# ESPI's kinds of line item.
_GENERATION_FEE, _DELIVERY_FEE, _USAGE_FEE, _ADMINISTRATIVE_FEE, _TAX = 1, 2, 3, 4, 5
_ITEM_KINDS = {"supply": _GENERATION_FEE, **dict.fromkeys(("fixed", "delivery", "transportation"), _DELIVERY_FEE)}
# The second Sunday of March and the first of November, at 02:00.
_DST_START, _DST_END = "360E2000", "B40E2000"
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")

# An element's children in the schema's order. A list repeats the element.
Fields = dict[str, Any]


def green_button(bills: QuerySet[Bill], *, on: date) -> Iterator[str]:
    """One usage point for each contract. The caller leaves out the bills that were replaced."""
    yield '<?xml version="1.0" encoding="UTF-8"?>\n<feed xmlns="http://www.w3.org/2005/Atom">\n'
    yield f"<id>{uuid.uuid4().urn}</id><title>Green Button</title><updated>{_instant(on)}</updated>\n"
    yield "<author><name>Gasbook</name></author>\n"
    yield _entry("LocalTimeParameters/1", "", on, "LocalTimeParameters", _local_time(on))
    yield _entry("ReadingType/1", "", on, "ReadingType", _reading_type())
    for_gas = bills.filter(contract__isnull=False).order_by("contract_id", "period_start")
    for contract_id, own in groupby(for_gas.iterator(200), lambda bill: bill.contract_id):
        yield from _usage_point(f"UsagePoint/{contract_id}", list(own), on)
    yield "</feed>\n"


def _usage_point(point: str, bills: list[Bill], on: date) -> Iterator[str]:
    latest, reading = bills[-1].snapshot, f"{point}/MeterReading/1"
    described = {
        "ServiceCategory": {"kind": _GAS_SERVICE},
        "serviceDeliveryPoint": {"customerAgreement": latest["account"]},
    }
    related = (f"{point}/MeterReading", f"{point}/UsageSummary", "LocalTimeParameters/1")
    yield _entry(point, latest["service_address"], on, "UsagePoint", described, *related)
    yield _entry(reading, "", on, "MeterReading", {}, f"{reading}/IntervalBlock", "ReadingType/1")
    for bill in bills:
        with translation.override(bill.language):
            summary = _summary(bill)
        yield _entry(f"{reading}/IntervalBlock/{bill.pk}", "", bill.bill_date, "IntervalBlock", _block(bill))
        yield _entry(f"{point}/UsageSummary/{bill.pk}", bill.number, bill.bill_date, "UsageSummary", summary)


def _local_time(on: date) -> Fields:
    noons = (datetime(on.year, month, 15, 12, tzinfo=timezone.get_default_timezone()) for month in (1, 7))
    winter, summer = (int((noon.utcoffset() or timedelta()).total_seconds()) for noon in noons)
    return {"dstEndRule": _DST_END, "dstOffset": summer - winter, "dstStartRule": _DST_START, "tzOffset": winter}


def _reading_type() -> Fields:
    return {
        "accumulationBehaviour": _DELTA_DATA,
        "commodity": _GAS_COMMODITY,
        "currency": _DOLLARS_CAD,
        "flowDirection": _FORWARD,
        "kind": _VOLUME,
        "powerOfTenMultiplier": -3,
        "uom": _CUBIC_METRES,
    }


def _block(bill: Bill) -> Fields:
    interval = _interval(bill.gas_period)
    reading = {
        "cost": _money(bill.total),
        "ReadingQuality": {"quality": _quality(bill)},
        "timePeriod": interval,
        "value": _litres(bill),
    }
    return {"interval": interval, "IntervalReading": reading}


def _summary(bill: Bill) -> Fields:
    items = [
        (line.amount, kind.label, _ADMINISTRATIVE_FEE if kind.is_fee else _ITEM_KINDS.get(line.code, _USAGE_FEE))
        for line in bill.priced_lines
        for kind in [charge_kind(line.code)]
    ]
    items += [(bill.gst, translation.gettext("GST"), _TAX), (bill.qst, translation.gettext("QST"), _TAX)]
    return {
        "billingPeriod": _interval(bill.gas_period),
        "billLastPeriod": _money(bill.total),
        "costAdditionalDetailLastPeriod": [
            {"amount": _money(amount), "note": note, "itemKind": kind} for amount, note, kind in items
        ],
        "currency": _DOLLARS_CAD,
        "overallConsumptionLastPeriod": {"powerOfTenMultiplier": -3, "uom": _CUBIC_METRES, "value": _litres(bill)},
        "qualityOfReading": _quality(bill),
        "statusTimeStamp": _seconds(bill.bill_date),
        "commodity": _GAS_COMMODITY,
        "tariffProfile": bill.get_rate_display(),
    }


def _entry(path: str, title: str, updated: date, resource: str, fields: Fields, *related: str) -> str:
    entry, base = Element("entry"), f"{settings.GASBOOK_URL}/espi/1_1/resource/"
    _fill(entry, {"id": uuid.uuid5(uuid.NAMESPACE_URL, base + path).urn})
    for relation, target in (("self", path), ("up", path.rpartition("/")[0]), *(("related", each) for each in related)):
        SubElement(entry, "link", rel=relation, href=base + target)
    _fill(entry, {"title": title})
    _fill(SubElement(SubElement(entry, "content", type="application/xml"), resource, xmlns=_ESPI), fields)
    _fill(entry, {"published": _instant(updated), "updated": _instant(updated)})
    return tostring(entry, encoding="unicode") + "\n"


def _fill(parent: Element, fields: Fields) -> None:
    for name, values in fields.items():
        for value in values if isinstance(values, list) else [values]:
            if isinstance(value, dict):
                _fill(SubElement(parent, name), value)
            else:
                SubElement(parent, name).text = _NOT_IN_XML.sub(" ", str(value))


def _quality(bill: Bill) -> int:
    return _ESTIMATED if bill.estimated else _REVENUE_QUALITY


def _litres(bill: Bill) -> int:
    return int((bill.volume_m3 or ZERO) * 1000)


def _money(amount: Decimal) -> int:
    return int(amount * 100_000)


def _interval(period: Period) -> Fields:
    return {"duration": _seconds(period.end) - _seconds(period.start), "start": _seconds(period.start)}


def _seconds(day: date) -> int:
    return int(datetime.combine(day, time(), timezone.get_default_timezone()).timestamp())


def _instant(day: date) -> str:
    return f"{datetime.fromtimestamp(_seconds(day), UTC):%Y-%m-%dT%H:%M:%SZ}"
