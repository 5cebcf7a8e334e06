"""Rates 3 to 8 over a contract year. Every figure is worked from chapters 14 to 19."""

import pytest

from tests.support.plant import RATE_3, RATE_4, RATE_8, YEAR, Plant, approve, lines_of, prices
from tests.support.utility import amounts, bill_text


def a_year_at_500(desk, terms=RATE_3, **options):
    return Plant(desk, terms, **options).burn(500, "2014-07-01")


def test_a_rate_3_year_ends_with_its_deficiency(desk):
    plant = a_year_at_500(desk)
    desk.close_to("2014-07-10")
    july, june = plant.bill("2013-07"), plant.bill("2014-06")

    # 1,000 × 20.68 ¢, then 15,500 m³ at 8.55, 5.67 and 9.91 ¢.
    assert lines_of(july) == [
        ("fixed", "206.80"),
        ("delivery", "1325.25"),
        ("transportation", "878.85"),
        ("supply", "1536.05"),
    ]
    # 1,000 × 365 × 60% = 219,000, less 182,500 withdrawn, at 6.78 ¢.
    assert "Forecast 219,000.00 15,500.00 36,500.00" in bill_text(july)
    assert (len(plant.bills()), plant.charged("minimum_obligation")) == (12, ["2474.70"])
    assert "1,000 m³ × 365 days × 60% = 219,000.00 m³" in bill_text(june)
    assert "Closed 219,000.00 182,500.00 36,500.00" in desk.reads(june.get_absolute_url())
    (position,) = desk.api.get(f"/api/v1/contracts/{plant.contract.pk}/obligations/").json()
    assert (position["shortfall_m3"], position["is_closed"]) == ("36500.00", True)


def test_a_minimum_that_is_met_costs_nothing_and_the_next_year_starts_afresh(desk):
    plant = Plant(desk, RATE_3).burn(600, "2014-07-01").burn(300, "2014-08-01")
    desk.close_to("2014-08-10")
    (position,) = plant.bill("2014-07").snapshot["gas"]["obligations"]
    assert plant.charged("minimum_obligation") == []
    # The eleven months to come are forecast at last year's 600 a day: 31 × 300 short.
    assert (position["start"], position["shortfall_m3"]) == ("2014-07-01", "9300.00")


def test_a_deficiency_is_prorated_across_tariff_versions(desk):
    plant = a_year_at_500(desk)
    version = desk.do("draft_tariff", effective_date="2014-01-01")
    desk.do("edit_rates", version, rates_3_minimum_deficiency_0_cents="8")
    approve(desk, version)
    desk.close_to("2014-07-10")
    # 36,500 m³ over 184 and 181 days: 18,400 at 6.78 ¢ and 18,100 at 8 ¢.
    assert plant.charged("minimum_obligation") == ["1247.52", "1448.00"]


@pytest.mark.parametrize(
    ("service", "share", "amount"),
    [("sales", "2", "3204.70"), ("sales", "9", "5190.30"), ("t_service", "2", "2474.70")],
)
def test_the_upstream_share_is_capped_and_never_reaches_t_service(desk, service, share, amount):
    """36,500 m³ at 8.78, 14.22 and 6.78 ¢."""
    plant = a_year_at_500(desk, RATE_3 | {"service": service, "mean_daily_m3": 500})
    prices(desk, "upstream_share", share, "2014-01-01")
    desk.close_to("2014-07-10")
    assert plant.charged("minimum_obligation") == [amount]


def test_only_the_distributors_force_majeure_relieves_the_minimum(desk):
    plant = a_year_at_500(desk)
    ten_days = {"first_day": "2014-02-01", "last_day": "2014-02-10", "description": "Rupture"}
    theirs = desk.do("record_force_majeure", party="customer", account="2001", **ten_days)
    assert "earns no credit" in desk.refused("credit_mitigation", theirs, amount="90", note="Resold", ceased=True)
    desk.do("credit_mitigation", theirs, amount="90", note="Resold", ceased=False)
    desk.close_to("2014-07-10")
    assert (plant.charged("minimum_obligation"), plant.charged("mitigation_credit")) == (["2474.70"], ["-90.00"])

    ours = desk.do("record_force_majeure", party="distributor", **ten_days)
    desk.night("2014-07-10")
    # 1,000 × 355 × 60% = 213,000, so 30,500 short. Only the twelfth bill changes.
    assert plant.charged("minimum_obligation") == ["2067.90"]
    assert len(desk.utility.bills("2001", "replaced")) == 1

    desk.do("redate_force_majeure", ours, withdraw=True)
    desk.night("2014-07-11")
    assert plant.charged("minimum_obligation") == ["2474.70"]


