"""A mistaken or changed move must leave no seal, reading or charge behind it."""

import pytest

from accounts.models import PendingCharge
from metering.models import FieldOrder
from tests.support.utility import day


def open_orders():
    return [(each.kind, each.account_id, str(each.due_date)) for each in FieldOrder.objects.filter(state="open")]


def test_a_seal_order_follows_a_redated_move_out(desk, sitting):
    desk.do("move_out", sitting, end_date="2013-09-30", seal=True)
    desk.do("redate_move", sitting, which="out", new_date="2013-11-25", reason="Staying longer")
    assert open_orders() == [("seal", sitting.account_id, "2013-11-25")]


@pytest.mark.parametrize(("action", "fields"), [("undo_move", {}), ("redate_move", {"new_date": "2013-11-25"})])
def test_a_seal_put_on_by_mistake_comes_off_at_once_and_free(desk, sitting, action, fields):
    desk.do("move_out", sitting, reading="6770", seal=True)
    desk.do("complete_order", FieldOrder.objects.get(), reading="6770")
    desk.do(action, sitting, reason="Our mistake", **fields)
    assert open_orders() == [("turn_on", sitting.account_id, "2013-09-20")]
    desk.do("complete_order", FieldOrder.objects.get(state="open"), reading="6770")
    assert not PendingCharge.objects.filter(code="reconnection").exists()


def test_the_sitting_customer_can_leave_before_the_next_one_comes(desk, sitting, point):
    later = desk.move_in(point, start_date="2013-11-01")
    assert "already ends" in desk.refused("move_out", sitting, end_date="2013-11-02")
    desk.do("move_out", sitting, end_date="2013-09-30")
    later.refresh_from_db()
    assert (sitting.end_date, later.start_date) == (day("2013-09-30"), day("2013-11-01"))


def test_an_empty_address_is_sealed_until_the_next_tenant_who_pays_nothing_for_it(desk, sitting, point):
    desk.do("move_out", sitting, end_date="2013-09-30", seal=True)
    later = desk.move_in(point, start_date="2014-03-01")
    desk.on("2013-09-30")
    desk.do("complete_order", FieldOrder.objects.get(state="open"), reading="6870")
    assert open_orders() == [("turn_on", later.account_id, "2014-03-01")]
    assert not PendingCharge.objects.filter(code="reconnection").exists()


def test_a_seal_between_tenants_is_not_the_next_ones_request(desk, sitting, point):
    desk.do("move_out", sitting)
    desk.move_in(point, start_date="2014-03-01")
    assert desk.do("order_seal", point).seal_reason == "vacant"


@pytest.mark.parametrize("arriving", [True, False])
def test_an_undone_move_does_not_leave_another_houses_reading(desk, utility, sitting, point, arriving):
    moved = desk.move_in(point, reading="6900") if arriving else desk.do("move_out", sitting, reading="6900")
    desk.do("undo_move", moved, reason="Wrong address")
    desk.on("2013-10-16")
    utility.read({"2013-10-15": 6850})
    desk.close_to("2013-10-31")
    assert sitting.bills.filter(status="issued").latest("period_end").volume_m3 == 130


def test_a_move_can_be_redated_back_with_its_reading(desk, sitting):
    desk.do("move_out", sitting, reading="6770")
    for new_date in ("2013-09-18", "2013-09-20"):
        desk.do("redate_move", sitting, new_date=new_date, move_reading=True, reason="Misheard")
    final = sitting.bills.get(status="issued", is_final=True)
    assert (final.period_end, final.volume_m3, final.estimated) == (day("2013-09-20"), 50, False)


def test_a_change_of_rate_can_be_put_off_until_it_is_billed(desk, sitting):
    for effective_date in ("2013-09-25", "2013-11-01"):
        desk.do("amend_contract", sitting, rate="1", use="other", effective_date=effective_date)
    assert list(sitting.terms.values_list("effective_date", "rate"))[1:] == [(day("2013-11-01"), "1")]
