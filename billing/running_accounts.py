"""Each account's position as its bills are issued one after another."""

from collections.abc import Collection
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from accounts.queries import Addressee, Standing, addressees, standings
from billing.snapshot import Statement
from core.bulk import fetch
from tariffs.rounding import ZERO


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

    def post(self, amount: Decimal, *, not_yet_due: Decimal) -> None:
        balance, coming, deposit = self.standing
        self.standing = Standing(balance + amount, coming + not_yet_due, deposit)

    def statement(self, *, replaced_total: Decimal = ZERO) -> Statement:
        """From the last bill's amount due to the balance now, with any replaced bill already taken off."""
        payments = self.paid_to_date - self.paid_on_last_bill
        before_them = self.standing.balance + payments + replaced_total
        previous = before_them if self.last_amount_due is None else self.last_amount_due
        paid = self.last_payment_date
        return {
            "previous_balance": str(previous),
            "payments": str(payments),
            "adjustments": str(before_them - previous),
            "balance_forward": str(self.standing.balance),
            "overdue": str(self.standing.overdue),
            "deposit": str(self.standing.deposit),
            "last_payment": (paid.isoformat(), str(self.last_payment_amount)) if paid else None,
        }

    def close_bill(self) -> None:
        self.sequence += 1
        self.last_amount_due, self.paid_on_last_bill = self.standing.balance, self.paid_to_date


def running_accounts(account_ids: Collection[int], on: date) -> dict[int, RunningAccount]:
    addressed, standing = addressees(account_ids), standings(account_ids, on)
    rows = fetch(
        """
        SELECT account.id, coalesce(bill.sequence, 0), bill.amount_due, coalesce(bill.paid_to_date, 0.00),
               paid.amount, last_payment.date, last_payment.amount
        FROM unnest(%(ids)s::bigint[]) AS account (id)
        LEFT JOIN LATERAL (
            SELECT sequence, amount_due, paid_to_date FROM billing_bill
            WHERE account_id = account.id ORDER BY sequence DESC LIMIT 1
        ) AS bill ON true
        LEFT JOIN LATERAL (
            SELECT date, amount FROM billing_payment
            WHERE account_id = account.id AND date <= %(on)s ORDER BY date DESC, id DESC LIMIT 1
        ) AS last_payment ON true,
        LATERAL (
            SELECT coalesce(sum(amount), 0.00) AS amount FROM billing_payment
            WHERE account_id = account.id AND date <= %(on)s
        ) AS paid
        """,
        ids=list(account_ids),
        on=on,
    )
    return {id_: RunningAccount(addressed[id_], standing[id_], *figures) for id_, *figures in rows}
