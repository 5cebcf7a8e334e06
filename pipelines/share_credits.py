"""Works out one of Alliance's shared credits, and leaves each share for its shipper's bill."""

from collections.abc import Callable
from datetime import date
from decimal import Decimal

from django.db import transaction

from accounts.next_bill import leave_charge
from pipelines.models import DailyQuantity, Pipeline, ServiceAgreement, Sharing
from pipelines.queries import SIGNED, terms_of, values_of
from pipelines.wake import wake
from tariffs.periods import Period, months_after
from tariffs.phrases import Phrase, Refusal, some_days
from tariffs.pipelines import sharing as rules
from tariffs.pipelines.month import missing_days
from tariffs.pipelines.services import ALLIANCE_TRANSPORTATION, FIRM_DELIVERY, Service
from tariffs.pipelines.terms import Terms, month_of
from tariffs.pipelines.values import Values
from tariffs.rounding import ZERO

Kind = Sharing.Kind
_ARTICLES = {Kind.RICH_GAS: "FDS 8.1", Kind.REVENUE: "FRS 9.1", Kind.VARIANCES: "FRS 6.2"}


def quarter_of(day: date) -> Period:
    start = date(day.year, day.month - (day.month - 1) % 3, 1)
    return Period(start, months_after(start, 3))


def first_billed(kind: str, period: Period) -> date:
    """The fourth month after a quarter, or the second after a year."""
    return months_after(period.end, 3 if kind == Kind.RICH_GAS else 1)


@transaction.atomic
def share_rich_gas(
    pipeline: Pipeline, quarter: Period, *, heating_value: Decimal, by_the_day: bool, on: date, by_id: int | None
) -> Sharing:
    last = pipeline.sharings.filter(kind=Kind.RICH_GAS).order_by("start_date").last()
    if last and last.end_date != quarter.start:
        reason = Phrase("Each quarter follows the last. The next starts on {date}.", date=last.end_date)
        raise Refusal(reason, field="first_day")
    month = month_of(first_billed(Kind.RICH_GAS, quarter), -1)
    if on < month.end:
        reason = Phrase("Wait until {date}: only agreements still in effect then have a share.", date=month.end)
        raise Refusal(reason, article="FDS 8.1(a)")

    def work_out(values: Values, terms: list[Terms]) -> rules.Shared:
        debit = last.carried if last else ZERO
        ended = ServiceAgreement.objects.filter(ending=ServiceAgreement.Ending.ASSIGNED, end_date=month.end)
        assigned = set(ended.values_list("number", flat=True))
        return rules.share_rich_gas(
            values,
            terms,
            quarter,
            month,
            heating_value=heating_value,
            debit=debit,
            by_the_day=by_the_day,
            assigned=assigned,
        )

    return _share(pipeline, Kind.RICH_GAS, quarter, FIRM_DELIVERY, work_out, on, by_id)


@transaction.atomic
def share_revenue(
    pipeline: Pipeline, year: int, *, revenue: Decimal, seasonal_volume: Decimal, on: date, by_id: int | None
) -> Sharing:
    period = rules.settlement_year(year)

    def work_out(values: Values, terms: list[Terms]) -> rules.Shared:
        return rules.share_biddable_revenue(values, terms, period, revenue=revenue, seasonal_volume=seasonal_volume)

    return _share(pipeline, Kind.REVENUE, period, (), work_out, on, by_id)


@transaction.atomic
def share_variances(pipeline: Pipeline, year: int, *, costs: Decimal, on: date, by_id: int | None) -> Sharing:
    period = rules.settlement_year(year)

    def work_out(values: Values, terms: list[Terms]) -> rules.Shared:
        return rules.share_cost_variances(values, terms, period, costs=costs)

    return _share(pipeline, Kind.VARIANCES, period, ALLIANCE_TRANSPORTATION, work_out, on, by_id)


def _share(
    pipeline: Pipeline,
    kind: Sharing.Kind,
    period: Period,
    measured: tuple[Service, ...],
    work_out: Callable[[Values, list[Terms]], rules.Shared],
    on: date,
    by_id: int | None,
) -> Sharing:
    """`measured` are the services whose quantities it rests on."""
    Pipeline.objects.select_for_update(no_key=True).get(pk=pipeline.pk)
    if period.end > on:
        raise Refusal(Phrase("That period ends on {date}.", date=period.last_day))
    if pipeline.sharings.filter(kind=kind, start_date=period.start).exists():
        raise Refusal(Phrase("That period's credit has already been shared."))
    agreements = {each.number: each for each in ServiceAgreement.objects.filter(SIGNED, shipper__pipeline=pipeline)}
    terms = terms_of(agreements.values(), days=period)
    for each in (each for each in terms if each.service in measured):
        days = DailyQuantity.objects.filter(agreement=agreements[each.number], provisional=True)
        open_days = [day for day in days.values_list("date", flat=True) if period.holds(day)] + missing_days(
            each, period
        )
        if open_days:
            reason = Phrase(
                "Agreement {number} has no final quantities for {days}.", number=each.number, days=some_days(open_days)
            )
            raise Refusal(reason)
    shared = work_out(values_of(pipeline), terms)
    sharing = pipeline.sharings.create(
        kind=kind,
        start_date=period.start,
        end_date=period.end,
        bill_from=first_billed(kind, period),
        working=shared.working,
        carried=shared.carried,
        made_by_id=by_id,
    )
    for number, amount, working in shared.shares:
        share = sharing.shares.create(agreement=agreements[number], amount=amount, working=working)
        leave_charge(
            key=f"share:{share.pk}",
            account_id=agreements[number].shipper.account_id,
            code=kind.value,
            amount=-amount,
            article=_ARTICLES[kind],
            working=working,
            note=number,
            on=sharing.bill_from,
        )
    wake(pipeline.shippers.all())
    return sharing
