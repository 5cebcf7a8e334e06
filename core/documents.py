"""A letter or a bill as the outbox handles it, and the sheet that goes in front of an envelope's documents."""

from collections.abc import Callable, Sequence
from datetime import date
from typing import Any, NamedTuple

from django.utils import translation
from django.utils.translation import gettext as _

from core import wording
from core.models import Delivery, Letter
from core.pdf import typeset

LETTER_TEMPLATE = "core/letter.typ"


class Document(NamedTuple):
    file_name: str
    # The letterhead's data, with `full_title`, `addressee`, `identity` and `cover_note`.
    content: dict[str, Any]
    template: str
    dated: date
    # A letter is drawn once and kept. A bill is drawn whenever it is wanted.
    stored_pdf: bytes | None = None

    def pdf(self) -> bytes:
        return self.stored_pdf or typeset(self.template, self.content, dated=self.dated)


def letter_pdf(letter: Letter) -> bytes:
    if letter.pdf is None:
        drawn = typeset(LETTER_TEMPLATE, letter.content, dated=letter.date)
        Letter.objects.filter(pk=letter.pk, pdf=None).update(pdf=drawn)
        letter.refresh_from_db(fields=["pdf"])
    assert letter.pdf is not None
    return bytes(letter.pdf)


def _describe_letter(letter: Letter) -> Document:
    return Document(f"{letter.date}-{letter.pk}.pdf", letter.content, LETTER_TEMPLATE, letter.date, letter_pdf(letter))


# By the field of `Delivery` that holds the document. The app that owns bills adds its own.
DESCRIBERS: dict[str, Callable[[Any], Document]] = {"letter": _describe_letter}


def document_of(delivery: Delivery) -> Document:
    kind = "letter" if delivery.letter_id else "bill"
    return DESCRIBERS[kind](getattr(delivery, kind))


def cover_sheet(documents: Sequence[Document], *, address: str, dated: date) -> Document:
    """For documents that go to an address other than the one printed on them."""
    first = documents[0].content
    with translation.override(first["language"]):
        title = _("Documents enclosed")
        content = first | {
            "title": _("Letter"),
            "subject": title,
            "full_title": title,
            "identity": [(_("Date"), wording.long_day(dated))],
            "addressee": first["addressee"] | {"label": _("To"), "address": address},
            "parts": [{"items": [each.content["full_title"] for each in documents]}],
            "closing": _("If you have a question, call us at {phone}.").format(**first["issuer"]),
        }
    return Document("", content, LETTER_TEMPLATE, dated)
