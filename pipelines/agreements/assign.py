"""Assigning an agreement, or a part of it, to another shipper: for good, or for a time."""

from copy import copy
from datetime import date
from decimal import Decimal

from django.db import transaction
from django.utils import timezone

from accounts.post import lock_accounts
from pipelines.agreements.change import check_riders, split_at
from pipelines.agreements.end import cut_short
from pipelines.agreements.request import require, save_numbered
from pipelines.agreements.schedule import send_schedule
from pipelines.models import AgreementNotice, Assignment, ServiceAgreement, Shipper
from pipelines.models.agreements import tidy
from pipelines.queries import is_creditworthy, not_ended, own_terms, shipper_numbered
from pipelines.wake import begin_agreement_change, begin_change, begin_change_of_terms
from tariffs.periods import Period
from tariffs.phrases import Phrase, Refusal
from tariffs.pipelines.eligibility import Rule
from tariffs.pipelines.services import ALLIANCE_FIRM, ALLIANCE_TRANSPORTATION, NORTHERN_DEMAND, Service

ASSIGNABLE = (*ALLIANCE_FIRM, Service.TPAL, *NORTHERN_DEMAND, Service.T1, Service.STFT)


def assignee_numbered(agreement: ServiceAgreement, account: str) -> Shipper:
    return shipper_numbered(agreement.shipper.pipeline, account, field="assignee", other_than=agreement.shipper)


@transaction.atomic
def assign(
    agreement: ServiceAgreement,
    assignee: Shipper,
    *,
    start: date,
    quantity: Decimal | None,
    with_rich_gas: bool,
    with_parks_and_loans: bool = False,
    on: date,
    by_id: int | None,
) -> ServiceAgreement:
    """Returns the assignee's new agreement, which keeps the term's demand charge. A part is taken pro rata."""
    lock_accounts([agreement.shipper.account_id, assignee.account_id])
    begin_change_of_terms(agreement, start)
    begin_change(assignee, start)
    pipeline, held = assignee.pipeline, own_terms(agreement).capacity_on(start)
    if not held:
        raise Refusal(Phrase("Those days must be within the agreement's term."), field="first_day")
    is_billed_by_the_day = agreement.kind is Service.STFT or own_terms(agreement).is_seasonal
    if start.day != 1 and start != agreement.start_date and not is_billed_by_the_day:
        raise Refusal(Phrase("Choose the first day of a month."), field="first_day")
    if max(start, agreement.shipper.bill_from) < assignee.bill_from:
        reason = Phrase("The assignee is billed only from {date}. Choose that day or later.", date=assignee.bill_from)
        raise Refusal(reason, field="first_day")
    if quantity is not None and quantity > held:
        raise Refusal(Phrase("The quantity can be at most {most}.", most=held), field="quantity")
    statement = Phrase("The assignee is creditworthy, or has given the security asked of it.")
    require([Rule(statement, is_creditworthy(assignee, on), pipeline.article("34.1(a)"))])
    if agreement.kind is Service.TPAL:
        carried = not_ended(assignee.agreements.filter(service__in=ALLIANCE_TRANSPORTATION), start).exists()
        require([Rule(Phrase("The assignee has a transportation agreement."), carried, "GTC 34.1(c)")])
    share = (quantity or held) / held
    successor = _hand_over(agreement, assignee, start, share, None, on, by_id)
    for rider in not_ended(agreement.riders.filter(service=Service.RICH_GAS), start) if with_rich_gas else ():
        _hand_over(rider, assignee, start, share, successor, on, by_id)
    parks = not_ended(agreement.shipper.agreements.filter(service=Service.TPAL), start)
    for park in parks if with_parks_and_loans else ():
        _hand_over(park, assignee, start, Decimal(1), None, on, by_id)
        cut_short(park, start, ServiceAgreement.Ending.ASSIGNED, reason="", on=on, by_id=by_id)
    if share == 1:
        cut_short(agreement, start, ServiceAgreement.Ending.ASSIGNED, reason="", on=on, by_id=by_id)
    else:
        check_riders(agreement)
        send_schedule(agreement, on=on, by_id=by_id, why=Phrase("This agreement is amended from {date}.", date=start))
    return successor


def _hand_over(
    agreement: ServiceAgreement,
    assignee: Shipper,
    start: date,
    share: Decimal,
    firm: ServiceAgreement | None,
    on: date,
    by_id: int | None,
) -> ServiceAgreement:
    successor = copy(agreement)
    successor.pk, successor.number, successor.shipper, successor.firm = None, "", assignee, firm
    successor.start_date, successor.requested_at = max(start, agreement.start_date), timezone.now()
    successor.decided_date, successor.decided_by_id = on, by_id
    if whole := agreement.total_gj:
        successor.total_gj = round(whole * share, 4)
        agreement.total_gj = whole - successor.total_gj or whole
    agreement.save()
    save_numbered(successor)
    for notice in agreement.notices.filter(kind=AgreementNotice.Kind.TERM_UP, answered_date=None):
        notice.pk, notice.agreement = None, successor
        notice.save()
    for kept in split_at(agreement, start):
        given = copy(kept)
        given.pk, given.agreement = None, successor
        given.resize(round(kept.quantity * share, 4))
        given.save()
        kept.resize(kept.quantity - given.quantity)
        kept.save()
    quantity = own_terms(successor).capacity_on(successor.start_date)
    agreement.assignments.create(assignee=assignee, quantity=quantity, start_date=start, successor=successor)
    why = Phrase("This agreement is assigned to you from agreement {number}.", number=agreement.number)
    send_schedule(successor, on=on, by_id=by_id, why=why)
    return successor


@transaction.atomic
def lend(agreement: ServiceAgreement, assignee: Shipper, *, period: Period, quantity: Decimal) -> Assignment:
    """Article 7 of the firm toll schedules."""
    begin_agreement_change(agreement)
    terms, lent = own_terms(agreement), list(agreement.assignments.filter(successor=None))
    if period.overlap(terms.period) != period:
        raise Refusal(Phrase("Those days must be within the agreement's term."), field="last_day")
    free = min(
        terms.capacity_on(day) - sum(each.quantity for each in lent if each.period.holds(day))
        for day in period.each_day()
    )
    if quantity > free:
        raise Refusal(
            Phrase("The quantity can be at most {most}.", most=tidy(free)), article="FRS 7.1", field="quantity"
        )
    return agreement.assignments.create(
        assignee=assignee, quantity=quantity, start_date=period.start, end_date=period.end
    )
