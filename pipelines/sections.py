"""The parts of a page that staff and shippers both see."""

import re
from collections.abc import Callable, Iterable, Iterator
from datetime import date
from decimal import Decimal
from typing import Any

from django.urls import reverse
from django.utils.html import format_html
from django.utils.text import capfirst
from django.utils.translation import gettext as _

from accounts.access import rights_of
from accounts.models import User
from accounts.queries import standing_of
from billing.models import Bill
from core import wording
from core.sections import Offer, Section, link, shown, tag
from pipelines.agreements.schedule import schedule_facts, schedule_table
from pipelines.deadlines import Deadline
from pipelines.models import DailyQuantity, ServiceAgreement, Shipper
from pipelines.models.agreements import tidy
from pipelines.queries import own_terms, security_held
from tariffs.periods import FIRST_YEAR, LAST_YEAR, ONE_DAY, Period
from tariffs.phrases import Phrase
from tariffs.pipelines.terms import month_of

Address = Callable[[Any], str]
_NOT_ADDED_UP = ("hcdp", "toll", "mj_per_m3", "balance_gj", "no_credit", "pipeline_at_fault")


def own_address(record: Any) -> str:
    return str(record.get_absolute_url())


def agreement_address(user: User, agreement: ServiceAgreement) -> str:
    if rights_of(user):
        return agreement.get_absolute_url()
    return reverse("portal:shipper_agreement", args=[agreement.shipper_id, agreement.pk])


def standing_tiles(shipper: Shipper, on: date) -> list[tuple[str, str]]:
    standing = standing_of(shipper.account_id, on)
    last = shipper.account.bills.only("due_date", "account").order_by("sequence").last()
    overdue = wording.money(standing.overdue)
    return [
        (_("Balance"), wording.money(standing.balance)),
        (_("Overdue"), format_html('<span class="bad">{}</span>', overdue) if standing.overdue else overdue),
        (_("Due date"), wording.day(last.due_date) if last and standing.balance > 0 else "—"),
        (_("Security held"), wording.money(security_held(shipper, on))),
    ]


def state_of(agreement: ServiceAgreement, on: date) -> tuple[str, str]:
    """With its tone."""
    if not agreement.is_signed:
        return agreement.get_state_display(), "warning" if agreement.state == agreement.State.REQUESTED else ""
    if agreement.period.end <= on or not agreement.period.days:
        return _("Ended"), ""
    if any(each.period.holds(on) for each in agreement.suspensions.all()):
        return _("Suspended"), "error"
    return (_("In force"), "success") if agreement.start_date <= on else (_("Signed"), "")


def last_day_of(record: Any) -> str:
    return wording.day(record.period.last_day) if record.end_date else "—"


def agreements_section(shipper: Shipper, on: date, address: Address = own_address) -> Section:
    rows = [
        (
            link(each, address=address(each)),
            each.get_service_display(),
            wording.day(each.start_date),
            last_day_of(each),
            tag(*state_of(each, on)),
        )
        for each in shipper.agreements.prefetch_related("suspensions").order_by("-start_date", "-id")
    ]
    headers = [_("Agreement"), _("Service"), _("First day"), _("Last day"), _("State")]
    return Section(_("Service agreements"), headers=headers, rows=rows, empty=_("Nothing is on record."))


def bills_section(bills: Iterable[Bill], address: Address = own_address) -> Section:
    def what(bill: Bill) -> str:
        shipment = bill.snapshot["shipment"]
        month = shipment["month"]
        return (
            capfirst(wording.month(date.fromisoformat(month)))
            if month
            else wording.say(Phrase.from_json(shipment["title"]))
        )

    rows = [
        (
            link(each, wording.day(each.bill_date), address(each)),
            what(each),
            wording.day(each.due_date),
            wording.money(each.total),
        )
        for each in bills
    ]
    headers = [_("Billing date"), _("What"), _("Due date"), _("New charges")]
    return Section(_("Bills"), headers=headers, rows=rows, figures=1, empty=_("Nothing is on record."))


def deadlines_section(deadlines: Iterable[Deadline], address: Address | None = own_address) -> Section:
    facts = [
        (
            wording.day(each.date),
            link(None, wording.say(each.what), address(each.record)) if address else wording.say(each.what),
        )
        for each in deadlines
    ]
    return Section(_("Coming dates"), facts=facts, empty=_("Nothing is waiting."))


def terms_sections(agreement: ServiceAgreement, on: date) -> tuple[Section, Section]:
    table = schedule_table(agreement, on)
    return (
        Section(
            _("Terms"),
            facts=[(wording.say(label), wording.written(value)) for label, value in schedule_facts(agreement).rows],
        ),
        Section(
            _("Capacity"),
            headers=[wording.say(each) for each in table.headers],
            rows=[[wording.written(cell) for cell in row] for row in table.rows],
            figures=max(len(table.headers) - 2, 0),
            empty=_("Nothing is on record."),
        ),
    )


def month_named(typed: str) -> Period | None:
    if (named := re.fullmatch(r"([0-9]{4})-(0[1-9]|1[0-2])", typed)) and FIRST_YEAR <= int(named[1]) <= LAST_YEAR:
        return month_of(date(int(named[1]), int(named[2]), 1))
    return None


def neighbouring_months(month: Period, within: Period) -> list[Offer]:
    neighbours = (month_of(month.start, step) for step in (-1, 1))
    return [Offer(capfirst(wording.month(m.start)), f"?month={m.start:%Y-%m}") for m in neighbours if m.overlap(within)]


def month_asked(agreement: ServiceAgreement, typed: str, on: date) -> Period:
    """Without one, the latest that has quantities."""
    if month := month_named(typed):
        return month
    last = agreement.days.order_by("date").last()
    return month_of(last.date if last else max(min(on - ONE_DAY, agreement.period.last_day), agreement.start_date))


def days_section(agreement: ServiceAgreement, month: Period, on: date, day_address: Address | None = None) -> Section:
    terms, offering = own_terms(agreement), agreement.offering
    known = {each.date: each for each in agreement.days.filter(date__range=(month.start, month.last_day))}
    names = [*offering.needs, *(name for name in offering.takes if any(getattr(each, name) for each in known.values()))]
    fields: list[Any] = [DailyQuantity._meta.get_field(name) for name in names]

    def row(day: date) -> Iterator[Any]:
        yield link(None, wording.day(day), day_address(day)) if day_address else wording.day(day)
        if not (found := known.get(day)):
            yield tag(_("Missing"), "error")
        else:
            yield tag(_("Provisional"), "warning") if found.provisional else _("Final")
        yield from (shown(field, getattr(found, field.name, None)) for field in fields)

    def total(name: str) -> str:
        if name in _NOT_ADDED_UP:
            return ""
        return wording.number(tidy(sum((getattr(each, name) for each in known.values()), Decimal(0))))

    return Section(
        capfirst(wording.month(month.start)),
        headers=[_("Gas day"), _("State"), *(capfirst(field.verbose_name) for field in fields)],
        rows=[list(row(day)) for day in terms.days_in(month) if day in known or (day < on and terms.held_on(day))],
        total=[_("Total"), "", *map(total, names)],
        figures=len(names),
        empty=_("Nothing is on record."),
        offers=neighbouring_months(month, Period(terms.period.start, min(terms.period.end, on + ONE_DAY))),
    )
