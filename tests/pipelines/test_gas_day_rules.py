"""The gas day as pure functions: cases worked from Alliance's general terms, and properties."""

import random
from datetime import date, time
from decimal import Decimal as D

import pytest

from tariffs.pipelines.allocation import Receiver, allocate, fuel_for
from tariffs.pipelines.gas_day import central, flowed_by, gas_day_at, hours_in, open_cycle, start_of
from tariffs.pipelines.parks import Park, confirm_parks, match_transfers, recall
from tariffs.pipelines.pool import Movement, balances, pool_charges
from tariffs.pipelines.quality import flags
from tariffs.pipelines.scheduling import Basis, Entitlement, Priority, Request, curtail, schedule
from tariffs.pipelines.services import PipelineTariff, Service
from tariffs.pipelines.terms import month_of
from tariffs.pipelines.values import Value, Values

DAY, MONTH = date(2026, 9, 1), month_of(date(2026, 9, 1))


def firm(key, quantity, point="P", **others):
    return Request(key, others.pop("agreement", key), others.pop("shipper", key), point, (point,), quantity, **others)


def holds(key, capacity, point="P", pits=0, **others):
    return Entitlement(key, others.pop("shipper", key), point, (point,), capacity, pits, **others)


def totals(scheduled):
    return [sum(each.given for each in portions) for _, portions in sorted(scheduled.items())]


def test_a_gas_day_starts_at_nine_and_follows_the_clocks():
    assert [hours_in(date(2026, *day)) for day in ((3, 7), (3, 8), (10, 31), (11, 1))] == [23, 24, 25, 24]
    assert [gas_day_at(central(DAY, at)) for at in (time(8, 59), time(9))] == [date(2026, 8, 31), DAY]
    assert [open_cycle(DAY, {}, central(DAY, at)) for at in (time(19), time(19, 1))] == ["intraday_3", "y_day"]


@pytest.mark.parametrize(("day", "flowed"), [(date(2026, 3, 7), 7200), (DAY, 6900), (date(2026, 10, 31), 6624)])
def test_six_hours_of_flow_are_a_share_of_that_days_own_length(day, flowed):
    assert flowed_by(central(day, time(15)), day, scheduled=27_600, scheduled_at=start_of(day), flowed_then=0) == flowed


def test_after_a_revision_what_is_left_flows_over_the_hours_left():
    revised = {"scheduled": 1500, "scheduled_at": central(DAY, time(15)), "flowed_then": 600}
    assert flowed_by(central(DAY, time(19)), DAY, **revised) == 800


def test_fuel_is_rounded_to_the_nearest_gigajoule():
    posted = [Value("fuel_percent", "FFPS", DAY, D("1.25")), Value("us_fuel_percent", "", DAY, D(3))]
    assert fuel_for(Values(PipelineTariff.ALLIANCE, posted), Service.FFPS, 1000, DAY) == (13, 30)


# One of each priority at P, from the first to the last, each for 10 GJ.
LADDER = [
    firm(1, 10),
    firm(2, 10, on_path=True),
    firm(3, 10),
    firm(4, 10),
    firm(5, 10, basis=Basis.INTERRUPTIBLE, toll=D(9)),
    firm(6, 10, basis=Basis.INTERRUPTIBLE, toll=D(8)),
    firm(7, 10, basis=Basis.MAKE_UP),
    firm(8, 10, on_path=True),
    firm(9, 10),
]
HELD = [
    holds(1, 10),
    holds(2, 10, "Q"),
    holds(3, 10, "Q"),
    holds(4, 0, pits=10),
    holds(8, 0, "Q", 10),
    holds(9, 0, "Q", 10),
]


@pytest.mark.parametrize("served", range(9))
def test_scheduling_and_curtailment_follow_the_order_of_priority(served):
    capacity, expected = {"P": 10 * served + 4}, [10] * served + [4] + [0] * (8 - served)
    assert totals(schedule(LADDER, HELD, capacity)) == expected
    assert totals(curtail(LADDER, schedule(LADDER, HELD, {}), capacity)) == expected


def test_firm_gas_is_scheduled_by_contracted_capacity_but_curtailed_by_what_was_scheduled():
    requests, held = [firm(1, 200), firm(2, 200)], [holds(1, 600), holds(2, 200)]
    scheduled = schedule(requests, held, {"P": 200})
    assert totals(scheduled) == [150, 50]
    assert str(scheduled[2][0].why) == (
        "Firm: 50 of 200 GJ. Receipt point P: what was left is shared in proportion to contracted capacity. "
        "(article GTC 14.2(a))"
    )
    assert totals(curtail(requests, schedule(requests, held, {}), {"P": 200})) == [100, 100]


