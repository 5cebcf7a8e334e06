"""What a shipper does for itself in the portal, and staff can do for it."""

from pipelines.actions import bids, imbalances, nominations
from pipelines.actions.base import ShipperAction

SHIPPER_ACTIONS: list[type[ShipperAction]] = [
    bids.BidForCapacity,
    bids.BidForShortTerm,
    bids.BidForRelocation,
    bids.WithdrawBid,
    nominations.NominateGas,
    nominations.NominateMakeUp,
    nominations.NominateTitleTransfer,
    nominations.NominateParkOrLoan,
    imbalances.ListImbalance,
    imbalances.TradeImbalance,
    imbalances.CashOutImbalance,
]
