"""Adds the versions of a tariff file that this installation does not have yet."""

from datetime import date
from typing import IO

from django.utils.translation import gettext as _

from billing.models import Bill
from billing.tariff_changes.approve import put_in_force
from billing.tariff_changes.draft import Part, State, save_draft
from core.models import TariffVersion
from core.queries import current_tariff
from jobs.load.loading import Summary
from tariffs.phrases import Phrase, Refusal
from tariffs.schedule import Version
from tariffs.tariff_file import MAX_BYTES, read_tariff, write_tax_rates


def load_tariff(file: IO[bytes], summary: Summary, on: date, by_id: int | None) -> None:
    """As drafts. From the command line, before the first bill, they go straight into force, for a replay."""
    offered, current = read_tariff(file.read(MAX_BYTES + 1)), current_tariff()
    is_setting_up = by_id is None and not Bill.objects.exists()
    for part, known, versions in (
        (Part.PRICES, current.versions, offered.versions),
        (Part.TAXES, current.tax_rates, offered.tax_rates),
    ):
        for version in versions:
            day = version.effective_date
            content = version.source if isinstance(version, Version) else write_tax_rates(version)
            if version in known or TariffVersion.objects.filter(part=part, state=State.DRAFT, content=content).exists():
                summary.skipped += 1
            elif any(other.effective_date == day for other in known):
                raise Refusal(
                    Phrase("The version of {date} is stored with other figures, and cannot be edited.", date=day)
                )
            else:
                draft = save_draft(TariffVersion(part=part), content, on=on, by_id=by_id)
                if is_setting_up:
                    put_in_force(draft, on=on, by_id=None)
                summary.add("" if is_setting_up else _("Drafts, for an admin to approve under Tariff"))
