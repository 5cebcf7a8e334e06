"""The calendar: each date by which a shipper or the pipeline must give notice, answer or act."""

from collections.abc import Iterator
from datetime import date, timedelta
from typing import Any, NamedTuple

from pipelines.agreements.change import renewal_deadline
from pipelines.claims import adjust_by
from pipelines.defaults import first_day_to_suspend, first_day_to_terminate
from pipelines.models import AgreementNotice, Claim, Pipeline, Sharing, Shipper
from pipelines.pool.remedies import last_day_to_remedy
from pipelines.queries import calendar_of, not_ended
from pipelines.share_credits import first_billed, quarter_of
from tariffs.periods import ONE_DAY, Period
from tariffs.phrases import Phrase
from tariffs.pipelines.services import ALLIANCE_FIRM, ALLIANCE_TRANSPORTATION, FIRM_DELIVERY
from tariffs.pipelines.sharing import FIRST_VARIANCE_YEAR, SETTLEMENT, settlement_year
from tariffs.pipelines.terms import month_of

WARNING = timedelta(days=60)
_DAYS_TO_ARBITRATE = timedelta(days=60)
_BUSINESS_DAYS_TO_OPEN_A_SEASON = 20


class Deadline(NamedTuple):
    date: date
    what: Phrase
    article: str
    # Its page is where to act.
    record: Any
    # Those of a claim or a default have work items of their own.
    warns: bool = True


def deadlines_of(shipper: Shipper, on: date) -> list[Deadline]:
    """Those still to come, soonest first."""
    found = [*_of_agreements(shipper, on), *_of_money(shipper), *_of_imbalances(shipper)]
    return sorted((each for each in found if each.date >= on), key=lambda each: each.date)


def _of_agreements(shipper: Shipper, on: date) -> Iterator[Deadline]:
    for agreement in not_ended(shipper.agreements.all(), on):
        number = agreement.number
        if last_day := renewal_deadline(agreement, on):
            article = {"T-1": "10.1"}.get(agreement.service) or shipper.pipeline.article("28.2")
            yield Deadline(last_day, Phrase("Last day for notice to renew {number}", number=number), article, agreement)
            if last_day < on and agreement.kind in ALLIANCE_FIRM:
                what = Phrase("Last day to start an open season for the capacity of {number}", number=number)
                due = calendar_of(shipper.pipeline).add_business_days(last_day, _BUSINESS_DAYS_TO_OPEN_A_SEASON)
                yield Deadline(due, what, "GTC 9.1(a)", agreement)
        if agreement.end_date:
            what = Phrase("Last day of agreement {number}", number=number)
            yield Deadline(agreement.period.last_day, what, "", agreement, warns=agreement.initial_years > 0)
        for notice in agreement.notices.filter(answered_date=None):
            if notice.kind == AgreementNotice.Kind.TERM_UP:
                yield Deadline(
                    notice.last_day, Phrase("Last day to term up {number}", number=number), "10.5", agreement
                )
            else:
                what = Phrase("Last day to use {number} before it may be ended", number=number)
                yield Deadline(notice.last_day, what, "GTC 28.3", agreement)


def _of_money(shipper: Shipper) -> Iterator[Deadline]:
    article = shipper.pipeline.article
    for security in shipper.securities.filter(amount__gt=0):
        if security.last_day:
            what = Phrase("Last day of letter of credit {reference}", reference=security.reference)
            yield Deadline(security.last_day, what, article("26.1"), security)
    for claim in Claim.objects.filter(month__shipper=shipper).exclude(state=Claim.State.ADJUSTED):
        if claim.state == Claim.State.OPEN:
            yield Deadline(adjust_by(claim), Phrase("Last day to adjust a claim"), article("7.5"), claim, False)
        if claim.kind == Claim.Kind.DISPUTE and shipper.pipeline.is_alliance:
            what = Phrase("Last day to take a dispute to arbitration")
            yield Deadline(claim.notice_date + _DAYS_TO_ARBITRATE, what, "GTC 7.9", claim, False)
    for default in shipper.defaults.filter(cured_date=None):
        for first, what, number in (
            (first_day_to_suspend(default), Phrase("Last day to remedy a default before suspension"), "29.2"),
            (first_day_to_terminate(default), Phrase("Last day to remedy a default before termination"), "29.3"),
        ):
            if first:
                yield Deadline(first - ONE_DAY, what, article(number), default, False)


def _of_imbalances(shipper: Shipper) -> Iterator[Deadline]:
    for each in shipper.imbalances.exclude(left_gj=0).select_related("month_end"):
        what = Phrase("Last day to remedy the imbalance of the month from {date}", date=each.month_end.month)
        yield Deadline(last_day_to_remedy(each), what, "GTC 19.1", each, False)


def credits_to_share(pipeline: Pipeline, on: date) -> Iterator[Deadline]:
    """The latest quarter's and the latest year's, until they are shared."""
    if not pipeline.is_alliance:
        return
    quarter, year = quarter_of(quarter_of(on).start - ONE_DAY), on.year - 1
    wanted: list[tuple[Sharing.Kind, Period, tuple[str, ...]]] = [
        (Sharing.Kind.RICH_GAS, each, FIRM_DELIVERY) for each in (quarter_of(quarter.start - ONE_DAY), quarter)
    ]
    if SETTLEMENT.start.year <= year <= SETTLEMENT.end.year:
        kinds = [Sharing.Kind.REVENUE, *([Sharing.Kind.VARIANCES] if year >= FIRST_VARIANCE_YEAR else [])]
        wanted += [(kind, settlement_year(year), ALLIANCE_TRANSPORTATION) for kind in kinds]
    names = {
        Sharing.Kind.RICH_GAS: Phrase("Rich gas credit"),
        Sharing.Kind.REVENUE: Phrase("Biddable revenue sharing credit"),
        Sharing.Kind.VARIANCES: Phrase("Recoverable cost variances credit"),
    }
    for kind, period, services in wanted:
        if _was_served(pipeline, period, services) and not pipeline.sharings.filter(kind=kind, start_date=period.start):
            day = calendar_of(pipeline).bill_date_for(month_of(first_billed(kind, period), -1))
            what = Phrase("{credit}, to {date}: share it before the bills", credit=names[kind], date=period.last_day)
            yield Deadline(day, what, "", pipeline)


def _was_served(pipeline: Pipeline, period: Period, services: tuple[str, ...]) -> bool:
    shippers = pipeline.shippers.filter(bill_from__lt=period.end)
    return any(
        not_ended(each.agreements.filter(service__in=services, start_date__lt=period.end), period.start).exists()
        for each in shippers
    )
