"""Times a close through two Celery workers, from stored readings to committed bills, beside the yardsticks."""

import argparse
import json
import os
import sys
import tempfile
import time
from datetime import timedelta
from pathlib import Path

import django

from config.launcher import installation


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--accounts", type=int, default=40_000)
    parser.add_argument("--months-billed", type=int, default=1, choices=range(13), help="before the timed close")
    options = parser.parse_args()
    # Always on servers of its own, so that it can never fill a real database.
    for name in ("DATABASE_URL", "REDIS_URL"):
        os.environ.pop(name, None)
    os.environ["DJANGO_SETTINGS_MODULE"] = "config.settings"
    with tempfile.TemporaryDirectory(prefix="gasbook-benchmark-") as home, installation(Path(home)):
        django.setup()
        print(json.dumps(_measure(Path(home), options.accounts, options.months_billed), indent=2))


def _measure(home: Path, accounts: int, months_billed: int) -> dict[str, float]:
    from benchmarks import yardsticks
    from benchmarks.population import LAST_CYCLE, populate
    from config import processes
    from config.schema import migrate_if_needed
    from core.bulk import execute
    from core.business_date import today
    from jobs.close.close_days import close_days
    from jobs.queries import closes_with_totals
    from jobs.tasks import workers_are_up
    from jobs.verify import verify_books

    migrate_if_needed()
    print("Loading…", file=sys.stderr)
    populate(home, accounts=accounts, months_billed=months_billed)
    with processes.children(processes.worker_arguments(yardsticks.PROCESSES)) as (worker,):
        while not workers_are_up():
            assert worker.poll() is None, "the worker did not start"
        print("Billing the months before…", file=sys.stderr)
        close_days(through=LAST_CYCLE, today=today())
        # As a month of routine upkeep would have left the database.
        execute("VACUUM ANALYZE")
        execute("CHECKPOINT")
        print("Timing…", file=sys.stderr)
        started = time.perf_counter()
        closes = close_days(through=LAST_CYCLE + timedelta(days=7), today=today())
        seconds = time.perf_counter() - started
    timed = closes_with_totals().get(pk=closes[0].pk)
    assert timed.bills - timed.corrected == accounts, "not every account was billed"
    assert not timed.chunks.filter(queued_at=None).exists(), "the workers did not do the work"
    assert not any(finding.failures for finding in verify_books()), "the books are not sound"
    execute("VACUUM ANALYZE")
    execute("CHECKPOINT")
    close = accounts / seconds
    copy = yardsticks.bills_a_second(yardsticks.by_copy, 20_000)
    orm = yardsticks.bills_a_second(yardsticks.by_orm, 1000)
    return {
        "accounts": accounts,
        "estimated": timed.estimated,
        "corrected_bills_not_counted": timed.corrected,
        "seconds": round(seconds, 1),
        "close_bills_a_second": round(close),
        "copy_bills_a_second": round(copy),
        "orm_bills_a_second": round(orm),
        "times_orm": round(close / orm, 1),
        "percent_of_copy": round(100 * close / copy, 1),
    }


if __name__ == "__main__":
    main()
