"""One PDF of an account's bills, notices, proofs, contacts and decisions, for the regulator."""

from collections.abc import Iterator
from datetime import date
from typing import Any

from django.utils import timezone
from django.utils.translation import gettext as _

from accounts.letterhead import issuer_of, letterhead
from accounts.models import Account, Book, Entry, Posting
from accounts.queries import standing_of
from billing.presentation.document import bill_pdf
from collection.decisions import conditions_found
from collection.models import Contact, Decision
from core import wording
from core.documents import letter_pdf
from core.pdf import joined, typeset
from core.wording import day, money, say
from tariffs.periods import ONE_DAY, months_after
from tariffs.phrases import Phrase

_MONTHS_COVERED = 36

Part = dict[str, Any]


def dossier_pdf(account: Account, on: date) -> bytes:
    """The summary is in the reader's language. The copies behind it are as the customer had them."""
    since = months_after(on, -_MONTHS_COVERED)
    bills = [
        (bill.bill_date, f"{_('Bill')} {bill}", bill_pdf(bill)) for bill in account.bills.filter(bill_date__gte=since)
    ]
    letters = [
        (each.date, say(Phrase.from_json(each.title)), letter_pdf(each))
        for each in account.letters.filter(date__gte=since)
    ]
    copies = [
        (f"{day(dated)} · {title}", pdf) for dated, title, pdf in sorted([*bills, *letters], key=lambda copy: copy[:2])
    ]
    parts = [
        *_ledger(account, since, on),
        *_record(account, since),
        *_listed(_("Copies attached"), [title for title, _pdf in copies]),
    ]
    summary = typeset("core/letter.typ", _cover(account, since, on) | {"parts": parts}, dated=on)
    return joined([(_("Summary"), summary), *copies])


def _cover(account: Account, since: date, on: date) -> Part:
    title = _("Dossier of account {number}").format(number=account)
    return {
        **letterhead(issuer_of(account.company)),
        "title": _("Dossier"),
        "subject": title,
        "full_title": title,
        "identity": [
            (_("Account number"), account.number),
            (_("From"), wording.long_day(since)),
            (_("As of"), wording.long_day(on)),
        ],
        "addressee": {
            "label": _("Customer"),
            "names": list(map(str, account.customers())),
            "address": account.billing_address,
        },
        "closing": "",
    }


def _ledger(account: Account, since: date, on: date) -> Iterator[Part]:
    standing, balance = standing_of(account.pk, on), standing_of(account.pk, since - ONE_DAY).balance
    facts = [
        fact
        for contract in account.contracts.real()
        for fact in (
            (_("Service address"), str(contract.metering_point)),
            (_("Rate"), contract.terms_on(on).get_rate_display()),
            (_("Use"), contract.get_use_display() + (f", {_('heats with gas')}" if contract.heating else "")),
        )
    ]
    yield {
        "facts": [
            *facts,
            (_("Balance"), money(standing.balance)),
            (_("Overdue"), money(standing.overdue)),
            (_("Deposit held"), money(standing.deposit)),
        ]
    }
    rows = [[_("Previous balance"), "", money(balance)]]
    postings = Posting.objects.filter(account=account, book=Book.RECEIVABLE, date__range=(since, on))
    for posting in postings.select_related("entry").order_by("date", "entry"):
        balance += posting.amount
        what = f"{day(posting.date)} · {Entry.Kind(posting.entry.kind).label} {posting.entry.reference}"
        rows.append([what, money(posting.amount), money(balance)])
    yield {"heading": _("Bills and payments")}
    yield {"headers": [_("What"), _("Amount"), _("Balance")], "rows": rows}


def _record(account: Account, since: date) -> Iterator[Part]:
    notices = []
    for notice in account.notices.filter(date__gte=since):
        mailed = notice.letter.deliveries.exclude(sent_at=None).first() if notice.letter else None
        dates = [
            (_("To be paid by"), notice.pay_by),
            (_("Printed"), mailed and timezone.localdate(mailed.sent_at)),
            (_("Sent"), notice.sent_date),
            (_("Delivered"), notice.delivered_date),
            (_("Withdrawn"), notice.withdrawn_date),
        ]
        notices.append(
            _line(
                notice.date,
                f"{notice} {notice.pk}",
                money(notice.amount),
                *(f"{label} {day(when)}" for label, when in dates if when),
                notice.proof,
            )
        )
    yield from _listed(_("Notices and their proofs"), notices)
    calls = Contact.objects.filter(notice__account=account, date__gte=since)
    notes = account.notes.filter(written_at__date__gte=since).exclude(kind="note")
    contacts = [(each.date, each, each.details, each.made_by) for each in calls]
    spoken = [
        (timezone.localdate(each.written_at), each.get_kind_display(), each.text, each.written_by) for each in notes
    ]
    yield from _listed(_("Contacts"), [_line(*each) for each in sorted([*contacts, *spoken], key=lambda each: each[0])])
    agreements = account.agreements.exclude(end_date__lt=since).order_by("id")
    yield from _listed(
        _("Agreements"),
        [
            _line(a.start_date, money(a.amount), a.get_state_display(), a.end_date and day(a.end_date), a.made_by)
            for a in agreements
        ],
    )
    holds = account.holds.filter(end_date__gte=since).order_by("id")
    yield from _listed(
        _("Holds"),
        [_line(h.start_date, h, h.reason, f"{_('Last day')} {day(h.end_date)}", h.lifted_reason) for h in holds],
    )
    complaints = account.complaints.filter(received_date__gte=since).order_by("id")
    yield from _listed(
        _("Complaints"),
        [_line(c.received_date, c.text, c.answered_date and day(c.answered_date), c.answer) for c in complaints],
    )
    decisions = Decision.objects.filter(interruption__account=account, date__gte=since)
    if not decisions:
        yield from _listed(_("Decisions on interruption"), [])
    for decision in decisions:
        yield {"heading": _line(decision.date, _("Interruption"), decision, decision.made_by or "Gasbook")}
        if decision.reason:
            yield {"text": say(Phrase.from_json(decision.reason))}
        found = conditions_found(decision)
        yield {
            "items": [
                f"{_('Met') if c.met else _('Not met')} · {say(c.statement)} ({c.article}). {say(c.evidence)}"
                for c in found
            ]
        }


def _line(dated: date, *details: object) -> str:
    return " · ".join([day(dated), *(str(detail) for detail in details if detail)])


def _listed(heading: str, lines: list[str]) -> list[Part]:
    return [{"heading": heading}, {"items": lines} if lines else {"text": _("Nothing is on record.")}]
