from celery import shared_task

from core.outbox import email_waiting_letters


@shared_task
def send_mail() -> None:
    email_waiting_letters()
