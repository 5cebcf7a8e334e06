from decimal import Decimal as D

import pytest
from django.test import Client
from django.urls import reverse

from billing.models import Complaint
from collection.models import Agreement
from core.models import Letter
from metering.models import Reading
from portal.models import OnlineRequest
from tests.support.pages import text_of
from tests.support.portal import NEW_HOME, NEWCOMER, OWN_BANK, Customer, signed_up
from tests.support.prices import month_of
from tests.support.utility import letter_text

pytestmark = pytest.mark.usefixtures("without_collections")
A_BILL = month_of(D(310))


def ask_as_newcomer(**fields):
    return Client().post(reverse("portal-api:become_customer"), NEWCOMER | fields, "application/json")


def wrong_end(customer, end_date):
    error = customer.send("stop_service", end_date=end_date, forwarding_address="5 rue Ailleurs").json()["error"]
    return error["fields"]["end_date"][0].replace("\xa0", " ")


@pytest.fixture
def vacant(desk, utility):
    contract = utility.open(account="1002", meter="M2", service_address="2 rue Exemple").contracts.get()
    desk.do("move_out", contract, end_date="2013-09-20")
    return contract.metering_point


def test_a_reading_is_checked_before_it_is_sent_and_then_billed(desk, utility, customer):
    desk.on("2013-10-15")
    assert "about 300 m³ since 15 September 2013" in customer.foresees("send_reading", reading="7020")
    assert "below your reading of 15 September 2013, 6720" in customer.foresees("send_reading", reading="6700")
    assert "cannot show 70200" in customer.refused("send_reading", reading="70200")
    assert "must be from 8 Oct 2013" in customer.refused("send_reading", reading="7020", date="2013-10-07")
    assert not Reading.objects.filter(source="customer").exists()
    assert customer.status(customer.do("send_reading", reading="7020"))[0] == "done"
    desk.close_to("2013-10-19")
    assert (utility.bills()[-1].volume_m3, utility.bills()[-1].basis) == (300, "actual")


def test_a_doubtful_reading_waits_for_staff(desk, utility, customer):
    asked = customer.do("send_reading", reading="6700")
    assert (customer.status(asked)[0], len(utility.work("reading_held"))) == ("waiting", 1)
    desk.do("review_reading", asked.readings.get(), decision="reject", reason="An inside remark")
    assert customer.status(asked) == ("declined", "We could not use this reading. Please read the meter again.")


def test_the_budget_plan_is_joined_on_its_conditions_and_left(utility, customer):
    assert f"once the ${A_BILL} that is overdue is paid" in customer.refused("join_budget_plan")
    assert "Join the budget plan" not in customer.reads()
    utility.pay("2013-09-20", "300")
    customer.do("join_budget_plan")
    assert "cannot be done" in customer.refused("join_budget_plan")
    customer.do("leave_budget_plan")
    assert customer.account.budget_plans.get().state == "ending"


def test_a_debit_is_set_up_and_cancelled_and_its_number_is_never_in_the_clear(customer):
    assert "authorized" in customer.refused("set_up_debit", **OWN_BANK | {"authorized": False})
    customer.do("set_up_debit", **OWN_BANK)
    customer.do("cancel_debit")
    mandate = customer.account.mandates.get()
    assert (mandate.channel, str(mandate.end_date), customer.account.letters.count()) == ("portal", "2013-09-20", 2)
    assert "1234567" not in str(list(OnlineRequest.objects.values()))


def test_paperless_bills_go_to_the_confirmed_address_and_only_the_first_customer_may_ask(desk, customer):
    account = customer.account
    desk.do("add_customer", account, name="Partner", phone="819 555-0133")
    partner = signed_up(desk, account, "partner@example.com", account.holders.last())
    assert "Made-up Customer must ask" in partner.refused("go_paperless")
    customer.do("go_paperless")
    desk.close_to("2013-10-18")
    desk.night("2013-10-18")
    assert account.deliveries.get(bill=account.bills.last()).email == "customer@example.com"
    partner.do("go_back_to_paper")
    assert not partner.account.paperless


def test_documents_follow_the_customers_language_whoever_causes_them(desk, customer):
    customer.do("change_details", phone="819 555-0166", billing_address="C.P. 7", language="fr")
    letter = desk.do("send_sign_up_code", customer.account)
    assert "C.P. 7" in letter_text(letter)
    assert "Gardez ce code pour vous" in letter_text(letter)
    assert "Nothing is different" in customer.refused("change_details")


