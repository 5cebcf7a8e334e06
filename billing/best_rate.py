"""Accounts' last twelve bills, priced under each rate that they qualify for (11.1.1)."""

from collections.abc import Iterator
from datetime import date, timedelta

from django.db.models import Q, QuerySet, Sum

from billing.bills_again import Volumes, volumes_by_contract
from billing.models import Bill, BillStatus
from contracts.models import Contract, Use
from contracts.queries import ContractFacts
from core.queries import current_tariff
from tariffs.best_rate import Comparison, YearOfUse, compare_rates, least_volume_for_a_choice
from tariffs.dealings import Dealings
from tariffs.periods import Period
from tariffs.phrases import Phrase, Refusal
from tariffs.pricing import Withdrawal

_BILLS_A_YEAR = 12
# Reaches the twelfth bill back, however the readings fell.
_LOOK_BACK = timedelta(days=400)


def rates_compared(contract: Contract, on: date) -> tuple[YearOfUse, Comparison]:
    found = next(volumes_by_contract(_recent(on).filter(contract=contract)), None)
    use = _year_of_use(*found, on) if found else None
    if not use:
        raise Refusal(
            Phrase("Rates are compared on twelve monthly bills of a single service, and there are not that many."),
            article="11.1.1",
        )
    return use, compare_rates(current_tariff(), use, on)


def savings(on: date) -> Iterator[tuple[ContractFacts, YearOfUse, Comparison]]:
    """Each account in service that another rate would suit better."""
    tariff, recent = current_tariff(), _recent(on).filter(contract__in=Contract.objects.not_ended(on))
    large = (
        recent.values("contract").annotate(m3=Sum("volume_m3")).filter(m3__gte=least_volume_for_a_choice(tariff, on))
    )
    # A small customer on the usual rate for its use has no other.
    usual = Q(rate="2") & ~Q(contract__use=Use.OTHER) | Q(rate="1") & ~Q(contract__use=Use.DOMESTIC)
    worth_pricing = Q(contract__in=large.values("contract")) | Q(contract__in=recent.exclude(usual).values("contract"))
    for contract, dealings, bills in volumes_by_contract(recent.filter(worth_pricing)):
        if use := _year_of_use(contract, dealings, bills, on):
            try:
                comparison = compare_rates(tariff, use, on)
            except Refusal:
                # Its own terms cannot be priced, which holds its bills and raises a work item there.
                continue
            if comparison.saving:
                yield contract, use, comparison


def _recent(on: date) -> QuerySet[Bill]:
    return Bill.objects.filter(status=BillStatus.ISSUED, period_end__gt=on - _LOOK_BACK, period_end__lte=on)


def _year_of_use(
    contract: ContractFacts, dealings: Dealings | None, bills: list[Volumes], on: date
) -> YearOfUse | None:
    bills = bills[-_BILLS_A_YEAR:]
    year = Period(bills[0].period.start, bills[-1].period.end)
    if len(bills) < _BILLS_A_YEAR or (dealings and any(each.period.overlap(year) for each in dealings.added)):
        return None
    days = [dealings.daily_m3[day] for day in year.each_day() if day in dealings.daily_m3] if dealings else []
    return YearOfUse(
        [Withdrawal(bill.period, bill.volume_m3, bill.meters) for bill in bills],
        contract.terms_on(on),
        None if contract.use == Use.UNKNOWN else contract.use == Use.DOMESTIC,
        max(days) if len(days) == year.days else None,
    )
