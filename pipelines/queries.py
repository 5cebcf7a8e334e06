"""Stored agreements, days and values, in the form that the tariffs price."""

from collections import defaultdict
from collections.abc import Iterable
from datetime import date
from decimal import Decimal
from functools import cached_property

from django.db.models import Q, QuerySet, Sum

from accounts.models import User
from core.models import ClosingDay
from pipelines.models import Capacity, DailyQuantity, Pipeline, ScheduledQuantity, ServiceAgreement, Shipper, Suspension
from pipelines.models.agreements import tidy, tidy_price
from tariffs.periods import EARLIEST_DATE, ONE_DAY, Period
from tariffs.phrases import Phrase, Refusal
from tariffs.pipelines.calendar import ShipperCalendar
from tariffs.pipelines.month import price_month
from tariffs.pipelines.pool import Movement
from tariffs.pipelines.services import Form, PipelineTariff, Service
from tariffs.pipelines.sheet import Charge
from tariffs.pipelines.terms import Cause, Flow, Outage, Receipt, Terms, Tranche, month_of
from tariffs.pipelines.values import Value, Values
from tariffs.rounding import ZERO
from tariffs.taxes import TaxRates

SIGNED = Q(state=ServiceAgreement.State.SIGNED)


def values_of(pipeline: Pipeline) -> Values:
    rows = pipeline.values.values_list("name", "scope", "date", "value")
    return Values(pipeline.key, (Value(name, scope, day, tidy_price(value)) for name, scope, day, value in rows))


def calendar_of(pipeline: Pipeline, *, days_to_pay: int | None = None) -> ShipperCalendar:
    closed = ClosingDay.objects.values_list("date", flat=True)
    return ShipperCalendar(
        closed, pipeline.province, bill_day=pipeline.bill_day, due_day=pipeline.due_day, days_to_pay=days_to_pay
    )


def tax_rates(values: Values, day: date) -> TaxRates:
    return TaxRates(day, tidy(values.on("gst_percent", day)), tidy(values.on("qst_percent", day)), False)


def terms_of(agreements: Iterable[ServiceAgreement], *, days: Period | None = None) -> list[Terms]:
    """With the quantities of `days`, or with none."""
    agreements = list(agreements)
    ids = [each.pk for each in agreements]
    tranches: dict[int, list[Tranche]] = defaultdict(list)
    riders: dict[tuple[int | None, str], list[Tranche]] = defaultdict(list)
    resting = ServiceAgreement.objects.filter(SIGNED, firm__in=ids).in_bulk()
    for row in Capacity.objects.filter(agreement__in=[*ids, *resting]).select_related("point"):
        tranches[row.agreement_id].append(row.tranche)
        if (owner := resting.get(row.agreement_id)) and (period := row.period.overlap(owner.period)):
            riders[owner.firm_id, owner.service].append(row.tranche._replace(period=period))
    flows: dict[int, dict[date, Flow]] = defaultdict(dict)
    receipts: dict[int, dict[date, list[Receipt]]] = defaultdict(dict)
    for day in DailyQuantity.objects.filter(agreement__in=ids, date__gte=days.start, date__lt=days.end) if days else ():
        flows[day.agreement_id][day.date], receipts[day.agreement_id][day.date] = day.flow, day.by_point
    suspensions = list(Suspension.objects.filter(agreement__in=ids)) if days else []
    return [
        Terms(
            each.number,
            each.kind,
            each.period,
            tranches[each.pk],
            flows[each.pk],
            Form(each.form or Form.LONG_TERM),
            each.initial_years,
            riders[each.pk, Service.RICH_GAS],
            riders[each.pk, Service.PAIRING],
            [suspension.period for suspension in suspensions if suspension.agreement_id == each.pk],
            each.is_short_haul,
            each.is_relocated,
            each.at_straddle_plant,
            each.receipt_point,
            each.delivery_point,
            each.has_delivery_pressure,
            each.from_dawn,
            each.long_haul_from,
            receipts[each.pk],
        )
        for each in agreements
    ]


def own_terms(agreement: ServiceAgreement) -> Terms:
    return terms_of([agreement])[0]


def not_ended(agreements: QuerySet[ServiceAgreement], on: date) -> QuerySet[ServiceAgreement]:
    return agreements.filter(SIGNED).exclude(end_date__lte=on).order_by("number")


