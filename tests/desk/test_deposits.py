"""The steady address's 31-day bill is 310 m³: 10.05 + 11.24 + 10.93 + 44.56 + 17.58 + 30.72 = 125.08, or 143.81."""

from decimal import Decimal as D

import pytest
from django.urls import reverse

from accounts.models import PendingCharge
from contracts.deposits.assess import assess_deposit
from contracts.deposits.register import tie_out
from core.business_date import today
from tests.support.desk import APPLICANT, SHOP, SIN
from tests.support.utility import amounts, day, letter_text


def applying(account):
    return [ground.code for ground in assess_deposit(account, today()).applying]


def pay_each_bill_to(desk, account, until):
    """Far enough ahead that no due date is missed."""
    desk.utility.pay(str(today()), "9000", account.number)
    desk.close_to(until)


@pytest.fixture
def held(desk, sitting):
    """$180 in cash from 20 September 2013, on the ground of tampering, with the prime rate at 3%."""
    desk.utility.pay("2013-08-25", "287.62")
    desk.do("set_prime_rate", percent="3", source="A bank")
    desk.do("record_tampering", sitting.account, details="A bypass")
    deposit = desk.do("require_deposit", sitting.account, amount="180")
    return desk.do("receive_deposit", deposit, amount="180", number=SIN)


def test_a_home_with_no_ground_cannot_be_asked_even_when_it_pays_late(desk, point, sitting):
    assert "8.1.1.2" in desk.refused("require_deposit", sitting.account, amount="1")
    assert "8.1.1.1" in desk.refused("require_deposit", desk.request(point).account, amount="1")


@pytest.mark.parametrize("missing", ["given_name", "birth_date", "last_address"])
def test_missing_information_is_a_ground(desk, point, missing):
    assert applying(desk.request(point, **{missing: ""}).account) == ["missing_information"]


def test_a_business_may_always_be_asked_at_its_request_and_later_only_with_a_ground(desk, point):
    request = desk.request(point, **SHOP)
    assert applying(request.account) == ["other_use"]
    desk.do("accept_request", request)
    desk.close_to("2013-11-04")
    assert applying(request.account) == []
    desk.close_to("2013-11-05")
    assert applying(request.account) == ["late_payment"]


def test_the_cap_is_the_two_highest_consecutive_bills_at_todays_tariff(desk, sitting):
    desk.do("record_tampering", sitting.account, details="A bypass")
    assert "more than $287.62. 8.2.1" in desk.refused("require_deposit", sitting.account, amount="287.63")
    deposit = desk.do("require_deposit", sitting.account, amount="287.62")
    assert deposit.cap_working["working"] == "$143.81 + $143.81 = $287.62"
    text = letter_text(sitting.account.letters.get())
    assert ("Equipment was interfered with" in text, "$287.62" in text, "7 Oct 2013" in text) == (True, True, True)
    assert "already has a deposit" in desk.refused("require_deposit", sitting.account, amount="1")


def test_after_a_first_interruption_the_cap_is_one_bill(desk, sitting):
    desk.do("record_credit_event", sitting.account, kind="interruption", date="2013-09-10", details="Unpaid")
    assert assess_deposit(sitting.account, today()).cap.amount == D("143.81")
    desk.do("record_credit_event", sitting.account, kind="interruption", date="2013-05-10", details="Unpaid")
    assert assess_deposit(sitting.account, today()).cap.amount == D("287.62")


def test_the_winter_exception_is_refused_with_its_reason(desk, sitting):
    desk.on("2014-03-10")
    desk.do(
        "record_credit_event",
        sitting.account,
        kind="interruption",
        date="2013-12-01",
        end_date="2014-03-01",
        details="Unpaid",
    )
    assert "between 1 December and 1 March" in desk.refused("require_deposit", sitting.account, amount="1")


def test_a_withdrawn_event_is_no_ground(desk, sitting):
    desk.do(
        "withdraw_credit_event",
        desk.do("record_tampering", sitting.account, details="A bypass"),
        reason="The neighbour's",
    )
    assert applying(sitting.account) == []


def test_cash_goes_to_the_trust_account_and_settles_no_bill(desk, utility, sitting):
    desk.do("record_tampering", sitting.account, details="A bypass")
    deposit, before = desk.do("require_deposit", sitting.account, amount="180"), utility.standing("2013-09-20")
    assert "number" in desk.refused("receive_deposit", deposit, amount="180")
    assert "not a valid social insurance" in desk.refused(
        "receive_deposit", deposit, amount="180", number="046 454 287"
    )
    assert "Only $180.00" in desk.refused("receive_deposit", deposit, amount="181", number=SIN)
    desk.do("receive_deposit", deposit, amount="180", number=SIN)

    assert utility.standing("2013-09-20") == before._replace(deposit=180)
    assert tuple(tie_out()) == (180, 180, 180)
    assert "we have received your deposit" in letter_text(sitting.account.letters.latest("id"))


