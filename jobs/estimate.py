"""What a meter is expected to have used by a date, from what was known the day before."""

from collections.abc import Iterator, Sequence
from datetime import date
from functools import partial
from itertools import groupby
from typing import Any

from contracts.fallback_profiles import FallbackProfiles
from contracts.models import Contract
from contracts.queries import contract_facts
from core.tables import Row, Table
from core.wording import say
from metering.models import Installation
from metering.queries import HeatingValues, registers, weather_for
from tariffs.estimation import Profile, default_profile
from tariffs.forecasting import Forecaster
from tariffs.periods import ONE_DAY, Period
from tariffs.phrases import Phrase, Refusal
from tariffs.rounding import to_hundredths
from tariffs.volumes import BILLING_MJ_PER_M3

COLUMNS = ("meter", "date", "volume_m3", "since", "method", "working")


def estimate_table(table: Table) -> list[dict[str, Any]]:
    results = {}
    for day, rows in groupby(sorted(table, key=lambda row: row["date"]), lambda row: row["date"]):
        for row, result in _estimate_day(list(rows), day):
            if isinstance(result, Refusal):
                table.refuse(row.number, result.field or "date", say(result.explanation))
            else:
                results[row.number] = result
    table.raise_problems()
    return [results[number] for number in sorted(results)]


def _estimate_day(rows: Sequence[Row], day: date) -> Iterator[tuple[Row, dict[str, Any] | Refusal]]:
    eve = day - ONE_DAY
    installed = Installation.objects.filter(meter__number__in=[row["meter"] for row in rows])
    in_place = installed.exclude(start_date__gt=eve).exclude(end_date__lte=eve)
    point_ids = dict(in_place.values_list("meter__number", "metering_point_id"))
    points = registers(dict.fromkeys(point_ids.values(), eve), through=eve)
    weather, heating_values, fallbacks = weather_for(points, through=eve), HeatingValues(), FallbackProfiles(eve)
    contracts = contract_facts(Contract.objects.filter(metering_point_id__in=points).values_list("id", flat=True))
    # The contract in force wins, else the nearest.
    by_nearness = sorted(
        contracts.values(), key=lambda each: (each.start_date <= eve, -abs((each.start_date - eve).days))
    )
    contract_at = {contract.metering_point_id: contract for contract in by_nearness}

    def fallback(point_id: int) -> Profile:
        if point_id not in contract_at:
            return default_profile(heating=True, domestic=True)
        return fallbacks.for_contract(contract_at[point_id], slots=len(points[point_id]))

    for row in rows:
        number = row["meter"]
        if number not in point_ids:
            reason = Phrase("Meter {meter} was not installed on {date}.", meter=number, date=day)
            yield row, Refusal(reason, field="meter")
            continue
        point_id = point_ids[number]
        register = next(each for each in points[point_id] if any(meter.number == number for meter in each.meters))
        try:
            estimate = Forecaster(register, weather, partial(fallback, point_id)).carry_forward(day)
        except Refusal as refusal:
            yield row, refusal
            continue
        heating_value = heating_values.for_period(Period(estimate.last_actual_date, day)) or BILLING_MJ_PER_M3
        volume = to_hundredths(estimate.expected_m3 * heating_value / BILLING_MJ_PER_M3)
        figures = (number, day, volume, estimate.last_actual_date, estimate.method, estimate.working)
        yield row, dict(zip(COLUMNS, figures, strict=True))
