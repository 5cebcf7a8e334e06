"""The one function that issues bills: it numbers them, taxes them, freezes them and posts them."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from datetime import date
from decimal import Decimal
from typing import Any, NamedTuple

import orjson

from accounts.charges import charge_kind
from accounts.exemptions import Exemptions
from accounts.letterhead import issuer_of
from accounts.models import DEFERRED, Book, Company, Entry
from accounts.next_bill import Waiting, date_undated_dues, mark_billed, waiting_for_bill
from accounts.post import Movement, NewDue, NewEntry, add_dues, post_entries
from accounts.sign_up_codes import as_printed, portal_address
from accounts.signals import announce_balances
from billing.budget.on_bills import PlansOnBills
from billing.debits.announce import Announcer
from billing.deliver_bills import deliver_bills
from billing.drafts import Draft
from billing.models import Bill, BillStatus
from billing.originals import Original, originals, within_three_years
from billing.running_accounts import RunningAccount, running_accounts
from billing.snapshot import Snapshot
from contracts.models import SupplyArrangement
from contracts.reprice import review_soon
from core.bulk import copy_rows, reserve_ids
from tariffs.calendars import Calendar
from tariffs.corrections import TIME_BARRED
from tariffs.lines import Line
from tariffs.rounding import ZERO
from tariffs.schedule import Tariff
from tariffs.taxes import add_taxes


class Issued(NamedTuple):
    draft: Draft
    id: int
    number: str
    # What it adds to the balance: its total, less that of the bill it replaces.
    change: Decimal

    @property
    def is_news(self) -> bool:
        """False for a bill too old to change, which is replaced only to keep the meter's count true."""
        return bool(self.change) or all(line.code != TIME_BARRED for line in self.draft.lines)


def issue_bills(
    drafts: Sequence[Draft], *, on: date, tariff: Tariff, calendar: Calendar, live: bool = True
) -> list[Issued]:
    """The caller holds the accounts' locks. An account's drafts are issued in the order given, unless empty.

    A replay is not `live`: it sends no bill and announces no debit.
    """
    if not drafts:
        return []
    account_ids, due_date = {draft.account_id for draft in drafts}, calendar.due_date(on)
    accounts, waiting = running_accounts(account_ids, on, due_date), waiting_for_bill(account_ids, on)
    replaced = originals([draft.replaces_id for draft in drafts if draft.replaces_id])
    batch = _Batch(drafts, on, due_date, tariff, live)
    issued, taken_by_bill = [], {}
    drafts = within_three_years(drafts, replaced, on)
    for draft in drafts:
        if draft.replaces_id:
            batch.note_decrease(draft, replaced[draft.replaces_id])
    for draft in drafts:
        account = accounts[draft.account_id]
        if draft.replaces_id:
            issued.append(batch.add(draft, account, Waiting(), replaced[draft.replaces_id]))
        else:
            taken = waiting[draft.account_id].take(only_at_once=draft.only_at_once)
            if draft.gas or draft.lines or taken.lines or draft.is_statement or batch.plans.must_settle(draft):
                issued.append(batch.add(draft, account, taken, None))
                taken_by_bill[issued[-1].number] = taken
    if not issued:
        return []
    Bill.objects.filter(pk__in=replaced).update(status=BillStatus.REPLACED)
    if replaced:
        review_soon(SupplyArrangement.objects.filter(member_set__contract__bills__in=list(replaced)))
    batch.write()
    mark_billed(taken_by_bill)
    billed = {bill.draft.account_id for bill in issued}
    date_undated_dues(
        {bill.draft.account_id for bill in issued if not bill.draft.replaces_id}, bill_date=on, due_date=due_date
    )
    if live:
        addressed = {account_id: accounts[account_id].addressee for account_id in billed}
        deliver_bills([(bill.id, bill.draft) for bill in issued if bill.is_news], addressed, on=on, calendar=calendar)
    lowered = [replaced[bill.draft.replaces_id].bill for bill in issued if bill.draft.replaces_id and bill.change < 0]
    since = {bill.account_id: bill.bill_date for bill in sorted(lowered, key=lambda bill: bill.bill_date, reverse=True)}
    announce_balances(billed, on=on, since=since)
    return issued


def _as_json(value: object) -> str:
    return orjson.dumps(value).decode()


