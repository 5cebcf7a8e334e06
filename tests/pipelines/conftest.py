import pytest

from tests.support.shippers import Shipping, operate, start_gas_days


@pytest.fixture
def shipping(desk):
    """Makes a shipper billed from September 2026. Prime plus one is 7.3%, or 0.02% a day."""

    def make(tariff="alliance", **options):
        made = Shipping(desk, operate(desk, tariff), **options)
        made.post("prime_rate", "6.3")
        return made

    desk.on("2026-09-01")
    yield make
    assert desk.utility.faults() == {}


@pytest.fixture
def shipper(shipping):
    return shipping()


@pytest.fixture
def producer(desk, shipping):
    """It is the morning of 31 August, and gas days are scheduled."""
    desk.at("2026-08-31 10:00")
    start_gas_days(desk)
    return shipping()
