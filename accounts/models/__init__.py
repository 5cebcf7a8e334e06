from accounts.models.arrangements import Instalment, TaxExemption
from accounts.models.customers import Account, AccountHolder, Company, Customer, Language
from accounts.models.ledger import DEFERRED, BillMessage, Book, Due, Entry, PendingCharge, Posting
from accounts.models.records import CreditEvent, Note, NumberAccess, NumberKind, ProtectedNumber, Representative
from accounts.models.users import ApiToken, Role, SignInPolicy, User

__all__ = [
    "DEFERRED",
    "Account",
    "AccountHolder",
    "ApiToken",
    "BillMessage",
    "Book",
    "Company",
    "CreditEvent",
    "Customer",
    "Due",
    "Entry",
    "Instalment",
    "Language",
    "Note",
    "NumberAccess",
    "NumberKind",
    "PendingCharge",
    "Posting",
    "ProtectedNumber",
    "Representative",
    "Role",
    "SignInPolicy",
    "TaxExemption",
    "User",
]
