"""Works out, in memory, the bills that one contract lacks, and those that no longer stand."""

from collections.abc import Sequence
from datetime import date, timedelta
from functools import cached_property

from billing.drafts import CATCH_UP_RATES, Draft, PastBill
from billing.models import Basis
from billing.price_period import Surroundings, advances_between, mark_of, price_period
from billing.snapshot import span_shown
from contracts.queries import ContractFacts
from tariffs.calendars import cycle_after, first_cycle_date
from tariffs.forecasting import Estimate, Forecaster, actual_since
from tariffs.periods import ONE_DAY, Period
from tariffs.phrases import Phrase, Refusal
from tariffs.registers import Actual, Mark, Register

Ends = list[Mark | Estimate]


class Drafter:
    """Walks the contract's periods from the first bill that no longer stands, or else from the last one."""

    def __init__(
        self, contract: ContractFacts, registers: list[Register], past: list[PastBill], around: Surroundings
    ) -> None:
        self._contract = contract
        self._registers = registers
        self._billed = list(past)
        self._around = around
        self._known_spans: dict[int | None, list[tuple[Mark, Mark]]] = {}
        # Set when a period cannot be billed. Those before it still are.
        self.held_by: Refusal | None = None
        self._window = timedelta(days=around.choices.reading_window_days)

    def draft(self, *, latest_cycle: date, on: date) -> list[Draft]:
        first = self._first_outdated(on)
        outdated, self._billed = self._billed[first:], self._billed[:first]
        drafts: list[Draft] = []
        horizon = self._horizon(latest_cycle, on, revising=bool(outdated))
        while (day := self._next_end()) and day <= horizon:
            if drafts and outdated and self._still_stands(outdated[0]):
                self._billed.append(outdated.pop(0))
                continue
            try:
                draft = self._draft_to(day, revising=bool(outdated))
            except Refusal as refusal:
                if outdated:
                    raise
                self.held_by = refusal
                break
            assert draft.gas
            if outdated and outdated[0].period.start < draft.gas.period.end:
                draft = draft._replace(replaces_id=outdated.pop(0).id)
            drafts.append(draft)
        # With no period left to correct, a bill is cancelled by one that has no gas on it.
        return [
            Draft(self._contract.account_id, self._contract.service_address, [], None, bill.id) for bill in outdated
        ] + drafts

    def next_look(self, latest_cycle: date) -> date | None:
        """When the close must next look at this contract. One that ended on an estimate waits for a reading."""
        if day := self._next_end():
            return day
        if self._billed and self._billed[-1].basis == Basis.ESTIMATED:
            return self._cycle_after(latest_cycle)
        return None

    def _next_end(self) -> date | None:
        """The next cycle date, or the contract's end if that comes within its reading window."""
        contract = self._contract
        if self._billed_to() == contract.end_date:
            return None
        if self._billed:
            cycle = self._cycle_after(self._billed_to() + self._window)
        else:
            cycle = first_cycle_date(contract.start_date, contract.cycle_day, self._around.choices)
        return contract.end_date if contract.end_date and cycle + self._window >= contract.end_date else cycle

    def _cycle_after(self, day: date) -> date:
        return cycle_after(day, self._contract.cycle_day)

    def _billed_to(self) -> date:
        return self._billed[-1].period.end if self._billed else self._contract.start_date

    def _horizon(self, latest_cycle: date, on: date, revising: bool) -> date:
        """A final bill need not wait for the reading window once its readings are in."""
        end = self._contract.end_date
        if end and latest_cycle < end <= on and (revising or all(each.actual_near(end, 0) for each in self._registers)):
            return end
        return latest_cycle

    def _first_outdated(self, on: date) -> int:
        for position, bill in enumerate(self._billed):
            if bill.meters is None:
                continue
            if self._is_overtaken(bill):
                return self._first_in_gap(position)
            if not self._fits(bill):
                overran = position and self._ran_past_the_end(self._billed[position - 1], on)
                return self._first_in_gap(position - 1) if overran else position
        if (
            self._billed
            and self._billed_to() != self._contract.end_date
            and self._ran_past_the_end(self._billed[-1], on)
        ):
            return self._first_in_gap(len(self._billed) - 1)
        return len(self._billed)

    def _first_in_gap(self, position: int) -> int:
        """Estimates that lie between the same two actual readings are revised together."""

        def gaps(bill: PastBill) -> set[tuple[int, Actual | None]]:
            ends = [end for _, end in self._spans(bill)] if bill.meters else []
            return {
                (end.meter.installation_id, end.meter.actual_by(end.date - ONE_DAY)) for end in ends if end.estimated
            }

        while position and gaps(self._billed[position - 1]) & gaps(self._billed[position]):
            position -= 1
        return position

    def _ran_past_the_end(self, bill: PastBill, on: date) -> bool:
        """Whether it was estimated beyond where the meter turns out to have stood when the contract ended."""
        end = self._contract.end_date
        if not end or end > on or bill.meters is None or bill.basis == Basis.ACTUAL:
            return False
        ends = [mark for _, mark in self._spans(bill)]
        return any(map(_is_below, map(mark_of, self._closing(ends)), ends))

    def _fits(self, bill: PastBill) -> bool:
        """Whether it agrees with the contract's dates, and with the readings at either end of the contract."""
        contract, spans = self._contract, self._spans(bill)
        if bill.period.end > (contract.end_date or date.max) or (
            bill.is_final and bill.period.end != contract.end_date
        ):
            return False
        if bill.is_first and (
            bill.period.start != contract.start_date or not _same([start for start, _ in spans], self._opening)
        ):
            return False
        ends = [end for _, end in spans]
        return bill.period.end != contract.end_date or _same(ends, self._closing(ends))

    def _still_stands(self, bill: PastBill) -> bool:
        follows = bill.period.start == self._billed_to() and _same(
            [start for start, _ in self._spans(bill)], self._starts()
        )
        return follows and not self._is_overtaken(bill) and self._fits(bill)

    def _is_overtaken(self, bill: PastBill) -> bool:
        return bill.basis != Basis.ACTUAL and any(end.estimated and self._refutes(end) for _, end in self._spans(bill))

    def _refutes(self, estimated: Mark) -> bool:
        actual = actual_since(estimated)
        if actual is None:
            return False
        catches_up = self._contract.terms_on(estimated.date - ONE_DAY).rate in CATCH_UP_RATES
        return actual < estimated.position or (not catches_up and estimated.lay_between != estimated.lies_between())

    @cached_property
    def _opening(self) -> list[Mark]:
        return self._around.opening_marks(self._contract, self._registers)

    def _closing(self, floors: Sequence[Mark]) -> Ends:
        assert self._contract.end_date
        return [
            self._around.handovers.at(register, self._contract.end_date, self._forecaster(register), floor)
            for register, floor in zip(self._registers, floors, strict=True)
        ]

    def _starts(self) -> list[Mark]:
        return [end for _, end in self._spans(self._billed[-1])] if self._billed else self._opening

    def _spans(self, bill: PastBill) -> list[tuple[Mark, Mark]]:
        assert bill.meters is not None
        if bill.id is None or bill.id not in self._known_spans:
            self._known_spans[bill.id] = [span_shown(bill.meters, register) for register in self._registers]
        return self._known_spans[bill.id]

    def _draft_to(self, day: date, *, revising: bool) -> Draft:
        if not self._registers:
            raise Refusal(Phrase("The metering point has no meter."), article="5.1.1")
        starts = self._starts()
        if day == self._contract.end_date:
            end_date, ends = day, self._closing(starts)
        else:
            read = [register.actual_near(day, self._window.days) for register in self._registers]
            end_date = max(mark.date for mark in read if mark) if all(read) else day
            ends = [
                mark or self._estimate(register, day, start, revising)
                for register, start, mark in zip(self._registers, starts, read, strict=True)
            ]
        advances = advances_between(self._registers, starts, ends)
        period = Period(self._billed_to(), end_date)
        heating_value = self._around.heating_values.for_period(period)
        draft = price_period(self._contract, period, advances, ends, self._billed, self._around, heating_value)
        assert draft.gas
        gas = draft.gas
        self._billed.append(
            PastBill(
                None,
                gas.period,
                gas.volume_m3,
                gas.basis,
                gas.is_final,
                not self._billed,
                gas.shown["meters"],
                gas.shown.get("services"),
            )
        )
        return draft

    def _estimate(self, register: Register, day: date, floor: Mark, revising: bool) -> Estimate:
        forecaster = self._forecaster(register)
        estimate = forecaster.carry_forward(day, floor=floor)
        end = self._contract.end_date
        ending = bool(end and register.meter_on(day).actual_after(end - ONE_DAY))
        # A late bill may already know the next reading, and should not need revising the day it is issued.
        if revising or ending or self._refutes(estimate.mark):
            estimate = forecaster.apportion(day, floor=floor)
        if end and ending:
            ceiling = mark_of(self._around.handovers.at(register, end, forecaster))
            if _is_below(ceiling, estimate.mark):
                estimate = estimate._replace(mark=estimate.mark._replace(position=ceiling.position))
        return estimate

    def _forecaster(self, register: Register) -> Forecaster:
        return self._around.forecaster(self._contract, register, self._registers)


def _same(marks: Sequence[Mark], others: Sequence[Mark | Estimate]) -> bool:
    return all(
        mark.meter is mark_of(other).meter and mark[1:4] == mark_of(other)[1:4]
        for mark, other in zip(marks, others, strict=True)
    )


def _is_below(mark: Mark, other: Mark) -> bool:
    return mark.meter is other.meter and mark.position < other.position
