from decimal import Decimal

from django.conf import settings
from django.contrib.postgres.fields import ArrayField
from django.db import models
from django.db.models.functions import Now
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from accounts.models import Account, Entry
from core.database import HUNDREDTHS, append_only
from core.history import tracked
from tariffs import deposits


class DepositState(models.TextChoices):
    REQUIRED = "required", _("Waiting for payment")
    HELD = "held", _("Held")
    CLOSED = "closed", _("Closed")


@tracked(exclude=("next_review_date", "cap_working", "reasons", "taken_over_until"))
class Deposit(models.Model):
    account = models.ForeignKey(Account, models.PROTECT, related_name="deposits")
    state = models.CharField(_("state"), choices=DepositState, default=DepositState.REQUIRED)
    amount = models.DecimalField(_("amount"), **HUNDREDTHS)
    # Held beside any ordinary deposit, for as long as T-Service lasts (8.2.3, 8.4).
    for_banked_gas = models.BooleanField(_("for banked gas"), default=False)
    grounds = ArrayField(models.CharField(), editable=False)
    # Each ground as the customer was told it: its article and its phrase.
    reasons = models.JSONField()
    # The cap as it was worked out on the day, with the twelve months behind it.
    cap_working = models.JSONField()
    required_date = models.DateField(_("required on"))
    due_date = models.DateField(_("due date"))
    # A bond or a letter of credit, held in place of cash.
    security = models.CharField(_("other security"), max_length=300, blank=True)
    retention_months = models.PositiveSmallIntegerField(_("months of retention"))
    held_date = models.DateField(_("held since"), null=True)
    retained_until = models.DateField(_("retained until"), null=True)
    # For one from another system: only due dates missed from that day on renew the retention that it came with.
    taken_over_date = models.DateField(_("taken over on"), null=True)
    taken_over_until = models.DateField(null=True)
    information_date = models.DateField(_("missing information supplied"), null=True)
    refund_deadline = models.DateField(_("to be returned by"), null=True)
    deadline_extended = models.BooleanField(_("deadline extended"), default=False)
    interest_paid_to = models.DateField(_("interest paid up to"), null=True)
    closed_reason = models.TextField(_("reason"), blank=True)
    next_review_date = models.DateField(null=True, db_index=True)

    class Meta:
        verbose_name = _("deposit")
        constraints = [
            models.UniqueConstraint(
                name="one_open_deposit", fields=["account", "for_banked_gas"], condition=~models.Q(state="closed")
            ),
            models.CheckConstraint(name="deposit_positive", condition=models.Q(amount__gt=0)),
        ]

    def __str__(self) -> str:
        return str(self.amount)

    def get_absolute_url(self) -> str:
        return reverse("deposit", args=[self.pk])


class DepositMovement(models.Model):
    """The register. What comes into the trust account is positive."""

    class Kind(models.TextChoices):
        RECEIVED = "received", _("Received")
        APPLIED = "applied", _("Applied to unpaid bills")
        CREDITED = "credited", _("Returned as a credit")
        CHEQUE = "cheque", _("Returned by cheque")
        REVERSED = "reversed", _("Receipt reversed")

    deposit = models.ForeignKey(Deposit, models.PROTECT, related_name="movements")
    kind = models.CharField(choices=Kind)
    date = models.DateField()
    amount = models.DecimalField(**HUNDREDTHS)
    interest = models.DecimalField(default=0, **HUNDREDTHS)
    interest_working = models.CharField(blank=True)
    reference = models.CharField(max_length=140, blank=True)
    entry = models.OneToOneField(Entry, models.PROTECT, related_name="deposit_movement")
    reverses = models.OneToOneField("self", models.PROTECT, null=True, related_name="reversal")
    made_at = models.DateTimeField(db_default=Now())
    made_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+")

    class Meta:
        ordering = ["date", "id"]
        triggers = [append_only()]

    def __str__(self) -> str:
        return f"{self.kind} {self.amount}"


@tracked()
class PrimeRate(models.Model):
    """That of the distributor's banker on 1 January (8.5.1)."""

    year = models.PositiveSmallIntegerField(_("year"), unique=True)
    percent = models.DecimalField(_("prime rate on 1 January (%)"), max_digits=6, decimal_places=3)
    source = models.CharField(_("source"), max_length=200)

    class Meta:
        verbose_name = _("prime rate")

    def __str__(self) -> str:
        return str(self.year)

    def get_absolute_url(self) -> str:
        return reverse("prime_rates")

    @property
    def interest_percent(self) -> Decimal:
        return deposits.interest_percent(self.percent)
