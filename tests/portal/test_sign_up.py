from datetime import timedelta

import pytest
from django.core import mail
from django.test import Client
from django.urls import reverse

from accounts.models import User
from accounts.sign_up_codes import as_printed
from tests.support.desk import APPLICANT
from tests.support.pages import text_of
from tests.support.portal import Customer, last_link, signed_up
from tests.support.utility import PASSWORD, bill_text, letter_text

PARTNER = {name: APPLICANT[name] for name in ("given_name", "birth_date", "phone", "language")} | {"name": "Partner"}


def fresh():
    client = Client()
    client.cookies["django_language"] = "en"
    return client


@pytest.fixture
def client():
    return fresh()


def code_of(account):
    account.refresh_from_db()
    return as_printed(account.sign_up_code)


def ask(client, account, email="me@example.com", **typed):
    given = {"number": account.number, "code": code_of(account), "email": email}
    return client.post(reverse("portal:sign_up"), given | typed)


def test_the_code_is_on_the_bill_and_the_confirmation_and_differs_by_account(desk, sitting, point):
    newcomer = desk.move_in(point).account
    assert code_of(sitting.account) in bill_text(sitting.bills.last())
    assert code_of(newcomer) in letter_text(newcomer.letters.get(key__startswith="confirmation"))
    assert code_of(newcomer) != code_of(sitting.account)


def test_nothing_opens_until_the_address_is_confirmed(client, sitting):
    account = sitting.account
    typed_badly = code_of(account).lower().replace("0", "o").replace("-", " ")
    assert "We have written to Me@example.com" in text_of(ask(client, account, "Me@example.com", code=typed_badly))
    link = last_link()
    assert client.get(link).status_code == 200
    assert "too short" in text_of(client.post(link, {"password": "short"}))
    assert not User.objects.filter(role="customer").exists()

    assert "Account 1001" in text_of(client.post(link, {"password": PASSWORD}, follow=True))
    assert account.customers()[0].email == User.objects.get(role="customer").email == "me@example.com"
    assert account.deliveries.get(letter__key__startswith="access").state == "to_print"
    assert Client().post(link, {"password": PASSWORD}).status_code == 410
    assert "already has its sign-in" in text_of(ask(fresh(), account, "someone@example.com"))


def test_a_wrong_code_and_an_unknown_account_get_the_same_answer(client, sitting):
    wrong, unknown = ask(client, sitting.account, code="0000"), ask(client, sitting.account, number="999", code="0000")
    assert "do not go together" in text_of(wrong)
    assert (text_of(wrong), wrong.status_code) == (text_of(unknown), unknown.status_code)
    assert "do not go together" in text_of(ask(client, sitting.account, number="999", code="--"))
    assert mail.outbox == []


@pytest.mark.parametrize("number", ["1001", "999"])
def test_guessing_at_one_account_is_stopped_wherever_it_comes_from(sitting, number):
    tries = [ask(Client(REMOTE_ADDR=f"192.0.2.{n}"), sitting.account, number=number, code="0") for n in range(11)]
    assert [each.status_code for each in tries] == [200] * 10 + [429]
    assert ask(Client(), sitting.account, number=number).status_code == 429


def test_guessing_across_accounts_is_stopped(client, sitting):
    assert [ask(client, sitting.account, number=str(n)).status_code for n in range(31)] == [200] * 30 + [429]


def test_a_link_dies_after_a_day_or_with_its_code(client, desk, sitting):
    ask(client, sitting.account)
    desk.clock.shift(timedelta(hours=25))
    assert client.get(last_link()).status_code == 410
    ask(client, sitting.account)
    link, old = last_link(), code_of(sitting.account)
    letter = desk.do("send_sign_up_code", sitting.account, renew=True)
    assert client.get(link).status_code == 410
    assert old != code_of(sitting.account) in letter_text(letter)


def test_one_sign_in_holds_several_accounts(customer, utility, client):
    second = utility.open(account="1002", meter="M2", service_address="2 rue Exemple")
    ask(client, second, customer.user.email)
    client.post(last_link(), {"password": "another-made-up-password"})
    # The link alone neither signs anybody in nor changes the password.
    assert "_auth_user_id" not in client.session
    assert User.objects.get(role="customer").check_password(PASSWORD)
    listed = text_of(customer.client.get("/portal/"))
    assert ("Account 1001" in listed, "Account 1002" in listed) == (True, True)


def test_a_staff_address_cannot_sign_up_and_the_page_does_not_say_so(client, sitting, admin):
    assert "We have written to" in text_of(ask(client, sitting.account, admin.email))
    assert last_link() == "/portal/"


def test_joint_customers_each_have_their_own_and_one_who_leaves_loses_it(client, desk, sitting):
    account = sitting.account
    desk.do("add_customer", account, **PARTNER)
    first, second = account.holders.all()
    assert "Which of these customers are you?" in text_of(ask(client, account))
    for holder, email in ((second, "partner@example.com"), (first, "me@example.com")):
        ask(fresh(), account, email, holder=holder.pk)
        fresh().post(last_link(), {"password": PASSWORD})
    partner = Customer(User.objects.get(email="partner@example.com"), account)
    assert "Made-up Partner" in partner.reads("profile")

    known = code_of(account)
    desk.do("remove_customer", second)
    assert partner.get("account").status_code == 404
    assert code_of(account) != known
    assert Customer(User.objects.get(email="me@example.com"), account).get("account").status_code == 200


def test_staff_end_an_access_and_its_code_with_it(desk, customer):
    known = code_of(customer.account)
    desk.do("end_online_access", customer.user.accesses.get(), reason="Stolen mail")
    assert (customer.get("account").status_code, code_of(customer.account) == known) == (404, False)


def test_a_forgotten_password_stays_in_the_portal_and_in_french(customer):
    client = Client()
    sent = client.post("/auth/password/reset/", {"email": customer.user.email, "next": "/portal/password-link-sent/"})
    assert (sent.url, "Quelqu’un a demandé" in mail.outbox[-1].body) == ("/portal/password-link-sent/", True)
    form = client.get(last_link(), follow=True)
    assert "Odeur de gaz" in text_of(form)
    typed = {"password1": "a-new-made-up-one", "password2": "a-new-made-up-one", "next": "/portal/sign-in/"}
    assert client.post(form.request["PATH_INFO"], typed).url == "/portal/sign-in/"
    signed_in = client.post("/portal/sign-in/", {"login": customer.user.email, "password": "a-new-made-up-one"})
    assert signed_in.url == "/portal/"


def test_a_new_e_mail_address_needs_the_password_and_its_own_link(desk, customer, utility):
    client, page = customer.client, reverse("portal:change_email")
    assert "not your password" in text_of(client.post(page, {"email": "new@example.com", "password": "wrong"}))
    client.post(page, {"email": "New@example.com", "password": PASSWORD})
    link = last_link()
    other = signed_up(desk, utility.open(account="1002", meter="M2"), "other@example.com")
    assert other.client.post(link).status_code == 410
    assert customer.account.customers()[0].email == ""

    client.post(link)
    customer.user.refresh_from_db()
    assert customer.user.email == customer.account.customers()[0].email == "new@example.com"
    assert (mail.outbox[-1].to, client.post(link).status_code) == (["customer@example.com"], 410)
