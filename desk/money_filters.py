"""Filters that the lists of payments, debits, plans and complaints share with their API routes."""

from typing import Any

import django_filters as filters
from django.utils.translation import gettext_lazy as _

from billing.models import Adjustment, BudgetPlan, Correction, Debit, Method
from core.listing import DayFilter, IdFilter, OpenByDefault
from desk.filters import Filters, choice_filter
from portal.models import OnlineRequest, Status


class OfAccounts(Filters):
    account = filters.CharFilter("account__number", label=_("Account"))


class Dated(Filters):
    dated_from = DayFilter("date", "gte", label=_("Dated from"))
    dated_to = DayFilter("date", "lte", label=_("Dated to"))


class PaymentFilters(OfAccounts, Dated):
    method = choice_filter(_("Method"), Method.choices)
    state = choice_filter(
        _("State"), [("suspense", _("In suspense")), ("reversed", _("Reversed or moved"))], method="by_condition"
    )

    def conditions(self) -> dict[str, dict[str, Any]]:
        return {"suspense": {"account": None, "reversal": None}, "reversed": {"reversal__isnull": False}}


class BatchFilters(Dated):
    state = choice_filter(_("State"), [("open", _("Open")), ("balanced", _("Balanced"))], method="by_condition")

    def conditions(self) -> dict[str, dict[str, Any]]:
        return {"open": {"balanced_at": None}, "balanced": {"balanced_at__isnull": False}}


class AdjustmentFilters(OfAccounts):
    kind = choice_filter(_("Kind"), Adjustment.Kind.choices)
    state = choice_filter(_("State"), Adjustment.State.choices)


class DebitFilters(OfAccounts):
    state = choice_filter(_("State"), Debit.State.choices)
    file = IdFilter("file__number", label=_("File number"))


class PlanFilters(OfAccounts):
    state = choice_filter(_("State"), BudgetPlan.State.choices)


class CorrectionFilters(Dated):
    account = filters.CharFilter("accounts__number", label=_("Account"))
    kind = choice_filter(_("Kind"), Correction.Kind.choices)


class ComplaintFilters(OfAccounts):
    state = choice_filter(_("State"), [("open", _("Open")), ("answered", _("Answered"))], method="by_condition")

    def conditions(self) -> dict[str, dict[str, Any]]:
        return {"open": {"answered_date": None}, "answered": {"answered_date__isnull": False}}


class OnlineRequestFilters(OfAccounts):
    kind = choice_filter(_("Kind"), OnlineRequest.Kind.choices)
    status = OpenByDefault(_("State"), Status.choices, default="waiting")
