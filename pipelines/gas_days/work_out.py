"""What a gas day comes to: each agreement's quantities, and each pool account's items (general terms 17 to 19)."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from datetime import timedelta
from decimal import Decimal

from pipelines.gas_days.day import GasDay, entitlements_of, factor_at
from pipelines.gas_days.parks import move_parks
from pipelines.models import (
    Allocation,
    DailyQuantity,
    GasAnalysis,
    GasNomination,
    PoolAdjustment,
    PoolDay,
    ScheduledQuantity,
    ServiceAgreement,
    Shipper,
)
from pipelines.queries import SIGNED, terms_of
from tariffs.periods import EARLIEST_DATE, Period
from tariffs.phrases import Phrase, Refusal, some_days
from tariffs.pipelines.alliance import has_pits
from tariffs.pipelines.allocation import Receiver, allocate
from tariffs.pipelines.demand_credits import left_to_make_up
from tariffs.pipelines.places import BORDER, FULL_PATH, place_name
from tariffs.pipelines.pool import BALANCING_PERIOD
from tariffs.pipelines.scheduling import FIRM_DIVERSIONS, Priority
from tariffs.pipelines.services import ALLIANCE_INTERRUPTIBLE, FIRM_RECEIPT, FROM_A_POINT, Service, toll_scope
from tariffs.pipelines.terms import NOTHING

Kind = GasNomination.Kind
# A shipper and a point.
Meter = tuple[int, int]


class WorkedDay:
    """Where a figure is `missing`, the schedule stands in for it, which makes the day an estimate."""

    def __init__(self, gas_day: GasDay, opening: dict[int, int], month_end: Mapping[Meter, int] | None = None) -> None:
        """`month_end` is this day's part of the operators' corrections. It is billed, and is not a pool variance."""
        self._gas_day, self._day, self._month_end = gas_day, gas_day.day, month_end or {}
        self._analyses = {each.point_id: each for each in GasAnalysis.objects.filter(date=self._day)}
        self.missing: list[Phrase] = []
        self.pool: dict[int, PoolDay] = {}
        self.quantities = {
            pk: DailyQuantity(agreement_id=pk, date=self._day, provisional=terms.service in FROM_A_POINT, receipts=[])
            for pk, terms in gas_day.terms.items()
            if gas_day.agreements[pk].offering.needs and terms.held_on(self._day)
        }
        self._receiving: dict[int, list[int]] = defaultdict(list)
        for pk in (pk for pk in self.quantities if gas_day.terms[pk].service in FROM_A_POINT):
            self._receiving[gas_day.agreements[pk].shipper_id].append(pk)
        self._diverted = Counter[int]()
        self._open_accounts()
        received: dict[Meter, list[ScheduledQuantity]] = defaultdict(list)
        for row in gas_day.scheduled.values():
            self._take(row)
            if row.nomination.point_id and row.nomination.agreement_id in self.quantities:
                received[row.nomination.shipper_id, row.nomination.point_id].append(row)
        allocations = Allocation.objects.filter(date=self._day, month_end=False)
        measured = {(each.shipper_id, each.point_id): each.energy_gj for each in allocations}
        for meter in sorted({*received, *measured}):
            self._allocate(meter, received[meter], measured.get(meter))
        self._credits(gas_day.scheduled.values())
        for pk in self.quantities.keys() - opening.keys():
            if (
                agreement := gas_day.agreements[pk]
            ).kind is Service.TPAL and agreement.start_date < self._day == gas_day.pipeline.scheduled_from:
                days = some_days([self._day - timedelta(days=1)])
                self.missing.append(
                    Phrase("Agreement {number} has no quantities for {days}.", number=agreement.number, days=days)
                )
        self.balances, to_pool = move_parks(gas_day, opening)
        for pk in self.balances.keys() & self.quantities.keys():
            self.quantities[pk].balance_gj = self.balances[pk]
        for shipper_id, quantity in to_pool.items():
            self._account(shipper_id).parked_gj += quantity
        for each in PoolAdjustment.objects.filter(date=self._day):
            self._account(each.shipper_id).adjusted_gj += each.quantity_gj

    def _account(self, shipper_id: int) -> PoolDay:
        return self.pool.setdefault(shipper_id, PoolDay(shipper_id=shipper_id, date=self._day))

    def _add_to_basis(self, shipper_id: int, quantity: int) -> None:
        account = self._account(shipper_id)
        account.basis_gj = (account.basis_gj or 0) + quantity

    def _open_accounts(self) -> None:
        gas_day = self._gas_day
        for pk, agreement in gas_day.agreements.items():
            try:
                held = list(entitlements_of(gas_day.values, agreement, gas_day.terms[pk], self._day))
            except Refusal as refusal:
                held = []
                self.missing.append(refusal.explanation)
            self._add_to_basis(agreement.shipper_id, sum(each.capacity + each.pits for each in held))
        lately = (self._day - timedelta(days=BALANCING_PERIOD - 1), self._day)
        ended = ServiceAgreement.objects.filter(SIGNED, shipper__pipeline=gas_day.pipeline, end_date__range=lately)
        for shipper_id in ended.values_list("shipper", flat=True):
            self._account(shipper_id)

    def _take(self, row: ScheduledQuantity) -> None:
        asked, quantity = row.nomination, int(row.quantity)
        account, own = self._account(asked.shipper_id), self.quantities.get(asked.agreement_id)
        if asked.counterparty_id:
            account.transferred_gj += quantity if asked.kind == Kind.BUY else -quantity
        if not own or not asked.is_physical:
            return
        service = self._gas_day.terms[asked.agreement_id].service
        self._diverted[asked.agreement_id] += sum(
            each.given for each in row.by_priority if each.priority in FIRM_DIVERSIONS
        )
        if not asked.point_id:
            own.scheduled_gj += quantity
            account.delivered_gj -= quantity + row.fuel_gj
        elif service not in FULL_PATH:
            account.received_gj += quantity
        if service in ALLIANCE_INTERRUPTIBLE:
            own.toll, own.nominated_gj = asked.toll if quantity else own.toll, asked.quantity
            if not (asked.point_id and self._gas_day.points[asked.point_id].for_liquids):
                self._add_to_basis(asked.shipper_id, quantity)

    def _allocate(self, meter: Meter, rows: list[ScheduledQuantity], measured: int | None) -> None:
        (shipper_id, point_id), fuel = meter, sum(each.fuel_gj + each.us_fuel_gj for each in rows)
        point, tendered = self._gas_day.points[point_id], fuel + sum(int(each.quantity) for each in rows)
        if measured is None:
            measured = tendered
            if tendered:
                number = self._gas_day.agreements[rows[0].nomination.agreement_id].number
                reason = Phrase("Agreement {number} has no allocation at {code}.", number=number, code=point.code)
                self.missing.append(reason)
        if not point.for_liquids:
            self._account(shipper_id).variance_gj += measured - tendered
        energy = max(measured + self._month_end.get(meter, 0) - fuel, 0)
        if not energy or not (heating := self._heating_value(point_id)):
            return
        shares = allocate(energy, self._receivers(meter, rows, heating))
        if sum(shares.values()) != energy:
            account = Shipper.objects.get(pk=shipper_id).account.number
            reason = Phrase(
                "Account {account} has gas at {code}, but no agreement that can take it.",
                account=account,
                code=point.code,
            )
            self.missing.append(reason)
        hcdp = self._analyses[point_id].hcdp
        for pk, share in ((pk, share) for pk, share in shares.items() if share):
            own, volume = self.quantities[pk], round(share / heating, 4)
            own.allocated += volume
            if own.toll is None and self._gas_day.terms[pk].service in ALLIANCE_INTERRUPTIBLE:
                own.toll = self._toll_of_unbid_gas(pk)
            own.receipts.append([point.code, str(volume), None if hcdp is None else str(hcdp)])
            own.hcdp = max((each for each in (own.hcdp, hcdp) if each is not None), default=None)
            if point.zone == 2 and self._gas_day.terms[pk].zone_on(self._day) == 1:
                own.diverted_to_zone_2 += volume

    def _receivers(self, meter: Meter, rows: list[ScheduledQuantity], heating: Decimal) -> list[Receiver]:
        """Gas that nobody scheduled goes to an agreement at its point, or failing that is a firm one's diversion."""
        gas_day, code = self._gas_day, self._gas_day.code_of(meter[1])
        here, elsewhere = [], []
        for pk in self._receiving[meter[0]]:
            terms, own = gas_day.terms[pk], [each for each in rows if each.nomination.agreement_id == pk]
            held, scheduled = terms.capacity_at(code, self._day) * heating, sum(int(each.quantity) for each in own)
            pits = held * gas_day.values.on("pits_percent", self._day) / 100 if has_pits(terms) else 0
            order = min(filter(None, (each.nomination.allocation_order for each in own)), default=None)
            made_up = sum(int(each.quantity) for each in own if each.nomination.kind == Kind.MAKE_UP)
            free = max(int(held) - self._diverted[pk], 0) + made_up if held else scheduled
            receiver = Receiver(pk, terms.service, scheduled, free, int(pits), order)
            if scheduled or held:
                here.append(receiver)
            elif terms.service in FIRM_RECEIPT:
                elsewhere.append(receiver)
        return here or elsewhere

    def _toll_of_unbid_gas(self, pk: int) -> Decimal | None:
        terms = self._gas_day.terms[pk]
        try:
            return self._gas_day.values.on("bid_floor", self._day, toll_scope(terms.service, terms.zone_on(self._day)))
        except Refusal as refusal:
            self.missing.append(refusal.explanation)
            return None

    def _heating_value(self, point_id: int | None) -> Decimal | None:
        if (found := self._analyses.get(point_id)) and found.mj_per_m3:
            return Decimal(found.mj_per_m3)
        place = place_name(self._gas_day.code_of(point_id) or BORDER)
        self.missing.append(Phrase("{place}: the heating value is missing.", place=place))
        return None

    def _credits(self, rows: Iterable[ScheduledQuantity]) -> None:
        """What firm gas would have flowed but for a lack of capacity, and what makes up for it (FRS 5)."""
        by_agreement: dict[int, list[ScheduledQuantity]] = defaultdict(list)
        for row in (row for row in rows if row.nomination.agreement_id in self.quantities):
            by_agreement[row.nomination.agreement_id].append(row)
        for pk, own in by_agreement.items():
            day, portions = self.quantities[pk], [(row, each) for row in own for each in row.by_priority]
            if any(row.nominal_gj for row in own):
                firm = [(row, each.wanted) for row, each in portions if each.priority is Priority.FIRM]
                diverted = [(row, each.given) for row, each in portions if each.priority in FIRM_DIVERSIONS]
                # A shipper that followed a curtailment down has still lost what it had asked for.
                before = [(row, row.nominal_gj) for row in own] + [pair for pair in firm if not pair[0].nominal_gj]
                day.nominal = max(
                    sum((self._volume(*each) for each in pairs), NOTHING) for pairs in (firm + diverted, before)
                )
            if made_up := [
                (row, each.given) for row, each in portions if each.priority is Priority.MAKE_UP and each.given
            ]:
                (past,) = terms_of([self._gas_day.agreements[pk]], days=Period(EARLIEST_DATE, self._day))
                # Rounded down, since more than was lost would hold the bill.
                owed = left_to_make_up(self._gas_day.values, past, self._day) // Decimal("0.0001") / 10_000
                volume = min(sum((self._volume(*each) for each in made_up), NOTHING), max(owed, NOTHING))
                day.make_up = volume if day.scheduled_gj else min(volume, day.allocated)
            if day.scheduled_gj and day.nominal:
                day.mj_per_m3 = self._heating_value(None)
            if day.nominal:
                # What the shipper itself failed to tender earns nothing (FRS 5.1(c)).
                moved = round(day.scheduled_gj / (day.mj_per_m3 or Decimal(1)), 4) + day.allocated - day.make_up
                day.nominal = min(day.nominal, moved + sum(self._volume(row, row.lost_gj) for row in own))

    def _volume(self, row: ScheduledQuantity, energy: int) -> Decimal:
        if not energy:
            return NOTHING
        point_id = row.nomination.point_id
        measured = found.mj_per_m3 if (found := self._analyses.get(point_id)) else None
        return round(
            energy / (measured or factor_at(self._gas_day.values, self._gas_day.code_of(point_id), self._day)), 4
        )
