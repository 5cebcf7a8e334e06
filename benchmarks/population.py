"""Households that all share one cycle day, loaded from files as a utility would load them."""

import random
from collections.abc import Iterable, Iterator
from datetime import date, timedelta
from decimal import Decimal
from functools import cache
from pathlib import Path

from benchmarks.copy_history import copy_history
from billing.models import Bill
from core.bulk import execute
from core.business_date import today
from core.spreadsheets import csv_lines
from jobs.close.close_days import close_days
from jobs.demo.world import temperature
from jobs.load.load_file import load_file
from tariffs.estimation import Method, Profile
from tariffs.periods import Period, day_of_month
from tariffs.weather import Weather

LAST_CYCLE = date(2015, 1, 15)
MONTHS_READ = 14
# These are billed for real, month by month. Each of the others uses the same as one of them, and gets its history.
ORIGINALS = 500
GIVEN_NAMES = ("Amélie", "Benoît", "Chloé", "David", "Éloïse", "Farid", "Hugo", "Inès", "Khadija", "Léo", "Mei")
_SYLLABLES = ("ba", "ber", "cha", "del", "fon", "ga", "lan", "le", "mar", "mon", "pel", "ri", "rou", "tar", "vi", "zé")
_FIRST_DAY = day_of_month(LAST_CYCLE, 1, months_later=-MONTHS_READ - 1)
_DAYS = {day: temperature(day) for day in Period(_FIRST_DAY, LAST_CYCLE + timedelta(days=15)).each_day()}
_WEATHER = Weather(_DAYS)


def cycle(months_before_last: int) -> date:
    return day_of_month(LAST_CYCLE, LAST_CYCLE.day, months_later=-months_before_last)


def account_number(position: int) -> str:
    return f"{position:07}"


def made_up_word(seed: int) -> str:
    """One of 4,096."""
    return "".join(_SYLLABLES[seed >> shift & 15] for shift in (0, 4, 8)).capitalize()


def name_of(position: int) -> str:
    return f"{GIVEN_NAMES[position % len(GIVEN_NAMES)]} {made_up_word(position * 7)}"


def address_of(position: int) -> str:
    return f"{position % 200 + 1}, rue {made_up_word(position // 200)}, Val-Exemple"


class Files:
    def __init__(self, folder: Path, months_billed: int) -> None:
        self._folder, self._start = folder, months_billed + 1

    def write(self, kind: str, header: str, rows: Iterable[Iterable[object]]) -> Path:
        path = self._folder / f"{kind}.csv"
        with path.open("w") as file:
            file.writelines(csv_lines(header.split(), rows))
        return path

    def accounts(self, positions: range) -> Path:
        header = "account name service_address rate use heating meter dials cycle_day start_date start_reading"
        rows = (
            (
                account_number(n),
                name_of(n),
                address_of(n),
                2,
                "domestic",
                "yes",
                f"M{n}",
                6,
                15,
                *_dials(n % ORIGINALS)[self._start],
            )
            for n in positions
        )
        return self.write("accounts", header, rows)

    def readings(self, positions: range) -> Path:
        """Each meter is read every second month, so half of every month's bills are estimates."""

        def rows() -> Iterator[tuple[str, date, int]]:
            for position in positions:
                for month, (day, reading) in _dials(position % ORIGINALS).items():
                    if (month + position) % 2 and month != self._start:
                        yield f"M{position}", day, reading

        return self.write("readings", "meter date reading", rows())


def bill_the_originals(files: Files, months_billed: int, *, paying: bool = True) -> None:
    def load(kind: str, path: Path) -> None:
        load_file(kind, path, on=today())

    load("weather", files.write("weather", "date mean_temp_c", ((day, Decimal(str(t))) for day, t in _DAYS.items())))
    load("heating_values", files.write("heating_values", "month mj_per_m3", [(f"{_FIRST_DAY:%Y-%m}", "38.2")]))
    load("accounts", files.accounts(range(1, ORIGINALS + 1)))
    load("readings", files.readings(range(1, ORIGINALS + 1)))
    for month in range(months_billed, 0, -1):
        paid = cycle(month) + timedelta(days=12)
        close_days(through=paid, today=today())
        latest = Bill.objects.order_by("account_id", "-sequence").distinct("account_id")
        owing = ((number, paid, due) for number, due in latest.values_list("account__number", "amount_due") if due > 0)
        if paying:
            load("payments", files.write("payments", "account date amount", owing))
        execute("ANALYZE")
    if paying:
        close_days(through=LAST_CYCLE, today=today())


def populate(folder: Path, *, accounts: int, months_billed: int) -> None:
    files, others = Files(folder, months_billed), range(ORIGINALS + 1, accounts + 1)
    bill_the_originals(files, months_billed)
    load_file("accounts", files.accounts(others), on=today())
    load_file("readings", files.readings(others), on=today())
    copy_history(originals=ORIGINALS, accounts=accounts)
    # As a month of routine upkeep would have left the database.
    execute("VACUUM ANALYZE")


@cache
def _dials(original: int) -> dict[int, tuple[date, int]]:
    chance = random.Random(original)
    size = chance.uniform(0.5, 1.5)
    habits = Profile(Method.OWN_HISTORY, 1.2 * size, 0.45 * size, chance.choice((14.0, 16.0, 18.0)))
    position, last, shown = 1000.0, cycle(MONTHS_READ + 1), {}
    for month in range(MONTHS_READ, -1, -1):
        day = cycle(month) + timedelta(days=chance.randint(-2, 2))
        position += habits.expected_m3(Period(last, day), _WEATHER) * chance.gauss(1, 0.05)
        shown[month], last = (day, int(position)), day
    return shown
