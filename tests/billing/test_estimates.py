"""The steady address used 10 m³ every day for a year, so each estimate can be worked by hand."""

from datetime import timedelta
from decimal import Decimal as D

import pytest
from django.db import transaction
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from accounts.next_bill import leave_charge
from billing.models import Bill
from jobs.export import EXPORTS, Scope
from metering.models import MeteringPoint, Shutoff
from tests.support.utility import HOME, amounts, day

RATE_3 = {"rate": "3", "subscribed_m3": "1000", "load_factor": "60"}


def method(bill):
    return bill.snapshot["gas"]["estimates"][0]["method"]


def test_the_next_actual_reading_catches_up(utility):
    utility.open_steady()
    utility.read({"2013-09-15": 6800})
    utility.close("2013-09-30")

    estimate, actual = utility.bills()
    assert (estimate.volume_m3, estimate.estimated, method(estimate)) == (310, True, "own_history")
    assert (actual.volume_m3, actual.estimated) == (390, False)
    assert utility.bills(status="replaced") == []


def test_a_reading_equal_to_the_estimate_replaces_nothing(utility):
    utility.open_steady()
    utility.read({"2013-09-15": 6410})
    utility.close("2013-09-30")
    assert (utility.volumes(), utility.bills(status="replaced")) == ([310, 0], [])


def test_a_low_reading_is_not_taken_for_a_rollover(utility):
    utility.open_steady()
    utility.read({"2013-09-15": 6390})
    utility.close("2013-09-30")

    (original,) = utility.bills(status="replaced")
    corrected, actual = utility.bills()
    assert (original.volume_m3, corrected.volume_m3, actual.volume_m3) == (310, 145, 145)
    assert (corrected.replaces, corrected.period, corrected.bill_date) == (original, original.period, actual.bill_date)
    assert utility.standing("2013-09-30").balance == corrected.total + actual.total == actual.amount_due
    assert utility.faults() == {}


def test_several_estimates_share_the_true_volume(utility):
    utility.open_steady()
    utility.read({"2013-10-15": 6560})
    utility.close("2013-10-31")
    assert utility.volumes() == [155, 155, 150]
    assert len(utility.bills(status="replaced")) == 2


def test_only_the_estimates_since_the_last_actual_reading_are_replaced(utility):
    utility.open_steady()
    utility.read({"2013-08-25": 6510, "2013-10-15": 6612})
    utility.close("2013-10-31")
    # 102 m³ over the 51 days from 25 August: 42 by 15 September.
    assert utility.volumes() == [310, 142, 60]
    assert [bill.volume_m3 for bill in utility.bills(status="replaced")] == [310]


def test_a_decrease_keeps_its_due_date_fees_and_taxes(utility):
    account = utility.open_steady()
    leave_charge(
        key="fee", account_id=account.pk, code="notice_fee", amount=D("3.00"), article="9.4.1", on=day("2013-08-01")
    )
    utility.read({"2013-09-15": 6390})
    utility.close("2013-09-30")

    (original,) = utility.bills(status="replaced")
    corrected, actual = utility.bills()
    assert (corrected.due_date, corrected.tax_date) == (original.due_date, original.bill_date)
    assert (amounts(corrected, "notice_fee"), amounts(actual, "notice_fee")) == (["3.00"], [])
    assert utility.standing("2013-09-30").overdue == corrected.total


def test_a_paid_estimate_that_was_too_high_becomes_a_credit(utility):
    utility.open_steady()
    utility.close("2013-08-31")
    paid = utility.bills()[0].total
    utility.pay("2013-09-01", paid)
    utility.read({"2013-09-15": 6100})
    utility.close("2013-09-30")

    assert utility.bills()[-1].amount_due == 2 * D("11.55") - paid
    assert {bill.snapshot["statement"]["overdue"] for bill in utility.bills()} == {"0.00"}


def test_on_other_rates_an_estimate_is_always_replaced_and_only_the_increase_gets_a_new_due_date(utility):
    utility.open_steady(**RATE_3)
    utility.read({"2013-09-15": 6900, "2013-10-15": 7200})
    utility.close("2013-10-31")

    (original,) = utility.bills(status="replaced")
    corrected, actual, _ = utility.bills()
    assert utility.volumes() == [400, 400, 300]
    assert corrected.due_date == actual.due_date > original.due_date
    assert utility.standing(str(actual.bill_date)).overdue == original.total
    assert utility.faults() == {}


def test_a_reading_phoned_in_after_five_months_is_used(utility):
    utility.open_steady()
    utility.close("2013-11-30")
    assert utility.work("no_access") == []
    utility.close("2013-12-20")
    assert len(utility.work("no_access")) == 1

    utility.read({"2013-12-25": 7900})
    utility.close("2014-01-31")
    assert utility.work("no_access") == []
    assert sum(utility.volumes()) == pytest.approx(1800 + 210, abs=15)


