"""Gets documents out by e-mail, with retries, and puts them on paper when e-mail fails."""

import logging
from collections.abc import Sequence
from datetime import date, timedelta
from email.utils import formataddr
from smtplib import SMTPRecipientsRefused

from django.conf import settings
from django.core.mail import EmailMessage
from django.db import transaction
from django.utils import timezone

from core.documents import document_of
from core.models import Delivery, DeliveryState, WorkItem
from core.work import Concern, raise_work_items
from tariffs.phrases import Phrase

logger = logging.getLogger(__name__)

MINUTES_BETWEEN_ATTEMPTS = (1, 5, 30, 120, 720)
_MOST_ATTACHMENTS = 50
_BOUNCES_COME_WITHIN = timedelta(days=7)


def email_waiting_documents() -> None:
    while _email_next():
        pass


@transaction.atomic
def fall_back_to_paper(email: str, *, on: date) -> list[Delivery]:
    """After a bounce: what went to that address in the last week, and what was still to go."""
    to_address = Delivery.objects.select_for_update().filter(email__iexact=email)
    lost = [
        *to_address.filter(state=DeliveryState.EMAILED, sent_at__gte=timezone.now() - _BOUNCES_COME_WITHIN),
        *to_address.filter(state=DeliveryState.TO_EMAIL),
    ]
    Delivery.objects.filter(pk__in=[each.pk for each in lost]).update(
        state=DeliveryState.TO_PRINT, sent_at=None, last_fault="Bounced"
    )
    _ask_for_another_address(lost, on)
    return lost


@transaction.atomic
def _email_next() -> bool:
    due = Delivery.objects.filter(state=DeliveryState.TO_EMAIL, sent_at=None, next_attempt_at__lte=timezone.now())
    due = due.select_for_update(skip_locked=True).order_by("next_attempt_at", "id")
    first = due.first()
    if not first:
        return False
    together = (
        list(due.filter(envelope=first.envelope, email=first.email)[:_MOST_ATTACHMENTS]) if first.envelope else []
    )
    together = together or [first]
    attempts = first.attempts + 1
    outcome: dict[str, object] = {"state": DeliveryState.EMAILED, "sent_at": timezone.now(), "last_fault": ""}
    try:
        _message(together).send()
    except Exception as fault:
        # Only the kind of fault is kept: a mail server's words can repeat the address.
        outcome = {"last_fault": type(fault).__name__}
        logger.warning("Delivery %s failed: %s", first.pk, outcome["last_fault"])
        if _is_permanent(fault):
            _ask_for_another_address(together, first.send_date)
        if _is_permanent(fault) or attempts > len(MINUTES_BETWEEN_ATTEMPTS):
            outcome["state"] = DeliveryState.TO_PRINT
        else:
            outcome["next_attempt_at"] = timezone.now() + timedelta(minutes=MINUTES_BETWEEN_ATTEMPTS[attempts - 1])
    Delivery.objects.filter(pk__in=[each.pk for each in together]).update(attempts=attempts, **outcome)
    return True


def _is_permanent(fault: Exception) -> bool:
    return isinstance(fault, SMTPRecipientsRefused) and all(code >= 500 for code, _ in fault.recipients.values())


def _ask_for_another_address(failed: Sequence[Delivery], on: date) -> None:
    message = Phrase("E-mail to this customer came back, so it went on paper. Ask for a working address.")
    raise_work_items(
        [Concern(WorkItem.Kind.EMAIL_FAILED, message, id_, id_) for each in failed if (id_ := each.account_id)], on=on
    )


def _message(together: Sequence[Delivery]) -> EmailMessage:
    """The last document speaks for the envelope: it is the latest bill, or the letter that sums them up."""
    documents = [document_of(each) for each in together]
    content, domain = documents[-1].content, settings.DEFAULT_FROM_EMAIL.rpartition("@")[2]
    others = [each.content["full_title"] for each in documents[:-1]]
    message = EmailMessage(
        subject=_header_text(content["full_title"]) + (f" (+{len(others)})" if others else ""),
        body="\n\n".join([content["cover_note"], *(f"+ {title}" for title in others)]),
        from_email=formataddr((_header_text(content["issuer"]["name"]), settings.DEFAULT_FROM_EMAIL)),
        to=[together[0].email],
        # The same identifier on each attempt lets a mail program drop a repeat after a crash.
        headers={"Message-ID": f"<gasbook.{together[0].pk}.{together[0].send_date:%Y%m%d}@{domain}>"},
    )
    for document in documents:
        message.attach(document.file_name, document.pdf, "application/pdf")
    return message


def _header_text(text: str) -> str:
    """On one line. A mail program would take what follows =? for encoded text, which can hold a line break."""
    return " ".join(text.replace("=?", "= ?").split())
