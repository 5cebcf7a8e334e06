"""Moving firm capacity to another receipt point: who may, and in what order (general terms 9.4 and 11)."""

from collections.abc import Iterator, Mapping
from datetime import date
from enum import StrEnum
from typing import NamedTuple

from tariffs.periods import ONE_DAY, Period, months_after, months_between
from tariffs.phrases import Phrase
from tariffs.pipelines.alliance import YEARS_FOR_PITS
from tariffs.pipelines.awards import Award, Market
from tariffs.pipelines.eligibility import Rule
from tariffs.pipelines.services import FIRM_RECEIPT, Form
from tariffs.pipelines.terms import Terms
from tariffs.pipelines.values import Values

_MONTHS_AHEAD, _MONTHS_EXTENDED = 14, 24


class Move(StrEnum):
    TEMPORARY = "temporary"
    PERMANENT = "permanent"
    FUTURE_DATED = "future_dated"


class Relocation(NamedTuple):
    move: Move
    is_seasonal: bool
    on_path: bool
    # Of the agreement's term.
    extension: Period | None = None


class Point(NamedTuple):
    code: str
    zone: int | None


def is_on_path(values: Values, point: Point, contracted: Point, day: date) -> bool:
    """Whether it is between the contracted point and the delivery point. With no distances, only the zones can tell."""
    new, old = (values.find("km_to_border", day, each.code) for each in (point, contracted))
    return new.value < old.value if new and old else (point.zone, contracted.zone) == (1, 2)


def relocate(market: Market, asked: Mapping[int, Relocation]) -> dict[int, Award]:
    def rank(each: Relocation) -> tuple[int, ...]:
        if each.extension:
            # By months, so that a leap day breaks no tie.
            return 0, -months_between(*each.extension), each.extension.start.day
        return 1, each.is_seasonal, not each.on_path, each.move is Move.TEMPORARY

    return market.in_order(lambda bid: rank(asked[bid.key]), Phrase("relocations of a higher priority"))


def relocation_rules(terms: Terms, move: Move, start: date, new_end: date | None, on: date) -> Iterator[Rule]:
    lasts_a_month = terms.form is Form.SEASONAL and terms.period.end >= months_after(terms.period.start, 1)
    fits = terms.initial_years >= YEARS_FOR_PITS or (lasts_a_month and move is not Move.FUTURE_DATED)
    statement = Phrase("It is FRS or FFPS of three years, or seasonal for a month and not future-dated.")
    yield Rule(statement, terms.service in FIRM_RECEIPT and fits, "GTC 11.1")
    is_paired = any(each.period.end > start for each in terms.paired)
    yield Rule(Phrase("The agreement is not paired."), not is_paired, "GTC 30.1(a)")
    if move is Move.FUTURE_DATED and fits:
        statement = Phrase("It starts on the first of a month, at most 14 months from this one.")
        yield Rule(statement, start.day == 1 and months_between(on, start) <= _MONTHS_AHEAD, "GTC 9.4(b)")
        last_day = new_end and new_end - ONE_DAY
        is_long = bool(new_end and new_end >= months_after(terms.period.end, _MONTHS_EXTENDED))
        statement = Phrase("It extends the term by two years or more, to 31 October.")
        yield Rule(statement, is_long and f"{last_day:%m-%d}" == "10-31", "GTC 9.4(b)")
