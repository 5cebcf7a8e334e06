"""Loads a table of payments."""

from django.utils.translation import gettext as _

from billing.payments.post import NewPayment, Posted, post_payments
from core.batches import grouped_batches
from jobs.load.loading import ROWS_IN_A_BATCH, Loading, Summary
from tariffs.phrases import Refusal

_COLUMNS = ("account", "date", "amount", "reference", "bank_id", "payer")


def load_payments(loading: Loading) -> None:
    for batch in grouped_batches(loading.table, lambda row: row["account"], ROWS_IN_A_BATCH):
        rows = [row for of_account in batch.values() for row in of_account]
        payments = [NewPayment(**{name: row[name] for name in _COLUMNS}) for row in rows]
        for row, outcome in zip(rows, post_payments(payments, on=loading.on, by_id=loading.by_id), strict=True):
            if isinstance(outcome, Refusal):
                loading.refuse(row, outcome)
            else:
                loading.summary.count(_("Credits in the file"), row["amount"])
                note_posted(loading.summary, row.number, outcome)


def note_posted(summary: Summary, row_number: int, posted: Posted) -> None:
    if posted.is_new:
        summary.add(_("In suspense, as they match no account") if posted.in_suspense else "")
    else:
        summary.skip(row_number, posted.id)
