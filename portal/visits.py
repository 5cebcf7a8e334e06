"""Whose account a request may open, and how much of it. Every page and API route starts here."""

from dataclasses import dataclass
from datetime import date, timedelta
from functools import cached_property
from typing import Any

from django.contrib.auth.models import AnonymousUser
from django.db.models import Q, QuerySet
from django.http import Http404
from django.urls import reverse
from django.utils import timezone

from accounts.access import Right, rights_of
from accounts.models import Account, AccountHolder, Customer, Role, User
from billing.models import Bill, Payment
from contracts.models import Contract
from core.models import Letter
from portal.models import Viewing

VIEWING_LASTS = timedelta(minutes=30)


@dataclass
class Visit:
    holder: AccountHolder
    on: date
    # Staff are looking.
    read_only: bool = False

    @property
    def pk(self) -> int:
        return self.holder.account_id

    @property
    def account(self) -> Account:
        return self.holder.account

    @property
    def customer(self) -> Customer:
        return self.holder.customer

    @cached_property
    def since(self) -> date:
        """Someone who joined an account sees nothing from before that day."""
        joined_later = self.account.holders.filter(start_date__lt=self.holder.start_date).exists()
        return self.holder.start_date if joined_later else date.min

    @cached_property
    def contract(self) -> Contract | None:
        return self.account.contracts.real().select_related("metering_point__address").last()

    @cached_property
    def service_address(self) -> str:
        asked = self.contract or getattr(self.account, "request", None)
        return str(asked.metering_point) if asked else ""

    @property
    def in_service(self) -> bool:
        return bool(self.contract and (self.contract.end_date or date.max) > self.on)

    def address(self, page: str, *arguments: int) -> str:
        return reverse(f"portal:{page}", args=[self.pk, *arguments])

    def bills(self) -> QuerySet[Bill]:
        # A corrected bill is dated now, whenever its gas was used.
        return self.account.bills.filter(bill_date__gte=self.since).exclude(period_end__lte=self.since)

    def payments(self) -> QuerySet[Payment]:
        """One that was ours to cancel or to move was never this customer's."""
        ours = Q(reversal__kind__in=["moved", "cancelled"])
        return self.account.payments.filter(date__gte=self.since).exclude(ours).select_related("reversal")

    def letters(self) -> QuerySet[Letter]:
        return self.account.letters.filter(date__gte=self.since)

    def requests(self) -> QuerySet[Any]:
        """A joint customer's new details, or new address, are their own business. So is a bill from before."""
        theirs = Q(kind__in=["details", "start"]) & ~Q(holder=self.holder)
        earlier_bills = self.account.bills.exclude(pk__in=self.bills().values("pk"))
        asked = self.account.online_requests.filter(date__gte=self.since).exclude(theirs)
        found: QuerySet[Any] = asked.exclude(
            complaint__in=self.account.complaints.filter(bill__in=earlier_bills)
        ).with_status()
        return found.order_by("-id")


def is_customer(user: User | AnonymousUser) -> bool:
    return isinstance(user, User) and user.is_active and user.role == Role.CUSTOMER


def current_holders() -> QuerySet[AccountHolder]:
    named = AccountHolder.objects.filter(end_date=None, customer__deceased_date=None)
    return named.select_related("account", "customer")


def holders_of(user: User) -> QuerySet[AccountHolder]:
    return current_holders().filter(accesses__user=user, accesses__end_date=None).order_by("account__number")


def open_visit(user: User | AnonymousUser, account_id: int, on: date) -> Visit:
    """Another's account and one that does not exist get the same answer."""
    if isinstance(user, User) and is_customer(user):
        if holder := holders_of(user).filter(account_id=account_id).first():
            return Visit(holder, on)
    elif isinstance(user, User) and Right.SERVE_CUSTOMERS in rights_of(user):
        recent = Viewing.objects.filter(user=user, opened_at__gt=timezone.now() - VIEWING_LASTS)
        if viewing := recent.filter(holder__account_id=account_id).order_by("id").last():
            return Visit(viewing.holder, on, read_only=True)
    raise Http404
