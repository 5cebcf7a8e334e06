"""What a year seldom does without: odd readings, new terms, new equipment, an early end."""

from decimal import Decimal

from tests.support.plant import RATE_3, RATE_4, RATE_8, RATE_9, YEAR, Plant, approve, days, prices
from tests.support.utility import amounts

SEASONAL = {"rate": "8", "subscribed_m3": 3000, "load_factor": 50, "delivery_cents": "5", "in_writing": True}
INTERRUPTIBLE = {"rate": "9", "subscribed_m3": 30_000, "annual_contract_m3": 2_000_000, "in_writing": True}


def test_a_renewal_leaves_an_amendment_where_it_is(desk):
    plant = Plant(desk, RATE_3, recorder=False).burn(700, "2013-09-01")
    desk.do("amend_contract", plant.contract, effective_date="2013-08-01", subscribed_m3=2000, in_writing=True)
    desk.do("renew_contract", plant.contract, term_end_date="2015-07-01", in_writing=True)
    desk.close_to("2013-09-20")
    assert plant.charged("fixed") == ["206.80", "413.60"]


def test_a_recorder_ends_the_variable_daily_volume_from_its_own_day_only(desk):
    plant = Plant(desk, RATE_3 | {"subscribed_m3": 600}, recorder=False).burn(600, "2013-09-10")
    desk.close_to("2013-09-20")
    point = plant.contract.metering_point
    assert "day of the change" in desk.refused("edit_metering_point", point, daily_recorder=True)
    desk.do("edit_metering_point", point, daily_recorder=True, recorder_date="2013-09-10")
    plant.recorder = True
    plant.burn(600, "2013-11-01")
    desk.do("agree_minimum", plant.account, annual_m3=1000, cents="5", years=1, in_writing=True)
    desk.close_to("2013-11-15")
    # 600, then 4% of 18,600 = 744 until the first whole month with the recorder, at 20.68 ¢.
    assert plant.charged("fixed") == ["124.08", "153.86", "153.86", "124.08"]
    assert desk.utility.bills("2001", "replaced") == []


def test_readings_off_the_cycle_day_an_estimate_and_an_exchange_change_no_volume(desk):
    plant = Plant(desk, RATE_3).burn(500, "2013-07-31")
    desk.on("2013-10-20")
    rows = [("2001", each) for each in days("2013-07-31", "2013-09-10")]
    desk.utility.load("daily_volumes", *({"meter": meter, "date": on, "volume_m3": 500} for meter, on in rows))
    desk.utility.read({"2013-08-03": 16_500}, "2001")
    desk.utility.close("2013-09-09")
    desk.do("exchange_meter", plant.installation, date="2013-09-10", reading=35_500, number="N1", first_reading=0)
    later = days("2013-09-10", "2013-10-01")
    desk.utility.load("daily_volumes", *({"meter": "N1", "date": on, "volume_m3": 500} for on in later))
    desk.utility.read({"2013-10-01": 10_500}, "N1")
    desk.close_to("2013-10-20")
    # 33, 29 and 30 days. The first two are prorated on 30.
    assert desk.utility.volumes("2001") == [16_500, 14_500, 15_000]
    assert plant.charged("fixed") == ["227.48", "199.91", "206.80"]


def test_overrun_is_judged_as_measured_and_billed_at_the_heating_value(desk):
    plant = Plant(desk, RATE_3).burn(1000, "2013-08-01", {"2013-07-10": 1520})
    desk.do("set_heating_value", month="2013-07-01", mj_per_m3="41.679")
    prices(desk, "iroquois", "20", "2013-07-10")
    desk.close_to("2013-08-10")
    # 500 m³ and 31,020 m³, each 10% more, at 30 ¢ and 9.91 ¢.
    assert (plant.charged("overrun"), plant.charged("supply")) == (["165.00"], ["3381.49"])


def test_a_leap_year_has_366_days_and_each_set_of_terms_its_own(desk):
    desk.on("2015-07-01")
    plant = Plant(desk, RATE_3, start="2015-07-01").burn(500, "2016-07-01")
    desk.do("amend_contract", plant.contract, effective_date="2016-06-16", subscribed_m3=2000, in_writing=True)
    desk.close_to("2016-07-10")
    # 60% of 1,000 × 351 and 2,000 × 15 is 228,600, less 183,000, at 6.78 ¢.
    assert sum(map(Decimal, plant.charged("minimum_obligation"))) == Decimal("3091.68")
    assert amounts(plant.bill("2016-06"), "fixed") == ["103.40", "206.80"]


def test_leaving_on_the_day_that_billing_reached_closes_each_minimum(desk):
    large, small = Plant(desk, RATE_3).burn(500, "2013-09-01"), Plant(desk, {"rate": "1"}, "2002", recorder=False)
    small.burn(20, "2013-09-01")
    desk.do("agree_minimum", small.account, annual_m3=36_500, cents="5", years=1, in_writing=True)
    desk.close_to("2013-09-20")
    for plant in (large, small):
        desk.do("move_out", plant.contract, end_date="2013-09-01", in_writing=True)
    desk.night("2013-09-20")
    # 62 days, 100 m³ short at 6.78 ¢, and 80 m³ short at 5 ¢.
    assert (large.charged("minimum_obligation"), small.charged("minimum_obligation")) == (["420.36"], ["248.00"])

    desk.do("undo_move", large.contract, which="out", reason="Erreur")
    desk.night("2013-09-21")
    assert large.charged("minimum_obligation") == []


