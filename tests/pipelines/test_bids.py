"""From posted capacity to signed agreements."""

from datetime import date
from decimal import Decimal as D

import pytest
from django.test import Client
from django.urls import reverse

from pipelines.models import Bid
from pipelines.queries import own_terms
from tariffs.phrases import Phrase
from tests.support.pages import english_in, text_of

WINTER = {"first_day": "2026-11-01", "last_day": "2027-03-31"}
WINDOW = {"opening_day": "2026-09-01", "closing_day": "2026-09-04", "closing_time": "16:00"}
SEASONAL = {"service": "FRS", "form": "seasonal", "point": "WMBLY", "quantity": 100, "floor": 12, **WINTER}
SEGMENT = {"receipt_point": "Empress", "delivery_point": "Dawn", "quantity": 1000, "floor": 110, **WINTER}


def posted(desk, pipeline, lot, window=WINDOW, **options):
    auction = desk.do("post_capacity", pipeline, name="Hiver", **options)
    desk.do("add_lot", auction, **lot)
    return desk.do("publish_posting", auction, **window).lots.get()


def awarded(desk, lot, at="2026-09-04 16:00"):
    desk.at(at)
    desk.do("award_bids", lot.auction)
    return list(Bid.objects.exclude(state="replaced").order_by("id"))


def held(agreement, day):
    agreement.refresh_from_db()
    return {each.point: each.quantity for each in own_terms(agreement).held_on(date.fromisoformat(day))}


@pytest.fixture
def short_term(desk, shipping):
    first, second = shipping("stft"), shipping("stft")
    auction = desk.do("post_capacity", first.pipeline, name="Hiver", route="Empress > Emerson > Dawn")
    desk.do("add_lot", auction, **SEGMENT)
    assert "No value is in force" in desk.refused("publish_posting", auction, **WINDOW)
    first.post("ft_daily_toll", "1", "Empress > Dawn")
    first.post("pressure_daily_toll", "0.02", "Dawn")
    assert "48 hours" in desk.refused("publish_posting", auction, **WINDOW | {"closing_day": "2026-09-02"})
    return first, second, desk.do("publish_posting", auction, **WINDOW).lots.get()


def test_sealed_seasonal_bids_become_agreements_at_their_own_tolls(desk, shipping):
    high, low, broke = shipping(), shipping(), shipping()
    lot = posted(desk, high.pipeline, SEASONAL, method="present_value")
    for each, price in ((high, "13.5"), (low, "12.5"), (broke, "14")):
        desk.do("bid_for_capacity", each.shipper, lot=lot.pk, quantity=70, price=price)
    desk.do("assess_credit", broke.shipper, judged_creditworthy=False)
    assert "sealed until 4 Sep" in desk.refused("award_bids", lot.auction)
    assert desk.api.get("/api/v1/capacity-bids/").json()["results"] == []
    assert "13.5" not in desk.reads(lot.get_absolute_url()) + desk.reads(f"/shippers/{high.shipper.pk}/bids/")

    first, second, third = awarded(desk, lot)
    assert [(each.state, each.awarded) for each in (first, second, third)] == [
        ("awarded", 70),
        ("awarded", 30),
        ("rejected", 0),
    ]
    assert "creditworthy" in str(Phrase.from_json(third.why))
    (tranche,) = own_terms(second.agreement).tranches
    assert (second.agreement.is_signed, tranche.quantity, tranche.price, tranche.period.days) == (
        True,
        30,
        D("12.5"),
        151,
    )
    assert (len(desk.api.get("/api/v1/capacity-bids/").json()["results"]), desk.utility.work("bids_to_award")) == (
        3,
        [],
    )


def test_a_bid_that_breaks_a_rule_is_refused_and_the_earlier_one_stands(desk, shipper):
    lot = posted(desk, shipper.pipeline, SEASONAL, method="present_value")
    good = {"lot": lot.pk, "quantity": 70, "price": 13}
    earlier = desk.do("bid_for_capacity", shipper.shipper, **good)

    def refusal(**changes):
        return desk.refused("bid_for_capacity", shipper.shipper, **good | {"replaces": earlier.pk} | changes)

    assert "at most 100. GTC 9.3(a)" in refusal(quantity=101)
    assert "at most 30" in refusal(replaces="")
    assert "floor of 12" in refusal(price="11.99")
    assert "for all of 1 Nov 2026 to 31 Mar 2027" in refusal(last_day="2027-02-28")
    desk.at("2026-09-04 16:00")
    assert "Bidding closed on 4 Sep" in refusal()
    assert "Bidding closed" in desk.refused("withdraw_bid", shipper.shipper, bid=earlier.pk)
    assert list(Bid.objects.values_list("pk", "state")) == [(earlier.pk, "standing")]


