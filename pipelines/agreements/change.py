"""Renewing, extending and amending a signed agreement."""

from copy import copy
from datetime import date, timedelta
from decimal import Decimal

from django.db import transaction

from accounts.letters import Facts, Part, send_letter
from pipelines.agreements.request import require
from pipelines.agreements.schedule import send_schedule
from pipelines.models import AgreementNotice, Capacity, ReceiptPoint, ServiceAgreement
from pipelines.models.agreements import tidy
from pipelines.queries import SIGNED, own_terms
from pipelines.wake import begin_agreement_change, begin_change_of_terms
from tariffs.periods import ONE_DAY, Period, months_after
from tariffs.phrases import Dollars, Phrase, Refusal, check_not_future
from tariffs.pipelines.eligibility import last_day_for_notice, may_renew, volume_rule
from tariffs.pipelines.services import Service
from tariffs.pipelines.terms import month_of, whole_years

_TERM_UP_OVER, _DAYS_TO_TERM_UP, _TERM_UP_YEARS = Decimal(20_000_000), timedelta(days=60), 5
_RENEWAL_ARTICLES = {Service.T1: "10.1", Service.NORTHERN_FIRM: "3(c)", Service.RICH_GAS: "GTC 28.2(b)"}


def renewal_deadline(agreement: ServiceAgreement, on: date) -> date | None:
    """None where there is no right to renew."""
    if not agreement.is_signed or not agreement.end_date or agreement.ending or not may_renew(own_terms(agreement)):
        return None
    if agreement.notices.filter(kind=AgreementNotice.Kind.TERM_UP, answered_date=None, last_day__lt=on).exists():
        return None
    return last_day_for_notice(agreement.end_date, agreement.shipper.pipeline.renewal_notice_months)


@transaction.atomic
def renew(
    agreement: ServiceAgreement,
    *,
    years: int,
    quantity: Decimal | None,
    notice_date: date,
    accept_late: bool = False,
    as_long_haul: bool = False,
    on: date,
    by_id: int | None,
) -> None:
    begin_change_of_terms(agreement, agreement.period.end)
    check_not_future(notice_date, on=on, field="notice_date")
    article, deadline = _RENEWAL_ARTICLES.get(agreement.kind, "GTC 28.2(a)"), renewal_deadline(agreement, notice_date)
    if not deadline or not agreement.end_date:
        raise Refusal(Phrase("This agreement has no right of renewal."), article=article)
    may_be_late = accept_late and agreement.kind is Service.T1 and notice_date < agreement.end_date
    if notice_date > deadline and not may_be_late:
        raise Refusal(Phrase("Notice was due by {date}.", date=deadline), article=article, field="notice_date")
    if as_long_haul:
        agreement.long_haul_from = agreement.end_date
    _carry_on(agreement, months_after(agreement.end_date, 12 * years), quantity, years, article)
    send_schedule(
        agreement, on=on, by_id=by_id, why=Phrase("This agreement is renewed (article {article}).", article=article)
    )


def _carry_on(agreement: ServiceAgreement, end: date, quantity: Decimal | None, years: int, article: str) -> None:
    assert agreement.end_date
    held: dict[ReceiptPoint | None, Capacity] = {}
    for each in (each for each in agreement.capacities.all() if each.period.holds(agreement.period.last_day)):
        new = Capacity(agreement=agreement, point=each.point, hcdp=each.hcdp, quantity=0, term_years=years)
        new.most_delivered = each.most_delivered
        held.setdefault(each.point, new).quantity += each.quantity
    if quantity is not None:
        if len(held) > 1:
            reason = Phrase("Renew it whole, then amend the capacity of each receipt point.")
            raise Refusal(reason, field="quantity")
        (only,) = held.values()
        if quantity > only.quantity:
            reason = Phrase("The quantity can be at most {most}.", most=tidy(only.quantity))
            raise Refusal(reason, article=article, field="quantity")
        only.resize(quantity)
    for each in held.values():
        each.start_date, each.end_date = agreement.end_date, end
        each.save()
    agreement.end_date = end
    agreement.save()
    check_riders(agreement)


@transaction.atomic
def extend(
    agreement: ServiceAgreement,
    *,
    last_day: date,
    signed_date: date,
    as_long_haul: bool = False,
    on: date,
    by_id: int | None,
) -> None:
    """Westcoast's toll then follows the whole years left, from the next month."""
    start, end = month_of(signed_date).end, last_day + ONE_DAY
    begin_change_of_terms(agreement, start)
    check_not_future(signed_date, on=on, field="signed_date")
    if not agreement.period.holds(signed_date):
        raise Refusal(Phrase("Those days must be within the agreement's term."), field="signed_date")
    if end <= agreement.period.end:
        raise Refusal(Phrase("The new last day must be later than the present one."), field="last_day")
    years = whole_years(Period(start, end))
    if as_long_haul:
        agreement.long_haul_from = agreement.end_date
    _carry_on(agreement, end, None, own_terms(agreement).held_on(signed_date)[0].term_years, "3(d)")
    for each in split_at(agreement, start):
        each.term_years = years
        each.save()
    send_schedule(
        agreement, on=on, by_id=by_id, why=Phrase("This agreement is extended (article {article}).", article="3(d)")
    )


