"""Article 4 of Alliance's seven toll schedules, for one agreement and one month."""

from datetime import date
from decimal import Decimal
from typing import NamedTuple

from tariffs.periods import Period
from tariffs.phrases import Phrase
from tariffs.pipelines.alliance_tolls import daily_demand_charge, demand_charge, index_based_charge
from tariffs.pipelines.places import ZONE_2
from tariffs.pipelines.services import (
    ALLIANCE_INTERRUPTIBLE,
    ENERGY,
    FIRM_DELIVERY,
    FIRM_RECEIPT,
    VOLUME,
    Form,
    Service,
    toll_scope,
)
from tariffs.pipelines.sheet import Rate, Sheet
from tariffs.pipelines.terms import NOTHING, Receipt, Terms, held_on
from tariffs.pipelines.values import Values

YEARS_FOR_PITS = 3
# The paragraphs of 4.1 for the demand charge, and for its cost variances surcharge.
_RECEIPT_DEMAND = {Form.LONG_TERM: "ao", Form.STAGED: "bo", Form.SEASONAL: "cq", Form.DAILY_SEASONAL: "dr"}
_DELIVERY_DEMAND = {Form.LONG_TERM: "af", Form.SEASONAL: "bg", Form.DAILY_SEASONAL: "ch"}


class Filled(NamedTuple):
    pits_1: Decimal
    pits_2: Decimal
    overrun: Decimal


def has_pits(terms: Terms) -> bool:
    return terms.service in FIRM_RECEIPT and not terms.is_seasonal and terms.initial_years >= YEARS_FOR_PITS


def beyond_capacity(values: Values, terms: Terms, day: date) -> Filled:
    """A day's allocation fills contracted capacity, then PITS, and the rest is overrun (GTC 19.4 and 19.5)."""
    flow, capacity = terms.flow(day), terms.capacity_on(day)
    beyond = max(flow.allocated - flow.make_up - capacity, NOTHING)
    if not beyond or not has_pits(terms):
        return Filled(NOTHING, NOTHING, beyond)
    pits = min(beyond, capacity * values.on("pits_percent", day) / 100)
    first = min(pits, capacity * values.on("pits_1_percent", day) / 100)
    return Filled(first, pits - first, beyond - pits)


def rich_gas_charge(values: Values, hcdp: Decimal | None, day: date) -> Rate:
    assert hcdp is not None
    return Rate.of(values.on("rich_gas_demand", day)).times(abs(hcdp - values.on("hcdp_spec", day)), "°C")


def schedule_of(terms: Terms) -> str:
    return Service.FDS if terms.service is Service.FDS_IBR else terms.service


