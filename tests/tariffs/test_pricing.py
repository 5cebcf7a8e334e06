import copy
import re
from datetime import date, timedelta
from decimal import Decimal as D
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tariffs.json_fields import Node
from tariffs.lines import Line
from tariffs.periods import Period
from tariffs.phrases import Refusal
from tariffs.pricing import Terms, Withdrawal, price_gas
from tariffs.rounding import split
from tariffs.schedule import Service
from tariffs.tariff_file import assemble, bundled_tariff, read_version
from tariffs.taxes import add_taxes

TARIFF = bundled_tariff()


def between(start, end):
    return Period(date.fromisoformat(start), date.fromisoformat(end))


def priced(terms, start, end, volume, tariff=TARIFF, **withdrawal):
    return price_gas(tariff, terms, Withdrawal(between(start, end), D(volume), **withdrawal))


def of(lines, code):
    return [(line.quantity and str(line.quantity), str(line.amount)) for line in lines if line.code == code]


def with_new_version(effective_date):
    source = copy.deepcopy(TARIFF.versions[0].source)
    source["effective_date"] = effective_date
    source["rates"]["2"]["fixed"]["dollars"] = "12.00"
    source["rates"]["2"]["supply"]["cents"] = "12.00"
    return assemble([*TARIFF.versions, read_version(Node(source))], TARIFF.tax_rates)


@pytest.mark.parametrize(
    ("start", "end", "one_month"),
    [
        ("2013-01-15", "2013-02-15", True),
        ("2013-01-15", "2013-02-14", False),
        ("2013-01-15", "2013-03-15", False),
        ("2013-01-31", "2013-02-28", True),
        ("2013-01-29", "2013-02-28", True),
        ("2013-01-27", "2013-02-28", False),
        ("2013-02-28", "2013-03-28", True),
        ("2013-02-28", "2013-03-30", True),
        ("2013-02-28", "2013-03-31", True),
        ("2013-02-28", "2013-03-27", False),
        ("2016-02-28", "2016-03-31", False),
        ("2016-01-31", "2016-02-28", False),
        ("2013-03-30", "2013-04-30", True),
        ("2013-04-30", "2013-05-31", True),
        ("2013-07-30", "2013-08-31", False),
        ("2013-12-31", "2014-01-31", True),
    ],
)
def test_what_counts_as_one_month(start, end, one_month):
    assert between(start, end).is_one_month() is one_month


def test_a_new_version_splits_volume_fixed_charge_and_blocks_by_days():
    lines = priced(Terms("2"), "2013-09-21", "2013-10-21", "90", with_new_version("2013-10-01"))

    # 10 of 30 days at the old prices and 20 at the new: 10.05 ÷ 3 and 12.00 × 2 ÷ 3; 30 m³ and 60 m³.
    assert of(lines, "fixed") == [(None, "3.35"), (None, "8.00")]
    assert of(lines, "supply") == [("30.00", "2.97"), ("60.00", "7.20")]
    assert of(lines, "delivery") == [("16.67", "3.75"), ("13.33", "2.91"), ("33.33", "7.49"), ("26.67", "5.83")]


def test_a_prorated_period_is_prorated_once_across_versions():
    lines = priced(Terms("2"), "2013-09-21", "2013-10-31", "0", with_new_version("2013-10-01"))
    assert of(lines, "fixed") == [(None, "3.35"), (None, "12.00")]


@pytest.mark.parametrize(("effective", "fixed"), [("2013-09-21", "12.00"), ("2013-10-21", "10.05")])
def test_a_version_on_the_edge_of_a_period_does_not_split_it(effective, fixed):
    assert of(priced(Terms("2"), "2013-09-21", "2013-10-21", "0", with_new_version(effective)), "fixed") == [
        (None, fixed)
    ]


def test_a_rider_carried_over_by_a_new_version_stays_one_line():
    lines = priced(Terms("2"), "2012-12-15", "2013-01-15", "410.5", with_new_version("2012-12-20"))
    assert of(lines, "green_fund") == [("225.11", "1.78")]
    assert of(lines, "cost_adjustment") == [("410.50", "-5.54")]


@pytest.mark.parametrize(("load_factor", "amount"), [("70", "675.00"), ("70.01", "573.00")])
def test_rate_4_changes_price_above_70_percent(load_factor, amount):
    terms = Terms("4", subscribed_m3=D(3000), load_factor=D(load_factor))
    assert of(priced(terms, "2013-08-01", "2013-09-01", "10000"), "delivery") == [("10000.00", amount)]


@pytest.mark.parametrize(
    ("rate", "cents", "amount"),
    [("6", "0.47", "4.70"), ("6", "3.62", "36.20"), ("8", "1.72", "17.20"), ("8", "9.71", "97.10")],
)
def test_a_negotiated_price_may_touch_its_bounds(rate, cents, amount):
    terms = Terms(rate, subscribed_m3=D(300_000), delivery_cents=D(cents))
    assert of(priced(terms, "2013-08-01", "2013-09-01", "1000"), "delivery") == [("1000.00", amount)]


