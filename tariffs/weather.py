"""Daily temperatures and degree-days, with seasonal normals for the days not observed."""

import json
from bisect import bisect_left
from collections.abc import Iterable, Iterator, Mapping
from datetime import date
from functools import cache, lru_cache
from importlib.resources import files
from itertools import accumulate
from math import isfinite
from operator import add
from statistics import NormalDist, fmean

from tariffs.periods import Period, days_in_year

# The balance temperatures that have running totals. Any other is summed day by day.
BALANCES_C = tuple(half_degrees / 2 for half_degrees in range(16, 45))

_BALANCE_INDEX = {balance_c: index for index, balance_c in enumerate(BALANCES_C)}
_NO_DEGREE_DAYS = (0.0,) * len(BALANCES_C)
_MOST_CACHED_PERIODS = 8192
_STANDARD_NORMAL = NormalDist()

# One figure for each of BALANCES_C.
ByBalance = tuple[float, ...]
# For each of BALANCES_C, the degree-days from New Year to each day.
_RunningTotals = list[list[float]]


class Weather:
    """Daily mean temperatures in °C. A day that is not among them counts as a normal day for its date."""

    def __init__(self, observed: Mapping[date, float]) -> None:
        self._observed = {day.toordinal(): mean_c for day, mean_c in observed.items() if isfinite(mean_c)}
        self._observed_days = sorted(self._observed)
        self._years: dict[int, _RunningTotals] = {}
        self._periods: dict[Period, ByBalance] = {}

    def degree_days(self, period: Period, balance_c: float) -> float:
        index = _BALANCE_INDEX.get(balance_c)
        if index is not None:
            return self.degree_days_by_balance(period)[index]
        total = 0.0
        for day in range(period.start.toordinal(), period.end.toordinal()):
            if day in self._observed:
                total += max(0.0, balance_c - self._observed[day])
            else:
                total += _normal_degree_days(*_normal_on(date.fromordinal(day)), balance_c)
        return total

    def degree_days_by_balance(self, period: Period) -> ByBalance:
        totals = self._periods.get(period)
        if totals is None:
            totals = _NO_DEGREE_DAYS
            for year, start, end in _split_by_year(period):
                part = [running[end] - running[start] for running in self._year(year)]
                totals = tuple(part if totals is _NO_DEGREE_DAYS else map(add, totals, part))
            if len(self._periods) >= _MOST_CACHED_PERIODS:
                self._periods.clear()
            self._periods[period] = totals
        return totals

    def mean_c(self, period: Period) -> float:
        days = range(period.start.toordinal(), period.end.toordinal())
        return fmean(
            self._observed[day] if day in self._observed else normal_temperature(date.fromordinal(day)) for day in days
        )

    def missing_days(self, period: Period) -> int:
        return max(0, period.days - self._count_observed(period.start.toordinal(), period.end.toordinal()))

    def _count_observed(self, start: int, end: int) -> int:
        return max(0, bisect_left(self._observed_days, end) - bisect_left(self._observed_days, start))

    def _year(self, year: int) -> _RunningTotals:
        if year not in self._years:
            new_year, length = date(year, 1, 1).toordinal(), days_in_year(year)
            if self._count_observed(new_year, new_year + length):
                self._years[year] = _running_totals(
                    _observed_day(self._observed[day]) if day in self._observed else _normal_day(day - new_year, length)
                    for day in range(new_year, new_year + length)
                )
            else:
                self._years[year] = _normal_year(length)
        return self._years[year]


def normal_temperature(day: date) -> float:
    return _normal_on(day)[0]


def _split_by_year(period: Period) -> Iterator[tuple[int, int, int]]:
    """Each year that the period touches, with its start and end in days since that New Year."""
    start, end = period.start.toordinal(), period.end.toordinal()
    if start < end:
        for year in range(period.start.year, period.last_day.year + 1):
            new_year = date(year, 1, 1).toordinal()
            yield year, max(0, start - new_year), min(days_in_year(year), end - new_year)


def _running_totals(days: Iterable[ByBalance]) -> _RunningTotals:
    return [list(accumulate(daily, initial=0.0)) for daily in zip(*days, strict=True)]


@lru_cache(maxsize=2048)
def _observed_day(mean_c: float) -> ByBalance:
    return tuple([balance_c - mean_c if mean_c < balance_c else 0.0 for balance_c in BALANCES_C])


@cache
def _normal_year(year_length: int) -> _RunningTotals:
    return _running_totals(_normal_day(day, year_length) for day in range(year_length))


@cache
def _normal_day(days_since_new_year: int, year_length: int) -> ByBalance:
    mean_c, deviation_c = _normal(days_since_new_year, year_length)
    return tuple(_normal_degree_days(mean_c, deviation_c, balance_c) for balance_c in BALANCES_C)


def _normal_degree_days(mean_c: float, deviation_c: float, balance_c: float) -> float:
    """The average over warm and cold days of that date. The mean alone would leave May almost without heating."""
    deviations = (balance_c - mean_c) / deviation_c
    return max(0.0, deviation_c * (deviations * _STANDARD_NORMAL.cdf(deviations) + _STANDARD_NORMAL.pdf(deviations)))


def _normal_on(day: date) -> tuple[float, float]:
    return _normal((day - date(day.year, 1, 1)).days, days_in_year(day.year))


def _normal(days_since_new_year: int, year_length: int) -> tuple[float, float]:
    """The mean temperature and its standard deviation, on a straight line between the middles of two months."""
    month, share = divmod((days_since_new_year + 0.5) * 12 / year_length - 0.5, 1)
    before, after = int(month) % 12, int(month + 1) % 12
    means, deviations = _mid_month_normals()
    return (
        means[before] + share * (means[after] - means[before]),
        deviations[before] + share * (deviations[after] - deviations[before]),
    )


@cache
def _mid_month_normals() -> tuple[list[float], list[float]]:
    normals = json.loads(files("tariffs").joinpath("data/normals.json").read_bytes())
    means = normals["mean_c"]
    # Joining the monthly means themselves would flatten January and July; this gives back what the lines cut off.
    peaks = [mean + (2 * mean - means[month - 1] - means[(month + 1) % 12]) / 6 for month, mean in enumerate(means)]
    return peaks, normals["standard_deviation_c"]
