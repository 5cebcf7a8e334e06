import io
import socket

import pytest
from django.core.cache import cache
from django.test import Client
from django.urls import reverse
from redis import Redis

from core.throttle import TooOften, count_try
from tests.support.utility import PASSWORD

FRENCH = {"Accept-Language": "fr"}
ANY = "/api/v1/nothing/"


def test_one_request_too_many_is_refused_without_the_database(as_rep, settings, django_assert_num_queries):
    settings.GASBOOK_REQUESTS_A_MINUTE = 2
    assert [as_rep.get("/").status_code for _ in range(2)] == [200, 200]
    with django_assert_num_queries(0):
        page, portal, api = as_rep.get("/"), as_rep.get("/portal/"), as_rep.get(ANY, headers=FRENCH)
    assert (page.status_code, page["Retry-After"], "Wait a minute" in page.text) == (429, "60", True)
    assert "Attendez une minute" in portal.text
    assert (api.json()["error"]["code"], "Attendez" in api.json()["error"]["message"]) == ("throttled", True)
    assert as_rep.get("/healthz").status_code == as_rep.get("/", REMOTE_ADDR="192.0.2.7").status_code == 200


def test_a_count_runs_out_from_its_first(settings):
    assert [cache.count("some", 60), cache.count("some", 9000)] == [1, 2]
    assert 0 < Redis.from_url(settings.REDIS_URL).ttl(cache.make_key("some")) <= 60


@pytest.mark.parametrize(
    ("proxies", "first", "second", "same_client"),
    [
        (0, "192.0.2.1", "192.0.2.2", True),
        (1, "192.0.2.1", "192.0.2.2", False),
        (1, "198.51.100.1, 192.0.2.1", "198.51.100.2, 192.0.2.1", True),
        (2, "192.0.2.1, 10.0.0.1", "192.0.2.2, 10.0.0.1", False),
        (2, "192.0.2.1, 10.0.0.1", "192.0.2.1", True),
        (1, "192.0.2.1:4000", "::ffff:192.0.2.1", True),
        (1, "2001:db8::1", "[2001:db8::2]:4000", True),
        (1, "2001:db8::1", "2001:db8:0:1::1", False),
        (1, "unknown", "[", True),
    ],
)
def test_the_client_is_the_one_that_the_proxies_saw(client, db, settings, proxies, first, second, same_client):
    settings.GASBOOK_REQUESTS_A_MINUTE, settings.GASBOOK_PROXIES = 1, proxies
    answers = [client.get(ANY, headers={"X-Forwarded-For": each}).status_code for each in (first, second)]
    assert answers == [404, 429 if same_client else 404]


def test_failed_sign_ins_behind_a_proxy_lock_out_only_their_own_address(rep, settings):
    settings.GASBOOK_PROXIES, settings.ACCOUNT_RATE_LIMITS = 1, {"login_failed": "2/m/ip"}

    def signs_in(address, password):
        typed = {"login": rep.email, "password": password}
        return Client().post(reverse("account_login"), typed, headers={"X-Forwarded-For": address}).status_code == 302

    assert not any(signs_in("192.0.2.1", password) for password in ("wrong", "wrong", PASSWORD))
    assert signs_in("192.0.2.2", PASSWORD)


@pytest.mark.parametrize(("kind", "most"), [("application/json", 3), ("multipart/form-data; boundary=b", 10)])
def test_a_body_past_the_limit_is_refused(client, db, kind, most):
    body = io.BytesIO(b"x" * 200_000)

    def send(length):
        body.seek(0)
        return client.generic(
            "POST", ANY, "x", kind, CONTENT_LENGTH=str(length), headers=FRENCH, **{"wsgi.input": body}
        )

    assert [send(size).status_code for size in (most * 10**6, most * 10**6 + 1, "9" * 5000)] == [404, 413, 413]
    assert f"dépasse {most}" in send(10**9).json()["error"]["message"]
    # It is read to its end so that a proxy gets the answer, unless it is huge.
    assert [send(size) and body.tell() for size in (20 * 10**6, 10**9)] == [200_000, 0]


def test_a_form_with_a_file_cannot_carry_more_text_than_any_other(as_rep):
    assert as_rep.post(reverse("uploads"), {"kind": "x" * 3_000_001}).status_code == 413


def test_a_body_of_unknown_length_is_not_taken_for_an_empty_one(client):
    assert client.generic("POST", ANY, headers={"Transfer-Encoding": "chunked"}).status_code == 411


@pytest.mark.parametrize("hangs", [False, True])
def test_without_redis_people_sign_in_and_the_limits_hold(client, rep, settings, hangs, caplog):
    with socket.socket() as nobody:
        nobody.bind(("127.0.0.1", 0))
        if hangs:
            nobody.listen()
        away = {"LOCATION": f"redis://127.0.0.1:{nobody.getsockname()[1]}"}
        settings.CACHES, settings.GASBOOK_REQUESTS_A_MINUTE = {"default": settings.CACHES["default"] | away}, 2
        assert client.post(reverse("account_login"), {"login": rep.email, "password": PASSWORD}).status_code == 302
        assert [client.get("/").status_code for _ in range(2)] == [200, 429]
        count_try("something", 1, most_an_hour=1)
        with pytest.raises(TooOften):
            count_try("something", 1, most_an_hour=1)
    assert "Redis does not answer" in caplog.text
