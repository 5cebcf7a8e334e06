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
    # It comes of what happened under a contract, and does not follow from a month's volume alone.
    is_contractual: bool = False


def _contractual(label: "StrOrPromise", book: Book) -> ChargeKind:
    return ChargeKind(label, book, is_fee=False, is_contractual=True)


CHARGE_KINDS = {
    "fixed": ChargeKind(_("Monthly fixed charge"), Book.DISTRIBUTION, is_fee=False),
    "delivery": ChargeKind(_("Delivery"), Book.DISTRIBUTION, is_fee=False),
    "transportation": ChargeKind(_("Transportation"), Book.TRANSPORTATION, is_fee=False),
    "supply": ChargeKind(_("Natural gas supply"), Book.SUPPLY, is_fee=False),
    "cost_adjustment": ChargeKind(_("Natural gas cost adjustment"), Book.SUPPLY, is_fee=False),
    "green_fund": ChargeKind(_("Green Fund duty"), Book.RIDERS, is_fee=False),
    "curtailment_credit": ChargeKind(_("Curtailment credit"), Book.DISTRIBUTION, is_fee=False),
    "time_barred": ChargeKind(_("Not billed: over three years old"), Book.ADJUSTMENTS, is_fee=False),
    "minimum_obligation": _contractual(_("Deficiency in the minimum volume"), Book.DISTRIBUTION),
    "overrun": _contractual(_("Overrun gas"), Book.SUPPLY),
    "authorized_overrun": _contractual(_("Authorized overrun gas"), Book.SUPPLY),
    "undelivered_gas": _contractual(_("Overrun: gas that you did not deliver"), Book.SUPPLY),
    "alternative_supply": _contractual(_("Alternative supply"), Book.SUPPLY),
    "curtailment_penalty": _contractual(_("Penalty for gas withdrawn against a curtailment"), Book.DISTRIBUTION),
    "delivered_supply": _contractual(_("Delivered supply during a curtailment"), Book.DISTRIBUTION),
    "curtailment_purchase": _contractual(_("Your gas, bought during a curtailment"), Book.GAS_PURCHASES),
    "gas_purchase": _contractual(_("Your gas, bought under Western Buy/Sell"), Book.GAS_PURCHASES),
    "mitigation_credit": ChargeKind(_("Credit for force majeure"), Book.DISTRIBUTION),
    "t_service_administration": ChargeKind(_("T-Service administration charge"), Book.FEES),
    "banked_gas_sale": ChargeKind(_("Banked gas sold to you"), Book.SUPPLY),
    "banked_gas_purchase": ChargeKind(_("Banked gas bought from you"), Book.GAS_PURCHASES),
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
