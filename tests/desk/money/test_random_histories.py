"""Whatever staff and banks do, in whatever order, the books prove, the reports tie and each bill adds up."""

import random
from datetime import timedelta
from decimal import Decimal as D

import pytest

from accounts.models import Account
from billing.debits.files import download
from billing.models import Adjustment, Bill, BudgetPlan, DebitFile, Mandate, Payment
from core.business_date import today
from metering.models import Installation, Reading
from tests.support.bank import load, returned
from tests.support.desk import BANK, MANDATE


@pytest.fixture
def without_collections():
    """Here late charges, notices and statements take part."""


class History:
    def __init__(self, desk, rep, seed):
        self.desk, self.rep, self.chance, self.done = desk, desk.of(rep), random.Random(seed), set()

    def any(self, rows):
        found = list(rows.order_by("id"))
        return self.chance.choice(found[-6:]) if found else None

    def attempt(self, action, subject, by=None, **fields):
        if subject is not None:
            status = (by or self.desk).send(action, subject or None, **fields).status_code
            assert status in (200, 422), action
            self.done |= {action} if status == 200 else set()

    def step(self):
        chance, account = self.chance, self.any(Account.objects)
        amount, lately = str(D(chance.randrange(1, 25_000)) / 100), str(today() - timedelta(days=chance.randrange(40)))
        payment, meter, why = self.any(Payment.objects), self.any(Installation.objects), {"reason": "A reason"}
        owing = str(max(self.desk.standing(account.number).payable, D(1)))
        taken = self.any(Reading.objects.filter(status="accepted"))
        attempts = [
            *[("take_payment", account, {"amount": owing, "method": "cheque", "received_date": lately})] * 4,
            ("take_payment", account, {"amount": amount, "method": "cash"}),
            ("take_unknown_payment", False, {"amount": amount, "method": "cheque", "payer": "X"}),
            ("move_payment", payment, {"account": account.number, **why}),
            ("dishonour_payment", payment, {"our_fault": chance.random() < 0.3, **why}),
            ("cancel_payment", payment, why),
            (
                "adjust_balance",
                account,
                {"kind": chance.choice(["credit", "charge"]), "code": "gas_adjustment", "amount": amount, **why},
            ),
            ("refund_credit", account, {"amount": "5", "reference": "1", **why}),
            ("write_off", account, {"amount": "50", **why}),
            *[("join_budget_plan", account, {})] * 3,
            ("make_agreement", account, {"frequency": "weekly"}),
            ("leave_budget_plan", self.any(BudgetPlan.objects), {}),
            ("set_up_debit", account, MANDATE),
            ("cancel_debit", self.any(Mandate.objects.filter(end_date=None)) if chance.random() < 0.3 else None, why),
            ("void_debit_file", self.any(DebitFile.objects), why),
            ("extend_due_date", self.any(Bill.objects), {"new_date": str(today() + timedelta(days=9)), **why}),
            ("correct_reading", taken, {"reading": str(int(taken.value) + chance.randrange(-90, 90)), **why}),
            ("correct_factors", meter, {"multiplier": chance.choice(["0.5", "1", "1.5"]), **why}),
            ("correct_crossed_meters", meter, {"other_meter": chance.choice(["M1", "M2"]), **why}),
            ("record_exemption", account, {"gst": True, "certificate": "C", "start_date": lately, **why}),
        ]
        action, subject, fields = chance.choice(attempts)
        self.attempt(action, subject, **fields)
        self.attempt("approve_adjustment", self.any(Adjustment.objects.filter(state="waiting")), self.rep)

    def days_pass(self):
        day = today() + timedelta(days=self.chance.randrange(5, 20))
        self.desk.on(str(day))
        cycle = day.replace(day=15)
        for meter, per_day in (("M1", 10), ("M2", 4)):
            if (
                day > cycle
                and self.chance.random() < 0.6
                and not Reading.objects.filter(meter__number=meter, date=cycle)
            ):
                self.desk.utility.read({str(cycle): 6100 + per_day * (cycle - cycle.replace(2013, 7)).days}, meter)
        self.desk.night(str(day))
        self.attempt("make_debit_file", False)
        if self.chance.random() < 0.2 and (file := self.any(DebitFile.objects.filter(void_reason=""))):
            load(returned(download(file), self.chance.choice(["900", "901", "905"]), julian=f"0{day:%y%j}"), "returns")


@pytest.mark.parametrize("seed", [0, pytest.param(1, marks=pytest.mark.slow)])
def test_the_books_prove_after_any_history(desk, rep, seed):
    rep.role = "admin"
    rep.save()
    desk.utility.open_steady(dials=6)
    leaving = desk.utility.open_steady(account="1002", meter="M2", dials=6, per_day=4, service_address="2 rue Exemple")
    desk.do("set_bank_settings", **BANK)
    history = History(desk, rep, seed)
    for turn in range(30):
        history.days_pass()
        for _ in range(4):
            history.step()
        if turn == 22:
            history.attempt(
                "move_out", leaving.contracts.get(), end_date=str(today() - timedelta(days=20)), in_writing=True
            )
        if turn % 5 == 0:
            assert desk.utility.faults() == {}
    assert len(history.done) >= 12
    for bill in Bill.objects.all():
        shown = {name: D(value) for name, value in bill.snapshot["statement"].items() if isinstance(value, str)}
        cancelled = bill.replaces.total if bill.replaces else 0
        assert (
            shown["previous_balance"] - shown["payments"] + shown["adjustments"] - cancelled == shown["balance_forward"]
        )
        assert shown["balance_forward"] + bill.total - shown.get("put_off", 0) == bill.amount_due
