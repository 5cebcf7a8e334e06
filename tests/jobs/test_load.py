import io
import json
from decimal import Decimal as D

import pytest

from accounts.models import Account, Company
from billing.models import Payment
from core import batches
from core.business_date import today
from core.tables import BadFile
from jobs.load.load_file import load_file
from metering.models import DailyTemperature, Reading
from tariffs.phrases import Refusal
from tariffs.tariff_file import bundled_tariff, write_tariff
from tests.support.utility import HOME, amounts

PAYMENT = {"account": "1001", "date": "2013-08-01", "amount": "75.00"}


def problems(utility, kind, *rows):
    with pytest.raises(BadFile) as bad:
        utility.load(kind, *rows)
    return [(problem.row, problem.column) for problem in bad.value.problems]


def test_a_bad_file_lists_every_problem_and_stores_nothing(utility):
    def other(number, **columns):
        return HOME | {"account": number, "meter": f"M{number}"} | columns

    rows = [
        HOME,
        other("2", rate="10"),
        other("3", rate="3"),
        other("4", meter="M1"),
        other("5", start_reading="10000", email="nobody"),
        other("6", cycle_day="32"),
        other("7", rate="6", subscribed_m3="300000", delivery_cents="3.63"),
        other("8", name=""),
    ]
    assert sorted(problems(utility, "accounts", *rows)) == [
        (3, "rate"),
        (4, "subscribed_m3"),
        (5, "meter"),
        (6, "email"),
        (6, "start_reading"),
        (7, "cycle_day"),
        (8, "delivery_cents"),
        (9, "name"),
    ]
    assert not Account.objects.exists()
    assert not Company.objects.exists()


def test_a_dry_run_counts_and_stores_nothing(utility):
    assert utility.load("accounts", HOME, dry_run=True).added == 1
    assert not Account.objects.exists()


def test_a_stored_account_is_skipped_and_a_contradiction_refused(utility):
    row = HOME | {"opening_balance": "12.50", "pressure_factor": "1.0213"}
    utility.load("accounts", row)
    assert utility.load("accounts", row).skipped_rows == [2]
    assert problems(utility, "accounts", row | {"rate": "1", "opening_balance": "0"}) == [
        (2, "rate"),
        (2, "opening_balance"),
    ]
    assert problems(utility, "accounts", row | {"meter": "M9"}) == [(2, "meter")]
    assert utility.standing("2013-12-31").balance == D("12.50")


def test_numbers_keep_their_leading_zeros(utility):
    utility.load("accounts", HOME | {"account": "007", "meter": "0042"}, HOME | {"account": "7", "meter": "42"})
    assert sorted(Account.objects.values_list("number", flat=True)) == ["007", "7"]


def test_a_french_spreadsheet(utility):
    text = (
        "Comptes repris\r\n\r\nCompte;Nom;Adresse de service;Tarif;Compteur;Date de début;Relevé initial;Jour de cycle;"
        "Usage;Chauffage;Solde d'ouverture\r\n0012;Côté;1 rue É;2;M1;15/07/2013;1 000;15;domestique;oui;1 234,56 $\r\n"
    )
    load_file("accounts", io.BytesIO(text.encode("cp1252")), on=today())
    assert utility.standing("2013-12-31", "0012").balance == D("1234.56")
    assert (Account.objects.get().holders.get().customer.name, Reading.objects.get().value) == ("Côté", 1000)


def test_readings_that_cannot_be_stored(utility):
    utility.open()
    rows = [("M9", "2013-08-15", 1), ("M1", "2199-01-01", 1), ("M1", "2013-07-15", 1001), ("M1", "2013-08-15", 10000)]
    rows += [("M1", "2013-09-15", 1100), ("M1", "2013-09-15", 1101)]
    found = problems(utility, "readings", *(dict(zip(("meter", "date", "reading"), row, strict=True)) for row in rows))
    assert found == [(2, "meter"), (3, "date"), (4, "reading"), (5, "reading"), (7, "reading")]
    assert Reading.objects.count() == 1


def test_twins_both_post_and_an_overlapping_file_posts_only_what_is_new(utility):
    utility.open()
    assert utility.load("payments", PAYMENT, PAYMENT).added == 2
    assert utility.load("payments", PAYMENT, PAYMENT | {"amount": "75"}).added == 0
    overlapping = utility.load("payments", PAYMENT, PAYMENT, PAYMENT, PAYMENT | {"date": "2013-08-02"})
    assert (overlapping.added, overlapping.skipped_rows) == (2, [2, 3])
    assert utility.standing("2013-08-31").balance == -300


