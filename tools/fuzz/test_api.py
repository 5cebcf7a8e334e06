"""Schemathesis sends every operation what its schema allows, and what it forbids."""

import os
import re
from typing import Any

import pytest
import schemathesis
from django.core.handlers.wsgi import WSGIHandler
from django.core.signals import request_finished, request_started
from django.db import close_old_connections
from django.urls import resolve
from hypothesis import HealthCheck, Phase, given, settings

from accounts.manage_staff import make_token
from tests.support.portal_routes import OF_A_SHIPPER, OF_AN_ACCOUNT, address, shippers_address
from tests.support.routes import ROUTES
from tools.fuzz.attempts import Attempts

pytest_plugins = ["tests.conftest"]

EXAMPLES = int(os.environ.get("EXAMPLES", "5"))

_ACCESS = {"customer": "access", "shipper": "alliance_access"}


@pytest.mark.parametrize("role", ["admin", "customer", "shipper"])
def test_no_request_crashes(world: dict[str, Any], role: str) -> None:
    attempts = Attempts()
    user = world["staff_member"] if role == "admin" else world[_ACCESS[role]].user
    headers = {"Authorization": f"Bearer {make_token(user, name='Fuzzing')}", "Idempotency-Key": "fuzzing"}
    # Or else the first request would close the connection that holds the test's data.
    for signal in (request_started, request_finished):
        signal.disconnect(close_old_connections)
    schema = schemathesis.openapi.from_wsgi("/api/schema/", WSGIHandler())
    for path in schema:
        # Each role is turned away from the others' routes before anything is read.
        if role == ("shipper" if "/portal/shippers/" in path else "customer" if "/portal/" in path else "admin"):
            for operation in schema[path].values():
                for mode in schemathesis.GenerationMode:
                    _fuzz(operation, mode, _real_ids(path, world), headers, attempts)
    print(attempts)
    assert attempts.statuses[200]
    assert not attempts.crashes


def _fuzz(operation: Any, mode: Any, ids: dict[str, Any], headers: dict[str, str], attempts: Attempts) -> None:
    if mode.is_negative and not (len(operation.query) or len(operation.body)):
        return

    @settings(max_examples=EXAMPLES, phases=[Phase.generate], suppress_health_check=list(HealthCheck))
    @given(operation.as_strategy(mode, path_parameters=ids, headers=headers))
    def send(case: Any) -> None:
        attempts.make(f"{operation.label} {case.query!a} {case.body!a}", lambda: case.call(headers=headers).status_code)

    send()


def _real_ids(path: str, world: dict[str, Any]) -> dict[str, Any]:
    names = re.findall(r"{(\w+)}", path)
    route = resolve(re.sub(r"{\w+}", "1", path)).view_name
    if not names:
        return {}
    if route in OF_AN_ACCOUNT:
        real = address(route, world["account"], world)
    else:
        real = shippers_address(route, world) if route in OF_A_SHIPPER else ROUTES[route].address(route, world)
    return dict(zip(names, resolve(real).kwargs.values(), strict=True))
