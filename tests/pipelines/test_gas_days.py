"""From nominations to the bill. A firm agreement of 100 10³m³ is 4,000 GJ, with 1,000 of PITS, and fuel is 1%."""

import random
from datetime import date
from decimal import Decimal as D

from django.db.models import Sum

from pipelines.gas_days.sections import latest_quantities
from pipelines.models import Allocation, DailyQuantity, GasNomination, Pipeline, PoolDay
from tests.support.shippers import lines_of, run_at

FIRST, MONTH = "2026-09-01", {"last_day": "2026-09-30"}


def test_a_nomination_that_breaks_a_rule_is_refused_and_the_earlier_one_stands(desk, producer):
    firm, interruptible = producer.firm(), producer.interruptible()
    producer.nominate(firm, FIRST, 4800, **MONTH)
    run_at(desk, "2026-08-31 13:05")

    def refusal(agreement=firm, **changes):
        asked = {"agreement": agreement.number, "first_day": FIRST, "quantity": 4000}
        return desk.refused("nominate_gas", producer.shipper, **asked | changes)

    assert "at most 5,000. FRS 2.2" in refusal(quantity=5001)
    assert "at most 200. GTC 15.1(a)" in refusal(point="EDSOZ", quantity=201)
    assert "agreement's term. GTC 12.1(a)" in refusal(first_day="2031-08-31", last_day="2031-09-01")
    assert "bid floor on 1 Sep" in refusal(interruptible, toll="4.99")
    assert "Enter the toll" in refusal(interruptible)
    assert "at most 0. FRS 5.5" in refusal(is_make_up=True)
    desk.at("2026-09-01 15:00")
    assert "1,200 GJ has already flowed today. Nominate at least that. GTC 12.2(c)" in refusal(quantity=1199)
    desk.at("2026-09-01 19:01")
    assert "19:00 Central. GTC 12.2(a)" in refusal()
    assert (GasNomination.objects.count(), producer.scheduled(FIRST)) == (1, [4800])


def test_a_revision_holds_on_its_own_days_and_an_operator_can_confirm_less(desk, producer):
    firm = producer.firm()
    producer.nominate(firm, FIRST, 4000, **MONTH)
    producer.nominate(firm, "2026-09-02", 3000)
    confirmed = {"agreement": firm.number, "date": "2026-09-03", "upstream_gj": 3600, "downstream_gj": 3900}
    desk.utility.load("confirmations", confirmed)
    run_at(desk, "2026-09-03 13:05")
    assert [producer.scheduled(f"2026-09-0{day}") for day in range(1, 5)] == [[4000], [3000], [3600], [4000]]
    assert "no allocation at WMBLY" in str(desk.utility.work("gas_day_held")[0])


def test_a_month_of_gas_days_reaches_the_bill_with_its_pool_charges(desk, shipping, producer):
    buyer, firm = shipping(), producer.firm()
    delivery = buyer.firm(service="FDS", point="")
    producer.nominate(firm, FIRST, 4000, **MONTH)
    buyer.nominate(delivery, FIRST, 3960, **MONTH)
    producer.transfer(buyer, FIRST, 4000, **MONTH)
    producer.post("same_day_index", "2", date="2026-09-10")
    desk.at("2026-10-01 12:05")
    producer.measure("2026-09-01", "2026-09-29", gj=4040)
    corrected = {"date": "2026-09-10", "point": "WMBLY"}
    desk.do("enter_analysis", producer.pipeline, **corrected, hcdp=-3)
    desk.do(
        "enter_allocation",
        producer.pipeline,
        **corrected,
        account=producer.account.number,
        energy_gj=4640,
        correction=True,
    )
    desk.close_to("2026-10-21")
    assert "The gas day of 2026-09-30 is not closed" in str(desk.utility.work("bill_held")[0])
    producer.measure("2026-09-30", gj=4040)
    desk.close_to("2026-10-22")
    # The 10th has 115 10³m³, and 600 GJ over a tolerance of 200. That is 12% of 5,000, so it is bought at 70%.
    assert dict(lines_of(producer.bills()[0])) == {
        "demand": "39084.00",
        "abandonment": "2894.40",
        "pits_1": "141.34",
        "pits_2": "80.31",
        "hcdp_off_spec": "101.20",
        "balancing_fee": "320.00",
        "surplus_cash_out": "-560.00",
    }
    # 30 × 3,960 GJ ÷ 40.97 × $0.58
    assert lines_of(buyer.bills()[0]) == [("demand", "22060.00"), ("abandonment", "1681.82")]
    assert "until its month is closed" in desk.refused("enter_quantities", firm, date=FIRST, allocated=1)


