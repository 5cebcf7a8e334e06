"""Loads a bank's statement, or its returns of debits. A statement's rows are its entries, counted from 1."""

from collections import Counter
from collections.abc import Iterator, Sequence
from datetime import date
from typing import IO

from django.utils.translation import gettext as _

from billing.bank_files import standard_005
from billing.bank_files.camt import BankEntry, Transaction, read_camt
from billing.bank_files.matching import accounts_named
from billing.debits.returns import debit_called, learn_reason
from billing.models import BankReturn, Debit, Originator, Payment
from billing.payments.bank_returns import came_in, candidates, record_return, was_just_returned
from billing.payments.post import NewPayment, post_payments, with_keys
from billing.payments.reverse import cancel_payment
from core.batches import batched
from core.once import digest
from core.queries import business_calendar
from core.tables import BadFile, Problem, limits
from core.tables.source import size_of, too_large
from core.wording import say
from jobs.load.loading import ROWS_IN_A_BATCH, NotPosted, Summary
from jobs.load.payments import note_posted
from tariffs.periods import ONE_DAY
from tariffs.phrases import Refusal

_CURRENCY = "CAD"


def load_statement(file: IO[bytes], summary: Summary, on: date, by_id: int | None) -> None:
    """Three passes: the totals, the credits, then the reversals, which may take back credits of the same file."""
    foreign, any_reversal = set(), False
    for entry in read_camt(file):
        if not entry:
            summary.remarks[_("Entries left out, as they are not booked yet")] += 1
            continue
        foreign |= {entry.currency} - {_CURRENCY}
        for each in entry.transactions:
            debit = _("Reversals in the file") if each.is_reversal else _("Other debits in the file, not posted")
            summary.count(_("Credits in the file") if each.is_credit else debit, each.amount, entry.currency)
            any_reversal |= each.is_reversal
    _refuse_foreign(foreign, summary)
    ranks: Counter[tuple[object, ...]] = Counter()
    for entries in batched(filter(None, read_camt(file)), ROWS_IN_A_BATCH):
        _post_credits(entries, ranks, summary, on, by_id)
    for entry in filter(None, read_camt(file) if any_reversal else ()):
        for each in entry.transactions:
            if each.is_reversal and not each.is_credit:
                details = " ".join([each.payer, *each.references]).strip()[:300]
                returned = BankReturn(date=entry.date, amount=each.amount, code=each.return_code, details=details)
                identity = (each.bank_id or details, str(entry.date), str(each.amount))
                ranks[identity] += 1
                returned.key = digest(*identity, 1 if each.bank_id else ranks[identity])
                _record(returned, _taken_back(each, returned), entry.position, summary, on, by_id)


def load_returns(file: IO[bytes], summary: Summary, on: date, by_id: int | None) -> None:
    if size_of(file) > limits.STANDARD_005_BYTES:
        raise too_large(limits.STANDARD_005_BYTES)
    file.seek(0)
    header, segments = standard_005.read_file(file.read())
    returns = [(number, segment) for number, kind, segment in segments if kind == "J"]
    if not returns:
        raise BadFile.because(_("This file holds no returned debit: it has no J record."))
    for _number, segment in returns:
        summary.count(_("Reversals in the file"), segment.amount, header.currency or _CURRENCY)
    _refuse_foreign({header.currency} - {"", _CURRENCY}, summary)
    ours = Originator.objects.values_list("number", flat=True).first()
    for number, segment in returns:
        returned = BankReturn(date=min(header.date, on), amount=segment.amount, code=segment.code)
        returned.details = f"{segment.payor} {segment.cross_reference} {segment.sundry}".strip()
        returned.key = digest(returned.details, str(segment.due_date), str(segment.amount), segment.originator)
        debit = debit_called(segment.cross_reference)
        is_ours = debit and debit.amount == segment.amount and ours in (header.originator, segment.originator)
        _record(returned, debit if is_ours else None, number, summary, on, by_id)


def _refuse_foreign(currencies: set[str], summary: Summary) -> None:
    if currencies:
        cause = _("The file holds amounts in {currencies}. Only Canadian dollars can be posted (article 7.2.1).")
        refusal = NotPosted([Problem(None, None, cause.format(currencies=", ".join(sorted(currencies))))])
        refusal.summary = summary
        raise refusal


