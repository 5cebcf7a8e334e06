"""A banked gas account, worked out from the deliveries and the bills that stand, so a correction reaches it."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import Any

from django.db.models import Sum

from billing.models import Bill, BillStatus
from billing.snapshot import BANKED_FIGURES
from contracts.models import Disposition, SupplyArrangement
from contracts.supply.elect import clocks_of, split_of
from contracts.supply.pools import pool_of
from core.business_date import today
from tariffs.periods import Period
from tariffs.phrases import Phrase
from tariffs.pools import Pool, Purpose
from tariffs.rounding import ZERO, to_hundredths


@dataclass
class Use:
    """One account's, at the billing heating value."""

    withdrawn: Decimal = ZERO
    sold: Decimal = ZERO
    own_used: Decimal = ZERO
    own_spare: Decimal = ZERO
    taken: Decimal = ZERO

    @property
    def debited(self) -> Decimal:
        return self.withdrawn - self.sold - self.own_used - self.own_spare + self.taken


@dataclass
class Banked:
    # The days for which every account has been billed.
    period: Period
    is_complete: bool
    # A credit is positive.
    entries: list[tuple[Phrase, Decimal]]
    uses: dict[int, Use]
    pool: Pool

    @property
    def balance_m3(self) -> Decimal:
        return sum((volume for _, volume in self.entries), ZERO)

    def delivered_for(self, contract_id: int) -> Decimal:
        days = (
            day for day in self.period.each_day() if self.pool.mean_of(contract_id, day) and day in self.pool.deliveries
        )
        return sum((self.pool.share(contract_id, day).delivered.volume_m3 for day in days), ZERO)


def banked_gas(arrangement: SupplyArrangement, until: date | None = None, pool: Pool | None = None) -> Banked:
    """As far as every account has been billed, and no further than `until`, which is today unless it is given."""
    until = until or today()
    pool, whole = pool or pool_of(arrangement), arrangement.period
    spans = {
        id_: shared for id_, own in pool.members.items() if (shared := _merged(span.overlap(whole) for span, _ in own))
    }
    bills = defaultdict(list)
    standing: Any = Bill.objects.filter(
        contract__in=spans, status=BillStatus.ISSUED, period_end__gt=whole.start, period_start__lt=whole.end
    )
    for id_, start, end, volume, days in standing.values_list(
        "contract", "period_start", "period_end", "volume_m3", "snapshot__gas__days"
    ):
        bills[id_].append((Period(start, end), volume, days or []))
    reached = {id_: max((each[0].end for each in bills[id_]), default=own[0].start) for id_, own in spans.items()}
    # With no account left, the period is still not over before its end: another may join.
    last = whole.end if until >= whole.end else max((own[-1].end for own in spans.values()), default=whole.start)
    waited_for = (max(day, spans[id_][0].start) for id_, day in reached.items() if day < spans[id_][-1].end)
    end = max(min(last, until, *waited_for), whole.start)
    period, uses = Period(whole.start, end), {id_: Use() for id_ in spans}
    for id_, own in spans.items():
        for window in filter(None, (span.overlap(period) for span in own)):
            for bill in bills[id_]:
                _count(uses[id_], window, *bill)
    return Banked(period, end == whole.end, _entries(arrangement, pool, period, list(uses.values())), uses, pool)


def _merged(spans: Iterable[Period | None]) -> list[Period]:
    merged: list[Period] = []
    for span in sorted(filter(None, spans)):
        if merged and span.start <= merged[-1].end:
            span = Period(merged[-1].start, max(merged.pop().end, span.end))
        merged.append(span)
    return merged


def _count(use: Use, window: Period, billed: Period, volume_m3: Decimal, days: Sequence[dict[str, str]]) -> None:
    """A bill that straddles the window is shared by its daily volumes, or else by days."""
    inside = [day for day in days if window.holds(date.fromisoformat(day["date"]))]

    def total(name: str, among: Sequence[dict[str, str]] = inside) -> Decimal:
        return sum((Decimal(day.get(name, 0)) for day in among), ZERO)

    part, whole = (
        (total("withdrawn"), measured)
        if (measured := total("withdrawn", days))
        else (billed.days_in(window), billed.days)
    )
    use.withdrawn += to_hundredths(volume_m3 * part / whole)
    for name in BANKED_FIGURES:
        setattr(use, name, getattr(use, name) + total(name))


def _entries(
    arrangement: SupplyArrangement, pool: Pool, period: Period, uses: Sequence[Use]
) -> list[tuple[Phrase, Decimal]]:
    def used(name: str) -> Decimal:
        return sum((getattr(use, name) for use in uses), ZERO)

    def disposed(**conditions: object) -> Decimal:
        return Disposition.objects.filter(**conditions).aggregate(total=Sum("volume_m3"))["total"] or ZERO

    carried = returned = ZERO
    if previous := arrangement.previous():
        split, window = split_of(previous), clocks_of(previous).adjustment.overlap(period)
        carried, returned = split.carried, pool.adjusted(window, Purpose.RETURN, on=date.min) if window else ZERO
        returned = returned if previous.closing_m3 is None else min(returned, split.to_return)
    forfeited = disposed(
        kind=Disposition.Kind.FORFEITED,
        arrangement__account=arrangement.account_id,
        date__gte=period.start,
        date__lt=period.end,
    )
    always = [
        (
            Phrase("Delivered"),
            sum((each.volume_m3 for day, each in pool.deliveries.items() if period.holds(day)), ZERO),
        ),
        (Phrase("Withdrawn from our system"), ZERO - used("withdrawn")),
    ]
    others = [
        (Phrase("Carried forward from the period before"), carried),
        (Phrase("Returned in kind for the period before"), -returned),
        (Phrase("Overrun gas, billed apart"), used("sold")),
        (Phrase("Delivered supply during curtailments"), used("own_used") + used("own_spare")),
        (Phrase("Bought by us during curtailments"), -used("taken")),
        (Phrase("Excess debit, billed apart"), disposed(kind=Disposition.Kind.EXCESS_SOLD, arrangement=arrangement)),
        (Phrase("Credit forfeited"), -forfeited),
    ]
    return [*always, *(each for each in others if each[1])]