def test_a_proposal_waits_for_staff_and_cannot_be_repeated_to_stall(desk, utility, customer):
    asked = customer.do("propose_agreement", down_payment="50,00")
    assert (customer.status(asked)[0], len(utility.work("agreement"))) == ("waiting", 1)
    assert "already waiting" in customer.refused("propose_agreement")
    desk.do("decline_agreement", asked.agreement, remark="Too slow for us")
    assert customer.status(asked) == ("declined", "Too slow for us")
    assert "Call us" in customer.refused("propose_agreement")

    desk.on("2013-10-21")
    again = customer.do("propose_agreement")
    desk.do("approve_agreement", again.agreement, remark="An inside remark")
    assert customer.status(again) == ("done", "We accepted your proposal.")
    assert Agreement.objects.get(state="kept").amount == 2 * A_BILL


def test_a_question_becomes_a_complaint_and_its_answer_comes_back(desk, utility, customer):
    question = {"bill": "1001-0002", "text": "We were away"}
    assert f"is for ${A_BILL}" in customer.refused("question_bill", **question, disputed=str(A_BILL + D("0.01")))
    asked = customer.do("question_bill", **question, disputed="40")
    assert customer.status(asked) == ("waiting", "We will answer in writing by 20 October 2013.")
    assert (len(utility.work("complaint")), Complaint.objects.get().disputed) == (1, 40)
    assert "already looking" in customer.refused("question_bill", **question)
    desk.do("answer_complaint", asked.complaint, outcome="no_change", answer="The meter agrees.")
    assert customer.status(asked) == ("done", "We found no error. The meter agrees.")
    assert "already answered a dispute" in customer.refused("question_bill", **question, disputed="40")


def test_a_stop_changes_nothing_until_staff_carry_it_out_and_counts_as_writing_in_winter(
    desk, utility, customer, sitting
):
    stop = {"end_date": "2013-12-10", "forwarding_address": "5 rue Ailleurs"}
    assert "must be from 20 Sep 2013" in wrong_end(customer, "2013-09-19")
    asked = customer.do("stop_service", **stop)
    assert "already waiting" in customer.refused("stop_service", **stop)
    assert (customer.account.contracts.get().end_date, len(utility.work("online_request"))) == (None, 1)
    ended = desk.do("carry_out_online_request", asked)
    assert (str(ended.end_date), ended.account.billing_address) == ("2013-12-10", "5 rue Ailleurs")
    assert (customer.status(asked)[0], utility.work("online_request")) == ("done", [])


def test_a_withdrawn_request_cannot_be_carried_out(desk, utility, customer):
    asked = customer.do("stop_service", end_date="2013-10-10", forwarding_address="5 rue Ailleurs")
    customer.do("withdraw_request")
    assert (customer.status(asked)[0], utility.work("online_request")) == ("withdrawn", [])
    assert "cannot be done" in desk.refused("carry_out_online_request", asked)


def test_a_move_opens_the_new_account_under_the_same_sign_in(desk, utility, customer, vacant):
    utility.pay("2013-09-20", "300")
    asked = customer.do("move_service", **NEW_HOME, end_date="2013-09-30")
    taken = desk.do("carry_out_online_request", asked)
    assert (taken.channel, taken.metering_point, str(customer.account.contracts.get().end_date)) == (
        "web",
        vacant,
        "2013-09-30",
    )
    assert "starts on 1 October 2013" in customer.status(asked)[1]
    assert "Your service starts on 1 October 2013" in Customer(customer.user, taken.account).reads()


def test_a_second_address_leaves_the_first_in_service(desk, customer, vacant):
    taken = desk.do("carry_out_online_request", customer.do("start_service", **NEW_HOME))
    assert (taken.account.customers(), taken.other_accounts) == (customer.account.customers(), "1001")
    assert customer.account.contracts.get().end_date is None


def test_a_newcomer_asks_without_signing_in_and_follows_the_request(desk, utility, vacant):
    page = ask_as_newcomer().json()["record"]["status_address"]
    assert "En attente de réponse" in text_of(Client().get(page))
    assert "Newcomer" not in text_of(Client().get(page))
    assert len(utility.work("online_request")) == 1
    taken = desk.do("carry_out_online_request", OnlineRequest.objects.get())
    applicant = taken.account.customers()[0]
    assert (str(applicant), str(applicant.birth_date), taken.rate, taken.channel) == (
        "Made-up Newcomer",
        "1990-01-02",
        "2",
        "web",
    )
    assert "En attente de réponse" in text_of(Client().get(page))
    desk.do("accept_request", taken)
    assert "Votre service commence le 1er octobre 2013" in text_of(Client().get(page))


def test_a_newcomer_at_an_unconnected_address_is_answered_in_writing(desk, vacant):
    page = ask_as_newcomer(service_address="9 rang Inconnu").json()["record"]["status_address"]
    asked = OnlineRequest.objects.get()
    assert "No connected address matches" in desk.refused("carry_out_online_request", asked)
    desk.do("decline_online_request", asked, answer="Voici le formulaire.")
    letter = letter_text(Letter.objects.get(account=None))
    assert ("9 rang Inconnu" in letter, "Nous ne pouvons pas donner suite" in letter) == (True, True)
    assert "Voici le formulaire." in text_of(Client().get(page))


