"""Balances and addressees, for many accounts in one query."""

from collections.abc import Collection, Sequence
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from accounts.models import DEFERRED
from core.bulk import fetch
from tariffs.periods import Period
from tariffs.rounding import ZERO


class Standing(NamedTuple):
    balance: Decimal
    not_yet_due: Decimal
    deposit: Decimal
    # The running difference of a budget plan. It is a part of what is not yet due.
    deferred: Decimal = ZERO
    written_off: Decimal = ZERO

    @property
    def payable(self) -> Decimal:
        return self.balance - self.deferred

    @property
    def overdue(self) -> Decimal:
        return max(self.balance - self.not_yet_due, ZERO)


class Addressee(NamedTuple):
    number: str
    company_id: int
    billing_address: str
    names: list[str]
    language: str
    # Empty unless they take their mail that way.
    email: str
    first_customer_id: int
    sign_up_code: str


def standings(account_ids: Collection[int], on: date) -> dict[int, Standing]:
    """As of the end of `on`. A bill is overdue from the day after its due date."""
    rows = fetch(
        """
        SELECT account.id, posted.balance, coming.amount, posted.deposit, coming.deferred, posted.written_off
        FROM unnest(%(ids)s::bigint[]) AS account (id),
        LATERAL (
            SELECT coalesce(sum(amount) FILTER (WHERE book = 'receivable'), 0.00) AS balance,
                   coalesce(-sum(amount) FILTER (WHERE book = 'deposits'), 0.00) AS deposit,
                   coalesce(sum(amount) FILTER (WHERE book = 'bad_debts'), 0.00) AS written_off
            FROM accounts_posting WHERE account_id = account.id AND date <= %(on)s
        ) AS posted,
        LATERAL (
            SELECT coalesce(sum(amount), 0.00) AS amount,
                   coalesce(sum(amount) FILTER (WHERE due_date = %(deferred)s), 0.00) AS deferred
            FROM accounts_due
            WHERE account_id = account.id AND date <= %(on)s AND (due_date IS NULL OR due_date >= %(on)s)
        ) AS coming
        """,
        ids=list(account_ids),
        on=on,
        deferred=DEFERRED,
    )
    return {account_id: Standing(*figures) for account_id, *figures in rows}


def addressees(account_ids: Collection[int]) -> dict[int, Addressee]:
    rows = fetch(
        """
        SELECT account.id, account.number, account.company_id, account.billing_address, held.names, held.languages[1],
               CASE WHEN account.paperless THEN held.emails[1] ELSE '' END, held.ids[1], account.sign_up_code
        FROM accounts_account AS account,
        LATERAL (
            SELECT array_agg(trim(customer.given_name || ' ' || customer.name) ORDER BY holder.id) AS names,
                   array_agg(customer.language ORDER BY holder.id) AS languages,
                   array_agg(CASE WHEN deceased_date IS NULL THEN email ELSE '' END ORDER BY holder.id) AS emails,
                   array_agg(customer.id ORDER BY holder.id) AS ids
            FROM accounts_accountholder AS holder JOIN accounts_customer AS customer ON customer.id = holder.customer_id
            WHERE holder.account_id = account.id AND holder.end_date IS NULL
        ) AS held
        WHERE account.id = ANY(%(ids)s)
        """,
        ids=list(account_ids),
    )
    return {account_id: Addressee(*facts) for account_id, *facts in rows}


def standing_of(account_id: int, on: date) -> Standing:
    return standings([account_id], on)[account_id]


class Moment(NamedTuple):
    account_id: int
    due_through: date
    paid_through: date
    # A credit on the books at that moment which paid nothing.
    disregarded: Decimal = Decimal(0)


def unpaid_in_hindsight(moments: Sequence[Moment]) -> list[Decimal]:
    """What was due and unpaid at each moment, once later corrections and extensions of those same dues are counted."""
    rows = fetch(
        """
        SELECT greatest(
            (SELECT coalesce(sum(amount), 0.00) FROM accounts_posting
             WHERE account_id = moment.account_id AND book = 'receivable' AND date <= paid_through)
            + (SELECT coalesce(sum(amount) FILTER (WHERE date > paid_through AND due_date <= due_through), 0)
                    - coalesce(sum(amount) FILTER (
                          WHERE date <= paid_through AND (due_date IS NULL OR due_date > due_through)), 0)
               FROM accounts_due WHERE account_id = moment.account_id)
            + disregarded,
            0.00)
        FROM unnest(%(ids)s::bigint[], %(due)s::date[], %(paid)s::date[], %(disregarded)s::numeric[])
            WITH ORDINALITY AS moment (account_id, due_through, paid_through, disregarded, position)
        ORDER BY position
        """,
        ids=[moment.account_id for moment in moments],
        due=[moment.due_through for moment in moments],
        paid=[moment.paid_through for moment in moments],
        disregarded=[moment.disregarded for moment in moments],
    )
    return [unpaid for (unpaid,) in rows]


def missed_due_dates(account_ids: Collection[int], period: Period) -> dict[int, list[date]]:
    """The due dates within the period at whose end something was truly unpaid."""
    passed = fetch(
        """
        SELECT account_id, due_date FROM accounts_due
        WHERE account_id = ANY(%(ids)s) AND due_date >= %(start)s AND due_date < %(end)s
        GROUP BY account_id, due_date HAVING sum(amount) > 0 ORDER BY due_date
        """,
        ids=list(account_ids),
        start=period.start,
        end=period.end,
    )
    missed: dict[int, list[date]] = {}
    moments = [Moment(account_id, day, day) for account_id, day in passed]
    for moment, unpaid in zip(moments, unpaid_in_hindsight(moments), strict=True):
        if unpaid:
            missed.setdefault(moment.account_id, []).append(moment.due_through)
    return missed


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
