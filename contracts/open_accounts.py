"""Takes over existing customers from another system. They pay no opening fee."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from accounts.models import Account, AccountHolder, Customer
from accounts.post import opening_balance, post_entries
from accounts.set_up_company import distributor_or_placeholder
from contracts.models import Contract, ContractTerms, Use
from contracts.search import refresh_search
from contracts.signals import contracts_changed
from metering.addresses import address_ids
from metering.exchange_meter import NewMeter
from metering.models import Installation, Meter, MeteringPoint, Reading, ReadingStatus
from tariffs.connections import must_be_written
from tariffs.pricing import Terms


class ExistingAccount(NamedTuple):
    number: str
    name: str
    phone: str
    email: str
    language: str
    service_address: str
    billing_address: str
    start_date: date
    cycle_day: int
    use: str
    heating: bool | None
    daily_recorder: bool
    high_pressure: bool
    opening_balance: Decimal
    terms: Terms
    meters: list[NewMeter]


def open_accounts(existing: Sequence[ExistingAccount], *, on: date) -> None:
    if not existing:
        return
    company, addresses = distributor_or_placeholder(on=on), address_ids({each.service_address for each in existing})
    customers = Customer.objects.bulk_create(
        Customer(
            kind=Customer.Kind.ORGANISATION if each.use == Use.OTHER else Customer.Kind.INDIVIDUAL,
            name=each.name,
            phone=each.phone,
            email=each.email,
            language=each.language,
        )
        for each in existing
    )
    accounts = Account.objects.bulk_create(
        Account(number=each.number, company_id=company.pk, billing_address=each.billing_address) for each in existing
    )
    AccountHolder.objects.bulk_create(
        AccountHolder(account_id=account.pk, customer_id=customer.pk, start_date=each.start_date)
        for each, account, customer in zip(existing, accounts, customers, strict=True)
    )
    points = MeteringPoint.objects.bulk_create(
        MeteringPoint(
            address_id=addresses[each.service_address],
            daily_recorder=each.daily_recorder,
            high_pressure=each.high_pressure,
        )
        for each in existing
    )
    _install_meters(existing, points)
    contracts = Contract.objects.bulk_create(
        Contract(
            account_id=account.pk,
            metering_point_id=point.pk,
            start_date=each.start_date,
            cycle_day=each.cycle_day,
            use=each.use,
            heating=each.heating,
            is_written=must_be_written(rate=each.terms.rate, service=each.terms.service),
        )
        for each, account, point in zip(existing, accounts, points, strict=True)
    )
    ContractTerms.objects.bulk_create(
        ContractTerms(contract_id=contract.pk, effective_date=each.start_date, **each.terms._asdict())
        for each, contract in zip(existing, contracts, strict=True)
    )
    post_entries(
        [
            opening_balance(account.pk, each.opening_balance, on=each.start_date)
            for each, account in zip(existing, accounts, strict=True)
            if each.opening_balance
        ]
    )
    refresh_search([account.pk for account in accounts])
    contracts_changed.send(Contract, contracts=contracts, new=True, on=on)


def _install_meters(existing: Sequence[ExistingAccount], points: Sequence[MeteringPoint]) -> None:
    placed = [
        (new, slot, point, each.start_date)
        for each, point in zip(existing, points, strict=True)
        for slot, new in enumerate(each.meters, start=1)
    ]
    meters = Meter.objects.bulk_create(Meter(number=new.number, unit=new.unit, dials=new.dials) for new, *_ in placed)
    Installation.objects.bulk_create(
        Installation(
            meter_id=meter.pk,
            metering_point_id=point.pk,
            slot=slot,
            multiplier=new.multiplier,
            pressure_factor=new.pressure_factor,
        )
        for meter, (new, slot, point, _) in zip(meters, placed, strict=True)
    )
    Reading.objects.bulk_create(
        Reading(meter_id=meter.pk, date=start_date, value=new.reading, status=ReadingStatus.ACCEPTED)
        for meter, (new, _, _, start_date) in zip(meters, placed, strict=True)
    )
