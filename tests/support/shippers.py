"""A pipeline's shipper, worked through the API."""

from datetime import timedelta
from decimal import Decimal

from jobs.tasks import run_gas_days
from pipelines.gas_days.sections import latest_quantities
from pipelines.models import Pipeline
from pipelines.operate import post_value
from pipelines.pool.sections import month_of_account
from tariffs.periods import Period, months_after
from tests.support.utility import day

COMPANY = {
    "name": "Pipeline Exemple",
    "mailing_address": "1 avenue Exemple",
    "phone": "403 555-0100",
    "emergency_phone": "403 555-0101",
    "gst_number": "000000000 RT0002",
    "gst_percent": "5",
    "qst_percent": "0",
}
SETTINGS = {
    **{"province": "ON", "bill_day": 10, "due_day": 25, "interest_margin": "2", "days_to_end": 30},
    **{"days_to_claim": 90, "months_to_claim": 24, "days_to_adjust": 30, "renewal_notice_months": 13},
    **{"security_months": 2, "construction_security_months": 6},
    **{"days_before_suspension": 3, "days_before_termination": 30},
}
SHIPPER = {
    "name": "Expéditeur fictif",
    "billing_address": "2 avenue Exemple",
    "phone": "403 555-0110",
    "language": "en",
    "place_of_business": "Calgary",
    "business_type": "Société",
    "formed_in": "Calgary (Alberta)",
    "night_phone": "403 555-0111",
    "representatives": "Bureau du gaz",
}
PATH = {"receipt_point": "Amont", "delivery_point": "Aval"}


def operate(desk, tariff):
    known = Pipeline.objects.filter(tariff=tariff).first()
    return known or desk.do("operate_pipeline", tariff=tariff, **COMPANY, **({} if tariff == "alliance" else SETTINGS))


def start_gas_days(desk, fuel="1"):
    """From September 2026, with a conversion factor of 40 at two points in Zone 1 and one in Zone 2."""
    pipeline, points = operate(desk, "alliance"), ("WMBLY", "EDSOZ", "SEPTI")
    posted = [
        *(("point_factor", point, 40) for point in points),
        *(("capacity_gj", place, 100_000) for place in (*points, "BORDER")),
        *(("fuel_percent", service, fuel) for service in ("FRS", "FFPS", "FDS", "ITRS", "ITFPS", "ITDS")),
        *(("bid_floor", scope, 5) for scope in ("ITRS 1", "ITDS")),
        ("us_fuel_percent", "", 3),
    ]
    for name, scope, value in posted:
        post_value(pipeline, name, scope, day("2026-09-01"), Decimal(value))
    return desk.do("start_scheduling", pipeline, first_day="2026-09-01")


def run_at(desk, moment):
    desk.at(moment)
    run_gas_days()


def last_day(first_day, months):
    return str(months_after(day(first_day), months) - timedelta(days=1))


def lines_of(bill):
    return [(line["code"], line["amount"]) for line in bill.lines]


class Shipping:
    def __init__(self, desk, pipeline, since="2026-09-01", *, creditworthy=True):
        self.desk, self.pipeline, self.since = desk, pipeline, since
        self.shipper = desk.do("prequalify_shipper", pipeline, **SHIPPER, bill_from=since, subscribed_date="2013-01-01")
        self.account = self.shipper.account
        if creditworthy:
            desk.do("assess_credit", self.shipper, judged_creditworthy=True)

    def ask_firm(self, first_day=None, months=60, **fields):
        first_day = first_day or self.since
        usual = {"service": "FRS", "form": "long_term", "point": "WMBLY", "quantity": 100}
        days = {"first_day": first_day, "last_day": months and last_day(first_day, months)}
        return self.desk.do("request_firm_service", self.shipper, **usual | days | fields)

    def firm(self, *arguments, **fields):
        return self.desk.do("sign_agreement", self.ask_firm(*arguments, **fields))

    def signed(self, action, subject=None, **fields):
        asked = self.desk.do(action, subject or self.shipper, **{"first_day": self.since} | fields)
        return self.desk.do("sign_agreement", asked)

    def interruptible(self, **fields):
        return self.signed("request_interruptible_service", service="ITRS", point="WMBLY", quantity=2000, **fields)

    def t1(self, first_day=None, months=60):
        """Its rate for excess and make-up gas is $10 + $0.50."""
        first_day = first_day or self.since
        days = {"first_day": first_day, "last_day": last_day(first_day, months)}
        agreement = self.signed("request_t1_service", quantity=1000, most_delivered=1000, **days, **PATH)
        self.post("toll_share", "304160", agreement.number)
        self.post("abandonment_share", "1000", agreement.number)
        self.post("daily_abandonment", "0.5")
        return agreement

    def post(self, name, value, scope="", date=None):
        self.desk.do("post_value", self.pipeline, name=name, scope=scope, date=date or self.since, value=value)

    def days(self, agreement, first, last=None, **figures):
        days = Period(day(first), day(last or first) + timedelta(days=1)).each_day()
        rows = [{"agreement": agreement.number, "date": each, **figures} for each in days]
        return self.desk.utility.load("shipper_quantities", *rows)

    def idle(self, agreement, through):
        self.desk.do("record_idle_days", agreement, first_day=self.since, last_day=through)

    def nominate(self, agreement, first_day, quantity, **fields):
        asked = {"agreement": agreement.number, "first_day": first_day, "quantity": quantity}
        return self.desk.do("nominate_gas", self.shipper, **asked, **fields)

    def transfer(self, other, first_day, quantity, **fields):
        for one, kind, two in ((self, "sell", other), (other, "buy", self)):
            asked = {"kind": kind, "counterparty": two.account.number, "first_day": first_day, "quantity": quantity}
            self.desk.do("nominate_title_transfer", one.shipper, **asked, **fields)

    def measure(self, first, last=None, *, gj, point="WMBLY", mj_per_m3="40", **analysis):
        days = list(Period(day(first), day(last or first) + timedelta(days=1)).each_day())
        measured = {"account": self.account.number, "point": point, "energy_gj": gj}
        self.desk.utility.load("allocations", *(measured | {"date": each} for each in days))
        found = {"point": point, "mj_per_m3": mj_per_m3, **analysis}
        self.desk.utility.load("gas_analyses", *(found | {"date": each} for each in days))

    def scheduled(self, date):
        rows = latest_quantities(self.pipeline, day(date)).filter(nomination__shipper=self.shipper)
        return [int(row.quantity) for row in rows]

    def pool(self, date):
        (found,) = (each for each in month_of_account(self.shipper, date[:7])[1] if each.day == day(date))
        return found

    def pay(self, date, amount):
        self.desk.utility.pay(date, amount, account=self.account.number)

    def bills(self):
        return list(self.account.bills.order_by("sequence"))