def test_a_curtailment_keeps_what_has_flowed_and_earns_a_credit_that_make_up_gas_takes_back(desk, shipping, producer):
    other, firm = shipping(), producer.firm()
    producer.nominate(firm, FIRST, 4000)
    other.nominate(other.interruptible(), FIRST, 2000, toll=9)
    run_at(desk, "2026-08-31 13:05")
    desk.at("2026-09-01 15:00")
    cut = {"place": "WMBLY", "capacity_gj": 3500, "last_day": FIRST, "cause": "operations", "description": "Fuite"}
    desk.do("curtail_gas_day", producer.pipeline, **cut)
    assert (producer.scheduled(FIRST), other.scheduled(FIRST)) == ([3000], [500])
    assert "GTC 16.1(c)(iii)" in str(other.account.letters.get(key__startswith="curtailed").content)
    producer.nominate(firm, FIRST, 3000)
    run_at(desk, "2026-09-01 19:05")
    desk.at("2026-09-02 12:05")
    producer.measure(FIRST, gj=3030)
    other.measure(FIRST, gj=505)
    assert list(firm.days.values_list("allocated", "nominal")) == [(75, 100)]
    assert "at most 1,000" in desk.refused(
        "nominate_gas", producer.shipper, agreement=firm.number, first_day="2026-09-03", quantity=1001, is_make_up=True
    )
    producer.nominate(firm, "2026-09-03", 400, is_make_up=True)
    run_at(desk, "2026-11-02 12:05")
    producer.measure("2026-09-03", gj=404)
    for each in ("2026-09-01", "2026-09-03"):
        producer.post("same_day_index", "2", date=each)
    desk.close_to("2026-11-21")
    # 15 × $390.84 × 12 ÷ 365
    assert ("demand_credit", "-192.74") in lines_of(producer.bills()[1])


def test_a_months_correction_lessens_the_make_up_gas_of_a_later_day(desk, producer):
    firm, last, next_day = producer.firm(), "2026-09-30", "2026-10-01"
    desk.at("2026-09-29 10:00")
    producer.nominate(firm, last, 4000)
    cut = {"place": "WMBLY", "capacity_gj": 3000, "first_day": last, "last_day": last, "cause": "operations"}
    desk.do("curtail_gas_day", producer.pipeline, **cut, description="Fuite")
    desk.at("2026-10-01 12:05")
    producer.measure(last, gj=3030)
    producer.nominate(firm, next_day, 1000, is_make_up=True)
    run_at(desk, "2026-10-01 14:35")
    desk.at("2026-10-02 12:05")
    producer.measure(next_day, gj=1010)
    assert firm.days.get(date=next_day).make_up == 25
    total = {"point": "WMBLY", "account": producer.account.number, "energy_gj": 3430, "month_end": True}
    desk.do("enter_allocation", producer.pipeline, date=last, **total)
    producer.post("billing_month_index", "2.5")
    desk.do("close_pipeline_month", producer.pipeline)
    assert (firm.days.get(date=last).allocated, firm.days.get(date=next_day).make_up) == (85, 15)


def test_the_order_of_allocation_is_fixed_once_the_day_begins(desk, producer):
    firm = producer.firm()
    producer.nominate(firm, FIRST, 4000, allocation_order=1)
    desk.at("2026-09-01 09:30")
    asked = {"agreement": firm.number, "first_day": FIRST, "quantity": 3000}
    assert "GTC 19.4(a)" in desk.refused("nominate_gas", producer.shipper, **asked, allocation_order=2)
    assert desk.do("nominate_gas", producer.shipper, **asked, allocation_order=1).quantity == 3000


def test_a_limit_on_parks_can_be_eased(desk, producer):
    cut = {"place": "PARKS", "capacity_gj": 0, "first_day": FIRST, "cause": "operations", "description": "Plein"}
    outage = desk.do("edit_outage", desk.do("curtail_gas_day", producer.pipeline, **cut), capacity_gj=50)
    assert (outage.place, outage.capacity_gj) == ("PARKS", 50)


