"""Security and default: general terms 26 and 29."""

from decimal import Decimal as D

import pytest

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
