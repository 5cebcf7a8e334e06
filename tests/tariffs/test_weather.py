from datetime import date, timedelta
from statistics import fmean

import pytest

from tariffs.periods import Period
from tariffs.weather import Weather, normal_temperature

NEW_YEAR = {date(2023, 12, 30): -10.0, date(2023, 12, 31): 15.5, date(2024, 1, 1): 20.0, date(2024, 1, 2): 4.25}
JANUARY = Period(date(2025, 1, 1), date(2025, 2, 1))


def days_of(period):
    return [period.start + timedelta(days=offset) for offset in range(period.days)]


@pytest.mark.parametrize(
    ("balance_c", "expected"), [(18, 28 + 2.5 + 13.75), (15.5, 25.5 + 11.25), (15.7, 25.7 + 0.2 + 11.45), (0, 10)]
)
def test_degree_days_add_up_each_days_shortfall(balance_c, expected):
    period = Period(date(2023, 12, 30), date(2024, 1, 3))
    assert Weather(NEW_YEAR).degree_days(period, balance_c) == pytest.approx(expected)


def test_the_end_date_is_left_out():
    assert Weather(NEW_YEAR).degree_days(Period(date(2023, 12, 31), date(2024, 1, 2)), 18) == pytest.approx(2.5)


@pytest.mark.parametrize("end", [date(2024, 1, 1), date(2023, 12, 30)])
def test_a_period_without_days_has_nothing(end):
    period, weather = Period(date(2024, 1, 1), end), Weather(NEW_YEAR)
    assert (weather.degree_days(period, 18), weather.degree_days(period, 18.1), weather.missing_days(period)) == (
        0,
        0,
        0,
    )


@pytest.mark.parametrize(("month", "mean_c"), [(1, -8.6), (4, 5.9), (7, 22.3), (10, 9.7)])
def test_daily_normals_average_to_the_months_mean(month, mean_c):
    days = days_of(Period(date(2025, month, 1), date(2025, month + 1, 1)))
    assert fmean(map(normal_temperature, days)) == pytest.approx(mean_c, abs=0.4)


def test_normals_have_no_jump_at_a_month_end_or_a_leap_day():
    for day in days_of(Period(date(2023, 12, 1), date(2025, 2, 1))):
        assert abs(normal_temperature(day + timedelta(days=1)) - normal_temperature(day)) < 0.4


def test_a_missing_day_is_counted_and_takes_the_normal():
    observed = dict.fromkeys(days_of(JANUARY), 8.0)
    del observed[date(2025, 1, 16)]
    observed[date(2025, 1, 15)] = float("nan")
    weather = Weather(observed)
    assert weather.missing_days(JANUARY) == 2
    assert weather.degree_days(JANUARY, 18) == pytest.approx(29 * 10 + 2 * (18 + 9.4), abs=0.5)


def test_a_normal_may_has_some_cold_days():
    # The mean is above 15 °C throughout, yet a spread of 4.3 °C leaves about one degree-day a day.
    late_may = Period(date(2025, 5, 20), date(2025, 5, 30))
    assert min(map(normal_temperature, days_of(late_may))) > 15
    assert Weather({}).degree_days(late_may, 15) == pytest.approx(11, abs=2)


@pytest.mark.parametrize("year", [1900, 2000, 2100, 2200])
def test_any_year_has_normals(year):
    january = Period(date(year, 1, 1), date(year, 2, 1))
    assert Weather(NEW_YEAR).degree_days(january, 18) == pytest.approx(31 * (18 + 8.6), rel=0.01)
    assert Weather(NEW_YEAR).missing_days(january) == 31


def test_running_totals_agree_with_the_sum_day_by_day():
    period, weather = Period(date(2022, 11, 3), date(2025, 3, 9)), Weather(NEW_YEAR)
    assert weather.degree_days(period, 16) == pytest.approx(weather.degree_days(period, 16 + 1e-9))


def test_an_answer_does_not_depend_on_earlier_questions():
    period, used = Period(date(2023, 11, 5), date(2024, 2, 7)), Weather(NEW_YEAR)
    for day in days_of(Period(date(2000, 1, 1), date(2030, 1, 1))):
        used.degree_days(Period(day, day + timedelta(days=94)), 12)
    assert used.degree_days(period, 16) == Weather(NEW_YEAR).degree_days(period, 16)