def test_a_shippers_own_priority_decides_which_of_its_nominations_is_cut():
    requests = [firm(1, 100, shipper=7, rank=2), firm(2, 100, shipper=7), firm(3, 200)]
    held = [holds(1, 100, shipper=7), holds(2, 100, shipper=7), holds(3, 200)]
    assert totals(schedule(requests, held, {"P": 300})) == [50, 100, 150]


def test_a_diversion_takes_unused_capacity_but_not_rich_gas_and_then_pits():
    requests = [firm(1, 20), firm(2, 100, "Q", agreement=1, shipper=1)]
    portions = schedule(requests, [holds(1, 100, pits=25, rich_gas=40)], {})[2]
    assert [each[:2] for each in portions] == [(Priority.FIRM_DIVERSION, 60), (Priority.PITS_DIVERSION, 25)]


def test_what_has_flowed_is_never_taken_back():
    requests = [firm(1, 100), firm(2, 100, basis=Basis.INTERRUPTIBLE, flowed=30)]
    assert totals(schedule(requests, [holds(1, 100)], {"P": 100})) == [70, 30]


def test_a_diversion_keeps_what_has_flowed_when_its_shipper_nominates_at_home():
    requests = [firm(1, 3819), firm(2, 181, "Q", agreement=1, shipper=1, flowed=917)]
    assert totals(schedule(requests, [holds(1, 4000)], {})) == [3083, 917]


def test_a_later_cycle_keeps_the_shares_of_a_curtailment():
    requests, held = [firm(1, 3000), firm(2, 1000)], [holds(1, 9000), holds(2, 1000)]
    cut = curtail(requests, schedule(requests, held, {}), {"P": 2000})
    again = [each._replace(earlier=tuple(cut[each.key])) for each in requests]
    assert (totals(cut), schedule(again, held, {"P": 2000}, {"P"})) == ([1500, 500], cut)


