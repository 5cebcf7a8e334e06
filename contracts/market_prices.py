"""Stores the prices that the tariff refers to and does not state."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal

from django.db import transaction

from contracts.models import MarketPrice, SupplyArrangement
from contracts.reprice import reprice, review_soon, with_dealings
from core.daily_rows import CHANGES, Stored, store_daily_rows
from tariffs.market_prices import ABOUT, Holds, MarketPrices, Series, Unit, in_cents, stored_under
from tariffs.phrases import Phrase, Refusal

# Some hundreds of times the usual price.
_MOST_CENTS = 5000


def market_prices() -> MarketPrices:
    return MarketPrices(MarketPrice.objects.values_list("series", "date", "cents"))


@transaction.atomic
def record_prices(prices: Sequence[MarketPrice | Refusal], *, replace: bool = False) -> list[Stored | Refusal]:
    outcomes = store_daily_rows(MarketPrice, "series", ["cents"], prices, replace=replace)
    since: dict[Series, date] = {}
    for price, outcome in zip(prices, outcomes, strict=True):
        if outcome in CHANGES and isinstance(price, MarketPrice):
            series = Series(price.series)
            # A bill cannot have used a price that was missing, but it may have used the one before a standing price.
            if outcome is Stored.REPLACED or ABOUT[series].holds is Holds.UNTIL_THE_NEXT:
                since[series] = min(price.date, since.get(series, date.max))
    for series, day in since.items():
        cause = Phrase("The price “{name}” was corrected, from {date}.", name=ABOUT[series].name, date=day)
        reprice(with_dealings(day).values_list("pk", flat=True), day, cause)
        review_soon(SupplyArrangement.objects.filter(end_date__gt=day))
    return outcomes


def quoted_price(series: Series, day: date, price: Decimal, unit: Unit, exchange_rate: Decimal | None) -> MarketPrice:
    """Not saved."""
    cents = in_cents(series, price, unit, exchange_rate)
    # Gas is never free, though a standing charge may be nothing.
    if cents > _MOST_CENTS or (not cents and ABOUT[series].holds is not Holds.UNTIL_THE_NEXT):
        raise Refusal(Phrase("That is {cents} ¢/m³. Check the price and its unit.", cents=cents), field="price")
    return MarketPrice(series=series.value, date=stored_under(series, day), cents=cents)
