"""Prices the gas between two sets of meter marks, and gathers what its bill must show."""

from collections.abc import Mapping, Sequence
from datetime import date
from decimal import Decimal
from functools import lru_cache
from typing import Any, cast

from django.conf import settings

from billing.drafts import PERIODS_CHARTED, Draft, Gas, PastBill
from billing.handovers import Handovers
from billing.models import Basis
from billing.snapshot import GasShown, services_shown, show_advance, show_day, show_estimate, show_obligation
from contracts.fallback_profiles import FallbackProfiles
from contracts.large_volumes.dealings import gather_dealings
from contracts.market_prices import market_prices
from contracts.queries import ContractFacts
from metering.queries import HeatingValues, weather_for
from tariffs.calendars import nearest_cycle_date
from tariffs.choices import Choices
from tariffs.dealings import SMALL_RATES, Dealings
from tariffs.forecasting import APPORTIONED, Estimate, Forecaster
from tariffs.lines import Line
from tariffs.market_prices import MarketPrices
from tariffs.obligations import Obligations, Taken
from tariffs.periods import Period
from tariffs.phrases import Phrase, Refusal
from tariffs.price_services import Metered, price_services
from tariffs.pricing import Withdrawal, peaks_before, price_gas
from tariffs.registers import Advance, Mark, Register
from tariffs.schedule import Tariff
from tariffs.volumes import billed_volume


class Surroundings:
    """What every contract in a chunk is billed against."""

    def __init__(
        self, tariff: Tariff, contracts: Mapping[int, ContractFacts], points: Mapping[int, list[Register]], on: date
    ) -> None:
        self.tariff, self.weather = tariff, weather_for(points, through=on)
        self.choices: Choices = settings.GASBOOK_CHOICES
        self.heating_values, self.handovers = HeatingValues(), Handovers(points)
        self.dealings = gather_dealings(contracts)
        self.prices = market_prices() if self.dealings else MarketPrices(())
        self._fallbacks = FallbackProfiles(on)

    def forecaster(self, contract: ContractFacts, register: Register, slots: Sequence[Register]) -> Forecaster:
        dealings, position = self.dealings.get(contract.id), [id(each) for each in slots].index(id(register))
        recorded = dealings.recorded[position] if dealings else None
        return Forecaster(
            register, self.weather, lambda: self._fallbacks.for_contract(contract, slots=len(slots)), recorded
        )

    def opening_marks(self, contract: ContractFacts, slots: Sequence[Register]) -> list[Mark]:
        day = contract.start_date
        return [mark_of(self.handovers.at(each, day, self.forecaster(contract, each, slots))) for each in slots]


def mark_of(end: Mark | Estimate) -> Mark:
    return end.mark if isinstance(end, Estimate) else end


def advances_between(
    slots: Sequence[Register], starts: Sequence[Mark], ends: Sequence[Mark | Estimate]
) -> list[Advance]:
    return [
        advance
        for register, start, end in zip(slots, starts, ends, strict=True)
        for advance in register.advances(start, mark_of(end))
    ]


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
    withdrawal, terms = Withdrawal(period, volume, len(ends)), contract.terms_on(period.last_day)
    if dealings := around.dealings.get(contract.id):
        # A reading is seldom taken as the gas day turns, and it counts whole units of the dials.
        tolerance = volume * around.choices.daily_volume_tolerance_percent / 100
        tolerance += sum(2 * each.end.meter.factors.m3_per_unit for each in advances)
        lines, more_shown = _with_dealings(dealings, Metered(withdrawal, heating_value, tolerance), earlier, around)
    else:
        lines, more_shown = price_gas(tariff, contract.terms[0][1], withdrawal, contract.terms[1:]), {}
    estimates = [end for end in ends if isinstance(end, Estimate) and end.mark.estimated]
    basis = _basis(estimates)
    shown: GasShown = {
        "service": terms.service.value,
        "meters": [show_advance(advance) for advance in advances],
        "volume_working": working,
        "heating_value": None if heating_value is None else str(heating_value),
        "estimates": [show_estimate(estimate) for estimate in estimates],
        "tariff_dates": [version.effective_date.isoformat() for _, version in tariff.versions_over(period)],
        "history": [
            *(
                (*_as_text(bill.period), str(bill.volume_m3), bill.basis != "actual")
                for bill in earlier[1 - PERIODS_CHARTED :]
            ),
            (*_as_text(period), str(volume), basis != "actual"),
        ],
    }
    shown.update(cast(GasShown, more_shown))
    is_final, cycle_date = period.end == contract.end_date, nearest_cycle_date(period.end, contract.cycle_day)
    gas = Gas(contract.id, period, terms.rate, volume, basis, is_final, shown, cycle_date, contract.high_pressure)
    return Draft(contract.account_id, contract.service_address, lines, gas)


def _with_dealings(
    dealings: Dealings, metered: Metered, earlier: Sequence[PastBill], around: Surroundings
) -> tuple[list[Line], dict[str, Any]]:
    """The lines, and what they add to the bill's snapshot."""
    period, tariff, shown = metered.withdrawal.period, around.tariff, dict[str, Any]()
    stints = dealings.stints_in(tariff, period)
    if not dealings.has_recorder(period) and any(
        tariff.rate_on(each.terms.rate, period.last_day).variable_daily_percent for each in stints
    ):
        largest, highest = peaks_before(period.start, [bill.volume_m3 for bill in earlier], dealings.daily_m3)
        metered = metered._replace(
            withdrawal=metered.withdrawal._replace(largest_month_m3=largest, highest_day_m3=highest)
        )
        shown["peaks"] = [None if each is None else str(each) for each in (largest, highest)]
    lines, served, days = price_services(dealings, tariff, around.prices, metered)
    services = [(each.terms.rate, *map(date.isoformat, each.period), str(each.volume_m3)) for each in served]
    bills = [Taken(bill.period, bill.volume_m3, services_shown(bill.services)) for bill in earlier]
    bills.append(Taken(period, metered.withdrawal.volume_m3, services_shown(services)))
    positions, deficiencies = Obligations(
        dealings, tariff, around.prices, around.choices, bills, metered.withdrawal
    ).work_out()
    by_day = days[0].withdrawn is not None
    shown |= {
        "services": services,
        "obligations": list(map(show_obligation, positions)),
        "days": [show_day(day, metered.mj_per_m3) for day in days if by_day or day.undelivered],
        "unrecorded": dealings.has_recorder(period)
        and not by_day
        and any(each.terms.rate not in SMALL_RATES for each in stints),
    }
    return [*lines, *deficiencies], {name: value for name, value in shown.items() if value}


@lru_cache(maxsize=4096)
def _as_text(period: Period) -> tuple[str, str]:
    return period.start.isoformat(), period.end.isoformat()


def _basis(estimates: Sequence[Estimate]) -> str:
    if not estimates:
        return Basis.ACTUAL.value
    return (Basis.APPORTIONED if all(each.method == APPORTIONED for each in estimates) else Basis.ESTIMATED).value
