"""Opening a shipper's account, and who may act for it or see its business."""

from datetime import date

from django.db import transaction

from accounts.add_user import add_user
from accounts.customers import open_account
from accounts.manage_staff import send_invitation
from accounts.models import Customer, Role, User
from contracts.search import refresh_search
from pipelines.models import Agent, Shipper, ShipperAccess
from tariffs.phrases import Phrase, Refusal, check_not_future


@transaction.atomic
def prequalify(shipper: Shipper, customer: Customer, *, billing_address: str, on: date) -> Shipper:
    """Its bills go by e-mail where it has an address for that."""
    customer.kind = Customer.Kind.ORGANISATION
    shipper.account = open_account(
        [customer],
        billing_address=billing_address,
        paperless=bool(customer.email),
        on=on,
        pipeline=shipper.pipeline.company,
    )
    shipper.bill_from = shipper.bill_from.replace(day=1)
    save_shipper(shipper, on=on)
    refresh_search([shipper.account_id])
    return shipper


def save_shipper(shipper: Shipper, *, on: date) -> None:
    if shipper.subscribed_date:
        check_not_future(shipper.subscribed_date, on=on, field="subscribed_date")
    shipper.save()


@transaction.atomic
def give_access(shipper: Shipper, *, email: str, name: str, agent: Agent | None) -> ShipperAccess:
    """Someone new is sent a link to choose a password."""
    known = User.objects.filter(email=email.lower()).first()
    if known and (known.role != Role.CUSTOMER or not known.is_active):
        raise Refusal(Phrase("This address cannot be used for a shipper's sign-in."), field="email")
    user = known or add_user(email=email, name=name, role=Role.CUSTOMER, password=None)
    access, is_new = shipper.accesses.get_or_create(user=user, end_date=None, defaults={"agent": agent})
    if not is_new:
        raise Refusal(Phrase("{email} can already sign in.", email=user.email), field="email")
    if not user.has_usable_password():
        send_invitation(user)
    return access


@transaction.atomic
def end_agency(agent: Agent, *, on: date) -> None:
    Agent.objects.filter(pk=agent.pk, end_date=None).update(end_date=on)
    agent.accesses.filter(end_date=None).update(end_date=on)