def test_gas_diverted_to_zone_2_is_billed_by_its_own_points_figures(desk, producer):
    firm = producer.firm()
    producer.nominate(firm, FIRST, 3000)
    producer.nominate(firm, FIRST, 1000, point="SEPTI")
    desk.at("2026-09-02 12:05")
    producer.measure(FIRST, gj=3030, hcdp="-9")
    producer.measure(FIRST, gj=1010, point="SEPTI", mj_per_m3="50", hcdp="0")
    producer.post("same_day_index", "2")
    run_at(desk, "2026-10-01 12:05")
    desk.close_to("2026-10-21")
    # 20 10³m³, at $5.62, and at $0.44 for each of 5 degrees.
    assert {("diversion", "112.40"), ("hcdp_off_spec", "44.00")} <= {*lines_of(producer.bills()[0])}


def test_a_shipper_is_warned_while_the_y_day_cycle_can_still_cure_it(desk, shipping, producer):
    marketer = shipping()
    marketer.signed("request_title_transfer")
    producer.nominate(producer.firm(), FIRST, 4000)
    run_at(desk, "2026-08-31 13:05")
    warning = producer.account.letters.get(key__startswith="pool-warning").content["parts"][0]["text"]
    assert "heading 3,800 GJ out of tolerance" in warning
    desk.at("2026-09-02 11:00")
    producer.transfer(marketer, FIRST, 3900)
    desk.at("2026-09-02 12:05")
    producer.measure(FIRST, gj=4040)
    assert (producer.pool(FIRST).excess, marketer.pool(FIRST).excess) == (0, 3900)
    late = {"kind": "buy", "counterparty": marketer.account.number, "first_day": FIRST, "quantity": 1}
    assert "GTC 18.4" in desk.refused("nominate_title_transfer", producer.shipper, **late)


def test_a_park_fills_to_its_total_is_recalled_and_ends_at_zero(desk, producer):
    producer.firm()
    terms = {"direction": "park", "last_day": "2026-09-06", "quantity": 300, "total_gj": 500, "price": "0.25"}
    park = producer.signed("request_park_or_loan", **terms)
    asked = {"agreement": park.number, "first_day": FIRST, "last_day": "2026-09-02", "quantity": 300}
    desk.do("nominate_park_or_loan", producer.shipper, kind="draw", **asked)
    run_at(desk, "2026-09-03 10:00")
    for _notice in range(2):
        desk.do("recall_balances", producer.pipeline, direction="park", quantity=100)
    repaid = {"first_day": "2026-09-03", "last_day": "", "quantity": 50}
    desk.do("nominate_park_or_loan", producer.shipper, kind="repay", **asked | repaid)
    run_at(desk, "2026-10-01 12:05")
    assert list(park.days.order_by("date").values_list("balance_gj", flat=True)) == [300, 500, 450, 300, 300, 0]
    desk.close_to("2026-10-21")
    # The fee rises to the park's own, on 100 + 300 + 250 + 100 + 100 GJ.
    assert {("park_and_loan", "462.50"), ("balancing_fee", "212.50")} <= {*lines_of(producer.bills()[0])}


def test_gas_off_specification_is_flagged_until_it_is_waived(desk, producer):
    desk.at("2026-09-01 10:00")
    desk.do("enter_analysis", producer.pipeline, point="WMBLY", mj_per_m3=40, h2s_mg=30)
    assert "is 30, and its limit is 23" in str(desk.utility.work("gas_quality")[0])
    waiver = desk.do("waive_quality", producer.pipeline, point="WMBLY", measure="h2s_mg", limit=35, reason="Essai")
    assert desk.utility.work("gas_quality") == []
    desk.do("revoke_waiver", waiver, first_day=FIRST)
    assert len(desk.utility.work("gas_quality")) == 1


def test_a_corrected_allocation_reworks_its_day(desk, producer):
    firm = producer.firm()
    producer.nominate(firm, FIRST, 4000)
    desk.at("2026-09-04 12:05")
    producer.measure(FIRST, gj=4040)
    figure = {"date": FIRST, "point": "WMBLY", "account": producer.account.number, "energy_gj": 3640}
    assert "already has another value: 4,040" in desk.refused("enter_allocation", producer.pipeline, **figure)
    desk.do("enter_allocation", producer.pipeline, **figure, correction=True)
    assert (firm.days.get(date=FIRST).allocated, producer.pool("2026-09-03").imbalance) == (90, 3600)
    assert producer.pipeline.closed_through == date(2026, 9, 3)


