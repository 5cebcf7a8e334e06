"""T-Service and Western Buy/Sell. Every figure is worked from articles 10.1, 11.2 and 23.1.1.8."""

from datetime import date
from decimal import Decimal as D

import pytest

from tariffs.banked_gas import administration_charge
from tariffs.tariff_file import bundled_tariff
from tests.support.plant import OWN_GAS, Plant, banked, days, priced_at_empress, prices
from tests.support.utility import letter_text


def a_year_and_its_renewal(desk, per_day):
    plant = Plant(desk, OWN_GAS)
    first = plant.arrange(4500)
    plant.burn(per_day, "2014-07-01")
    priced_at_empress(desk)
    desk.do("confirm_deliveries", first)
    second = desk.do("renew_arrangement", first)
    desk.do("nominate", second, volume_m3=4500, received_date="2014-06-30", first_day="2014-07-01")
    desk.close_to("2014-07-20")
    return plant, first, second


def to_the_new_year(desk, plant, arrangement):
    plant.burn(4500, "2015-01-01")
    desk.do("confirm_deliveries", arrangement)


def test_a_year_that_ends_in_debit(desk):
    plant, first, second = a_year_and_its_renewal(desk, 4800)
    assert (banked(desk, first), first.bankedstatement_set.count()) == ("-109500.00", 12)
    statement = letter_text(first.bankedstatement_set.latest("id").letter)
    assert "109,500.00 m³ in debit" in statement
    assert "up to 30 Jul 2014, you may elect to return up to 90,000" in statement
    # The fixed and delivery charges alone (11.2.2).
    assert {line["code"] for line in plant.bill("2013-07").lines} == {"fixed", "delivery", "t_service_administration"}

    assert "20 times" in desk.refused("elect", first, return_m3=90_001)
    desk.do("elect", first, return_m3=50_000)
    adjusting = {"purpose": "return", "volume_m3": 5500, "first_day": "2014-08-01"}
    assert "only 50,000" in desk.refused("nominate", second, **adjusting, last_day="2014-09-20")
    desk.do("nominate", second, **adjusting, last_day="2014-08-30")
    to_the_new_year(desk, plant, second)
    desk.utility.close("2014-07-30")
    assert plant.charged("banked_gas_sale") == []
    desk.utility.close("2014-07-31")
    # What was not elected: 59,500 m³ at 18.27 ¢, due in fifteen days.
    assert plant.charged("banked_gas_sale") == ["10870.65"]
    assert plant.account.bills.last().due_date == date(2014, 8, 15)

    desk.utility.close("2014-12-27")
    assert len(plant.charged("banked_gas_sale")) == 1
    desk.close_to("2015-01-15")
    # After 180 days, the 20,000 m³ that were elected and not returned. Returned gas is no credit.
    assert plant.charged("banked_gas_sale") == ["10870.65", "3654.00"]
    assert banked(desk, second) == "0.00"
    assert plant.charged("t_service_administration") == ["50.50"] * 12 + ["50.15"] * 6


def test_a_year_that_ends_in_credit(desk):
    plant, first, second = a_year_and_its_renewal(desk, 4200)
    assert banked(desk, first) == "109500.00"
    # 6,000 × 365 × 75%, less 1,533,000, at 3.82 ¢.
    assert plant.charged("minimum_obligation") == ["4182.90"]

    desk.do("elect", first, carry_m3=60_000)
    desk.do("nominate", second, purpose="reduce", volume_m3=3500, first_day="2014-08-01", last_day="2014-09-09")
    to_the_new_year(desk, plant, second)
    desk.utility.close("2014-12-20")
    # 49,500 m³ at 8.4 ¢. Forty days used up 40,000 of the rest.
    assert (plant.charged("banked_gas_purchase"), banked(desk, second)) == (["-4158.00"], "20000.00")
    assert plant.charged("undelivered_gas") == plant.charged("overrun") == []

    desk.close_to("2015-01-15")
    assert (first.disposition_set.get(kind="forfeited").volume_m3, banked(desk, second)) == (20_000, "0.00")
    assert "Credit forfeited" in desk.reads(first.get_absolute_url())


def test_an_election_after_thirty_days_is_refused_and_the_whole_debit_sold(desk):
    plant, first, _second = a_year_and_its_renewal(desk, 4800)
    desk.night("2014-07-31")
    assert "30 Jul 2014" in desk.refused("elect", first, return_m3=1000)
    assert plant.charged("banked_gas_sale") == ["20005.65"]

    # It had come in time after all, and was entered late.
    desk.do("elect", first, return_m3=1000, received_date="2014-07-30")
    desk.night("2014-08-01")
    assert plant.charged("banked_gas_sale") == ["20005.65", "-182.70"]