@transaction.atomic
def amend(
    agreement: ServiceAgreement,
    *,
    start: date,
    point: ReceiptPoint | None,
    quantity: Decimal,
    hcdp: Decimal | None,
    on: date,
    by_id: int | None,
) -> None:
    """The quantity at one point, from a day. Later days change by as much, so what was assigned or moved stays so."""
    begin_change_of_terms(agreement, start)
    if not agreement.period.holds(start):
        raise Refusal(Phrase("Those days must be within the agreement's term."), field="first_day")
    if agreement.kind is Service.RICH_GAS and start.day != 1:
        raise Refusal(Phrase("Choose the first day of a month."), article="GTC 9.4(a)", field="first_day")
    later = split_at(agreement, start)
    changed = [each for each in later if point in (None, each.point)]
    if not changed or len({each.point for each in changed}) > 1:
        raise Refusal(Phrase("Choose one of the agreement's receipt points."), field="point")
    if any(one.period.overlap(other.period) for one in changed for other in changed if one is not other):
        raise Refusal(Phrase("Stages overlap on those days. Choose a day after the last overlap."), field="first_day")
    change = quantity - min(changed, key=lambda each: each.start_date).quantity
    for each in changed:
        if each.quantity + change < 0:
            reason = Phrase("From {date} it holds only {most}.", date=each.start_date, most=tidy(each.quantity))
            raise Refusal(reason, field="quantity")
        each.resize(each.quantity + change)
        each.hcdp = each.hcdp if hcdp is None or each.hcdp is None else hcdp
        each.save()
    check_riders(agreement)
    send_schedule(agreement, on=on, by_id=by_id, why=Phrase("This agreement is amended from {date}.", date=start))


def could_become_long_haul(agreement: ServiceAgreement) -> bool:
    """By its segment being posted so, which does not touch service to a Northern Community (1(f)(i))."""
    is_short = agreement.is_short_haul and not agreement.is_relocated and not agreement.long_haul_from
    return is_short and not agreement.to_northern_utility


@transaction.atomic
def relocate_in_path(agreement: ServiceAgreement, *, start: date, receipt_point: str, on: date, by_id: int) -> None:
    """Westcoast's relocated service bears long haul tolls, whatever its distance (section 8 and Appendix A)."""
    begin_change_of_terms(agreement, start)
    if not agreement.period.holds(start):
        raise Refusal(Phrase("Those days must be within the agreement's term."), field="first_day")
    agreement.receipt_point = receipt_point
    if agreement.is_short_haul and not agreement.is_relocated:
        agreement.long_haul_from = min(start, agreement.long_haul_from or start)
    agreement.save()
    send_schedule(agreement, on=on, by_id=by_id, why=Phrase("This agreement is amended from {date}.", date=start))


def split_at(agreement: ServiceAgreement, day: date) -> list[Capacity]:
    """Its capacity from that day on, in rows of their own."""
    later = []
    for each in agreement.capacities.exclude(end_date__lte=day).select_related("point"):
        if each.start_date < day:
            before, each.end_date = copy(each), day
            each.save()
            each = before
            each.pk, each.start_date = None, day
            each.save()
        later.append(each)
    return later


def check_riders(agreement: ServiceAgreement) -> None:
    """Rich gas and pairing must still fit the firm capacity that they rest on."""
    firm = own_terms(agreement.firm or agreement)
    if agreement.firm or agreement.riders.filter(SIGNED).exists():
        require(volume_rule(firm, each) for each in (*firm.rich_gas, *firm.paired))


@transaction.atomic
def give_term_up_notice(
    agreement: ServiceAgreement,
    *,
    cost: Decimal,
    in_service_date: date,
    received_date: date,
    on: date,
    by_id: int | None,
) -> AgreementNotice:
    begin_agreement_change(agreement)
    if cost <= _TERM_UP_OVER:
        reason = Phrase("The expansion must cost more than {amount}.", amount=Dollars(_TERM_UP_OVER))
        raise Refusal(reason, article="10.4(b)", field="cost")
    notice = agreement.notices.create(
        kind=AgreementNotice.Kind.TERM_UP,
        date=received_date,
        last_day=received_date + _DAYS_TO_TERM_UP,
        in_service_date=in_service_date,
    )
    parts: list[Part] = [
        Phrase(
            "Your agreement {number} bears on the design of an expansion. You may extend it, whole or in part. If you "
            "do not, it can no longer be renewed (articles 10.4 and 10.5).",
            number=agreement.number,
        ),
        Facts([(Phrase("Last day to answer"), notice.last_day), (Phrase("Extend at least to"), termed_up_to(notice))]),
    ]
    title = Phrase("Term-up notice")
    send_letter(agreement.shipper.account, key=f"term-up:{notice.pk}", title=title, parts=parts, on=on, by_id=by_id)
    return notice


def termed_up_to(notice: AgreementNotice) -> date:
    assert notice.in_service_date
    return months_after(notice.in_service_date, 12 * _TERM_UP_YEARS)


@transaction.atomic
def term_up(
    notice: AgreementNotice,
    *,
    last_day: date,
    quantity: Decimal | None,
    elected_date: date,
    on: date,
    by_id: int | None,
) -> None:
    agreement = notice.agreement
    begin_change_of_terms(agreement, agreement.period.end)
    check_not_future(elected_date, on=on, field="elected_date")
    if elected_date > notice.last_day:
        raise Refusal(Phrase("Notice was due by {date}.", date=notice.last_day), article="10.5", field="elected_date")
    if last_day < (least := max(termed_up_to(notice), agreement.period.last_day)):
        raise Refusal(Phrase("The last day must be {date} or later.", date=least), article="10.5", field="last_day")
    if last_day > agreement.period.last_day:
        _carry_on(agreement, last_day + ONE_DAY, quantity, 0, "10.5")
    notice.answered_date = elected_date
    notice.save()
    send_schedule(
        agreement, on=on, by_id=by_id, why=Phrase("This agreement is extended (article {article}).", article="10.5")
    )
