"""Follows the balance of an account whose service has ended, so that neither a credit nor a recovery is missed."""

from collections.abc import Collection
from datetime import date
from typing import Any

from accounts.queries import standing_of, standings
from billing.models import Adjustment, Payment
from billing.payments.adjust import post_adjustment, priced
from core.bulk import fetch
from core.models import WorkItem
from core.work import Concern, raise_work_items, resolve_work_items
from tariffs.phrases import Dollars, Phrase
from tariffs.rounding import ZERO

_BAD_DEBT_KINDS = (Adjustment.Kind.RECOVERY, Adjustment.Kind.WRITE_OFF)


def follow_closed_accounts(*, account_ids: Collection[int], on: date, **_signal: Any) -> None:
    rows = fetch(
        """
        SELECT id, is_closed FROM (
            SELECT id, NOT EXISTS (
                SELECT FROM contracts_contract AS contract WHERE account_id = account.id AND (
                    end_date IS NULL OR end_date > coalesce(
                        (SELECT max(period_end) FROM billing_bill
                         WHERE contract_id = contract.id AND status = 'issued'),
                        start_date))
            ) AND NOT EXISTS (
                SELECT FROM contracts_servicerequest WHERE account_id = account.id AND contract_id IS NULL
                  AND state NOT IN ('declined', 'withdrawn')
            ) AND NOT (SELECT is_shipper FROM accounts_account WHERE id = account.id) AS is_closed
            FROM unnest(%(ids)s::bigint[]) AS account (id)
        ) AS account
        WHERE is_closed OR EXISTS (SELECT FROM billing_adjustment WHERE account_id = account.id AND kind = 'write_off')
           OR EXISTS (SELECT FROM core_workitem
                      WHERE kind = 'refund_due' AND subject_id = account.id AND resolved_at IS NULL)
        """,
        ids=list(account_ids),
    )
    if not rows:
        return
    closed, concerns = dict(rows), []
    for account_id, standing in standings(closed, on).items():
        credit = -standing.balance
        if (recovered := min(credit, standing.written_off)) > 0:
            recovery = priced(account_id, Adjustment.Kind.RECOVERY, recovered, tax_date=on)
            recovery.cause = Phrase("Your payment went to a debt that had been written off.").to_json()
            post_adjustment(recovery, on=on, announce=False)
            credit -= recovered
        if credit > 0 and closed[account_id]:
            message = Phrase("Service has ended, and {amount} is owed to the customer.", amount=Dollars(credit))
            concerns.append(Concern(WorkItem.Kind.REFUND_DUE, message, account_id, account_id))
    resolve_work_items(WorkItem.Kind.REFUND_DUE, closed.keys() - {concern.subject_id for concern in concerns})
    raise_work_items(concerns, on=on)


def undo_recovery(payment: Payment, *, on: date) -> None:
    """A debt that only this payment brought back from its write-off is written off again."""
    assert payment.account_id
    since = Adjustment.objects.filter(account_id=payment.account_id, entry_id__gt=payment.entry_id, cause__isnull=False)
    recovered = sum((each.amount for each in since.filter(kind__in=_BAD_DEBT_KINDS)), ZERO)
    if recovered > 0 and (amount := min(payment.amount, recovered, standing_of(payment.account_id, on).balance)) > 0:
        write_off = priced(payment.account_id, Adjustment.Kind.WRITE_OFF, amount, tax_date=on)
        write_off.cause = Phrase("The payment that had recovered this debt was reversed.").to_json()
        post_adjustment(write_off, on=on, announce=False)
