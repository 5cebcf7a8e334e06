"""Turns one contract's readings into priced drafts, in memory."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

from billing.drafts import PERIODS_CHARTED, Draft, Gas, PastBill
from billing.models import Basis
from billing.snapshot import GasShown, show_advance, show_estimate, span_shown
from contracts.fallback_profiles import FallbackProfiles
from contracts.queries import ContractFacts
from metering.queries import HeatingValues
from tariffs.choices import Choices
from tariffs.forecasting import APPORTIONED, Estimate, Forecaster, actual_since
from tariffs.obligations import minimum_annual_volume
from tariffs.periods import ONE_DAY, Period
from tariffs.phrases import Phrase, Refusal
from tariffs.pricing import Withdrawal, price_gas, require_credit_volume
from tariffs.registers import Mark, Register
from tariffs.schedule import Tariff
from tariffs.volumes import billed_volume
from tariffs.weather import Weather

# On these rates an estimate stands, and the next bill catches up. On the others it is always revised (6.1.1).
_CATCH_UP_RATES = ("1", "2")
_MONTHS_OF_VARIABLE_VOLUME = 11


@dataclass
class Surroundings:
    """What every contract in a chunk is billed against."""

    tariff: Tariff
    choices: Choices
    weather: Weather
    heating_values: HeatingValues
    fallbacks: FallbackProfiles


class Drafter:
    """Each draft that it makes counts as billed for the next."""

    def __init__(
        self, contract: ContractFacts, registers: list[Register], past: list[PastBill], around: Surroundings
    ) -> None:
        if not registers:
            raise Refusal(Phrase("The metering point has no meter."), article="5.1.1")
        self._contract = contract
        self._registers = registers
        self._past = list(past)
        self._around = around

    def revise_estimates(self) -> list[Draft]:
        """Corrected bills for the estimates that an actual reading has overtaken."""
        first = self._first_to_revise()
        if first is None:
            return []
        outdated, self._past = self._past[first:], self._past[:first]
        starts = [start for start, _ in self._spans(outdated[0])]
        drafts = []
        for bill in outdated:
            ends = [
                self._forecaster(register).apportion(end.date, floor=start) if end.estimated else end
                for register, start, (_, end) in zip(self._registers, starts, self._spans(bill), strict=True)
            ]
            drafts.append(self._draft(bill.period, starts, ends)._replace(replaces_id=bill.id))
            starts = [_mark(end) for end in ends]
        return drafts

    def draft_cycle(self, cycle_date: date) -> Draft:
        start_date = self._past[-1].period.end if self._past else self._contract.start_date
        starts = self._opening_marks()
        window = self._around.choices.reading_window_days
        read = [register.actual_near(cycle_date, window) for register in self._registers]
        end_date = max(mark.date for mark in read if mark) if all(read) else cycle_date
        ends = [
            mark or self._estimate(register, cycle_date, start)
            for register, start, mark in zip(self._registers, starts, read, strict=True)
        ]
        return self._draft(Period(start_date, end_date), starts, ends)

    def _opening_marks(self) -> list[Mark]:
        if self._past:
            return [end for _, end in self._spans(self._past[-1])]
        marks = [register.latest_actual(self._contract.start_date) for register in self._registers]
        for mark in marks:
            if mark.date != self._contract.start_date:
                reason = Phrase(
                    "Meter {meter} has no reading on {date}, when service started.",
                    meter=mark.meter.number,
                    date=self._contract.start_date,
                )
                raise Refusal(reason, article="5.4")
        return marks

    def _spans(self, bill: PastBill) -> list[tuple[Mark, Mark]]:
        assert bill.meters is not None
        return [span_shown(bill.meters, register) for register in self._registers]

    def _first_to_revise(self) -> int | None:
        # Estimates that lie between the same two actual readings are revised together.
        first_in_gap: dict[tuple[int, date], int] = {}
        for position, bill in enumerate(self._past):
            if bill.meters is None or bill.basis != Basis.ESTIMATED:
                continue
            for slot, (_, end) in enumerate(self._spans(bill)):
                if end.estimated:
                    before = end.meter.actual_by(end.date - ONE_DAY)
                    first = first_in_gap.setdefault((slot, before.date if before else date.min), position)
                    if self._is_overtaken(end):
                        return first
        return None

    def _is_overtaken(self, estimated: Mark) -> bool:
        actual = actual_since(estimated)
        if actual is None:
            return False
        return actual < estimated.position or self._contract.terms_on(estimated.date).rate not in _CATCH_UP_RATES

    def _estimate(self, register: Register, day: date, floor: Mark) -> Estimate:
        forecaster = self._forecaster(register)
        estimate = forecaster.carry_forward(day, floor=floor)
        # A late bill may already know the next reading, and should not need revising the day it is issued.
        return forecaster.apportion(day, floor=floor) if self._is_overtaken(estimate.mark) else estimate

    def _forecaster(self, register: Register) -> Forecaster:
        around = self._around
        return Forecaster(
            register, around.weather, lambda: around.fallbacks.for_contract(self._contract, slots=len(self._registers))
        )

    def _draft(self, period: Period, starts: Sequence[Mark], ends: Sequence[Mark | Estimate]) -> Draft:
        contract, tariff = self._contract, self._around.tariff
        advances = [
            advance
            for register, start, end in zip(self._registers, starts, ends, strict=True)
            for advance in register.advances(start, _mark(end))
        ]
        for advance in advances:
            if advance.units < 0:
                reason = Phrase("Meter {meter} reads less than was last billed.", meter=advance.end.meter.number)
                raise Refusal(reason, article="5.4")
        heating_value = self._around.heating_values.for_period(period)
        volume, working = billed_volume([(each.units, each.end.meter.factors) for each in advances], heating_value)

        terms = contract.terms_on(period.start)
        months = [] if contract.daily_recorder else self._past[-_MONTHS_OF_VARIABLE_VOLUME:]
        largest_month = max((bill.volume_m3 for bill in months), default=None)
        lines = price_gas(tariff, terms, Withdrawal(period, volume, len(self._registers), None, largest_month))
        require_credit_volume(tariff, terms, period)

        estimates = [end for end in ends if isinstance(end, Estimate)]
        meters = [show_advance(advance) for advance in advances]
        self._past.append(PastBill(None, period, volume, _basis(estimates), meters))
        minimum = minimum_annual_volume(tariff, terms, contract.start_date, period, largest_month)
        shown: GasShown = {
            "service": terms.service.value,
            "meters": meters,
            "volume_working": working,
            "heating_value": None if heating_value is None else str(heating_value),
            "estimates": [show_estimate(estimate) for estimate in estimates],
            "tariff_dates": [version.effective_date.isoformat() for _, version in tariff.versions_over(period)],
            "minimum_annual_m3": None if minimum is None else str(minimum),
            "history": [
                (
                    bill.period.start.isoformat(),
                    bill.period.end.isoformat(),
                    str(bill.volume_m3),
                    bill.basis != "actual",
                )
                for bill in self._past[-PERIODS_CHARTED:]
            ],
        }
        gas = Gas(contract.id, period, terms.rate, volume, _basis(estimates), shown)
        return Draft(contract.account_id, contract.service_address, lines, gas)


def _mark(end: Mark | Estimate) -> Mark:
    return end.mark if isinstance(end, Estimate) else end


def _basis(estimates: Sequence[Estimate]) -> str:
    guessed = [estimate for estimate in estimates if estimate.mark.estimated]
    if not guessed:
        return Basis.ACTUAL.value
    return (Basis.APPORTIONED if all(each.method == APPORTIONED for each in guessed) else Basis.ESTIMATED).value
