"""Starting, renewing and ending an arrangement, and choosing its accounts (11.2.1, 11.2.8)."""

from datetime import date, timedelta
from decimal import Decimal

from django.db import transaction
from django.db.models import F
from django.db.models.functions import Greatest

from accounts.post import lock_accounts
from contracts.large_volumes.change import cut_short, days_within, dealings_changed
from contracts.large_volumes.services import check_contract_period
from contracts.models import Contract, Diversion, Member, Nomination, Service, SupplyArrangement
from contracts.reprice import review_soon
from contracts.supply.pools import pool_of
from core.models import WorkItem
from core.work import resolve_work_items
from tariffs.periods import ONE_DAY
from tariffs.phrases import Phrase, Refusal, check_date_within


def lock_arrangement(arrangement: SupplyArrangement) -> None:
    lock_accounts([arrangement.account_id])
    arrangement.refresh_from_db()


def supply_changed(account_id: int, since: date, cause: Phrase, *, on: date) -> None:
    """Every account's share rests on the whole, so a change to one is a change to all."""
    arrangements = SupplyArrangement.objects.filter(account_id=account_id)
    members = Member.objects.filter(arrangement__in=arrangements, arrangement__end_date__gt=since)
    dealings_changed(set(members.values_list("contract_id", flat=True)), since, cause, on=on)
    review_soon(arrangements.filter(end_date__gt=since - timedelta(days=366)))


@transaction.atomic
def start_arrangement(
    arrangement: SupplyArrangement, contract: Contract, *, first_day: date, last_day: date, on: date
) -> None:
    """Saves it under the contract's account, with that contract as its first member."""
    lock_accounts([contract.account_id])
    period = days_within(first_day, last_day, contract.span)
    check_contract_period(period)
    if contract.account.supply_arrangements.filter(start_date__lt=period.end, end_date__gt=period.start).exists():
        raise Refusal(Phrase("This account already has an arrangement on some of these days."), field="first_day")
    arrangement.account, arrangement.service = contract.account, contract.terms_on(first_day).service
    if arrangement.service == Service.SALES:
        reason = Phrase("The contract is for Sales Service on {date}. Amend it first.", date=first_day)
        raise Refusal(reason, article="10.1", field="first_day")
    arrangement.start_date, arrangement.end_date = period
    if previous := arrangement.previous():
        arrangement.deposit_m3 = previous.deposit_m3
        resolve_work_items(WorkItem.Kind.ARRANGEMENT_ENDING, [previous.pk])
    arrangement.save()
    add_member(arrangement, contract, first_day=first_day)
    members_changed(arrangement, first_day, on=on)


@transaction.atomic
def renew_arrangement(old: SupplyArrangement, new: SupplyArrangement, *, last_day: date, on: date) -> None:
    """Its accounts that still take the service go on as renewal accounts."""
    lock_arrangement(old)
    lead = old.account.contracts.not_ended(old.end_date).first()
    if not lead or lead.terms_on(old.end_date).service != old.service:
        raise Refusal(
            Phrase("The account does not take this service after {date}.", date=old.period.last_day), article="11.2.1"
        )
    start_arrangement(new, lead, first_day=old.end_date, last_day=last_day, on=on)
    staying = Contract.objects.filter(memberships__arrangement=old, memberships__end_date=old.end_date).exclude(
        pk=lead.pk
    )
    for contract in (
        staying.not_ended(old.end_date).exclude(memberships__end_date__gt=old.end_date).prefetch_related("terms")
    ):
        if contract.terms_on(old.end_date).service == old.service:
            add_member(new, contract, first_day=old.end_date)
    members_changed(new, new.start_date, on=on)


def add_member(
    arrangement: SupplyArrangement, contract: Contract, *, first_day: date, is_renewal: bool | None = None
) -> Member:
    """The caller then calls `members_changed`. By default, an account that was in one until that day is a renewal."""
    check_date_within(first_day, first=arrangement.start_date, last=arrangement.period.last_day, field="first_day")
    terms, number = contract.terms_on(first_day), contract.account.number
    if not contract.span.holds(first_day) or terms.service != arrangement.service or not terms.mean_daily_m3:
        reason = Phrase(
            "On {date}, account {account} needs a contract for this service, with a mean daily volume.",
            date=first_day,
            account=number,
        )
        raise Refusal(reason, article="11.2.3", field="account")
    earlier = contract.memberships.filter(end_date__gt=F("start_date"))
    if earlier.filter(end_date__gt=first_day, start_date__lt=arrangement.end_date).exists():
        raise Refusal(
            Phrase("Account {account} is already in an arrangement on some of these days.", account=number),
            field="account",
        )
    if is_renewal is None:
        is_renewal = earlier.filter(end_date=first_day).exists()
    return arrangement.member_set.create(
        contract=contract, start_date=first_day, end_date=arrangement.end_date, is_renewal=is_renewal
    )


def members_changed(arrangement: SupplyArrangement, since: date, *, on: date) -> None:
    supply_changed(
        arrangement.account_id, since, Phrase("Your supply arrangement changed on {date}.", date=since), on=on
    )


@transaction.atomic
def end_part(record: Member | Diversion | Nomination, *, end_date: date, on: date) -> None:
    lock_arrangement(record.arrangement)
    cut_short(record, end_date)
    members_changed(record.arrangement, end_date, on=on)


def may_end_early(arrangement: SupplyArrangement) -> bool:
    return not arrangement.renewal() and arrangement.closing_m3 is None


@transaction.atomic
def end_arrangement(arrangement: SupplyArrangement, *, end_date: date, on: date) -> None:
    """Early. Its balance is then settled as at any period's end."""
    lock_arrangement(arrangement)
    if not may_end_early(arrangement):
        raise Refusal(Phrase("It has been renewed or closed, so its end can no longer move."))
    check_date_within(
        end_date, first=arrangement.start_date + ONE_DAY, last=arrangement.period.last_day, field="end_date"
    )
    cut_short(arrangement, end_date)
    for rows in (arrangement.member_set, arrangement.nomination_set, arrangement.diversion_set):
        rows.filter(end_date__gt=end_date).update(end_date=Greatest(F("start_date"), end_date))
    members_changed(arrangement, end_date, on=on)
    resolve_work_items(WorkItem.Kind.ARRANGEMENT_ENDING, [arrangement.pk])


@transaction.atomic
def divert(
    arrangement: SupplyArrangement,
    source: Contract,
    destination: Contract,
    *,
    first_day: date,
    last_day: date,
    volume_m3: Decimal,
    on: date,
) -> Diversion:
    lock_arrangement(arrangement)
    if not arrangement.allows_diversions:
        raise Refusal(Phrase("This arrangement gives no right to divert deliveries."), article="11.2.8")
    period, pool = days_within(first_day, last_day, arrangement.period), pool_of(arrangement)
    for field, contract in (("source", source), ("destination", destination)):
        if source == destination or not all(pool.mean_of(contract.pk, day) for day in period.each_day()):
            reason = Phrase("Choose two accounts that are in the arrangement on all of these days.")
            raise Refusal(reason, article="11.2.8", field=field)
    if volume_m3 > (most := min(pool.mean_of(source.pk, day) for day in period.each_day())):
        reason = Phrase("At most {volume} m³ a day is delivered for that account.", volume=most)
        raise Refusal(reason, article="11.2.8", field="volume_m3")
    diversion = arrangement.diversion_set.create(
        source=source, destination=destination, start_date=period.start, end_date=period.end, volume_m3=volume_m3
    )
    members_changed(arrangement, first_day, on=on)
    return diversion
