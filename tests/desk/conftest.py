import pytest


@pytest.fixture
def sitting(desk):
    """The contract of account 1001, at 10 m³ a day, read and billed to 6720 on 15 September. Today is the 20th."""
    account = desk.utility.open_steady()
    desk.utility.read({"2013-08-15": 6410, "2013-09-15": 6720})
    desk.utility.close("2013-09-19")
    return account.contracts.get()


@pytest.fixture
def point(sitting):
    return sitting.metering_point


@pytest.fixture(autouse=True)
def _books_stay_sound(utility):
    yield
    assert utility.faults() == {}
