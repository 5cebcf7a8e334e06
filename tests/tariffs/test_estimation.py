import csv
import math
import random
from collections import defaultdict
from datetime import date, timedelta
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tariffs.estimation import (
    Method,
    Profile,
    Use,
    default_profile,
    fit_profile,
    has_enough_history,
    typical_profile,
)
from tariffs.periods import Period
from tariffs.weather import Weather

START = date(2021, 1, 10)
JULY = date(2021, 6, 25)
NEXT_JANUARY = Period(date(2023, 1, 1), date(2023, 2, 1))
NEIGHBOURS = Profile(Method.SIMILAR_ACCOUNTS, 1.0, 0.5, 16.0)


def invented_temperatures():
    chance = random.Random(1)
    return {
        date(2021, 1, 1) + timedelta(days=day): 7 - 15 * math.cos((day - 20) * math.tau / 365) + chance.uniform(-6, 6)
        for day in range(1500)
    }


TEMPERATURES = invented_temperatures()
WEATHER = Weather(TEMPERATURES)


def true_m3(period, base=0.8, slope=0.4, balance_c=14.0):
    days = (period.start + timedelta(days=offset) for offset in range(period.days))
    return sum(base + slope * max(0, balance_c - TEMPERATURES[day]) for day in days)


def periods(count, days=61, start=START):
    return [Period(*ends) for ends in pairwise(start + timedelta(days=days * n) for n in range(count + 1))]


def home(count, days=61, start=START, **habits):
    return [Use(period, true_m3(period, **habits)) for period in periods(count, days, start)]


def scaled(history, factors):
    return [Use(period, volume * factors.get(index, 1)) for index, (period, volume) in enumerate(history)]


def own(history, weather=WEATHER):
    return fit_profile(history, weather, lambda: pytest.fail("The fallback costs queries and was not needed"))


def adapted(history, fallback=NEIGHBOURS):
    return fit_profile(history, WEATHER, lambda: fallback)


def january_ratio(profile, **habits):
    return profile.expected_m3(NEXT_JANUARY, WEATHER) / true_m3(NEXT_JANUARY, **habits)


def test_expected_use_is_base_plus_heating():
    weather = Weather({date(2024, 3, 1): 6.0, date(2024, 3, 2): 20.0})
    assert NEIGHBOURS.expected_m3(Period(date(2024, 3, 1), date(2024, 3, 3)), weather) == pytest.approx(2 + 0.5 * 10)


@pytest.mark.parametrize("balance_c", [11.0, 14.0, 16.5, 18.0])
def test_the_fit_finds_a_homes_habits(balance_c):
    profile = own(home(12, balance_c=balance_c))
    assert profile.method is Method.OWN_HISTORY
    assert profile.balance_c == pytest.approx(balance_c, abs=0.5)
    assert profile.m3_per_degree_day == pytest.approx(0.4, rel=0.03)
    assert profile.base_m3_per_day == pytest.approx(0.8, abs=0.1)


@pytest.mark.parametrize("balance_c", [8.0, 19.0, 21.0])
def test_an_unusual_balance_temperature_is_drawn_in_at_little_cost(balance_c):
    profile = own(home(12, balance_c=balance_c))
    year = [(profile.expected_m3(month, WEATHER), true_m3(month, balance_c=balance_c)) for month in periods(12, 30)]
    assert sum(abs(estimate - true) for estimate, true in year) < 0.03 * sum(true for _, true in year)


def test_the_figures_are_the_ones_a_bill_prints():
    assert all(figure == round(figure, 4) for figure in own(home(12, base=1 / 3, slope=1 / 7))[1:])


@pytest.mark.parametrize("daily_m3", [0, 0.6, 250_000])
def test_a_flat_load_has_no_heating(daily_m3):
    assert own(home(12, base=daily_m3, slope=0))[1:3] == (daily_m3, 0)


def test_noise_averages_out():
    chance = random.Random(2)
    noisy = (scaled(home(12), {index: chance.gauss(1, 0.06) for index in range(12)}) for _ in range(100))
    assert sum(abs(january_ratio(own(history)) - 1) for history in noisy) / 100 < 0.04


