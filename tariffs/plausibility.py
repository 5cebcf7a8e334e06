"""Decides whether a new reading is accepted, accepted with a query, or held for review."""

from datetime import date, timedelta
from decimal import Decimal
from typing import NamedTuple

from tariffs.choices import Choices
from tariffs.periods import Period
from tariffs.phrases import Phrase
from tariffs.registers import Actual, InstalledMeter, Register
from tariffs.rounding import plain, to_hundredths
from tariffs.volumes import is_rollover

# Twelve monthly readings can each fall a few days early.
_SHORTEST_YEAR_DAYS = 359
_SHORTEST_MONTH_DAYS = 24


class Verdict(NamedTuple):
    held: bool
    rollovers: int = 0
    concern: Phrase | None = None


def assess(register: Register, meter: InstalledMeter, day: date, value: Decimal, choices: Choices) -> Verdict:
    """Compares with actual readings only: an estimate that ran ahead is no reason to doubt the meter."""
    verdict = place(meter, day, value, band=choices.rollover_band)
    earlier = meter.actual_by(day)
    if verdict.held or not earlier:
        return verdict
    units = value + verdict.rollovers * meter.full_turn - earlier.position
    return _weigh(register, Period(earlier.date, day), units * meter.factors.m3_per_unit, verdict, choices)


def place(meter: InstalledMeter, day: date, value: Decimal, *, band: Decimal) -> Verdict:
    """Fits a reading between its neighbours, counting the turns of the dials."""
    earlier, later = meter.actual_by(day), meter.actual_after(day)
    rollovers = 0
    if earlier:
        shown = meter.shown(earlier.position)
        rollovers = _rollovers(meter, earlier)
        if is_rollover(shown, value, meter.dials, band):
            rollovers += 1
        elif value < shown:
            concern = Phrase("It is below the reading of {date}, {value}.", date=earlier.date, value=plain(shown))
            return Verdict(True, rollovers, concern)
    elif later:
        rollovers = _rollovers(meter, later) - is_rollover(value, meter.shown(later.position), meter.dials, band)
    if later and value + rollovers * meter.full_turn > later.position:
        shown = meter.shown(later.position)
        concern = Phrase("It is above the later reading of {date}, {value}.", date=later.date, value=plain(shown))
        return Verdict(True, rollovers, concern)
    return Verdict(False, rollovers)


def dip(meter: InstalledMeter, earlier: tuple[date, Decimal], value: Decimal, choices: Choices) -> Verdict | None:
    """History is judged from the newest back, where one reading that is too low would discredit all before it."""
    day, shown = earlier
    falls = value < shown and not is_rollover(shown, value, meter.dials, choices.rollover_band)
    if falls and not place(meter, day, shown, band=choices.rollover_band).held:
        return Verdict(
            True, concern=Phrase("It is below the reading of {date}, {value}.", date=day, value=plain(shown))
        )
    return None


def _rollovers(meter: InstalledMeter, actual: Actual) -> int:
    return int((actual.position - meter.shown(actual.position)) / meter.full_turn) if meter.dials else 0


def _weigh(register: Register, period: Period, volume: Decimal, verdict: Verdict, choices: Choices) -> Verdict:
    if volume and not register.flowing(period):
        concern = Phrase("It shows {volume} m³ used while the gas was turned off.", volume=to_hundredths(volume))
        return verdict._replace(concern=concern)
    year = register.history(Period(period.start - timedelta(days=365), period.start))
    if not year or (period.start - year[0].period.start).days < _SHORTEST_YEAR_DAYS:
        return verdict
    daily = [use.volume_m3 / use.period.days for use in year]
    if not volume:
        stopped = min(daily) > 0 and period.days >= _SHORTEST_MONTH_DAYS and register.flowing(period) == [period]
        concern = Phrase("It shows no use since {date}. The meter may have stopped.", date=period.start)
        return verdict._replace(concern=concern) if stopped else verdict
    # Rounding absorbs the error of a float, so that exactly three times is not over three times.
    usual = round(Decimal(max(daily)) * period.days, 6)
    held = volume > usual * choices.hold_over_times_highest_use and volume > choices.hold_over_m3
    if held or (volume > usual * choices.query_over_times_highest_use and volume > choices.query_over_m3):
        concern = Phrase(
            "It implies {daily} m³ a day, and the highest use of the year before was {highest} m³ a day.",
            daily=to_hundredths(volume / period.days),
            highest=to_hundredths(Decimal(max(daily))),
        )
        return Verdict(held, verdict.rollovers, concern)
    return verdict
