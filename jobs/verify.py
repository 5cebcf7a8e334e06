"""Proves the books. Each check lists what breaks it, and sound books give nothing."""

from collections.abc import Callable, Iterator
from decimal import Decimal
from functools import partial
from typing import Any, NamedTuple

import pgtrigger
from django.conf import settings
from django.contrib.postgres.expressions import ArraySubquery
from django.db import connection
from django.db.models import Case, F, OuterRef, TextField, When
from django.db.models.functions import Cast, JSONObject

from accounts.models import DEFERRED, Book, Posting
from accounts.post import Movement
from billing.issue_bills import revenue_movements
from billing.models import Adjustment, Bill
from billing.payments.adjust import movements_of
from core.bulk import fetch, one_snapshot
from core.queries import business_calendar, current_tariff
from jobs.models import Close
from tariffs.phrases import Phrase
from tariffs.taxes import TaxRates, add_taxes

_EXAMPLES_KEPT = 10


class Finding(NamedTuple):
    claim: Phrase
    failures: int
    examples: list[str]


def verify_books() -> list[Finding]:
    findings = []
    with one_snapshot():
        for claim, check in _CHECKS:
            failures, examples = 0, []
            for failures, culprit in enumerate(check(), start=1):
                if failures <= _EXAMPLES_KEPT:
                    examples.append(culprit)
            findings.append(Finding(claim, failures, examples))
    return findings


def _select(sql: str, **parameters: Any) -> Iterator[str]:
    with connection.chunked_cursor() as cursor:
        cursor.execute(sql, parameters)
        for (culprit,) in cursor:
            yield str(culprit)


