"""Times the print batches of 2,000 bills, each with a year on its chart, through two Celery workers."""

import json
import time

from benchmarks.scratch import peak_mb_of_children, scratch_installation, tell

_BILLS = 2000


def main() -> None:
    with scratch_installation() as home:
        from benchmarks.machine import watch_stolen_time
        from benchmarks.population import populate
        from benchmarks.workers import running_worker
        from billing.models import Bill
        from core.business_date import today
        from core.models import Delivery, DeliveryState, PrintBatch
        from core.printing import make_print_batch, waiting_for_paper
        from core.tasks import draw_print_batch

        tell("Building the books")
        populate(home, accounts=_BILLS, months_billed=12)
        Delivery.objects.bulk_create(
            Delivery(bill=bill, account_id=bill.account_id, send_date=today(), state=DeliveryState.TO_PRINT)
            for bill in Bill.objects.order_by("account_id", "-sequence").distinct("account_id")
        )
        with running_worker() as worker:
            tell("Timing")
            started, stolen_percent, peak = time.perf_counter(), watch_stolen_time(), 0
            while waiting_for_paper(today()).exists():
                draw_print_batch.delay(make_print_batch(on=today(), by_id=None).pk)
            while PrintBatch.objects.filter(pdf=None).exists():
                peak = max(peak, peak_mb_of_children(worker))
                time.sleep(0.2)
            speed = _BILLS / (time.perf_counter() - started)
            print(
                json.dumps({"bills_a_second": round(speed), "worker_peak_mb": peak, "stolen_percent": stolen_percent()})
            )


if __name__ == "__main__":
    main()
