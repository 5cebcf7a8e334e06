"""The one function that issues bills: it numbers them, taxes them, freezes them and posts them."""

import json
from collections import defaultdict
from collections.abc import Iterable, Sequence
from datetime import date
from decimal import Decimal
from typing import Any, NamedTuple

from accounts.charges import charge_kind
from accounts.letterhead import issuer_of
from accounts.models import Book, Company, Entry
from accounts.next_bill import Waiting, date_undated_dues, mark_billed, waiting_for_bill
from accounts.post import Movement, NewDue, NewEntry, post_entries
from billing.drafts import Draft
from billing.models import Bill, BillStatus
from billing.originals import Original, originals
from billing.running_accounts import RunningAccount, running_accounts
from billing.snapshot import Snapshot
from core.bulk import copy_rows
from tariffs.calendars import Calendar
from tariffs.lines import Line
from tariffs.rounding import ZERO
from tariffs.schedule import Tariff
from tariffs.taxes import Totals, add_taxes

_as_json = json.JSONEncoder(ensure_ascii=False, separators=(",", ":"), check_circular=False).encode


class Issued(NamedTuple):
    draft: Draft
    number: str
    # What it adds to the balance: its total, less that of the bill it replaces.
    change: Decimal


def issue_bills(drafts: Sequence[Draft], *, on: date, tariff: Tariff, calendar: Calendar) -> list[Issued]:
    """The caller holds the accounts' locks. An account's drafts are issued in the order given, unless empty."""
    if not drafts:
        return []
    account_ids = {draft.account_id for draft in drafts}
    accounts, waiting = running_accounts(account_ids, on), waiting_for_bill(account_ids, on)
    replaced = originals([draft.replaces_id for draft in drafts if draft.replaces_id])
    batch = _Batch(on, calendar.due_date(on), tariff)
    issued, taken_by_bill = [], {}
    for draft in drafts:
        account = accounts[draft.account_id]
        if draft.replaces_id:
            issued.append(batch.add(draft, account, Waiting(), replaced[draft.replaces_id]))
        else:
            taken = waiting[draft.account_id].take(only_at_once=draft.only_at_once)
            if not draft.gas and not draft.lines and not taken.lines:
                continue
            issued.append(batch.add(draft, account, taken, None))
            taken_by_bill[issued[-1].number] = taken
    if not issued:
        return []
    Bill.objects.filter(pk__in=replaced).update(status=BillStatus.REPLACED)
    batch.write()
    mark_billed(taken_by_bill)
    date_undated_dues({bill.draft.account_id for bill in issued}, bill_date=on, due_date=batch.due_date)
    return issued


def revenue_movements(lines: Iterable[Line], gst: Decimal, qst: Decimal) -> list[Movement]:
    credits: dict[str, Decimal] = defaultdict(lambda: ZERO, {Book.GST: gst, Book.QST: qst})
    for line in lines:
        credits[charge_kind(line.code).book] += line.amount
    return [Movement(book, -amount) for book, amount in credits.items() if amount]


class _Batch:
    def __init__(self, on: date, due_date: date, tariff: Tariff) -> None:
        self.on, self.due_date, self._tariff = on, due_date, tariff
        self._late_charge_percent = str(tariff.version_on(on).fees["late_charge_percent"].value)
        self._issuers = {company.pk: issuer_of(company) for company in Company.objects.all()}
        self._entries: list[NewEntry] = []
        # Each bill's columns, with the position of its entry.
        self._bills: list[tuple[dict[str, Any], int | None]] = []

    def add(self, draft: Draft, account: RunningAccount, taken: Waiting, original: Original | None) -> Issued:
        lines = [*draft.lines, *taken.lines.values(), *(original.fees if original else ())]
        tax_date = original.bill.tax_date if original else self.on
        totals = add_taxes(lines, self._tariff.tax_rates_on(tax_date))
        number = f"{account.addressee.number}-{account.sequence + 1:04}"

        replaced_total, dues = ZERO, []
        if original:
            self._post(original.reversal(self.on), account, -original.bill.total)
            replaced_total, dues = original.bill.total, original.dues_kept(totals.total)
        snapshot = self._snapshot(draft, account, totals, taken, original)
        increase = totals.total - sum(due.amount for due in dues)
        if increase > 0:
            dues.append(NewDue(draft.account_id, self.due_date, increase))
        movements = [Movement(Book.RECEIVABLE, totals.total, draft.account_id)]
        movements += revenue_movements(lines, totals.gst, totals.qst)
        entry = self._post(NewEntry(Entry.Kind.BILL, self.on, number, movements, dues), account, totals.total)
        account.close_bill()

        gas = draft.gas
        columns = {
            "number": number,
            "account_id": draft.account_id,
            "sequence": account.sequence,
            "replaces_id": draft.replaces_id,
            "bill_date": self.on,
            "due_date": original.bill.due_date if original and increase <= 0 else self.due_date,
            "tax_date": tax_date,
            "language": account.addressee.language,
            "contract_id": gas and gas.contract_id,
            "period_start": gas and gas.period.start,
            "period_end": gas and gas.period.end,
            "rate": gas.rate if gas else "",
            "volume_m3": gas and gas.volume_m3,
            "basis": gas.basis if gas else "",
            "is_final": bool(gas and gas.is_final),
            "subtotal": totals.subtotal,
            "gst": totals.gst,
            "qst": totals.qst,
            "total": totals.total,
            "amount_due": account.standing.balance,
            "paid_to_date": account.paid_to_date,
            "lines": _as_json([line.to_json() for line in lines]),
            "snapshot": _as_json(snapshot),
        }
        self._bills.append((columns, entry))
        return Issued(draft, number, totals.total - replaced_total)

    def write(self) -> None:
        entry_ids = post_entries(self._entries)
        copy_rows(
            Bill,
            [*self._bills[0][0], "entry_id"],
            ((*columns.values(), None if entry is None else entry_ids[entry]) for columns, entry in self._bills),
        )

    def _post(self, entry: NewEntry, account: RunningAccount, amount: Decimal) -> int | None:
        if not any(movement.amount for movement in entry.movements):
            return None
        coming = sum((due.amount for due in entry.dues if not due.due_date or due.due_date >= self.on), ZERO)
        account.post(amount, not_yet_due=coming)
        self._entries.append(entry)
        return len(self._entries) - 1

    def _snapshot(
        self, draft: Draft, account: RunningAccount, totals: Totals, taken: Waiting, original: Original | None
    ) -> Snapshot:
        statement = account.statement(replaced_total=original.bill.total if original else ZERO)
        if original:
            statement["replaced"] = (original.bill.number, str(original.bill.total))
        return {
            "issuer": self._issuers[account.addressee.company_id],
            "account": account.addressee.number,
            "names": account.addressee.names,
            "billing_address": account.addressee.billing_address,
            "service_address": draft.service_address,
            "statement": statement,
            "gst_working": totals.gst_working,
            "qst_working": totals.qst_working,
            "late_charge_percent": self._late_charge_percent,
            "messages": list(taken.messages.values()),
            "gas": draft.gas.shown if draft.gas else None,
        }
