"""Estimates a meter's use as base use per day plus heating use per degree-day."""

from collections.abc import Callable, Sequence
from enum import StrEnum
from itertools import takewhile
from math import copysign, inf
from operator import mul
from statistics import fmean, median
from typing import NamedTuple

from tariffs.periods import Period
from tariffs.weather import BALANCES_C, Weather

HISTORY_DAYS = 1096

_USUAL_BALANCE_C = 16.0
_USUAL_BALANCE_INDEX = BALANCES_C.index(_USUAL_BALANCE_C)
# How far from the usual one a balance temperature may be before the readings have to argue for it.
_BALANCE_SPREAD_C = 3.0
# The search goes by whole degrees and then, weighted afresh, by half degrees.
_BALANCE_STEPS = (2, 1)
# How far two months' use strays from the model, as a share of the address's average use.
_SCATTER = 0.06
_SCATTER_DAYS = 60
# An interval that misses the model by this share counts half.
_OUTLIER_MISS = 0.2
_HALF_LIFE_DAYS = 365
# The share of the latest interval's miss that carries into the estimate.
_CARRIED_SHARE = 0.3
# Two misses in a row beyond this share, on the same side, are a change of habits.
_CHANGE_MISS = 0.2
# A miss is measured against at least this share of average use, or any summer would look like a change.
_SMALLEST_YARDSTICK = 0.3
# Whole weeks, so that daily readings do not mistake a weekend for weather.
_SHORTEST_INTERVAL_DAYS = 21

_FEWEST_INTERVALS = 3
_FEWEST_DAYS = 180
# Degree-days a day: an interval is mild under the first and cold over the second.
_MILD, _COLD = 4.0, 10.0
_FEWEST_SIMILAR_ACCOUNTS = 3
# How far an address's base or heating use strays from a fallback of the right size, as a share of it.
_FALLBACK_SPREAD = 1.0
# Rounds to nothing on a bill.
_NEGLIGIBLE_M3 = 0.00005

_NORMAL_WEATHER = Weather({})


class Method(StrEnum):
    OWN_HISTORY = "own_history"
    SIMILAR_ACCOUNTS = "similar_accounts"
    DEFAULT_PROFILE = "default_profile"


class Use(NamedTuple):
    """The volume between two consecutive actual readings."""

    period: Period
    volume_m3: float


class Profile(NamedTuple):
    method: Method
    base_m3_per_day: float
    m3_per_degree_day: float
    balance_c: float

    def expected_m3(self, period: Period, weather: Weather) -> float:
        heating_m3 = self.m3_per_degree_day * weather.degree_days(period, self.balance_c)
        return self.base_m3_per_day * max(0, period.days) + heating_m3

    def normal_m3(self, period: Period) -> float:
        return self.expected_m3(period, _NORMAL_WEATHER)


def default_profile(*, heating: bool, domestic: bool, daily_m3: float | None = None) -> Profile:
    """Round figures for a Québec home or small business, or a flat load where the contract states one."""
    if daily_m3 is not None:
        return _printable(Method.DEFAULT_PROFILE, daily_m3, 0.0, _USUAL_BALANCE_C)
    base, slope = (1.0, 0.45) if domestic else (5.0, 2.0)
    return Profile(Method.DEFAULT_PROFILE, base, slope if heating else 0.0, _USUAL_BALANCE_C)


def typical_profile(profiles: Sequence[Profile]) -> Profile | None:
    """The median of each figure, so that one large account does not speak for the rest."""
    if len(profiles) < _FEWEST_SIMILAR_ACCOUNTS:
        return None
    # A profile without heating says nothing about the balance temperature.
    balances = [profile.balance_c for profile in profiles if profile.m3_per_degree_day] or [_USUAL_BALANCE_C]
    return _printable(
        Method.SIMILAR_ACCOUNTS,
        median(profile.base_m3_per_day for profile in profiles),
        median(profile.m3_per_degree_day for profile in profiles),
        round(2 * median(balances)) / 2,
    )


def has_enough_history(history: Sequence[Use]) -> bool:
    """Whether the readings tell base use from heating: half a year of them, in both mild and cold seasons."""
    return _spans_the_seasons(_intervals(history))


