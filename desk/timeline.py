"""One account's story, newest first: what happened, when and by whom. It takes a fixed number of queries."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from typing import Any

from django.db.models import QuerySet
from django.utils import timezone
from django.utils.text import capfirst
from django.utils.translation import gettext as _

from accounts.charges import charge_kind
from accounts.models import Account, Customer, User
from billing.models import Method
from contracts.models import ContractTerms
from core import wording
from core.history import Change, changes, trail_of
from core.sections import shown
from core.sources import Found
from desk.happenings import HAPPENINGS, TRAIL
from metering.models import Installation
from tariffs.phrases import Phrase


@dataclass
class Event:
    day: date
    at: datetime
    title: str
    text: str = ""
    address: str = ""
    user_id: int | None = None
    # A field's label, and its value before and after. Before is None for a new record.
    fields: Sequence[tuple[str, str | None, str]] = ()
    tone: str = ""
    by: str = ""


def account_timeline(account: Account) -> list[Event]:
    return timeline_of(HAPPENINGS.of(account))


def timeline_of(found: Found) -> list[Event]:
    events = [
        *_documents(found),
        *_money(found),
        *_contacts(found),
        *_readings(found),
        *_charges(found),
        *_work(found),
        *_online(found),
    ]
    return _story([rows for name, rows in found.items() if name.startswith(TRAIL)], events)


def history_of(tracked: Iterable[QuerySet[Any]]) -> list[Event]:
    return _story(map(trail_of, tracked), ())


def _story(trails: Iterable[Iterable[Any]], events: Iterable[Event]) -> list[Event]:
    # Latest first, since changes made in one transaction share a time.
    found = [change for trail in trails for change in reversed(list(changes(trail)))]
    everything = [*events, *filter(None, map(_changed, found))]
    user_ids = {event.user_id or 0 for event in everything} | {0}
    names = {user.pk: str(user) for user in User.objects.filter(pk__in=user_ids)}
    for event in everything:
        event.by = names.get(event.user_id or 0, "")
    return sorted(everything, key=lambda event: (event.day, event.at), reverse=True)


def _changed(change: Change) -> Event | None:
    what, is_new = capfirst(change.model._meta.verbose_name), change.operation == "insert"
    # What a file brought in is the starting point, not an event.
    if (
        is_new
        and not change.user_id
        and change.model in (Account, Customer, ContractTerms, Installation, Account.holders.field.model)
    ):
        return None
    fields = [
        (capfirst(field.verbose_name), None if is_new else _value(field, before), _value(field, after))
        for field, before, after in change.fields
        if field.editable
        and (not is_new or after not in (None, "", False))
        and (not field.is_relation or (not is_new and _is_named(field)))
    ]
    if not fields and change.operation == "update":
        return None
    title = {"insert": _("{record}: recorded"), "update": _("{record}: changed"), "delete": _("{record}: deleted")}[
        change.operation
    ]
    return Event(
        timezone.localdate(change.at), change.at, title.format(record=what), user_id=change.user_id, fields=fields
    )


def _is_named(field: Any) -> bool:
    return field.name in ("customer", "debtor")


def _value(field: Any, value: object) -> str:
    return f"#{value}" if field.is_relation and value else shown(field, value)


def _documents(found: Found) -> Iterator[Event]:
    for bill in found["bills"]:
        title = _("Corrected bill") if bill.replaces_id else _("Final bill") if bill.is_final else _("Bill")
        details = [
            wording.money(bill.total),
            wording.period(bill.period) if bill.period else "",
            bill.get_basis_display() if bill.estimated else "",
        ]
        yield Event(
            bill.bill_date,
            bill.issued_at,
            f"{title} {bill}",
            " · ".join(filter(None, details)),
            bill.get_absolute_url(),
            tone="money",
        )
    for moved in found["deposit_movements"]:
        title = _("Deposit: {what}").format(what=moved.get_kind_display())
        yield Event(
            moved.date,
            moved.made_at,
            title,
            wording.money(abs(moved.amount)),
            moved.deposit.get_absolute_url(),
            moved.made_by_id,
            tone="money",
        )
    for letter in found["letters"]:
        title = _("Letter: {title}").format(title=wording.say(Phrase.from_json(letter.title)))
        yield Event(letter.date, letter.written_at, title, "", letter.get_absolute_url(), letter.written_by_id)


def _money(found: Found) -> Iterator[Event]:
    def event(day: date, at: datetime, title: Any, details: Sequence[str], record: Any, user_id: int | None) -> Event:
        text = " · ".join(filter(None, details))
        return Event(day, at, str(title), text, record.get_absolute_url(), user_id, tone="money")

    for payment in found["payments"]:
        amount, entry = wording.money(payment.amount), payment.entry
        details = [amount, str(Method(payment.method).label), payment.reference]
        yield event(payment.date, entry.posted_at, _("Payment"), details, payment, entry.posted_by_id)
        if payment.is_reversed:
            undone, entry = payment.reversal, payment.reversal.entry
            title = _("Payment: {what}").format(what=undone)
            yield event(undone.date, entry.posted_at, title, [amount, undone.reason], payment, entry.posted_by_id)
    for each in found["adjustments"]:
        why = wording.say(Phrase.from_json(each.cause)) if each.cause else each.reason
        details = [wording.money(each.total), "" if each.entry_id else each.get_state_display(), why]
        yield event(each.date or each.asked_date, each.asked_at, each, details, each, each.asked_by_id)
    for later in found["extensions"]:
        details = [wording.day(later.new_date), later.reason]
        yield event(later.date, later.made_at, _("Due date extended"), details, later, later.made_by_id)
    for fixed in found["corrections"]:
        details = [wording.say(Phrase.from_json(fixed.change)), fixed.reason]
        yield event(fixed.date, fixed.made_at, _("Correction"), details, fixed, fixed.made_by_id)


def _contacts(found: Found) -> Iterator[Event]:
    for note in found["notes"]:
        yield Event(
            timezone.localdate(note.written_at),
            note.written_at,
            note.get_kind_display(),
            note.text,
            "",
            note.written_by_id,
            tone="talk",
        )
    for call in found["calls"]:
        yield Event(
            call.date, call.made_at, _("Call made"), f"{call}. {call.details}", "", call.made_by_id, tone="talk"
        )
    for access in found["number_accesses"]:
        title = (_("{record}: revealed") if access.revealed else _("{record}: recorded")).format(
            record=access.get_kind_display()
        )
        yield Event(
            timezone.localdate(access.happened_at), access.happened_at, title, access.reason, "", access.user_id
        )


def _readings(found: Found) -> Iterator[Event]:
    """Only those that a person entered. The rest are on the meter's page."""
    for reading in found["readings"]:
        text = _("{reading} on {date}").format(reading=reading.shown, date=wording.day(reading.date))
        yield Event(
            timezone.localdate(reading.entered_at), reading.entered_at, _("Reading"), text, "", reading.entered_by_id
        )


