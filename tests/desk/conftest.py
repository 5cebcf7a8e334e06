import pytest


@pytest.fixture(autouse=True)
def _books_stay_sound(utility, without_collections):
    yield
    assert utility.faults() == {}
