"""Who may take Rates 3 to 9 (14.1 to 20.1)."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from tariffs.phrases import Phrase, Refusal
from tariffs.pricing import Terms
from tariffs.rounding import ZERO
from tariffs.schedule import MinimumBasis, Rate, Service

VEHICLE_RATE = "7"


class Requirement(NamedTuple):
    statement: Phrase
    met: bool
    article: str
    field: str


def requirements(rate: Rate, terms: Terms, *, variable_daily_m3: Decimal = ZERO) -> Iterator[Requirement]:
    if terms.service is not Service.SALES:
        statement = Phrase("A customer who supplies its own gas agrees on a mean daily volume.")
        yield Requirement(statement, bool(terms.mean_daily_m3), "11.2.3", "mean_daily_m3")
    if not rate.eligibility:
        return
    article, least, under, load_factor, annual = rate.eligibility
    daily = max(terms.subscribed_m3 or ZERO, variable_daily_m3 if rate.variable_daily_percent else ZERO)
    if least:
        statement = Phrase("Rate {rate} needs at least {volume} m³ a day.", rate=rate.code, volume=least)
        yield Requirement(statement, daily >= least, article, "subscribed_m3")
    if under:
        statement = Phrase("Rate {rate} is for less than {volume} m³ a day.", rate=rate.code, volume=under)
        yield Requirement(statement, daily < under, article, "subscribed_m3")
    if load_factor:
        statement = Phrase(
            "Rate {rate} needs a load factor of at least {percent}%.", rate=rate.code, percent=load_factor
        )
        yield Requirement(statement, (terms.load_factor or ZERO) >= load_factor, article, "load_factor")
    if annual:
        statement = Phrase(
            "Rate {rate} needs a contracted volume of at least {volume} m³ a year.", rate=rate.code, volume=annual
        )
        yield Requirement(statement, (terms.annual_contract_m3 or ZERO) >= annual, article, "annual_contract_m3")
    if rate.minimum and rate.minimum.basis is MinimumBasis.COMMITMENT:
        statement = Phrase("The contracted volume must be stated, and be within a year of the subscribed volume.")
        met = 0 < (terms.annual_contract_m3 or ZERO) <= daily * 366
        yield Requirement(statement, met, rate.minimum.article, "annual_contract_m3")


def check_eligible(rate: Rate, terms: Terms, *, variable_daily_m3: Decimal = ZERO) -> None:
    for each in requirements(rate, terms, variable_daily_m3=variable_daily_m3):
        if not each.met:
            raise Refusal(each.statement, article=each.article, field=each.field)


def check_season(rate: Rate, start: date) -> None:
    if rate.season and not (widest := rate.season.widest(start.year)).holds(start):
        reason = Phrase(
            "Seasonal service can start from {first} to {last}, with an extension at either end.",
            first=widest.start,
            last=widest.last_day,
        )
        raise Refusal(reason, article=rate.season.article, field="rate")


def check_vehicle_use(rate_code: str, *, fuels_vehicles: bool) -> None:
    if fuels_vehicles != (rate_code == VEHICLE_RATE):
        reason = Phrase("Gas that fuels motor vehicles is sold under Rate 7 only, and Rate 7 is for nothing else.")
        raise Refusal(reason, article="18.1", field="fuels_vehicles")