_UNBALANCED = """
    SELECT '#' || entry.id FROM accounts_entry AS entry LEFT JOIN accounts_posting AS posting ON entry_id = entry.id
    GROUP BY entry.id HAVING sum(amount) IS DISTINCT FROM 0 OR bool_or(posting.date <> entry.date)
"""
_ENTRIES_WITHOUT_DOCUMENT = """
    SELECT '#' || entry.id FROM accounts_entry AS entry
    LEFT JOIN (SELECT entry_id, count(*) FROM billing_bill GROUP BY entry_id) AS bills ON bills.entry_id = entry.id
    WHERE (kind = 'bill' AND bills.count IS DISTINCT FROM 1)
       OR (kind IN ('payment', 'payment_move')
           AND NOT EXISTS (SELECT FROM billing_payment WHERE entry_id = entry.id))
       OR (kind IN ('payment_reversal', 'payment_move')
           AND NOT EXISTS (SELECT FROM billing_reversal WHERE entry_id = entry.id))
       OR (kind = 'adjustment' AND NOT EXISTS (SELECT FROM billing_adjustment WHERE entry_id = entry.id))
       OR (kind = 'cash_difference' AND NOT EXISTS (SELECT FROM billing_cashbatch WHERE entry_id = entry.id))
       OR (kind = 'bill_reversal' AND reverses_id IS NULL)
       OR (kind = 'deposit' AND NOT EXISTS (SELECT FROM contracts_depositmovement WHERE entry_id = entry.id))
       OR (kind = 'security' AND NOT EXISTS (SELECT FROM pipelines_securitymovement WHERE entry_id = entry.id))
"""
_BADLY_REPLACED = """
    SELECT bill.number FROM billing_bill AS bill
    LEFT JOIN billing_bill AS replacement ON replacement.replaces_id = bill.id
    LEFT JOIN accounts_entry AS reversal ON reversal.reverses_id = bill.entry_id
    WHERE CASE bill.status
        WHEN 'issued' THEN replacement.id IS NOT NULL OR reversal.id IS NOT NULL
        ELSE replacement.id IS NULL OR EXISTS (
            SELECT FROM accounts_posting WHERE entry_id IN (bill.entry_id, reversal.id)
            GROUP BY book, account_id HAVING sum(amount) <> 0
        )
    END
"""
_PAYMENTS_OFF_LEDGER = """
    SELECT payment.account_given || ' ' || payment.date FROM billing_payment AS payment
    LEFT JOIN billing_reversal AS reversal ON reversal.payment_id = payment.id,
    LATERAL (VALUES (payment.entry_id, payment.date, -payment.amount),
                    (reversal.entry_id, reversal.date, payment.amount))
        AS expected (entry_id, date, amount)
    WHERE expected.entry_id IS NOT NULL AND NOT EXISTS (
        SELECT FROM accounts_posting AS posting
        WHERE (posting.entry_id, posting.date, posting.amount) = (expected.entry_id, expected.date, expected.amount)
          AND posting.account_id IS NOT DISTINCT FROM payment.account_id
          AND book = CASE WHEN payment.account_id IS NULL THEN 'suspense' ELSE 'receivable' END
    )
"""
_DEBITS_OFF_FILES = """
    SELECT 'GB' || debit.id FROM billing_debit AS debit
    LEFT JOIN billing_payment AS payment ON payment.id = payment_id
    WHERE (state = 'paid' AND payment.id IS NULL) OR (state IN ('filed', 'paid', 'returned') AND file_id IS NULL)
       OR (payment.account_id, payment.amount) <> (debit.account_id, debit.amount)
    UNION ALL
    SELECT file.number::text FROM billing_debitfile AS file LEFT JOIN billing_debit AS debit ON file_id = file.id
    GROUP BY file.id HAVING (count(debit.id), sum(amount)) IS DISTINCT FROM (file.count::bigint, file.total)
"""
_DEFERRED_WITHOUT_PLAN = """
    SELECT account.number FROM accounts_due JOIN accounts_account AS account ON account.id = account_id
    WHERE due_date = %(deferred)s
      AND NOT EXISTS (SELECT FROM billing_budgetplan WHERE account_id = account.id AND end_date IS NULL)
    GROUP BY account.number HAVING sum(amount) <> 0
"""
_DEPOSITS_OFF_LEDGER = """
    SELECT account.number FROM contracts_depositmovement AS movement
    JOIN contracts_deposit AS deposit ON deposit.id = deposit_id
    JOIN accounts_account AS account ON account.id = deposit.account_id
    LEFT JOIN accounts_posting AS owed ON owed.entry_id = movement.entry_id AND owed.book = 'deposits'
    LEFT JOIN accounts_posting AS trust ON trust.entry_id = movement.entry_id AND trust.book = 'trust'
    WHERE (owed.account_id, -owed.amount, trust.amount) IS DISTINCT FROM (account.id, movement.amount, movement.amount)
"""
_DUES_OFF_BILLS = """
    SELECT bill.number FROM billing_bill AS bill
    LEFT JOIN (
        SELECT entry_id, sum(amount) FILTER (WHERE due_date <> %(deferred)s) AS dated,
               sum(amount) FILTER (WHERE due_date = %(deferred)s) AS deferred
        FROM accounts_due GROUP BY entry_id
    ) AS due USING (entry_id)
    WHERE coalesce(dated, 0) <> greatest(bill.total - coalesce(deferred, 0), 0)
"""
_UNPROVED_INTERRUPTIONS = """
    SELECT account.number FROM metering_shutoff AS shutoff JOIN accounts_account AS account ON account.id = account_id
    WHERE reason = 'non_payment' AND 3 <> (
        SELECT count(DISTINCT step) FROM collections_interruption AS interruption
        JOIN collections_decision ON interruption_id = interruption.id
        WHERE shutoff_id = shutoff.id AND step IN ('approved', 'dispatched', 'carried_out')
          AND conditions <> '[]' AND NOT conditions @> '[{"met": false}]'
    )
"""
_PERIODS_OUT_OF_STEP = """
    SELECT number FROM (
        SELECT number, period_start,
               lag(period_end, 1, contract.start_date) OVER (PARTITION BY contract_id ORDER BY period_start) AS expected
        FROM billing_bill JOIN contracts_contract AS contract ON contract.id = contract_id WHERE status = 'issued'
    ) AS periods WHERE period_start <> expected
"""
_METERS_OUT_OF_STEP = """
    SELECT number FROM (
        SELECT number, (meter #>> '{start,position}')::numeric AS start,
               lag((meter #>> '{end,position}')::numeric) OVER on_one_meter AS expected,
               lag(contract_id) OVER on_one_meter <> contract_id AS at_a_move,
               lag(basis) OVER on_one_meter = 'estimated' AS is_estimate,
               lag(period_end) OVER on_one_meter = period_start AS follows
        FROM billing_bill, jsonb_array_elements(snapshot #> '{gas,meters}') AS meter
        WHERE status = 'issued' AND contract_id IS NOT NULL
        WINDOW on_one_meter AS (PARTITION BY meter ->> 'installation' ORDER BY period_start)
    ) AS marks WHERE follows AND start <> expected AND NOT (at_a_move AND is_estimate)
"""
# Either the cycle has run ahead of the bills, or a finished close passed an account by without saying why.
_SKIPPED = """
    SELECT account.number FROM contracts_contract AS contract
    JOIN accounts_account AS account ON account.id = contract.account_id
    LEFT JOIN billing_billingcycle AS cycle ON cycle.contract_id = contract.id
    LEFT JOIN (SELECT contract_id, max(period_end) AS through FROM billing_bill WHERE status = 'issued' GROUP BY 1)
        AS billed ON billed.contract_id = contract.id
    WHERE cycle.restate IS NOT TRUE
      AND contract.end_date IS DISTINCT FROM coalesce(billed.through, contract.start_date)
      AND CASE WHEN next_cycle_date IS NULL OR billed.through > contract.end_date THEN true
    ELSE
        next_cycle_date > coalesce(billed.through + %(window)s::int, contract.start_date + %(first)s::int)
                          + %(window)s::int + 31
        OR (next_cycle_date <= %(billable)s AND cycle.changed_at < %(closed_at)s AND NOT EXISTS (
            SELECT FROM core_workitem WHERE kind = 'bill_held' AND subject_id = account.id
        ))
    END
"""
_SECURITY_OFF_LEDGER = """
    SELECT number FROM pipelines_shipper AS shipper JOIN accounts_account AS account ON account.id = account_id
    WHERE (SELECT coalesce(sum(amount), 0) FROM pipelines_security WHERE shipper_id = shipper.id AND form = 'cash')
       <> (SELECT coalesce(-sum(amount), 0) FROM accounts_posting
           WHERE account_id = account.id AND book = 'shipper_security')
"""
_SHIPPER_MONTHS_SKIPPED = """
    SELECT account.number FROM pipelines_shipper AS shipper
    JOIN accounts_account AS account ON account.id = account_id
    JOIN pipelines_billedmonth ON shipper_id = shipper.id
    GROUP BY account.number, bill_from HAVING bill_from + (count(*) - 1) * interval '1 month' <> max(month)
"""


