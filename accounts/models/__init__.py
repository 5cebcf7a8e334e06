from accounts.models.customers import Account, AccountHolder, Company, Customer, Language
from accounts.models.ledger import BillMessage, Book, Due, Entry, PendingCharge, Posting
from accounts.models.records import CreditEvent, Note, NumberAccess, NumberKind, ProtectedNumber, Representative
from accounts.models.users import ApiToken, Role, SignInPolicy, User

__all__ = [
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
    "User",
]
