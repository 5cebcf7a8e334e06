from pipelines.models.agreements import AgreementNotice, Assignment, Capacity, DailyQuantity, ServiceAgreement
from pipelines.models.auctions import Auction, Bid, Lot
from pipelines.models.bills import BilledMonth, Claim, CreditShare, InterestCharge, MeterTest, Sharing
from pipelines.models.credit import Default, Security, SecurityMovement, Suspension
from pipelines.models.gas_days import Confirmation, GasNomination, Recall, Schedule, ScheduledQuantity
from pipelines.models.measurements import Allocation, GasAnalysis, QualityWaiver
from pipelines.models.pipelines import Outage, Pipeline, PostedValue, ReceiptPoint
from pipelines.models.pool import ImbalanceRemedy, MonthEnd, MonthImbalance, PoolAdjustment, PoolDay
from pipelines.models.shippers import Agent, Shipper, ShipperAccess

__all__ = [
    "Agent",
    "AgreementNotice",
    "Allocation",
    "Assignment",
    "Auction",
    "Bid",
    "BilledMonth",
    "Capacity",
    "Claim",
    "Confirmation",
    "CreditShare",
    "DailyQuantity",
    "Default",
    "GasAnalysis",
    "GasNomination",
    "ImbalanceRemedy",
    "InterestCharge",
    "Lot",
    "MeterTest",
    "MonthEnd",
    "MonthImbalance",
    "Outage",
    "Pipeline",
    "PoolAdjustment",
    "PoolDay",
    "PostedValue",
    "QualityWaiver",
    "Recall",
    "ReceiptPoint",
    "Schedule",
    "ScheduledQuantity",
    "Security",
    "SecurityMovement",
    "ServiceAgreement",
    "Sharing",
    "Shipper",
    "ShipperAccess",
    "Suspension",
]
