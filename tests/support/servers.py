"""Starts PostgreSQL and Redis, unless the environment names them, before pytest-django reads the settings."""

import json
import os
import secrets
import tempfile
from contextlib import ExitStack
from pathlib import Path
from urllib.parse import urlsplit

import pytest

from config.launcher import installation

# What a command run by a test starts from, before this file completes it.
# A parallel worker inherits the completed one, so it is handed this too.
OUTSIDE_ENVIRONMENT = json.loads(os.environ.setdefault("GASBOOK_TESTS_OUTSIDE", json.dumps(dict(os.environ))))


@pytest.hookimpl(tryfirst=True)
def pytest_load_initial_conftests(early_config):
    cleanup = ExitStack()
    early_config.add_cleanup(cleanup.close)
    home = cleanup.enter_context(tempfile.TemporaryDirectory(prefix="gasbook-tests-"))
    os.environ |= {
        "DJANGO_SETTINGS_MODULE": "config.settings",
        "GASBOOK_LANGUAGE": "en",
        "GASBOOK_REDIS_PREFIX": f"test-{secrets.token_hex(4)}",
        # Playwright runs an event loop in the test's thread.
        "DJANGO_ALLOW_ASYNC_UNSAFE": "1",
    }
    cleanup.enter_context(installation(Path(home)))


def database_url(name):
    """Another database on the tests' server."""
    address = urlsplit(os.environ["DATABASE_URL"])
    return f"{address.scheme}://{address.netloc}/{name}?{address.query}"
