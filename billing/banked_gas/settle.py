"""Banked gas that changes hands: an excess that was not returned, and the balance at a period's end (11.2.10)."""

from datetime import date
from decimal import Decimal

from django.db.models import Sum

from accounts.next_bill import leave_charge
from contracts.market_prices import market_prices
from contracts.models import Disposition, ExcessNotice, SupplyArrangement
from contracts.supply.elect import clocks_of, split_of
from core.queries import current_tariff
from tariffs.banked_gas import purchase_price, sale_price
from tariffs.lines import STEP_SEPARATOR, dollars, volume_line
from tariffs.periods import ONE_DAY, Period
from tariffs.pools import Pool, Purpose
from tariffs.rounding import ZERO

Kind = Disposition.Kind


def settle_excess(notice: ExcessNotice, pool: Pool, on: date) -> None:
    """Once its time is up."""
    assert notice.last_day
    arrangement, end = notice.arrangement, notice.last_day + ONE_DAY
    lacking = notice.volume_m3 - pool.adjusted(Period(notice.date, end), Purpose.EXCESS)
    if lacking > 0:
        cents, working = sale_price(
            current_tariff(), market_prices(), Period(arrangement.start_date, end), arrangement.lead_rate()
        )
        line = volume_line("", lacking, cents, "", before=working)
        _record(
            Disposition(
                arrangement=arrangement,
                kind=Kind.EXCESS_SOLD,
                date=on,
                volume_m3=lacking,
                amount=line.amount,
                working=line.working,
            ),
            on,
        )
    notice.is_settled = True
    notice.save(update_fields=["is_settled"])


def settle_balance(arrangement: SupplyArrangement, pool: Pool, on: date) -> None:
    """After the time to elect. It brings the record up to what the facts now call for, so it can run again."""
    split, adjustment = split_of(arrangement), clocks_of(arrangement).adjustment
    sold, forfeited = split.sold, ZERO
    if on >= adjustment.end:
        if split.to_return:
            sold += max(split.to_return - pool.adjusted(adjustment, Purpose.RETURN), ZERO)
        if split.carried:
            forfeited = max(split.carried - pool.adjusted(adjustment, Purpose.REDUCE), ZERO)
    tariff, prices, period = current_tariff(), market_prices(), arrangement.period
    _bring_to(
        arrangement, Kind.SOLD, sold, sale_price(tariff, prices, period, arrangement.lead_rate()) if sold else None, on
    )
    _bring_to(
        arrangement, Kind.BOUGHT, split.bought, purchase_price(tariff, prices, period) if split.bought else None, on
    )
    if change := forfeited - _so_far(arrangement, Kind.FORFEITED)[0]:
        arrangement.disposition_set.create(kind=Kind.FORFEITED, date=adjustment.last_day, volume_m3=change, amount=ZERO)


def _so_far(arrangement: SupplyArrangement, kind: Kind) -> tuple[Decimal, Decimal]:
    totals = arrangement.disposition_set.filter(kind=kind).aggregate(volume=Sum("volume_m3"), money=Sum("amount"))
    return totals["volume"] or ZERO, totals["money"] or ZERO


def _bring_to(
    arrangement: SupplyArrangement, kind: Kind, volume_m3: Decimal, price: tuple[Decimal, str] | None, on: date
) -> None:
    cents, steps = price or (ZERO, "")
    whole = volume_line("", volume_m3, -cents if kind == Kind.BOUGHT else cents, "", before=steps)
    volume_before, billed = _so_far(arrangement, kind)
    if (volume_m3, whole.amount) == (volume_before, billed):
        return
    amount, working = whole.amount - billed, whole.working
    if billed:
        working += f"{STEP_SEPARATOR}{dollars(whole.amount)} − {dollars(billed)} = {dollars(amount)}"
    _record(
        Disposition(
            arrangement=arrangement,
            kind=kind,
            date=on,
            volume_m3=volume_m3 - volume_before,
            amount=amount,
            working=working,
        ),
        on,
    )


def _record(disposition: Disposition, on: date) -> None:
    disposition.save()
    if disposition.amount:
        leave_charge(
            key=f"banked-gas:{disposition.pk}",
            account_id=disposition.arrangement.account_id,
            code="banked_gas_purchase" if disposition.kind == Kind.BOUGHT else "banked_gas_sale",
            amount=disposition.amount,
            article="11.2.10",
            working=disposition.working,
            on=on,
            at_once=True,
        )
