"""What happens in the demo's world: its weather, and what its meters show. The same dates give the same events."""

import math
import random
from collections.abc import Iterator
from datetime import date, timedelta
from decimal import Decimal
from typing import NamedTuple

from jobs.demo.cast import Character
from metering.exchange_meter import NewMeter
from metering.record_readings import NewReading
from tariffs.periods import Period, day_of_month
from tariffs.volumes import Factors
from tariffs.weather import Weather, normal_temperature

# Readings from before the accounts start give the first estimates something to stand on.
MONTHS_OF_OLD_READINGS = 14


class Exchange(NamedTuple):
    final: NewReading
    new: NewMeter

    @property
    def date(self) -> date:
        return self.final.date


def temperature(day: date) -> float:
    ordinal = day.toordinal()
    spells = 3 * math.sin(ordinal / 2.3) + 2.5 * math.sin(ordinal / 11)
    return round(normal_temperature(day) + spells + random.Random(ordinal).gauss(0, 2), 1)


def heating_value(month: date) -> Decimal:
    return Decimal(3770 + random.Random(month.toordinal()).randrange(60)).scaleb(-2)


def meter_events(character: Character, start: date, through: date, weather: Weather) -> Iterator[NewReading | Exchange]:
    account = character.account
    first_month = (account.start_date.year - start.year) * 12 + account.start_date.month - start.month
    for meter in account.meters:
        if not first_month:
            yield from _walk(character, meter, start, weather, range(-1, -MONTHS_OF_OLD_READINGS - 1, -1), through)
        yield from _walk(character, meter, start, weather, range(first_month + 1, 1200), through)


def _walk(
    character: Character, meter: NewMeter, start: date, weather: Weather, months: range, through: date
) -> Iterator[NewReading | Exchange]:
    """Away from the start reading, forwards or backwards."""
    account, position, last = character.account, float(meter.reading), character.account.start_date
    m3_per_unit = float(Factors(meter.unit, meter.multiplier, meter.pressure_factor).m3_per_unit)
    for month in months:
        chance = random.Random(f"{meter.number} {month}")
        day = day_of_month(start, account.cycle_day, months_later=month)
        day += timedelta(days=chance.choice((-2, -1, 0, 0, 0, 1)) * (account.terms.rate in "12"))
        if day > through:
            return
        used = character.habits.expected_m3(Period(*sorted((last, day))), weather) * chance.gauss(1, 0.05)
        position += months.step * used * (0.15 if month in character.away_in else 1) / m3_per_unit
        last, shown = day, int(position) % 10 ** (meter.dials or 10)
        if month == character.exchanged_in:
            new = meter._replace(number=meter.number + "N", reading=Decimal(2))
            yield Exchange(NewReading(meter.number, day, Decimal(shown)), new)
            meter, position = new, 2
        elif month == character.misread_in:
            yield NewReading(meter.number, day, Decimal(shown - 1000))
        elif (month + int(account.number)) % character.read_every == 0 and month not in character.unread_in:
            yield NewReading(meter.number, day, Decimal(shown), "customer" if chance.random() < 0.08 else "distributor")
