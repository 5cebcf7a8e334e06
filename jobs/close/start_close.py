"""Starts today's close on the workers, for someone who will watch it rather than wait."""

from datetime import date, timedelta

from django.db import transaction

from jobs.close.lifecycle import begin_close, command_is_closing
from jobs.models import Close
from jobs.tasks import queue_chunks
from tariffs.phrases import Phrase, Refusal


@transaction.atomic
def start_close(*, today: date, by_id: int) -> Close:
    if command_is_closing():
        raise Refusal(Phrase("A close is running from the command line. Try again when it has ended."))
    close = begin_close(today, replay=False, again=True, by_id=by_id) or Close.objects.filter(date=today).first()
    if not close:
        raise Refusal(Phrase("There is nothing to close yet: no account has started."))
    queue_chunks(close, lost_after=timedelta(seconds=10))
    return close
