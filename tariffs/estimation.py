"""Estimates a meter's use as base use per day plus heating use per degree-day."""

from collections.abc import Callable, Sequence
from enum import StrEnum
from statistics import StatisticsError, linear_regression, median
from typing import NamedTuple

from tariffs.periods import Period
from tariffs.weather import Weather

HISTORY_DAYS = 1096


class Method(StrEnum):
    OWN_HISTORY = "own_history"
    SIMILAR_ACCOUNTS = "similar_accounts"
    DEFAULT_PROFILE = "default_profile"


class Use(NamedTuple):
    period: Period
    volume_m3: float


class Profile(NamedTuple):
    method: Method
    base_m3_per_day: float
    m3_per_degree_day: float
    balance_c: float

    def expected_m3(self, period: Period, weather: Weather) -> float:
        return self.base_m3_per_day * period.days + self.m3_per_degree_day * weather.degree_days(period, self.balance_c)


def default_profile(*, heating: bool, domestic: bool, daily_m3: float | None = None) -> Profile:
    if daily_m3 is not None:
        return Profile(Method.DEFAULT_PROFILE, round(daily_m3, 4), 0.0, 16.0)
    base, slope = (1.0, 0.45) if domestic else (5.0, 2.0)
    return Profile(Method.DEFAULT_PROFILE, base, slope if heating else 0.0, 16.0)


def has_enough_history(history: Sequence[Use]) -> bool:
    return len(history) >= 3 and sum(use.period.days for use in history) >= 270


def fit_profile(history: Sequence[Use], weather: Weather, fallback: Callable[[], Profile]) -> Profile:
    if not has_enough_history(history):
        return fallback()
    cold = [weather.degree_days(use.period, 16.0) / use.period.days for use in history]
    daily = [use.volume_m3 / use.period.days for use in history]
    try:
        slope, base = linear_regression(cold, daily)
    except StatisticsError:
        slope, base = 0.0, median(daily)
    return Profile(Method.OWN_HISTORY, round(max(base, 0.0), 4), round(max(slope, 0.0), 4), 16.0)


def typical_profile(profiles: Sequence[Profile]) -> Profile | None:
    if len(profiles) < 3:
        return None
    return Profile(
        Method.SIMILAR_ACCOUNTS,
        round(median(profile.base_m3_per_day for profile in profiles), 4),
        round(median(profile.m3_per_degree_day for profile in profiles), 4),
        round(median(profile.balance_c for profile in profiles), 1),
    )
