"""A customer who uses the portal, through its pages or its API."""

import re

from django.core import mail
from django.test import Client
from django.urls import reverse

from accounts.add_user import add_user
from accounts.models import Role
from core.business_date import today
from portal.models import Access, OnlineRequest
from tests.support.pages import text_of
from tests.support.utility import PASSWORD

NEW_HOME = {"service_address": "2 rue Exemple", "start_date": "2013-10-01", "use": "domestic", "heating": True}
NEWCOMER = NEW_HOME | {
    "given_name": "Made-up",
    "name": "Newcomer",
    "birth_date": "1990-01-02",
    "last_address": "9 rue Ancienne",
    "phone": "819 555-0130",
    "language": "fr",
}
OWN_BANK = {"institution": "815", "transit": "30001", "number": "123-456-7", "authorized": True}


def signed_up(desk, account, email="customer@example.com", holder=None):
    user = add_user(email=email, name="", role=Role.CUSTOMER, password=PASSWORD)
    Access.objects.create(user=user, holder=holder or account.holders.first(), start_date=today())
    return Customer(user, account)


def last_link():
    return re.search(r"https?://[^/]+(/\S+)", mail.outbox[-1].body)[1]


class Customer:
    def __init__(self, user, account):
        self.user, self.account = user, account

    @property
    def client(self):
        """Signed in afresh, since tests move the clock past any session's end."""
        client = Client()
        client.force_login(self.user)
        return client

    def get(self, name, *arguments):
        return self.client.get(reverse(f"portal:{name}", args=[self.account.pk, *arguments]))

    def reads(self, name="account", *arguments):
        response = self.get(name, *arguments)
        assert response.status_code == 200
        return text_of(response)

    def api(self, name="detail", *arguments):
        return self.client.get(reverse(f"portal-api:accounts-{name}", args=[self.account.pk, *arguments])).json()

    def send(self, action, **fields):
        return self.client.post(reverse(f"portal-api:{action}", args=[self.account.pk]), fields, "application/json")

    def do(self, action, **fields):
        response = self.send(action, **fields)
        assert response.status_code == 200, response.json()
        self.account.refresh_from_db()
        return OnlineRequest.objects.get(pk=response.json()["id"])

    def refused(self, action, **fields):
        response = self.send(action, **fields)
        assert response.status_code in (400, 422), response.json()
        error = response.json()["error"]
        return f"{error['message']} {error['fields']}".replace("\xa0", " ")

    def foresees(self, action, **fields):
        sections = self.send(action, dry_run=True, **fields).json()["consequences"]
        return " ".join(f"{each['title']}. {each['text']}" for each in sections).replace("\xa0", " ")

    def status(self, asked):
        (found,) = (each for each in self.api("requests")["results"] if each["id"] == asked.pk)
        return found["status"], found["explanation"].replace("\xa0", " ")