@pytest.mark.parametrize("index", range(11))
def test_one_absence_is_set_aside(index):
    assert january_ratio(own(scaled(home(12), {index: 0}))) == pytest.approx(1, abs=0.05)


@pytest.mark.parametrize("index", range(11))
def test_one_misreading_is_set_aside(index):
    history = home(12)
    first, second = history[index : index + 2]
    history[index : index + 2] = Use(first.period, 0), Use(second.period, first.volume_m3 + second.volume_m3)
    assert january_ratio(own(history)) == pytest.approx(1, abs=0.1)


def test_the_latest_year_counts_for_more():
    history = scaled(home(12), dict.fromkeys(range(6, 12), 0.9))
    assert 0.89 < january_ratio(own(history)) < 0.94


@pytest.mark.parametrize("factor", [0, 0.5, 2])
def test_a_change_seen_twice_in_the_heating_season_is_followed(factor):
    history = scaled(home(13), {11: factor, 12: factor})
    assert january_ratio(own(history)) == pytest.approx(factor, abs=0.1)


def test_an_empty_summer_does_not_cancel_the_heating():
    history = scaled(home(20, days=30), {18: 0, 19: 0})
    assert own(history).m3_per_degree_day == pytest.approx(0.4, rel=0.1)


def test_use_after_a_long_vacancy_is_followed():
    history = scaled(home(12, base=3, slope=0), dict.fromkeys(range(10), 0))
    assert january_ratio(own(history), base=3, slope=0) == pytest.approx(1, abs=0.1)


def test_a_summer_only_load_gets_its_yearly_average():
    history = [Use(period, 61 * daily) for period, daily in zip(periods(12), [0, 0, 6, 12, 0, 0] * 2, strict=True)]
    assert own(history).base_m3_per_day == pytest.approx(3, rel=0.02)


def test_daily_readings_with_idle_weekends():
    history = [Use(day, true_m3(day, base=7 if day.start.weekday() < 5 else 0)) for day in periods(700, days=1)]
    assert january_ratio(own(history), base=5) == pytest.approx(1, abs=0.02)


def test_gaps_and_unusable_intervals_are_skipped():
    history = home(12)
    del history[4:6]
    history[1] = Use(history[1].period, -40)
    history.append(Use(Period(history[-1].period.end, history[-1].period.end), 5))
    assert january_ratio(own(history)) == pytest.approx(1, abs=0.02)


def test_readings_older_than_three_years_are_ignored():
    assert own([Use(Period(date(2015, 1, 1), date(2015, 3, 1)), 900), *home(12)]) == own(home(12))


@pytest.mark.parametrize("weather", [Weather({}), WEATHER])
@pytest.mark.parametrize("year", [1900, 2199])
def test_normals_alone_repeat_last_winter(weather, year):
    daily = [10.8, 5.5, 1.2, 1.0, 3.1, 9.0]
    history = [Use(period, 61 * use) for period, use in zip(periods(6, start=date(year, 1, 1)), daily, strict=True)]
    next_winter = periods(1, start=date(year + 1, 1, 1))[0]
    assert own(history, weather).expected_m3(next_winter, weather) == pytest.approx(61 * 10.8, rel=0.05)


@pytest.mark.parametrize(
    ("history", "enough"),
    [
        ([], False),
        (home(2), False),
        (home(3), True),
        (home(6, days=31, start=date(2021, 4, 20)), False),
        (home(6, days=31, start=date(2021, 10, 15)), False),
        (home(3, start=date(2021, 5, 5)) + home(1, days=1, start=date(2022, 1, 15)), False),
        (home(3, days=365), False),
        (home(4, days=91), True),
        (home(365, days=1), True),
    ],
)
def test_enough_history_takes_both_seasons(history, enough):
    assert has_enough_history(history) is enough
    assert adapted(history).method is (Method.OWN_HISTORY if enough else Method.SIMILAR_ACCOUNTS)


def test_no_history_gives_the_fallback():
    assert adapted([]) == NEIGHBOURS


def test_one_winter_interval_scales_the_fallback():
    assert adapted(home(1, base=2, slope=1, balance_c=16))[1:] == pytest.approx((2, 1, 16), rel=0.02)


