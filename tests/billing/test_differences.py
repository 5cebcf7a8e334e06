from datetime import date, timedelta
from decimal import Decimal as D

from django.urls import reverse
from hypothesis import given
from hypothesis import strategies as st

from accounts.next_bill import leave_charge
from billing.compare_bills import comparisons
from tariffs.differences import Billed, split_change
from tariffs.estimation import Method, Profile
from tariffs.periods import Period
from tariffs.weather import Weather
from tests.support.pages import text_of
from tests.support.prices import month_of, taxed
from tests.support.utility import day


def parts(bill, against="last_month"):
    (found,) = (each for each in comparisons(bill, bill.account.bills.all()) if each.against == against)
    assert sum(found.difference.dollars) == bill.total - found.earlier.total
    return {name: amount for name, amount in found.difference.dollars._asdict().items() if amount}


def test_a_shorter_month_and_a_fee(utility, as_rep):
    account = utility.open(heating="no")
    utility.read({"2013-08-15": 1310, "2013-09-15": 1620, "2013-10-15": 1920})
    leave_charge(key="k", account_id=account.pk, code="notice_fee", amount=D(20), article="", on=day("2013-10-01"))
    utility.close("2013-10-19")
    bill = utility.bills()[-1]
    assert parts(bill) == {"days": month_of(D(300)) - month_of(D(310)), "fees": bill.total - month_of(D(300))}
    assert abs(parts(bill)["fees"] - taxed(D(20))) <= D("0.01")
    assert "This bill covers 30 days, and that one 31." in text_of(as_rep.get(reverse("bill", args=[bill.pk])))
    assert as_rep.get(f"/api/v1/bills/{bill.pk}/differences/").json()[0]["volumes_m3"]["days"] == "-10.00"


def test_a_fee_that_is_not_repeated_is_named_with_its_own_bill(utility, as_rep):
    account = utility.open(heating="no")
    utility.read({"2013-08-15": 1310, "2013-09-15": 1620})
    leave_charge(key="k", account_id=account.pk, code="notice_fee", amount=D(20), article="", on=day("2013-08-01"))
    utility.close("2013-09-19")
    page = text_of(as_rep.get(reverse("bill", args=[utility.bills()[-1].pk])))
    assert ("On that one: Notice charge." in page, "On this bill:" in page) == (True, False)


def test_more_use_on_the_same_days(utility):
    utility.open(heating="no")
    utility.read({"2013-08-15": 1310, "2013-09-15": 1720})
    utility.close("2013-09-19")
    assert parts(utility.bills()[-1]) == {"other_use": month_of(D(410)) - month_of(D(310))}


def test_an_estimate_that_fell_short_is_not_blamed_on_habits(utility):
    utility.open_steady(heating="no")
    # August is estimated at 310 m³. The home really used 400 m³ in each of the two months.
    utility.read({"2013-09-15": 6900})
    utility.close("2013-09-19")
    assert parts(utility.bills()[-1]) == {"estimates": month_of(D(490)) - month_of(D(310))}


def test_riders_and_taxes_that_changed_in_a_year_are_prices(utility):
    utility.open(start_date="2012-07-15", heating="no")
    months = [date(2012 + month // 12, month % 12 + 1, 15) for month in range(7, 20)]
    utility.read({str(end): 1000 + 10 * (end - date(2012, 7, 15)).days for end in months})
    utility.close("2013-08-31")
    first, *_, last = utility.bills()
    assert parts(last, "last_year") == {"prices": month_of(D(310)) - first.total}


def test_a_fixed_charge_on_the_largest_month_is_prices_only_when_it_moves(utility, as_rep):
    utility.open(rate="3", subscribed_m3="1000", load_factor="60", dials="6", heating="no")
    readings = (31000, 58003, 84010, 109021, 133038, 156057)
    utility.read({str(date(2013 + n // 12, n % 12 + 1, 15)): value for n, value in enumerate(readings, 7)})
    utility.close("2014-01-31")
    _, second, *later = utility.bills()
    assert "a tax or your daily volume changed" in text_of(as_rep.get(reverse("bill", args=[second.pk])))
    assert [parts(bill).get("prices") for bill in later] == [None] * 4


def test_cold_is_weather():
    # 1 m³ a day, and half a cubic metre for each degree under 16 °C: 30 days at 6 °C, then 30 at −4 °C.
    start = date(2014, 11, 1)
    sky = Weather({start + timedelta(days=n): 6.0 if n < 30 else -4.0 for n in range(60)})
    mild, cold = (
        Billed(
            Period(start + timedelta(days=n), start + timedelta(days=n + 30)), volume, False, *[month_of(volume)] * 2
        )
        for n, volume in ((0, D(180)), (30, D(350)))
    )
    profile = Profile(Method.OWN_HISTORY, 1.0, 0.5, 16.0)
    found = split_change(mild, cold, [mild, cold], profile=profile, weather=sky, old_cost=lambda _, m3: month_of(m3))
    assert (found.volumes_m3.weather, found.volumes_m3.other_use) == (150, 20)
    assert found.dollars == (0, month_of(D(330)) - month_of(D(180)), month_of(D(350)) - month_of(D(330)), 0, 0, 0)


cents = st.decimals(0, 3000, places=2)


@given(
    st.lists(st.tuples(st.integers(1, 45), cents, st.booleans(), cents, cents), min_size=2, max_size=6), st.floats(0, 3)
)
def test_the_parts_always_add_up(months, slope):
    bills, start = [], date(2014, 2, 1)
    for days, volume, estimated, cost, fees in months:
        bills.append(Billed(Period(start, start := start + timedelta(days=days)), volume, estimated, cost, cost + fees))
    profile, (first, *_, last) = Profile(Method.OWN_HISTORY, 0.0, slope, 16.0), bills
    found = split_change(first, last, bills, profile=profile, weather=Weather({}), old_cost=lambda _, m3: month_of(m3))
    assert (sum(found.dollars), sum(found.volumes_m3)) == (last.total - first.total, last.volume_m3 - first.volume_m3)
    assert all(part == part.quantize(D("0.01")) for part in found.dollars)
