"""Which grounds for a deposit apply to an account, and the most that may be asked."""

from collections.abc import Collection
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from itertools import pairwise
from typing import Any, NamedTuple

from django.conf import settings
from django.db.models import Exists, OuterRef

from accounts.models import Account, AccountHolder, CreditEvent, Customer, Due
from accounts.queries import missed_due_dates, standings
from contracts.fallback_profiles import FallbackProfiles
from contracts.models import Contract, RequestState, ServiceRequest, Use
from contracts.queries import ContractFacts, contract_facts, cycle_day_at
from core.queries import current_tariff
from metering.queries import HeatingValues, registers, weather_for
from tariffs import deposits
from tariffs.forecasting import Forecaster
from tariffs.periods import Period, day_of_month, months_after
from tariffs.phrases import Phrase, Refusal
from tariffs.pricing import Withdrawal, price_gas
from tariffs.registers import Register
from tariffs.rounding import to_hundredths
from tariffs.schedule import Service
from tariffs.taxes import add_taxes
from tariffs.volumes import BILLING_MJ_PER_M3

# The tariff does not say what "unduly neglected" is.
_MONTHS_OF_NEGLECT = 24


class Month(NamedTuple):
    period: Period
    volume_m3: Decimal
    estimated: bool
    amount: Decimal


@dataclass
class Assessment:
    record: deposits.Record
    grounds: list[deposits.Ground]
    months: list[Month]
    cap: deposits.Cap

    @property
    def applying(self) -> list[deposits.Ground]:
        return [ground for ground in self.grounds if ground.applies]

    def cap_working(self) -> dict[str, Any]:
        months = [
            [
                *map(str, month.period),
                str(month.volume_m3),
                month.estimated,
                str(month.amount),
                position in self.cap.bills,
            ]
            for position, month in enumerate(self.months)
        ]
        return {
            "amount": str(self.cap.amount),
            "article": self.cap.article,
            "working": self.cap.working,
            "months": months,
        }


def assess_deposit(account: Account, on: date) -> Assessment:
    service, at_request = _service_of(account, on)
    record = _record(account, service, at_request, on)
    months = _last_twelve_months(service, on)
    return Assessment(
        record, deposits.grounds(record, on), months, deposits.cap(record, [m.amount for m in months], on)
    )


def information_missing(account: Account) -> bool:
    return any(customer.information_missing for customer in account.customers())


def old_debts(customers: Collection[Customer], on: date) -> dict[int, Decimal]:
    """What is overdue, or written off, on each of their accounts whose service has ended."""
    theirs = Account.objects.filter(
        holders__customer__in=customers, holders__end_date=None, contracts__end_date__lte=on
    )
    ended = standings(set(theirs.values_list("id", flat=True)), on)
    return {id_: debt for id_, standing in ended.items() if (debt := standing.overdue + standing.written_off)}


def _service_of(account: Account, on: date) -> tuple[ContractFacts, bool]:
    """The service in force, or the one that an open request asks for."""
    if asked := ServiceRequest.objects.filter(account=account, state=RequestState.OPEN).first():
        place = (
            asked.metering_point_id,
            asked.start_date,
            None,
            cycle_day_at(asked.metering_point_id, asked.start_date),
        )
        terms = [(asked.start_date, asked.for_pricing)]
        return ContractFacts(0, account.pk, *place, asked.use, asked.heating, "", False, False, terms), True
    contract = Contract.objects.filter(account=account).not_ended(on).first()
    if not contract:
        raise Refusal(
            Phrase("A deposit needs an open service request or a contract that has not ended."), article="8.1"
        )
    return contract_facts([contract.pk])[contract.pk], False


def _record(account: Account, service: ContractFacts, at_request: bool, on: date) -> deposits.Record:
    customers = account.customers()
    events = CreditEvent.objects.filter(customer__in=customers, withdrawn_reason="", date__lte=on).order_by("date")
    of_kind = {kind: [event for event in events if event.kind == kind] for kind in CreditEvent.Kind}
    missed = _missed_by(customers, on)
    return deposits.Record(
        domestic=service.use != Use.OTHER,
        heating=service.heating is not False,
        at_request=at_request,
        t_service=service.terms_on(on).service is Service.T_SERVICE,
        information_missing=information_missing(account),
        neglected_bills=bool(of_kind[CreditEvent.Kind.NEGLECT] or of_kind[CreditEvent.Kind.INTERRUPTION])
        or bool(old_debts(customers, on))
        or len(missed) >= settings.GASBOOK_CHOICES.missed_due_dates_of_neglect,
        tampered=bool(of_kind[CreditEvent.Kind.TAMPERING]),
        missed_due_dates=missed,
        insolvencies=[Period(event.date, event.end_date or date.max) for event in of_kind[CreditEvent.Kind.INSOLVENCY]],
        # Joint customers each carry the one interruption that they shared.
        interruptions=list(
            {
                event.date: deposits.Interruption(event.date, event.end_date)
                for event in of_kind[CreditEvent.Kind.INTERRUPTION]
            }.values()
        ),
    )


def _missed_by(customers: Collection[Customer], on: date) -> list[date]:
    """Only on bills that named one of them (7.3.2)."""
    named = AccountHolder.objects.filter(
        customer__in=customers, account=OuterRef("account"), start_date__lte=OuterRef("date")
    ).exclude(end_date__lte=OuterRef("date"))
    dues = Due.objects.filter(Exists(named), account__holders__customer__in=customers)
    theirs = set(dues.values_list("account_id", "due_date"))
    missed = missed_due_dates({id_ for id_, _ in theirs}, Period(months_after(on, -_MONTHS_OF_NEGLECT), on))
    return sorted(day for id_, days in missed.items() for day in days if (id_, day) in theirs)


def _last_twelve_months(service: ContractFacts, on: date) -> list[Month]:
    """Article 8.2: the address's use, cycle by cycle, priced as it would be today."""
    latest = day_of_month(on, service.cycle_day, months_later=-(day_of_month(on, service.cycle_day) > on))
    cycles = [day_of_month(latest, service.cycle_day, months_later=month) for month in range(-12, 1)]
    points = registers({service.metering_point_id: cycles[0]}, through=on)
    slots = points[service.metering_point_id] or [Register()]
    weather, fallbacks = weather_for(points, through=on, at_least_days=400), FallbackProfiles(on)
    forecasters = [
        Forecaster(slot, weather, lambda: fallbacks.for_contract(service, slots=len(slots))) for slot in slots
    ]
    window = settings.GASBOOK_CHOICES.reading_window_days
    ends = [next((mark.date for slot in slots if (mark := slot.actual_near(day, window))), day) for day in cycles]
    tariff, heating_values, months = current_tariff().as_it_stands_on(on), HeatingValues(), []
    for period in (Period(*pair) for pair in pairwise(ends)):
        uses = [forecaster.use_over(period) for forecaster in forecasters]
        adjustment = heating_values.for_period(period) or BILLING_MJ_PER_M3
        volume = to_hundredths(sum(volume for volume, _ in uses) * adjustment / BILLING_MJ_PER_M3)
        lines = price_gas(tariff, service.terms_on(on), Withdrawal(period, volume, len(slots)))
        total = add_taxes(lines, tariff.tax_rates_on(on)).total
        months.append(Month(period, volume, any(estimated for _, estimated in uses), total))
    return months
