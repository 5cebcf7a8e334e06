from datetime import timedelta

import pytest
from django.db import transaction
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from billing.models import Bill
from contracts.models import Contract
from core.business_date import today
from core.models import Letter
from tests.support.desk import SHOP
from tests.support.utility import amounts, day, letter_text


def periods(utility, account="1001"):
    bills = [bill for bill in utility.bills(account) if bill.period]
    return [(str(bill.period_end), bill.volume_m3) for bill in bills]


def test_a_move_out_with_a_reading_gets_its_final_bill_at_once(desk, utility, sitting):
    desk.do("move_out", sitting, reading="6770", forwarding_address="7 rue Neuve")
    final = utility.bills()[-1]
    # Five days of the fixed charge: 10.05 × 5 ÷ 30.
    assert (final.bill_date, final.volume_m3, amounts(final, "fixed")) == (day("2013-09-20"), 50, ["1.68"])
    assert final.snapshot["billing_address"] == "7 rue Neuve"
    desk.close_to("2014-01-31")
    assert (utility.bills()[-1], len(utility.work("vacant"))) == (final, 1)


def test_a_doubtful_final_reading_is_put_back_and_nothing_is_saved(desk, sitting):
    assert "It is below the reading" in desk.refused("move_out", sitting, reading="6000")
    sitting.refresh_from_db()
    assert sitting.end_date is None


def test_a_move_out_near_the_cycle_day_makes_one_last_bill(desk, utility, sitting):
    desk.do("move_out", sitting, end_date="2013-10-17")
    desk.close_to("2013-11-30")
    assert periods(utility)[2:] == [("2013-10-17", 320)]


def test_a_move_out_on_the_last_billed_day_needs_no_other_bill(desk, utility, sitting):
    desk.do("move_out", sitting, end_date="2013-09-15")
    desk.close_to("2013-11-30")
    assert Bill.objects.count() == 2


def test_after_an_estimated_move_the_next_reading_is_shared_and_the_final_bill_corrected(desk, utility, point):
    newcomer = desk.move_in(point, start_date="2013-09-25").account.number
    desk.close_to("2013-10-16")
    assert periods(utility)[-1] == ("2013-09-25", 100)

    utility.read({"2013-10-15": 7320})
    desk.close_to("2013-10-31")
    # 600 m³ over thirty days: ten to the one, twenty to the other.
    assert (periods(utility)[-1], periods(utility, newcomer)) == (("2013-09-25", 200), [("2013-10-15", 400)])
    assert [bill.volume_m3 for bill in utility.bills(status="replaced")] == [100]


def test_a_final_reading_below_the_last_estimate_corrects_that_estimate(desk, utility, sitting):
    desk.close_to("2013-10-25")
    desk.do("move_out", sitting, reading="6920")
    assert periods(utility)[2:] == [("2013-10-15", 150), ("2013-10-25", 50)]


@pytest.mark.parametrize(
    ("on", "needs_writing"), [("2013-11-30", False), ("2013-12-01", True), ("2014-03-01", True), ("2014-03-02", False)]
)
def test_a_winter_termination_needs_writing(desk, sitting, on, needs_writing):
    desk.on(on)
    if needs_writing:
        assert "4.9.2" in desk.refused("move_out", sitting)
    assert desk.do("move_out", sitting, in_writing=needs_writing).end_date == day(on)


def test_a_written_contract_ends_early_only_in_writing_or_for_tampering(desk, utility, point):
    request = desk.request(point, **SHOP, service="buy_sell", mean_daily_m3="10")
    desk.do("record_signature", request, term_end_date="2014-09-20")
    contract = desk.do("accept_request", request)
    desk.on("2013-10-01")
    assert "4.9.1" in desk.refused("move_out", contract)
    assert "4.9.1" in desk.refused("accept_request", desk.request(point))
    assert "Record the tampering" in desk.refused("move_out", contract, reason="tampering")
    desk.do("record_tampering", contract.account, details="A bypass")
    assert desk.do("move_out", contract, reason="tampering").end_reason == "tampering"


def test_the_end_of_a_written_term_is_announced_and_billing_goes_on(desk, utility, point):
    request = desk.request(point, **SHOP, rate="8", delivery_cents="2", subscribed_m3="2800", load_factor="50")
    desk.do("record_signature", request, term_end_date="2013-10-31")
    desk.do("accept_request", request)
    desk.do("set_market_price", series="load_balancing_8", price="0.4")
    desk.close_to("2013-10-01")
    assert utility.work("term_ending") == []
    desk.close_to("2013-11-30")
    assert (len(utility.work("term_ending")), len(utility.bills(request.account.number))) == (1, 2)