def random_day(chance):
    points, requests, held = "PQR", [], []
    for agreement in range(12):
        shipper, home, border = chance.randrange(4), chance.choice(points), ("BORDER",) * chance.randint(0, 1)
        basis = chance.choice([Basis.FIRM, Basis.FIRM, Basis.INTERRUPTIBLE, Basis.MAKE_UP])
        capacity = chance.randint(1, 999)
        held.append(Entitlement(agreement, shipper, home, (home, "ALL", *border), capacity, capacity // 4))
        for point in {home, chance.choice(points) if basis is Basis.FIRM else home}:
            details = (
                chance.randint(0, 1200),
                basis,
                D(chance.randint(1, 3)),
                chance.randint(1, 2),
                chance.random() < 0.5,
            )
            key = 10 * agreement + points.index(point)
            requests.append(Request(key, agreement, shipper, point, (point, "ALL", *border), *details))
    return (
        requests,
        held,
        {place: chance.randint(0, 5000 if place == "ALL" else 2500) for place in (*points, "ALL", "BORDER")},
    )


def check(requests, scheduled, capacity):
    def level(request, portion):
        return portion.priority, -request.toll * (portion.priority is Priority.INTERRUPTIBLE)

    pairs = [(request, portion) for request in requests for portion in scheduled[request.key]]
    for place, limit in capacity.items():
        here = [(request, portion) for request, portion in pairs if place in request.places]
        assert sum(portion.given for _, portion in here) <= limit
        if cut := [level(*pair) for pair in here if pair[1].cut_at == place]:
            assert not any(portion.given for request, portion in here if level(request, portion) > min(cut))
    assert all(0 <= each.given <= each.wanted and bool(each.cut_at) == (each.given < each.wanted) for _, each in pairs)
    assert all(sum(each.wanted for each in scheduled[request.key]) <= request.quantity for request in requests)


def test_no_schedule_exceeds_capacity_lets_a_lower_priority_past_a_cut_or_depends_on_order():
    for seed in range(300):
        chance = random.Random(seed)
        requests, held, capacity = random_day(chance)
        scheduled = schedule(requests, held, capacity)
        check(requests, scheduled, capacity)
        for place in {each.cut_at for portions in scheduled.values() for each in portions} - {""}:
            assert sum(p.given for r in requests if place in r.places for p in scheduled[r.key]) == capacity[place]
        shuffled = chance.sample(requests, len(requests))
        assert schedule(shuffled, held[::-1], dict(reversed(capacity.items()))) == scheduled, seed
        less = {place: limit * chance.randint(3, 10) // 10 for place, limit in capacity.items()}
        whole = schedule(requests, held, {})
        check(requests, curtail(requests, whole, less), less)
        assert curtail(shuffled, whole, less) == curtail(requests, whole, less), seed


def test_measured_gas_fills_unused_capacity_then_pits_and_interruptible_gas_stops_at_its_maximum():
    receivers = [
        Receiver(1, Service.FRS, 600, 500, 125),
        Receiver(2, Service.FRS, 0, 300, 75),
        Receiver(3, Service.ITRS, 400, 400),
    ]
    assert allocate(1000, receivers) == {1: 500, 2: 100, 3: 400}
    assert allocate(1280, receivers) == {1: 550, 2: 330, 3: 400}
    assert allocate(1500, receivers) == {1: 725, 2: 375, 3: 400}
    instructed = [receivers[0]._replace(order=2), receivers[2]._replace(order=1)]
    assert allocate(700, instructed) == {1: 300, 3: 400}


def test_allocation_conserves_energy_in_any_order():
    for seed in range(300):
        chance = random.Random(seed)
        services = [Service.FRS, *chance.choices([Service.FRS, Service.FFPS, Service.ITRS, Service.ITFPS], k=4)]
        receivers = [
            Receiver(key, service, chance.choice([0, 700]), chance.randint(1, 900), 50, chance.choice([None] * 9 + [1]))
            for key, service in enumerate(services)
        ]
        shares = allocate(energy := chance.randint(0, 6000), receivers)
        assert (sum(shares.values()), min(shares.values()) >= 0) == (energy, True), seed
        assert allocate(energy, receivers[::-1]) == shares, seed


def test_parks_stop_at_their_total_share_what_is_available_and_are_recalled_by_fee():
    parks = [Park(1, 450, 500, D("0.2"), drawn=300), Park(2, 100, 900, D("0.1"), 300), Park(3, 300, 900, D("0.2"), 100)]
    assert [each.quantity for each in confirm_parks(parks, 250).values()] == [50, 150, 50]
    assert recall(350, parks) == {2: 100, 1: 150, 3: 100}


def test_a_title_transfer_needs_equal_nominations_and_one_side_cannot_undo_it():
    matched = match_transfers({(1, 2): 50, (1, 3): 50, (1, 4): 0}, {(1, 2): 50, (1, 3): 40, (1, 4): 30}, {(1, 4): 30})
    assert [matched[1, buyer].quantity for buyer in (2, 3, 4)] == [50, 0, 30]


def test_a_waiver_moves_the_limit_that_was_passed():
    found = {"h2s_mg": D(30), "water_mg": D(80), "temperature_c": D(2), "hcdp": D(-5), "co2_percent": D("2.1")}
    waivers = {"h2s_mg": D(30), "water_mg": D(70), "temperature_c": None}
    assert [(each.why.values["value"], each.waived) for each in flags(found, waivers, D(-5))] == [
        (30, True),
        (D("2.1"), False),
        (80, False),
        (2, True),
    ]


def pool_month(changes, basis=10_000):
    posted = [Value("same_day_index", "", DAY, D(2)), Value("billing_month_index", "", DAY, D(3))]
    movements = [Movement(day, D(changes.get(day.day, 0)), basis and D(basis)) for day in MONTH.each_day()]
    values = Values(PipelineTariff.ALLIANCE, posted)
    charges = {each.line.code: each.line.amount for each in pool_charges(values, movements, MONTH)}
    return charges, list(balances(values, movements))


@pytest.mark.parametrize(
    ("imbalance", "percent"), [(-1000, 115), (-1500, 130), (-2000, 140), (-2001, 150), (1001, -70)]
)
def test_the_sixth_day_is_cashed_out_by_the_band_of_the_whole_imbalance(imbalance, percent):
    (charges, days), excess = pool_month({1: imbalance}), abs(imbalance) - 400
    side = "surplus" if imbalance > 0 else "deficit"
    assert charges == {"balancing_fee": 5 * excess * D("0.16"), f"{side}_cash_out": D(excess * 2 * percent) / 100}
    assert abs(days[-1].closing) == 400


def test_an_account_with_no_agreement_left_bears_no_fee_and_is_cashed_out_after_thirty_days():
    assert pool_month({1: -700}, basis=None)[0] == {"deficit_cash_out": 2100}


def test_a_pool_account_conserves_energy():
    for seed in range(50):
        chance = random.Random(seed)
        changes = {day: chance.randint(-300, 400) for day in range(1, 31)}
        movements = [Movement(day, D(changes[day.day]), D(10_000)) for day in MONTH.each_day()]
        days = list(balances(Values(PipelineTariff.ALLIANCE), chance.sample(movements, 30)))
        assert days[-1].closing + sum(each.cashed_out for each in days) == sum(changes.values())
