"""The debit that each new bill announces. The bill is the payor's notice of it."""

from collections.abc import Collection
from datetime import date
from decimal import Decimal

from billing.models import Debit
from core.bulk import fetch
from tariffs.rounding import ZERO


class Announcer:
    def __init__(self, account_ids: Collection[int]) -> None:
        rows = fetch(
            """
            SELECT account_id, id,
                   (SELECT coalesce(sum(amount), 0) FROM billing_debit
                    WHERE account_id = mandate.account_id AND state IN ('planned', 'filed'))
                 + (SELECT coalesce(sum(disputed), 0) FROM billing_complaint
                    WHERE account_id = mandate.account_id AND answered_date IS NULL)
            FROM billing_mandate AS mandate WHERE account_id = ANY(%(ids)s) AND end_date IS NULL
            """,
            ids=list(account_ids),
        )
        self.mandates = {account_id: mandate_id for account_id, mandate_id, _ in rows}
        self._spoken_for = {account_id: amount for account_id, _, amount in rows}
        self._debits: list[Debit] = []

    def announce(self, account_id: int, bill_id: int, asked: Decimal, due_date: date) -> Decimal:
        amount: Decimal = max(asked - self._spoken_for[account_id], ZERO)
        if amount:
            self._spoken_for[account_id] += amount
            self._debits.append(
                Debit(
                    bill_id=bill_id,
                    account_id=account_id,
                    mandate_id=self.mandates[account_id],
                    announced=amount,
                    amount=amount,
                    due_date=due_date,
                )
            )
        return amount

    def save(self) -> None:
        Debit.objects.bulk_create(self._debits)
