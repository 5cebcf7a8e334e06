from celery import shared_task

from core.business_date import today
from core.models import PrintBatch
from core.outbox import email_waiting_documents
from core.printing import batch_pdf, make_print_batch
from core.queries import business_calendar
from tariffs.phrases import Refusal


@shared_task
def send_mail() -> None:
    email_waiting_documents()


@shared_task
def print_todays_mail() -> None:
    on = today()
    while business_calendar().is_business_day(on):
        try:
            draw_print_batch.delay(make_print_batch(on=on, by_id=None).pk)
        except Refusal:
            return


@shared_task
def draw_print_batch(batch_id: int) -> None:
    batch_pdf(PrintBatch.objects.get(pk=batch_id))
