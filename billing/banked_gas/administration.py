"""A T-Service arrangement's monthly charge (23.1.1.8)."""

from collections.abc import Iterator
from datetime import date

from accounts.models import PendingCharge
from accounts.next_bill import leave_charge
from contracts.models import SupplyArrangement
from core.queries import current_tariff
from tariffs.banked_gas import administration_charge
from tariffs.lines import STEP_SEPARATOR, dollars
from tariffs.periods import Period, months_after
from tariffs.pools import Pool
from tariffs.rounding import ZERO


def months_of(period: Period) -> Iterator[Period]:
    months = (Period(months_after(period.start, n), months_after(period.start, n + 1)) for n in range(12))
    return filter(None, (month.overlap(period) for month in months))


def charge_administration(arrangement: SupplyArrangement, pool: Pool, on: date) -> None:
    """In arrears, and in full for each month or part of one. A month that changes later gets the difference."""
    members, tariff, prefix = list(arrangement.member_set.all()), current_tariff(), f"t-service:{arrangement.pk}:"
    charged = list(PendingCharge.objects.filter(account=arrangement.account_id, key__startswith=prefix))
    is_closed = not arrangement.account.contracts.not_ended(on).exists()
    # A whole year, since it may have been cut short after its later months were charged.
    for month in months_of(Period(arrangement.start_date, date.max)):
        own, fees = month.overlap(arrangement.period), tariff.version_on(month.start).fees
        amount, working = ZERO, dollars(ZERO)
        if own and own.end <= on:
            served = {
                each.contract_id: each.is_renewal
                for each in members
                if each.period.overlap(own) and any(span.overlap(own) for span, _ in pool.members[each.contract_id])
            }
            if served:
                renewals, fees = sum(served.values()), tariff.version_on(own.last_day).fees
                amount, working = administration_charge(fees, new=len(served) - renewals, renewals=renewals)
        earlier = [each.amount for each in charged if each.key.startswith(f"{prefix}{month.start}")]
        if change := amount - sum(earlier, ZERO):
            if change != amount:
                working += f"{STEP_SEPARATOR}{dollars(amount)} − {dollars(amount - change)} = {dollars(change)}"
            leave_charge(
                key=f"{prefix}{month.start}:{len(earlier)}",
                account_id=arrangement.account_id,
                code="t_service_administration",
                amount=change,
                article=fees["t_service_base"].article,
                working=working,
                note=f"{month.start:%Y-%m}",
                on=on,
                at_once=is_closed,
            )
