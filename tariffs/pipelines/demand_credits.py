"""Alliance's credits for firm gas that an outage kept from flowing: Article 5 of the firm toll schedules."""

from collections import Counter
from collections.abc import Sequence
from datetime import date, timedelta
from decimal import Decimal
from typing import NamedTuple

from tariffs.periods import Period
from tariffs.phrases import Phrase
from tariffs.pipelines.alliance import rich_gas_charge, schedule_of
from tariffs.pipelines.alliance_tolls import daily_demand_charge
from tariffs.pipelines.services import FIRM_DELIVERY, VOLUME
from tariffs.pipelines.sheet import Sheet
from tariffs.pipelines.terms import NOTHING, Cause, Outage, Terms, held_on, month_of
from tariffs.pipelines.values import Values

_SAFE_HARBOUR, _HARBOURS_A_YEAR = timedelta(days=10), 2


class Lost(NamedTuple):
    capacity: Decimal = NOTHING
    rich_gas: Decimal = NOTHING


def add_demand_credits(sheet: Sheet, values: Values, terms: Terms, outages: Sequence[Outage], month: Period) -> None:
    """A day is credited on the next month's bill. Gas that is made up later takes its credit back."""
    earlier = month_of(month.start, -1)
    owed, given = (_credited(values, terms, outages, each) for each in (month, earlier))
    schedule = schedule_of(terms)
    article = f"{schedule} 5.2" if terms.service in FIRM_DELIVERY else f"{schedule} 5.3"
    for day in sorted({*owed, *given}):
        now, before = owed.get(day, Lost()), given.get(day, Lost())
        if now.capacity != before.capacity:
            rate = -daily_demand_charge(values, terms, day)
            sheet.add("demand_credit", article, VOLUME, day, now.capacity - before.capacity, rate)
        if now.rich_gas != before.rich_gas:
            rate = -rich_gas_charge(values, held_on(terms.rich_gas, day)[0].hcdp, day).daily(day)
            sheet.add("frgs_credit", f"{schedule} 5.4", VOLUME, day, now.rich_gas - before.rich_gas, rate)


def left_to_make_up(values: Values, terms: Terms, before: date) -> Decimal:
    days = [day for day in terms.flows if day < before and terms.period.holds(day)]
    return sum((_lost_on(values, terms, day).capacity - terms.flow(day).make_up for day in days), NOTHING)


def _credited(values: Values, terms: Terms, outages: Sequence[Outage], month: Period) -> dict[date, Lost]:
    """All that the bills up to this month's should have credited."""
    lost: dict[date, Lost] = {}
    harboured: set[date] = set()
    harbours, has_harbour = Counter[int](), dict[Outage, bool]()
    for day in sorted(each for each in terms.flows if each < month.end and terms.period.holds(each)):
        _make_up(values, terms, day, lost, harboured)
        if not (today := _lost_on(values, terms, day)).capacity:
            continue
        causes = [each for each in outages if terms.is_touched_by(each, day)]
        if not causes:
            reason = Phrase(
                "Agreement {number} lost capacity on {date}, but no outage is on record.", number=terms.number, date=day
            )
            values.fault((terms.number, "outage"), reason)
        lost[day] = today
        if not held_on(terms.rich_gas, day):
            causes = [each for each in causes if each.cause is not Cause.RICH_GAS]
        if causes and all(each.cause is Cause.FORCE_MAJEURE for each in causes):
            event = min(causes)
            in_first_days = day < event.period.start + _SAFE_HARBOUR
            if in_first_days and event not in has_harbour:
                harbours[event.period.start.year] += 1
                has_harbour[event] = harbours[event.period.start.year] <= _HARBOURS_A_YEAR
            if in_first_days and has_harbour[event]:
                harboured.add(day)
    return {day: each for day, each in lost.items() if day < month.start and day not in harboured}


def _lost_on(values: Values, terms: Terms, day: date) -> Lost:
    flow = terms.flow(day)
    if not flow.nominal or flow.no_credit or any(each.holds(day) for each in terms.suspensions):
        return Lost()
    moved = flow.allocated
    if flow.scheduled_gj:
        if flow.mj_per_m3 is None:
            reason = Phrase(
                "Agreement {number} needs the actual heating value of {date}.", number=terms.number, date=day
            )
            values.fault((terms.number, "heating"), reason)
        moved = flow.scheduled_gj / (flow.mj_per_m3 or 1)
    nominal, moved = min(flow.nominal, terms.capacity_on(day)), moved - flow.make_up
    rich_gas = sum((each.quantity for each in held_on(terms.rich_gas, day)), NOTHING)
    return Lost(max(nominal - moved, NOTHING), max(min(rich_gas, nominal) - moved, NOTHING))


def _make_up(values: Values, terms: Terms, day: date, lost: dict[date, Lost], harboured: set[date]) -> None:
    """The oldest loss that earns a credit first."""
    left = terms.flow(day).make_up
    for earlier, each in sorted(lost.items(), key=lambda loss: loss[0] in harboured) if left else ():
        taken = min(left, each.capacity)
        lost[earlier] = Lost(each.capacity - taken, min(each.rich_gas, each.capacity - taken))
        left -= taken
    if left:
        reason = Phrase(
            "Agreement {number} has more make-up gas on {date} than it had lost.", number=terms.number, date=day
        )
        values.fault((terms.number, "make_up"), reason)