def revenue_movements(lines: Iterable[Line], gst: Decimal, qst: Decimal) -> list[Movement]:
    credits: dict[str, Decimal] = defaultdict(lambda: ZERO, {Book.GST: gst, Book.QST: qst})
    for line in lines:
        credits[charge_kind(line.code).book] += line.amount
    return [Movement(book, -amount) for book, amount in credits.items() if amount]


class _Batch:
    def __init__(self, drafts: Sequence[Draft], on: date, due_date: date, tariff: Tariff, live: bool) -> None:
        account_ids = {draft.account_id for draft in drafts}
        self.on, self.due_date, self._tariff = on, due_date, tariff
        self.plans, self._debits = PlansOnBills(drafts, on), Announcer(account_ids if live else (), on)
        self._exemptions = Exemptions(account_ids)
        self._late_charge_percent = str(tariff.version_on(on).fees["late_charge_percent"].value)
        self._issuers = {company.pk: issuer_of(company) for company in Company.objects.all()}
        self._ids = iter(reserve_ids(Bill, len(drafts)))
        self._entries: list[NewEntry] = []
        self._loose_dues: list[NewDue] = []
        # Each bill's columns, with the position of its entry.
        self._bills: list[tuple[dict[str, Any], int | None]] = []
        # For each account, the columns of its last bill that the customer will see.
        self._asking: dict[int, dict[str, Any]] = {}
        # What corrections take off each account's dues that lie beyond this batch's due date.
        self._freed: dict[int, dict[date, Decimal]] = defaultdict(lambda: defaultdict(Decimal))

    def note_decrease(self, draft: Draft, original: Original) -> None:
        """Called for every correction before any is added, since the increase may come first."""
        tax_date = original.bill.tax_date
        rates = self._exemptions.on(draft.account_id, tax_date).applied_to(self._tariff.tax_rates_on(tax_date))
        total = add_taxes([*draft.lines, *original.fees], rates).total
        deferred = self.plans.deferred_again(draft, original, total - original.bill.total)
        freed = self._freed[draft.account_id]
        freed[DEFERRED] += original.deferred - deferred
        for sign, dues in ((1, original.dues), (-1, original.dues_kept(total - deferred))):
            for due in dues:
                if due.due_date and self.due_date < due.due_date < DEFERRED:
                    freed[due.due_date] += sign * due.amount

    def add(self, draft: Draft, account: RunningAccount, taken: Waiting, original: Original | None) -> Issued:
        lines = [*draft.lines, *taken.lines.values(), *(original.fees if original else ())]
        tax_date = original.bill.tax_date if original else self.on
        exempt = self._exemptions.on(draft.account_id, tax_date)
        rates = exempt.applied_to(draft.shipment.tax_rates if draft.shipment else self._tariff.tax_rates_on(tax_date))
        totals = add_taxes(lines, rates)
        cost = totals.total if len(lines) == len(draft.lines) else add_taxes(draft.lines, rates).total
        bill_id, number = next(self._ids), f"{account.addressee.number}-{account.sequence + 1:04}"
        before, change = account.standing, totals.total - (original.bill.total if original else ZERO)
        statement = account.statement(original)

        split = self.plans.split(draft, original, cost, change, before, account.sequence + 1)
        dues = original.dues_kept(totals.total - split.deferred) if original else []
        increase = max(totals.total - split.deferred - sum(due.amount for due in dues), ZERO)
        if original:
            shifted = self._shift(draft.account_id, increase)
            dues, increase = [*dues, *shifted], increase - sum(due.amount for due in shifted)
        dues += [
            NewDue(draft.account_id, *due) for due in ((self.due_date, increase), (DEFERRED, split.deferred)) if due[1]
        ]
        if original:
            self._post(original.reversal(self.on), account)
        movements = [Movement(Book.RECEIVABLE, totals.total, draft.account_id)]
        movements += revenue_movements(lines, totals.gst, totals.qst)
        entry = self._post(NewEntry(Entry.Kind.BILL, self.on, number, movements, dues), account)
        settled = self._settle_plan(draft.account_id, account, increase) if split.settles else ZERO
        account.close_bill()

        standing, gas = account.standing, draft.gas
        statement["overdue"] = str(standing.overdue)
        snapshot: Snapshot = {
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
            "gas": gas.shown if gas else None,
        }
        if draft.shipment:
            snapshot["shipment"] = draft.shipment.shown
        else:
            snapshot["online"] = (portal_address(), as_printed(account.addressee.sign_up_code))
        if put_off := standing.deferred - before.deferred:
            statement["put_off"] = str(put_off)
        if split.shown:
            snapshot["budget"] = {**split.shown, "difference": str(standing.deferred), "settled": str(settled)}
        if account.agreed_now or account.agreed_later:
            snapshot["agreement"] = (str(account.agreed_now), str(account.agreed_later))
        if draft.account_id in self._debits.mandates:
            # A correction is never taken by debit: the customer may ask to spread it (6.1.3).
            asked = ZERO if original else standing.payable - account.agreed_later
            snapshot["debit"] = str(self._debits.announce(draft.account_id, bill_id, asked, self.due_date))

        columns = {
            "id": bill_id,
            "number": number,
            "account_id": draft.account_id,
            "sequence": account.sequence,
            "replaces_id": draft.replaces_id,
            "correction_id": draft.correction_id,
            "bill_date": self.on,
            "due_date": original.bill.due_date if original and not increase and settled <= 0 else self.due_date,
            "tax_date": tax_date,
            "gst_exempt": exempt.gst,
            "qst_exempt": exempt.qst,
            "language": account.addressee.language,
            "contract_id": gas and gas.contract_id,
            "period_start": gas and gas.period.start,
            "period_end": gas and gas.period.end,
            "rate": gas.rate if gas else "",
            "volume_m3": gas and gas.volume_m3,
            "basis": gas.basis if gas else "",
            "is_final": bool(gas and gas.is_final),
            "is_statement": draft.is_statement,
            "subtotal": totals.subtotal,
            "gst": totals.gst,
            "qst": totals.qst,
            "total": totals.total,
            "amount_due": standing.payable,
            "paid_to_date": account.paid_to_date,
            "lines": _as_json([line.to_json() for line in lines]),
            "snapshot": snapshot,
        }
        self._bills.append((columns, entry))
        issued = Issued(draft, bill_id, number, change)
        if issued.is_news:
            self._asking[draft.account_id] = columns
        return issued

    def write(self) -> None:
        self._ask_once()
        for columns, _ in self._bills:
            columns["snapshot"] = _as_json(columns["snapshot"])
        entry_ids = post_entries(self._entries)
        copy_rows(
            Bill,
            [*self._bills[0][0], "entry_id"],
            ((*columns.values(), None if entry is None else entry_ids[entry]) for columns, entry in self._bills),
        )
        add_dues(self._loose_dues, on=self.on)
        self.plans.save()
        self._debits.save()

    def _shift(self, account_id: int, increase: Decimal) -> list[NewDue]:
        """An amount that only moves from one bill to another falls due no sooner than it did."""
        freed, dues = self._freed[account_id], []
        for day in sorted(freed, reverse=True):
            amount = min(freed[day], increase)
            if amount > 0 and (day != DEFERRED or self.plans.is_running(account_id)):
                dues.append(NewDue(account_id, day, amount))
                freed[day] -= amount
                increase -= amount
        return dues

    def _ask_once(self) -> None:
        """The balance partway through an account's bills was never owed, so only the last one asks for payment."""
        for columns, _ in self._bills:
            last = self._asking.get(columns["account_id"], columns)
            if columns["sequence"] < last["sequence"]:
                columns["snapshot"]["carried_to"] = last["number"]
                columns["snapshot"]["statement"]["overdue"] = last["snapshot"]["statement"]["overdue"]
                if last["due_date"] < columns["due_date"] == self.due_date and last["amount_due"] > 0:
                    last["due_date"], last["snapshot"]["due_with_others"] = self.due_date, True

    def _post(self, entry: NewEntry, account: RunningAccount) -> int | None:
        amount = sum((each.amount for each in entry.movements if each.book == Book.RECEIVABLE), ZERO)
        account.post(amount, entry.dues, self.on)
        if not any(movement.amount for movement in entry.movements):
            self._loose_dues += entry.dues
            return None
        self._entries.append(entry)
        return len(self._entries) - 1

    def _settle_plan(self, account_id: int, account: RunningAccount, newly_due: Decimal) -> Decimal:
        """A credit beyond this bill needs no due date: it settles the oldest debt at once."""
        settled = account.standing.deferred
        dues = [NewDue(account_id, DEFERRED, -settled), NewDue(account_id, self.due_date, max(settled, -newly_due))]
        account.post(ZERO, dues, self.on)
        self._loose_dues += dues
        return settled
