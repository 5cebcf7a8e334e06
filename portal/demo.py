"""The demo's customer sign-in, with a request of each kind that waits for staff."""

from datetime import date, timedelta
from typing import Any

from django.db import transaction

from accounts.add_user import add_user
from accounts.models import AccountHolder, Role, User
from jobs.demo.cast import FIRST_NUMBER, NEWLY_LATE
from pipelines.models import Shipper
from portal.actions.base import InSteps
from portal.actions.service import BecomeCustomer, StopService
from portal.models import Access
from portal.visits import Visit

DEMO_CUSTOMER = "customer@example.com"
# One on the budget plan, one who is behind, and one who pays.
_POSITIONS = (40, NEWLY_LATE[0], 0)


@transaction.atomic
def add_demo_customer(*, password: str, on: date) -> None:
    if User.objects.filter(email=DEMO_CUSTOMER).exists():
        return
    user = add_user(email=DEMO_CUSTOMER, name="", role=Role.CUSTOMER, password=password)
    for position in _POSITIONS:
        holder = AccountHolder.objects.filter(account__number=str(FIRST_NUMBER + position)).earliest("id")
        Access.objects.get_or_create(holder=holder, end_date=None, defaults={"user": user, "start_date": on})
    for shipper in Shipper.objects.order_by("id")[:1]:
        agent = shipper.agents.create(
            name="Courtage Exemple (nom fictif)", address="Val-Exemple", phone="819 555-0103", functions="Factures"
        )
        shipper.accesses.create(user=user, agent=agent)
    soon = str(on + timedelta(days=20))
    leaving = Visit(user.accesses.earliest("id").holder, on)
    _send(StopService(leaving, user, on, {"end_date": soon, "forwarding_address": "5, rue Ailleurs, Val-Exemple"}))
    newcomer: dict[str, Any] = {
        **{"service_address": leaving.service_address, "start_date": soon, "use": "domestic", "heating": "true"},
        **{"kind": "individual", "given_name": "Noémie", "name": "Tremblay (nom fictif)", "birth_date": "1991-03-08"},
        **{"phone": "819 555-0102", "last_address": "8, rue d'Avant, Val-Exemple", "language": "fr"},
    }
    _send(BecomeCustomer("demo", user, on, newcomer))


def _send(action: InSteps[Any]) -> None:
    if not action.barred():
        action.carry_out(key=type(action).__name__, version=None, request="demo")
