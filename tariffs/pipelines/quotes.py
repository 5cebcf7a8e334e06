"""Reads a shipper's month from JSON and prices it, with no database. docs/pipeline-files.md lists the fields."""

from dataclasses import replace
from datetime import date
from decimal import Decimal
from typing import Any, NamedTuple

from tariffs.json_fields import Node
from tariffs.lines import Line
from tariffs.periods import EARLIEST_DATE, Period, one_day
from tariffs.phrases import Phrase
from tariffs.pipelines.alliance_tolls import staged_charge
from tariffs.pipelines.catalogue import CATALOGUE, HAULS, Of
from tariffs.pipelines.month import charges_for
from tariffs.pipelines.pool import Movement, pool_charges
from tariffs.pipelines.services import (
    ALLIANCE_FIRM,
    ALLIANCE_TRANSPORTATION,
    FIRM_RECEIPT,
    FROM_A_POINT,
    OFFERINGS,
    Form,
    PipelineTariff,
    Service,
)
from tariffs.pipelines.sheet import Charge, Sheet
from tariffs.pipelines.stft import fuel_in_kind
from tariffs.pipelines.t1 import Deficiency, Totals, price_t1
from tariffs.pipelines.terms import NOTHING, Cause, Flow, Outage, Terms, Tranche, month_of, path_between
from tariffs.pipelines.values import Value, Values
from tariffs.pipelines.westcoast import fuel_tax
from tariffs.taxes import TaxRates

_ALWAYS = Period(EARLIEST_DATE, date.max)
_POOL = "ATP"
_SMALLEST = Decimal("0.001")


class QuotedMonth(NamedTuple):
    id: str
    tariff: PipelineTariff
    month: Period
    lines: list[Line]
    tax_rates: TaxRates


def quote_month(node: Node) -> QuotedMonth:
    asked = _Asked(node)
    read = {
        PipelineTariff.ALLIANCE: _alliance,
        PipelineTariff.WESTCOAST: _westcoast,
        PipelineTariff.T1: _t1,
        PipelineTariff.STFT: _stft,
    }[asked.tariff]
    name = asked.fields.get("id", Node("")).value
    if not isinstance(name, str | int) or not str(name).isprintable():
        raise node["id"].refusal(Phrase("a text of 1 to 40 characters is expected"))
    with asked.values.naming_every_fault():
        lines = [charge.line for charge in read(asked)]
    asked.refuse_the_unread()
    taxes = (asked.values.find(name, asked.month.start) for name in ("gst_percent", "qst_percent"))
    gst, qst = (each.value if each else NOTHING for each in taxes)
    return QuotedMonth(str(name), asked.tariff, asked.month, lines, TaxRates(asked.month.start, gst, qst, False))


class _Fields:
    """A misspelt field would otherwise be priced as zero."""

    def __init__(self, node: Node) -> None:
        self.node, self.fields, self._read = node, dict(node.entries()), {"id"}

    def optional(self, name: str) -> Node | None:
        self._read.add(name)
        found = self.fields.get(name)
        return found if found and found.value is not None else None

    def __getitem__(self, name: str) -> Node:
        return self.optional(name) or self.node[name]

    def number(self, name: str) -> Decimal:
        return found.number() if (found := self.optional(name)) else NOTHING

    def flag(self, name: str, *, usually: bool = False) -> bool:
        return found.flag() if (found := self.optional(name)) else usually

    def refuse_the_unread(self) -> None:
        for name in sorted(self.fields.keys() - self._read):
            raise self.fields[name].refusal(Phrase("this field does not apply here"))


class _Asked(_Fields):
    def __init__(self, node: Node) -> None:
        super().__init__(node)
        self.tariff = PipelineTariff(self["tariff"].one_of(list(PipelineTariff)))
        self.month = month_of(self["month"].month())
        self._parts: list[_Fields] = []
        posted = []
        for name, kind in CATALOGUE[self.tariff].items():
            if given := self.optional(name):
                value = given.number(minimum=kind.lowest, maximum=kind.highest)
                scopes = [path_between("", "") if kind.scopes is Of.PATH else ""]
                scopes = scopes if isinstance(kind.scopes, Of) else list(kind.scopes)
                starts = (month_of(self.month.start, -1).start, self.month.start)
                posted += [Value(name, scope, start, value) for scope in scopes for start in starts]
        self.values = Values(self.tariff, posted)

    def parts(self, name: str) -> list[_Fields]:
        found = [_Fields(each) for each in listed.items(may_be_empty=True)] if (listed := self.optional(name)) else []
        self._parts += found
        return found

    def days(self, name: str = "days", within: Period | None = None) -> dict[date, _Fields]:
        found: dict[date, _Fields] = {}
        for each in self.parts(name):
            day, period = each["date"].day(), within or self.month
            if day in found or not period.holds(day):
                reason = Phrase(
                    "each day from {first} to {last} may come once", first=period.start, last=period.last_day
                )
                raise each["date"].refusal(reason)
            found[day] = each
        return found

    def refuse_the_unread(self) -> None:
        super().refuse_the_unread()
        for each in self._parts:
            each.refuse_the_unread()


