"""Keeps a deposit's dates, interest and work items true. Run after each change, and by the close (8.4 to 8.6.2)."""

from collections.abc import Collection, Mapping
from datetime import date, timedelta
from typing import Any

from accounts.next_bill import leave_charge
from accounts.post import lock_accounts
from accounts.queries import missed_due_dates
from contracts.deposits.assess import information_missing
from contracts.deposits.balance import interest_key, interest_owed, standing_movements
from contracts.models import (
    Contract,
    ContractTerms,
    Deposit,
    DepositMovement,
    DepositState,
    RequestState,
    Service,
    ServiceRequest,
)
from core.models import WorkItem
from core.queries import business_calendar, earliest
from core.work import Concern, raise_work_items, resolve_work_items
from tariffs.deposits import DAYS_TO_REFUND, EXTRA_BUSINESS_DAYS_TO_REFUND, MISSING_INFORMATION, retention_end
from tariffs.periods import ONE_DAY, Period
from tariffs.phrases import Dollars, Phrase, Refusal

DAYS_OF_WARNING = 7
# Often enough to see each missed due date soon after it passes.
_REVIEW_EVERY = timedelta(days=7)


def accounts_with_deposit_events(on: date) -> list[int]:
    return sorted(set(Deposit.objects.filter(next_review_date__lte=on).values_list("account_id", flat=True)))


def next_deposit_day() -> date:
    return earliest(Deposit.objects.all(), "next_review_date")


def follow_balances(*, since: Mapping[int, date], on: date, **_signal: Any) -> None:
    """A due date that turns out to have been met no longer renews the retention."""
    if since:
        review_deposits(list(since), on=on)


def review_deposits(account_ids: Collection[int], *, on: date) -> list[int]:
    """Returns the work items raised."""
    lock_accounts(account_ids)
    deposits = Deposit.objects.filter(account_id__in=account_ids).exclude(state=DepositState.CLOSED)
    deposits = deposits.exclude(taken_over_date__gt=on)
    return [item for deposit in deposits.select_related("account") for item in review_deposit(deposit, on=on)]


def review_deposit(deposit: Deposit, *, on: date) -> list[int]:
    """Saves the deposit. The caller holds its account's lock."""
    concerns: list[Concern] = []
    watched = [on + _REVIEW_EVERY, date(on.year + 1, 1, 1)]
    ended = service_end(deposit)
    if deposit.state == DepositState.CLOSED:
        deposit.refund_deadline = None
    elif deposit.state == DepositState.REQUIRED and not standing_movements(deposit) and _has_lapsed(deposit, ended, on):
        deposit.state = DepositState.CLOSED
    else:
        _update_retention(deposit, ended, on)
        concerns += _deadlines(deposit, on)
        if not ended or ended > on:
            concerns += _credit_interest(deposit, on)
        if deadline := deposit.refund_deadline:
            watched += [deadline - timedelta(days=DAYS_OF_WARNING), deadline + ONE_DAY]
        watched += [day for day in (deposit.retained_until, ended, deposit.due_date + ONE_DAY) if day]
    if any(concern.kind == WorkItem.Kind.PRIME_RATE for concern in concerns):
        watched.append(on + ONE_DAY)
    deposit.next_review_date = None if deposit.state == DepositState.CLOSED else min(day for day in watched if day > on)
    deposit.save()
    for kind in {WorkItem.Kind.DEPOSIT_UNPAID, WorkItem.Kind.DEPOSIT_TO_RETURN} - {
        concern.kind for concern in concerns
    }:
        resolve_work_items(kind, [deposit.pk])
    return raise_work_items(concerns, on=on)


def service_end(deposit: Deposit) -> date | None:
    """When the account's service ends, or its request came to nothing."""
    if contract := Contract.objects.filter(account_id=deposit.account_id).real().last():
        return contract.end_date
    failed = (RequestState.DECLINED, RequestState.WITHDRAWN)
    request = ServiceRequest.objects.filter(account_id=deposit.account_id).first()
    if request and request.state not in failed:
        return None
    return (request and request.decided_date) or deposit.required_date