def test_a_move_across_town_is_one_step(desk, utility, sitting):
    utility.open(account="1002", meter="M2", name="Other", service_address="22 avenue du Parc", start_date="2013-09-15")
    arriving = {"destination": "22 parc", "opening_reading": "1030", "heating": True}
    request = desk.do("move_across_town", sitting, reading="6770", **arriving)

    assert (request.state, request.account.customers()) == ("accepted", sitting.account.customers())
    assert (periods(utility)[-1], periods(utility, "1002")) == (("2013-09-20", 50), [("2013-09-20", 30)])
    assert utility.bills()[-1].snapshot["billing_address"] == "22 avenue du Parc"


def test_a_move_across_town_that_fails_leaves_the_old_contract_alone(desk, utility, sitting):
    utility.open(account="1002", meter="M2", service_address="22 avenue du Parc")
    assert "opening_reading" in desk.refused(
        "move_across_town", sitting, destination="m2", opening_reading="5", heating=True
    )
    assert not Contract.objects.exclude(end_date=None).exists()


def test_a_move_reported_late_replaces_and_cancels_the_bills_after_it(desk, utility, sitting):
    desk.do("move_out", sitting, end_date="2013-08-01")
    assert periods(utility) == [("2013-08-01", 170)]
    assert utility.standing("2013-09-20").balance == sum(bill.total for bill in utility.bills())
    assert len(utility.bills(status="replaced")) == 2


def test_redating_a_move_moves_both_contracts_and_their_bills(desk, utility, sitting, point):
    contract = desk.move_in(point, reading="6770")
    desk.on("2013-10-16")
    utility.read({"2013-10-15": 7020})
    desk.close_to("2013-10-31")
    desk.do("redate_move", contract, which="in", new_date="2013-09-25", reason="The lease says the 25th")
    assert (periods(utility)[-1], periods(utility, contract.account.number)) == (
        ("2013-09-25", 100),
        [("2013-10-15", 200)],
    )
    assert amounts(utility.bills(contract.account.number)[0], "new_account") == ["20.00"]


def test_a_moves_reading_can_go_with_it(desk, utility, sitting):
    desk.do("move_out", sitting, reading="6770")
    desk.do("redate_move", sitting, new_date="2013-09-18", move_reading=True, reason="Wrong day")
    assert (periods(utility)[-1], utility.bills()[-1].estimated) == (("2013-09-18", 50), False)


def test_undoing_a_move_in_puts_everything_back(desk, utility, sitting, point):
    contract = desk.move_in(point, reading="6770")
    desk.on("2013-10-16")
    utility.read({"2013-10-15": 7020})
    desk.close_to("2013-10-31")
    desk.do("undo_move", contract, reason="Wrong address")

    assert periods(utility)[2:] == [("2013-10-15", 300)]
    assert utility.standing("2013-10-31", contract.account.number).balance == 0
    assert Contract.objects.real().get().end_date is None


def test_undoing_a_move_out_cancels_the_final_bill_and_billing_goes_on(desk, utility, sitting):
    desk.do("move_out", sitting, reading="6770", seal=True)
    desk.do("undo_move", sitting, reason="They are staying")
    desk.close_to("2013-10-31")
    assert periods(utility)[2:] == [("2013-10-15", 300)]
    assert (utility.work("vacant"), sitting.account.field_orders.get().state) == ([], "cancelled")


def test_an_occupant_is_deemed_to_have_a_contract_and_pays_no_opening_fee(desk, utility, sitting, point):
    contract = desk.do("deem_occupant", point, name="Occupant", start_date="2013-08-15")
    desk.close_to("2013-09-22")
    (bill,) = utility.bills(contract.account.number)
    assert (contract.origin, bill.rate, bill.volume_m3, amounts(bill, "new_account")) == ("occupant", "2", 310, [])
    assert periods(utility) == [("2013-08-15", 310)]


def test_an_owner_is_deemed_only_after_fifteen_days_of_silence(desk, utility, sitting, point):
    owner = {"name": "Made-up Owner", "mailing_address": "5 rue du Port", "language": "en"}
    assert "4.5.2" in desk.refused("notify_owner", point, **owner)
    desk.do("move_out", sitting, reading="6770")
    notice = desk.do("notify_owner", point, **owner)
    assert "delivery has not been recorded" in desk.refused("deem_owner", notice, kind="individual")
    desk.on("2013-10-08")
    desk.do("record_notice_delivery", notice, delivered_date="2013-09-23")
    assert "The earliest date is 9 Oct 2013" in desk.refused("deem_owner", notice, kind="individual")

    desk.on("2013-10-09")
    contract = desk.do("deem_owner", notice, kind="individual")
    assert (contract.start_date, contract.account.billing_address, utility.work("vacant")) == (
        day("2013-10-09"),
        "5 rue du Port",
        [],
    )


