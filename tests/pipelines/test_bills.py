"""Monthly bills. FRS for 100 a day over five years is $39,084.00 a month, or $41,038.20 with GST."""

import pytest

from accounts.models import Company
from collection.models import Watch
from core.tables import BadFile
from tests.support.shippers import PATH, last_day, lines_of
from tests.support.utility import bill_text, day


def test_a_month_is_billed_on_the_twentieth_with_its_working_and_its_days(desk, shipper):
    firm = shipper.firm()
    desk.on("2026-10-05")
    shipper.days(firm, "2026-09-07", allocated_gj="4400", mj_per_m3="40")
    shipper.idle(firm, "2026-09-30")
    desk.close_to("2026-10-20")
    assert shipper.bills() == []
    desk.night("2026-10-20")

    (bill,) = shipper.bills()
    assert lines_of(bill) == [("demand", "39084.00"), ("abandonment", "105.60"), ("pits_1", "141.34")]
    # 31 October is a Saturday.
    assert (str(bill.gst), str(bill.qst), bill.due_date) == ("1966.55", "0.00", day("2026-11-02"))
    assert bill.deliveries.get().send_date == day("2026-10-20")
    text = bill_text(bill)
    for words in (
        "Pipeline Exemple",
        "September 2026",
        "10 10³m³ × $390.84 × 12 ÷ 365 × 110%",
        "7 Sep 2026 110 10",
        "prime plus 1%",
    ):
        assert words in text
    assert [words for words in ("Régie", "QST", "Sign-up code", "9.3") if words in text] == []
    assert not Company.objects.filter(is_pipeline=False).exists()


def test_missing_days_and_prices_hold_the_bill_until_they_come(desk, shipper):
    indexed = shipper.firm(service="FDS-IBR", point="", has_us_service=True)
    desk.on("2026-10-01")
    shipper.days(indexed, "2026-09-01", "2026-09-28", scheduled_gj="0")
    shipper.post("usd_per_cad", "0.75")
    desk.close_to("2026-10-21")
    (held,) = map(str, desk.utility.work("bill_held"))
    for words in ("2 days, the first on 2026-09-29", "Chicago bidweek", "AECO-C", "FT-1"):
        assert words in held
    assert ("Exchange rate" in held, shipper.bills()) == (False, [])

    shipper.idle(indexed, "2026-09-30")
    names = ("chicago_usd_dth", "aeco_cad_gj", "ft1_floor_usd_dth")
    desk.utility.load(
        "pipeline_values", *({"tariff": "alliance", "name": n, "date": "2026-09-01", "value": 2} for n in names)
    )
    desk.night("2026-11-03")
    (bill,) = shipper.bills()
    assert (lines_of(bill), bill.due_date, desk.utility.work("bill_held")) == (
        [("demand", "20181.00")],
        day("2026-11-30"),
        [],
    )


def test_provisional_quantities_are_trued_up_on_the_next_bill(desk, shipper):
    service = shipper.interruptible()
    desk.on("2026-11-01")
    shipper.days(service, "2026-09-10", allocated="1000", toll="10", provisional="yes")
    shipper.idle(service, "2026-10-31")
    desk.close_to("2026-11-01")
    shipper.pay("2026-10-30", "11508")
    shipper.days(service, "2026-09-10", allocated="900", toll="10")
    desk.close_to("2026-12-01")

    september, october = shipper.bills()
    assert "Some quantities are provisional" in bill_text(september)
    assert lines_of(october) == [("interruptible", "-1000.00"), ("abandonment", "-96.00")]
    assert "$9,000.00 − $10,000.00 = −$1,000.00" in bill_text(october)
    shipper.idle(service, "2026-11-30")
    desk.close_to("2026-12-31")
    assert (len(shipper.bills()), desk.utility.work("prior_period"), desk.utility.work("refund_due")) == (2, [], [])


def test_a_final_day_is_replaced_only_as_a_correction(desk, shipper):
    firm = shipper.firm()
    assert (
        shipper.days(firm, "2026-09-01", allocated="5").added,
        shipper.days(firm, "2026-09-01", allocated="5").skipped,
    ) == (1, 1)
    for date, figures, cause in (
        ("2026-09-01", {"allocated": "6"}, "Mark this as a correction"),
        ("2026-09-01", {"allocated": "6", "provisional": "yes", "correction": "yes"}, "Mark this as a correction"),
        ("2026-09-02", {"allocated": "6"}, "in the future"),
        ("2026-08-31", {"allocated": "6"}, "no service on"),
        ("2026-09-01", {"allocated": "6", "balance_gj": "1"}, "does not apply"),
        ("2026-09-01", {"hcdp": "1"}, "needs this figure"),
        ("2026-09-01", {"allocated": "6", "diverted_to_zone_2": "7"}, "parts of what was allocated"),
    ):
        with pytest.raises(BadFile) as refused:
            shipper.days(firm, date, **figures)
        assert cause in refused.value.problems[0].cause
    desk.do("enter_quantities", firm, date="2026-09-01", allocated="6", correction=True)
    assert firm.days.get().allocated == 6


