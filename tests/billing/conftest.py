import pytest


@pytest.fixture(autouse=True)
def _gas_alone(without_collections):
    pass
