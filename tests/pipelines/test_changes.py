"""Bills and dates where something changes under an agreement."""

from datetime import date
from decimal import Decimal as D

import pytest

from pipelines.agreements.change import renewal_deadline
from pipelines.issue import differences
from tariffs.periods import Period
from tariffs.phrases import Refusal
from tariffs.pipelines.calendar import ShipperCalendar
from tariffs.pipelines.month import charges_for, price_month
from tariffs.pipelines.services import PipelineTariff, Service
from tariffs.pipelines.stft import fuel_in_kind
from tariffs.pipelines.terms import Flow, Terms, Tranche, month_of
from tariffs.pipelines.values import Value, Values
from tests.support.shippers import lines_of

YEARS, APRIL = Period(date(2026, 1, 1), date(2031, 1, 1)), month_of(date(2026, 4, 1))
T1_VALUES = [
    Value("toll_share", "1", YEARS.start, D(304_160)),
    Value("abandonment_share", "1", YEARS.start, D(0)),
    Value("daily_abandonment", "", YEARS.start, D("0.1")),
]


def amounts(charges):
    return {each.line.code: str(each.line.amount) for each in charges}


def test_a_toll_that_changes_in_a_month_is_weighted_by_its_days():
    values = Values(PipelineTariff.ALLIANCE, [Value("demand_5yr", "FRS 1", date(2026, 4, 16), D(390))])
    terms = Terms("1", Service.FRS, YEARS, [Tranche(YEARS, D(1000), 5, zone=1)])
    assert amounts(charges_for(values, [terms], (), APRIL)) == {"demand": "390420.00"}


def test_a_revised_dew_point_spares_its_own_point_only():
    values = Values(PipelineTariff.ALLIANCE, [Value("revised_hcdp_spec", "B", YEARS.start, D(0))])
    held = [Tranche(YEARS, D(quantity), 5, point=point, zone=1) for point, quantity in (("A", 900), ("B", 100))]
    terms = Terms("1", Service.FRS, YEARS, held, {APRIL.start: Flow(allocated=D(1000), hcdp=D(0))})
    # 900 × $0.44 × 5 °C
    assert amounts(charges_for(values, [terms], (), APRIL))["hcdp_off_spec"] == "1980.00"


def test_nothing_falls_due_on_a_bank_holiday():
    assert ShipperCalendar((), "AB", bill_day=20, due_day=31).due_date(date(2026, 9, 21)) == date(2026, 10, 1)


def test_t1_credits_the_whole_shortfall_once_the_pipeline_has_failed_by_a_tenth():
    flows = {
        day: Flow(nominated=D(1000), allocated=D(1000 * (day.day > 6)), pipeline_at_fault=day.day <= 4)
        for day in APRIL.each_day()
    }
    terms = Terms("1", Service.T1, YEARS, [Tranche(YEARS, D(1000))], flows)
    charges = price_month(Values(PipelineTariff.T1, T1_VALUES), "", [terms], (), APRIL)
    assert amounts(charges)["billing_adjustment"] == "-60600.00"


def test_t1_needs_new_shares_once_its_capacity_changes():
    held = [Tranche(Period(YEARS.start, APRIL.start), D(1000)), Tranche(Period(APRIL.start, YEARS.end), D(500))]
    terms = Terms("1", Service.T1, YEARS, held, dict.fromkeys(APRIL.each_day(), Flow()))
    with pytest.raises(Refusal, match="Post both of its shares"):
        price_month(Values(PipelineTariff.T1, T1_VALUES), "", [terms], (), APRIL)
    halved = [Value(name, scope, APRIL.start, value / 2) for name, scope, _, value in T1_VALUES[:2]]
    charges = price_month(Values(PipelineTariff.T1, T1_VALUES + halved), "", [terms], (), APRIL)
    assert amounts(charges) == {"toll": "152080.00"}


def test_fuel_in_kind_is_trued_up():
    def fuel(delivered):
        terms = Terms("1", Service.STFT, APRIL, [], {APRIL.start: Flow(delivered_gj=D(delivered))})
        values = Values(PipelineTariff.STFT, [Value("fuel_percent", terms.path, APRIL.start, D(2))])
        return fuel_in_kind(values, terms, APRIL)

    billed = [each.line for each in fuel(300_000)]
    assert [each.line.quantity for each in differences(billed, fuel(250_000), APRIL)] == [-1000]
    assert differences(billed, fuel(300_000), APRIL) == []


def test_t1_make_up_gas_is_trued_up_with_the_old_month_that_it_rests_on(desk, shipping):
    shipper = shipping("t1")
    agreement = shipper.t1()
    desk.on("2026-12-01")
    lost = {"nominated": "1000", "allocated": "0", "pipeline_at_fault": "yes"}
    shipper.days(agreement, "2026-09-01", "2026-09-04", **lost, provisional="yes")
    shipper.days(agreement, "2026-09-05", "2026-09-30", nominated="1000", allocated="1000")
    shipper.days(agreement, "2026-11-01", nominated="1000", allocated="2000", make_up="1000")
    shipper.idle(agreement, "2026-11-30")
    desk.close_to("2026-12-11")
    desk.on("2027-01-01")
    shipper.days(agreement, "2026-09-01", "2026-09-02", **lost)
    shipper.days(agreement, "2026-09-03", "2026-09-04", nominated="1000", allocated="1000")
    shipper.idle(agreement, "2026-12-31")
    desk.close_to("2027-01-12")
    assert {("billing_adjustment", "42000.00"), ("make_up", "-10500.00")} <= {*lines_of(shipper.bills()[-1])}


def test_raising_the_security_does_not_widen_a_notice_already_served(desk, shipping):
    shipper = shipping(creditworthy=False)
    shipper.ask_firm()
    desk.do("require_security", shipper.shipper, amount="1000")
    default = desk.do("serve_default_notice", shipper.shipper, kind="security")
    desk.do("require_security", shipper.shipper, amount="3000")
    desk.do("receive_shipper_security", shipper.shipper, form="cash", amount="1000", reference="Wire")
    default.refresh_from_db()
    assert default.cured_date


def test_a_park_can_follow_the_firm_agreement_that_is_assigned(desk, shipping):
    giver, taker = shipping(), shipping()
    firm = giver.firm()
    park = {"direction": "park", "last_day": "2026-12-31", "quantity": "100", "total_gj": "500", "price": "0.1"}
    giver.signed("request_park_or_loan", **park)
    assigned = {"assignee": taker.account.number, "first_day": "2026-10-01", "approved": True}
    desk.do("assign_agreement", firm, **assigned, with_parks_and_loans=True)
    assert sorted(taker.shipper.agreements.values_list("service", flat=True)) == ["FRS", "TPAL"]


def test_an_assignee_inherits_a_lapsed_term_up_notice(desk, shipping):
    giver, taker = shipping("t1"), shipping("t1")
    agreement = giver.t1()
    desk.do("give_term_up_notice", agreement, cost="30000000", in_service_date="2029-01-01", received_date="2026-09-01")
    successor = desk.do(
        "assign_agreement", agreement, assignee=taker.account.number, first_day="2026-12-01", approved=True
    )
    assert renewal_deadline(successor, date(2026, 12, 1)) is None
