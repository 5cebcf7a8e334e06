"""The charge for a payment that the bank did not honour, towards a bill or a deposit (7.2.1)."""

from datetime import date
from decimal import Decimal

from accounts.next_bill import leave_charge
from core.queries import current_tariff
from tariffs.lines import dollars
from tariffs.phrases import Dollars, Phrase


def dishonour_fee(on: date) -> Decimal:
    return current_tariff().version_on(on).fees["dishonoured_payment"].value


def charge_for_dishonour(account_id: int, key: str, on: date) -> Phrase:
    """Returns what to tell the customer."""
    fee = dishonour_fee(on)
    line = {"code": "dishonoured_payment", "article": "23.1.1.5", "working": dollars(fee)}
    leave_charge(key=key, account_id=account_id, amount=fee, on=on, at_once=False, **line)
    return Phrase("A charge of {fee} will be on your next bill (articles 7.2.1 and 23.1.1.5).", fee=Dollars(fee))