def _has_lapsed(deposit: Deposit, ended: date | None, on: date) -> bool:
    supplied = deposit.grounds == [MISSING_INFORMATION] and not information_missing(deposit.account)
    return supplied or bool(ended and ended <= on)


def _update_retention(deposit: Deposit, ended: date | None, on: date) -> None:
    # A deposit that is never paid in full is not kept for ever: its period runs from the last part received.
    receipts = standing_movements(deposit).filter(kind=DepositMovement.Kind.RECEIVED).values_list("date", flat=True)
    if held_date := deposit.held_date or max(receipts, default=None):
        deposit.retained_until = _retention_end(deposit, held_date, on)
    released = min(filter(None, (deposit.retained_until, ended)), default=None)
    deposit.refund_deadline = None
    if released and released <= on:
        deposit.refund_deadline = released + timedelta(days=DAYS_TO_REFUND)
        if deposit.deadline_extended and ended and ended <= on:
            deposit.refund_deadline = business_calendar().add_business_days(
                deposit.refund_deadline, EXTRA_BUSINESS_DAYS_TO_REFUND
            )


def _retention_end(deposit: Deposit, held_date: date, on: date) -> date | None:
    """None while the information that it waits for is still missing, or T-Service has no end."""
    if deposit.for_banked_gas:
        return _end_of_t_service(deposit)
    if MISSING_INFORMATION in deposit.grounds and not deposit.information_date:
        if information_missing(deposit.account):
            return None
        deposit.information_date = on
    if deposit.grounds == [MISSING_INFORMATION]:
        return deposit.information_date
    since = deposit.taken_over_date or held_date
    missed = missed_due_dates([deposit.account_id], Period(since, on)).get(deposit.account_id, [])
    end = retention_end(since, deposit.retention_months, missed, first_end=deposit.taken_over_until)
    return max(end, deposit.information_date or held_date)


def _end_of_t_service(deposit: Deposit) -> date | None:
    terms = ContractTerms.objects.filter(contract__account_id=deposit.account_id).order_by("effective_date")
    last = terms.filter(service=Service.T_SERVICE).last()
    if not last:
        return deposit.required_date
    return terms.filter(effective_date__gt=last.effective_date).values_list("effective_date", flat=True).first()


def _deadlines(deposit: Deposit, on: date) -> list[Concern]:
    amount, deadline = Dollars(deposit.amount), deposit.refund_deadline
    if deadline:
        if on > deadline:
            message = Phrase("Late: the deposit had to be returned by {date} (article 8.6.2).", date=deadline)
        elif (deadline - on).days <= DAYS_OF_WARNING:
            message = Phrase("Urgent: return the deposit by {date} (article 8.6.2).", date=deadline)
        else:
            message = Phrase("Return the deposit by {date} (article 8.6.2).", date=deadline)
        return [Concern(WorkItem.Kind.DEPOSIT_TO_RETURN, message, deposit.pk, deposit.account_id)]
    if deposit.state == DepositState.REQUIRED and on > deposit.due_date:
        message = Phrase("The deposit of {amount} was due on {date}.", amount=amount, date=deposit.due_date)
        return [Concern(WorkItem.Kind.DEPOSIT_UNPAID, message, deposit.pk, deposit.account_id)]
    return []


def _credit_interest(deposit: Deposit, on: date) -> list[Concern]:
    """Last year's goes on this year's first bill (8.5.2)."""
    new_year = date(on.year, 1, 1)
    try:
        amount, working = interest_owed(deposit, until=new_year)
        if working:
            if amount:
                leave_charge(
                    key=interest_key(deposit, on.year),
                    account_id=deposit.account_id,
                    code="deposit_interest",
                    amount=-amount,
                    article="8.5.2",
                    working=working,
                    on=on,
                )
            deposit.interest_paid_to = new_year
        # This year's rate is due to the regulator in January, and any refund will need it.
        interest_owed(deposit, until=on + ONE_DAY)
    except Refusal as refusal:
        return [Concern(WorkItem.Kind.PRIME_RATE, refusal.explanation)]
    return []
