from decimal import Decimal as D

import pytest

from accounts.models import Account, Customer
from accounts.next_bill import leave_charge, leave_message
from core.models import ClosingDay
from tariffs.phrases import Phrase
from tests.support.utility import HOME, amounts, day

AUTUMN = {"start_date": "2012-09-15", "dials": "6"}
READINGS = {"2012-10-15": 1090, "2012-11-14": 1290, "2012-12-16": 1640, "2013-01-15": 2060}


def test_four_bills_through_a_change_of_tax_and_rider(utility):
    utility.open(**AUTUMN)
    utility.read(READINGS)
    for on, amount in {"2012-10-30": "50.06", "2012-11-30": "95.98", "2012-12-30": "158.27"}.items():
        utility.pay(on, amount)
    utility.close("2013-01-31")

    assert [
        (str(bill.bill_date), str(bill.due_date), str(bill.total), str(bill.amount_due)) for bill in utility.bills()
    ] == [
        ("2012-10-18", "2012-11-02", "50.06", "50.06"),
        ("2012-11-20", "2012-12-05", "95.98", "95.98"),
        ("2012-12-19", "2013-01-03", "158.27", "158.27"),
        ("2013-01-18", "2013-02-04", "185.14", "185.14"),
    ]
    assert utility.faults() == {}


def test_twelve_normal_periods_carry_twelve_fixed_charges(utility):
    utility.open()
    utility.close("2014-07-31")
    assert sum(D(amount) for bill in utility.bills() for amount in amounts(bill, "fixed")) == D("120.60")


def test_cycle_day_31(utility):
    utility.open(start_date="2013-01-31", cycle_day="31")
    utility.close("2013-05-15")
    assert [str(bill.period_end) for bill in utility.bills()] == ["2013-02-28", "2013-03-31", "2013-04-30"]


@pytest.mark.parametrize(
    ("read_on", "end", "estimated"),
    [
        (["2013-08-12"], "2013-08-12", False),
        (["2013-08-18"], "2013-08-18", False),
        (["2013-08-11"], "2013-08-15", True),
        (["2013-08-19"], "2013-08-15", True),
        (["2013-08-14", "2013-08-17"], "2013-08-14", False),
        (["2013-08-13", "2013-08-17"], "2013-08-17", False),
    ],
)
def test_the_nearest_reading_within_three_days_ends_the_period(utility, read_on, end, estimated):
    utility.open()
    utility.read({on: 1040 + position for position, on in enumerate(read_on)})
    utility.close("2013-08-31")
    (bill,) = utility.bills()
    assert (str(bill.period_end), bill.estimated) == (end, estimated)


def test_a_closing_day_delays_the_bill(utility):
    ClosingDay.objects.create(date=day("2013-08-16"), name="Stocktaking")
    utility.open()
    utility.close("2013-08-31")
    assert utility.bills()[0].bill_date == day("2013-08-21")


@pytest.mark.parametrize(("month", "volume"), [("2013-08", "102.00"), ("2013-06", "102.00"), ("2013-09", "100.00")])
def test_the_heating_value_is_that_of_the_last_day_or_the_latest_before(utility, month, volume):
    utility.open(start_date="2013-08-01", cycle_day="1")
    utility.load("heating_values", {"month": month, "mj_per_m3": "38.6478"})
    utility.read({"2013-09-01": 1100})
    utility.close("2013-09-30")
    assert utility.volumes() == [D(volume)]


def test_two_meters_are_priced_as_one_and_rate_7_charges_for_each(utility):
    station = HOME | {"rate": "7"}
    utility.load("accounts", station, station | {"meter": "M2", "start_reading": "0"})
    utility.read({"2013-08-15": 1080})
    utility.read({"2013-08-14": 70}, meter="M2")
    utility.close("2013-08-31")
    (bill,) = utility.bills()
    assert (bill.volume_m3, bill.estimated) == (150, False)
    assert (amounts(bill, "fixed"), amounts(bill, "delivery")) == (["42.84"], ["21.00", "9.96"])