def test_a_diversion_bears_zone_twos_surcharges_and_paired_gas_none(desk, shipper):
    firm, upstream = shipper.firm(), shipper.firm(point="SEPTI")
    shipper.post("variance", "0.25", "FRS 2")
    pairing = {"first_day": "2026-09-02", "quantity": 60, "hcdp": 0, "paired_hcdp": -6, "partner": upstream.number}
    shipper.signed("request_pairing", firm, **pairing)
    desk.on("2026-10-01")
    shipper.days(firm, "2026-09-01", allocated="100", diverted_to_zone_2="40")
    shipper.days(firm, "2026-09-02", allocated="100", hcdp="0")
    for each in (firm, upstream):
        shipper.idle(each, "2026-09-30")
    desk.close_to("2026-10-21")
    found = dict(lines_of(shipper.bills()[0]))
    # 40 beyond the paired 60, at $0.44 × 5 °C.
    assert [found[code] for code in ("diversion_variance", "diversion_abandonment", "hcdp_off_spec")] == [
        "10.00",
        "26.80",
        "88.00",
    ]


def test_an_outage_is_credited_on_the_following_bill_even_after_the_agreement_ends(desk, shipper):
    seasonal = shipper.firm(months=1, form="seasonal", price="12")
    desk.do("record_outage", shipper.pipeline, cause="operations", first_day="2026-09-01", description="Compressor")
    desk.on("2026-10-01")
    shipper.days(seasonal, "2026-09-30", allocated="0", nominal="100")
    shipper.idle(seasonal, "2026-09-30")
    desk.close_to("2026-11-21")
    assert [lines_of(bill) for bill in shipper.bills()] == [[("demand", "36000.00")], [("demand_credit", "-1200.00")]]


def test_interest_runs_daily_compounds_monthly_and_stops_when_paid(desk, shipper):
    firm = shipper.firm()
    desk.on("2027-02-01")
    shipper.idle(firm, "2027-01-31")
    shipper.pay("2026-12-10", "82076.40")
    shipper.pay("2026-12-31", "41268.01")
    shipper.pay("2027-02-01", "41202.81")
    desk.close_to("2027-02-23")

    # 28 days on 41,038.20; then 10 days on two bills and that interest.
    interest = [[line["amount"] for line in bill.lines if line["code"] == "late_interest"] for bill in shipper.bills()]
    assert interest == [[], [], ["229.81"], ["164.61"], []]
    assert [str(bill.gst) for bill in shipper.bills()] == ["1954.20"] * 5
    assert (Watch.objects.count(), shipper.account.notices.count()) == (0, 0)


def test_a_payment_entered_late_takes_its_interest_back(desk, shipper):
    firm = shipper.firm()
    desk.on("2027-01-01")
    shipper.idle(firm, "2026-12-31")
    desk.close_to("2027-01-01")
    shipper.pay("2026-11-02", "41038.20")
    shipper.pay("2026-11-30", "41038.20")
    desk.close_to("2027-01-21")
    assert lines_of(shipper.bills()[-1]) == [("demand", "39084.00"), ("late_interest", "-229.81")]


def test_t1_make_up_gas_is_carried_and_stops_at_its_credit(desk, shipping):
    shipper = shipping("t1")
    agreement = shipper.t1()
    shipper.post("toll_share", "608320", agreement.number, "2026-11-01")
    desk.on("2026-12-01")
    shipper.days(agreement, "2026-09-01", "2026-09-04", nominated="1000", allocated="0", pipeline_at_fault="yes")
    shipper.days(agreement, "2026-09-05", "2026-09-30", nominated="1000", allocated="1000")
    shipper.days(agreement, "2026-10-01", nominated="1000", allocated="2000", make_up="1000")
    shipper.days(agreement, "2026-11-01", nominated="1000", allocated="3000", make_up="2000")
    shipper.idle(agreement, "2026-11-30")
    desk.close_to("2026-12-11")

    assert [lines_of(bill)[2] for bill in shipper.bills()] == [
        ("billing_adjustment", "-42000.00"),
        ("make_up", "10500.00"),
        ("make_up_balance", "31500.00"),
    ]
    # By its settings: the 10th and the 25th, moved past a weekend and Thanksgiving.
    assert (shipper.bills()[0].bill_date, shipper.bills()[0].due_date) == (day("2026-10-13"), day("2026-10-26"))


