"""Tells the next close which shippers to look at."""

from datetime import date

from django.db.models import DateField, F, QuerySet, Value
from django.db.models.functions import Least

from accounts.post import lock_accounts
from pipelines.models import ServiceAgreement, Shipper
from tariffs.periods import EARLIEST_DATE


def wake(shippers: QuerySet[Shipper], since: date | None = None) -> None:
    """With `since`, the months billed from that day on are priced again, to see whether they still stand."""
    first = Value(since and since.replace(day=1), DateField())
    shippers.update(next_date=EARLIEST_DATE, recheck_from=Least(F("recheck_from"), first))


def begin_change(shipper: Shipper, since: date | None = None) -> None:
    """Takes the account's lock, and reads the shipper again under it."""
    lock_accounts([shipper.account_id])
    wake(Shipper.objects.filter(pk=shipper.pk), since)
    shipper.refresh_from_db()


def begin_agreement_change(agreement: ServiceAgreement, since: date | None = None) -> None:
    begin_change(agreement.shipper, since)
    agreement.refresh_from_db()


def begin_change_of_terms(agreement: ServiceAgreement, since: date) -> None:
    """The next run of the gas days works them out again. Their lock cannot be taken after an account's."""
    begin_agreement_change(agreement, since)
    scheduled = Shipper.objects.filter(pk=agreement.shipper_id, pipeline__scheduled_from__isnull=False)
    scheduled.update(rework_from=Least(F("rework_from"), Value(since, DateField())))
    agreement.shipper.refresh_from_db(fields=["rework_from"])
