from decimal import Decimal as D

import pytest

from accounts.models import Customer
from contracts.models import Connection
from contracts.requests.take import possible_matches
from tests.support.desk import APPLICANT, SHOP, SIN
from tests.support.utility import amounts, day, letter_text

ESTIMATE = {"estimated_cost": "5000", "estimated_revenue": "600", "from_corner_m": "2", "line_m": "50"}
METER = {"number": "NEW1", "first_reading": "0", "dials": 5}


def lines(account, code):
    return [amount for bill in account.bills.filter(status="issued").order_by("id") for amount in amounts(bill, code)]


def signed(desk, request):
    desk.do("record_signature", request, term_end_date="2015-06-30")
    return desk.do("accept_request", request)


def test_acceptance_forms_the_contract_ends_the_last_one_and_bills_the_opening_fee(desk, utility, sitting, point):
    contract = desk.move_in(point, reading="6770", channel="email")
    sitting.refresh_from_db()
    assert (sitting.end_date, contract.start_date, contract.cycle_day) == (day("2013-09-20"), day("2013-09-20"), 15)
    assert (utility.bills()[-1].is_final, utility.bills()[-1].volume_m3) == (True, 50)

    desk.on("2013-10-19")
    utility.read({"2013-10-15": 6870})
    utility.close("2013-10-18")
    (first,) = utility.bills(contract.account.number)
    assert (first.rate, first.volume_m3, amounts(first, "new_account")) == ("2", 100, ["20.00"])
    assert utility.work("service_request") == utility.work("vacant") == []


def test_the_confirmation_says_all_that_article_4_6_lists_and_not_the_other_accounts(desk, point):
    request = desk.request(point, other_accounts="Account 555123", reading="6770", birth_date=None)
    desk.do("require_deposit", request.account, amount="100", acceptance_waits=False)
    desk.do("add_customer", request.account, name="Joint", phone="819 555-0121", birth_date="1981-01-02")
    text = letter_text(desk.do("accept_request", request).account.letters.get(key__startswith="confirmation"))

    said = [
        "Made-up Applicant",
        "Joint",
        "2 Jan 1981",
        "819 555-0120",
        "9 rue Ancienne",
        "1 rue Exemple",
        "Rate 2",
        "6770",
    ]
    said += [
        "may differ",
        "financial institution",
        "solidarily liable",
        "stays in force",
        "deposit of $100.00",
        "30 days",
    ]
    assert [each for each in said if each not in text] == []
    assert "555123" not in text


def test_other_use_gets_rate_1_and_a_home_cannot(desk, point):
    assert desk.request(point, **SHOP).rate == "1"
    assert "12.1" in desk.refused("move_in", point, **APPLICANT, rate="1")


@pytest.mark.parametrize("missing", ["business_name", "contact_person", "last_address", "phone"])
def test_an_organisation_must_give_its_mandatory_information(desk, point, missing):
    assert missing in desk.refused("move_in", point, **SHOP | {missing: ""})
    assert Customer.objects.count() == 1


def test_acceptance_waits_on_the_deposit(desk, point):
    request = desk.request(point, **SHOP)
    deposit = desk.do("require_deposit", request.account, amount="100")
    desk.do("receive_deposit", deposit, amount="60")
    assert "4.1.2" in desk.refused("accept_request", request)
    desk.do("receive_deposit", deposit, amount="40")
    assert desk.do("accept_request", request).account == request.account


def test_arrears_hold_a_request_only_if_the_debtor_stays(desk, utility, point):
    request = desk.request(point)
    assert "4.1.2" in desk.refused("wait_on_arrears", request, debtor="1001", debtor_stays=False)
    desk.do("wait_on_arrears", request, debtor="1001", debtor_stays=True)
    assert "arrears of account 1001" in desk.refused("accept_request", request)
    utility.pay("2013-09-20", utility.standing("2013-09-20").overdue)
    desk.do("accept_request", request)


def test_a_returning_customer_and_their_old_debt_elsewhere_are_spotted_but_do_not_hold_the_request(
    desk, utility, sitting, as_rep
):
    desk.do("move_out", sitting, reading="6770")
    elsewhere = utility.open(account="1002", meter="M2", name="Other", service_address="2 rue Autre").contracts.get()
    request = desk.request(elsewhere.metering_point, given_name="MADE UP", name="customer")
    known = sitting.account.customers()[0]
    assert possible_matches(request.account.customers()[0]) == [known]
    assert "Old debt" in as_rep.get(request.get_absolute_url()).text

    desk.do("recognise_customer", request, customer=known.pk)
    assert request.account.customers() == [known]
    assert "4.1.2" in desk.refused("wait_on_arrears", request, debtor="1001", debtor_stays=True)
    assert desk.do("require_deposit", request.account, amount="10").grounds == ["neglect"]


def test_a_namesake_born_on_another_day_is_not_a_match(desk, point):
    desk.request(point, birth_date="1970-01-01")
    assert possible_matches(desk.request(point).account.customers()[0]) == []