def test_a_debit_over_the_limit_is_sold_thirty_days_after_its_notice(desk):
    plant = Plant(desk, OWN_GAS)
    arrangement = plant.arrange(4500, annual_m3=200_000)
    plant.burn(4800, "2013-09-01")
    priced_at_empress(desk)
    desk.do("confirm_deliveries", arrangement)
    desk.close_to("2013-09-20")
    # 62 days of 300 m³, against 5% of 200,000.
    notice = arrangement.excessnotice_set.get()
    assert (notice.volume_m3, len(desk.utility.work("excess_debit"))) == (8600, 1)

    desk.do("record_excess_receipt", notice, received_date="2013-09-16")
    desk.do("nominate", arrangement, purpose="excess", volume_m3=5100, first_day="2013-09-21", last_day="2013-09-21")
    plant.burn(4500, "2013-11-01")
    desk.do("confirm_deliveries", arrangement)
    desk.utility.close("2013-10-16")
    assert plant.charged("banked_gas_sale") == []
    desk.close_to("2013-11-15")
    # The 8,000 m³ not returned, at 18.27 ¢.
    assert (plant.charged("banked_gas_sale"), banked(desk, arrangement)) == (["1461.60"], "-10000.00")


def test_a_deposit_raises_the_limit(desk):
    plant = Plant(desk, OWN_GAS)
    arrangement = plant.arrange(4500, annual_m3=200_000)
    # 10,000 m³ at 9.91 + 5.67 ¢.
    assert desk.do("require_banked_deposit", arrangement, volume_m3=10_000).amount == 1558
    plant.burn(4800, "2013-09-01")
    desk.do("confirm_deliveries", arrangement)
    desk.close_to("2013-09-20")
    assert (banked(desk, arrangement), arrangement.excessnotice_set.count()) == ("-18600.00", 0)
    assert "$1,558.00" in desk.reads(plant.account.get_absolute_url())


def test_small_accounts_share_a_short_delivery_unless_it_is_diverted(desk):
    lead, other = (
        Plant(desk, {"rate": "1", "service": "t_service", "mean_daily_m3": mean}, number, recorder=False)
        for number, mean in (("2001", 100), ("2002", 50))
    )
    arrangement = lead.arrange(100, allows_diversions=True)
    desk.utility.load("arrangement_accounts", {"billed_account": "2001", "account": "2002", "start_date": "2013-07-01"})
    assert "150 m³ at most" in desk.refused("nominate", arrangement, volume_m3=151).replace(".00", "")
    lead.burn(100, "2013-08-01")
    other.burn(50, "2013-08-01")
    desk.close_to("2013-08-10")
    assert ["No delivery" in str(item) for item in desk.utility.work("bill_held")] == [True, True]

    delivered = dict.fromkeys(days("2013-07-01", "2013-08-01"), 150) | {"2013-07-10": 120}
    desk.utility.load("deliveries", *({"account": "2001", "date": on, "volume_m3": m3} for on, m3 in delivered.items()))
    prices(desk, "supplier", "14", "2013-07-10")
    desk.night("2013-08-10")
    # 20 and 10 m³ short, at 14 ¢. One charge for the arrangement, with two new accounts.
    assert (lead.charged("undelivered_gas"), other.charged("undelivered_gas")) == (["2.80"], ["1.40"])
    assert (lead.charged("t_service_administration"), other.charged("t_service_administration")) == (["51.00"], [])
    assert banked(desk, arrangement) == "0.00"

    day = {"first_day": "2013-07-10", "last_day": "2013-07-10"}
    desk.do("divert", arrangement, source="2001", destination="2002", volume_m3=10, **day)
    desk.night("2013-08-11")
    assert (lead.charged("undelivered_gas"), other.charged("undelivered_gas")) == (["4.20"], [])


def test_a_short_delivery_lowers_the_authorized_volume(desk):
    plant = Plant(desk, OWN_GAS)
    arrangement = plant.arrange(4500)
    plant.burn(4500, "2013-08-01", {"2013-07-20": 6620})
    desk.do("enter_delivery", arrangement, date="2013-07-10", volume_m3=2000)
    desk.do("confirm_deliveries", arrangement, last_day="2013-07-31")
    desk.do(
        "authorize_overrun", plant.contract, first_day="2013-07-20", last_day="2013-07-20", volume_m3=900, reason="x"
    )
    prices(desk, "iroquois", "20", "2013-07-10")
    prices(desk, "supplier", "14", "2013-07-20")
    desk.close_to("2013-08-15")
    # 4,500 less (6,120 − 2,500), at 30 ¢. Then 6,620 less 6,120, at 14 ¢. Gas that was sold is not debited.
    assert (plant.charged("overrun"), plant.charged("authorized_overrun")) == (["264.00"], ["70.00"])
    assert banked(desk, arrangement) == "-3240.00"


def test_a_buy_sell_customer_is_paid_for_its_gas_and_billed_as_any_other(desk):
    plant = Plant(desk, OWN_GAS | {"service": "buy_sell"})
    arrangement = plant.arrange(4500)
    plant.burn(4800, "2013-08-01")
    desk.do("confirm_deliveries", arrangement)
    prices(desk, "western_buy", "9.5", "2013-07-01")
    desk.close_to("2013-08-15")
    # 139,500 m³ bought at 9.5 ¢, and 148,800 sold at 9.91 ¢.
    assert (plant.charged("gas_purchase"), plant.charged("supply")) == (["-13252.50"], ["14746.08"])
    assert plant.charged("t_service_administration") == []


@pytest.mark.parametrize(
    ("new", "renewals", "amount"), [(1, 0, "50.50"), (10, 100, "70.00"), (1099, 3, "599.95"), (1099, 4, "600.00")]
)
def test_the_administration_charge_is_capped(new, renewals, amount):
    assert administration_charge(bundled_tariff().versions[0].fees, new=new, renewals=renewals)[0] == D(amount)
