"""The panel that says why a bill is different. Customers and reps see the same one."""

from decimal import Decimal
from typing import Any

from django.utils.translation import gettext as _

from accounts.charges import charge_kind
from billing.compare_bills import Comparison, is_gas
from core import wording
from core.wording import money
from tariffs.rounding import to_whole


def difference_panel(comparison: Comparison) -> dict[str, Any]:
    earlier, later = comparison.earlier, comparison.later
    parts = comparison.difference.dollars._asdict()
    longest = max(map(abs, parts.values())) or 1
    causes = _causes(comparison)
    rows = [
        {
            "label": causes[name][0],
            "text": causes[name][1],
            "amount": _signed(amount),
            "width": f"{abs(amount) * 100 / longest:.1f}%",
            "is_saving": amount < 0,
        }
        for name, amount in sorted(parts.items(), key=lambda part: -abs(part[1]))
        if amount
    ]
    notes = [_("Amounts include taxes. The shares of the weather and of other use are our best estimate.")]
    if comparison.on_normals:
        notes.append(_("Seasonal normals stand in for days with no weather on record."))
    if "budget" in later.snapshot:
        notes.append(_("This compares the real cost of the gas, not the instalments of the budget plan."))
    return {
        "against": comparison.against,
        "title": headline(comparison),
        "earlier": (wording.period(earlier.gas_period), money(earlier.total)),
        "later": (wording.period(later.gas_period), money(later.total)),
        "rows": rows,
        "unchanged": ", ".join(causes[name][0].lower() for name, amount in parts.items() if not amount),
        "notes": " ".join(notes),
    }


def headline(comparison: Comparison) -> str:
    change = comparison.later.total - comparison.earlier.total
    more, less, same = {
        "last_month": (
            _("{amount} more than the month before"),
            _("{amount} less than the month before"),
            _("The same as the month before"),
        ),
        "last_year": (
            _("{amount} more than a year before"),
            _("{amount} less than a year before"),
            _("The same as a year before"),
        ),
    }[comparison.against]
    return (more if change > 0 else less if change < 0 else same).format(amount=money(abs(change)))


def _causes(comparison: Comparison) -> dict[str, tuple[str, str]]:
    earlier, later, volumes = comparison.earlier, comparison.later, comparison.difference.volumes_m3
    was, now = map(wording.celsius, comparison.mean_c)
    days = _("This bill covers {now} days, and that one {was}.")
    weather = _("It averaged {now} outside, against {was}: {gas} for heating.")
    estimates = _("An estimate missed, and a later reading made up for it: {gas}.")
    other = _("Habits, appliances or time away: {gas}.")
    if later.estimated:
        other = _("This bill is an estimate, which expects {gas}.")
    prices = _("The rate, a rider or a tax changed.")
    if later.contract and later.contract.terms_on(later.gas_period.last_day).subscribed_m3:
        prices = _("The rate, a rider, a tax or your daily volume changed.")
    return {
        "days": (_("Days"), days.format(now=later.gas_period.days, was=earlier.gas_period.days)),
        "weather": (_("Weather"), weather.format(now=now, was=was, gas=_more_or_less(volumes.weather))),
        "other_use": (_("Other use"), other.format(gas=_more_or_less(volumes.other_use))),
        "prices": (_("Prices"), prices),
        "estimates": (_("Corrected estimates"), estimates.format(gas=_more_or_less(volumes.estimates))),
        "fees": (_("Fees"), _fees(comparison)),
    }


def _fees(comparison: Comparison) -> str:
    """A fee on the earlier bill alone shows as a saving, so each is named with its bill."""
    sentences = []
    for text, bill in ((_("On this bill: {fees}."), comparison.later), (_("On that one: {fees}."), comparison.earlier)):
        if labels := dict.fromkeys(str(charge_kind(line.code).label) for line in bill.priced_lines if not is_gas(line)):
            sentences.append(text.format(fees=", ".join(labels)))
    return " ".join(sentences)


def _more_or_less(volume: Decimal) -> str:
    size = wording.cubic_metres(to_whole(abs(volume)) or abs(volume))
    return (_("{volume} less") if volume < 0 else _("{volume} more")).format(volume=size)


def _signed(amount: Decimal) -> str:
    return f"+{money(amount)}" if amount > 0 else money(amount)