@pytest.mark.parametrize(
    "terms",
    [
        {"rate": "3", "subscribed_m3": "400", "load_factor": "50"},
        *({"service": each, "mean_daily_m3": "10"} for each in ("t_service", "buy_sell")),
    ],
)
def test_the_contract_is_written_where_the_tariff_demands_it(desk, point, terms):
    request = desk.request(point, **SHOP | terms)
    assert "4.5.1" in desk.refused("accept_request", request)
    assert "11.1.3" in desk.refused("record_signature", request, term_end_date="2014-09-19")
    desk.do("record_signature", request, term_end_date="2014-09-20")
    assert desk.do("accept_request", request).is_written


def test_no_two_contracts_overlap(desk, point):
    first, second = desk.request(point, start_date="2013-10-01"), desk.request(point, start_date="2013-09-25")
    desk.do("accept_request", first)
    assert "has a contract here from 1 Oct 2013" in desk.refused("accept_request", second)


def test_a_declined_request_tells_why_and_drops_its_unpaid_deposit(desk, point):
    request = desk.request(point, **SHOP)
    deposit = desk.do("require_deposit", request.account, amount="100")
    desk.do("decline_request", request, reason="The pipes are not safe")
    deposit.refresh_from_db()
    assert deposit.state == "closed"
    assert "The pipes are not safe" in letter_text(request.account.letters.latest("id"))
    assert "as it now stands" in desk.refused("accept_request", request)


@pytest.fixture
def sealed(desk, sitting, point):
    desk.do("complete_order", desk.do("order_seal", point, in_writing=True), reading="6770")
    return sitting


def test_a_sealed_meter_keeps_its_fixed_charge_and_turning_it_on_is_billed_at_once(desk, utility, sealed, point):
    desk.close_to("2013-11-25")
    assert [(bill.volume_m3, amounts(bill, "fixed")) for bill in utility.bills()[2:]] == [
        (50, ["10.05"]),
        (0, ["10.05"]),
    ]
    order = desk.do("order_turn_on", point)
    assert (order.due_date, sealed.account.bills.latest("id").total) == (day("2013-12-02"), D("57.49"))
    desk.do("complete_order", order, reading="6770")
    assert not point.is_sealed


@pytest.mark.parametrize(("same_customer", "fee"), [(True, ["50.00"]), (False, [])])
def test_the_reconnection_fee_falls_only_on_whoever_asked_for_the_seal(desk, sealed, point, same_customer, fee):
    desk.do("move_out", sealed)
    desk.on("2013-09-25")
    request = desk.request(point, name="Customer")
    if same_customer:
        desk.do("recognise_customer", request, customer=sealed.account.customers()[0].pk)
    assert lines(desk.do("accept_request", request).account, "reconnection") == fee


def test_a_sealed_meter_is_turned_on_only_once_the_deposit_is_paid(desk, sealed, point):
    desk.on("2013-09-25")
    request = desk.request(point, birth_date=None)
    deposit = desk.do("require_deposit", request.account, amount="50", acceptance_waits=False)
    order = desk.do("accept_request", request).account.field_orders.get()
    assert "8.3" in desk.refused("complete_order", order, reading="6770")
    desk.do("receive_deposit", deposit, amount="50", number=SIN)
    assert desk.do("complete_order", order, reading="6770").state == "completed"


def test_the_next_customer_is_not_sealed_off_for_the_last_ones_request(desk, sitting, point):
    desk.do("move_out", sitting, end_date="2013-09-30", seal=True)
    desk.move_in(point, start_date="2013-09-30")
    assert point.field_orders.get().state == "cancelled"


@pytest.mark.parametrize(
    ("change", "cause"), [({"channel": "telephone"}, "4.1.1.2"), ({"owner_authority": False}, "owner_authority")]
)
def test_a_connection_needs_the_form_and_the_owners_authority(desk, change, cause):
    assert cause in desk.refused(
        "request_connection", **APPLICANT | {"service_address": "1 rang", "owner_authority": True} | change
    )


def test_a_connection_from_estimate_to_first_bill(desk, utility):
    request = desk.request_connection()
    assert "4.3.1" in desk.refused("accept_request", request)
    desk.do("estimate_connection", request, **ESTIMATE | {"from_corner_m": "3.5", "line_m": "60"})
    contract = signed(desk, request)
    # Thirty business days from Friday 20 September, with Thanksgiving among them.
    order = request.account.field_orders.get()
    assert contract.start_date == order.due_date == day("2013-11-04")

    desk.close_to("2013-10-25")
    desk.do("complete_connection", order, **METER)
    desk.close_to("2013-11-30")
    (first,) = utility.bills(request.account.number)
    # 1.5 m and 10 m beyond the standard, at $69.
    assert (first.period_start, amounts(first, "non_standard_connection")) == (day("2013-10-25"), ["793.50"])


def test_a_business_gets_a_quoted_price_for_a_non_standard_connection(desk):
    request = desk.request_connection(**SHOP)
    assert "quoted_charge" in desk.refused("estimate_connection", request, **ESTIMATE | {"line_m": "50.01"})
    assert "quoted_charge" in desk.refused("estimate_connection", request, **ESTIMATE, quoted_charge="400")
    desk.do("estimate_connection", request, **ESTIMATE | {"line_m": "50.01"}, quoted_charge="400", business_days=45)
    assert (request.connection.non_standard_charge, signed(desk, request).start_date) == (400, day("2013-11-25"))