def _charges(found: Found) -> Iterator[Event]:
    """Read from the audit trail, which also has those that were cancelled before they were billed."""
    for row in found["charges"]:
        title = _("Charge cancelled: {what}") if row.pgh_label == "delete" else _("Charge: {what}")
        day = (
            min(row.date, timezone.localdate(row.pgh_created_at))
            if row.pgh_label == "insert"
            else timezone.localdate(row.pgh_created_at)
        )
        user_id = (row.pgh_context or {}).get("user")
        yield Event(
            day,
            row.pgh_created_at,
            title.format(what=charge_kind(row.code).label),
            wording.money(row.amount),
            "",
            user_id,
            tone="money",
        )


def _work(found: Found) -> Iterator[Event]:
    for item in found["work_done"]:
        title = _("Done: {what}").format(what=item.get_kind_display())
        yield Event(
            timezone.localdate(item.resolved_at),
            item.resolved_at,
            title,
            item.resolution,
            item.get_absolute_url(),
            item.resolved_by_id,
        )


def _online(found: Found) -> Iterator[Event]:
    for asked in found["online_requests"]:
        title, text = (
            _("Online: {what}").format(what=asked.get_kind_display()),
            wording.say(Phrase.from_json(asked.summary)),
        )
        yield Event(asked.date, asked.made_at, title, text, asked.get_absolute_url(), asked.made_by_id, tone="talk")
    for viewing in found["viewings"]:
        at = viewing.opened_at
        yield Event(
            timezone.localdate(at), at, _("Opened the portal as the customer"), viewing.reason, "", viewing.user_id
        )
