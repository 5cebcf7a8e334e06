"""The service desk's situations in the demo. Each is played once, on its day, by the real functions."""

from collections.abc import Callable
from datetime import date, timedelta
from decimal import Decimal

from accounts.models import Account, Customer, Note
from contracts import moves
from contracts.customer_changes import record_credit_event
from contracts.deem import notify_owner
from contracts.deposits.money import receive_cash
from contracts.deposits.register import set_prime_rate
from contracts.deposits.require import require_deposit
from contracts.models import Channel, Contract, EndReason, OwnerNotice, ServiceRequest
from contracts.requests.connect import save_estimate
from contracts.requests.decide import accept_request
from contracts.requests.take import take_request, unconnected_point
from contracts.seals import order_seal
from jobs.demo.cast import FIRST_NUMBER, MADE_UP
from metering.models import MeteringPoint, Verification
from metering.verify_meter import request_verification

Scene = Callable[[date], None]


def contract_at(position: int) -> Contract:
    return Contract.objects.get(account__number=str(FIRST_NUMBER + position))


def _request(
    point: MeteringPoint, customer: Customer, start_date: date, on: date, *, channel: str = Channel.TELEPHONE
) -> ServiceRequest:
    is_home = customer.kind == Customer.Kind.INDIVIDUAL
    use, rate = ("domestic", "2") if is_home else ("other", "1")
    asked = ServiceRequest(
        metering_point=point, channel=channel, start_date=start_date, use=use, heating=True, rate=rate
    )
    return take_request(asked, [customer], on=on)


def _person(given_name: str, name: str, line: int, **details: object) -> Customer:
    known = {"birth_date": date(1985, 4, 12), "last_address": "8, rue Ailleurs, Val-Exemple"} | details
    return Customer(given_name=given_name, name=f"{name} {MADE_UP['fr']}", phone=f"418 555-01{line:02}", **known)


def _shop(name: str, line: int) -> Customer:
    details = {"business_name": name, "contact_person": "La gérance", "last_address": "8, rue Ailleurs, Val-Exemple"}
    return Customer(
        kind=Customer.Kind.ORGANISATION, name=f"{name} {MADE_UP['fr']}", phone=f"418 555-01{line:02}", **details
    )


def _opens_with_a_deposit(position: int, name: str) -> Scene:
    def scene(on: date) -> None:
        request = _request(contract_at(position).metering_point, _shop(name, position), on + timedelta(days=3), on)
        deposit = require_deposit(request.account, amount=Decimal(500), on=on)
        receive_cash(deposit, amount=deposit.amount, received_date=on, reference="1042", on=on)
        accept_request(request, on=on)

    return scene


def _enters_prime_rate(on: date) -> None:
    for year in (on.year, on.year + 1, on.year + 2):
        set_prime_rate(
            year=year, percent=Decimal("4.45"), source="Banque de Val-Exemple (nom fictif)", on=date(year, 1, 1)
        )


def _is_replaced_by_a_newcomer(on: date) -> None:
    accept_request(
        _request(contract_at(20).metering_point, _person("Zoé", "Vachon", 20), on + timedelta(days=5), on), on=on
    )


def _leave(on: date) -> None:
    shop = contract_at(18).metering_point.contracts.latest("id")
    for contract in (shop, contract_at(7)):
        moves.end_contract(contract, end_date=on, reason=EndReason.CUSTOMER, in_writing=True, on=on)


def _today(on: date) -> None:
    debtor = contract_at(7).account.customers()[0]
    returning = Customer(name=debtor.name, phone=debtor.phone, birth_date=date(1979, 9, 2))
    _request(contract_at(21).metering_point, returning, on + timedelta(days=10), on)
    waiting = _request(contract_at(22).metering_point, _shop("Fleuriste du Quai", 22), on + timedelta(days=6), on)
    require_deposit(waiting.account, amount=Decimal(150), on=on)
    ServiceRequest.objects.filter(pk=waiting.pk).update(waits_on_deposit=True)

    house = _request(
        unconnected_point("1, rang Neuf, Val-Exemple (Québec)"),
        _person("Omar", "Tardif", 30),
        on,
        on,
        channel=Channel.FORM,
    )
    connection = house.connection
    connection.estimated_cost, connection.estimated_revenue, connection.contribution = (
        Decimal(4800),
        Decimal(620),
        Decimal(900),
    )
    connection.from_corner_m, connection.line_m, connection.instalments = Decimal("3.5"), Decimal(62), 3
    save_estimate(connection, quoted_charge=None, on=on)

    vacant = OwnerNotice(
        metering_point=contract_at(7).metering_point,
        name=f"Immeubles Roy {MADE_UP['fr']}",
        address="5, rue du Port, Val-Exemple",
    )
    notify_owner(vacant, on=on, by_id=None)
    away = contract_at(23)
    order_seal(away.metering_point, asked_by=away.account, wanted_date=on, on=on)
    doubter = contract_at(24)
    check = Verification(
        installation=doubter.metering_point.meters_in_place()[0],
        account=doubter.account,
        by_customer=True,
        doubted=False,
    )
    request_verification(check, small_meter=True, expected_cost=None, on=on)
    record_credit_event(
        contract_at(25).account, kind="tampering", date=on, details="Sceau brisé sur le compteur.", on=on
    )
    first = Account.objects.get(number=str(FIRST_NUMBER))
    first.notes.create(kind=Note.Kind.CALL_IN, text="Asked why the last bill was an estimate. Will phone a reading in.")
    first.customers()[0].representatives.create(
        name=f"Alex Paré {MADE_UP['en']}", relationship="spouse", authority="By telephone"
    )


def play(stride: int, strides: int, on: date) -> None:
    """The history is made in strides, and the last is today."""
    scenes: dict[int, list[Scene]] = {
        0: [_enters_prime_rate],
        2: [_opens_with_a_deposit(18, "Crèmerie du Parc"), _opens_with_a_deposit(27, "Atelier du Pont")],
        10: [_is_replaced_by_a_newcomer],
        strides - 1: [_leave],
        strides: [_today],
    }
    for scene in scenes.get(stride, []):
        scene(on)
