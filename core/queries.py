"""The tariff and the calendar as this installation has them, and the first date in a table."""

from datetime import date
from typing import Any

from django.conf import settings
from django.db.models import Min, QuerySet

from core.models import ClosingDay, TariffVersion
from tariffs.calendars import Calendar
from tariffs.json_fields import Node
from tariffs.schedule import Tariff
from tariffs.tariff_file import assemble, bundled_tariff, read_tax_rates, read_version


def current_tariff() -> Tariff:
    approved = TariffVersion.objects.filter(state=TariffVersion.State.APPROVED)
    bundled, added = bundled_tariff(), list(approved.values_list("part", "content"))
    prices = [read_version(Node(content)) for part, content in added if part == TariffVersion.Part.PRICES]
    taxes = [read_tax_rates(Node(content)) for part, content in added if part == TariffVersion.Part.TAXES]
    return assemble([*bundled.versions, *prices], [*bundled.tax_rates, *taxes])


def business_calendar() -> Calendar:
    return Calendar(settings.GASBOOK_CHOICES, ClosingDay.objects.values_list("date", flat=True))


def earliest(rows: QuerySet[Any], field: str) -> date:
    """The last possible date where there are no rows."""
    return rows.aggregate(first=Min(field))["first"] or date.max
