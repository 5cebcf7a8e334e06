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
from tariffs.rate_file import read_cited, read_rate
from tariffs.schedule import (
    RATE_CODES,
    BankedGasRules,
    Rider,
    Service,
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
    "t_service_base",
    "t_service_most",
    "t_service_new_account",
    "t_service_renewal_account",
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
    node.having("effective_date", "proration", "rates", "riders", "fees", "banked_gas")
    proration = node["proration"].having("normal_period_days", "article")
    proration["article"].text()
    fees = node["fees"].having(*FEES)
    rates = node["rates"].having(*RATE_CODES)
    riders = tuple(_rider(rider) for rider in node["riders"].items(may_be_empty=True))
    for earlier, later in pairwise(sorted(riders, key=lambda rider: (rider.code, rider.in_force))):
        if earlier.code == later.code and earlier.in_force.overlap(later.in_force):
            raise node["riders"].refusal(Phrase("two riders named {code} overlap", code=later.code))
    return Version(
        effective_date=node["effective_date"].day(),
        normal_period_days=proration["normal_period_days"].integer(28, 31),
        rates={code: read_rate(code, rates[code]) for code in RATE_CODES if code in rates},
        riders=riders,
        fees={name: read_cited(fees[name], "percent" if name.endswith("percent") else "dollars") for name in FEES},
        banked_gas=_banked_gas(node["banked_gas"]),
        source=node.value,
    )


def _banked_gas(node: Node) -> BankedGasRules:
    node.having(*BankedGasRules._fields)
    days_to_elect = node["days_to_elect"].integer(1, 366)
    return BankedGasRules(
        days_to_elect=days_to_elect,
        adjustment_days=node["adjustment_days"].integer(days_to_elect, 366),
        times_mean_daily=node["times_mean_daily"].number(maximum=366),
        sale_percent=node["sale_percent"].number(maximum=1000),
        purchase_percent=node["purchase_percent"].number(maximum=1000),
        limit_percent=node["limit_percent"].number(maximum=100),
        limit_m3=node["limit_m3"].number(),
        days_to_return_excess=node["days_to_return_excess"].integer(1, 366),
        article=node["article"].text(),
    )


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
