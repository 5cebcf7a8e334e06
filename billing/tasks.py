"""Celery tasks."""

from datetime import date

from celery import shared_task
from django.db import transaction

from billing.tariff_changes.impact import assess_draft, last_years_bills
from core.business_date import today
from core.models import TariffVersion

# About what can be priced twice while a person waits.
_BILLS_AT_ONCE = 20_000


@shared_task
def assess_tariff_draft(version_id: int) -> None:
    assess_draft(version_id, on=today())


def start_assessment(version: TariffVersion, *, on: date) -> bool:
    """Returns whether it is done already. A task that is lost is simply asked for again."""
    if not last_years_bills(on)[_BILLS_AT_ONCE:].exists():
        assess_draft(version.pk, on=on)
        return True
    transaction.on_commit(lambda: assess_tariff_draft.delay(version.pk), robust=True)
    return False
