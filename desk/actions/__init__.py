"""Everything that staff can do. Each action is given a page and an API route under its record's address."""

from importlib import import_module
from pkgutil import iter_modules
from typing import Any

from django.db.models import Model

from accounts import models as accounts
from accounts.actions import Action
from billing import models as billing
from collection import models as collection
from contracts import models as contracts
from core import models as core
from metering import models as metering
from pipelines import models as pipeline_models
from pipelines.actions import SHIPPER_ACTIONS
from portal import models as portal

COLLECTIONS: dict[type[Model], str] = {
    accounts.Account: "accounts",
    accounts.AccountHolder: "account-holders",
    accounts.ApiToken: "tokens",
    accounts.CreditEvent: "credit-events",
    accounts.Customer: "customers",
    accounts.ProtectedNumber: "protected-numbers",
    accounts.Representative: "representatives",
    accounts.User: "staff",
    accounts.TaxExemption: "tax-exemptions",
    billing.Adjustment: "adjustments",
    billing.BankReturn: "bank-returns",
    billing.Bill: "bills",
    billing.BillGroup: "bill-groups",
    billing.BudgetPlan: "budget-plans",
    billing.CashBatch: "cash-batches",
    billing.Complaint: "complaints",
    billing.DebitFile: "debit-files",
    billing.Mandate: "mandates",
    billing.Payment: "payments",
    collection.Agreement: "agreements",
    collection.Hold: "holds",
    collection.Interruption: "interruptions",
    collection.Notice: "notices",
    contracts.AddedService: "added-services",
    contracts.Curtailment: "curtailments",
    contracts.Diversion: "diversions",
    contracts.ExcessNotice: "excess-notices",
    contracts.ForceMajeure: "force-majeures",
    contracts.Member: "arrangement-members",
    contracts.Nomination: "nominations",
    contracts.OverrunAuthorization: "overrun-authorizations",
    contracts.SupplyArrangement: "supply-arrangements",
    contracts.Contract: "contracts",
    contracts.Deposit: "deposits",
    contracts.OwnerNotice: "owner-notices",
    contracts.PrimeRate: "prime-rates",
    contracts.Relocation: "relocations",
    contracts.ServiceRequest: "requests",
    core.ClosingDay: "closing-days",
    core.TariffVersion: "tariff-versions",
    core.Letter: "letters",
    core.WorkItem: "work-items",
    metering.FieldOrder: "field-orders",
    metering.Installation: "installations",
    metering.MeteringPoint: "metering-points",
    metering.Reading: "readings",
    metering.Verification: "verifications",
    pipeline_models.Agent: "shipper-agents",
    pipeline_models.AgreementNotice: "agreement-notices",
    pipeline_models.Auction: "capacity-postings",
    pipeline_models.QualityWaiver: "quality-waivers",
    pipeline_models.BilledMonth: "billed-months",
    pipeline_models.Claim: "shipper-claims",
    pipeline_models.Default: "shipper-defaults",
    pipeline_models.Outage: "pipeline-outages",
    pipeline_models.Pipeline: "pipelines",
    pipeline_models.PostedValue: "pipeline-values",
    pipeline_models.Security: "shipper-securities",
    pipeline_models.ServiceAgreement: "service-agreements",
    pipeline_models.Shipper: "shippers",
    pipeline_models.ShipperAccess: "shipper-accesses",
    portal.Access: "online-accesses",
    portal.OnlineRequest: "online-requests",
}

ACTIONS: list[type[Action[Any]]] = [
    member
    for module in (import_module(f"{__name__}.{found.name}") for found in iter_modules(__path__))
    for member in vars(module).values()
    if isinstance(member, type)
    and issubclass(member, Action)
    and member.__module__ == module.__name__
    and hasattr(member, "title")
    and member.perform is not Action.perform
]
# Staff can also do for a shipper what it can do for itself.
ACTIONS += SHIPPER_ACTIONS


def route_of(action: type[Action[Any]]) -> str:
    slug = action.url_name().replace("_", "-")
    return f"{COLLECTIONS[action.model]}/<int:pk>/{slug}/" if action.model else f"{slug}/"