def test_a_floor_is_within_the_tariffs_range(desk, shipper):
    auction = desk.do("post_capacity", shipper.pipeline, name="Hiver", method="toll")
    # $358.63 × 12 ÷ 365, and 125% of that.
    assert "from 11.7906 to 14.7382" in desk.refused("add_lot", auction, **SEASONAL | {"floor": 15})
    floor = {"name": "bid_floor", "scope": "ITRS 1", "date": "2026-09-01", "value": 15}
    assert "from 0 to 14.7382" in desk.refused("post_value", shipper.pipeline, **floor)


def test_long_term_capacity_is_awarded_as_it_is_asked_for(desk, shipping):
    early, late = shipping(), shipping()
    offered = {"service": "FRS", "point": "WMBLY", "quantity": 100, "first_day": "2026-11-01", "last_day": "2036-10-31"}
    lot = posted(desk, early.pipeline, offered, method="first_come")
    assert "at least 3" in desk.refused(
        "bid_for_capacity", early.shipper, lot=lot.pk, quantity=60, last_day="2027-10-31"
    )
    desk.do("bid_for_capacity", early.shipper, lot=lot.pk, quantity=60, last_day="2031-10-31")
    awarded(desk, lot, "2026-09-02 10:00")
    desk.do("bid_for_capacity", late.shipper, lot=lot.pk, quantity=60)
    bids = awarded(desk, lot, "2026-09-02 11:00")
    assert [(each.awarded, each.agreement.initial_years) for each in bids] == [(60, 5), (40, 10)]


def test_an_open_season_favours_the_longer_term(desk, shipping):
    short, long = shipping(), shipping()
    offered = {"service": "FDS", "quantity": 100, "first_day": "2026-11-01", "last_day": "2031-10-31"}
    lot = posted(desk, short.pipeline, offered, method="open_season", discount_percent=8)
    desk.do("bid_for_capacity", short.shipper, lot=lot.pk, quantity=100, last_day="2027-10-31")
    desk.do("bid_for_capacity", long.shipper, lot=lot.pk, quantity=80)
    assert [each.awarded for each in awarded(desk, lot)] == [20, 80]


def test_daily_seasonal_awards_are_windows_of_one_agreement(desk, shipper):
    lot = posted(desk, shipper.pipeline, SEASONAL | {"form": "daily_seasonal"}, method="toll")
    assert "over a weekend" in desk.refused("bid_for_capacity", shipper.shipper, lot=lot.pk, quantity=1, price=13)
    for day, price in (("2026-11-02", 13), ("2026-11-03", 14)):
        desk.do("bid_for_capacity", shipper.shipper, lot=lot.pk, quantity=100, price=price, first_day=day, last_day=day)
    first, second = awarded(desk, lot)
    assert first.agreement == second.agreement
    assert [each.price for each in own_terms(first.agreement).tranches if each.quantity] == [13, 14]


def test_short_term_bids_compete_with_st_sn_at_its_price_over_one_point_one(desk, short_term):
    first, second, lot = short_term
    own = desk.do("bid_for_short_term", first.shipper, lot=lot.pk, quantity=600, price="120.01")
    desk.do("bid_for_short_term", first.shipper, lot=lot.pk, quantity=400, price="119.99", condition=own.pk)
    # $1.32 ÷ 1.1 is 120% of the toll.
    desk.do("record_short_notice_bid", second.shipper, lot=lot.pk, quantity=300, price="1.32")
    bids = awarded(desk, lot)
    assert [(each.awarded, bool(each.agreement)) for each in bids] == [(600, True), (100, True), (300, False)]
    terms = own_terms(bids[0].agreement)
    assert (terms.path, terms.tranches[0].price, terms.has_delivery_pressure) == ("Empress > Dawn", D("120.01"), True)


