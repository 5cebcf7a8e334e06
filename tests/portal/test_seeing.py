import csv
import io
from decimal import Decimal as D

import pytest
from django.test import Client

from billing.debits.files import make_debit_file
from core.business_date import today
from tests.support.desk import BANK, MANDATE
from tests.support.pages import text_of
from tests.support.plant import RATE_4, Plant, approve
from tests.support.portal import OWN_BANK, signed_up
from tests.support.prices import month_of
from tests.support.utility import bill_text

pytestmark = pytest.mark.usefixtures("without_collections")
# Each of the customer's two bills. They fall due on 4 September and 3 October.
A_BILL = month_of(D(310))


def due(customer):
    account = customer.api()
    return D(account["amount_due"]), D(account["overdue"]), account["due_date"]


def test_the_amount_due_follows_payments_and_extensions(desk, utility, customer):
    assert due(customer) == (2 * A_BILL, A_BILL, "2013-10-03")
    assert f"Pay ${A_BILL} now ${A_BILL} by 3 October 2013" in customer.reads()
    utility.pay("2013-09-20", A_BILL + 10)
    desk.do("extend_due_date", customer.account.bills.last(), new_date="2013-10-10", reason="Away")
    assert due(customer) == (A_BILL - 10, 0, "2013-10-10")
    utility.pay("2013-09-20", A_BILL)
    assert due(customer) == (0, 0, None)
    assert "Credit in your favour $10.00" in customer.reads()


def test_an_opening_balance_is_not_asked_for_before_its_bill(desk, utility):
    customer = signed_up(desk, utility.open(start_date="2013-09-15", opening_balance="75"))
    assert due(customer) == (0, 0, None)
    assert "Another $75.00 falls due with your next bill" in customer.reads()


def test_an_agreement_asks_only_for_its_next_date_and_shows_progress(desk, utility, customer):
    utility.pay("2013-09-19", 2 * A_BILL - 200)
    desk.do("make_agreement", customer.account, everything=True, instalments=4, first_date="2013-10-01")
    assert due(customer) == (50, 0, "2013-10-01")
    desk.on("2013-10-03")
    utility.pay("2013-10-02", "30")
    assert due(customer) == (70, 20, "2013-11-01")
    assert [each["left"] for each in customer.api("arrangements")["agreement"]["instalments"]] == [
        "20.00",
        *["50.00"] * 3,
    ]
    assert "$30.00 paid of $200.00" in customer.reads("payments")


def test_a_plan_a_debit_and_a_deposit_are_shown(desk, utility, customer):
    account = customer.account
    desk.do("record_tampering", account, details="Seal broken")
    desk.do("require_deposit", account, amount="20")
    utility.pay("2013-09-20", 2 * A_BILL)
    desk.do("set_up_debit", account, **MANDATE)
    instalment = desk.do("join_budget_plan", account).instalment
    desk.close_to("2013-10-18")
    utility.read({"2013-10-15": 7020})
    desk.night("2013-10-18")
    plan = customer.api("arrangements")["budget_plan"]
    assert (D(plan["real_cost"]), D(plan["difference"])) == (month_of(D(300)), month_of(D(300)) - instalment)
    assert due(customer)[0] == instalment
    page = customer.reads("payments")
    assert f"We will debit ${instalment} from your bank account on 4 November 2013" in page
    assert ("••• 567" in page, "1234567" in page, "A deposit of $20.00 is required" in customer.reads()) == (
        True,
        False,
        True,
    )


def test_a_deposit_for_banked_gas_is_shown_to_the_customer_and_to_staff(desk):
    plant = Plant(desk, RATE_4 | {"service": "t_service", "mean_daily_m3": 4500})
    desk.do("require_banked_deposit", plant.arrange(4500), volume_m3=10_000)
    customer = signed_up(desk, plant.account)
    # 10,000 m³ at 9.91 + 5.67 ¢.
    assert "A deposit of $1,558.00 is required" in customer.reads()
    assert "Deposit for banked gas Amount $1,558.00" in customer.reads("payments")
    assert "Deposit for banked gas $1,558.00" in desk.reads(plant.account.get_absolute_url())


def test_a_payment_that_was_another_customers_is_not_shown(desk, utility, customer):
    utility.open(account="1002", meter="M2")
    utility.pay("2013-09-19", "11")
    utility.pay("2013-09-19", "22")
    desk.do("move_payment", customer.account.payments.get(amount=11), account="1002", reason="Slip")
    assert [each["amount"] for each in customer.api("payments")["results"]] == ["22.00"]


