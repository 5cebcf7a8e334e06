"""Filters that a list page and its API route share."""

from datetime import timedelta
from typing import Any

import django_filters as filters
from django.db.models import QuerySet
from django.utils.translation import gettext_lazy as _

from accounts.models import Account, Role
from contracts.models import DepositState, Rate, RequestState
from contracts.search import matching
from core.business_date import today
from core.listing import DayFilter, IdFilter, OpenByDefault
from core.models import DeliveryState, WorkItem
from metering.addresses import points_matching
from metering.models import FieldOrder, ReadingStatus
from pipelines.models import Pipeline

_DAYS_AHEAD_TO_READ = 7
_ABOUT_SHIPPERS = (
    WorkItem.Kind.SHIPPER_REQUEST,
    WorkItem.Kind.NOTICE_DATE,
    WorkItem.Kind.PRIOR_PERIOD,
    WorkItem.Kind.SHIPPER_CLAIM,
    WorkItem.Kind.SHIPPER_ARREARS,
    WorkItem.Kind.SHIPPER_DEFAULT,
    WorkItem.Kind.CREDIT_TO_SHARE,
    WorkItem.Kind.BIDS_TO_AWARD,
    WorkItem.Kind.GAS_DAY_HELD,
    WorkItem.Kind.GAS_QUALITY,
    WorkItem.Kind.MONTH_TO_CLOSE,
)


def choice_filter(label: Any, choices: Any, **options: Any) -> filters.ChoiceFilter:
    return filters.ChoiceFilter(label=label, choices=choices, empty_label=_("Any"), **options)


class Filters(filters.FilterSet):  # type: ignore[misc]
    def by_account(self, rows: QuerySet[Any], path: str, typed: str) -> QuerySet[Any]:
        return rows.filter(**{f"{path}__in": matching(Account.objects.all(), typed)})

    def by_condition(self, rows: QuerySet[Any], name: str, chosen: str) -> QuerySet[Any]:
        return rows.filter(**self.conditions()[chosen])

    def conditions(self) -> dict[str, dict[str, Any]]:
        raise NotImplementedError


class AccountFilters(Filters):
    q = filters.CharFilter(label=_("Search"), method="search")
    rate = choice_filter(_("Rate"), Rate.choices)
    owing = choice_filter(
        _("Balance"),
        [("overdue", _("Overdue")), ("owing", _("Owing")), ("credit", _("In credit"))],
        method="by_condition",
    )
    service = choice_filter(
        _("Service"), [("open", _("In service")), ("ended", _("Not in service"))], method="by_condition"
    )

    def search(self, accounts: QuerySet[Any], name: str, typed: str) -> QuerySet[Any]:
        return matching(accounts, typed)

    def conditions(self) -> dict[str, dict[str, Any]]:
        balances = {"overdue": {"overdue__gt": 0}, "owing": {"balance__gt": 0}, "credit": {"balance__lt": 0}}
        return {**balances, "open": {"in_service": True}, "ended": {"in_service": False}}


def _kinds_of_work() -> list[tuple[str, Any]]:
    hidden = () if Pipeline.objects.exists() else _ABOUT_SHIPPERS
    return [(kind, label) for kind, label in WorkItem.Kind.choices if kind not in hidden]


class WorkFilters(Filters):
    kind = choice_filter(_("Kind"), _kinds_of_work)
    whose = choice_filter(_("Owner"), [("mine", _("Me")), ("nobody", _("Nobody"))], method="by_condition")
    state = OpenByDefault(_("State"), [("open", _("Open")), ("done", _("Done"))])

    def conditions(self) -> dict[str, dict[str, Any]]:
        return {"mine": {"owner": self.request.user}, "nobody": {"owner": None}}


class RequestFilters(Filters):
    q = filters.CharFilter("account", label=_("Search"), method="by_account")
    state = OpenByDefault(_("State"), RequestState.choices)


class AddressFilters(Filters):
    q = filters.CharFilter(label=_("Address or meter"), method="search")
    state = choice_filter(
        _("State"), [("vacant", _("No contract")), ("sealed", _("Turned off and sealed"))], method="by_condition"
    )

    def search(self, points: QuerySet[Any], name: str, typed: str) -> QuerySet[Any]:
        return points_matching(points, typed)

    def conditions(self) -> dict[str, dict[str, Any]]:
        return {"vacant": {"account_number": None}, "sealed": {"sealed": True}}


class InstallationFilters(Filters):
    meter = filters.CharFilter("meter__number")
    metering_point = IdFilter()


class DueBy(DayFilter):
    def filter(self, rows: Any, chosen: Any) -> Any:
        return super().filter(rows, chosen or today() + timedelta(days=_DAYS_AHEAD_TO_READ))


class MetersDueFilters(Filters):
    due_by = DueBy("read_by_date", "lte", label=_("Due by (default: in a week)"))
    cycle_day = IdFilter(label=_("Cycle day"))
    rate = choice_filter(_("Rate"), Rate.choices)


class ReadingFilters(Filters):
    meter = filters.CharFilter("meter__number", label=_("Meter"))
    status = choice_filter(_("Status"), ReadingStatus.choices)
    dated_from = DayFilter("date", "gte", label=_("Dated from"))
    dated_to = DayFilter("date", "lte", label=_("Dated to"))


class FieldOrderFilters(Filters):
    kind = choice_filter(_("Kind"), FieldOrder.Kind.choices)
    state = OpenByDefault(_("State"), FieldOrder.State.choices)


class DepositFilters(Filters):
    q = filters.CharFilter("account", label=_("Search"), method="by_account")
    state = choice_filter(
        _("State"), [*DepositState.choices, ("to_return", _("To be returned"))], method="by_condition"
    )

    def conditions(self) -> dict[str, dict[str, Any]]:
        return {
            "to_return": {"refund_deadline__isnull": False},
            **{state: {"state": state} for state in DepositState.values},
        }


class DeliveryFilters(Filters):
    q = filters.CharFilter("account", label=_("Search"), method="by_account")
    state = choice_filter(_("State"), DeliveryState.choices)


class PrintBatchFilters(Filters):
    dated_from = DayFilter("made_at__date", "gte", label=_("Dated from"))


class StaffFilters(Filters):
    role = choice_filter(_("Role"), [(role.value, role.label) for role in (Role.REP, Role.ADMIN)])
    state = choice_filter(
        _("State"), [("active", _("Active")), ("deactivated", _("Deactivated"))], method="by_condition"
    )

    def conditions(self) -> dict[str, dict[str, Any]]:
        return {"active": {"is_active": True}, "deactivated": {"is_active": False}}
