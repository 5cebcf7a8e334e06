from datetime import date
from decimal import Decimal as D

import pytest

from tariffs.check_digits import luhn_digit
from tariffs.deposits import Interruption, Record, cap, grounds, interest, interest_percent, retention_end
from tariffs.periods import Period

day = date.fromisoformat


def applying(record, on):
    return [ground.code for ground in grounds(record, day(on)) if ground.applies]


@pytest.mark.parametrize(
    ("cut", "reconnected", "heating", "is_ground"),
    [
        ("2013-12-01", "2014-03-01", True, False),
        ("2013-11-30", "2013-12-05", True, True),
        ("2014-02-20", "2014-03-02", True, True),
        ("2014-02-20", None, True, True),
        ("2013-12-10", "2013-12-20", False, True),
    ],
)
def test_the_winter_exception_needs_both_dates_in_one_winter_and_gas_heat(cut, reconnected, heating, is_ground):
    record = Record(True, heating, False, interruptions=[Interruption(day(cut), reconnected and day(reconnected))])
    assert applying(record, "2014-03-10") == ["interruption"] * is_ground


def test_reconnecting_today_in_the_same_winter_is_excepted():
    assert (
        applying(Record(True, True, False, interruptions=[Interruption(day("2014-02-20"), None)]), "2014-03-01") == []
    )


@pytest.mark.parametrize(("on", "codes"), [("2014-05-01", ["late_payment", "insolvency"]), ("2014-05-02", [])])
def test_a_late_payment_counts_for_12_months_and_insolvency_for_24(on, codes):
    record = Record(
        False,
        True,
        False,
        missed_due_dates=[day("2013-05-01")],
        insolvencies=[Period(day("2011-01-01"), day("2012-05-02"))],
    )
    assert applying(record, on) == codes


def test_the_two_bills_must_be_consecutive():
    assert cap(Record(False, True, True), [D(300), D(10), D(200), D(190)], day("2014-01-01")).amount == 390


@pytest.mark.parametrize(("prime", "percent"), [("3", "0.41"), ("2.45", "0"), ("7.2", "4.484")])
def test_the_rate_of_interest(prime, percent):
    assert interest_percent(D(prime)) == D(percent)


def test_interest_follows_each_years_rate_and_length():
    # 10,000 × 0.41% × 31 ÷ 365 = 3.482, and 5,000 × 1.38% × 60 ÷ 366 = 11.311.
    movements = [(day("2015-12-01"), D(10_000)), (day("2016-01-01"), D(-5000))]
    assert interest(movements, Period(day("2015-01-01"), day("2016-03-01")), {2015: D(3), 2016: D(4)})[0] == D("14.79")


def test_a_due_date_missed_after_the_retention_does_not_renew_it():
    assert retention_end(day("2013-01-10"), 12, [day("2012-12-01"), day("2014-01-10")]) == day("2014-01-10")
    assert retention_end(day("2013-01-10"), 12, [day("2014-01-09")]) == day("2015-01-09")


def test_the_check_digit():
    assert luhn_digit("7992739871") == "3"
