"""The debit that each new bill announces. The bill is the payor's notice of it."""

from collections.abc import Collection
from datetime import date
from decimal import Decimal

from django.db.models import Sum

from accounts.models import Instalment
from accounts.queries import standings
from billing.models import Debit, Mandate
from core.bulk import fetch
from tariffs.rounding import ZERO


class Announcer:
    def __init__(self, account_ids: Collection[int], on: date) -> None:
        rows = fetch(
            """
            SELECT account_id, id, left_out,
                   (SELECT coalesce(sum(amount), 0) FROM billing_debit
                    WHERE account_id = mandate.account_id AND state IN ('planned', 'filed'))
                 + (SELECT coalesce(sum(disputed), 0) FROM billing_complaint
                    WHERE account_id = mandate.account_id AND answered_date IS NULL)
            FROM billing_mandate AS mandate WHERE account_id = ANY(%(ids)s) AND end_date IS NULL
            """,
            ids=list(account_ids),
        )
        self.mandates = {account_id: mandate_id for account_id, mandate_id, _, _ in rows}
        self._spoken_for = {account_id: amount for account_id, _, _, amount in rows}
        self._debits: list[Debit] = []
        if taken_over := {account_id: left_out for account_id, _, left_out, _ in rows if left_out != 0}:
            self._leave_out_old_bills(taken_over, on)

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

    def _leave_out_old_bills(self, left_out: dict[int, Decimal | None], on: date) -> None:
        """The other system may have debited them. The amount only ever falls, as they are paid or spread."""
        coming = Instalment.objects.filter(account_id__in=left_out, due_date__gte=on)
        agreed, mandates = dict(coming.values_list("account").annotate(Sum("amount"))), []
        for account_id, standing in standings(left_out, on).items():
            carried = max(standing.payable - agreed.get(account_id, ZERO) - self._spoken_for[account_id], ZERO)
            amount = min(carried, left_out[account_id] or carried)
            self._spoken_for[account_id] += amount
            mandates.append(Mandate(pk=self.mandates[account_id], left_out=amount))
        Mandate.objects.bulk_update(mandates, ["left_out"])