def test_month_end_imbalances_are_traded_parked_and_cashed_out(desk, shipping, producer):
    short = shipping()
    for each in (producer, short):
        each.nominate(each.firm(), FIRST, 100, last_day="2026-09-02")
    desk.at("2026-10-01 12:05")
    for each, total in ((producer, 602), (short, 102)):
        each.measure(FIRST, "2026-09-02", gj=101)
        month = {"point": "WMBLY", "account": each.account.number, "energy_gj": total, "month_end": True}
        desk.do("enter_allocation", each.pipeline, date="2026-09-30", **month)
    assert "Billing month index price" in desk.refused("close_pipeline_month", producer.pipeline)
    producer.post("billing_month_index", "2.5")
    desk.do("close_pipeline_month", producer.pipeline)
    surplus, deficit = (each.shipper.imbalances.get() for each in (producer, short))
    assert (surplus.left_gj, deficit.left_gj, producer.pool("2026-09-30").imbalance) == (400, -100, 200)
    assert DailyQuantity.objects.filter(provisional=False).aggregate(all=Sum("allocated"))["all"] == D("17.5")

    desk.do("list_imbalance", producer.shipper, imbalance=surplus.pk, listed=True)
    assert producer.account.number in desk.reads(f"/shippers/{short.shipper.pk}/pool/")
    for one, own, other in ((short, deficit, producer), (producer, surplus, short)):
        desk.do("trade_imbalance", one.shipper, imbalance=own.pk, counterparty=other.account.number, quantity=60)
    terms = {"direction": "park", "first_day": "2026-10-01", "last_day": "2026-12-31", "quantity": 9, "total_gj": 100}
    park = producer.signed("request_park_or_loan", **terms, price="0")
    desk.do("park_imbalance", producer.shipper, imbalance=surplus.pk, agreement=park.number, quantity=100)
    desk.do("cash_out_imbalance", short.shipper, imbalance=deficit.pk)
    run_at(desk, "2026-11-01 12:05")
    desk.close_to("2026-11-21")
    assert park.days.get(date="2026-10-31").balance_gj == 100
    assert ("month_end_deficit", "100.00") in lines_of(short.bills()[0])
    assert [dict(lines_of(each)).get("month_end_surplus") for each in producer.bills()] == [None, "-600.00"]


def test_energy_is_conserved_over_random_days(desk, shipping, producer):
    chance, other = random.Random(1), shipping()
    held = [
        (producer, producer.firm(), {}),
        (producer, producer.firm(service="FFPS", has_us_service=True), {}),
        (other, other.interruptible(), {"toll": 9}),
        (other, other.firm(service="FDS", point=""), {}),
    ]
    producer.post("capacity_gj", "7000", "WMBLY", "2026-09-02")
    producer.post("capacity_gj", "4500", "BORDER", "2026-09-02")
    days = [f"2026-09-0{day}" for day in range(1, 6)]
    for day in days:
        for each, agreement, bid in held:
            each.nominate(agreement, day, chance.randint(1, 4000), **bid)
        producer.transfer(other, day, chance.randint(0, 3000))
    desk.at("2026-09-06 12:05")
    analyses = ({"point": point, "date": day, "mj_per_m3": 40} for day in days for point in ("WMBLY", "BORDER"))
    desk.utility.load("gas_analyses", *analyses)
    measured = [
        {"account": each.account.number, "point": "WMBLY", "date": day} for day in days for each in (producer, other)
    ]
    desk.utility.load("allocations", *(each | {"energy_gj": chance.randint(500, 8000)} for each in measured))
    assert Pipeline.objects.get().closed_through == date(2026, 9, 5)
    rows = [row for day in days for row in latest_quantities(producer.pipeline, day) if row.nomination.is_physical]
    delivered = sum(
        row.quantity + row.us_fuel_gj for row in rows if row.nomination.agreement.service in ("FFPS", "FDS")
    )
    in_pool = sum(each.movement.change for each in PoolDay.objects.filter(date__lte=days[-1]))
    received = Allocation.objects.aggregate(all=Sum("energy_gj"))["all"]
    assert received == delivered + sum(row.fuel_gj for row in rows) + in_pool
    billed = DailyQuantity.objects.aggregate(all=Sum("allocated"))["all"] * 40
    assert billed == received - sum(row.fuel_gj + row.us_fuel_gj for row in rows if row.nomination.point)


