"""The tables that a bill adds for minimum obligations and gas days."""

from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from decimal import Decimal

from django.utils.translation import gettext as _

from billing.snapshot import GasShown, ObligationShown
from core import wording
from core.sections import Section
from tariffs.periods import Period


def detail_sections(gas: GasShown) -> Iterator[Section]:
    if obligations := gas.get("obligations"):
        yield obligations_section(obligations)
    if days := gas.get("days"):
        text = _("A gas day starts at 10:00 Eastern Standard Time. Volumes are in m³, as measured.")
        yield days_section(_("Day by day"), text, days)


def obligations_section(obligations: Sequence[ObligationShown]) -> Section:
    rows = [
        [
            f"{_('Rate {rate}').format(rate=each['rate']) if each['rate'] else _('Connection')} ({each['article']})",
            wording.period(Period(date.fromisoformat(each["start"]), date.fromisoformat(each["end"]))),
            _("Closed") if each["is_closed"] else _("Forecast"),
            *(
                wording.number(Decimal(figure))
                for figure in (each["minimum_m3"], each["withdrawn_m3"], each["shortfall_m3"])
            ),
        ]
        for each in obligations
    ]
    return Section(
        _("Minimum obligation"),
        _(
            "A shortfall is billed at the period's end. Until then, it is forecast from last year's use, "
            "or the pace so far."
        ),
        headers=[_("Obligation"), _("Period"), _("State"), _("Minimum (m³)"), _("Withdrawn (m³)"), _("Shortfall (m³)")],
        rows=rows,
        figures=3,
    )


def days_section(title: str, text: str, days: Sequence[Mapping[str, str]]) -> Section:
    """A column that is empty on every day is left out."""
    labels = {
        "withdrawn": _("Withdrawn from us"),
        "delivered": _("Delivered to us"),
        "curtailed": _("Curtailed"),
        "authorized": _("Authorized"),
        "own_used": _("Delivered supply"),
        "granted": _("Overrun allowed"),
        "overrun": _("Overrun"),
    }
    names = [name for name in labels if any(name in day for day in days)]
    rows = [
        [
            wording.day(date.fromisoformat(day["date"])),
            *(wording.number(Decimal(day[name])) if name in day else "" for name in names),
        ]
        for day in days
    ]
    return Section(
        title, text, headers=[_("Gas day"), *(labels[name] for name in names)], rows=rows, figures=len(names)
    )
