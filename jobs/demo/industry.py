"""The demo's large customers: their daily volumes, their own gas, the winter's curtailments, and market prices."""

import random
from collections.abc import Iterator, Sequence
from contextlib import suppress
from copy import deepcopy
from datetime import date, timedelta
from decimal import Decimal
from itertools import pairwise

from django.db import transaction

from billing.tariff_changes.draft import draft_prices, save_draft
from billing.tariff_changes.impact import assess_draft
from contracts.large_volumes.curtail import order_curtailment
from contracts.large_volumes.daily_volumes import NewVolume, record_daily_volumes
from contracts.models import Contract, Curtailment, MarketPrice, SupplyArrangement
from contracts.supply.arrange import renew_arrangement, start_arrangement
from contracts.supply.deliver import confirm_deliveries, nominate
from contracts.supply.elect import elect
from jobs.demo import world
from jobs.demo.cast import Character
from metering.record_readings import NewReading
from tariffs.dealings import INTERRUPTIBLE_RATE
from tariffs.gas_days import start_of
from tariffs.market_prices import Series
from tariffs.periods import ONE_DAY, Period, day_of_month, months_after
from tariffs.phrases import Refusal
from tariffs.pools import Purpose
from tariffs.rounding import split, to_hundredths
from tariffs.schedule import Service

# Each winter's curtailed days, and the share of a usual day that is withdrawn all the same.
_CURTAILED = {(12, 17): 0, (1, 14): 0, (2, 4): 30}
_STANDING_PRICES = {
    Series.COMPRESSOR_FUEL: "0.45",
    Series.LOAD_BALANCING_6: "0.30",
    Series.LOAD_BALANCING_8: "0.40",
    Series.LOAD_BALANCING_9: "0.50",
}
_DAYS_ELECTED = 8


def add_prices(period: Period) -> None:
    prices = [MarketPrice(series=name, date=period.start, cents=cents) for name, cents in _STANDING_PRICES.items()]
    for day in period.each_day():
        spot = to_hundredths(Decimal(14 - min(world.temperature(day), 10) / 4))
        quoted = {Series.IROQUOIS: spot, Series.SUPPLIER: spot - 1}
        if day.day == 1:
            index = Decimal(850 + random.Random(day.toordinal()).randrange(200)).scaleb(-2)
            quoted |= {Series.EMPRESS: index, Series.WESTERN_BUY: index, Series.RATE_300: Decimal("2.60")}
        prices += [MarketPrice(series=name, date=day, cents=cents) for name, cents in quoted.items()]
    MarketPrice.objects.bulk_create(prices, ignore_conflicts=True)


def feed(characters: Sequence[Character], readings: Sequence[NewReading], since: date, on: date) -> None:
    """What a user of the demo has done to a contract meanwhile wins."""
    for character in characters:
        account = character.account
        if account.daily_recorder or account.terms.service is not Service.SALES:
            contract = Contract.objects.get(account__number=account.number)
            with suppress(Refusal), transaction.atomic():
                if account.terms.rate == INTERRUPTIBLE_RATE:
                    _curtail(contract, Period(max(since, account.start_date), on))
                if account.terms.mean_daily_m3:
                    _supply(contract, account.terms.mean_daily_m3, on)
            if account.daily_recorder:
                record_daily_volumes(list(_daily_volumes(character, readings, since, on)), on=on)


def draft_next_quarter(on: date) -> None:
    """Nobody is its author, so the demo's one admin can approve it."""
    day = day_of_month(on, 1, months_later=3 - (on.month - 1) % 3)
    draft = draft_prices(day, reference="D-0000-000", on=on, by_id=None)
    content = deepcopy(draft.content)
    for rate in content["rates"].values():
        rate["supply"]["cents"] = "11.24"
    content["rates"]["2"]["fixed"]["dollars"] = "10.50"
    assess_draft(save_draft(draft, content, on=on, by_id=None).pk, on=on)


def _daily_volumes(character: Character, readings: Sequence[NewReading], since: date, on: date) -> Iterator[NewVolume]:
    """Shared out from the readings, so that the two agree."""
    account, (meter,) = character.account, character.account.meters
    marks = [(account.start_date, meter.reading)]
    marks += [(each.date, each.value) for each in readings if each.meter == meter.number and each.date > marks[0][0]]

    def weight(day: date) -> int:
        share = _CURTAILED.get((day.month, day.day), 100) if account.terms.rate == INTERRUPTIBLE_RATE else 100
        return share * round(120 + max(15 - world.temperature(day), 0))

    for (start, first), (end, last) in pairwise(marks):
        if since < end <= on:
            days = list(Period(start, end).each_day())
            volumes = split((last - first) * meter.multiplier, list(map(weight, days)))
            yield from (NewVolume(meter.number, *each) for each in zip(days, volumes, strict=True))


def _curtail(contract: Contract, period: Period) -> None:
    for day in period.each_day():
        starts_at = start_of(day)
        if (day.month, day.day) in _CURTAILED and not contract.curtailment_set.filter(starts_at=starts_at).exists():
            order = Curtailment(
                contract=contract,
                notified_at=starts_at - timedelta(hours=18),
                notice="Par téléphone, au contremaître",
                starts_at=starts_at,
                ends_at=start_of(day + ONE_DAY),
            )
            order_curtailment(order, now=starts_at, on=day - ONE_DAY)


def _supply(contract: Contract, mean_m3: Decimal, on: date) -> None:
    arrangements = contract.account.supply_arrangements.order_by("start_date")
    point = "Empress (Alberta)" if contract.terms_on(on).service == Service.BUY_SELL else "Dawn (Ontario)"
    while (start := last.end_date if (last := arrangements.last()) else contract.start_date) <= on:
        new = SupplyArrangement(point_of_acceptance=point, annual_m3=mean_m3 * 365)
        last_day = months_after(start, 12) - ONE_DAY
        if last:
            renew_arrangement(last, new, last_day=last_day, on=on)
        else:
            start_arrangement(new, contract, first_day=start, last_day=last_day, on=on)
        nominate(
            new,
            purpose=Purpose.STANDING,
            first_day=start,
            last_day=None,
            volume_m3=mean_m3,
            received_date=start - ONE_DAY,
            on=on,
        )
        if last and last.banks_gas:
            elected = mean_m3 * _DAYS_ELECTED
            elect(last, return_m3=elected, carry_m3=elected, received_date=start, on=on)
    for each in arrangements.filter(start_date__lt=on, closing_m3=None):
        confirm_deliveries(each, first_day=each.start_date, last_day=min(each.end_date, on) - ONE_DAY, on=on)