def test_interruptible_gas_is_billed_at_its_toll_when_cancelled_and_at_the_floor_when_never_bid(desk, producer):
    agreement = producer.interruptible()
    producer.nominate(agreement, FIRST, 2400, toll=10)
    run_at(desk, "2026-08-31 18:05")
    producer.nominate(agreement, FIRST, 0)
    elsewhere = {"agreement": agreement.number, "first_day": FIRST, "quantity": 0, "point": "EDSOZ", "toll": 0}
    assert "Only firm receipt gas" in desk.refused("nominate_gas", producer.shipper, **elsewhere)
    run_at(desk, "2026-09-01 10:00:30")
    desk.at("2026-09-03 12:05")
    producer.measure(FIRST, "2026-09-02", gj=81)
    assert list(agreement.days.order_by("date").values_list("allocated", "toll")) == [(2, 10), (D("2.025"), 5)]


def test_capacity_that_is_diverted_takes_no_gas_at_home(desk, producer):
    away, home = producer.firm(), producer.firm()
    producer.nominate(away, FIRST, 4000, point="EDSOZ")
    producer.nominate(home, FIRST, 4000)
    desk.at("2026-09-02 12:05")
    for point in ("WMBLY", "EDSOZ"):
        producer.measure(FIRST, gj=4040, point=point)
    assert [each.days.get().allocated for each in (away, home)] == [100, 100]


def test_the_first_gas_day_waits_for_the_balance_of_an_older_park(desk, producer):
    producer.firm("2026-08-01")
    terms = {"first_day": "2026-08-01", "last_day": "2026-12-31", "quantity": 9, "total_gj": 100, "price": "0"}
    park = producer.signed("request_park_or_loan", direction="park", **terms)
    desk.at("2026-09-02 12:05")
    assert f"{park} has no quantities for 31 Aug" in desk.refused("close_gas_days", producer.pipeline)
    producer.days(park, "2026-08-31", balance_gj="70")
    desk.do("close_gas_days", producer.pipeline)
    assert park.days.get(date=FIRST).balance_gj == 70


def test_a_curtailment_can_be_eased_and_a_suspension_is_not_told_to_the_other_party(desk, shipping, producer):
    buyer, firm = shipping(), producer.firm()
    transfers = buyer.signed("request_title_transfer")
    producer.nominate(firm, FIRST, 4000)
    producer.transfer(buyer, FIRST, 4000)
    cut = {"place": "WMBLY", "capacity_gj": 400, "first_day": FIRST, "cause": "operations", "description": "Fuite"}
    desk.do("edit_outage", desk.do("curtail_gas_day", producer.pipeline, **cut), capacity_gj=3900)
    default = buyer.shipper.defaults.create(kind="payment", served_date="2026-08-01")
    default.suspensions.create(agreement=transfers, start_date=FIRST, reason="Impayé")
    desk.do("schedule_gas_day", producer.pipeline, date=FIRST)
    assert producer.scheduled(FIRST) == [3900, 0]
    assert "suspended" not in desk.reads(f"/shippers/{producer.shipper.pk}/gas-day/?day={FIRST}")


def test_deadlines_are_posted_in_order(desk, producer):
    assert "comes after" in desk.refused("post_deadlines", producer.pipeline, intraday_3="14:00")
    desk.do("post_deadlines", producer.pipeline, intraday_3="21:00")
    desk.at("2026-09-01 20:30")
    assert producer.nominate(producer.firm(), FIRST, 100).quantity == 100


def test_an_adjustment_opens_a_pool_account(desk, producer):
    producer.firm()
    desk.do("adjust_pool_account", producer.shipper, quantity=-150, reason="Solde d'ouverture")
    run_at(desk, "2026-09-02 12:05")
    assert producer.pool(FIRST).imbalance == -150


def test_t1_make_up_capacity_is_shared_by_what_each_customer_is_owed(desk, shipping):
    both = [shipping("t1"), shipping("t1")]
    desk.on("2026-09-10")
    for each, last in zip(both, ("2026-09-03", FIRST), strict=True):
        agreement = each.t1()
        each.days(agreement, FIRST, last, nominated="1000", allocated="0", pipeline_at_fault="yes")
        asked = {"agreement": agreement.number, "first_day": "2026-09-11"}
        assert "can be at most" in desk.refused("nominate_make_up", each.shipper, **asked, quantity=3001)
        desk.do("nominate_make_up", each.shipper, **asked, quantity=500)
    desk.do("share_make_up_capacity", both[0].pipeline, date="2026-09-11", capacity=400)
    assert [each.scheduled("2026-09-11") for each in both] == [[300], [100]]
    desk.do("nominate_make_up", each.shipper, agreement=agreement.number, first_day="2026-09-12", quantity=1000)
    desk.do("share_make_up_capacity", each.pipeline, date="2026-09-12", capacity=5000)
    assert each.scheduled("2026-09-12") == [900]
