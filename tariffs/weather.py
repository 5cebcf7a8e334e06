"""Daily temperatures and degree-days, with seasonal normals for the days not observed."""

import json
from collections.abc import Mapping
from datetime import date, timedelta
from importlib.resources import files

from tariffs.periods import Period

_MEANS: list[float] = json.loads(files("tariffs").joinpath("data/normals.json").read_bytes())["mean_c"]


def normal_temperature(day: date) -> float:
    month, share = divmod((day.timetuple().tm_yday - 0.5) * 12 / 365.25 - 0.5, 1)
    return _MEANS[int(month) % 12] * (1 - share) + _MEANS[int(month + 1) % 12] * share


class Weather:
    def __init__(self, observed: Mapping[date, float]) -> None:
        self._observed = dict(observed)

    def degree_days(self, period: Period, balance_c: float) -> float:
        return sum(max(0.0, balance_c - self._observed.get(day, normal_temperature(day))) for day in _days(period))

    def missing_days(self, period: Period) -> int:
        return sum(day not in self._observed for day in _days(period))


def _days(period: Period) -> list[date]:
    return [period.start + timedelta(days=offset) for offset in range(period.days)]
