"""Gets letters out: by e-mail with retries, then on paper if e-mail keeps failing."""

import io
import logging
from datetime import timedelta
from email.utils import formataddr
from smtplib import SMTPRecipientsRefused

from django.conf import settings
from django.core.mail import EmailMessage
from django.db import transaction
from django.db.models.functions import Now
from django.utils import timezone
from pypdf import PdfWriter

from core.models import Delivery, DeliveryState, Letter, PrintBatch
from core.pdf import typeset
from tariffs.phrases import Phrase, Refusal

logger = logging.getLogger(__name__)

MINUTES_BETWEEN_ATTEMPTS = (1, 5, 30, 120, 720)
LETTERS_IN_A_BATCH = 500


def letter_pdf(letter: Letter) -> bytes:
    if letter.pdf is None:
        drawn = typeset("core/letter.typ", letter.content, dated=letter.date)
        Letter.objects.filter(pk=letter.pk, pdf=None).update(pdf=drawn)
        letter.refresh_from_db(fields=["pdf"])
    assert letter.pdf is not None
    return bytes(letter.pdf)


def email_waiting_letters() -> None:
    while _email_next():
        pass


@transaction.atomic
def make_print_batch(*, by_id: int | None) -> PrintBatch:
    waiting = Delivery.objects.filter(state=DeliveryState.TO_PRINT, sent_at=None).select_for_update(skip_locked=True)
    ids = list(waiting.order_by("id").values_list("id", flat=True)[:LETTERS_IN_A_BATCH])
    if not ids:
        raise Refusal(Phrase("No letter is waiting to be printed."))
    batch = PrintBatch.objects.create(made_by_id=by_id)
    Delivery.objects.filter(pk__in=ids).update(state=DeliveryState.PRINTED, batch=batch, sent_at=Now())
    return batch


def batch_pdf(batch: PrintBatch) -> bytes:
    writer, merged = PdfWriter(), io.BytesIO()
    for delivery in batch.deliveries.select_related("letter").order_by("id"):
        writer.append(io.BytesIO(letter_pdf(delivery.letter)), import_outline=False)
    writer.write(merged)
    return merged.getvalue()


@transaction.atomic
def _email_next() -> bool:
    due = Delivery.objects.filter(state=DeliveryState.TO_EMAIL, sent_at=None, next_attempt_at__lte=timezone.now())
    delivery = due.select_for_update(skip_locked=True).order_by("next_attempt_at").first()
    if not delivery:
        return False
    delivery.attempts += 1
    try:
        _message(delivery).send()
    except Exception as fault:
        # Only the kind of fault is kept: a mail server's words can repeat the address.
        delivery.last_fault = type(fault).__name__
        logger.warning("Delivery %s failed: %s", delivery.pk, delivery.last_fault)
        if _is_permanent(fault) or delivery.attempts > len(MINUTES_BETWEEN_ATTEMPTS):
            delivery.state = DeliveryState.TO_PRINT
        else:
            delivery.next_attempt_at = timezone.now() + timedelta(
                minutes=MINUTES_BETWEEN_ATTEMPTS[delivery.attempts - 1]
            )
    else:
        delivery.state, delivery.sent_at, delivery.last_fault = DeliveryState.EMAILED, timezone.now(), ""
    delivery.save()
    return True


def _is_permanent(fault: Exception) -> bool:
    return isinstance(fault, SMTPRecipientsRefused) and all(code >= 500 for code, _ in fault.recipients.values())


def _message(delivery: Delivery) -> EmailMessage:
    letter = delivery.letter
    content, domain = letter.content, settings.DEFAULT_FROM_EMAIL.rpartition("@")[2]
    message = EmailMessage(
        subject=" ".join(content["full_title"].split()),
        body=content["cover_note"],
        from_email=formataddr((" ".join(content["issuer"]["name"].split()), settings.DEFAULT_FROM_EMAIL)),
        to=[delivery.email],
        # The same identifier on each attempt lets a mail program drop a repeat after a crash.
        headers={"Message-ID": f"<gasbook.{delivery.pk}.{letter.written_at.timestamp():.0f}@{domain}>"},
    )
    message.attach(f"{letter.date}-{letter.pk}.pdf", letter_pdf(letter), "application/pdf")
    return message