def test_an_estimate_is_never_below_the_last_billed_index(utility):
    utility.open_steady()
    utility.close("2013-08-31")
    Shutoff.objects.create(metering_point=MeteringPoint.objects.get(), start_date=day("2013-07-20"))
    utility.close("2013-09-30")
    assert utility.volumes() == [310, 0]


def test_a_shut_off_meter_is_estimated_at_zero_and_keeps_its_fixed_charge(utility):
    utility.open_steady()
    Shutoff.objects.create(metering_point=MeteringPoint.objects.get(), start_date=day("2013-07-15"))
    utility.close("2013-08-31")
    (bill,) = utility.bills()
    assert (bill.volume_m3, bill.total, method(bill)) == (0, D("11.55"), "shut_off")


def test_an_estimate_is_in_whole_dial_units(utility):
    utility.open_steady(per_day=D("3.3"), unit="ccf")
    utility.close("2013-08-31")
    # 31 days × 3.3 = 102.3, so 102 ccf.
    assert utility.volumes() == [D("288.94")]


def test_a_new_address_falls_back_on_the_default_profile(utility):
    utility.open()
    utility.close("2013-08-31")
    assert method(utility.bills()[0]) == "default_profile"


def test_a_new_address_falls_back_on_similar_accounts_where_there_are_some(utility):
    for number, per_day in (("A", 8), ("B", 10), ("C", 12)):
        utility.open_steady(account=number, meter=number, per_day=per_day)
    utility.open()
    utility.close("2013-08-31")
    (bill,) = utility.bills()
    assert (method(bill), bill.volume_m3) == ("similar_accounts", 310)


def test_a_replay_does_not_see_later_readings(utility):
    utility.open_steady()
    utility.read({"2013-08-21": 6101})
    utility.close("2013-08-31")
    assert utility.volumes() == [310]


def test_an_exchange_entered_after_an_estimate_that_overran_it_corrects_that_bill(utility):
    utility.open_steady()
    utility.close("2013-08-31")
    utility.load(
        "exchanges", {"meter": "M1", "date": "2013-08-05", "reading": 6310, "new_meter": "M2", "new_reading": 0}
    )
    utility.read({"2013-09-15": 410}, meter="M2")
    utility.close("2013-09-30")
    assert utility.volumes() == [310, 310]
    assert [meter["number"] for meter in utility.bills()[0].snapshot["gas"]["meters"]] == ["M1", "M2"]
    assert utility.faults() == {}


@settings(max_examples=12, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(
    rate=st.sampled_from([{}, RATE_3]),
    events=st.lists(
        st.tuples(st.integers(0, 200), st.integers(0, 14), st.integers(0, 50)), max_size=6, unique_by=lambda e: e[0]
    ),
)
def test_whenever_readings_arrive_the_bills_add_up_to_the_meter(utility, rate, events):
    """Each reading is taken on some day at some rate of use, and entered some days late."""
    with transaction.atomic():
        utility.open_steady(**rate)
        start, last_offset, position, arrivals = day("2013-07-16"), -1, 6100, []
        for offset, per_day, delay in sorted(events):
            position, last_offset = position + per_day * (offset - last_offset), offset
            arrivals.append((start + timedelta(offset + delay), start + timedelta(offset), position))
        for entered, taken, value in sorted(arrivals):
            utility.close(str(entered - timedelta(1)))
            utility.read({str(taken): value})
        utility.read({"2014-04-15": position})
        utility.close("2014-04-30")

        assert sum(utility.volumes()) == position - 6100
        assert utility.standing("2014-04-30").balance == sum(bill.total for bill in utility.bills())
        assert not rate or not Bill.objects.filter(status="issued", basis="estimated").exists()
        assert utility.faults() == {}
        transaction.set_rollback(True)


def test_a_meter_that_stays_unread_does_not_have_its_neighbours_bills_replaced_each_month(utility):
    utility.load("accounts", HOME | RATE_3, HOME | RATE_3 | {"meter": "M2"})
    utility.read({"2013-09-15": 2000, "2013-10-15": 2500, "2013-11-15": 3000})
    utility.close("2013-11-30")
    assert (len(utility.bills()), len(utility.bills(status="replaced"))) == (4, 1)


def test_on_other_rates_a_revised_estimate_gives_way_to_its_true_reading(utility):
    utility.open_steady(**RATE_3)
    utility.read({"2013-09-15": 6900, "2013-10-15": 7200})
    utility.close("2013-09-30")
    utility.read({"2013-08-15": 6300})
    utility.close("2013-10-31")
    assert [(bill.volume_m3, bill.estimated) for bill in utility.bills()] == [(200, False), (600, False), (300, False)]
    assert utility.faults() == {}


def test_an_export_as_of_a_past_date_shows_the_status_of_that_day(utility):
    utility.open_steady()
    utility.read({"2013-09-15": 6390})
    utility.close("2013-09-30")
    statuses = [
        [bill["status"] for bill in EXPORTS["bills"].records(Scope(None, day(on)))]
        for on in ("2013-09-01", "2013-09-30")
    ]
    assert statuses == [["issued"], ["replaced", "issued", "issued"]]
