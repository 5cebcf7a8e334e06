from datetime import date
from itertools import pairwise

import pytest

from tariffs.periods import months_after
from tests.desk.money.test_corrections import reading as reading_on
from tests.support.prices import month_of
from tests.support.utility import bill_text


class Year:
    """Reads, bills and pays month after month, from October 2013."""

    def __init__(self, desk):
        self.desk, self.last, self.index = desk, date(2013, 9, 15), 6720

    def month(self, per_day=10, *, pays=True):
        read = months_after(self.last, 1)
        self.last, self.index = read, self.index + per_day * (read - self.last).days
        self.desk.on(str(read))
        self.desk.utility.read({str(read): self.index % 10_000})
        self.desk.close_to(str(read.replace(day=24)))
        bill = self.desk.utility.bills()[-1]
        if pays and bill.amount_due > 0:
            self.desk.utility.pay(str(read.replace(day=24)), bill.amount_due)
        return bill


def cost(first_month, months, per_day=10):
    ends = [months_after(first_month, n) for n in range(-1, months)]
    return sum(month_of(per_day * (later - earlier).days) for earlier, later in pairwise(ends))


@pytest.fixture
def plan(desk, account):
    desk.utility.pay("2013-09-04", "287.62")
    return desk.do("join_budget_plan", account)


@pytest.fixture
def year(desk, plan):
    return Year(desk)


OCTOBER = date(2013, 10, 15)
INSTALMENT = round(cost(OCTOBER, 11) / 11)


def test_a_budget_year_whose_use_runs_60_percent_over(desk, plan, year):
    assert plan.instalment == INSTALMENT
    winter = [year.month(16) for _ in range(6)]
    assert [bill.amount_due for bill in winter] == [INSTALMENT] * 6
    deferred = cost(OCTOBER, 6, 16) - 6 * INSTALMENT
    assert (desk.standing().balance, desk.standing().overdue) == (deferred, 0)
    shown = bill_text(winter[-1])
    assert f"Monthly instalment ${INSTALMENT}.00 Real cost of this period ${month_of(16 * 28)}" in shown
    assert f"to be paid later ${deferred}" in shown

    april = year.month(16)
    at_the_old_use, at_the_new = ((deferred + cost(date(2014, 4, 15), 5, use)) / 5 for use in (10, 16))
    assert at_the_old_use < april.amount_due <= round(at_the_new)
    assert "Your monthly instalment is set at" in bill_text(april)
    assert [year.month(16).amount_due for _ in range(3)] == [april.amount_due] * 3

    august = year.month(16)
    assert august.amount_due == cost(OCTOBER, 11, 16) - 6 * INSTALMENT - 4 * april.amount_due
    assert desk.standing().balance == 0
    september = year.month(16)
    plan.refresh_from_db()
    assert (plan.state, september.amount_due, len(plan.working["months"])) == ("running", plan.instalment, 12)
    assert plan.instalment > INSTALMENT


def test_august_credits_what_was_paid_ahead(desk, year):
    bills = [year.month(10 if month < 7 else 0) for month in range(11)]
    assert bills[-1].amount_due == cost(OCTOBER, 7) + 4 * month_of(0) - sum(bill.amount_due for bill in bills[:-1]) < 0
    assert desk.standing()[::3] == (bills[-1].amount_due, 0)


@pytest.mark.parametrize(
    ("columns", "condition"), [({"heating": "no"}, "heats with gas"), ({"rate": "7", "use": "other"}, "Rate 1 or 2")]
)
def test_who_may_not_join(desk, account, columns, condition):
    assert "Nothing is overdue. 7.2.3" in desk.refused("join_budget_plan", account)
    assert condition in desk.refused("join_budget_plan", desk.utility.open(account="1002", meter="M2", **columns))


def test_leaving_takes_effect_on_the_next_bill(desk, plan, year):
    year.month(20)
    desk.do("leave_budget_plan", plan)
    last = year.month()
    assert last.amount_due == month_of(620 - 20) - INSTALMENT + month_of(310)
    assert "Your budget plan has ended" in bill_text(last)
    assert year.month().amount_due == month_of(300)