def fit_profile(history: Sequence[Use], weather: Weather, fallback: Callable[[], Profile]) -> Profile:
    """`history` is oldest first and may have gaps. `fallback` is called only when it is too little."""
    intervals = _intervals(history)
    if _spans_the_seasons(intervals):
        return _own_profile(intervals, weather)
    return _adapted(fallback(), intervals, weather)


class _Interval(NamedTuple):
    period: Period
    days: int
    m3_per_day: float
    # From its end to the latest reading.
    age_days: int


def _intervals(history: Sequence[Use]) -> list[_Interval]:
    """The usable history, newest first, with short uses joined to the ones before them."""
    intervals: list[_Interval] = []
    for period, volume_m3 in reversed(history):
        days = (period.end - period.start).days
        if days <= 0 or not 0 <= volume_m3 < inf:
            continue
        age_days = (intervals[0].period.end - period.end).days if intervals else 0
        if age_days >= HISTORY_DAYS:
            break
        if intervals and intervals[-1].days < _SHORTEST_INTERVAL_DAYS and intervals[-1].period.start == period.end:
            later = intervals.pop()
            period, days, age_days = Period(period.start, later.period.end), days + later.days, later.age_days
            volume_m3 += later.m3_per_day * later.days
        intervals.append(_Interval(period, days, volume_m3 / days, age_days))
    return intervals


def _spans_the_seasons(intervals: Sequence[_Interval]) -> bool:
    days, mild, cold = 0, False, False
    # A few stray days do not show a season.
    long_enough = (interval for interval in intervals if interval.days >= _SHORTEST_INTERVAL_DAYS)
    for count, interval in enumerate(long_enough, start=1):
        coldness = _NORMAL_WEATHER.degree_days(interval.period, _USUAL_BALANCE_C) / interval.days
        days, mild, cold = days + interval.days, mild or coldness < _MILD, cold or coldness > _COLD
        if mild and cold and days >= _FEWEST_DAYS and count >= _FEWEST_INTERVALS:
            return True
    return False


class _Line(NamedTuple):
    """Daily use against degree-days a day, at one of BALANCES_C."""

    cost: float
    balance_index: int
    base: float
    slope: float


class _Regression:
    """Weighted least squares with neither base nor slope below zero. Weights are inverse variances."""

    def __init__(self, intervals: Sequence[_Interval], weather: Weather) -> None:
        self.use = [interval.m3_per_day for interval in intervals]
        self._days = [interval.days for interval in intervals]
        self._degree_days = [weather.degree_days_by_balance(interval.period) for interval in intervals]
        self._coldness: dict[int, list[float]] = {}

    def coldness(self, balance_index: int) -> list[float]:
        """Degree-days a day in each interval."""
        if balance_index not in self._coldness:
            self._coldness[balance_index] = [
                totals[balance_index] / days for totals, days in zip(self._degree_days, self._days, strict=True)
            ]
        return self._coldness[balance_index]

    def fitted(self, line: _Line) -> list[float]:
        _, balance_index, base, slope = line
        return [base + slope * coldness for coldness in self.coldness(balance_index)]

    def median_line(self) -> _Line:
        """A start that a few wild intervals cannot move: the median slope from a milder interval to a colder one."""
        coldness = self.coldness(_USUAL_BALANCE_INDEX)
        points = sorted(zip(coldness, self.use, strict=True))
        half = len(points) // 2
        slopes = [
            (cold_use - mild_use) / (cold - mild)
            for mild, mild_use in points[:half]
            for cold, cold_use in points[half:]
            if cold > mild + 1
        ]
        slope = max(0.0, median(slopes)) if slopes else 0.0
        base = max(0.0, median([use - slope * cold for cold, use in points]))
        return _Line(inf, _USUAL_BALANCE_INDEX, base, slope)

    def best_line(self, weights: Sequence[float], start_index: int, *, step: int) -> _Line:
        """Walks the balance temperature from `start_index` for as long as the cost falls."""
        weighted_use = list(map(mul, weights, self.use))
        total_weight, total_use = sum(weights), sum(weighted_use)
        mean_use = total_use / total_weight

        def line_at(index: int) -> _Line:
            coldness = self.coldness(index)
            sum_cold = sum_squares = sum_products = 0.0
            for weight, cold, use in zip(weights, coldness, weighted_use, strict=True):
                weighted_cold = weight * cold
                sum_cold += weighted_cold
                sum_squares += weighted_cold * cold
                sum_products += use * cold
            variation = sum_squares - sum_cold * sum_cold / total_weight
            covariation = sum_products - sum_cold * mean_use
            slope = covariation / variation if covariation > 0 and variation > 1e-6 * total_weight else 0.0
            base = mean_use - slope * sum_cold / total_weight
            if base < 0:
                base, slope = 0.0, sum_products / sum_squares
            # The sum of squared misses, less a term that is the same at every balance temperature.
            misfit = -base * total_use - slope * sum_products
            return _Line(misfit + ((BALANCES_C[index] - _USUAL_BALANCE_C) / _BALANCE_SPREAD_C) ** 2, index, base, slope)

        best = line_at(start_index)
        for direction in (-step, step):
            while 0 <= best.balance_index + direction < len(BALANCES_C):
                line = line_at(best.balance_index + direction)
                if line.cost >= best.cost:
                    break
                best = line
            if best.balance_index != start_index:
                break
        return best


