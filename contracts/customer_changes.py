"""Changes to a customer or an account that the search and the deposits must follow."""

from datetime import date

from django.db import transaction

from accounts.models import Account, CreditEvent, Customer
from contracts.deposits.review import review_deposits
from contracts.search import refresh_search
from core.models import WorkItem
from core.work import Concern, raise_work_items
from tariffs.phrases import Phrase, Refusal, check_not_future


@transaction.atomic
def save_customer(customer: Customer, *, on: date) -> None:
    customer.save()
    account_ids = list(customer.holdings.values_list("account_id", flat=True))
    review_deposits(account_ids, on=on)
    refresh_search(account_ids)


@transaction.atomic
def save_account(account: Account, *, billing_address: str, paperless: bool) -> None:
    check_paperless(paperless, account.customers()[0])
    account.billing_address, account.paperless = billing_address, paperless
    account.save(update_fields=["billing_address", "paperless"])
    refresh_search([account.pk])


def check_paperless(paperless: bool, customer: Customer) -> None:
    if paperless and not customer.email:
        raise Refusal(Phrase("Letters by e-mail need the customer's e-mail address."), field="paperless")


@transaction.atomic
def record_credit_event(
    account: Account, *, kind: str, date: date, details: str, end_date: "date | None" = None, on: date
) -> CreditEvent:
    """It goes on the record of each customer on the account."""
    check_not_future(date, on=on, field="date")
    if end_date and end_date < date:
        raise Refusal(Phrase("A period must end after it starts."), field="end_date")
    events = [
        account.credit_events.create(customer=customer, kind=kind, date=date, end_date=end_date, details=details)
        for customer in account.customers()
    ]
    if kind == CreditEvent.Kind.TAMPERING:
        message = Phrase("Tampering was found on {date}. Decide on a deposit, and on the contract.", date=date)
        raise_work_items([Concern(WorkItem.Kind.TAMPERING, message, account.pk, account.pk)], on=on)
    return events[0]
