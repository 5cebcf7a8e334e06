"""Times the scheduling of a congested gas day: the rule alone, and a run from stored nominations to stored rows."""

import json
import random
import time
from datetime import date
from decimal import Decimal
from typing import Any

from benchmarks.scratch import scratch_installation, tell

_SIZES, _SHIPPERS, _DAY = (500, 5000), 100, date(2026, 9, 1)


def main() -> None:
    with scratch_installation():
        from django.db import transaction

        from benchmarks.machine import watch_stolen_time

        stolen_percent, figures = watch_stolen_time(), {}
        for size in _SIZES:
            tell(f"{size} nominations")
            with transaction.atomic():
                figures[size] = _time(_populate(size))
                transaction.set_rollback(True)
        small, large = (figures[size]["whole_run_seconds"] / size for size in _SIZES)
        summary = {"cost_a_nomination_against_first": round(large / small, 2), "stolen_percent": stolen_percent()}
        print(json.dumps({**figures, **summary}, indent=2))


def _populate(size: int) -> Any:
    """Each firm agreement also diverts. Points, the main line and the border all lack room."""
    from django.utils import timezone

    from accounts.models import Company, Customer
    from core.bulk import execute
    from pipelines.models import Capacity, GasNomination, PostedValue, ServiceAgreement, Shipper
    from pipelines.operate import switch_on
    from pipelines.prequalify import prequalify

    chance, now, year = random.Random(size), timezone.now(), {"start_date": _DAY, "end_date": date(2031, 9, 1)}
    pipeline = switch_on("alliance", Company(name="Made up"), {}, gst_percent=Decimal(5), qst_percent=Decimal(0))
    pipeline.scheduled_from, points = _DAY, list(pipeline.points.filter(for_liquids=False))
    pipeline.save()
    shippers = [
        prequalify(Shipper(pipeline=pipeline, bill_from=_DAY), Customer(name=f"{n}"), billing_address="-", on=_DAY)
        for n in range(_SHIPPERS)
    ]
    signed = {"state": "signed", "initial_years": 5, "requested_at": now, **year}
    agreements = ServiceAgreement.objects.bulk_create(
        ServiceAgreement(
            shipper=chance.choice(shippers), number=str(n), service=("FRS", "FFPS", "ITRS")[n % 3], **signed
        )
        for n in range(size * 3 // 5)
    )
    capacities = Capacity.objects.bulk_create(
        Capacity(agreement=each, point=chance.choice(points), quantity=100, **year) for each in agreements
    )
    nominations = []
    for held in capacities:
        own = {"agreement": held.agreement, "shipper": held.agreement.shipper, "kind": "transport", "received_at": now}
        if held.agreement.service == "ITRS":
            toll = Decimal(chance.randint(500, 1500)) / 100
            nominations.append(
                GasNomination(point=held.point, quantity=chance.randint(1, 4000), toll=toll, **own, **year)
            )
            continue
        elsewhere = chance.choice([each for each in points if each != held.point])
        for point, most in ((held.point, 5000), (elsewhere, 2000)):
            ranked = {"quantity": chance.randint(1, most), "rank": chance.randint(1, 3)}
            nominations.append(GasNomination(point=point, **ranked, **own, **year))
    GasNomination.objects.bulk_create(nominations)
    posted = [
        *(("point_factor", each.code, 40) for each in points),
        *(("capacity_gj", each.code, size * chance.randint(15, 35)) for each in points),
        *(("capacity_gj", place, size * share) for place, share in (("BORDER", 350), ("ALL RECEIPTS", 1100))),
        *(("fuel_percent", service, 1) for service in ("FRS", "FFPS", "ITRS")),
        ("us_fuel_percent", "", 3),
    ]
    PostedValue.objects.bulk_create(
        PostedValue(pipeline=pipeline, name=n, scope=s, date=_DAY, value=v) for n, s, v in posted
    )
    execute("ANALYZE")
    return pipeline


def _time(pipeline: Any) -> dict[str, float]:
    from unittest.mock import patch

    from pipelines.gas_days.day import GasDay
    from pipelines.gas_days.schedule import run_schedule
    from tariffs.pipelines import scheduling
    from tariffs.pipelines.gas_day import start_of

    with patch.object(scheduling, "schedule", wraps=scheduling.schedule) as watched:
        started = time.perf_counter()
        made = run_schedule(GasDay(pipeline, _DAY), "timely", at=start_of(_DAY), by_id=None)
        whole = time.perf_counter() - started
    started = time.perf_counter()
    served = scheduling.schedule(*watched.call_args.args)
    return {
        "rule_seconds": round(time.perf_counter() - started, 3),
        "whole_run_seconds": round(whole, 3),
        "scheduled": made.quantities.count(),
        "cut": sum(any(portion.cut_at for portion in each) for each in served.values()),
    }


if __name__ == "__main__":
    main()
