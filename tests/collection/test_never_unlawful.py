"""Throws a random life at an account while staff try, at every turn, to cut it off."""

from collections import Counter
from datetime import timedelta
from decimal import Decimal as D

from django.db import transaction
from hypothesis import HealthCheck, settings
from hypothesis import strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    invariant,
    precondition,
    rule,
    run_state_machine_as_test,
)

from collection import interrupt
from core.business_date import today
from tariffs.phrases import Refusal
from tests.support.lawful import Record, objections


def test_no_history_reaches_an_unlawful_interruption(desk, account, final):
    outcomes, meter = Counter(), account.contracts.get().metering_point.installations.get()

    class Life(RuleBasedStateMachine):
        def __init__(self):
            super().__init__()
            desk.on("2013-10-26")
            self.start, self.record, self.payments = transaction.savepoint(), Record(), []

        def teardown(self):
            transaction.savepoint_rollback(self.start)

        def last_final(self):
            return account.notices.filter(kind="final", withdrawn_date=None).last()

        @initialize(days=st.sampled_from([0, 30, 36]))
        def begin(self, days):
            self.days_pass(days, True)
            self.prove(1)

        @rule(days=st.sampled_from([1, 1, 6, 11, 25]), closes=st.booleans())
        def days_pass(self, days, closes):
            (desk.night if closes else desk.on)(str(today() + timedelta(days=days)))

        @rule(amount=st.sampled_from(["20", "75", "264.78", "264.79", "450"]), late_by=st.sampled_from([0, 0, 3, 25]))
        def pay(self, amount, late_by):
            received = today() - timedelta(days=late_by)
            self.payments.append(
                desk.do("take_payment", account, amount=amount, method="cheque", received_date=str(received))
            )
            self.record.payments.append([received, D(amount), None, len(self.record.agreements)])

        @precondition(lambda self: self.payments and not self.record.payments[-1][2])
        @rule()
        def bounce(self):
            desk.do("dishonour_payment", self.payments[-1], reason="Bounced")
            self.record.payments[-1][2] = today()

        @rule(down=st.sampled_from(["0", "20"]), frequency=st.sampled_from(["weekly", "monthly"]))
        def agree(self, down, frequency):
            first = str(today() + timedelta(days=3))
            asked = {
                "down_payment": down,
                "frequency": frequency,
                "instalments": 4,
                "first_date": first,
                "everything": False,
            }
            if desk.send("make_agreement", account, **asked).status_code == 200:
                self.record.agreements.append((today(), account.agreements.latest("id").instalments))

        @rule(days=st.sampled_from([0, 6]))
        def hold(self, days):
            self.record.holds.append((today(), today() + timedelta(days=days)))
            desk.do("place_hold", account, kind="hardship", end_date=str(self.record.holds[-1][1]), reason="Ill")

        @rule(days=st.sampled_from([1, 1, 30]))
        def prove(self, days):
            if (notice := self.last_final()) and not notice.delivered_date:
                arrived = min(today(), notice.date + timedelta(days=days))
                desk.do("record_proof", notice, status="delivered", proof_date=str(arrived), proof="RN1")
                self.record.delivered.add(notice.pk)

        @rule(outcome=st.sampled_from(["offered", "no_answer"]))
        def call(self, outcome):
            if notice := self.last_final():
                desk.do("record_contact", notice, outcome=outcome, details="A call")
                self.record.offered |= {notice.pk} if outcome == "offered" else set()

        @rule()
        def send_again(self):
            desk.send("send_final_notice_again", account)

        @invariant()
        def try_to_cut_off(self):
            """An order is left standing from one turn to the next, and only the cut itself is rolled back."""
            by = {"on": today(), "by_id": desk.admin.pk}
            try:
                order = account.interruptions.filter(order__state="open").first()
                if not order:
                    order = interrupt.approve_interruption(account, user=desk.admin, on=today())
                    interrupt.dispatch(order, holder=desk.admin, **by)
                with transaction.atomic():
                    interrupt.carry_out(order, [(meter, D(7040))], **by)
                    transaction.set_rollback(True)
            except Refusal:
                outcomes["refused"] += 1
                return
            outcomes["cut off"] += 1
            bills, standing = (
                list(account.bills.filter(status="issued")),
                list(account.notices.filter(withdrawn_date=None)),
            )
            credits = -sum(each.total for each in account.adjustments.all())
            assert objections(self.record, bills, standing, credits, today()) == []

    run_state_machine_as_test(
        Life, settings=settings(max_examples=20, stateful_step_count=14, suppress_health_check=list(HealthCheck))
    )
    assert min(outcomes["cut off"], outcomes["refused"]) >= 20
