"""The quarterly rich gas credit, and the two yearly credits."""

from datetime import date
from decimal import Decimal as D

from hypothesis import given
from hypothesis import strategies as st

from tariffs.periods import Period
from tariffs.pipelines import sharing
from tariffs.pipelines.services import Form, PipelineTariff, Service
from tariffs.pipelines.terms import Flow, Terms, Tranche
from tariffs.pipelines.values import Values
from tests.support.shippers import lines_of

YEAR, VALUES, DAY = sharing.settlement_year(2026), Values(PipelineTariff.ALLIANCE), date(2026, 3, 1)


def terms(number, service, quantity=100, period=YEAR, price=None, flow=None, **others):
    return Terms(
        number, service, period, [Tranche(period, D(quantity), 5, price, zone=1)], {DAY: flow or Flow()}, **others
    )


def amounts(shared):
    return {share.agreement: str(share.amount) for share in shared.shares}


def test_biddable_revenue_is_split_by_volume_then_by_revenue():
    ten_days = Period(DAY, date(2026, 3, 11))
    agreements = [
        terms("receipt", Service.FRS),
        terms("delivery", Service.FDS),
        terms("seasonal", Service.FRS, 50, ten_days, D(12), form=Form.SEASONAL),
        terms("interruptible", Service.ITRS),
    ]
    shared = sharing.share_biddable_revenue(VALUES, agreements, YEAR, revenue=D(100_000), seasonal_volume=D(7300))
    # Half is shared. Firm has 36,500 of 43,800, as delivery capacity does not count there.
    # It splits that as 499.46 to 236.70.
    assert amounts(shared) == {"delivery": "13397.22", "receipt": "28269.45", "seasonal": "8333.33"}


def test_an_agreement_that_has_ended_gets_no_rich_gas_credit():
    flow, ended = Flow(scheduled_gj=D(4097)), Period(YEAR.start, date(2026, 6, 16))
    agreements = [terms("stays", Service.FDS, flow=flow), terms("left", Service.FDS, period=ended, flow=flow)]
    quarter, june = Period(YEAR.start, date(2026, 4, 1)), Period(date(2026, 6, 1), date(2026, 7, 1))
    shared = sharing.share_rich_gas(
        VALUES, agreements, quarter, june, heating_value=D("45.067"), debit=D(0), by_the_day=False
    )
    # 200 × 220.60 × 10%
    assert amounts(shared) == {"stays": "4412.00"}


def test_cost_variances_count_overrun_at_the_receipt_charge_and_interruptible_gas():
    agreements = [
        terms("firm", Service.FRS),
        terms("interruptible", Service.ITRS, flow=Flow(allocated=D(36_500))),
        terms("overrun", Service.FFPS, 0, flow=Flow(allocated=D(73_000))),
    ]
    # A year of 100 a day is 36,500, so the weights are 1, 1 and 2. The baseline is $72,717,663.
    shared = sharing.share_cost_variances(VALUES, agreements, YEAR, costs=D(72_707_663))
    assert amounts(shared) == {"firm": "2500.00", "interruptible": "2500.00", "overrun": "5000.00"}
    assert sharing.share_cost_variances(VALUES, agreements, YEAR, costs=D(72_717_664)).shares == []


@given(st.lists(st.integers(1, 5000), min_size=1, max_size=7), st.integers(0, 10**9))
def test_shares_add_up_to_the_cent(capacities, cents):
    week = Period(DAY, date(2026, 3, 8))
    agreements = [terms(str(n), Service.FRS, each, week) for n, each in enumerate(capacities)]
    shared = sharing.share_cost_variances(VALUES, agreements, YEAR, costs=72_717_663 - D(cents) / 100)
    assert sum(share.amount for share in shared.shares) == D(cents) / 100


def test_a_rich_gas_debit_is_carried_and_the_credit_reaches_the_fourth_months_bill(desk, shipping):
    small, large = shipping(), shipping()
    one, two = (each.firm(service="FDS", point="", quantity=size) for each, size in ((small, 100), (large, 200)))
    desk.on("2027-04-01")
    for date_ in ("2026-09-10", "2026-10-10"):
        small.days(one, date_, scheduled_gj="4097")
        large.days(two, date_, scheduled_gj="8194")
    third = {"first_day": "2026-09-01", "heating_value": "36.873"}
    assert "no final quantities" in desk.refused("share_rich_gas_credit", small.pipeline, **third)
    for owner, each in ((small, one), (large, two)):
        owner.idle(each, "2027-03-31")
        owner.pay("2026-10-01", "400000")

    # 300 × 220.60 × 12 ÷ 365 = 2,175.78: 10% lean, then 20% rich.
    assert desk.do("share_rich_gas_credit", small.pipeline, **third).carried == D("217.58")
    assert "follows the last" in desk.refused("share_rich_gas_credit", small.pipeline, **third)
    assert desk.do("share_rich_gas_credit", small.pipeline, first_day="2026-10-01", heating_value="49.164").carried == 0
    desk.close_to("2027-04-21")
    credited = [
        (str(bill.bill_date), amount)
        for each in (small, large)
        for bill in each.bills()
        for code, amount in lines_of(bill)
        if code == "rich_gas_credit"
    ]
    assert credited == [("2027-04-20", "-72.53"), ("2027-04-20", "-145.05")]


def test_the_yearly_credits_reach_februarys_bill(desk, shipper):
    firm = shipper.firm()
    shipper.pay("2026-09-01", "400000")
    assert "ends on 31 Dec 2026" in desk.refused("share_cost_variances", shipper.pipeline, year=2026, costs="1")
    desk.on("2027-02-01")
    shipper.idle(firm, "2027-01-31")
    desk.close_to("2027-02-01")
    assert len(desk.utility.work("credit_to_share")) == 1
    desk.do("share_cost_variances", shipper.pipeline, year=2026, costs="72717000")
    desk.do("share_biddable_revenue", shipper.pipeline, year=2026, revenue="1000", seasonal_volume="0")
    assert "already been shared" in desk.refused("share_cost_variances", shipper.pipeline, year=2026, costs="1")
    desk.close_to("2027-02-23")
    assert lines_of(shipper.bills()[-1])[1:] == [("variances_credit", "-663.00"), ("revenue_sharing_credit", "-500.00")]
    assert desk.utility.work("credit_to_share") == []


def test_an_assignment_does_not_forfeit_the_rich_gas_credit(desk, shipping):
    giver, other = shipping(), shipping()
    agreements = [each.firm(service="FDS", point="") for each in (giver, other)]
    taker = shipping().account.number
    desk.do("assign_agreement", agreements[0], assignee=taker, first_day="2027-01-01", approved=True)
    desk.on("2027-01-02")
    for each, agreement in zip((giver, other), agreements, strict=True):
        each.days(agreement, "2026-09-01", "2026-09-30", scheduled_gj=4097)
    sharing = desk.do("share_rich_gas_credit", giver.pipeline, first_day="2026-09-01", heating_value="45.067")
    # 30 × 100 × $220.60 × 12 ÷ 365 × 10%
    assert [each.amount for each in sharing.shares.all()] == [D("2175.78")] * 2
