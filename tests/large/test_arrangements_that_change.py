"""Arrangements whose accounts, dates or facts change. Every figure is worked from articles 10.1, 11.2 and 23.1.1.8."""

from tests.support.desk import SIN
from tests.support.plant import OWN_GAS, RATE_9, Plant, approve, banked, priced_at_empress, prices
from tests.support.utility import letter_text


def two_shops(desk, service):
    lead, other = (
        Plant(desk, {"rate": "1", "service": service, "mean_daily_m3": mean}, number, recorder=False)
        for number, mean in (("2001", 100), ("2002", 50))
    )
    arrangement = lead.arrange(100, allows_diversions=True)
    member = desk.do("add_member", arrangement, account="2002")
    desk.do("nominate", arrangement, volume_m3=150, received_date="2013-06-28", first_day="2013-07-01")
    lead.burn(100, "2013-08-01")
    other.burn(50, "2013-08-01")
    desk.do("confirm_deliveries", arrangement)
    return lead, other, arrangement, member


def over_the_limit(desk):
    """62 days of 300 m³, against 5% of 200,000."""
    plant = Plant(desk, OWN_GAS)
    arrangement = plant.arrange(4500, annual_m3=200_000)
    plant.burn(4800, "2013-09-01")
    priced_at_empress(desk)
    desk.do("confirm_deliveries", arrangement)
    desk.close_to("2013-09-20")
    return plant, arrangement, arrangement.excessnotice_set.get()


def test_a_diversion_makes_no_shortfall_where_all_was_delivered(desk):
    lead, other, arrangement, _member = two_shops(desk, "t_service")
    july = {"first_day": "2013-07-01", "last_day": "2013-07-31"}
    diversion = desk.do("divert", arrangement, source="2001", destination="2002", volume_m3=10, **july)
    prices(desk, "supplier", "14", *july.values())
    desk.do("end_diversion", diversion, end_date="2013-07-20")
    desk.close_to("2013-08-15")
    assert (len(lead.bills()), lead.charged("undelivered_gas"), other.charged("undelivered_gas")) == (1, [], [])
    assert banked(desk, arrangement) == "0.00"


def test_a_late_move_out_leaves_each_delivery_bought_once(desk):
    lead, other, _arrangement, _member = two_shops(desk, "buy_sell")
    prices(desk, "western_buy", "10", "2013-07-01")
    desk.close_to("2013-08-15")
    assert (lead.charged("gas_purchase"), other.charged("gas_purchase")) == (["-310.00"], ["-155.00"])
    desk.do("move_out", other.contract, end_date="2013-07-22", reading=1050, in_writing=True)
    desk.night("2013-08-15")
    # The last ten days' 150 m³ are all the first account's. Together, still 4,650 m³ at 10 ¢.
    assert (lead.charged("gas_purchase"), other.charged("gas_purchase")) == (["-360.00"], ["-105.00"])


def test_the_administration_charge_follows_an_account_that_is_taken_out_late(desk):
    lead, _other, _arrangement, member = two_shops(desk, "t_service")
    desk.close_to("2013-08-15")
    desk.do("end_member", member, end_date="2013-07-01")
    lead.burn(100, "2013-09-01")
    desk.close_to("2013-09-10")
    # July had two accounts, then one. August has one.
    assert lead.charged("t_service_administration") == ["51.00", "-0.50", "50.50"]


def test_a_customer_that_leaves_mid_year_is_settled_from_that_day(desk):
    plant = Plant(desk, OWN_GAS)
    arrangement = plant.arrange(4500)
    plant.burn(4800, "2013-08-11")
    priced_at_empress(desk)
    desk.do("confirm_deliveries", arrangement, last_day="2013-08-10")
    desk.do("move_out", plant.contract, end_date="2013-08-11", reading=plant.index, in_writing=True)
    desk.do("confirm_deliveries", arrangement)
    assert plant.account.gas_deliveries.count() == 41
    desk.close_to("2013-08-20")
    assert "no account from 2013-08-11" in str(desk.utility.work("arrangement_ending")[0])

    desk.do("end_arrangement", arrangement, end_date="2013-08-11")
    desk.close_to("2013-09-20")
    # 41 days of 300 m³, at 18.27 ¢. August is a part of a month.
    assert (plant.charged("banked_gas_sale"), desk.utility.work("arrangement_ending")) == (["2247.21"], [])
    assert plant.charged("t_service_administration") == ["50.50", "50.50"]

    # 1,000 m³ more had been delivered, and transportation rose to 6.67 ¢: 11,300 m³ at 19.27 ¢.
    desk.do("enter_delivery", arrangement, date="2013-07-10", volume_m3=5500)
    desk.night("2013-09-20")
    approve(
        desk, desk.do("set_gas_prices", desk.do("draft_tariff", effective_date="2013-07-01"), transportation="6.67")
    )
    desk.night("2013-09-21")
    assert plant.charged("banked_gas_sale") == ["2247.21", "-182.70", "113.00"]


