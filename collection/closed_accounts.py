"""Follows a closed account that still owes, with a monthly statement, until it pays or is written off."""

from collections.abc import Sequence
from datetime import date, timedelta

from accounts.queries import Moment
from billing.bill_accounts import closed_account_drafts
from billing.issue_bills import issue_bills
from collection.cases import IS_MONTHLY, Case
from core.bulk import fetch
from core.models import WorkItem
from core.queries import business_calendar, current_tariff
from core.work import Concern, raise_work_items
from tariffs.periods import months_after
from tariffs.phrases import Dollars, Phrase

_LONG_OVERDUE = timedelta(days=90)


def send_statements(cases: Sequence[Case], *, on: date, live: bool) -> tuple[dict[int, date], list[int]]:
    """Returns the day of each account's next statement, and the work items raised."""
    closed = {case.account_id: case for case in cases if not case.in_service}
    rows = (
        fetch(
            f"""
        SELECT id,
               (SELECT coalesce(max(bill_date) FILTER (WHERE {IS_MONTHLY}), max(bill_date))
                FROM billing_bill AS bill WHERE account_id = account.id),
               EXISTS (SELECT FROM accounts_pendingcharge WHERE account_id = account.id AND bill_number = '')
        FROM unnest(%(ids)s::bigint[]) AS account (id)
        """,
            ids=list(closed),
        )
        if closed
        else []
    )
    calendar = business_calendar()
    next_dates = {
        account_id: calendar.business_day_from(max(months_after(last_bill_date, 1), on))
        for account_id, last_bill_date, has_charges in rows
        if last_bill_date and (has_charges or closed[account_id].standing.balance > 0)
    }
    due = [account_id for account_id, day in next_dates.items() if day == on]
    if not due:
        return next_dates, []
    drafts = [draft._replace(is_statement=True) for draft in closed_account_drafts(due, on)]
    issue_bills(drafts, on=on, tariff=current_tariff(), calendar=calendar, live=live)
    concerns = []
    for case in (closed[account_id] for account_id in due):
        next_dates[case.account_id] = months_after(on, 1)
        if not case.is_paused and case.unpaid.at(Moment(case.account_id, on - _LONG_OVERDUE, on)):
            message = Phrase(
                "Service has ended, and {amount} is overdue, some of it for over 90 days. Collect it, or write it off.",
                amount=Dollars(case.standing.overdue),
            )
            concerns.append(Concern(WorkItem.Kind.CLOSED_DEBT, message, case.account_id, case.account_id))
    return next_dates, raise_work_items(concerns, on=on)