def _bills_off_ledger() -> Iterator[str]:
    """Adds up and taxes each bill's lines again, and compares with what it posted."""
    tariff = current_tariff()
    postings = Posting.objects.filter(entry_id=OuterRef("entry_id")).values(
        row=JSONObject(book="book", amount=Cast("amount", TextField()), account="account_id", date="date")
    )
    own_rates = Case(When(account__is_shipper=True, then=F("snapshot__shipment__tax_percents")))
    bills = Bill.objects.defer("snapshot").annotate(posted=ArraySubquery(postings), own_rates=own_rates)
    for bill in bills.iterator(2000):
        lines, rates = bill.priced_lines, tariff.tax_rates_on(bill.tax_date)
        if bill.own_rates:
            rates = TaxRates(bill.tax_date, Decimal(bill.own_rates[0]), Decimal(bill.own_rates[1]), False)
        totals = add_taxes(lines, bill.exempt.applied_to(rates))
        expected = {*revenue_movements(lines, bill.gst, bill.qst)}
        if bill.total:
            expected.add(Movement(Book.RECEIVABLE, bill.total, bill.account_id))
        posted = [Movement(row["book"], Decimal(row["amount"]), row["account"]) for row in bill.posted]
        if (
            (totals.subtotal, totals.gst, totals.qst, totals.total) != (bill.subtotal, bill.gst, bill.qst, bill.total)
            or (set(posted), len(posted)) != (expected, len(expected))
            or any(row["date"] != bill.bill_date.isoformat() for row in bill.posted)
        ):
            yield bill.number


