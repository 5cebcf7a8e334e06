"""Balances and addressees, for many accounts in one query."""

from collections.abc import Collection
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from core.bulk import fetch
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
            SELECT array_agg(customer.name ORDER BY holder.id) AS names,
                   array_agg(customer.language ORDER BY holder.id) AS languages
            FROM accounts_accountholder AS holder JOIN accounts_customer AS customer ON customer.id = holder.customer_id
            WHERE holder.account_id = account.id AND holder.end_date IS NULL
        ) AS held
        WHERE account.id = ANY(%(ids)s)
        """,
        ids=list(account_ids),
    )
    return {account_id: Addressee(*facts) for account_id, *facts in rows}
