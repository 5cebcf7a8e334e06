"""The demo's gas days on Alliance: two producers, a marketer that buys from them, and operators' figures."""

import math
from datetime import date, datetime, timedelta
from decimal import Decimal
from typing import Any

from django.utils import timezone

from pipelines.gas_days.advance import curtail, start_scheduling
from pipelines.gas_days.close import close_month, month_to_close
from pipelines.gas_days.day import GasDay, first_open_day
from pipelines.gas_days.figures import Figures
from pipelines.gas_days.nominate import MOST_DAYS, nominate
from pipelines.models import GasNomination, Outage, Pipeline, PostedValue, ServiceAgreement, Shipper
from tariffs.periods import ONE_DAY, Period
from tariffs.pipelines.gas_day import gas_day_at, start_of
from tariffs.pipelines.places import BORDER
from tariffs.pipelines.terms import Cause

Kind = GasNomination.Kind
# By point, in GJ a day.
_RECEIVED = {"WMBLY": 66_000, "SEPTI": 4000, "EDSOZ": 4600}
_FIRM_DELIVERY, _FUEL_PERCENT = 36_000, Decimal("0.5")


def start(pipeline: Pipeline, first: date, *, sellers: tuple[Shipper, Shipper], buyer: Shipper) -> None:
    posted = [
        *(("point_factor", code, 41) for code in _RECEIVED),
        *(("capacity_gj", place, 90_000) for place in (*_RECEIVED, BORDER)),
        *(("fuel_percent", service, _FUEL_PERCENT) for service in ("FRS", "FDS", "ITRS", "ITDS")),
        *(("bid_floor", scope, 7) for scope in ("ITRS 2", "ITDS")),
    ]
    PostedValue.objects.bulk_create(
        PostedValue(pipeline=pipeline, name=name, scope=scope, date=first, value=value) for name, scope, value in posted
    )
    start_scheduling(pipeline, first)

    def send(shipper: Shipper, service: str, quantity: int, kind: str = Kind.TRANSPORT, **details: Any) -> None:
        agreement = ServiceAgreement.objects.get(shipper=shipper, service=service)
        days = {"start_date": first, "end_date": first + timedelta(days=MOST_DAYS)}
        asked = GasNomination(agreement=agreement, kind=kind, quantity=Decimal(quantity), **days, **details)
        nominate(asked, at=start_of(first - ONE_DAY))

    large, small = sellers
    sold = {large: _RECEIVED["WMBLY"] + _RECEIVED["SEPTI"] - _with_fuel(_FIRM_DELIVERY), small: _RECEIVED["EDSOZ"]}
    send(large, "FRS", _RECEIVED["WMBLY"])
    send(large, "ITRS", _RECEIVED["SEPTI"], toll=Decimal(15))
    send(large, "FDS", _FIRM_DELIVERY)
    send(small, "FRS", _RECEIVED["EDSOZ"])
    send(buyer, "ITDS", round(sum(sold.values()) / (1 + _FUEL_PERCENT / 100)), toll=Decimal(8))
    for seller, quantity in sold.items():
        send(seller, "FRS", quantity, Kind.SELL, counterparty=buyer)
        send(buyer, "ITDS", quantity, Kind.BUY, counterparty=seller)


def _with_fuel(quantity: int) -> int:
    return round(quantity * (1 + _FUEL_PERCENT / 100))


def _moment(through: date) -> datetime:
    return min(timezone.now(), start_of(through))


def feed(through: date) -> None:
    pipeline, at = Pipeline.objects.exclude(scheduled_from=None).first(), _moment(through)
    if not pipeline or through <= first_open_day(pipeline):
        return
    figures = Figures(pipeline, at=at, on=through)
    for day in Period(first_open_day(pipeline), gas_day_at(at)).each_day():
        swing = math.sin(day.toordinal() * math.tau / 9)
        price = {"value": Decimal(f"{2.4 + swing / 4:.2f}")}
        pipeline.values.get_or_create(name="same_day_index", date=day, defaults=price)
        pipeline.values.get_or_create(name="billing_month_index", date=day.replace(day=1), defaults=price)
        for asked in (each for each in GasDay(pipeline, day).nominations if each.point and each.is_physical):
            assert asked.point
            energy = round(_with_fuel(int(asked.quantity)) * (1 + swing / 25 * (asked.point.code == "WMBLY")))
            figures.allocate(asked.shipper, asked.point, day, energy, month_end=False, correction=True)
            analysis = {"mj_per_m3": Decimal("41.2"), "hcdp": Decimal(f"{-6 + 2 * swing:.1f}").min(Decimal(-5))}
            figures.analyse(asked.point, day, analysis, correction=True)
    figures.finish()
    while month := month_to_close(pipeline):
        firsts = Shipper.objects.filter(allocations__date=month.start, allocations__month_end=False).distinct()
        for shipper, correction in zip(firsts.order_by("id"), (640, -210), strict=False):
            days = shipper.allocations.filter(date__range=(month.start, month.last_day), month_end=False)
            point = days.earliest("id").point
            total = sum(each.energy_gj for each in days.filter(point=point)) + correction
            figures.allocate(shipper, point, month.start, total, month_end=True, correction=True)
        close_month(pipeline, on=through, by_id=None)


def curtail_the_border(today: date) -> None:
    outage = Outage(
        pipeline=Pipeline.objects.exclude(scheduled_from=None).get(),
        start_date=today,
        end_date=today + ONE_DAY,
        cause=Cause.OPERATIONS.value,
        description="Compressor repair (made up)",
        place=BORDER,
        capacity_gj=66_000,
    )
    curtail(outage, at=_moment(today), on=today, by_id=None)