class AllianceMonth:
    def __init__(self, sheet: Sheet, values: Values, terms: Terms, month: Period) -> None:
        self._sheet, self._values, self._terms, self._days = sheet, values, terms, terms.days_in(month)

    def price(self) -> None:
        service = self._terms.service
        if service in FIRM_RECEIPT:
            self._demand(*_RECEIPT_DEMAND[self._terms.form])
            self._rich_gas()
        elif service in FIRM_DELIVERY:
            self._demand(*_DELIVERY_DEMAND[self._terms.form])
        for day in self._days:
            if service in FIRM_RECEIPT:
                self._firm_receipt(day)
            elif service in FIRM_DELIVERY:
                self._per_unit("abandonment", "i", day, self._value("abandonment", day))
            elif service in ALLIANCE_INTERRUPTIBLE:
                self._interruptible(day)
            elif service is Service.TPAL:
                fee = Rate.of(self._terms.held_on(day)[0].price or NOTHING)
                self._sheet.add("park_and_loan", self._article("a"), ENERGY, day, self._terms.flow(day).balance_gj, fee)

    def _demand(self, paragraph: str, of_surcharge: str) -> None:
        terms, held = self._terms, [(day, each) for day in self._days for each in self._terms.held_on(day)]
        demand = [(day, each.quantity, demand_charge(self._values, terms, each, day)) for day, each in held]
        name = "variance_seasonal" if terms.is_seasonal else "variance_demand"
        surcharge = [(day, each.quantity, self._value(name, day)) for day, each in held]
        for code, letter, charged in (("demand", paragraph, demand), ("variance_demand", of_surcharge, surcharge)):
            if terms.is_seasonal:
                for day, quantity, rate in charged:
                    self._add(code, letter, day, quantity, rate)
            else:
                self._sheet.add_monthly(code, self._article(letter), VOLUME, charged)
        if terms.service is Service.FDS_IBR and held and held[0][1].price is None:
            self._sheet.explain("demand", *index_based_charge(self._values, held[0][0])[1])

    def _rich_gas(self) -> None:
        charged = [
            (day, each.quantity, rich_gas_charge(self._values, each.hcdp, day))
            for day in self._days
            for each in held_on(self._terms.rich_gas, day)
        ]
        self._sheet.add_monthly("frgs", self._article("f"), VOLUME, charged)

    def _firm_receipt(self, day: date) -> None:
        values, flow = self._values, self._terms.flow(day)
        if not flow.allocated:
            return
        self._per_unit("abandonment", "u", day, self._value("abandonment", day))
        pits_1, pits_2, overrun = beyond_capacity(values, self._terms, day)
        if pits_1:
            daily = daily_demand_charge(values, self._terms, day)
            self._add("pits_1", "j", day, pits_1, daily.percent(values.on("pits_1_charge_percent", day)))
            self._add("pits_2", "k", day, pits_2, daily.percent(values.on("pits_2_charge_percent", day)))
        self._add("overrun_quantities", "l", day, overrun, self._value("overrun", day))
        self._add("variance_pits", "p", day, pits_1 + pits_2, self._value("variance", day))
        self._add("variance_overrun", "t", day, overrun, self._value("variance", day))
        if flow.diverted_to_zone_2 and self._terms.zone_on(day) == 1:
            self._add("diversion", "e", day, flow.diverted_to_zone_2, self._value("diversion", day))
            for name, letter in (("variance", "s"), ("abandonment", "v")):
                here, there = self._value(name, day), self._value(name, day, zone=2)
                more = Rate(there.value - here.value, f"({there.working} − {here.working})")
                self._add(f"diversion_{name}", letter, day, flow.diverted_to_zone_2, more)
        self._firm_dew_point(day)

    def _firm_dew_point(self, day: date) -> None:
        rich_gas, own = held_on(self._terms.rich_gas, day), {each.point for each in self._terms.held_on(day)}
        for receipt in self._receipts(day):
            left = receipt.volume
            for each in (*rich_gas, *held_on(self._terms.paired, day)) if receipt.point in own else ():
                covered = receipt._replace(volume=min(left, each.quantity))
                self._off_spec("hcdp_over_agreed", "h" if rich_gas else "i", day, covered, each.hcdp)
                left -= covered.volume
            self._off_spec("hcdp_off_spec", "g" if rich_gas else "i", day, receipt._replace(volume=left))

    def _receipts(self, day: date) -> list[Receipt]:
        """A loaded day does not say where its gas came in, so points with different limits share it by capacity."""
        flow, known = self._terms.flow(day), self._terms.receipts.get(day)
        diverted = NOTHING if known else flow.diverted_to_zone_2
        if not known:
            by_limit: dict[Decimal | None, Receipt] = {}
            for each in self._terms.held_on(day):
                revised = self._values.find("revised_hcdp_spec", day, each.point)
                alike = by_limit.get(limit := revised and revised.value, Receipt(each.point, NOTHING, flow.hcdp))
                by_limit[limit] = alike._replace(volume=alike.volume + each.quantity)
            known = list(by_limit.values())
        whole, rest = sum(each.volume for each in known), flow.allocated - diverted
        shared = [each._replace(volume=rest * each.volume / whole if whole else rest / len(known)) for each in known]
        # Rich gas service does not follow a diversion (GTC 15.1(d)).
        return [*shared, Receipt(ZONE_2, diverted, flow.hcdp)] if diverted else shared

    def _off_spec(self, code: str, letter: str, day: date, receipt: Receipt, agreed: Decimal | None = None) -> None:
        if receipt.hcdp is None:
            return
        usual = self._values.on("hcdp_spec", day) if agreed is None else agreed
        revised = self._values.find("revised_hcdp_spec", day, receipt.point)
        if (over := receipt.hcdp - (max(usual, revised.value) if revised else usual)) > 0:
            self._add(code, letter, day, receipt.volume, Rate.of(self._values.on("off_spec", day)).times(over, "°C"))

    def _interruptible(self, day: date) -> None:
        flow, from_pool = self._terms.flow(day), self._terms.service is Service.ITDS
        if not (flow.scheduled_gj if from_pool else flow.allocated):
            return
        if flow.toll is None:
            reason = Phrase("Agreement {number} has no confirmed toll for {date}.", number=self._terms.number, date=day)
            self._values.fault((self._terms.number, "toll"), reason)
        self._per_unit("interruptible", "a", day, Rate.of(flow.toll or NOTHING))
        self._per_unit("variance", "d" if from_pool else "e", day, self._value("variance", day))
        self._per_unit("abandonment", "e" if from_pool else "f", day, self._value("abandonment", day))
        for receipt in self._receipts(day):
            self._off_spec("hcdp_off_spec", "b", day, receipt)

    def _per_unit(self, code: str, letter: str, day: date, rate: Rate) -> None:
        flow = self._terms.flow(day)
        if self._terms.service in (*FIRM_DELIVERY, Service.ITDS):
            rate = rate.per(self._values.on("delivery_factor", day))
            self._sheet.add(code, self._article(letter), ENERGY, day, flow.scheduled_gj, rate)
        else:
            self._add(code, letter, day, flow.allocated, rate)

    def _add(self, code: str, letter: str, day: date, quantity: Decimal, rate: Rate) -> None:
        self._sheet.add(code, self._article(letter), VOLUME, day, quantity, rate)

    def _value(self, name: str, day: date, zone: int | None = None) -> Rate:
        return Rate.of(self._values.on(name, day, toll_scope(self._terms.service, zone or self._terms.zone_on(day))))

    def _article(self, letter: str) -> str:
        return f"{schedule_of(self._terms)} 4.1({letter})"
