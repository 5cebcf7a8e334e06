"""Long searches for a request that crashes. pytest runs them, for the tests' database and fixtures."""

import pytest


def pytest_sessionstart(session: pytest.Session) -> None:
    """`-p tools.fuzz` adds the extremes, which cannot be imported before Django is set up."""
    session.config.pluginmanager.import_plugin("tools.fuzz.extremes")
