import threading
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime

import pytest
import time_machine
from django.db import connection
from django.test.utils import CaptureQueriesContext

from billing.models import Bill
from core.business_date import today, tonight
from jobs.close.close_days import close_days
from jobs.close.lifecycle import advance, begin_close, begin_scheduled_close, closed_through
from jobs.close.run_chunk import run_chunk
from jobs.models import Chunk, Close
from jobs.queries import close_notes, closes_with_totals
from metering.models import Installation
from tariffs.phrases import Refusal
from tests.support.utility import day


def at(moment):
    return time_machine.travel(datetime.fromisoformat(moment).replace(tzinfo=UTC))


def test_closing_again_issues_nothing(utility):
    utility.open()
    utility.close("2013-08-20")
    assert (utility.close("2013-08-20"), utility.close("2013-08-01"), Bill.objects.count()) == ([], [], 1)


def test_a_redelivered_chunk_ends_cleanly(utility):
    utility.open()
    utility.close("2013-08-31")
    assert (run_chunk(Chunk.objects.get().pk), Bill.objects.count()) == (None, 1)


def test_an_empty_installation_records_no_close(utility):
    assert (close_days(through=today(), today=today()), closed_through()) == ([], None)


def test_the_future_cannot_be_closed(utility):
    with pytest.raises(Refusal, match="in the future"):
        close_days(through=day("2013-09-02"), today=day("2013-09-01"))


def test_a_live_close_that_catches_up_dates_its_bills_today(utility):
    utility.open()
    with at("2013-10-02 20:00"):
        (close,) = close_days(through=today(), today=today())
    assert (close.replay, close.first_date) == (False, day("2013-07-15"))
    assert [(str(bill.bill_date), str(bill.due_date)) for bill in utility.bills()] == [("2013-10-02", "2013-10-17")] * 2


def test_a_live_close_resumed_days_later_does_not_backdate(utility):
    utility.open()
    begin_close(day("2013-08-20"), replay=False)
    with at("2013-08-23 20:00"):
        close_days(through=today(), today=today())
    assert [bill.bill_date for bill in utility.bills()] == [day("2013-08-23")]


@pytest.mark.parametrize(
    ("utc", "night"),
    [
        ("2013-08-21 03:30", "2013-08-20"),
        ("2013-08-21 04:30", "2013-08-20"),
        ("2013-11-03 05:30", "2013-11-02"),
        ("2013-11-03 06:30", "2013-11-02"),
        ("2014-03-09 07:30", "2014-03-08"),
        ("2014-03-10 01:00", "2014-03-09"),
    ],
)
def test_the_hour_of_the_night_does_not_move_the_day(utc, night):
    with at(utc):
        assert tonight() == day(night)


@pytest.mark.parametrize(("night", "starts"), [("2013-09-02", True), ("2013-09-03", False)])
def test_a_scheduled_close_over_31_days_behind_waits(utility, night, starts):
    utility.open()
    utility.close("2013-08-01")
    assert bool(begin_scheduled_close(day(night))) is starts
    assert bool(utility.work("close_behind")) is not starts


def test_a_bad_account_is_one_work_item_and_the_rest_are_billed(without_collections, utility):
    utility.open_many(3, start_date="2012-07-15")
    utility.open(start_date="2012-06-15")
    closes = utility.close("2012-08-31")

    (item,) = utility.work("bill_held")
    assert "No tariff is in force on 2012-06-15" in str(item)
    assert (item.account.number, Bill.objects.count(), list(closes[-1].exceptions.all())) == ("1001", 3, [item])
    assert utility.faults() == {}


def test_an_unforeseen_fault_is_confined_to_its_account_and_clears_once_fixed(utility):
    utility.open_many(6)
    utility.open(dials="10", multiplier="10000")
    utility.read({"2013-08-15": 9_000_000_000})
    utility.close("2013-08-20")
    assert (Bill.objects.count(), [item.account.number for item in utility.work("bill_held")]) == (6, ["1001"])

    Installation.objects.update(multiplier=1)
    utility.close("2013-08-22")
    assert (utility.bills()[0].bill_date, utility.work("bill_held")) == (day("2013-08-21"), [])


def test_a_rate_9_winter_bill_waits_for_the_volume_of_its_credit(utility):
    utility.open(rate="9", subscribed_m3="30000", start_date="2013-10-15")
    utility.close("2013-12-31")
    assert len(utility.bills()) == 1
    assert "annual contracted volume" in str(utility.work("bill_held")[0])


def test_the_run_says_what_it_did_without(utility):
    utility.open(start_date="2013-12-15")
    utility.close("2014-01-20")
    notes = close_notes(vars(closes_with_totals().get()))
    assert ["heating value" in notes[0], "seasonal normals" in notes[1]] == [True, True]


def test_the_queries_of_a_chunk_do_not_grow_with_its_size(without_collections, utility):
    def prepare(count, first, cycle_day):
        """Two months of estimates from the fallback, then half are read low and corrected."""
        utility.open_many(count, first=first, start_date=f"2013-12-{cycle_day}", cycle_day=cycle_day)
        lows = (
            {"meter": f"A{n:03}", "date": f"2014-02-{cycle_day}", "reading": 1001}
            for n in range(first, first + count, 2)
        )
        utility.load("readings", *lows)

    def count_chunk(on):
        close = begin_close(day(on), replay=True)
        with CaptureQueriesContext(connection) as captured:
            size = run_chunk(close.chunks.get().pk).size
        advance(close.pk)
        return size, len(captured)

    prepare(4, 1, "03")
    prepare(120, 101, "10")
    utility.close("2014-02-05")
    (small, few), (large, many) = count_chunk("2014-02-06"), count_chunk("2014-02-13")

    assert (small, large, Bill.objects.filter(status="replaced").count()) == (4, 120, 62)
    assert few == many


@pytest.mark.django_db(transaction=True)
def test_two_closes_at_once_bill_each_account_once(utility, settings):
    settings.GASBOOK_CHUNK_SIZE = 3
    utility.open_many(30)
    together = threading.Barrier(2)

    def close(_):
        together.wait()
        try:
            utility.close("2013-10-31")
        finally:
            connection.close()

    with ThreadPoolExecutor(2) as pool:
        list(pool.map(close, range(2)))

    assert Bill.objects.count() == len(set(Bill.objects.values_list("number"))) == 90
    assert not Close.objects.filter(finished_at=None).exists()
    assert (utility.work("bill_held"), utility.faults()) == ([], {})