def test_without_a_recorder_the_largest_month_sets_the_daily_volume(desk):
    plant = a_year_at_500(desk, {"rate": "3", "subscribed_m3": 400, "load_factor": 90}, recorder=False)
    desk.close_to("2014-07-10")
    # 400, then 4% of 15,500 = 620, at 20.68 ¢. The minimum is 620 × 365 × 90% = 203,670.
    assert plant.charged("fixed") == ["82.72", *["128.22"] * 11]
    assert plant.charged("minimum_obligation") == ["1435.33"]


def test_a_connections_minimum_holds_on_any_rate(desk):
    plant = Plant(desk, {"rate": "1"}, recorder=False).burn(20, "2015-07-01")
    desk.do("agree_minimum", plant.account, annual_m3=10_000, cents="5", years=1, in_writing=True)
    desk.close_to("2015-07-10")
    # 10,000 less 7,300, at 5 ¢, for the one year agreed.
    assert amounts(plant.bill("2014-06"), "minimum_obligation") == plant.charged("minimum_obligation") == ["135.00"]


def test_overrun_takes_the_place_of_supply_and_waits_for_its_price(desk):
    plant = Plant(desk, RATE_3).burn(500, "2013-08-01", {"2013-07-10": 1500, "2013-07-11": 1020})
    other = Plant(desk, RATE_3, "2002").burn(500, "2013-08-01")
    desk.close_to("2013-08-10")
    (held,) = desk.utility.work("bill_held")
    assert "Iroquois" in str(held)
    assert (plant.bills(), len(other.bills())) == ([], 1)

    prices(desk, "iroquois", "20", "2013-07-10")
    desk.night("2013-08-10")
    # 1,500 less 102% of 1,000 is 480 m³, at 150% of 20 ¢. The other 16,540 m³ are at 9.91 ¢.
    assert (plant.charged("overrun"), plant.charged("supply")) == (["144.00"], ["1639.11"])
    assert desk.utility.work("bill_held") == []

    day = {"first_day": "2013-07-10", "last_day": "2013-07-10"}
    desk.do("authorize_overrun", plant.contract, **day, volume_m3=400, reason="Essai")
    desk.night("2013-08-11")
    assert (plant.charged("overrun"), plant.charged("supply")) == (["24.00"], ["1678.75"])


def test_a_missing_day_is_named_and_holds_the_bill_until_it_is_entered(desk):
    plant = Plant(desk, RATE_3).burn(500, "2013-08-01", lost=["2013-07-09"])
    desk.close_to("2013-08-10")
    assert "No daily volume is on record for 2013-07-09" in str(desk.utility.work("bill_held")[0])

    desk.do("enter_daily_volume", plant.installation, date="2013-07-09", volume_m3=5000)
    desk.night("2013-08-10")
    assert "add up to 20000.00 m³ and the readings give 15500.00" in str(desk.utility.work("bill_held")[0])

    desk.do("enter_daily_volume", plant.installation, date="2013-07-09", volume_m3=500)
    desk.night("2013-08-11")
    assert plant.charged("delivery") == ["1325.25"]


def test_each_days_gas_fills_the_firm_service_first(desk):
    plant = Plant(desk, RATE_4 | {"subscribed_m3": 5000}).burn(20_000, "2013-08-01", {"2013-07-02": 3000})
    interruptible = {"rate": "9", "subscribed_m3": 30_000, "annual_contract_m3": 2_000_000, "in_writing": True}
    desk.do("add_service", plant.contract, **interruptible, **YEAR)
    assert "already has Rate 9" in desk.refused("add_service", plant.contract, **interruptible, **YEAR)
    desk.close_to("2013-08-10")
    # 5,000 × 20.94 ¢ and 30,000 × 3.15 ¢. Then 153,000 m³ at 5.73 ¢, and 450,000 m³ at 2.36 ¢.
    assert plant.charged("fixed") == ["1047.00", "945.00"]
    assert plant.charged("delivery") == ["8766.90", "10620.00"]


