"""The close's work on supply arrangements: the monthly charge, statements, the limit, and the period's end."""

from collections.abc import Collection, Iterator
from datetime import date, timedelta

from accounts.next_bill import leave_charge
from accounts.post import lock_accounts
from billing.banked_gas.balance import Banked, banked_gas
from billing.banked_gas.letters import limit_of, send_excess_notice, send_reminder, send_statement
from billing.banked_gas.settle import settle_balance, settle_excess
from contracts.models import SupplyArrangement
from contracts.renew import WARNING_OF_TERM
from contracts.reprice import review_soon
from contracts.supply.elect import clocks_of, open_notice
from core.models import WorkItem
from core.queries import current_tariff, earliest
from core.work import Concern, raise_work_items, resolve_work_items
from tariffs.banked_gas import administration_charge
from tariffs.periods import ONE_DAY, Period, months_after
from tariffs.phrases import Phrase, Refusal
from tariffs.pools import Pool

# By then, the bills for a month that ends with the arrangement's are out.
_AFTER_THE_BILLS = timedelta(days=10)


def accounts_with_arrangement_events(on: date) -> list[int]:
    return sorted(set(SupplyArrangement.objects.filter(next_review_date__lte=on).values_list("account_id", flat=True)))


def next_arrangement_day() -> date:
    return earliest(SupplyArrangement.objects.all(), "next_review_date")


def review_arrangements(account_ids: Collection[int], *, on: date, live: bool = True) -> list[int]:
    """Returns the work items raised."""
    lock_accounts(account_ids)
    due = SupplyArrangement.objects.filter(account__in=account_ids, next_review_date__lte=on).select_related("account")
    return [item for each in due.order_by("start_date") for item in raise_work_items(_review(each, on, live), on=on)]


def _review(arrangement: SupplyArrangement, on: date, live: bool) -> list[Concern]:
    def concern(kind: WorkItem.Kind, message: Phrase) -> Concern:
        return Concern(kind, message, arrangement.pk, arrangement.account_id)

    concerns, warning_date = [], arrangement.end_date - WARNING_OF_TERM
    watched = [warning_date]
    warned = WorkItem.objects.filter(kind=WorkItem.Kind.ARRANGEMENT_ENDING, subject_id=arrangement.pk)
    if on >= warning_date and not arrangement.renewal() and not warned.exists():
        message = Phrase(
            "The supply arrangement ends on {date}. Renew it, or amend its contracts.", date=arrangement.period.last_day
        )
        concerns.append(concern(WorkItem.Kind.ARRANGEMENT_ENDING, message))
    if arrangement.banks_gas:
        try:
            _keep_the_bank(arrangement, on, live)
            resolve_work_items(WorkItem.Kind.BANKED_GAS, [arrangement.pk])
        except Refusal as refusal:
            concerns.append(
                concern(
                    WorkItem.Kind.BANKED_GAS, Phrase("{cause} The next close tries again.", cause=refusal.explanation)
                )
            )
            watched.append(on + ONE_DAY)
        if (notice := open_notice(arrangement)) and not notice.received_date:
            message = Phrase(
                "The debit is {volume} m³ over its limit. Record when the customer received the notice.",
                volume=notice.volume_m3,
            )
            concerns.append(concern(WorkItem.Kind.EXCESS_DEBIT, message))
        watched += _days_to_watch(arrangement, on)
    arrangement.next_review_date = min((day for day in watched if day > on), default=None)
    arrangement.save(update_fields=["next_review_date", "closing_m3"])
    return concerns


def _keep_the_bank(arrangement: SupplyArrangement, on: date, live: bool) -> None:
    banked, notice = banked_gas(arrangement), open_notice(arrangement)
    _charge_administration(arrangement, banked.pool, on)
    if notice and notice.last_day and notice.last_day < min(on, arrangement.end_date):
        settle_excess(notice, banked.pool, on)
        banked = banked_gas(arrangement)
    elif notice and on >= arrangement.end_date:
        # The period ended first, and its balance takes in the excess.
        arrangement.excessnotice_set.update(is_settled=True)
        resolve_work_items(WorkItem.Kind.EXCESS_DEBIT, [arrangement.pk])
    if banked.is_complete and arrangement.closing_m3 != banked.balance_m3:
        arrangement.closing_m3 = banked.balance_m3
        review_soon(arrangement.account.supply_arrangements.filter(start_date=arrangement.end_date))
    last = arrangement.bankedstatement_set.order_by("id").last()
    if banked.period.days and (not last or (last.end_date, last.balance_m3) != (banked.period.end, banked.balance_m3)):
        send_statement(arrangement, banked, on=on, live=live)
    deadline = clocks_of(arrangement).last_day_to_elect
    if on < arrangement.end_date:
        _watch_the_limit(arrangement, banked, on, live)
    if arrangement.end_date - WARNING_OF_TERM <= on <= deadline:
        send_reminder(arrangement, on=on, live=live)
    if banked.is_complete and on > deadline:
        settle_balance(arrangement, banked.pool, on)


def _months(period: Period) -> Iterator[Period]:
    months = (Period(months_after(period.start, n), months_after(period.start, n + 1)) for n in range(12))
    return filter(None, (month.overlap(period) for month in months))


def _charge_administration(arrangement: SupplyArrangement, pool: Pool, on: date) -> None:
    """In arrears, and in full for each month or part of one."""
    members, tariff = list(arrangement.member_set.all()), current_tariff()
    for month in (each for each in _months(arrangement.period) if each.end <= on):
        served = {
            each.contract_id: each.is_renewal
            for each in members
            if each.period.overlap(month) and any(span.overlap(month) for span, _ in pool.members[each.contract_id])
        }
        if served:
            renewals = sum(served.values())
            fees = tariff.version_on(month.last_day).fees
            amount, working = administration_charge(fees, new=len(served) - renewals, renewals=renewals)
            leave_charge(
                key=f"t-service:{arrangement.pk}:{month.start}",
                account_id=arrangement.account_id,
                code="t_service_administration",
                amount=amount,
                article=fees["t_service_base"].article,
                working=working,
                note=f"{month.start:%Y-%m}",
                on=on,
            )


def _watch_the_limit(arrangement: SupplyArrangement, banked: Banked, on: date, live: bool) -> None:
    excess, last = -banked.balance_m3 - limit_of(arrangement), arrangement.excessnotice_set.order_by("id").last()
    # Until the statement reaches past the last notice's time, it does not show the gas that was returned.
    if excess > 0 and (not last or (last.is_settled and (last.last_day or date.min) < banked.period.end)):
        send_excess_notice(arrangement.excessnotice_set.create(date=on, volume_m3=excess), live=live)


def _days_to_watch(arrangement: SupplyArrangement, on: date) -> Iterator[date]:
    clocks = clocks_of(arrangement)
    yield from (month.end + lag for month in _months(arrangement.period) for lag in (timedelta(0), _AFTER_THE_BILLS))
    yield from (clocks.last_day_to_elect + ONE_DAY, clocks.adjustment.end)
    if (notice := open_notice(arrangement)) and notice.last_day:
        yield notice.last_day + ONE_DAY
    if on >= arrangement.end_date and arrangement.closing_m3 is None:
        yield on + ONE_DAY
