"""Bills and dates where something changes under an agreement."""

import re
from datetime import date
from decimal import Decimal as D

import pytest

from pipelines.agreements.change import renewal_deadline
from pipelines.agreements.end import last_used
from pipelines.deadlines import deadlines_of
from pipelines.issue import differences
from pipelines.queries import own_terms
from tariffs.periods import Period
from tariffs.phrases import Refusal
from tariffs.pipelines.calendar import ShipperCalendar
from tariffs.pipelines.month import charges_for, price_month
from tariffs.pipelines.services import PipelineTariff, Service
from tariffs.pipelines.stft import fuel_in_kind
from tariffs.pipelines.terms import Cause, Flow, Outage, Terms, Tranche, month_of
from tariffs.pipelines.values import Value, Values
from tests.support.shippers import PATH, lines_of
from tests.support.utility import day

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


def northern(shipper, last_day="2028-08-31"):
    asked = {"service": "FTN", "last_day": last_day, "quantity": 100, "distance_km": 40}
    return shipper.signed("request_northern_service", **asked, **PATH)


def demand_in(agreement, year, month):
    charges = charges_for(Values(PipelineTariff.WESTCOAST), [own_terms(agreement)], (), month_of(date(year, month, 1)))
    return amounts(charges)["demand"]


def test_short_haul_on_a_posted_segment_lasts_only_its_present_term(desk, shipping):
    agreement = northern(shipping("westcoast"))
    agreement = desk.do("renew_agreement", agreement, years=3, as_long_haul=True)
    assert [demand_in(agreement, 2028, month) for month in (8, 9)] == ["2298.00", "32104.00"]


def test_relocated_service_is_long_haul_from_its_day(desk, shipping):
    agreement = desk.do("relocate_in_path", northern(shipping("westcoast")), first_day="2026-11-01", receipt_point="B")
    assert [demand_in(agreement, 2026, month) for month in (10, 11)] == ["2298.00", "33097.00"]


def test_an_extension_sets_the_toll_by_the_whole_years_left_from_the_next_month(desk, shipping):
    extended = {"signed_date": "2026-09-01", "last_day": "2031-08-31", "as_long_haul": False}
    agreement = desk.do("extend_agreement", northern(shipping("westcoast")), **extended)
    # Four years and eleven months are left on 1 October.
    assert [demand_in(agreement, 2026, month) for month in (9, 10)] == ["2298.00", "2206.00"]


def test_a_t1_agreement_of_under_a_year_renews_in_part_with_its_maximum_delivery(desk, shipping):
    agreement = desk.do("renew_agreement", shipping("t1").t1(months=6), years=1, quantity=600, accept_late=True)
    held = [(each.period.end, each.quantity, each.most_delivered) for each in own_terms(agreement).tranches]
    assert held == [(date(2027, 3, 1), 1000, 1000), (date(2028, 3, 1), 600, 600)]


def test_t1_deficiencies_from_before_the_first_bill_are_made_up_at_the_adjustments_rate(desk, shipping):
    shipper = shipping("t1")
    shipper.since = "2026-08-01"
    agreement = shipper.t1()
    desk.on("2026-10-01")
    shipper.days(agreement, "2026-08-01", "2026-08-04", nominated="1000", allocated="0", pipeline_at_fault="yes")
    shipper.days(agreement, "2026-09-01", nominated="1000", allocated="1500", make_up="500")
    shipper.idle(agreement, "2026-09-30")
    desk.close_to("2026-10-14")
    assert [lines_of(each) for each in shipper.bills()] == [
        [("toll", "304160.00"), ("abandonment", "1000.00"), ("make_up", "5250.00")]
    ]


