from decimal import Decimal as D

import pytest
from django.urls import reverse

from collection.models import Interruption
from core.models import Delivery
from desk.dossier import dossier_pdf
from metering.models import FieldOrder, Shutoff
from tests.support.desk import SIN
from tests.support.utility import amounts, day, letter_text, pdf_text

OFFERED = {"outcome": "offered", "details": "She declined"}


def unmet(desk):
    (candidate,) = desk.api.get(reverse("api-notices-candidates")).json()["results"]
    return [each["code"] for each in candidate["conditions"] if not each["met"]], candidate["earliest_date"]


def winter_calls(desk):
    return desk.api.get(reverse("api-notices-winter-calls")).json()["count"]


def turn_on_order():
    return FieldOrder.objects.filter(kind="turn_on", state="open").first()


def give_deposit(desk, account, amount):
    desk.do("set_prime_rate", percent="2", source="A bank")
    desk.do("record_tampering", account, details="A seal")
    deposit = desk.do("require_deposit", account, amount=amount)
    return desk.do("receive_deposit", deposit, amount=amount, number=SIN)


def test_one_day_too_early_is_refused_with_the_earliest_date(desk, ready):
    desk.on("2013-10-25")
    assert "The earliest lawful date is 26 Oct 2013. 9.4.1" in desk.refused("approve_interruption", ready)
    assert unmet(desk) == (["final_notice"], "2013-10-26")


@pytest.mark.parametrize(("use", "missing"), [("domestic", ["proof"]), ("unknown", ["proof"]), ("other", [])])
def test_proof_of_sending_is_enough_only_for_other_uses(desk, final, sitting, use, missing):
    type(sitting).objects.update(use=use)
    assert unmet(desk) == (["proof"], None)
    desk.do("record_proof", final, status="sent", proof_date="2013-10-15", proof="RN1")
    assert unmet(desk)[0] == missing


def test_an_initial_notice_that_never_went_out_supports_nothing(desk, ready):
    ready.notices.filter(kind="initial").update(sent_date=None)
    assert unmet(desk) == (["initial_notice"], None)


@pytest.mark.parametrize(
    ("today", "needs_a_call"),
    [("2013-11-30", False), ("2013-12-01", True), ("2014-03-01", True), ("2014-03-02", False)],
)
def test_the_edges_of_winter(desk, ready, final, today, needs_a_call):
    if today > "2014":
        desk.do("record_contact", final, **OFFERED)
        desk.on("2014-02-03")
        final = desk.do("send_final_notice_again", ready)
        desk.do("record_proof", final, status="delivered", proof_date="2014-02-03", proof="RN2")
    desk.on(today)
    desk.do("record_contact", final, outcome="no_answer", details="Left a message")
    assert (unmet(desk)[0], winter_calls(desk)) == (["winter_contact"] * needs_a_call, 1)
    assert desk.send("approve_interruption", ready).status_code == (422 if needs_a_call else 200)
    desk.do("record_contact", final, **OFFERED)
    assert (unmet(desk)[0], winter_calls(desk)) == ([], 0)


@pytest.mark.parametrize(
    ("facts", "missing"),
    [({"heating": None, "use": "unknown"}, ["winter_contact"]), ({"heating": False}, []), ({"use": "other"}, [])],
)
def test_whom_winter_protects(desk, ready, sitting, facts, missing):
    type(sitting).objects.update(**facts)
    desk.on("2013-12-02")
    assert unmet(desk)[0] == missing


@pytest.mark.parametrize(("today", "missing"), [("2013-12-14", []), ("2013-12-15", ["notice_is_recent"])])
def test_a_final_notice_is_good_for_60_days(desk, ready, final, today, missing):
    desk.do("record_contact", final, **OFFERED)
    desk.on(today)
    assert unmet(desk)[0] == missing


def test_an_order_of_30_november_cannot_be_carried_out_on_1_december(desk, ready, rep):
    desk.on("2013-11-30")
    order = desk.do("dispatch_interruption", desk.do("approve_interruption", ready), holder=rep.pk)
    desk.on("2013-12-01")
    for action, fields in (("dispatch_interruption", {}), ("carry_out_interruption", {"reading": "7400"})):
        assert "has not been reached" in desk.refused(action, order, **fields)
    desk.night("2013-12-01")
    assert (FieldOrder.objects.get().state, Shutoff.objects.count()) == ("cancelled", 0)


