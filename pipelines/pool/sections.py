"""A pool account with its chart, and month-end imbalances, as staff and shippers see them."""

from collections.abc import Iterable, Sequence
from datetime import date
from decimal import Decimal
from typing import Any

from django.db.models import QuerySet
from django.template.loader import render_to_string
from django.utils import timezone
from django.utils.html import format_html
from django.utils.text import capfirst
from django.utils.translation import gettext as _

from accounts.models import User
from core import wording
from core.business_date import today
from core.sections import Section, lines, tag
from pipelines.actions import imbalances as actions
from pipelines.actions.base import offered
from pipelines.models import ImbalanceRemedy, MonthImbalance, PoolDay, Shipper
from pipelines.models.agreements import tidy
from pipelines.pool.accounts import accounts_of, still_to_cure, warning_of
from pipelines.pool.remedies import last_day_to_remedy
from pipelines.queries import values_of
from pipelines.sections import month_named, neighbouring_months
from tariffs.periods import ONE_DAY, Period
from tariffs.pipelines.pool import Balance, balancing_fee
from tariffs.pipelines.terms import month_of

_MIDDLE, _REACH, _IMBALANCES_SHOWN = 46, 38, 12


def gigajoules(value: Decimal | int) -> str:
    return wording.number(tidy(Decimal(value)))


def _account(shipper: Shipper) -> list[Balance]:
    return accounts_of(values_of(shipper.pipeline), shipper.pool_days.all()).get(shipper.pk, [])


def month_of_account(shipper: Shipper, typed: str) -> tuple[Period, list[Balance]]:
    """Without a month, the latest."""
    account = _account(shipper)
    month = month_named(typed) or month_of(min(account[-1].day, today()) if account else today())
    return month, [each for each in account if month.holds(each.day)]


def pool_warnings(shipper: Shipper) -> list[str]:
    first = still_to_cure(shipper.pipeline, _account(shipper), timezone.now())[:1]
    return [wording.say(warning_of(shipper.pipeline, each)) for each in first]


def pool_chart(month: Period, days: Sequence[Balance], closed_through: date) -> str:
    """Positions are percentages, with a balanced account across the middle."""
    reach = max((max(abs(each.imbalance), each.tolerance) for each in days), default=Decimal(0)) or Decimal(1)
    slot, bars = 100 / month.days, []
    for each in days:
        left, height, band = (
            slot * (each.day.day - 1),
            *(float(abs(gj) / reach) * _REACH for gj in (each.imbalance, each.tolerance)),
        )
        geometry = {
            **{"left": left, "slot": slot, "band_top": _MIDDLE - band, "band": 2 * band, "centre": left + slot / 2},
            **{"bar_left": left + slot * 0.2, "width": slot * 0.6},
            **{"top": _MIDDLE - height * (each.imbalance > 0), "height": height},
        }
        text = _("{date}: {imbalance} GJ, with a tolerance of {tolerance} GJ").format(
            date=wording.day(each.day), imbalance=gigajoules(each.imbalance), tolerance=gigajoules(each.tolerance)
        )
        marks = {"text": text, "day": each.day.day, "is_out": each.days_out, "estimated": each.day > closed_through}
        bars.append({name: f"{value:.2f}%" for name, value in geometry.items()} | marks)
    return render_to_string("pipelines/pool_chart.html", {"bars": bars, "reach": gigajoules(round(reach))})


