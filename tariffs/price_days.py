"""The lines that single gas days give rise to: overrun, penalties, and gas bought from or for the customer."""

from collections.abc import Callable, Iterator, Sequence
from decimal import Decimal
from itertools import groupby
from typing import NamedTuple

from tariffs.daily_use import Day, breaches
from tariffs.dealings import INTERRUPTIBLE_RATE, Dealings
from tariffs.lines import STEP_SEPARATOR, Line, volume_line
from tariffs.market_prices import MarketPrices, Series
from tariffs.periods import ONE_DAY, Period
from tariffs.pricing import Terms, Withdrawal, price_riders
from tariffs.rounding import ZERO, plain
from tariffs.schedule import Service, Tariff
from tariffs.volumes import at_billing_value


class _Price(NamedTuple):
    cents: Decimal
    article: str
    working: str = ""


class DayPricer:
    def __init__(self, dealings: Dealings, tariff: Tariff, prices: MarketPrices, mj_per_m3: Decimal | None) -> None:
        self._dealings, self._tariff, self._prices, self._mj_per_m3 = dealings, tariff, prices, mj_per_m3

    def lines(self, days: Sequence[Day]) -> Iterator[Line]:
        def large(day: Day) -> bool:
            return day.authorized is not None

        def delivered(day: Day, service: Service) -> Decimal:
            return day.share.delivered.volume_m3 if day.share and day.share.service is service else ZERO

        def bought_from_us(day: Day) -> Decimal:
            return self._billed(day.granted) if day.top.terms.service is Service.T_SERVICE else ZERO

        charges: list[tuple[str, Callable[[Day], Decimal], Series | None, Callable[[Day], _Price]]] = [
            ("overrun", lambda day: self._billed(day.overrun), Series.IROQUOIS, self._overrun),
            ("undelivered_gas", lambda day: day.undelivered * large(day), Series.IROQUOIS, self._overrun),
            (
                "undelivered_gas",
                lambda day: day.undelivered * (not large(day)),
                Series.SUPPLIER,
                self._supplier("11.2.7"),
            ),
            ("authorized_overrun", bought_from_us, Series.SUPPLIER, self._supplier("11.2.6")),
            ("curtailment_penalty", lambda day: self._billed(day.contrary), None, self._penalty),
            (
                "alternative_supply",
                lambda day: day.share.delivered.alternative_m3 if day.share else ZERO,
                None,
                _at_cost,
            ),
            ("curtailment_purchase", lambda day: day.taken, Series.EMPRESS, self._curtailment_purchase),
            ("gas_purchase", lambda day: delivered(day, Service.BUY_SELL), Series.WESTERN_BUY, self._western_buy),
        ]
        for code, volume_of, series, price_of in charges:
            concerned = [day for day in days if volume_of(day)]
            if series:
                # Asking for them together names every day that lacks one.
                self._prices.for_days(series, [day.date for day in concerned])
            yield from _by_price(code, concerned, volume_of, price_of)

    def delivered_supply(self, volume: Decimal, days: Sequence[Day], period: Period) -> Iterator[Line]:
        """Article 20.2.4, at the prices of the last day that it was used."""
        if not volume:
            return
        day = max(each.date for each in days if each.own_used)
        delivery = self._tariff.rate_on(INTERRUPTIBLE_RATE, day).delivery
        tail = (delivery.blocks or delivery.by_load_factor)[-1].cents
        upstream, balancing = (self._prices.on(each, day) for each in (Series.RATE_300, Series.LOAD_BALANCING_9))
        cents = upstream + tail - balancing
        working = _step(f"{upstream:f} ¢/m³ + {tail:f} ¢/m³ − {balancing:f} ¢/m³", cents)
        yield volume_line("delivered_supply", volume, cents, "20.2.4", before=working)
        yield from price_riders(self._tariff, Terms(INTERRUPTIBLE_RATE, Service.T_SERVICE), Withdrawal(period, volume))

    def _billed(self, measured_m3: Decimal) -> Decimal:
        return at_billing_value(measured_m3, self._mj_per_m3)

    def _overrun(self, day: Day) -> _Price:
        rule, market = (
            self._tariff.rate_on(day.top.terms.rate, day.date).overrun,
            self._prices.on(Series.IROQUOIS, day.date),
        )
        assert rule
        cents = Decimal(plain(market * rule.price_percent / 100))
        return _Price(cents, rule.article, _step(f"{market:f} ¢/m³ × {rule.price_percent:f}%", cents))

    def _supplier(self, article: str) -> Callable[[Day], _Price]:
        return lambda day: _Price(self._prices.on(Series.SUPPLIER, day.date), article)

    def _penalty(self, day: Day) -> _Price:
        rule = self._tariff.rate_on(INTERRUPTIBLE_RATE, day.date).interruption
        assert rule
        breach = next(
            each for each in breaches(self._dealings, self._tariff, day.date) if each.order_id == day.order_id
        )
        return _Price(ZERO if breach.forfeits else rule.penalty_cents[breach.rank - 1], rule.article)

    def _curtailment_purchase(self, day: Day) -> _Price:
        parts = [self._prices.on(each, day.date) for each in (Series.EMPRESS, Series.COMPRESSOR_FUEL)]
        parts.append(self._tariff.rate_on(INTERRUPTIBLE_RATE, day.date).transportation_cents.value)
        cents = sum(parts, Decimal(0))
        return _Price(-cents, "20.2.3.3", _step(" + ".join(f"{each:f} ¢/m³" for each in parts), cents))

    def _western_buy(self, day: Day) -> _Price:
        return _Price(-self._prices.on(Series.WESTERN_BUY, day.date), "10.1")


def _at_cost(day: Day) -> _Price:
    assert day.share
    return _Price(day.share.delivered.alternative_cents, "11.2.3")


def _step(arithmetic: str, cents: Decimal) -> str:
    return f"{arithmetic} = {cents:f} ¢/m³{STEP_SEPARATOR}"


def _by_price(
    code: str, days: Sequence[Day], volume_of: Callable[[Day], Decimal], price_of: Callable[[Day], _Price]
) -> Iterator[Line]:
    """Days in a row that have the same price share a line."""
    for (price, _), group in groupby(
        enumerate(days), lambda pair: (price_of(pair[1]), pair[1].date.toordinal() - pair[0])
    ):
        together = [day for _, day in group]
        if price.cents:
            volume, part = sum(map(volume_of, together), ZERO), Period(together[0].date, together[-1].date + ONE_DAY)
            yield volume_line(code, volume, price.cents, price.article, before=price.working, part=part)