def _flow(day: _Fields, service: Service) -> Flow:
    figures: dict[str, Any] = {}
    for name in (*OFFERINGS[service].needs, *OFFERINGS[service].takes):
        if given := day.optional(name):
            is_flag = isinstance(Flow._field_defaults[name], bool)
            figures[name] = given.flag() if is_flag else given.number(minimum=-60 if name == "hcdp" else 0)
    flow = Flow(**figures)
    if service in FIRM_RECEIPT and max(flow.diverted_to_zone_2, flow.make_up) > flow.allocated:
        raise day.node.refusal(Phrase("a part is more than the whole"))
    return flow


def _alliance(asked: _Asked) -> list[Charge]:
    if (named := asked["service"].one_of([*ALLIANCE_TRANSPORTATION, Service.TPAL, _POOL])) == _POOL:
        return _pool(asked)
    service = Service(named)
    zone = asked["zone"].integer(1, 2) if service in FROM_A_POINT else None
    days = asked.days() | asked.days("earlier_days", Period(EARLIEST_DATE, asked.month.start))
    terms = Terms("", service, _ALWAYS, [Tranche(_ALWAYS, NOTHING, zone=zone)])
    if service in ALLIANCE_FIRM:
        terms = _firm(asked, terms, days)
    elif service is Service.TPAL:
        fee = asked["fee"].number(maximum=asked.values.on("tpal_ceiling", asked.month.start))
        terms = replace(terms, tranches=[Tranche(_ALWAYS, NOTHING, price=fee)])
    terms = replace(terms, flows={day: _flow(each, service) for day, each in days.items()})
    outages = [
        Outage(Period(each["start"].day(), each["end"].day()), Cause(each["cause"].one_of(list(Cause))))
        for each in asked.parts("outages")
    ]
    return charges_for(asked.values, [terms], outages, asked.month)


def _pool(asked: _Asked) -> list[Charge]:
    days, basis = asked.days(), asked["tolerance_basis_gj"].number()
    changes = {day: found.number(minimum=-(10**9)) for day, d in days.items() if (found := d.optional("imbalance_gj"))}
    for day, each in days.items():
        if price := each.optional("index_price"):
            asked.values.post(Value("same_day_index", "", day, price.number(minimum=-100, maximum=1000)))
    if opening := asked.optional("opening_gj"):
        changes[asked.month.start] = changes.get(asked.month.start, NOTHING) + opening.number(minimum=-(10**9))
    movements = [Movement(day, changes.get(day, NOTHING), basis) for day in asked.month.each_day()]
    return pool_charges(asked.values, movements, asked.month)


def _firm(asked: _Asked, terms: Terms, days: dict[date, _Fields]) -> Terms:
    zone, service = terms.tranches[0].zone, terms.service
    stages = asked.parts("tranches") if service in FIRM_RECEIPT else []
    forms = [Form.LONG_TERM] if service is Service.FDS_IBR else [Form.LONG_TERM, Form.SEASONAL, Form.DAILY_SEASONAL]
    form = Form.STAGED if stages else Form(named.one_of(forms) if (named := asked.optional("form")) else Form.LONG_TERM)
    years = asked["term_years"].integer(1, 100) if form in (Form.LONG_TERM, Form.STAGED) else 0
    if form is Form.DAILY_SEASONAL:
        tranches = [
            Tranche(one_day(day), each["capacity"].number(), 0, each["demand_charge"].number(), zone=zone)
            for day, each in days.items()
        ] or list(terms.tranches)
    else:
        price = asked["demand_charge"].number() if form is Form.SEASONAL else None
        if stages:
            staged = [
                Tranche(
                    _ALWAYS, each["capacity"].number(minimum=_SMALLEST), each["term_years"].integer(1, 100), zone=zone
                )
                for each in stages
            ]
            price = staged_charge(asked.values, service, staged, asked.month.start)[0]
        tranches = [Tranche(_ALWAYS, asked["capacity"].number(), years, price, zone=zone)]
    rich_gas = []
    if service in FIRM_RECEIPT and (volume := asked.number("frgs_volume")):
        rich_gas = [Tranche(_ALWAYS, volume, hcdp=asked["frgs_hcdp"].number(minimum=-60, maximum=60))]
    start, end = (found.day() if (found := asked.optional(name)) else None for name in ("start", "end"))
    return replace(
        terms,
        period=Period(start or _ALWAYS.start, end or _ALWAYS.end),
        tranches=tranches,
        form=form,
        initial_years=int(asked.number("initial_term_years")) or years,
        rich_gas=rich_gas,
    )


