"""Adds the versions of a tariff file that this installation does not have yet."""

from datetime import date

from django.db import transaction
from django.db.models import Max

from billing.models import Bill
from core.locks import Lock, lock_until_commit
from core.models import TariffVersion
from core.queries import current_tariff
from jobs.load.loading import Summary
from tariffs.periods import ONE_DAY
from tariffs.phrases import Phrase, Refusal
from tariffs.schedule import Tariff, Version
from tariffs.tariff_file import write_tax_rates


@transaction.atomic
def load_tariff(offered: Tariff, *, dry_run: bool = False) -> Summary:
    lock_until_commit(Lock.LOAD)
    current, summary = current_tariff(), Summary()
    billed = Bill.objects.aggregate(prices=Max("period_end"), taxes=Max("tax_date"))
    for part, known, versions, earliest in (
        (TariffVersion.Part.PRICES, current.versions, offered.versions, billed["prices"] or date.min),
        (TariffVersion.Part.TAXES, current.tax_rates, offered.tax_rates, (billed["taxes"] or date.min) + ONE_DAY),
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
            if day < earliest:
                reason = Phrase(
                    "A version of {date} would change bills already issued. The earliest date possible is {earliest}.",
                    date=day,
                    earliest=earliest,
                )
                raise Refusal(reason, article="11.1.4")
            content = version.source if isinstance(version, Version) else write_tax_rates(version)
            TariffVersion.objects.create(part=part, effective_date=day, content=content)
            summary.added += 1
    transaction.set_rollback(dry_run)
    return summary
