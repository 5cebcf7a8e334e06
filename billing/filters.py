import django_filters as filters
from django.utils.translation import gettext_lazy as _

from billing.models import Basis, BillStatus
from core.listing import DayFilter


class BillFilters(filters.FilterSet):  # type: ignore[misc]
    account = filters.CharFilter("account__number", label=_("Account"))
    dated_from = DayFilter("bill_date", "gte", label=_("Dated from"))
    dated_to = DayFilter("bill_date", "lte", label=_("Dated to"))
    basis = filters.ChoiceFilter(label=_("Consumption"), choices=Basis.choices, empty_label=_("Any"))
    status = filters.ChoiceFilter(label=_("Status"), choices=BillStatus.choices, empty_label=_("Any"))
