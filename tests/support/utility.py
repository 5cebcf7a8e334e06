"""A utility that a test can run by telling its story: load, read, close, look at the bills."""

import csv
import io
import re
from datetime import date
from decimal import Decimal
from unittest import mock

from pypdf import PdfReader

from accounts.models import Account
from accounts.queries import standings
from billing.models import Bill
from billing.presentation.document import bill_pdf
from collection.models import Notice
from core.business_date import today
from core.documents import letter_pdf
from core.models import WorkItem
from jobs.close.close_days import close_days
from jobs.load.load_file import load_file
from jobs.verify import verify_books

PASSWORD = "a-made-up-password"
HOME = {
    "account": "1001",
    "name": "Made-up Customer",
    "service_address": "1 rue Exemple, Gatineau",
    "rate": "2",
    "use": "domestic",
    "heating": "yes",
    "meter": "M1",
    "dials": "4",
    "start_date": "2013-07-15",
    "start_reading": "1000",
    "cycle_day": "15",
    "language": "en",
}


def day(text):
    return date.fromisoformat(text)


def as_csv(rows):
    text = io.StringIO()
    writer = csv.DictWriter(text, list(dict.fromkeys(name for row in rows for name in row)))
    writer.writeheader()
    writer.writerows(rows)
    return text.getvalue()


def amounts(bill, code):
    return [line["amount"] for line in bill.lines if line["code"] == code]


def letter_text(letter):
    return pdf_text(letter_pdf(letter))


def bill_text(bill):
    return pdf_text(bill_pdf(bill))


def pdf_text(pdf):
    pages = PdfReader(io.BytesIO(pdf)).pages
    return re.sub(r"\s+", " ", " ".join(page.extract_text() for page in pages))


class Utility:
    def load(self, kind, *rows, **options):
        return load_file(kind, io.BytesIO(as_csv(rows).encode()), on=today(), **options)

    def open(self, **columns):
        row = HOME | columns
        self.load("accounts", row)
        return Account.objects.get(number=row["account"])

    def open_many(self, count, *, first=1, **columns):
        numbers = range(first, first + count)
        self.load("accounts", *(HOME | {"account": f"A{n:03}", "meter": f"A{n:03}"} | columns for n in numbers))

    def read(self, readings, meter="M1"):
        return self.load(
            "readings", *({"meter": meter, "date": on, "reading": value} for on, value in readings.items())
        )

    def pay(self, on, amount, account="1001"):
        return self.load("payments", {"account": account, "date": on, "amount": amount})

    def close_day(self, through):
        """Just as the command does."""
        return close_days(through=day(through), today=today())

    def close(self, through):
        """Lets time pass. A replay is the quick way, so its reminders and notices are made to stand for real ones."""
        with mock.patch("jobs.close.lifecycle.leave_replay_behind"):
            closes = self.close_day(through)
        Notice.objects.filter(replayed=True).update(replayed=False)
        return closes

    def bills(self, account="1001", status="issued"):
        return list(Bill.objects.filter(account__number=account, status=status).order_by("period_start", "sequence"))

    def volumes(self, account="1001"):
        return [bill.volume_m3 for bill in self.bills(account)]

    def standing(self, on, account="1001"):
        pk = Account.objects.get(number=account).pk
        return standings([pk], day(on))[pk]

    def work(self, kind):
        return list(WorkItem.objects.filter(kind=kind, resolved_at=None).order_by("id"))

    def faults(self):
        return {str(finding.claim): finding.examples for finding in verify_books() if finding.failures}

    def open_steady(self, *, per_day=10, start_reading=6100, **columns):
        """An account that starts on 15 July 2013, at an address that used the same each day for the year before."""
        account = self.open(start_reading=start_reading, **columns)
        months = [date(2012 + (month - 1) // 12, (month - 1) % 12 + 1, 15) for month in range(6, 19)]
        history = {on.isoformat(): Decimal(start_reading) - per_day * (date(2013, 7, 15) - on).days for on in months}
        self.read(history, columns.get("meter", "M1"))
        return account
