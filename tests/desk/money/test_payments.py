from decimal import Decimal as D

import pytest

from accounts.models import PendingCharge, Posting
from billing.models import CashBatch, Payment
from billing.payments.suspense import suggestions
from tests.support.utility import amounts, letter_text


def book(name):
    return sum(each.amount for each in Posting.objects.filter(book=name))


def test_a_part_payment_settles_the_oldest_bill_and_gets_a_receipt(desk, account):
    desk.do("take_payment", account, amount="100", method="cash")
    assert desk.standing()[:2] == (D("187.62"), D("143.81"))
    assert desk.standing().overdue == D("43.81")
    receipt = account.letters.get()
    assert "Received $100.00" in letter_text(receipt)
    assert "Left to pay $187.62" in letter_text(receipt)
    assert not receipt.deliveries.exists()


def test_mail_counts_from_the_day_it_was_received(desk, account):
    desk.do("take_payment", account, amount="143.81", method="cheque", received_date="2013-09-04")
    assert desk.utility.standing("2013-09-05").overdue == 0
    assert "must be from" in desk.refused(
        "take_payment", account, amount="1", method="cash", received_date="2013-09-21"
    )


def test_a_batch_must_balance(desk, account, rep):
    clerk = desk.of(rep)
    clerk.do("take_payment", account, amount="50", method="cash")
    typo = clerk.do("take_payment", account, amount="700", method="cheque")
    batch = CashBatch.objects.get()
    assert "$630.00 from your count" in clerk.refused("balance_batch", batch, counted_cash="50", counted_cheques="70")
    clerk.do("cancel_payment", typo, reason="Typed 700 for 70")
    right = clerk.do("take_payment", account, amount="70", method="cheque")
    clerk.do("balance_batch", batch, counted_cash="50", counted_cheques="70")
    assert (book("cash"), desk.utility.work("cash_batch")) == (120, [])
    assert "Only an admin" in clerk.refused("cancel_payment", right, reason="Too late")
    assert clerk.do("take_payment", account, amount="1", method="cash").batch != batch


def test_only_another_person_accepts_a_difference(desk, account, rep):
    own = desk.do("take_payment", account, amount="20", method="cash").batch
    assert "reason" in desk.refused("balance_batch", own, counted_cash="15", counted_cheques="0", reason="Lost")
    theirs = desk.of(rep).do("take_payment", account, amount="50", method="cash").batch
    desk.do("balance_batch", theirs, counted_cash="45", counted_cheques="0", reason="Wrong change")
    assert (book("cash"), book("cash_differences")) == (65, 5)


@pytest.mark.parametrize(("our_fault", "fee", "overdue"), [(False, ["20.00"], "143.81"), (True, [], "0.00")])
def test_a_dishonoured_payment_is_reversed_and_billed_its_untaxed_fee(desk, account, our_fault, fee, overdue):
    cheque = desk.do("take_payment", account, amount="287.62", method="cheque", received_date="2013-09-03")
    desk.do("dishonour_payment", cheque, reason="Insufficient funds", our_fault=our_fault)
    assert (desk.standing().balance, desk.standing().overdue) == (D("287.62"), D(overdue))
    assert "cannot be done" in desk.refused("dishonour_payment", cheque, reason="Again")
    desk.on("2013-10-16")
    desk.utility.read({"2013-10-15": 7030})
    desk.close_to("2013-10-19")
    bill = desk.utility.bills()[-1]
    assert (amounts(bill, "dishonoured_payment"), bill.total) == (
        fee,
        D("143.81") + sum(map(D, fee)),
    )


def test_a_payment_moves_with_its_date_and_leaves_nobody_in_arrears(desk, account):
    other = desk.utility.open(account="1002", meter="M2", opening_balance="200")
    wrong = desk.do("take_payment", account, amount="143.81", method="cheque", received_date="2013-09-01")
    moved = desk.do("move_payment", wrong, account="1002", reason="The stub says 1002")
    assert (moved.account, str(moved.date), book("cash")) == (other, "2013-09-01", D("143.81"))
    assert desk.utility.standing("2013-09-01", "1002").balance == D("56.19")
    assert (desk.standing().balance, desk.standing().overdue) == (D("287.62"), 0)
    desk.do("dishonour_payment", moved, reason="Bounced")
    assert (book("cash"), PendingCharge.objects.get(code="dishonoured_payment").account) == (0, other)


def test_an_unmatched_payment_waits_with_suggestions_and_can_be_shared_out(desk, account):
    desk.utility.open(account="2002", meter="M2", name="Odile Tremblay (made up)")
    desk.utility.load(
        "payments", {"account": "1010", "date": "2013-09-19", "amount": "287.62", "payer": "TREMBLAY ODILE"}
    )
    waiting = Payment.objects.in_suspense().get()
    assert (desk.standing().balance, book("suspense"), len(desk.utility.work("suspense"))) == (
        D("287.62"),
        D("-287.62"),
        1,
    )
    assert [(str(found), len(reasons)) for found, reasons in suggestions(waiting)] == [("1001", 2), ("2002", 1)]
    desk.do("move_payment", waiting, account="1001", amount="200", reason="She called")
    desk.do("send_payment_back", Payment.objects.in_suspense().get(), reason="Cheque 7")
    assert (desk.standing().balance, book("suspense"), book("cash")) == (D("87.62"), 0, 200)
    assert desk.utility.work("suspense") == []


