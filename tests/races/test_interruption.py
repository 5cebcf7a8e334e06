from decimal import Decimal as D

import pytest
from django.db import transaction

from collection.interrupt import carry_out
from collection.nightly import review_accounts
from core.business_date import today
from metering.models import FieldOrder, Shutoff
from tests.support.races import meet_after, together, without

pytestmark = pytest.mark.django_db(transaction=True)


@pytest.mark.parametrize("locked", [True, False])
def test_two_workers_make_one_fee_and_one_notice_and_the_loser_ends_cleanly(desk, sitting, monkeypatch, locked):
    desk.on("2013-10-04")
    meet_after(monkeypatch, "collection.nightly.load_cases", patience=0.5 if locked else 3)
    without(monkeypatch, *(() if locked else ["collection.nightly.lock_accounts"]))
    account = sitting.account
    outcomes = together(
        *(transaction.atomic(lambda: review_accounts([account.pk], on=today(), live=True)) for _ in range(2))
    )
    assert (account.notices.count(), account.late_charges.count()) == (1, 2)
    assert any(isinstance(each, Exception) for each in outcomes) is not locked


def test_a_payment_and_the_cut_at_the_same_moment_never_both_miss_the_other(desk, sitting, point):
    desk.close_to("2013-10-26")
    account, meter = sitting.account, point.installations.get()
    for notice in account.notices.all():
        desk.do("record_proof", notice, status="delivered", proof_date=str(notice.date), proof="RN1")
    order = desk.do("dispatch_interruption", desk.do("approve_interruption", account))
    together(
        lambda: desk.utility.pay("2013-10-26", "400"),
        lambda: carry_out(order, [(meter, D(7140))], on=today(), by_id=desk.admin.pk),
    )
    orders = list(FieldOrder.objects.order_by("id").values_list("kind", "state"))
    cut_then_paid = [("interrupt", "completed"), ("turn_on", "open")]
    assert orders == (cut_then_paid if Shutoff.objects.exists() else [("interrupt", "cancelled")])
