"""All that the account page shows, in a fixed number of queries."""

from datetime import date
from typing import Any

from accounts.models import Account
from accounts.queries import standings
from billing.drafts import PERIODS_CHARTED
from billing.models import BillingCycle, BillStatus
from billing.presentation.chart import Used, use_chart
from core.queries import business_calendar
from desk.queries import open_work_for
from metering.models import Installation
from tariffs.rounding import ZERO

_BILLS_SHOWN = 18
_PAYMENTS_SHOWN = 6


def account_facts(account: Account, on: date) -> dict[str, Any]:
    contract = account.contracts.select_related("metering_point__address").order_by("start_date", "id").last()
    terms = list(contract.terms.all()) if contract else []
    bills = account.bills.defer("lines", "snapshot")
    charted = bills.filter(status=BillStatus.ISSUED).exclude(contract=None).order_by("-period_start")[:PERIODS_CHARTED]
    cycle = BillingCycle.objects.filter(contract=contract).exclude(next_cycle_date=None).first()
    in_place = Installation.objects.filter(metering_point=contract.metering_point_id if contract else 0, end_date=None)
    return {
        "account": account,
        "customers": [holder.customer for holder in account.holders.filter(end_date=None).select_related("customer")],
        "standing": standings([account.pk], on)[account.pk],
        "alerts": list(open_work_for(account)),
        "contract": contract,
        "terms": next((each for each in reversed(terms) if each.effective_date <= on), terms[0] if terms else None),
        "installations": list(in_place.select_related("meter").order_by("slot")),
        "next_bill_date": cycle
        and cycle.next_cycle_date
        and max(business_calendar().bill_date(cycle.next_cycle_date), on),
        "bills": list(bills.order_by("-sequence")[:_BILLS_SHOWN]),
        "payments": list(account.payments.order_by("-date", "-id")[:_PAYMENTS_SHOWN]),
        "chart": use_chart(
            [
                Used(bill.period, bill.volume_m3 or ZERO, bill.estimated)
                for bill in reversed(list(charted))
                if bill.period
            ]
        ),
    }
