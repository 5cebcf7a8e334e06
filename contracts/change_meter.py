"""A meter exchange as the accounts at that metering point see it."""

from datetime import date
from decimal import Decimal

from django.db import transaction

from accounts.post import lock_accounts
from contracts.models import Contract
from contracts.search import refresh_search
from metering.exchange_meter import NewMeter, exchange_meter
from metering.models import FieldOrder, Installation


@transaction.atomic
def change_meter(
    old: Installation, new: NewMeter, *, exchange_date: date, final_reading: Decimal, on: date, by_id: int | None = None
) -> Installation:
    contracts = Contract.objects.filter(metering_point_id=old.metering_point_id)
    account_ids = list(contracts.values_list("account_id", flat=True))
    lock_accounts(account_ids)
    installed = exchange_meter(old, new, exchange_date=exchange_date, final_reading=final_reading, on=on, by_id=by_id)
    ordered = old.metering_point.field_orders.filter(kind=FieldOrder.Kind.EXCHANGE, state=FieldOrder.State.OPEN)
    ordered.update(state=FieldOrder.State.COMPLETED, closed_date=exchange_date)
    refresh_search(account_ids)
    return installed
