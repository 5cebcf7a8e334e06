"""Who may have which agreement, and what becomes of it."""

from decimal import Decimal as D

import pytest

from pipelines.agreements.schedule import schedule_pdf
from pipelines.deadlines import deadlines_of
from pipelines.queries import own_terms
from tariffs.pipelines.westcoast import is_short_haul
from tests.support.shippers import COMPANY, PATH, last_day, lines_of
from tests.support.utility import day, pdf_text


def held(agreement):
    return [(str(each.period.start), each.quantity, each.term_years) for each in own_terms(agreement).tranches]


def test_each_firm_rule_refuses_by_its_article(desk, shipper):
    for fields, article in (
        ({"months": 35}, "FRS A"),
        ({"service": "FFPS"}, "FFPS 1.1(c)"),
        ({"service": "FDS", "point": "", "months": 11}, "FDS A"),
        ({"service": "FDS-IBR", "point": "", "months": 59, "has_us_service": True}, "FDS 2.4"),
        ({"point": "ELKLP"}, "GTC 1.1"),
        ({"form": "seasonal", "months": 12, "price": "12"}, "GTC 1.1"),
        # 358.63 × 12 ÷ 365 = 11.7906
        ({"form": "seasonal", "months": 11, "price": "11.79"}, "GTC 1.1"),
        ({"form": "staged", "months": 59, "quantity": 1400}, "GTC 28.1(b)"),
        ({"form": "staged", "quantity": 1399}, "GTC 28.1(b)"),
    ):
        asked = shipper.ask_firm(**fields)
        assert article in desk.refused("sign_agreement", asked)
        desk.do("decline_service_request", asked, reason="Not eligible")
    two_zones = shipper.ask_firm()
    desk.do("add_capacity", two_zones, point="SEPTI", quantity=5)
    assert "one zone" in desk.refused("sign_agreement", two_zones)
    assert shipper.firm(months=36).initial_years == 3


def test_a_staged_contract_fixes_its_weighted_charge_and_prints_it(desk, shipper):
    asked = shipper.ask_firm(months=120, form="staged", quantity=1300)
    desk.do("add_capacity", asked, point="EDSOZ", quantity=700, last_day=last_day("2026-09-01", 24))
    desk.do("sign_agreement", asked)
    # (1300 × 358.63 + 700 × 499.46) ÷ 2000
    assert {each.price for each in asked.capacities.all()} == {D("407.92")}
    assert "31 Aug 2028 EDSOZ 700 2 $407.92" in pdf_text(schedule_pdf(asked, day("2026-09-01")))


def test_no_stage_need_last_the_whole_term(desk, shipper):
    asked = shipper.ask_firm(months=96, form="staged", quantity=None)
    assert "Each stage" in desk.refused("sign_agreement", asked)
    for first_day, months in (("2026-09-01", 60), ("2028-09-01", 72)):
        days = {"first_day": first_day, "last_day": last_day(first_day, months)}
        desk.do("add_capacity", asked, point="WMBLY", quantity=1500, **days)
    desk.do("sign_agreement", asked)
    assert {each.price for each in asked.capacities.all()} == {D("390.84")}
    amended = desk.do("amend_agreement", asked, first_day="2034-01-01", quantity=1600, in_writing=True)
    assert amended.capacities.latest("start_date").quantity == 1600


def test_an_agreement_cannot_be_paired_with_itself(desk, shipper):
    firm = shipper.firm()
    stream = {"quantity": 10, "hcdp": 5, "paired_hcdp": -6, "first_day": "2026-10-01", "last_day": "2027-09-30"}
    asked = desk.do("request_pairing", firm, partner=firm.number, **stream)
    assert "another FRS or FFPS" in desk.refused("sign_agreement", asked)


def test_daily_seasonal_service_is_billed_for_its_windows_alone(desk, shipper):
    service = shipper.firm(months=None, form="daily_seasonal", quantity=None)
    window = {"first_day": "2026-09-05", "last_day": "2026-09-07", "quantity": 50, "price": "12"}
    desk.do("add_capacity", service, **window)
    assert "Another window" in desk.refused("add_capacity", service, **window)
    desk.on("2026-10-01")
    shipper.days(service, "2026-09-05", "2026-09-07", allocated="0")
    desk.close_to("2026-10-21")
    assert lines_of(shipper.bills()[0]) == [("demand", "1800.00")]


