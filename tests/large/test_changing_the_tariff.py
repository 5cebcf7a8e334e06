"""The sitting customer has two bills of 310 m³ on Rate 2, whose supply at 9.91 ¢ is $30.72."""

import io
import json

import pytest
from django.db import DatabaseError, transaction

from core.business_date import today
from core.models import TariffVersion
from core.queries import business_calendar
from jobs.load.load_file import load_file
from tariffs.phrases import Refusal
from tariffs.tariff_file import bundled_tariff, write_tariff
from tests.support.plant import RATE_3, Plant, approve, second_admin
from tests.support.utility import amounts, bill_text, day


def dearer(desk, effective_date):
    return desk.do("set_gas_prices", desk.do("draft_tariff", effective_date=effective_date), supply="12")


def supply_charges(desk):
    return [amounts(bill, "supply") for bill in desk.utility.bills()]


def test_a_draft_is_assessed_then_approved_by_a_second_person(desk, sitting):
    version, other = dearer(desk, "2013-09-15"), second_admin(desk)
    changed = desk.api.get(f"/api/v1/tariff-versions/{version.pk}/changes/").json()
    assert {"where": "Rate 2", "what": "Natural gas supply (¢/m³)", "before": "9.91", "after": "12"} in changed
    assert "Work out its effect" in other.refused("approve_version", version)

    desk.do("assess_draft", version)
    # Twice $37.20 in place of $30.72, on twice $125.08.
    assert "Rate 2 $250.16 $263.12 $12.96 5.18" in desk.reads(version.get_absolute_url())
    assert "another admin" in desk.refused("approve_version", version)
    desk.do("edit_fees", version, fees_notice_dollars="4")
    assert "Work out its effect" in other.refused("approve_version", version)
    desk.do("assess_draft", version)
    other.do("approve_version", version)

    desk.on("2013-10-20")
    desk.utility.read({"2013-10-15": 7030})
    desk.close_to("2013-10-20")
    assert supply_charges(desk) == [["30.72"], ["30.72"], ["37.20"]]
    assert "New rates and conditions of service apply from 15 Sep" in bill_text(desk.utility.bills()[-1])
    assert "rest on this version" in desk.refused("withdraw_version", version)
    assert desk.send("set_gas_prices", version, supply="13").status_code == 422
    with pytest.raises(DatabaseError), transaction.atomic():
        TariffVersion.objects.update(content={})


def test_a_draft_prices_nothing(desk, sitting):
    dearer(desk, "2013-08-15")
    desk.close_to("2013-10-20")
    assert supply_charges(desk)[:2] == [["30.72"], ["30.72"]]
    assert len(desk.utility.work("tariff_draft")) == 1


def test_a_past_date_lists_the_bills_that_it_then_corrects(desk, sitting):
    version, (_first, second) = dearer(desk, "2013-08-15"), desk.utility.bills()
    listed = desk.api.get(f"/api/v1/tariff-versions/{version.pk}/bills/").json()["results"]
    assert [each["number"] for each in listed] == [second.number]
    approve(desk, version)
    desk.night("2013-09-20")
    assert (supply_charges(desk), desk.utility.bills(status="replaced")) == ([["30.72"], ["37.20"]], [second])


def test_a_new_rider_gets_its_own_line(desk, sitting):
    version = desk.do("draft_tariff", effective_date="2013-08-15")
    rider = {"code": "carbon", "first_day": "2013-08-15", "last_day": "2013-12-31", "article": "22.2"}
    rider |= {f"cents_{service}": "2" for service in ("sales", "buy_sell", "t_service")}
    desk.do("edit_riders", version, **{f"riders_0_{name}": value for name, value in rider.items()})
    approve(desk, version)
    desk.night("2013-09-20")
    assert amounts(desk.utility.bills()[-1], "carbon") == ["6.20"]


def test_bad_blocks_and_a_second_version_for_a_day_are_named(desk, sitting):
    version = dearer(desk, "2013-10-01")
    assert "must be above 50" in desk.refused("edit_rates", version, rates_2_delivery_blocks_1_up_to="40")
    approve(desk, version)
    assert "1 Oct 2013" in desk.refused("draft_tariff", effective_date="2013-10-01")


def test_a_file_becomes_a_draft_unless_it_has_a_gap(desk, sitting):
    content = json.loads(write_tariff(bundled_tariff()))
    content["versions"][0]["effective_date"] = "2013-10-01"
    second_block = content["versions"][0]["rates"]["2"]["delivery"]["blocks"][1]

    def load():
        return load_file("tariff", io.BytesIO(json.dumps(content).encode()), on=today())

    second_block["from"] = "60"
    with pytest.raises(Refusal, match="gap between blocks, from 50 to 60"):
        load()
    second_block["from"] = "50"
    assert (load().added, load().added, TariffVersion.objects.get().state) == (1, 0, "draft")


def test_a_draft_names_the_accounts_that_it_would_hold(desk):
    terms = {"rate": "8", "subscribed_m3": 3000, "load_factor": 50, "delivery_cents": "2"}
    Plant(desk, terms).burn(2000, "2013-08-01")
    desk.close_to("2013-08-10")
    version = desk.do("draft_tariff", effective_date="2013-10-01")
    desk.do("edit_rates", version, rates_8_delivery_negotiated_cents_from="2.5")
    desk.do("assess_draft", version)
    assert "bills would be held: 1 2001 Rate 8 needs" in desk.reads(version.get_absolute_url())