def test_newcomers_requests_are_limited(desk):
    assert [ask_as_newcomer().status_code for _ in range(11)] == [200] * 10 + [429]


def test_every_request_reaches_the_desks_list(as_rep, customer):
    customer.do("go_paperless")
    customer.do("start_service", **NEW_HOME)
    waiting, everything = (text_of(as_rep.get(reverse("online_requests"), query)) for query in ({}, {"status": "all"}))
    assert ("Start service at" in waiting, "Send bills" in waiting, "Send bills" in everything) == (True, False, True)


def test_a_form_confirmed_twice_counts_once(customer):
    client, page = customer.client, reverse("portal:start_service", args=[customer.account.pk])
    typed = NEW_HOME | {"heating": "true", "start_date": "1 octobre 2013", "submission": "once"}
    foreseen = client.post(page, typed).context["foreseen"]
    first, second = (client.post(page, typed | {"confirm": "", "answered": 1, "foreseen": foreseen}) for _ in range(2))
    assert first.url == second.url == OnlineRequest.objects.get().status_address


def test_a_stop_is_told_with_the_date_that_staff_recorded(desk, customer):
    asked = customer.do("stop_service", end_date="2013-10-10", forwarding_address="5 rue Ailleurs")
    ended = desk.do("carry_out_online_request", asked, end_date="2013-10-12")
    assert customer.status(asked) == ("done", "End of service at 1 rue Exemple, Gatineau: 12 October 2013.")
    desk.do("undo_move", ended, which="out", reason="They stay")
    assert customer.status(asked)[1] == "This was later cancelled, and your service at 1 rue Exemple, Gatineau goes on."


def test_a_move_whose_new_address_is_declined_still_says_that_the_old_one_ends(desk, customer, vacant):
    desk.move_in(vacant, start_date="2013-10-05")
    asked = customer.do("move_service", **NEW_HOME, end_date="2013-09-30")
    desk.do("decline_request", desk.do("carry_out_online_request", asked), reason="It is taken.")
    assert customer.status(asked) == (
        "declined",
        "It is taken. End of service at 1 rue Exemple, Gatineau: 30 September 2013.",
    )


def test_only_an_end_that_staff_can_record_is_asked_for(desk, customer, point):
    arriving = signed_up(desk, desk.move_in(point, start_date="2013-10-15").account, "next@example.com")
    stop = {"forwarding_address": "5 rue Ailleurs"}
    assert "to 15 Oct 2013" in wrong_end(customer, "2013-10-16")
    assert "from 16 Oct 2013" in wrong_end(arriving, "2013-10-15")
    desk.do("carry_out_online_request", customer.do("stop_service", end_date="2013-10-15", **stop))


def test_service_that_is_yet_to_end_can_still_be_paid_by_debit(desk, customer):
    desk.do("move_out", customer.account.contracts.get(), end_date="2013-11-20")
    customer.do("set_up_debit", **OWN_BANK)
    assert "Join the budget plan" not in customer.reads("payments")


@pytest.mark.parametrize(
    ("step", "wrong", "field"),
    [
        (0, {"start_date": "2031-10-01"}, "start_date"),
        (1, {"birth_date": "2090-01-02"}, "birth_date"),
        (1, {"kind": "organisation"}, "business_name"),
    ],
)
def test_a_newcomer_is_told_of_a_mistake_at_the_step_that_has_it(desk, step, wrong, field):
    typed = NEWCOMER | {"heating": "true", "kind": "individual", "phone": "", "step": step, "answered": step}
    page = Client().post(reverse("portal:become_customer"), typed | wrong)
    assert (page.context["step"], list(page.context["form"].errors)[-1:]) == (step, [field])


def test_a_second_reading_on_one_day_says_what_to_do(customer):
    customer.do("send_reading", reading="6770")
    assert "We already have 6770 for that day. If that is wrong, call us." in customer.refused(
        "send_reading", reading="6760"
    )


def test_a_survivor_is_not_sent_to_someone_who_has_died(desk, customer):
    account = customer.account
    desk.do("add_customer", account, name="Partner", phone="819 555-0133")
    partner = signed_up(desk, account, "partner@example.com", account.holders.last())
    desk.do("record_death", account.customers()[0], deceased_date="2013-09-19")
    assert "Call us to put the account in your name" in partner.refused("go_paperless")


def test_a_proposal_asks_what_to_spread_only_when_there_is_a_choice(utility, customer):
    assert "Also spread" in customer.reads("propose_agreement")
    utility.pay("2013-09-20", A_BILL)
    assert "Also spread" not in customer.reads("propose_agreement")
    assert customer.do("propose_agreement").agreement.amount == A_BILL


def test_no_number_is_too_long_for_a_token(customer):
    assert customer.client.post(reverse("portal:tokens"), {"revoke": "9" * 5000}).status_code < 500
