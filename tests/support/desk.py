"""Works the service desk through the API, as an admin, on a clock that the test moves."""

import uuid
from datetime import UTC, datetime, time, timedelta

from django.apps import apps
from django.test import Client
from django.urls import reverse
from rest_framework.test import APIClient

from core.business_date import today
from core.models import Submission
from tariffs.pipelines.gas_day import CENTRAL
from tests.support.pages import text_of
from tests.support.utility import day

# Passes the check digit, and starts with 0, which is never issued.
SIN = "046 454 286"
APPLICANT = {
    "given_name": "Made-up",
    "name": "Applicant",
    "birth_date": "1980-05-04",
    "phone": "819 555-0120",
    "last_address": "9 rue Ancienne",
    "language": "en",
    "use": "domestic",
    "heating": True,
}
SHOP = APPLICANT | {
    "kind": "organisation",
    "name": "Made-up Shop",
    "business_name": "Shop",
    "contact_person": "Desk",
    "use": "other",
}
BANK = {
    "number": "1234567890",
    "data_centre": "86900",
    "short_name": "Gaz Exemple",
    "long_name": "Gaz Exemple inc.",
    "return_branch": "00112345",
    "return_account": "5550001",
    "next_file_number": 7,
}
MANDATE = {"institution": "815", "transit": "30001", "number": "123-456-7", "channel": "writing", "authorized": True}


class Desk:
    def __init__(self, utility, admin, clock):
        self.utility, self.admin, self.clock = utility, admin, clock
        self.api = APIClient()
        self.api.force_authenticate(admin)

    def on(self, date):
        self.clock.move_to(datetime.combine(day(date), time(16), UTC))

    def at(self, moment):
        """In Central clock time, such as "2026-09-01 13:05"."""
        self.clock.move_to(datetime.fromisoformat(moment).replace(tzinfo=CENTRAL).astimezone(UTC))

    def close_to(self, date):
        """Replays the nights before that day, and makes it today."""
        self.on(date)
        self.utility.close(str(today() - timedelta(days=1)))

    def night(self, date):
        """Makes it today, and runs its live close."""
        self.on(date)
        self.utility.close(date)

    def of(self, user):
        return Desk(self.utility, user, self.clock)

    def reads(self, address):
        """Signs in afresh, since the clock may have moved past the last session's end."""
        client = Client()
        client.force_login(self.admin)
        return text_of(client.get(address))

    def standing(self, account="1001"):
        return self.utility.standing(str(today()), account)

    def send(self, action, subject=None, **fields):
        address = reverse(f"api-{action}", args=[subject.pk] if subject else [])
        return self.api.post(address, fields, format="json", headers={"Idempotency-Key": uuid.uuid4().hex})

    def do(self, action, subject=None, **fields):
        """Returns the record that was made or changed."""
        response = self.send(action, subject, **fields)
        assert response.status_code == 200, response.json()
        answer = Submission.objects.latest("id").answer
        if subject:
            subject.refresh_from_db()
        return apps.get_model(answer["model"]).objects.get(pk=answer["id"])

    def refused(self, action, subject=None, **fields):
        """Returns the refusal's message and article, or the faulty fields."""
        response = self.send(action, subject, **fields)
        assert response.status_code in (400, 422), response.json()
        error = response.json()["error"]
        return f"{error['message']} {error['article']} {error['fields']}".replace("\xa0", " ")

    def request(self, point, **fields):
        return self.do("move_in", point, **APPLICANT | fields)

    def move_in(self, point, **fields):
        return self.do("accept_request", self.request(point, **fields))

    def request_connection(self, **fields):
        return self.do(
            "request_connection", **APPLICANT | {"service_address": "1 rang Neuf", "owner_authority": True} | fields
        )
