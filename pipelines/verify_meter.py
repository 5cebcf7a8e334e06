"""The test of a receipt meter, and the correction of its quantities: general terms 4.2."""

from datetime import date, timedelta
from decimal import Decimal

from django.db import transaction

from accounts.next_bill import leave_charge
from pipelines.claims import open_claim
from pipelines.models import Claim, MeterTest
from pipelines.queries import comes_from_schedule, own_terms
from pipelines.wake import begin_agreement_change
from tariffs.lines import dollars
from tariffs.periods import ONE_DAY, Period
from tariffs.phrases import Phrase, Refusal, check_date_within

_ACCURATE_PERCENT, _BETWEEN_REQUESTS = 2, timedelta(days=30)


@transaction.atomic
def record_meter_test(
    test: MeterTest, *, wrong_since: date | None, last_test_date: date | None, cost: Decimal, note: str, on: date
) -> MeterTest:
    """The error is positive where the meter read high."""
    agreement, article = test.agreement, test.agreement.shipper.pipeline.article("4.2")
    begin_agreement_change(agreement)
    check_date_within(test.date, first=agreement.start_date, last=on, field="date")
    near = agreement.meter_tests.filter(date__gt=test.date - _BETWEEN_REQUESTS, date__lt=test.date + _BETWEEN_REQUESTS)
    if test.by_shipper and near.filter(by_shipper=True).exists():
        raise Refusal(Phrase("A shipper may ask for one test in thirty days."), article=article, field="date")
    if abs(test.error_percent) > _ACCURATE_PERCENT:
        test.corrected_from = _start_of_error(test, wrong_since, last_test_date, article)
    test.save()
    if test.corrected_from:
        _correct(test, Period(test.corrected_from, test.date), note, on)
    elif test.by_shipper and cost:
        leave_charge(
            key=f"meter-test:{test.pk}",
            account_id=agreement.shipper.account_id,
            code="meter_verification",
            amount=cost,
            article=article,
            working=dollars(cost),
            note=agreement.number,
            on=on,
        )
    return test


def _start_of_error(test: MeterTest, wrong_since: date | None, last_test_date: date | None, article: str) -> date:
    last = wrong_since or last_test_date
    if not last or last >= test.date:
        reason = Phrase("Enter an earlier day: when the error began, or else when the meter was last tested.")
        raise Refusal(reason, article=article, field="wrong_since" if wrong_since else "last_test_date")
    start = wrong_since or test.date - timedelta(days=(test.date - last).days // 2)
    if len(own_terms(test.agreement).points_during(Period(start, test.date))) > 1:
        raise Refusal(Phrase("This agreement has several receipt points. Load its corrected days instead."))
    if comes_from_schedule(test.agreement.shipper.pipeline, test.date - ONE_DAY):
        raise Refusal(Phrase("Those days come from their allocations. Record the test once their month is closed."))
    if test.agreement.meter_tests.filter(date__gt=start, corrected_from__lt=test.date).exists():
        raise Refusal(Phrase("Another test has already corrected some of those days."), field="wrong_since")
    return start


def _correct(test: MeterTest, period: Period, note: str, on: date) -> None:
    agreement = test.agreement
    begin_agreement_change(agreement, period.start)
    for day in agreement.days.filter(date__range=(period.start, period.last_day)):
        day.allocated, day.delivered_gj = (
            round(each * 100 / (100 + test.error_percent), 4) for each in (day.allocated, day.delivered_gj)
        )
        day.diverted_to_zone_2, day.ot1 = min(day.diverted_to_zone_2, day.allocated), min(day.ot1, day.allocated)
        day.make_up = min(day.make_up, day.allocated - day.ot1)
        day.save()
    months = agreement.shipper.months.filter(
        provisional=False, month__range=(period.start.replace(day=1), period.end - ONE_DAY)
    )
    for month in months.order_by("month"):
        claim = Claim(month=month, kind=Claim.Kind.MEASUREMENT, description=note, found_date=on, notice_date=on)
        open_claim(claim, on=on, by_id=test.made_by_id)
