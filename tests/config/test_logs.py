"""Each personal value here has the word "private" in it."""

import json
import logging

import pytest
from django.db import IntegrityError, transaction
from django.test import Client
from django.urls import reverse

from accounts.models import User
from config.logs import JsonFormatter


@pytest.fixture
def logged(caplog):
    caplog.handler.setFormatter(JsonFormatter())
    caplog.set_level("INFO", "config.requests")

    def logged():
        assert "private" not in caplog.text
        return [json.loads(line) for line in caplog.text.splitlines()]

    return logged


def test_a_request_is_logged_by_its_route(logged, as_rep):
    as_rep.get("/auth/password/reset/key/1-private/?q=private", REMOTE_ADDR="192.0.2.7")
    as_rep.get("/private/")
    found, missing = logged()
    assert set(found) == {
        *("time", "level", "logger", "process", "message", "method", "route", "status_code", "milliseconds")
    }
    assert found["route"].startswith("/auth/password/reset/key/(?P<uidb36>")
    assert (missing["route"], missing["status_code"]) == (None, 404)


def test_a_crash_keeps_its_place_and_loses_its_words(logged, db, monkeypatch):
    def crash(token):
        try:
            int(token)
        except ValueError as error:
            raise KeyError(token) from error

    monkeypatch.setattr("portal.sign_up.read_sign_up_link", crash)
    response = Client(raise_request_exception=False).get(reverse("portal:finish_sign_up", args=["private"]))
    fault, _ = logged()
    assert (response.status_code, fault["message"], fault["status_code"]) == (500, "Failed with KeyError", 500)
    assert [each["type"] for each in fault["exceptions"]] == ["builtins.KeyError", "builtins.ValueError"]
    assert fault["exceptions"][0]["stack"][-2].startswith("portal/views/entrance.py:")


def test_a_database_error_names_the_constraint_and_not_the_row(logged, db):
    User.objects.create(email="private@example.com", role="rep")
    with pytest.raises(IntegrityError, match="private") as raised, transaction.atomic():
        User.objects.create(email="private@example.com", role="rep")
    logging.getLogger("jobs.close").error("Account %s failed: %s", 7, raised.value, exc_info=raised.value)
    (entry,) = logged()
    cause = entry["exceptions"][1]
    assert entry["message"] == "Account 7 failed: IntegrityError"
    assert (cause["sqlstate"], cause["table_name"]) == ("23505", "accounts_user")
    assert "email" in cause["constraint_name"]


def test_only_a_librarys_own_words_and_numbers_are_kept(logged):
    library, name = logging.getLogger("library"), "private"
    library.warning("Stopping")
    library.warning(f"No user {name}")
    library.warning("Try %d for %s", 3, name)
    library.warning("Lost %(what)r", {"what": [name]})
    library.warning(ValueError(name))
    assert [entry["message"] for entry in logged()] == ["Stopping", "…", "Try 3 for …", "Lost '…'", "…"]