def test_twins_far_apart_in_a_large_file_both_post(utility, monkeypatch):
    monkeypatch.setattr(batches, "_SORTED_IN_MEMORY", 3)
    monkeypatch.setattr("jobs.load.payments.ROWS_IN_A_BATCH", 2)
    utility.open_many(5)
    rows = [PAYMENT | {"account": f"A{n:03}"} for n in (3, 1, 5, 2, 4)] * 2
    assert (utility.load("payments", *rows).added, Payment.objects.count()) == (10, 10)


def test_the_banks_identifier_decides(utility):
    utility.open()
    known = PAYMENT | {"bank_id": "X1"}
    assert utility.load("payments", known, known | {"reference": "again"}).added == 1
    assert problems(utility, "payments", known | {"amount": "76"}) == [(2, "bank_id")]


def test_payments_that_cannot_be_posted(utility):
    utility.open()
    rows = [PAYMENT | change for change in ({"amount": "-5"}, {"amount": ""}, {"amount": "0"}, {"date": "2199-01-01"})]
    assert problems(utility, "payments", *rows) == [(2, "amount"), (3, "amount"), (4, "amount"), (5, "date")]


def test_a_missing_temperature_is_not_zero_degrees(utility):
    text = '\ufeff"Date/Heure","Temp moy.(°C)","Temp moy. Indicateur"\n"2013-01-01","-8,5",""\n"2013-01-02","","M"\n'
    load_file("weather", io.BytesIO(text.encode()), on=today())
    assert list(DailyTemperature.objects.values_list("mean_temp_c", flat=True)) == [D("-8.5")]
    assert problems(utility, "weather", {"date": "2013-01-01", "mean_temp_c": "3"}) == [(2, "mean_temp_c")]


@pytest.mark.reference
@pytest.mark.parametrize(
    ("name", "first_day"),
    [("weather_4333_2012.csv", "0.6"), ("fr_climat_quotidiennes_QC_7022579_2013_P1D.csv", "-8.5")],
)
def test_environment_canada_files_load_as_downloaded(utility, reference, name, first_day):
    assert load_file("weather", reference / "data/weather" / name, on=today()).added > 340
    assert DailyTemperature.objects.earliest("date").mean_temp_c == D(first_day)


@pytest.mark.reference
def test_the_69_days_that_2020_lacks_are_left_out(utility, reference):
    assert load_file("weather", reference / "data/weather/weather_4333_2020.csv", on=today()).added == 366 - 69


def test_a_heating_value_under_the_minimum_is_used_and_queried(utility):
    utility.load("heating_values", {"month": "2013-01", "mj_per_m3": "36.0"}, {"month": "2013-02", "mj_per_m3": "35.9"})
    assert ["2013-02" in str(item) for item in utility.work("low_heating_value")] == [True]


def test_the_company_replaces_its_placeholder_on_later_bills_only(utility):
    utility.open()
    utility.close("2013-08-31")
    details = dict.fromkeys(("name", "address", "phone", "emergency_phone", "gst_number", "qst_number"), "Made up")
    utility.load("company", details)
    utility.close("2013-09-30")
    assert [bill.snapshot["issuer"]["standing"] for bill in utility.bills()] == ["placeholder", "real"]
    assert utility.work("company_details") == []


def load_dearer(effective_date):
    content = json.loads(write_tariff(bundled_tariff()))
    content["versions"][0]["effective_date"] = effective_date
    content["versions"][0]["rates"]["2"]["fixed"]["dollars"] = "31.00"
    return load_file("tariff", io.BytesIO(json.dumps(content).encode()), on=today())


def test_a_version_loaded_before_the_first_bill_is_in_force_at_once(utility):
    utility.open()
    assert (load_dearer("2013-08-05").added, load_dearer("2013-08-05").added) == (1, 0)
    utility.close("2013-08-31")
    assert amounts(utility.bills()[0], "fixed") == ["6.81", "10.00"]


def test_a_file_cannot_edit_a_stored_version(utility):
    with pytest.raises(Refusal, match="cannot be edited"):
        load_dearer("2012-07-01")