def _post_credits(
    entries: Sequence[BankEntry], ranks: Counter[tuple[object, ...]], summary: Summary, on: date, by_id: int | None
) -> None:
    credits = list(_new_credits(entries, summary, on, by_id))
    # A credit that reverses one of the company's own debits is nobody's payment for gas.
    accounts = accounts_named(
        [[] if each.is_reversal or each.is_partly_described else each.references for _entry, each in credits]
    )
    payments = [
        NewPayment(
            account,
            entry.date,
            each.amount,
            " ".join(each.references)[:140],
            each.bank_id,
            payer=each.payer,
            bank_entry=entry.bank_id,
            trace=each.end_to_end_id,
        )
        for (entry, each), account in zip(credits, accounts, strict=True)
    ]
    payments = with_keys(payments, ranks, from_statement=True)
    for (entry, _each), outcome in zip(credits, post_payments(payments, on=on, by_id=by_id), strict=True):
        if isinstance(outcome, Refusal):
            raise BadFile.because(say(outcome.explanation), entry.position)
        note_posted(summary, entry.position, outcome)


def _new_credits(
    entries: Sequence[BankEntry], summary: Summary, on: date, by_id: int | None
) -> Iterator[tuple[BankEntry, Transaction]]:
    """A statement and a notification can tell of one entry, one as a lump sum and the other in detail."""
    stored: dict[tuple[str, date], list[Payment]] = {}
    for payment in Payment.objects.filter(bank_entry__in={entry.bank_id for entry in entries} - {""}).order_by("id"):
        stored.setdefault((payment.bank_entry, payment.date), []).append(payment)
    for entry in entries:
        credits = [each for each in entry.transactions if each.is_credit]
        known, total = stored.get((entry.bank_id, entry.date), []), sum(each.amount for each in credits)
        if _told_apart(entry, credits, known):
            known = []
        lump = next((each for each in known if each.amount == total), None)
        if lump and len(known) == 1 and len(credits) > 1 and not lump.account_id and not lump.is_reversed:
            cancel_payment(lump, reason=_("Replaced by the bank's details of this entry."), on=on, by_id=by_id)
        elif lump or (known and sum(each.amount for each in known) == total):
            for _each in credits:
                summary.skip(entry.position, known[-1].pk)
            continue
        for each in credits:
            debit = debit_called(each.end_to_end_id)
            if not debit or debit.amount != each.amount:
                yield entry, each
            elif debit.state == Debit.State.DROPPED:
                # The bank ran a file that we had voided.
                yield entry, each._replace(references=[debit.account.number])
            elif debit.state == Debit.State.RETURNED and entry.date > _last_day_to_credit(debit):
                # Presented again, or the first credit booked late: a person must say which.
                yield entry, each._replace(references=[debit.account.number], is_partly_described=True)
            else:
                # One of our own debits, which the close posts.
                summary.skip(entry.position, debit.payment_id)


def _told_apart(entry: BankEntry, credits: Sequence[Transaction], known: Sequence[Payment]) -> bool:
    """Whether every one has an identifier of its own, so that the entry's says nothing more."""
    ids = [*(each.bank_id for each in credits), *(each.key.removeprefix("bank:") for each in known)]
    return not any(id_ == entry.bank_id or id_.startswith(f"{entry.bank_id}/") for id_ in ids)


def _last_day_to_credit(debit: Debit) -> date:
    return business_calendar().business_day_from(debit.due_date + ONE_DAY)


def _taken_back(reversal: Transaction, returned: BankReturn) -> Payment | Debit | None:
    debit = debit_called(reversal.end_to_end_id)
    for field, value in (("key", reversal.bank_id and f"bank:{reversal.bank_id}"), ("trace", reversal.end_to_end_id)):
        # One that is already reversed counts too, or a second word of its return would fall on another payment.
        for among in (candidates(returned), came_in(returned)):
            if value and len(found := list(among.filter(**{field: value})[:2])) == 1:
                return found[0]
    if debit and debit.amount == reversal.amount:
        return debit
    (account,) = accounts_named([[] if reversal.is_partly_described else reversal.references])
    if not account or was_just_returned(account, returned):
        return None
    # An identifier that matches nothing must not be pinned on another payment of the same amount.
    untraced = candidates(returned).filter(trace="") if reversal.end_to_end_id else candidates(returned)
    found = list(untraced.filter(account__number=account)[:2])
    return found[0] if len(found) == 1 else None


def _record(
    returned: BankReturn, target: Payment | Debit | None, row: int, summary: Summary, on: date, by_id: int | None
) -> None:
    if isinstance(target, Debit):
        is_back = target.state in (Debit.State.RETURNED, Debit.State.DROPPED)
    else:
        is_back = bool(target and not candidates(returned).filter(pk=target.pk).exists())
    is_known = BankReturn.objects.filter(key=returned.key).exists()
    if isinstance(target, Debit) and target.state == Debit.State.RETURNED and returned.code and not is_known:
        learn_reason(target, returned, on=on, by_id=by_id)
    if is_back or is_known:
        summary.skip(row)
        return
    try:
        record_return(returned, target, on=on, by_id=by_id)
    except Refusal as refusal:
        raise BadFile.because(say(refusal.explanation), row) from None
    summary.add(_("Payments reversed") if target else _("Returns that match no payment, left for a person"))
