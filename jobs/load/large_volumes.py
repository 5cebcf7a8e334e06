"""Loads daily volumes, customers' deliveries, an arrangement's accounts, and market prices."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from typing import TypeVar

from django.utils import timezone

from accounts.models import Account
from contracts.large_volumes.curtail import record_curtailment_supply
from contracts.large_volumes.daily_volumes import NewVolume, record_daily_volumes
from contracts.market_prices import quoted_price, record_prices
from contracts.models import CurtailmentSupply, GasDelivery, MarketPrice, SupplyArrangement
from contracts.queries import contract_of
from contracts.supply.arrange import add_member, members_changed
from contracts.supply.deliver import record_deliveries
from core.batches import batched
from core.daily_rows import Stored
from core.tables import Row
from jobs.load.loading import ROWS_IN_A_BATCH, Loading
from tariffs.gas_days import HOURS, gas_day_of, start_of
from tariffs.market_prices import Series, Unit
from tariffs.phrases import Phrase, Refusal

T = TypeVar("T")
_COLUMNS = {"cents": "price", "first_day": "start_date"}


def load_daily_volumes(loading: Loading) -> None:
    for rows in batched(loading.table, ROWS_IN_A_BATCH):
        volumes = [NewVolume(row["meter"], row["date"], row["volume_m3"]) for row in rows]
        _count(loading, rows, record_daily_volumes(volumes, on=loading.on))


def load_hourly_volumes(loading: Loading) -> None:
    """Each row is the hour that starts at that time on the company's clock. Only whole gas days are taken."""
    days: dict[tuple[str, date], _Hours] = {}
    for row in loading.table:
        day = gas_day_of(timezone.make_aware(datetime.combine(row["date"], time(row["hour"]))))
        hours = days.setdefault((row["meter"], day), _Hours(row))
        hours.seen[row["date"], row["hour"]] += 1
        hours.volume_m3 += row["volume_m3"]
    whole = []
    for (meter, day), hours in days.items():
        if refusal := _hours_amiss(day, hours.seen):
            loading.refuse(hours.first_row, refusal)
        else:
            whole.append((hours.first_row, NewVolume(meter, day, hours.volume_m3)))
    for batch in batched(whole, ROWS_IN_A_BATCH):
        _count(loading, [row for row, _ in batch], record_daily_volumes([new for _, new in batch], on=loading.on))


@dataclass
class _Hours:
    first_row: Row
    seen: Counter[tuple[date, int]] = field(default_factory=Counter)
    volume_m3: Decimal = Decimal(0)


def _hours_amiss(day: date, seen: Counter[tuple[date, int]]) -> Refusal | None:
    starts = (timezone.localtime(start_of(day) + timedelta(hours=hour)) for hour in range(HOURS))
    expected = Counter((start.date(), start.hour) for start in starts)
    if lacking := expected - seen:
        when, hour = min(lacking)
        return Refusal(
            Phrase("The gas day of {day} lacks hour {hour} of {date}.", day=day, hour=hour, date=when),
            article="1.3",
            field="hour",
        )
    if extra := seen - expected:
        when, hour = min(extra)
        return Refusal(
            Phrase("Hour {hour} of {date} appears more often than the clock showed it.", hour=hour, date=when),
            field="hour",
        )
    return None


def load_deliveries(loading: Loading) -> None:
    for rows in batched(loading.table, ROWS_IN_A_BATCH):
        accounts = dict(Account.objects.filter(number__in={row["account"] for row in rows}).values_list("number", "id"))
        values = ("date", "volume_m3", "mj_per_m3", "alternative_m3", "alternative_cents")
        deliveries = [
            GasDelivery(account_id=accounts[row["account"]], **{name: row[name] for name in values})
            if row["account"] in accounts
            else Refusal(Phrase("There is no account {account}.", account=row["account"]), field="account")
            for row in rows
        ]
        _count(loading, rows, record_deliveries(deliveries, on=loading.on))


def load_delivered_supply(loading: Loading) -> None:
    def supply(row: Row) -> CurtailmentSupply:
        return CurtailmentSupply(
            contract=contract_of(row["account"], row["date"]), date=row["date"], volume_m3=row["volume_m3"]
        )

    for rows in batched(loading.table, ROWS_IN_A_BATCH):
        _count(loading, rows, record_curtailment_supply(list(_tried(supply, rows)), on=loading.on))


def load_market_prices(loading: Loading) -> None:
    def price(row: Row) -> MarketPrice:
        return quoted_price(Series(row["series"]), row["date"], row["price"], Unit(row["unit"]), row["exchange_rate"])

    for rows in batched(loading.table, ROWS_IN_A_BATCH):
        _count(loading, rows, record_prices(list(_tried(price, rows))))


def load_arrangement_accounts(loading: Loading) -> None:
    since: dict[SupplyArrangement, date] = {}

    def join(row: Row) -> Stored:
        day, billed = row["start_date"], row["billed_account"]
        arrangement = SupplyArrangement.objects.filter(
            account__number=billed, start_date__lte=day, end_date__gt=day
        ).first()
        if not arrangement:
            raise Refusal(
                Phrase("This account is not billed for an arrangement on {date}.", date=day), field="billed_account"
            )
        contract = contract_of(row["account"], day)
        if arrangement.member_set.filter(contract=contract, start_date=day, end_date__gt=day).exists():
            return Stored.ALREADY
        add_member(arrangement, contract, first_day=day, is_renewal=row["renewal"])
        since[arrangement] = min(day, since.get(arrangement, date.max))
        return Stored.ADDED

    for rows in batched(loading.table, ROWS_IN_A_BATCH):
        _count(loading, rows, list(_tried(join, rows)))
    for arrangement, day in since.items():
        members_changed(arrangement, day, on=loading.on)


def _tried(make: Callable[[Row], T], rows: Sequence[Row]) -> Iterator[T | Refusal]:
    for row in rows:
        try:
            yield make(row)
        except Refusal as refusal:
            yield refusal


def _count(loading: Loading, rows: Sequence[Row], outcomes: Sequence[Stored | Refusal]) -> None:
    for row, outcome in zip(rows, outcomes, strict=True):
        if isinstance(outcome, Refusal):
            loading.refuse(row, outcome, _COLUMNS.get(outcome.field, ""))
        elif outcome is Stored.ALREADY:
            loading.skip(row)
        else:
            loading.add()
