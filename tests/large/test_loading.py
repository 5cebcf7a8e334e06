from datetime import UTC, datetime, timedelta
from decimal import Decimal as D
from zoneinfo import ZoneInfo

import pytest

from contracts.models import MarketPrice
from core.tables import BadFile
from metering.models import DailyVolume
from tests.support.plant import RATE_3, Plant


def hours(first, count):
    """From 10:00 Eastern Standard Time, which is 15:00 UTC, as Gatineau's clock shows them."""
    start = datetime(*first, 15, tzinfo=UTC)
    shown = [(start + timedelta(hours=each)).astimezone(ZoneInfo("America/Toronto")) for each in range(count)]
    return [{"meter": "2001", "date": f"{each:%Y-%m-%d}", "hour": each.hour, "volume_m3": 10} for each in shown]


@pytest.mark.parametrize("first", [(2013, 11, 1), (2014, 3, 7)])
def test_a_gas_day_has_24_hours_when_the_clocks_change(desk, first):
    Plant(desk, RATE_3)
    desk.on("2014-04-01")
    desk.utility.load("hourly_volumes", *hours(first, 72))
    found = DailyVolume.objects.order_by("date").values_list("date__day", "volume_m3")
    assert list(found) == [(first[2] + each, 240) for each in range(3)]


@pytest.mark.parametrize("clock", ["{:02}:00", "{}:00:00", "{} h", "{}h00"])
def test_an_hour_may_be_written_as_a_clock_shows_it(desk, clock):
    Plant(desk, RATE_3)
    desk.utility.load("hourly_volumes", *(row | {"hour": clock.format(row["hour"])} for row in hours((2013, 7, 5), 24)))
    assert DailyVolume.objects.get().volume_m3 == 240


def test_a_missing_hour_is_named(desk):
    Plant(desk, RATE_3)
    with pytest.raises(BadFile, match="lacks hour 11"):
        desk.utility.load("hourly_volumes", *hours((2013, 7, 5), 24)[1:])


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ({"volume_m3": 501}, "already has another value: 500"),
        ({"meter": "M9"}, "no meter M9"),
        ({"date": "2013-09-20"}, "is not over"),
    ],
)
def test_a_doubtful_daily_volume_is_refused(desk, row, cause):
    Plant(desk, RATE_3).burn(500, "2013-08-01")
    stored = {"meter": "2001", "date": "2013-07-05", "volume_m3": 500}
    assert desk.utility.load("daily_volumes", stored).skipped == 1
    with pytest.raises(BadFile, match=cause):
        desk.utility.load("daily_volumes", stored | row)


@pytest.mark.parametrize(
    ("quoted", "cents"),
    [
        # 37.89 MJ in a cubic metre, or 37.69 for the Western price. An MMBtu is 1.055056 GJ.
        ({"series": "empress", "price": "3", "unit": "$/GJ"}, "11.367"),
        ({"series": "western_buy", "price": "3", "unit": "cad_gj"}, "11.307"),
        ({"series": "iroquois", "price": "5.27528", "unit": "usd_mmbtu", "exchange_rate": "1.1"}, "20.8395"),
    ],
)
def test_a_price_is_loaded_as_its_publisher_quotes_it(desk, quoted, cents):
    desk.utility.load("market_prices", quoted | {"date": "2013-07-05"})
    assert MarketPrice.objects.get().cents == D(cents)
