"""Each shipper's pool account as it stands or is estimated, and the warning before it costs anything."""

from collections import defaultdict
from datetime import date, datetime
from decimal import Decimal

from django.db.models import F, QuerySet

from accounts.letters import Facts, Part, send_letter
from pipelines.models import Pipeline, PoolDay, Shipper
from pipelines.queries import values_of
from tariffs.phrases import Dollars, Phrase
from tariffs.pipelines.gas_day import Cycle, clock_time, deadlines_for, open_cycle
from tariffs.pipelines.pool import Balance, Movement, balances, balancing_fee
from tariffs.pipelines.values import Values
from tariffs.rounding import plain, to_hundredths


def accounts_of(values: Values, days: QuerySet[PoolDay]) -> dict[int, list[Balance]]:
    """By shipper. `days` go back to each account's first."""
    movements = defaultdict(list)
    rows = days.annotate(change=sum(map(F, PoolDay.PARTS[1:]), F(PoolDay.PARTS[0])))
    for shipper_id, day, change, basis in rows.values_list("shipper", "date", "change", "basis_gj"):
        movements[shipper_id].append(Movement(day, Decimal(change), None if basis is None else Decimal(basis)))
    return {shipper_id: list(balances(values, own)) for shipper_id, own in movements.items()}


def still_to_cure(pipeline: Pipeline, account: list[Balance], at: datetime) -> list[Balance]:
    """The days out of tolerance that a nomination can still bring within it."""
    return [each for each in account[-10:] if each.excess and open_cycle(each.day, pipeline.deadlines, at)]


def warning_of(pipeline: Pipeline, balance: Balance) -> Phrase:
    deadline = clock_time(deadlines_for(balance.day, pipeline.deadlines)[Cycle.Y_DAY])
    return Phrase(
        "On {date}, the pool account is heading {excess} GJ out of tolerance. Nominate, transfer title, park or "
        "borrow by {time}, or {cost}.",
        date=balance.day,
        excess=Decimal(plain(balance.excess)),
        time=deadline,
        cost=Phrase("that gas is cashed out") if balance.cashed_out else Phrase("it bears the balancing fee"),
    )


def warn_of_fees(pipeline: Pipeline, *, at: datetime, on: date) -> None:
    """Once before a run of fees starts, and once before its cash-out."""
    values = values_of(pipeline)
    for shipper_id, account in accounts_of(values, PoolDay.objects.filter(shipper__pipeline=pipeline)).items():
        for each in (each for each in still_to_cure(pipeline, account, at) if each.days_out == 1 or each.cashed_out):
            fee = Dollars(to_hundredths(each.excess * balancing_fee(values, each.day)))
            facts = [
                (Phrase("Imbalance (GJ)"), each.imbalance),
                (Phrase("Tolerance (GJ)"), Decimal(plain(each.tolerance))),
            ]
            parts: list[Part] = [
                warning_of(pipeline, each),
                Facts([*facts, (Phrase("A day's fee"), None if each.cashed_out else fee)]),
                Phrase("This is an estimate, from what is scheduled and measured so far (article GTC 18.5(b))."),
            ]
            to, title = Shipper.objects.get(pk=shipper_id).account, Phrase("Your pool account is out of tolerance")
            send_letter(to, key=f"pool-warning:{shipper_id}:{each.day}", title=title, parts=parts, on=on)
