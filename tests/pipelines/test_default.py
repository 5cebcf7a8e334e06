"""Security and default: general terms 26 and 29."""

from decimal import Decimal as D

import pytest

from accounts.models import Role, User
from billing.models import Payment
from pipelines.queries import is_creditworthy
from tests.support.shippers import lines_of
from tests.support.utility import day, letter_text


@pytest.mark.parametrize(
    ("agency", "lowest", "next_down"), [("dbrs", "BBB", "BBB (low)"), ("moodys", "baa3", "Ba1"), ("sp", "BBB−", "BB+")]
)
def test_a_rating_at_the_line_needs_no_security(desk, shipping, agency, lowest, next_down):
    shipper = shipping(creditworthy=False).shipper
    for rating, expected in ((next_down, False), (lowest, True)):
        desk.do("assess_credit", shipper, rating_agency=agency, rating=rating)
        assert is_creditworthy(shipper, day("2026-09-01")) is expected
    assert "creditworthy" in desk.refused("require_security", shipper, amount="1")
    assert "one of its ratings" in desk.refused("assess_credit", shipper, rating_agency=agency, rating="Z")


# Demand charges, and $96 of abandonment a day: for September to November, for a year, and for the one month.
@pytest.mark.parametrize(
    ("fields", "cap"),
    [
        ({}, "125988.00"),
        ({"needs_construction": True}, "504048.00"),
        ({"months": 1, "form": "seasonal", "price": "12"}, "38880.00"),
    ],
)
def test_security_is_capped_and_must_be_in_before_signing(desk, shipping, fields, cap):
    shipper = shipping(creditworthy=False)
    asked = shipper.ask_firm(**fields)
    assert f"at most ${D(cap):,}" in desk.refused("require_security", shipper.shipper, amount=str(D(cap) + D("0.01")))
    desk.do("require_security", shipper.shipper, amount=cap)
    cash = desk.do("receive_shipper_security", shipper.shipper, form="cash", amount=str(D(cap) - 1), reference="Wire")
    assert "GTC 26.1" in desk.refused("sign_agreement", asked)
    desk.do(
        "receive_shipper_security",
        shipper.shipper,
        form="letter_of_credit",
        amount="1",
        reference="L",
        last_day="2027-01-01",
    )
    assert desk.do("sign_agreement", asked).is_signed
    assert "still required" in desk.refused("release_security", cash, amount="0.01")


def test_security_can_be_asked_for_service_that_is_yet_to_be_assigned(desk, shipping):
    firm, taker = shipping().firm(), shipping(creditworthy=False)
    asked = {"expected_a_month": "40000", "amount": "120000"}
    assert "at most $120,000.00" in desk.refused("require_security", taker.shipper, **asked | {"amount": "120000.01"})
    desk.do("require_security", taker.shipper, **asked)
    desk.do("receive_shipper_security", taker.shipper, form="cash", amount="120000", reference="Wire")
    assigned = {"assignee": taker.account.number, "first_day": "2026-10-01", "approved": True}
    assert desk.do("assign_agreement", firm, **assigned).shipper == taker.shipper


@pytest.fixture
def unsecured(desk, shipping):
    """Its letter of credit for $125,000 has run out, and it has cut its capacity to a tenth."""
    shipper = shipping(creditworthy=False)
    firm = shipper.ask_firm()
    desk.do("require_security", shipper.shipper, amount="125000")
    letter = {"form": "letter_of_credit", "last_day": "2026-10-31"}
    desk.do("receive_shipper_security", shipper.shipper, amount="125000", reference="L", **letter)
    desk.do("sign_agreement", firm)
    desk.do("amend_agreement", firm, first_day="2026-10-01", quantity=10, in_writing=True)
    desk.on("2026-11-02")
    return desk.do("serve_default_notice", shipper.shipper, kind="security")


def test_nobody_is_in_default_for_security_above_todays_cap(desk, unsecured):
    # 3 × $3,908.40, and $9.60 of abandonment on 92 days.
    assert unsecured.amount == D("12608.40")
    desk.do("receive_shipper_security", unsecured.shipper, form="cash", amount="12608.40", reference="Wire")
    desk.close_to("2026-11-04")
    assert "Lower what is required" in str(desk.utility.work("shipper_arrears")[0])


def test_a_good_rating_remedies_a_lack_of_security_at_once(desk, unsecured):
    desk.do("assess_credit", unsecured.shipper, rating_agency="sp", rating="A")
    assert unsecured.shipper.defaults.get().cured_date == day("2026-11-02")


def test_a_termination_does_not_remedy_a_lack_of_security(desk, unsecured):
    desk.do("record_default_receipt", unsecured, received_date="2026-11-02", proof="Courier")
    desk.on("2026-11-13")
    desk.do("terminate_service", unsecured, reason="Sans garantie")
    assert unsecured.shipper.defaults.get().cured_date is None


@pytest.fixture
def firm(desk, shipper):
    """Three years at $41,989.00 a month. September's bill of $44,088.45 is overdue from 3 November."""
    firm = shipper.firm(months=36)
    desk.on("2026-11-02")
    shipper.idle(firm, "2026-10-31")
    desk.close_to("2026-11-02")
    return firm


@pytest.fixture
def default(desk, shipper, firm):
    assert "not in that default" in desk.refused("serve_default_notice", shipper.shipper, kind="payment")
    desk.close_to("2026-11-04")
    assert len(desk.utility.work("shipper_arrears")) == 1
    default = desk.do("serve_default_notice", shipper.shipper, kind="payment")
    assert "$44,088.45 of your bills is overdue" in letter_text(default.letter)
    desk.on("2026-11-05")
    assert "Record when" in desk.refused("suspend_service", default, reason="Unpaid")
    return desk.do("record_default_receipt", default, received_date="2026-11-05", proof="Courier")


