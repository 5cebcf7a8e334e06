"""Where an account's timeline comes from."""

from typing import Any

from django.db.models import Exists, Model, Q, QuerySet

from accounts.models import Account, CreditEvent, Customer, NumberAccess, PendingCharge, Representative
from collection.models import Contact
from contracts.models import AgreedMinimum, Connection, ContractTerms, DepositMovement, OwnerNotice, ServiceRequest
from core.history import trail_of
from core.sources import Sources
from desk.queries import work_about
from metering.models import FieldOrder, Installation, Reading, Shutoff
from portal.models import Access, Viewing

MOST_OF_A_KIND = 300
# Names that start with this are of the audit trail.
TRAIL = "trail_of_"
_CHARGES_TRAIL: type[Model] = PendingCharge.pgh_event_model  # type: ignore[attr-defined]


def _latest(rows: QuerySet[Any], order: str = "-id") -> QuerySet[Any]:
    return rows.order_by(order)[:MOST_OF_A_KIND]


def _customers(account: Account) -> QuerySet[Customer]:
    return Customer.objects.filter(holdings__account=account)


def _readings(account: Account) -> QuerySet[Reading]:
    return Reading.objects.filter(meter__installations__metering_point__contracts__account=account)


def _trail_unless_only_loaded(rows: QuerySet[Any]) -> QuerySet[Any]:
    trail = trail_of(rows)
    return trail.filter(Exists(trail.filter(~Q(pgh_label="insert") | Q(pgh_context__has_key="user"))))


HAPPENINGS = Sources(
    Account,
    bills=lambda account: _latest(account.bills.defer("lines", "snapshot")),
    deposit_movements=lambda account: _latest(
        DepositMovement.objects.filter(deposit__account=account).select_related("deposit")
    ),
    letters=lambda account: _latest(account.letters.defer("pdf", "content")),
    payments=lambda account: _latest(account.payments.select_related("entry", "reversal__entry")),
    adjustments=lambda account: _latest(account.adjustments.all()),
    extensions=lambda account: _latest(account.extensions.all()),
    corrections=lambda account: _latest(account.corrections.all()),
    notes=lambda account: _latest(account.notes.all()),
    calls=lambda account: _latest(Contact.objects.filter(notice__account=account)),
    number_accesses=lambda account: _latest(NumberAccess.objects.filter(customer__in=_customers(account))),
    readings=lambda account: _latest(
        _readings(account).filter(entered_by__isnull=False).select_related("meter").distinct()
    ),
    charges=lambda account: _latest(
        _CHARGES_TRAIL._default_manager.filter(~Q(pgh_label="update"), account_id=account.pk), "-pgh_id"
    ),
    work_done=lambda account: _latest(work_about(account).exclude(resolved_at=None).exclude(resolved_by=None)),
    online_requests=lambda account: _latest(account.online_requests.all()),
    viewings=lambda account: _latest(Viewing.objects.filter(holder__account=account)),
    trail_of_account=lambda account: _trail_unless_only_loaded(Account.objects.filter(pk=account.pk)),
    trail_of_holders=lambda account: _trail_unless_only_loaded(account.holders.all()),
    trail_of_customers=lambda account: _trail_unless_only_loaded(_customers(account)),
    trail_of_representatives=lambda account: trail_of(
        Representative.objects.filter(customer__holdings__account=account)
    ),
    trail_of_credit_events=lambda account: trail_of(CreditEvent.objects.filter(customer__holdings__account=account)),
    trail_of_requests=lambda account: trail_of(ServiceRequest.objects.filter(account=account)),
    trail_of_connections=lambda account: trail_of(Connection.objects.filter(request__account=account)),
    trail_of_contracts=lambda account: trail_of(account.contracts.all()),
    trail_of_terms=lambda account: _trail_unless_only_loaded(ContractTerms.objects.filter(contract__account=account)),
    trail_of_deposits=lambda account: trail_of(account.deposits.all()),
    trail_of_minimums=lambda account: trail_of(AgreedMinimum.objects.filter(account=account)),
    trail_of_relocations=lambda account: trail_of(account.relocations.all()),
    trail_of_verifications=lambda account: trail_of(account.verifications.all()),
    trail_of_orders=lambda account: trail_of(FieldOrder.objects.filter(account=account)),
    trail_of_shutoffs=lambda account: trail_of(Shutoff.objects.filter(account=account)),
    trail_of_owner_notices=lambda account: trail_of(OwnerNotice.objects.filter(contract__account=account)),
    trail_of_installations=lambda account: _trail_unless_only_loaded(
        Installation.objects.filter(metering_point__contracts__account=account)
    ),
    trail_of_readings=lambda account: trail_of(_readings(account)),
    trail_of_agreements=lambda account: trail_of(account.agreements.all()),
    trail_of_holds=lambda account: trail_of(account.holds.all()),
    trail_of_notices=lambda account: trail_of(account.notices.all()),
    trail_of_mandates=lambda account: trail_of(account.mandates.all()),
    trail_of_plans=lambda account: trail_of(account.budget_plans.all()),
    trail_of_complaints=lambda account: trail_of(account.complaints.all()),
    trail_of_exemptions=lambda account: trail_of(account.tax_exemptions.all()),
    trail_of_accesses=lambda account: trail_of(Access.objects.filter(holder__account=account)),
)
