"""Balances and addressees, for many accounts in one query."""

from collections.abc import Collection
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from core.bulk import fetch
from tariffs.periods import Period
from tariffs.rounding import ZERO


class Standing(NamedTuple):
    balance: Decimal
    not_yet_due: Decimal
    deposit: Decimal

    @property
    def overdue(self) -> Decimal:
        return max(self.balance - self.not_yet_due, ZERO)


class Addressee(NamedTuple):
    number: str
    company_id: int
    billing_address: str
    names: list[str]
    language: str


def standings(account_ids: Collection[int], on: date) -> dict[int, Standing]:
    """As of the end of `on`. A bill is overdue from the day after its due date."""
    rows = fetch(
        """
        SELECT account.id, posted.balance, coming.amount, posted.deposit
        FROM unnest(%(ids)s::bigint[]) AS account (id),
        LATERAL (
            SELECT coalesce(sum(amount) FILTER (WHERE book = 'receivable'), 0.00) AS balance,
                   coalesce(-sum(amount) FILTER (WHERE book = 'deposits'), 0.00) AS deposit
            FROM accounts_posting WHERE account_id = account.id AND date <= %(on)s
        ) AS posted,
        LATERAL (
            SELECT coalesce(sum(amount), 0.00) AS amount FROM accounts_due
            WHERE account_id = account.id AND date <= %(on)s AND (due_date IS NULL OR due_date >= %(on)s)
        ) AS coming
        """,
        ids=list(account_ids),
        on=on,
    )
    return {account_id: Standing(*figures) for account_id, *figures in rows}


def addressees(account_ids: Collection[int]) -> dict[int, Addressee]:
    rows = fetch(
        """
        SELECT account.id, account.number, account.company_id, account.billing_address, held.names, held.languages[1]
        FROM accounts_account AS account,
        LATERAL (
            SELECT array_agg(trim(customer.given_name || ' ' || customer.name) ORDER BY holder.id) AS names,
                   array_agg(customer.language ORDER BY holder.id) AS languages
            FROM accounts_accountholder AS holder JOIN accounts_customer AS customer ON customer.id = holder.customer_id
            WHERE holder.account_id = account.id AND holder.end_date IS NULL
        ) AS held
        WHERE account.id = ANY(%(ids)s)
        """,
        ids=list(account_ids),
    )
    return {account_id: Addressee(*facts) for account_id, *facts in rows}


def missed_due_dates(account_ids: Collection[int], period: Period) -> dict[int, list[date]]:
    """The due dates within the period at whose end something was still unpaid."""
    rows = fetch(
        """
        SELECT account_id, array_agg(due_date ORDER BY due_date)
        FROM (
            SELECT DISTINCT account_id, due_date FROM accounts_due
            WHERE account_id = ANY(%(ids)s) AND due_date >= %(start)s AND due_date < %(end)s AND date <= due_date
        ) AS passed
        WHERE (SELECT sum(amount) FROM accounts_posting
               WHERE account_id = passed.account_id AND book = 'receivable' AND date <= passed.due_date)
            > (SELECT coalesce(sum(amount), 0) FROM accounts_due
               WHERE account_id = passed.account_id AND date <= passed.due_date
                 AND (due_date IS NULL OR due_date > passed.due_date))
        GROUP BY account_id
        """,
        ids=list(account_ids),
        start=period.start,
        end=period.end,
    )
    return dict(rows)


def overdue_since(account_id: int, on: date) -> date | None:
    """The oldest due date that credits have not covered."""
    ((oldest,),) = fetch(
        """
        SELECT min(due_date) FROM (
            SELECT due_date, sum(amount) AS amount,
                   sum(sum(amount)) OVER (ORDER BY due_date DESC NULLS FIRST) - sum(amount) AS due_later
            FROM accounts_due WHERE account_id = %(id)s AND date <= %(on)s GROUP BY due_date
        ) AS dues
        WHERE amount > 0 AND due_date < %(on)s AND due_later <
            (SELECT sum(amount) FROM accounts_posting
             WHERE account_id = %(id)s AND book = 'receivable' AND date <= %(on)s)
        """,
        id=account_id,
        on=on,
    )
    since: date | None = oldest
    return since
