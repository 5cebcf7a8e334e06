from datetime import timedelta
from types import SimpleNamespace

import pytest
from django.test import Client
from django.urls import get_resolver, reverse

from core.models import Letter
from desk.timeline import account_timeline
from tests.support import portal_routes as routes
from tests.support.desk import APPLICANT
from tests.support.pages import english_in, text_of
from tests.support.portal import NEW_HOME, signed_up
from tests.support.utility import letter_text


@pytest.fixture
def records(desk, customer):
    return {
        "bill": customer.account.bills.last(),
        "letter": desk.do("send_sign_up_code", customer.account),
        "online_request": customer.do("start_service", **NEW_HOME),
    }


def statuses(client, account, records, method="get", names=routes.OF_AN_ACCOUNT):
    return {getattr(client, method)(routes.address(name, account, records)).status_code for name in names}


def test_every_route_is_in_the_table():
    names = {
        f"{space}:{name}"
        for space in ("portal", "portal-api")
        for name in get_resolver().namespace_dict[space][1].reverse_dict
        if isinstance(name, str)
    }
    assert names == {*routes.OF_AN_ACCOUNT, *routes.PUBLIC, *routes.OF_A_SIGN_IN, *routes.BY_LINK, *routes.OF_A_SHIPPER}


def test_a_customer_opens_their_own_and_anything_else_is_not_found(desk, utility, customer, records):
    other = signed_up(desk, utility.open(account="1002", meter="M2"), "other@example.com")
    posts = [f"{space}:{name}" for space in ("portal", "portal-api") for name in routes.ACTIONS]
    with_a_record = [name for name, key in routes.OF_AN_ACCOUNT.items() if key]
    assert statuses(customer.client, customer.account, records) == {200}
    assert statuses(other.client, customer.account, records) == {404}
    assert statuses(other.client, customer.account, records, "post", posts) == {404}
    assert statuses(other.client, other.account, records, names=with_a_record) == {404}
    assert statuses(other.client, SimpleNamespace(pk=10**9), records) == {404}


def test_without_signing_in_only_the_public_routes_open(customer, records):
    assert statuses(Client(), customer.account, records) == {302, 401}
    assert {Client().get(reverse(name)).status_code for name in routes.OF_A_SIGN_IN} == {302, 401}
    assert {Client().get(reverse(name)).status_code for name in routes.PUBLIC} == {200}
    assert [Client().get(reverse(name, args=["guess"])).status_code for name in routes.BY_LINK] == [410, 302, 404]


def test_a_rep_looks_only_on_record_for_a_while_and_changes_nothing(desk, as_rep, rep, customer, records):
    account, pages = customer.account, [f"portal:{name}" for name in routes.PAGES | routes.FILES]
    assert statuses(as_rep, account, records, names=pages) == {404}

    opening = {"holder": account.holders.get().pk, "reason": "On the line"}
    seen = as_rep.post(reverse("view_as_customer", args=[account.pk]), opening, follow=True)
    assert "You are seeing what Made-up Customer sees" in text_of(seen)
    assert statuses(as_rep, account, records, names=pages) == {200}
    assert statuses(as_rep, account, records, "post", pages) == {403}
    assert statuses(as_rep, account, records, "post", [f"portal-api:{name}" for name in routes.ACTIONS]) == {403}
    assert ("On the line", rep.email) in [(event.text, event.by) for event in account_timeline(account)]

    desk.clock.shift(timedelta(minutes=31))
    assert statuses(as_rep, account, records, names=pages) == {404}


