"""Prices the gas between two sets of meter marks, and gathers what its bill must show."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from billing.drafts import PERIODS_CHARTED, Draft, Gas, PastBill
from billing.handovers import Handovers
from billing.models import Basis
from billing.snapshot import GasShown, show_advance, show_estimate
from contracts.fallback_profiles import FallbackProfiles
from contracts.queries import ContractFacts
from metering.queries import HeatingValues
from tariffs.calendars import nearest_cycle_date
from tariffs.choices import Choices
from tariffs.forecasting import APPORTIONED, Estimate, Forecaster
from tariffs.obligations import minimum_annual_volume
from tariffs.periods import Period
from tariffs.phrases import Phrase, Refusal
from tariffs.pricing import Withdrawal, price_gas, require_credit_volume
from tariffs.registers import Advance, Mark, Register
from tariffs.schedule import Tariff
from tariffs.volumes import billed_volume
from tariffs.weather import Weather

_MONTHS_OF_VARIABLE_VOLUME = 11


@dataclass
class Surroundings:
    """What every contract in a chunk is billed against."""

    tariff: Tariff
    choices: Choices
    weather: Weather
    heating_values: HeatingValues
    fallbacks: FallbackProfiles
    handovers: Handovers

    def forecaster(self, contract: ContractFacts, register: Register, slots: int) -> Forecaster:
        return Forecaster(register, self.weather, lambda: self.fallbacks.for_contract(contract, slots=slots))


def mark_of(end: Mark | Estimate) -> Mark:
    return end.mark if isinstance(end, Estimate) else end


def price_period(
    contract: ContractFacts,
    period: Period,
    advances: Sequence[Advance],
    ends: Sequence[Mark | Estimate],
    earlier: Sequence[PastBill],
    around: Surroundings,
    heating_value: Decimal | None,
) -> Draft:
    for advance in advances:
        if advance.units < 0:
            raise Refusal(
                Phrase("Meter {meter} reads less than was last billed.", meter=advance.end.meter.number), article="5.4"
            )
    tariff = around.tariff
    volume, working = billed_volume([(each.units, each.end.meter.factors) for each in advances], heating_value)
    months = [] if contract.daily_recorder else earlier[-_MONTHS_OF_VARIABLE_VOLUME:]
    largest_month = max((bill.volume_m3 for bill in months), default=None)
    withdrawal = Withdrawal(period, volume, len(ends), None, largest_month)
    lines = price_gas(tariff, contract.terms[0][1], withdrawal, contract.terms[1:])
    terms = contract.terms_on(period.last_day)
    require_credit_volume(tariff, terms, period)

    estimates = [end for end in ends if isinstance(end, Estimate) and end.mark.estimated]
    basis = _basis(estimates)
    minimum = minimum_annual_volume(tariff, terms, contract.start_date, period, largest_month)
    charted = [(bill.period, bill.volume_m3, bill.basis) for bill in earlier[1 - PERIODS_CHARTED :]]
    shown: GasShown = {
        "service": terms.service.value,
        "meters": [show_advance(advance) for advance in advances],
        "volume_working": working,
        "heating_value": None if heating_value is None else str(heating_value),
        "estimates": [show_estimate(estimate) for estimate in estimates],
        "tariff_dates": [version.effective_date.isoformat() for _, version in tariff.versions_over(period)],
        "minimum_annual_m3": None if minimum is None else str(minimum),
        "history": [
            (start.isoformat(), end.isoformat(), str(used), how != "actual")
            for (start, end), used, how in (*charted, (period, volume, basis))
        ],
    }
    is_final, cycle_date = period.end == contract.end_date, nearest_cycle_date(period.end, contract.cycle_day)
    gas = Gas(contract.id, period, terms.rate, volume, basis, is_final, shown, cycle_date, contract.high_pressure)
    return Draft(contract.account_id, contract.service_address, lines, gas)


def _basis(estimates: Sequence[Estimate]) -> str:
    if not estimates:
        return Basis.ACTUAL.value
    return (Basis.APPORTIONED if all(each.method == APPORTIONED for each in estimates) else Basis.ESTIMATED).value
