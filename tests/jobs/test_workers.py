"""A close through a real worker and broker."""

import time
from contextlib import ExitStack
from datetime import timedelta

import pytest
from django.db import connection

from billing.models import Bill
from config import processes
from core.business_date import tonight
from jobs import tasks
from jobs.models import Chunk, Close
from tests.support.servers import database_url
from tests.support.utility import Utility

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


def test_the_nightly_task_closes_tonight(start_worker):
    Utility().open(start_date=str(tonight() - timedelta(days=28)), cycle_day=(tonight() - timedelta(days=12)).day)
    start_worker()
    tasks.close_tonight.delay()
    eventually(lambda: Close.objects.exclude(finished_at=None).exists())
    assert (Close.objects.get().replay, Bill.objects.get().bill_date) == (False, tonight())
