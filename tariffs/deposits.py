"""Chapter 8: when a deposit may be required, how large it may be, how long it is kept, and what it earns."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from itertools import pairwise
from typing import NamedTuple

from tariffs.lines import STEP_SEPARATOR, dollars
from tariffs.periods import Period, days_in_year, months_after
from tariffs.phrases import Phrase, Refusal
from tariffs.rounding import ZERO, plain, to_hundredths

DAYS_TO_REFUND = 30
EXTRA_BUSINESS_DAYS_TO_REFUND = 10
MISSING_INFORMATION = "missing_information"
_DOMESTIC_MONTHS, _OTHER_MONTHS = 12, 36
_SHARE_OF_PRIME, _POINTS_BELOW = Decimal("0.97"), Decimal("2.5")


class Interruption(NamedTuple):
    start_date: date
    reconnection_date: date | None


@dataclass(frozen=True)
class Record:
    """What is known of a customer. Unknown use counts as a home, and unknown heating as gas."""

    domestic: bool
    heating: bool
    at_request: bool
    t_service: bool = False
    information_missing: bool = False
    neglected_bills: bool = False
    tampered: bool = False
    missed_due_dates: Sequence[date] = ()
    insolvencies: Sequence[Period] = ()
    interruptions: Sequence[Interruption] = ()


class Ground(NamedTuple):
    code: str
    article: str
    statement: Phrase
    applies: bool
    remark: Phrase | None = None


class Cap(NamedTuple):
    amount: Decimal
    article: str
    # The positions of the bills that make it up.
    bills: tuple[int, ...]
    working: str


def grounds(record: Record, on: date) -> list[Ground]:
    """Every ground that the tariff offers in this situation, whether it applies or not."""
    return list((_domestic_grounds if record.domestic else _other_grounds)(record, on))


def _domestic_grounds(record: Record, on: date) -> Iterator[Ground]:
    if record.at_request:
        statement = Phrase("Natural gas bills were unduly neglected in the past")
        yield Ground("neglect", "8.1.1.1", statement, record.neglected_bills)
        statement = Phrase("The full name, the date of birth or the last address was not provided")
        yield Ground(MISSING_INFORMATION, "8.1.1.1", statement, record.information_missing)
    else:
        recent = _in_last_year(record.interruptions, on)
        counted = [each for each in recent if not (record.heating and _within_one_winter(each, on))]
        excepted = Phrase("The home heats with gas, and was cut off and reconnected between 1 December and 1 March.")
        statement = Phrase("Service was interrupted for non-payment")
        yield Ground("interruption", "8.1.1.2", statement, bool(counted), excepted if recent and not counted else None)
    yield from _common_grounds(record, "8.1.1.1" if record.at_request else "8.1.1.2")


def _other_grounds(record: Record, on: date) -> Iterator[Ground]:
    if record.at_request:
        yield Ground("other_use", "8.1.2.1", Phrase("Service is requested for a use that is not domestic"), True)
        return
    late = any(months_after(on, -12) <= due_date < on for due_date in record.missed_due_dates)
    yield Ground("late_payment", "8.1.2.2", Phrase("A bill was not paid by its due date in the last 12 months"), late)
    insolvent = any(each.start <= on and each.end > months_after(on, -24) for each in record.insolvencies)
    statement = Phrase("The customer was under insolvency protection in the last 24 months")
    yield Ground("insolvency", "8.1.2.2", statement, insolvent)
    yield from _common_grounds(record, "8.1.2.2")


def _common_grounds(record: Record, article: str) -> Iterator[Ground]:
    statement = Phrase("Equipment was interfered with, or gas used without consent")
    yield Ground("tampering", article, statement, record.tampered)
    yield Ground("t_service", article, Phrase("The customer takes T-Service"), record.t_service)


def winter_of(day: date) -> int | None:
    """The year in which the day's winter began, from 1 December through 1 March. None outside it."""
    if day.month == 12:
        return day.year
    return day.year - 1 if (day.month, day.day) <= (3, 1) else None


def _within_one_winter(interruption: Interruption, on: date) -> bool:
    # While the gas is still off, the question is what reconnecting today would take.
    winter = winter_of(interruption.start_date)
    return winter is not None and winter == winter_of(min(interruption.reconnection_date or on, on))


def _in_last_year(interruptions: Iterable[Interruption], on: date) -> list[Interruption]:
    return [each for each in interruptions if months_after(on, -12) <= each.start_date <= on]


def cap(record: Record, monthly_bills: Sequence[Decimal], on: date) -> Cap:
    if record.domestic and not record.at_request and len(_in_last_year(record.interruptions, on)) == 1:
        highest = max(range(len(monthly_bills)), key=monthly_bills.__getitem__)
        return Cap(monthly_bills[highest], "8.2.1", (highest,), dollars(monthly_bills[highest]))
    first, second = max(pairwise(range(len(monthly_bills))), key=lambda pair: sum(monthly_bills[n] for n in pair))
    amount = monthly_bills[first] + monthly_bills[second]
    working = f"{dollars(monthly_bills[first])} + {dollars(monthly_bills[second])} = {dollars(amount)}"
    return Cap(amount, "8.2.1" if record.domestic else "8.2.2", (first, second), working)


def retention_months(*, domestic: bool) -> int:
    return _DOMESTIC_MONTHS if domestic else _OTHER_MONTHS


def retention_end(start: date, months: int, missed_due_dates: Iterable[date], *, first_end: date | None = None) -> date:
    """Article 8.4. Each due date missed while the deposit is retained starts a full period afresh."""
    end = first_end or months_after(start, months)
    for due_date in sorted(missed_due_dates):
        if start <= due_date < end:
            end = months_after(due_date, months)
    return end


def interest_percent(prime_percent: Decimal) -> Decimal:
    """Article 8.5.1."""
    return max(_SHARE_OF_PRIME * prime_percent - _POINTS_BELOW, ZERO)


def interest(
    movements: Sequence[tuple[date, Decimal]], period: Period, prime_by_year: Mapping[int, Decimal]
) -> tuple[Decimal, str]:
    """Simple and daily on the cash held, over the days in each year, rounded once."""
    new_years = (date(year, 1, 1) for year in range(period.start.year + 1, period.end.year + 1))
    cuts = sorted({*period, *new_years, *(day for day, _ in movements if period.start < day < period.end)})
    total, steps = Decimal(0), []
    for start, end in pairwise(cuts if period.days > 0 else []):
        held = sum((amount for day, amount in movements if day <= start), ZERO)
        if not held:
            continue
        if start.year not in prime_by_year:
            raise Refusal(
                Phrase("The prime rate of 1 January {year} has not been entered.", year=start.year), article="8.5.1"
            )
        percent, days, year_days = (
            interest_percent(prime_by_year[start.year]),
            (end - start).days,
            days_in_year(start.year),
        )
        total += held * percent * days / year_days / 100
        steps.append(f"{dollars(held)} × {plain(percent)}% × {days} days ÷ {year_days} days")
    amount = to_hundredths(total)
    return amount, f"{f'{STEP_SEPARATOR}+ '.join(steps)} = {dollars(amount)}" if steps else ""
