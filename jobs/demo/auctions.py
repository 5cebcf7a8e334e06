"""The demo's postings of capacity: one that is open for bids, and one that waits for its award."""

from datetime import date, time, timedelta
from decimal import Decimal
from typing import Any

from pipelines.auctions.bid import place_bid
from pipelines.auctions.post import add_lot, draft_auction, publish
from pipelines.models import Auction, Bid, Lot, Pipeline
from pipelines.models.auctions import Method
from tariffs.pipelines.gas_day import central
from tariffs.pipelines.terms import month_of


def post_capacity(today: date) -> None:
    alliance, stft = (Pipeline.objects.get(tariff=tariff) for tariff in ("alliance", "stft"))
    seasonal = Auction(pipeline=alliance, title="Seasonal capacity at Wembley (made up)", method=Method.PRESENT_VALUE)
    firm = {"service": "FRS", "form": "seasonal", "point": alliance.points.get(code="WMBLY")}
    _run(seasonal, today, 6, [(150, "13.25"), (120, "12.80")], quantity=200, floor=Decimal(12), **firm)
    short = Auction(
        pipeline=stft, title="Short term capacity (made up)", method=Method.SHORT_TERM, route=["Amont", "Aval"]
    )
    segment = {"receipt_point": "Amont", "delivery_point": "Aval"}
    _run(short, today, -1, [(3000, "131.5"), (2000, "112")], quantity=5000, floor=Decimal(110), **segment)


def _run(auction: Auction, today: date, closes_in: int, bids: list[tuple[int, str]], **offered: Any) -> None:
    month, opening = month_of(today, 2), today - timedelta(days=4)
    days, at = {"start_date": month.start, "end_date": month.end}, central(opening, time(9))
    lot = add_lot(Lot(auction=draft_auction(auction), **days, **offered))
    publish(auction, opens_at=at, closes_at=central(today + timedelta(days=closes_in), time(16)), at=at, on=opening)
    lot.refresh_from_db()
    bidders = list(auction.pipeline.shippers.order_by("id"))
    for shipper, (quantity, price) in zip((bidders[0], bidders[-1]), bids, strict=True):
        bid = Bid(lot=lot, shipper=shipper, quantity=Decimal(quantity), price=Decimal(price), **days)
        place_bid(bid, replaces=None, at=at, on=opening)
