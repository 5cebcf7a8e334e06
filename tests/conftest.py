import gc
import os
from datetime import UTC, date, datetime
from pathlib import Path

import pytest
import time_machine
from django.db import connection, transaction
from django.db.backends.postgresql.operations import DatabaseOperations
from django.utils import translation
from hypothesis import settings as hypothesis_settings

from accounts.add_user import add_user
from accounts.models import Role
from jobs.close.stages import STAGES
from tests.support.desk import Desk
from tests.support.portal import signed_up
from tests.support.utility import PASSWORD, Utility
from tests.support.world import make_service_desk, make_world

hypothesis_settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
hypothesis_settings.load_profile("seeded")


def pytest_collection_finish():
    """Otherwise the garbage collector walks all of Django and every test, over and over."""
    gc.freeze()
    gc.set_threshold(50_000)


@pytest.fixture(scope="session", autouse=True)
def _flush_past_the_guards():
    """The ledger refuses TRUNCATE, which is how Django empties the database after a test that commits."""

    def flush(operations, statements):
        with transaction.atomic(), connection.cursor() as cursor:
            cursor.execute("SET LOCAL session_replication_role = replica")
            for statement in statements:
                cursor.execute(statement)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(DatabaseOperations, "execute_sql_flush", flush)
        yield


@pytest.fixture(autouse=True)
def _quick_and_apart(settings, request):
    # A request leaves its language active.
    translation.deactivate()
    settings.PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
    cache = settings.CACHES["default"]
    settings.CACHES = {"default": cache | {"KEY_PREFIX": f"{cache['KEY_PREFIX']}-{hash(request.node.nodeid)}"}}


@pytest.fixture
def reference():
    if not os.environ.get("GASBOOK_REFERENCE"):
        pytest.skip("GASBOOK_REFERENCE is not set")
    return Path(os.environ["GASBOOK_REFERENCE"])


@pytest.fixture
def utility(db, monkeypatch):
    # No worker can see a test's open transaction, and asking for one costs a second.
    monkeypatch.setattr("jobs.close.close_days.workers_are_up", lambda: False)
    return Utility()


@pytest.fixture
def rep(db):
    return add_user(email="rep@example.com", name="", role=Role.REP, password=PASSWORD)


@pytest.fixture
def admin(db):
    return add_user(email="admin@example.com", name="", role=Role.ADMIN, password=PASSWORD)


@pytest.fixture
def as_rep(client, rep):
    client.force_login(rep)
    return client


@pytest.fixture
def as_admin(client, admin):
    client.force_login(admin)
    return client


@pytest.fixture
def desk(utility, admin):
    with time_machine.travel(datetime(2013, 9, 20, 16, tzinfo=UTC)) as clock:
        yield Desk(utility, admin, clock)


@pytest.fixture
def world(desk):
    return make_world(desk)


@pytest.fixture
def service_desk(desk):
    """The first part of the world, which is much quicker to make."""
    return make_service_desk(desk)


@pytest.fixture
def sitting(desk):
    """The contract of account 1001, at 10 m³ a day, read and billed to 6720 on 15 September. Today is the 20th."""
    account = desk.utility.open_steady()
    desk.utility.read({"2013-08-15": 6410, "2013-09-15": 6720})
    desk.utility.close("2013-09-19")
    return account.contracts.get()


@pytest.fixture
def customer(desk, sitting):
    """The sitting customer, signed up for the portal. Both of their bills are unpaid."""
    return signed_up(desk, sitting.account)


@pytest.fixture
def point(sitting):
    return sitting.metering_point


@pytest.fixture
def without_collections(monkeypatch):
    """For a story about something else, whose customer never pays: no late charge or notice gets into its figures."""
    monkeypatch.setitem(
        STAGES, "collections", STAGES["collections"]._replace(accounts_due=lambda on: [], quiet_until=lambda: date.max)
    )
