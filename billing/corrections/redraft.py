"""Prices a contract's issued bills again on the facts as they now stand, and keeps those that come out the same."""

from collections.abc import Collection, Iterator, Sequence
from datetime import date, timedelta
from decimal import Decimal

from accounts.charges import charge_kind
from accounts.exemptions import Exemptions
from billing.drafts import CATCH_UP_RATES, Draft, PastBill
from billing.models import Bill
from billing.price_period import Surroundings, advances_between, mark_of, price_period
from billing.snapshot import BANKED_FIGURES, GasShown, span_shown
from contracts.queries import ContractFacts
from tariffs.corrections import TIME_BARRED
from tariffs.forecasting import Estimate, Forecaster
from tariffs.phrases import Phrase, Refusal
from tariffs.registers import Mark, Register
from tariffs.rounding import ZERO

# More than a distributor delivers in a year, and far inside what the ledger can hold.
_IMPOSSIBLE_M3 = 10**9


class Redrafter:
    """Each bill keeps its period, its heating value, and any estimate that the correction leaves standing."""

    def __init__(
        self,
        contract: ContractFacts,
        registers: list[Register],
        around: Surroundings,
        doubted: date | None,
        rescaled: Collection[int],
        heating_months: Collection[date] = (),
    ) -> None:
        self._contract, self._registers, self._around = contract, registers, around
        # The day of a reading that was wrong, and so of any estimate that leant on it.
        self._doubted = doubted
        # Installations whose factors changed. An estimate is a volume, so its place on their dials no longer holds.
        self._rescaled = rescaled
        # Months whose heating value was corrected.
        self._heating_months = heating_months
        self._window = around.choices.reading_window_days

    def changed(self, bills: Sequence[Bill], *, since: date, exemptions: Exemptions) -> Iterator[Draft]:
        earlier: list[PastBill] = []
        starts: list[Mark] = []
        for bill in bills:
            period, old = bill.period, bill.snapshot["gas"]
            assert period
            volume, basis, services = bill.volume_m3 or ZERO, bill.basis, old.get("services")
            if period.end + timedelta(days=self._window) >= since:
                starts = starts or self._opening(old, is_first=not earlier)
                ends = [self._end(bill, *pair) for pair in zip(self._registers, starts, strict=True)]
                advances = advances_between(self._registers, starts, ends)
                heating_value = old["heating_value"] and Decimal(old["heating_value"])
                if period.last_day.replace(day=1) in self._heating_months:
                    heating_value = self._around.heating_values.for_period(period)
                draft = price_period(self._contract, period, advances, ends, earlier, self._around, heating_value)
                assert draft.gas
                if draft.gas.volume_m3 >= _IMPOSSIBLE_M3:
                    raise Refusal(Phrase("That would put an impossible volume on bill {number}.", number=bill.number))
                if _differs(bill, draft) or bill.exempt != exemptions.on(bill.account_id, bill.tax_date):
                    yield draft._replace(replaces_id=bill.pk)
                starts, volume, basis = list(map(mark_of, ends)), draft.gas.volume_m3, draft.gas.basis
                services = draft.gas.shown.get("services")
            earlier.append(PastBill(bill.pk, period, volume, basis, bill.is_final, not earlier, None, services))

    def _opening(self, old: GasShown, *, is_first: bool) -> list[Mark]:
        if not is_first:
            return [span_shown(old["meters"], register)[0] for register in self._registers]
        return self._around.opening_marks(self._contract, self._registers)

    def _end(self, bill: Bill, register: Register, floor: Mark) -> Mark | Estimate:
        assert bill.period_end
        old, forecaster = bill.snapshot["gas"], self._forecaster(register)
        if bill.period_end == self._contract.end_date:
            return self._around.handovers.at(register, bill.period_end, forecaster, floor)
        here = {meter.installation_id for each in self._registers for meter in each.meters}
        if all(meter["installation"] in here for meter in old["meters"]):
            mark = span_shown(old["meters"], register)[1]
            if self._holds(mark, floor, bill.rate):
                return _as_estimated(mark, old) if mark.estimated else mark
        return register.actual_near(bill.period_end, self._window) or forecaster.apportion(bill.period_end, floor=floor)

    def _holds(self, mark: Mark, floor: Mark, rate: str) -> bool:
        meter, before, after = mark.meter, mark.meter.actual_by(mark.date), mark.meter.actual_after(mark.date)
        if not before or not (meter.start_date or date.min) <= mark.date <= (meter.end_date or date.max):
            return False
        if not mark.estimated:
            return before == (mark.date, mark.position)
        if meter.installation_id in self._rescaled or (self._doubted and self._doubted in mark.lay_between):
            return False
        if after and (rate not in CATCH_UP_RATES or (self._contract.end_date or date.max) < after.date):
            return mark.lay_between == mark.lies_between()
        lowest = max(before.position, floor.position) if floor.meter is meter else before.position
        return before.date < mark.date and lowest <= mark.position <= (after.position if after else mark.position)

    def _forecaster(self, register: Register) -> Forecaster:
        return self._around.forecaster(self._contract, register, self._registers)


def _as_estimated(mark: Mark, old: GasShown) -> Estimate:
    shown = next(each for each in old["estimates"] if each["meter"] == mark.meter.number)
    last_actual, balance = date.fromisoformat(shown["last_actual_date"]), shown["balance_c"]
    balance_c = Decimal(balance) if balance else None
    return Estimate(mark, shown["method"], last_actual, ZERO, shown["working"], balance_c, shown["days_on_normals"])


def _differs(bill: Bill, draft: Draft) -> bool:
    assert draft.gas
    priced = [line for line in bill.priced_lines if not charge_kind(line.code).is_fee and line.code != TIME_BARRED]
    return (bill.rate, _measured(bill.snapshot["gas"]), [(line.code, line.amount) for line in priced]) != (
        draft.gas.rate,
        _measured(draft.gas.shown),
        [(line.code, line.amount) for line in draft.lines],
    )


def _measured(gas: GasShown) -> list[object]:
    ends = ((each["installation"], end) for each in gas["meters"] for end in (each["start"], each["end"]))
    marks = [(installation, end["position"], end["estimated"]) for installation, end in ends]
    # A banked gas account reads these off the bill, and they can change with no line changing.
    banked = [
        (day["date"], name, Decimal(day[name])) for day in gas.get("days", ()) for name in BANKED_FIGURES if name in day
    ]
    return [*marks, gas["volume_working"], gas["service"], list(map(list, gas.get("services", ()))), banked]
