from django.db import models
from django.db.models.functions import Now
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from accounts.models import Account
from collection.models.notices import Notice
from core.database import HUNDREDTHS, append_only, staff_member
from core.history import tracked
from metering.models import FieldOrder, Shutoff


@tracked()
class Interruption(models.Model):
    """From an admin's approval to the order that turns the gas on again. Its field order holds its state."""

    account = models.ForeignKey(Account, models.PROTECT, related_name="interruptions")
    notice = models.ForeignKey(Notice, models.PROTECT, related_name="interruptions")
    order = models.OneToOneField(FieldOrder, models.PROTECT, related_name="interruption")
    holder = staff_member(_("held by"))
    shutoff = models.OneToOneField(Shutoff, models.PROTECT, null=True, related_name="interruption")
    reconnection_cost = models.DecimalField(_("estimated cost of reconnecting"), null=True, **HUNDREDTHS)
    reconnection = models.OneToOneField(FieldOrder, models.PROTECT, null=True, related_name="+")

    class Meta:
        verbose_name = _("interruption")

    def __str__(self) -> str:
        return str(self.account)

    def get_absolute_url(self) -> str:
        return reverse("interruption", args=[self.pk])

    @property
    def gas_is_off(self) -> bool:
        return bool(self.shutoff and not self.shutoff.end_date)

    @property
    def awaits_reconnection(self) -> bool:
        ordered = self.reconnection and self.reconnection.state == FieldOrder.State.OPEN
        return self.gas_is_off and not ordered


class Decision(models.Model):
    """Each step of an interruption, with the conditions as they were found at that moment."""

    class Step(models.TextChoices):
        APPROVED = "approved", _("Approved")
        DISPATCHED = "dispatched", _("Dispatched")
        CARRIED_OUT = "carried_out", _("Carried out")
        CANCELLED = "cancelled", _("Cancelled")
        IN_ERROR = "in_error", _("Found to be in error")
        RECONNECTION = "reconnection", _("Reconnection ordered")

    interruption = models.ForeignKey(Interruption, models.PROTECT, related_name="decisions")
    step = models.CharField(choices=Step)
    date = models.DateField()
    # Each with its code, article, statement, whether it was met, and its evidence.
    conditions = models.JSONField(default=list)
    # A phrase.
    reason = models.JSONField(null=True)
    made_at = models.DateTimeField(db_default=Now())
    made_by = staff_member(_("by"))

    class Meta:
        ordering = ["id"]
        triggers = [append_only()]

    def __str__(self) -> str:
        return self.get_step_display()