def _deposit_refund(desk, account):
    deposit = give_deposit(desk, account, "270")
    assert FieldOrder.objects.get().state == "open"
    desk.do("return_deposit", deposit, method="credit", reason="Asked")


def _credit(desk, account):
    desk.utility.pay("2013-10-26", "200")
    desk.do("adjust_balance", account, kind="credit", code="other_adjustment", amount="64.79", reason="Sorry")


WAYS_OUT = {
    "payment": lambda desk, account: desk.utility.pay("2013-10-26", "264.79"),
    "credit": _credit,
    "deposit refund": _deposit_refund,
    "rebill": lambda desk, account: desk.do(
        "correct_factors", account.contracts.get().metering_point.installations.get(), multiplier="0.001", reason="x"
    ),
    "agreement": lambda desk, account: desk.do("make_agreement", account),
    "hold": lambda desk, account: desk.do("place_hold", account, kind="building", end_date="2013-10-26", reason="x"),
    "complaint": lambda desk, account: desk.do("log_complaint", account, text="Too high", disputed="1"),
    "next tenant": lambda desk, account: desk.move_in(account.contracts.get().metering_point, start_date="2013-12-20"),
}


@pytest.mark.parametrize("way", WAYS_OUT)
def test_the_order_is_cancelled_at_once_and_its_holder_alerted(desk, ready, ordered, rep, way):
    WAYS_OUT[way](desk, ready)
    assert FieldOrder.objects.get(kind="interrupt").state == "cancelled"
    assert [item.owner for item in desk.utility.work("order_cancelled")] == [rep]
    assert Delivery.objects.filter(email=rep.email, state="to_email").count() == 1
    desk.refused("carry_out_interruption", ordered, reading="7140")


def test_a_part_payment_that_leaves_25_dollars_does_not_cancel_it(desk, ordered):
    desk.utility.pay("2013-10-26", "264.78")
    assert FieldOrder.objects.get().state == "open"


def test_there_is_no_way_round(desk, final, account, point, rep, as_admin):
    assert "in_writing" in desk.refused("order_seal", point)
    desk.do("record_proof", final, status="delivered", proof_date="2013-10-16", proof="RN123")
    assert desk.of(rep).send("approve_interruption", account).status_code == 403
    order = desk.do("approve_interruption", account)
    desk.refused("carry_out_interruption", order, reading="7140")
    desk.refused("complete_order", order.order, reading="7140")
    for number in range(27, 32):
        desk.night(f"2013-10-{number}")
    assert not Shutoff.objects.exists()
    as_admin.force_login(desk.admin)
    apps = as_admin.get("/admin/").context["app_list"]
    editable = {model["object_name"] for app in apps for model in app["models"]}
    assert editable <= {"Company", "ClosingDay", "EmailAddress", "Authenticator", "Group"}


def test_carrying_it_out_reads_the_meter_and_writes_to_the_customer(desk, ready, cut_off, point):
    told = letter_text(ready.letters.latest("id"))
    # $50 on Rate 2 is $57.49 with taxes.
    assert all(words in told for words in ("tell its owner", "$289.78", "$57.49", "$347.27"))
    assert ready.credit_events.get().kind == "interruption"
    assert "9.5" in desk.refused("order_turn_on", point)
    desk.close_to("2013-12-31")
    assert (desk.utility.volumes()[-2:], ready.notices.count()) == ([110, 0], 2)
    dossier = pdf_text(dossier_pdf(ready, day("2013-12-31")))
    assert all(
        words in dossier
        for words in (
            "RN123",
            "Dispatched",
            "Met · There is proof that it was delivered",
            "1001-0005",
            "Final notice before",
        )
    )


def test_the_deposit_can_be_used_once_the_following_bill_is_overdue(desk, ready, cut_off):
    deposit = give_deposit(desk, ready, "100")
    desk.close_to("2013-12-05")
    assert (
        desk.utility.work("deposit_to_apply"),
        "8.6.1.1" in desk.refused("apply_deposit", deposit, reference="x"),
    ) == ([], True)
    desk.close_to("2013-12-07")
    assert len(desk.utility.work("deposit_to_apply")) == 1
    desk.do("apply_deposit", deposit, reference="Unpaid")
    assert (desk.standing().deposit, desk.utility.work("deposit_to_apply")) == (0, [])