def _westcoast(asked: _Asked) -> list[Charge]:
    days, at_plant = asked.days(), asked.flag("straddle_plant")
    firm = []
    for each in asked.parts("firm"):
        is_temporary, is_relocated = each.flag("temporary"), each.flag("relocated")
        years = 0 if is_temporary else each["term_years"].integer(0, 100)
        haul = each["haul"].one_of(HAULS)
        firm.append(("long" if is_relocated else haul, is_temporary, years, each["contract_demand"].number()))
    agreements = []
    for haul in HAULS:
        left = {day: each.number(f"firm_{haul}") for day, each in days.items()}
        credits = {day: each.number(f"demand_credit_{haul}") for day, each in days.items()}
        # Temporary service earns no credit when it is unused, so it is filled first.
        own = sorted((each for each in firm if each[0] == haul), key=lambda each: not each[1])
        if not own and any((*left.values(), *credits.values())):
            raise asked.node.refusal(Phrase("firm gas needs a firm service of its haul"))
        for position, (_, is_temporary, years, demand) in enumerate(own, start=1):
            is_last = position == len(own)
            taken = {day: volume if is_last else min(volume, demand) for day, volume in left.items()}
            left = {day: left[day] - taken[day] for day in left}
            flows = {day: Flow(taken[day], demand_credit=credits[day] * is_last) for day in days}
            service = Service.NORTHERN_TEMPORARY if is_temporary else Service.NORTHERN_FIRM
            agreements.append((haul, service, [Tranche(_ALWAYS, demand, years)], flows))
        flows = {day: Flow(each.number(f"interruptible_{haul}")) for day, each in days.items()}
        agreements.append((haul, Service.NORTHERN_INTERRUPTIBLE, [], flows))
    terms = [
        Terms(
            f"{service}-{n}", service, _ALWAYS, held, flows, is_short_haul=haul == "short", at_straddle_plant=at_plant
        )
        for n, (haul, service, held, flows) in enumerate(agreements, start=1)
    ]
    tax = fuel_tax(asked.values, "", asked.month) if asked.optional("fuel_tax") else []
    return [*charges_for(asked.values, terms, (), asked.month), *tax]


def _t1(asked: _Asked) -> list[Charge]:
    terms = Terms("", Service.T1, _ALWAYS, [Tranche(_ALWAYS, asked["max_daily_receipt"].number(minimum=_SMALLEST))])
    nominated, received, ot1, make_up = map(asked.number, ("nominated", "received", "ot1", "make_up"))
    if ot1 + make_up > received:
        raise asked.node.refusal(Phrase("a part is more than the whole"))
    short = max(nominated - received, NOTHING) if asked.flag("company_at_fault") else NOTHING
    carried = [
        Deficiency(each["volume"].number(), credit.number() if (credit := each.optional("credit")) else None)
        for each in asked.parts("carried")
    ] or [Deficiency(make_up, Decimal("Infinity"))]
    # Here make-up gas is what is left once the month's own deficiencies are met, so each is priced on its own.
    sheet = Sheet("", asked.month)
    price_t1(sheet, asked.values, terms, asked.month, Totals(nominated, received, ot1, make_up), carried)
    adjusted = Sheet("", asked.month)
    price_t1(adjusted, asked.values, terms, asked.month, Totals(nominated, received, deficiencies=short), ())
    return [*sheet.charges(), *(each for each in adjusted.charges() if each.line.code == "billing_adjustment")]


def _stft(asked: _Asked) -> list[Charge]:
    flows = {day: _flow(each, Service.STFT) for day, each in asked.days().items()}
    count = asked["service_days"].integer(max(len(flows), 1), asked.month.days)
    served = [*flows, *(day for day in asked.month.each_day() if day not in flows)][:count]
    quantity, percent = asked["max_daily_gj"].number(), asked["bid_percent"].number(minimum=100)
    terms = Terms(
        "",
        Service.STFT,
        _ALWAYS,
        [Tranche(one_day(day), quantity, price=percent) for day in served],
        flows,
        has_delivery_pressure=bool(asked.optional("pressure_daily_toll")),
        from_dawn=bool(asked.optional("dawn_daily_toll")),
    )
    fuel = fuel_in_kind(asked.values, terms, asked.month) if asked.optional("fuel_percent") else []
    return [*charges_for(asked.values, [terms], (), asked.month), *fuel]
