"""What every change to a contract's dealings has in common."""

from collections.abc import Collection
from datetime import date

from accounts.post import lock_accounts
from contracts.large_volumes.dealings import gather_dealings
from contracts.models import Contract, Curtailment
from contracts.queries import contract_facts
from contracts.reprice import reprice
from core.database import OverDays
from core.models import WorkItem
from core.queries import current_tariff
from core.work import Concern, raise_work_items, resolve_work_items
from tariffs.daily_use import unsettled_forfeit
from tariffs.periods import ONE_DAY, Period
from tariffs.phrases import Phrase, Refusal, check_date_within
from tariffs.price_services import third_breach


def lock_contract(contract: Contract) -> None:
    lock_accounts([contract.account_id])
    contract.refresh_from_db()


def days_within(first_day: date, last_day: date, limits: Period) -> Period:
    """From a form's first and last days."""
    if limits.end == date.max and first_day < limits.start:
        raise Refusal(Phrase("The date must be {date} or later.", date=limits.start), field="first_day")
    for field, day in (("first_day", first_day), ("last_day", last_day)):
        check_date_within(day, first=limits.start, last=limits.last_day, field=field)
    if last_day < first_day:
        raise Refusal(Phrase("The first day is after the last."), field="last_day")
    return Period(first_day, last_day + ONE_DAY)


def cut_short(record: OverDays, end_date: date) -> None:
    """On its start date, it is cancelled."""
    check_date_within(end_date, first=record.start_date, last=record.period.last_day, field="end_date")
    record.end_date = end_date
    record.save(update_fields=["end_date"])


def dealings_changed(contract_ids: Collection[int], since: date, cause: Phrase, *, on: date) -> None:
    reprice(contract_ids, since, cause)
    curtailed = set(Curtailment.objects.filter(contract__in=contract_ids).values_list("contract_id", flat=True))
    contracts, tariff, concerns = contract_facts(curtailed), current_tariff(), []
    for id_, dealings in gather_dealings(contracts).items():
        if breach := unsettled_forfeit(dealings, tariff, Period(dealings.span.start, on + ONE_DAY)):
            concerns.append(
                Concern(WorkItem.Kind.THIRD_BREACH, third_breach(breach.first_day), id_, contracts[id_].account_id)
            )
    resolve_work_items(WorkItem.Kind.THIRD_BREACH, curtailed - {each.subject_id for each in concerns})
    raise_work_items(concerns, on=on)
