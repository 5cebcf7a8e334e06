"""Gas days whose capacity, nominations or agreements change. 100 10³m³ is 4,000 GJ, and fuel is 1%."""

import pytest

from tests.support.shippers import run_at
from tests.support.utility import day

FIRST = "2026-09-01"


def curtail(desk, shipper, capacity):
    cut = {"place": "WMBLY", "first_day": FIRST, "last_day": FIRST, "cause": "operations", "description": "Fuite"}
    return desk.do("curtail_gas_day", shipper.pipeline, capacity_gj=capacity, **cut)


def test_gas_that_was_not_scheduled_pays_the_floor_whatever_was_bid(desk, producer):
    interruptible = producer.interruptible()
    producer.nominate(interruptible, FIRST, 0, toll=0)
    desk.at("2026-09-02 12:05")
    producer.measure(FIRST, gj=40_000)
    assert list(interruptible.days.values_list("allocated", "toll")) == [(1000, 5)]


def test_a_confirmed_toll_cannot_be_lowered_after_the_evening_cycle(desk, producer):
    interruptible = producer.interruptible()
    producer.nominate(interruptible, FIRST, 2400, toll=20)
    run_at(desk, "2026-08-31 13:05")
    producer.nominate(interruptible, FIRST, 2400, toll=19)
    run_at(desk, "2026-08-31 18:05")
    lower = {"agreement": interruptible.number, "first_day": FIRST, "quantity": 2400, "toll": 5}
    assert "ITRS 2.5" in desk.refused("nominate_gas", producer.shipper, **lower)
    producer.nominate(interruptible, "2026-09-03", 2400, toll=20)
    run_at(desk, "2026-09-02 18:05")
    both = {"first_day": "2026-09-02", "last_day": "2026-09-03"}
    assert "ITRS 2.5" in desk.refused("nominate_gas", producer.shipper, **lower | both)


def test_an_intraday_revision_keeps_its_order_of_allocation(desk, producer):
    firm = producer.firm()
    producer.nominate(firm, FIRST, 4000, allocation_order=1)
    desk.at("2026-09-01 09:30")
    assert producer.nominate(firm, FIRST, 3000).allocation_order == 1


def test_one_operators_confirmation_leaves_the_others(desk, producer):
    firm = producer.firm()
    producer.nominate(firm, FIRST, 4000)
    for figure in ({"upstream_gj": 1000}, {"downstream_gj": 3900}):
        desk.do("enter_confirmation", producer.pipeline, agreement=firm.number, date=FIRST, **figure)
    run_at(desk, "2026-08-31 13:05")
    assert producer.scheduled(FIRST) == [1000]


def test_firm_gas_nominated_after_others_have_used_the_room_earns_no_credit(desk, shipping, producer):
    other, firm, second = shipping(), producer.firm(), "2026-09-02"
    producer.post("capacity_gj", "5000", "WMBLY", second)
    far_off = {"place": "BORDER", "capacity_gj": 99_000, "cause": "operations", "description": "Entretien"}
    desk.do("curtail_gas_day", producer.pipeline, first_day=second, last_day=second, **far_off)
    other.nominate(other.interruptible(), second, 5000, toll=9)
    run_at(desk, "2026-09-01 18:05")
    desk.at("2026-09-02 18:00")
    producer.nominate(firm, second, 4000)
    run_at(desk, "2026-09-02 21:00")
    desk.at("2026-09-03 12:05")
    for each in (producer, other):
        assert each.scheduled(second) == [2500]
        each.measure(second, gj=2525)
    assert firm.days.get(date=second).nominal == 0


def test_a_loss_stands_through_the_last_cycle_though_its_outage_is_not_yet_on_record(desk, producer):
    firm, second = producer.firm(), "2026-09-02"
    producer.post("capacity_gj", "3000", "WMBLY", second)
    producer.nominate(firm, second, 4000)
    run_at(desk, "2026-09-01 13:05")
    desk.at("2026-09-03 12:05")
    producer.measure(second, gj=3030)
    assert firm.days.get(date=second).nominal == 100


@pytest.mark.parametrize(("measured", "allocated", "nominal"), [(1039, 25, 27.5), (3989, 98.75, 100)])
def test_a_credit_is_for_no_more_than_the_pipeline_cut(desk, producer, measured, allocated, nominal):
    firm = producer.firm()
    producer.nominate(firm, FIRST, 4000)
    run_at(desk, "2026-08-31 13:05")
    curtail(desk, producer, 3900)
    desk.at("2026-09-02 12:05")
    producer.measure(FIRST, gj=measured)
    assert list(firm.days.values_list("allocated", "nominal")) == [(allocated, nominal)]


def test_a_shutdown_that_is_eased_is_shared_by_contracted_capacity(desk, shipping, producer):
    other = shipping()
    producer.nominate(producer.firm(quantity=400), FIRST, 16_000)
    other.nominate(other.firm(), FIRST, 4000)
    run_at(desk, "2026-08-31 13:05")
    desk.do("edit_outage", curtail(desk, producer, 0), capacity_gj=8000)
    run_at(desk, "2026-08-31 18:05")
    assert (producer.scheduled(FIRST), other.scheduled(FIRST)) == ([6400], [1600])


