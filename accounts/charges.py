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
    # Under the pipeline tariffs.
    "demand": ChargeKind(_("Demand charge"), Book.TRANSPORTATION),
    "variance_demand": ChargeKind(_("Cost variances demand surcharge"), Book.RIDERS),
    "frgs": ChargeKind(_("Rich gas demand surcharge"), Book.TRANSPORTATION),
    "pits_1": ChargeKind(_("PITS, first charge"), Book.TRANSPORTATION),
    "pits_2": ChargeKind(_("PITS, second charge"), Book.TRANSPORTATION),
    "overrun_quantities": ChargeKind(_("Overrun quantities"), Book.TRANSPORTATION),
    "variance_pits": ChargeKind(_("Cost variances surcharge on PITS"), Book.RIDERS),
    "variance_overrun": ChargeKind(_("Cost variances surcharge on overrun"), Book.RIDERS),
    "variance": ChargeKind(_("Cost variances surcharge"), Book.RIDERS),
    "abandonment": ChargeKind(_("Abandonment surcharge"), Book.RIDERS),
    "diversion": ChargeKind(_("Diversion to Zone 2"), Book.TRANSPORTATION),
    "diversion_variance": ChargeKind(_("Cost variances surcharge on diversions"), Book.RIDERS),
    "diversion_abandonment": ChargeKind(_("Abandonment surcharge on diversions"), Book.RIDERS),
    "hcdp_off_spec": ChargeKind(_("Dew point above the specification"), Book.TRANSPORTATION),
    "hcdp_over_agreed": ChargeKind(_("Dew point above the one agreed"), Book.TRANSPORTATION),
    "interruptible": ChargeKind(_("Interruptible toll"), Book.TRANSPORTATION),
    "park_and_loan": ChargeKind(_("Park and loan fee"), Book.TRANSPORTATION),
    "demand_credit": ChargeKind(_("Demand charge credit"), Book.TRANSPORTATION),
    "frgs_credit": ChargeKind(_("Rich gas demand surcharge credit"), Book.TRANSPORTATION),
    "rich_gas_credit": ChargeKind(_("Rich gas credit"), Book.TRANSPORTATION),
    "revenue_sharing_credit": ChargeKind(_("Biddable revenue sharing credit"), Book.TRANSPORTATION),
    "variances_credit": ChargeKind(_("Recoverable cost variances credit"), Book.RIDERS),
    "balancing_fee": ChargeKind(_("Balancing fee"), Book.TRANSPORTATION),
    "deficit_cash_out": ChargeKind(_("Deficit balancing cash-out"), Book.SUPPLY),
    "surplus_cash_out": ChargeKind(_("Surplus balancing cash-out"), Book.GAS_PURCHASES),
    "month_end_deficit": ChargeKind(_("Deficit month-end cash-out"), Book.SUPPLY),
    "month_end_surplus": ChargeKind(_("Surplus month-end cash-out"), Book.GAS_PURCHASES),
    "commodity": ChargeKind(_("Commodity toll"), Book.TRANSPORTATION),
    "northern_overrun": ChargeKind(_("Commodity toll on authorized overrun"), Book.TRANSPORTATION),
    "long_haul_credit": ChargeKind(_("Underutilization credit, at the long haul toll"), Book.TRANSPORTATION),
    "short_haul_credit": ChargeKind(_("Underutilization credit, at the short haul toll"), Book.TRANSPORTATION),
    "contract_demand_credit": ChargeKind(_("Contract demand credit"), Book.TRANSPORTATION),
    "capped_demand_credit": ChargeKind(_("Contract demand credit, at its cap"), Book.TRANSPORTATION),
    "fuel_tax": ChargeKind(_("Tax on fuel gas"), Book.RIDERS),
    "toll": ChargeKind(_("T-1 toll"), Book.TRANSPORTATION),
    "excess": ChargeKind(_("Excess volumes"), Book.TRANSPORTATION),
    "billing_adjustment": ChargeKind(_("Billing adjustment"), Book.TRANSPORTATION),
    "make_up": ChargeKind(_("Make-up gas"), Book.TRANSPORTATION),
    "make_up_balance": ChargeKind(_("Make-up gas, to the end of its credit"), Book.TRANSPORTATION),
    "short_term": ChargeKind(_("Short term transportation"), Book.TRANSPORTATION),
    "short_term_adjustment": ChargeKind(_("Transportation not provided"), Book.TRANSPORTATION),
    "delivery_pressure": ChargeKind(_("Delivery pressure"), Book.TRANSPORTATION),
    "delivery_pressure_adjustment": ChargeKind(_("Delivery pressure not provided"), Book.TRANSPORTATION),
    "dawn_surcharge": ChargeKind(_("Union Dawn surcharge"), Book.TRANSPORTATION),
    "dawn_surcharge_adjustment": ChargeKind(_("Union Dawn surcharge on gas not carried"), Book.TRANSPORTATION),
    "abandonment_adjustment": ChargeKind(_("Abandonment surcharge on gas not carried"), Book.RIDERS),
    "fuel_in_kind": ChargeKind(_("Fuel, in kind"), Book.TRANSPORTATION),
    "other_surcharge": ChargeKind(_("Other surcharge"), Book.RIDERS),
    "liquidated_damages": ChargeKind(_("Liquidated damages"), Book.TRANSPORTATION),
    "late_interest": ChargeKind(_("Interest on late payment"), Book.LATE_CHARGES, taxable=False),
    "refund_interest": ChargeKind(_("Interest on an overcharge"), Book.INTEREST, taxable=False),
}


def charge_kind(code: str) -> ChargeKind:
    """Any other code is a rider that a later tariff version brought."""
    return CHARGE_KINDS.get(code) or ChargeKind(code.replace("_", " ").capitalize(), Book.RIDERS, is_fee=False)
