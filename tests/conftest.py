import gc
import os
from datetime import UTC, date, datetime
from pathlib import Path

import pytest
import time_machine
from django.contrib.auth.hashers import make_password
from django.test import TransactionTestCase
from django.utils import translation
from hypothesis import settings as hypothesis_settings

from accounts.models import Role, User
from jobs.close.stages import STAGES
from tests.support.desk import Desk
from tests.support.portal import signed_up
from tests.support.tables import empty_tables, remembered
from tests.support.utility import PASSWORD, Utility
from tests.support.world import make_service_desk, make_sitting, make_world

_IDLE = STAGES["collections"]._replace(accounts_due=lambda on: [], quiet_until=lambda: date.max)

hypothesis_settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
hypothesis_settings.load_profile("seeded")


def pytest_collection_finish():
    """Otherwise the garbage collector walks all of Django and every test, over and over."""
    gc.freeze()
    gc.set_threshold(50_000)


@pytest.fixture(scope="session", autouse=True)
def _empty_by_deleting():
    """After a test that commits, Django would truncate every table, which is slow and which the ledger refuses."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(TransactionTestCase, "_fixture_teardown", lambda case: empty_tables())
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


def _staff_member(role, pk):
    """With the same id and password hash in every test, so that they still match their remembered rows."""
    return User.objects.create(
        pk=pk, email=f"{role}@example.com", role=role, password=make_password(PASSWORD, "salt" * 6)
    )


@pytest.fixture
def rep(db):
    return _staff_member(Role.REP, 900_001)


@pytest.fixture
def admin(db):
    return _staff_member(Role.ADMIN, 900_002)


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
def story(desk, settings):
    """Tells a story that many tests begin with."""
    return lambda build: remembered(build, desk, (STAGES["collections"], repr(settings.GASBOOK_CHOICES)))


@pytest.fixture
def world(story):
    return story(make_world)


@pytest.fixture
def service_desk(story):
    """The first part of the world."""
    return story(make_service_desk)


@pytest.fixture
def sitting(story):
    """The contract of account 1001, at 10 m³ a day, read and billed to 6720 on 15 September. Today is the 20th."""
    return story(make_sitting)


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
    monkeypatch.setitem(STAGES, "collections", _IDLE)
