from datetime import date
from decimal import Decimal as D

import pytest
from hypothesis import given
from hypothesis import strategies as st

from billing.models import Debit
from collection.models import Notice
from tariffs.agreements import schedule
from tests.support.desk import BANK, MANDATE
from tests.support.utility import amounts, bill_text, letter_text

TERMS = {"down_payment": "43.81", "instalments": 2, "frequency": "monthly", "first_date": "2013-10-20"}


def state(agreement):
    agreement.refresh_from_db()
    return agreement.state


@given(st.integers(2, 10**7), st.integers(1, 260), st.sampled_from(["weekly", "two_weekly", "monthly"]))
def test_instalments_add_up_to_the_cent(cents, count, frequency):
    amount, on = D(cents) / 100, date(2013, 1, 1)
    parts = [
        part
        for _, part in schedule(amount, down_payment=D("0.01"), on=on, frequency=frequency, count=count, first_date=on)
    ]
    assert sum(parts) == amount
    assert max(parts[1:]) - min(parts[1:]) <= D("0.01")


@pytest.mark.parametrize(
    ("frequency", "days"), [("monthly", [31, 28, 31]), ("two_weekly", [31, 14, 28]), ("weekly", [31, 7, 14])]
)
def test_the_31st_does_not_drift(frequency, days):
    first = date(2013, 1, 31)
    assert [
        day.day
        for day, _ in schedule(D(90), down_payment=D(0), on=first, frequency=frequency, count=3, first_date=first)
    ] == days


def test_an_agreement_that_is_kept_shows_on_the_bill_pauses_notices_and_completes(desk, account, rep):
    agreement = desk.of(rep).do("make_agreement", account, **TERMS)
    assert "20 Sep 2013 $43.81 20 Oct 2013 $50.00 20 Nov 2013 $50.00" in letter_text(account.letters.get())
    desk.on("2013-10-16")
    desk.utility.pay("2013-09-25", "43.81")
    desk.utility.pay("2013-10-08", "145.97")
    desk.utility.read({"2013-10-15": 7030})
    desk.close_to("2013-10-20")
    october = desk.utility.bills()[-1]
    # Late charges go on: 1.5% of the $245.97 unpaid on 3 October.
    assert (state(agreement), Notice.objects.count(), amounts(october, "late_charge")) == ("kept", 0, ["3.69"])
    assert f"pay ${october.total + 50} by the due date" in bill_text(october)
    desk.utility.pay("2013-10-20", october.total + 50)
    assert state(agreement) == "kept"
    desk.utility.pay("2013-10-20", "50")
    assert (state(agreement), account.instalments.count()) == ("completed", 0)


@pytest.mark.parametrize(
    ("paid", "through", "then"),
    [
        ("43.80", "09-25", "kept"),
        ("43.80", "09-26", "broken"),
        ("43.81", "10-08", "kept"),
        ("43.81", "10-09", "broken"),
    ],
)
def test_it_breaks_when_an_instalment_or_a_new_bill_is_over_five_days_late(desk, account, paid, through, then):
    agreement = desk.do("make_agreement", account, **TERMS)
    desk.utility.pay("2013-09-20", paid)
    desk.on("2013-10-30")
    desk.utility.close(f"2013-{through}")
    assert state(agreement) == then


def test_notices_resume_where_they_stopped_and_a_late_entry_restores_the_agreement(desk, account):
    desk.close_to("2013-10-08")
    agreement = desk.do("make_agreement", account, **TERMS | {"first_date": "2013-10-12"})
    desk.utility.pay("2013-10-08", "43.81")
    desk.close_to("2013-10-22")
    assert (state(agreement), str(Notice.objects.get(kind="final").date)) == ("broken", "2013-10-18")
    desk.utility.pay("2013-10-17", "122.99")
    assert (state(agreement), Notice.objects.get(kind="final").withdrawn_date is None) == ("kept", False)


@pytest.mark.parametrize("terms", [{"down_payment": "14.37"}, {"instalments": 7}])
def test_terms_beyond_a_reps_limits_go_to_an_admin(desk, account, rep, terms):
    agreement = desk.of(rep).do("make_agreement", account, **TERMS | terms)
    assert (agreement.state, account.letters.count(), len(desk.utility.work("agreement"))) == ("proposed", 0, 1)
    assert "an admin must decide" in desk.of(rep).refused("approve_agreement", agreement)
    desk.do("approve_agreement", agreement)
    assert (agreement.state, desk.utility.work("agreement")) == ("kept", [])


def test_a_renegotiated_agreement_takes_the_place_of_the_first(desk, account, rep):
    first = desk.do("make_agreement", account, **TERMS)
    second = desk.of(rep).do("make_agreement", account, **TERMS | {"everything": True, "instalments": 4})
    assert (state(first), second.state, second.amount, account.instalments.count()) == (
        "replaced",
        "kept",
        D("289.78"),
        5,
    )
    assert desk.of(rep).do("make_agreement", account, **TERMS).state == "proposed"


@pytest.mark.parametrize(("keeps_it", "charged"), [(True, False), (False, True)])
def test_one_that_follows_a_correction_bears_no_late_charge_while_it_is_kept(desk, account, point, keeps_it, charged):
    desk.utility.pay("2013-09-04", "287.62")
    desk.do("correct_factors", point.installations.get(), multiplier="2", reason="A plate")
    agreement = desk.do("make_agreement", account, everything=True, instalments=4, first_date="2013-10-10")
    assert agreement.from_correction == agreement.amount == desk.standing().balance
    desk.close_to("2013-10-10")
    if keeps_it:
        desk.utility.pay("2013-10-10", agreement.instalments[0][1])
    desk.close_to("2013-11-04")
    desk.utility.pay("2013-11-04", desk.utility.bills()[-1].total)
    desk.close_to("2013-11-06")
    assert account.late_charges.filter(amount__gt=0).exists() is charged


def test_a_debit_takes_only_what_the_agreement_asks(desk, account):
    desk.do("set_bank_settings", **BANK)
    desk.do("set_up_debit", account, **MANDATE)
    desk.do("make_agreement", account, everything=True, instalments=2, first_date="2013-11-04")
    desk.night("2013-10-18")
    assert Debit.objects.get().amount == desk.utility.bills()[-1].total + D("144.89")


def test_a_debit_that_we_file_late_draws_no_late_charge(desk, account):
    desk.utility.pay("2013-09-04", "287.62")
    desk.do("set_up_debit", account, **MANDATE)
    desk.night("2013-10-18")
    desk.night("2013-11-06")
    assert desk.standing().overdue
    assert not account.late_charges.filter(amount__gt=0).exists()
