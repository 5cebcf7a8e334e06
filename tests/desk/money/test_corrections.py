from datetime import date
from decimal import Decimal as D

import pytest

from billing.models import Bill, Correction
from metering.models import Installation, Reading
from tariffs.periods import months_after
from tests.support.prices import before_tax, cents, month_of, taxed
from tests.support.utility import amounts, bill_text, letter_text


def reading(on, meter="M1"):
    return Reading.objects.get(date=on, meter__number=meter, status="accepted")


def installation(meter="M1"):
    return Installation.objects.filter(meter__number=meter).latest("id")


@pytest.fixture
def crossed(desk):
    """For four years from 15 July 2013, 1001 was billed 100 m³ a month and used 300. Its neighbour, the reverse."""
    desk.on("2017-08-01")
    first = date(2013, 7, 15)
    for number, meter, monthly in (("1001", "M1", 100), ("1002", "M2", 300)):
        desk.utility.open(account=number, meter=meter, dials=6, service_address=f"{number} rue Exemple")
        desk.utility.read({str(months_after(first, n)): 1000 + monthly * n for n in range(1, 49)}, meter)
    desk.night("2017-08-01")
    return installation()


def test_four_years_of_crossed_meters(desk, crossed):
    before = {number: desk.standing(number).balance for number in ("1001", "1002")}
    assert before == {"1001": 48 * month_of(100), "1002": 48 * month_of(300)}
    asked = {"other_meter": "M2", "reason": "A technician traced the pipes"}
    preview = desk.send("correct_crossed_meters", crossed, **asked, dry_run=True).json()
    assert [len(section["table"]) for section in preview["consequences"]] == [50, 50]
    assert (Bill.objects.count(), Correction.objects.count()) == (96, 0)

    desk.do("correct_crossed_meters", crossed, **asked, foreseen=preview["foreseen"])
    # The limit is 1 August 2014. It leaves 35 whole periods, and 14 of the 31 days from 15 July.
    more = before_tax(300) - before_tax(100)
    straddling = taxed(before_tax(300) - cents(more * 17 / 31)) - month_of(100)
    assert desk.standing("1001").balance - before["1001"] == 35 * (month_of(300) - month_of(100)) + straddling
    assert desk.standing("1002").balance == 48 * month_of(100)
    assert [bill.total for bill in desk.utility.bills()[:12]] == [month_of(100)] * 12
    assert len(desk.utility.bills(status="replaced")) == 48
    told = letter_text(crossed.metering_point.contracts.get().account.letters.get())
    assert "Régie de l'énergie" in told.replace("’", "'")
    assert "Difference" in told

    desk.on("2017-08-16")
    desk.utility.read({"2017-08-15": 1000 + 300 * 49}, "M2")
    desk.night("2017-08-18")
    assert desk.utility.volumes()[-1] == 300


def test_an_exception_lifts_the_limit_for_that_customer_and_a_second_correction_keeps_it(desk, crossed):
    asked = {"other_meter": "M2", "reason": "Traced", "exception": "knew"}
    assert "6.1.4" in desk.refused("correct_crossed_meters", crossed, **asked)
    desk.do("correct_crossed_meters", crossed, **asked, excepted_account="1002")
    limited = desk.standing().balance
    assert limited < 37 * month_of(300) + 11 * month_of(100)
    desk.do("correct_crossed_meters", installation(), other_meter="M2", reason="It was right at first")
    assert desk.standing().balance == 48 * month_of(100)
    desk.do("correct_crossed_meters", installation(), **asked, excepted_account="1001")
    assert desk.standing().balance == 48 * month_of(300)


def test_meters_crossed_since_a_reading(desk, crossed):
    asked = {"other_meter": "M2", "reason": "Renovations"}
    assert "Choose a day" in desk.refused("correct_crossed_meters", crossed, **asked, from_date="2017-05-16")
    desk.do("correct_crossed_meters", crossed, **asked, from_date="2017-05-15")
    assert (desk.utility.volumes()[-3:], desk.utility.volumes("1002")[-3:]) == ([100, 300, 300], [300, 100, 100])
    assert Bill.objects.filter(status="replaced").count() == 4


def test_a_misread_moves_gas_between_two_bills_and_only_the_increase_gets_a_new_date(desk, account, rep):
    desk.of(rep).do("correct_reading", reading("2013-08-15"), reading="6310", reason="A photo")
    assert [(bill.total, str(bill.due_date)) for bill in desk.utility.bills()] == [
        (month_of(210), "2013-09-04"),
        (month_of(410), "2013-10-07"),
    ]
    assert desk.standing().overdue == month_of(210)


def test_a_reading_can_be_withdrawn_but_cannot_run_backwards(desk, account):
    wrong = reading("2013-08-15")
    assert "only goes forward" in desk.refused("correct_reading", wrong, reading="6800", reason="x")
    assert "Either enter" in desk.refused("correct_reading", wrong, reason="x")
    desk.do("correct_reading", reading("2013-09-15"), withdraw=True, reason="Another house's")
    assert [bill.basis for bill in desk.utility.bills()] == ["actual", "estimated"]


