"""Drafting and editing a version."""

from datetime import date
from typing import Any

from django.db import transaction

from accounts.charges import CHARGE_KINDS
from core.models import TariffVersion, WorkItem
from core.queries import current_tariff
from core.work import Concern, raise_work_items
from tariffs.json_fields import Node
from tariffs.phrases import Phrase, Refusal
from tariffs.schedule import Tariff, Version
from tariffs.tariff_file import assemble, read_tax_rates, read_version

Part, State = TariffVersion.Part, TariffVersion.State
_NAMED_RIDERS = ("cost_adjustment", "green_fund")


def prices_of(version: TariffVersion) -> Version:
    return read_version(Node(version.content))


def without(version: TariffVersion) -> Tariff:
    """The tariff as it is, or would be, without this version."""
    tariff = current_tariff()
    if version.state != State.APPROVED:
        return tariff
    prices = [
        each for each in tariff.versions if (Part.PRICES, each.effective_date) != (version.part, version.effective_date)
    ]
    taxes = [
        each for each in tariff.tax_rates if (Part.TAXES, each.effective_date) != (version.part, version.effective_date)
    ]
    return assemble(prices, taxes)


def along_with(version: TariffVersion) -> Tariff:
    """Refuses a second version for the same day."""
    tariff, node = without(version), Node(version.content)
    if version.part == Part.TAXES:
        return assemble(tariff.versions, [*tariff.tax_rates, read_tax_rates(node)])
    return assemble([*tariff.versions, read_version(node)], tariff.tax_rates)


def prices_before(tariff: Tariff, day: date) -> Version:
    """Those in force that day, or else the first."""
    return tariff.version_on(max(day, tariff.versions[0].effective_date))


@transaction.atomic
def save_draft(version: TariffVersion, content: dict[str, Any], *, on: date, by_id: int | None) -> TariffVersion:
    """Any change calls for its effect to be worked out again."""
    if version.pk and TariffVersion.objects.select_for_update().get(pk=version.pk).state != State.DRAFT:
        raise Refusal(Phrase("Only a draft can be edited."))
    version.content, version.impact = content, None
    version.effective_date = Node(content)["effective_date"].day()
    along_with(version)
    if version.part == Part.PRICES:
        _check_rider_codes(Node(content))
    version.author_ids = sorted({*version.author_ids, *([by_id] if by_id else [])})
    version.save()
    message = Phrase("A version that takes effect on {date} waits for a second person.", date=version.effective_date)
    raise_work_items([Concern(WorkItem.Kind.TARIFF_DRAFT, message, version.pk)], on=on)
    return version


def _check_rider_codes(content: Node) -> None:
    """The code decides a line's name, its book and its tax, and whether a correction prices it again."""
    for rider in content["riders"].items(may_be_empty=True):
        if (code := rider["code"].text()) in CHARGE_KINDS and code not in _NAMED_RIDERS:
            raise rider["code"].refusal(Phrase("“{code}” already names another kind of charge", code=code))


def draft_prices(effective_date: date, *, reference: str, on: date, by_id: int | None) -> TariffVersion:
    """A copy of the version before, less the riders that have ended."""
    before = prices_before(current_tariff(), effective_date)
    riders = [
        stored
        for stored, rider in zip(before.source["riders"], before.riders, strict=True)
        if rider.in_force.end > effective_date
    ]
    content = before.source | {"effective_date": effective_date.isoformat(), "riders": riders}
    return save_draft(TariffVersion(part=Part.PRICES, reference=reference), content, on=on, by_id=by_id)