def _own_profile(intervals: Sequence[_Interval], weather: Weather) -> Profile:
    regression = _Regression(intervals, weather)
    importance = [days / _SCATTER_DAYS * 0.5 ** (age_days / _HALF_LIFE_DAYS) for _, days, _, age_days in intervals]
    mean_use = sum(map(mul, importance, regression.use)) / sum(importance)
    if mean_use < _NEGLIGIBLE_M3:
        return Profile(Method.OWN_HISTORY, 0.0, 0.0, _USUAL_BALANCE_C)

    line = regression.median_line()
    for step in _BALANCE_STEPS:
        weights = _weights(importance, regression.use, regression.fitted(line), mean_use)
        line = regression.best_line(weights, line.balance_index, step=step)
    profile = _printable(Method.OWN_HISTORY, line.base, line.slope, BALANCES_C[line.balance_index])

    fitted = regression.fitted(line)
    misses = [
        (actual - expected) / max(expected, _SMALLEST_YARDSTICK * mean_use)
        for actual, expected in zip(regression.use, fitted, strict=True)
    ]
    changed = len(list(takewhile(lambda miss: copysign(1, misses[0]) * miss > _CHANGE_MISS, misses)))
    if changed >= 2:
        return _after_change(profile, intervals[:changed], weather)
    if 2 * sum(fitted) < sum(regression.use) and sum(use > mean_use for use in regression.use) >= 2:
        # Most of the gas went in bursts that the weather does not explain, as with a pool or a grain dryer.
        unexplained = fmean(regression.use) - fmean(fitted)
        return _printable(Method.OWN_HISTORY, line.base + unexplained, line.slope, profile.balance_c)

    carried = _CARRIED_SHARE * max(-_CHANGE_MISS, min(misses[0], _CHANGE_MISS))
    coldness = regression.coldness(line.balance_index)
    mean_coldness = sum(map(mul, importance, coldness)) / sum(importance)
    # A summer reading says little about heating.
    heating_seen = min(1.0, coldness[0] / mean_coldness) if mean_coldness else 0.0
    base, slope = line.base * (1 + carried), line.slope * (1 + carried * heating_seen)
    return _printable(Method.OWN_HISTORY, base, slope, profile.balance_c)


def _weights(
    importance: Sequence[float], use: Sequence[float], fitted: Sequence[float], mean_use: float
) -> list[float]:
    """Heavy months scatter more, and an interval far off the line is probably an absence or a misreading."""
    weights = []
    for share, actual, expected in zip(importance, use, fitted, strict=True):
        squared_size = mean_use * (mean_use + expected) / 2
        miss = (actual - expected) / _OUTLIER_MISS
        weights.append(share / (_SCATTER * _SCATTER * (squared_size + miss * miss)))
    return weights


def _after_change(outdated: Profile, intervals: Sequence[_Interval], weather: Weather) -> Profile:
    """Follows the intervals since a change of habits. In mild weather, only the base can have been seen to change."""
    mean_use, coldness = _daily_means(intervals, weather, outdated.balance_c)
    if coldness >= _MILD:
        return _adapted(outdated, intervals, weather)
    slope = outdated.m3_per_degree_day
    return _printable(outdated.method, mean_use - slope * coldness, slope, outdated.balance_c)


