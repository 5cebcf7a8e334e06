from datetime import date
from decimal import Decimal

from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from accounts.models import Account
from core.database import HUNDREDTHS, staff_member
from core.history import tracked
from tariffs.rounding import ZERO


@tracked(exclude=("schedule", "last_entry_id", "awaits_changeover"))
class Agreement(models.Model):
    class State(models.TextChoices):
        PROPOSED = "proposed", _("Waiting for approval")
        KEPT = "kept", _("Being kept")
        BROKEN = "broken", _("Broken")
        COMPLETED = "completed", _("Completed")
        REPLACED = "replaced", _("Renegotiated")
        DECLINED = "declined", _("Declined")

    class Frequency(models.TextChoices):
        WEEKLY = "weekly", _("Weekly")
        TWO_WEEKLY = "two_weekly", _("Every two weeks")
        MONTHLY = "monthly", _("Monthly")

    account = models.ForeignKey(Account, models.PROTECT, related_name="agreements")
    state = models.CharField(_("state"), choices=State)
    start_date = models.DateField(_("start date"))
    amount = models.DecimalField(_("amount"), **HUNDREDTHS)
    # It spreads what falls due through this day. Later bills are paid as they come.
    covers_through = models.DateField(editable=False)
    from_correction = models.DecimalField(_("free of late charges, as it follows a correction"), **HUNDREDTHS)
    frequency = models.CharField(_("frequency"), choices=Frequency)
    # Each date and amount, the down payment first.
    schedule = models.JSONField()
    # The ledger as it stood: a payment from before that bounces later is no breach.
    last_entry_id = models.BigIntegerField()
    made_by = staff_member(_("by"))
    decided_by = staff_member(_("decided by"))
    remark = models.TextField(_("remark"), blank=True)
    end_date = models.DateField(_("end date"), null=True)
    # Another system still followed it on the days being replayed, so it counts as kept.
    awaits_changeover = models.BooleanField(default=False, db_default=False)

    class Meta:
        verbose_name = _("payment agreement")
        constraints = [
            models.UniqueConstraint(
                name="one_standing_agreement", fields=["account", "state"], condition=models.Q(end_date=None)
            )
        ]

    def __str__(self) -> str:
        return str(self.amount)

    def get_absolute_url(self) -> str:
        return reverse("agreement", args=[self.pk])

    @property
    def instalments(self) -> list[tuple[date, Decimal]]:
        return [(date.fromisoformat(day), Decimal(amount)) for day, amount in self.schedule]

    def due_after(self, day: date) -> Decimal:
        return sum((amount for due_date, amount in self.instalments if due_date > day), ZERO)


@tracked()
class Hold(models.Model):
    """Stops notices and interruption from its start through its end date."""

    class Kind(models.TextChoices):
        DISPUTE = "dispute", _("A dispute")
        REGULATOR = "regulator", _("A complaint to the Régie de l'énergie")
        HARDSHIP = "hardship", _("Hardship")
        INSOLVENCY = "insolvency", _("Insolvency protection")
        BUILDING = "building", _("A building under the Act cited in article 9.4")

    account = models.ForeignKey(Account, models.PROTECT, related_name="holds")
    kind = models.CharField(_("kind"), choices=Kind)
    reason = models.TextField(_("reason"))
    start_date = models.DateField(_("start date"))
    end_date = models.DateField(_("last day"))
    made_by = staff_member(_("by"))
    lifted_reason = models.TextField(_("lifted because"), blank=True)

    class Meta:
        verbose_name = _("hold")

    def __str__(self) -> str:
        return self.get_kind_display()

    def get_absolute_url(self) -> str:
        return reverse("account_collections", args=[self.account_id])
