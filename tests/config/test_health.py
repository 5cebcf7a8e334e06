from datetime import datetime
from zoneinfo import ZoneInfo

import pytest
from django.db import OperationalError

from jobs.models import Close

CHECKS = ("/healthz", "/healthz/database", "/healthz/broker", "/healthz/close")


def statuses(client):
    return [client.get(check, headers={"Host": "192.0.2.7:8000"}).status_code for check in CHECKS]


def test_a_new_installation_is_healthy(client, db):
    assert statuses(client) == [200, 200, 200, 200]


@pytest.mark.parametrize(("date", "hour", "days_late"), [(20, 23, 0), (21, 5, 0), (21, 6, 1), (25, 12, 5)])
def test_a_late_close_fails_its_own_check_alone(desk, sitting, client, date, hour, days_late):
    desk.clock.move_to(datetime(2013, 9, date, hour, tzinfo=ZoneInfo("America/Toronto")).timestamp())
    # One that began and never finished does not count.
    Close.objects.create(date="2013-09-20", first_date="2013-09-20", replay=False)
    assert statuses(client) == [200, 200, 200, 503 if days_late else 200]
    expected = {"on_time": not days_late, "closed_through": "2013-09-19", "days_late": days_late}
    assert client.get("/healthz").json()["close"] == expected


def test_without_redis(client, db, settings, tmp_path):
    settings.REDIS_URL = f"unix://{tmp_path}/none"
    assert statuses(client) == [503, 200, 503, 200]


def test_without_postgresql(client, db, monkeypatch):
    def refuse():
        raise OperationalError

    with monkeypatch.context() as patch:
        patch.setattr("django.db.connection.cursor", refuse)
        assert statuses(client) == [503, 503, 200, 503]
