"""Shippers in the exports and reports, and what is billed after the fact."""

from datetime import date
from decimal import Decimal as D

from jobs.export import EXPORTS, Scope
from tests.support.shippers import COMPANY, lines_of


def exported(kind, as_of, *columns):
    rows = EXPORTS[kind].records(Scope(None, date.fromisoformat(as_of), date(2026, 1, 1)))
    return [tuple(str(row[name]) for name in columns) for row in rows]


def test_a_held_month_is_reported_and_its_bill_names_its_month_agreement_and_company(desk, shipper):
    firm = shipper.firm()
    desk.close_to("2026-10-21")
    assert exported("unbilled", "2026-10-19") == []
    assert exported("unbilled", "2026-10-21", "billed_to", "bill_date") == [("2026-09-01", "2026-10-20")]
    shipper.idle(firm, "2026-09-30")
    desk.close_to("2026-10-23")
    assert exported("unbilled", "2026-10-23") == []
    assert exported("bill_lines", "2026-10-23", "note", "start", "end") == [(firm.number, "2026-09-01", "2026-10-01")]
    assert exported("taxes", "2026-10-23", "company", "gst") == [(COMPANY["name"], "1954.20")]
    assert set(exported("journal", "2026-10-23", "company")) == {(COMPANY["name"],)}


def test_a_true_up_bears_the_tax_rate_of_its_own_month(desk, shipper):
    service = shipper.interruptible()
    desk.on("2026-11-01")
    shipper.days(service, "2026-09-10", allocated=1000, toll=10, provisional="yes")
    shipper.idle(service, "2026-10-31")
    desk.close_to("2026-11-01")
    shipper.pay("2026-10-30", "11508")
    shipper.post("gst_percent", "13", date="2026-11-01")
    shipper.days(service, "2026-09-10", allocated=0, toll=10)
    desk.close_to("2026-12-01")
    assert [(each.subtotal, each.gst) for each in shipper.bills()] == [(10_960, 548), (-10_960, -548)]


def test_after_its_last_agreement_a_credit_is_raised_and_a_charge_waits_for_its_month(desk, shipper):
    seasonal = shipper.firm(months=1, form="seasonal", price="12")
    desk.on("2026-10-01")
    shipper.idle(seasonal, "2026-09-30")
    desk.close_to("2026-10-30")
    # 3,000 × $12, with GST, and $100 too much.
    shipper.pay("2026-10-30", "37900")
    desk.close_to("2027-02-26")
    assert "$100.00 is owed" in str(desk.utility.work("refund_due")[0])
    desk.do("charge_shipper", shipper.shipper, amount="5000", note="Branchement", article="7.1")
    desk.close_to("2027-03-23")
    last = shipper.bills()[-1]
    assert (last.subtotal, last.shipper_month.month) == (5000, date(2027, 2, 1))
    assert desk.utility.work("refund_due") == []


def test_a_corrected_index_price_reaches_a_month_end_cash_out(desk, producer):
    producer.nominate(producer.firm(), "2026-09-01", 100, last_day="2026-09-02")
    desk.at("2026-10-01 12:05")
    producer.measure("2026-09-01", "2026-09-02", gj=101)
    total = {"point": "WMBLY", "account": producer.account.number, "energy_gj": 102, "month_end": True}
    desk.do("enter_allocation", producer.pipeline, date="2026-09-30", **total)
    producer.post("billing_month_index", "25")
    desk.do("close_pipeline_month", producer.pipeline)
    desk.do("cash_out_imbalance", producer.shipper, imbalance=producer.shipper.imbalances.get().pk)
    desk.do(
        "post_value", producer.pipeline, name="billing_month_index", date="2026-09-01", value="2.5", correction=True
    )
    desk.close_to("2026-10-23")
    assert sum(D(amount) for code, amount in lines_of(producer.bills()[0]) if code == "month_end_deficit") == 250
