"""One run of a gas day's schedule, or of its curtailment."""

import json
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from datetime import datetime
from decimal import Decimal
from operator import attrgetter

from core.bulk import copy_rows
from pipelines.gas_days.day import GasDay, entitlements_of
from pipelines.gas_days.parks import balances_before
from pipelines.models import Confirmation, GasNomination, Schedule, ScheduledQuantity
from tariffs.periods import ONE_DAY
from tariffs.phrases import Phrase, Refusal
from tariffs.pipelines import scheduling
from tariffs.pipelines.allocation import fuel_for
from tariffs.pipelines.gas_day import Cycle, deadlines_for, start_of
from tariffs.pipelines.parks import UNMATCHED, Confirmed, Park, confirm_parks, confirm_repayment, match_transfers
from tariffs.pipelines.places import LOANS, PARKS, RECEIPTS, ZONE_2, places_passed
from tariffs.pipelines.relocations import Point, is_on_path
from tariffs.pipelines.scheduling import Basis, Entitlement, Portion, Priority, Request
from tariffs.pipelines.services import ALLIANCE_INTERRUPTIBLE, Service, toll_scope

Kind = GasNomination.Kind
_MAY_BE_UNLIMITED = (ZONE_2, RECEIPTS, PARKS, LOANS)
_NO_SERVICE = Phrase("The agreement has ended, or is suspended.")


def cycle_due(gas_day: GasDay, at: datetime) -> Cycle | None:
    """The last whose deadline has passed, unless it has been run."""
    deadlines = deadlines_for(gas_day.day, gas_day.pipeline.deadlines)
    cycle = next((cycle for cycle, deadline in reversed(deadlines.items()) if deadline < at), None)
    runs = gas_day.pipeline.schedules.filter(date=gas_day.day, is_curtailment=False)
    return cycle if cycle and not runs.filter(made_at__gt=deadlines[cycle]).exists() else None


def capacity_of(gas_day: GasDay, place: str) -> int | None:
    posted = gas_day.values.find("capacity_gj", gas_day.day, place)
    limits = [each.capacity_gj for each in gas_day.outages if each.place == place and each.capacity_gj is not None]
    return min([*limits, *([int(posted.value)] if posted else [])], default=None)


def run_schedule(gas_day: GasDay, cycle: str, *, at: datetime, by_id: int | None, curtail: bool = False) -> Schedule:
    """The caller holds the gas days' lock. A curtailment works on what was scheduled, and not on new nominations."""
    asked = [each.nomination for each in gas_day.scheduled.values()] if curtail else gas_day.nominations
    entitlements = [] if curtail else list(_entitlements(gas_day))
    with gas_day.values.naming_every_fault():
        requests, notes = _requests(gas_day, [each for each in asked if each.is_physical], at)
        places = {place for each in requests if each.quantity or each.flowed for place in each.places}
        capacity = _capacities(gas_day, sorted(places | {PARKS, LOANS}))
        if curtail:
            before = {row.nomination_id: row.by_priority for row in gas_day.scheduled.values()}
            served = scheduling.curtail(requests, {each.key: before.get(each.key, []) for each in requests}, capacity)
        else:
            served = scheduling.schedule(requests, entitlements, capacity, _curtailed(gas_day))
        rows = list(_physical_rows(gas_day, asked, requests, served, notes, _oversold(requests, served, capacity)))
    confirmed = {**_transfers(gas_day, asked), **_parks(gas_day, asked, capacity)}
    rows += [
        ScheduledQuantity(nomination=each, quantity=found.quantity, why=[found.why.to_json()])
        for each in asked
        if (found := confirmed.get(each.pk, None if each.is_physical else Confirmed(0, _NO_SERVICE)))
    ]
    made = gas_day.pipeline.schedules.create(
        date=gas_day.day, cycle=cycle, is_curtailment=curtail, capacities=capacity, made_at=at, made_by_id=by_id
    )
    _store(made, rows)
    return made


def _store(made: Schedule, rows: Sequence[ScheduledQuantity]) -> None:
    plain = ("nomination_id", "quantity", "fuel_gj", "us_fuel_gj", "flowed_gj", "nominal_gj", "lost_gj")
    figures_of = attrgetter(*plain)
    copy_rows(
        ScheduledQuantity,
        ("schedule_id", *plain, "portions", "why"),
        ((made.pk, *figures_of(row), json.dumps(row.portions), json.dumps(row.why)) for row in rows),
    )


