"""Ending an agreement before its term, with those that rest on it."""

from datetime import date, timedelta
from itertools import pairwise

from django.db import transaction
from django.db.models import F, Q

from accounts.letters import send_letter
from pipelines.agreements.request import goes_on
from pipelines.agreements.schedule import send_schedule
from pipelines.models import AgreementNotice, ServiceAgreement
from pipelines.queries import last_day_scheduled, not_ended
from pipelines.wake import begin_agreement_change, begin_change_of_terms
from tariffs.periods import ONE_DAY, months_after
from tariffs.phrases import Phrase, Refusal, check_not_future
from tariffs.pipelines.services import ALLIANCE_INTERRUPTIBLE, ALLIANCE_TRANSPORTATION, Service

Ending = ServiceAgreement.Ending
_TITLE_TRANSFER_NOTICE = timedelta(days=5)
_MONTHS_IDLE, _MONTHS_TO_RESUME = 12, 6
_HAS_FLOW = Q(allocated__gt=0) | Q(scheduled_gj__gt=0) | Q(balance_gj__gt=0)
MAY_LAPSE = (*ALLIANCE_INTERRUPTIBLE, Service.TPAL)


def earliest_end(agreement: ServiceAgreement, notice_date: date) -> tuple[date, str]:
    """The first day without service that a notice can name, and the article that says so."""
    pipeline = agreement.shipper.pipeline
    if agreement.kind is Service.TITLE_TRANSFER:
        return notice_date + _TITLE_TRANSFER_NOTICE, "App. V 4.1"
    if agreement.kind in (Service.RICH_GAS, Service.TPAL):
        return months_after(notice_date, 1), "App. III 3.3" if agreement.kind is Service.RICH_GAS else "App. IV 3.3"
    if not goes_on(agreement):
        raise Refusal(Phrase("This agreement runs to the end of its term, unless both sides agree."), field="how")
    return notice_date + timedelta(days=pipeline.days_to_end), pipeline.article(
        "28.1(a)" if agreement.form else "28.3(a)"
    )


@transaction.atomic
def end_agreement(
    agreement: ServiceAgreement,
    *,
    how: str,
    last_day: date,
    notice_date: date,
    reason: str,
    on: date,
    by_id: int | None,
) -> None:
    end = last_day + ONE_DAY
    begin_agreement_change(agreement)
    check_not_future(notice_date, on=on, field="notice_date")
    if how == Ending.NOTICE:
        earliest, article = earliest_end(agreement, notice_date)
    elif how == Ending.INACTIVITY:
        notice = agreement.notices.filter(kind=AgreementNotice.Kind.INACTIVITY).order_by("date").last()
        if not notice or notice.last_day >= on or last_used(agreement) >= notice.date:
            cause = Phrase("That needs a notice, then six months with no use.")
            raise Refusal(cause, article="GTC 28.3", field="how")
        earliest, article = notice.last_day + ONE_DAY, "GTC 28.3"
    else:
        earliest, article = agreement.start_date, ""
    if end < earliest:
        cause = Phrase("The last day must be {date} or later.", date=earliest - ONE_DAY)
        raise Refusal(cause, article=article, field="last_day")
    if end >= agreement.period.end:
        raise Refusal(Phrase("The agreement ends by then in any case."), field="last_day")
    cut_short(agreement, end, how, reason=reason, on=on, by_id=by_id)


def cut_short(agreement: ServiceAgreement, end: date, how: str, *, reason: str, on: date, by_id: int | None) -> None:
    begin_change_of_terms(agreement, end)
    recorded = agreement.days.filter(_HAS_FLOW | Q(delivered_gj__gt=0), date__gte=end).values_list("date", flat=True)
    if (flowed := max([*recorded, last_day_scheduled(agreement, on) or date.min])) >= end:
        cause = Phrase("Agreement {number} has quantities up to {date}.", number=agreement.number, date=flowed)
        raise Refusal(cause, field="last_day")
    agreement.end_date, agreement.ending, agreement.reason = max(end, agreement.start_date), how, reason
    agreement.save()
    why = Phrase("There is no service under this agreement from {date}.", date=end)
    send_schedule(agreement, on=on, by_id=by_id, why=why)
    resting = ServiceAgreement.objects.filter(Q(firm=agreement) | Q(partner=agreement))
    carrying = agreement.shipper.agreements.filter(service__in=[*ALLIANCE_TRANSPORTATION, Service.TITLE_TRANSFER])
    if agreement.kind is not Service.TPAL and not not_ended(carrying, end).exists():
        resting |= agreement.shipper.agreements.filter(service=Service.TPAL)
    for each in not_ended(resting.exclude(pk=agreement.pk), end).exclude(
        ending=Ending.WITH_ANOTHER, end_date__lte=F("start_date")
    ):
        cut_short(each, end, Ending.WITH_ANOTHER, reason="", on=on, by_id=by_id)


def last_used(agreement: ServiceAgreement) -> date:
    """A nomination counts though nothing flowed. A parked balance that only stands does not (GTC 28.3)."""
    if agreement.kind is Service.TPAL:
        balances = [(date.min, 0), *agreement.days.order_by("date").values_list("date", "balance_gj")]
        used = [day for (_, before), (day, after) in pairwise(balances) if after != before]
    else:
        used = list(agreement.days.filter(_HAS_FLOW | Q(nominated_gj__gt=0)).values_list("date", flat=True))
        used += [received.date() for received in agreement.nominations.values_list("received_at", flat=True)]
    return max(used, default=max(agreement.start_date, agreement.shipper.bill_from) - ONE_DAY)


@transaction.atomic
def give_inactivity_notice(agreement: ServiceAgreement, *, on: date, by_id: int | None) -> AgreementNotice:
    begin_agreement_change(agreement)
    if months_after(last_used(agreement), _MONTHS_IDLE) >= on:
        raise Refusal(Phrase("It has not been idle for twelve months."), article="GTC 28.3")
    last_day = months_after(on, _MONTHS_TO_RESUME)
    notice = agreement.notices.create(kind=AgreementNotice.Kind.INACTIVITY, date=on, last_day=last_day)
    text = Phrase(
        "Agreement {number} has not been used for twelve months. Unless it is used by {date}, it may be ended with no "
        "further notice (article GTC 28.3).",
        number=agreement.number,
        date=last_day,
    )
    title = Phrase("Notice that it is not used")
    send_letter(agreement.shipper.account, key=f"idle:{notice.pk}", title=title, parts=[text], on=on, by_id=by_id)
    return notice
