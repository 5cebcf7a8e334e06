import pytest


@pytest.fixture(autouse=True)
def _books_stay_right(desk, without_collections):
    yield
    assert desk.utility.faults() == {}