def _curtailed(gas_day: GasDay) -> set[str]:
    """The places where a curtailment has cut this day's firm gas or PITS, and still holds."""
    portions = (
        each for row in gas_day.scheduled.values() for each in row.by_priority if each.priority <= Priority.PITS
    )
    return {each.cut_at for each in portions if each.curtailed} & {each.place for each in gas_day.outages}


def _entitlements(gas_day: GasDay) -> Iterator[Entitlement]:
    for pk, agreement in gas_day.agreements.items():
        # One with no conversion factor cannot have nominated, and must not hold up the others.
        with suppress(Refusal):
            yield from list(entitlements_of(gas_day.values, agreement, gas_day.terms[pk], gas_day.day))


def _capacities(gas_day: GasDay, places: Sequence[str]) -> dict[str, int]:
    found = {place: capacity_of(gas_day, place) for place in places}
    for place in (place for place in places if found[place] is None and place not in _MAY_BE_UNLIMITED):
        gas_day.values.on("capacity_gj", gas_day.day, place)
    return {place: capacity for place, capacity in found.items() if capacity is not None}


def _requests(
    gas_day: GasDay, nominations: Sequence[GasNomination], at: datetime
) -> tuple[list[Request], dict[int, Phrase]]:
    """With the reason for any that asks for less than was nominated."""
    day, requests, notes = gas_day.day, [], {}
    confirmed = {
        (each.agreement_id, each.point_id): min(figures)
        for each in Confirmation.objects.filter(date=day)
        if (figures := [figure for figure in (each.upstream_gj, each.downstream_gj) if figure is not None])
    }
    is_over = bool(gas_day.schedule) and at >= start_of(day + ONE_DAY)
    # Make-up gas is the first that a confirmation cuts.
    for each in sorted(nominations, key=lambda each: each.kind == Kind.MAKE_UP):
        quantity, flowed, where = int(each.quantity), gas_day.flowed(each.line, at), (each.agreement_id, each.point_id)
        if note := _bar(gas_day, each):
            quantity, notes[each.pk] = 0, note
        elif quantity > confirmed.get(where, quantity):
            quantity = confirmed[where]
            notes[each.pk] = Phrase("An operator confirmed only {gj} GJ (article GTC 14.3).", gj=Decimal(quantity))
        if where in confirmed:
            confirmed[where] -= quantity
        if terms := gas_day.terms.get(each.agreement_id):
            point = gas_day.points.get(each.point_id)
            here = Point(point.code, point.zone) if point else Point("", None)
            own = {Point(held.point, held.zone) for held in terms.held_on(day)}
            basis = Basis.INTERRUPTIBLE if terms.service in ALLIANCE_INTERRUPTIBLE else Basis.FIRM
            request = Request(
                each.pk,
                each.agreement_id,
                each.shipper_id,
                here.code,
                places_passed(terms.service, *here),
                quantity,
                Basis.MAKE_UP if each.kind == Kind.MAKE_UP else basis,
                each.toll or Decimal(0),
                each.rank,
                here not in own and any(is_on_path(gas_day.values, here, held, day) for held in own),
                flowed,
                tuple(earlier.by_priority) if (earlier := gas_day.scheduled.get(each.line)) else (),
            )
            requests.append(request._replace(quantity=flowed) if is_over else request)
    return requests, notes


def _bar(gas_day: GasDay, nomination: GasNomination) -> Phrase | None:
    if not gas_day.is_in_service(nomination.agreement_id):
        return _NO_SERVICE
    terms, day = gas_day.terms[nomination.agreement_id], gas_day.day
    if nomination.toll is not None:
        floor = gas_day.values.find("bid_floor", day, toll_scope(terms.service, terms.zone_on(day)))
        if floor and nomination.toll < floor.value:
            return Phrase("The bid floor on {date} is {floor}.", date=day, floor=floor.value)
    return None


