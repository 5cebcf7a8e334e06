"""Awards as pure functions: cases worked from the tariffs, properties, and a search of every possible award."""

import random
from datetime import UTC, date, datetime, timedelta
from decimal import Decimal as D
from itertools import product

import pytest

from tariffs.periods import Period
from tariffs.pipelines.awards import Bid, Lot, Market, by_toll, first_come, present_value
from tariffs.pipelines.pro_rata import pro_rata
from tariffs.pipelines.relocations import Move, Relocation, relocate
from tariffs.pipelines.t1 import share_make_up

APRIL, MAY = Period(date(2027, 4, 1), date(2027, 5, 1)), Period(date(2027, 5, 1), date(2027, 6, 1))
BOTH, NOON = Period(APRIL.start, MAY.end), datetime(2027, 1, 4, 12, tzinfo=UTC)
LOT = Lot(1, ("A",), BOTH, D(100))


def bid(key, quantity, toll=1, minimum=0, *, lot=1, period=BOTH, later=0, **others):
    received = NOON + timedelta(minutes=later)
    return Bid(key, lot, period, D(quantity), D(minimum), received, D(toll), D(toll) * period.days, **others)


def market(*bids, lots=(LOT,), taken=()):
    return Market(lots, bids, taken, step=D(1))


def extended(*years):
    return Period(*(date(year, 11, 1) for year in years))


def won(awards):
    return {key: each.quantity for key, each in sorted(awards.items())}


def test_first_come_passes_over_a_request_whose_minimum_is_not_left():
    asked = bid(1, 50, later=1), bid(2, 60, minimum=40, later=2), bid(3, 40, later=3)
    awards = first_come(market(*asked, taken=[bid(0, 20)]))
    assert won(awards) == {1: 50, 2: 0, 3: 30}
    assert [str(awards[key].why) for key in (2, 3)] == [
        "Its share, 30, was under its minimum of 40.",
        "It got what was left after earlier requests.",
    ]


def test_by_toll_goes_to_the_highest_then_the_earliest_start_then_pro_rata():
    bids = bid(1, 40, 15, period=MAY), bid(2, 30, 14), bid(3, 40, 14, period=MAY), bid(4, 20, 14, period=MAY)
    assert won(by_toll(market(*bids))) == {1: 40, 2: 30, 3: 20, 4: 10}


def test_a_long_bid_at_a_lower_toll_has_the_higher_present_value():
    assert won(market(bid(1, 100, 15, period=MAY), bid(2, 100, 13)).for_most_revenue()) == {1: 0, 2: 100}


def test_a_present_value_discounts_each_day():
    a_year_on = Period(date(2028, 1, 1), date(2028, 1, 2))
    assert present_value(D(11), a_year_on, at=date(2027, 1, 1), yearly_percent=D(10)) == 10


def test_a_share_under_its_minimum_is_given_to_the_other_equal_bids():
    awards = market(bid(1, 40, 2), bid(2, 60, 1, 25), bid(3, 60), bid(4, 60)).for_most_revenue()
    assert won(awards) == {1: 40, 2: 0, 3: 30, 4: 30}
    assert str(awards[3].why) == "2 equal bids shared pro rata what was left for them."


def test_the_minimums_of_equal_bids_do_not_shrink_what_they_share():
    # 50 each, which is under the second's minimum.
    awards = market(bid(1, 80, 2, 45), bid(2, 80, 2, 60), bid(3, 100)).for_most_revenue()
    assert won(awards) == {1: 80, 2: 0, 3: 20}


def test_two_short_segments_together_beat_the_dearer_long_one():
    lots = [Lot(1, ("A", "B"), BOTH, D(100)), Lot(2, ("A",), BOTH, D(100)), Lot(3, ("B",), BOTH, D(100))]
    bids = bid(1, 100, 5), bid(2, 100, 3, lot=2), bid(3, 70, 3, lot=3), bid(4, 10, 9, lot=3, condition=5)
    awards = market(*bids, bid(5, 100, 1, 100, lot=3), lots=lots).for_most_revenue()
    assert won(awards) == {1: 30, 2: 70, 3: 70, 4: 0, 5: 0}
    assert str(awards[4].why) == "It was conditional on bid 5, which got nothing."


