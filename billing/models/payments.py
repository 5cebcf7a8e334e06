from decimal import Decimal

import pgtrigger
from django.db import models
from django.db.models.functions import Now
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from accounts.models import Account, Entry
from core.database import HUNDREDTHS, append_only, frozen_unless, refuse, staff_member
from core.history import tracked


@tracked()
class CashBatch(models.Model):
    """What one clerk took in on one day."""

    date = models.DateField(_("date"))
    clerk = staff_member(_("clerk"))
    balanced_at = models.DateTimeField(_("balanced"), null=True)
    counted_cash = models.DecimalField(_("cash counted"), null=True, **HUNDREDTHS)
    counted_cheques = models.DecimalField(_("cheques and money orders counted"), null=True, **HUNDREDTHS)
    # Counted less entered. Only an admin other than the clerk can accept one.
    difference = models.DecimalField(_("difference"), default=0, **HUNDREDTHS)
    reason = models.TextField(_("reason"), blank=True)
    entry = models.OneToOneField(Entry, models.PROTECT, null=True, related_name="+")

    class Meta:
        verbose_name = _("daily batch")
        constraints = [
            models.UniqueConstraint(
                name="one_open_batch", fields=["clerk", "date"], condition=models.Q(balanced_at=None)
            )
        ]
        triggers = [frozen_unless("OLD.balanced_at IS NULL")]

    def __str__(self) -> str:
        return str(self.pk)

    def get_absolute_url(self) -> str:
        return reverse("cash_batch", args=[self.pk])


class Method(models.TextChoices):
    CASH = "cash", _("Cash")
    CHEQUE = "cheque", _("Cheque")
    MONEY_ORDER = "money_order", _("Money order")
    BANK = "bank", _("Through a bank")
    DEBIT = "debit", _("Pre-authorized debit")


class Payments(models.QuerySet["Payment"]):
    def standing(self) -> "Payments":
        return self.filter(reversal=None)

    def in_suspense(self) -> "Payments":
        return self.standing().filter(account=None)


class Payment(models.Model):
    """Never changed. Moving one reverses it and adds another, with the same date, whose origin it is."""

    # What makes it the same payment when a file is loaded again: see `billing.payments.post`.
    key = models.CharField()
    # Empty while it is in suspense.
    account = models.ForeignKey(Account, models.PROTECT, null=True, db_index=False, related_name="payments")
    account_given = models.CharField(_("account given"), blank=True)
    date = models.DateField(_("date received"), db_index=True)
    amount = models.DecimalField(_("amount"), **HUNDREDTHS)
    method = models.CharField(_("method"), choices=Method)
    reference = models.CharField(_("reference"), blank=True)
    payer = models.CharField(_("payer"), blank=True)
    # The bank's identifier of the statement entry, which can hold many payments, and the payer's end-to-end one.
    bank_entry = models.CharField(blank=True)
    trace = models.CharField(blank=True)
    batch = models.ForeignKey(CashBatch, models.PROTECT, null=True, related_name="payments")
    origin = models.ForeignKey("self", models.PROTECT, null=True, related_name="parts")
    entry = models.ForeignKey(Entry, models.PROTECT, related_name="payments")

    objects = Payments.as_manager()

    class Meta:
        indexes = [
            models.Index(name="payment_by_account", fields=["account", "date", "id"], include=["amount"]),
            models.Index(name="payment_by_bank_entry", fields=["bank_entry"], condition=~models.Q(bank_entry="")),
            models.Index(name="payment_by_trace", fields=["trace"], condition=~models.Q(trace="")),
        ]
        constraints = [
            models.UniqueConstraint(name="payment_posted_once", fields=["key"]),
            models.CheckConstraint(name="payment_positive", condition=models.Q(amount__gt=0)),
        ]
        triggers = [append_only()]

    def __str__(self) -> str:
        return f"{self.date} {self.amount}"

    def get_absolute_url(self) -> str:
        return reverse("payment", args=[self.pk])

    @property
    def is_reversed(self) -> bool:
        return hasattr(self, "reversal")

    def family(self) -> Payments:
        """The money as it first came in, and everywhere that it has been moved since."""
        first = self.origin_id or self.pk
        return Payment.objects.filter(models.Q(pk=first) | models.Q(origin=first)).order_by("id")