@pytest.mark.usefixtures("without_collections")
def test_each_occupant_sees_only_their_own_time_at_the_address(desk, utility, customer, point):
    desk.on("2013-10-01")
    arriving = signed_up(desk, desk.move_in(point, reading="6880").account, "next@example.com")
    assert "6720" not in arriving.reads("send_reading")
    desk.on("2013-10-16")
    # The desk's own message would give the last occupant's highest use.
    assert arriving.foresees("send_reading", reading="9990").startswith("This reading looks wrong. It is far from")
    utility.read({"2013-10-15": 7020})
    desk.close_to("2013-10-20")
    assert [each["start"] for each in arriving.api("use")["results"]] == ["2013-10-01"]
    assert [each["end"] for each in customer.api("use")["results"]] == ["2013-10-01", "2013-09-15", "2013-08-15"]
    assert arriving.api("differences", arriving.account.bills.get().pk) == []
    assert "7020" not in customer.reads("send_reading")
    assert "cannot be done" in customer.refused("send_reading", reading="7100")


@pytest.mark.usefixtures("without_collections")
def test_someone_who_joins_an_account_sees_nothing_from_before(desk, utility, customer):
    account, old_bill = customer.account, customer.account.bills.last()
    utility.pay("2013-09-19", "10")
    desk.do("add_customer", account, **{name: APPLICANT[name] for name in ("name", "phone", "language")})
    joining = signed_up(desk, account, "partner@example.com", account.holders.last())
    customer.do("change_details", phone="819 555-0166")
    desk.close_to("2013-10-20")
    assert joining.get("bill", old_bill.pk).status_code == 404
    assert [joining.api(name)["count"] for name in ("bills", "payments", "requests")] == [1, 0, 0]
    assert [customer.api(name)["count"] for name in ("bills", "payments", "requests")] == [3, 1, 1]


def test_every_page_has_the_emergency_number_and_no_english_when_in_french(customer, records):
    company = customer.account.company
    company.standing, company.emergency_phone = "real", "819 555-0155"
    company.save()
    client = customer.client
    client.cookies["django_language"] = "fr"
    pages = [*routes.page_addresses(customer.account, records), "/auth/password/change/", "/no-such-page/", "/work/"]
    for address in pages:
        page = client.get(address, follow=True)
        assert (address, english_in(page), "819 555-0155" in text_of(page)) == (address, [], True)


def test_a_made_up_emergency_number_is_never_shown(customer):
    assert "then call 911" in customer.reads()


def test_french_is_the_default_until_the_customer_says_otherwise(customer):
    stranger = Client(headers={"Accept-Language": "en-CA"})
    assert "Se connecter" in text_of(stranger.get("/portal/", follow=True))
    assert "Sign in" in text_of(stranger.get("/", follow=True))
    stranger.post("/language/", {"language": "en"})
    assert "Already a customer?" in text_of(stranger.get("/portal/sign-in/"))
    assert "Amount due" in customer.reads()
    customer.do("change_details", phone="819 555-0166", language="fr")
    assert "Montant total à payer" in customer.reads()


def test_a_customers_token_opens_their_own_accounts_only(customer):
    client = customer.client
    token = client.post("/portal/tokens/", {"name": "An app"}).context["secret"]
    program = Client(headers={"Authorization": f"Bearer {token}"})
    assert program.get("/api/v1/portal/accounts/").json()["results"][0]["number"] == "1001"
    assert program.get("/api/v1/accounts/").status_code == 403
    client.post("/portal/tokens/", {"revoke": customer.user.api_tokens.get().pk})
    assert program.get("/api/v1/portal/accounts/").status_code == 401


def test_a_joint_customers_own_business_stays_their_own(desk, customer):
    account = customer.account
    desk.do("add_customer", account, name="Partner", phone="819 555-0133", language="fr")
    partner = signed_up(desk, account, "partner@example.com", account.holders.last())
    customer.do("question_bill", bill="1001-0001", text="From before they came")
    assert partner.api("requests")["count"] == 0

    before = customer.api("letters")["count"]
    asked = partner.do("start_service", **NEW_HOME)
    desk.do("decline_online_request", asked, answer="Pas de conduite.")
    letter = letter_text(Letter.objects.latest("id"))
    assert customer.api("letters")["count"] == before
    assert ("Made-up Customer" in letter, "Nous ne pouvons pas donner suite" in letter) == (False, True)
    assert partner.status(asked) == ("declined", "Pas de conduite.")
