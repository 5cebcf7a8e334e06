"""Gets documents out by e-mail, with retries, and puts them on paper when e-mail fails."""

import logging
from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress
from datetime import date, timedelta
from email.utils import formataddr
from smtplib import SMTPRecipientsRefused, SMTPServerDisconnected

from django.conf import settings
from django.core.mail import EmailMessage, get_connection
from django.core.mail.backends.base import BaseEmailBackend
from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from core.documents import document_of
from core.locks import try_lock_until_commit
from core.models import Delivery, DeliveryState, WorkItem
from core.work import Concern, raise_work_items
from tariffs.phrases import Phrase

logger = logging.getLogger(__name__)

MINUTES_BETWEEN_ATTEMPTS = (1, 5, 30, 120, 720)
_MOST_ATTACHMENTS = 50
# Enough to see past what other workers have in hand.
_LOOKED_AT = 200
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
    """Returns whether to go on. A server that is down or silent must not keep a worker from its other tasks."""
    if not (together := _take_envelope()):
        return False
    server = get_connection()
    try:
        server.open()
    except OSError as fault:
        _put_off_all(fault)
        return False
    else:
        return _send(together, server)
    finally:
        with suppress(OSError):
            server.close()


def _due() -> QuerySet[Delivery]:
    return Delivery.objects.filter(state=DeliveryState.TO_EMAIL, sent_at=None, next_attempt_at__lte=timezone.now())


def _take_envelope() -> list[Delivery]:
    """The envelope is locked before its rows, or two workers could each take a part of it."""
    oldest = _due().order_by("next_attempt_at", "id").values_list("id", "envelope", "email")
    for pk, envelope, email in oldest[:_LOOKED_AT]:
        if try_lock_until_commit(f"mail:{envelope or pk}"):
            inside = _due().filter(envelope=envelope, email=email) if envelope else _due().filter(pk=pk)
            if together := list(inside.select_for_update(skip_locked=True).order_by("id")[:_MOST_ATTACHMENTS]):
                return together
    return []


def _send(together: Sequence[Delivery], server: BaseEmailBackend) -> bool:
    first = together[0]
    deliveries = Delivery.objects.filter(pk__in=[each.pk for each in together])
    try:
        _message(together, server).send()
    except Exception as fault:
        logger.warning("Delivery %s failed: %s", first.pk, type(fault).__name__)
        _record_failure(deliveries, first.attempts + 1, fault)
        if _is_permanent(fault):
            _ask_for_another_address(together, first.send_date)
        return not isinstance(fault, SMTPServerDisconnected)
    deliveries.update(attempts=first.attempts + 1, state=DeliveryState.EMAILED, sent_at=timezone.now(), last_fault="")
    return True


def _put_off_all(fault: Exception) -> None:
    """One failure to connect counts as a try for all that is due."""
    logger.warning("The mail server cannot be reached: %s", type(fault).__name__)
    by_attempts = defaultdict(list)
    for pk, attempts in _due().select_for_update(skip_locked=True).values_list("id", "attempts"):
        by_attempts[attempts].append(pk)
    for attempts, ids in by_attempts.items():
        _record_failure(Delivery.objects.filter(pk__in=ids), attempts + 1, fault)


def _record_failure(deliveries: QuerySet[Delivery], attempts: int, fault: Exception) -> None:
    outcome: dict[str, object] = {"state": DeliveryState.TO_PRINT}
    if attempts <= len(MINUTES_BETWEEN_ATTEMPTS) and not _is_permanent(fault):
        outcome = {"next_attempt_at": timezone.now() + timedelta(minutes=MINUTES_BETWEEN_ATTEMPTS[attempts - 1])}
    # Only the kind of fault is kept: a mail server's words can repeat the address.
    deliveries.update(attempts=attempts, last_fault=type(fault).__name__, **outcome)


def _is_permanent(fault: Exception) -> bool:
    return isinstance(fault, SMTPRecipientsRefused) and all(code >= 500 for code, _ in fault.recipients.values())


def _ask_for_another_address(failed: Sequence[Delivery], on: date) -> None:
    message = Phrase("E-mail to this customer came back, so it went on paper. Ask for a working address.")
    raise_work_items(
        [Concern(WorkItem.Kind.EMAIL_FAILED, message, id_, id_) for each in failed if (id_ := each.account_id)], on=on
    )


def _message(together: Sequence[Delivery], server: BaseEmailBackend) -> EmailMessage:
    """The last document speaks for the envelope: it is the latest bill, or the letter that sums them up."""
    documents = [document_of(each) for each in together]
    content, domain = documents[-1].content, settings.DEFAULT_FROM_EMAIL.rpartition("@")[2]
    others = [each.content["full_title"] for each in documents[:-1]]
    message = EmailMessage(
        subject=_header_text(content["full_title"]) + (f" (+{len(others)})" if others else ""),
        body="\n\n".join([content["cover_note"], *(f"+ {title}" for title in others)]),
        from_email=formataddr((_header_text(content["issuer"]["name"]), settings.DEFAULT_FROM_EMAIL)),
        to=[together[0].email],
        connection=server,
        # The same identifier on each attempt lets a mail program drop a repeat after a crash.
        headers={"Message-ID": f"<gasbook.{together[0].pk}.{together[0].send_date:%Y%m%d}@{domain}>"},
    )
    for document in documents:
        message.attach(document.file_name, document.pdf(), "application/pdf")
    return message


def _header_text(text: str) -> str:
    """On one line. A mail program would take what follows =? for encoded text, which can hold a line break."""
    return " ".join(text.replace("=?", "= ?").split())