def test_an_owner_who_answers_is_not_deemed(desk, sitting, point):
    desk.do("move_out", sitting)
    notice = desk.do("notify_owner", point, name="Made-up Owner", mailing_address="5 rue du Port", language="en")
    assert "within 15 days" in letter_text(Letter.objects.latest("id"))
    desk.do("record_notice_delivery", notice, delivered_date="2013-09-20")
    desk.do("record_owner_answer", notice, answer="Seal it")
    desk.on("2013-11-01")
    assert "as it now stands" in desk.refused("deem_owner", notice, kind="individual")


def test_a_rate_change_splits_its_period_by_days(desk, utility, sitting):
    assert "where billing has reached" in desk.refused(
        "amend_contract", sitting, rate="1", use="other", effective_date="2013-09-14"
    )
    desk.do("amend_contract", sitting, rate="1", use="other", effective_date="2013-09-25")
    desk.close_to("2013-10-31")
    # 10.05 × 10 ÷ 30, then 17.13 × 20 ÷ 30.
    assert (amounts(utility.bills()[-1], "fixed"), utility.bills()[-1].rate) == (["3.35", "11.42"], "1")


def test_terms_that_need_writing_and_a_written_contract_are_not_amended_verbally(desk, sitting):
    rate_3 = {"rate": "3", "use": "other", "subscribed_m3": "400", "load_factor": "50"}
    assert "4.5.1" in desk.refused("amend_contract", sitting, **rate_3)
    assert "11.1.3" in desk.refused("amend_contract", sitting, **rate_3, in_writing=True)
    desk.do("amend_contract", sitting, **rate_3, in_writing=True, term_end_date="2014-09-15")
    assert "4.8" in desk.refused("amend_contract", sitting, subscribed_m3="500")


def test_joint_customers_are_named_on_bills_until_taken_off(desk, utility, sitting):
    joint = desk.do("add_customer", sitting.account, given_name="Made-up", name="Partner", phone="819 555-0121")
    desk.close_to("2013-10-31")
    desk.do("remove_customer", sitting.account.holders.first())
    desk.close_to("2013-11-30")
    assert [bill.snapshot["names"] for bill in utility.bills()[2:]] == [
        ["Made-up Customer", "Made-up Partner"],
        ["Made-up Partner"],
    ]
    assert "at least one customer" in desk.refused("remove_customer", joint.holdings.get())


def test_a_death_and_an_authorised_person_show_on_the_account(desk, utility, sitting, as_rep):
    customer = sitting.account.customers()[0]
    helper = desk.do(
        "authorise_person", customer, name="Made-up Liquidator", relationship="estate", authority="The will"
    )
    desk.do("record_death", customer, deceased_date="2013-09-01")
    page = as_rep.get(sitting.get_absolute_url()).text
    assert ("died on" in page, "Made-up Liquidator (estate)" in page, len(utility.work("death"))) == (True, True, 1)
    desk.do("end_authority", helper)
    assert "Made-up Liquidator (estate)" not in as_rep.get(sitting.get_absolute_url()).text


STEPS = st.tuples(
    st.sampled_from(["read", "read", "arrive", "redate", "undo", "wait"]), st.integers(1, 40), st.integers(0, 14)
)


@settings(max_examples=12, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.lists(STEPS, min_size=3, max_size=8))
def test_however_customers_come_and_go_each_cubic_metre_is_billed_once(desk, utility, point, steps):
    desk.on("2013-09-20")
    with transaction.atomic():
        position, read_on = 6720, day("2013-09-15")
        for step, days, amount in steps:
            desk.close_to(str(today() + timedelta(days)))
            latest, back = Contract.objects.real().last(), str(today() - timedelta(amount * 3))
            if step == "read":
                position, read_on = position + amount * (today() - read_on).days, today()
                utility.read({str(read_on): position % 10_000})
            elif step == "arrive":
                desk.send("accept_request", desk.request(point, start_date=back))
            elif step == "redate":
                desk.send("redate_move", latest, which="in", new_date=back, reason="A slip")
            elif step == "undo":
                desk.send("undo_move", latest, which="in", reason="A slip")
        end = (today() + timedelta(45)).replace(day=15)
        desk.on(str(end))
        utility.read({str(end): position % 10_000})
        desk.close_to(str(end + timedelta(10)))

        assert utility.work("bill_held") == []
        assert sum(bill.volume_m3 or 0 for bill in Bill.objects.filter(status="issued")) == position - 6100
        assert utility.faults() == {}
        transaction.set_rollback(True)
