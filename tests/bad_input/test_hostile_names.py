"""A name that looks like markup, a formula or a header stays text wherever it is written."""

import csv
import email
import email.policy
import io

import pytest
from django.core import mail
from django.core.management import call_command
from django.urls import reverse
from lxml import etree

from accounts.models import Account, Customer
from billing.bank_files.standard_005 import read_file
from billing.debits.files import download
from core.outbox import email_waiting_documents
from core.spreadsheets import csv_lines
from tests.support import utility as made_up
from tests.support.desk import BANK, MANDATE
from tests.support.portal_routes import page_addresses
from tests.support.routes import ACTIONS, ROUTES
from tests.support.utility import bill_text, letter_text
from tests.support.world import make_world

NAME = "=1+1;@A1,\"<i>&lt;' #panic() $x$ {0} %s ]]> Bcc: a@example.com"
TYPED = NAME.replace(" Bcc", "\u202e\x07\r\nBcc")
COMPANY = {"address": NAME, "phone": "819 555-0100", "emergency_phone": "819 555-0199"}


def test_in_pages(desk, client, monkeypatch):
    for column in ("name", "service_address"):
        monkeypatch.setitem(made_up.HOME, column, NAME)
    do = desk.do
    texts = {"name", "reason", "text", "details", "description", "authority", "work", "mailing_address"}

    def with_hostile_texts(action, *args, **fields):
        # A posted value's name is chosen from a list.
        return do(action, *args, **fields | dict.fromkeys(texts & {*fields} if action != "post_value" else (), TYPED))

    monkeypatch.setattr(desk, "do", with_hostile_texts)
    world = make_world(desk)
    # Actions share one template, so one for each kind of record stands for the rest.
    alike = {name for names in ACTIONS.values() for name in list(names)[1:]}
    staff_pages = [route.address(name, world) for name, route in ROUTES.items() if route.is_page and name not in alike]
    pages = {
        desk.admin: staff_pages,
        world["access"].user: page_addresses(world["account"], world),
    }
    shown = {}
    for user, addresses in pages.items():
        client.force_login(user)
        shown |= {address: client.get(address).content.decode() for address in addresses}
    assert [address for address, page in shown.items() if "<i>" in page or "\u202e" in page] == []
    assert "&quot;&lt;i&gt;&amp;lt;" in shown[world["account"].get_absolute_url()]


def test_in_documents_mail_and_files(desk, client):
    # A mail program would decode the last word into a line break and a header.
    sender = f"{NAME} =?utf-8?q?=0D=0AX:_y?="
    desk.utility.load("company", COMPANY | {"name": sender, "gst_number": "1", "qst_number": "2"})
    account = desk.utility.open(name=TYPED.replace("\u202e\x07", ""), service_address=NAME, start_date="2013-08-15")
    Customer.objects.update(email="customer@example.com")
    Account.objects.update(paperless=True)
    desk.do("set_bank_settings", **BANK)
    desk.do("set_up_debit", account, **MANDATE, payor=TYPED)
    desk.night("2013-09-20")
    desk.on("2013-10-04")

    assert NAME.replace(" ", "") in bill_text(account.bills.get()).replace(" ", "")
    assert NAME.replace(" ", "") in letter_text(account.letters.first()).replace(" ", "")

    email_waiting_documents()
    assert not account.deliveries.exclude(last_fault="").exists()
    sent = email.message_from_bytes(mail.outbox[-1].message().as_bytes(), policy=email.policy.default)
    assert {*sent} == {"Content-Type", "MIME-Version", "Subject", "From", "To", "Date", "Message-ID"}
    assert [each.addr_spec for each in sent["From"].addresses] == ["gasbook@localhost"]
    assert sent["From"].addresses[0].display_name.startswith(NAME)

    debits = download(desk.do("make_debit_file"))
    assert [len(line) for line in debits.splitlines()] == [1464] * 3
    assert read_file(debits).segments[0][2].payor == NAME[:30].upper().strip()

    feed = io.StringIO()
    call_command("export", "greenbutton", account=account.number, stdout=feed)
    assert NAME in [title.text for title in etree.fromstring(feed.getvalue().encode()).iter("{*}title")]

    client.force_login(desk.admin)
    exported = b"".join(client.get(reverse("accounts"), {"export": ""}).streaming_content).decode()
    assert "'" + NAME.replace(";@", ";'@") in list(csv.reader(io.StringIO(exported)))[1]


@pytest.mark.parametrize("separator", ",;\t")
@pytest.mark.parametrize("text", ["=A1", " +A1", "\xa0-A1", "\t@A1", "a;=A1", "a\n=A1", "a\t=A1", 'a;"=A1"', "a,=A1"])
def test_no_cell_is_a_formula_at_the_separator_that_the_file_uses_or_that_french_expects(text, separator):
    written = "".join(csv_lines(["a", "b"], [["x", text]]))
    cells = [cell for row in csv.reader(io.StringIO(written), delimiter=separator) for cell in row]
    assert [cell for cell in cells if cell.strip().startswith(tuple("=+-@"))] == []