def test_an_unpaid_deposit_is_followed_up_and_can_be_waived(desk, utility, sitting):
    desk.do("record_tampering", sitting.account, details="A bypass")
    deposit = desk.do("require_deposit", sitting.account, amount="180")
    desk.close_to("2013-10-08")
    assert utility.work("deposit_unpaid") == []
    desk.close_to("2013-10-09")
    assert len(utility.work("deposit_unpaid")) == 1
    assert (desk.do("waive_deposit", deposit, reason="Hardship").state, utility.work("deposit_unpaid")) == (
        "closed",
        [],
    )


def test_interest_goes_untaxed_on_the_first_bill_of_the_year(desk, utility, held):
    desk.close_to("2014-03-01")
    # 180 × 0.41% × 103 ÷ 365
    assert [
        (str(bill.bill_date), amount) for bill in utility.bills() for amount in amounts(bill, "deposit_interest")
    ] == [("2014-01-20", "-0.21")]
    assert utility.bills()[-2].total == utility.bills()[-1].total - D("0.21")
    assert "1 January 2014" in str(utility.work("prime_rate")[0])
    assert "cannot change" in desk.refused("set_prime_rate", year=2013, percent="4", source="A bank")


def test_it_is_returned_after_twelve_months_with_a_warning_before_the_deadline(desk, utility, held):
    pay_each_bill_to(desk, held.account, "2014-09-20")
    desk.do("set_prime_rate", percent="3", source="A bank")
    assert utility.work("deposit_to_return") == []
    for on, says in (
        ("2014-09-21", "Return the deposit by 2014-10-20"),
        ("2014-10-14", "Urgent"),
        ("2014-10-22", "Late"),
    ):
        desk.close_to(on)
        assert says in str(utility.work("deposit_to_return")[0])

    before = utility.standing("2014-10-22").balance
    desk.do("return_deposit", held, method="credit")
    # 180 × 0.41% × 294 ÷ 365 = 0.59
    assert before - utility.standing("2014-10-22").balance == D("180.59")
    assert (tuple(tie_out()), utility.work("deposit_to_return"), held.state) == ((0, 0, 0), [], "closed")


def test_a_late_payment_renews_the_retention(desk, held):
    desk.close_to("2013-11-05")
    pay_each_bill_to(desk, held.account, "2013-11-20")
    held.refresh_from_db()
    assert held.retained_until == day("2014-11-04")


def test_a_business_deposit_is_kept_36_months_and_other_security_earns_nothing(desk, point):
    request = desk.request(point, **SHOP)
    deposit = desk.do(
        "receive_security", desk.do("require_deposit", request.account, amount="200"), security="Letter of credit 7"
    )
    assert (deposit.retained_until, tuple(tie_out())) == (day("2016-09-20"), (0, 0, 0))
    assert "returning it early" in desk.refused("return_deposit", deposit)
    assert desk.do("return_deposit", deposit, reason="A good record elsewhere").state == "closed"


def test_a_deposit_for_missing_information_is_released_when_it_is_supplied(desk, point):
    request = desk.request(point, birth_date=None)
    deposit = desk.do(
        "receive_deposit", desk.do("require_deposit", request.account, amount="50"), amount="50", number=SIN
    )
    desk.do("accept_request", request)
    assert deposit.retained_until is None
    desk.on("2013-10-01")
    desk.do("edit_customer", request.account.customers()[0], birth_date="1980-01-01")
    deposit.refresh_from_db()
    assert deposit.refund_deadline == day("2013-10-31")


def test_during_a_contract_it_is_used_only_after_an_interruption_and_an_unpaid_bill(desk, utility, held):
    desk.close_to("2013-11-10")
    assert "8.6.1.1" in desk.refused("apply_deposit", held, reference="The customer asks")
    desk.do("record_credit_event", held.account, kind="interruption", date="2013-11-10", details="Unpaid")
    desk.close_to("2013-12-05")
    assert "8.6.1.1" in desk.refused("apply_deposit", held, reference="Too early")
    desk.close_to("2013-12-06")
    before = utility.standing("2013-12-06").balance
    desk.do("apply_deposit", held, reference="Unpaid after the interruption")
    assert before - utility.standing("2013-12-06").balance == D("180.16")


def test_at_the_end_it_pays_the_final_bill_and_the_rest_is_returned(desk, utility, sitting, held):
    assert "as it now stands" in desk.refused("extend_deposit_deadline", held)
    desk.do("move_out", sitting, reading="6720")
    assert desk.do("extend_deposit_deadline", held).refund_deadline == day("2013-11-01")
    desk.do("apply_deposit", held, reference="The final bill")
    assert "No bill is unpaid" in desk.refused("apply_deposit", held, reference="Again")
    assert "cheque's number" in desk.refused("return_deposit", held, method="cheque")
    desk.do("return_deposit", held, method="cheque", reference="501")

    assert list(held.movements.values_list("amount", flat=True)) == [180, D("-1.93"), D("-178.07")]
    assert (utility.standing("2013-09-20").balance, tuple(tie_out())) == (0, (0, 0, 0))


