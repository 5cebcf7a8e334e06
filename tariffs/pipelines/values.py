"""A pipeline tariff's values by date: those that it prints, with those that staff posted laid over them."""

import json
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from datetime import date
from decimal import Decimal
from functools import cache
from importlib.resources import files
from typing import NamedTuple

from tariffs.phrases import Phrase, Refusal, in_a_row
from tariffs.pipelines.catalogue import CATALOGUE
from tariffs.pipelines.services import PipelineTariff


class Value(NamedTuple):
    name: str
    scope: str
    date: date
    value: Decimal


@cache
def printed_values(tariff: PipelineTariff) -> list[Value]:
    stored = json.loads(files("tariffs").joinpath("data/pipeline_values.json").read_bytes())
    return [
        Value(name, scope, date.fromisoformat(day), Decimal(value))
        for day, named in stored.get(tariff, {}).items()
        for name, scoped in named.items()
        for scope, value in (scoped if isinstance(scoped, dict) else {"": scoped}).items()
    ]


class Values:
    def __init__(self, tariff: PipelineTariff, posted: Iterable[Value] = (), *, as_of: date = date.max) -> None:
        """With `as_of`, later days keep the values of that one."""
        self.tariff, self._posted, self._as_of = tariff, list(posted), as_of
        self._dated: dict[tuple[str, str], dict[date, Decimal]] = defaultdict(dict)
        for name, scope, day, value in (*printed_values(tariff), *self._posted):
            self._dated[name, scope][day] = value
        self._days = {key: sorted(dated) for key, dated in self._dated.items()}
        self._faults: dict[object, Phrase] | None = None

    def post(self, value: Value) -> None:
        self._posted.append(value)
        self._dated[value.name, value.scope][value.date] = value.value
        self._days[value.name, value.scope] = sorted(self._dated[value.name, value.scope])

    def as_of(self, day: date) -> "Values":
        return Values(self.tariff, self._posted, as_of=day)

    def find(self, name: str, day: date, scope: str = "") -> Value | None:
        day, days = min(day, self._as_of), self._days.get((name, scope), [])
        position, kind = bisect_right(days, day), CATALOGUE[self.tariff][name]
        earliest = day if kind.is_daily else day.replace(day=1) if kind.is_monthly else date.min
        if not position or days[position - 1] < earliest:
            return None
        return Value(name, scope, days[position - 1], self._dated[name, scope][days[position - 1]])

    def on(self, name: str, day: date, scope: str = "") -> Decimal:
        if found := self.find(name, day, scope):
            return found.value
        label = CATALOGUE[self.tariff][name].label
        what = Phrase("{label}, for {scope}", label=label, scope=scope) if scope else label
        self.fault((name, scope), Phrase("No value is in force on {date}: {what}.", date=day, what=what))
        # Only so that the other faults are found too. Whatever is worked from it is thrown away.
        return Decimal(1)

    def in_force(self, day: date) -> list[Value]:
        order = list(CATALOGUE[self.tariff])
        keys = sorted(self._days, key=lambda key: (order.index(key[0]), key[1]))
        return [found for name, scope in keys if (found := self.find(name, day, scope))]

    def fault(self, key: object, reason: Phrase) -> None:
        if self._faults is None:
            raise Refusal(reason)
        self._faults.setdefault(key, reason)

    @contextmanager
    def naming_every_fault(self) -> Iterator[None]:
        """Refuses at the end, with all that is missing rather than the first."""
        self._faults = {}
        faults = self._faults
        try:
            yield
        finally:
            self._faults = None
        if faults:
            raise Refusal(in_a_row(list(faults.values())))
