"""Filters that a list page and its API route share."""

from typing import Any

import django_filters as filters
from django.db.models import QuerySet
from django.utils.translation import gettext_lazy as _

from contracts.models import Rate
from contracts.search import matching
from core.models import WorkItem


class AccountFilters(filters.FilterSet):  # type: ignore[misc]
    q = filters.CharFilter(label=_("Search"), method="search")
    rate = filters.ChoiceFilter(label=_("Rate"), choices=Rate.choices, empty_label=_("Any"))
    owing = filters.ChoiceFilter(
        label=_("Balance"),
        choices=[("overdue", _("Overdue")), ("owing", _("Owing")), ("credit", _("In credit"))],
        empty_label=_("Any"),
        method="by_balance",
    )

    def search(self, accounts: QuerySet[Any], name: str, typed: str) -> QuerySet[Any]:
        return matching(accounts, typed)

    def by_balance(self, accounts: QuerySet[Any], name: str, chosen: str) -> QuerySet[Any]:
        return accounts.filter(
            **{{"overdue": "overdue__gt", "owing": "balance__gt", "credit": "balance__lt"}[chosen]: 0}
        )


class WorkFilters(filters.FilterSet):  # type: ignore[misc]
    kind = filters.ChoiceFilter(label=_("Kind"), choices=WorkItem.Kind.choices, empty_label=_("Any"))
    state = filters.ChoiceFilter(label=_("State"), choices=[("done", _("Done"))], empty_label=_("Open"), method="noop")

    def noop(self, items: QuerySet[Any], name: str, chosen: str) -> QuerySet[Any]:
        return items

    def filter_queryset(self, items: QuerySet[Any]) -> QuerySet[Any]:
        # Open items are the default, which a filter that runs only when it is set cannot express.
        found: QuerySet[Any] = super().filter_queryset(items)
        return found.filter(resolved_at__isnull=self.form.cleaned_data.get("state") != "done")