def test_rate_8_closes_with_its_season_or_its_extension(desk):
    plant = Plant(desk, RATE_8).burn(1000, "2013-12-01")
    prices(desk, "load_balancing_8", "0.4", "2013-01-01")
    desk.close_to("2013-12-10")
    # 3,000 × 123 days × 50% = 184,500, less 123,000, at 5 − 0.4 ¢. November is on Rate 1.
    assert amounts(plant.bill("2013-10"), "minimum_obligation") == ["2829.00"]
    assert amounts(plant.bill("2013-11"), "fixed") == ["17.13"]

    season = {"first_day": "2013-04-01", "enough_gas": True}
    assert "30 Nov" in desk.refused("extend_season", plant.contract, **season, last_day="2013-12-01")
    desk.do("extend_season", plant.contract, **season, last_day="2013-11-30")
    desk.night("2013-12-10")
    # Over 153 days, 229,500 less 153,000.
    assert plant.charged("minimum_obligation") == ["3519.00"]
    assert (amounts(plant.bill("2013-11"), "delivery"), plant.charged("fixed")) == (["1500.00"], [])


def test_rate_6_owes_its_negotiated_price_less_load_balancing(desk):
    terms = {"rate": "6", "subscribed_m3": 300_000, "load_factor": 70, "delivery_cents": "2.1"}
    plant = Plant(desk, terms | {"annual_contract_m3": 75_000_000}).burn(200_000, "2014-07-01")
    desk.close_to("2014-07-10")
    assert (len(plant.bills()), "Load balancing on Rate 6" in str(desk.utility.work("bill_held")[0])) == (11, True)
    prices(desk, "load_balancing_6", "0.3", "2013-01-01")
    desk.night("2014-07-10")
    # 2,000,000 m³ short, at 1.8 ¢.
    assert plant.charged("minimum_obligation") == ["36000.00"]


@pytest.mark.parametrize(
    ("terms", "cause"),
    [
        ({"subscribed_m3": 299}, "at least 300 m³ a day"),
        ({"subscribed_m3": 2800}, "less than 2,800 m³ a day"),
        ({"load_factor": "49.99"}, "load factor of at least 50%"),
        ({"rate": "4", "subscribed_m3": 2799}, "at least 2,800 m³ a day"),
        ({"rate": "5", "subscribed_m3": 280_000}, "less than 280,000 m³ a day"),
        ({"rate": "9", "subscribed_m3": 28_000, "annual_contract_m3": 1_999_999}, "at least 2,000,000 m³ a year"),
        ({"rate": "8", "subscribed_m3": 2800, "delivery_cents": "9.72"}, "from 1.72 to 9.71"),
        ({"rate": "7"}, "Rate 7"),
        ({"term_end_date": "2015-06-30"}, "11.1.3"),
    ],
)
def test_a_renewal_is_refused_outside_the_rates_limits(desk, terms, cause):
    plant = Plant(desk, RATE_3)
    renewal = {"term_end_date": "2015-07-01", "in_writing": True}
    assert cause in desk.refused("renew_contract", plant.contract, **renewal | terms)


def test_a_renewal_starts_with_the_new_year_and_its_end_is_warned_of(desk):
    plant = Plant(desk, RATE_3, recorder=False)
    desk.do("renew_contract", plant.contract, term_end_date="2015-07-01", subscribed_m3=2000, in_writing=True)
    plant.burn(700, "2015-06-01")
    desk.close_to("2015-06-01")
    assert (plant.charged("fixed")[11:13], desk.utility.work("term_ending")) == (["206.80", "413.60"], [])
    desk.night("2015-06-01")
    assert len(desk.utility.work("term_ending")) == 1


def test_the_best_rate_is_found_on_twelve_real_bills(desk):
    plant = a_year_at_500(desk, {"rate": "1"}, recorder=False)
    Plant(desk, {"rate": "1"}, "2002", recorder=False).burn(20, "2014-07-01")
    desk.close_to("2014-07-10")
    options = {each["rate"]: each for each in desk.api.get(f"/api/v1/contracts/{plant.contract.pk}/rates/").json()}
    # Rate 1: 12 × (17.13 + 1,539.00) + 62,500 × 12.95 ¢. Rate 3: 12 × 620 × 20.68 ¢ + 182,500 × 8.55 ¢.
    # Both add 182,500 × 15.58 ¢.
    assert (options["1"]["cost"], options["3"]["cost"], options["3"]["is_best"]) == ("55200.81", "45575.89", True)
    assert [rate for rate, each in options.items() if not each["obstacle"]] == ["1", "3"]
    listed = desk.reads("/reports/best_rates/")
    assert ("2001 1 3 182,500.00 $55,200.81 $45,575.89 $9,624.92" in listed, "2002" in listed) == (True, False)
