"""Why a bill differs from the one before it, and from the same month's a year before."""

from collections.abc import Sequence
from datetime import timedelta
from decimal import Decimal
from typing import NamedTuple

from django.db.models import QuerySet

from accounts.charges import charge_kind
from billing.models import Bill, BillStatus
from contracts.models import Use
from core.queries import current_tariff
from metering.queries import weather
from tariffs.corrections import TIME_BARRED
from tariffs.differences import Billed, Difference, measured, split_change
from tariffs.estimation import HISTORY_DAYS, default_profile, fit_profile
from tariffs.lines import Line
from tariffs.periods import Period
from tariffs.pricing import Withdrawal, peaks_before, price_gas
from tariffs.rounding import ZERO
from tariffs.schedule import Tariff
from tariffs.taxes import TaxRates, add_taxes

_A_YEAR, _HALF_A_MONTH = timedelta(days=365), timedelta(days=16)


class Comparison(NamedTuple):
    # "last_month" or "last_year".
    against: str
    earlier: Bill
    later: Bill
    difference: Difference
    # Of the earlier period, and of the later.
    mean_c: tuple[float, float]
    on_normals: bool


def gas_bills(bills: QuerySet[Bill]) -> QuerySet[Bill]:
    return bills.filter(status=BillStatus.ISSUED, contract__isnull=False).order_by("period_start")


def is_gas(line: Line) -> bool:
    kind = charge_kind(line.code)
    return not (kind.is_fee or kind.is_contractual) and line.code != TIME_BARRED


def a_year_before(bill: Bill, bills: Sequence[Bill]) -> Bill | None:
    def off(other: Bill) -> timedelta:
        return abs(bill.gas_period.middle - _A_YEAR - other.gas_period.middle)

    return min((other for other in bills if off(other) <= _HALF_A_MONTH), key=off, default=None)


def comparisons(bill: Bill, among: QuerySet[Bill]) -> list[Comparison]:
    """Only bills `among` those that the reader may see are used, so no other occupant's habits show through."""
    contract, period = bill.contract, bill.period
    if not contract or not period or bill.status != BillStatus.ISSUED:
        return []
    since = period.start - timedelta(days=HISTORY_DAYS)
    before = list(gas_bills(among).filter(contract=contract, period_start__gte=since, period_start__lt=period.start))
    if not before:
        return []
    tariff, sky = current_tariff(), weather(since=since, through=period.end)
    history = {each: _billed(each, tariff) for each in (*before, bill)}
    usual = default_profile(heating=contract.heating is not False, domestic=contract.use != Use.OTHER)
    profile = fit_profile(measured(list(history.values())), sky, lambda: usual)

    def compared(against: str, earlier: Bill) -> Comparison:
        assert contract
        last_day = earlier.gas_period.last_day
        prices, terms = tariff.as_it_stands_on(last_day), contract.terms_on(last_day).for_pricing
        taxes, meters = _tax_rates(earlier, tariff), len(contract.metering_point.meters_in_place())
        months = [] if contract.metering_point.daily_recorder else before[: before.index(earlier)]
        largest, _ = peaks_before(earlier.gas_period.start, [each.volume_m3 or ZERO for each in months], {})

        def old_cost(period: Period, volume: Decimal) -> Decimal:
            withdrawal = Withdrawal(period, volume, meters, largest_month_m3=largest)
            return add_taxes(price_gas(prices, terms, withdrawal), taxes).total

        difference = split_change(
            history[earlier], history[bill], list(history.values()), profile=profile, weather=sky, old_cost=old_cost
        )
        periods = earlier.gas_period, bill.gas_period
        means = sky.mean_c(periods[0]), sky.mean_c(periods[1])
        return Comparison(against, earlier, bill, difference, means, any(map(sky.missing_days, periods)))

    others = {"last_month": before[-1], "last_year": a_year_before(bill, before)}
    return [compared(against, earlier) for against, earlier in others.items() if earlier]


def _tax_rates(bill: Bill, tariff: Tariff) -> TaxRates:
    return bill.exempt.applied_to(tariff.tax_rates_on(bill.tax_date))


def _billed(bill: Bill, tariff: Tariff) -> Billed:
    gas = [line for line in bill.priced_lines if is_gas(line)]
    cost = add_taxes(gas, _tax_rates(bill, tariff)).total
    return Billed(bill.gas_period, bill.volume_m3 or ZERO, bill.estimated, cost, bill.total)
