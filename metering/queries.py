"""Registers, weather and heating values, in a fixed number of queries."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Collection, Mapping
from datetime import date, timedelta
from decimal import Decimal

from core.bulk import fetch
from metering.models import DailyTemperature, HeatingValue, Shutoff
from tariffs.estimation import HISTORY_DAYS
from tariffs.periods import Period
from tariffs.registers import Actual, InstalledMeter, Register
from tariffs.volumes import Factors
from tariffs.weather import Weather

# History reaches back from the last actual reading before the day of interest, however old that is. One more
# reading before that opens its first interval.
_ACTUALS = """
    SELECT installation.id, reading.date, reading.value, reading.rollovers
    FROM unnest(%(ids)s::bigint[], %(days)s::date[]) AS wanted (installation_id, day)
    JOIN metering_installation AS installation ON installation.id = wanted.installation_id,
    LATERAL (
        SELECT coalesce(max(date), wanted.day) - %(history_days)s::int AS date FROM metering_reading
        WHERE meter_id = installation.meter_id AND status = 'accepted' AND date <= wanted.day
    ) AS horizon,
    LATERAL (
        SELECT coalesce(max(date), horizon.date) AS date FROM metering_reading
        WHERE meter_id = installation.meter_id AND status = 'accepted' AND date <= horizon.date
    ) AS opening,
    LATERAL (
        SELECT date, value, rollovers FROM metering_reading
        WHERE meter_id = installation.meter_id AND status = 'accepted'
          AND date BETWEEN greatest(opening.date, installation.start_date) AND least(%(through)s, installation.end_date)
        ORDER BY date
    ) AS reading
"""


def registers(needed_from: Mapping[int, date], *, through: date = date.max) -> dict[int, list[Register]]:
    """Each metering point's slots as known on `through`, with enough history to estimate from the given day on."""
    slots: dict[int, dict[int, Register]] = defaultdict(dict)
    meters: dict[int, InstalledMeter] = {}
    days = []
    for id_, point_id, slot, start, end, multiplier, pressure, meter_id, number, unit, dials in fetch(
        """
        SELECT installation.id, metering_point_id, slot, start_date, end_date, multiplier, pressure_factor,
               meter.id, meter.number, meter.unit, meter.dials
        FROM metering_installation AS installation JOIN metering_meter AS meter ON meter.id = installation.meter_id
        WHERE metering_point_id = ANY(%(ids)s) AND (start_date IS NULL OR start_date <= %(through)s)
        ORDER BY metering_point_id, slot, start_date NULLS FIRST
        """,
        ids=list(needed_from),
        through=through,
    ):
        meters[id_] = InstalledMeter(id_, meter_id, number, dials, Factors(unit, multiplier, pressure), start, end)
        slots[point_id].setdefault(slot, Register()).meters.append(meters[id_])
        days.append(needed_from[point_id])
    for id_, day, value, rollovers in fetch(
        _ACTUALS, ids=list(meters), days=days, through=through, history_days=max(HISTORY_DAYS, 366)
    ):
        meter = meters[id_]
        meter.actuals.append(Actual(day, value + rollovers * meter.full_turn if rollovers else value))
    for meter in meters.values():
        meter.actuals.sort()
    shutoffs = Shutoff.objects.filter(metering_point_id__in=needed_from, start_date__lte=through)
    for point_id, start, end in shutoffs.values_list("metering_point_id", "start_date", "end_date"):
        for register in slots[point_id].values():
            register.shutoffs.append(Period(start, end or date.max))
    return {point_id: list(slots[point_id].values()) for point_id in needed_from}


def daily_volumes(point_ids: Collection[int]) -> dict[int, dict[int, dict[date, Decimal]]]:
    """By metering point and slot. On the day of an exchange, the two meters are added."""
    found: dict[int, dict[int, dict[date, Decimal]]] = defaultdict(dict)
    for point_id, slot, day, volume in fetch(
        """
        SELECT metering_point_id, slot, date, sum(volume_m3) FROM (
            SELECT DISTINCT metering_point_id, slot, daily.id, daily.date, daily.volume_m3
            FROM metering_installation AS installation
            LEFT JOIN metering_dailyvolume AS daily ON daily.meter_id = installation.meter_id
             AND daily.date BETWEEN coalesce(start_date, daily.date) AND coalesce(end_date, daily.date)
            WHERE metering_point_id = ANY(%(ids)s)
        ) AS once GROUP BY 1, 2, 3 ORDER BY 1, 2
        """,
        ids=list(point_ids),
    ):
        days = found[point_id].setdefault(slot, {})
        if day:
            days[day] = volume
    return found


def weather(*, since: date, through: date) -> Weather:
    days = DailyTemperature.objects.filter(date__range=(since, through)).values_list("date", "mean_temp_c")
    return Weather({day: float(temperature) for day, temperature in days})


def weather_for(points: Mapping[int, list[Register]], *, through: date, at_least_days: int = 0) -> Weather:
    """Covers all the history that the registers hold."""
    firsts = [m.actuals[0].date for slots in points.values() for r in slots for m in r.meters if m.actuals]
    return weather(since=min([*firsts, through - timedelta(days=at_least_days)]), through=through)


class HeatingValues:
    def __init__(self) -> None:
        self._months = list(HeatingValue.objects.order_by("month").values_list("month", "mj_per_m3"))

    def for_period(self, period: Period) -> Decimal | None:
        """That of the month of the period's last day, else of the latest month before."""
        found = bisect_right(self._months, period.last_day, key=lambda row: row[0])
        return self._months[found - 1][1] if found else None