def test_a_short_term_bid_that_does_not_conform_is_refused(desk, short_term):
    first, _, lot = short_term
    good = {"lot": lot.pk, "quantity": 600, "price": "120"}
    desk.do("bid_for_short_term", first.shipper, **good)
    for changes, rule in (
        ({"quantity": 401, "price": 121}, "at most 400. 3.3(a)"),
        ({"quantity": 1}, "same percentage. 3.3(a)"),
        ({"quantity": 1, "price": "120.005"}, "steps of 0.01%. 3.3(b)"),
        ({"quantity": 1, "price": "109.99"}, "floor of 110. 3.3(b)"),
        ({"quantity": 1, "price": 121, "delivery_point": "Iroquois"}, "within the segment. 3.3(b)"),
        ({"quantity": 1, "price": 121, "delivery_point": "Emerson"}, "for Empress > Emerson"),
    ):
        assert rule in desk.refused("bid_for_short_term", first.shipper, **good | changes)


def test_a_refusal_tells_staff_nothing_of_a_sealed_bid_so_the_award_checks_it(desk, short_term, rep):
    first, _, lot = short_term
    desk.do("bid_for_short_term", first.shipper, lot=lot.pk, quantity=637, price=133)
    for quantity, price in ((364, 120), (1, 133)):
        desk.of(rep).do("bid_for_short_term", first.shipper, lot=lot.pk, quantity=quantity, price=price)
    assert [each.state for each in awarded(desk, lot)] == ["awarded", "rejected", "rejected"]


def test_a_shippers_limit_is_for_a_segment_on_any_day_and_leaves_out_st_sn(desk, shipping):
    bidder = shipping("stft")
    auction = desk.do("post_capacity", bidder.pipeline, name="Hiver", route="Empress > Dawn")
    for last_day in ("2027-03-31", "2026-11-30"):
        desk.do("add_lot", auction, **SEGMENT | {"last_day": last_day})
    bidder.post("ft_daily_toll", "1", "Empress > Dawn")
    winter, november = desk.do("publish_posting", auction, **WINDOW).lots.order_by("id")
    desk.do("record_short_notice_bid", bidder.shipper, lot=winter.pk, quantity=600, price="1.32")
    desk.do("bid_for_short_term", bidder.shipper, lot=winter.pk, quantity=700, price=120)
    assert "at most 300" in desk.refused("bid_for_short_term", bidder.shipper, lot=november.pk, quantity=301, price=121)


def test_bids_that_share_no_day_do_not_add_up(desk, shipper):
    lot = posted(desk, shipper.pipeline, SEASONAL, method="toll")
    for days in ({"last_day": "2026-11-30"}, {"first_day": "2026-12-01"}, {}):
        desk.do("bid_for_capacity", shipper.shipper, lot=lot.pk, quantity=50, price=13, **WINTER | days)
    assert [each.awarded for each in awarded(desk, lot)] == [50, 50, 50]


def test_a_daily_bid_that_a_new_toll_has_overtaken_is_rejected_alone(desk, shipper):
    lot = posted(desk, shipper.pipeline, SEASONAL | {"form": "daily_seasonal"}, method="toll")
    for day in ("2027-01-05", "2026-11-03"):
        desk.do("bid_for_capacity", shipper.shipper, lot=lot.pk, quantity=10, price=12, first_day=day, last_day=day)
    shipper.post("demand_10yr", "380", "FRS 1", "2027-01-01")
    assert [each.state for each in awarded(desk, lot)] == ["rejected", "awarded"]


def test_a_shipper_bids_in_the_portal_and_sees_only_its_own(desk, short_term):
    first, second, lot = short_term
    theirs = desk.do("bid_for_short_term", second.shipper, lot=lot.pk, quantity=777, price=133)
    client, own = Client(), [first.shipper.pk]
    client.force_login(desk.do("give_shipper_access", first.shipper, email="desk@example.com", name="Desk").user)

    def send(action, shipper=first.shipper, **fields):
        return client.post(reverse(f"portal-api:{action}", args=[shipper.pk]), fields, content_type="application/json")

    bid = {"lot": lot.pk, "quantity": 500, "price": 120}
    assert send("bid_for_short_term", **bid).json()["record"]["state"] == "standing"
    assert send("bid_for_short_term", second.shipper, **bid).status_code == 404
    assert send("withdraw_bid", bid=theirs.pk).status_code == 400
    assert send("bid_for_short_term", **bid | {"price": 121, "replaces": theirs.pk}).status_code == 400
    assert [
        each["quantity"] for each in client.get(reverse("portal-api:shippers-bids", args=own)).json()["results"]
    ] == ["500.0000"]
    client.cookies["django_language"] = "fr"
    page = client.get(reverse("portal:shipper_bids", args=own))
    assert "777" not in text_of(page)
    assert not english_in(page)


