"""What a service request's acceptance waits on (4.1.2, 4.3, 4.5.1)."""

from datetime import date
from decimal import Decimal
from typing import NamedTuple

from django.db import transaction

from accounts.models import Account
from accounts.post import lock_accounts
from accounts.queries import standing_of, standings
from contracts.amend import check_written_term
from contracts.deposits.require import open_deposit
from contracts.models import Connection, DepositState, RequestState, ServiceRequest
from contracts.moves import obstacle_to_starting
from core.queries import business_calendar
from tariffs.connections import BUSINESS_DAYS_TO_CONNECT, must_be_written
from tariffs.periods import months_after
from tariffs.phrases import Dollars, Phrase, Refusal, check_not_future


class Condition(NamedTuple):
    statement: Phrase
    met: bool
    article: str


def connection_of(request: ServiceRequest) -> Connection | None:
    return Connection.objects.filter(request=request).first()


def needs_writing(request: ServiceRequest) -> bool:
    return must_be_written(rate=request.rate, service=request.service) or connection_of(request) is not None


def agreed_start(request: ServiceRequest, on: date) -> date:
    """A new connection cannot start before its lead time is up (4.4.2)."""
    if not (connection := connection_of(request)):
        return request.start_date
    lead_time = connection.business_days or BUSINESS_DAYS_TO_CONNECT
    calendar = business_calendar()
    # Work starts only once the last instalment of a contribution has fallen due (4.3.3).
    paid_by = calendar.due_date(months_after(on, connection.instalments - 1)) if connection.instalments > 1 else on
    return max(request.start_date, calendar.add_business_days(paid_by, lead_time))


def conditions(request: ServiceRequest, on: date) -> list[Condition]:
    obstacle = obstacle_to_starting(request.metering_point, agreed_start(request, on))
    free = obstacle.reason if obstacle else Phrase("No other contract is in the way.")
    found = [Condition(free, not obstacle, (obstacle and obstacle.article) or "4.9.2")]
    if request.waits_on_deposit and (deposit := open_deposit(request.account)):
        statement = Phrase("The deposit of {amount} must be paid.", amount=Dollars(deposit.amount))
        found.append(Condition(statement, deposit.state == DepositState.HELD, "4.1.2"))
    for debtor, article in _staying_debtors(request).items():
        overdue = standing_of(debtor.pk, on).overdue
        statement = Phrase(
            "The arrears of account {account} must be paid. They stand at {amount}.",
            account=debtor.number,
            amount=Dollars(overdue),
        )
        found.append(Condition(statement, not overdue, article))
    if connection := connection_of(request):
        statement = Phrase("The cost of the work and the revenue must be estimated.")
        found.append(Condition(statement, connection.estimated_cost is not None, "4.3.1"))
    if needs_writing(request):
        found.append(Condition(Phrase("The contract must be signed."), request.signed_date is not None, "4.5.1"))
    return found


def _staying_debtors(request: ServiceRequest) -> dict[Account, str]:
    """With the article that makes each count. A debtor cannot shed a contract by asking for a new one."""
    found = {request.debtor: "4.1.2"} if request.debtor else {}
    sitting = request.metering_point.contracts.not_ended(request.start_date).filter(end_date=None).first()
    if sitting and set(sitting.account.customers()) & set(request.account.customers()):
        found.setdefault(sitting.account, "4.9.2")
    return found


def debtors_at_address(request: ServiceRequest, on: date) -> dict[Account, Decimal]:
    there = Account.objects.filter(contracts__metering_point__address=request.metering_point.address_id).distinct()
    accounts = {account.pk: account for account in there}
    return {accounts[id_]: standing.overdue for id_, standing in standings(accounts, on).items() if standing.overdue}


def lock_open(request: ServiceRequest) -> None:
    lock_accounts([request.account_id])
    request.refresh_from_db()
    if request.state != RequestState.OPEN:
        raise Refusal(Phrase("This request has already been decided."))


@transaction.atomic
def wait_on_arrears(request: ServiceRequest, debtor: Account | None, *, debtor_stays: bool, on: date) -> None:
    lock_open(request)
    if debtor and not (debtor_stays and debtor in debtors_at_address(request, on)):
        reason = Phrase(
            "A request can wait on arrears only if the debtor will go on living or working at this address."
        )
        raise Refusal(reason, article="4.1.2", field="debtor_stays")
    request.debtor = debtor
    request.save(update_fields=["debtor"])


@transaction.atomic
def record_signature(request: ServiceRequest, *, signed_date: date, term_end_date: date, on: date) -> None:
    lock_open(request)
    check_not_future(signed_date, on=on, field="signed_date")
    check_written_term(request.rate, agreed_start(request, on), term_end_date)
    request.signed_date, request.term_end_date = signed_date, term_end_date
    request.save(update_fields=["signed_date", "term_end_date"])
