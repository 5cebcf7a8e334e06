from datetime import date
from decimal import Decimal as D

import pytest
from django.urls import reverse
from django.utils import translation

from billing.presentation.chart import Used, use_chart
from core.forms import NumberField
from tariffs.periods import Period, months_after
from tests.support.plant import RATE_3, Plant


def test_a_chart_names_each_month_once_when_periods_turn_mid_month():
    first = date(2025, 10, 16)
    history = [Used(Period(months_after(first, n), months_after(first, n + 1)), D(1), False) for n in range(12)]
    assert len({bar["month"] for bar in use_chart(history)["bars"]}) == 12


@pytest.mark.parametrize(("value", "shown"), [("17.13", "17,13"), ("0.125", "0,125"), ("9.975", "9.975")])
def test_a_french_form_shows_a_number_as_it_will_read_it_back(value, shown):
    field = NumberField("", places=4)
    with translation.override("fr"):
        assert (field.prepare_value(D(value)), field.clean(shown)) == (shown, D(value))


def test_a_new_draft_changes_nothing_and_lists_its_blocks_in_order(desk, as_admin):
    version = desk.do("draft_tariff", effective_date="2013-10-01")
    assert "Nothing differs yet" in desk.reads(version.get_absolute_url())
    names = list(as_admin.get(reverse("edit_rates", args=[version.pk])).context["form"].fields)
    blocks = [f"rates_1_delivery_blocks_{n}_{name}" for n in range(7) for name in ("up_to", "cents")]
    assert names[:15] == ["rates_1_fixed_dollars", *blocks]


@pytest.mark.parametrize(("referrer", "back"), [("/tariff/", "/tariff/"), ("https://example.com/", "/"), ("", "/")])
def test_cancel_leads_to_our_page_that_offered_the_action(as_admin, referrer, back):
    address = reverse("draft_tariff")
    assert as_admin.get(address, headers={"Referer": referrer}).context["back"][1] == back
    assert as_admin.post(address, {"came_from": referrer}).context["back"][1] == back


def test_a_contract_lists_the_overrun_that_was_billed(desk, without_collections):
    plant = Plant(desk, RATE_3).burn(900, "2013-08-01", {"2013-07-10": 1500})
    desk.do("set_market_price", series="iroquois", first_day="2013-07-10", price="20")
    desk.close_to("2013-08-10")
    # The 480 m³ beyond 102% of the subscribed volume, at 150% of 20 ¢.
    assert "Overrun gas $144.00" in desk.reads(reverse("contract", args=[plant.contract.pk]))