def _daily_means(intervals: Sequence[_Interval], weather: Weather, balance_c: float) -> tuple[float, float]:
    """Use and degree-days, each for an average day."""
    days = sum(interval.days for interval in intervals)
    return (
        sum(interval.m3_per_day * interval.days for interval in intervals) / days,
        sum(weather.degree_days(interval.period, balance_c) for interval in intervals) / days,
    )


def _adapted(fallback: Profile, intervals: Sequence[_Interval], weather: Weather) -> Profile:
    """A borrowed or outdated profile, moved towards the little that is known of the address as it is now."""
    if not intervals:
        return fallback
    mean_use, coldness = _daily_means(intervals, weather, fallback.balance_c)
    base, slope = mean_use, 0.0
    if fallback.m3_per_degree_day:
        base, slope = _reshaped(_resized(fallback, mean_use, coldness), intervals, weather)
    trust = min(1.0, sum(interval.days for interval in intervals) / _SHORTEST_INTERVAL_DAYS)
    return _printable(
        fallback.method,
        trust * base + (1 - trust) * fallback.base_m3_per_day,
        trust * slope + (1 - trust) * fallback.m3_per_degree_day,
        fallback.balance_c,
    )


def _resized(fallback: Profile, mean_use: float, coldness: float) -> Profile:
    """Scaled to the use seen. Heating follows in full only so far as there was heating to see."""
    # Summer use needs some base to scale, even where the fallback has none.
    base = max(fallback.base_m3_per_day, fallback.m3_per_degree_day / 2)
    heating = fallback.m3_per_degree_day * coldness
    ratio = mean_use / (base + heating)
    heating_seen = heating**2 / (heating**2 + base**2)
    # Twice the hot water hints at a larger building, but not at one twice as large.
    hinted_ratio = max(0.5, min(ratio, 16.0)) ** 0.25
    slope = fallback.m3_per_degree_day * (heating_seen * ratio + (1 - heating_seen) * hinted_ratio)
    return fallback._replace(base_m3_per_day=base * ratio, m3_per_degree_day=slope)


def _reshaped(prior: Profile, intervals: Sequence[_Interval], weather: Weather) -> tuple[float, float]:
    """Base and slope after each interval in turn has corrected the less certain of the two (a Kalman filter)."""
    _, base, slope, balance_c = prior
    base_variance, slope_variance, covariance = (_FALLBACK_SPREAD * base) ** 2, (_FALLBACK_SPREAD * slope) ** 2, 0.0
    for period, days, use, _ in intervals:
        coldness = weather.degree_days(period, balance_c) / days
        # The balance temperature is borrowed too, and in mild weather that doubt outweighs the heating itself.
        doubt = prior.m3_per_degree_day * (weather.degree_days(period, balance_c + 2) / days - coldness)
        scatter = _SCATTER * (prior.base_m3_per_day + prior.m3_per_degree_day * coldness)
        noise = scatter**2 * _SCATTER_DAYS / days + doubt**2 + _NEGLIGIBLE_M3**2
        base_pull, slope_pull = base_variance + covariance * coldness, covariance + slope_variance * coldness
        miss_variance = base_pull + slope_pull * coldness + noise
        miss = use - base - slope * coldness
        base += base_pull * miss / miss_variance
        slope += slope_pull * miss / miss_variance
        base_variance -= base_pull**2 / miss_variance
        slope_variance -= slope_pull**2 / miss_variance
        covariance -= base_pull * slope_pull / miss_variance
    # What one figure cannot give below zero, the other gives.
    if base < 0 < base_variance:
        return 0.0, slope - base * covariance / base_variance
    if slope < 0 < slope_variance:
        return base - slope * covariance / slope_variance, 0.0
    return base, slope


def _printable(method: Method, base: float, slope: float, balance_c: float) -> Profile:
    """Rounded to what a bill prints, so that its arithmetic gives the estimate."""
    return Profile(method, round(max(0.0, base), 4), round(max(0.0, slope), 4), balance_c)
