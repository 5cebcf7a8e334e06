import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.db import connection
from django.test import Client
from django.urls import reverse

from accounts.models import Note
from tests.support.desk import SIN


def opened(client, address):
    page = client.get(address).context
    typed = {name: value for name, value in page["form"].initial.items() if value not in (None, False)}
    return typed | {"submission": page["submission"], "version": page["version"]}


@pytest.mark.parametrize("text", [f"She gave {SIN}.", SIN.replace(" ", "-"), f"Son NAS est le {SIN.replace(' ', '')}"])
def test_a_note_cannot_hold_a_social_insurance_number(desk, sitting, text):
    assert "social insurance number" in desk.refused("log_call", sitting.account, text=text)


@pytest.mark.parametrize("text", ["Call 819 555 0100", "Cheque 046454286", "046 454 287", f"Card 4 {SIN}", f"{SIN} 12"])
def test_a_note_can_hold_other_numbers(desk, sitting, text):
    assert desk.do("log_call", sitting.account, text=text).text == text


def test_bad_input_keeps_what_was_typed_and_says_how_to_fix_it(sitting, as_rep):
    address = reverse("edit_customer", args=[sitting.account.customers()[0].pk])
    page = as_rep.post(address, opened(as_rep, address) | {"name": "Typed <Name>", "phone": "555"}).text
    assert ('value="Typed &lt;Name&gt;"' in page, "Enter all ten digits" in page) == (True, True)


def test_two_reps_editing_one_record_do_not_overwrite_each_other(sitting, as_rep):
    customer = sitting.account.customers()[0]
    address = reverse("edit_customer", args=[customer.pk])
    first, second = opened(as_rep, address), opened(as_rep, address)
    as_rep.post(address, first | {"phone": "819 555-0131"})
    refused = as_rep.post(address, second | {"fax": "819 555-0132"})

    customer.refresh_from_db()
    assert (customer.phone, customer.fax) == ("819 555-0131", "")
    assert all(said in refused.text for said in ("Someone else changed", "819 555-0131", 'value="819 555-0132"'))


def test_a_barred_action_says_why_and_offers_no_form(sitting, as_admin):
    page = as_admin.get(reverse("require_deposit", args=[sitting.account_id])).text
    assert ("No ground for a deposit applies" in page, "article 8.1.1.2" in page, 'name="amount"' in page) == (
        True,
        True,
        False,
    )


@pytest.mark.django_db(transaction=True)
@pytest.mark.parametrize(("same_form", "notes"), [(False, 2), (True, 1)])
def test_a_double_click_does_nothing_twice(utility, rep, same_form, notes):
    """Two forms make two notes, which shows that the test can see a repeat."""
    address, clients, together = (
        reverse("log_call", args=[utility.open().pk]),
        [Client(), Client()],
        threading.Barrier(2),
    )
    for client in clients:
        client.force_login(rep)
    forms = [opened(client, address) | {"text": "Called"} for client in clients]

    def click(position):
        together.wait()
        try:
            return clients[position].post(address, forms[0 if same_form else position]).status_code
        finally:
            connection.close()

    with ThreadPoolExecutor(2) as pool:
        assert list(pool.map(click, range(2))) == [302, 302]
    assert Note.objects.count() == notes
