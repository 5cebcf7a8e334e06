"""The part of a bill that goes from the meter's readings to the volume billed."""

from datetime import date
from decimal import Decimal
from typing import Any

from django.utils.translation import gettext as _

from billing.models import Basis, Bill
from billing.presentation.charges import tariff_note
from billing.presentation.chart import Used, use_chart
from billing.snapshot import EstimateShown, GasShown, MarkShown, MeterShown
from contracts.models import Service
from core import wording
from tariffs.periods import Period
from tariffs.volumes import UNIT_SYMBOLS


def gas_section(bill: Bill, gas: GasShown) -> dict[str, Any]:
    history = [
        Used(Period(date.fromisoformat(start), date.fromisoformat(end)), Decimal(volume), estimated)
        for start, end, volume, estimated in gas["history"]
    ]
    notes = [_estimate_note(estimate) for estimate in gas["estimates"]]
    if bill.basis == Basis.ACTUAL and any(meter["start"]["estimated"] for meter in gas["meters"]):
        notes.append(_("Your last bill was estimated. This reading brings the total to what you really used."))
    if gas["heating_value"]:
        notes.append(_("The volume is adjusted from the gas's heating value to the tariff's (article 6.1.1)."))
    if gas.get("unrecorded"):
        notes.append(_("No daily volumes were on record for this period, so it was not checked for overrun."))
    return {
        "title": _("From the meter to the volume"),
        "headers": [_("Meter"), _("Previous reading"), _("Current reading"), _("Difference")],
        "meters": [_meter(meter) for meter in gas["meters"]],
        "volume_label": _("Volume billed"),
        "volume_working": wording.working(gas["volume_working"]),
        "notes": notes,
        "chart": use_chart(history),
        "tariff_note": tariff_note([date.fromisoformat(day) for day in gas["tariff_dates"]]),
    }


def service_facts(bill: Bill, gas: GasShown) -> list[tuple[str, str]]:
    assert bill.period
    assert bill.volume_m3 is not None
    rate = bill.get_rate_display()
    for other in sorted({each[0] for each in gas.get("services", ()) if each[0] in ("8", "9")} - {bill.rate}):
        rate += " + " + _("Rate {rate}").format(rate=other)
    if gas["service"] != Service.SALES:
        rate += f" ({Service(gas['service']).label})"
    volume = {
        Basis.ACTUAL: _("{volume}, actual"),
        Basis.ESTIMATED: _("{volume}, estimated"),
        Basis.APPORTIONED: _("{volume}, revised estimate"),
    }[Basis(bill.basis)]
    period = _("{period} ({days} days)").format(period=wording.period(bill.period), days=bill.period.days)
    facts = [
        (_("Rate"), rate),
        (_("Meter"), ", ".join(meter["number"] for meter in gas["meters"])),
        (_("Billing period"), period),
        (_("Consumption"), volume.format(volume=wording.cubic_metres(bill.volume_m3))),
    ]
    if minimums := [
        wording.cubic_metres(Decimal(each["minimum_m3"]).normalize()) for each in gas.get("obligations", ())
    ]:
        facts.append((_("Minimum annual obligation"), " + ".join(minimums)))
    return facts


def _meter(meter: MeterShown) -> dict[str, Any]:
    units = Decimal(meter["end"]["position"]) - Decimal(meter["start"]["position"])
    rolled_over = Decimal(meter["end"]["reading"]) - Decimal(meter["start"]["reading"]) != units
    return {
        "number": meter["number"],
        "start": _mark(meter["start"]),
        "end": _mark(meter["end"]),
        "difference": f"{wording.number(units)}{wording.NBSP}{UNIT_SYMBOLS[meter['unit']]}",
        "remark": _("the dials passed zero") if rolled_over else "",
    }


def _mark(mark: MarkShown) -> dict[str, str]:
    how = _("estimated, {date}") if mark["estimated"] else _("actual, {date}")
    return {"reading": mark["reading"], "how": how.format(date=wording.day(date.fromisoformat(mark["date"])))}


def _estimate_note(estimate: EstimateShown) -> str:
    method = {
        "own_history": _("Estimated from this address's own history and the weather."),
        "similar_accounts": _("Estimated from similar accounts and the weather, as this address has little history."),
        "default_profile": _("Estimated from a default profile and the weather, as this address has little history."),
        "recorded": _("Estimated from the daily recorder."),
        "shut_off": _("Estimated at zero, as the meter is turned off."),
        "apportioned": _("The gas used between two actual readings is shared in proportion to expected use."),
    }[estimate["method"]]
    sentences = [method]
    if estimate["working"]:
        since = _("Since the reading of {date}: {working}.")
        last_actual = wording.day(date.fromisoformat(estimate["last_actual_date"]))
        sentences.append(since.format(date=last_actual, working=wording.working(estimate["working"])))
    if estimate["balance_c"]:
        degrees = _("Degree-days count how far each day's mean temperature fell below {balance} °C.")
        sentences.append(degrees.format(balance=wording.number(Decimal(estimate["balance_c"]))))
    if estimate["days_on_normals"]:
        sentences.append(_("Seasonal normals stand in for days with no weather on record."))
    return " ".join(sentences)
