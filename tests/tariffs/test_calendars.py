from datetime import date
from decimal import Decimal as D

import pytest

from tariffs.calendars import Calendar, first_cycle_date, next_cycle_date
from tariffs.choices import Choices
from tariffs.late_charge import yearly_percent
from tariffs.periods import contract_year
from tariffs.phrases import Refusal
from tariffs.volumes import Factors, billed_volume, is_rollover

day = date.fromisoformat


@pytest.mark.parametrize(
    ("cycle", "bill", "due"),
    [
        ("2012-10-15", "2012-10-18", "2012-11-02"),
        ("2012-11-15", "2012-11-20", "2012-12-05"),
        ("2012-12-15", "2012-12-19", "2013-01-03"),
        ("2013-01-15", "2013-01-18", "2013-02-04"),
        ("2019-10-09", "2019-10-15", "2019-10-30"),
    ],
)
def test_bill_and_due_dates(cycle, bill, due):
    calendar = Calendar(Choices())
    assert calendar.bill_date(day(cycle)) == day(bill)
    assert calendar.due_date(day(bill)) == day(due)


def test_a_closing_day_moves_both_dates():
    calendar = Calendar(Choices(), [day("2012-10-16"), day("2012-11-05")])
    assert calendar.bill_date(day("2012-10-15")) == day("2012-10-19")
    assert calendar.due_date(day("2012-10-19")) == day("2012-11-06")


def test_the_31st_does_not_drift():
    february = next_cycle_date(day("2013-01-31"), 31)
    assert (february, next_cycle_date(february, 31)) == (day("2013-02-28"), day("2013-03-31"))


@pytest.mark.parametrize(("start", "first"), [("2013-01-05", "2013-01-15"), ("2013-01-06", "2013-02-15")])
def test_the_first_period_is_at_least_ten_days(start, first):
    assert first_cycle_date(day(start), 15, Choices()) == day(first)


@pytest.mark.parametrize(("choice", "article"), [({"days_to_pay": 14}, "7.1"), ({"business_days_to_bill": 4}, "6.2.1")])
def test_a_setting_cannot_break_the_tariff(choice, article):
    with pytest.raises(Refusal) as refused:
        Choices(**choice)
    assert refused.value.article == article


def test_a_contract_year_that_holds_29_february_has_366_days():
    assert contract_year(day("2014-06-01"), day("2016-05-31")).days == 366
    assert contract_year(day("2014-06-01"), day("2016-06-01")).days == 365


def test_the_yearly_late_charge():
    assert yearly_percent(D("1.5")) == D("19.56")


@pytest.mark.parametrize(
    ("units", "factors", "heating_value", "volume"),
    [
        (100, ("ccf", 1, 1), None, "283.28"),
        (10_000, ("ft3", 1, 1), None, "283.28"),
        (10, ("mcf", 1, 1), None, "283.28"),
        (100, ("m3", 10, "1.0213"), None, "1021.30"),
        (3789, ("m3", 1, 1), D("38.50"), "3850.00"),
    ],
)
def test_volume(units, factors, heating_value, volume):
    unit, multiplier, pressure = factors
    assert billed_volume([(D(units), Factors(unit, D(multiplier), D(pressure)))], heating_value)[0] == D(volume)


def test_meters_are_summed_before_the_one_rounding():
    one_foot = (D(1), Factors("ft3", D(1), D(1)))
    assert billed_volume([one_foot] * 3, None)[0] == D("0.08")


@pytest.mark.parametrize(
    ("earlier", "later", "dials", "expected"),
    [(9940, 85, 4, True), (8000, 1999, 4, True), (7999, 85, 4, False), (9940, 2000, 4, False), (9940, 85, None, False)],
)
def test_a_rollover_goes_from_the_top_fifth_to_the_bottom_fifth(earlier, later, dials, expected):
    assert is_rollover(D(earlier), D(later), dials, Choices().rollover_band) is expected
