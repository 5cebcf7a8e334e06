import pytest


@pytest.fixture(autouse=True)
def _books_stay_sound(utility, request):
    if not {"world", "service_desk"} & set(request.fixturenames):
        request.getfixturevalue("without_collections")
    yield
    assert utility.faults() == {}
