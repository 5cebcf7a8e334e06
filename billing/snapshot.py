"""The layout of `Bill.snapshot`. Stored bills keep theirs for good, so keys may be added but never changed.

Dates are ISO text, and figures decimal text.
"""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from typing import Any, NotRequired, TypedDict

from accounts.letterhead import Issuer
from tariffs.daily_use import Day
from tariffs.forecasting import Estimate
from tariffs.obligations import Position
from tariffs.periods import Period
from tariffs.registers import Advance, Mark, Register
from tariffs.rounding import plain
from tariffs.volumes import as_on_dials, at_billing_value

# Those of a day's figures that a banked gas account reads.
BANKED_FIGURES = ("sold", "own_used", "own_spare", "taken")


class MarkShown(TypedDict):
    date: str
    reading: str
    position: str
    estimated: bool
    # For an estimate: the dates of the actual readings before and after it.
    between: NotRequired[list[str | None]]


class MeterShown(TypedDict):
    installation: int
    number: str
    unit: str
    start: MarkShown
    end: MarkShown


class EstimateShown(TypedDict):
    meter: str
    method: str
    last_actual_date: str
    working: str
    balance_c: str | None
    days_on_normals: int


class ObligationShown(TypedDict):
    # Empty for a connection's.
    rate: str
    start: str
    end: str
    minimum_m3: str
    withdrawn_m3: str
    shortfall_m3: str
    is_closed: bool
    article: str


class GasShown(TypedDict):
    service: str
    meters: list[MeterShown]
    volume_working: str
    heating_value: str | None
    estimates: list[EstimateShown]
    tariff_dates: list[str]
    obligations: NotRequired[list[ObligationShown]]
    # Rate, start, end and volume, where the volume was shared between services or seasons.
    services: NotRequired[list[tuple[str, str, str, str]]]
    # Each has a date, and those figures of `show_day` that are not zero.
    days: NotRequired[list[dict[str, str]]]
    # The largest month and the highest day behind a variable daily volume.
    peaks: NotRequired[tuple[str | None, str | None]]
    # The meter has a daily recorder, and nothing from it was on record.
    unrecorded: NotRequired[bool]
    # Start, end, volume and whether estimated, for up to thirteen periods ending with this one.
    history: list[tuple[str, str, str, bool]]


class Statement(TypedDict):
    previous_balance: str
    payments: str
    adjustments: str
    balance_forward: str
    overdue: str
    deposit: str
    last_payment: tuple[str, str] | None
    # The number and total of the bill that this one replaces.
    replaced: NotRequired[tuple[str, str]]
    # What this bill adds to a budget plan's running difference.
    put_off: NotRequired[str]


class BudgetShown(TypedDict):
    instalment: str | None
    # The gas with its taxes.
    cost: str | None
    # The working of an instalment that this bill sets or revises.
    formula: str
    # Why the plan ends with this bill.
    ended: str
    difference: NotRequired[str]
    settled: NotRequired[str]


class DailyShown(TypedDict):
    agreement: str
    code: str
    unit: str
    # Set where the line is for another month than the bill's.
    month: str | None
    # The day, its quantity, and the arithmetic of its rate.
    days: list[tuple[str, str, str]]


class ShipmentShown(TypedDict):
    """Its objects are phrases."""

    title: dict[str, Any]
    tariff: dict[str, Any]
    month: str | None
    agreements: list[tuple[str, dict[str, Any]]]
    tax_percents: tuple[str, str]
    remarks: list[dict[str, Any]]
    terms: list[tuple[dict[str, Any], dict[str, Any]]]
    daily: list[DailyShown]


