"""Reads that span the apps, for staff pages and the API."""

from datetime import date
from typing import Any

from django.contrib.postgres.aggregates import StringAgg
from django.db.models import BigIntegerField, DecimalField, Exists, F, OuterRef, Q, QuerySet, Subquery, Sum
from django.db.models.functions import Coalesce, Greatest

from accounts.models import Account, AccountHolder, Book, Due, Posting
from contracts.models import Contract, ContractTerms
from core.models import WorkItem
from tariffs.rounding import ZERO


def accounts_overview(on: date) -> QuerySet[Any]:
    """Each account with its names, latest address and rate, and its balance as `accounts.queries.standings` has it."""
    mine = {"account": OuterRef("pk")}
    holders = AccountHolder.objects.filter(**mine, end_date=None).order_by().values("account")
    contracts = Contract.objects.filter(**mine).order_by("-start_date", "-id")
    terms = ContractTerms.objects.filter(
        Q(effective_date__lte=on) | Q(effective_date=F("contract__start_date")), contract__account=OuterRef("pk")
    )
    return Account.objects.defer("search_words").annotate(
        names=Subquery(holders.annotate(all=StringAgg("customer__name", ", ", order_by="id")).values("all")),
        service_address=Subquery(contracts.values("metering_point__address__text")[:1]),
        rate=Subquery(terms.order_by("-effective_date").values("rate")[:1]),
        balance=_sum(Posting.objects.filter(**mine, book=Book.RECEIVABLE, date__lte=on)),
        overdue=Greatest(
            F("balance") - _sum(Due.objects.filter(Q(due_date=None) | Q(due_date__gte=on), **mine, date__lte=on)), ZERO
        ),
    )


def work_items_overview() -> QuerySet[Any]:
    """An item about a meter belongs to whoever holds the latest contract there."""
    latest = Contract.objects.filter(metering_point=OuterRef("metering_point")).order_by("-start_date", "-id")
    return WorkItem.objects.select_related("owner").annotate(
        about_id=Coalesce("account_id", Subquery(latest.values("account_id")[:1]), output_field=BigIntegerField()),
        about_number=Coalesce("account__number", Subquery(latest.values("account__number")[:1])),
    )


def open_work_for(account: Account) -> QuerySet[WorkItem]:
    served = Contract.objects.filter(account=account, metering_point=OuterRef("metering_point"), end_date=None)
    about = Q(account=account) | Q(Exists(served), account=None)
    return WorkItem.objects.filter(about, resolved_at=None).order_by("id")


def _sum(rows: QuerySet[Any]) -> Coalesce:
    total = rows.order_by().values("account").annotate(total=Sum("amount")).values("total")
    return Coalesce(Subquery(total), ZERO, output_field=DecimalField(max_digits=14, decimal_places=2))
