from accounts.models.customers import Account, AccountHolder, Company, Customer, Language
from accounts.models.ledger import BillMessage, Book, Due, Entry, PendingCharge, Posting
from accounts.models.users import Role, User

__all__ = [
    "Account",
    "AccountHolder",
    "BillMessage",
    "Book",
    "Company",
    "Customer",
    "Due",
    "Entry",
    "Language",
    "PendingCharge",
    "Posting",
    "Role",
    "User",
]
