"""Faults that come at a moment too narrow, or take too long to mend, for the harness in benchmarks/faults."""

import socket
from datetime import timedelta

import pytest
from django.core.mail import EmailMessage
from django.db import OperationalError
from kombu.exceptions import OperationalError as BrokerError

from billing.models import Bill
from core import outbox, tasks
from core.models import Delivery, PrintBatch
from jobs.close.lifecycle import begin_close
from jobs.models import Close
from jobs.tasks import close_chunk, close_tonight, resume_work
from tests.support.utility import day


@pytest.fixture
def bills_to_send(desk):
    desk.utility.open_many(3, start_date="2013-09-15")
    desk.night("2013-10-18")
    desk.on("2013-10-21")


def test_the_command_finishes_the_close_itself_when_its_workers_vanish(utility, monkeypatch):
    utility.open()
    answers, lost = iter([True]), []
    monkeypatch.setattr("jobs.close.close_days.workers_are_up", lambda: next(answers, False))
    monkeypatch.setattr("jobs.close.close_days._PATIENCE", timedelta(0))
    monkeypatch.setattr("jobs.close.close_days.queue_chunks", lambda close, **options: lost.append(close))
    utility.close("2013-08-20")
    assert (bool(lost), Bill.objects.count()) == (True, 1)


def test_a_lost_chunk_is_queued_again_after_two_minutes(desk, monkeypatch, django_capture_on_commit_callbacks):
    desk.utility.open()
    begin_close(day("2013-08-20"), replay=True)
    sent, counts = [], []
    monkeypatch.setattr(close_chunk, "delay", sent.append)
    for _minute in range(3):
        with django_capture_on_commit_callbacks(execute=True):
            resume_work()
        counts.append(len(sent))
        desk.clock.shift(timedelta(minutes=1, seconds=1))
    assert counts == [1, 1, 2]


def test_the_nightly_close_tries_again_if_postgresql_is_down_at_its_hour(desk, monkeypatch):
    desk.utility.open(start_date="2013-09-15")
    faults = [OperationalError(), OperationalError()]

    def command_is_closing():
        if faults:
            raise faults.pop()

    monkeypatch.setattr("jobs.tasks.command_is_closing", command_is_closing)
    monkeypatch.setattr(close_chunk, "delay", lambda chunk_id: None)
    close_tonight.apply()
    assert str(Close.objects.get().date) == "2013-09-20"


def test_a_broker_that_is_down_holds_back_no_print_batch(bills_to_send, monkeypatch):
    def refuse(batch_id):
        raise BrokerError

    monkeypatch.setattr("core.printing.DOCUMENTS_IN_A_BATCH", 1)
    monkeypatch.setattr(tasks.draw_print_batch, "delay", refuse)
    tasks.print_todays_mail.apply()
    assert PrintBatch.objects.count() > 1
    assert not Delivery.objects.filter(sent_at=None).exists()


def test_a_silent_mail_server_is_waited_for_once_a_round_and_then_all_goes_on_paper(desk, bills_to_send, settings):
    Delivery.objects.update(state="to_email", email="made-up@example.com")
    with socket.create_server(("127.0.0.1", 0)) as silent:
        settings.EMAIL_BACKEND, settings.EMAIL_TIMEOUT = "django.core.mail.backends.smtp.EmailBackend", 0.05
        settings.EMAIL_HOST, settings.EMAIL_PORT = silent.getsockname()
        outbox.email_waiting_documents()
        silent.setblocking(False)
        silent.accept()[0].close()
        with pytest.raises(BlockingIOError):
            silent.accept()
        assert set(Delivery.objects.values_list("state", "attempts")) == {("to_email", 1)}
        for day_of_month in range(22, 28):
            desk.on(f"2013-10-{day_of_month}")
            outbox.email_waiting_documents()
    assert set(Delivery.objects.values_list("state", "attempts")) == {("to_print", 6)}


def test_a_message_sent_again_keeps_its_identifier(desk, bills_to_send, monkeypatch):
    Delivery.objects.update(state="to_email", email="made-up@example.com", envelope="one")
    Delivery.objects.filter(pk=Delivery.objects.latest("pk").pk).update(next_attempt_at="2013-10-19T00:00Z")
    identifiers = []

    def send(message):
        identifiers.append(message.extra_headers["Message-ID"])
        raise TimeoutError

    monkeypatch.setattr(EmailMessage, "send", send)
    for today in ("2013-10-21", "2013-10-22"):
        desk.on(today)
        outbox.email_waiting_documents()
    first, second = identifiers
    assert first == second