def test_use_is_charted_beside_last_year_and_the_weather_with_estimates_marked(desk, utility):
    customer = signed_up(desk, utility.open(start_date="2012-07-15"))
    utility.load(
        "weather", *({"date": f"2013-{8 + n // 31:02}-{n % 31 + 1:02}", "mean_temp_c": "18.5"} for n in range(14, 45))
    )
    utility.read({"2012-08-15": 1040, "2012-09-15": 1090, "2013-08-15": 3000})
    utility.close("2013-09-19")
    response = customer.get("use")
    *_, august, september = response.context["chart"]["columns"]
    assert (august["bars"]["now"]["estimated"], september["bars"]["now"]["estimated"]) == (False, True)
    assert september["bars"]["before"]["height"] / august["bars"]["before"]["height"] == pytest.approx(
        50 / 40, rel=0.01
    )
    assert (august["degrees"], september["degrees"]) == ("", "18°")
    assert "18.5 °C Estimated 50.00 m³" in text_of(response)


def test_the_chart_names_each_month_once_when_periods_straddle_them_evenly(desk, utility):
    customer = signed_up(desk, utility.open(start_date="2013-01-16", cycle_day="16"))
    utility.read({f"2013-{month:02}-16": 1000 + 100 * month for month in range(2, 9)})
    utility.close("2013-08-31")
    months = [column["month"] for column in customer.get("use").context["chart"]["columns"]]
    assert months == ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul"]


def test_use_and_bills_download_as_csv(customer):
    def rows(name):
        return list(csv.DictReader(io.StringIO(b"".join(customer.get(name).streaming_content).decode("utf-8-sig"))))

    assert [(row["start"], row["days"], row["volume_m3"], row["estimated"]) for row in rows("use_csv")] == [
        ("2013-07-15", "31", "310.00", "false"),
        ("2013-08-15", "31", "310.00", "false"),
    ]
    assert [(row["due_date"], D(row["total"])) for row in rows("bills_csv")] == [
        ("2013-09-04", A_BILL),
        ("2013-10-03", A_BILL),
    ]


def test_new_rates_are_published_and_announced_once_in_writing(desk, customer):
    version = desk.do("draft_tariff", effective_date="2013-10-01")
    desk.do("edit_rates", version, rates_2_fixed_dollars="11.50")
    assert "New rates" not in customer.reads()
    approve(desk, version)

    assert "New rates apply from 1 October 2013" in customer.reads()
    assert "Frais fixes mensuels 13.2.1 10,05 $" in text_of(Client().get("/portal/rates/"))
    assert "Frais fixes mensuels 13.2.1 11,50 $" in text_of(Client().get("/portal/rates/?on=2013-10-01"))
    desk.close_to("2013-11-25")
    told = ["New rates and conditions of service apply from" in bill_text(bill) for bill in desk.utility.bills()]
    assert told == [False, False, True, False]


def test_a_debit_is_announced_for_what_will_really_be_taken(desk, utility, customer):
    utility.pay("2013-09-20", 2 * A_BILL)
    customer.do("set_up_debit", **OWN_BANK)
    desk.close_to("2013-10-18")
    utility.read({"2013-10-15": 7030})
    desk.night("2013-10-18")
    bill = customer.account.bills.last()
    utility.pay("2013-10-18", "40")
    customer.do("question_bill", bill=bill.number, text="We were away", disputed="10")
    assert f"We will debit ${bill.total - 50} from your bank account on 4 November 2013" in customer.reads()
    utility.pay("2013-10-18", bill.total - 40)
    assert "We will debit" not in customer.reads()


def test_what_is_with_the_bank_is_not_asked_for_twice(desk, utility, customer):
    utility.pay("2013-09-20", 2 * A_BILL)
    desk.do("set_bank_settings", **BANK)
    customer.do("set_up_debit", **OWN_BANK)
    desk.close_to("2013-10-18")
    desk.night("2013-10-18")
    # A Saturday, five days after the bill fell due.
    desk.on("2013-11-09")
    make_debit_file(on=today(), by_id=None)
    page = customer.reads()
    assert ("We will debit" in page, " now" in page) == (True, False)


def test_what_is_disputed_is_not_asked_for(customer):
    customer.do("question_bill", bill="1001-0001", text="We were away", disputed="40")
    page = customer.reads()
    assert f"Pay ${A_BILL - 40} now" in page
    assert "You dispute $40.00" in page


def test_a_debt_that_was_written_off_is_still_owed(desk, utility, customer):
    desk.do("move_out", customer.account.contracts.get(), end_date="2013-09-20")
    desk.close_to("2013-12-01")
    owed = desk.standing().overdue
    utility.pay("2013-12-01", owed - 5)
    desk.do("write_off", customer.account, amount="5", reason="Gone")
    page = customer.reads()
    assert ("Unpaid from earlier bills $5.00" in page, "nothing to pay" in page) == (True, False)


def test_an_agreement_also_shows_what_follows_its_next_date(desk, customer):
    desk.do("make_agreement", customer.account, everything=False, instalments=1, first_date="2013-10-01")
    assert f"By 1 October 2013 Then ${A_BILL} by 3 October 2013" in customer.reads()