def _adjustments_off_ledger() -> Iterator[str]:
    for adjustment in Adjustment.objects.exclude(entry=None).prefetch_related("entry__postings").iterator(2000):
        assert adjustment.entry
        posted = [Movement(each.book, each.amount, each.account_id) for each in adjustment.entry.postings.all()]
        if set(posted) != {movement for movement in movements_of(adjustment) if movement.amount}:
            yield f"#{adjustment.pk}"


def _skipped() -> Iterator[str]:
    last = Close.objects.exclude(finished_at=None).order_by("-date").first()
    return _select(
        _SKIPPED,
        window=settings.GASBOOK_CHOICES.reading_window_days,
        first=settings.GASBOOK_CHOICES.shortest_first_period_days,
        billable=last and business_calendar().latest_billable_cycle_date(last.date),
        closed_at=last and last.started_at,
    )


def _guards_switched_off() -> Iterator[str]:
    enabled = set(fetch("SELECT tgrelid::regclass::text, tgname FROM pg_trigger WHERE tgenabled IN ('O', 'A')"))
    for model, trigger in pgtrigger.registered():
        if (model._meta.db_table, trigger.get_pgid(model)) not in enabled:
            yield f"{model._meta.db_table}.{trigger.name}"


_CHECKS: list[tuple[Phrase, Callable[[], Iterator[str]]]] = [
    (Phrase("Every ledger entry balances"), partial(_select, _UNBALANCED)),
    (Phrase("Every bill adds up, and matches the ledger"), _bills_off_ledger),
    (Phrase("Every payment matches the ledger"), partial(_select, _PAYMENTS_OFF_LEDGER)),
    (Phrase("Every adjustment matches the ledger"), _adjustments_off_ledger),
    (Phrase("Every debit matches its file and its payment"), partial(_select, _DEBITS_OFF_FILES)),
    (Phrase("The register of deposits matches the trust account"), partial(_select, _DEPOSITS_OFF_LEDGER)),
    (Phrase("Every entry has the record that made it"), partial(_select, _ENTRIES_WITHOUT_DOCUMENT)),
    (Phrase("Every replaced bill is reversed in full, and no other"), partial(_select, _BADLY_REPLACED)),
    (Phrase("Every bill falls due in full"), partial(_select, _DUES_OFF_BILLS, deferred=DEFERRED)),
    (Phrase("Nothing is put off without a budget plan"), partial(_select, _DEFERRED_WITHOUT_PLAN, deferred=DEFERRED)),
    (Phrase("Each period starts where the last one ended"), partial(_select, _PERIODS_OUT_OF_STEP)),
    (Phrase("Each meter's count starts where the last bill left it"), partial(_select, _METERS_OUT_OF_STEP)),
    (Phrase("No account's bill was skipped"), _skipped),
    (Phrase("Every interruption met its conditions at each step"), partial(_select, _UNPROVED_INTERRUPTIONS)),
    (Phrase("Shippers' cash security matches the ledger"), partial(_select, _SECURITY_OFF_LEDGER)),
    (Phrase("No shipper's month was skipped"), partial(_select, _SHIPPER_MONTHS_SKIPPED)),
    (Phrase("The database's guards are switched on"), _guards_switched_off),
]