def test_a_contribution_is_paid_in_instalments_before_the_work_and_can_be_repaid(desk, utility):
    request = desk.request_connection()
    desk.do(
        "estimate_connection",
        request,
        **ESTIMATE,
        contribution="1000",
        instalments=3,
        repayment_terms="If a neighbour joins",
    )
    signed(desk, request)
    account, order = request.account, request.account.field_orders.get()
    utility.pay("2013-09-20", "383.25", account.number)
    assert "4.3.3" in desk.refused("complete_connection", order, **METER)

    desk.close_to("2013-11-25")
    assert lines(account, "contribution") == ["333.33", "333.34", "333.33"]
    assert lines(account, "new_account") == []
    assert "4.3.3" in desk.refused("complete_connection", order, **METER)
    utility.pay("2013-11-25", utility.standing("2013-11-25", account.number).balance, account.number)
    desk.do("complete_connection", order, **METER)

    assert "At most $1,000.00" in desk.refused("repay_contribution", request, amount="1000.01")
    desk.do("repay_contribution", request, amount="400")
    assert utility.standing("2013-11-25", account.number).balance == D("-459.90")


def test_a_withdrawn_connection_is_billed_only_the_work_done(desk, utility):
    request = desk.request_connection()
    desk.do("estimate_connection", request, **ESTIMATE | {"line_m": "60"}, contribution="900", instalments=3)
    signed(desk, request)
    desk.do("withdraw_request", request, reason="Chose electricity", cost_of_work="200")
    desk.close_to("2014-02-01")
    assert utility.standing("2014-02-01", request.account.number).balance == D("229.95")
    assert (request.state, request.account.field_orders.get().state) == ("withdrawn", "cancelled")


@pytest.mark.parametrize(
    ("method", "outcome", "actual", "billed"),
    [
        ("estimate", "completed", "900", ["700.00"]),
        ("actual", "completed", "900", ["900.00"]),
        ("estimate", "withdrawn", "150", ["150.00"]),
        ("actual", "withdrawn", None, []),
    ],
)
def test_relocation_work_is_billed_as_was_settled(desk, sitting, method, outcome, actual, billed):
    work = desk.do(
        "request_relocation", sitting.account, work="Move it", owner_authority=True, method=method, estimated_cost="700"
    )
    desk.do("close_relocation", work, outcome=outcome, actual_cost=actual)
    assert lines(sitting.account, "work_done") == billed


def test_a_change_of_use_needs_a_new_estimate_and_no_deposit_on_the_old_ground(desk):
    request = desk.request_connection(**SHOP)
    desk.do("estimate_connection", request, **ESTIMATE | {"line_m": "60"}, quoted_charge="5000")
    deposit = desk.do("require_deposit", request.account, amount="100")
    assert "Waive it" in desk.refused("edit_request", request, use="domestic", rate="2")
    desk.do("waive_deposit", deposit, reason="It is a home")
    desk.do("edit_request", request, use="domestic", rate="2")
    desk.do("record_signature", request, term_end_date="2015-06-30")
    assert "4.3.1" in desk.refused("accept_request", request)
    desk.do("estimate_connection", request, **ESTIMATE | {"line_m": "60"}, quoted_charge=None)
    assert Connection.objects.get().non_standard_charge == 690


def test_instalments_of_no_contribution_delay_nothing(desk):
    request = desk.request_connection()
    desk.do("estimate_connection", request, **ESTIMATE, instalments=6)
    assert signed(desk, request).start_date == day("2013-11-04")


def test_a_debtor_cannot_replace_their_own_contract(desk, utility, sitting, point):
    request = desk.request(point, name="Customer")
    desk.do("recognise_customer", request, customer=sitting.account.customers()[0].pk)
    assert "$143.81. 4.9.2" in desk.refused("accept_request", request)
    utility.pay("2013-09-20", "143.81")
    assert desk.do("accept_request", request).start_date == day("2013-09-20")


@pytest.mark.parametrize("ordered_first", [True, False])
def test_a_later_tenant_does_not_stop_a_seal_and_gets_the_gas_back(desk, sitting, point, ordered_first):
    order = desk.do("order_seal", point, in_writing=True) if ordered_first else None
    later = desk.move_in(point, start_date="2014-05-01")
    desk.do("complete_order", order or desk.do("order_seal", point, in_writing=True), reading="6770")
    theirs = later.account.field_orders.get()
    assert (theirs.kind, theirs.due_date) == ("turn_on", day("2014-05-01"))


def test_a_later_tenants_order_and_deposit_do_not_keep_the_gas_off(desk, sealed, point):
    request = desk.request(point, start_date="2014-05-01", birth_date=None)
    desk.do("require_deposit", request.account, amount="50", acceptance_waits=False)
    desk.do("accept_request", request)
    desk.on("2013-09-25")
    desk.do("complete_order", desk.do("order_turn_on", point), reading="6770")
    assert (point.is_sealed, request.account.field_orders.get().state) == (False, "cancelled")