def test_three_services_stack_and_one_can_end_early(desk):
    plant = Plant(desk, RATE_4 | {"subscribed_m3": 5000}).burn(20_000, "2013-08-01")
    seasonal = desk.do("add_service", plant.contract, **SEASONAL, first_day="2013-07-01", last_day="2013-10-31")
    desk.do("add_service", plant.contract, **INTERRUPTIBLE, **YEAR)
    desk.close_to("2013-08-10")
    # 31 days of 5,000 at 5.73 ¢, 3,000 at 5 ¢ and 12,000 at 2.36 ¢.
    assert plant.charged("delivery") == ["8881.50", "4650.00", "8779.20"]

    desk.do("end_added_service", seasonal, end_date="2013-07-11")
    desk.night("2013-08-10")
    # Ten days of 3,000. The other 63,000 m³ are interruptible.
    assert plant.charged("delivery") == ["8881.50", "1500.00", "10266.00"]


def test_a_seasonal_service_that_is_signed_into_november_runs_in_november(desk):
    desk.on("2013-11-01")
    plant = Plant(desk, RATE_4 | {"subscribed_m3": 5000}, start="2013-11-01").burn(8000, "2013-12-01")
    desk.do("add_service", plant.contract, **SEASONAL, first_day="2013-11-01", last_day="2013-11-30")
    desk.close_to("2013-12-10")
    assert (plant.charged("delivery"), plant.charged("overrun")) == (["8595.00", "4500.00"], [])


def test_part_of_a_day_is_curtailed_and_a_version_splits_the_month(desk):
    plant = Plant(desk, RATE_9).burn(25_000, "2013-08-01")
    prices(desk, "iroquois", "20", "2013-07-10")
    # The gas day turns at 11:00 in summer, so these are its last twelve hours.
    order = plant.curtail("2013-07-10", "2013-07-11", start_time="23:00")
    approve(desk, desk.do("set_gas_prices", desk.do("draft_tariff", effective_date="2013-07-17"), supply="12"))
    desk.close_to("2013-08-10")
    # 25,000 less 102% of 20,000, at 25 ¢. The fixed $1,260 is whole, over 16 and 15 days.
    assert (plant.charged("curtailment_penalty"), plant.charged("fixed")) == (["1150.00"], ["650.32", "609.68"])

    desk.do("lift_curtailment", order, end_date="2013-07-10", end_time="23:00")
    desk.night("2013-08-10")
    # 400,000 m³ at 9.91 ¢ and 375,000 at 12 ¢.
    assert (plant.charged("curtailment_penalty"), plant.charged("supply")) == ([], ["39640.00", "45000.00"])


def test_an_authorization_that_is_cancelled_leaves_overrun(desk):
    plant = Plant(desk, RATE_3).burn(500, "2013-08-01", {"2013-07-10": 1500})
    granted = desk.do("authorize_overrun", plant.contract, **YEAR, volume_m3=500, reason="Essai")
    desk.close_to("2013-08-10")
    desk.do("end_authorization", granted, end_date="2013-07-01")
    desk.night("2013-08-10")
    assert "Iroquois" in str(desk.utility.work("repricing_held")[0])
    prices(desk, "iroquois", "20", "2013-07-10")
    desk.night("2013-08-11")
    assert (plant.charged("overrun"), desk.utility.work("repricing_held")) == (["144.00"], [])


def test_a_reading_that_comes_late_corrects_the_daily_volume_of_later_bills(desk):
    plant = Plant(desk, RATE_3 | {"subscribed_m3": 400}, recorder=False).burn(300, "2013-08-01")
    desk.on("2013-11-20")
    desk.utility.read({"2013-10-01": 27_600, "2013-11-01": 36_900}, "2001")
    desk.close_to("2013-11-20")
    desk.on("2013-12-10")
    desk.utility.read({"2013-09-01": 24_300, "2013-12-01": 45_900}, "2001")
    desk.night("2013-12-10")
    # August was 15,000 m³, of which 4% is 600, at 20.68 ¢.
    assert [amounts(bill, "fixed") for bill in plant.bills()] == [["82.72"]] * 2 + [["124.08"]] * 3


def test_a_season_is_that_of_the_version_in_force_as_it_opens(desk):
    version = desk.do("draft_tariff", effective_date="2013-04-01")
    approve(desk, desk.do("edit_rates", version, rates_8_season_last="11-30"))
    desk.on("2013-12-01")
    plant = Plant(desk, RATE_8, start="2013-03-01").burn(0, "2013-04-01").burn(2000, "2013-12-01")
    desk.close_to("2013-12-10")
    assert amounts(plant.bill("2013-11"), "delivery") == ["3000.00"]
