"""A decision on a reading, which must not pull the ground from under a bill."""

from datetime import date
from decimal import Decimal

from django.db import transaction
from django.db.models import Q

from accounts.post import lock_accounts
from billing.models import Bill, BillStatus
from contracts.models import Contract, Origin
from metering.models import Installation, MeteringPoint, Reading, ReadingSource, ReadingStatus
from metering.review_reading import accept_reading, installation_of, reject_reading
from tariffs.phrases import Phrase, Refusal


@transaction.atomic
def decide_reading(reading: Reading, *, decision: str, reason: str, by_id: int | None = None) -> None:
    """The decision is `accept`, `rollover` or `reject`."""
    if decision == "reject":
        _withdraw(reading, reason, by_id)
    else:
        accept_reading(reading, reason=reason, rolled_over=decision == "rollover", by_id=by_id)


def _withdraw(reading: Reading, reason: str, by_id: int | None) -> None:
    installation = installation_of(reading)
    contracts = Contract.objects.filter(metering_point_id=installation.metering_point_id)
    lock_accounts(list(contracts.values_list("account_id", flat=True)))
    reading.refresh_from_db()
    if reading.status == ReadingStatus.ACCEPTED:
        if contracts.filter(start_date=reading.date, origin=Origin.LOADED).exists():
            raise Refusal(Phrase("Service started on this reading, so it must stay."))
        used = {"installation": installation.pk, "end": {"date": reading.date.isoformat(), "estimated": False}}
        bills = Bill.objects.filter(contract__in=contracts, status=BillStatus.ISSUED)
        opening = {"installation": installation.pk, "start": used["end"]}
        if bill := bills.filter(
            Q(snapshot__gas__meters__contains=[used]) | Q(snapshot__gas__meters__contains=[opening])
        ).first():
            raise Refusal(
                Phrase("Bill {bill} was issued on this reading, so correct the reading instead.", bill=bill.number),
                article="6.1.3",
            )
    reject_reading(reading, reason=reason, by_id=by_id)


def release_move_reading(
    point: MeteringPoint, day: date, *, reason: str, by_id: int | None
) -> list[tuple[Installation, Decimal]]:
    """Rejects the readings of a move that is being redated, and returns them. Its bills are restated anyway."""
    released = []
    for installation in point.meters_in_place():
        if reading := installation.meter.readings.filter(date=day, status=ReadingStatus.ACCEPTED).first():
            reject_reading(reading, reason=reason, by_id=by_id)
            released.append((installation, reading.value))
    return released


def drop_undone_reading(point: MeteringPoint, day: date, *, reason: str, by_id: int | None) -> None:
    """What a customer read out for a move that never was may be another house's. It stays if anything else needs it."""
    other_move = point.contracts.real().filter(Q(start_date=day) | Q(end_date=day))
    billed = Bill.objects.filter(
        contract__metering_point=point, status=BillStatus.ISSUED, period_end=day, is_final=False
    )
    if not other_move.exists() and not billed.exists():
        for installation in (each for each in point.meters_in_place() if each.start_date != day):
            given = installation.meter.readings.filter(date=day, source=ReadingSource.CUSTOMER)
            for reading in given.filter(status=ReadingStatus.ACCEPTED):
                reject_reading(reading, reason=reason, by_id=by_id)