def test_relocations_go_in_their_order_of_priority():
    in_order = [
        Relocation(Move.FUTURE_DATED, False, False, extended(2028, 2031)),
        Relocation(Move.FUTURE_DATED, False, True, extended(2028, 2030)),
        *(
            Relocation(move, seasonal, on_path)
            for seasonal, on_path, move in product((False, True), (True, False), (Move.PERMANENT, Move.TEMPORARY))
        ),
    ]
    for served in range(len(in_order)):
        lots, bids = [LOT._replace(quantity=D(10 * served + 5))], [bid(key, 10) for key in range(len(in_order))]
        awards = relocate(market(*bids, lots=lots), dict(enumerate(in_order)))
        assert list(won(awards).values()) == [10] * served + [5] + [0] * (len(in_order) - served - 1)


def test_equal_future_dated_relocations_share_by_contracted_capacity():
    bids = bid(1, 90, owner=(1, D(300))), bid(2, 40, owner=(2, D(100))), bid(3, 10, owner=(2, D(100)))
    # The second extension has a leap day.
    years = {1: (2028, 2030), 2: (2030, 2032), 3: (2030, 2032)}
    asked = {key: Relocation(Move.FUTURE_DATED, False, True, extended(*ends)) for key, ends in years.items()}
    assert won(relocate(market(*bids), asked)) == {1: 75, 2: 20, 3: 5}


def test_bids_for_different_parts_of_a_segment_both_fit():
    bids = bid(1, 100, 3, links=("A",)), bid(2, 100, 3, links=("B",)), bid(3, 100, 5)
    assert won(market(*bids, lots=[Lot(1, ("A", "B"), BOTH, D(100))]).for_most_revenue()) == {1: 100, 2: 100, 3: 0}


def test_t1_make_up_capacity_goes_by_cumulative_deficiency():
    shares = share_make_up(D(100), {1: (D(100), D(600)), 2: (D(100), D(200)), 3: (D(4), D(200))})
    assert {key: share for key, (share, _) in shares.items()} == {1: 72, 2: 24, 3: 4}


def test_odd_units_go_to_the_largest_remainders():
    assert pro_rata(10, {"a": 5, "b": 5, "c": 7}) == {"a": 3, "b": 3, "c": 4}


def random_auction(chance, *, most, ties):
    stretches = [("A",), ("B",), ("A", "B")]
    lots = [
        Lot(key, chance.choice(stretches), chance.choice((APRIL, MAY, BOTH)), D(chance.randint(1, most)))
        for key in range(3)
    ]
    tolls = [chance.randint(1, 3) for _ in range(5)] if ties else chance.sample((101, 103, 107, 127, 149, 211), 5)
    bids = []
    for key, toll in enumerate(tolls):
        lot, quantity = chance.choice(lots), chance.randint(1, most)
        condition = chance.randrange(key) if key and chance.random() < 0.25 else None
        minimum, later = chance.randint(0, quantity), chance.randint(0, 2)
        bids.append(bid(key, quantity, toll, minimum, lot=lot.key, period=lot.period, later=later, condition=condition))
    return lots, bids


def is_allowed(lots, bids, given, *, conditions=True):
    """Worked out afresh, day by day."""
    for day, link in product((APRIL.start, MAY.start), "AB"):
        there = {lot.key: lot.quantity for lot in lots if link in lot.links and lot.period.holds(day)}
        if sum(given[each.key] for each in bids if each.lot in there) > max(there.values(), default=0):
            return False
    return all(sum(given[each.key] for each in bids if each.lot == lot.key) <= lot.quantity for lot in lots) and all(
        each.minimum <= given[each.key] <= each.quantity
        and (not conditions or each.condition is None or given[each.condition])
        for each in bids
        if given[each.key]
    )


def test_small_auctions_bring_in_what_a_search_of_every_award_finds():
    for seed in range(120):
        lots, bids = random_auction(random.Random(seed), most=5, ties=False)

        def revenue(given, bids=bids):
            return sum(each.worth * given[each.key] for each in bids)

        every = product(*([0, *range(max(int(each.minimum), 1), int(each.quantity) + 1)] for each in bids))
        best = max(revenue(given) for given in every if is_allowed(lots, bids, given))
        found = won(market(*bids, lots=lots).for_most_revenue())
        assert (revenue(found), is_allowed(lots, bids, found)) == (best, True), seed


@pytest.mark.parametrize("award", [first_come, by_toll, Market.for_most_revenue])
def test_no_award_exceeds_capacity_or_depends_on_the_order_of_the_bids(award):
    for seed in range(100):
        chance = random.Random(seed)
        lots, bids = random_auction(chance, most=50_000, ties=True)
        found = won(award(market(*bids, lots=lots)))
        assert is_allowed(lots, bids, found, conditions=award is Market.for_most_revenue), seed
        assert won(award(market(*chance.sample(bids, 5), lots=chance.sample(lots, 3)))) == found, seed
