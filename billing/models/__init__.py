from billing.models.bills import Basis, Bill, BillGroup, BillingCycle, BillStatus, Extension, Handover
from billing.models.budget import BudgetPlan
from billing.models.corrections import Complaint, Correction
from billing.models.debits import Debit, DebitFile, Mandate, Originator
from billing.models.payments import Adjustment, BankReturn, CashBatch, Method, Payment, Reversal

__all__ = [
    "Adjustment",
    "BankReturn",
    "Basis",
    "Bill",
    "BillGroup",
    "BillStatus",
    "BillingCycle",
    "BudgetPlan",
    "CashBatch",
    "Complaint",
    "Correction",
    "Debit",
    "DebitFile",
    "Extension",
    "Handover",
    "Mandate",
    "Method",
    "Originator",
    "Payment",
    "Reversal",
]
