"""A close through a real worker and broker."""

import time
from contextlib import ExitStack
from datetime import timedelta

import pytest
import redis
from django.conf import settings
from django.db import connection
from django.utils import timezone

from billing.models import Bill
from config import processes
from core.business_date import tonight
from jobs import tasks
from jobs.close.lifecycle import begin_close
from jobs.models import Chunk, Close
from tests.support.servers import database_url
from tests.support.utility import Utility, day

pytestmark = pytest.mark.django_db(transaction=True)


def eventually(condition):
    deadline = time.monotonic() + 90
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.1)


@pytest.fixture
def start_worker(monkeypatch, settings):
    settings.GASBOOK_CHUNK_SIZE = 4
    monkeypatch.setenv("DATABASE_URL", database_url(connection.settings_dict["NAME"]))
    with ExitStack() as stack:

        def start():
            stack.enter_context(processes.children(processes.worker_arguments(2)))
            eventually(tasks.workers_are_up)

        yield start


def test_the_workers_do_the_close(start_worker, monkeypatch, without_collections):
    utility = Utility()
    utility.open_many(10)
    start_worker()
    monkeypatch.setattr("jobs.close.close_days.run_chunk", lambda chunk_id: pytest.fail("run by the command itself"))
    utility.close("2013-09-30")
    assert (Bill.objects.count(), Chunk.objects.count(), utility.faults()) == (20, 6, {})


def test_an_emptied_redis_loses_nothing(start_worker):
    utility = Utility()
    utility.open_many(10)
    tasks.queue_chunks(begin_close(day("2013-08-20"), replay=True))
    broker = redis.Redis.from_url(settings.REDIS_URL)
    assert broker.delete(f"{settings.REDIS_PREFIX}:celery") == 1
    Chunk.objects.update(queued_at=timezone.now() - timedelta(hours=1))

    start_worker()
    tasks.resume_work.delay()
    eventually(lambda: Close.objects.get().finished_at)
    assert Bill.objects.count() == 10


def test_the_nightly_task_closes_tonight(start_worker):
    Utility().open(start_date=str(tonight() - timedelta(days=28)), cycle_day=(tonight() - timedelta(days=12)).day)
    start_worker()
    tasks.close_tonight.delay()
    eventually(lambda: Close.objects.exclude(finished_at=None).exists())
    assert (Close.objects.get().replay, Bill.objects.get().bill_date) == (False, tonight())
