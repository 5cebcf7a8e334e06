"""An industrial account whose meter counts exactly what it is told to burn. No rider applies from July 2013."""

from datetime import timedelta

from accounts.add_user import add_user
from accounts.models import Role
from core.business_date import today
from tariffs.periods import Period
from tests.support.utility import PASSWORD, day

RATE_3 = {"rate": "3", "subscribed_m3": 1000, "load_factor": 60}
RATE_4 = {"rate": "4", "subscribed_m3": 6000, "load_factor": 75}
RATE_8 = {"rate": "8", "subscribed_m3": 3000, "load_factor": 50, "delivery_cents": "5"}
RATE_9 = {"rate": "9", "subscribed_m3": 40_000, "annual_contract_m3": 9_000_000}
OWN_GAS = RATE_4 | {"service": "t_service", "mean_daily_m3": 4500}
YEAR = {"first_day": "2013-07-01", "last_day": "2014-06-30"}


def days(first, end):
    return [str(each) for each in Period(day(first), day(end)).each_day()]


def prices(desk, series, price, first, last=None):
    desk.do("set_market_price", series=series, first_day=first, last_day=last, price=price)


def banked(desk, arrangement):
    return desk.api.get(f"/api/v1/supply-arrangements/{arrangement.pk}/banked-gas/").json()["balance_m3"]


def priced_at_empress(desk):
    """A debit is then sold at 10.5 × 120% + 5.67 = 18.27 ¢, and a credit bought at 10.5 × 80% = 8.4 ¢."""
    months = (each for each in days("2013-07-01", "2014-07-01") if each.endswith("-01"))
    desk.utility.load("market_prices", *({"series": "empress", "date": each, "price": "10"} for each in months))
    prices(desk, "compressor_fuel", "0.5", "2013-01-01")


def second_admin(desk):
    return desk.of(add_user(email="second@example.com", name="", role=Role.ADMIN, password=PASSWORD))


def approve(desk, version):
    desk.do("assess_draft", version)
    second_admin(desk).do("approve_version", version)


class Plant:
    def __init__(self, desk, terms, number="2001", *, recorder=True, start="2013-07-01"):
        self.desk, self.number, self.recorder, self.reached, self.index = desk, number, recorder, start, 0
        self.account = desk.utility.open(
            **terms,
            account=number,
            meter=number,
            service_address=f"{number} rue Usine",
            use="other",
            heating="no",
            dials=9,
            start_date=start,
            start_reading=0,
            cycle_day=1,
            daily_recorder="yes" if recorder else "no",
        )
        self.contract = self.account.contracts.get()
        self.installation = self.contract.metering_point.installations.get()

    def burn(self, per_day, until, except_on=None, *, lost=()):
        """Up to, not including, that day. The meter is read on the first of each month."""
        if day(until) > today():
            self.desk.on(until)
        volumes, readings = [], {}
        for each in days(self.reached, until):
            volume, morrow = (except_on or {}).get(each, per_day), day(each) + timedelta(days=1)
            self.index += volume
            if each not in lost:
                volumes.append({"meter": self.number, "date": each, "volume_m3": volume})
            if morrow.day == 1:
                readings[str(morrow)] = self.index
        self.reached = until
        if self.recorder:
            self.desk.utility.load("daily_volumes", *volumes)
        if readings:
            self.desk.utility.read(readings, self.number)
        return self

    def curtail(self, first, end, **more):
        notice = {"notified_date": str(day(first) - timedelta(days=1)), "notified_time": "15:00", "notice": "Appel"}
        return self.desk.do("order_curtailment", accounts=self.number, start_date=first, end_date=end, **notice | more)

    def arrange(self, per_day, **more):
        terms = {"point_of_acceptance": "Dawn", "annual_m3": 2_400_000} | YEAR | more
        arrangement = self.desk.do("start_arrangement", self.contract, **terms)
        self.desk.do("nominate", arrangement, volume_m3=per_day, received_date="2013-06-28", first_day="2013-07-01")
        return arrangement

    def bills(self):
        return [bill for bill in self.desk.utility.bills(self.number) if bill.period_start]

    def bill(self, month):
        return next(bill for bill in self.bills() if str(bill.period_start).startswith(month))

    def charged(self, code):
        bills = self.account.bills.filter(status="issued").order_by("sequence")
        return [line["amount"] for bill in bills for line in bill.lines if line["code"] == code]


def lines_of(bill):
    return [(line["code"], line["amount"]) for line in bill.lines]
