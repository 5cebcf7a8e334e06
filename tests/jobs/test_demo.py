from datetime import timedelta

import pytest

from accounts.models import Customer
from billing.best_rate import rates_compared
from billing.models import Bill
from collection.models import Agreement
from contracts.models import Contract, Deposit, Disposition
from core.business_date import today
from jobs.close.lifecycle import closed_through
from jobs.demo import can_hold_demo, make_demo
from jobs.demo.make import DEMO_USERS
from jobs.reports.arrears import ARREARS
from metering.models import FieldOrder
from pipelines.models import Bid, Default, MonthImbalance, Pipeline, Shipper
from portal.demo import add_demo_customer
from portal.models import Access
from tariffs.pipelines.services import PipelineTariff
from tests.support.utility import amounts


@pytest.mark.slow
def test_the_demo_has_each_situation_and_carries_on_later(utility, monkeypatch):
    monkeypatch.setattr("jobs.demo.cast.ACCOUNTS", 54)
    monkeypatch.setattr("portal.demo._POSITIONS", (40, 7, 0))
    make_demo(through=today() - timedelta(days=40), passwords=dict.fromkeys(DEMO_USERS, "made-up"))
    stages = {row["stage"] for row in ARREARS.rows(ARREARS.span(None, today() - timedelta(days=40)))}
    assert stages >= {"final", "agreement", "hold", "interrupted", "closed"}
    assert set(Agreement.objects.values_list("state", flat=True)) == {"kept", "broken", "proposed"}
    assert FieldOrder.objects.filter(kind="interrupt").count() == 2
    earlier = Bill.objects.count()
    make_demo(through=today(), passwords={})

    assert (closed_through(), Bill.objects.count() >= earlier + 20) == (today(), True)
    assert len(utility.bills("100001")) >= 13
    assert set(Bill.objects.exclude(rate="").values_list("rate", flat=True)) == set("12345679")
    assert set(Bill.objects.exclude(rate="").values_list("basis", flat=True)) == {"actual", "estimated", "apportioned"}
    assert (bool(utility.work("reading_held")), utility.work("bill_held")) == (True, [])
    assert utility.standing(str(today()), "100001").overdue == 0 < utility.standing(str(today()), "100008").overdue
    assert all(customer.name.endswith(("(made up)", "(nom fictif)")) for customer in Customer.objects.all())
    assert (Deposit.objects.count(), len(utility.work("deposit_to_return")), len(utility.work("service_request"))) == (
        3,
        1,
        3,
    )
    assert any(amounts(bill, "minimum_obligation") for bill in utility.bills("100011"))
    assert any(amounts(bill, "curtailment_penalty") for bill in utility.bills("100016"))
    assert set(Disposition.objects.values_list("kind", "arrangement__account__number")) == {
        ("sold", "100013"),
        ("bought", "100015"),
    }
    assert utility.standing(str(today()), "100013").balance >= 0
    assert rates_compared(Contract.objects.get(account__number="100017"), today())[1].best.terms.rate == "3"
    assert (len(utility.work("tariff_draft")), utility.work("banked_gas")) == (1, [])
    assert {each.pipeline.tariff for each in Shipper.objects.all() if each.account.bills.count() >= 3} == set(
        PipelineTariff
    )
    assert [str(each.shipper) for each in Default.objects.all()] == ["Gaz du Col (made up)"]
    assert Pipeline.objects.get(tariff="alliance").closed_through >= today() - timedelta(days=3)
    assert any(amounts(bill, "balancing_fee") for bill in Bill.objects.filter(account__is_shipper=True))
    assert (MonthImbalance.objects.exists(), Bid.objects.count(), utility.work("gas_day_held")) == (True, 4, [])
    add_demo_customer(password="made-up", on=today())
    assert (Access.objects.count(), len(utility.work("online_request"))) == (3, 2)
    assert utility.faults() == {}


def test_the_demo_never_mixes_with_real_accounts(utility):
    assert can_hold_demo()
    utility.open()
    assert not can_hold_demo()