@pytest.mark.parametrize(("end_date", "reading"), [("2013-10-15", {}), ("2013-10-24", {"reading": "7320"})])
def test_a_move_ends_the_plan_and_settles_it(desk, plan, year, sitting, end_date, reading):
    year.month(20)
    desk.do("move_out", sitting, end_date=end_date, **reading)
    plan.refresh_from_db()
    assert (plan.end_reason, desk.standing().deferred) == ("moved", 0)
    assert plan.account.bills.latest("id").amount_due == desk.standing().balance >= month_of(600) - INSTALMENT


@pytest.mark.parametrize(("paid", "state"), [("0.01", "running"), (None, "ended")])
def test_two_instalments_behind_ends_the_plan(desk, plan, year, paid, state):
    year.month(20, pays=False)
    year.month(20, pays=False)
    if paid:
        desk.utility.pay("2013-11-24", paid)
    year.month(pays=False)
    plan.refresh_from_db()
    assert plan.state == state


def test_a_payment_entered_late_restores_the_plan(desk, plan, year):
    for _ in range(4):
        year.month(20, pays=False)
    assert desk.standing().deferred == 0
    desk.utility.pay("2013-11-01", 3 * INSTALMENT)
    plan.refresh_from_db()
    standing = desk.standing()
    assert (plan.state, standing.deferred) == ("running", cost(OCTOBER, 4, 20) - 4 * INSTALMENT)
    assert (standing.payable, standing.overdue) == (INSTALMENT, 0)


def test_a_correction_goes_to_the_running_difference(desk, year, point):
    year.month(20)
    installation = point.installations.get()
    desk.do("correct_reading", installation.meter.readings.get(date="2013-10-15"), reading="7020", reason="A photo")
    assert (desk.standing().payable, desk.standing().deferred) == (0, month_of(300) - INSTALMENT)


@pytest.mark.parametrize("october", [900, 100])
def test_gas_moved_out_of_the_plans_year_falls_due_only_for_the_net_increase(desk, year, october):
    year.month(30)
    if october == 100:
        desk.do("correct_reading", reading_on("2013-10-15"), reading="6820", reason="A photo")
    desk.do("correct_reading", reading_on("2013-09-15"), reading="6800", reason="A photo")
    net = month_of(390) - month_of(310) + month_of(october - 80) - month_of(october)
    standing = desk.utility.standing("2013-11-14")
    assert (standing.overdue, standing.balance) == (max(net, 0), month_of(october) - INSTALMENT + net)
    assert desk.utility.faults() == {}


def test_gas_moved_out_of_an_extended_bill_keeps_the_extension(desk, plan, year):
    year.month(30)
    desk.do("leave_budget_plan", plan)
    desk.do("extend_due_date", year.month(30, pays=False), new_date="2013-12-30", reason="Away")
    desk.do("correct_reading", reading_on("2013-10-15"), reading="8020", reason="A photo")
    assert month_of(1300) + month_of(530) < month_of(900) + month_of(930)
    assert desk.utility.standing("2013-12-30").overdue == 0
    assert desk.utility.standing("2013-12-31").overdue == month_of(1300) + month_of(530) - INSTALMENT
    assert desk.utility.faults() == {}


@pytest.mark.parametrize(
    ("moved", "undone_on"),
    [
        ({"end_date": "2013-10-24", "reading": "7700"}, "2013-10-24"),
        ({"end_date": "2013-10-24", "reading": "7700"}, "2013-11-24"),
        ({"end_date": "2013-10-15"}, "2013-10-24"),
        ({"end_date": "2013-10-05"}, "2013-10-24"),
    ],
)
def test_undoing_a_move_out_restores_the_plan(desk, plan, year, sitting, moved, undone_on):
    year.month(30)
    desk.do("move_out", sitting, **moved)
    if undone_on == "2013-11-24":
        desk.on(undone_on)
        desk.utility.read({"2013-11-15": 8550})
    desk.do("undo_move", sitting, reason="The wrong account")
    if undone_on == "2013-10-24":
        year.month(30, pays=False)
    plan.refresh_from_db()
    standing = desk.standing()
    assert (plan.state, standing.payable) == ("running", INSTALMENT)
    assert standing.deferred == cost(OCTOBER, 2, 30) - 2 * INSTALMENT
    assert standing.overdue <= (INSTALMENT if undone_on == "2013-11-24" else 0)
    assert desk.utility.faults() == {}