@pytest.mark.parametrize(
    ("terms", "field", "article"),
    [
        (Terms("6", subscribed_m3=D(300_000), delivery_cents=D("0.46")), "delivery_cents", "17.2.1.2"),
        (Terms("6", subscribed_m3=D(300_000), delivery_cents=D("3.63")), "delivery_cents", "17.2.1.2"),
        (Terms("8", delivery_cents=D("1.71")), "delivery_cents", "19.2.1.1"),
        (Terms("8", delivery_cents=D("9.72")), "delivery_cents", "19.2.1.1"),
        (Terms("8"), "delivery_cents", "19.2.1.1"),
        (Terms("2", delivery_cents=D(1)), "delivery_cents", "13.2.2.1"),
        (Terms("3"), "subscribed_m3", "14.2.1.1"),
        (Terms("4", subscribed_m3=D(3000)), "load_factor", "15.2.1.2"),
    ],
)
def test_terms_that_cannot_be_priced_are_refused_with_their_article(terms, field, article):
    with pytest.raises(Refusal) as refused:
        priced(terms, "2013-08-01", "2013-09-01", "1000")
    assert (refused.value.field, refused.value.article) == (field, article)


def test_a_period_before_the_first_version_is_an_error():
    assert of(priced(Terms("2"), "2012-07-01", "2012-08-01", "0"), "fixed") == [(None, "10.05")]
    with pytest.raises(Refusal, match="No tariff is in force on 2012-06-30"):
        priced(Terms("2"), "2012-06-30", "2012-08-01", "0")


@pytest.mark.parametrize(
    ("start", "end", "credit"),
    [
        ("2013-11-01", "2013-12-01", []),
        ("2013-11-02", "2013-12-02", [(None, "-11058.00")]),
        ("2014-03-01", "2014-04-01", [(None, "-11058.00")]),
        ("2014-03-02", "2014-04-02", []),
        ("2016-01-01", "2016-02-01", [(None, "-11027.79")]),
    ],
)
def test_the_curtailment_credit_follows_the_last_day(start, end, credit):
    terms = Terms("9", subscribed_m3=D(30_000), annual_contract_m3=D(3_650_000))
    assert of(priced(terms, start, end, "1"), "curtailment_credit") == credit


def test_t_service_earns_the_curtailment_credit_on_its_mean_daily_volume():
    terms = Terms("9", Service.T_SERVICE, D(30_000), annual_contract_m3=D(3_650_000), mean_daily_m3=D(8000))
    assert of(priced(terms, "2014-01-01", "2014-02-01", "1"), "curtailment_credit") == [(None, "-8846.40")]


@pytest.mark.parametrize(("largest", "fixed"), [("25000", "206.80"), ("30000", "248.16")])
def test_the_variable_daily_volume_applies_once_above_the_subscribed(largest, fixed):
    terms = Terms("3", subscribed_m3=D(1000))
    assert of(priced(terms, "2013-08-01", "2013-09-01", "0", largest_month_m3=D(largest)), "fixed") == [(None, fixed)]


@pytest.mark.parametrize(("on", "qst", "total"), [("2012-12-31", "13.97", "160.97"), ("2013-01-01", "13.97", "160.97")])
def test_taxes_on_140_dollars(on, qst, total):
    lines = [Line("supply", D("140.00"), ""), Line("late_charge", D("0.00"), "", taxable=False)]
    totals = add_taxes(lines, TARIFF.tax_rates_on(date.fromisoformat(on)))
    assert (totals.gst, totals.qst, totals.total) == (D("7.00"), D(qst), D(total))


def test_an_untaxed_line_adds_to_the_total_only():
    lines = [Line("supply", D("100.00"), ""), Line("late_charge", D("10.00"), "", taxable=False)]
    totals = add_taxes(lines, TARIFF.tax_rates_on(date(2013, 1, 1)))
    assert (totals.subtotal, totals.gst, totals.qst) == (D("110.00"), D("5.00"), D("9.98"))


withdrawals = st.builds(
    lambda start, days, volume: Withdrawal(Period(start, start + timedelta(days)), volume),
    st.dates(date(2012, 7, 1), date(2013, 12, 31)),
    st.integers(1, 70),
    st.decimals(0, 3_000_000, places=2),
)
any_terms = st.sampled_from(
    [
        Terms("1"),
        Terms("2"),
        Terms("7", Service.T_SERVICE),
        Terms("9", subscribed_m3=D(30_000), annual_contract_m3=D(3_000_000)),
    ]
)


@given(any_terms, withdrawals)
def test_the_blocks_add_up_to_the_volume(terms, withdrawal):
    lines = price_gas(with_new_version("2013-01-10"), terms, withdrawal)
    assert sum(line.quantity for line in lines if line.code == "delivery") == withdrawal.volume_m3


@given(any_terms, withdrawals, st.decimals(1, 1000, places=2))
def test_more_gas_never_costs_less(terms, withdrawal, more):
    def cost(volume):
        return sum(line.amount for line in price_gas(TARIFF, terms, withdrawal._replace(volume_m3=volume)))

    assert cost(withdrawal.volume_m3 + more) >= cost(withdrawal.volume_m3)


@given(any_terms, withdrawals)
def test_each_line_shows_arithmetic_that_gives_its_amount(terms, withdrawal):
    for line in price_gas(with_new_version("2013-01-10"), terms, withdrawal):
        expression = line.working.split("; ")[-1].split(" = ")[0].replace("$", "")
        value = Fraction(1, 100 if "¢" in expression else 1)
        for sign, number in re.findall(r"(^|× |÷ )(-?[\d.]+)", expression):
            value = value / Fraction(number) if sign == "÷ " else value * Fraction(number)
        assert abs(value - Fraction(line.amount)) <= Fraction(1, 200)
        assert line.article
        assert Line.from_json(line.to_json()) == line


@given(st.decimals(0, 100, places=2), st.lists(st.integers(1, 31), min_size=1, max_size=6))
def test_a_split_adds_up_with_no_negative_share(total, weights):
    shares = split(total, weights)
    assert sum(shares) == total
    assert min(shares) >= 0
