"""Collections' part of the close, for one chunk: agreements, late charges, notices, then statements."""

from collections.abc import Collection, Iterator, Sequence
from datetime import date

from accounts.models import Account
from accounts.post import lock_accounts
from collection.after_replay import withdraw_replayed
from collection.agreements import break_if_missed, missed_by
from collection.cases import Case, load_cases
from collection.closed_accounts import send_statements
from collection.follow import stand_down
from collection.late_charges import charge_late
from collection.models import Watch
from collection.notices import DueNotice, due_notice, is_worth_pursuing, last_reminder, send_notices
from contracts.deposits.money import applicable_amount
from contracts.deposits.require import open_deposit
from core.batches import batched
from core.bulk import execute
from core.models import WorkItem
from core.queries import business_calendar, earliest
from core.work import Concern, raise_work_items, resolve_work_items
from tariffs.periods import ONE_DAY
from tariffs.phrases import Dollars, Phrase, Refusal

_PREVIEWED_AT_ONCE = 500


def accounts_to_review(on: date) -> list[int]:
    return list(Watch.objects.filter(next_date__lte=on).order_by("pk").values_list("pk", flat=True))


def next_review_day() -> date:
    return earliest(Watch.objects.all(), "next_date")


def review_accounts(account_ids: Collection[int], *, on: date, live: bool) -> list[int]:
    """Moves each on by one notice at most. Returns the work items raised."""
    lock_accounts(account_ids)
    cases, calendar = list(load_cases(account_ids, on).values()), business_calendar()
    if live and withdraw_replayed(cases, on):
        cases = list(load_cases(account_ids, on).values())
    for case in cases:
        if not live:
            case.forget_what_began_later()
        stand_down(case)
        break_if_missed(case, live=live)
    charge_late(cases, on)
    send_notices([(case, due) for case in cases if (due := due_notice(case, calendar))], on=on, live=live)
    for case in cases:
        # A reminder that cannot be acted on today keeps its turn.
        waits = not case.sequence and (case.is_paused or bool(case.disputed) or not calendar.is_business_day(on))
        if (bill := last_reminder(case)) and not (waits and bill.reminded):
            case.watch.noticed_through = bill.due_date
    resolve_work_items(WorkItem.Kind.CLOSED_DEBT, [case.account_id for case in cases if case.standing.balance <= 0])
    _save_watches(cases)
    statement_dates, raised = send_statements(cases, on=on, live=live)
    _wake(statement_dates)
    return raised + raise_work_items(_deposits_to_apply(cases), on=on)


def coming_notices(day: date) -> Iterator[tuple[int, DueNotice]]:
    """What that day's close would send if nothing were paid meanwhile. Nothing is changed."""
    calendar = business_calendar()
    for account_ids in batched(accounts_to_review(day), _PREVIEWED_AT_ONCE):
        for case in load_cases(account_ids, day).values():
            if missed_by(case):
                case.agreement = None
            if case.sequence and not is_worth_pursuing(case.left_of_notice()):
                case.sequence, case.notices = None, []
            if due := due_notice(case, calendar):
                yield case.account_id, due


def _next_date(case: Case) -> date | None:
    days = [bill.due_date + ONE_DAY for bill in case.bills if bill.due_date >= case.on]
    if case.agreement or case.ordered or last_reminder(case):
        days.append(case.on)
    if case.sequence and not case.final:
        days.append(case.notices[-1].pay_by + ONE_DAY)
    if case.in_service and case.contract and case.contract.end_date:
        days.append(case.contract.end_date)
    return max(min(days), case.on + ONE_DAY) if days else None


def _save_watches(cases: Sequence[Case]) -> None:
    execute(
        """
        UPDATE collections_watch AS watch
        SET next_date = new.next_date, charged_through = new.charged, noticed_through = new.noticed
        FROM unnest(%(ids)s::bigint[], %(dates)s::date[], %(charged)s::date[], %(noticed)s::date[])
            AS new (id, next_date, charged, noticed)
        WHERE account_id = new.id
        """,
        ids=[case.account_id for case in cases],
        dates=[_next_date(case) for case in cases],
        charged=[case.watch.charged_through for case in cases],
        noticed=[case.watch.noticed_through for case in cases],
    )


def _wake(dates: dict[int, date]) -> None:
    execute(
        """
        UPDATE collections_watch SET next_date = least(next_date, new.date)
        FROM unnest(%(ids)s::bigint[], %(dates)s::date[]) AS new (id, date) WHERE account_id = new.id
        """,
        ids=list(dates),
        dates=list(dates.values()),
    )


def _deposits_to_apply(cases: Sequence[Case]) -> Iterator[Concern]:
    """Article 8.6.1.1 lets an admin use the deposit once the bill that follows an interruption is overdue."""
    for case in cases:
        if case.interruption and case.in_service and (deposit := open_deposit(Account(pk=case.account_id))):
            try:
                amount = applicable_amount(deposit, case.on)
            except Refusal:
                continue
            if amount:
                message = Phrase(
                    "The bill after the interruption is unpaid, so {amount} of the deposit may be applied "
                    "(article 8.6.1.1).",
                    amount=Dollars(amount),
                )
                yield Concern(WorkItem.Kind.DEPOSIT_TO_APPLY, message, deposit.pk, case.account_id)
