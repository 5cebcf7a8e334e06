import csv
import io
import re
from datetime import date
from decimal import Decimal as D

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from accounts.models import Account
from contracts.search import matching
from core.bulk import execute
from core.models import WorkItem
from core.work import Concern, raise_work_items
from desk.queries import accounts_overview
from metering.addresses import one_metering_point
from tariffs.phrases import Phrase
from tests.support.routes import LISTS
from tests.support.utility import day


@pytest.mark.parametrize(
    "typed",
    [
        "00-417",
        "417",
        "HELENE oneil",
        "o'neil",
        "Côté-Hél",
        "(819) 555-0142",
        "8195550142",
        "555 0142",
        "Helene.C@example.com",
        "12 erables",
        "j8x3y9",
        "g-52001",
        "52001",
        "helene 819-555-0142",
        "helene 819 555 0142",
        "helene g-52001",
        "oneilcote",
        "12 deserables",
    ],
)
def test_one_box_finds_the_account_however_it_is_typed(utility, as_rep, typed):
    wanted = utility.open(
        account="00-417",
        name="Hélène O'Neil Côté",
        phone="819-555-0142 poste 7",
        email="helene.c@example.com",
        service_address="12, rue des Érables, J8X 3Y9",
        meter="G52001",
    )
    utility.open()
    assert as_rep.get(reverse("search"), {"q": typed}).url == wanted.get_absolute_url()


@pytest.mark.parametrize("typed", ["marie o'brien", "marieclaire", "12 notre-dame J8X 3Y9"])
def test_punctuation_that_was_not_stored_hides_nothing(utility, as_rep, typed):
    wanted = utility.open(name="Marie Claire OBrien", service_address="12, rue Notre Dame, J8X3Y9")
    assert as_rep.get(reverse("search"), {"q": typed}).url == wanted.get_absolute_url()


@pytest.mark.parametrize(("stored", "typed"), [("G-0052001", "g0052001"), ("ZZ9", "zz-9")])
def test_an_address_is_found_by_its_meter_whatever_the_punctuation(utility, stored, typed):
    wanted = utility.open(meter=stored).contracts.get().metering_point
    assert one_metering_point(typed, field="address") == wanted


@pytest.mark.parametrize("typed", ["'; --", "a:* & (", "\0", "%", "x" * 5000, "\\"])
def test_odd_searches_find_nothing(utility, as_rep, typed):
    utility.open()
    response = as_rep.get(reverse("search"), {"q": typed.replace("a:", "z:")}, follow=True)
    assert (response.status_code, response.resolver_match.url_name) == (200, "search")


@pytest.mark.parametrize(("on", "overdue"), [("2013-09-04", "0.00"), ("2013-09-05", "6.55")])
def test_the_list_and_the_account_agree_on_what_is_overdue(utility, on, overdue):
    utility.open()
    utility.read({"2013-08-15": 1000})
    utility.pay("2013-08-25", "5")
    utility.close("2013-08-31")
    listed = accounts_overview(day(on)).get()
    assert (listed.balance, listed.overdue, utility.standing(on).overdue) == (D("6.55"), D(overdue), D(overdue))


def test_pages_use_as_many_queries_with_much_history_as_with_little(utility, as_rep):
    account = utility.open()
    addresses = [account.get_absolute_url(), *map(reverse, ("home", "accounts", "bills", "work", "closes"))]

    def counts():
        found = []
        for address in addresses:
            with CaptureQueriesContext(connection) as captured:
                as_rep.get(address)
            found.append(len(captured))
        return found

    # By then it has one of each kind of record. The first visit also prepares its queries.
    utility.close("2013-12-31")
    few = counts() and counts()
    utility.open_many(8)
    utility.close("2014-08-31")
    assert counts() == few


def test_every_list_pages_sorts_filters_and_exports(world, as_admin):
    for name in LISTS:
        page = as_admin.get(reverse(name))
        for column in page.context["table"].columns:
            assert as_admin.get(reverse(name), {"sort": f"-{column.name}", "page": "99"}).status_code == 200
        for field_name, field in page.context["filters"].form.fields.items():
            choices = [choice for choice, _ in getattr(field, "choices", []) if choice != ""]
            # A long list only ever compares one column with the choice.
            for value in [*(choices if len(choices) < 8 else choices[:2]), "2013-09-01", "7"]:
                assert as_admin.get(reverse(name), {field_name: value}).status_code == 200
        exported = b"".join(as_admin.get(reverse(name), {"export": "csv"})).decode("utf-8-sig")
        assert len(list(csv.reader(io.StringIO(exported)))) == page.context["table"].paginator.count + 1, name
        assert "<" not in exported


def test_each_row_of_a_list_shows_its_own_record(utility, as_rep):
    utility.open(account="1001", meter="M1")
    utility.open(account="1002", meter="M2")
    assert sorted(re.findall(r">\s*(M\d)\s*<", as_rep.get(reverse("readings")).text)) == ["M1", "M2"]


def test_an_exchanged_meter_is_found_by_its_new_number(service_desk, desk, as_rep):
    desk.do("exchange_meter", service_desk["installation"], reading="6 200", number="NEW7", first_reading="0")
    assert as_rep.get(reverse("search"), {"q": "new7"}).url == service_desk["account"].get_absolute_url()


def test_the_account_page_and_the_search_use_as_many_queries_for_a_busy_account(service_desk, desk, as_admin):
    account = service_desk["account"]

    def counts():
        with CaptureQueriesContext(connection) as page:
            as_admin.get(account.get_absolute_url())
        with CaptureQueriesContext(connection) as search:
            as_admin.get(reverse("search"), {"q": "exemple"}, follow=True)
        return len(page), len(search)

    def keep_busy(n):
        desk.do("log_call", account, text="Called")
        joint = desk.do("add_customer", account, name=f"Joint {n}", phone="819 555-0150")
        desk.do("authorise_person", joint, name="Helper", relationship="son", authority="Letter")
        desk.do("edit_account", account, billing_address=f"Box {n}")
        desk.do("charge_reading_method", service_desk["installation"], amount="5", note="A visit")

    keep_busy(0)
    few = counts() and counts()
    desk.utility.open_many(5)
    for n in range(1, 4):
        keep_busy(n)
    assert counts() == few


@pytest.mark.parametrize(("role", "offered"), [("as_rep", False), ("as_admin", True)])
def test_a_fix_is_offered_only_to_those_who_may_make_it(request, role, offered):
    visitor = request.getfixturevalue(role)
    (item,) = raise_work_items([Concern(WorkItem.Kind.PRIME_RATE, Phrase("Prime rate"))], on=date(2013, 1, 1))
    assert ("Go to the fix" in visitor.get(reverse("work_item", args=[item])).text) is offered


def test_a_search_asks_the_index_about_its_rarest_word_and_still_checks_the_others(utility):
    utility.open_many(120)
    wanted = utility.open(account="77", meter="M77X", name="Roy", service_address="5 boulevard Exemple")
    execute("ANALYZE accounts_account")
    found = matching(Account.objects.all(), "exemple roy")
    assert (list(found), found.query.sql_with_params()[1][0]) == ([wanted], "'roy':* | 'exempleroy':*")
    assert not matching(Account.objects.all(), "rue roy")
