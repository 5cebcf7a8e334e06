"""Where a meter's dials stood on a day when nobody read them."""

from collections.abc import Callable, Mapping
from datetime import date, timedelta
from decimal import Decimal
from typing import NamedTuple

from tariffs.estimation import HISTORY_DAYS, Profile, fit_profile
from tariffs.periods import Period
from tariffs.registers import Mark, Register
from tariffs.rounding import plain, to_hundredths, to_whole
from tariffs.weather import Weather

SHUT_OFF = "shut_off"
APPORTIONED = "apportioned"
RECORDED = "recorded"


class Estimate(NamedTuple):
    mark: Mark
    # A value of `Method`, or one of the three above.
    method: str
    last_actual_date: date
    expected_m3: Decimal
    working: str = ""
    balance_c: Decimal | None = None
    days_on_normals: int = 0


class Forecaster:
    def __init__(
        self,
        register: Register,
        weather: Weather,
        fallback: Callable[[], Profile],
        recorded: Mapping[date, Decimal] | None = None,
    ) -> None:
        """`recorded` is the register's daily volumes, which are used wherever they are complete."""
        self._recorded = recorded or {}
        self._register = register
        self._weather = weather
        self._fallback = fallback

    def carry_forward(self, day: date, *, floor: Mark | None = None) -> Estimate:
        """From the latest actual reading, in whole dial units. Never below `floor`, the last billed mark."""
        last = self._register.latest_actual(day)
        parts = self._register.flowing(Period(last.date, day))
        if not parts:
            return Estimate(self._mark(last, day, Decimal(0), floor), SHUT_OFF, last.date, Decimal("0.00"))
        if (recorded := self._recorded_over(Period(last.date, day))) is not None:
            mark = self._mark(last, day, recorded / last.meter.factors.m3_per_unit, floor)
            return Estimate(mark, RECORDED, last.date, recorded, f"{recorded} m³")
        profile = self._profile(last.date)
        days = sum(part.days for part in parts)
        degree_days = round(Decimal(sum(self._weather.degree_days(part, profile.balance_c) for part in parts)), 1)
        base, slope = Decimal(str(profile.base_m3_per_day)), Decimal(str(profile.m3_per_degree_day))
        expected = to_hundredths(base * days + slope * degree_days)
        heating = f" + {plain(slope)} m³/degree-day × {degree_days} degree-days" if slope else ""
        return Estimate(
            self._mark(last, day, expected / last.meter.factors.m3_per_unit, floor),
            profile.method.value,
            last.date,
            expected,
            working=f"{plain(base)} m³/day × {days} days{heating} = {expected} m³",
            balance_c=Decimal(plain(Decimal(str(profile.balance_c)))) if slope else None,
            days_on_normals=sum(self._weather.missing_days(part) for part in parts) if slope else 0,
        )

    def apportion(self, day: date, *, floor: Mark | None = None) -> Estimate:
        """Shares the true volume between the actual readings on either side, in proportion to expected use."""
        last = self._register.latest_actual(day)
        if last.date == day:
            return Estimate(last, APPORTIONED, last.date, Decimal("0.00"))
        later = last.meter.actual_after(day)
        if not later:
            return self.carry_forward(day, floor=floor)
        spans = Period(last.date, day), Period(last.date, later.date)
        so_far, in_all = map(self._recorded_over, spans)
        if so_far is None or in_all is None:
            profile = self._profile(last.date)
            so_far, in_all = (to_hundredths(self._expected(profile, span)) for span in spans)
        unit = "m³"
        if not in_all:
            so_far, in_all, unit = Decimal((day - last.date).days), Decimal((later.date - last.date).days), "days"
        units, m3_per_unit = later.position - last.position, last.meter.factors.m3_per_unit
        true_m3 = to_hundredths(units * m3_per_unit)
        share = to_hundredths(true_m3 * so_far / in_all)
        working = f"{true_m3} m³ × {so_far} {unit} ÷ {in_all} {unit} = {share} m³"
        mark = self._mark(last, day, units * so_far / in_all, floor)
        return Estimate(
            mark._replace(position=min(mark.position, later.position)), APPORTIONED, last.date, share, working
        )

    def use_over(self, period: Period) -> tuple[Decimal, bool]:
        """The cubic metres of a past period, actual where readings cover it, and whether any were estimated."""
        history, profile = self._register.history(Period(date.min, date.max)), self.latest_profile(period.end)

        def expected(part: Period) -> float:
            return profile.expected_m3(part, self._weather)

        volume, estimated, unread_from = 0.0, False, period.start
        for use in history:
            if shared := use.period.overlap(period):
                whole = expected(use.period)
                volume += expected(Period(unread_from, shared.start))
                volume += use.volume_m3 * (expected(shared) / whole if whole else shared.days / use.period.days)
                estimated |= shared != use.period or shared.start > unread_from
                unread_from = shared.end
        volume += expected(Period(unread_from, period.end))
        return Decimal(str(round(volume, 6))), estimated or unread_from < period.end

    def latest_profile(self, day: date) -> Profile:
        history = self._register.history(Period(date.min, date.max))
        return self._profile(history[-1].period.end if history else day)

    def _profile(self, last_actual_date: date) -> Profile:
        history = self._register.history(Period(last_actual_date - timedelta(days=HISTORY_DAYS), last_actual_date))
        return fit_profile(history, self._weather, self._fallback)

    def _recorded_over(self, period: Period) -> Decimal | None:
        if not self._recorded or any(day not in self._recorded for day in period.each_day()):
            return None
        return to_hundredths(sum((self._recorded[day] for day in period.each_day()), Decimal(0)))

    def _expected(self, profile: Profile, period: Period) -> Decimal:
        return Decimal(sum(profile.expected_m3(part, self._weather) for part in self._register.flowing(period)))

    def _mark(self, last: Mark, day: date, units: Decimal, floor: Mark | None) -> Mark:
        position = max(to_whole(last.position + units), last.position) if units else last.position
        if floor and floor.meter is last.meter:
            position = max(position, floor.position)
        return Mark(last.meter, day, position, estimated=True)


def actual_since(mark: Mark) -> Decimal | None:
    """The position of the first actual reading that can confirm or refute an estimated mark."""
    meter = mark.meter
    if actual := meter.actual_after(mark.date - timedelta(days=1)):
        return actual.position
    # The meter turns out to have been removed before the day that was estimated.
    return (
        meter.actuals[-1].position
        if meter.end_date and meter.actuals and meter.actuals[-1].date == meter.end_date
        else None
    )
