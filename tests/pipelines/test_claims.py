"""Disputes and prior period adjustments, on a September bill of $11,508.00 that was due on 2 November."""

import pytest

from tests.support.shippers import lines_of
from tests.support.utility import day


@pytest.fixture
def service(desk, shipper):
    service = shipper.interruptible()
    desk.on("2026-11-01")
    shipper.days(service, "2026-09-10", allocated="1000", toll="10")
    shipper.idle(service, "2026-10-31")
    desk.close_to("2026-11-02")
    return service


def claim(desk, shipper, kind="dispute", found="2026-11-02", do="do", **fields):
    month = shipper.shipper.months.earliest("month")
    return getattr(desk, do)("open_claim", month, kind=kind, found_date=found, description="Wrong day", **fields)


@pytest.mark.parametrize(("paid", "interest"), [("11508", [("refund_interest", "-34.52")]), ("5754", [])])
def test_an_overcharge_that_was_paid_comes_back_with_interest(desk, shipper, service, paid, interest):
    shipper.pay("2026-11-02", paid)
    opened = claim(desk, shipper)
    assert "prices as it was billed" in desk.refused("settle_claim", opened, answer="You are right")
    shipper.days(service, "2026-09-10", allocated="500", toll="10", correction="yes")
    desk.close_to("2026-12-02")
    assert ("-$5,480.00" in str(desk.utility.work("prior_period")[0]), len(shipper.bills())) == (True, 1)

    bill = desk.do("settle_claim", opened, answer="You are right").bill
    # 30 days on $5,754.00.
    assert lines_of(bill) == [("interruptible", "-5000.00"), ("abandonment", "-480.00"), *interest]
    desk.night("2026-12-02")
    assert desk.utility.work("prior_period") == desk.utility.work("shipper_claim") == []


@pytest.mark.parametrize(("paid_on", "interest"), [("2026-12-04", None), ("2026-12-05", "29.92")])
def test_an_undercharge_bears_interest_from_its_notice_only_if_paid_late(desk, shipper, service, paid_on, interest):
    shipper.pay("2026-11-02", "11508")
    desk.close_to("2026-11-04")
    shipper.days(service, "2026-09-10", allocated="1500", toll="10", correction="yes")
    bill = desk.do("settle_claim", claim(desk, shipper, "error"), answer="We missed 500").bill
    assert (str(bill.total), bill.due_date) == ("5754.00", day("2026-12-04"))
    desk.on("2026-12-22")
    shipper.pay(paid_on, "5754")
    shipper.idle(service, "2026-11-30")
    desk.close_to("2026-12-22")
    # The 26 days of November after the notice.
    assert dict(lines_of(shipper.bills()[-1])).get("late_interest") == interest


def test_a_claim_must_come_in_time(desk, shipper, service):
    desk.on("2027-10-21")
    for found, notice, deadline in (
        ("2026-11-02", "2027-01-02", "1 Jan 2027"),
        ("2027-10-01", "2027-10-21", "20 Oct 2027"),
    ):
        assert f"Notice was due by {deadline}" in claim(desk, shipper, found=found, notice_date=notice, do="refused")
    in_time = claim(desk, shipper, notice_date="2027-01-01")
    assert desk.do("reject_claim", in_time, answer="The meter agrees").state == "rejected"
    assert claim(desk, shipper, "allocation").state == "open"


def test_a_meter_within_two_percent_stands_and_its_test_is_billed(desk, shipper, service):
    test = {"date": "2026-11-01", "error_percent": "2", "by_shipper": True, "cost": "300", "note": "Tested"}
    desk.do("record_meter_test", service, **test)
    assert "one test in thirty days" in desk.refused("record_meter_test", service, **test | {"date": "2026-10-03"})
    desk.close_to("2026-11-21")
    assert lines_of(shipper.bills()[-1]) == [("meter_verification", "300.00")]


@pytest.mark.parametrize(("last_test", "allocated"), [("2026-07-20", 800), ("2026-07-22", 1000)])
def test_a_meter_that_read_high_is_corrected_for_half_the_time_since_its_last_test(
    desk, shipper, service, last_test, allocated
):
    """104 days before 1 November, half of which reaches back to 10 September."""
    desk.do("record_meter_test", service, date="2026-11-01", error_percent="25", last_test_date=last_test, note="High")
    assert service.days.get(date="2026-09-10").allocated == allocated
    if allocated == 800:
        bill = desk.do("settle_claim", shipper.shipper.months.get().claims.get(), answer="Corrected").bill
        assert lines_of(bill) == [("interruptible", "-2000.00"), ("abandonment", "-192.00")]


def test_an_undercharge_paid_in_time_bears_no_interest_when_another_bill_is_late(desk, shipper):
    service = shipper.interruptible()
    desk.on("2026-11-01")
    for each in ("2026-09-10", "2026-10-10"):
        shipper.days(service, each, allocated=1000, toll=10)
    shipper.idle(service, "2026-10-31")
    desk.close_to("2026-11-02")
    shipper.pay("2026-11-02", "11508")
    desk.close_to("2026-11-04")
    shipper.days(service, "2026-09-10", allocated=1500, toll=10, correction="yes")
    found = {"kind": "error", "found_date": "2026-11-02", "description": "Erreur"}
    desk.do("settle_claim", desk.do("open_claim", shipper.shipper.months.get(), **found), answer="Corrigé")
    shipper.pay("2026-11-04", "5754")
    desk.close_to("2026-12-10")
    shipper.idle(service, "2026-11-30")
    desk.close_to("2026-12-22")
    # October's bill is overdue only from 1 December.
    assert "late_interest" not in [code for each in shipper.bills() for code, _ in lines_of(each)]