@pytest.mark.parametrize(("has_interruptible", "credit"), [(True, [("short_haul_credit", "-15.56")]), (False, [])])
def test_westcoast_credits_cross_agreements_given_an_interruptible_one(desk, shipping, has_interruptible, credit):
    shipper = shipping("westcoast")
    term = {"service": "FTN", "last_day": last_day("2026-09-01", 24), "quantity": 100} | PATH
    long, short = (shipper.signed("request_northern_service", distance_km=km, **term) for km in (75, 74))
    others = (
        [shipper.signed("request_northern_service", service="ITN", quantity=5, distance_km=5, **PATH)]
        if has_interruptible
        else []
    )
    desk.on("2026-10-01")
    shipper.days(long, "2026-09-01", allocated="120")
    for each in (long, short, *others):
        shipper.idle(each, "2026-09-30")
    shipper.post("fuel_tax", "50", shipper.account.number)
    desk.close_to("2026-10-14")
    charges = [("demand", "33097.00"), ("northern_overrun", "224.16"), ("demand", "2298.00")]
    assert lines_of(shipper.bills()[0]) == [*charges, *credit, ("fuel_tax", "50.00")]


def test_short_term_service_is_billed_for_its_days_with_its_own_taxes(desk, shipping):
    shipper = shipping("stft")
    days = {"first_day": "2026-09-24", "last_day": "2026-10-03"}
    agreement = shipper.signed("request_short_term_service", quantity=1000, price="110", **days, **PATH)
    for name, value in (("ft_daily_toll", "1"), ("daily_abandonment", "0.1"), ("fuel_percent", "2")):
        shipper.post(name, value, "Amont > Aval")
    shipper.post("gst_percent", "13")
    desk.on("2026-10-01")
    shipper.days(agreement, "2026-09-24", "2026-09-30", nominated_gj="900", delivered_gj="900")
    desk.do("charge_shipper", shipper.shipper, amount="100", note="Lateral", article="7.1")
    desk.close_to("2026-10-14")
    (bill,) = shipper.bills()
    assert lines_of(bill) == [
        ("short_term", "7700.00"),
        ("abandonment", "700.00"),
        ("fuel_in_kind", "0.00"),
        ("other_surcharge", "100.00"),
    ]
    assert (str(bill.gst), "6,300 GJ × 2% = 126 GJ" in bill_text(bill)) == ("1105.00", True)


def test_the_distribution_tariffs_actions_are_barred_on_a_shipper(desk, shipper):
    assert "cannot be done" in desk.refused(
        "adjust_balance", shipper.account, kind="charge", code="late_charge", amount="5", reason="x"
    )
    payment = desk.do("take_payment", shipper.account, amount="5", method="cheque", reference="1")
    desk.do("dishonour_payment", payment, reason="No funds", returned_date="2026-09-01")
    desk.close_to("2026-10-21")
    assert shipper.bills() == []


def test_a_distributor_with_no_pipeline_sees_none_of_it(desk, sitting):
    assert [
        page
        for page in ("/", "/uploads/", "/work/", sitting.account.get_absolute_url())
        if "hipper" in desk.reads(page)
    ] == []


def test_rich_gas_service_does_not_cover_diverted_gas(desk, shipper):
    firm = shipper.firm()
    shipper.signed("request_rich_gas", firm, quantity=100, hcdp=5)
    desk.on("2026-10-01")
    shipper.days(firm, "2026-09-10", allocated=100, diverted_to_zone_2=100, hcdp=5)
    shipper.idle(firm, "2026-09-30")
    desk.close_to("2026-10-21")
    # 100 × 10 °C × $0.44
    assert ("hcdp_off_spec", "440.00") in lines_of(shipper.bills()[0])


def test_short_term_service_bears_delivery_pressure_from_the_day_that_its_toll_starts(desk, shipping):
    shipper = shipping("stft")
    short = shipper.signed("request_short_term_service", last_day="2026-09-30", quantity=1000, price=110, **PATH)
    for name in ("ft_daily_toll", "daily_abandonment"):
        shipper.post(name, "1", "Amont > Aval")
    shipper.post("pressure_daily_toll", "0.02", "Aval", "2026-09-21")
    desk.on("2026-10-01")
    shipper.idle(short, "2026-09-30")
    desk.close_to("2026-10-21")
    assert ("delivery_pressure", "200.00") in lines_of(shipper.bills()[0])
