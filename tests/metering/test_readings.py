from decimal import Decimal as D

import pytest

from billing.decide_reading import decide_reading
from core.tables import BadFile
from metering.models import Reading
from tariffs.phrases import Refusal
from tests.support.utility import amounts


def reading_of(on):
    return Reading.objects.filter(date=on).latest("id")


def test_a_real_rollover(utility):
    utility.open(start_reading="9940")
    utility.read({"2013-08-15": "0085", "2013-09-15": 185})
    utility.close("2013-09-30")
    assert utility.volumes() == [145, 100]


def test_an_estimate_can_pass_zero_and_be_corrected_back(utility):
    utility.open_steady(start_reading=9900)
    utility.read({"2013-09-15": 9980})
    utility.close("2013-09-30")
    assert utility.bills(status="replaced")[0].snapshot["gas"]["meters"][0]["end"]["reading"] == "0210"
    assert utility.volumes() == [40, 40]


def test_history_from_before_the_start_can_hold_a_rollover(utility):
    utility.open(start_reading="0100")
    utility.read({"2013-05-15": 9700, "2013-06-15": 9900})
    assert list(Reading.objects.order_by("date").values_list("rollovers", "status")) == [
        (-1, "accepted"),
        (-1, "accepted"),
        (0, "accepted"),
    ]


def test_a_meter_exchange_is_one_bill(utility):
    utility.open(start_reading="5200")
    exchange = {"meter": "M1", "date": "2013-08-01", "reading": 5240, "new_meter": "M2", "new_reading": 2}
    assert (utility.load("exchanges", exchange).added, utility.load("exchanges", exchange).skipped) == (1, 1)
    utility.read({"2013-08-15": 72}, meter="M2")
    utility.close("2013-08-31")

    (bill,) = utility.bills()
    assert bill.volume_m3 == 110
    assert (amounts(bill, "fixed"), amounts(bill, "delivery")) == (["10.05"], ["11.24", "10.93", "2.12"])


def test_an_exchange_on_the_cycle_day_may_change_the_unit(utility):
    utility.open(unit="ccf")
    utility.load(
        "exchanges",
        {"meter": "M1", "date": "2013-08-15", "reading": 1100, "new_meter": "M2", "new_reading": 0, "unit": "m3"},
    )
    utility.read({"2013-09-15": 100}, meter="M2")
    utility.close("2013-09-30")
    assert utility.volumes() == [D("283.28"), D("100.00")]


@pytest.mark.parametrize(
    ("change", "column", "cause"),
    [
        ({"reading": 1001}, "reading", "It is below the reading"),
        ({"date": "2013-07-20"}, "date", "still in place"),
        ({"new_meter": "OTHER", "dials": 4}, "new_meter", "still installed elsewhere"),
        ({"new_meter": "M1"}, "new_meter", "another meter"),
        ({"new_reading": 10000, "dials": 4}, "new_reading", "cannot show"),
    ],
)
def test_an_impossible_exchange_is_refused(utility, change, column, cause):
    utility.open()
    utility.open(account="1002", meter="OTHER")
    utility.read({"2013-07-25": 1010})
    with pytest.raises(BadFile, match=cause) as bad:
        utility.load(
            "exchanges",
            {"meter": "M1", "date": "2013-08-01", "reading": 1020, "new_meter": "M2", "new_reading": 0} | change,
        )
    assert bad.value.problems[0].column == column


def test_a_backwards_reading_is_held_and_the_bill_estimated(utility):
    utility.open_steady()
    utility.read({"2013-08-15": 5410, "2013-09-15": 6720})
    utility.close("2013-09-30")

    assert [(bill.volume_m3, bill.estimated) for bill in utility.bills()] == [(310, True), (310, False)]
    assert "below the reading of 2013-07-15, 6100" in str(utility.work("reading_held")[0])


@pytest.mark.parametrize(
    ("per_day", "used", "status", "queried"),
    [
        (10, 465, "accepted", False),
        (10, 466, "accepted", True),
        (10, 930, "accepted", True),
        (10, 931, "held", False),
        (1, 200, "accepted", True),
        (1, 201, "held", False),
        (10, 0, "accepted", True),
    ],
)
def test_a_jump_is_held_over_three_times_the_highest_use_and_200_m3(utility, per_day, used, status, queried):
    utility.open_steady(per_day=per_day)
    utility.read({"2013-08-15": 6100 + used})
    assert (reading_of("2013-08-15").status, bool(utility.work("reading_unusual"))) == (status, queried)