def test_reconnection_is_ordered_when_arrears_fee_and_deposit_are_paid(desk, ready, cut_off):
    deposit = desk.do("require_deposit", ready, amount="100")
    price = desk.api.get(reverse("api-interruptions-price", args=[cut_off.pk])).json()
    assert price == {"arrears": "289.78", "fee_with_taxes": "57.49", "on_account": "347.27", "deposit": "100.00"}
    desk.do("take_payment", ready, amount="347.26", method="cash")
    desk.do("receive_deposit", deposit, amount="100", number=SIN)
    assert (turn_on_order(), len(desk.utility.work("reconnection"))) == (None, 1)
    desk.do("take_payment", ready, amount="0.01", method="cash")
    assert amounts(ready.bills.latest("id"), "reconnection") == ["50.00"]
    desk.do("complete_order", turn_on_order(), reading="7140")
    assert (str(ready.credit_events.get().end_date), desk.standing().overdue, desk.utility.work("reconnection")) == (
        "2013-10-26",
        0,
        [],
    )


@pytest.mark.parametrize(("today", "allowed"), [("2014-03-01", False), ("2014-03-02", True)])
def test_no_deposit_for_a_home_cut_off_and_reconnected_in_one_winter(desk, ready, final, rep, as_admin, today, allowed):
    desk.on("2013-12-02")
    desk.do("record_contact", final, **OFFERED)
    order = desk.do("dispatch_interruption", desk.do("approve_interruption", ready), holder=rep.pk)
    desk.do("carry_out_interruption", order, reading="7500")
    desk.on(today)
    as_admin.force_login(desk.admin)
    assert ("No deposit may be required" in as_admin.get(order.get_absolute_url()).text) is not allowed
    assert desk.send("require_deposit", ready, amount="50").status_code == (200 if allowed else 422)


def test_on_other_rates_the_fee_must_be_estimated_first(desk, ready, cut_off, sitting):
    sitting.terms.update(rate="7")
    desk.utility.pay("2013-10-26", "500")
    assert turn_on_order() is None
    desk.do("estimate_reconnection", cut_off, cost="100")
    assert (turn_on_order().account, ready.bills.latest("id").total) == (ready, D("114.98"))


def test_a_payment_that_was_in_before_the_cut_brings_the_gas_back_for_nothing(desk, ready, cut_off):
    desk.utility.pay("2013-10-25", "289.78")
    assert (str(turn_on_order().due_date), len(desk.utility.work("wrongly_off"))) == ("2013-10-26", 1)
    assert ready.credit_events.get().withdrawn_reason
    assert not amounts(ready.bills.latest("id"), "reconnection")


def test_a_crew_that_cut_off_after_the_cancellation_is_sent_back(desk, ready, ordered):
    desk.utility.pay("2013-10-26", "289.78")
    desk.do("record_cut_in_error", ordered, reading="7140")
    desk.do("complete_order", turn_on_order(), reading="7140")
    assert (ready.credit_events.count(), desk.utility.work("wrongly_off"), Interruption.objects.get().gas_is_off) == (
        0,
        [],
        False,
    )


def test_a_newcomer_gets_the_gas_without_paying_the_last_tenants_debt(desk, cut_off, point):
    newcomer = desk.move_in(point, start_date="2013-10-27").account
    desk.on("2013-10-27")
    desk.do("complete_order", turn_on_order(), reading="7140")
    assert (point.is_sealed, desk.standing(newcomer.number).balance) == (False, 0)


def test_the_dashboard_follows_an_account_through_the_stages(desk, cut_off):
    def stage(last):
        return [
            row["stage"]
            for row in desk.api.get(reverse("api-reports-detail", args=["arrears"]), {"last": last}).json()["results"]
        ]

    days = ("09-04", "09-05", "10-04", "10-15", "10-26")
    assert [stage(f"2013-{each}") for each in days] == [
        ["current"],
        ["overdue"],
        ["initial"],
        ["final"],
        ["interrupted"],
    ]