class Reversal(models.Model):
    class Kind(models.TextChoices):
        DISHONOURED = "dishonoured", _("Not honoured")
        RECALLED = "recalled", _("Taken back by the bank")
        CANCELLED = "cancelled", _("Cancelled")
        MOVED = "moved", _("Moved")
        SENT_BACK = "sent_back", _("Sent back to the payer")

    payment = models.OneToOneField(Payment, models.PROTECT, related_name="reversal")
    kind = models.CharField(_("kind"), choices=Kind)
    date = models.DateField(_("date"))
    reason = models.TextField(_("reason"))
    our_fault = models.BooleanField(_("our own error"))
    entry = models.ForeignKey(Entry, models.PROTECT, related_name="+")

    class Meta:
        triggers = [append_only()]

    def __str__(self) -> str:
        return self.get_kind_display()


@tracked()
class BankReturn(models.Model):
    """A bank's word that it took a payment back. One that matches no payment waits for a person."""

    key = models.CharField(unique=True, editable=False)
    date = models.DateField(_("date"))
    amount = models.DecimalField(_("amount"), **HUNDREDTHS)
    code = models.CharField(_("the bank's reason"), blank=True)
    details = models.CharField(_("details"), blank=True)
    payment = models.ForeignKey(Payment, models.PROTECT, null=True, related_name="+")
    settled = models.BooleanField(_("dealt with"), default=False)
    reason = models.TextField(_("reason"), blank=True)

    class Meta:
        verbose_name = _("return from the bank")

    def __str__(self) -> str:
        return self.key

    def get_absolute_url(self) -> str:
        return reverse("bank_return", args=[self.pk])


class Adjustment(models.Model):
    """A change to a balance that is neither a bill nor a payment. What raises the balance is positive."""

    class Kind(models.TextChoices):
        CREDIT = "credit", _("Credit")
        CHARGE = "charge", _("Charge")
        REFUND = "refund", _("Refund")
        WRITE_OFF = "write_off", _("Write-off")
        RECOVERY = "recovery", _("Recovery after a write-off")

    class State(models.TextChoices):
        WAITING = "waiting", _("Waiting for approval")
        POSTED = "posted", _("Posted")
        DECLINED = "declined", _("Declined")

    account = models.ForeignKey(Account, models.PROTECT, related_name="adjustments")
    kind = models.CharField(_("kind"), choices=Kind)
    state = models.CharField(_("state"), choices=State, default=State.WAITING)
    # For a credit or a charge: the kind of bill line that it adjusts, which decides its book and its taxes.
    code = models.CharField(blank=True)
    amount = models.DecimalField(_("amount"), **HUNDREDTHS)
    gst = models.DecimalField(_("GST"), default=0, **HUNDREDTHS)
    qst = models.DecimalField(_("QST"), default=0, **HUNDREDTHS)
    reason = models.TextField(_("reason"), blank=True)
    # In place of a reason, where Gasbook made it by itself.
    cause = models.JSONField(null=True)
    reference = models.CharField(_("cheque number"), max_length=140, blank=True)
    asked_date = models.DateField(_("asked on"))
    asked_at = models.DateTimeField(db_default=Now())
    asked_by = staff_member(_("asked by"))
    date = models.DateField(_("decided on"), null=True)
    decided_by = staff_member(_("decided by"))
    decision = models.TextField(_("remark"), blank=True)
    entry = models.OneToOneField(Entry, models.PROTECT, null=True, related_name="adjustment")

    class Meta:
        constraints = [
            models.CheckConstraint(name="adjustment_posted", condition=models.Q(state="posted") ^ models.Q(entry=None)),
            models.CheckConstraint(
                name="approved_by_another", condition=~models.Q(state="posted", decided_by=models.F("asked_by"))
            ),
        ]
        triggers = [
            refuse("never_deleted", pgtrigger.Delete | pgtrigger.Truncate),
            frozen_unless("OLD.state = 'waiting'"),
        ]

    def __str__(self) -> str:
        return self.get_kind_display()

    def get_absolute_url(self) -> str:
        return reverse("adjustment", args=[self.pk])

    @property
    def total(self) -> Decimal:
        return self.amount + self.gst + self.qst
