import pytest


@pytest.fixture(autouse=True)
def _books_stay_sound(utility):
    yield
    assert utility.faults() == {}