def test_rich_gas_rests_on_long_term_capacity_and_ends_with_it(desk, shipper):
    firm, seasonal = shipper.firm(), shipper.firm(months=2, form="seasonal", price="12")
    wanted = {"first_day": "2026-09-01", "quantity": 100, "hcdp": 0}
    for subject, fields, rule in (
        (firm, {"quantity": 101}, "FRS 8.5(b)"),
        (firm, {"hcdp": -5}, "GTC 2.7"),
        (seasonal, {}, "FRS 8.1"),
    ):
        assert rule in desk.refused("sign_agreement", desk.do("request_rich_gas", subject, **wanted | fields))
    rich, _beside = (shipper.signed("request_rich_gas", each, **wanted) for each in (firm, seasonal))
    assert "FRS 8.5(b)" in desk.refused("amend_agreement", firm, first_day="2026-10-01", quantity=99, in_writing=True)
    assert "runs to the end of its term" in desk.refused(
        "end_service_agreement", firm, how="notice", last_day="2026-12-31", reason="x"
    )
    desk.do("end_service_agreement", firm, how="consent", last_day="2026-12-31", reason="Agreed")
    rich.refresh_from_db()
    assert rich.end_date == day("2027-01-01")


def test_a_park_needs_another_agreement_and_a_fee_under_the_ceiling(desk, shipper):
    park = {"direction": "park", "last_day": "2026-09-30", "quantity": 100, "total_gj": 500, "first_day": "2026-09-01"}
    asked = desk.do("request_park_or_loan", shipper.shipper, price="0.54", **park)
    assert "TPAL 1.1(a)" in desk.refused("sign_agreement", asked)
    title = shipper.signed("request_title_transfer")
    assert "TPAL A" in desk.refused(
        "sign_agreement", desk.do("request_park_or_loan", shipper.shipper, price="0.55", **park)
    )
    desk.do("sign_agreement", asked)
    assert "TPAL 2.3" in desk.refused("enter_quantities", asked, date="2026-09-01", balance_gj="501")
    assert "5 Sep 2026 or later" in desk.refused(
        "end_service_agreement", title, how="notice", last_day="2026-09-04", reason="x"
    )
    desk.do("end_service_agreement", title, how="notice", last_day="2026-09-05", reason="Leaving")
    asked.refresh_from_db()
    assert asked.end_date == day("2026-09-06")


def test_interruptible_service_ends_on_thirty_days_or_after_eighteen_idle_months(desk, shipper):
    service, end = shipper.interruptible(), {"reason": "x", "last_day": "2028-03-01", "how": "inactivity"}
    assert "30 Sep 2026 or later" in desk.refused(
        "end_service_agreement", service, **end | {"how": "notice", "last_day": "2026-09-29"}
    )
    desk.on("2027-08-31")
    assert "not been idle" in desk.refused("give_inactivity_notice", service)
    desk.on("2027-09-01")
    desk.do("give_inactivity_notice", service)
    desk.on("2028-03-01")
    assert "six months" in desk.refused("end_service_agreement", service, **end)
    desk.on("2028-03-02")
    assert desk.do("end_service_agreement", service, **end).end_date == day("2028-03-02")


def test_renewal_needs_a_years_notice_and_takes_the_new_terms_charge(desk, shipping):
    shipper = shipping()
    firm, short = shipper.firm("2022-11-01", 60), shipper.firm(service="FDS", point="", months=24)
    desk.on("2026-09-02")
    assert [str(each.date) for each in deadlines_of(shipper.shipper, day("2026-09-02"))][:2] == [
        "2026-10-31",
        "2027-10-31",
    ]
    desk.night("2026-09-02")
    assert f"notice to renew {firm.number}" in str(desk.utility.work("notice_date")[0])
    desk.on("2026-11-01")
    assert "no right of renewal" in desk.refused("renew_agreement", short, years=1)
    assert "due by 31 Oct 2026" in desk.refused("renew_agreement", firm, years=1)
    assert "at most 100" in desk.refused("renew_agreement", firm, years=1, quantity=101, notice_date="2026-10-31")
    desk.do("renew_agreement", firm, years=1, quantity=80, notice_date="2026-10-31")
    assert (held(firm), firm.initial_years) == ([("2022-11-01", 100, 5), ("2027-11-01", 80, 1)], 5)


def test_a_warning_that_was_dealt_with_is_not_raised_again(desk, shipper):
    shipper.firm("2022-11-01", 60)
    desk.night("2026-09-02")
    desk.do("finish_work", desk.utility.work("notice_date")[0], resolution="They will not renew")
    shipper.post("prime_rate", "5", date="2026-09-02")
    desk.night("2026-09-03")
    assert desk.utility.work("notice_date") == []


