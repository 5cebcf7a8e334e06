"""What may be under way on an account. Most accounts have none of it."""

from django.db.models import Q

from accounts.models import Account, CreditEvent, PendingCharge, Representative
from billing.models import Debit
from collection.models import Notice
from contracts.deposits.require import open_deposits
from contracts.models import ServiceRequest
from core.sources import Sources
from desk.queries import work_about
from metering.models import FieldOrder
from portal.models import Access


def _of_its_customers(account: Account) -> Q:
    return Q(customer__holdings__account=account, customer__holdings__end_date=None)


OPEN_MATTERS = Sources(
    Account,
    requests=lambda account: ServiceRequest.objects.filter(account=account).select_related("metering_point__address"),
    representatives=lambda account: Representative.objects.filter(_of_its_customers(account)),
    tampering=lambda account: CreditEvent.objects.filter(
        _of_its_customers(account), kind=CreditEvent.Kind.TAMPERING, withdrawn_reason=""
    ),
    deposits=open_deposits,
    plan=lambda account: account.budget_plans.filter(end_date=None),
    mandate=lambda account: account.mandates.filter(end_date=None).select_related("number"),
    alerts=lambda account: work_about(account).filter(resolved_at=None).order_by("id"),
    orders=lambda account: FieldOrder.objects.filter(account=account, state=FieldOrder.State.OPEN),
    charges=lambda account: PendingCharge.objects.filter(account=account, bill_number=""),
    accesses=lambda account: Access.objects.filter(
        holder__account=account, holder__end_date=None, end_date=None
    ).select_related("user", "holder__customer"),
    debits=lambda account: account.debits.filter(state__in=[Debit.State.PLANNED, Debit.State.FILED]).order_by(
        "due_date"
    ),
    exemptions=lambda account: account.tax_exemptions.all(),
    cut_off=lambda account: account.interruptions.filter(shutoff__isnull=False, shutoff__end_date=None),
    agreements=lambda account: account.agreements.filter(end_date=None),
    holds=lambda account: account.holds.all(),
    last_notice=lambda account: Notice.objects.filter(
        account=account, sequence__end_date=None, withdrawn_date=None
    ).order_by("-id")[:1],
)
