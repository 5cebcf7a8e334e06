from datetime import date

import pgtrigger
from django.conf import settings
from django.contrib.postgres.indexes import BrinIndex
from django.db import models
from django.db.models.functions import Now
from django.utils.translation import gettext_lazy as _

from accounts.models.customers import Account
from core.database import HUNDREDTHS, append_only, one_of
from core.history import tracked


class Book(models.TextChoices):
    """The chart of accounts. It is not called that, because an account here is a customer's."""

    RECEIVABLE = "receivable", _("Accounts receivable")
    CASH = "cash", _("Cash and bank")
    SUSPENSE = "suspense", _("Payments in suspense")
    TRUST = "trust", _("Trust account")
    DEPOSITS = "deposits", _("Customers' deposits")
    SECURITY = "shipper_security", _("Shippers' cash security")
    OPENING = "opening_balances", _("Opening balances")
    DISTRIBUTION = "distribution_revenue", _("Distribution revenue")
    TRANSPORTATION = "transportation_revenue", _("Transportation revenue")
    SUPPLY = "supply_revenue", _("Supply revenue")
    GAS_PURCHASES = "gas_purchases", _("Gas bought from customers")
    RIDERS = "riders", _("Riders")
    FEES = "fee_revenue", _("Fee revenue")
    LATE_CHARGES = "late_charge_revenue", _("Late charge revenue")
    CONTRIBUTIONS = "contributions", _("Customers' contributions")
    INTEREST = "interest_expense", _("Interest expense")
    ADJUSTMENTS = "adjustments", _("Adjustments to revenue")
    BAD_DEBTS = "bad_debts", _("Bad debts")
    CASH_DIFFERENCES = "cash_differences", _("Cash over and short")
    GST = "gst_payable", _("GST payable")
    QST = "qst_payable", _("QST payable")


BOOKS_KEPT_BY_ACCOUNT = (Book.RECEIVABLE, Book.DEPOSITS, Book.SECURITY, Book.BAD_DEBTS)
# The due date of what a budget plan has put off. No day is later, so it is never overdue.
DEFERRED = date.max


class Entry(models.Model):
    class Kind(models.TextChoices):
        OPENING_BALANCE = "opening_balance", _("Opening balance")
        BILL = "bill", _("Bill")
        BILL_REVERSAL = "bill_reversal", _("Bill replaced")
        PAYMENT = "payment", _("Payment")
        PAYMENT_REVERSAL = "payment_reversal", _("Payment reversed")
        PAYMENT_MOVE = "payment_move", _("Payment moved")
        ADJUSTMENT = "adjustment", _("Adjustment")
        CASH_DIFFERENCE = "cash_difference", _("Cash over and short")
        DEPOSIT = "deposit", _("Deposit")
        SECURITY = "security", _("Shipper's security")

    date = models.DateField()
    kind = models.CharField(choices=Kind)
    reference = models.CharField(blank=True)
    reverses = models.ForeignKey("self", models.PROTECT, null=True, db_index=False, related_name="+")
    posted_at = models.DateTimeField(db_default=Now())
    posted_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, db_index=False, related_name="+")

    class Meta:
        constraints = [
            models.UniqueConstraint(
                name="entry_reversed_once", fields=["reverses"], condition=models.Q(reverses__isnull=False)
            )
        ]
        triggers = [append_only()]

    def __str__(self) -> str:
        return f"{self.date} {self.kind} {self.reference}"


# Runs once a statement. Each statement must hold an entry's postings whole, position 1 included, so the primary
# key stops anyone from adding to an entry later.
_CHECK_BALANCE = """
    IF EXISTS (SELECT FROM added GROUP BY entry_id HAVING sum(amount) <> 0 OR min(position) <> 1) THEN
        RAISE EXCEPTION 'A ledger entry must be written whole, and balance' USING ERRCODE = '23000';
    END IF;
    RETURN NULL;
"""


class Posting(models.Model):
    """A debit is positive and a credit negative. The date repeats the entry's, so a balance needs no join."""

    pk = models.CompositePrimaryKey("entry", "position")
    entry = models.ForeignKey(Entry, models.PROTECT, db_index=False, related_name="postings")
    position = models.PositiveSmallIntegerField()
    date = models.DateField()
    book = models.CharField(choices=Book)
    account = models.ForeignKey(Account, models.PROTECT, null=True, db_index=False, related_name="postings")
    amount = models.DecimalField(**HUNDREDTHS)

    class Meta:
        indexes = [
            BrinIndex(name="posting_by_date", fields=["date"]),
            models.Index(
                name="posting_by_account",
                fields=["account", "date"],
                include=["book", "amount"],
                condition=models.Q(account__isnull=False),
            ),
        ]
        constraints = [
            one_of("posting_book", "book", Book),
            models.CheckConstraint(name="posting_not_zero", condition=~models.Q(amount=0)),
            models.CheckConstraint(
                name="posting_names_account",
                condition=models.Q(book__in=BOOKS_KEPT_BY_ACCOUNT, account__isnull=False)
                | (~models.Q(book__in=BOOKS_KEPT_BY_ACCOUNT) & models.Q(account=None)),
            ),
        ]
        triggers = [
            append_only(),
            pgtrigger.Trigger(
                name="balanced",
                level=pgtrigger.Statement,
                when=pgtrigger.After,
                operation=pgtrigger.Insert,
                referencing=pgtrigger.Referencing(new="added"),
                func=_CHECK_BALANCE,
            ),
        ]

    def __str__(self) -> str:
        return f"{self.book} {self.amount}"


class Due(models.Model):
    """When a part of the balance must be paid. With no due date, it falls due with the next bill.

    Credits settle the oldest due first, so what is overdue is the balance less the dues that are still to come.
    A date is changed by adding a negative row and a positive one, so that the past still reads as it did.
    """

    account = models.ForeignKey(Account, models.PROTECT, db_index=False, related_name="dues")
    entry = models.ForeignKey(Entry, models.PROTECT, null=True, db_index=False, related_name="dues")
    date = models.DateField()
    due_date = models.DateField(null=True)
    amount = models.DecimalField(**HUNDREDTHS)

    class Meta:
        indexes = [models.Index(name="due_by_account", fields=["account", "due_date"], include=["date", "amount"])]

    def __str__(self) -> str:
        return f"{self.amount} {self.due_date}"


class ForNextBill(models.Model):
    """Left by any app, and taken by the first bill dated `date` or later. The key makes leaving it twice harmless."""

    key = models.CharField(unique=True)
    account = models.ForeignKey(Account, models.PROTECT, related_name="+")
    date = models.DateField()
    bill_number = models.CharField(blank=True, db_default="")

    class Meta:
        abstract = True


@tracked()
class PendingCharge(ForNextBill):
    code = models.CharField()
    amount = models.DecimalField(_("amount"), **HUNDREDTHS)
    article = models.CharField(blank=True)
    working = models.CharField(blank=True)
    note = models.CharField(blank=True)
    # Gets a bill of its own on its date, rather than waiting for the monthly one.
    at_once = models.BooleanField(default=False)

    class Meta:
        verbose_name = _("charge")
        indexes = [
            models.Index(name="charge_at_once", fields=["date"], condition=models.Q(at_once=True, bill_number=""))
        ]

    def __str__(self) -> str:
        return f"{self.code} {self.amount}"


class BillMessage(ForNextBill):
    message = models.JSONField()

    def __str__(self) -> str:
        return self.key
