"""Adds the versions of a tariff file that this installation does not have yet."""

from datetime import date

from django.db import transaction
from django.db.models import Q

from billing.announce_tariff import announce_tariff
from billing.models import Bill
from core.locks import Lock, lock_until_commit
from core.models import TariffVersion
from core.queries import current_tariff
from jobs.load.loading import Summary
from tariffs.phrases import Phrase, Refusal
from tariffs.schedule import Tariff, Version
from tariffs.tariff_file import write_tax_rates


@transaction.atomic
def load_tariff(offered: Tariff, *, dry_run: bool = False) -> Summary:
    lock_until_commit(Lock.LOAD)
    current, summary = current_tariff(), Summary()
    for part, known, versions in (
        (TariffVersion.Part.PRICES, current.versions, offered.versions),
        (TariffVersion.Part.TAXES, current.tax_rates, offered.tax_rates),
    ):
        for version in versions:
            day = version.effective_date
            if version in known:
                summary.skipped += 1
                continue
            if any(other.effective_date == day for other in known):
                raise Refusal(
                    Phrase("The version of {date} is stored with other figures, and cannot be edited.", date=day)
                )
            until = min((other.effective_date for other in known if other.effective_date > day), default=date.max)
            taxed, priced = Q(tax_date__gte=day, tax_date__lt=until), Q(period_end__gt=day, period_start__lt=until)
            if (
                bill := Bill.objects.filter(priced if part == TariffVersion.Part.PRICES else taxed)
                .order_by("bill_date")
                .last()
            ):
                reason = Phrase(
                    "A version of {date} would change bills already issued, such as {bill}.", date=day, bill=bill.number
                )
                raise Refusal(reason, article="11.1.4")
            content = version.source if isinstance(version, Version) else write_tax_rates(version)
            TariffVersion.objects.create(part=part, effective_date=day, content=content)
            if part == TariffVersion.Part.PRICES:
                announce_tariff(day)
            summary.added += 1
    transaction.set_rollback(dry_run)
    return summary