def last_day_scheduled(agreement: ServiceAgreement, through: date) -> date | None:
    """Of the open gas days, whose quantities are not on record yet."""
    pipeline = agreement.shipper.pipeline
    runs = pipeline.schedules.filter(date__gt=pipeline.closed_through or date.min, date__lte=through).exclude(cycle="")
    latest = runs.order_by("date", "-id").distinct("date")
    rows = ScheduledQuantity.objects.filter(schedule__in=latest, nomination__agreement=agreement, quantity__gt=0)
    return max(rows.values_list("schedule__date", flat=True), default=None)


def comes_from_schedule(pipeline: Pipeline, day: date) -> bool:
    """Until its month is closed, such a day's quantities are worked out afresh."""
    return day >= (pipeline.scheduled_from or date.max) and not pipeline.month_ends.filter(month=day.replace(day=1))


def agreement_numbered(number: str, *, field: str = "agreement") -> ServiceAgreement:
    found = ServiceAgreement.objects.filter(SIGNED, number=number).select_related("shipper__pipeline").first()
    if not found:
        raise Refusal(Phrase("No signed agreement has the number {number}.", number=number), field=field)
    return found


def shipper_numbered(pipeline: Pipeline, account: str, *, field: str, other_than: Shipper | None = None) -> Shipper:
    found = pipeline.shippers.filter(account__number=account).first()
    if not found:
        raise Refusal(Phrase("No shipper on this tariff has that account."), field=field)
    if found == other_than:
        raise Refusal(Phrase("Enter another shipper's account."), field=field)
    return found


def security_held(shipper: Shipper, on: date) -> Decimal:
    held: Decimal | None = shipper.securities.exclude(last_day__lt=on).aggregate(total=Sum("amount"))["total"]
    return held or ZERO


def is_creditworthy(shipper: Shipper, on: date) -> bool:
    if shipper.security_required:
        return security_held(shipper, on) >= shipper.security_required
    return shipper.needs_no_security


def shippers_of(user: User) -> QuerySet[Shipper]:
    own = Shipper.objects.filter(accesses__user=user, accesses__end_date=None)
    return own.select_related("account", "pipeline__company").order_by("account__number")


class Books:
    """All that a shipper's months are priced from, read once."""

    def __init__(self, shipper: Shipper, on: date) -> None:
        self.shipper, self.pipeline, self.on = shipper, shipper.pipeline, on

    @cached_property
    def values(self) -> Values:
        return values_of(self.pipeline)

    @cached_property
    def calendar(self) -> ShipperCalendar:
        return calendar_of(self.pipeline)

    @cached_property
    def agreements(self) -> list[ServiceAgreement]:
        return list(self.shipper.agreements.filter(SIGNED).order_by("number"))

    @cached_property
    def terms(self) -> list[Terms]:
        return terms_of(self.agreements, days=Period(EARLIEST_DATE, self.on))

    @cached_property
    def _outages(self) -> list[Outage]:
        return [Outage(each.period, Cause(each.cause), tuple(each.points)) for each in self.pipeline.outages.all()]

    @cached_property
    def _provisional_months(self) -> set[date]:
        days = DailyQuantity.objects.filter(agreement__shipper=self.shipper, provisional=True)
        return set(days.dates("date", "month"))

    @cached_property
    def _pool(self) -> list[Movement]:
        return [each.movement for each in self.shipper.pool_days.all()]

    def price(self, month: Period) -> list[Charge]:
        first, closed = self.pipeline.scheduled_from, self.pipeline.closed_through
        if not first or month.end <= first:
            return price_month(self.values, self.shipper.account.number, self.terms, self._outages, month)
        if (closed or date.min) < month.last_day:
            raise Refusal(Phrase("The gas day of {date} is not closed.", date=closed + ONE_DAY if closed else first))
        return price_month(self.values, self.shipper.account.number, self.terms, self._outages, month, self._pool)

    def is_provisional(self, month: Period) -> bool:
        """An Alliance month carries the last one's credits, and a T-1 month the deficiencies of all before it."""
        since = {PipelineTariff.ALLIANCE: month_of(month.start, -1).start, PipelineTariff.T1: EARLIEST_DATE}
        return any(since.get(self.pipeline.key, month.start) <= each < month.end for each in self._provisional_months)
