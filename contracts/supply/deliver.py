"""Nominations, and the deliveries that follow them (11.2.3, 11.2.4, 11.2.10)."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from datetime import date
from decimal import Decimal
from functools import cache

from django.db import transaction

from contracts.large_volumes.change import days_within
from contracts.models import GasDelivery, Nomination, SupplyArrangement
from contracts.supply.arrange import lock_arrangement, members_changed, supply_changed
from contracts.supply.elect import clocks_of, open_notice
from contracts.supply.pools import pool_of
from core.daily_rows import Stored, raise_any, store_daily_rows
from tariffs.periods import ONE_DAY, Period
from tariffs.phrases import Phrase, Refusal, check_not_future, some_days
from tariffs.pools import Pool, Purpose
from tariffs.rounding import ZERO

_DELIVERY_VALUES = ("volume_m3", "mj_per_m3", "alternative_m3", "alternative_cents")
# A delivery is paid for or banked as it is typed, and no meter checks it.
_MOST_TIMES_EXPECTED = 2


@transaction.atomic
def nominate(
    arrangement: SupplyArrangement,
    *,
    purpose: str,
    first_day: date,
    last_day: date | None,
    volume_m3: Decimal,
    received_date: date,
    on: date,
) -> Nomination:
    """With no last day, it stands until the period ends or another replaces it."""
    lock_arrangement(arrangement)
    check_not_future(received_date, on=on, field="received_date")
    if received_date >= first_day:
        raise Refusal(
            Phrase("A nomination must reach us by the day before its first day."), article="11.2.4", field="first_day"
        )
    kind = Purpose(purpose)
    window, allowance = (arrangement.period, None) if kind is Purpose.STANDING else _adjustment(arrangement, kind)
    if allowance is not None and not last_day:
        raise Refusal(
            Phrase("Adjustment days are agreed one by one, so give the last."), article="11.2.10", field="last_day"
        )
    period = days_within(first_day, last_day or window.last_day, window)
    nomination = arrangement.nomination_set.create(
        purpose=purpose, start_date=period.start, end_date=period.end, volume_m3=volume_m3, received_date=received_date
    )
    pool = pool_of(arrangement)
    _check_volume(arrangement, nomination, pool)
    if allowance is not None and (planned := pool.adjusted(window, kind, on=date.min)) > allowance:
        reason = Phrase(
            "The adjustment days would come to {planned} m³, and only {allowed} m³ is to be adjusted.",
            planned=planned,
            allowed=allowance,
        )
        raise Refusal(reason, article="11.2.10", field="volume_m3")
    if allowance is not None:
        members_changed(arrangement, first_day, on=on)
    return nomination


def _adjustment(arrangement: SupplyArrangement, kind: Purpose) -> tuple[Period, Decimal]:
    """The days on which it can be made, and the most that it can come to."""
    if kind is Purpose.EXCESS:
        if not (notice := open_notice(arrangement)):
            raise Refusal(Phrase("No notice of an excess debit is open."), article="11.2.10", field="purpose")
        end = notice.last_day + ONE_DAY if notice.last_day else arrangement.end_date
        return Period(notice.date, min(end, arrangement.end_date)), notice.volume_m3
    # A customer that does not renew returns its gas under the arrangement that has ended.
    closed = arrangement if arrangement.elected_date and not arrangement.renewal() else arrangement.previous()
    elected = closed and (closed.return_m3 if kind is Purpose.RETURN else closed.carry_m3)
    if not closed or not elected:
        reason = Phrase(
            "No such election is on record for the period before. After a renewal, nominate under the new period."
        )
        raise Refusal(reason, article="11.2.10", field="purpose")
    if closed.closing_m3 is not None:
        elected = min(elected, max(-closed.closing_m3 if kind is Purpose.RETURN else closed.closing_m3, Decimal(0)))
    return clocks_of(closed).adjustment, elected


def _check_volume(arrangement: SupplyArrangement, nomination: Nomination, pool: Pool) -> None:
    mean, volume = pool.mean_on(nomination.start_date), nomination.volume_m3
    if nomination.purpose == Purpose.STANDING:
        if volume > (most := max(mean, arrangement.most_daily_m3 or mean)):
            raise Refusal(
                Phrase("The contract allows a nomination of {volume} m³ at most.", volume=most),
                article="11.2.4",
                field="volume_m3",
            )
    elif volume == mean or (volume < mean) != (nomination.purpose == Purpose.REDUCE):
        reason = Phrase(
            "The mean daily volume is {volume} m³. Nominate more to return gas, and less to use up a credit.",
            volume=mean,
        )
        raise Refusal(reason, article="11.2.10", field="volume_m3")


def delivery_days(arrangement: SupplyArrangement) -> Period:
    """Gas may still be returned in kind after the last period."""
    if arrangement.return_m3 and not arrangement.renewal():
        return Period(arrangement.start_date, clocks_of(arrangement).adjustment.end)
    return arrangement.period


@transaction.atomic
def record_deliveries(
    rows: Sequence[GasDelivery | Refusal], *, on: date, replace: bool = False
) -> list[Stored | Refusal]:
    covered = defaultdict(list)
    for each in SupplyArrangement.objects.filter(
        account__in={row.account_id for row in rows if isinstance(row, GasDelivery)}
    ):
        covered[each.account_id].append((delivery_days(each), each))
    pool = cache(pool_of)
    checked = [
        row if isinstance(row, Refusal) else _obstacle(row, covered[row.account_id], pool, on) or row for row in rows
    ]
    outcomes = store_daily_rows(GasDelivery, "account_id", _DELIVERY_VALUES, checked, replace=replace)
    since: dict[int, date] = {}
    for row, outcome in zip(rows, outcomes, strict=True):
        # A new row was missing, so no bill rests on it.
        if outcome is Stored.REPLACED and isinstance(row, GasDelivery):
            since[row.account_id] = min(row.date, since.get(row.account_id, date.max))
    for account_id, day in since.items():
        supply_changed(account_id, day, Phrase("Your delivery of {date} was corrected.", date=day), on=on)
    return outcomes


def _obstacle(
    row: GasDelivery,
    covered: Sequence[tuple[Period, SupplyArrangement]],
    pool: Callable[[SupplyArrangement], Pool],
    on: date,
) -> Refusal | None:
    arrangements = [each for days, each in covered if days.holds(row.date)]
    banks_gas = [each.banks_gas for each in arrangements]
    if row.date >= on:
        return Refusal(Phrase("The gas day of {date} is not over.", date=row.date), field="date")
    if not banks_gas:
        reason = Phrase("This account is not billed for an arrangement on {date}.", date=row.date)
        return Refusal(reason, article="11.2.3", field="date")
    if bool(row.alternative_m3) != bool(row.alternative_cents) or (row.alternative_m3 and not any(banks_gas)):
        reason = Phrase("Alternative supply is for T-Service, and needs both its volume and its cost.")
        return Refusal(reason, article="11.2.3", field="alternative_m3")
    expected = max(_expected(each, pool(each), row.date) for each in arrangements)
    if row.volume_m3 + row.alternative_m3 > expected * _MOST_TIMES_EXPECTED:
        reason = Phrase(
            "That is over twice the {volume} m³ agreed for {date}. Check it, or record its nomination first.",
            volume=expected,
            date=row.date,
        )
        return Refusal(reason, article="11.2.4", field="volume_m3")
    return None


def _expected(arrangement: SupplyArrangement, pool: Pool, day: date) -> Decimal:
    nominated = pool.nominated_on(day)
    return max(pool.mean_on(day), nominated.volume_m3 if nominated else ZERO, arrangement.most_daily_m3 or ZERO)


@transaction.atomic
def confirm_deliveries(arrangement: SupplyArrangement, *, first_day: date, last_day: date, on: date) -> int:
    """Each day that has no delivery yet is recorded as nominated. Returns how many."""
    lock_arrangement(arrangement)
    limits, pool = delivery_days(arrangement), pool_of(arrangement)
    period = days_within(first_day, last_day, Period(limits.start, min(limits.end, on)))
    # A nomination outlives the last account, but nothing is owed once it has left.
    owing = (day for day in period.each_day() if pool.mean_on(day) or day >= arrangement.end_date)
    nominated = {day: pool.nominated_on(day) for day in owing if day not in pool.deliveries}
    if missing := [day for day, each in nominated.items() if not each and day < arrangement.end_date]:
        raise Refusal(Phrase("Nothing was nominated for {days}.", days=some_days(missing)), article="11.2.4")
    rows = [
        GasDelivery(account_id=arrangement.account_id, date=day, volume_m3=each.volume_m3)
        for day, each in nominated.items()
        if each
    ]
    raise_any(record_deliveries(rows, on=on))
    return len(rows)
