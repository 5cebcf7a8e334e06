"""What a rate says about a minimum volume, and the price of falling short of it."""

from datetime import date
from decimal import Decimal
from typing import NamedTuple

from tariffs.market_prices import MarketPrices, Series
from tariffs.pricing import Terms, Withdrawal, daily_volume
from tariffs.rounding import ZERO, plain
from tariffs.schedule import MinimumBasis, Rate, Service


class Provision(NamedTuple):
    rate: str
    article: str
    # A day's, where there is a load factor. Otherwise a year's.
    volume_m3: Decimal
    load_factor: Decimal | None = None
    cents: Decimal = ZERO
    # Set where the upstream share may be added.
    most_cents: Decimal | None = None
    less_load_balancing: bool = False


def provision_of(rate: Rate, terms: Terms, withdrawal: Withdrawal) -> Provision | None:
    """None where the customer has committed to nothing. A load factor that is not on record is the rate's least."""
    if not (rule := rate.minimum):
        return None
    volume, load_factor = terms.annual_contract_m3, None
    if rule.basis is MinimumBasis.LOAD_FACTOR:
        volume, _ = daily_volume(rate, terms, withdrawal)
        load_factor = terms.load_factor or (rate.eligibility and rate.eligibility.least_load_factor) or ZERO
    if not volume:
        return None
    cents = most = terms.delivery_cents or ZERO
    if rule.deficiency:
        _, cents, most = next(
            each for each in rule.deficiency if each.up_to is None or (load_factor or 0) <= each.up_to
        )
    shares_upstream = terms.service is not Service.T_SERVICE
    return Provision(
        rate.code, rule.article, volume, load_factor, cents, most if shares_upstream else None, not rule.deficiency
    )


def deficiency_price(provision: Provision, prices: MarketPrices, day: date) -> tuple[Decimal, list[str]]:
    """With its steps, if it has any."""
    cents, steps = provision.cents, []
    if provision.less_load_balancing:
        balancing = min(prices.on(Series(f"load_balancing_{provision.rate}"), day), cents)
        steps.append(f"{plain(cents)} ¢/m³ − {plain(balancing)} ¢/m³ = {plain(cents - balancing)} ¢/m³")
        cents -= balancing
    if provision.most_cents and (share := min(prices.on(Series.UPSTREAM_SHARE, day), provision.most_cents - cents)):
        steps.append(f"{plain(cents)} ¢/m³ + {plain(share)} ¢/m³ = {plain(cents + share)} ¢/m³")
        cents += share
    return Decimal(plain(cents)), steps