def test_tax_rates_change_from_a_day_not_yet_billed(desk, sitting):
    other = second_admin(desk)
    late = desk.do("draft_tax_rates", effective_date="2013-09-01", gst_percent="6")
    assert "already issued" in other.refused("approve_version", late)
    other.do("approve_version", desk.do("draft_tax_rates", effective_date="2013-10-01", gst_percent="6"))
    desk.on("2013-10-20")
    desk.utility.read({"2013-10-15": 7030})
    desk.close_to("2013-10-20")
    # 6% of $125.08.
    assert str(desk.utility.bills()[-1].gst) == "7.50"


def test_a_heating_value_corrects_its_month_only_when_asked(desk, sitting):
    desk.do("set_heating_value", month="2013-09-01", mj_per_m3="36.5")
    desk.night("2013-09-20")
    assert desk.utility.volumes() == [310, 310]
    desk.do("set_heating_value", month="2013-09-01", mj_per_m3="41.679", correct_bills=True)
    desk.night("2013-09-21")
    # 10% over 37.89.
    assert desk.utility.volumes() == [310, 341]


def test_a_closing_day_is_no_business_day(desk):
    closed = desk.do("add_closing_day", date="2013-10-07", name="Inventaire")
    assert business_calendar().due_date(day("2013-09-22")) == day("2013-10-08")
    assert desk.send("remove_closing_day", closed).status_code == 200
    assert business_calendar().due_date(day("2013-09-22")) == day("2013-10-07")


def test_the_companys_details_reach_the_next_bill(desk, sitting):
    phones = {"phone": "819 555-0100", "emergency_phone": "819 555-0101"}
    desk.do("edit_company", name="Gaz Fictif", mailing_address="1 rue", gst_number="1", qst_number="2", **phones)
    desk.close_to("2013-10-20")
    assert ["Gaz Fictif" in bill_text(bill) for bill in desk.utility.bills()] == [False, False, True]


def test_a_heating_value_that_was_wrong_corrects_the_months_that_fell_back_on_it(desk, sitting):
    desk.do("set_heating_value", month="2013-08-01", mj_per_m3="36.5")
    desk.do("set_heating_value", month="2013-08-01", mj_per_m3="41.679", correct_bills=True)
    desk.night("2013-09-20")
    assert desk.utility.volumes() == [341, 341]


def test_a_rider_cannot_take_the_code_of_another_charge(desk):
    version = desk.do("draft_tariff", effective_date="2013-10-01")
    rider = {"code": "late_charge", "first_day": "2013-10-01", "article": "22.2"}
    rider |= {f"cents_{service}": "2" for service in ("sales", "buy_sell", "t_service")}
    refusal = desk.refused("edit_riders", version, **{f"riders_0_{name}": value for name, value in rider.items()})
    assert ("another kind of charge" in refusal, "riders_0_code" in refusal) == (True, True)


def test_a_version_that_is_moved_then_withdrawn_prices_nothing_and_is_not_announced(desk, sitting):
    version = desk.do("redate_draft", dearer(desk, "2013-11-01"), effective_date="2013-10-01")
    approve(desk, version)
    desk.do("withdraw_version", version)
    desk.on("2013-10-20")
    desk.utility.read({"2013-10-15": 7030})
    desk.close_to("2013-10-20")
    assert (supply_charges(desk)[-1], "New rates" in bill_text(desk.utility.bills()[-1])) == (["30.72"], False)


def test_a_past_date_corrects_only_the_rates_that_it_changes(desk, sitting):
    plants = [Plant(desk, RATE_3, number).burn(500, "2013-09-01") for number in ("2001", "2002")]
    desk.do("move_out", plants[1].contract, end_date="2013-09-01", in_writing=True)
    desk.night("2013-09-20")
    version = desk.do("draft_tariff", effective_date="2013-08-01")
    approve(desk, desk.do("edit_rates", version, rates_3_delivery_blocks_0_cents="10"))
    desk.night("2013-09-21")
    # 15,500 m³ at 8.55 ¢, then at 10 ¢, even for the customer that has left.
    assert [plant.charged("delivery") for plant in plants] == [["1325.25", "1550.00"]] * 2
    assert desk.utility.bills(status="replaced") == []


@pytest.mark.parametrize(
    ("price", "cause"),
    [
        ({"series": "iroquois", "price": "0"}, "Check the price"),
        ({"series": "compressor_fuel", "price": "1", "last_day": "2013-12-31"}, "no last day"),
    ],
)
def test_a_price_that_cannot_be_meant_is_refused(desk, price, cause):
    assert cause in desk.refused("set_market_price", **price)


def test_a_customer_who_comes_after_the_approval_is_told_too(desk):
    approve(desk, dearer(desk, "2013-10-01"))
    plant = Plant(desk, RATE_3, start="2013-09-01").burn(500, "2013-10-01")
    desk.close_to("2013-10-10")
    assert "New rates and conditions of service apply from 1 Oct" in bill_text(plant.bill("2013-09"))
