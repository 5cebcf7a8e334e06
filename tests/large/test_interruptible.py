"""Rate 9's winter. Every figure is worked from article 20.2."""

import pytest

from tests.support.plant import RATE_9, Plant, prices
from tests.support.utility import amounts, bill_text, letter_text


def test_a_winter_of_curtailments_ends_on_rate_1(desk):
    during = {"2013-12-10": 0, "2014-01-15": 10_000, "2014-02-05": 4000, "2014-03-03": 1000}
    plant = Plant(desk, RATE_9).burn(25_000, "2014-05-01", during)
    prices(desk, "iroquois", "20", "2013-12-01", "2014-03-31")
    for first, end in zip(during, ("2013-12-11", "2014-01-16", "2014-02-06", "2014-03-04"), strict=True):
        plant.curtail(first, end)
    desk.close_to("2014-04-10")

    # 40,000 × 3.15 ¢, then for 30 days of 31, twice, and 27 of 28.
    assert plant.charged("fixed") == [*["1260.00"] * 5, "1219.35", "1219.35", "1215.00"]
    # $1.1058 × 9,000,000 ÷ 365, from December on.
    assert amounts(plant.bill("2013-11"), "curtailment_credit") == []
    assert plant.charged("curtailment_credit") == ["-27266.30"] * 3
    # 10,000 m³ at 25 ¢ and 4,000 at 50 ¢. Both are also overrun, at 150% of 20 ¢.
    assert plant.charged("curtailment_penalty") == ["2500.00", "2000.00"]
    assert plant.charged("overrun") == ["3000.00", "1200.00"]
    assert "Day by day" in bill_text(plant.bill("2014-01"))
    assert "third time" in str(desk.utility.work("third_breach")[0])
    assert "third time" in str(desk.utility.work("bill_held")[0])

    desk.do("forfeit_rate", plant.contract)
    desk.close_to("2014-05-10")
    march = plant.bill("2014-03")
    # Rate 9 for two available days of 31, then Rate 1's $17.13 for 28.
    assert (amounts(march, "fixed"), amounts(march, "curtailment_penalty")) == (["81.29", "15.47"], [])
    # 9,000,000 × 246 ÷ 365 = 6,065,753.42, less 6,065,000, at 1.07 ¢.
    assert amounts(march, "minimum_obligation") == ["8.06"]
    assert (plant.bill("2014-04").rate, desk.utility.work("third_breach")) == ("1", [])
    assert "billed under Rate 1" in letter_text(plant.account.letters.latest("id"))


def test_one_order_is_one_breach_however_long_it_lasts(desk):
    plant = Plant(desk, RATE_9).burn(
        25_000, "2013-08-01", dict.fromkeys(["2013-07-10", "2013-07-11", "2013-07-12"], 100)
    )
    prices(desk, "iroquois", "20", "2013-07-01", "2013-07-31")
    order = plant.curtail("2013-07-10", None)
    desk.do("lift_curtailment", order, end_date="2013-07-13")
    desk.close_to("2013-08-10")
    assert plant.charged("curtailment_penalty") == ["75.00"]


def test_a_reduction_leaves_the_rest_available(desk):
    plant = Plant(desk, RATE_9).burn(25_000, "2013-08-01")
    prices(desk, "iroquois", "20", "2013-07-10")
    plant.curtail("2013-07-10", "2013-07-11", reduction_m3=20_000)
    desk.close_to("2013-08-10")
    # 25,000 less 102% of 20,000, at 25 ¢.
    assert (plant.charged("fixed"), plant.charged("curtailment_penalty")) == (["1260.00"], ["1150.00"])


@pytest.mark.parametrize(("starts", "is_taken"), [("10:59", False), ("11:00", True)])
def test_an_order_needs_two_hours_of_notice(desk, starts, is_taken):
    Plant(desk, RATE_9)
    order = {"start_date": "2013-09-20", "start_time": starts, "notified_time": "09:00", "notice": "By telephone"}
    response = desk.send("order_curtailment", **order)
    assert (response.status_code == 200, "20.2.3.1" in response.text) == (is_taken, not is_taken)


def test_delivered_supply_keeps_the_plant_going(desk):
    plant = Plant(desk, RATE_9).burn(25_000, "2013-08-01", {"2013-07-10": 10_000})
    assert "No curtailment" in desk.refused("enter_delivered_supply", plant.contract, date="2013-07-10", volume_m3=1)
    plant.curtail("2013-07-10", "2013-07-11", allows_supply=True)
    assert "40,000" in desk.refused("enter_delivered_supply", plant.contract, date="2013-07-10", volume_m3=40_001)
    desk.utility.load("delivered_supply", {"account": "2001", "date": "2013-07-10", "volume_m3": 10_000})
    prices(desk, "rate_300", "3", "2013-07-01")
    prices(desk, "load_balancing_9", "0.5", "2013-07-01")
    desk.close_to("2013-08-10")
    # 10,000 m³ at 3 + 2.18 − 0.5 ¢. Our own gas is the other 750,000 m³.
    assert (plant.charged("delivered_supply"), plant.charged("supply")) == (["468.00"], ["74325.00"])
    assert plant.charged("curtailment_penalty") == plant.charged("overrun") == []


def test_a_t_service_customers_gas_is_bought_during_a_curtailment(desk):
    plant = Plant(desk, RATE_9 | {"service": "t_service", "mean_daily_m3": 25_000})
    arrangement = plant.arrange(25_000)
    plant.burn(25_000, "2014-01-01", {"2013-12-10": 0}).curtail("2013-12-10", "2013-12-11")
    desk.do("enter_delivery", arrangement, date="2013-12-10", volume_m3=20_000)
    desk.do("confirm_deliveries", arrangement)
    for series, price in (("iroquois", "20"), ("empress", "10"), ("compressor_fuel", "0.5")):
        prices(desk, series, price, "2013-12-10")
    desk.close_to("2014-01-15")
    # 20,000 m³ at 10 + 0.5 + 5.67 ¢; 5,000 undelivered at 150% of 20 ¢; $1.1058 × 25,000.
    assert plant.charged("curtailment_purchase") == ["-3234.00"]
    assert (plant.charged("undelivered_gas"), plant.charged("curtailment_credit")) == (["1500.00"], ["-27645.00"])
    assert plant.charged("supply") == plant.charged("transportation") == []
