import email
import email.policy
import io
from smtplib import SMTPRecipientsRefused

import pytest
from django.core.mail import EmailMessage
from django.db import IntegrityError, transaction
from pypdf import PdfReader

from accounts.models import Company
from core.documents import letter_pdf
from core.models import Delivery, Letter
from core.outbox import email_waiting_documents
from core.printing import batch_pdf
from tests.support.utility import letter_text


@pytest.fixture
def by_email(desk, sitting, point):
    desk.do("edit_customer", sitting.account.customers()[0], email="made-up@example.com", language="fr")
    desk.do("edit_account", sitting.account, paperless=True)
    desk.do("send_reading_card", point.installations.get())
    return Delivery.objects.get()


def failing(monkeypatch, fault):
    def send(message):
        raise fault

    monkeypatch.setattr(EmailMessage, "send", send)


def test_a_letter_is_emailed_once_in_the_customers_language(by_email, mailoutbox):
    email_waiting_documents()
    email_waiting_documents()
    (sent,) = mailoutbox
    assert (sent.to, sent.subject) == (["made-up@example.com"], "Carte de relevé de compteur")
    assert sent.attachments[0].content == letter_pdf(Letter.objects.get())


def test_without_a_mail_server_it_goes_to_a_folder(by_email, settings, tmp_path):
    settings.EMAIL_BACKEND, settings.GASBOOK_HOME = "core.mail_folder.EmailBackend", tmp_path
    email_waiting_documents()
    (file,) = (tmp_path / "mail").glob("*.eml")
    message = email.message_from_bytes(file.read_bytes(), policy=email.policy.default)
    assert next(message.iter_attachments()).get_content().startswith(b"%PDF")


def test_a_failed_email_is_tried_again_later(desk, by_email, mailoutbox, monkeypatch):
    with monkeypatch.context() as patch:
        failing(patch, ConnectionRefusedError())
        email_waiting_documents()
    email_waiting_documents()
    assert mailoutbox == []
    desk.on("2013-09-21")
    email_waiting_documents()
    assert (len(mailoutbox), Delivery.objects.get().attempts) == (1, 2)


@pytest.mark.parametrize(("fault", "attempts"), [(TimeoutError(), 6), (SMTPRecipientsRefused({"a": (550, b"No")}), 1)])
def test_email_that_keeps_failing_goes_on_paper(desk, by_email, monkeypatch, fault, attempts):
    failing(monkeypatch, fault)
    for day_of_month in range(21, 29):
        desk.on(f"2013-09-{day_of_month}")
        email_waiting_documents()
    assert Delivery.objects.values_list("state", "attempts").get() == ("to_print", attempts)


def test_a_print_batch_takes_each_waiting_letter_once(desk, sitting, point):
    card = desk.do("send_reading_card", point.installations.get())
    desk.do("resend_letter", card, by="print")
    assert len(PdfReader(io.BytesIO(batch_pdf(desk.do("make_print_batch")))).pages) == 2
    assert "Nothing is waiting" in desk.refused("make_print_batch")


def test_a_letter_is_frozen_and_its_pdf_stored(desk, sitting, point):
    card = desk.do("send_reading_card", point.installations.get())
    Company.objects.update(name="Renamed")
    assert "Renamed" not in letter_text(card)
    with pytest.raises(IntegrityError, match="frozen"), transaction.atomic():
        Letter.objects.update(pdf=b"other")


def test_what_a_person_typed_stays_text(desk, point):
    typed = '#panic("x") {reason} <b>\nBcc: x@example.com'
    request = desk.request(point)
    desk.do("decline_request", request, reason=typed)
    assert " ".join(typed.split()) in letter_text(request.account.letters.get())
