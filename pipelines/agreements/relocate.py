"""Moving an Alliance agreement's capacity to another receipt point (general terms 11)."""

from collections import defaultdict
from copy import copy
from datetime import date
from decimal import Decimal

from django.db import transaction
from django.utils import timezone

from pipelines.agreements.change import split_at
from pipelines.agreements.end import cut_short
from pipelines.agreements.request import save_numbered
from pipelines.agreements.schedule import send_schedule
from pipelines.models import Capacity, ReceiptPoint, ServiceAgreement
from pipelines.models.agreements import tidy
from pipelines.queries import not_ended, own_terms, values_of
from pipelines.wake import begin_change_of_terms
from tariffs.periods import Period
from tariffs.phrases import Phrase, Refusal
from tariffs.pipelines.alliance_tolls import charge_for_term
from tariffs.pipelines.eligibility import lowest_bid
from tariffs.pipelines.services import Form, Service
from tariffs.pipelines.terms import Terms

MOST_OPERATIONAL_DAYS = 30


def least_held(terms: Terms, point: str, period: Period) -> Decimal:
    return min(terms.capacity_at(point, day) for day in _edges(terms, period))


def _edges(terms: Terms, period: Period) -> list[date]:
    edges = {period.start, *(day for each in terms.tranches for day in each.period)}
    return sorted(day for day in edges if period.holds(day) and (day < terms.period.end or day == period.start))


@transaction.atomic
def relocate_for_operations(
    agreement: ServiceAgreement,
    source: ReceiptPoint,
    target: ReceiptPoint,
    period: Period,
    quantity: Decimal,
    *,
    on: date,
    by_id: int,
) -> ServiceAgreement:
    if not 0 < period.days <= MOST_OPERATIONAL_DAYS or period.end > agreement.period.end:
        reason = Phrase("It lasts 1 to 30 days, within the agreement's term.")
        raise Refusal(reason, article="GTC 11.2(b)", field="last_day")
    return move_capacity(agreement, source, target, period, quantity, on=on, by_id=by_id)


def move_capacity(
    agreement: ServiceAgreement,
    source: ReceiptPoint,
    target: ReceiptPoint,
    period: Period,
    quantity: Decimal,
    *,
    on: date,
    by_id: int | None,
) -> ServiceAgreement:
    """Returns the agreement that now holds it. A `period` that outlasts the agreement extends what is moved."""
    begin_change_of_terms(agreement, period.start)
    terms, was_ending = own_terms(agreement), agreement.period.end
    if target == source or target.for_liquids:
        raise Refusal(Phrase("Choose another receipt point, for gas."), field="point")
    if quantity > (held := least_held(terms, source.code, period)):
        raise Refusal(Phrase("The quantity can be at most {most}.", most=tidy(held)), field="quantity")
    is_part = any(terms.capacity_on(day) != quantity for day in _edges(terms, period))
    has_rich_gas = any(each.period.overlap(period) for each in terms.rich_gas)
    # An agreement has one zone and one term, and rich gas service stays at its point.
    apart = has_rich_gas or (is_part and (source.zone != target.zone or period.end > was_ending))
    holder = _separate(agreement, period, on, by_id) if apart else agreement
    for taken in _take(agreement, source, period, quantity, keep_empty=apart):
        taken.agreement, taken.point = holder, target
        if taken.price is not None:
            new, old = (_zone_charge(agreement, each, taken.term_years, period.start) for each in (target, source))
            taken.price += new - old
        taken.end_date = period.end if taken.end_date == was_ending < period.end else taken.end_date
        taken.save()
    why = Phrase("Capacity is relocated from {date} (article GTC 11).", date=period.start)
    if not apart:
        agreement.end_date = max(was_ending, period.end)
        agreement.save()
    elif period.end >= was_ending and not is_part:
        cut_short(agreement, period.start, ServiceAgreement.Ending.RELOCATED, reason="", on=on, by_id=by_id)
    else:
        if period.end >= was_ending:
            _fit_rich_gas(agreement, period.start)
        send_schedule(agreement, on=on, by_id=by_id, why=why)
    send_schedule(holder, on=on, by_id=by_id, why=why)
    return holder


def _zone_charge(agreement: ServiceAgreement, point: ReceiptPoint, years: int, day: date) -> Decimal:
    """What an agreed price rests on: the charge for a stage's term, or the least that a seasonal bid could be."""
    values = values_of(agreement.shipper.pipeline)
    if agreement.form == Form.STAGED:
        return charge_for_term(values, agreement.kind, point.zone, years, day)
    return lowest_bid(values, agreement.kind, point.zone, day)


def _separate(agreement: ServiceAgreement, period: Period, on: date, by_id: int | None) -> ServiceAgreement:
    other = copy(agreement)
    other.pk, other.number, other.start_date, other.end_date = None, "", period.start, period.end
    other.requested_at, other.decided_date, other.decided_by_id = timezone.now(), on, by_id
    other.ending = ServiceAgreement.Ending.RELOCATED if period.end < agreement.period.end else ""
    save_numbered(other)
    return other


def _take(
    agreement: ServiceAgreement, source: ReceiptPoint, period: Period, quantity: Decimal, *, keep_empty: bool
) -> list[Capacity]:
    """Returns it as rows that are not yet saved."""
    for day in (*_edges(own_terms(agreement), period), period.end):
        split_at(agreement, day)
    taken, so_far = [], defaultdict[date, Decimal](Decimal)
    for row in agreement.capacities.filter(point=source, start_date__gte=period.start, start_date__lt=period.end):
        if part := min(row.quantity, quantity - so_far[row.start_date]):
            so_far[row.start_date] += part
            taken.append(copy(row))
            taken[-1].pk, taken[-1].quantity, row.quantity = None, part, row.quantity - part
            if row.quantity or keep_empty:
                row.save()
            else:
                row.delete()
    return taken


def _fit_rich_gas(agreement: ServiceAgreement, start: date) -> None:
    terms = own_terms(agreement)
    for rider in not_ended(agreement.riders.filter(service=Service.RICH_GAS), start):
        for row in split_at(rider, start):
            row.quantity = min(row.quantity, *(terms.capacity_on(day) for day in _edges(terms, row.period)))
            row.save()
