from decimal import Decimal as D

import pytest
from django.db import connection
from django.urls import reverse

from jobs.reports import REPORTS


def report(desk, name, **dates):
    return desk.api.get(reverse("api-reports-detail", args=[name]), dates).json()


@pytest.mark.parametrize(
    ("as_of", "ages"),
    [
        ("2013-09-04", ["143.81", "0.00", "0.00"]),
        ("2013-09-05", ["0.00", "143.81", "0.00"]),
        ("2013-10-04", ["0.00", "187.62", "0.00"]),
        ("2013-10-05", ["0.00", "143.81", "43.81"]),
    ],
)
def test_debts_age_from_their_due_date_as_of_any_day(desk, account, as_of, ages):
    desk.utility.pay("2013-09-10", "100")
    (row,) = report(desk, "aged_receivables", last=as_of)["results"]
    assert [row[name] for name in ("not_yet_due", "days_1_30", "days_31_60")] == ages


def test_revenue_and_tax_count_a_correction_for_its_difference(desk, account, point):
    desk.on("2013-10-01")
    desk.do(
        "correct_reading", point.installations.get().meter.readings.get(date="2013-09-15"), reading="6410", reason="x"
    )
    # 310 m³ is $125.08 before taxes, and no gas is $10.05.
    totals = [report(desk, "revenue", last=last)["totals"] for last in ("2013-09-30", "2013-10-31")]
    assert [(each["volume_m3"], each["supply"], each["total"]) for each in totals] == [
        ("310.00", "30.72", "125.08"),
        ("-310.00", "-30.72", "-115.03"),
    ]
    taxes = report(desk, "taxes", first="2013-09-01", last="2013-10-31")["results"]
    assert [(row["month"], row["gst"], row["qst"]) for row in taxes] == [
        ("2013-09", "6.25", "12.48"),
        ("2013-10", "-5.75", "-11.48"),
    ]


def test_the_days_cash_and_its_journal(desk, account):
    desk.do("take_payment", account, amount="50", method="cash")
    desk.do("dishonour_payment", desk.do("take_payment", account, amount="70", method="cheque"), reason="Bounced")
    assert {row["source"]: row["amount"] for row in report(desk, "cash")["results"]} == {
        "cash": "50.00",
        "cheque": "70.00",
        "reversed": "-70.00",
    }
    journal = report(desk, "journal", first="2013-09-20")["results"]
    assert [(row["book"], row["debit"], row["credit"]) for row in journal] == [
        ("cash", "120.00", "70.00"),
        ("receivable", "70.00", "120.00"),
    ]


def test_accounts_that_should_have_been_billed(desk, account):
    desk.utility.open(account="1002", meter="M2", start_date="2012-05-15")
    desk.close_to("2013-09-25")

    def listed(last):
        return {
            row["account"]: (row["bill_date"], row["cause"][:9])
            for row in report(desk, "unbilled", last=last)["results"]
        }

    assert listed("2013-10-17") == {"1002": ("2012-06-20", "No tariff")}
    assert listed("2013-10-18")["1001"] == ("2013-10-18", "No close ")


def test_a_report_shows_when_it_differs_from_the_ledger(desk, account, as_admin):
    desk.do("take_payment", account, amount="50", method="cash")
    for change, verdict in (("+ 1", "Differs"), ("- 1", "Agrees")):
        with connection.cursor() as cursor:
            cursor.execute("SET LOCAL session_replication_role = replica")
            cursor.execute(f"UPDATE billing_payment SET amount = amount {change}")
        assert verdict in as_admin.get(reverse("report", args=["cash"])).text


@pytest.mark.parametrize("name", REPORTS)
def test_every_report_shows_and_exports(desk, account, as_admin, name):
    address = reverse("report", args=[name])
    # The best rates are not in the ledger.
    assert ("Agrees" in as_admin.get(address, {"page": "9"}).text) == (name != "best_rates")
    assert "after the last" in as_admin.get(address, {"first": "2014-01-01"}).text or REPORTS[name].covers == "all"
    exported = b"".join(as_admin.get(address, {"export": "csv"})).decode().splitlines()
    assert len(exported) == report(desk, name)["count"] + 1
    assert all(D(tie["report"]) == D(tie["ledger"]) for tie in report(desk, name)["ties"])
