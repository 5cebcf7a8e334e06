"""Reads and writes the tariff's JSON form, refusing whatever could misprice a bill."""

import json
import re
from collections.abc import Iterable
from datetime import date
from decimal import Decimal
from functools import cache
from importlib.resources import files
from itertools import pairwise
from typing import Any

from tariffs.json_fields import Node, parse_json
from tariffs.periods import ONE_DAY, Period
from tariffs.phrases import Phrase, Refusal
from tariffs.schedule import (
    RATE_CODES,
    Cited,
    CurtailmentCredit,
    Delivery,
    FixedBasis,
    FixedCharge,
    Rate,
    Rider,
    Service,
    Step,
    Tariff,
    Version,
)
from tariffs.taxes import TaxRates

FORMAT = "gasbook-tariff/1"
MAX_BYTES = 5_000_000
FEES = (
    "new_account",
    "non_standard_connection_per_metre",
    "reconnection_rate_1",
    "reconnection_rate_2",
    "meter_verification",
    "dishonoured_payment",
    "late_charge_percent",
    "notice",
)


@cache
def bundled_tariff() -> Tariff:
    return read_tariff(files("tariffs").joinpath("data/distribution.json").read_bytes())


def read_tariff(content: bytes) -> Tariff:
    if len(content) > MAX_BYTES:
        raise Refusal(Phrase("A tariff file cannot be larger than {size} MB.", size=MAX_BYTES // 1_000_000))
    root = parse_json(content).having("format", "versions", "taxes")
    root["format"].one_of([FORMAT])
    return assemble(
        [read_version(node) for node in root["versions"].items()],
        [read_tax_rates(node) for node in root["taxes"].items()],
    )


def assemble(versions: Iterable[Version], tax_rates: Iterable[TaxRates]) -> Tariff:
    tariff = Tariff(
        tuple(sorted(versions, key=lambda version: version.effective_date)),
        tuple(sorted(tax_rates, key=lambda rates: rates.effective_date)),
    )
    for dates in ([v.effective_date for v in tariff.versions], [t.effective_date for t in tariff.tax_rates]):
        for earlier, later in pairwise(dates):
            if earlier == later:
                raise Refusal(Phrase("Two versions take effect on {date}.", date=later))
    return tariff


def write_tariff(tariff: Tariff) -> str:
    content = {
        "format": FORMAT,
        "versions": [version.source for version in tariff.versions],
        "taxes": [write_tax_rates(rates) for rates in tariff.tax_rates],
    }
    return json.dumps(content, indent=2, ensure_ascii=False)


def write_tax_rates(rates: TaxRates) -> dict[str, Any]:
    return {
        "effective_date": rates.effective_date.isoformat(),
        "gst_percent": f"{rates.gst_percent:f}",
        "qst_percent": f"{rates.qst_percent:f}",
        "qst_on_gst": rates.qst_on_gst,
    }


def read_tax_rates(node: Node) -> TaxRates:
    node.having("effective_date", "gst_percent", "qst_percent", "qst_on_gst")
    return TaxRates(
        node["effective_date"].day(),
        node["gst_percent"].number(maximum=100),
        node["qst_percent"].number(maximum=100),
        node["qst_on_gst"].flag(),
    )


def read_version(node: Node) -> Version:
    node.having("effective_date", "proration", "rates", "riders", "fees")
    proration = node["proration"].having("normal_period_days", "article")
    fees = node["fees"].having(*FEES)
    rates = node["rates"].having(*RATE_CODES)
    riders = tuple(_rider(rider) for rider in node["riders"].items(may_be_empty=True))
    for earlier, later in pairwise(sorted(riders, key=lambda rider: (rider.code, rider.in_force))):
        if earlier.code == later.code and earlier.in_force.overlap(later.in_force):
            raise node["riders"].refusal(Phrase("two riders named {code} overlap", code=later.code))
    return Version(
        effective_date=node["effective_date"].day(),
        normal_period_days=proration["normal_period_days"].integer(28, 31),
        rates={code: _rate(code, rates[code]) for code in RATE_CODES if code in rates},
        riders=riders,
        fees={name: _cited(fees[name], "percent" if name.endswith("percent") else "dollars") for name in FEES},
        source=node.value,
    )


def _rate(code: str, node: Node) -> Rate:
    node.having(
        "fixed", "delivery", "transportation", "supply", "normal_days", "variable_daily_volume", "curtailment_credit"
    )
    variable, credit, normal = (
        node.get("variable_daily_volume"),
        node.get("curtailment_credit"),
        node.get("normal_days"),
    )
    return Rate(
        code=code,
        # An explicit null, as on Rate 8, so that a forgotten charge is an error.
        fixed=None if node["fixed"].value is None else _fixed(node["fixed"]),
        delivery=_delivery(node["delivery"]),
        transportation_cents=_cited(node["transportation"], "cents"),
        supply_cents=_cited(node["supply"], "cents"),
        normal_days=_normal_days(normal) if normal else None,
        variable_daily_percent=_cited(variable, "percent") if variable else None,
        curtailment_credit=_curtailment_credit(credit) if credit else None,
    )


def _cited(node: Node, unit: str) -> Cited:
    node.having(unit, "article")
    return Cited(node[unit].number(), node["article"].text())


def _normal_days(node: Node) -> tuple[int, int]:
    node.having("from", "to", "article")
    shortest = node["from"].integer(1, 31)
    return shortest, node["to"].integer(shortest, 62)


def _fixed(node: Node) -> FixedCharge:
    basis = FixedBasis(node["per"].one_of(list(FixedBasis)))
    unit = "cents" if basis is FixedBasis.SUBSCRIBED_M3 else "dollars"
    node.having("per", unit, "by_days_available", "article")
    price, by_days = node[unit].number(), node.get("by_days_available")
    return FixedCharge(
        price.scaleb(-2) if unit == "cents" else price, basis, bool(by_days and by_days.flag()), node["article"].text()
    )


def _delivery(node: Node) -> Delivery:
    article = node["article"].text()
    if "negotiated_cents" in node:
        bounds = node.having("article", "negotiated_cents")["negotiated_cents"].having("from", "to")
        low = bounds["from"].number()
        return Delivery(article, negotiated_cents=(low, bounds["to"].number(minimum=low)))
    if "by_load_factor" in node:
        return Delivery(article, by_load_factor=_steps(node.having("article", "by_load_factor")["by_load_factor"]))
    return Delivery(article, blocks=_steps(node.having("article", "blocks")["blocks"]))


def _steps(node: Node) -> tuple[Step, ...]:
    """Each step gives only its top, so there can be no gap or overlap between two."""
    *bounded, last = node.items()
    steps, bottom = [], Decimal(0)
    for step in bounded:
        top = step.having("up_to", "cents")["up_to"].number()
        if top <= bottom:
            raise step["up_to"].refusal(Phrase("must be above {bottom}", bottom=bottom))
        steps.append(Step(top, step["cents"].number()))
        bottom = top
    if "up_to" in last:
        raise last["up_to"].refusal(Phrase("the last step must have no top, or what lies above it has no price"))
    return (*steps, Step(None, last.having("cents")["cents"].number()))


def _curtailment_credit(node: Node) -> CurtailmentCredit:
    node.having("dollars", "months", "article")
    months = frozenset(month.integer(1, 12) for month in node["months"].items())
    return CurtailmentCredit(node["dollars"].number(), months, node["article"].text())


def _rider(node: Node) -> Rider:
    node.having("code", "first_day", "last_day", "cents", "article")
    code, first_day = node["code"].text(), node["first_day"].day()
    if not re.fullmatch(r"[a-z][a-z0-9_]*", code):
        raise node["code"].refusal(Phrase("use small letters, digits and _ only"))
    end = date.max if node["last_day"].value is None else node["last_day"].day() + ONE_DAY
    if end <= first_day:
        raise node["last_day"].refusal(Phrase("is before the first day"))
    cents = node["cents"].having(*Service)
    prices = {service: cents[service].number(minimum=Decimal(-1000)) for service in Service}
    return Rider(code, Period(first_day, end), prices, node["article"].text())
