"""Celery tasks. They carry ids only: what is left to do is in PostgreSQL, so a lost task loses nothing."""

from datetime import timedelta

from celery import current_app, shared_task
from django.db import transaction
from django.db.models import Q
from django.utils import timezone
from kombu.exceptions import OperationalError as BrokerError
from redis import RedisError

from core.business_date import today, tonight
from core.tasks import daily_task
from jobs.close.lifecycle import advance, begin_scheduled_close, command_is_closing, unfinished_close
from jobs.close.run_chunk import run_chunk
from jobs.models import Close
from pipelines.gas_days.advance import advance_gas_days
from pipelines.models import Pipeline

_REQUEUE_AFTER = timedelta(minutes=2)


@shared_task(acks_late=True, reject_on_worker_lost=True)
def close_chunk(chunk_id: int) -> None:
    if chunk := run_chunk(chunk_id):
        queue_chunks(advance(chunk.close_id))


@daily_task
def close_tonight() -> None:
    day = tonight()
    with transaction.atomic():
        must_wait = command_is_closing()
        if not must_wait and (close := begin_scheduled_close(day)):
            queue_chunks(close, lost_after=_REQUEUE_AFTER)
            must_wait = close.date != day
    if must_wait:
        # A replay, or an earlier close, must finish first.
        close_tonight.apply_async(countdown=60)


@shared_task
def resume_work() -> None:
    if close := unfinished_close():
        queue_chunks(advance(close.pk), lost_after=_REQUEUE_AFTER)


@shared_task
def run_gas_days() -> None:
    for pipeline in Pipeline.objects.exclude(scheduled_from=None):
        advance_gas_days(pipeline, at=timezone.now(), on=today())


def queue_chunks(close: Close, *, lost_after: timedelta | None = None) -> None:
    """Queues the chunks that never were, and those still unfinished `lost_after` they were."""
    wanted = Q(queued_at=None)
    if lost_after is not None:
        wanted |= Q(queued_at__lte=timezone.now() - lost_after)
    with transaction.atomic():
        waiting = close.chunks.filter(wanted, finished_at=None).select_for_update(skip_locked=True).order_by("id")
        ids = list(waiting.values_list("id", flat=True))
        close.chunks.filter(pk__in=ids).update(queued_at=timezone.now())

        def send() -> None:
            for chunk_id in ids:
                close_chunk.delay(chunk_id)

        # With the broker down, the chunks wait in PostgreSQL to be queued again.
        transaction.on_commit(send, robust=True)


def workers_are_up() -> bool:
    try:
        with current_app.connection_for_write() as broker:
            broker.ensure_connection(max_retries=0)
            # Every worker subscribes to a pattern. With none at all, there is no need to wait out the ping.
            if not broker.default_channel.client.pubsub_numpat():  # type: ignore[attr-defined]
                return False
            return bool(current_app.control.ping(timeout=1, limit=1, connection=broker))
    except (BrokerError, RedisError, OSError):
        return False