@pytest.mark.parametrize(("repaired", "credited"), [("A", True), ("B", False)])
def test_only_work_at_its_own_point_takes_a_safe_harbour_from_an_agreement(repaired, credited):
    lost = Flow(nominal=D(100))
    terms = Terms("1", Service.FRS, YEARS, [Tranche(YEARS, D(100), 5, point="A", zone=1)], {APRIL.start: lost})
    outages = [Outage(APRIL, Cause.FORCE_MAJEURE), Outage(APRIL, Cause.OPERATIONS, (repaired,))]
    charges = charges_for(Values(PipelineTariff.ALLIANCE), [terms], outages, month_of(APRIL.end))
    assert ("demand_credit" in amounts(charges)) == credited


def test_a_nomination_is_use_and_a_standing_balance_is_not(desk, shipper):
    interruptible = shipper.interruptible()
    park = {"direction": "park", "last_day": "2028-12-31", "quantity": "100", "total_gj": "500", "price": "0.1"}
    parked = shipper.signed("request_park_or_loan", **park)
    desk.on("2026-10-01")
    shipper.days(interruptible, "2026-09-20", allocated="0", nominated_gj="500")
    shipper.days(parked, "2026-09-10", "2026-09-30", balance_gj="100")
    assert (last_used(interruptible), last_used(parked)) == (date(2026, 9, 20), date(2026, 9, 10))


def test_the_rich_gas_credit_waits_to_see_which_agreements_are_still_in_effect(desk, shipper):
    desk.on("2026-12-31")
    shared = {"first_day": "2026-09-01", "heating_value": "42"}
    assert "Wait until 1 Jan 2027" in desk.refused("share_rich_gas_credit", shipper.pipeline, **shared)


def test_cash_security_shows_in_the_cash_report_under_its_own_name(desk, shipper):
    desk.do("receive_shipper_security", shipper.shipper, form="cash", amount="1000", reference="Wire")
    assert re.search(r"Shipper's security\s+1\s+\$1,000.00", desk.reads("/reports/cash/"))


def test_an_amendment_does_not_undo_a_later_assignment(desk, shipping):
    firm, taker = shipping().firm(), shipping()
    desk.do("assign_agreement", firm, assignee=taker.account.number, first_day="2027-01-01", quantity=60, approved=True)
    amended = {"first_day": "2026-10-01", "in_writing": True}
    assert "holds only 40" in desk.refused("amend_agreement", firm, **amended, quantity=59)
    terms = own_terms(desk.do("amend_agreement", firm, **amended, quantity=110))
    assert [terms.capacity_on(day(each)) for each in ("2026-12-31", "2027-01-01")] == [110, 50]


def test_an_assignment_cannot_start_before_the_assignee_is_billed(desk, shipping):
    firm, taker = shipping().firm(), shipping(since="2026-11-01")
    assigned = {"assignee": taker.account.number, "first_day": "2026-10-01", "approved": True}
    assert "billed only from 1 Nov 2026" in desk.refused("assign_agreement", firm, **assigned)


def test_service_that_is_billed_by_the_day_can_be_assigned_on_any_day(desk, shipping):
    short = shipping("stft").signed("request_short_term_service", last_day="2026-09-25", quantity=9, price=110, **PATH)
    assigned = {"assignee": shipping("stft").account.number, "first_day": "2026-09-10", "approved": True}
    assert desk.do("assign_agreement", short, **assigned).period.days == 16


def test_service_to_a_northern_utility_is_renewed_as_short_haul(desk, shipping):
    asked = {"service": "FTN", "last_day": "2029-08-31", "quantity": 100, "distance_km": 200, **PATH}
    northern = shipping("westcoast").signed("request_northern_service", **asked, to_northern_utility=True)
    assert desk.do("renew_agreement", northern, notice_date="2026-09-01", years=5).long_haul_from is None


def test_an_open_season_is_due_twenty_business_days_after_a_renewal_date_passes(shipper):
    shipper.firm(months=36)

    def open_seasons(on):
        return [each.date for each in deadlines_of(shipper.shipper, day(on)) if each.article == "GTC 9.1(a)"]

    # From Thursday 31 August, past Labour Day.
    assert (open_seasons("2028-08-31"), open_seasons("2028-09-01")) == ([], [day("2028-09-29")])
