from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from accounts.models import Account
from core.database import HUNDREDTHS, no_overlap
from core.history import tracked
from metering.models.meters import Installation, MeteringPoint


class SealReason(models.TextChoices):
    CUSTOMER = "customer", _("At the customer's request")
    VACANT = "vacant", _("The address has no contract")
    NON_PAYMENT = "non_payment", _("Interruption for non-payment")
    IN_ERROR = "in_error", _("Interrupted in error")


@tracked()
class Shutoff(models.Model):
    """Days on which a metering point is turned off and sealed."""

    metering_point = models.ForeignKey(MeteringPoint, models.PROTECT, related_name="shutoffs")
    start_date = models.DateField(_("sealed"))
    end_date = models.DateField(_("turned on"), null=True)
    reason = models.CharField(_("reason"), choices=SealReason, default=SealReason.VACANT)
    account = models.ForeignKey(Account, models.PROTECT, null=True, related_name="+")

    class Meta:
        verbose_name = _("seal")
        constraints = [no_overlap("one_shutoff_at_a_time", "metering_point")]

    def __str__(self) -> str:
        return f"{self.metering_point} {self.start_date}"


@tracked()
class FieldOrder(models.Model):
    class Kind(models.TextChoices):
        TURN_ON = "turn_on", _("Turn on")
        SEAL = "seal", _("Turn off and seal")
        EXCHANGE = "exchange", _("Exchange the meter")
        CONNECT = "connect", _("Connect the address")
        INTERRUPT = "interrupt", _("Interrupt for non-payment")

    class State(models.TextChoices):
        OPEN = "open", _("Open")
        COMPLETED = "completed", _("Completed")
        CANCELLED = "cancelled", _("Cancelled")

    kind = models.CharField(_("kind"), choices=Kind)
    metering_point = models.ForeignKey(MeteringPoint, models.PROTECT, related_name="field_orders")
    account = models.ForeignKey(Account, models.PROTECT, null=True, related_name="field_orders")
    seal_reason = models.CharField(_("reason"), choices=SealReason, blank=True)
    instructions = models.TextField(_("instructions"), blank=True)
    raised_date = models.DateField(_("raised"))
    due_date = models.DateField(_("to be done by"))
    state = models.CharField(_("state"), choices=State, default=State.OPEN)
    closed_date = models.DateField(_("closed"), null=True)
    outcome = models.TextField(_("outcome"), blank=True)

    class Meta:
        verbose_name = _("field order")
        constraints = [
            models.UniqueConstraint(
                name="one_open_order",
                fields=["metering_point", "kind", "account"],
                condition=models.Q(state="open"),
                nulls_distinct=False,
            )
        ]

    def __str__(self) -> str:
        return self.get_kind_display()

    def get_absolute_url(self) -> str:
        return reverse("field_order", args=[self.pk])


@tracked()
class Verification(models.Model):
    """A check of a meter's accuracy (5.5)."""

    class Result(models.TextChoices):
        ACCURATE = "accurate", _("Accurate within the limits")
        DEFECTIVE = "defective", _("Defective")

    installation = models.ForeignKey(Installation, models.PROTECT, related_name="verifications")
    account = models.ForeignKey(Account, models.PROTECT, related_name="verifications")
    requested_date = models.DateField(_("received"))
    by_customer = models.BooleanField(_("the customer asked for it"))
    doubted = models.BooleanField(_("we doubt the meter too"))
    # What the customer was told they would pay if the meter proves accurate.
    fee = models.DecimalField(_("fee if accurate"), null=True, **HUNDREDTHS)
    result = models.CharField(_("result"), choices=Result, blank=True)
    findings = models.TextField(_("findings"), blank=True)

    class Meta:
        verbose_name = _("meter verification")
        constraints = [
            models.UniqueConstraint(
                name="one_open_verification", fields=["installation"], condition=models.Q(result="")
            )
        ]

    def __str__(self) -> str:
        return str(self.installation.meter)

    def get_absolute_url(self) -> str:
        return reverse("verification", args=[self.pk])
