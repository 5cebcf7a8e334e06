"""The close's work on supply arrangements: the monthly charge, statements, the limit, and the period's end."""

from collections.abc import Collection, Iterator
from datetime import date, timedelta

from accounts.post import lock_accounts
from billing.banked_gas.administration import charge_administration, months_of
from billing.banked_gas.balance import Banked, banked_gas
from billing.banked_gas.letters import limit_of, send_excess_notice, send_lowered_notice, send_reminder, send_statement
from billing.banked_gas.settle import settle_balance, settle_excess
from contracts.models import ExcessNotice, SupplyArrangement
from contracts.renew import WARNING_OF_TERM
from contracts.reprice import review_soon
from contracts.supply.arrange import may_end_early
from contracts.supply.elect import clocks_of, open_notice
from contracts.supply.pools import pool_of
from core.models import WorkItem
from core.queries import earliest
from core.work import Concern, raise_work_items, resolve_work_items
from tariffs.periods import ONE_DAY
from tariffs.phrases import Phrase, Refusal
from tariffs.pools import Pool
from tariffs.rounding import ZERO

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

    pool = pool_of(arrangement)
    warning_date, emptied = arrangement.end_date - WARNING_OF_TERM, _emptied_on(arrangement, pool)
    concerns, watched, ending = [], [warning_date, emptied], WorkItem.Kind.ARRANGEMENT_ENDING
    warned = WorkItem.objects.filter(kind=ending, subject_id=arrangement.pk, raised_date__gte=warning_date)
    if emptied <= on < arrangement.end_date and may_end_early(arrangement):
        message = Phrase("The supply arrangement has no account from {date}. End it early, or add one.", date=emptied)
        concerns.append(concern(ending, message))
    elif on < warning_date:
        resolve_work_items(ending, [arrangement.pk])
    elif not arrangement.renewal() and not warned.exists():
        message = Phrase(
            "The supply arrangement ends on {date}. Renew it, or amend its contracts.", date=arrangement.period.last_day
        )
        concerns.append(concern(ending, message))
    if arrangement.banks_gas:
        try:
            _keep_the_bank(arrangement, pool, on, live)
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


def _emptied_on(arrangement: SupplyArrangement, pool: Pool) -> date:
    spans = (span.overlap(arrangement.period) for own in pool.members.values() for span, _ in own)
    return max((span.end for span in spans if span), default=arrangement.start_date)


def _keep_the_bank(arrangement: SupplyArrangement, pool: Pool, on: date, live: bool) -> None:
    if notice := open_notice(arrangement):
        _lower_notice(notice, pool, on, live)
    banked, notice = banked_gas(arrangement, on, pool), open_notice(arrangement)
    charge_administration(arrangement, pool, on)
    if notice and notice.last_day and notice.last_day < min(on, arrangement.end_date):
        settle_excess(notice, pool, on)
        banked = banked_gas(arrangement, on, pool)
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
        settle_balance(arrangement, pool, on)


def _lower_notice(notice: ExcessNotice, pool: Pool, on: date, live: bool) -> None:
    """A correction or a deposit may have made the excess smaller. A larger one needs a notice of its own."""
    arrangement = notice.arrangement
    excess = max(-banked_gas(arrangement, notice.billed_through, pool).balance_m3 - limit_of(arrangement), ZERO)
    if excess < notice.volume_m3:
        notice.volume_m3 = excess
        if not excess:
            notice.is_settled, notice.last_day = True, None
            resolve_work_items(WorkItem.Kind.EXCESS_DEBIT, [arrangement.pk])
        notice.save(update_fields=["volume_m3", "is_settled", "last_day"])
        send_lowered_notice(notice, on=on, live=live)


def _watch_the_limit(arrangement: SupplyArrangement, banked: Banked, on: date, live: bool) -> None:
    excess, last = -banked.balance_m3 - limit_of(arrangement), arrangement.excessnotice_set.order_by("id").last()
    # Until the statement reaches past the last notice's time, it does not show the gas that was returned.
    if excess > 0 and (not last or (last.is_settled and (last.last_day or date.min) < banked.period.end)):
        notice = arrangement.excessnotice_set.create(date=on, billed_through=banked.period.end, volume_m3=excess)
        send_excess_notice(notice, live=live)


def _days_to_watch(arrangement: SupplyArrangement, on: date) -> Iterator[date]:
    clocks = clocks_of(arrangement)
    yield from (month.end + lag for month in months_of(arrangement.period) for lag in (timedelta(0), _AFTER_THE_BILLS))
    yield from (clocks.last_day_to_elect + ONE_DAY, clocks.adjustment.end)
    if (notice := open_notice(arrangement)) and notice.last_day:
        yield notice.last_day + ONE_DAY
    if on >= arrangement.end_date and arrangement.closing_m3 is None:
        yield on + ONE_DAY
