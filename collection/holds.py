"""Holds, which stop notices and interruption until their end date."""

from datetime import date, timedelta

from django.conf import settings
from django.db import transaction

from accounts.access import Right, rights_of
from accounts.models import CreditEvent, User
from accounts.post import lock_accounts
from accounts.queries import standing_of
from accounts.signals import announce_balances
from billing.corrections.complaints import log_complaint
from billing.debits.mandates import cancel_mandate, mandate_in_force
from billing.models import Complaint
from collection.models import Hold
from contracts.customer_changes import record_credit_event
from tariffs.periods import ONE_DAY, months_after
from tariffs.phrases import check_date_within
from tariffs.rounding import ZERO

_LONGEST_MONTHS = 60


def last_day_allowed(user: User, on: date) -> date:
    if Right.MANAGE_COLLECTIONS in rights_of(user):
        return months_after(on, _LONGEST_MONTHS)
    return on + timedelta(days=settings.GASBOOK_CHOICES.rep_hold_days)


@transaction.atomic
def place_hold(hold: Hold, *, user: User, on: date) -> Hold:
    account = hold.account
    lock_accounts([account.pk])
    check_date_within(hold.end_date, first=on, last=last_day_allowed(user, on), field="end_date")
    hold.start_date, hold.made_by = on, user
    hold.save()
    if hold.kind == Hold.Kind.DISPUTE and not account.complaints.filter(answered_date=None).exists():
        # A dispute is owed an answer, and what it is about must not be debited meanwhile.
        disputed = max(standing_of(account.pk, on).payable, ZERO)
        log_complaint(
            Complaint(account=account, received_date=on, text=hold.reason, disputed=disputed), on=on, by_id=user.pk
        )
    elif hold.kind == Hold.Kind.INSOLVENCY:
        record_credit_event(
            account, kind=CreditEvent.Kind.INSOLVENCY, date=on, end_date=hold.end_date, details=hold.reason, on=on
        )
        if mandate := mandate_in_force(account):
            cancel_mandate(mandate, reason=hold.reason, on=on, by_id=user.pk)
    announce_balances([account.pk], on=on)
    return hold


@transaction.atomic
def lift_hold(hold: Hold, *, reason: str, on: date) -> None:
    lock_accounts([hold.account_id])
    Hold.objects.filter(pk=hold.pk, end_date__gte=on).update(end_date=on - ONE_DAY, lifted_reason=reason)
