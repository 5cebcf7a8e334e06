"""Reads that span the apps, for staff pages and the API."""

from datetime import date
from functools import lru_cache
from typing import Any

from allauth.mfa.models import Authenticator
from django.contrib.postgres.aggregates import StringAgg
from django.db.models import (
    Case,
    DecimalField,
    Exists,
    F,
    OuterRef,
    Q,
    QuerySet,
    Subquery,
    Sum,
    Value,
    When,
)
from django.db.models.functions import Coalesce, Concat, Greatest, Trim

from accounts.models import Account, AccountHolder, Book, Due, Posting, Role, User
from contracts.models import Contract, ContractTerms
from contracts.queries import work_items_with_accounts
from core.models import WorkItem
from metering.models import Installation, MeteringPoint, Shutoff
from tariffs.rounding import ZERO


def names_on(account_field: str) -> Subquery:
    holders = AccountHolder.objects.filter(account=OuterRef(account_field), end_date=None).order_by().values("account")
    name = Trim(Concat("customer__given_name", Value(" "), "customer__name"))
    return Subquery(holders.annotate(all=StringAgg(name, ", ", order_by="id")).values("all"))


def addresses_overview(on: date) -> QuerySet[Any]:
    here = {"metering_point": OuterRef("pk")}
    contract = Contract.objects.filter(**here).not_ended(on)
    meters = Installation.objects.filter(**here, end_date=None).order_by().values("metering_point")
    return MeteringPoint.objects.select_related("address").annotate(
        account_id=Subquery(contract.values("account_id")[:1]),
        account_number=Subquery(contract.values("account__number")[:1]),
        meters=Subquery(meters.annotate(all=StringAgg("meter__number", ", ", order_by="slot")).values("all")),
        sealed=Exists(Shutoff.objects.filter(**here, end_date=None)),
    )


def staff_overview() -> QuerySet[Any]:
    return User.objects.exclude(role=Role.CUSTOMER).annotate(
        two_step=Exists(Authenticator.objects.filter(user=OuterRef("pk")))
    )


def accounts_overview(on: date) -> QuerySet[Any]:
    """Each account with its names, latest address and rate, and its balance as `accounts.queries.standings` has it."""
    return _overview(on).all()


@lru_cache(maxsize=2)
def _overview(on: date) -> QuerySet[Any]:
    """Kept, since building it takes longer than running it."""
    mine = {"account": OuterRef("pk")}
    contracts = Contract.objects.filter(**mine).order_by("-start_date", "-id")
    terms = ContractTerms.objects.filter(
        Q(effective_date__lte=on) | Q(effective_date=F("contract__start_date")), contract__account=OuterRef("pk")
    )
    return Account.objects.defer("search_words").annotate(
        names=names_on("pk"),
        in_service=Exists(contracts.not_ended(on)),
        service_address=Coalesce(
            Subquery(contracts.values("metering_point__address__text")[:1]), "request__metering_point__address__text"
        ),
        rate=Subquery(terms.order_by("-effective_date").values("rate")[:1]),
        balance=_sum(Posting.objects.filter(**mine, book=Book.RECEIVABLE, date__lte=on)),
        overdue=Greatest(
            F("balance") - _sum(Due.objects.filter(Q(due_date=None) | Q(due_date__gte=on), **mine, date__lte=on)), ZERO
        ),
    )


def work_items_overview() -> QuerySet[Any]:
    state = Case(When(resolved_at=None, then=Value("open")), default=Value("done"))
    items: QuerySet[Any] = work_items_with_accounts().select_related("owner").annotate(state=state)
    return items


def work_about(account: Account) -> QuerySet[WorkItem]:
    served = Contract.objects.filter(account=account, end_date=None).values("metering_point")
    of_meter = WorkItem.objects.filter(metering_point__in=served, account=None).values("pk")
    return WorkItem.objects.filter(pk__in=account.work_items.values("pk").union(of_meter))


def _sum(rows: QuerySet[Any]) -> Coalesce:
    total = rows.order_by().values("account").annotate(total=Sum("amount")).values("total")
    return Coalesce(Subquery(total), ZERO, output_field=DecimalField(max_digits=14, decimal_places=2))