def test_only_what_is_left_over_is_posted_for_under_48_hours_and_a_late_award_bills_no_past_day(desk, short_term):
    first, _, lot = short_term
    desk.do("bid_for_short_term", first.shipper, lot=lot.pk, quantity=600, price=120)
    awarded(desk, lot)
    window, again = WINDOW | {"closing_day": "2026-09-05"}, {"route": "Empress > Dawn", "continues": lot.auction_id}
    with pytest.raises(AssertionError, match="48 hours"):
        posted(desk, first.pipeline, SEGMENT | {"quantity": 401}, window, **again)
    rest = posted(desk, first.pipeline, SEGMENT | {"quantity": 400}, window, **again)
    desk.do("bid_for_short_term", first.shipper, lot=rest.pk, quantity=400, price=120)
    assert "Record an ST-SN bid" in desk.reads(f"/shippers/{first.shipper.pk}/bids/")
    assert [each.state for each in awarded(desk, rest, "2026-11-02 09:00")] == ["awarded", "rejected"]


def test_a_withdrawn_posting_tells_its_bidders(desk, short_term):
    first, _, lot = short_term
    desk.do("bid_for_short_term", first.shipper, lot=lot.pk, quantity=600, price=120)
    desk.do("withdraw_posting", lot.auction, reason="Entretien")
    assert (Bid.objects.get().state, first.account.letters.get().content["parts"]) == ("lost", [{"text": "Entretien"}])


@pytest.fixture
def relocations(desk, shipper):
    offered = {"point": "SEPTI", "quantity": 100, "first_day": "2026-10-01", "last_day": "2040-10-31"}
    return lambda **others: posted(
        desk, shipper.pipeline, offered | others, {"opening_day": "2026-09-01"}, method="relocation"
    )


def test_a_temporary_relocation_within_a_zone_amends_the_agreement_for_a_month(desk, shipper, relocations):
    firm, lot = shipper.firm(), relocations(point="EDSOZ")
    asked = {"lot": lot.pk, "agreement": firm.number, "move": "temporary"}
    desk.do("bid_for_relocation", shipper.shipper, **asked, quantity=40)
    # The fifth business day, as the 7th is Labour Day.
    assert "sealed until 8 Sep" in desk.refused("award_bids", lot.auction)
    (bid,) = awarded(desk, lot, "2026-09-08 16:00")
    assert [held(bid.agreement, day) for day in ("2026-09-30", "2026-10-31", "2026-11-01")] == [
        {"WMBLY": 100},
        {"WMBLY": 60, "EDSOZ": 40},
        {"WMBLY": 100},
    ]


def test_a_future_dated_part_gets_an_agreement_of_its_own_with_the_longer_term(desk, shipper, relocations):
    firm, lot = shipper.firm(), relocations()
    asked = {"lot": lot.pk, "agreement": firm.number, "move": "future_dated", "quantity": 40, "first_day": "2027-01-01"}
    assert "Give both days" in desk.refused("bid_for_relocation", shipper.shipper, **asked)
    assert "two years or more" in desk.refused("bid_for_relocation", shipper.shipper, **asked, last_day="2032-10-31")
    desk.do("bid_for_relocation", shipper.shipper, **asked, last_day="2033-10-31")
    (bid,) = awarded(desk, lot, "2026-09-08 16:00")
    assert (held(firm, "2027-01-01"), held(bid.agreement, "2033-10-31")) == ({"WMBLY": 60}, {"SEPTI": 40})
    assert firm.end_date == date(2031, 9, 1)


def test_a_relocation_follows_what_became_of_its_agreement_since_the_bid(desk, shipper, relocations):
    firm, lot = shipper.firm(), relocations(point="EDSOZ")
    for _bid in range(2):
        desk.do("bid_for_relocation", shipper.shipper, lot=lot.pk, agreement=firm.number, move="permanent", quantity=50)
    desk.do("amend_agreement", firm, first_day="2026-10-01", quantity=60, in_writing=True)
    desk.do("end_service_agreement", firm, how="consent", last_day="2026-12-31", reason="Entente")
    assert [each.state for each in awarded(desk, lot, "2026-09-08 16:00")] == ["awarded", "rejected"]
    assert (held(firm, "2026-12-31"), held(firm, "2027-01-01")) == ({"WMBLY": 10, "EDSOZ": 50}, {})