def test_an_assignment_moves_the_bill_and_keeps_the_terms_charge(desk, shipping):
    shipper, other, unrated = shipping(), shipping(), shipping(creditworthy=False)
    firm, part = shipper.firm(), {"first_day": "2026-10-01", "quantity": 25, "approved": True, "with_rich_gas": True}
    shipper.signed("request_rich_gas", firm, quantity=80, hcdp=0)
    assert "GTC 34.1(a)" in desk.refused("assign_agreement", firm, assignee=unrated.account.number, **part)
    assert "cannot be done" in desk.refused(
        "assign_agreement",
        shipper.interruptible(first_day="2027-01-01"),
        assignee=other.account.number,
        approved=True,
        first_day="2027-01-01",
    )
    theirs = desk.do("assign_agreement", firm, assignee=other.account.number, **part)
    lent = {"assignee": other.account.number, "first_day": "2026-09-20", "last_day": "2026-10-05"}
    assert "at most 75" in desk.refused("assign_for_a_time", firm, quantity=76, **lent)
    desk.do("assign_for_a_time", firm, quantity=75, **lent)
    desk.on("2026-11-01")
    for owner, each in ((shipper, firm), (other, theirs)):
        owner.idle(each, "2026-10-31")
    desk.close_to("2026-11-21")
    assert lines_of(shipper.bills()[-1]) == [("demand", "29313.00"), ("frgs", "3222.00")]
    assert lines_of(other.bills()[-1]) == [("demand", "9771.00"), ("frgs", "1074.00")]


@pytest.mark.parametrize(
    ("km", "where", "short"),
    [
        (74.99, None, True),
        (75, None, False),
        (300, "to_northern_utility", True),
        (5, "to_downstream_pipeline", False),
        (5, "on_posted_segment", False),
    ],
)
def test_short_haul(km, where, short):
    places = {name: name == where for name in ("to_northern_utility", "to_downstream_pipeline", "on_posted_segment")}
    assert is_short_haul(D(str(km)), **places) is short


def test_westcoasts_service_term(desk, shipping):
    shipper = shipping("westcoast")
    usual = {"service": "FTN", "quantity": 100, "distance_km": 100} | PATH
    old = shipper.signed("request_northern_service", first_day="2001-11-01", last_day="2027-10-31", **usual)
    new = shipper.signed("request_northern_service", last_day="2028-07-31", **usual)
    desk.do("renew_agreement", old, years=2)
    desk.do("extend_agreement", new, signed_date="2026-09-01", last_day="2030-09-29")
    assert held(old) == [("2001-11-01", 100, 22), ("2027-11-01", 100, 2)]
    assert held(new) == [("2026-09-01", 100, 1), ("2026-10-01", 100, 3), ("2028-08-01", 100, 3)]


def test_t1_renews_on_24_months_notice_until_a_term_up_goes_unanswered(desk, shipping):
    shipper = shipping("t1")
    late, answered, ignored = shipper.t1(months=23), shipper.t1(), shipper.t1()
    assert "due by 31 Jul 2026" in desk.refused("renew_agreement", late, years=1)
    assert desk.do("renew_agreement", late, years=1, accept_late=True).end_date == day("2029-08-01")
    expansion = {"cost": "20000000.01", "in_service_date": "2028-11-01"}
    assert "10.4(b)" in desk.refused("give_term_up_notice", answered, **expansion | {"cost": "20000000"})
    notice, unanswered = (desk.do("give_term_up_notice", each, **expansion) for each in (answered, ignored))
    desk.on("2026-10-31")
    assert "1 Nov 2033 or later" in desk.refused("term_up", notice, elected_date="2026-10-31", last_day="2033-10-31")
    desk.do("term_up", notice, elected_date="2026-10-31", last_day="2033-11-01", quantity=600)
    assert held(answered)[-1][:2] == ("2031-09-01", 600)
    desk.on("2026-11-01")
    assert "due by 31 Oct 2026" in desk.refused("term_up", unanswered, elected_date="2026-11-01", last_day="2034-01-01")
    assert "no right of renewal" in desk.refused("renew_agreement", ignored, years=1)


@pytest.mark.parametrize(
    ("last", "bid", "article"),
    [("2026-09-06", "100", "2.4"), ("2027-08-31", "100", "2.4"), ("2026-09-07", "99.99", "3.3(b)")],
)
def test_short_term_limits(desk, shipping, last, bid, article):
    shipper = shipping("stft")
    asked = desk.do(
        "request_short_term_service",
        shipper.shipper,
        first_day="2026-09-01",
        last_day=last,
        quantity=5,
        price=bid,
        **PATH,
    )
    assert article in desk.refused("sign_agreement", asked)


def test_settings_that_a_tariff_does_not_print_must_be_entered(desk):
    assert "general terms" in desk.refused("operate_pipeline", tariff="stft", **COMPANY)
