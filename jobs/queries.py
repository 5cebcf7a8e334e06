"""Closes with their progress and totals."""

from collections.abc import Mapping
from typing import Any

from django.db.models import Count, DecimalField, OuterRef, Q, QuerySet, Subquery, Sum
from django.db.models.functions import Coalesce
from django.utils.translation import ngettext

from jobs.models import Close
from tariffs.rounding import ZERO

COUNTS = ("bills", "estimated", "corrected", "without_heating_value", "on_normal_weather")


def closes_with_totals() -> QuerySet[Any]:
    links: QuerySet[Any] = Close.exceptions.through.objects.filter(close=OuterRef("pk")).values("close")
    return Close.objects.annotate(
        **{name: Sum(f"chunks__{name}", default=0) for name in COUNTS},
        total=Sum("chunks__total", default=ZERO, output_field=DecimalField()),
        accounts=Sum("chunks__size", default=0),
        accounts_done=Sum("chunks__size", filter=Q(chunks__finished_at__isnull=False), default=0),
        exception_count=Coalesce(Subquery(links.annotate(count=Count("id")).values("count")), 0),
    ).order_by("-date")


def close_notes(counts: Mapping[str, int]) -> list[str]:
    """What a close did without, which somebody may want to load."""
    notes = []
    if count := counts["without_heating_value"]:
        note = ngettext(
            "No heating value was loaded for {count} bill, so its volume was not adjusted (article 6.1.1).",
            "No heating value was loaded for {count} bills, so their volumes were not adjusted (article 6.1.1).",
            count,
        )
        notes.append(note.format(count=count))
    if count := counts["on_normal_weather"]:
        note = ngettext(
            "{count} estimate used seasonal normals for days with no weather loaded.",
            "{count} estimates used seasonal normals for days with no weather loaded.",
            count,
        )
        notes.append(note.format(count=count))
    return notes