def test_an_arrangement_that_ends_inside_a_bill_takes_its_own_days(desk):
    plant = Plant(desk, OWN_GAS)
    first = plant.arrange(4500, last_day="2013-07-15")
    second = desk.do("renew_arrangement", first)
    nomination = desk.do("nominate", second, volume_m3=4500, received_date="2013-07-10", first_day="2013-07-16")
    plant.burn(4800, "2013-07-16").burn(4400, "2013-08-01")
    desk.do("end_nomination", nomination, end_date="2013-08-01")
    assert "Nothing was nominated" in desk.refused("confirm_deliveries", second)
    desk.do("confirm_deliveries", first)
    desk.do("confirm_deliveries", second, last_day="2013-07-31")
    desk.close_to("2013-08-12")
    # 15 days of 300 m³, then 16 of 100.
    assert (banked(desk, first), banked(desk, second)) == ("-4500.00", "1600.00")


def test_an_excess_that_a_correction_lowers_is_not_sold(desk):
    plant, arrangement, notice = over_the_limit(desk)
    desk.do("record_excess_receipt", notice, received_date="2013-09-16")
    desk.do("enter_delivery", arrangement, date="2013-08-10", volume_m3=7100)
    desk.close_to("2013-10-20")
    # 8,600 less 2,600 m³, at 18.27 ¢.
    assert plant.charged("banked_gas_sale") == ["1096.20"]
    assert any("is now 6,000" in letter_text(each) for each in plant.account.letters.filter(key__contains="excess"))


def test_a_deposit_answers_a_notice_for_as_long_as_it_is_kept(desk):
    plant, arrangement, notice = over_the_limit(desk)
    desk.do("record_excess_receipt", notice, received_date="2013-09-16")
    deposit = desk.do("require_banked_deposit", arrangement, volume_m3=10_000)
    desk.do("set_prime_rate", year=2013, percent="3", source="Banque")
    desk.do("receive_deposit", deposit, amount="1558", number=SIN)
    desk.close_to("2013-10-20")
    assert (plant.charged("banked_gas_sale"), arrangement.excessnotice_set.get().is_settled) == ([], True)

    desk.do("return_deposit", deposit, method="credit", reason="Entente")
    desk.do("edit_arrangement", arrangement, annual_m3=100_000)
    desk.night("2013-10-20")
    # 18,600 m³, against 5% of 100,000 alone.
    assert arrangement.excessnotice_set.latest("id").volume_m3 == 13_600


def test_delivered_supply_that_is_entered_late_reaches_the_bank(desk):
    plant = Plant(desk, RATE_9 | {"service": "t_service", "mean_daily_m3": 25_000})
    arrangement = plant.arrange(25_000)
    plant.burn(25_000, "2013-08-01", {"2013-07-10": 0}).curtail("2013-07-10", "2013-07-11", allows_supply=True)
    priced_at_empress(desk)
    desk.do("confirm_deliveries", arrangement)
    desk.close_to("2013-08-15")
    desk.do("enter_delivered_supply", plant.contract, date="2013-07-10", volume_m3=7000)
    desk.night("2013-08-15")
    # None of it was burnt (20.2.4).
    assert banked(desk, arrangement) == "7000.00"


def test_a_delivery_far_over_what_was_agreed_is_refused(desk):
    arrangement = Plant(desk, OWN_GAS | {"service": "buy_sell"}).arrange(4500)
    assert "over twice the 4,500" in desk.refused("enter_delivery", arrangement, date="2013-07-10", volume_m3=45_000)
