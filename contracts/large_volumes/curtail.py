"""Curtailment orders on Rate 9, delivered supply during them, and the loss of the rate (20.2)."""

from collections.abc import Sequence
from datetime import date, datetime, timedelta
from decimal import Decimal

from django.db import transaction
from django.db.models import F, Q
from django.utils import timezone

from accounts.letters import Facts, Part, send_letter
from contracts.large_volumes.change import cut_short, dealings_changed, lock_contract
from contracts.large_volumes.dealings import dealings_of
from contracts.models import Contract, ContractTerms, Curtailment, CurtailmentSupply
from contracts.models.contracts import Contracts
from contracts.reprice import reprice_fellow_members
from core.daily_rows import CHANGES, Stored, store_daily_rows
from core.queries import current_tariff
from tariffs.daily_use import Breach, unsettled_forfeit
from tariffs.dealings import DEFAULT_RATE, INTERRUPTIBLE_RATE, Dealings
from tariffs.gas_days import gas_day_of
from tariffs.periods import ONE_DAY, Period
from tariffs.phrases import Phrase, Refusal
from tariffs.pricing import Terms


def ever_interruptible() -> Contracts:
    on_the_rate = Q(terms__rate=INTERRUPTIBLE_RATE) | Q(addedservice_set__rate=INTERRUPTIBLE_RATE)
    return Contract.objects.filter(pk__in=Contract.objects.filter(on_the_rate).values("pk"))


def interruptible_terms(dealings: Dealings, day: date) -> Terms | None:
    stints = dealings.contract_stints()
    return next(
        (each.terms for each in stints if each.terms.rate == INTERRUPTIBLE_RATE and each.period.holds(day)), None
    )


@transaction.atomic
def order_curtailment(order: Curtailment, *, now: datetime, on: date) -> None:
    """Saves the order, and confirms it in writing."""
    contract, day = order.contract, gas_day_of(order.starts_at)
    lock_contract(contract)
    terms = interruptible_terms(dealings_of(contract.pk), day)
    rule = current_tariff().rate_on(INTERRUPTIBLE_RATE, max(day, contract.start_date)).interruption
    assert rule
    if not terms:
        reason = Phrase(
            "Account {account} has no interruptible service on {date}.", account=contract.account.number, date=day
        )
        raise Refusal(reason, article="20.2.3.1", field="start_date")
    if order.notified_at > now:
        raise Refusal(Phrase("Give the notice first, then record it."), field="notified_time")
    if order.starts_at < (earliest := order.notified_at + timedelta(hours=rule.notice_hours)):
        reason = Phrase(
            "The customer must have {hours} hours of notice: the earliest start is {time}.",
            hours=rule.notice_hours,
            time=at(earliest),
        )
        raise Refusal(reason, article="20.2.3.1", field="start_time")
    if order.ends_at and order.ends_at <= order.starts_at:
        raise Refusal(Phrase("A period must end after it starts."), field="end_date")
    if order.reduction_m3 and order.reduction_m3 >= (terms.subscribed_m3 or 0):
        order.reduction_m3 = None
    _check_alone(order)
    order.save()
    dealings_changed(
        [contract.pk], day, Phrase("Your service was curtailed from {time}.", time=at(order.starts_at)), on=on
    )
    facts = [
        (Phrase("Notice given"), at(order.notified_at)),
        (Phrase("Starts"), at(order.starts_at)),
        (Phrase("Ends"), at(order.ends_at) if order.ends_at else Phrase("When we tell you")),
        (Phrase("Reduction (m³ a day)"), order.reduction_m3 or Phrase("All interruptible service")),
    ]
    parts: list[Part] = [
        Phrase("We confirm our notice to reduce or stop your interruptible service (article 20.2.3.1)."),
        Facts(facts),
        Phrase(
            "Gas withdrawn against a notice is overrun, and bears a penalty of {first} ¢/m³ the first "
            "time in a contract "
            "period and {second} ¢/m³ the second. The third time ends your service under Rate 9 (article 20.2.1.8).",
            first=rule.penalty_cents[0],
            second=rule.penalty_cents[1],
        ),
        *(
            [Phrase("You may bring in your own gas meanwhile, up to your subscribed volume (article 20.2.4).")]
            if order.allows_supply
            else []
        ),
    ]
    title = Phrase("Notice of curtailment")
    send_letter(
        contract.account,
        key=f"curtailment:{order.pk}",
        title=title,
        parts=parts,
        on=on,
        by_id=order.ordered_by_id,
        send=day >= on - ONE_DAY,
    )


