"""Minimum obligations: where each stands, and the deficiency at its end (4.3.3, 4.10, 14.2.2 to 20.2.2, 24.2.1)."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import timedelta
from decimal import Decimal
from itertools import groupby
from typing import NamedTuple

from tariffs.calendars import cycle_after, first_cycle_date
from tariffs.choices import Choices
from tariffs.dealings import SEASONAL_RATE, SMALL_RATES, Dealings, Stint, runs, span_of
from tariffs.deficiency import Provision, deficiency_price, provision_of
from tariffs.lines import STEP_SEPARATOR, Line, volume_line
from tariffs.market_prices import MarketPrices
from tariffs.periods import Period, contract_year, months_after, months_between
from tariffs.pricing import Withdrawal
from tariffs.rounding import ZERO, plain, split, to_hundredths
from tariffs.schedule import Tariff

MINIMUM_OBLIGATION = "minimum_obligation"
_BILLS_A_YEAR = 12


class Taken(NamedTuple):
    """A bill's volume. Where it was shared between services, each has its rate, its days and its part."""

    period: Period
    volume_m3: Decimal
    served: Sequence[tuple[str, Period, Decimal]] = ()


class Position(NamedTuple):
    # Empty for a connection's obligation.
    rate: str
    period: Period
    minimum_m3: Decimal
    withdrawn_m3: Decimal
    # While it is open, a forecast.
    shortfall_m3: Decimal
    is_closed: bool
    article: str


class _Year(NamedTuple):
    period: Period
    # Twelve months from its start, even if the service ends sooner.
    whole: Period
    bills: list[Taken]
    is_closed: bool


