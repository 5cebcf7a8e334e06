"""Putting a version in force, or taking it back."""

from datetime import date

from django.db import transaction
from django.db.models import QuerySet

from accounts.models import BillMessage
from billing.models import Bill
from billing.tariff_changes.announce import announce_tariff
from billing.tariff_changes.draft import Part, State, along_with
from billing.tariff_changes.impact import is_assessed
from billing.tariff_changes.reach import bills_in_its_time, bills_to_correct, in_force
from contracts.models import SupplyArrangement
from contracts.reprice import reprice, review_soon
from core.locks import Lock, lock_until_commit
from core.models import TariffVersion, WorkItem
from core.work import resolve_work_items
from tariffs.phrases import Phrase, Refusal


def obstacle_to_approval(version: TariffVersion, by_id: int) -> Refusal | None:
    if by_id in version.author_ids:
        return Refusal(Phrase("You worked on this draft, so another admin must approve it."))
    if version.part == Part.TAXES and (bill := bills_in_its_time(version).last()):
        reason = Phrase(
            "A version of {date} would change bills already issued, such as {bill}.",
            date=version.effective_date,
            bill=bill.number,
        )
        return Refusal(reason)
    if version.part == Part.PRICES and not is_assessed(version):
        return Refusal(Phrase("Work out its effect on real bills first."))
    return None


@transaction.atomic
def approve_version(version: TariffVersion, *, on: date, by_id: int) -> None:
    _lock(version)
    if obstacle := obstacle_to_approval(version, by_id):
        raise obstacle
    put_in_force(version, on=on, by_id=by_id)


def put_in_force(version: TariffVersion, *, on: date, by_id: int | None) -> None:
    """The next close corrects the bills of its time."""
    if version.state != State.DRAFT:
        raise Refusal(Phrase("Only a draft can be approved."))
    along_with(version)
    version.state, version.approved_date, version.approved_by_id = State.APPROVED, on, by_id
    version.save(update_fields=["state", "approved_date", "approved_by"])
    resolve_work_items(WorkItem.Kind.TARIFF_DRAFT, [version.pk], by_id=by_id)
    if version.part == Part.PRICES:
        day = version.effective_date
        announce_tariff(day)
        cause = Phrase(
            "The rates that apply from {date} were approved after you were billed (article 11.1.4).", date=day
        )
        reprice(bills_to_correct(version).values_list("contract", flat=True), day, cause, for_tariff=True)
        review_soon(SupplyArrangement.objects.filter(end_date__gt=day))


def obstacle_to_withdrawal(version: TariffVersion) -> Refusal | None:
    if version.state == State.APPROVED and (bill := _bills_under(version).last()):
        return Refusal(
            Phrase("Bills such as {bill} rest on this version. To change it, draft a later one.", bill=bill.number)
        )
    return None


@transaction.atomic
def withdraw_version(version: TariffVersion, *, by_id: int) -> None:
    _lock(version)
    if obstacle := obstacle_to_withdrawal(version):
        raise obstacle
    if (version.state, version.part) == (State.APPROVED, Part.PRICES):
        BillMessage.objects.filter(key__startswith=f"tariff:{version.effective_date}:", bill_number="").delete()
    version.state = State.WITHDRAWN
    version.save(update_fields=["state"])
    resolve_work_items(WorkItem.Kind.TARIFF_DRAFT, [version.pk], by_id=by_id)


def _bills_under(version: TariffVersion) -> QuerySet[Bill]:
    """A bill for fees alone has no period, and used the version of its date."""
    start, end = in_force(version)
    return bills_in_its_time(version) | Bill.objects.filter(bill_date__gte=start, bill_date__lt=end)


def _lock(version: TariffVersion) -> None:
    """No chunk of a close is then partway through on the tariff as it was."""
    lock_until_commit(Lock.LOAD)
    version.refresh_from_db(from_queryset=TariffVersion.objects.select_for_update())