@transaction.atomic
def lift_curtailment(order: Curtailment, *, ends_at: datetime, on: date) -> None:
    """A later end would be a new order, which needs its own notice. At or before its start, it is cancelled."""
    lock_contract(order.contract)
    order.refresh_from_db()
    if order.ends_at and ends_at >= order.ends_at:
        reason = Phrase("It already ends at {time}. To go on longer, give a new notice.", time=at(order.ends_at))
        raise Refusal(reason, article="20.2.3.1", field="end_time")
    order.ends_at = max(ends_at, order.starts_at)
    order.save(update_fields=["ends_at"])
    told = Phrase("The curtailment ends at {time}.", time=at(order.ends_at))
    if order.is_cancelled:
        told = Phrase("The curtailment of {time} is cancelled.", time=at(order.starts_at))
    dealings_changed([order.contract_id], gas_day_of(order.ends_at), told, on=on)
    key, is_news = f"curtailment-lifted:{order.pk}:{order.ends_at}", gas_day_of(order.ends_at) >= on - ONE_DAY
    send_letter(
        order.contract.account, key=key, title=Phrase("End of the curtailment"), parts=[told], on=on, send=is_news
    )


def at(instant: datetime) -> Phrase:
    local = timezone.localtime(instant)
    return Phrase("{date}, {time}", date=local.date(), time=f"{local:%H:%M}")


def _check_alone(order: Curtailment) -> None:
    others = order.contract.curtailment_set.exclude(ends_at=F("starts_at")).exclude(ends_at__lte=order.starts_at)
    if other := (others.filter(starts_at__lt=order.ends_at) if order.ends_at else others).first():
        reason = Phrase(
            "Account {account} is already curtailed from {time}. End that order first.",
            account=order.contract.account.number,
            time=at(other.starts_at),
        )
        raise Refusal(reason, field="start_date")


@transaction.atomic
def record_curtailment_supply(
    rows: Sequence[CurtailmentSupply | Refusal], *, on: date, replace: bool = False
) -> list[Stored | Refusal]:
    checked = [row if isinstance(row, Refusal) else _obstacle_to_supply(row, on) or row for row in rows]
    outcomes = store_daily_rows(CurtailmentSupply, "contract_id", ["volume_m3"], checked, replace=replace)
    for row, outcome in zip(rows, outcomes, strict=True):
        if outcome in CHANGES and isinstance(row, CurtailmentSupply):
            dealings_changed(
                [row.contract_id],
                row.date,
                Phrase("We have counted your delivered supply of {date}.", date=row.date),
                on=on,
            )
    return outcomes


def _obstacle_to_supply(row: CurtailmentSupply, on: date) -> Refusal | None:
    orders = row.contract.curtailment_set.filter(allows_supply=True)
    terms = interruptible_terms(dealings_of(row.contract_id), row.date)
    if row.date > on:
        return Refusal(Phrase("{date} is in the future.", date=row.date), field="date")
    if not terms or not any(each.order.days.holds(row.date) and not each.is_cancelled for each in orders):
        reason = Phrase("No curtailment that allows delivered supply covers {date}.", date=row.date)
        return Refusal(reason, article="20.2.4", field="date")
    if row.volume_m3 > (most := terms.subscribed_m3 or Decimal(0)):
        reason = Phrase("Delivered supply cannot exceed the subscribed volume, {volume} m³.", volume=most)
        return Refusal(reason, article="20.2.4", field="volume_m3")
    return None


def third_breach_of(contract: Contract, on: date) -> Breach:
    breach = unsettled_forfeit(dealings_of(contract.pk), current_tariff(), Period(contract.start_date, on + ONE_DAY))
    if not breach:
        raise Refusal(Phrase("No third withdrawal against a curtailment is on record."), article="20.2.1.8")
    return breach


@transaction.atomic
def forfeit_rate(contract: Contract, *, on: date, by_id: int | None = None) -> None:
    """From the gas day after the third breach. A firm service beneath it goes on; with none, Rate 1 applies."""
    lock_contract(contract)
    breach = third_breach_of(contract, on)
    day = breach.first_day + ONE_DAY
    if added := contract.addedservice_set.filter(rate=INTERRUPTIBLE_RATE, start_date__lt=day, end_date__gt=day).first():
        cut_short(added, day)
        reprice_fellow_members(contract.pk, day)
        told = Phrase("Your service under Rate {rate} ended on {date}.", rate=INTERRUPTIBLE_RATE, date=day)
    else:
        old = contract.terms_on(breach.first_day).for_pricing
        contract.terms.filter(rate=INTERRUPTIBLE_RATE, effective_date__gte=day).delete()
        new = Terms(DEFAULT_RATE, old.service, mean_daily_m3=old.mean_daily_m3)
        ContractTerms.objects.update_or_create(contract=contract, effective_date=day, defaults=new._asdict())
        told = Phrase("From {date}, you are billed under Rate 1, until you sign a contract for another rate.", date=day)
    dealings_changed([contract.pk], breach.first_day, told, on=on)
    why = Phrase(
        "On {date}, you withdrew gas against a notice of curtailment for the third time in your contract period. That "
        "ends your right to interruptible service (article 20.2.1.8).",
        date=breach.first_day,
    )
    title = Phrase("Your interruptible service has ended")
    send_letter(
        contract.account, key=f"forfeit:{breach.order_id}:{day}", title=title, parts=[why, told], on=on, by_id=by_id
    )
