"""Where a meter stood when one contract ended and the next began. Both contracts' bills use the same answer (5.3.3)."""

from collections.abc import Collection
from datetime import date
from decimal import Decimal

from django.db.models import Q

from billing.models import BillingCycle, Handover
from tariffs.forecasting import Estimate, Forecaster
from tariffs.registers import Mark, Register


class Handovers:
    """The caller holds the metering points' locks."""

    def __init__(self, metering_point_ids: Collection[int]) -> None:
        stored = Handover.objects.filter(installation__metering_point_id__in=metering_point_ids)
        self._known = {(each.installation_id, each.date): each for each in stored}
        self._new: dict[tuple[int, date], Handover] = {}
        self._moved: set[tuple[int, date]] = set()

    def at(self, register: Register, day: date, forecaster: Forecaster, floor: Mark | None = None) -> Mark | Estimate:
        last = register.latest_actual(day)
        if last.date == day:
            return last
        later = last.meter.actual_after(day)
        key, between = (last.meter.installation_id, day), (last.date, later and later.date)
        known = self._known.get(key)
        if not known or (known.last_actual_date, known.next_actual_date) != between:
            if known:
                self._moved.add(key)
            # Between two actual readings, no earlier estimate has any claim to be a floor.
            estimate = forecaster.apportion(day, floor=None if later else floor)
            known = self._known[key] = self._new[key] = _stored(estimate, between[1])
        return _estimate(known, last)

    def save(self, *, settled_contract_ids: Collection[int]) -> None:
        """The contract on the other side of a handover that has moved is billed again at the next close."""
        figures = ["position", "last_actual_date", "next_actual_date", "estimate"]
        Handover.objects.bulk_create(
            self._new.values(), update_conflicts=True, unique_fields=["installation", "date"], update_fields=figures
        )
        touching = Q(pk=None)
        for installation_id, day in self._moved:
            on_that_day = Q(contract__start_date=day) | Q(contract__end_date=day)
            touching |= Q(on_that_day, contract__metering_point__installations=installation_id)
        if self._moved:
            BillingCycle.objects.filter(touching).exclude(contract__in=settled_contract_ids).update(restate=True)


def _stored(estimate: Estimate, next_actual_date: date | None) -> Handover:
    mark = estimate.mark
    return Handover(
        installation_id=mark.meter.installation_id,
        date=mark.date,
        position=mark.position,
        last_actual_date=estimate.last_actual_date,
        next_actual_date=next_actual_date,
        estimate=[
            estimate.method,
            str(estimate.expected_m3),
            estimate.working,
            estimate.balance_c and str(estimate.balance_c),
            estimate.days_on_normals,
        ],
    )


def _estimate(handover: Handover, last: Mark) -> Estimate:
    method, expected, working, balance, days_on_normals = handover.estimate
    mark = Mark(last.meter, handover.date, handover.position, estimated=True)
    return Estimate(mark, method, last.date, Decimal(expected), working, balance and Decimal(balance), days_on_normals)
