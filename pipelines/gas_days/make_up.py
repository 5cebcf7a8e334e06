"""Sharing a day's room for T-1 make-up gas (8.2)."""

from datetime import date, datetime
from decimal import Decimal

from django.db import transaction

from pipelines.gas_days.day import GasDay, lock_gas_days
from pipelines.models import Pipeline, Schedule, ScheduledQuantity
from pipelines.queries import terms_of
from tariffs.periods import EARLIEST_DATE, Period
from tariffs.phrases import Phrase, Refusal
from tariffs.pipelines.gas_day import gas_day_at
from tariffs.pipelines.t1 import deficiency_before, share_make_up
from tariffs.pipelines.terms import Terms
from tariffs.rounding import plain


@transaction.atomic
def share_make_up_capacity(
    pipeline: Pipeline, day: date, capacity: Decimal, *, at: datetime, by_id: int | None
) -> Schedule:
    lock_gas_days(pipeline)
    if day < gas_day_at(at):
        raise Refusal(Phrase("That gas day is over."), field="date")
    gas_day = GasDay(pipeline, day)
    if not (asked := [each for each in gas_day.nominations if gas_day.is_in_service(each.agreement_id)]):
        raise Refusal(Phrase("Nobody has nominated for that day."), field="date")
    terms = terms_of((gas_day.agreements[each.agreement_id] for each in asked), days=Period(EARLIEST_DATE, day))
    owed = (
        max(deficiency_before(gas_day.values, own, day) - _promised(each.agreement_id, own, day), Decimal(0))
        for each, own in zip(asked, terms, strict=True)
    )
    shares = share_make_up(capacity, {each.pk: (each.quantity, own) for each, own in zip(asked, owed, strict=True)})
    made = pipeline.schedules.create(date=day, capacities={"make_up": plain(capacity)}, made_at=at, made_by_id=by_id)
    for key, (quantity, why) in shares.items():
        made.quantities.create(nomination_id=key, quantity=quantity, why=[why.to_json()])
    return made


def _promised(agreement_id: int, terms: Terms, but_for: date) -> Decimal:
    """Shared out for other days whose quantities are not in yet."""
    rows = ScheduledQuantity.objects.filter(nomination__agreement=agreement_id).exclude(schedule__date=but_for)
    latest = dict(rows.order_by("id").values_list("schedule__date", "quantity"))
    return sum((quantity for day, quantity in latest.items() if day not in terms.flows), Decimal(0))
