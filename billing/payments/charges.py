"""Takes back a charge that should not have been made."""

from datetime import date
from decimal import Decimal

from accounts.models import PendingCharge
from billing.models import Adjustment, Bill
from billing.payments.adjust import post_adjustment, priced
from billing.postpone import due_date_now
from tariffs.phrases import Phrase


def take_back_charge(key: str, excess: Decimal | None, cause: Phrase, *, working: str = "", on: date) -> None:
    """Lowers it if it is still waiting for a bill, and otherwise credits it as never having been due."""
    left = PendingCharge.objects.filter(key=key).first()
    if not left:
        return
    excess = excess or left.amount
    if left.bill_number:
        bill = Bill.objects.get(number=left.bill_number)
        credit = priced(left.account_id, Adjustment.Kind.CREDIT, excess, code=left.code, tax_date=bill.tax_date)
        credit.cause = cause.to_json()
        post_adjustment(credit, on=on, was_due=due_date_now(bill), announce=False)
    elif excess == left.amount:
        left.delete()
    else:
        left.amount, left.working = left.amount - excess, working
        left.save(update_fields=["amount", "working"])
