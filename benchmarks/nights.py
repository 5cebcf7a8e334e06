"""The timed nights of `benchmarks.close`."""

import time
from datetime import timedelta
from statistics import median

from django.db import transaction

from benchmarks import yardsticks
from benchmarks.machine import fill_the_cache, watch_stolen_time
from benchmarks.population import LAST_CYCLE, cycle
from benchmarks.scratch import cpu_seconds_of_children, peak_mb_of_children, tell
from benchmarks.staff import staff_at_work
from benchmarks.workers import running_worker
from billing.models import BillingCycle
from collection.models import Watch
from core.bulk import execute, fetch
from core.business_date import today
from jobs.close.close_days import close_days
from jobs.close.lifecycle import begin_close
from jobs.queries import closes_with_totals
from jobs.tasks import queue_chunks
from jobs.verify import verify_books

_A_WEEK = timedelta(days=7)
_SECONDS_OF_STAFF = 60


def measure(accounts: int, *, verify: bool) -> dict[str, object]:
    with running_worker() as worker:
        figures = _billing_night(accounts, worker) | {"worker_peak_mb": peak_mb_of_children(worker)} | _quiet_night()
        if verify:
            tell("Verifying")
            assert not any(finding.failures for finding in verify_books()), "the books are not sound"
        fill_the_cache()
        tell("Timing staff pages")
        with staff_at_work(accounts) as work_for:
            figures["staff_p95_ms"] = work_for(_SECONDS_OF_STAFF, lambda: True)
            # As though everybody had paid, so that the next close goes straight to its bills.
            Watch.objects.update(next_date=None)
            close = begin_close(cycle(-1) + _A_WEEK, replay=True)
            assert close
            queue_chunks(close)
            figures["staff_p95_ms_during_a_close"] = work_for(
                _SECONDS_OF_STAFF, close.chunks.filter(finished_at=None).exists
            )
    return figures


def _billing_night(accounts: int, worker: int) -> dict[str, object]:
    copies = _copy_speeds()
    execute("CHECKPOINT")
    fill_the_cache()
    tell("Timing the close")
    cpu_before = cpu_seconds_of_children(worker)
    started, stolen_percent = time.perf_counter(), watch_stolen_time()
    closes = close_days(through=LAST_CYCLE + _A_WEEK, today=today())
    seconds, stolen = time.perf_counter() - started, stolen_percent()
    cpu_seconds = cpu_seconds_of_children(worker) - cpu_before
    timed = closes_with_totals().get(pk=closes[0].pk)
    assert timed.bills - timed.corrected == accounts, "not every account was billed"
    assert not timed.chunks.filter(queued_at=None).exists(), "the workers did not do the work"
    tell("Timing the yardsticks")
    execute("CHECKPOINT")
    close = accounts / seconds
    copy = median(copies + _copy_speeds())
    orm = yardsticks.bills_a_second(yardsticks.by_orm, 1000)
    return {
        "accounts": accounts,
        "estimated": timed.estimated,
        "corrected_bills_not_counted": timed.corrected,
        "seconds": round(seconds, 1),
        "stolen_percent": stolen,
        # Pricing a bill is the same work at any size, so this shows how fast the host was meanwhile.
        "worker_cpu_ms_a_bill": round(1000 * cpu_seconds / accounts, 3),
        "close_bills_a_second": round(close),
        "copy_bills_a_second": round(copy),
        "orm_bills_a_second": round(orm),
        "times_orm": round(close / orm, 1),
        "percent_of_copy": round(100 * close / copy, 1),
    }


def _copy_speeds() -> list[float]:
    return [yardsticks.bills_a_second(yardsticks.by_copy, 20_000) for _ in range(3)]


def _quiet_night() -> dict[str, object]:
    def rows_read() -> int:
        return int(fetch("SELECT sum(pg_stat_get_xact_tuples_returned(oid)) FROM pg_class WHERE oid >= 16384")[0][0])

    # What autovacuum does in the day between two closes, for the tables that a close rewrites.
    execute(f"VACUUM ANALYZE {BillingCycle._meta.db_table}, {Watch._meta.db_table}")
    with transaction.atomic():
        before, started = rows_read(), time.perf_counter()
        close = begin_close(LAST_CYCLE + _A_WEEK + timedelta(days=1), replay=True)
        seconds, rows = time.perf_counter() - started, rows_read() - before
    assert close
    assert close.finished_at
    return {"quiet_night_ms": round(1000 * seconds), "quiet_night_rows_read": rows}
