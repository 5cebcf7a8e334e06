"""Loads a table of payments."""

from billing.post_payments import NewPayment, post_payments
from core.batches import grouped_batches
from jobs.load.loading import ROWS_IN_A_BATCH, Loading
from tariffs.phrases import Refusal


def load_payments(loading: Loading) -> None:
    for batch in grouped_batches(loading.table, lambda row: row["account"], ROWS_IN_A_BATCH):
        rows = [row for of_account in batch.values() for row in of_account]
        payments = [NewPayment(*(row[name] for name in NewPayment._fields)) for row in rows]
        for row, outcome in zip(rows, post_payments(payments, on=loading.on, by_id=loading.by_id), strict=True):
            if isinstance(outcome, Refusal):
                loading.refuse(row, outcome)
            elif outcome:
                loading.add()
            else:
                loading.skip(row)
