"""Leaving a charge or a message for an account's next bill, and the bill taking them."""

from collections import defaultdict
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import Any

from django.db.models import Max, Sum

from accounts.charges import CHARGE_KINDS
from accounts.models import BillMessage, PendingCharge
from core.bulk import execute
from tariffs.lines import Line
from tariffs.phrases import Phrase


@dataclass
class Waiting:
    lines: dict[int, Line] = field(default_factory=dict)
    messages: dict[int, dict[str, Any]] = field(default_factory=dict)
    at_once: set[int] = field(default_factory=set)

    def take(self, *, only_at_once: bool) -> "Waiting":
        taken = Waiting(
            {id_: self.lines.pop(id_) for id_ in list(self.lines) if id_ in self.at_once or not only_at_once}
        )
        if not only_at_once:
            taken.messages, self.messages = self.messages, {}
        return taken


def leave_charge(
    *,
    key: str,
    account_id: int,
    code: str,
    amount: Decimal,
    article: str,
    on: date,
    working: str = "",
    note: str = "",
    at_once: bool = False,
) -> None:
    assert CHARGE_KINDS[code].is_fee
    line = {"code": code, "amount": amount, "article": article, "working": working, "note": note}
    charge = PendingCharge(key=key, account_id=account_id, date=on, at_once=at_once, **line)
    PendingCharge.objects.bulk_create([charge], ignore_conflicts=True)


def cancel_charges(account_id: int, codes: Collection[str], *, on: date) -> None:
    """Drops those still waiting, and credits what is left of those already billed."""
    charges = PendingCharge.objects.filter(account_id=account_id, code__in=codes)
    charges.filter(bill_number="").delete()
    for code, article, total, last in charges.values_list("code", "article").annotate(Sum("amount"), Max("id")):
        if total:
            leave_charge(
                key=f"cancel:{last}",
                account_id=account_id,
                code=code,
                amount=-total,
                article=article,
                on=on,
                at_once=True,
            )


def leave_message(*, key: str, account_id: int, message: Phrase, on: date) -> None:
    left = BillMessage(key=key, account_id=account_id, date=on, message=message.to_json())
    BillMessage.objects.bulk_create([left], ignore_conflicts=True)


def waiting_for_bill(account_ids: Collection[int], on: date) -> dict[int, Waiting]:
    waiting: dict[int, Waiting] = defaultdict(Waiting)
    untaken = {"account_id__in": account_ids, "date__lte": on, "bill_number": ""}
    for charge in PendingCharge.objects.filter(**untaken).order_by("date", "id"):
        waiting[charge.account_id].lines[charge.pk] = charge_line(charge)
        if charge.at_once:
            waiting[charge.account_id].at_once.add(charge.pk)
    for left in BillMessage.objects.filter(**untaken).order_by("date", "id"):
        waiting[left.account_id].messages[left.pk] = left.message
    return waiting


def charge_line(charge: PendingCharge) -> Line:
    taxable = CHARGE_KINDS[charge.code].taxable
    return Line(charge.code, charge.amount, charge.article, charge.working, taxable=taxable, note=charge.note)


def mark_billed(taken_by_bill: Mapping[str, Waiting]) -> None:
    charges = {id_: number for number, taken in taken_by_bill.items() for id_ in taken.lines}
    messages = {id_: number for number, taken in taken_by_bill.items() for id_ in taken.messages}
    for model, numbers in ((PendingCharge, charges), (BillMessage, messages)):
        execute(
            f"""
            UPDATE {model._meta.db_table} AS waiting SET bill_number = taken.number
            FROM unnest(%(ids)s::bigint[], %(numbers)s::text[]) AS taken (id, number) WHERE waiting.id = taken.id
            """,
            ids=list(numbers),
            numbers=list(numbers.values()),
        )


def date_undated_dues(account_ids: Collection[int], *, bill_date: date, due_date: date) -> None:
    execute(
        """
        UPDATE accounts_due SET due_date = %(due_date)s
        WHERE account_id = ANY(%(ids)s) AND due_date IS NULL AND date <= %(bill_date)s
        """,
        ids=list(account_ids),
        bill_date=bill_date,
        due_date=due_date,
    )