def test_an_estimate_that_leant_on_a_wrong_reading_is_made_again(desk, account):
    desk.close_to("2013-10-20")
    desk.do("correct_reading", reading("2013-09-15"), reading="6710", reason="A photo")
    assert [bill.replaces is not None for bill in desk.utility.bills()] == [False, True, True]


def test_a_reading_at_a_move_corrects_both_customers(desk, point):
    newcomer = desk.move_in(point, start_date="2013-09-20", reading="6770").account
    desk.on("2013-10-16")
    desk.utility.read({"2013-10-15": 7030})
    desk.close_to("2013-10-19")
    desk.do("correct_reading", reading("2013-09-20"), reading="6790", reason="A photo")
    assert (desk.utility.volumes()[-1], desk.utility.volumes(newcomer.number)) == (70, [240])
    assert amounts(desk.utility.bills(newcomer.number)[0], "new_account") == ["20.00"]


def test_a_factor_is_corrected_for_all_time_or_from_a_reading(desk, account):
    desk.do("correct_factors", installation(), multiplier="0.9", from_date="2013-08-15", reason="Ran fast")
    assert desk.utility.volumes() == [310, 279]
    desk.do("correct_factors", Installation.objects.earliest("id"), unit="ccf", reason="Imperial")
    # 310 ccf is 878.16 m³.
    assert desk.utility.volumes() == [D("878.16"), D("790.35")]


def test_a_correction_uses_the_prices_taxes_and_heating_value_of_its_own_time(desk):
    account = desk.utility.open(start_date="2012-10-15", rate="1", use="other")
    desk.utility.read({"2012-11-15": 1180})
    desk.utility.close("2012-11-30")
    desk.utility.load("heating_values", {"month": "2012-10", "mj_per_m3": "39"})
    desk.do("correct_rate", account.contracts.get(), rate="2", use="domestic", reason="It is a house")
    # 180 m³ with both riders is $76.23, and 2012 puts QST on the GST.
    assert [bill.total for bill in desk.utility.bills()] == [D("87.65")]


def test_the_customer_is_told_even_when_nothing_changes(desk, account):
    desk.do("correct_reading", reading("2012-09-15"), reading="3000", reason="Old history")
    assert "do not change" in letter_text(account.letters.get())
    assert not desk.utility.bills(status="replaced")


def test_a_result_other_than_the_preview_is_refused(desk, account):
    asked = {"multiplier": "2", "reason": "A plate"}
    foreseen = desk.send("correct_factors", installation(), **asked, dry_run=True).json()["foreseen"]
    desk.close_to("2013-10-20")
    assert "no longer what the preview showed" in desk.refused(
        "correct_factors", installation(), **asked, foreseen=foreseen
    )
    assert installation().multiplier == 1


def test_a_complaint_is_followed_to_its_answer(desk, account):
    complaint = desk.do("log_complaint", account, text="Too high", bill="1001-0002")
    assert (str(complaint.answer_by_date), len(desk.utility.work("complaint"))) == ("2013-10-20", 1)
    assert "Do that first" in desk.refused("answer_complaint", complaint, outcome="corrected", answer="Done")
    desk.do("answer_complaint", complaint, outcome="no_change", answer="The reading is right.")
    told = letter_text(account.letters.latest("id"))
    assert ("The reading is right." in told, "review" in told, desk.utility.work("complaint")) == (True, True, [])


def test_a_tax_exemption_reaches_back_to_its_start_and_stops_at_its_end(desk, account):
    desk.do("record_exemption", account, qst=True, certificate="A-1", start_date="2013-09-01", reason="Filed")
    assert [bill.total for bill in desk.utility.bills()] == [D("143.81"), D("143.81") - D("12.48")]
    desk.do("end_exemption", account.tax_exemptions.get(), end_date="2013-11-01")
    desk.close_to("2013-11-25")
    assert [bool(bill.qst) for bill in desk.utility.bills()] == [True, False, False, True]


def test_only_the_last_of_an_accounts_corrected_bills_asks_for_payment(desk, account):
    desk.utility.pay("2013-09-04", "287.62")
    desk.do("correct_reading", reading("2013-08-15"), reading="6700", reason="A photo")
    first, last = map(bill_text, desk.utility.bills())
    assert "Bill 1001-0004 shows what you owe" in first
    assert ("Amount due" in first, "Payment stub" in first, "Payment stub" in last) == (False, False, True)
    assert f"Credit in your favour ${2 * month_of(310) - month_of(600) - month_of(20)}" in last


def test_the_bill_that_asks_gives_the_due_date_of_an_earlier_ones_increase(desk, account):
    desk.do("correct_reading", reading("2013-08-15"), reading="6700", reason="A photo")
    assert [str(bill.due_date) for bill in desk.utility.bills()] == ["2013-10-07"] * 2


