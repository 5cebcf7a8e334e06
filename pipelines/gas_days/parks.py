"""The balances of parks and loans from day to day, and recalling them (toll schedule TPAL)."""

from collections import Counter
from datetime import date, datetime, timedelta
from decimal import Decimal
from typing import NamedTuple

from django.db import transaction

from accounts.letters import send_letter
from pipelines.gas_days.day import GasDay, check_open, first_open_day, lock_gas_days
from pipelines.models import DailyQuantity, GasNomination, ImbalanceRemedy, Pipeline, Recall, ServiceAgreement
from tariffs.periods import ONE_DAY, Period
from tariffs.phrases import Phrase, Refusal
from tariffs.pipelines.gas_day import clock_time, gas_day_at
from tariffs.pipelines.parks import Park, recall
from tariffs.pipelines.services import Service

Kind = GasNomination.Kind
_TO_REPAY = timedelta(hours=24)


class Parked(NamedTuple):
    # By agreement, at the end of the day.
    balances: dict[int, int]
    # By shipper.
    to_pool: Counter[int]


def balances_before(pipeline: Pipeline, day: date) -> dict[int, int]:
    """From the last closed day, through the schedules of the open days since."""
    first = min(first_open_day(pipeline), day)
    closed = DailyQuantity.objects.filter(agreement__service=Service.TPAL, date=first - ONE_DAY)
    balances = {each.agreement_id: int(each.balance_gj) for each in closed}
    for each in Period(first, day).each_day():
        balances = move_parks(GasDay(pipeline, each), balances).balances
    return balances


def move_parks(gas_day: GasDay, opening: dict[int, int]) -> Parked:
    day, parked = gas_day.day, Parked({}, Counter())
    running = {pk: each for pk, each in gas_day.agreements.items() if each.kind is Service.TPAL}
    ended = ServiceAgreement.objects.in_bulk([pk for pk, balance in opening.items() if balance and pk not in running])
    if not running and not ended:
        return parked
    moved_in = ImbalanceRemedy.objects.filter(agreement__in=running, date=day).values_list("agreement", "quantity_gj")
    recalls = list(Recall.objects.filter(agreement__in=running, due_date=day))
    for pk, agreement in (running | ended).items():
        before = opening.get(pk, 0) + sum(quantity for owner, quantity in moved_in if owner == pk)
        balance = max(before - _scheduled(gas_day, Kind.REPAY, pk), 0)
        balance = min([balance, *(each.most_left_gj for each in recalls if each.agreement_id == pk)])
        balance += max(min(_scheduled(gas_day, Kind.DRAW, pk), int(agreement.total_gj or 0) - balance), 0)
        # What is left at the end goes back to the pool (2.7).
        parked.balances[pk] = balance = balance if day < agreement.period.last_day else 0
        parked.to_pool[agreement.shipper_id] += (balance - before) * (1 if agreement.direction == "loan" else -1)
    return parked


def _scheduled(gas_day: GasDay, kind: str, agreement_id: int) -> int:
    row = gas_day.scheduled.get((kind, agreement_id, None))
    return int(row.quantity) if row else 0


@transaction.atomic
def recall_balances(
    pipeline: Pipeline, direction: str, quantity: int, *, at: datetime, on: date, by_id: int | None
) -> list[Recall]:
    lock_gas_days(pipeline)
    day, due = gas_day_at(at), at + _TO_REPAY
    check_open(pipeline, day, field="")
    gas_day, balances = GasDay(pipeline, day), Counter(balances_before(pipeline, day + ONE_DAY))
    for earlier in Recall.objects.filter(due_date__gt=day):
        balances[earlier.agreement_id] = min(balances[earlier.agreement_id], earlier.most_left_gj)
    parks = [
        Park(pk, balances[pk], 0, gas_day.terms[pk].held_on(day)[0].price or Decimal(0))
        for pk, each in gas_day.agreements.items()
        if each.direction == direction and balances[pk] > 0
    ]
    if quantity > (held := sum(each.balance for each in parks)):
        raise Refusal(Phrase("The quantity can be at most {most}.", most=Decimal(held)), field="quantity")
    made = []
    for pk, share in recall(quantity, parks).items():
        agreement = gas_day.agreements[pk]
        made.append(
            agreement.recalls.create(
                quantity_gj=share,
                most_left_gj=balances[pk] - share,
                date=day,
                due_date=gas_day_at(due),
                made_by_id=by_id,
            )
        )
        text = Phrase(
            "We recall {quantity} GJ under agreement {number}, since the lowest fees are recalled first. Nominate its "
            "repayment by {time}, or we will move it to your pool account (article TPAL 3).",
            quantity=Decimal(share),
            number=agreement.number,
            time=clock_time(due),
        )
        title = Phrase("Recall of a park or loan")
        send_letter(
            agreement.shipper.account, key=f"recall:{made[-1].pk}", title=title, parts=[text], on=on, by_id=by_id
        )
    return made
