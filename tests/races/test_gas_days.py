import threading

import pytest
from django.db import transaction

from jobs.tasks import run_gas_days
from pipelines.gas_days import advance
from pipelines.wake import begin_change
from tests.support.races import together
from tests.support.shippers import Shipping, run_at, start_gas_days

pytestmark = pytest.mark.django_db(transaction=True)


def test_a_change_to_a_shipper_waits_for_its_days_to_be_reworked(desk, monkeypatch):
    desk.at("2026-08-31 10:00")
    producer = Shipping(desk, start_gas_days(desk))
    firm = producer.firm()
    run_at(desk, "2026-09-03 12:05")
    desk.do("amend_agreement", firm, first_day="2026-09-01", quantity=110, in_writing=True)
    reopen, outcomes = advance.reopen_for_changed_terms, []
    change = transaction.atomic(lambda: begin_change(producer.shipper))
    clerk = threading.Thread(target=lambda: outcomes.extend(together(change)))

    def reopen_then_let_the_clerk_in(pipeline):
        has_changed = reopen(pipeline)
        clerk.start()
        clerk.join(0.3)
        return has_changed

    monkeypatch.setattr(advance, "reopen_for_changed_terms", reopen_then_let_the_clerk_in)
    run_gas_days()
    clerk.join()
    assert (outcomes, producer.pool("2026-09-01").tolerance) == ([None], 220)
