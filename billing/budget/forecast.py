"""Sets an instalment from the address's history, normal weather and the rate, and keeps the working."""

from collections.abc import Collection
from datetime import date
from decimal import Decimal
from itertools import pairwise
from typing import NamedTuple, TypedDict

from accounts.exemptions import Exemptions
from contracts.fallback_profiles import FallbackProfiles
from contracts.queries import contract_facts
from core.queries import current_tariff
from metering.queries import HeatingValues, registers, weather_for
from tariffs import budget
from tariffs.forecasting import Forecaster
from tariffs.periods import Period
from tariffs.pricing import Withdrawal, price_gas
from tariffs.registers import Register
from tariffs.rounding import ZERO, to_hundredths
from tariffs.taxes import add_taxes
from tariffs.volumes import BILLING_MJ_PER_M3


class Month(NamedTuple):
    period: Period
    volume_m3: Decimal
    cost: Decimal
    is_billed: bool = False


class Working(TypedDict):
    date: str
    method: str
    # Start, end, volume, cost with tax, and whether it is the bill in hand rather than a forecast.
    months: list[tuple[str, str, str, str, bool]]
    deferred: str
    formula: str


class Forecasts:
    """For many contracts, in a fixed number of queries."""

    def __init__(self, contract_ids: Collection[int], on: date) -> None:
        self._on, self._contracts = on, contract_facts(contract_ids)
        self._points = registers({each.metering_point_id: on for each in self._contracts.values()}, through=on)
        self._weather = weather_for(self._points, through=on)
        self._fallbacks, self._heating_values, self._tariff = FallbackProfiles(on), HeatingValues(), current_tariff()
        self._exemptions = Exemptions([each.account_id for each in self._contracts.values()])

    def instalment(
        self, contract_id: int, *, billed_to: date, first_cycle: date, deferred: Decimal, in_hand: Month | None = None
    ) -> tuple[Decimal, Working]:
        """For the bills from `first_cycle` through August. The first of them may be in hand already."""
        contract = self._contracts[contract_id]
        slots = self._points[contract.metering_point_id] or [Register()]
        forecasters = [
            Forecaster(slot, self._weather, lambda: self._fallbacks.for_contract(contract, slots=len(slots)))
            for slot in slots
        ]
        profiles = [forecaster.latest_profile(self._on) for forecaster in forecasters]
        cycles = budget.cycles_left(first_cycle, contract.cycle_day)
        months = [in_hand] if in_hand else []
        for period in (Period(*pair) for pair in pairwise([billed_to, *cycles[len(months) :]])):
            expected = Decimal(sum(profile.normal_m3(period) for profile in profiles))
            heating_value = self._heating_values.for_period(period) or BILLING_MJ_PER_M3
            volume = to_hundredths(expected * heating_value / BILLING_MJ_PER_M3)
            lines = price_gas(self._tariff, contract.terms_on(self._on), Withdrawal(period, volume, len(slots)))
            rates = self._exemptions.on(contract.account_id, period.end).applied_to(
                self._tariff.tax_rates_on(period.end)
            )
            months.append(Month(period, volume, add_taxes(lines, rates).total))
        amount, formula = budget.instalment(sum((month.cost for month in months), ZERO), deferred, len(months))
        return amount, {
            "date": str(self._on),
            "method": profiles[0].method.value,
            "months": [
                (str(m.period.start), str(m.period.end), str(m.volume_m3), str(m.cost), m.is_billed) for m in months
            ],
            "deferred": str(deferred),
            "formula": formula,
        }
