"""Each account's position as its bills are issued one after another."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from accounts.models import DEFERRED
from accounts.post import NewDue
from accounts.queries import Addressee, Standing, addressees, standings
from billing.originals import Original
from billing.snapshot import Statement
from core.bulk import fetch


@dataclass
class RunningAccount:
    addressee: Addressee
    standing: Standing
    sequence: int
    last_amount_due: Decimal | None
    paid_on_last_bill: Decimal
    paid_to_date: Decimal
    last_payment_date: date | None
    last_payment_amount: Decimal | None
    # A payment agreement's instalments from today up to the new due date, and after it.
    agreed_now: Decimal
    agreed_later: Decimal

    def post(self, amount: Decimal, dues: Iterable[NewDue], on: date) -> None:
        balance, coming, deposit, deferred, written_off = self.standing
        for due in dues:
            if not due.due_date or due.due_date >= on:
                coming += due.amount
            if due.due_date == DEFERRED:
                deferred += due.amount
        self.standing = Standing(balance + amount, coming, deposit, deferred, written_off)

    def statement(self, original: Original | None) -> Statement:
        """From the last bill's amount due to what is payable now, less the bill that is being replaced."""
        payments = self.paid_to_date - self.paid_on_last_bill
        before_them = self.standing.payable + payments
        previous = before_them if self.last_amount_due is None else self.last_amount_due
        paid = self.last_payment_date
        statement: Statement = {
            "previous_balance": str(previous),
            "payments": str(payments),
            "adjustments": str(before_them - previous),
            "balance_forward": str(self.standing.payable - (original.bill.total if original else 0)),
            "overdue": str(self.standing.overdue),
            "deposit": str(self.standing.deposit),
            "last_payment": (paid.isoformat(), str(self.last_payment_amount)) if paid else None,
        }
        if original:
            statement["replaced"] = (original.bill.number, str(original.bill.total))
        return statement

    def close_bill(self) -> None:
        self.sequence += 1
        self.last_amount_due, self.paid_on_last_bill = self.standing.payable, self.paid_to_date


def running_accounts(account_ids: Collection[int], on: date, due_date: date) -> dict[int, RunningAccount]:
    addressed, standing = addressees(account_ids), standings(account_ids, on)
    rows = fetch(
        """
        SELECT account.id, coalesce(bill.sequence, 0), bill.amount_due, coalesce(bill.paid_to_date, 0.00),
               paid.amount, last_payment.date, last_payment.amount, agreed.now, agreed.later
        FROM unnest(%(ids)s::bigint[]) AS account (id)
        LEFT JOIN LATERAL (
            SELECT sequence, amount_due, paid_to_date FROM billing_bill
            WHERE account_id = account.id ORDER BY sequence DESC LIMIT 1
        ) AS bill ON true
        LEFT JOIN LATERAL (
            SELECT date, amount FROM billing_payment AS payment
            WHERE account_id = account.id AND date <= %(on)s
              AND NOT EXISTS (SELECT FROM billing_reversal WHERE payment_id = payment.id AND date <= %(on)s)
            ORDER BY date DESC, id DESC LIMIT 1
        ) AS last_payment ON true,
        LATERAL (
            SELECT coalesce(sum(amount), 0.00) AS amount FROM billing_payment
            WHERE account_id = account.id AND date <= %(on)s
        ) AS paid,
        LATERAL (
            SELECT coalesce(sum(amount) FILTER (WHERE due_date <= %(due_date)s), 0.00) AS now,
                   coalesce(sum(amount) FILTER (WHERE due_date > %(due_date)s), 0.00) AS later
            FROM accounts_instalment WHERE account_id = account.id AND due_date >= %(on)s
        ) AS agreed
        """,
        ids=list(account_ids),
        on=on,
        due_date=due_date,
    )
    return {id_: RunningAccount(addressed[id_], standing[id_], *figures) for id_, *figures in rows}
