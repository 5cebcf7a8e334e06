"""One case of each kind of request that could crash. tools/fuzz looks for more."""

from decimal import Decimal

import pytest
from django import forms
from django.urls import reverse

from core.forms import Line, MoneyField, ReasonField
from desk.actions import ACTIONS as STAFF_ACTIONS
from portal.actions import ACTIONS as CUSTOMER_ACTIONS

PERIOD = {"rate": "2", "start": "2013-01-01", "end": "2013-02-01", "volume_m3": "100"}
JUNK = ["\0", "a\0", "9" * 5000, "1e999999", "NaN", "-inf", "²", "0001-01-01", "9999-12-31", "0000-00-00", "25:61"]


def test_json_that_cannot_be_held_is_a_bad_request(as_admin):
    bodies = [
        rb'{"name": "\ud800", "rate": "\ud800"}',
        rb'{"\udc00": 1}',
        b"[" * 100_000,
        b'{"date": ' + b"9" * 5000 + b"}",
        b'{"date": NaN}',
        b'{"date": 1e999}',
        b'{"date": ["2013-01-01"], "start": {}}',
        b"[]",
        b"null",
        b"\xff",
    ]
    for name in ("api-add_closing_day", "api-quotes-list"):
        for body in bodies:
            response = as_admin.post(reverse(name), body, "application/json")
            assert (response.status_code, set(response.json())) == (400, {"error"}), body[:40]
        assert as_admin.generic("POST", reverse(name), b"{}", "application/json; charset=zlib").status_code == 400


@pytest.mark.parametrize("day", ["0001-01-01", "9999-12-31"])
def test_the_ends_of_the_calendar_are_refused_by_name(as_admin, day):
    answers = {
        "end": as_admin.post(reverse("api-quotes-list"), PERIOD | {"end": day}, "application/json"),
        "last": as_admin.get(reverse("api-reports-detail", args=["unbilled"]), {"last": day}),
        "dated_to": as_admin.get(reverse("api-readings-list"), {"dated_to": day}),
    }
    for field, response in answers.items():
        assert response.json()["error"]["fields"] == {field: ["Check the year."]}


def test_a_huge_number_in_an_address_finds_nothing(as_admin):
    huge = "9" * 30
    assert as_admin.get(reverse("api-accounts-detail", args=[huge])).status_code == 404
    assert as_admin.get(reverse("api-accounts-list"), {"page": huge}).status_code == 404
    assert as_admin.get(reverse("api-installations-list"), {"metering_point": huge}).json()["count"] == 0
    assert as_admin.get(reverse("api-reports-detail", args=["revenue"]), {"page": huge}).status_code == 400


def test_no_field_passes_on_what_the_database_would_refuse(db):
    fields = {field for action in (*STAFF_ACTIONS, *CUSTOMER_ACTIONS) for field in action.base_fields.values()}
    for field in fields:
        for junk in JUNK:
            try:
                value = field.clean(junk)
            except forms.ValidationError:
                continue
            assert isinstance(value, str | bool | None), (field.label, junk[:20])
            assert "\0" not in str(value)
            assert len(str(value)) <= 2000


@pytest.mark.parametrize("typed", ["12 50", "12$50", "1 2345"])
def test_digits_typed_apart_are_not_run_together(typed):
    with pytest.raises(forms.ValidationError):
        MoneyField("").clean(typed)


@pytest.mark.parametrize("typed", ["1 234,50 $", "$ 1,234.50", "1\u202f234.5"])
def test_thousands_can_be_set_off(typed):
    assert MoneyField("").clean(typed) == Decimal("1234.50")


def test_typed_text_loses_what_cannot_be_seen():
    typed = "\u202eA\x1b\x07\r\nB\u2067"
    assert (Line("", 10).clean(typed), ReasonField().clean(typed)) == ("A B", "A\r\nB")
