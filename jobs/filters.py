import django_filters as filters
from django.utils.translation import gettext_lazy as _

from core.listing import DayFilter


class CloseFilters(filters.FilterSet):  # type: ignore[misc]
    dated_from = DayFilter("date", "gte", label=_("Dated from"))
    dated_to = DayFilter("date", "lte", label=_("Dated to"))
