"""A tariff version's prices, as tables that anybody can read."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal

from django.utils.translation import gettext as _

from accounts.charges import charge_kind
from billing.presentation.tariff_values import as_written, fee_labels, flatten, label_of
from contracts.models import Rate as RateName
from contracts.models import Service
from core import wording
from core.sections import Section
from tariffs.late_charge import yearly_percent
from tariffs.schedule import FixedBasis, Rate, Step, Version

# What it is, its price and its article.
Row = tuple[str, str, str]


def price_table(title: object, rows: list[Row]) -> Section:
    cells = [(what, article, price) for what, price, article in rows]
    return Section(title, headers=[_("Charge"), _("Article"), _("Price")], rows=cells, figures=1)


def rate_section(version: Version, code: str) -> Section:
    return price_table(RateName(code).label, [*rate_rows(version.rates[code]), *_conditions(version, code)])


def _conditions(version: Version, code: str) -> Iterator[Row]:
    for name in ("eligibility", "season", "overrun", "minimum", "interruption"):
        clause = version.source["rates"][code].get(name, {})
        for path, value in flatten(clause, ("rates", code, name)):
            if label := label_of(path):
                yield label, as_written(value), clause["article"]


def rate_rows(rate: Rate) -> Iterator[Row]:
    if fixed := rate.fixed:
        label, price = {
            FixedBasis.METERING_POINT: (_("Monthly fixed charge"), wording.money(fixed.dollars)),
            FixedBasis.METER: (_("Monthly fixed charge, for each meter"), wording.money(fixed.dollars)),
            FixedBasis.SUBSCRIBED_M3: (
                _("Monthly fixed charge, on the subscribed volume"),
                _cents(fixed.dollars.scaleb(2)),
            ),
        }[fixed.basis]
        yield label, price, fixed.article
    delivery = rate.delivery
    if delivery.negotiated_cents:
        low, high = delivery.negotiated_cents
        yield _("Delivery, negotiated from"), _cents(low), delivery.article
        yield _("Delivery, negotiated up to"), _cents(high), delivery.article
    for span, cents in _spans(delivery.blocks, "m³"):
        yield (
            _("Delivery, {span} a month").format(span=span) if span else _("Delivery"),
            _cents(cents),
            delivery.article,
        )
    for span, cents in _spans(delivery.by_load_factor, "%"):
        yield _("Delivery, at a load factor of {span}").format(span=span), _cents(cents), delivery.article
    yield _("Transportation"), _cents(rate.transportation_cents.value), rate.transportation_cents.article
    yield _("Natural gas supply"), _cents(rate.supply_cents.value), rate.supply_cents.article
    if credit := rate.curtailment_credit:
        yield _("Curtailment credit, for each m³ of the mean day"), wording.money(credit.dollars), credit.article


def rider_rows(version: Version, since: date) -> Iterator[Row]:
    for rider in (each for each in version.riders if each.in_force.end > since):
        when = _("from {date}").format(date=wording.day(rider.in_force.start))
        if rider.in_force.end != date.max:
            when = _("{start} to {end}").format(
                start=wording.day(rider.in_force.start), end=wording.day(rider.in_force.last_day)
            )
        is_uniform = len(set(rider.cents.values())) == 1
        for service, cents in list(rider.cents.items())[: 1 if is_uniform else None]:
            whom = "" if is_uniform else f", {Service(service).label}"
            yield f"{charge_kind(rider.code).label}{whom}, {when}", _cents(cents), rider.article


def fee_rows(version: Version) -> Iterator[Row]:
    for name, (value, article) in version.fees.items():
        if name.endswith("percent"):
            yield fee_labels()[name], wording.working(f"{value}%"), article
            yield _("The same, over a year"), wording.working(f"{yearly_percent(value)}%"), article
        else:
            yield fee_labels()[name], wording.money(value), article


def _spans(steps: tuple[Step, ...], unit: str) -> Iterator[tuple[str, Decimal]]:
    bottom = Decimal(0)
    for top, cents in steps:
        if top is None:
            yield _("over {bottom}").format(bottom=_measure(bottom, unit)) if bottom else "", cents
        else:
            yield _("{bottom} to {top}").format(bottom=wording.number(bottom), top=_measure(top, unit)), cents
            bottom = top


def _measure(value: Decimal, unit: str) -> str:
    return wording.working(f"{value}{unit if unit == '%' else ' ' + unit}")


def _cents(price: Decimal) -> str:
    return f"{wording.number(price)}{wording.NBSP}¢/m³"