def test_a_bounced_cheque_is_owed_again_with_its_charge(desk, held):
    receipt = held.movements.get()
    desk.close_to("2013-09-30")
    assert "Reverse a receipt" in desk.reads(held.get_absolute_url())
    assert "2013 · $180.00" in desk.reads(reverse("reverse_deposit_receipt", args=[held.pk])).replace("\xa0", " ")
    held = desk.do("reverse_deposit_receipt", held, receipt=receipt.pk, reason="Insufficient funds", with_fee=True)

    assert (held.state, held.retained_until, tuple(tie_out())) == ("required", None, (0, 0, 0))
    assert PendingCharge.objects.get(account=held.account, code="dishonoured_payment").amount == 20
    assert "180" in letter_text(held.account.letters.latest("id"))
    assert "as it now stands" in desk.refused("reverse_deposit_receipt", held, receipt=receipt.pk, reason="Again")
    assert desk.do("waive_deposit", held, reason="No longer needed").state == "closed"


def test_a_reversed_receipt_earns_no_interest_even_past_new_year(desk, point):
    desk.do("set_prime_rate", percent="6", source="A bank")
    deposit = desk.do("require_deposit", desk.request(point, birth_date=None).account, amount="280")
    desk.do("receive_deposit", deposit, amount="100", number=SIN)
    desk.do("receive_deposit", deposit, amount="180")
    desk.close_to("2014-01-03")
    desk.do("reverse_deposit_receipt", deposit, receipt=deposit.movements.get(amount=180).pk, reason="A mistake")

    # 100 × 3.32% × 103 ÷ 365 = 0.94
    charges = PendingCharge.objects.filter(account=deposit.account)
    assert list(charges.values_list("code", "amount")) == [("deposit_interest", D("-0.94"))]
    assert tuple(tie_out()) == (100, 100, 100)


def test_the_yearly_rate_report(desk):
    letter = desk.do(
        "write_rate_report", desk.do("set_prime_rate", percent="3", source="A bank"), mailing_address="Montréal"
    )
    assert all(said in letter_text(letter) for said in ("Régie de l’énergie", "2013", "A bank", "0,41 %"))


def test_a_refund_carries_last_years_interest_when_no_bill_has(desk, point):
    desk.do("set_prime_rate", percent="6", source="A bank")
    request = desk.request(point, birth_date=None)
    deposit = desk.do("require_deposit", request.account, amount="280")
    desk.do("receive_deposit", deposit, amount="280", number=SIN)
    desk.close_to("2014-01-10")
    desk.do("set_prime_rate", percent="6", source="A bank")
    desk.do("decline_request", request, reason="No capacity")
    desk.do("return_deposit", deposit, method="cheque", reference="502")
    # 280 × 3.32% × 103 ÷ 365 = 2.62, and × 9 ÷ 365 = 0.23
    assert deposit.movements.latest("id").interest == D("2.85")
    assert not PendingCharge.objects.filter(account=request.account).exists()


def test_during_a_contract_it_never_pays_a_later_bill(desk, utility, held):
    desk.close_to("2013-11-10")
    desk.do("record_credit_event", held.account, kind="interruption", date="2013-11-10", details="Unpaid")
    desk.close_to("2013-11-25")
    utility.pay("2013-11-25", utility.standing("2013-11-25").balance - 10)
    desk.close_to("2014-01-10")
    desk.do("apply_deposit", held, reference="November's bill")
    assert held.movements.latest("id").amount == -10


@pytest.mark.parametrize(("paid", "state", "deadline"), [("150", "required", day("2013-10-31")), ("", "closed", None)])
def test_supplying_the_information_releases_a_deposit_not_paid_in_full(desk, point, paid, state, deadline):
    request = desk.request(point, birth_date=None)
    deposit = desk.do("require_deposit", request.account, amount="200", acceptance_waits=False)
    if paid:
        desk.do("receive_deposit", deposit, amount=paid, number=SIN)
    desk.do("accept_request", request)
    desk.on("2013-10-01")
    desk.do("edit_customer", request.account.customers()[0], birth_date="1980-01-01")
    deposit.refresh_from_db()
    assert (deposit.state, deposit.refund_deadline) == (state, deadline)


def test_a_partner_is_not_blamed_for_bills_from_before_they_were_named(desk, utility, sitting):
    desk.close_to("2013-11-10")
    utility.pay("2013-11-10", utility.standing("2013-11-10").balance)
    person = {key: APPLICANT[key] for key in ("given_name", "name", "birth_date", "phone", "last_address")}
    partner = desk.do("add_customer", sitting.account, **person)
    request = desk.request_connection()
    desk.do("recognise_customer", request, customer=partner.pk)
    assert applying(request.account) == []

    request = desk.request_connection(name="Customer", service_address="2 rang Neuf", phone="819 555-0177")
    desk.do("recognise_customer", request, customer=sitting.account.customers()[0].pk)
    assert applying(request.account) == ["neglect"]
