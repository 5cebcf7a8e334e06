"""Households that all share one cycle day, loaded from files as a utility would load them."""

import random
from collections.abc import Iterable, Iterator
from datetime import date, timedelta
from decimal import Decimal
from pathlib import Path

from core.business_date import today
from core.spreadsheets import csv_lines
from jobs.demo.world import temperature
from jobs.load.load_file import load_file
from tariffs.estimation import Method, Profile
from tariffs.periods import Period, day_of_month
from tariffs.weather import Weather

LAST_CYCLE = date(2015, 1, 15)
MONTHS_READ = 14


def cycle(months_before_last: int) -> date:
    return day_of_month(LAST_CYCLE, LAST_CYCLE.day, months_later=-months_before_last)


def populate(folder: Path, *, accounts: int, months_billed: int) -> None:
    """Each meter is read every second month, so half of every month's bills are estimates."""
    first = cycle(MONTHS_READ) - timedelta(days=3)
    days = {day: temperature(day) for day in (first + timedelta(days=n) for n in range(MONTHS_READ * 31 + 15))}
    weather, start = Weather(days), months_billed + 1

    def load(kind: str, header: str, rows: Iterable[Iterable[object]]) -> None:
        path = folder / f"{kind}.csv"
        with path.open("w") as file:
            file.writelines(csv_lines(header.split(), rows))
        load_file(kind, path, on=today())

    load("weather", "date mean_temp_c", ((day, Decimal(str(mean))) for day, mean in days.items()))
    load("heating_values", "month mj_per_m3", [(f"{first:%Y-%m}", "38.2")])
    load(
        "accounts",
        "account name service_address rate use heating meter dials cycle_day start_date start_reading",
        (
            (n, f"Made-up {n}", f"{n} rue Exemple", 2, "domestic", "yes", f"M{n}", 6, 15, *_dials(n, weather)[start])
            for n in range(1, accounts + 1)
        ),
    )
    load("readings", "meter date reading", _readings(accounts, weather, start))


def _dials(number: int, weather: Weather) -> dict[int, tuple[date, int]]:
    chance = random.Random(number)
    size = chance.uniform(0.5, 1.5)
    habits = Profile(Method.OWN_HISTORY, 1.2 * size, 0.45 * size, chance.choice((14.0, 16.0, 18.0)))
    position, last, shown = 1000.0, cycle(MONTHS_READ + 1), {}
    for month in range(MONTHS_READ, -1, -1):
        day = cycle(month) + timedelta(days=chance.randint(-2, 2))
        position += habits.expected_m3(Period(last, day), weather) * chance.gauss(1, 0.05)
        shown[month], last = (day, int(position)), day
    return shown


def _readings(accounts: int, weather: Weather, start: int) -> Iterator[tuple[str, date, int]]:
    for number in range(1, accounts + 1):
        for month, (day, reading) in _dials(number, weather).items():
            if (month + number) % 2 and month != start:
                yield f"M{number}", day, reading