def test_a_jump_is_not_held_without_a_year_of_history(utility):
    utility.open()
    utility.read({"2013-08-15": 1010, "2013-09-15": 5000})
    assert reading_of("2013-09-15").status == "accepted"


def test_an_accepted_jump_is_billed_by_the_next_bill(utility):
    utility.open_steady()
    utility.read({"2013-08-15": 7100})
    utility.close("2013-08-31")
    decide_reading(reading_of("2013-08-15"), decision="accept", reason="A pool heater")
    utility.read({"2013-09-15": 7400})
    utility.close("2013-09-30")
    assert (utility.volumes(), utility.work("reading_held")) == ([310, 990], [])


def test_a_backwards_reading_is_accepted_only_as_a_rollover(utility):
    utility.open(start_reading="7900")
    utility.read({"2013-08-15": 100})
    with pytest.raises(Refusal, match="only goes forward"):
        decide_reading(reading_of("2013-08-15"), decision="accept", reason="Checked")
    decide_reading(reading_of("2013-08-15"), decision="rollover", reason="Checked")
    utility.close("2013-08-31")
    assert utility.volumes() == [2200]


def test_a_rejected_reading_makes_room_and_does_not_come_back(utility):
    utility.open()
    utility.read({"2013-08-15": 9040})
    decide_reading(reading_of("2013-08-15"), decision="reject", reason="A typing slip")
    assert utility.read({"2013-08-15": 9040}).skipped == 1
    utility.read({"2013-08-15": 1040})
    utility.close("2013-08-31")
    assert utility.volumes() == [40]


@pytest.mark.parametrize(
    ("on", "cause"), [("2013-08-15", "Bill 1001-0001 was issued on"), ("2013-07-15", "Service started")]
)
def test_a_reading_that_a_bill_rests_on_cannot_be_rejected(utility, on, cause):
    utility.open()
    utility.read({"2013-08-15": 1040})
    utility.close("2013-08-31")
    with pytest.raises(Refusal, match=cause):
        decide_reading(reading_of(on), decision="reject", reason="Doubt")


def test_another_systems_estimate_is_not_an_actual_reading(utility):
    utility.open_steady()
    utility.load("readings", {"meter": "M1", "date": "2013-08-15", "reading": 6200, "source": "ESTIMATED"})
    utility.close("2013-08-31")
    assert [(bill.volume_m3, bill.estimated) for bill in utility.bills()] == [(310, True)]


def test_one_low_slip_in_the_history_is_the_reading_that_is_held(utility):
    utility.open(start_reading="5000")
    utility.read({"2013-01-15": 4150, "2013-03-15": 4290, "2013-05-15": 450})
    assert list(Reading.objects.order_by("date").values_list("status", flat=True)) == [
        "accepted",
        "accepted",
        "held",
        "accepted",
    ]


def test_an_exchange_does_not_get_round_the_hold(utility):
    utility.open_steady()
    exchange = {"meter": "M1", "date": "2013-08-01", "reading": 9000, "new_meter": "M2", "new_reading": 0}
    with pytest.raises(BadFile, match="highest use"):
        utility.load("exchanges", exchange)
    utility.read({"2013-08-01": 9000})
    decide_reading(reading_of("2013-08-01"), decision="accept", reason="A leak")
    assert utility.load("exchanges", exchange).added == 1


@pytest.mark.parametrize(("column", "value"), [("unit", "ccf"), ("multiplier", "10"), ("pressure_factor", "1.5")])
def test_an_exchange_cannot_drop_a_factor_by_leaving_it_out(utility, column, value):
    utility.open(**{column: value})
    with pytest.raises(BadFile) as bad:
        utility.load(
            "exchanges", {"meter": "M1", "date": "2013-08-01", "reading": 1020, "new_meter": "M2", "new_reading": 0}
        )
    assert bad.value.problems[0].column == column


@pytest.mark.parametrize("actual", [1350, 1400])
def test_a_stored_estimate_does_not_block_the_actual_reading(utility, actual):
    utility.open()
    utility.load("readings", {"meter": "M1", "date": "2013-08-15", "reading": 1400, "source": "estimate"})
    utility.read({"2013-08-15": actual})
    utility.close("2013-08-31")
    assert [(bill.volume_m3, bill.estimated) for bill in utility.bills()] == [(actual - 1000, False)]
