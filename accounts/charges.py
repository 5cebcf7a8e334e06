"""What each kind of bill line is called, which book it credits, and whether it is taxed."""

from typing import TYPE_CHECKING, NamedTuple

from django.utils.translation import gettext_lazy as _

from accounts.models import Book

if TYPE_CHECKING:
    from django_stubs_ext import StrOrPromise


class ChargeKind(NamedTuple):
    label: "StrOrPromise"
    book: Book
    taxable: bool = True
    # False for what is priced from a period's volume, which a correction prices again.
    is_fee: bool = True


CHARGE_KINDS = {
    "fixed": ChargeKind(_("Monthly fixed charge"), Book.DISTRIBUTION, is_fee=False),
    "delivery": ChargeKind(_("Delivery"), Book.DISTRIBUTION, is_fee=False),
    "transportation": ChargeKind(_("Transportation"), Book.TRANSPORTATION, is_fee=False),
    "supply": ChargeKind(_("Natural gas supply"), Book.SUPPLY, is_fee=False),
    "cost_adjustment": ChargeKind(_("Natural gas cost adjustment"), Book.SUPPLY, is_fee=False),
    "green_fund": ChargeKind(_("Green Fund duty"), Book.RIDERS, is_fee=False),
    "curtailment_credit": ChargeKind(_("Curtailment credit"), Book.DISTRIBUTION, is_fee=False),
    "time_barred": ChargeKind(_("Not billed: over three years old"), Book.ADJUSTMENTS, is_fee=False),
    "minimum_obligation": ChargeKind(_("Minimum annual obligation"), Book.DISTRIBUTION),
    "contribution": ChargeKind(_("Financial contribution"), Book.CONTRIBUTIONS),
    "new_account": ChargeKind(_("Charge for a new account"), Book.FEES),
    "reconnection": ChargeKind(_("Reconnection charge"), Book.FEES),
    "non_standard_connection": ChargeKind(_("Non-standard connection"), Book.FEES),
    "work_done": ChargeKind(_("Work on the distribution system"), Book.FEES),
    "meter_verification": ChargeKind(_("Meter verification"), Book.FEES),
    "reading_method": ChargeKind(_("Reading method that you asked for"), Book.FEES),
    "bill_grouping": ChargeKind(_("Grouping of bills"), Book.FEES),
    "dishonoured_payment": ChargeKind(_("Charge for a payment not honoured"), Book.FEES, taxable=False),
    "gas_adjustment": ChargeKind(_("Gas service"), Book.ADJUSTMENTS),
    "other_adjustment": ChargeKind(_("Goodwill, or other untaxed amount"), Book.ADJUSTMENTS, taxable=False),
    "notice_fee": ChargeKind(_("Notice charge"), Book.FEES),
    "late_charge": ChargeKind(_("Late payment charge"), Book.LATE_CHARGES, taxable=False),
    "deposit_interest": ChargeKind(_("Interest on your deposit"), Book.INTEREST, taxable=False),
}


def charge_kind(code: str) -> ChargeKind:
    """Any other code is a rider that a later tariff version brought."""
    return CHARGE_KINDS.get(code) or ChargeKind(code.replace("_", " ").capitalize(), Book.RIDERS, is_fee=False)