def test_firm_gas_first_nominated_after_a_curtailment_gets_its_share(desk, shipping, producer):
    other = shipping()
    producer.nominate(producer.firm(), FIRST, 4000)
    run_at(desk, "2026-08-31 13:05")
    curtail(desk, producer, 3000)
    other.nominate(other.firm(), FIRST, 4000)
    run_at(desk, "2026-08-31 18:05")
    assert (producer.scheduled(FIRST), other.scheduled(FIRST)) == ([1500], [1500])


def test_nominating_nothing_at_a_point_with_no_factor_holds_nothing_up(desk, producer):
    firm, unused = producer.firm(), producer.pipeline.points.exclude(code__in=["WMBLY", "EDSOZ", "SEPTI"]).first()
    producer.nominate(firm, FIRST, 4000)
    producer.nominate(firm, FIRST, 0, point=unused.code)
    curtail(desk, producer, 3000)
    run_at(desk, "2026-08-31 13:05")
    assert (sum(producer.scheduled(FIRST)), desk.utility.work("gas_day_held")) == (3000, [])


def test_make_up_gas_is_allocated_to_its_own_agreement(desk, producer):
    cut, whole, fourth = producer.firm(), producer.firm(), "2026-09-04"
    producer.nominate(cut, FIRST, 4000)
    curtail(desk, producer, 3000)
    desk.at("2026-09-02 12:05")
    producer.measure(FIRST, gj=3030)
    for each in (cut, whole):
        producer.nominate(each, fourth, 4000)
    producer.nominate(cut, fourth, 1000, is_make_up=True)
    desk.at("2026-09-05 12:05")
    producer.measure(fourth, gj=9090)
    assert [each.days.get(date=fourth).allocated for each in (cut, whole)] == [125, 100]


def test_a_recall_leaves_the_next_days_draw(desk, producer):
    producer.firm()
    terms = {"direction": "loan", "last_day": "2026-09-20", "quantity": 1000, "total_gj": 10_000, "price": "0.1"}
    loan = producer.signed("request_park_or_loan", **terms)
    drawn = {"agreement": loan.number, "first_day": FIRST, "last_day": "2026-09-03", "quantity": 1000}
    desk.do("nominate_park_or_loan", producer.shipper, kind="draw", **drawn)
    run_at(desk, "2026-09-01 10:05")
    desk.do("recall_balances", producer.pipeline, direction="loan", quantity=100)
    run_at(desk, "2026-09-04 12:05")
    assert list(loan.days.order_by("date").values_list("balance_gj", flat=True)) == [1000, 1900, 2900]


def test_an_agreement_cannot_end_before_gas_that_has_flowed_and_a_termination_waits_for_the_days_end(desk, producer):
    delivery = producer.firm(service="FDS", point="")
    default = desk.do("serve_default_notice", producer.shipper, kind="other", description="Permis")
    desk.do("record_default_receipt", default, received_date="2026-08-31", proof="Courier")
    producer.nominate(delivery, "2026-09-14", 4000)
    run_at(desk, "2026-09-14 12:05")
    ended = {"how": "consent", "last_day": "2026-09-13", "reason": "Entente"}
    assert "quantities up to 14 Sep" in desk.refused("end_service_agreement", delivery, **ended)
    desk.do("terminate_service", default, reason="Permis")
    delivery.refresh_from_db()
    assert delivery.end_date == day("2026-09-15")


def test_an_agreement_signed_late_reworks_its_closed_days(desk, producer):
    producer.firm()
    asked = producer.ask_firm()
    run_at(desk, "2026-10-01 12:05")
    desk.do("sign_agreement", asked)
    assert "has changed since" in desk.refused("close_pipeline_month", producer.pipeline)
    run_at(desk, "2026-10-01 12:10")
    assert (producer.pool(FIRST).tolerance, asked.days.count()) == (400, 30)
    desk.do("close_pipeline_month", producer.pipeline)


def test_a_meter_test_waits_for_its_month_to_be_closed(desk, producer):
    firm = producer.firm()
    desk.at("2026-10-01 12:05")
    producer.measure(FIRST, gj=5000)
    test = {"date": "2026-09-20", "error_percent": 25, "wrong_since": FIRST, "note": "Essai"}
    assert "once their month is closed" in desk.refused("record_meter_test", firm, **test)
    desk.do("close_pipeline_month", producer.pipeline)
    desk.do("record_meter_test", firm, **test)
    assert firm.days.get(date=FIRST).allocated == 100


def test_sharing_a_t1_day_again_counts_what_later_days_were_given(desk, shipping):
    customer = shipping("t1")
    agreement = customer.t1()
    desk.on("2026-09-05")
    customer.days(agreement, FIRST, nominated=1000, allocated=700, pipeline_at_fault="yes")
    asked = {"agreement": agreement.number, "first_day": "2026-09-06", "last_day": "2026-09-07", "quantity": 300}
    desk.do("nominate_make_up", customer.shipper, **asked)
    shares = [
        desk.do("share_make_up_capacity", customer.pipeline, date=each, capacity=room).quantities.get().quantity
        for each, room in (("2026-09-06", 100), ("2026-09-07", 500), ("2026-09-06", 500))
    ]
    assert shares == [100, 200, 100]