@pytest.mark.parametrize("base", [0, 0.4, 3])
def test_one_summer_interval_sets_the_base_and_keeps_the_heating(base):
    profile = adapted(home(1, start=JULY, base=base, slope=0))
    assert profile.base_m3_per_day == pytest.approx(base, abs=0.15)
    assert 0.25 < profile.m3_per_degree_day < 0.75


def test_a_flat_fallback_stays_flat():
    fallback = default_profile(heating=False, domestic=False, daily_m3=900)
    assert adapted(home(2, base=1200, slope=0), fallback)[:3] == (Method.DEFAULT_PROFILE, 1200, 0)


def test_a_single_idle_day_hardly_moves_the_fallback():
    assert adapted(home(1, days=1, base=0, slope=0))[1:] == pytest.approx(NEIGHBOURS[1:], rel=0.05)


@given(
    st.lists(st.tuples(st.integers(0, 200), st.sampled_from([0, 0, 30]), st.floats(0, 1e8)), max_size=20),
    st.sampled_from([0, 0.0001, 1, 5000]),
    st.sampled_from([0, 0.0001, 0.5, 300]),
    st.sampled_from([WEATHER, Weather({}), Weather(dict.fromkeys(TEMPERATURES, 25.0))]),
)
def test_any_history_gives_finite_figures_never_below_zero(uses, base, slope, weather):
    history, day = [], START
    for days, gap, volume in uses:
        history.append(Use(Period(day, day + timedelta(days=days)), volume))
        day += timedelta(days=days + gap)
    profile = fit_profile(history, weather, lambda: Profile(Method.SIMILAR_ACCOUNTS, base, slope, 16.0))
    assert all(0 <= figure < math.inf for figure in profile[1:])


def test_the_default_profiles():
    assert default_profile(heating=True, domestic=True) == (Method.DEFAULT_PROFILE, 1, 0.45, 16)
    assert default_profile(heating=True, domestic=False)[1:3] == (5, 2)
    assert default_profile(heating=False, domestic=True)[1:3] == (1, 0)
    assert default_profile(heating=True, domestic=False, daily_m3=1000 / 3)[1:3] == (333.3333, 0)


def test_the_typical_profile_is_the_median_of_at_least_three():
    figures = [(1, 0.3, 15), (90, 40, 18), (0.5, 0.4, 13.5)]
    profiles = [Profile(Method.OWN_HISTORY, *each) for each in figures]
    assert typical_profile(profiles) == (Method.SIMILAR_ACCOUNTS, 1, 0.4, 15)
    assert typical_profile(profiles[:2]) is None


def read_rows(path):
    with path.open(newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file))


@pytest.mark.reference
@pytest.mark.parametrize("first_visible", [0, 1])
@pytest.mark.parametrize("year_ends_at", ["last visible reading", "hidden reading"])
def test_hidden_months_of_real_homes(reference, first_visible, year_ends_at):
    temperatures, homes = defaultdict(dict), defaultdict(list)
    for row in read_rows(reference / "data/gas/households_weather.csv"):
        temperatures[row["station"]][date.fromisoformat(row["date"])] = float(row["mean_temp_c"])
    for row in read_rows(reference / "data/gas/households.csv"):
        homes[row["home"], row["station"]].append((date.fromisoformat(row["date"]), float(row["reading"])))

    error = volume = months = 0
    for (_, station), readings in homes.items():
        weather = Weather(temperatures[station])
        for hidden in range(first_visible + 1, len(readings), 2):
            visible = readings[first_visible:hidden:2]
            (last_day, last_index), (hidden_day, hidden_index) = visible[-1], readings[hidden]
            if ((hidden_day if year_ends_at == "hidden reading" else last_day) - visible[0][0]).days < 365:
                continue
            history = [Use(Period(start, end), after - before) for (start, before), (end, after) in pairwise(visible)]
            estimate = own(history, weather).expected_m3(Period(last_day, hidden_day), weather)
            error += abs(estimate - (hidden_index - last_index))
            volume += hidden_index - last_index
            months += 1
    print(f"From reading {first_visible}, a year before the {year_ends_at}: {error / volume:.2%} over {months} months")
    assert months >= 40
    assert error / volume <= 0.075