def test_an_adjustment_needs_a_reason_and_is_taxed_like_what_it_adjusts(desk, account):
    assert "reason" in desk.refused("adjust_balance", account, kind="credit", code="new_account", amount="20")
    desk.do("adjust_balance", account, kind="credit", code="new_account", amount="20", reason="Promised")
    assert (desk.standing().balance, book("fee_revenue")) == (D("287.62") - D("23.00"), 20)
    desk.do("adjust_balance", account, kind="charge", code="other_adjustment", amount="30", reason="Agreed")
    assert desk.standing().overdue == D("143.81") - D("23.00")


@pytest.mark.parametrize(("amounts_", "posted"), [(["100"], 100), (["100.01"], 0), (["60", "60"], 60)])
def test_above_the_limit_it_takes_a_second_person(desk, account, amounts_, posted):
    for amount in amounts_:
        desk.do("adjust_balance", account, kind="credit", code="other_adjustment", amount=amount, reason="Sorry")
    assert desk.standing().balance == D("287.62") - posted
    for waiting in account.adjustments.filter(state="waiting"):
        assert "someone else" in desk.refused("approve_adjustment", waiting)


def test_an_overpayment_is_refunded_once_and_only_while_it_is_there(desk, account, rep):
    desk.do("take_payment", account, amount="327.62", method="cash")
    assert "only $40.00" in desk.refused("refund_credit", account, amount="40.01", reason="Asked", reference="1")
    first, second = (desk.of(rep).do("refund_credit", account, amount="40", reason="Asked") for _ in range(2))
    assert "cheque's number" in desk.refused("approve_adjustment", first)
    desk.do("approve_adjustment", first, reference="501")
    assert "no credit" in desk.refused("approve_adjustment", second, reference="502")
    desk.do("decline_adjustment", second, remark="A repeat")
    assert (desk.standing().balance, book("cash"), desk.utility.work("approval")) == (0, D("287.62"), [])


def test_a_write_off_is_recovered_by_a_later_payment(desk, account, sitting, rep):
    assert "has ended" in desk.refused("write_off", account, amount="10", reason="Gone")
    desk.do("move_out", sitting, end_date="2013-09-15")
    desk.on("2013-10-04")
    desk.do("approve_adjustment", desk.of(rep).do("write_off", account, amount="287.62", reason="Gone"))
    assert (desk.standing().balance, book("bad_debts")) == (0, D("287.62"))
    desk.utility.pay("2013-10-04", "100")
    assert (desk.standing().balance, book("bad_debts")) == (0, D("187.62"))
    desk.utility.pay("2013-10-04", "200")
    assert (desk.standing().balance, book("bad_debts")) == (D("-12.38"), 0)


def test_a_closed_account_with_a_credit_and_a_deposit_is_not_forgotten(desk, account, sitting):
    desk.do("record_tampering", account, details="A seal")
    desk.do("set_prime_rate", percent="2", source="A bank")
    deposit = desk.do("require_deposit", account, amount="180")
    desk.do("receive_deposit", deposit, amount="180", number="046 454 286")
    desk.on("2013-10-15")
    desk.utility.pay("2013-10-01", D("143.81") * 3 + 40)
    desk.do("move_out", sitting, end_date="2013-10-15", reading="7030")
    assert desk.utility.bills()[-1].is_final
    assert "$40.00" in str(desk.utility.work("refund_due")[0])
    desk.do("return_deposit", deposit, method="credit")
    assert "$220.00" in str(desk.utility.work("refund_due")[0])
    desk.do("refund_credit", account, amount="100", reference="9", reason="Closed")
    assert "$120.00" in str(desk.utility.work("refund_due")[0])


def test_a_payment_entered_late_undoes_a_deposits_renewal(desk, account):
    desk.do("record_tampering", account, details="A seal")
    desk.do("set_prime_rate", percent="2", source="A bank")
    deposit = desk.do("require_deposit", account, amount="180")
    desk.do("receive_deposit", deposit, amount="180", number="046 454 286")
    desk.close_to("2013-10-14")
    deposit.refresh_from_db()
    assert str(deposit.retained_until) > "2014-09-20"
    desk.utility.pay("2013-10-03", "287.62")
    deposit.refresh_from_db()
    assert str(deposit.retained_until) == "2014-09-20"


def test_cancelling_one_part_of_a_shared_payment_asks_first(desk, account):
    desk.utility.load("payments", {"account": "nobody", "date": "2013-09-19", "amount": "500"})
    desk.do("move_payment", Payment.objects.get(), account="1001", amount="200", reason="Theirs")
    rest = Payment.objects.in_suspense().get()
    assert "all $500.00" in desk.refused("cancel_payment", rest, reason="Our own deposit")
    desk.do("cancel_payment", rest, reason="Never came in", every_part=True)
    assert not Payment.objects.standing().exists()


def test_a_mistyped_payment_does_not_excuse_older_arrears(desk, account):
    desk.do("cancel_payment", desk.do("take_payment", account, amount="700", method="cheque"), reason="Mistyped")
    assert desk.standing().overdue == D("143.81")


def test_reversing_a_recovery_writes_the_debt_off_again(desk, account, sitting, rep):
    desk.do("move_out", sitting, end_date="2013-09-15")
    desk.on("2013-10-04")
    desk.do("approve_adjustment", desk.of(rep).do("write_off", account, amount="287.62", reason="Gone"))
    desk.do("cancel_payment", desk.do("take_payment", account, amount="200", method="cheque"), reason="Not theirs")
    assert (desk.standing().balance, book("bad_debts")) == (0, D("287.62"))