class Snapshot(TypedDict):
    issuer: Issuer
    account: str
    names: list[str]
    billing_address: str
    service_address: str
    statement: Statement
    gst_working: str
    qst_working: str
    late_charge_percent: str
    messages: list[dict[str, Any]]
    gas: GasShown | None
    shipment: NotRequired[ShipmentShown]
    # The portal's address, and the code for signing up there.
    online: NotRequired[tuple[str, str]]
    budget: NotRequired[BudgetShown]
    # A payment agreement's instalments up to the due date, and after it.
    agreement: NotRequired[tuple[str, str]]
    # What will be debited on the due date, where there is a mandate.
    debit: NotRequired[str]
    # The number of a later bill, issued with this one, that asks for payment in its place.
    carried_to: NotRequired[str]
    # A corrected bill whose due date is that of an increase on another, carried to it.
    due_with_others: NotRequired[bool]


def show_advance(advance: Advance) -> MeterShown:
    meter = advance.start.meter
    return {
        "installation": meter.installation_id,
        "number": meter.number,
        "unit": meter.factors.unit,
        "start": _show_mark(advance.start),
        "end": _show_mark(advance.end),
    }


def show_estimate(estimate: Estimate) -> EstimateShown:
    return {
        "meter": estimate.mark.meter.number,
        "method": estimate.method,
        "last_actual_date": estimate.last_actual_date.isoformat(),
        "working": estimate.working,
        "balance_c": None if estimate.balance_c is None else str(estimate.balance_c),
        "days_on_normals": estimate.days_on_normals,
    }


def show_obligation(position: Position) -> ObligationShown:
    return {
        "rate": position.rate,
        "start": position.period.start.isoformat(),
        "end": position.period.end.isoformat(),
        "minimum_m3": str(position.minimum_m3),
        "withdrawn_m3": str(position.withdrawn_m3),
        "shortfall_m3": str(position.shortfall_m3),
        "is_closed": position.is_closed,
        "article": position.article,
    }


def show_day(day: Day, mj_per_m3: Decimal | None) -> dict[str, str]:
    """`sold` and `own_used` are at the billing heating value, as a banked gas account needs them."""
    figures = {
        "withdrawn": day.withdrawn,
        "authorized": day.authorized,
        "curtailed": day.curtailed,
        "delivered": day.share and day.share.delivered.volume_m3,
        "granted": day.granted,
        "overrun": day.overrun + day.undelivered,
        "sold": sum(at_billing_value(each, mj_per_m3) for each in (day.overrun, day.granted)) + day.undelivered,
        "own_used": at_billing_value(day.own_used, mj_per_m3),
        "own_spare": day.own_spare,
        "taken": day.taken,
    }
    return {"date": day.date.isoformat(), **{name: str(value) for name, value in figures.items() if value}}


def services_shown(stored: Sequence[Sequence[str]] | None) -> list[tuple[str, Period, Decimal]]:
    return [
        (rate, Period(date.fromisoformat(start), date.fromisoformat(end)), Decimal(volume))
        for rate, start, end, volume in stored or ()
    ]


def span_shown(meters: list[MeterShown], register: Register) -> tuple[Mark, Mark]:
    """The marks between which a stored bill measured one register."""
    own = {meter.installation_id: meter for meter in register.meters}
    shown = [meter for meter in meters if meter["installation"] in own]

    def mark(meter: MeterShown, end: MarkShown) -> Mark:
        earlier, later = (date.fromisoformat(day) if day else None for day in end.get("between", (None, None)))
        day, position = date.fromisoformat(end["date"]), Decimal(end["position"])
        return Mark(own[meter["installation"]], day, position, end["estimated"], (earlier, later))

    return mark(shown[0], shown[0]["start"]), mark(shown[-1], shown[-1]["end"])


def _show_mark(mark: Mark) -> MarkShown:
    shown: MarkShown = {
        "date": mark.date.isoformat(),
        "reading": as_on_dials(mark.meter.shown(mark.position), mark.meter.dials),
        "position": plain(mark.position),
        "estimated": mark.estimated,
    }
    if mark.estimated:
        shown["between"] = [day.isoformat() if day else None for day in mark.lies_between()]
    return shown