@dataclass
class Obligations:
    """As of the last of `bills`, which run oldest first. `withdrawal` is that bill's."""

    dealings: Dealings
    tariff: Tariff
    prices: MarketPrices
    choices: Choices
    bills: Sequence[Taken]
    withdrawal: Withdrawal

    def work_out(self) -> tuple[list[Position], list[Line]]:
        positions: list[Position] = []
        lines: list[Line] = []
        period, agreed = self.withdrawal.period, self.dealings.agreed
        ahead = Period(self.dealings.span.start, months_after(period.end, 12))
        for run in runs(
            [each for each in self.dealings.stints(self.tariff, ahead) if each.terms.rate not in SMALL_RATES]
        ):
            is_yearly = not run[0].added and run[0].terms.rate != SEASONAL_RATE
            if (year := self._year(span_of(run), is_yearly)) and (parts := self._parts(run, year)):
                positions.append(self._position(run, year, parts))
                lines += self._deficiency(positions[-1], year, parts)
        if agreed and (span := agreed.period.overlap(self.dealings.span)) and (year := self._year(span, True)):
            parts = [(year.period, Provision("", "4.3.3", agreed.annual_m3, cents=agreed.cents))]
            # Gas that has just been paid for as another deficiency is not paid for twice.
            paid_for = sum((line.quantity or ZERO for line in lines), ZERO)
            positions.append(self._position(None, year, parts, paid_for))
            lines += self._deficiency(positions[-1], year, parts)
        return positions, lines

    def _year(self, span: Period, is_yearly: bool) -> _Year | None:
        """A contract year is twelve bills. A shorter contract period closes with the bill that reaches its end."""
        period, cycle_day = self.withdrawal.period, self.dealings.cycle_day
        if not span.overlap(period):
            return None
        first, window = (
            first_cycle_date(span.start, cycle_day, self.choices),
            timedelta(self.choices.reading_window_days),
        )

        def count(bill: Period) -> int:
            return max(months_between(first, cycle_after(bill.start + window, cycle_day)), 0) if is_yearly else 0

        number, rank = divmod(count(period), _BILLS_A_YEAR)
        whole = contract_year(span.start, months_after(span.start, 12 * number))
        bills = [
            each for each in self.bills if each.period.overlap(span) and count(each.period) // _BILLS_A_YEAR == number
        ]
        served = whole.overlap(span)
        return _Year(served, whole, bills, rank == _BILLS_A_YEAR - 1 or period.end >= span.end) if served else None

    def _parts(self, run: Sequence[Stint], year: _Year) -> list[tuple[Period, Provision]]:
        pieces = [
            (span, provision_of(version.rate(stint.terms.rate), stint.terms, self.withdrawal))
            for stint in run
            if (shared := stint.period.overlap(year.period))
            for span, version in self.tariff.versions_over(shared)
        ]
        merged = [
            (provision, [span for span, _ in group]) for provision, group in groupby(pieces, lambda each: each[1])
        ]
        return [(Period(spans[0].start, spans[-1].end), provision) for provision, spans in merged if provision]

    def _days_bound(self, period: Period) -> int:
        return sum(not any(relief.holds(day) for relief in self.dealings.relieved) for day in period.each_day())

    def _minimum(self, period: Period, provision: Provision, year: _Year) -> tuple[Decimal, str]:
        days, volume = self._days_bound(period), provision.volume_m3
        counted = f"{days} days" if days == period.days else f"({period.days} days − {period.days - days} days)"
        if provision.load_factor is not None:
            minimum = to_hundredths(volume * days * provision.load_factor / 100)
            return minimum, f"{plain(volume)} m³ × {counted} × {plain(provision.load_factor)}%"
        if days == year.whole.days:
            return to_hundredths(volume), f"{plain(volume)} m³"
        return to_hundredths(
            volume * days / year.whole.days
        ), f"{plain(volume)} m³ × {counted} ÷ {year.whole.days} days"

    def _position(
        self,
        run: Sequence[Stint] | None,
        year: _Year,
        parts: Sequence[tuple[Period, Provision]],
        paid_for: Decimal = ZERO,
    ) -> Position:
        minimum = sum((self._minimum(*part, year)[0] for part in parts), ZERO)
        withdrawn = sum((_volume(bill, run) for bill in year.bills), paid_for)
        expected = withdrawn if year.is_closed else withdrawn + self._still_to_come(run, year, withdrawn)
        last = parts[-1][1]
        return Position(
            last.rate, year.period, minimum, withdrawn, max(minimum - expected, ZERO), year.is_closed, last.article
        )

    def _still_to_come(self, run: Sequence[Stint] | None, year: _Year, withdrawn: Decimal) -> Decimal:
        """The same days of the year before, where they were billed. Otherwise, the pace so far."""
        billed_to = self.withdrawal.period.end
        rest = Period(billed_to, max(year.period.end, billed_to))
        before = Period(*(months_after(day, -12) for day in rest))
        if sum(bill.period.days_in(before) for bill in self.bills) == before.days and not (run and run[0].added):
            return to_hundredths(
                sum((b.volume_m3 * b.period.days_in(before) / b.period.days for b in self.bills), ZERO)
            )
        return to_hundredths(withdrawn * rest.days / max((billed_to - year.period.start).days, 1))

    def _deficiency(self, position: Position, year: _Year, parts: Sequence[tuple[Period, Provision]]) -> Iterator[Line]:
        lacking = position.shortfall_m3
        if not position.is_closed or not lacking:
            return
        minimum = " + ".join(self._minimum(*part, year)[1] for part in parts)
        steps = [
            f"{minimum} = {position.minimum_m3} m³",
            f"{position.minimum_m3} m³ − {position.withdrawn_m3} m³ = {lacking} m³",
        ]
        days = [self._days_bound(span) for span, _ in parts]
        for (span, provision), share, own_days in zip(parts, split(lacking, days), days, strict=True):
            if share:
                by_days = [f"{lacking} m³ × {own_days} days ÷ {sum(days)} days = {share} m³"] if len(parts) > 1 else []
                cents, pricing = deficiency_price(provision, self.prices, span.last_day)
                before = "".join(step + STEP_SEPARATOR for step in (*steps, *by_days, *pricing))
                yield volume_line(MINIMUM_OBLIGATION, share, cents, provision.article, before=before, part=span)


def _volume(bill: Taken, run: Sequence[Stint] | None) -> Decimal:
    """What the bill counts toward the run's minimum. A connection's counts every service."""
    if run is None:
        return bill.volume_m3
    if not bill.served:
        return (
            ZERO
            if run[0].added
            else to_hundredths(bill.volume_m3 * bill.period.days_in(span_of(run)) / bill.period.days)
        )
    return sum(
        (
            volume
            for rate, span, volume in bill.served
            if any(rate == each.terms.rate and span.overlap(each.period) for each in run)
        ),
        ZERO,
    )