def _physical_rows(
    gas_day: GasDay,
    nominations: Sequence[GasNomination],
    requests: Sequence[Request],
    served: scheduling.Schedule,
    notes: dict[int, Phrase],
    oversold: set[str],
) -> Iterator[ScheduledQuantity]:
    by_key = {each.key: each for each in requests}
    for each in (each for each in nominations if each.is_physical):
        request, portions, earlier = by_key.get(each.pk), served.get(each.pk, []), gas_day.scheduled.get(each.line)
        loss = _firm_loss(gas_day, request, portions, earlier, oversold) if request else (0, 0)
        if request and earlier and request.flowed == request.quantity == earlier.quantity:
            # Nothing is left to decide, and the earlier cuts still earn their credits.
            portions, loss = earlier.by_priority, (earlier.nominal_gj, earlier.lost_gj)
        quantity = sum(portion.given for portion in portions)
        why = [*([notes[each.pk]] if each.pk in notes else []), *(portion.why for portion in portions)]
        if request and request.quantity > sum(portion.wanted for portion in portions):
            why.append(Phrase("The rest is beyond the agreement's capacity."))
        if quantity > each.quantity:
            why.append(Phrase("More had already flowed (article GTC 12.2(c))."))
        service = gas_day.terms[each.agreement_id].service if request else Service.FRS
        fuel = fuel_for(gas_day.values, service, quantity, gas_day.day)
        row = ScheduledQuantity(nomination=each, quantity=quantity, fuel_gj=fuel.canadian, us_fuel_gj=fuel.us)
        row.flowed_gj, row.by_priority = min(request.flowed if request else 0, quantity), portions
        row.nominal_gj, row.lost_gj = loss
        row.why = [phrase.to_json() for phrase in why]
        yield row


def _oversold(requests: Sequence[Request], served: scheduling.Schedule, capacity: dict[str, int]) -> set[str]:
    """The places that are too small for their firm gas alone."""
    firm = Counter[str]()
    for request in requests:
        wanted = sum(each.wanted for each in served[request.key] if each.priority is Priority.FIRM)
        for place in request.places:
            firm[place] += wanted
    return {place for place, room in capacity.items() if firm[place] > room}


def _firm_loss(
    gas_day: GasDay,
    request: Request,
    portions: Sequence[Portion],
    earlier: ScheduledQuantity | None,
    oversold: set[str],
) -> tuple[int, int]:
    """What would have flowed, and how much of it was lost. Coming too late for room that others used is no loss."""
    firm = next((each for each in portions if each.priority is Priority.FIRM), Portion(Priority.FIRM, 0))
    is_out = any(outage.place in request.places for outage in gas_day.outages)
    nominal, lost = (earlier.nominal_gj, earlier.lost_gj) if earlier and is_out else (0, 0)
    is_cause = any(
        each.place == firm.cut_at if each.place else not each.points or request.point in each.points
        for each in gas_day.outages
    )
    if firm.cut_at and (is_cause or firm.cut_at in oversold):
        nominal = lost = max(nominal, firm.wanted)
    return nominal, max(min(lost, nominal - firm.given), 0)


def _transfers(gas_day: GasDay, nominations: Sequence[GasNomination]) -> dict[int, Confirmed]:
    def pair(each: GasNomination) -> tuple[int, int]:
        other = each.counterparty_id or 0
        return (each.shipper_id, other) if each.kind == Kind.SELL else (other, each.shipper_id)

    transfers = [each for each in nominations if each.counterparty_id]
    barred = {pair(each) for each in transfers if not gas_day.is_in_service(each.agreement_id)}
    sales, purchases = (
        {pair(each): int(each.quantity) for each in transfers if each.kind == kind} for kind in (Kind.SELL, Kind.BUY)
    )
    earlier = {
        pair(row.nomination): int(row.quantity) for row in gas_day.scheduled.values() if row.nomination.counterparty_id
    }
    matched = match_transfers(sales, purchases, earlier)
    matched |= dict.fromkeys(barred, Confirmed(0, UNMATCHED))
    return {each.pk: matched[pair(each)] for each in transfers if gas_day.is_in_service(each.agreement_id)}


def _parks(gas_day: GasDay, nominations: Sequence[GasNomination], capacity: dict[str, int]) -> dict[int, Confirmed]:
    asked = {
        (each.agreement_id, each.kind): each
        for each in nominations
        if each.kind in (Kind.DRAW, Kind.REPAY) and gas_day.is_in_service(each.agreement_id)
    }
    balances, confirmed = balances_before(gas_day.pipeline, gas_day.day) if asked else {}, {}
    for direction, place in (("park", PARKS), ("loan", LOANS)):
        parks = []
        for pk in {pk for pk, _ in asked if gas_day.agreements[pk].direction == direction}:
            drawn, repaid = (int(asked[pk, k].quantity) if (pk, k) in asked else 0 for k in (Kind.DRAW, Kind.REPAY))
            total = int(gas_day.agreements[pk].total_gj or 0)
            parks.append(Park(pk, balances.get(pk, 0), total, drawn=drawn, repaid=repaid))
        draws = confirm_parks(parks, capacity.get(place))
        for park in parks:
            for kind, found in ((Kind.DRAW, draws[park.key]), (Kind.REPAY, confirm_repayment(park))):
                if (park.key, kind) in asked:
                    confirmed[asked[park.key, kind].pk] = found
    return confirmed
