"""Every kind of record that the API lists."""

from typing import Any

from django.db.models import Model

from accounts.api_base import Records
from desk.api import accounts, contracts, meters, office
from desk.api.capacity import CAPACITY_RESOURCES
from desk.api.collections import COLLECTION_RESOURCES
from desk.api.large_volumes import LARGE_VOLUME_RESOURCES
from desk.api.money import MONEY_RESOURCES
from desk.api.online import ONLINE_RESOURCES
from desk.api.pipelines import PIPELINE_RESOURCES
from desk.api.tariff import TARIFF_RESOURCES
from jobs.api import Closes

RESOURCES: dict[str, type[Records]] = {
    "accounts": accounts.Accounts,
    "account-holders": accounts.AccountHolders,
    "customers": accounts.Customers,
    "notes": accounts.Notes,
    "representatives": accounts.Representatives,
    "credit-events": accounts.CreditEvents,
    "requests": contracts.Requests,
    "contracts": contracts.Contracts,
    "relocations": contracts.Relocations,
    "owner-notices": contracts.OwnerNotices,
    "deposits": contracts.Deposits,
    "prime-rates": contracts.PrimeRates,
    "metering-points": meters.MeteringPoints,
    "installations": meters.Installations,
    "meters-due": meters.MetersDue,
    "readings": meters.Readings,
    "field-orders": meters.FieldOrders,
    "verifications": meters.Verifications,
    "work-items": office.WorkItems,
    "letters": office.Letters,
    "print-batches": office.PrintBatches,
    "staff": office.Staff,
    "tokens": office.Tokens,
    "closes": Closes,
    **MONEY_RESOURCES,
    **COLLECTION_RESOURCES,
    **ONLINE_RESOURCES,
    **LARGE_VOLUME_RESOURCES,
    **TARIFF_RESOURCES,
    **PIPELINE_RESOURCES,
    **CAPACITY_RESOURCES,
}


def represent(model: type[Model], pk: int) -> dict[str, Any] | None:
    for resource in RESOURCES.values():
        if resource.serializer_class.Meta.model is model:  # type: ignore[union-attr]
            row = resource.rows().filter(pk=pk).first()
            return row and dict(resource.serializer_class(row).data)  # type: ignore[misc]
    return None
