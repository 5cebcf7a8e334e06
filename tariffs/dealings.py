"""All that bears on a contract's bill beyond its meter readings, and which services it has on each day."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date, datetime, timedelta
from decimal import Decimal
from itertools import pairwise
from typing import NamedTuple

from tariffs.gas_days import HOURS, gas_day_of, start_of
from tariffs.periods import ONE_DAY, Period
from tariffs.pools import Pool
from tariffs.pricing import Terms
from tariffs.schedule import Season, Tariff

DEFAULT_RATE, SEASONAL_RATE, INTERRUPTIBLE_RATE = "1", "8", "9"
# The rates with no subscribed volume to exceed, and no minimum.
SMALL_RATES = ("1", "2", "7")
FIRM_RATES = ("3", "4", "5", "6")
_SECONDS_A_DAY = HOURS * 3600


class Stint(NamedTuple):
    """One service, on one set of terms."""

    period: Period
    terms: Terms
    # Seasonal or interruptible service on top of a firm one (6.1.1).
    added: bool = False
    # A seasonal customer's time outside the season, when any gas is at the default rate.
    out_of_season: bool = False


class Order(NamedTuple):
    """A curtailment (20.2.3.1). With no volume, all interruptible service stops."""

    id: int
    starts_at: datetime
    ends_at: datetime | None
    reduction_m3: Decimal | None

    @property
    def days(self) -> Period:
        end = gas_day_of(self.ends_at - timedelta(seconds=1)) + ONE_DAY if self.ends_at else date.max
        return Period(gas_day_of(self.starts_at), end)

    def curtailed_on(self, day: date, subscribed_m3: Decimal) -> Decimal:
        """In proportion to the hours of the gas day that it covers."""
        start, end = start_of(day), start_of(day + ONE_DAY)
        seconds = int((min(self.ends_at or end, end) - max(self.starts_at, start)).total_seconds())
        return min(self.reduction_m3 or subscribed_m3, subscribed_m3) * max(seconds, 0) / _SECONDS_A_DAY


class Agreed(NamedTuple):
    """A connection's minimum annual obligation (4.3.3)."""

    period: Period
    annual_m3: Decimal
    cents: Decimal


@dataclass
class Dealings:
    contract_id: int
    span: Period
    cycle_day: int
    daily_recorder: bool
    terms: Sequence[tuple[date, Terms]]
    # Before this day, the opposite of `daily_recorder` held.
    recorder_date: date | None = None
    added: list[Stint] = field(default_factory=list)
    # A season as extended, by year (19.2.3).
    seasons: dict[int, Period] = field(default_factory=dict)
    # Daily volumes as measured, for each of the metering point's slots.
    recorded: Sequence[Mapping[date, Decimal]] = ()
    # Their sum, on the days that every slot has one.
    daily_m3: Mapping[date, Decimal] = field(default_factory=dict)
    orders: list[Order] = field(default_factory=list)
    # Overrun that the distributor allowed, each day of a period.
    granted: list[tuple[Period, Decimal]] = field(default_factory=list)
    curtailment_supply_m3: dict[date, Decimal] = field(default_factory=dict)
    # The distributor's force majeure (4.10).
    relieved: list[Period] = field(default_factory=list)
    agreed: Agreed | None = None
    pools: list[Pool] = field(default_factory=list)

    def contract_stints(self) -> list[Stint]:
        """As signed, with no regard to seasons."""
        starts = [self.span.start, *(day for day, _ in self.terms[1:]), date.max]
        own = [Stint(Period(*dates), terms) for dates, (_, terms) in zip(pairwise(starts), self.terms, strict=True)]
        return list(_within([*own, *self.added], self.span))

    def stints(self, tariff: Tariff, period: Period) -> list[Stint]:
        """Those that touch the period, at full length, in the order in which a day's gas fills them."""
        found = []
        for stint in self.contract_stints():
            if stint.period.overlap(period):
                found += self._by_season(stint, tariff, period) if stint.terms.rate == SEASONAL_RATE else [stint]
        found = [each for each in found if each.period.overlap(period)]
        return sorted(found, key=lambda each: (each.terms.rate if each.added else "", each.period))

    def stints_in(self, tariff: Tariff, period: Period) -> list[Stint]:
        """Cut to the period."""
        return list(_within(self.stints(tariff, period), period))

    def has_recorder(self, period: Period) -> bool:
        """For the whole of it."""
        if not self.recorder_date:
            return self.daily_recorder
        return self.recorder_date <= period.start if self.daily_recorder else period.end <= self.recorder_date

    def pool_on(self, day: date) -> Pool | None:
        return next((pool for pool in self.pools if pool.mean_of(self.contract_id, day)), None)

    def _by_season(self, stint: Stint, tariff: Tariff, period: Period) -> list[Stint]:
        pieces, default = [], Terms(DEFAULT_RATE, stint.terms.service)
        for year in range(
            max(stint.period.start, period.start).year, min(stint.period.last_day, period.last_day).year + 1
        ):
            season = season_of(tariff, year)
            pieces.append(stint._replace(period=self.seasons.get(year) or season.usual(year)))
        if not stint.added:
            edges = [date.min, *(day for piece in pieces for day in piece.period), date.max]
            pieces += [
                Stint(Period(*gap), default, out_of_season=True) for gap in zip(edges[::2], edges[1::2], strict=True)
            ]
        return list(_within(pieces, stint.period))


def season_of(tariff: Tariff, year: int) -> Season:
    """That of the version in force as the year's season opens."""

    def as_on(day: date) -> Season:
        season = tariff.rate_on(SEASONAL_RATE, max(day, tariff.versions[0].effective_date)).season
        assert season
        return season

    return as_on(as_on(date(year, 1, 1)).usual(year).start)


def runs(stints: Sequence[Stint]) -> list[list[Stint]]:
    """Those of the contract's own that follow on from each other. An added service stands alone."""
    found: list[list[Stint]] = []
    for stint in stints:
        last = found[-1][-1] if found else None
        follows = last and last.period.end == stint.period.start and not last.added and not stint.added
        if last and follows and (last.terms.rate == SEASONAL_RATE) == (stint.terms.rate == SEASONAL_RATE):
            found[-1].append(stint)
        else:
            found.append([stint])
    return found


def span_of(run: Sequence[Stint]) -> Period:
    return Period(run[0].period.start, run[-1].period.end)


def _within(stints: Sequence[Stint], period: Period) -> Iterator[Stint]:
    return (each._replace(period=shared) for each in stints if (shared := each.period.overlap(period)))