def test_a_factor_does_not_multiply_estimates_that_never_came_from_the_meter(desk):
    contract = desk.utility.open(dials=6).contracts.get()
    desk.close_to("2013-10-24")
    desk.do("move_out", contract, end_date="2013-10-10")
    before = desk.utility.volumes()
    desk.do("correct_factors", installation(), multiplier="10", reason="A plate")
    # Each end of a period is now rounded to a dial unit of 10 m³.
    assert [abs(now - was) <= 10 for now, was in zip(desk.utility.volumes(), before, strict=True)] == [True] * 3
    assert desk.utility.faults() == {}


def test_extending_a_corrected_bill_moves_all_of_it(desk, account):
    desk.utility.pay("2013-09-04", "143.81")
    desk.do("correct_reading", reading("2013-09-15"), reading="6730", reason="A photo")
    desk.do("extend_due_date", desk.utility.bills()[-1], new_date="2013-10-30", reason="Away")
    assert [desk.utility.standing(on).overdue for on in ("2013-10-30", "2013-10-31")] == [0, month_of(320)]
    assert desk.utility.faults() == {}


def test_extending_a_corrected_bill_that_was_paid_moves_only_its_increase(desk, account):
    desk.utility.pay("2013-09-04", "143.81")
    desk.do("correct_factors", installation(), multiplier="2", reason="A plate")
    desk.do("extend_due_date", desk.utility.bills()[0], new_date="2013-10-30", reason="Away")
    # September's first amount is still due on 3 October.
    assert desk.utility.standing("2013-10-04").overdue == month_of(310)


@pytest.mark.parametrize(
    ("asked", "volumes"),
    [
        ({"multiplier": "3"}, [930, 930]),
        ({"multiplier": "2"}, [620, 620]),
        ({"multiplier": "3", "from_date": "2013-07-15"}, [930, 930]),
    ],
)
def test_a_factor_is_corrected_across_an_earlier_dated_correction(desk, account, asked, volumes):
    desk.do("correct_factors", installation(), multiplier="2", from_date="2013-08-15", reason="Ran slow")
    desk.do("correct_factors", installation(), **asked, reason="A plate")
    assert desk.utility.volumes() == volumes
    assert "on record already" in desk.refused("correct_factors", installation(), **asked, reason="Again")


def test_impossible_factors_are_refused(desk, account):
    exchange = {"reading": "6770", "number": "M2", "first_reading": "0"}
    for name in ("multiplier", "pressure_factor"):
        assert name in desk.refused("correct_factors", installation(), **{name: "99999"}, reason="A slip")
        assert name in desk.refused("exchange_meter", installation(), **{name: "99999"}, **exchange)
    largest = {"unit": "mcf", "multiplier": "10000", "pressure_factor": "100"}
    assert "impossible volume" in desk.refused("correct_factors", installation(), **largest, reason="A slip")


def test_crossed_meters_that_are_read_on_different_days(desk):
    desk.utility.open()
    desk.utility.open(account="1002", meter="M2", service_address="2 rue X", cycle_day="5", start_date="2013-07-05")
    desk.utility.read({"2013-08-15": 1310, "2013-09-15": 1620})
    desk.utility.read({"2013-08-05": 1093, "2013-09-05": 1186}, "M2")
    desk.close_to("2013-09-24")
    asked = {"other_meter": "M2", "reason": "Traced"}
    # M2 counts 3 m³ a day, and M1 starts ten days after it.
    refusal = desk.refused("correct_crossed_meters", installation(), **asked)
    assert ("reading of meter M2" in refusal, "give 1030" in refusal) == (True, True)
    desk.utility.read({"2013-07-15": 1030}, "M2")
    desk.do("correct_crossed_meters", installation(), **asked)
    assert desk.utility.faults() == {}

    desk.on("2013-10-15")
    desk.utility.read({"2013-10-05": 1820})
    desk.utility.read({"2013-10-15": 1306}, "M2")
    desk.close_to("2013-10-24")
    assert (sum(desk.utility.volumes()), sum(desk.utility.volumes("1002"))) == (1306 - 1030, 30 + 820)
    assert (desk.utility.faults(), desk.utility.work("bill_held")) == ({}, [])


def test_meters_are_crossed_from_the_start_of_the_newer_one(desk, account):
    desk.utility.open(account="1002", meter="M2", service_address="2 rue X", start_date="2013-07-17")
    desk.utility.read({"2013-08-15": 1100, "2013-09-15": 1200}, "M2")
    desk.close_to("2013-09-24")
    asked = {"other_meter": "M2", "reason": "Traced"}
    assert "give 6120" in desk.refused("correct_crossed_meters", installation(), **asked)
    desk.utility.read({"2013-07-17": 6120})
    desk.do("correct_crossed_meters", installation(), **asked)
    assert (desk.utility.volumes(), desk.utility.volumes("1002")) == ([20 + 100, 100], [290, 310])
    assert desk.utility.faults() == {}
