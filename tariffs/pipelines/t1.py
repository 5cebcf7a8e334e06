"""The T-1 toll schedule: the monthly charge, excess volumes, the billing adjustment, and make-up gas."""

from collections.abc import Mapping, Sequence
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from tariffs.lines import dollars
from tariffs.periods import ONE_DAY, Period
from tariffs.phrases import Phrase
from tariffs.pipelines.pro_rata import pro_rata
from tariffs.pipelines.services import VOLUME
from tariffs.pipelines.sheet import Rate, Sheet, figure
from tariffs.pipelines.terms import NOTHING, Terms, month_of, months_over
from tariffs.pipelines.values import Values
from tariffs.rounding import to_hundredths

_DAYS_A_MONTH, _ADJUSTED_BELOW_PERCENT = Decimal("30.416"), 90
_STEP = Decimal("0.1")
_SHARES = {"toll": "toll_share", "abandonment": "abandonment_share"}


class Totals(NamedTuple):
    nominated: Decimal = NOTHING
    received: Decimal = NOTHING
    ot1: Decimal = NOTHING
    # Received towards deficiencies, the month's own included.
    make_up: Decimal = NOTHING
    deficiencies: Decimal = NOTHING


class Deficiency(NamedTuple):
    """What a month still has to make up."""

    volume: Decimal
    # What is left of its billing adjustment. None where it had none, and its make-up gas is free.
    credit: Decimal | None


def totals_of(terms: Terms, month: Period) -> Totals:
    days = []
    for day in terms.days_in(month):
        flow = terms.flow(day)
        nominated = min(flow.nominated, terms.capacity_on(day))
        short = max(nominated - (flow.allocated - flow.ot1 - flow.make_up), NOTHING)
        days.append((nominated, flow.allocated, flow.ot1, flow.make_up, short if flow.pipeline_at_fault else NOTHING))
    return Totals(*(sum(figures, NOTHING) for figures in zip(*days, strict=True)))


def carried_into(values: Values, terms: Terms, month: Period) -> list[Deficiency]:
    carried: list[Deficiency] = []
    for each in months_over(Period(min(terms.flows, default=month.start), month.start)):
        if each.start < month.start:
            carried = price_t1(Sheet("", each), values, terms, each, totals_of(terms, each), carried)
    return carried


def deficiency_before(values: Values, terms: Terms, day: date) -> Decimal:
    """All that is still to be made up."""
    month = month_of(day)
    own = totals_of(terms, Period(month.start, day))
    carried = sum((each.volume for each in carried_into(values, terms, month)), NOTHING)
    return max(carried + own.deficiencies - own.make_up, NOTHING)


def share_make_up(capacity: Decimal, asked: Mapping[int, tuple[Decimal, Decimal]]) -> dict[int, tuple[Decimal, Phrase]]:
    """Section 8.2. Each customer comes with its nomination and its cumulative deficiency."""
    wanted = {key: int(min(nominated, owed) / _STEP) for key, (nominated, owed) in asked.items()}
    shares = pro_rata(int(capacity / _STEP), wanted, {key: int(owed / _STEP) for key, (_, owed) in asked.items()})

    def why(key: int) -> Phrase:
        nominated, owed = asked[key]
        if shares[key] < wanted[key]:
            return Phrase(
                "Shared by cumulative deficiency, of which its own is {owed} 10³m³ (article 8.2).",
                owed=Decimal(figure(owed)),
            )
        return Phrase("Confirmed in full.") if nominated <= owed else Phrase("Only its deficiency can be made up.")

    return {key: (shares[key] * _STEP, why(key)) for key in asked}


def price_t1(
    sheet: Sheet, values: Values, terms: Terms, month: Period, totals: Totals, carried: Sequence[Deficiency]
) -> list[Deficiency]:
    """Returns what is carried on to the next month."""
    left = _price(sheet, values, terms, month, totals, carried)
    if totals.ot1 and any(each.volume for each in left):
        reason = Phrase(
            "Agreement {number} has OT-1 gas in the month of {date}, with deficiencies left. Record it as make-up gas "
            "first (article 8.2).",
            number=terms.number,
            date=month.start,
        )
        values.fault((terms.number, "ot1"), reason)
    return left


