"""Opening an account for new customers, and changing who is named on it (7.3)."""

from collections.abc import Sequence
from datetime import date

from django.db import transaction

from accounts.models import Account, AccountHolder, Company, Customer
from accounts.post import lock_accounts
from accounts.set_up_company import distributor_or_placeholder
from accounts.sign_up_codes import renew_code
from accounts.signals import announce_balances
from core.bulk import fetch
from core.models import WorkItem
from core.work import Concern, raise_work_items
from tariffs.check_digits import luhn_digit
from tariffs.phrases import Phrase, Refusal, check_not_future

_FIRST_NUMBER = 7_000_000


@transaction.atomic
def open_account(
    customers: Sequence[Customer], *, billing_address: str, paperless: bool, on: date, pipeline: Company | None = None
) -> Account:
    company = pipeline or distributor_or_placeholder(on=on)
    account = Account.objects.create(
        number=_free_number(),
        company=company,
        billing_address=billing_address,
        paperless=paperless,
        is_shipper=bool(pipeline),
    )
    for customer in customers:
        add_holder(account, customer, on=on)
    return account


@transaction.atomic
def add_holder(account: Account, customer: Customer, *, on: date) -> AccountHolder:
    lock_accounts([account.pk])
    if not customer.pk:
        customer.save()
    if account.holders.filter(customer=customer, end_date=None).exists():
        raise Refusal(Phrase("{name} is already named on this account.", name=str(customer)))
    return AccountHolder.objects.create(account=account, customer=customer, start_date=on)


@transaction.atomic
def remove_holder(holder: AccountHolder, *, on: date) -> None:
    """They stay liable for the bills that already name them (7.3.2)."""
    lock_accounts([holder.account_id])
    if not holder.account.holders.filter(end_date=None).exclude(pk=holder.pk).exists():
        raise Refusal(Phrase("An account needs at least one customer. To end the service, record a move out."))
    holder.end_date = max(on, holder.start_date)
    holder.save(update_fields=["end_date"])
    # They still have bills with the old one.
    renew_code(holder.account)
    announce_balances([holder.account_id], on=on)


@transaction.atomic
def record_death(customer: Customer, *, deceased_date: date, on: date) -> None:
    check_not_future(deceased_date, on=on, field="deceased_date")
    customer.deceased_date = deceased_date
    customer.save(update_fields=["deceased_date"])
    message = Phrase(
        "{name} died on {date}. Agree with the estate on who takes the service over, and where the bills go.",
        name=str(customer),
        date=deceased_date,
    )
    account_ids = customer.holdings.filter(end_date=None).values_list("account_id", flat=True)
    raise_work_items((Concern(WorkItem.Kind.DEATH, message, id_, account_id=id_) for id_ in account_ids), on=on)


def _free_number() -> str:
    """Ends in a check digit, so that a mistyped payment does not land on a neighbour."""
    while True:
        ((serial,),) = fetch("SELECT nextval('accounts_account_number')")
        digits = str(_FIRST_NUMBER + serial)
        if not Account.objects.filter(number=(number := digits + luhn_digit(digits))).exists():
            return number
