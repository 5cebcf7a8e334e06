from contracts.models.contracts import Contract, ContractTerms, EndReason, Origin, Rate, Service, Use
from contracts.models.deposits import Deposit, DepositMovement, DepositState, PrimeRate
from contracts.models.requests import Channel, Connection, OwnerNotice, Relocation, RequestState, ServiceRequest

__all__ = [
    "Channel",
    "Connection",
    "Contract",
    "ContractTerms",
    "Deposit",
    "DepositMovement",
    "DepositState",
    "EndReason",
    "Origin",
    "OwnerNotice",
    "PrimeRate",
    "Rate",
    "Relocation",
    "RequestState",
    "Service",
    "ServiceRequest",
    "Use",
]