def account_sections(shipper: Shipper, typed_month: str) -> list[Section]:
    (month, days), pipeline = month_of_account(shipper, typed_month), shipper.pipeline
    closed, values = pipeline.closed_through or date.min, values_of(pipeline)
    items = {each.date: each for each in shipper.pool_days.filter(date__range=(month.start, month.last_day))}
    names = [name for name in PoolDay.PARTS if any(getattr(each, name) for each in items.values())]
    fields: list[Any] = [PoolDay._meta.get_field(name) for name in names]

    def row(each: Balance) -> list[Any]:
        state = format_html("{} {}", tag(_("Estimated"), "warning") if each.day > closed else "", wording.say(each.why))
        figures = (*(getattr(items[each.day], name) for name in names), each.imbalance, each.tolerance, each.excess)
        return [wording.day(each.day), state, *map(gigajoules, figures)]

    first = pipeline.scheduled_from or month.start
    return [
        Section(
            capfirst(wording.month(month.start)),
            facts=[(_("Balancing fee ($/GJ a day)"), wording.number(balancing_fee(values, days[-1].day)))]
            if days
            else [],
            chart=pool_chart(month, days, closed) if days else "",
            empty=_("Nothing is on record."),
            offers=neighbouring_months(month, Period(first, today() + 2 * ONE_DAY)),
        ),
        *[
            Section(
                _("Each day (GJ)"),
                headers=[
                    _("Gas day"),
                    _("State"),
                    *(capfirst(f.verbose_name) for f in fields),
                    _("Imbalance"),
                    _("Tolerance"),
                    _("Excess"),
                ],
                rows=[row(each) for each in reversed(days)],
                figures=len(names) + 3,
            )
        ]
        * bool(days),
    ]


def imbalances_section(imbalances: Iterable[MonthImbalance], first: tuple[Any, Any]) -> Section:
    """`first` is the heading and the cell that say whose it is, or of what month."""

    def remedy(each: ImbalanceRemedy) -> str:
        what = _("Waiting for the other shipper") if each.is_waiting else str(each)
        details = (
            wording.day(each.date),
            what,
            f"{gigajoules(each.quantity_gj)} GJ",
            each.agreement or (each.counterparty and each.counterparty.account),
        )
        return " · ".join(str(detail) for detail in details if detail)

    rows = [
        (
            first[1](each),
            lines(map(remedy, each.remedies.order_by("id"))) or "—",
            wording.day(last_day_to_remedy(each)) if each.left_gj else "—",
            gigajoules(each.quantity_gj),
            gigajoules(each.left_gj),
        )
        for each in imbalances
    ]
    return Section(
        _("Month-end imbalances (GJ)"),
        _("A surplus is positive.") if rows else "",
        headers=[first[0], _("Remedies"), _("Remedy by"), _("Imbalance"), _("Left")],
        rows=rows,
        figures=2,
        empty=_("Nothing is on record."),
    )


def listed_for(shipper: Shipper) -> QuerySet[MonthImbalance]:
    listed = MonthImbalance.objects.filter(is_listed=True, shipper__pipeline=shipper.pipeline).exclude(shipper=shipper)
    return listed.exclude(left_gj=0).select_related("month_end", "shipper__account").order_by("id")


def own_imbalances(user: User, shipper: Shipper) -> list[Section | None]:
    own = shipper.imbalances.select_related("month_end").order_by("-id")[:_IMBALANCES_SHOWN]
    section = imbalances_section(own, (_("Month"), lambda each: capfirst(str(each.month_end))))
    section.offers = offered(
        user, shipper, today(), actions.TradeImbalance, actions.CashOutImbalance, actions.ListImbalance
    )
    asked = ImbalanceRemedy.objects.filter(counterparty=shipper, is_waiting=True).select_related("imbalance__shipper")
    offers = [(each.imbalance, _("Asks you for a trade"), each.quantity_gj) for each in asked.order_by("id")]
    offers += [
        (each, _("Surplus") if each.left_gj > 0 else _("Deficit"), abs(each.left_gj)) for each in listed_for(shipper)
    ]
    rows = [
        (
            f"{each.shipper} ({each.shipper.account})",
            capfirst(str(each.month_end)),
            actions.TradeImbalance.link(user, shipper, what, counterparty=each.shipper.account, quantity=quantity),
            gigajoules(quantity),
        )
        for each, what, quantity in offers
    ]
    headers = [_("Shipper"), _("Month"), _("What"), _("Quantity (GJ)")]
    return [
        section if own else None,
        Section(_("Open to trade"), headers=headers, rows=rows, figures=1) if rows else None,
    ]
