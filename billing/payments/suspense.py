"""Where a payment in suspense might belong. These are hints for a person: nothing is posted on them."""

import re
from collections import defaultdict
from datetime import timedelta
from typing import NamedTuple

from django.db.models import F

from accounts.models import Account
from billing.models import Bill, CashBatch, DebitFile, Payment
from contracts.search import matching
from tariffs.phrases import Phrase

_MOST = 8
_RECENTLY = timedelta(days=60)


class Suggestion(NamedTuple):
    account: Account
    reasons: list[Phrase]


def suggestions(payment: Payment) -> list[Suggestion]:
    """Those with the most in their favour come first."""
    accounts, found = Account.objects.all(), defaultdict(list)
    codes = re.findall(r"[\w-]*\d[\w-]*", f"{payment.account_given} {payment.reference}")[:10]
    spellings = {*codes, *(part for code in codes for part in (code.replace("-", ""), code.rpartition("-")[0]))}
    same_number = {padded for code in spellings if code for padded in _paddings(code)}
    typos = {typo for code in codes if 4 <= len(code) <= 20 for typo in _one_slip_from(code)} - same_number
    recent = Bill.objects.filter(bill_date__range=(payment.date - _RECENTLY, payment.date), amount_due=payment.amount)
    named = matching(accounts, payment.payer)[:_MOST]
    paid_before = Payment.objects.standing().filter(payer=payment.payer, account__in=named).exclude(payer="")
    near = list(accounts.filter(number__in=typos)[:200])
    clues = [
        (3, Phrase("Its number is in the payment's details"), accounts.filter(number__in=same_number)),
        (1, Phrase("Its number is one slip away"), near),
        (2, Phrase("The name matches the payer's"), named),
        (2, Phrase("This payer has paid it before"), accounts.filter(pk__in=paid_before.values("account"))),
    ]
    for weight, reason, candidates in clues:
        for account in candidates:
            found[account].append((weight, reason))
    owing = {*recent.filter(account__in=list(found)).values_list("account", flat=True)}
    for account in accounts.filter(pk__in=owing | {*recent.values_list("account", flat=True)[:_MOST]}):
        found[account].append((2, Phrase("A recent bill asked for this amount")))
    ranked = sorted(found, key=lambda account: (-sum(weight for weight, _ in found[account]), account.number))
    return [Suggestion(account, [reason for _, reason in found[account]]) for account in ranked[:_MOST]]


def own_deposit_hint(payment: Payment) -> Phrase | None:
    """A statement also lists the company's own deposits, whose payments are already posted."""
    lately = {"date__range": (payment.date - timedelta(days=10), payment.date)}
    batches = CashBatch.objects.filter(**lately).alias(total=F("counted_cash") + F("counted_cheques"))
    if batch := batches.filter(total=payment.amount).first():
        return Phrase("Daily batch {batch} had the same total. If this is its deposit, cancel it.", batch=batch.pk)
    if file := DebitFile.objects.filter(**lately, total=payment.amount).first():
        return Phrase("Debit file {file} had the same total. If this is its deposit, cancel it.", file=str(file))
    return None


def _paddings(code: str) -> set[str]:
    """Spreadsheets drop leading zeros, and banks add them."""
    return {code, code.upper(), *(code.lstrip("0").rjust(width, "0") for width in range(1, 21))}


def _one_slip_from(code: str) -> set[str]:
    slips = set()
    for at in range(len(code)):
        before, after = code[:at], code[at + 1 :]
        slips |= {before + after, before + after[:1] + code[at] + after[1:]}
        slips |= {before + digit + rest for digit in "0123456789" for rest in (after, code[at:])}
    return slips
