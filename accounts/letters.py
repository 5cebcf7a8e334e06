"""Writes a letter in its reader's language and leaves it in the outbox."""

from collections.abc import Collection, Sequence
from datetime import date
from typing import Any, NamedTuple

from django.db import transaction
from django.utils import translation
from django.utils.translation import gettext as _

from accounts.letterhead import issuer_of, letterhead
from accounts.models import Account, Company
from accounts.queries import addressees
from core import wording
from core.models import Delivery, DeliveryState, Letter
from core.tasks import send_mail
from tariffs.phrases import Phrase


class Facts(NamedTuple):
    rows: Sequence[tuple[Phrase, object]]


class Items(NamedTuple):
    phrases: Sequence[Phrase]


class Table(NamedTuple):
    """Every column but the first holds figures."""

    headers: Sequence[Phrase]
    rows: Sequence[Sequence[object]]


class Dials(NamedTuple):
    """Empty boxes in which to note a reading."""

    boxes: int


Part = Phrase | Facts | Items | Table | Dials


class Recipient(NamedTuple):
    company: Company
    names: list[str]
    address: str
    language: str
    email: str = ""
    account: Account | None = None


def recipients(account_ids: Collection[int]) -> dict[int, Recipient]:
    accounts = Account.objects.select_related("company").defer("search_words").in_bulk(account_ids)
    return {
        id_: Recipient(accounts[id_].company, to.names, to.billing_address, to.language, to.email, accounts[id_])
        for id_, to in addressees(account_ids).items()
    }


def write_letter(
    to: Recipient, *, key: str, title: Phrase, parts: Sequence[Part], on: date, by_id: int | None
) -> Letter:
    """Not saved."""
    with translation.override(to.language):
        content = _content(to, title, parts, on)
    return Letter(key=key, account=to.account, date=on, title=title.to_json(), content=content, written_by_id=by_id)


@transaction.atomic
def send_letter(
    to: Account | Recipient,
    *,
    key: str,
    title: Phrase,
    parts: Sequence[Part],
    on: date,
    by_id: int | None = None,
    send: bool = True,
    on_paper: bool = False,
) -> Letter:
    """Without `send`, it is only kept: a receipt handed over the counter, or anything in a replay."""
    recipient = recipients([to.pk])[to.pk] if isinstance(to, Account) else to
    written = write_letter(recipient, key=key, title=title, parts=parts, on=on, by_id=by_id)
    fields = {name: getattr(written, name) for name in ("account", "date", "title", "content", "written_by_id")}
    letter, is_new = Letter.objects.get_or_create(key=key, defaults=fields)
    if is_new and send:
        deliver(letter, email="" if on_paper else recipient.email, on=on)
    return letter


def deliver(letter: Letter, *, email: str, on: date) -> Delivery:
    return post_document(letter.account, letter.content["addressee"]["address"], email=email, on=on, letter=letter)


def post_document(account: Account | None, printed_address: str, *, email: str, on: date, **document: Any) -> Delivery:
    """Paper follows a customer who has moved since the document was written."""
    if email:
        # With the broker down, the document waits for the next round of the outbox.
        transaction.on_commit(lambda: send_mail.apply_async(retry=False), robust=True)
    return Delivery.objects.create(
        account=account,
        email=email,
        address=account.billing_address if account and account.billing_address != printed_address else "",
        state=DeliveryState.TO_EMAIL if email else DeliveryState.TO_PRINT,
        send_date=on,
        **document,
    )


def _content(to: Recipient, title: Phrase, parts: Sequence[Part], on: date) -> dict[str, Any]:
    issuer = issuer_of(to.company)
    closing = _("If you have a question, call us at {phone}.").format(**issuer)
    return {
        **letterhead(issuer),
        "title": _("Letter"),
        "subject": wording.say(title),
        "full_title": wording.say(title),
        "identity": [
            (_("Date"), wording.long_day(on)),
            *([(_("Account number"), to.account.number)] if to.account else []),
        ],
        "addressee": {"label": _("To"), "names": to.names, "address": to.address},
        "parts": [_part(part) for part in parts],
        "closing": closing,
        "cover_note": "\n\n".join([_("A letter from {name} is attached.").format(**issuer), closing]),
    }


def _part(part: Part) -> dict[str, Any]:
    match part:
        case Facts(rows):
            shown = [
                (wording.say(label), str(wording.written(value))) for label, value in rows if value not in (None, "")
            ]
            return {"facts": shown}
        case Items(phrases):
            return {"items": [wording.say(phrase) for phrase in phrases]}
        case Table(headers, rows):
            cells = [[str(wording.written(cell)) for cell in row] for row in rows]
            return {"headers": [wording.say(header) for header in headers], "rows": cells}
        case Dials(boxes):
            return {"dials": boxes}
    return {"text": wording.say(part)}
