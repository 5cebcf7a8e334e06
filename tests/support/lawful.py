"""Whether an interruption is lawful, written from articles 9.1 to 9.4.2 alone. It uses none of Gasbook's rules."""

from dataclasses import dataclass, field
from datetime import timedelta


@dataclass
class Record:
    """What the test itself did to a home that heats with gas."""

    # Each is [received, amount, bounced on or None, the agreements made before it was entered].
    payments: list = field(default_factory=list)
    # Each is (made on, [(date, amount)]).
    agreements: list = field(default_factory=list)
    holds: list = field(default_factory=list)
    delivered: set = field(default_factory=set)
    offered: set = field(default_factory=set)

    def paid(self, through, after_agreement=0):
        return sum(
            amount
            for received, amount, bounced, agreements in self.payments
            if received <= through and not (bounced and bounced <= through) and agreements >= after_agreement
        )


def objections(record, bills, notices, credits, today):
    """The bills and notices are as the customer had them, less any that were withdrawn."""
    final = next((each for each in reversed(notices) if each.kind == "final"), None)
    if not final:
        return ["no final notice"]
    initial = next((each for each in reversed(notices) if each.kind == "initial" and each.pay_by < final.date), None)
    reminded = initial and any(
        bill.due_date < initial.date and float(bill.snapshot["statement"]["overdue"]) for bill in bills
    )
    demanded = sum(bill.total for bill in bills if bill.due_date < final.date)
    in_winter = today.month in (12, 1, 2) or (today.month, today.day) == (3, 1)
    found = {
        "no reminder and initial notice": not reminded,
        "too early": today <= final.date + timedelta(days=10),
        "too old": today > final.date + timedelta(days=60),
        "not delivered": final.pk not in record.delivered,
        "paid": demanded - record.paid(today) - credits < 25,
        "on hold": any(first <= today <= last for first, last in record.holds),
        "agreement kept": _is_kept(record, bills, today),
        "no winter offer": in_winter and final.pk not in record.offered,
    }
    return [objection for objection, stands in found.items() if stands]


def _is_kept(record, bills, today):
    if not record.agreements:
        return False
    made, instalments = record.agreements[-1]
    new_bills = [(bill.due_date, bill.total) for bill in bills if bill.due_date >= made]
    for day in (made + timedelta(days=offset) for offset in range((today - made).days + 1)):
        paid = record.paid(day, len(record.agreements))
        if paid < sum(amount for due, amount in instalments + new_bills if (day - due).days > 5):
            return False
        billed = sum(bill.total for bill in bills if bill.due_date >= made and bill.bill_date <= day)
        if paid >= sum(amount for _, amount in instalments) + billed or (day - instalments[-1][0]).days > 5:
            return False
    return True
