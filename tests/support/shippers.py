"""A pipeline's shipper, worked through the API."""

from datetime import timedelta

from pipelines.models import Pipeline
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


def last_day(first_day, months):
    return str(months_after(day(first_day), months) - timedelta(days=1))


def lines_of(bill):
    return [(line["code"], line["amount"]) for line in bill.lines]


class Shipping:
    def __init__(self, desk, pipeline, since="2026-09-01", *, creditworthy=True):
        self.desk, self.pipeline, self.since = desk, pipeline, since
        self.shipper = desk.do("prequalify_shipper", pipeline, **SHIPPER, bill_from=since, subscribed_date=since)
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

    def pay(self, date, amount):
        self.desk.utility.pay(date, amount, account=self.account.number)

    def bills(self):
        return list(self.account.bills.order_by("sequence"))
