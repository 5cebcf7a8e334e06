"""What the customer says about its banked gas: its election, and its receipt of a notice (11.2.10)."""

from datetime import date, timedelta
from decimal import Decimal

from django.db import transaction

from contracts.models import ExcessNotice, SupplyArrangement
from contracts.reprice import review_soon
from contracts.supply.arrange import lock_arrangement
from contracts.supply.pools import pool_of
from core.models import WorkItem
from core.queries import current_tariff
from core.work import resolve_work_items
from tariffs.banked_gas import Clocks, Split, clocks, split_balance
from tariffs.phrases import Phrase, Refusal, check_date_within
from tariffs.rounding import ZERO
from tariffs.schedule import BankedGasRules


def rules_of(arrangement: SupplyArrangement) -> BankedGasRules:
    return current_tariff().version_on(arrangement.period.last_day).banked_gas


def clocks_of(arrangement: SupplyArrangement) -> Clocks:
    return clocks(rules_of(arrangement), arrangement.period)


def most_to_elect(arrangement: SupplyArrangement) -> Decimal:
    """By the mean daily volume of the last day that had one."""
    pool, days = pool_of(arrangement), reversed(list(arrangement.period.each_day()))
    return rules_of(arrangement).times_mean_daily * next(filter(None, map(pool.mean_on, days)), ZERO)


def split_of(arrangement: SupplyArrangement) -> Split:
    """Nothing, until the closing balance is known."""
    if arrangement.closing_m3 is None:
        return Split()
    carry_m3 = arrangement.carry_m3 if arrangement.renewal() else ZERO
    return split_balance(
        arrangement.closing_m3, return_m3=arrangement.return_m3, carry_m3=carry_m3, most_m3=most_to_elect(arrangement)
    )


@transaction.atomic
def elect(
    arrangement: SupplyArrangement, *, return_m3: Decimal, carry_m3: Decimal, received_date: date, on: date
) -> None:
    """Both may be named, since the notice can be due before the balance is known. The one that fits applies."""
    lock_arrangement(arrangement)
    if received_date > (deadline := clocks_of(arrangement).last_day_to_elect):
        raise Refusal(
            Phrase("The written notice had to reach us by {date}.", date=deadline),
            article="11.2.10",
            field="received_date",
        )
    check_date_within(received_date, first=arrangement.start_date, last=on, field="received_date")
    most = most_to_elect(arrangement)
    for field, volume in (("return_m3", return_m3), ("carry_m3", carry_m3)):
        if volume > most:
            reason = Phrase(
                "At most {volume} m³, which is {times} times the mean daily volume.",
                volume=most,
                times=rules_of(arrangement).times_mean_daily,
            )
            raise Refusal(reason, article="11.2.10", field=field)
    if carry_m3 and not arrangement.renewal():
        reason = Phrase(
            "A credit is carried forward only into another period of T-Service. Renew the arrangement first."
        )
        raise Refusal(reason, article="11.2.10", field="carry_m3")
    arrangement.return_m3, arrangement.carry_m3, arrangement.elected_date = return_m3, carry_m3, received_date
    arrangement.save(update_fields=["return_m3", "carry_m3", "elected_date"])
    review_soon(arrangement.account.supply_arrangements.filter(end_date__gte=arrangement.end_date))


def open_notice(arrangement: SupplyArrangement) -> ExcessNotice | None:
    return arrangement.excessnotice_set.filter(is_settled=False).first()


@transaction.atomic
def record_receipt(notice: ExcessNotice, *, received_date: date, on: date) -> None:
    lock_arrangement(notice.arrangement)
    check_date_within(received_date, first=notice.date, last=on, field="received_date")
    notice.received_date = received_date
    notice.last_day = received_date + timedelta(days=rules_of(notice.arrangement).days_to_return_excess)
    notice.save(update_fields=["received_date", "last_day"])
    resolve_work_items(WorkItem.Kind.EXCESS_DEBIT, [notice.arrangement_id])
    review_soon(SupplyArrangement.objects.filter(pk=notice.arrangement_id))