def test_a_permanent_relocation_takes_in_a_renewal_made_since_the_bid(desk, shipper, relocations):
    firm, lot = shipper.firm(), relocations()
    desk.do("bid_for_relocation", shipper.shipper, lot=lot.pk, agreement=firm.number, move="permanent", quantity=100)
    desk.do("renew_agreement", firm, notice_date="2026-09-01", years=3)
    awarded(desk, lot, "2026-09-08 16:00")
    assert held(firm, "2034-08-31") == {"SEPTI": 100}


def test_a_temporary_relocation_leaves_the_capacity_free_to_move_later(desk, shipper, relocations):
    asked = {"lot": relocations(point="EDSOZ").pk, "agreement": shipper.firm().number}
    desk.do("bid_for_relocation", shipper.shipper, **asked, move="temporary", quantity=50)
    later = {"first_day": "2027-01-01", "last_day": "2033-10-31", "quantity": 100}
    assert desk.do("bid_for_relocation", shipper.shipper, **asked, **later, move="future_dated").state == "standing"


def test_seasonal_capacity_moved_to_zone_2_pays_the_difference_between_the_floors(desk, shipper):
    seasonal = shipper.firm(months=7, form="seasonal", price="11.80")
    days = {"first_day": "2026-09-16", "last_day": "2026-09-30"}
    moved = desk.do("relocate_for_operations", seasonal, point="SEPTI", quantity=10, **days)
    # ($529.66 − $358.63) × 12 ÷ 365 = $5.6229
    assert [each.price for each in own_terms(moved).tranches] == [D("17.4229")]


def test_a_past_relocation_is_not_a_second_receipt_point(desk, shipper):
    firm, days = shipper.firm(), {"first_day": "2026-09-05", "last_day": "2026-09-09"}
    desk.do("relocate_for_operations", firm, point="EDSOZ", quantity=100, **days)
    desk.on("2026-11-15")
    assert shipper.signed("request_rich_gas", firm, first_day="2026-12-01", quantity=100, hcdp=5).is_signed
    test = {"date": "2026-11-14", "error_percent": 5, "note": "Essai"}
    assert "several receipt points" in desk.refused("record_meter_test", firm, **test, wrong_since="2026-09-09")
    desk.do("record_meter_test", firm, **test, wrong_since="2026-11-01")


def test_staged_capacity_moved_to_zone_2_pays_the_difference_between_the_zones(desk, shipper):
    staged, days = shipper.firm(form="staged", quantity=1400), {"first_day": "2026-09-16", "last_day": "2026-09-30"}
    moved = desk.do("relocate_for_operations", staged, point="SEPTI", quantity=100, **days)
    assert [(each.zone, each.price) for each in own_terms(moved).tranches] == [(2, D("561.87"))]


def test_rich_gas_service_ends_when_all_of_its_capacity_moves_for_good(desk, shipper, relocations):
    firm, lot = shipper.firm(), relocations()
    rich = shipper.signed("request_rich_gas", firm, quantity=50, hcdp=0)
    desk.do("bid_for_relocation", shipper.shipper, lot=lot.pk, agreement=firm.number, move="permanent", quantity=100)
    (bid,) = awarded(desk, lot, "2026-09-08 16:00")
    assert (held(firm, "2026-10-01"), held(rich, "2026-10-01")) == ({}, {})
    assert held(bid.agreement, "2031-08-31") == {"SEPTI": 100}


def test_a_whole_agreement_moved_to_zone_2_for_some_days_pays_that_zones_charge_for_them(desk, shipper):
    firm, moved = shipper.firm(), {"point": "SEPTI", "quantity": 100, "first_day": "2026-09-16"}
    assert "1 to 30 days" in desk.refused("relocate_for_operations", firm, **moved, last_day="2026-10-16")
    desk.do("relocate_for_operations", firm, **moved, last_day="2026-09-30")
    desk.on("2026-10-01")
    shipper.idle(firm, "2026-09-30")
    desk.close_to("2026-10-21")
    # 100 × ($390.84 + $561.87) ÷ 2
    assert shipper.bills()[0].subtotal == D("47635.50")
