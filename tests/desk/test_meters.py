import pytest

from contracts.meters_due import meters_in_service
from core.business_date import today
from core.models import Letter
from tests.support.utility import amounts, day, letter_text


@pytest.fixture
def meter(point):
    return point.installations.get()


def test_when_each_meter_is_due_to_be_read(desk, utility):
    utility.open()
    utility.open(account="2", meter="M2", rate="3", subscribed_m3="400")
    utility.open(account="3", meter="M3", service="t_service")
    due = {each.meter.number: str(each.read_by_date) for each in meters_in_service(today())}
    assert due == {"M1": "2013-09-15", "M2": "2013-08-15", "M3": "2013-07-16"}


def test_a_live_close_sends_a_card_once_a_reading_is_missed_and_a_replay_sends_none(desk, utility, sitting):
    desk.on("2013-10-18")
    utility.close("2013-10-18")
    assert not Letter.objects.exists()
    desk.on("2013-11-20")
    utility.close("2013-11-20")
    assert "6720 on 15 Sep" in letter_text(Letter.objects.get())
    desk.close_to("2014-01-31")
    assert Letter.objects.count() == 1


@pytest.mark.parametrize(
    ("asked", "result", "fee"),
    [
        ({"by_customer": True, "doubted": False}, "accurate", ["185.00"]),
        ({"by_customer": True, "doubted": False, "small_meter": False, "expected_cost": "410"}, "accurate", ["410.00"]),
        ({"by_customer": True, "doubted": False}, "defective", []),
        ({"by_customer": True, "doubted": True}, "accurate", []),
        ({"by_customer": False, "doubted": False}, "accurate", []),
    ],
)
def test_the_verification_fee(desk, utility, meter, asked, result, fee):
    desk.do("record_verification", desk.do("verify_meter", meter, **asked), result=result, findings="Tested")
    desk.close_to("2013-10-31")
    assert amounts(utility.bills()[-1], "meter_verification") == fee


def test_the_customer_is_told_of_the_fee_first_and_of_a_defect_after(desk, utility, meter, point):
    verification = desk.do("verify_meter", meter, by_customer=True, doubted=False)
    assert "$185.00" in letter_text(Letter.objects.get())
    desk.do("record_verification", verification, result="defective", findings="It runs 4% fast")
    assert "It runs 4% fast" in letter_text(Letter.objects.latest("id"))
    assert (point.field_orders.get().kind, len(utility.work("meter_defect"))) == ("exchange", 1)

    desk.do("exchange_meter", meter, reading="6770", number="M2", first_reading="0")
    assert (point.field_orders.get().state, point.field_orders.get().closed_date) == ("completed", day("2013-09-20"))


def test_a_fee_that_comes_after_the_final_bill_gets_a_bill_of_its_own(desk, utility, sitting, meter):
    verification = desk.do("verify_meter", meter, by_customer=True, doubted=False)
    desk.do("move_out", sitting, reading="6770")
    desk.do("record_verification", verification, result="accurate", findings="Tested")
    assert amounts(sitting.account.bills.latest("id"), "meter_verification") == ["185.00"]


def test_a_special_reading_method_is_charged_on_the_next_bill(desk, utility, meter):
    desk.do("charge_reading_method", meter, amount="42.50", note="A visit on site")
    desk.close_to("2013-10-31")
    assert amounts(utility.bills()[-1], "reading_method") == ["42.50"]


def test_an_order_is_raised_once_and_can_be_cancelled(desk, point):
    order = desk.do("order_exchange", point, instructions="Ring twice")
    assert "already open" in desk.refused("order_exchange", point)
    assert desk.do("cancel_order", order, outcome="Not needed").state == "cancelled"
