from pipelines.models.agreements import AgreementNotice, Assignment, Capacity, DailyQuantity, ServiceAgreement
from pipelines.models.bills import BilledMonth, Claim, CreditShare, InterestCharge, MeterTest, Sharing
from pipelines.models.credit import Default, Security, SecurityMovement, Suspension
from pipelines.models.pipelines import Outage, Pipeline, PostedValue, ReceiptPoint
from pipelines.models.shippers import Agent, Shipper, ShipperAccess

__all__ = [
    "Agent",
    "AgreementNotice",
    "Assignment",
    "BilledMonth",
    "Capacity",
    "Claim",
    "CreditShare",
    "DailyQuantity",
    "Default",
    "InterestCharge",
    "MeterTest",
    "Outage",
    "Pipeline",
    "PostedValue",
    "ReceiptPoint",
    "Security",
    "SecurityMovement",
    "ServiceAgreement",
    "Sharing",
    "Shipper",
    "ShipperAccess",
    "Suspension",
]