def check_shares(values: Values, terms: Terms, month: Period) -> None:
    """A share that was posted for another capacity would be billed as it stands."""
    for day in sorted({each.period.start for each in terms.tranches}) if terms.days_in(month) else ():
        if terms.period.start < day < month.end and terms.capacity_on(day) != terms.capacity_on(day - ONE_DAY):
            shares = [values.find(name, max(day, month.start), terms.number) for name in _SHARES.values()]
            if any(each and each.date < day for each in shares):
                reason = Phrase(
                    "The capacity of agreement {number} changed on {date}. Post both of its shares from that day.",
                    number=terms.number,
                    date=day,
                )
                values.fault((terms.number, "shares"), reason)


def _price(
    sheet: Sheet, values: Values, terms: Terms, month: Period, totals: Totals, carried: Sequence[Deficiency]
) -> list[Deficiency]:
    if not (days := terms.days_in(month)):
        return list(carried)
    for code, name in _SHARES.items():
        shares = [(day, Decimal(1), Rate.of(values.on(name, day, terms.number))) for day in days]
        sheet.add_monthly(code, "6", "", shares)
    allowed = sum((terms.capacity_on(day) for day in days), NOTHING)
    excess = totals.received - allowed - totals.ot1 - totals.make_up
    if excess <= 0 and not totals.make_up and not totals.deficiencies:
        return list(carried)
    rate = _unit_rate(values, terms, month)
    if excess > 0:
        less = " − ".join(figure(each) for each in (totals.received, allowed, totals.ot1, totals.make_up))
        sheet.explain("excess", f"{less} = {figure(excess)} {VOLUME}")
        sheet.add("excess", "7.1", VOLUME, None, excess, rate)
    if totals.make_up > totals.deficiencies:
        return _make_up(sheet, values, terms, totals.make_up - totals.deficiencies, carried, rate)
    return [*carried, *_adjust(sheet, totals, rate)]


def _unit_rate(values: Values, terms: Terms, month: Period) -> Rate:
    day = terms.days_in(month)[-1]
    toll, abandonment = values.on("toll_share", day, terms.number), values.on("daily_abandonment", day)
    capacity = terms.capacity_on(day)
    return Rate(
        toll / (capacity * _DAYS_A_MONTH) + abandonment,
        f"({dollars(toll)} ÷ ({figure(capacity)} × {_DAYS_A_MONTH}) + {dollars(abandonment)})",
    )


def _adjust(sheet: Sheet, totals: Totals, rate: Rate) -> list[Deficiency]:
    """Only what the company failed to take counts towards the 90%. Under it, the whole shortfall is credited."""
    left = totals.deficiencies - totals.make_up
    short = min(left, totals.nominated - totals.received)
    if (totals.nominated - short) * 100 >= totals.nominated * _ADJUSTED_BELOW_PERCENT:
        return [Deficiency(left, None)] if left else []
    share, volume = figure(to_hundredths(100 * totals.received / totals.nominated)), totals.nominated - totals.received
    sheet.explain("billing_adjustment", f"{figure(totals.received)} ÷ {figure(totals.nominated)} = {share}%")
    sheet.add("billing_adjustment", "9.1", VOLUME, None, volume, -rate)
    unadjusted = [Deficiency(left - short, None)] if left > short else []
    return [Deficiency(short, to_hundredths(volume * rate.value)), *unadjusted]


def _make_up(
    sheet: Sheet, values: Values, terms: Terms, volume: Decimal, carried: Sequence[Deficiency], rate: Rate
) -> list[Deficiency]:
    """The oldest first. One is made up once its volume has flowed, or its credit is paid back (9.3)."""
    left = []
    for owed, credit in carried:
        taken = min(volume, owed)
        volume -= taken
        if credit is not None and to_hundredths(taken * rate.value) >= credit:
            sheet.add("make_up_balance", "9.3(b)", "", None, Decimal(1), Rate.of(credit))
        else:
            if credit is not None:
                sheet.add("make_up", "9.2", VOLUME, None, taken, rate)
                credit -= to_hundredths(taken * rate.value)
            left += [Deficiency(owed - taken, credit)] if owed > taken else []
    if volume:
        reason = Phrase(
            "Agreement {number} has {volume} 10³m³ more make-up gas than deficiencies. Record that much as OT-1 "
            "(article 8.2).",
            number=terms.number,
            volume=Decimal(figure(volume)),
        )
        values.fault((terms.number, "make_up"), reason)
    return left
