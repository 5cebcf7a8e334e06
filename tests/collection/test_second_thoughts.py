"""What happens between a notice and the door can take away the right to cut someone off."""

import pytest

from accounts.models import PendingCharge
from billing.models import Complaint, Payment
from collection.cases import case_of
from core.business_date import today
from core.models import Delivery
from core.tables import BadFile
from metering.models import FieldOrder, Shutoff
from tests.support.desk import APPLICANT

TERMS = {"down_payment": "50", "instalments": 3, "frequency": "monthly", "first_date": "2013-11-26"}


def unmet(account):
    return [each.code for each in case_of(account.pk, today()).conditions() if not each.met]


def to_the_final_notice(desk, account):
    desk.on("2013-10-16")
    desk.utility.read({"2013-10-15": 7030})
    desk.close_to("2013-10-17")
    assert [str(each.amount) for each in account.notices.all()] == ["189.78", "189.78"]


def test_paying_the_notice_is_enough_though_a_dispute_is_then_lost(desk, account):
    desk.do("log_complaint", account, text="Too high", disputed="100")
    to_the_final_notice(desk, account)
    desk.utility.pay("2013-10-17", "189.78")
    desk.do("answer_complaint", Complaint.objects.get(), answer="No error", outcome="no_change")
    assert account.notices.last().sequence.ending == "paid"


def test_paying_the_notice_is_enough_though_an_older_payment_bounces(desk, account):
    desk.close_to("2013-10-02")
    desk.utility.pay("2013-10-02", "100")
    to_the_final_notice(desk, account)
    desk.do("dishonour_payment", Payment.objects.get(), reason="NSF")
    desk.utility.pay("2013-10-17", "189.78")
    assert account.notices.last().sequence.ending == "paid"


def test_a_cut_after_an_agreement_that_was_in_fact_kept_is_undone(desk, ready, rep):
    desk.do("make_agreement", ready, **TERMS)
    desk.close_to("2013-11-02")
    order = desk.do("dispatch_interruption", desk.do("approve_interruption", ready), holder=rep.pk)
    desk.do("carry_out_interruption", order, reading="7210")
    desk.utility.pay("2013-10-28", "50")
    assert (Shutoff.objects.get().reason, len(desk.utility.work("wrongly_off"))) == ("in_error", 1)


def test_a_waiting_proposal_does_not_stop_an_agreement_being_restored(desk, ready, rep):
    agreement = desk.do("make_agreement", ready, **TERMS)
    desk.close_to("2013-10-30")
    desk.of(rep).do("make_agreement", ready, instalments=12, first_date="2013-11-26")
    desk.close_to("2013-11-02")
    desk.utility.pay("2013-10-28", "50")
    agreement.refresh_from_db()
    assert agreement.state == "kept"


def test_a_later_joint_customer_is_not_cut_off_for_the_one_who_left(desk, ready, ordered):
    debtor = ready.holders.get()
    desk.do("add_customer", ready, **{key: value for key, value in APPLICANT.items() if key not in ("use", "heating")})
    assert unmet(ready) == []
    desk.do("remove_customer", debtor)
    assert (unmet(ready), FieldOrder.objects.get().state) == (["in_service"], "cancelled")


def test_a_notice_that_arrives_late_gives_its_ten_days_from_then(desk, account, final):
    desk.do("record_proof", final, status="delivered", proof_date="2013-10-26", proof="RN123")
    assert "earliest lawful date is 6 Nov" in desk.refused("approve_interruption", account)


def test_a_proof_goes_to_the_notice_that_it_tracks(desk, account, final):
    desk.do("send_final_notice_again", account)
    desk.on("2013-11-06")
    delivered = {"account": "1001", "date": "2013-10-28", "status": "delivered", "tracking": "RN-OLD"}
    with pytest.raises(BadFile, match="more than one notice"):
        desk.utility.load("proofs", delivered)
    desk.utility.load("proofs", delivered | {"date": "2013-10-15", "status": "sent"}, delivered)
    assert list(account.notices.exclude(delivered_date=None)) == [final]


def test_withdrawing_a_proof_cancels_the_order(desk, final, ready, ordered):
    desk.do("withdraw_proof", final, reason="Another customer's")
    assert (unmet(ready), FieldOrder.objects.get().state) == (["proof"], "cancelled")


@pytest.mark.parametrize("event", ["payment", "hold", "agreement"])
def test_a_notice_that_never_left_is_withdrawn_with_its_fee(desk, account, event):
    desk.close_to("2013-10-04")
    desk.night("2013-10-04")
    mailing, fee = (
        Delivery.objects.filter(letter=account.notices.get().letter),
        PendingCharge.objects.filter(code="notice_fee"),
    )
    assert (mailing.count(), fee.count()) == (1, 1)
    if event == "payment":
        desk.on("2013-10-05")
        desk.utility.pay("2013-10-05", "289.78")
    elif event == "hold":
        desk.do("place_hold", account, kind="insolvency", end_date="2013-12-01", reason="Bankrupt")
    else:
        desk.do("make_agreement", account)
    assert (mailing.count(), fee.count()) == (0, 0)


def test_a_cancelled_reconnection_is_not_forgotten(desk, cut_off):
    desk.on("2013-10-28")
    desk.utility.pay("2013-10-28", "347.27")
    desk.do("cancel_order", FieldOrder.objects.get(kind="turn_on"), outcome="Nobody home")
    assert len(desk.utility.work("reconnection")) == 1
