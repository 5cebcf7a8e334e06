from contextlib import suppress

from celery import shared_task
from django.db import InterfaceError, OperationalError

from core.business_date import today
from core.models import PrintBatch
from core.outbox import email_waiting_documents
from core.printing import batch_pdf, make_print_batch
from core.queries import business_calendar
from tariffs.phrases import Refusal

# For a task that beat will not send again until tomorrow. It outlasts its process, and hours without PostgreSQL.
daily_task = shared_task(
    acks_late=True,
    reject_on_worker_lost=True,
    autoretry_for=(OperationalError, InterfaceError),
    retry_backoff=True,
    retry_backoff_max=60,
    retry_jitter=False,
    max_retries=480,
)


@shared_task
def send_mail() -> None:
    email_waiting_documents()


@daily_task
def print_todays_mail() -> None:
    on, batch_ids = today(), []
    with suppress(Refusal):
        while business_calendar().is_business_day(on):
            batch_ids.append(make_print_batch(on=on, by_id=None).pk)
    # Last, so that a broker that is down holds back no batch. One that is not drawn here is drawn when it is opened.
    for batch_id in batch_ids:
        draw_print_batch.delay(batch_id)


@shared_task
def draw_print_batch(batch_id: int) -> None:
    batch_pdf(PrintBatch.objects.get(pk=batch_id))