def test_suspension_waits_five_days_and_payment_ends_it_at_once(desk, shipper, default, rep):
    desk.close_to("2026-11-10")
    assert "until 10 Nov 2026" in desk.refused("suspend_service", default, reason="Unpaid")
    desk.close_to("2026-11-11")
    assert (len(desk.utility.work("shipper_default")), default.suspensions.count()) == (1, 0)
    assert desk.of(rep).send("suspend_service", default, reason="Unpaid").status_code == 403
    desk.do("suspend_service", default, reason="Unpaid")

    desk.on("2026-11-21")
    shipper.pay("2026-11-20", "44088.44")
    assert default.suspensions.get().end_date is None
    shipper.pay("2026-11-21", "0.01")
    assert (default.suspensions.get().end_date, desk.utility.work("shipper_default")) == (day("2026-11-21"), [])
    assert "cannot be done" in desk.refused("terminate_service", default, reason="Unpaid")


@pytest.mark.parametrize("held", [{"form": "cash"}, {"form": "letter_of_credit", "last_day": "2027-01-01"}])
def test_security_can_pay_what_is_overdue_and_no_more(desk, shipper, default, held):
    security = desk.do("receive_shipper_security", shipper.shipper, amount="50000", reference="S", **held)
    assert "Only $44,088.45 is overdue" in desk.refused("apply_security", security, amount="44088.46")
    desk.do("apply_security", security, amount="44088.45")
    default.refresh_from_db()
    assert (default.cured_date, security.amount) == (day("2026-11-05"), D("5911.55"))
    assert desk.do("release_security", security, amount="5911.55").amount == 0


def test_a_payment_that_bounces_neither_remedies_the_default_nor_stops_the_interest(desk, shipper, firm, default):
    desk.close_to("2026-11-11")
    shipper.pay("2026-11-11", "44088.45")
    desk.close_to("2026-11-18")
    desk.do("dishonour_payment", Payment.objects.get(), returned_date="2026-11-18", reason="Sans provision")
    assert "$44,088.45 is unpaid" in letter_text(shipper.account.letters.get(key__contains="reopened"))
    assert desk.do("suspend_service", default, reason="Unpaid").cured_date is None
    desk.on("2026-12-01")
    shipper.idle(firm, "2026-11-30")
    desk.close_to("2026-12-22")
    # 28 days at 0.02%
    assert ("late_interest", "246.90") in lines_of(shipper.bills()[-1])


def test_a_payment_reversed_by_our_own_error_needs_a_new_notice(desk, shipper, default):
    shipper.pay("2026-11-05", "44088.45")
    desk.close_to("2026-11-18")
    desk.do("dishonour_payment", Payment.objects.get(), our_fault=True, reason="Notre erreur")
    assert "cannot be done" in desk.refused("terminate_service", default, reason="Unpaid")


def test_a_write_off_waits_for_service_to_end_and_remedies_nothing(desk, shipper, default):
    desk.close_to("2026-11-16")
    debt = {"amount": "44088.45", "reason": "Insolvable"}
    assert "service has ended" in desk.refused("write_off", shipper.account, **debt)
    desk.do("terminate_service", default, reason="Unpaid")
    asked = desk.do("write_off", shipper.account, **debt)
    desk.of(User.objects.create(email="second@example.com", role=Role.ADMIN)).do("approve_adjustment", asked)
    assert shipper.shipper.defaults.get().cured_date is None


@pytest.mark.parametrize("rich_gas_first", [True, False])
def test_a_rich_gas_surcharge_is_in_the_damages_once(desk, shipper, rich_gas_first):
    rich = shipper.signed("request_rich_gas", shipper.firm(months=36), quantity=100, hcdp=5)
    default = desk.do("serve_default_notice", shipper.shipper, kind="other", description="Permis")
    desk.do("record_default_receipt", default, received_date="2026-09-01", proof="Courier")
    desk.on("2026-10-01")
    for number in (rich.number, "") if rich_gas_first else ("",):
        desk.do("terminate_service", default, agreement=number, reason="Permis")
    # 35 months of $41,989 and of $10,740.
    assert sum(each.subtotal for each in shipper.bills()) == 1_845_515


def test_termination_waits_ten_days_and_brings_the_rest_of_the_term_due(desk, shipper, firm, default):
    desk.close_to("2026-11-15")
    assert "until 15 Nov 2026" in desk.refused("terminate_service", default, reason="Unpaid")
    desk.close_to("2026-11-16")
    desk.do("terminate_service", default, reason="Unpaid")
    firm.refresh_from_db()
    damages = shipper.bills()[-1]
    # 33 months, and November less its first 15 days.
    assert (lines_of(damages), damages.due_date, firm.end_date) == (
        [("liquidated_damages", "1406919.10")],
        day("2026-11-16"),
        day("2026-11-16"),
    )

    shipper.idle(firm, "2026-11-15")
    desk.close_to("2026-12-22")
    assert lines_of(shipper.bills()[-1])[0] == ("demand", "20706.90")


def test_another_default_is_named_and_cured_by_a_person(desk, shipping):
    shipper = shipping("t1")
    shipper.t1()
    assert "Say exactly" in desk.refused("serve_default_notice", shipper.shipper, kind="other")
    default = desk.do("serve_default_notice", shipper.shipper, kind="other", description="No export permit")
    desk.do("record_default_receipt", default, received_date="2026-09-01", proof="E-mail")
    desk.on("2026-09-05")
    desk.do("suspend_service", default, reason="No permit")
    assert "until 1 Oct 2026" in desk.refused("terminate_service", default, reason="No permit")
    assert desk.do("cure_default", default).suspensions.get().end_date == day("2026-09-05")