@pytest.mark.parametrize(("recorder", "fixed"), [("no", "248.16"), ("yes", "206.80")])
def test_rate_3_without_a_recorder_pays_on_its_largest_earlier_month(utility, recorder, fixed):
    utility.open(rate="3", subscribed_m3="1000", load_factor="60", dials="6", daily_recorder=recorder)
    utility.read({"2013-08-15": 31000, "2013-09-15": 32000})
    utility.close("2013-09-30")
    assert [amounts(bill, "fixed") for bill in utility.bills()] == [["206.80"], [fixed]]


def test_a_bill_of_nothing_is_issued_and_posts_nothing(utility):
    utility.open(rate="8", subscribed_m3="3000", delivery_cents="2")
    utility.read({"2013-08-15": 1000})
    utility.close("2013-08-31")
    (bill,) = utility.bills()
    assert (bill.total, bill.entry) == (0, None)
    assert utility.faults() == {}


def test_an_opening_balance_falls_due_with_the_first_bill(utility):
    utility.open(**AUTUMN, opening_balance="100")
    utility.read(READINGS)
    assert utility.standing("2012-10-17").overdue == 0
    utility.close("2012-10-31")

    assert utility.bills()[0].amount_due == D("150.06")
    assert utility.standing("2012-11-02").overdue == 0
    assert utility.standing("2012-11-03").overdue == D("150.06")


def test_a_customer_in_credit_owes_nothing(utility):
    utility.open(**AUTUMN, opening_balance="-200")
    utility.read(READINGS)
    utility.close("2012-11-30")
    assert utility.standing("2012-12-31").balance == D("-53.96")
    assert utility.standing("2012-12-31").overdue == 0


def test_a_payment_settles_the_oldest_due_first(utility):
    utility.open(**AUTUMN)
    utility.read(READINGS)
    utility.pay("2012-11-25", "60")
    utility.close("2012-11-30")

    assert utility.bills()[1].snapshot["statement"]["overdue"] == "50.06"
    assert utility.standing("2012-11-30").overdue == 0
    assert utility.standing("2012-12-06").overdue == D("86.04")


def test_a_payment_entered_late_appears_once_on_the_next_bill(utility):
    utility.open(**AUTUMN)
    utility.read(READINGS)
    utility.close("2012-11-30")
    utility.pay("2012-10-25", "50.06")
    utility.close("2013-01-31")

    statements = [bill.snapshot["statement"] for bill in utility.bills()]
    assert [each["payments"] for each in statements] == ["0.00", "0.00", "50.06", "0.00"]
    assert {each["adjustments"] for each in statements} == {"0.00"}


def test_charges_and_messages_wait_for_the_next_bill_and_post_once(utility):
    account = utility.open(**AUTUMN)
    utility.read(READINGS)
    left = {"account_id": account.pk, "on": day("2012-11-03")}
    for _twice in range(2):
        leave_charge(key="late", code="late_charge", amount=D("0.75"), article="9.3", **left)
        leave_message(key="hello", message=Phrase("Hello"), **left)
    assert utility.standing("2012-11-04").balance == 0
    utility.close("2012-12-31")

    assert [str(bill.total) for bill in utility.bills()] == ["50.06", "96.73", "158.27"]
    assert [len(bill.snapshot["messages"]) for bill in utility.bills()] == [0, 1, 0]
    assert utility.faults() == {}


def test_a_bill_keeps_the_name_and_address_it_showed(utility):
    utility.open()
    utility.close("2013-08-31")
    Account.objects.update(billing_address="Elsewhere")
    Customer.objects.update(name="Renamed")
    utility.close("2013-09-30")

    shown = [(bill.snapshot["names"], bill.snapshot["billing_address"]) for bill in utility.bills()]
    assert shown == [([HOME["name"]], HOME["service_address"]), (["Renamed"], "Elsewhere")]
